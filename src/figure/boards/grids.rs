//! The z-buffer laboratory's two grids: the colour buffer, and the depth buffer.

use super::depth_words::Scale;
use crate::figure::block::{Block, MIDDLE, Target};
use crate::figure::filling::Filling;
use crate::figure::look::Subject;
use crate::figure::palette::{ink_on, mix};
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::viewing::DepthRange;
use glam::{DVec2, dvec2};

/// The depth grid shows this many cells a side, so that its numbers stay legible on any grid.
const LENS: usize = 8;

/// The bottom left cell of the depth grid. It follows the pointer in the colour grid, or else the current fragment.
fn lens_corner(subject: Subject, filling: &Filling) -> [usize; 2] {
    let grid = subject.scene.content.lab.grid;
    let pointed = if let Some(Target::Colors { pointed, .. }) = subject.notes.focus { *pointed } else { None };
    let middle = pointed.or(filling.current.map(|event| [event.fragment.x, event.fragment.y]));
    middle.unwrap_or([grid / 2; 2]).map(|at| at.saturating_sub(LENS / 2).min(grid - LENS))
}

fn cell(rect: Rect, count: usize, [x, y]: [usize; 2]) -> Rect {
    let size = rect.size / count as f64;
    Rect { min: rect.min + dvec2(x as f64, (count - 1 - y) as f64) * size, size }
}

fn inset(rect: Rect, by: f64) -> Rect {
    Rect { min: rect.min + by, size: rect.size - 2.0 * by }
}

/// The image so far, in the laboratory's coarse pixels.
pub fn colors(subject: Subject, filling: &Filling, room: DVec2) -> Block {
    let (grid, palette) = (subject.scene.content.lab.grid, subject.look.palette);
    let side = (room.min_element() - 8.0).max(16.0);
    let rect = Rect { min: DVec2::splat(3.0), size: DVec2::splat(side) };
    let mut block = Block::blank(rect.size + 6.0);
    block.patch(inset(rect, -0.5), palette.border, 0.0);
    for (index, owner) in filling.record.owners(grid, filling.done).into_iter().enumerate() {
        let color = owner.map_or(palette.sky, |event| filling.record.sources[event.source].color);
        block.patch(
            inset(cell(rect, grid, [index % grid, index / grid]), if grid <= 24 { 0.5 } else { 0.0 }),
            color,
            0.0,
        );
    }
    block.spot(rect, "The colour buffer", Target::Colors { side: grid, pointed: None });
    if grid > LENS {
        let [x, y] = lens_corner(subject, filling);
        let top_left = cell(rect, grid, [x, y + LENS - 1]);
        block.outline(Rect { size: top_left.size * LENS as f64, ..top_left }, palette.text, 1.5);
    }
    if let Some(event) = filling.current {
        block.outline(
            cell(rect, grid, [event.fragment.x, event.fragment.y]),
            palette.selection,
            (side / 110.0).max(2.0),
        );
    }
    block.centred(room)
}

/// The stored depths, each on the colour of the triangle that put it there.
pub fn depths(subject: Subject, filling: &Filling, room: DVec2) -> Block {
    let Subject { scene, look, notes, .. } = subject;
    let (palette, grid, scale) = (look.palette, scene.content.lab.grid, Scale::of(scene));
    let numbers = look.setter().muted().scaled(0.9);
    let margin = dvec2(if grid > 10 { 1.7 } else { 1.1 }, 1.4) * numbers.size;
    let least_side = if scale.is_distance() { 1.45 } else { 1.8 } * look.least_text;
    let side = (((room - margin - 4.0).min_element()) / LENS as f64).floor().max(least_side);
    let rect = Rect { min: dvec2(margin.x.round(), 2.0), size: DVec2::splat(side * LENS as f64) };
    let mut block = Block::blank(rect.size + margin + 4.0);
    let digits = Setter::new(palette, (0.44 * side).floor().max(look.least_text), look.least_text);
    let (corner, owners) = (lens_corner(subject, filling), filling.record.owners(grid, filling.done));
    let cleared = f64::from(scene.content.depth != DepthRange::Reversed);
    block.patch(inset(rect, -0.5), palette.border, 0.0);
    for (x, y) in (0..LENS).rev().flat_map(|y| (0..LENS).map(move |x| (x, y))) {
        let ([column, row], place) = ([corner[0] + x, corner[1] + y], cell(rect, LENS, [x, y]));
        let owner = owners[row * grid + column];
        let fill =
            owner.map_or(palette.card, |event| mix(palette.card, filling.record.sources[event.source].color, 0.42));
        let text = scale.text(owner.map_or(cleared, |event| event.verdict.depth), 2);
        let ink = if owner.is_some() { ink_on(fill) } else { palette.muted };
        block.patch(inset(place, 0.5), fill, 0.0);
        let short = if text.starts_with("0.") { &text[1..] } else { &text };
        block.pin(digits.colored(ink).words(short), place.middle(), MIDDLE);
        block.spot(place, format!("Pixel ({column}, {row}): {text}"), Target::Pixel([column, row]));
    }
    for i in 0..LENS {
        let (under, beside) = (cell(rect, LENS, [i, 0]), cell(rect, LENS, [0, i]));
        block.pin(
            numbers.words((corner[0] + i).to_string()),
            under.min + dvec2(side / 2.0, side + 3.0),
            dvec2(0.5, 0.0),
        );
        block.pin(numbers.words((corner[1] + i).to_string()), beside.min + dvec2(-5.0, side / 2.0), dvec2(1.0, 0.5));
    }
    let current = filling.current.map(|event| ([event.fragment.x, event.fragment.y], palette.selection));
    let picked =
        notes.picked.and_then(|name| name.split_once(',')).and_then(|(x, y)| Some([x.parse().ok()?, y.parse().ok()?]));
    let picked = picked.map(|pixel| (pixel, if notes.is_solved { palette.near } else { palette.wrong }));
    for ([x, y], color) in current.into_iter().chain(picked) {
        let in_lens = [x.wrapping_sub(corner[0]), y.wrapping_sub(corner[1])];
        if in_lens.iter().all(|at| *at < LENS) {
            block.outline(cell(rect, LENS, in_lens), color, (side / 14.0).clamp(2.0, 4.0));
        }
    }
    block.centred(room)
}
