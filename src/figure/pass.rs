//! The solid objects of a figure, with all that a renderer needs to draw them.

use super::palette::{Palette, mix};
use super::{Line, Look, Rect, Stroke};
use crate::scene::mesh::Mesh;
use crate::scene::object::Object;
use crate::scene::settings::{Cue, Method, Shading, Style};
use crate::scene::{Rgb, Scene};
use crate::viewing::clipping::{boundary_coordinates, clip_segment, cut_polygon, outcode};
use crate::viewing::depth::DepthFormat;
use crate::viewing::matrix::divide;
use crate::viewing::raster::Cull;
use crate::viewing::visibility::{depth_order, faces_front};
use crate::viewing::{DepthRange, Pipeline};
use glam::{DMat4, DVec3, DVec4, Vec3};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// Its index among the scene's objects.
    pub object: usize,
    pub mesh: Arc<Mesh>,
    pub world_from_model: DMat4,
    /// Multiplies the mesh's own colours.
    pub color: Rgb,
    pub opacity: f64,
    /// The colour of its edges, if they are drawn.
    pub edge_color: Option<Rgb>,
}

/// Removes what lies outside a view volume, or leaves a ghost of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    pub opengl_from_world: DMat4,
    /// The ghost's opacity.
    pub ghost: f64,
}

/// A colour that takes over with distance: by nothing where `plane` is 0, and fully where it is 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fade {
    pub plane: DVec4,
    pub color: Rgb,
}

/// How a surface gets its colour. All of it is in world space, so an object looks the same in every view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Surface {
    pub light: DVec3,
    pub light_color: Rgb,
    /// At 1 there is no shading.
    pub ambient: f64,
    pub gloss: f64,
    /// The camera's centre of projection.
    pub eye: DVec4,
    pub fade: Option<Fade>,
    /// Replaces the colour of the faces that are turned towards the eye, and of those turned away.
    pub sides: Option<[Rgb; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paint {
    Color,
    /// The stored depth, as grey.
    Depth,
    /// The value of a plane in world space, as grey.
    Distance(DVec4),
}

/// How fragments compete for a pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rules {
    pub depth_test: bool,
    pub cull: Cull,
    pub range: DepthRange,
    pub format: DepthFormat,
    /// Draws the farthest triangle first.
    pub sorted: bool,
    /// Divides each corner by w, and clips only to the sides afterwards.
    pub divide_first: bool,
    /// The camera of an earlier frame, whose depths are still in the buffer.
    pub stale: Option<DMat4>,
    /// Rounding decides this picture, so the GPU's own would not be the one asked for.
    pub exact: bool,
}

impl Rules {
    pub const USUAL: Self = Self {
        depth_test: true,
        cull: Cull::Nothing,
        range: DepthRange::OpenGl,
        format: DepthFormat::Bits(24),
        sorted: false,
        divide_first: false,
        stale: None,
        exact: false,
    };

    /// The rules that the scene asks of its image.
    pub fn of(scene: &Scene) -> Self {
        let (display, method) = (&scene.display, scene.display.method);
        Self {
            depth_test: method == Method::ZBuffer,
            cull: if display.cull || method == Method::Culling { Cull::Back } else { Cull::Nothing },
            range: scene.depth,
            format: display.depth_format(),
            sorted: method == Method::DepthOrder,
            ..Self::USUAL
        }
    }

