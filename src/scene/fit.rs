//! Fitting an object into the view volume.

use super::object::{Object, Order};
use super::state::Scene;
use crate::mesh::bounding_box;
use crate::text::number::{self, tidy};
use crate::viewing::LARGEST;
use crate::viewing::matrix::divide;
use glam::{DVec3, dvec4};

/// The share of the room that a fitted object takes.
const FILL: f64 = 0.9;

impl Object {
    /// Scales and moves the object so that it lies inside the view volume and fills much of the picture.
    pub fn fit(&mut self, scene: &Scene) {
        let Ok(pipeline) = scene.pipeline() else { return };
        let Some(world_from_opengl) = pipeline.world_from_opengl() else { return };
        self.translate = DVec3::ZERO;
        self.scale = DVec3::ONE;
        self.order = Order::Trs;
        let Some((min, max)) = bounding_box(self.corners()) else { return };
        let opengl_from_world = pipeline.opengl_from_world();
        let focus = scene.content.camera.frame().ok().map(|frame| frame.ahead(scene.focus_distance()));
        let depth = focus.and_then(|focus| divide(opengl_from_world * focus.extend(1.0))).map(|ndc| ndc.z);
        let depth = depth.filter(|z| z.abs() < 0.999).unwrap_or(0.0);
        let Some(middle) = divide(world_from_opengl * dvec4(0.0, 0.0, depth, 1.0)) else { return };
        // A box reaches as far towards a plane as its half-sides, weighted by the plane's normal.
        let mut room = f64::INFINITY;
        for row in 0..3 {
            for sign in [1.0, -1.0] {
                let plane = opengl_from_world.row(3) + sign * opengl_from_world.row(row);
                room = room.min(plane.dot(middle.extend(1.0)) / plane.truncate().abs().dot((max - min) / 2.0));
            }
        }
        let factor = FILL * room;
        if factor.is_normal() && factor > 0.0 && factor < LARGEST {
            self.scale = DVec3::splat(number::rounded(factor, 2));
        }
        // Centred to a thousandth of its size, so that the Objects tab shows short numbers.
        let step = 10_f64.powf((self.scale.x * min.distance(max)).max(1e-9).log10().floor() - 3.0);
        self.translate = (((middle - self.scale * (min + max) / 2.0) / step).round() * step).map(tidy);
    }
}
