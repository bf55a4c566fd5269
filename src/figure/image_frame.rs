//! Where the camera's picture, and the window around it, lie within a figure.

use super::look::Look;
use super::shapes::Rect;
use crate::scene::Scene;
use crate::viewing::Pipeline;
use glam::{DVec2, dvec2};

/// The window that a viewport is shown in, unless the viewport reaches beyond it.
const WINDOW: DVec2 = dvec2(800.0, 600.0);

pub(super) fn shows_window(scene: &Scene) -> bool {
    scene.content.overlays.window
        || scene.content.viewport.is_some_and(|viewport| viewport.x != 0.0 || viewport.y != 0.0)
}

/// The window and the viewport within a figure.
pub(super) fn window_and_frame(scene: &Scene, pipeline: &Pipeline, look: &Look) -> (Rect, Rect) {
    let whole = Rect::sized(look.size);
    if look.bare && scene.presentation.image_zoom >= 1.0 {
        return (whole, whole);
    }
    let viewport = pipeline.viewport;
    let corner = dvec2(viewport.x, viewport.y);
    let size = dvec2(viewport.width, viewport.height);
    let (low, high, margin) = if shows_window(scene) {
        (corner.min(DVec2::ZERO), (corner + size).max(WINDOW), dvec2(16.0, 3.4 * look.text_size))
    } else {
        (corner, corner + size, DVec2::splat(if look.bare { 0.0 } else { 12.0 }))
    };
    let per_pixel =
        ((look.size - margin).max(look.size / 2.0) / (high - low)).min_element() * scene.presentation.image_zoom;
    let rect = |corner: DVec2, size: DVec2| {
        let middle = whole.middle() + (corner + size / 2.0 - (low + high) / 2.0) * dvec2(per_pixel, -per_pixel);
        Rect { min: (middle - size * per_pixel / 2.0).round(), size: (size * per_pixel).round().max(DVec2::ONE) }
    };
    (rect(low, high - low), rect(corner, size))
}

/// Where the camera's picture lies within a figure.
pub fn image_frame(scene: &Scene, pipeline: &Pipeline, look: &Look) -> Rect {
    window_and_frame(scene, pipeline, look).1
}
