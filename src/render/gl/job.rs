//! What the draw calls of one drawing share.

use super::resources::Resources;
use crate::mesh::Rgb;
use crate::render::portion::Portion;
use glam::{DMat4, DVec2, DVec4};

/// A volume that holds every point.
pub(super) const EVERYWHERE: DMat4 = DMat4::from_cols(DVec4::ZERO, DVec4::ZERO, DVec4::ZERO, DVec4::W);

pub(super) fn unit([r, g, b]: Rgb, alpha: f64) -> [f64; 4] {
    [f64::from(r) / 255.0, f64::from(g) / 255.0, f64::from(b) / 255.0, alpha]
}

/// One drawing on its way into one framebuffer.
pub(super) struct Job<'a> {
    pub gl: &'a glow::Context,
    pub resources: &'a mut Resources,
    /// Pixels a point.
    pub scale: DVec2,
    pub packs_depth: bool,
    pub has_lines: bool,
    pub portion: &'a mut Portion,
}
