//! A lesson's marks in a view: which are there, how they are drawn, and how they are dragged.

mod chosen;
mod drag;
mod draw;
mod placing;

pub use chosen::is_usual_view;
pub(super) use chosen::{extent, frames_marks, has_marks};
pub use drag::drag;
pub(super) use draw::draw;
pub use placing::place_at;
