//! The command line. Exit status is 0, 1 for bad input, or 2 for bad usage.

mod quiz;
mod render;
mod report;
mod screens;
mod unseen;
mod window;

pub use window::options as window_options;

use crate::app::platform::disk::Disk;
use crate::app::platform::writing;
use crate::format::link::StepName;
use crate::format::presets;
use crate::lesson::{Lesson, course};
use crate::scene::Scene;
use crate::scene::conventions::Conventions;
use crate::scene::symbols::Symbols;
use crate::session::LessonStep;
use crate::session::opening::{self, Opened};
use crate::text::Problem;
use crate::text::named::Named;
use crate::viewing::book::Book;
use clap::{Args, Parser, Subcommand, ValueEnum};
use glam::DVec3;
use std::io::Write;
use std::process::ExitCode;
use std::sync::Arc;

type Failure = Box<dyn std::error::Error>;

const EXAMPLES: &str = "Examples:
  viewlab                              open the window where you left off
  viewlab --lesson clipping --step 3   open a step of a lesson
  viewlab teapot.obj                   look at a model
  viewlab explain scene.toml           print the worked calculation
  viewlab render scene.toml -o a.svg   draw a figure, with no window
  viewlab quiz --topics look-at,lens --papers 30 --seed 1 --answers -o exam.html";

/// Teaches 3D viewing: world space, the canonical cube and the image side by side, with live matrices.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, after_help = EXAMPLES)]
struct Cli {
    #[command(flatten)]
    source: Source,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Args)]
struct Source {
    /// A scene, a lesson, a folder of lessons, a model (OBJ, STL, PLY, glTF, GLB) or a link
    file: Option<String>,
    /// A built-in lesson; `viewlab lessons` lists them
    #[arg(long, value_name = "ID", conflicts_with = "file")]
    lesson: Option<String>,
    /// The lesson's step: its id, or its position from 1
    #[arg(long, value_name = "ID")]
    step: Option<String>,
}

/// Whose conventions an exam or a handout is written in.
#[derive(Args)]
struct Notation {
    /// The book that papers follow, and that a handout also gives its results in
    #[arg(long, ignore_case = true, value_parser = Book::members().map(Book::id).collect::<Vec<_>>())]
    book: Option<String>,
    /// Letters of your own for papers and handouts, as in n:w,near:N,far:F
    #[arg(long, value_name = "LIST", value_parser = Symbols::parse)]
    symbols: Option<Symbols>,
}

