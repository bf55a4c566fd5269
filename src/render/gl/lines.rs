//! The draw calls for thick lines and translucent panes.

use super::fills::draw_flat_triangles;
use super::job::{EVERYWHERE, Job, unit};
use super::program::Program;
use super::resources::{Form, Kind};
use super::state::State;
use super::vertices::Vertices;
use crate::figure::pass::{Item, Pass};
use crate::figure::{Drawing, Rect};
use crate::render::DASH;
use glam::{DMat4, DVec2, DVec3};
use glow::HasContext;

/// Kept just inside near and far, which the point has been clipped to already.
fn to_ndc(drawing: &Drawing, point: DVec3) -> [f64; 3] {
    Rect::sized(drawing.size)
        .normalise(point.truncate())
        .extend((2.0 * point.z - 1.0).clamp(-0.99999, 0.99999))
        .to_array()
}

impl Job<'_> {
    pub(super) fn edges(&mut self, pass: &Pass, item: &Item, viewport: [f64; 2]) -> Result<(), String> {
        let gl = self.gl;
        let style = pass.edge_style();
        let count = pass.edges(item).len();
        let Some(color) = item.edge_color.filter(|_| count > 0) else { return Ok(()) };
        let dash = if style.dashed { DASH } else { 0.0 };
        for (hidden, width, dash) in
            [(true, style.hidden_width, dash), (false, style.width, 0.0)].into_iter().filter(|part| part.1 > 0.0)
        {
            let Some(edges) = self.portion.take_edges(count) else { continue };
            let program = self.line_program(pass.clip_from_world * item.world_from_mesh, viewport, hidden)?;
            if let Some(cut) = pass.cut {
                program.set_matrix(gl, "volume_from_model", cut.opengl_from_world * item.world_from_mesh);
                program.set(gl, "ghost", &[cut.ghost]);
            }
            if let Some(fade) = pass.surface.fade {
                program.set(gl, "fade_plane", &(item.world_from_mesh.transpose() * fade.plane).to_array());
                program.set(gl, "fade_color", &unit(fade.color, 1.0)[..3]);
            }
            let vertices = self.resources.vertices(gl, &item.mesh, Form::Edges)?;
            unsafe {
                gl.vertex_attrib_4_f32_slice(2, &unit(color, item.opacity.sqrt()).map(|part| part as f32));
                gl.vertex_attrib_3_f32(
                    3,
                    (width * self.scale.y) as f32,
                    (dash * self.scale.y) as f32,
                    style.hidden as f32,
                );
            }
            vertices.draw_some(gl, 6 * edges.start..6 * edges.end);
        }
        Ok(())
    }

    /// Ready to draw the `hidden` or the visible parts of lines, with no cut and no fade.
    fn line_program(&mut self, clip_from_model: DMat4, viewport: [f64; 2], hidden: bool) -> Result<&Program, String> {
        let gl = self.gl;
        State { depth_test: if hidden { glow::GREATER } else { glow::LEQUAL }, ..State::TRANSLUCENT }.apply(gl);
        let program = self.resources.program(gl, Kind::Line, Vec::new())?;
        program.set_matrix(gl, "clip_from_model", clip_from_model);
        program.set_matrix(gl, "volume_from_model", EVERYWHERE);
        program.set(gl, "fade_plane", &[0.0; 4]);
        program.set(gl, "viewport_size", &viewport);
        program.set(gl, "hidden", &[f64::from(hidden)]);
        Ok(program)
    }

    pub(super) fn panes(&mut self, drawing: &Drawing) -> Result<(), String> {
        let mut values = Vec::new();
        for pane in &drawing.panes {
            for corner in pane.corners[1..].windows(2).flat_map(|pair| [pane.corners[0], pair[0], pair[1]]) {
                values.extend(
                    to_ndc(drawing, corner).into_iter().chain(unit(pane.color, pane.opacity)).map(|value| value as f32),
                );
            }
        }
        if !values.is_empty() {
            State::TRANSLUCENT.apply(self.gl);
            draw_flat_triangles(self.resources, self.gl, &values)?;
        }
        Ok(())
    }

    pub(super) fn lines(&mut self, drawing: &Drawing, size: DVec2) -> Result<(), String> {
        if drawing.lines.is_empty() {
            return Ok(());
        }
        let mut values = Vec::new();
        for line in &drawing.lines {
            let stroke = line.stroke;
            let style =
                [stroke.width * self.scale.y, if stroke.dashed { DASH * self.scale.y } else { 0.0 }, stroke.hidden];
            let ends = line.ends.into_iter().flat_map(|end| to_ndc(drawing, end));
            let vertex: Vec<f32> =
                ends.chain(unit(stroke.color, stroke.opacity)).chain(style).map(|value| value as f32).collect();
            values.extend(vertex.repeat(6));
        }
        let vertices = Vertices::new(self.gl, 6 * drawing.lines.len())?.floats(self.gl, 0, &[3, 3, 4, 3], &values)?;
        let gl = self.gl;
        let drawn = [true, false].into_iter().try_for_each(|hidden| {
            self.line_program(DMat4::IDENTITY, size.to_array(), hidden).map(|_| vertices.draw(gl))
        });
        vertices.destroy(gl);
        drawn
    }
}
