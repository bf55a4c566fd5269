//! Lessons: steps that each hold a whole scene, the panels that show it, a text and perhaps a task.

pub mod answer;
pub mod attempt;
mod built_in;
pub mod composition;
pub mod course;
pub mod draft;
pub mod file;
pub mod formula;
pub mod formula_sheet;
pub mod glossary;
pub mod in_book;
mod live;
pub mod marks;
mod matching;
pub mod math;
mod names;
pub mod problems;
pub mod progress;
pub mod reach;
pub mod report;
pub mod secret;
mod staging;
mod steps;
pub mod task;
mod terms;
pub mod text;
pub mod warnings;

pub use names::Names;
pub use steps::{Home, Lesson, Staging, Step};
