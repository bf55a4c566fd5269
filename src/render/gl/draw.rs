//! The draw calls for one drawing: solids, their ghosts and edges, then panes, then lines.

use super::Quality;
use super::objects::{Framebuffer, Program, State, Vertices};
use crate::figure::pass::{DIRECT, GHOST_DRAIN, GHOST_GREY, Item, Paint, Pass};
use crate::figure::{Drawing, Rect};
use crate::render::{DASH, cpu};
use crate::scene::Rgb;
use crate::scene::mesh::Mesh;
use crate::scene::settings::Style;
use crate::viewing::DepthRange;
use crate::viewing::raster::Cull;
use glam::{DMat4, DVec2, DVec3, DVec4, Vec3};
use glow::HasContext;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::{Arc, Weak};

type Shader = [&'static str; 2];

macro_rules! shader {
    ($name:literal) => {
        [
            include_str!(concat!("../../../assets/shaders/", $name, ".vert")),
            include_str!(concat!("../../../assets/shaders/", $name, ".frag")),
        ]
    };
}

const SHADERS: [Shader; 3] = [shader!("solid"), shader!("line"), shader!("pane")];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Solid,
    Line,
    Pane,
}

/// Our rasteriser draws at most this many pixels for one view, as a draft and in full.
const MOST_CPU_PIXELS: [f64; 2] = [60_000.0, 400_000.0];

/// A volume that holds every point.
const EVERYWHERE: DMat4 = DMat4::from_cols(DVec4::ZERO, DVec4::ZERO, DVec4::ZERO, DVec4::W);

#[derive(Default)]
pub struct Resources {
    programs: HashMap<(Kind, Vec<&'static str>), Program>,
    /// By the mesh's id, and whether these are its edges. An entry goes when its mesh does.
    meshes: HashMap<(u64, bool), (Weak<Mesh>, Vertices)>,
}

fn unit([r, g, b]: Rgb, alpha: f64) -> [f64; 4] {
    [f64::from(r) / 255.0, f64::from(g) / 255.0, f64::from(b) / 255.0, alpha]
}

fn flat(vectors: impl Iterator<Item = Vec3>) -> Vec<f32> {
    vectors.flat_map(|vector| vector.to_array()).collect()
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
struct Job<'a> {
    gl: &'a glow::Context,
    resources: &'a mut Resources,
    /// Pixels a point.
    scale: DVec2,
    packs_depth: bool,
    has_lines: bool,
}

impl Resources {
    pub fn draw(
        &mut self,
        gl: &glow::Context,
        target: &Framebuffer,
        drawing: &Drawing,
        quality: Quality,
        packs_depth: bool,
    ) -> Result<(), String> {
        for (_, (_, vertices)) in self.meshes.extract_if(|_, (mesh, _)| mesh.strong_count() == 0) {
            vertices.destroy(gl);
        }
        let size = DVec2::new(target.size[0].into(), target.size[1].into());
        let mut job =
            Job { gl, resources: self, scale: size / drawing.size, packs_depth, has_lines: !drawing.lines.is_empty() };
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

    fn program(&mut self, gl: &glow::Context, kind: Kind, defines: Vec<&'static str>) -> Result<&Program, String> {
        let program = match self.programs.entry((kind, defines)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let program = Program::new(gl, SHADERS[kind as usize], &entry.key().1)?;
                entry.insert(program)
            }
        };
        program.bind(gl);
        Ok(program)
    }

    fn vertices(&mut self, gl: &glow::Context, mesh: &Arc<Mesh>, edges: bool) -> Result<&Vertices, String> {
        Ok(match self.meshes.entry((mesh.id, edges)) {
            Entry::Occupied(entry) => &entry.into_mut().1,
            Entry::Vacant(entry) => &entry.insert((Arc::downgrade(mesh), upload(gl, mesh, edges)?)).1,
        })
    }

    pub fn count(&self) -> usize {
        self.programs.len() + self.meshes.len()
    }

