//! Lessons: steps that each hold a whole scene, a short text and perhaps a task.

pub mod attempt;
pub mod course;
pub mod draft;
pub mod file;
mod live;
mod matching;
pub mod math;
pub mod progress;
pub mod reach;
mod steps;
pub mod task;
mod terms;
pub mod text;
pub mod warnings;

pub use steps::{Home, Lesson, Step};