impl Notation {
    fn conventions(&self) -> Conventions {
        let book = self.book.as_ref().and_then(|id| Book::members().find(|book| book.id().eq_ignore_ascii_case(id)));
        Conventions { book, symbols: self.symbols.clone().unwrap_or_default() }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(Subcommand)]
enum Command {
    /// Print the worked calculation of a scene: its matrices, points, segments and factors
    Explain {
        #[command(flatten)]
        source: Source,
        #[arg(long, value_parser = ["text", "latex", "json"], default_value = "text", ignore_case = true)]
        format: String,
    },
    /// Draw a picture, an animation or a lesson's handout, with no window or display
    Render(render::Options),
    /// Set different exam papers of equal difficulty, with their key
    Quiz(quiz::Options),
    /// Turn students' progress files into one table, with a row for each
    Progress {
        /// Progress files, or folders of them
        #[arg(required = true)]
        files: Vec<String>,
        /// The CSV file to write
        #[arg(short, long)]
        output: String,
    },
    /// List the built-in lessons
    Lessons {
        #[arg(long, value_enum, default_value = "text", ignore_case = true)]
        format: Format,
    },
    /// Validate scenes, lessons and models
    Check {
        /// Files, or folders of lessons
        #[arg(required_unless_present = "lesson")]
        files: Vec<String>,
        /// A built-in lesson
        #[arg(long, value_name = "ID")]
        lesson: Option<String>,
        /// Lay every step out in a window of this many pixels, and report what cannot be read
        #[arg(long, value_name = "WxH", value_parser = report::screen)]
        screen: Option<[u32; 2]>,
        /// Lay the steps out for the hall
        #[arg(long, requires = "screen")]
        present: bool,
        #[arg(long, value_enum, default_value = "text", ignore_case = true)]
        format: Format,
    },
    /// Say which camera a printed matrix describes
    Decode {
        /// The printout; standard input if left out
        file: Option<String>,
        /// Also say whether this point can be seen, and if not, why
        #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true, value_parser = report::point)]
        point: Option<DVec3>,
        #[arg(long, value_enum, default_value = "text", ignore_case = true)]
        format: Format,
    },
}

/// Without a console, a failure is shown in a dialog.
pub fn run(has_console: bool) -> ExitCode {
    if !has_console {
        std::panic::set_hook(Box::new(|panic| show_failure(&format!("viewlab has stopped on an error: {panic}"))));
    }
    let cli = Cli::parse();
    let tell = if has_console || cli.command.is_some() { warn } else { show_failure };
    let result = match cli.command {
        None => window::open(&cli.source),
        Some(Command::Explain { source, format }) => report::explain(&source, &format.to_lowercase()),
        Some(Command::Render(options)) => render::run(&options),
        Some(Command::Quiz(options)) => quiz::run(&options),
        Some(Command::Progress { files, output }) => quiz::tabulate(&files, &output),
        Some(Command::Lessons { format }) => report::lessons(format),
        Some(Command::Check { files, lesson, screen, present, format }) => {
            report::check(&files, lesson.as_deref(), screen.map(|size| (size, present)), format)
        }
        Some(Command::Decode { file, point, format }) => report::decode(file.as_deref(), point, format),
    };
    result.map_or_else(
        |failure| {
            tell(&failure.to_string());
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

/// Text from a file may hold a terminal's escape codes, which are dropped.
fn printable(text: &str) -> String {
    text.chars().filter(|c| !c.is_control() || *c == '\n').collect()
}

/// Unlike `println!`, this does not panic when the reader has gone, as `head` does.
fn print(text: &str) {
    let _ = writeln!(std::io::stdout(), "{}", printable(text.trim_end()));
}

fn warn(text: &str) {
    let _ = writeln!(std::io::stderr(), "viewlab: {}", printable(text));
}

fn show_failure(text: &str) {
    rfd::MessageDialog::new()
        .set_level(rfd::MessageLevel::Error)
        .set_title("viewlab cannot go on")
        .set_description(text)
        .show();
}

fn write_output(path: &str, bytes: &[u8]) -> Result<(), Failure> {
    Ok(writing::write(path.as_ref(), bytes)
        .map_err(|cause| Problem::new(path, format!("Cannot be written: {cause}.")))?)
}

fn bad_usage(message: &str) -> ! {
    <Cli as clap::CommandFactory>::command().error(clap::error::ErrorKind::ValueValidation, message).exit()
}

impl Source {
    fn link(&self) -> Option<&str> {
        self.file
            .as_deref()
            .filter(|file| (file.starts_with('#') || file.contains("://")) && !std::path::Path::new(file).exists())
    }

    /// The scene that is meant, and the lesson that it is a step of.
    fn load(&self) -> Result<(Scene, Option<LessonStep>), Failure> {
        let at_step = |lesson: Arc<Lesson>, in_link: Option<StepName>| {
            let given =
                self.step.as_ref().map(|step| step.parse().map_or(StepName::Id(step.clone()), StepName::Position));
            let index = given.or(in_link).map_or(Ok(0), |name| lesson.index_of(&name))?;
            Ok::<_, Failure>((lesson.steps[index].scene.clone(), Some(LessonStep { lesson, index })))
        };
        let loaded = match (self.link(), &self.file, &self.lesson) {
            (Some(address), ..) => match opening::open_link(address)? {
                (link, Some(lesson)) => {
                    at_step(lesson, link.step).map(|(scene, lesson_step)| (link.scene.unwrap_or(scene), lesson_step))?
                }
                (link, None) => {
                    (link.scene.ok_or("The link carries no scene, and its lesson is on a web site.")?, None)
                }
            },
            (_, Some(path), _) => match Disk::for_user().open(path)? {
                Opened::Lessons(mut lessons, _) => at_step(lessons.swap_remove(0), None)?,
                Opened::Progress(_) | Opened::Class(_) => {
                    return Err(Problem::new(
                        path,
                        "This is a student's progress. Open it in the window, or use `viewlab progress`.",
                    )
                    .into());
                }
                _ if self.step.is_some() => bad_usage("--step needs a lesson"),
                Opened::Scene(scene) | Opened::Snapshot(scene, ..) => (*scene, None),
                Opened::Model(model) => (opening::scene_of_model(path, model, &presets::opening()), None),
            },
            (.., Some(id)) => at_step(course::named(id)?, None)?,
            _ => bad_usage("give a scene file, or --lesson ID"),
        };
        for warning in opening::warnings(&loaded.0).iter() {
            warn(&format!("warning: {warning}"));
        }
        Ok(loaded)
    }
}
