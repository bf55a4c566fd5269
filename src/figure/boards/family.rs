//! The family tree of projections, with a live picture at each leaf.

use crate::figure::block::{Block, Target};
use crate::figure::camera_pass::camera_pass;
use crate::figure::look::{Look, Subject};
use crate::figure::pass::Pass;
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::scene::Scene;
use crate::scene::display::Mistake;
use crate::scene::gallery::ENTRIES;
use crate::scene::overlays::Overlays;
use crate::scene::presentation::Presentation;
use glam::{DVec2, dvec2};
use std::ops::Range;

/// Each row of the tree: the way to it from the root, and its leaves.
const ROWS: [(&str, Range<usize>); 4] = [
    ("parallel › orthographic › multiview", 0..4),
    ("parallel › orthographic › axonometric", 4..7),
    ("parallel › oblique", 7..10),
    ("perspective", 10..14),
];
const GAP: f64 = 8.0;
/// In ems: the least width of a picture, for its name's sake.
const NARROWEST: f64 = 6.4;

/// The pictures go into `passes`. The rows stand in one, two or four columns, whichever makes the pictures largest.
pub fn tree(subject: Subject, passes: &mut Vec<Pass>) -> Block {
    let (look, setter) = (subject.look, subject.look.setter().scaled(0.8));
    let words = 4.3 * setter.size;
    let width_in = |across: usize| {
        let room = look.size / dvec2(across as f64, (ROWS.len() / across) as f64);
        ((room.x - GAP) / 4.0 - GAP).min((room.y - words) * 4.0 / 3.0).floor()
    };
    let across = [1, 2, 4].into_iter().max_by(|&a, &b| width_in(a).total_cmp(&width_in(b))).unwrap_or(1);
    let width = width_in(across).max(NARROWEST * setter.size);
    let picture = dvec2(width, (0.75 * width).floor());
    let row_size = dvec2(4.0 * (width + GAP) + GAP, picture.y + words);
    let whole = row_size * dvec2(across as f64, (ROWS.len() / across) as f64);
    let origin = ((look.size - whole) / 2.0).max(DVec2::ZERO);

    let mut plain = Scene { presentation: Presentation::default(), ..subject.scene.clone() };
    plain.content.overlays = Overlays::default();
    plain.content.display.mistake = Mistake::None;
    let mut block = Block::blank(look.size.max(whole));
    for (row, (way, leaves)) in ROWS.into_iter().enumerate() {
        let corner = (origin + row_size * dvec2((row % across) as f64, (row / across) as f64) + DVec2::X * 2.0).round();
        block.pin(setter.bold(way), corner, DVec2::ZERO);
        for (column, index) in leaves.enumerate() {
            let min = (corner + dvec2(column as f64 * (width + GAP), 1.45 * setter.size)).round();
            passes.extend(leaf(&mut block, setter, subject, &plain, index, Rect { min, size: picture }));
        }
    }
    block
}

fn leaf(block: &mut Block, setter: Setter, subject: Subject, plain: &Scene, index: usize, rect: Rect) -> Option<Pass> {
    let (entry, palette) = (&ENTRIES[index], setter.palette);
    let scene = entry.applied_to(plain);
    let look = Look { bare: true, weight: 0.7, ..Look::new(rect.size, palette) };
    let pass = Pass { frame: rect, ..camera_pass(&scene, &scene.pipeline().ok()?, &look) };
    let is_current =
        (scene.content.camera, scene.content.projection) == (plain.content.camera, plain.content.projection);
    let is_lit = is_current || subject.notes.focus == Some(&Target::Projection(index));
    block.outline(rect, if is_lit { palette.eye } else { palette.border }, if is_lit { 2.0 } else { 1.0 });
    let name = setter.sentence(entry.name, rect.size.x + GAP / 2.0);
    block.pin(name, rect.min + dvec2(rect.size.x / 2.0, rect.size.y + 2.0), dvec2(0.5, 0.0));
    block.spot(rect, entry.name, Target::Projection(index));
    Some(pass)
}
