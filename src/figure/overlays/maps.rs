//! What a transformation keeps and loses, and the point pairs that fix one.

use super::overlay::{Overlay, Space};
use crate::figure::Stroke;
use crate::figure::look::Subject;
use crate::figure::pen::{Pen, box_edges};
use crate::scene::Scene;
use crate::viewing::matrix::{divide, invert};
use glam::{DMat4, DVec3};

/// Where the middle of an edge lands.
pub struct Midpoint;

impl Overlay for Midpoint {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        midpoint(&mut space.world_pen(pen), subject, space.staged.moment.drawn_from_world);
    }

    fn in_image(&self, pen: &mut Pen, subject: Subject, _: DMat4) {
        midpoint(&mut pen.in_front(), subject, subject.pipeline.opengl_from_world());
    }
}

/// The five pairs of points that fix a map.
pub struct Pairs;

impl Overlay for Pairs {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        if space.staged.is_world {
            pairs(pen, subject);
        }
    }

    fn extent_near_objects(&self, scene: &Scene) -> Vec<DVec3> {
        if scene.content.overlays.pairs {
            [scene.content.lab.pairs_from, scene.content.lab.pairs_to].concat()
        } else {
            Vec::new()
        }
    }
}

/// An edge of the chosen object, with the image of its midpoint (a dot) and the midpoint of its image (a ring).
/// `drawn_from_world` is the map that this view applies after the model matrix.
fn midpoint(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, drawn_from_world: DMat4) {
    let Some(object) = scene.chosen_object().filter(|_| scene.content.overlays.midpoint) else { return };
    let (model, corners) = (object.world_from_mesh(), object.mesh().corners());
    // Where w differs most between the ends, the midpoint slides most.
    let slide =
        |matrix: DMat4, [a, b]: [DVec3; 2]| ((matrix * a.extend(1.0)).w / (matrix * b.extend(1.0)).w).abs().ln().abs();
    let score = |edge: &[DVec3; 2]| {
        1000.0 * slide(model, *edge)
            + slide(pipeline.clip_from_world() * model, *edge)
            + 0.05 * (edge[0] + edge[1]).dot(DVec3::new(0.1, 1.0, 1.0))
    };
    let Some([a, b]) =
        box_edges().map(|ends| ends.map(|end| corners[end])).max_by(|a, b| score(a).total_cmp(&score(b)))
    else {
        return;
    };
    let [start, end, middle] = [a, b, a.midpoint(b)].map(|point| model * point.extend(1.0));
    pen.line(start, end, Stroke::new(look.palette.guide, 3.0).on_top());
    pen.dot(middle, look.palette.selection, 4.0);
    let mut has_slid = false;
    if let (Some(a), Some(b), Some(back)) =
        (divide(drawn_from_world * start), divide(drawn_from_world * end), invert(drawn_from_world))
    {
        let halfway = back * a.midpoint(b).extend(1.0);
        pen.ring(halfway, look.palette.guide, 7.0);
        has_slid = pen.project(halfway).zip(pen.project(middle)).is_some_and(|(a, b)| a.distance(b) > 4.0);
        if has_slid {
            pen.label(halfway, "new midpoint", look.palette.guide);
        }
    }
    pen.label(middle, if has_slid { "old midpoint" } else { "midpoint" }, look.palette.selection);
}

fn pairs(pen: &mut Pen, Subject { scene, look, .. }: Subject) {
    if scene.content.overlays.pairs {
        for (index, (from, to)) in scene.content.lab.pairs_from.into_iter().zip(scene.content.lab.pairs_to).enumerate()
        {
            pen.ring(from, look.palette.guide, 6.0);
            pen.dot(to, look.palette.selection, 3.5);
            pen.label(to, (index + 1).to_string(), look.palette.selection);
            if from != to {
                pen.arrow(from, to, Stroke::new(look.palette.guide, 1.6).on_top());
            }
        }
    }
}
