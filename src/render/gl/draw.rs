//! The draw calls for one drawing: solids, their ghosts and edges, then panes, then lines.

use super::Quality;
use super::framebuffer::Framebuffer;
use super::resources::{Kind, Resources};
use super::state::State;
use crate::figure::Drawing;
use crate::figure::pass::{DIRECT, GHOST_DRAIN, GHOST_GREY, Item, Paint, Pass};
use crate::render::cpu;
use crate::scene::Rgb;
use crate::scene::settings::Style;
use crate::viewing::DepthRange;
use crate::viewing::raster::Cull;
use glam::{DMat4, DVec2, DVec3, DVec4};
use glow::HasContext;

/// Our rasteriser draws at most this many pixels for one view, as a draft and in full.
const MOST_CPU_PIXELS: [f64; 2] = [60_000.0, 400_000.0];

/// A volume that holds every point.
pub(super) const EVERYWHERE: DMat4 = DMat4::from_cols(DVec4::ZERO, DVec4::ZERO, DVec4::ZERO, DVec4::W);

pub(super) fn unit([r, g, b]: Rgb, alpha: f64) -> [f64; 4] {
    [f64::from(r) / 255.0, f64::from(g) / 255.0, f64::from(b) / 255.0, alpha]
}

fn clear(gl: &glow::Context, color: Rgb, buffers: u32) {
    let [r, g, b, a] = unit(color, 1.0).map(|part| part as f32);
    State::OPAQUE.apply(gl);
    unsafe {
        gl.clear_color(r, g, b, a);
        gl.clear(buffers);
    }
}

/// One drawing on its way into one framebuffer.
pub(super) struct Job<'a> {
    pub gl: &'a glow::Context,
    pub resources: &'a mut Resources,
    /// Pixels a point.
    pub scale: DVec2,
    pub packs_depth: bool,
    pub has_lines: bool,
}

pub fn draw(
    resources: &mut Resources,
    gl: &glow::Context,
    target: &Framebuffer,
    drawing: &Drawing,
    quality: Quality,
    packs_depth: bool,
) -> Result<(), String> {
    resources.forget_dropped_meshes(gl);
    let size = DVec2::new(target.size[0].into(), target.size[1].into());
    let mut job = Job { gl, resources, scale: size / drawing.size, packs_depth, has_lines: !drawing.lines.is_empty() };
    unsafe {
        gl.bind_framebuffer(glow::FRAMEBUFFER, Some(target.handle));
        gl.disable(glow::SCISSOR_TEST);
    }
    clear(gl, drawing.background, glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);
    for pass in &drawing.passes {
        let corner = (pass.frame.min * job.scale).round();
        let extent = (pass.frame.size * job.scale).round().max(DVec2::ONE);
        let place = [corner.x, size.y - corner.y - extent.y, extent.x, extent.y].map(|value| value as i32);
        if pass.rules.need_cpu() && !packs_depth {
            let shrink = (MOST_CPU_PIXELS[quality as usize] / extent.element_product()).sqrt().min(1.0);
            target.paste(
                gl,
                &cpu::draw_pass(pass, (extent * shrink).max(DVec2::ONE).as_usizevec2().to_array()).colors,
                place,
            )?;
        } else {
            job.pass(pass, place)?;
        }
    }
    unsafe { gl.viewport(0, 0, target.size[0], target.size[1]) };
    job.panes(drawing)?;
    job.lines(drawing, size)?;
    State::OPAQUE.apply(gl);
    Ok(())
}

