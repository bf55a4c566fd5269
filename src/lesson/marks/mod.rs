//! Marks: the points, arrows, arcs and lengths that a lesson draws on a view. Their places are expressions, so they
//! follow the scene.

mod mark;
mod read;
mod ready_made;

pub use mark::{Mark, MarkSpace, Shape};
pub use ready_made::{read_marks, ready_made, ready_made_names};
