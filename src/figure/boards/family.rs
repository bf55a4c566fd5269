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
/// In ems: the height of a row's heading, and of the words under a picture.
const HEADING: f64 = 1.5;
const WORDS_HEIGHT: f64 = 5.6;
/// In ems: the least width of a picture, and of the words that go with it.
const NARROWEST: f64 = 5.0;
const NARROWEST_WORDS: f64 = 9.0;

/// How the leaves are laid out.
#[derive(Clone, Copy)]
struct Arrangement {
    /// How many leaves stand side by side, and the room of each.
    across: usize,
    cell: DVec2,
    picture: DVec2,
    has_words_beside: bool,
}

impl Arrangement {
    fn new(room: DVec2, em: f64, across: usize, has_words_beside: bool) -> Self {
        let lines: usize = ROWS.iter().map(|(_, leaves)| leaves.len().div_ceil(across)).sum();
        let cell = dvec2(room.x / across as f64, (room.y - HEADING * em * ROWS.len() as f64) / lines as f64).floor();
        let words =
            if has_words_beside { dvec2(NARROWEST_WORDS * em + GAP, 0.0) } else { dvec2(0.0, WORDS_HEIGHT * em) };
        let free = cell - words - GAP;
        let mut width = free.x.min(free.y * 4.0 / 3.0).floor();
        if cell.x < NARROWEST_WORDS * em {
            width = 0.0;
        }
        Self { across, cell, picture: dvec2(width, (0.75 * width).floor()), has_words_beside }
    }

    /// The one with the largest pictures. If even those are too small, it takes more height than there is.
    fn best(room: DVec2, em: f64) -> Self {
        let all =
            [(4, true), (4, false), (2, true), (2, false)].map(|(across, beside)| Self::new(room, em, across, beside));
        let best = all.into_iter().max_by(|a, b| a.picture.x.total_cmp(&b.picture.x)).unwrap_or(all[0]);
        if best.picture.x >= NARROWEST * em {
            return best;
        }
        let across = ((room.x / (20.0 * em)) as usize).clamp(1, 4);
        let width =
            (room.x / across as f64 - NARROWEST_WORDS * em - 2.0 * GAP).clamp(NARROWEST * em, 11.0 * em).floor();
        let picture = dvec2(width, (0.75 * width).floor());
        let cell = dvec2(
            (room.x / across as f64).max(width + NARROWEST_WORDS * em + 2.0 * GAP),
            picture.y.max(7.0 * em) + GAP,
        );
        Self { across, cell: cell.floor(), picture, has_words_beside: true }
    }
}

/// The pictures go into `passes`.
pub fn tree(subject: Subject, passes: &mut Vec<Pass>) -> Block {
    let setter = subject.look.setter().scaled(0.7);
    let arrangement = Arrangement::best(subject.look.size, setter.size);
    let mut plain = Scene { presentation: Presentation::default(), ..subject.scene.clone() };
    plain.content.overlays = Overlays::default();
    plain.content.display.mistake = Mistake::None;
    let (mut block, mut top) = (Block::blank(subject.look.size), 0.0);
    for (way, leaves) in ROWS {
        block.put(setter.muted().bold(way), dvec2(2.0, top));
        top += (HEADING * setter.size).floor();
        for line in leaves.collect::<Vec<_>>().chunks(arrangement.across) {
            for (column, &index) in line.iter().enumerate() {
                let rect =
                    Rect { min: dvec2(2.0 + column as f64 * arrangement.cell.x, top), size: arrangement.picture };
                passes.extend(leaf(&mut block, subject, &plain, index, rect));
                words(&mut block, setter, index, rect, arrangement);
            }
            top += arrangement.cell.y;
        }
    }
    block.size.y = block.size.y.max(top - GAP);
    block
}

/// A leaf's name and its condition.
fn words(block: &mut Block, setter: Setter, index: usize, picture: Rect, arrangement: Arrangement) {
    let offset =
        if arrangement.has_words_beside { dvec2(picture.size.x + GAP, 0.0) } else { dvec2(0.0, picture.size.y + 2.0) };
    let width = arrangement.cell.x - offset.x - GAP;
    let lines = vec![setter.bold(ENTRIES[index].name), setter.sentence(ENTRIES[index].condition, width)];
    block.put(Block::column(lines, 2.0, 0.0), picture.min + offset);
}

fn leaf(block: &mut Block, subject: Subject, plain: &Scene, index: usize, rect: Rect) -> Option<Pass> {
    let (entry, palette) = (&ENTRIES[index], subject.look.palette);
    let scene = entry.applied_to(plain);
    let look = Look { bare: true, weight: 0.7, ..Look::new(rect.size, palette) };
    let pass = Pass { frame: rect, ..camera_pass(&scene, &scene.pipeline().ok()?, &look) };
    let is_current =
        (scene.content.camera, scene.content.projection) == (plain.content.camera, plain.content.projection);
    let is_lit = is_current || subject.notes.focus == Some(&Target::Projection(index));
    block.outline(rect, if is_lit { palette.eye } else { palette.border }, if is_lit { 2.0 } else { 1.0 });

    block.spot(rect, entry.name, Target::Projection(index));
    Some(pass)
}
