//! The rays of the scene's pixels.

use super::overlay::{Overlay, Space, image_has_marks};
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::figure::shapes::Stroke;
use crate::scene::Pixel;
use crate::viewing::Pipeline;
use crate::viewing::matrix::invert;
use crate::viewing::ray::unproject;
use glam::{DMat4, DVec4};

const MOST_DRAWN: usize = 50;

/// Each from near to far, with the point at its pixel's depth.
pub struct Rays;

/// It stays homogeneous, since far may be at infinity.
fn in_world(pipeline: &Pipeline, pixel: &Pixel, depth: f64) -> Option<DVec4> {
    Some(invert(pipeline.view_from_world)? * unproject(pipeline, pixel.at_depth(depth))?.view)
}

impl Overlay for Rays {
    fn in_space(&self, pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, space: &Space) {
        let (mut pen, color) = (space.world_pen(pen), look.palette.selection);
        for pixel in scene.content.pixels.iter().take(MOST_DRAWN) {
            let [Some(near), Some(far), Some(point)] =
                [0.0, 1.0, pixel.depth].map(|depth| in_world(pipeline, pixel, depth))
            else {
                continue;
            };
            pen.line(near, far, Stroke { hidden: 0.5, ..Stroke::new(color, 2.2) });
            pen.ring(near, color, 4.0);
            pen.ring(far, color, 4.0);
            pen.dot(point, color, 5.0);
        }
    }

    fn in_image(&self, pen: &mut Pen, subject: Subject, _: DMat4) {
        for pixel in subject.scene.content.pixels.iter().take(if image_has_marks(subject) { MOST_DRAWN } else { 0 }) {
            if let Some(point) = in_world(subject.pipeline, pixel, 0.5) {
                pen.ring(point, subject.look.palette.selection, 6.0);
                pen.dot(point, subject.look.palette.selection, 2.0);
            }
        }
    }
}
