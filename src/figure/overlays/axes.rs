//! The axes of the space on show, and the cube that the factors are heading for.

use super::super::pen::Pen;
use super::super::{Stroke, Subject};
use super::Space;
use crate::scene::mesh::box_corners;
use crate::scene::stages::{CANONICAL, WORLD};
use glam::{DVec3, dvec2};

pub(super) fn draw(pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space) {
    let (staged, muted) = (space.staged, look.palette.muted);
    let mut pen = pen.with(space.clip_from_drawn);
    let arrived = ((staged.position - CANONICAL) * 20.0 + 1.0).clamp(0.0, 1.0);
    if !staged.flattens {
        pen.faded(staged.begun * (1.0 - arrived))
            .cage(box_corners(DVec3::NEG_ONE, DVec3::ONE), Stroke::new(muted, 1.0).dashed().faint(0.6));
    }
    if !scene.overlays.axes {
        return;
    }
    let z = if staged.moment.flipped { DVec3::NEG_Z } else { DVec3::Z };
    let axes = [("x", DVec3::X), ("y", DVec3::Y), ("z", z)];
    // Among the objects the axes would be clutter, so where the origin is not the point they stand in a corner.
    let in_corner = staged.is_world || staged.position == WORLD || (arrived >= 1.0 && !staged.flattens);
    if !in_corner {
        for (name, axis) in axes {
            let tip = axis * space.unit * if staged.position < WORLD { 0.8 } else { 0.42 };
            pen.arrow(DVec3::ZERO, tip, Stroke { hidden: 0.4, ..Stroke::new(muted, 1.3) });
            pen.label(tip, name, muted);
        }
        return;
    }
    for axis in [DVec3::X, DVec3::Y, DVec3::Z].into_iter().filter(|_| staged.position == WORLD) {
        pen.line(DVec3::ZERO, axis * space.unit * 0.1, Stroke::new(muted, 1.2));
    }
    let length = 1.9 * look.text_size;
    let corner = dvec2(length + 14.0, look.size.y - length - 6.0);
    for (name, axis) in axes.into_iter().filter(|_| look.size.min_element() > 6.0 * length) {
        let clip = space.clip_from_drawn * axis.extend(0.0);
        let sizes = [0, 1].map(|row| space.clip_from_drawn.row(row).truncate().length());
        let tip = corner + dvec2(clip.x / sizes[0], -clip.y / sizes[1]) * length;
        let mut flat = pen.flat();
        if tip.distance(corner) > 4.0 {
            flat.arrow(corner, tip, Stroke::new(muted, 1.2).on_top());
            flat.caption(tip + (tip - corner).normalize() * 8.0 - dvec2(0.3, 0.6) * look.text_size, name, muted);
        }
    }
}