    /// Whether OpenGL cannot follow these rules, so that our own rasteriser must.
    pub fn need_cpu(&self) -> bool {
        self.format != Self::USUAL.format || self.sorted || self.divide_first || self.stale.is_some() || self.exact
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pass {
    /// The viewport.
    pub frame: Rect,
    /// Fills the frame first.
    pub background: Option<Rgb>,
    /// The homogeneous result goes to the clipper undivided, so geometry behind the eye does no harm.
    pub clip_from_world: DMat4,
    pub items: Vec<Item>,
    pub cut: Option<Cut>,
    pub surface: Surface,
    pub paint: Paint,
    pub style: Style,
    pub edge_width: f64,
    pub rules: Rules,
}

/// One triangle of a pass.
#[derive(Clone, Copy, Debug)]
pub struct Facet {
    pub item: usize,
    pub index: usize,
    pub world: [DVec4; 3],
    pub clip: [DVec4; 3],
}

/// How a pass draws the edges of its meshes.
pub struct EdgeStyle {
    pub width: f64,
    /// The opacity of hidden edges.
    pub hidden: f64,
    pub hidden_width: f64,
    pub dashed: bool,
}

impl Pass {
    /// The scene's objects as lit solids.
    pub fn of(scene: &Scene, pipeline: &Pipeline, look: &Look, clip_from_world: DMat4) -> Self {
        let (display, palette) = (&scene.display, look.palette);
        let item = |(index, object): (usize, &Object)| {
            let plain = if object.is_floor() { palette.floor } else { palette.clay };
            let color = object.color.unwrap_or(if object.is_painted() { [255; 3] } else { plain });
            let edge_color = (display.edges && !object.is_floor())
                .then(|| mix(color, [20, 24, 36], if object.is_painted() { 0.75 } else { 0.5 }));
            Item {
                object: index,
                mesh: object.mesh().clone(),
                world_from_model: object.world_from_model(),
                color,
                opacity: 1.0,
                edge_color,
            }
        };
        let is_lit = display.shading == Shading::Lit;
        let surface = Surface {
            light: display.light(),
            light_color: display.light_color.unwrap_or([255; 3]),
            ambient: if is_lit { display.ambient } else { 1.0 },
            gloss: if is_lit { display.gloss } else { 0.0 },
            eye: pipeline.centre_of_projection().unwrap_or(DVec4::Z),
            fade: None,
            sides: scene.overlays.sides.then_some(palette.sides),
        };
        Self {
            frame: Rect::sized(look.size),
            background: None,
            clip_from_world,
            items: scene.objects.iter().enumerate().map(item).collect(),
            cut: None,
            surface,
            paint: Paint::Color,
            style: Style::Solid,
            edge_width: look.weight,
            rules: Rules::USUAL,
        }
    }

    /// Draws edges in place of surfaces, in one of the styles for hidden lines.
    pub(super) fn draw_as_lines(&mut self, style: Style, palette: &Palette) {
        self.style = style;
        if style != Style::Solid {
            for item in self.items.iter_mut() {
                item.edge_color = Some(mix(item.color, palette.text, if item.color == [255; 3] { 1.0 } else { 0.6 }));
            }
        }
    }

    /// Applies the scene's depth cue, over the distances at which there is something to see.
    pub(super) fn add_cue(&mut self, scene: &Scene, pipeline: &Pipeline, background: Rgb) {
        let ahead = -pipeline.view_from_world.row(2);
        let distances =
            scene.objects.iter().flat_map(|object| object.corners()).map(|corner| ahead.dot(corner.extend(1.0)));
        let (nearest, farthest) = distances.fold((f64::MAX, f64::MIN), |(low, high), d| (low.min(d), high.max(d)));
        let (near, far) = scene.volume().map_or((nearest, farthest), |volume| {
            (volume.bounds().near.max(nearest), volume.bounds().far.min(farthest))
        });
        let color = match scene.display.cue {
            Cue::None => return,
            // On paper a line is dimmed by thinning its ink, not by blackening it.
            Cue::Brightness if self.style == Style::Solid => [0; 3],
            Cue::Brightness | Cue::Haze => background,
        };
        self.surface.fade =
            (far > near).then(|| Fade { plane: (ahead - DVec4::W * near) * 0.88 / (far - near), color });
    }

    pub fn edge_style(&self) -> EdgeStyle {
        let (width, hidden, hidden_width, dashed) = match self.style {
            Style::Solid => (1.0, 0.0, 0.0, false),
            Style::Wireframe => (1.8, 1.0, 1.8, false),
            Style::Highlighted => (2.8, 0.45, 1.0, false),
            Style::Dashed => (1.8, 0.8, 1.2, true),
            Style::Removed => (1.8, 0.0, 0.0, false),
        };
        EdgeStyle { width: width * self.edge_width, hidden, hidden_width: hidden_width * self.edge_width, dashed }
    }

    /// The edges of an item that this pass draws.
    pub fn edges<'a>(&self, item: &'a Item) -> &'a [[Vec3; 2]] {
        match self.style {
            _ if item.edge_color.is_none() || self.paint != Paint::Color => &[],
            // Without a depth test, edges would show through the faces that cover them.
            Style::Solid if !self.rules.depth_test => &[],
            Style::Solid => item.mesh.outline(),
            _ => &item.mesh.edges().ends,
        }
    }

