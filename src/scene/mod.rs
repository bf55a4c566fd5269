//! The document. A [`Scene`] has three parts: its content, how that is presented, and what is selected in it.

mod content;
pub mod conventions;
mod convert;
pub mod display;
mod fit;
pub mod forms;
pub mod gallery;
pub mod glide;
pub mod lab;
pub mod mistakes;
mod moves;
pub mod object;
pub mod overlays;
pub mod parameters;
pub mod presentation;
mod role;
mod selection;
pub mod stages;
mod state;
pub mod symbols;
mod written;

pub use content::{Content, Pixel, Point, Segment};
pub use role::Role;
pub use selection::Selection;
pub use state::Scene;
