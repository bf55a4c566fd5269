//! The axes of the space on show, and the cube that the factors are heading for.

use super::Space;
use super::overlay::Overlay;
use crate::figure::Stroke;
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::mesh::box_corners;
use crate::scene::presentation::{CANONICAL, WORLD};
use glam::{DVec3, dvec2};

/// The axes of the space on show.
pub struct Axes;

impl Overlay for Axes {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        draw(pen, subject, space);
    }
}

fn draw(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, space: &Space) {
    let (staged, muted) = (space.staged, look.palette.muted);
    let mut pen = pen.with(space.clip_from_drawn);
    let arrived = ((staged.position - CANONICAL) * 20.0 + 1.0).clamp(0.0, 1.0);
    if !staged.flattens {
        pen.faded(staged.begun * (1.0 - arrived))
            .cage(box_corners(DVec3::NEG_ONE, DVec3::ONE), Stroke::new(muted, 1.0).dashed().faint(0.6));
    }
    if !scene.content.overlays.axes {
        return;
    }
    let z = if staged.moment.flipped { DVec3::NEG_Z } else { DVec3::Z };
    // A book's y or z may run the other way.
    let written = staged.written(scene, pipeline);
    let sign = |axis: usize| (written.col(axis)[axis] * written.w_axis.w).signum();
    let axes = || staged.axis_names().into_iter().zip([DVec3::X, DVec3::Y * sign(1), z * sign(2)]);
    if staged.shows_origin {
        for (name, axis) in axes() {
            // Seen from close by, the axes must reach out of the objects.
            let closeness = if space.is_close { 1.0 } else { (WORLD - staged.position).max(0.0) };
            let tip = axis * space.unit * (0.3 + 0.55 * closeness);
            // An axis that is seen end on has nothing to show.
            if pen.project(tip).zip(pen.project(DVec3::ZERO)).is_some_and(|(tip, tail)| tip.distance(tail) < 3.0) {
                continue;
            }
            pen.arrow(DVec3::ZERO, tip, Stroke { hidden: 0.7, ..Stroke::new(muted, 1.3) });
            pen.label(tip, name, muted);
        }
        // The frustum is about to be lined up with this axis.
        if staged.position > 1.4 {
            pen.line(DVec3::NEG_Z.extend(0.0), DVec3::ZERO, Stroke::new(muted, 1.0).dashed());
            // The view-plane camera has its eye on the other side of the origin.
            if staged.is_in_uvn {
                pen.line(DVec3::Z.extend(0.0), DVec3::ZERO, Stroke::new(muted, 1.0).dashed());
            }
        }
        return;
    }
    let length = 1.9 * look.text_size;
    if look.size.min_element() <= 6.0 * length {
        return;
    }
    let sizes = [0, 1].map(|row| space.clip_from_drawn.row(row).truncate().length());
    let arm = |axis: DVec3| {
        let clip = space.clip_from_drawn * axis.extend(0.0);
        dvec2(clip.x / sizes[0], -clip.y / sizes[1]) * length
    };
    // As far left as the arms allow, which keeps them off the cube in a narrow view.
    let leftward = axes().map(|(_, axis)| -arm(axis).x).fold(0.0, f64::max);
    let low = dvec2(leftward + 1.25 * look.text_size, look.size.y - length - 1.3 * look.text_size);
    let corner = if pen.has_marker_near(low, 2.2 * length) { low.with_y(length + 1.5 * look.text_size) } else { low };
    let mut flat = pen.flat();
    for (name, axis) in axes().filter(|(_, axis)| arm(*axis).length() > 4.0) {
        let tip = corner + arm(axis);
        flat.arrow(corner, tip, Stroke::new(muted, 1.2).on_top());
        flat.caption(
            tip + arm(axis).normalize() * 0.75 * look.text_size - dvec2(0.3, 0.6) * look.text_size,
            name,
            muted,
        );
    }
}