    /// Whether some of an item may be inside the cut, and whether some may be outside.
    pub fn sides_of_cut(&self, item: &Item) -> (bool, bool) {
        let Some(cut) = self.cut else { return (true, false) };
        let codes = item
            .mesh
            .corners()
            .map(|corner| outcode(cut.opengl_from_world * (item.world_from_model * corner.extend(1.0))));
        (codes.iter().fold(63, |shared, code| shared & code) == 0, codes.iter().any(|code| *code != 0))
    }

    /// −1 if the pass shows the world's mirror image.
    pub fn handedness(&self) -> f64 {
        if self.clip_from_world.determinant() > 0.0 { -1.0 } else { 1.0 }
    }

    pub fn facet(&self, item: usize, index: usize) -> Facet {
        let world =
            self.items[item].mesh.triangle(index).map(|corner| self.items[item].world_from_model * corner.extend(1.0));
        Facet { item, index, world, clip: world.map(|corner| self.clip_from_world * corner) }
    }

    /// Every triangle, in the order of drawing.
    pub fn facets(&self) -> Box<dyn Iterator<Item = Facet> + '_> {
        let given = (0..self.items.len())
            .flat_map(move |item| (0..self.items[item].mesh.count()).map(move |index| self.facet(item, index)));
        if !self.rules.sorted && self.items.iter().all(|item| item.opacity >= 1.0) {
            return Box::new(given);
        }
        let (names, corners): (Vec<_>, Vec<_>) = given.map(|facet| ((facet.item, facet.index), facet.clip)).unzip();
        Box::new(depth_order(&corners).into_iter().map(move |i| self.facet(names[i].0, names[i].1)))
    }

    /// The colour of a triangle at a point in world space, or at its middle. `assets/shaders/solid.frag` does the same.
    pub fn shade(&self, facet: &Facet, point: Option<DVec3>) -> Rgb {
        let (item, surface) = (&self.items[facet.item], &self.surface);
        let unit = |color: Rgb| DVec3::from_array(color.map(f64::from)) / 255.0;
        let [a, b, c] = facet.world.map(|corner| divide(corner).unwrap_or_default());
        let point = point.unwrap_or((a + b + c) / 3.0);
        let outward = (b - a).cross(c - a).normalize_or_zero();
        let normal = outward * self.handedness() * if faces_front(facet.clip) { 1.0 } else { -1.0 };
        let to_eye = (surface.eye.truncate() - point * surface.eye.w).normalize_or_zero();

        let triangles = &item.mesh.triangles;
        let own = triangles.indices[facet.index]
            .map(|corner| triangles.colors.get(corner as usize).map_or(DVec3::ONE, |&color| unit(color)));
        let base = match surface.sides {
            Some(sides) => unit(sides[usize::from(outward.dot(to_eye) < 0.0)]),
            None => unit(item.color) * own.iter().sum::<DVec3>() / 3.0,
        };
        let direct = unit(surface.light_color) * (1.0 - surface.ambient) * DIRECT * normal.dot(surface.light).max(0.0);
        let highlight =
            normal.dot((surface.light + to_eye).normalize_or_zero()).max(0.0).powf(8.0 + 72.0 * surface.gloss);
        let color =
            (base * (direct + surface.ambient) + unit(surface.light_color) * surface.gloss * highlight).min(DVec3::ONE);
        self.faded((color * 255.0).round().to_array().map(|part| part as u8), point)
    }

    /// The part of a triangle that is inside the cut, and the convex pieces that are outside, in world space.
    pub fn cut_facet(&self, facet: &Facet) -> (Vec<DVec4>, Vec<Vec<DVec4>>) {
        let (mut inside, mut outside) = (facet.world.to_vec(), Vec::new());
        for (cut, plane) in self.cut.into_iter().flat_map(|cut| (0..6).map(move |plane| (cut, plane))) {
            let distance = |corner: &DVec4| boundary_coordinates(cut.opengl_from_world * *corner)[plane];
            if inside.iter().any(|corner| distance(corner) < 0.0) {
                outside.push(cut_polygon(&inside, |corner| -distance(corner), DVec4::lerp));
                inside = cut_polygon(&inside, distance, DVec4::lerp);
            }
        }
        (inside, outside)
    }

    /// The edges as projected lines, for renderers with no vertex shader. Each comes with whether it is to be drawn
    /// where it is hidden, or where it is visible.
    pub fn edge_lines(&self) -> impl Iterator<Item = (Line, bool)> + '_ {
        let edges = self.items.iter().flat_map(|item| self.edges(item).iter().map(move |ends| (item, ends)));
        edges
            .flat_map(move |(item, ends)| {
                let [a, b] = ends.map(|end| item.world_from_model * end.as_dvec3().extend(1.0));
                let ghost = self.cut.map_or(0.0, |cut| cut.ghost);
                let inside = self.cut.map_or(Some([0.0, 1.0]), |cut| {
                    clip_segment(cut.opengl_from_world * a, cut.opengl_from_world * b).visible
                });
                let [t_in, t_out] = inside.unwrap_or([1.0, 1.0]);
                let parts = [(0.0, t_in, ghost), (t_in, t_out, 1.0), (t_out, 1.0, ghost)]
                    .into_iter()
                    .filter(|(from, to, opacity)| to > from && *opacity > 0.0);
                parts
                    .filter_map(move |(from, to, opacity)| {
                        self.edge_line(item, [a.lerp(b, from), a.lerp(b, to)], opacity)
                    })
                    .flatten()
            })
            .filter(|(line, _)| line.stroke.width > 0.0)
    }

    fn edge_line(&self, item: &Item, world: [DVec4; 2], opacity: f64) -> Option<[(Line, bool); 2]> {
        let [a, b] = world.map(|end| self.clip_from_world * end);
        let [start, end] = clip_segment(a, b).visible?.map(|t| divide(a.lerp(b, t)).map(|ndc| self.frame.place(ndc)));
        let (ends, style) = ([start?, end?], self.edge_style());
        let color = self.faded(item.edge_color?, divide(world[0] + world[1])?);
        let stroke = Stroke {
            color,
            opacity: opacity * item.opacity.sqrt(),
            width: style.width,
            dashed: false,
            hidden: style.hidden,
        };
        Some([
            (Line { ends, stroke: Stroke { width: style.hidden_width, dashed: style.dashed, ..stroke } }, true),
            (Line { ends, stroke }, false),
        ])
    }

    fn faded(&self, color: Rgb, point: DVec3) -> Rgb {
        self.surface
            .fade
            .map_or(color, |fade| mix(color, fade.color, fade.plane.dot(point.extend(1.0)).clamp(0.0, 1.0)))
    }
}

/// Brightens direct light, so that a face lit at a slant, as a floor usually is, still shows its full colour.
pub const DIRECT: f64 = 1.2;

/// How far a ghost's colour is drained towards grey, and that grey.
pub const GHOST_DRAIN: f64 = 0.6;
pub const GHOST_GREY: Rgb = [140, 146, 160];
