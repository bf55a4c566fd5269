//! Flat things set in a rectangle: words, formulas, lines and patches. Blocks are put together into larger ones.

use super::face::Face;
use super::shapes::Rect;
use crate::explain::point::Space;
use crate::lesson::glossary::Entry;
use crate::lesson::math::Math;
use crate::mesh::Rgb;
use crate::scene::object::Order;
use glam::{DVec2, dvec2};
use std::sync::Arc;

/// The height of a line of words above and below its baseline, in ems.
pub const ASCENT: f64 = 0.96;
pub const DESCENT: f64 = 0.26;

/// What a part of a block is to a pointer, a keyboard or a screen reader.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    /// It is only read.
    Words,
    Term(&'static Entry),
    /// A built-in lesson, by its id.
    Lesson(&'static str),
    /// In one of the matrices on show. The place is its row and column for column vectors.
    Cell {
        term: usize,
        place: [usize; 2],
        is_editable: bool,
    },
    /// A column of the point's journey.
    Space(Space),
    /// The column and row of a cell of the z-buffer.
    Pixel([usize; 2]),
    /// The whole colour buffer, of so many pixels a side. The window says which of them the pointer is on.
    Colors {
        side: usize,
        pointed: Option<[usize; 2]>,
    },
    /// An entry of the gallery.
    Projection(usize),
    /// Gives the chosen object's factors this order.
    Reorder(Order),
    /// A mark that can be picked, by its name.
    Mark(String),
}

/// One thing in a block. Its lengths are in points, from the place where it is put.
#[derive(Clone, Debug)]
pub enum Item {
    /// Text and formulas are put by the start of their baseline.
    Words {
        text: String,
        size: f64,
        face: Face,
        color: Rgb,
    },
    /// `size` is that of the words that it goes with, and `color` is for what has no colour of its own.
    Formula {
        math: Arc<Math>,
        piece: usize,
        size: f64,
        color: Rgb,
    },
    Patch {
        size: DVec2,
        color: Rgb,
        rounding: f64,
    },
    Path {
        points: Vec<DVec2>,
        color: Rgb,
        width: f64,
        is_dashed: bool,
    },
    /// A filled convex polygon.
    Area {
        points: Vec<DVec2>,
        color: Rgb,
    },
    Dot {
        radius: f64,
        color: Rgb,
    },
    /// Nothing is drawn for it.
    Spot {
        size: DVec2,
        name: String,
        target: Target,
    },
}

/// Items in the order of painting, each with its place from the top left corner.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub size: DVec2,
    /// From the top to the first baseline.
    pub baseline: f64,
    pub items: Vec<(DVec2, Item)>,
}

/// Which point of a block is put at a place, from (0, 0) for its top left to (1, 1).
pub const MIDDLE: DVec2 = dvec2(0.5, 0.5);

impl Block {
    pub fn blank(size: DVec2) -> Self {
        Self { size, ..Self::default() }
    }

    /// One unbroken run of text.
    pub fn words(text: impl Into<String>, size: f64, face: Face, color: Rgb) -> Self {
        let (text, baseline) = (text.into(), ASCENT * size);
        Self {
            size: dvec2(face.width(&text, size), (ASCENT + DESCENT) * size),
            baseline,
            items: vec![(dvec2(0.0, baseline), Item::Words { text, size, face, color })],
        }
    }

    /// Adds another block with its top left corner at a place, and grows to hold it.
    pub fn put(&mut self, other: Self, corner: DVec2) {
        self.size = self.size.max(corner + other.size);
        self.items.extend(other.items.into_iter().map(|(at, item)| (at + corner, item)));
    }

    /// Adds another block with its `anchor` at a place, and keeps its own size.
    pub fn pin(&mut self, other: Self, at: DVec2, anchor: DVec2) {
        let size = self.size;
        let corner = at - other.size * anchor;
        self.put(other, corner);
        self.size = size;
    }

