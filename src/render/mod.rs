//! From figures to pixels or vectors: with OpenGL, with our own rasteriser, or as SVG.

pub mod block;
pub mod canvas;
pub mod cpu;
pub mod fonts;
pub mod formula;
#[allow(unsafe_code, reason = "every OpenGL call is unsafe; gl/mod.rs says why these are sound")]
pub mod gl;
pub mod ledger;
pub mod markup;
pub mod picture;
mod portion;
pub mod rounded;
pub mod svg;

/// The length of a dash and its gap, in points, and the part of that which is ink.
const DASH: f64 = 8.0;
const DASH_INK: f64 = 0.58;

pub fn color32([r, g, b]: crate::mesh::Rgb) -> egui::Color32 {
    egui::Color32::from_rgb(r, g, b)
}
