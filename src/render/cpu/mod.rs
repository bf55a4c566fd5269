//! Draws the image with the core's own rasteriser, where depth can have any precision and any rule can be broken.

mod lines;
mod pass;
mod text;

pub(super) use pass::Easel;
pub use pass::draw_pass;
pub use text::paint_meshes;

use super::picture::Picture;
use crate::figure::palette::mix;
use crate::figure::{Drawing, Rect};
use crate::mesh::Rgb;
use crate::viewing::raster::Rasteriser;
use glam::{DVec2, DVec3, dvec2};

/// A colour buffer and what the depth buffer holds.
pub struct Raster {
    pub colors: Picture,
    /// Window depth as stored, so reversed if the convention is.
    pub depths: Picture<f64>,
    is_reversed: bool,
}

/// A whole drawing, at this many pixels a point.
pub fn draw(drawing: &Drawing, [width, height]: [usize; 2]) -> Raster {
    let scale = dvec2(width as f64, height as f64) / drawing.size;
    let mut whole = Raster {
        colors: Picture::filled(width, height, drawing.background),
        depths: Picture::filled(width, height, 1.0),
        is_reversed: false,
    };
    for pass in &drawing.passes {
        let corner = (pass.frame.min * scale).round().as_usizevec2();
        let size = (pass.frame.size * scale).round().max(DVec2::ONE).as_usizevec2();
        let part = draw_pass(pass, size.to_array());
        whole.is_reversed = part.is_reversed;
        whole.depths.pixels.fill(if part.is_reversed { 0.0 } else { 1.0 });
        whole.colors.paste(&part.colors, corner.to_array());
        whole.depths.paste(&part.depths, corner.to_array());
    }
    for pane in &drawing.panes {
        let to_clip = |corner: DVec3| {
            Rect::sized(drawing.size).normalise(corner.truncate()).extend(2.0 * corner.z - 1.0).extend(1.0)
        };
        for pair in pane.corners[1..].windows(2) {
            Rasteriser::new(width, height).triangle([pane.corners[0], pair[0], pair[1]].map(to_clip), |fragment| {
                let y = height - 1 - fragment.y;
                if !whole.hides(fragment.x, y, fragment.depth) {
                    whole.blend(fragment.x, y, pane.color, pane.opacity);
                }
            });
        }
    }
    for line in drawing.lines.iter() {
        whole.line(line, None, DVec2::ZERO, scale);
    }
    whole
}

impl Raster {
    /// Whether a surface is in front of a depth at this pixel and all around it. Asking the neighbours keeps an
    /// edge from being hidden by its own faces.
    fn hides(&self, x: usize, y: usize, depth: f64) -> bool {
        let around = |at: usize, size: usize| at.saturating_sub(1)..=(at + 1).min(size - 1);
        let is_nearer = |stored: f64| if self.is_reversed { 1.0 - stored } else { stored } < depth - 1e-6;
        around(y, self.depths.height).all(|y| around(x, self.depths.width).all(|x| is_nearer(self.depths.at(x, y))))
    }

    fn blend(&mut self, x: usize, y: usize, color: Rgb, opacity: f64) {
        let pixel = &mut self.colors.pixels[y * self.colors.width + x];
        *pixel = mix(*pixel, color, opacity);
    }
}
