//! A matrix that someone has printed and pasted: its readings, and the scene that each describes.

mod printout;
mod report;
#[cfg(test)]
mod tests;

pub use printout::sixteen;
pub use report::{describe, to_json, warnings};

use super::point::explain_hidden;
use crate::scene::Scene;
use crate::scene::forms::ProjectionKind;
use crate::text::number::{self, short};
use crate::viewing::decode::{Lens, Reading, readings};
use crate::viewing::visibility::why_hidden;
use crate::viewing::{Bounds, Camera, Frame, Projection};
use glam::DVec3;

/// The readings of a printout, likeliest first.
pub fn decode(text: &str) -> Result<Vec<Reading>, String> {
    let found = readings(sixteen(text)?);
    if found.is_empty() {
        return Err("These 16 numbers are no projection, view matrix or product of the two, by rows or by columns. \
                    Is a model matrix with a scale multiplied in, or are the factors in the wrong order?"
            .into());
    }
    Ok(found)
}

fn projection_of(lens: Lens) -> Projection {
    let round = |value: f64| number::rounded(value, 5);
    let b = lens.bounds;
    let [left, right, bottom, top, near, far] = [b.left, b.right, b.bottom, b.top, b.near, b.far].map(round);
    let bounds = Bounds { left, right, bottom, top, near, far };
    match lens.fovy_and_aspect() {
        _ if lens.perspective && near <= 1e-9 => Projection::Matrix(lens.clip_from_view),
        Some((fovy, aspect)) if left < right && bottom < top => {
            Projection::Perspective { fovy: round(fovy), aspect: round(aspect), near, far }
        }
        _ if lens.perspective => Projection::Frustum(bounds),
        _ => Projection::Ortho(bounds),
    }
}

fn camera_of(frame: Frame, distance: f64) -> Camera {
    if frame.u.cross(frame.v).dot(frame.n) < 0.0 {
        return Camera::Matrix(frame.view_from_world());
    }
    let mut camera = Scene::default().content.camera.placed(frame, distance);
    if let Camera::LookAt { eye, at, up } = &mut camera {
        let level = frame.u.y.abs() < 1e-4 && frame.v.y > 1e-3;
        *eye = (*eye * 1e4).round() / 1e4;
        *at = (*at * 1e4).round() / 1e4;
        *up = if level { DVec3::Y } else { *up };
    }
    camera
}

/// The scene with the parts of its camera that a reading holds.
pub fn applied(reading: &Reading, scene: &Scene) -> Scene {
    let mut scene = scene.clone();
    if scene.pipeline().is_ok() && ProjectionKind::of(&scene.content.projection) == ProjectionKind::Window {
        scene.set_projection_kind(ProjectionKind::Frustum);
    }
    if let Some(lens) = reading.lens {
        scene.content.projection = projection_of(lens);
        scene.content.depth = lens.depth;
    }
    if let Some(frame) = reading.frame {
        scene.content.camera = camera_of(frame, (-frame.n).dot(-frame.eye).max(1.0));
    }
    scene
}

/// Why a point is missing from the picture of a reading, or where it is. With no view matrix in the reading,
/// the point is taken to be in view space.
pub fn verdict(reading: &Reading, point: DVec3) -> String {
    let view_from_world = reading.frame.map_or(reading.handedness.to_right_handed(), |frame| frame.view_from_world());
    let Some(lens) = reading.lens else {
        let ahead = -view_from_world.transform_point3(point).z;
        let side = if ahead > 0.0 { "in front of" } else { "behind" };
        return format!(
            "The point is {} {side} the eye. Paste projection · view to test the planes too.",
            short(ahead.abs())
        );
    };
    let opengl_from_world = lens.depth.from_opengl().inverse() * lens.clip_from_view * view_from_world;
    let sentence = explain_hidden(opengl_from_world, point);
    if why_hidden(opengl_from_world, point).is_empty() {
        format!("{sentence} If its triangle is missing, check the winding, the depth test and the transpose flag.")
    } else {
        sentence
    }
}
