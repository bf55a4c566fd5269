//! One clip coordinate plotted against W, where the inside of two planes is a wedge.

use super::plot::Plot;
use crate::figure::block::{Block, Item, MIDDLE};
use crate::figure::palette::mix;
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::scene::lab::ClipAxis;
use glam::{DVec2, DVec4, dvec2};

/// Of a segment's ends, or a triangle's corners.
pub const NAMES: [&str; 3] = ["A", "B", "C"];

/// `kept` is what is left of the `corners` so far.
pub fn wedge(setter: Setter, room: DVec2, axis: ClipAxis, corners: &[DVec4], kept: &[DVec4]) -> Block {
    let palette = setter.palette;
    let (index, name, sides) = match axis {
        ClipAxis::X => (0, "X", [("left", palette.fov), ("right", palette.fov)]),
        ClipAxis::Y => (1, "Y", [("bottom", palette.fov), ("top", palette.fov)]),
        ClipAxis::Z => (2, "Z", [("near", palette.near), ("far", palette.far)]),
    };
    let farthest = corners.iter().map(|corner| corner[index].abs().max(corner.w.abs())).fold(1e-3, f64::max);
    let reach = 1.35 * farthest.min(1e9);
    let size = room.min(DVec2::splat(1.5 * room.min_element()));
    let plot = Plot { rect: Rect { min: DVec2::ONE, size: size - 2.0 }, low: -DVec2::ONE, high: DVec2::ONE };
    let place = |point: &DVec4| plot.at(point[index] / reach, point.w / reach);
    let closed =
        |points: &[DVec4]| points.iter().chain(points.first().filter(|_| points.len() > 2)).map(place).collect();
    let (mut block, weight) = (Block::blank(size), setter.size / 13.0);
    for (sign, wash) in [(1.0, 0.16), (-1.0, 0.05)] {
        let points = vec![plot.at(0.0, 0.0), plot.at(1.0, sign), plot.at(-1.0, sign)];
        block.items.push((DVec2::ZERO, Item::Area { points, color: mix(palette.card, palette.muted, wash) }));
    }
    block.path(vec![plot.at(-1.0, 0.0), plot.at(1.0, 0.0)], palette.muted, 1.0);
    for (sign, (side, color)) in [-1.0, 1.0].into_iter().zip(sides) {
        block.path(vec![plot.at(0.0, 0.0), plot.at(sign, 1.0)], color, 2.0 * weight);
        block.dashes(vec![plot.at(0.0, 0.0), plot.at(-sign, -1.0)], color, weight);
        block.pin(setter.colored(color).words(side), plot.at(0.97 * sign, 0.3), dvec2(0.5 + sign / 2.0, 0.5));
    }
    block.path(vec![plot.at(0.0, -1.0), plot.at(0.0, 1.0)], palette.muted, 1.0);
    block.pin(setter.muted().words("W"), plot.at(0.02, 1.0), DVec2::ZERO);
    block.pin(setter.muted().words("inside"), plot.at(-0.06, 1.0), DVec2::X);
    block.pin(setter.muted().words("W < 0"), plot.at(-0.06, -0.96), DVec2::ONE);
    block.pin(setter.muted().words(name), plot.at(0.97, 0.0), DVec2::X);
    block.dashes(closed(corners), palette.selection, 1.2 * weight);
    block.path(closed(kept), palette.selection, 3.5 * weight);
    for (name, corner) in NAMES.into_iter().zip(corners) {
        block.dot(place(corner), palette.selection, 3.5 * weight);
        block.pin(setter.colored(palette.selection).words(name), place(corner) + DVec2::Y * setter.size, MIDDLE);
    }
    block.read_as(format!("Plot of W against {name}")).centred(room)
}
