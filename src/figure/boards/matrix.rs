//! One matrix or vector between its brackets.

use crate::explain::formulas::name_in_tex;
use crate::figure::block::{Block, Target};
use crate::figure::grid::{Cell, Grid};
use crate::figure::palette::mix;
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use crate::text::expression::to_tex;
use glam::{DVec2, dvec2};

/// In ems. A column of numbers never changes its width, so nothing jitters during a drag.
const COLUMN: f64 = 3.55;
/// Where the type is at its least, room is short.
const TIGHT_COLUMN: f64 = 3.3;
const BRACKET: f64 = 0.25;

/// The grid under its name. Its baseline is at its middle. `term` is its place in the equation.
pub fn bracketed(setter: Setter, grid: &Grid, term: usize, focus: Option<&Target>) -> Block {
    let (em, least) = (setter.size, if setter.size > setter.least { COLUMN } else { TIGHT_COLUMN });
    let texts: Vec<Vec<Block>> =
        grid.rows.iter().map(|row| row.iter().map(|cell| text(setter, grid, cell)).collect()).collect();
    let width = |column: usize| {
        let widest = texts.iter().map(|row| row[column].size.x).fold(0.0, f64::max);
        if grid.has_symbols { widest + 0.9 * em } else { (widest + 0.1 * em).max(least * em) }
    };
    let widths: Vec<f64> = (0..texts[0].len()).map(width).collect();
    let mut block = Block::blank(dvec2(widths.iter().sum::<f64>() + 2.0 * BRACKET * em, 0.0));
    for (cells, texts) in grid.rows.iter().zip(texts) {
        let height = texts.iter().map(|text| text.size.y).fold(0.0, f64::max)
            + if grid.has_symbols { 0.3 * em } else { 0.1 * em };
        let mut corner = dvec2(BRACKET * em, block.size.y);
        for ((cell, text), &width) in cells.iter().zip(texts).zip(&widths) {
            let rect = Rect { min: corner, size: dvec2(width, height) };
            let target = Target::Cell { term, place: cell.place, is_editable: grid.is_editable };
            if cell.is_lit || focus == Some(&target) {
                let color = setter.palette.of(cell.role);
                block.patch(rect, mix(setter.palette.card, color, 0.1), 0.0);
                block.outline(Rect { min: rect.min + 0.5, size: rect.size - 1.0 }, color, 1.0);
            }
            let align = if grid.has_symbols || cell.is_withheld { 0.5 } else { 1.0 };
            block.pin(text, rect.middle() + DVec2::X * (align - 0.5) * (width - 0.4 * em), dvec2(align, 0.5));
            let [row, column] = cell.place.map(|index| index + 1);
            block.spot(rect, format!("{} row {row} column {column}: {}", grid.name, cell.text), target);
            corner.x += width;
        }
        block.size.y += height;
    }
    brackets(&mut block, setter);

    let middle = block.size.y / 2.0;
    let name = if grid.name.is_empty() { Block::default() } else { setter.small().muted().words(&grid.name) };
    let above = name.size.y;
    let mut named = Block::column(vec![name, block], 0.0, 0.5);
    named.baseline = above + middle + 0.35 * em;
    named
}

fn text(setter: Setter, grid: &Grid, cell: &Cell) -> Block {
    let setter = if cell.is_zero { setter.muted() } else { setter.colored(setter.palette.of(cell.role)) };
    let tex = if grid.has_symbols { to_tex(&cell.text, &name_in_tex) } else { None };
    tex.and_then(|tex| setter.formula(&tex)).unwrap_or_else(|| setter.number(&cell.text))
}

fn brackets(block: &mut Block, setter: Setter) {
    let width = (0.07 * setter.size).max(1.1);
    let (top, bottom) = (width, block.size.y - width);
    for (x, serif) in [(width, 0.3 * setter.size), (block.size.x - width, -0.3 * setter.size)] {
        let points = vec![dvec2(x + serif, top), dvec2(x, top), dvec2(x, bottom), dvec2(x + serif, bottom)];
        block.path(points, setter.palette.text, width);
    }
}
