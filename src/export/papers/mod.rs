//! A set of exam papers, as one file.

mod json;
mod latex;
mod moodle;
mod printed;

use crate::lesson::problems::Quiz;
use crate::text::named::named_enum;

named_enum!(
    /// The kinds of file, each by its ending.
    PaperFormat { Html = "html" "HTML", Latex = "tex" "LaTeX", Moodle = "xml" "Moodle XML", Json = "json" "JSON", }
);

/// Moodle's and JSON's files always have their answers. The same quiz gives the same bytes.
pub fn write(quiz: &Quiz, format: PaperFormat, with_key: bool) -> Result<String, String> {
    let papers = quiz.papers()?;
    match format {
        PaperFormat::Html => printed::write(&papers, quiz.seed, with_key),
        PaperFormat::Latex => Ok(latex::write(&papers, quiz, with_key)),
        PaperFormat::Moodle => Ok(moodle::write(&papers, quiz)),
        PaperFormat::Json => Ok(json::write(&papers, quiz)),
    }
}