impl Job<'_> {
    fn pass(&mut self, pass: &Pass, [x, y, width, height]: [i32; 4]) -> Result<(), String> {
        let gl = self.gl;
        unsafe { gl.viewport(x, y, width, height) };
        if let Some(background) = pass.background {
            unsafe {
                gl.enable(glow::SCISSOR_TEST);
                gl.scissor(x, y, width, height);
                clear(gl, background, glow::COLOR_BUFFER_BIT);
                gl.disable(glow::SCISSOR_TEST);
            }
        }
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
            cull: [(Cull::Back, glow::BACK), (Cull::Front, glow::FRONT)]
                .iter()
                .find(|known| known.0 == pass.rules.cull)
                .map(|known| known.1),
            offset: if has_lines { (pass.edge_style().width * self.scale.y / 2.0 + 0.5) as f32 } else { 0.0 },
            ..State::OPAQUE
        };
        let translucent = State { writes_depth: false, blends: true, ..opaque };
        let (solid, mut see_through): (Vec<&Item>, Vec<&Item>) =
            pass.items.iter().partition(|item| item.opacity >= 1.0);
        for item in solid {
            self.solid(pass, item, opaque, true)?;
        }
        // Blending needs far before near: objects by their middles, and the back of each before its front.
        let depth = |item: &Item| {
            (pass.clip_from_world * item.world_from_model * item.mesh.min.midpoint(item.mesh.max).extend(1.0)).z
        };
        see_through.sort_by(|a, b| depth(b).total_cmp(&depth(a)));
        for (item, skipped) in see_through.into_iter().flat_map(|item| [(item, glow::FRONT), (item, glow::BACK)]) {
            if opaque.cull.is_none_or(|culled| culled == skipped) {
                self.solid(pass, item, State { cull: Some(skipped), ..translucent }, true)?;
            }
        }
        if pass.cut.is_some_and(|cut| cut.ghost > 0.0) {
            for item in pass.items.iter() {
                // LESS throws out what was just drawn solid, before it is shaded a second time.
                self.solid(pass, item, State { depth_test: glow::LESS, ..translucent }, false)?;
            }
        }
        pass.items.iter().try_for_each(|item| self.edges(pass, item, [width.into(), height.into()]))
    }

    /// Draws the part of an item that is inside the cut, or its ghost.
    fn solid(&mut self, pass: &Pass, item: &Item, state: State, inside: bool) -> Result<(), String> {
        let gl = self.gl;
        let surface = &pass.surface;
        let (some_inside, some_outside) = pass.sides_of_cut(item);
        if !if inside { some_inside } else { some_outside } {
            return Ok(());
        }
        let options = [
            ("CUT", some_inside && some_outside),
            ("SMOOTH", item.mesh.is_smooth),
            ("DEPTH", pass.paint != Paint::Color),
            ("FANCY", surface.gloss > 0.0 || surface.fade.is_some() || surface.sides.is_some()),
        ];
        let program = self.resources.program(
            gl,
            Kind::Solid,
            options.iter().filter(|option| option.1).map(|option| option.0).collect(),
        )?;
        // Multiplied here, in double precision, so that large offsets cancel before they are rounded.
        program.set_matrix(gl, "clip_from_model", pass.clip_from_world * item.world_from_model);
        program.set_matrix(gl, "world_from_model", item.world_from_model);
        program.set_matrix(
            gl,
            "volume_from_model",
            pass.cut.map_or(EVERYWHERE, |cut| cut.opengl_from_world * item.world_from_model),
        );
        program.set_normal_matrix(gl, "world_normal_from_model", item.world_from_model);

        let ghost = pass.cut.filter(|_| !inside).map(|cut| cut.ghost);
        program.set(gl, "object_color", &unit(item.color, item.opacity * ghost.unwrap_or(1.0)));
        program.set(gl, "keep_inside", &[f64::from(inside)]);
        program.set(gl, "drain", &unit(GHOST_GREY, ghost.map_or(0.0, |_| GHOST_DRAIN)));
        program.set(gl, "to_light", &surface.light.to_array());
        program.set(gl, "light_color", &unit(surface.light_color, 1.0)[..3]);
        program.set(gl, "ambient_and_direct", &[surface.ambient, (1.0 - surface.ambient) * DIRECT]);
        program.set(gl, "handedness", &[pass.handedness()]);
        program.set(gl, "eye_in_world", &surface.eye.to_array());
        program.set(gl, "gloss", &[surface.gloss]);
        for (name, side) in [("front_color", 0), ("back_color", 1)] {
            program.set(gl, name, &surface.sides.map_or([0.0; 4], |sides| unit(sides[side], 1.0)));
        }
        let (plane, grey) = match pass.paint {
            Paint::Distance(plane) => (plane, DVec3::Y),
            _ if pass.rules.range == DepthRange::Reversed => {
                (surface.fade.map_or(DVec4::ZERO, |fade| fade.plane), DVec3::Z - DVec3::X)
            }
            _ => (surface.fade.map_or(DVec4::ZERO, |fade| fade.plane), DVec3::X),
        };
        program.set(gl, "fade_plane", &plane.to_array());
        program.set(gl, "fade_color", &unit(surface.fade.map_or([0; 3], |fade| fade.color), 1.0)[..3]);
        program.set(gl, "grey_from_depth", &grey.extend(f64::from(self.packs_depth)).to_array());

        state.apply(gl);
        let vertices = self.resources.vertices(gl, &item.mesh, false)?;
        unsafe { gl.vertex_attrib_3_f32(1, 1.0, 1.0, 1.0) };
        vertices.draw(gl, usize::MAX);
        Ok(())
    }
}
