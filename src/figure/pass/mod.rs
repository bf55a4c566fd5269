//! The solid objects of a figure, with all that a renderer needs to draw them.

mod edges;
mod rules;
mod shading;

pub use rules::Rules;
pub use shading::{DIRECT, Fade, GHOST_DRAIN, GHOST_GREY, Surface};

use super::palette::mix;
use super::{Look, Rect};
use crate::mesh::{Mesh, Rgb};
use crate::scene::Scene;
use crate::scene::display::{Shading, Style};
use crate::scene::object::Object;
use crate::viewing::Pipeline;
use crate::viewing::clipping::{boundary_coordinates, cut_polygon, outcode};
use crate::viewing::visibility::depth_order;
use glam::{DMat4, DVec4};
use std::sync::Arc;

/// One mesh of a pass, with its place and colour.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// Its index among the scene's objects.
    pub object: usize,
    pub mesh: Arc<Mesh>,
    pub world_from_mesh: DMat4,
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

/// What a pass writes as its colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paint {
    Color,
    /// The stored depth, as grey.
    Depth,
    /// The value of a plane in world space, as grey.
    Distance(DVec4),
}

/// Meshes that are drawn with one matrix and one set of rules, by either renderer.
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

impl Pass {
    /// The scene's objects as lit solids.
    pub fn of(scene: &Scene, pipeline: &Pipeline, look: &Look, clip_from_world: DMat4) -> Self {
        let (display, palette) = (&scene.content.display, look.palette);
        let item = |(index, object): (usize, &Object)| {
            let plain = if object.is_floor() { palette.floor } else { palette.clay };
            let color = object.color.unwrap_or(if object.is_painted() { [255; 3] } else { plain });
            let edge_color = (display.edges && !object.is_floor())
                .then(|| mix(color, [20, 24, 36], if object.is_painted() { 0.75 } else { 0.5 }));
            Item {
                object: index,
                mesh: object.mesh().clone(),
                world_from_mesh: object.world_from_mesh(),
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
            sides: scene.content.overlays.sides.then_some(palette.sides),
        };
        Self {
            frame: Rect::sized(look.size),
            background: None,
            clip_from_world,
            items: scene.content.objects.iter().enumerate().map(item).collect(),
            cut: None,
            surface,
            paint: Paint::Color,
            style: Style::Solid,
            edge_width: look.weight,
            rules: Rules::USUAL,
        }
    }

    /// Whether some of an item may be inside the cut, and whether some may be outside.
    pub fn sides_of_cut(&self, item: &Item) -> (bool, bool) {
        let Some(cut) = self.cut else { return (true, false) };
        let codes = item
            .mesh
            .corners()
            .map(|corner| outcode(cut.opengl_from_world * (item.world_from_mesh * corner.extend(1.0))));
        // The planes that every corner is outside of, and those that any is.
        let (mut every, mut any) = (codes[0], 0);
        for code in codes {
            every &= code;
            any |= code;
        }
        (every == 0, any != 0)
    }

    pub fn facet(&self, item: usize, index: usize) -> Facet {
        let world =
            self.items[item].mesh.triangle(index).map(|corner| self.items[item].world_from_mesh * corner.extend(1.0));
        Facet { item, index, world, clip: world.map(|corner| self.clip_from_world * corner) }
    }

    /// Whether its farthest triangle is drawn first, as the painter's method and blending need.
    pub fn is_sorted(&self) -> bool {
        self.rules.sorted || self.items.iter().any(|item| item.opacity < 1.0)
    }

    /// Every triangle, in the order of drawing.
    pub fn facets(&self) -> Box<dyn Iterator<Item = Facet> + '_> {
        let given = (0..self.items.len())
            .flat_map(move |item| (0..self.items[item].mesh.count()).map(move |index| self.facet(item, index)));
        if !self.is_sorted() {
            return Box::new(given);
        }
        let (names, corners): (Vec<_>, Vec<_>) = given.map(|facet| ((facet.item, facet.index), facet.clip)).unzip();
        Box::new(depth_order(&corners).into_iter().map(move |i| self.facet(names[i].0, names[i].1)))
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
}