    pub fn destroy(self, gl: &glow::Context) {
        for program in self.programs.into_values() {
            program.destroy(gl);
        }
        for (_, vertices) in self.meshes.into_values() {
            vertices.destroy(gl);
        }
    }
}

fn upload(gl: &glow::Context, mesh: &Mesh, edges: bool) -> Result<Vertices, String> {
    if edges {
        let ends = &mesh.edges().ends;
        return Vertices::new(gl, 6 * ends.len())?.floats(
            gl,
            0,
            &[3, 3],
            &flat(ends.iter().flat_map(|ends| [*ends; 6]).flatten()),
        );
    }
    let triangles = &mesh.triangles;
    let mut vertices = Vertices::new(gl, 0)?.floats(gl, 0, &[3], &flat(triangles.positions.iter().copied()))?;
    if !triangles.colors.is_empty() {
        vertices = vertices.floats(
            gl,
            1,
            &[3],
            &flat(triangles.colors.iter().map(|color| Vec3::from_array(color.map(f32::from)) / 255.0)),
        )?;
    }
    if !triangles.normals.is_empty() {
        vertices = vertices.floats(gl, 2, &[3], &flat(triangles.normals.iter().copied()))?;
    }
    vertices.indices(gl, &triangles.indices)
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

    fn edges(&mut self, pass: &Pass, item: &Item, viewport: [f64; 2]) -> Result<(), String> {
        let gl = self.gl;
        let style = pass.edge_style();
        let count = pass.edges(item).len();
        let Some(color) = item.edge_color.filter(|_| count > 0) else { return Ok(()) };
        let dash = if style.dashed { DASH } else { 0.0 };
        for (hidden, width, dash) in
            [(true, style.hidden_width, dash), (false, style.width, 0.0)].into_iter().filter(|part| part.1 > 0.0)
        {
            let program = self.line_program(pass.clip_from_world * item.world_from_model, viewport, hidden)?;
            if let Some(cut) = pass.cut {
                program.set_matrix(gl, "volume_from_model", cut.opengl_from_world * item.world_from_model);
                program.set(gl, "ghost", &[cut.ghost]);
            }
            if let Some(fade) = pass.surface.fade {
                program.set(gl, "fade_plane", &(item.world_from_model.transpose() * fade.plane).to_array());
                program.set(gl, "fade_color", &unit(fade.color, 1.0)[..3]);
            }
            let vertices = self.resources.vertices(gl, &item.mesh, true)?;
            unsafe {
                gl.vertex_attrib_4_f32_slice(2, &unit(color, item.opacity.sqrt()).map(|part| part as f32));
                gl.vertex_attrib_3_f32(
                    3,
                    (width * self.scale.y) as f32,
                    (dash * self.scale.y) as f32,
                    style.hidden as f32,
                );
            }
            vertices.draw(gl, 6 * count);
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

    fn panes(&mut self, drawing: &Drawing) -> Result<(), String> {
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
            self.resources.program(self.gl, Kind::Pane, Vec::new())?;
            let vertices = Vertices::new(self.gl, values.len() / 7)?.floats(self.gl, 0, &[3, 4], &values)?;
            vertices.draw(self.gl, usize::MAX);
            vertices.destroy(self.gl);
        }
        Ok(())
    }

    fn lines(&mut self, drawing: &Drawing, size: DVec2) -> Result<(), String> {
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
            self.line_program(DMat4::IDENTITY, size.to_array(), hidden).map(|_| vertices.draw(gl, usize::MAX))
        });
        vertices.destroy(gl);
        drawn
    }
}

/// Kept just inside near and far, which the point has been clipped to already.
fn to_ndc(drawing: &Drawing, point: DVec3) -> [f64; 3] {
    Rect::sized(drawing.size)
        .normalise(point.truncate())
        .extend((2.0 * point.z - 1.0).clamp(-0.99999, 0.99999))
        .to_array()
}
