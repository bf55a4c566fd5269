//! Text in and out: numbers and units, expressions, encodings, paths, and errors with their lines.

pub mod digits;
pub mod document;
pub mod encoding;
pub mod expression;
mod files;
pub mod named;
pub mod number;
pub mod paths;
mod problem;
pub mod typefaces;

pub use files::{Files, NoFiles, OwnText};
pub use problem::Problem;
