//! Reading and writing lesson files. In a lesson that reads, the controls exist and the expressions evaluate.
//! Lesser faults are left to [`super::warnings`].

mod parts;
mod read;
mod read_staging;
mod read_task;
mod write;

pub use read::{is_lesson, lesson_from, read, read_text};
pub use write::write;
