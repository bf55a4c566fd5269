//! Draws the image with the core's own rasteriser, where depth can have any precision and any rule can be broken.

use super::picture::Picture;
use super::{DASH, DASH_INK};
use crate::figure::palette::mix;
use crate::figure::pass::{Facet, Paint, Pass};
use crate::figure::pick::point_at;
use crate::figure::{Drawing, Line, Rect};
use crate::scene::Rgb;
use crate::scene::settings::Style;
use crate::viewing::DepthRange;
use crate::viewing::clipping::cut_polygon;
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
        for (y, x) in (corner.y..height.min(corner.y + size.y))
            .flat_map(|y| (corner.x..width.min(corner.x + size.x)).map(move |x| (y, x)))
        {
            whole.colors.pixels[y * width + x] = part.colors.at(x - corner.x, y - corner.y);
            whole.depths.pixels[y * width + x] = part.depths.at(x - corner.x, y - corner.y);
        }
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

    /// Draws a line, or only its hidden or its visible parts.
    fn line(&mut self, line: &Line, only_hidden: Option<bool>, origin: DVec2, scale: DVec2) {
        let stroke = line.stroke;
        let [from, to] = line.ends.map(|end| (end.truncate() - origin) * scale);
        let reach = stroke.width * scale.y / 2.0 + 0.5;
        let length = from.distance(to);
        let along = (to - from).normalize_or(DVec2::X);
        let band = [
            from + along.perp() * reach,
            from - along.perp() * reach,
            to - along.perp() * reach,
            to + along.perp() * reach,
        ];
        for y in
            (from.y.min(to.y) - reach) as usize..((from.y.max(to.y) + reach + 1.0) as usize).min(self.colors.height)
        {
            let row = cut_polygon(
                &cut_polygon(&band, |p| p.y - y as f64, DVec2::lerp),
                |p| y as f64 + 1.0 - p.y,
                DVec2::lerp,
            );
            let (left, right) =
                row.iter().fold((f64::MAX, f64::MIN), |(left, right), p| (left.min(p.x), right.max(p.x)));
            for x in left as usize..((right + 1.0) as usize).min(self.colors.width) {
                let offset = dvec2(x as f64 + 0.5, y as f64 + 0.5) - from;
                let part = (offset.dot(along) / length.max(1e-9)).clamp(0.0, 1.0);
                let is_hidden = self.hides(x, y, line.ends[0].lerp(line.ends[1], part).z);
                let is_gap = stroke.dashed && (part * length / (DASH * scale.y)).fract() > DASH_INK;
                if !is_gap && only_hidden.is_none_or(|wanted| wanted == is_hidden) {
                    let coverage = (reach - offset.perp_dot(along).abs()).clamp(0.0, 1.0);
                    self.blend(
                        x,
                        y,
                        stroke.color,
                        coverage * stroke.opacity * if is_hidden { stroke.hidden } else { 1.0 },
                    );
                }
            }
        }
    }
}

/// Averages each two by two pixels into one.
pub fn halve(picture: &Picture) -> Picture {
    let (width, height) = (picture.width / 2, picture.height / 2);
    let pair = |x: usize, y: usize| mix(picture.at(2 * x, y), picture.at(2 * x + 1, y), 0.5);
    let pixels =
        (0..height).flat_map(|y| (0..width).map(move |x| mix(pair(x, 2 * y), pair(x, 2 * y + 1), 0.5))).collect();
    Picture { width, height, pixels }
}

/// Paints egui's triangles, which carry the markers and labels, over a picture.
pub fn paint_meshes(picture: &mut Picture, meshes: &[egui::Mesh], glyphs: &egui::ColorImage, pixels_per_point: f32) {
    let rasteriser = Rasteriser::new(picture.width, picture.height);
    let size = dvec2(picture.width as f64, picture.height as f64);
    for (mesh, indices) in meshes.iter().flat_map(|mesh| mesh.triangles().map(move |indices| (mesh, indices))) {
        let corners = indices.map(|index| mesh.vertices[index as usize]);
        let [a, b, c] =
            corners.map(|corner| dvec2(corner.pos.x.into(), corner.pos.y.into()) * f64::from(pixels_per_point));
        rasteriser.triangle(
            [a, b, c].map(|corner| Rect::sized(size).normalise(corner).extend(0.0).extend(1.0)),
            |fragment| {
                let y = picture.height - 1 - fragment.y;
                let centre = dvec2(fragment.x as f64 + 0.5, y as f64 + 0.5);
                let weights =
                    [(b, c), (c, a), (a, b)].map(|(p, q)| (p - centre).perp_dot(q - centre) / (b - a).perp_dot(c - a));
                let blend = |value: &dyn Fn(&egui::epaint::Vertex) -> f32| {
                    (0..3).map(|i| weights[i] * f64::from(value(&corners[i]))).sum::<f64>()
                };
                let texel = |coordinate: f64, side: usize| ((coordinate * side as f64) as usize).min(side - 1);
                let ink = f64::from(
                    glyphs[(texel(blend(&|v| v.uv.x), glyphs.width()), texel(blend(&|v| v.uv.y), glyphs.height()))].a(),
                ) / 255.0;
                // egui's colours are premultiplied.
                let [r, g, b, alpha] = [0, 1, 2, 3].map(|part| ink * blend(&|v| v.color[part].into()));
                let pixel = &mut picture.pixels[y * picture.width + fragment.x];
                *pixel = [0, 1, 2].map(|i| ([r, g, b][i] + f64::from(pixel[i]) * (1.0 - alpha / 255.0)).round() as u8);
            },
        );
    }
}
