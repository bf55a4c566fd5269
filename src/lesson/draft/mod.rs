//! A lesson that is being written in the window. It may be unfinished, so it is kept as the text of its file.

mod editing;
mod fields_of_format_1;
mod preview;
mod source;

pub use preview::{Finding, Preview};
pub use source::Draft;
