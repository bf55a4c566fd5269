//! From a scene to what one panel shows, as plain data that the window, a PNG and an SVG all draw.
//!
//! A view's [`Figure`] has solid passes, which keep their meshes and matrices for the GPU, and on top of them panes,
//! lines, markers and labels that are already projected. A panel of numbers is a board: one flat [`Block`].

pub mod block;
pub mod boards;
mod camera_pass;
mod drawing;
pub mod equation;
pub mod face;
mod filling;
mod fit;
pub mod fragments;
pub mod grid;
pub mod handles;
pub mod hidden;
mod image;
mod image_frame;
mod label;
mod labels;
mod look;
pub mod marks;
mod notes;
pub mod observer;
mod overlays;
pub mod page;
pub mod palette;
pub mod pass;
mod pen;
pub mod pick;
mod section;
mod setter;
mod shapes;
mod sheet;
mod space;
mod staged;
pub mod typeset;
mod views;
pub mod working;

pub use block::{Block, Target};
pub use drawing::{Drawing, Figure, Marker};
pub use image_frame::image_frame;
pub use label::Label;
pub use look::Look;
pub use notes::Notes;
pub use setter::Setter;
pub use shapes::{Line, Pane, Rect, Stroke};
pub use views::framing;
