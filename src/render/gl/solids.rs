//! The draw call for one object's surfaces: which shader it needs, and what that shader is told.

use super::job::{EVERYWHERE, Job, unit};
use super::program::Program;
use super::resources::{Form, Kind};
use super::state::State;
use crate::figure::pass::{DIRECT, GHOST_DRAIN, GHOST_GREY, Item, Paint, Pass};
use crate::viewing::DepthRange;
use glam::{DVec3, DVec4};
use glow::HasContext;

/// A finer mesh covers few pixels a triangle, so it gains more by sharing vertices than by a cheap shader.
const MOST_FACETED: usize = 5_000;

/// What a pass's cut makes of an object.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Inside,
    Ghost,
}

impl Job<'_> {
    pub(super) fn solid(&mut self, pass: &Pass, item: &Item, state: State, part: Part) -> Result<(), String> {
        let (gl, surface, mesh) = (self.gl, &pass.surface, &item.mesh);
        let (some_inside, some_outside) = pass.sides_of_cut(item);
        let exists = if part == Part::Inside { some_inside } else { some_outside };
        let Some(triangles) = self.portion.take(if exists { mesh.count() } else { 0 }) else { return Ok(()) };
        let options = [
            ("CUT", some_inside && some_outside),
            ("SMOOTH", mesh.is_smooth),
            ("DEPTH", pass.paint != Paint::Color),
            ("FANCY", surface.gloss > 0.0 || surface.fade.is_some() || surface.sides.is_some()),
        ];
        let defines: Vec<&str> = options.into_iter().filter(|(_, is_on)| *is_on).map(|(name, _)| name).collect();
        // Only an affine model matrix carries normals by its upper left corner.
        let is_flat = matches!(defines[..], [] | ["CUT"])
            && !mesh.has_gradients
            && mesh.count() <= MOST_FACETED
            && item.world_from_mesh.row(3) == DVec4::W;
        let (kind, form) = if is_flat { (Kind::Flat, Form::Faceted) } else { (Kind::Solid, Form::Indexed) };

        let program = self.resources.program(gl, kind, defines)?;
        set_object(gl, program, pass, item, part);
        set_light(gl, program, pass);
        if !is_flat {
            set_effects(gl, program, pass, self.packs_depth);
        }
        state.apply(gl);
        let vertices = self.resources.vertices(gl, mesh, form)?;
        // The colour of a mesh that has none.
        unsafe { gl.vertex_attrib_3_f32(1, 1.0, 1.0, 1.0) };
        vertices.draw_some(gl, 3 * triangles.start..3 * triangles.end);
        Ok(())
    }
}

fn set_object(gl: &glow::Context, program: &Program, pass: &Pass, item: &Item, part: Part) {
    // Multiplied here, in double precision, so that large offsets cancel before they are rounded.
    let volume_from_model = pass.cut.map_or(EVERYWHERE, |cut| cut.opengl_from_world * item.world_from_mesh);
    program.set_matrix(gl, "clip_from_model", pass.clip_from_world * item.world_from_mesh);
    program.set_matrix(gl, "world_from_model", item.world_from_mesh);
    program.set_matrix(gl, "volume_from_model", volume_from_model);
    program.set_normal_matrix(gl, "world_normal_from_model", item.world_from_mesh);

    let (opacity, drain) = match (part, pass.cut) {
        (Part::Ghost, Some(cut)) => (cut.ghost, GHOST_DRAIN),
        _ => (1.0, 0.0),
    };
    program.set(gl, "object_color", &unit(item.color, item.opacity * opacity));
    program.set(gl, "drain", &unit(GHOST_GREY, drain));
    program.set(gl, "keep_inside", &[f64::from(part == Part::Inside)]);
}

fn set_light(gl: &glow::Context, program: &Program, pass: &Pass) {
    let surface = &pass.surface;
    program.set(gl, "to_light", &surface.light.to_array());
    program.set(gl, "light_color", &unit(surface.light_color, 1.0)[..3]);
    program.set(gl, "ambient_and_direct", &[surface.ambient, (1.0 - surface.ambient) * DIRECT]);
    program.set(gl, "handedness", &[pass.handedness()]);
}

/// Gloss, front and back colours, depth cues, and depth as grey.
fn set_effects(gl: &glow::Context, program: &Program, pass: &Pass, packs_depth: bool) {
    let surface = &pass.surface;
    program.set(gl, "eye_in_world", &surface.eye.to_array());
    program.set(gl, "gloss", &[surface.gloss]);
    for (name, side) in [("front_color", 0), ("back_color", 1)] {
        program.set(gl, name, &surface.sides.map_or([0.0; 4], |sides| unit(sides[side], 1.0)));
    }
    let (fade_plane, fade_color) = surface.fade.map_or((DVec4::ZERO, [0; 3]), |fade| (fade.plane, fade.color));
    let (plane, grey) = match pass.paint {
        Paint::Distance(plane) => (plane, DVec3::Y),
        _ if pass.rules.range == DepthRange::Reversed => (fade_plane, DVec3::Z - DVec3::X),
        _ => (fade_plane, DVec3::X),
    };
    program.set(gl, "fade_plane", &plane.to_array());
    program.set(gl, "fade_color", &unit(fade_color, 1.0)[..3]);
    program.set(gl, "grey_from_depth", &grey.extend(f64::from(packs_depth)).to_array());
}
