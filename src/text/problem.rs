//! The error for bad input.

use std::fmt;

/// What is wrong with a file, and where.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Problem {
    pub file: String,
    pub line: Option<usize>,
    pub key: String,
    pub cause: String,
}

impl Problem {
    pub fn new(file: &str, cause: impl Into<String>) -> Self {
        Self { file: file.into(), cause: cause.into(), ..Self::default() }
    }

    /// Names the file, unless the problem lies in another one that this file refers to.
    pub fn in_file(self, file: &str) -> Self {
        if self.file.is_empty() { Self { file: file.into(), ..self } } else { self }
    }
}

impl std::error::Error for Problem {}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.file)?;
        if let Some(line) = self.line {
            write!(out, ", line {line}")?;
        }
        if !self.key.is_empty() {
            write!(out, ", key {}", self.key)?;
        }
        write!(out, ": {}", self.cause)
    }
}
