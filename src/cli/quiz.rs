//! The commands `quiz` and `progress`.

use super::{Failure, Notation, bad_usage, print, warn, write_output};
use crate::app::platform::disk::Disk;
use crate::export::papers::{PaperFormat, Writer};
use crate::lesson::problems::{Quiz, TOPICS, Topic};
use crate::text::named::Named;
use crate::text::paths;
use clap::Args;

#[derive(Args)]
#[command(after_help = format!("Topics: {}.", TOPICS.each_ref().map(|topic| topic.id).join(", ")))]
pub struct Options {
    /// One question for each. A topic that is named again gets another kind of problem [default: every topic]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    topics: Vec<String>,
    #[arg(long, value_name = "N", default_value_t = 1)]
    papers: usize,
    /// The same seed gives the same papers
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Add the key to HTML or LaTeX
    #[arg(long)]
    answers: bool,
    #[command(flatten)]
    notation: Notation,
    /// The file to write. Its ending chooses the format: .html, .tex, .xml for Moodle, or .json
    #[arg(short, long)]
    output: String,
}

pub fn run(options: &Options) -> Result<(), Failure> {
    let Some(format) = PaperFormat::members().find(|format| format.id() == paths::extension(&options.output)) else {
        bad_usage("the output must end in .html, .tex, .xml or .json")
    };
    let named: Vec<&Topic> = options.topics.iter().map(|id| Topic::named(id)).collect::<Result<_, _>>()?;
    let topics = if named.is_empty() { TOPICS.iter().collect() } else { named };
    let quiz = Quiz { topics, papers: options.papers, seed: options.seed, conventions: options.notation.conventions() };
    write_output(&options.output, Writer::new(quiz, format, options.answers)?.finish()?.as_bytes())
}

pub fn tabulate(files: &[String], output: &str) -> Result<(), Failure> {
    let class = Disk::for_user().class(files)?;
    for fault in &class.faults {
        warn(&format!("left out: {fault}"));
    }
    if class.students == 0 {
        return Err("None of those files holds a student's progress.".into());
    }
    write_output(output, class.csv.as_bytes())?;
    print(&format!("{output}: {} student(s); {} file(s) left out.", class.students, class.faults.len()));
    Ok(())
}
