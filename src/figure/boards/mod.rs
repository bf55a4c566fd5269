//! The panels that are not views: matrices, tables, grids and plots. Each is set as large as its room allows.

mod clipping;
mod code;
mod depth;
mod depth_test;
mod depth_words;
mod faces;
mod family;
mod grids;
mod matrices;
mod matrix;
mod model;
mod panels;
mod pinhole;
mod plot;
mod point;
mod ray;
mod room;
mod texture;
mod wedge;

pub(super) use grids::colors;
pub use matrix::bracketed;
pub(super) use panels::{draw, text};
pub use wedge::NAMES;
