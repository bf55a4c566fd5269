//! The scene that a reading describes.

use super::Decoded;
use crate::scene::Scene;
use crate::scene::forms::ProjectionKind;
use crate::text::number;
use crate::viewing::book::Book;
use crate::viewing::decode::{Lens, Quirk, Reading};
use crate::viewing::{Bounds, Camera, DepthRange, Frame, LARGEST, Projection};
use glam::{DMat4, DVec3};

fn projection_of(lens: Lens, is_oblique: bool) -> Projection {
    let round = |value: f64| number::rounded(value, 5);
    let b = lens.bounds;
    let [left, right, bottom, top, near, far] = [b.left, b.right, b.bottom, b.top, b.near, b.far].map(round);
    let bounds = Bounds { left, right, bottom, top, near, far };
    match lens.fovy_and_aspect() {
        _ if lens.perspective && near <= 1e-9 || is_oblique => Projection::Matrix(lens.clip_from_view),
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

/// The book in which a reading's matrix is written just as it was pasted.
fn book_of(reading: &Reading, lens: Lens) -> Option<Book> {
    match (reading.quirks.has(Quirk::NegativeW), reading.quirks.has(Quirk::SwappedDepth)) {
        (true, true) => Some(Book::Shirley),
        (false, true) => Some(Book::Gortler),
        _ => (lens.depth == DepthRange::ZeroToOne
            && lens.clip_from_view.y_axis.y < 0.0
            && lens.clip_from_view.x_axis.x > 0.0)
            .then_some(Book::Vulkan),
    }
}

/// The scene with the parts of its camera that a reading holds.
pub fn applied(reading: &Reading, scene: &Scene) -> Scene {
    let mut scene = scene.clone();
    if scene.pipeline().is_ok() && ProjectionKind::of(&scene.content.projection) == ProjectionKind::Window {
        scene.set_projection_kind(ProjectionKind::Frustum);
    }
    let content = &mut scene.content;
    if let Some(mut lens) = reading.lens {
        content.conventions.book = book_of(reading, lens).or(content.conventions.book);
        if book_of(reading, lens) == Some(Book::Vulkan) {
            // That book turns y over by itself.
            (lens.bounds.bottom, lens.bounds.top) = (lens.bounds.top, lens.bounds.bottom);
        }
        content.projection = projection_of(lens, reading.quirks.has(Quirk::ObliqueNear));
        content.depth = lens.depth;
    }
    let distance = reading.frame.map_or(6.0, |frame| frame.n.dot(frame.eye).max(1.0));
    if let Some(intrinsics) = reading.intrinsics {
        let [width, height] = [intrinsics.cx, intrinsics.cy].map(|middle| (2.0 * middle).ceil().clamp(1.0, 16384.0));
        content.projection =
            Projection::Pinhole { intrinsics, width, height, near: distance / 4.0, far: 2.0 * distance };
        content.viewport = None;
    }
    if let Some(frame) = reading.frame {
        content.camera = camera_of(frame, distance);
    }
    scene
}

/// That scene, with a point where the pasted matrices take it to be.
pub fn with_point(decoded: &Decoded, scene: &Scene, point: DVec3) -> Scene {
    let (reading, mut scene) = (&decoded.reading, applied(&decoded.reading, scene));
    let point = decoded.model.map_or(DMat4::IDENTITY, |model| model.value).transform_point3(point);
    // Without a view matrix, or with a scale, the point is placed by way of its view coordinates.
    let in_world = match (scene.pipeline(), reading.lens) {
        (_, Some(_)) if reading.frame.is_some() && !reading.quirks.has(Quirk::ModelScale) => None,
        (Ok(pipeline), Some(lens)) => {
            let clip = reading.matrix.value * point.extend(1.0);
            let view = lens.clip_from_view.inverse() * lens.depth.from_opengl() * clip;
            Some(pipeline.view_from_world.inverse().project_point3(view.truncate() / view.w))
        }
        (Ok(pipeline), None) => {
            Some((pipeline.view_from_world.inverse() * reading.matrix.value).transform_point3(point))
        }
        (Err(_), _) => None,
    };
    scene.place_point(in_world.filter(|point| point.is_finite()).unwrap_or(point).clamp_length_max(LARGEST));
    scene
}
