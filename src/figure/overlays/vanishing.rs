//! Vanishing points and the horizon: in the picture, found in the world, and as finite points beyond the cube.

use super::Space;
use super::overlay::Overlay;
use crate::figure::look::Subject;
use crate::figure::pen::{Pen, box_edges};
use crate::figure::staged::Staged;
use crate::figure::{Rect, Stroke};
use crate::scene::Scene;
use crate::scene::presentation::CANONICAL;
use crate::viewing::Pipeline;
use crate::viewing::classify::{horizon, vanishing_point};
use crate::viewing::matrix::divide;
use glam::{DMat4, DVec2, DVec3, DVec4};

const MOST_LINES: usize = 5;

/// Vanishing points and the horizon.
pub struct VanishingPoints;

impl Overlay for VanishingPoints {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        in_space(&mut space.world_pen(pen), subject, space);
    }

    fn in_image(&self, pen: &mut Pen, subject: Subject, figure_from_frame: DMat4) {
        in_image(&mut pen.in_front(), subject, figure_from_frame);
    }

    fn extent(&self, scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
        extent(scene, pipeline, staged)
    }
}

/// Parallel lines, and the point at infinity where they meet.
struct Family {
    name: &'static str,
    /// Signed so that it lies ahead of the eye.
    at_infinity: DVec4,
    /// In normalised coordinates.
    image: DVec3,
}

fn families(scene: &Scene, pipeline: &Pipeline) -> Vec<Family> {
    let axes = ["Vx", "Vy", "Vz"].into_iter().zip(DVec3::AXES).filter(|_| scene.content.overlays.vanishing);
    let edge = scene.content.overlays.edge.then(|| ("V", scene.selection.edge[1] - scene.selection.edge[0]));
    let family = |(name, direction): (&'static str, DVec3)| {
        let direction = direction.try_normalize()?.extend(0.0);
        let at_infinity = direction * (pipeline.clip_from_world() * direction).w.signum();
        Some(Family { name, at_infinity, image: vanishing_point(pipeline, direction.truncate())? })
    };
    axes.chain(edge).filter_map(family).collect()
}

/// The nearer end of a few long edges along a direction, each on a line of its own.
fn starts(scene: &Scene, direction: DVec3) -> Vec<DVec3> {
    let mut edges: Vec<[DVec3; 2]> = Vec::new();
    for object in scene.content.objects.iter().filter(|object| !object.is_floor()).take(12) {
        let matrix = object.world_from_mesh();
        let corners = object.mesh().corners();
        let own = object.mesh().outline().iter().take(500).map(|ends| ends.map(|end| end.as_dvec3()));
        let boxed = box_edges().map(|ends| ends.map(|end| corners[end])).filter(|_| object.mesh().outline().is_empty());
        edges.extend(
            own.chain(boxed)
                .filter_map(|[a, b]| Some([divide(matrix * a.extend(1.0))?, divide(matrix * b.extend(1.0))?])),
        );
    }
    edges.retain(|[a, b]| (*b - *a).normalize_or_zero().dot(direction).abs() > 0.99999);
    edges.sort_by(|a, b| (b[0].distance(b[1]) as f32).total_cmp(&(a[0].distance(a[1]) as f32)));
    let mut starts: Vec<DVec3> = Vec::new();
    for [a, b] in edges {
        if starts.len() < MOST_LINES && starts.iter().all(|start| (a - *start).reject_from(direction).length() > 0.25) {
            starts.push(if a.dot(direction) < b.dot(direction) { a } else { b });
        }
    }
    starts
}

fn converging_lines(pen: &mut Pen, Subject { scene, look, .. }: Subject, family: &Family) {
    for start in starts(scene, family.at_infinity.truncate()) {
        pen.line(start, family.at_infinity, Stroke { hidden: 0.5, ..Stroke::new(look.palette.guide, 1.1).faint(0.8) });
    }
}

fn picked_edge(pen: &mut Pen, Subject { scene, look, .. }: Subject) {
    if scene.content.overlays.edge {
        pen.line(scene.selection.edge[0], scene.selection.edge[1], Stroke::new(look.palette.selection, 3.5).on_top());
    }
}

fn in_image(pen: &mut Pen, subject: Subject, figure_from_frame: DMat4) {
    let Subject { scene, pipeline, look, .. } = subject;
    let color = look.palette.guide;
    for family in families(scene, pipeline) {
        converging_lines(pen, subject, &family);
        let (Some(at), whole) = (pen.project(family.at_infinity), Rect::sized(look.size)) else { continue };
        let mut flat = pen.flat();
        let outward = at - whole.middle();
        let room = (look.size / 2.0 - 5.0).max(DVec2::ONE);
        let beyond = (outward.abs() / room).max_element();
        if beyond <= 1.0 {
            flat.dot(at, color, 4.5);
            flat.label(at, family.name, color);
        } else {
            let tip = whole.middle() + outward / beyond;
            flat.arrow(tip - outward.normalize() * 26.0, tip, Stroke::new(color, 2.6).on_top());
            flat.label(tip - outward.normalize() * 18.0, family.name, color);
        }
    }
    picked_edge(pen, subject);
    if scene.content.overlays.horizon
        && let Some(line) = horizon(pipeline)
    {
        let normal = line.truncate().normalize();
        let nearest = -normal * line.z / line.truncate().length();
        let along = normal.perp() * normal.perp().x.signum();
        let mut pen = pen.with(figure_from_frame);
        pen.in_front().line(
            nearest - along * 100.0,
            nearest + along * 100.0,
            Stroke::new(color, 1.4).dashed().on_top(),
        );
        pen.label(nearest - along * 0.6 / figure_from_frame.x_axis.x, "horizon", color);
    }
}

/// Where the parallel through the eye meets the near plane, or its extension.
fn on_near_plane(pipeline: &Pipeline, family: &Family) -> Option<DVec3> {
    divide(pipeline.world_from_opengl()? * family.image.with_z(-1.0).extend(1.0))
}

fn in_space(pen: &mut Pen, subject: Subject, space: &Space) {
    let Subject { scene, pipeline, look, .. } = subject;
    let color = look.palette.guide;
    for family in families(scene, pipeline) {
        converging_lines(&mut pen.faded(if space.staged.warp > 0.0 { 1.0 } else { 0.5 }), subject, &family);
        if space.staged.warp > 0.0 {
            pen.dot(family.at_infinity, color, 4.5);
            pen.label(family.at_infinity, family.name, color);
        } else if let (Some(eye), Some(crossing)) = (pipeline.centre_of_projection(), on_near_plane(pipeline, &family))
        {
            pen.line(eye, crossing, Stroke::new(color, 2.4));
            pen.line(crossing, family.at_infinity, Stroke { hidden: 0.6, ..Stroke::new(color, 2.4) });
            pen.dot(crossing, color, 4.5);
            pen.label(crossing, family.name, color);
        }
    }
    picked_edge(pen, subject);
}

fn extent(scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
    let place = |family: Family| match staged.position {
        _ if staged.is_world => on_near_plane(pipeline, &family),
        CANONICAL => divide(staged.moment.drawn_from_world * family.at_infinity),
        _ => None,
    };
    families(scene, pipeline)
        .into_iter()
        .filter(|family| family.image.truncate().length() < 6.0)
        .filter_map(place)
        .collect()
}
