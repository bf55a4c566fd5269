//! Normals, the picked face, and the light.

use super::overlay::{Overlay, Space, image_has_marks};
use crate::figure::Stroke;
use crate::figure::handles::Handle;
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::mesh::bounding_box;
use crate::scene::Scene;
use crate::scene::presentation::Panel;
use crate::viewing::raster::Plane;
use crate::viewing::visibility::FaceTests;
use glam::{DMat4, DVec3};

const MOST_NORMALS: usize = 150;

/// Normals, and the picked face.
pub struct Faces;

impl Overlay for Faces {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        draw(&mut space.world_pen(pen), subject, true);
    }

    fn in_image(&self, pen: &mut Pen, subject: Subject, _: DMat4) {
        if image_has_marks(subject) {
            draw(pen, subject, false);
        }
    }
}

/// The direction of the light, with its handle.
pub struct Light;

impl Overlay for Light {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        if space.staged.is_world {
            light(pen, subject);
        }
    }

    fn extent_near_objects(&self, scene: &Scene) -> Vec<DVec3> {
        Vec::from_iter(Handle::Light.position(scene).filter(|_| scene.content.overlays.light))
    }
}

fn draw(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, in_space: bool) {
    let Some(object) = scene.chosen_object() else { return };
    let length = bounding_box(object.corners()).map_or(1.0, |(min, max)| (min.distance(max) / 3.0).min(1.0));
    if scene.content.overlays.normals && in_space {
        let count = object.mesh().count();
        let triangles =
            (0..count).step_by(count.div_ceil(MOST_NORMALS).max(1)).filter_map(|index| object.triangle(index));
        let faces: Vec<(DVec3, DVec3)> = triangles
            .map(|corners| (Plane::through(corners).normal.normalize_or_zero(), corners.iter().sum::<DVec3>() / 3.0))
            .collect();
        // The triangles of one flat face share one arrow.
        for face in faces.chunk_by(|a, b| a.0.abs_diff_eq(b.0, 1e-6)) {
            let middle = face.iter().map(|(_, middle)| *middle).sum::<DVec3>() / face.len() as f64;
            pen.arrow(
                middle,
                middle + face[0].0 * length * if count > 60 { 0.3 } else { 0.7 },
                Stroke::new(look.palette.guide, 1.5),
            );
        }
    }
    let Some(corners) = scene.chosen_face().filter(|_| scene.shows(Panel::Surfaces)) else { return };
    let color = look.palette.selection;
    pen.outline(&corners, Stroke { hidden: 0.7, ..Stroke::new(color, 2.6) });
    let middle = corners.iter().sum::<DVec3>() / 3.0;
    match FaceTests::of(corners, pipeline) {
        Some(tests) if in_space => {
            pen.arrow(middle, middle + tests.plane.normal * length, Stroke::new(color, 2.6).on_top());
            pen.label(middle + tests.plane.normal * length, "N", color);
            let start = pipeline
                .centre_of_projection()
                .filter(|eye| eye.w > 0.0)
                .map_or(middle - tests.sight * 3.0 * length, |eye| eye.truncate());
            pen.arrow(start, middle, Stroke { hidden: 0.6, ..Stroke::new(look.palette.eye, 1.6) });
            pen.label(start.lerp(middle, 0.7), "V", look.palette.eye);
        }
        _ if !in_space => {
            for (corner, name) in corners.into_iter().zip(["1", "2", "3"]) {
                pen.label(corner, name, color);
            }
        }
        _ => {}
    }
}

fn light(pen: &mut Pen, Subject { scene, look, .. }: Subject) {
    let Some(light) = Handle::Light.position(scene).filter(|_| scene.content.overlays.light) else { return };
    pen.arrow(light, light.lerp(scene.subject().0, 0.4), Stroke::new(look.palette.guide, 2.4).on_top());
    pen.large_dot(light, look.palette.guide, Some(Handle::Light));
    pen.label(light, "light", look.palette.guide);
}
