//! The scenes on the way from one scene to another.

use super::Scene;
use super::convert::{CameraKind, ProjectionKind};
use super::slots::{Slot, Slots, Table};
use crate::viewing::{Camera, Frame, Pipeline, Projection};
use glam::{DMat4, DQuat, FloatExt};

/// The scene at `progress`, from 0 to 1. What cannot be blended, such as a switch, is as in `to`.
pub fn between(from: &Scene, to: &Scene, progress: f64) -> Scene {
    let (Ok(start), Ok(end)) = (from.pipeline(), to.pipeline()) else { return to.clone() };
    let (mut old, mut scene) = (from.clone(), to.clone());
    for table in ["display", "show", "world-observer", "cube-observer"] {
        if let (Some(old), Some(new)) = (old.table(table), scene.table(table)) {
            mix(old, new, progress);
        }
    }
    for (old, new) in old.objects.iter_mut().zip(&mut scene.objects).filter(|(old, new)| old.geometry == new.geometry) {
        mix(old.slots(), new.slots(), progress);
    }
    for (old, new) in old.points.iter_mut().zip(&mut scene.points) {
        mix(old.slots(), new.slots(), progress);
    }
    for (old, new) in old.segments.iter_mut().zip(&mut scene.segments) {
        mix(old.slots(), new.slots(), progress);
    }
    if let (Some(old), Some(new)) = (&mut old.viewport, &mut scene.viewport) {
        mix(old.slots(), new.slots(), progress);
    }

    let both = |kind| [from, to].iter().all(|scene| CameraKind::of(&scene.camera) == kind);
    if both(CameraKind::ViewPlane) || both(CameraKind::Matrix) {
        mix(old.camera.slots(), scene.camera.slots(), progress);
    } else if from.camera != to.camera {
        scene.camera = swing(from, to, progress).unwrap_or(to.camera);
    }
    if ProjectionKind::of(&from.projection) == ProjectionKind::of(&to.projection) {
        mix(old.projection.slots(), scene.projection.slots(), progress);
    } else {
        // Scaled so that w is 1 at the target, a frustum and a box blend as a dolly zoom would.
        let balanced = |scene: &Scene, pipeline: &Pipeline| {
            let matrix = to.depth.from_opengl() * pipeline.opengl_from_clip() * pipeline.clip_from_view;
            matrix * (matrix.w_axis.w - matrix.z_axis.w * scene.focus_distance()).recip()
        };
        scene.projection =
            Projection::Matrix(balanced(from, &start) * (1.0 - progress) + balanced(to, &end) * progress);
    }
    if scene.pipeline().is_ok() { scene } else { to.clone() }
}

/// Turns the camera about its moving target, so that the subject stays in the picture.
fn swing(from: &Scene, to: &Scene, progress: f64) -> Option<Camera> {
    let (start, end) = (from.camera.frame().ok()?, to.camera.frame().ok()?);
    let turn = |frame: Frame| DQuat::from_mat4(&frame.rotation().transpose()).normalize();
    let target = start.ahead(from.focus_distance()).lerp(end.ahead(to.focus_distance()), progress);
    let distance = from.focus_distance().lerp(to.focus_distance(), progress);
    let turned = Frame::from_pose(DMat4::from_quat(turn(start).slerp(turn(end), progress).normalize()));
    Some(to.camera.placed(Frame { eye: target + turned.n * distance, ..turned }, distance))
}

fn mix(old: Slots, new: Slots, progress: f64) {
    for ((_, old), (_, new)) in old.into_iter().zip(new) {
        match (old, new) {
            (
                Slot::Number(old) | Slot::Angle(old) | Slot::Within(old, _),
                Slot::Number(new) | Slot::Angle(new) | Slot::Within(new, _),
            ) if old.is_finite() && new.is_finite() => {
                *new = old.lerp(*new, progress);
            }
            (Slot::Vector(old) | Slot::Angles(old), Slot::Vector(new) | Slot::Angles(new)) => {
                *new += (*old - *new) * (1.0 - progress)
            }
            (Slot::Matrix(old), Slot::Matrix(new)) => *new += (*old - *new) * (1.0 - progress),
            _ => {}
        }
    }
}
