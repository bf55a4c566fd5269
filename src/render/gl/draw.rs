//! The draw calls for one drawing: solids, their ghosts and edges, then panes, then lines.

use super::fills::draw_fills;
use super::framebuffer::Framebuffer;
use super::job::{Job, unit};
use super::quality::Quality;
use super::resources::Resources;
use super::solids::Part;
use super::state::State;
use crate::figure::Drawing;
use crate::figure::pass::{Item, Paint, Pass};
use crate::render::cpu::Easel;
use crate::render::portion::Portion;
use crate::scene::display::Style;
use crate::viewing::raster::Cull;
use glam::DVec2;
use glow::HasContext;

/// Our rasteriser draws at most this many pixels for one view, as a draft and in full.
const MOST_CPU_PIXELS: [f64; 2] = [60_000.0, 400_000.0];

/// Where a pass lies in its target: x, y, width and height.
fn place_of(pass: &Pass, scale: DVec2, size: DVec2) -> [i32; 4] {
    let corner = (pass.frame.min * scale).round();
    let extent = (pass.frame.size * scale).round().max(DVec2::ONE);
    [corner.x, size.y - corner.y - extent.y, extent.x, extent.y].map(|value| value as i32)
}

pub fn draw(
    resources: &mut Resources,
    gl: &glow::Context,
    target: &Framebuffer,
    drawing: &Drawing,
    quality: Quality,
    packs_depth: bool,
    (portion, easel): (&mut Portion, &mut Easel),
) -> Result<(), String> {
    resources.forget_dropped_meshes(gl);
    let size = DVec2::new(target.size[0].into(), target.size[1].into());
    let mut job =
        Job { gl, resources, scale: size / drawing.size, packs_depth, has_lines: !drawing.lines.is_empty(), portion };
    unsafe {
        gl.bind_framebuffer(glow::FRAMEBUFFER, Some(target.handle));
        gl.disable(glow::SCISSOR_TEST);
    }
    if job.portion.take_one() {
        job.backgrounds(drawing, size)?;
    }
    for pass in &drawing.passes {
        let place = place_of(pass, job.scale, size);
        if pass.rules.need_cpu() && !packs_depth {
            let extent = DVec2::new(place[2].into(), place[3].into());
            let shrink = (MOST_CPU_PIXELS[quality as usize] / extent.element_product()).sqrt().min(1.0);
            let pixels = (extent * shrink).max(DVec2::ONE).as_usizevec2().to_array();
            if let Some(raster) = easel.draw(pass, pixels, job.portion) {
                target.paste(gl, &raster.colors, place)?;
            }
        } else {
            job.pass(pass, place)?;
        }
    }
    unsafe { gl.viewport(0, 0, target.size[0], target.size[1]) };
    if job.portion.take_one() {
        job.panes(drawing)?;
        job.lines(drawing, size)?;
    }
    State::OPAQUE.apply(gl);
    Ok(())
}

impl Job<'_> {
    /// Clearing is far cheaper than filling, so a lone image's background is the one cleared to, and its margins are filled.
    fn backgrounds(&mut self, drawing: &Drawing, size: DVec2) -> Result<(), String> {
        let [right, top] = size.as_ivec2().to_array();
        let mut cleared = drawing.background;
        let mut fills: Vec<_> = drawing
            .passes
            .iter()
            .filter_map(|pass| Some((place_of(pass, self.scale, size), pass.background?)))
            .collect();
        if let [([x, y, width, height], background)] = fills[..] {
            let margins = [[0, 0, right, y], [0, y + height, right, top], [0, 0, x, top], [x + width, 0, right, top]];
            (cleared, fills) = (background, margins.map(|margin| (margin, drawing.background)).to_vec());
        }
        let [r, g, b, a] = unit(cleared, 1.0).map(|part| part as f32);
        State::OPAQUE.apply(self.gl);
        unsafe {
            self.gl.clear_color(r, g, b, a);
            self.gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);
        }
        if fills.is_empty() { Ok(()) } else { draw_fills(self.resources, self.gl, [right, top], &fills) }
    }

    fn pass(&mut self, pass: &Pass, [x, y, width, height]: [i32; 4]) -> Result<(), String> {
        let gl = self.gl;
        unsafe { gl.viewport(x, y, width, height) };
        let has_lines = pass.paint == Paint::Color
            && (self.has_lines || pass.items.iter().any(|item| !pass.edges(item).is_empty()));
        let opaque = State {
            depth_test: match (pass.rules.depth_test, has_lines) {
                (false, _) => glow::ALWAYS,
                // The offset can push a surface onto the far plane, where LESS would lose it.
                (true, true) => glow::LEQUAL,
                (true, false) => glow::LESS,
            },
            writes_color: pass.style == Style::Solid,
            cull: match pass.rules.cull {
                Cull::Nothing => None,
                Cull::Back => Some(glow::BACK),
                Cull::Front => Some(glow::FRONT),
            },
            offset: if has_lines { (pass.edge_style().width * self.scale.y / 2.0 + 0.5) as f32 } else { 0.0 },
            ..State::OPAQUE
        };
        let translucent = State { writes_depth: false, blends: true, ..opaque };
        let (solid, mut see_through): (Vec<&Item>, Vec<&Item>) =
            pass.items.iter().partition(|item| item.opacity >= 1.0);
        for item in solid {
            self.solid(pass, item, opaque, Part::Inside)?;
        }
        // Blending needs far before near: objects by their middles, and the back of each before its front.
        let depth = |item: &Item| {
            (pass.clip_from_world * item.world_from_mesh * item.mesh.min.midpoint(item.mesh.max).extend(1.0)).z
        };
        see_through.sort_by(|a, b| depth(b).total_cmp(&depth(a)));
        for (item, skipped) in see_through.into_iter().flat_map(|item| [(item, glow::FRONT), (item, glow::BACK)]) {
            if opaque.cull.is_none_or(|culled| culled == skipped) {
                self.solid(pass, item, State { cull: Some(skipped), ..translucent }, Part::Inside)?;
            }
        }
        if pass.cut.is_some_and(|cut| cut.ghost > 0.0) {
            for item in pass.items.iter() {
                // LESS throws out what was just drawn solid, before it is shaded a second time.
                self.solid(pass, item, State { depth_test: glow::LESS, ..translucent }, Part::Ghost)?;
            }
        }
        pass.items.iter().try_for_each(|item| self.edges(pass, item, [width.into(), height.into()]))
    }
}
