//! A set of exam papers, as one file.

mod json;
mod latex;
mod moodle;
mod printed;

use crate::lesson::problems::{Paper, Quiz};
use crate::text::named::{Named, named_enum};
use printed::Printed;

named_enum!(
    /// The kinds of file, each by its ending.
    PaperFormat { Html = "html" "HTML", Latex = "tex" "LaTeX", Moodle = "xml" "Moodle XML", Json = "json" "JSON", }
);

/// A file that is being written. Figures take long to draw, so HTML is written a paper at a time.
pub struct Writer {
    quiz: Quiz,
    format: PaperFormat,
    with_key: bool,
    papers: Vec<Paper>,
    printed: Printed,
}

impl Writer {
    /// Moodle's and JSON's files always have their answers. The same quiz gives the same bytes.
    pub fn new(quiz: Quiz, format: PaperFormat, with_key: bool) -> Result<Self, String> {
        Ok(Self { papers: quiz.papers()?, quiz, format, with_key, printed: Printed::default() })
    }

    pub fn file_name(&self) -> String {
        format!("papers-{}.{}", self.quiz.seed, self.format.id())
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f32 {
        self.printed.count() as f32 / self.papers.len() as f32
    }

    /// Does a little more, and returns whether any is left.
    pub fn advance(&mut self) -> Result<bool, String> {
        let next = self.papers.get(self.printed.count()).filter(|_| self.format == PaperFormat::Html);
        let Some(paper) = next else { return Ok(false) };
        self.printed.add(paper, self.quiz.seed, self.with_key)?;
        Ok(true)
    }

    /// Does all that is left.
    pub fn finish(mut self) -> Result<String, String> {
        while self.advance()? {}
        Ok(match self.format {
            PaperFormat::Html => self.printed.into_html(),
            PaperFormat::Latex => latex::write(&self.papers, &self.quiz, self.with_key),
            PaperFormat::Moodle => moodle::write(&self.papers, &self.quiz),
            PaperFormat::Json => json::write(&self.papers, &self.quiz),
        })
    }
}
