//! From a scene to what one panel shows, as plain data that the window, a PNG and an SVG all draw.
//!
//! A [`Figure`] has solid passes, which keep their meshes and matrices for the GPU, and on top of them panes, lines,
//! markers and labels that are already projected.

mod drawing;
pub mod equation;
mod fit;
pub mod fragments;
pub mod grid;
pub mod handles;
pub mod hidden;
mod image;
mod image_frame;
mod labels;
mod look;
pub mod observer;
mod overlays;
pub mod page;
pub mod palette;
pub mod pass;
mod pen;
pub mod pick;
mod section;
mod shapes;
mod sheet;
mod space;
mod staged;
mod text_width;
pub mod typeset;
mod views;

pub use drawing::{Drawing, Figure, Marker};
pub use image_frame::image_frame;
pub use look::Look;
pub use shapes::{Label, Line, Pane, Rect, Stroke};
pub use text_width::text_width;
pub use views::framing;
