//! Draws the image with the core's own rasteriser, where depth can have any precision and any rule can be broken.

mod lines;
mod text;

pub use text::paint_meshes;

use super::picture::Picture;
use crate::figure::palette::mix;
use crate::figure::pass::{Facet, Paint, Pass};
use crate::figure::pick::point_at;
use crate::figure::{Drawing, Rect};
use crate::mesh::Rgb;
use crate::scene::display::Style;
use crate::viewing::DepthRange;
use crate::viewing::raster::{Fragment, Rasteriser, ZBuffer};
use glam::{DVec2, DVec3, DVec4, dvec2};

/// A colour buffer and what the depth buffer holds.
pub struct Raster {
    pub colors: Picture,
    /// Window depth as stored, so reversed if the convention is.
    pub depths: Picture<f64>,
    is_reversed: bool,
}

/// One pass, filling a picture of this size.
pub fn draw_pass(pass: &Pass, [width, height]: [usize; 2]) -> Raster {
    let rasteriser = Rasteriser { range: pass.rules.range, cull: pass.rules.cull, ..Rasteriser::new(width, height) };
    let mut buffer = ZBuffer::new(&rasteriser, pass.rules.format);
    let mut colors = Picture::filled(width, height, pass.background.unwrap_or([255; 3]));
    if let Some(earlier) = pass.rules.stale {
        for facet in pass.facets() {
            rasteriser.triangle(facet.world.map(|corner| earlier * corner), |fragment| _ = buffer.test(fragment));
        }
    }
    let varies = pass.surface.gloss > 0.0 || pass.surface.fade.is_some() || matches!(pass.paint, Paint::Distance(_));
    for facet in pass.facets() {
        let (opacity, mut flat) = (pass.items[facet.item].opacity, None);
        let mut emit = |fragment: Fragment| {
            let verdict = if opacity < 1.0 { buffer.peek(fragment) } else { buffer.test(fragment) };
            if (!verdict.kept && pass.rules.depth_test) || pass.style != Style::Solid {
                return;
            }
            let centre =
                || (dvec2(fragment.x as f64, fragment.y as f64) + 0.5) / dvec2(width as f64, height as f64) * 2.0 - 1.0;
            let point = varies.then(|| point_at(&facet, centre())).flatten().map(|(point, ..)| point);
            let grey = |value: f64| [(value * 255.0).round() as u8; 3];
            let color = match (pass.paint, point) {
                (Paint::Depth, _) => grey(verdict.depth),
                (Paint::Distance(plane), _) => grey(plane.dot(point.unwrap_or_default().extend(1.0))),
                (Paint::Color, Some(_)) => pass.shade(&facet, point),
                (Paint::Color, None) => *flat.get_or_insert_with(|| pass.shade(&facet, None)),
            };
            let pixel = &mut colors.pixels[(height - 1 - fragment.y) * width + fragment.x];
            *pixel = if opacity < 1.0 { mix(*pixel, color, opacity) } else { color };
        };
        triangles(pass, &facet, |triangle| rasteriser.triangle(triangle, &mut emit));
    }
    let depths =
        Picture { width, height, pixels: buffer.depths().chunks_exact(width).rev().flatten().copied().collect() };
    let mut raster = Raster { colors, depths, is_reversed: pass.rules.range == DepthRange::Reversed };
    // Edges are drawn without the surfaces' rounding, and would give away what a coarse buffer gets wrong.
    if !pass.rules.need_cpu() || pass.style != Style::Solid {
        let scale = dvec2(width as f64, height as f64) / pass.frame.size;
        for (line, hidden) in pass.edge_lines() {
            raster.line(&line, Some(hidden), pass.frame.min, scale);
        }
    }
    raster
}

/// The triangles in clip coordinates that a facet hands to the rasteriser.
fn triangles(pass: &Pass, facet: &Facet, mut emit: impl FnMut([DVec4; 3])) {
    if pass.rules.divide_first {
        // Such code does not clip to near and far, so z is shrunk until it is always in range.
        let divided = facet.clip.map(|corner| (corner / corner.w).with_z(corner.z / corner.w / 1e3));
        if divided.iter().all(|corner| corner.is_finite()) {
            emit(divided);
        }
        return;
    }
    if pass.cut.is_none() {
        return emit(facet.clip);
    }
    let inside: Vec<DVec4> = pass.cut_facet(facet).0.into_iter().map(|corner| pass.clip_from_world * corner).collect();
    for pair in inside.get(1..).unwrap_or_default().windows(2) {
        emit([inside[0], pair[0], pair[1]]);
    }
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
