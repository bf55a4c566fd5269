//! Normals, the picked face, and the light.

use crate::figure::handles::Handle;
use crate::figure::pen::Pen;
use crate::figure::{Stroke, Subject};
use crate::scene::mesh::bounding_box;
use crate::scene::settings::Tab;
use crate::viewing::raster::Plane;
use crate::viewing::visibility::FaceTests;
use glam::DVec3;

const MOST_NORMALS: usize = 150;

pub(super) fn draw(pen: &mut Pen, Subject { scene, pipeline, look }: Subject, in_space: bool) {
    let Some(object) = scene.chosen_object() else { return };
    let length = bounding_box(object.corners()).map_or(1.0, |(min, max)| (min.distance(max) / 3.0).min(1.0));
    if scene.overlays.normals && in_space {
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
    let Some(corners) = scene.chosen_face().filter(|_| scene.show.tab == Tab::Surfaces) else { return };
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

pub(super) fn light(pen: &mut Pen, Subject { scene, look, .. }: Subject) {
    let Some(light) = Handle::Light.position(scene).filter(|_| scene.overlays.light) else { return };
    pen.arrow(light, light.lerp(scene.subject().0, 0.4), Stroke::new(look.palette.guide, 2.4).on_top());
    pen.knob(light, look.palette.guide, Some(Handle::Light));
    pen.label(light, "light", look.palette.guide);
}
