//! The scenes on the way from one scene to another.

use super::Scene;
use super::forms::{CameraKind, ProjectionKind};
use super::object::Object;
use super::parameters::{Table, Value};
use super::stages::blend;
use crate::viewing::matrix::invert;
use crate::viewing::{Camera, Frame, Pipeline, Projection};
use glam::{DMat4, DQuat, FloatExt};

/// The scene at `progress`, from 0 to 1. What cannot be blended, such as a switch, is as in `to`.
pub fn between(from: &Scene, to: &Scene, progress: f64) -> Scene {
    let (Ok(start), Ok(end)) = (from.pipeline(), to.pipeline()) else { return to.clone() };
    let (old, mut scene) = (&from.content, to.clone());
    mix(&from.presentation, &mut scene.presentation, progress);
    mix(&from.presentation.world_observer, &mut scene.presentation.world_observer, progress);
    mix(&from.presentation.cube_observer, &mut scene.presentation.cube_observer, progress);
    let new = &mut scene.content;
    mix(&old.display, &mut new.display, progress);
    new.lab.d = old.lab.d.lerp(new.lab.d, progress);
    new.lab.unfold = old.lab.unfold.lerp(new.lab.unfold, progress);
    if old.lab.value_name == new.lab.value_name {
        new.lab.value = old.lab.value.lerp(new.lab.value, progress);
    }
    for (old, new) in old.objects.iter().zip(&mut new.objects) {
        if old.geometry == new.geometry {
            move_object(old, new, progress);
        }
    }
    for (old, new) in old.points.iter().zip(&mut new.points) {
        mix(old, new, progress);
    }
    for (old, new) in old.segments.iter().zip(&mut new.segments) {
        mix(old, new, progress);
    }
    for (old, new) in old.pixels.iter().zip(&mut new.pixels) {
        mix(old, new, progress);
    }
    if let (Some(old), Some(new)) = (&old.viewport, &mut new.viewport) {
        mix(old, new, progress);
    }

    let both = |kind| [from, to].iter().all(|scene| CameraKind::of(&scene.content.camera) == kind);
    if both(CameraKind::ViewPlane) || both(CameraKind::Matrix) {
        mix(&old.camera, &mut scene.content.camera, progress);
    } else if from.content.camera != to.content.camera {
        scene.content.camera = swing(from, to, progress).unwrap_or(to.content.camera);
    }
    if ProjectionKind::of(&from.content.projection) == ProjectionKind::of(&to.content.projection) {
        mix(&old.projection, &mut scene.content.projection, progress);
    } else {
        // Scaled so that w is 1 at the target, a frustum and a box blend as a dolly zoom would.
        let balanced = |scene: &Scene, pipeline: &Pipeline| {
            let matrix = to.content.depth.from_opengl() * pipeline.opengl_from_clip() * pipeline.clip_from_view;
            matrix * (matrix.w_axis.w - matrix.z_axis.w * scene.focus_distance()).recip()
        };
        scene.content.projection =
            Projection::Matrix(balanced(from, &start) * (1.0 - progress) + balanced(to, &end) * progress);
    }
    if scene.pipeline().is_ok() { scene } else { to.clone() }
}

/// Two orders of factors have none between them, so there the way is made up by the object's own matrix.
fn move_object(old: &Object, new: &mut Object, progress: f64) {
    let plain = Object { rows: DMat4::IDENTITY, z_up: false, ..new.clone() };
    let reordered = Object { order: old.order, ..plain.clone() };
    if let Some(inverse) = invert(plain.world_from_model()).filter(|_| old.order != new.order) {
        new.rows = blend(inverse * reordered.world_from_model(), 1.0 - progress) * new.rows;
    } else {
        mix(old, new, progress);
    }
}

/// Turns the camera about its moving target, so that the subject stays in the picture.
fn swing(from: &Scene, to: &Scene, progress: f64) -> Option<Camera> {
    let (start, end) = (from.content.camera.frame().ok()?, to.content.camera.frame().ok()?);
    let rotation = |frame: Frame| DQuat::from_mat4(&frame.rotation().transpose()).normalize();
    let target = start.ahead(from.focus_distance()).lerp(end.ahead(to.focus_distance()), progress);
    let distance = from.focus_distance().lerp(to.focus_distance(), progress);
    let rotated = Frame::from_pose(DMat4::from_quat(rotation(start).slerp(rotation(end), progress).normalize()));
    Some(to.content.camera.placed(Frame { eye: target + rotated.n * distance, ..rotated }, distance))
}

/// Moves each number of `new` back towards that of `old`, which has the same fields.
fn mix<T: Table>(old: &T, new: &mut T, progress: f64) {
    for ((_, from), (field, to)) in old.entries().into_iter().zip(new.entries()) {
        let between = match (from, to) {
            (Value::Number(from), Value::Number(to)) if from.is_finite() && to.is_finite() => {
                Value::Number(from.lerp(to, progress))
            }
            (Value::Vector(from), Value::Vector(to)) => Value::Vector(to + (from - to) * (1.0 - progress)),
            (Value::Matrix(from), Value::Matrix(to)) => Value::Matrix(to + (from - to) * (1.0 - progress)),
            _ => continue,
        };
        new.store(field, between);
    }
}
