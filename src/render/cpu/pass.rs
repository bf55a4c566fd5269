//! One pass, drawn at once or a portion at a time.

use super::Raster;
use crate::figure::palette::mix;
use crate::figure::pass::{Facet, Paint, Pass};
use crate::figure::pick::point_at;
use crate::render::picture::Picture;
use crate::render::portion::Portion;
use crate::scene::display::Style;
use crate::viewing::DepthRange;
use crate::viewing::raster::{Fragment, Rasteriser, ZBuffer};
use crate::viewing::visibility::sorting_depth;
use glam::{DVec4, dvec2};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// One pass, filling a picture of this size.
pub fn draw_pass(pass: &Pass, size: [usize; 2]) -> Raster {
    Easel::default().draw(pass, size, &mut Portion::whole()).expect("a whole portion finishes the pass")
}

/// Keeps a pass that is half drawn, from one portion to the next.
#[derive(Default)]
pub struct Easel {
    surfaces: Option<Surfaces>,
    /// The surfaces are finished, and the edges are being drawn over them.
    raster: Option<Raster>,
}

struct Surfaces {
    rasteriser: Rasteriser,
    buffer: ZBuffer,
    colors: Picture,
    /// Each triangle's depth, item and index. The farthest comes out first, and of equals the earliest.
    /// Unlike a sort, a heap can be filled and emptied a little at a time.
    waiting: BinaryHeap<(i64, Reverse<[u32; 2]>)>,
}

impl Easel {
    /// Returns the picture if this portion finishes it.
    pub fn draw(&mut self, pass: &Pass, size: [usize; 2], portion: &mut Portion) -> Option<Raster> {
        if portion.take_one() {
            (self.surfaces, self.raster) = (Some(Surfaces::new(pass, size)), None);
        }
        if let Some(earlier) = pass.rules.stale {
            self.each_facet(pass, portion, |Surfaces { rasteriser, buffer, .. }, facet| {
                rasteriser.triangle(facet.world.map(|corner| earlier * corner), |fragment| _ = buffer.test(fragment));
            });
        }
        if pass.is_sorted() {
            self.each_facet(pass, portion, Surfaces::put_off);
            let count = pass.items.iter().map(|item| item.mesh.count()).sum();
            if let (Some(turns), Some(surfaces)) = (portion.take(count), &mut self.surfaces) {
                for _ in turns {
                    surfaces.fill_farthest(pass);
                }
            }
        } else {
            self.each_facet(pass, portion, |surfaces, facet| surfaces.fill(pass, facet));
        }
        if portion.take_one() {
            self.raster = self.surfaces.take().map(Surfaces::finish);
        }
        // Edges are drawn without the surfaces' rounding, and would give away what a coarse buffer gets wrong.
        if !pass.rules.need_cpu() || pass.style != Style::Solid {
            self.edges(pass, portion);
        }
        if portion.take_one() { self.raster.take() } else { None }
    }

    fn each_facet(&mut self, pass: &Pass, portion: &mut Portion, act: impl Fn(&mut Surfaces, &Facet)) {
        for (number, item) in pass.items.iter().enumerate() {
            if let (Some(indices), Some(surfaces)) = (portion.take(item.mesh.count()), &mut self.surfaces) {
                for index in indices {
                    act(surfaces, &pass.facet(number, index));
                }
            }
        }
    }

    fn edges(&mut self, pass: &Pass, portion: &mut Portion) {
        for item in &pass.items {
            let edges = pass.edges(item);
            let (Some(some), Some(raster)) = (portion.take_edges(edges.len()), &mut self.raster) else { continue };
            let scale = dvec2(raster.colors.width as f64, raster.colors.height as f64) / pass.frame.size;
            for (line, hidden) in edges[some].iter().flat_map(|ends| pass.lines_of_edge(item, *ends)) {
                raster.line(&line, Some(hidden), pass.frame.min, scale);
            }
        }
    }
}

impl Surfaces {
    fn new(pass: &Pass, [width, height]: [usize; 2]) -> Self {
        let rasteriser =
            Rasteriser { range: pass.rules.range, cull: pass.rules.cull, ..Rasteriser::new(width, height) };
        let colors = Picture::filled(width, height, pass.background.unwrap_or([255; 3]));
        Self { rasteriser, buffer: ZBuffer::new(&rasteriser, pass.rules.format), colors, waiting: BinaryHeap::new() }
    }

    fn put_off(&mut self, facet: &Facet) {
        // As whole numbers, the bits of floats are in their order, except that the negative ones run backwards.
        let bits = sorting_depth(facet.clip).to_bits() as i64;
        let depth = if bits < 0 { bits ^ i64::MAX } else { bits };
        self.waiting.push((depth, Reverse([facet.item as u32, facet.index as u32])));
    }

    fn fill_farthest(&mut self, pass: &Pass) {
        if let Some((_, Reverse([item, index]))) = self.waiting.pop() {
            self.fill(pass, &pass.facet(item as usize, index as usize));
        }
    }

    fn fill(&mut self, pass: &Pass, facet: &Facet) {
        let Self { rasteriser, buffer, colors, .. } = self;
        let (width, height) = (colors.width, colors.height);
        let varies =
            pass.surface.gloss > 0.0 || pass.surface.fade.is_some() || matches!(pass.paint, Paint::Distance(_));
        let (opacity, mut flat) = (pass.items[facet.item].opacity, None);
        let mut emit = |fragment: Fragment| {
            let verdict = if opacity < 1.0 { buffer.peek(fragment) } else { buffer.test(fragment) };
            if (!verdict.kept && pass.rules.depth_test) || pass.style != Style::Solid {
                return;
            }
            let centre =
                || (dvec2(fragment.x as f64, fragment.y as f64) + 0.5) / dvec2(width as f64, height as f64) * 2.0 - 1.0;
            let point = varies.then(|| point_at(facet, centre())).flatten().map(|(point, ..)| point);
            let grey = |value: f64| [(value * 255.0).round() as u8; 3];
            let color = match (pass.paint, point) {
                (Paint::Depth, _) => grey(verdict.depth),
                (Paint::Distance(plane), _) => grey(plane.dot(point.unwrap_or_default().extend(1.0))),
                (Paint::Color, Some(_)) => pass.shade(facet, point),
                (Paint::Color, None) => *flat.get_or_insert_with(|| pass.shade(facet, None)),
            };
            let pixel = &mut colors.pixels[(height - 1 - fragment.y) * width + fragment.x];
            *pixel = if opacity < 1.0 { mix(*pixel, color, opacity) } else { color };
        };
        triangles(pass, facet, |triangle| rasteriser.triangle(triangle, &mut emit));
    }

    fn finish(self) -> Raster {
        let (width, height) = (self.colors.width, self.colors.height);
        let pixels = self.buffer.depths().chunks_exact(width).rev().flatten().copied().collect();
        let is_reversed = self.rasteriser.range == DepthRange::Reversed;
        Raster { colors: self.colors, depths: Picture { width, height, pixels }, is_reversed }
    }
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
