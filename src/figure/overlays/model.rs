//! What the model matrix does to the chosen object: its own axes, and where each factor leaves it.

use super::overlay::{Overlay, Space};
use crate::figure::look::Subject;
use crate::figure::pass::Pass;
use crate::figure::pen::Pen;
use crate::figure::shapes::Stroke;
use crate::figure::staged::Staged;
use crate::scene::Scene;
use crate::scene::object::Object;
use glam::{DMat4, DVec3};

/// The frame that the chosen object was modelled in.
pub struct ObjectAxes;

impl Overlay for ObjectAxes {
    fn in_space(&self, pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space) {
        if !scene.content.overlays.object_axes || scene.chosen_object().is_none() {
            return;
        }
        let (model, color) = (space.staged.moment.world_from_model, look.palette.guide);
        for (name, axis) in ["x′", "y′", "z′"].into_iter().zip(DVec3::AXES) {
            let tip = model * axis.extend(1.0);
            pen.arrow(model.w_axis, tip, Stroke::new(color, 2.2).on_top());
            pen.label(tip, name, color);
        }
    }
}

/// Ghosts of the chosen object on its way through its model matrix.
pub struct Factors;

/// The name of each place where the object is before it arrives, and the product that puts it there.
fn stations(scene: &Scene) -> Vec<(String, DMat4)> {
    let Some(object) = scene.chosen_object().filter(|_| scene.content.overlays.factors) else { return Vec::new() };
    // While the object glides to a new order, its own matrix is what carries it.
    let mut product = Object { rows: DMat4::IDENTITY, ..object.clone() }.preparation();
    let mut stations = vec![("start".to_owned(), product)];
    for (letter, factor) in object.factors().into_iter().rev().filter(|(_, factor)| *factor != DMat4::IDENTITY) {
        product = factor * product;
        stations.push((format!("after {letter}"), product));
    }
    stations.pop();
    stations
}

fn corners(scene: &Scene, product: DMat4) -> Vec<DVec3> {
    let Some(mesh) = scene.chosen_object().map(Object::mesh) else { return Vec::new() };
    mesh.corners().map(|corner| product.transform_point3(mesh.origin + corner)).into()
}

impl Overlay for Factors {
    fn in_space(&self, pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space) {
        for (name, product) in stations(scene).into_iter().filter(|_| space.staged.is_world) {
            pen.label(corners(scene, product)[7], name, look.palette.muted);
        }
    }

    fn passes(
        &self,
        Subject { scene, pipeline, look, .. }: Subject,
        clip_from_world: DMat4,
        staged: &Staged,
    ) -> Vec<Pass> {
        let ghost = |(_, product): (String, DMat4)| {
            let mut pass = Pass::of(scene, pipeline, look, clip_from_world);
            pass.items.retain(|item| Some(item.object) == scene.object_index());
            for item in &mut pass.items {
                item.world_from_mesh = product * item.mesh.model_from_mesh();
                item.opacity = 0.22;
            }
            pass
        };
        stations(scene).into_iter().filter(|_| staged.is_world).map(ghost).collect()
    }

    fn extent_near_objects(&self, scene: &Scene) -> Vec<DVec3> {
        stations(scene).into_iter().flat_map(|(_, product)| corners(scene, product)).collect()
    }
}