    /// Adds another block at the bottom. `align` is 0 for the left, and 0.5 for the middle.
    pub fn add_below(&mut self, other: Self, gap: f64, align: f64) {
        if self.items.is_empty() {
            self.baseline = self.size.y + other.baseline;
        }
        let gap = if self.items.is_empty() || other.size.y == 0.0 { 0.0 } else { gap };
        let corner = dvec2(((self.size.x - other.size.x) * align).max(0.0), self.size.y + gap);
        self.put(other, corner);
    }

    /// Side by side, on one baseline.
    pub fn line(parts: Vec<Self>, gap: f64) -> Self {
        let baseline = parts.iter().map(|part| part.baseline).fold(0.0, f64::max);
        let (mut line, mut x) = (Self { baseline, ..Self::default() }, 0.0);
        for part in parts {
            let (corner, width) = (dvec2(x, baseline - part.baseline), part.size.x);
            line.put(part, corner);
            x += width + gap;
        }
        line
    }

    /// Lines of parts, broken as words are.
    pub fn wrapped(parts: Vec<Self>, width: f64, gap: DVec2, align: f64) -> Self {
        let mut lines: Vec<(f64, Vec<Self>)> = Vec::new();
        for part in parts {
            match lines.last_mut().filter(|(used, _)| used + gap.x + part.size.x <= width) {
                Some((used, line)) => {
                    *used += gap.x + part.size.x;
                    line.push(part);
                }
                None => lines.push((part.size.x, vec![part])),
            }
        }
        Self::column(lines.into_iter().map(|(_, line)| Self::line(line, gap.x)).collect(), gap.y, align)
    }

    pub fn column(parts: Vec<Self>, gap: f64, align: f64) -> Self {
        let mut column = Self::blank(dvec2(parts.iter().map(|part| part.size.x).fold(0.0, f64::max), 0.0));
        for part in parts {
            column.add_below(part, gap, align);
        }
        column
    }

    /// In the middle of some room, which it may overflow to the right and below.
    pub fn centred(self, room: DVec2) -> Self {
        let mut whole = Self::blank(room);
        let corner = ((room - self.size) / 2.0).max(DVec2::ZERO).floor();
        whole.put(self, corner);
        whole
    }

    pub fn patch(&mut self, rect: Rect, color: Rgb, rounding: f64) {
        self.items.push((rect.min, Item::Patch { size: rect.size, color, rounding }));
    }

    pub fn path(&mut self, points: Vec<DVec2>, color: Rgb, width: f64) {
        self.items.push((DVec2::ZERO, Item::Path { points, color, width, is_dashed: false }));
    }

    pub fn dashes(&mut self, points: Vec<DVec2>, color: Rgb, width: f64) {
        self.items.push((DVec2::ZERO, Item::Path { points, color, width, is_dashed: true }));
    }

    pub fn outline(&mut self, Rect { min, size }: Rect, color: Rgb, width: f64) {
        // From the middle of a side, so that all four corners are joined.
        let corners = [(0.5, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0), (0.5, 0.0)];
        self.path(corners.map(|(x, y)| min + size * dvec2(x, y)).into(), color, width);
    }

    pub fn dot(&mut self, at: DVec2, color: Rgb, radius: f64) {
        self.items.push((at, Item::Dot { radius, color }));
    }

    pub fn spot(&mut self, rect: Rect, name: impl Into<String>, target: Target) {
        self.items.push((rect.min, Item::Spot { size: rect.size, name: name.into(), target }));
    }

    /// Tells a screen reader what the whole block says.
    pub fn read_as(mut self, name: impl Into<String>) -> Self {
        self.items.retain(|(_, item)| !matches!(item, Item::Spot { target: Target::Words, .. }));
        self.items.insert(0, (DVec2::ZERO, Item::Spot { size: self.size, name: name.into(), target: Target::Words }));
        self
    }

    pub fn spots(&self) -> impl Iterator<Item = (Rect, &str, &Target)> {
        self.items.iter().filter_map(|(min, item)| match item {
            Item::Spot { size, name, target } => Some((Rect { min: *min, size: *size }, name.as_str(), target)),
            _ => None,
        })
    }

    pub fn has_ink(&self) -> bool {
        self.items.iter().any(|(_, item)| !matches!(item, Item::Spot { .. }))
    }
}
