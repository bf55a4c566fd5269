//! Sets lines of working as a teacher writes them: the = signs under each other, and each reason beside its line.

use super::block::Block;
use super::setter::Setter;
use crate::lesson::Names;
use crate::lesson::task::WorkingLine;
use crate::lesson::text::{self, Span};
use glam::dvec2;

/// In ems. With less room than this beside the formulas, the reasons go under them.
const NARROWEST_REASON: f64 = 7.5;

/// A block for each line. They share their columns, so a line stays where it is when the next one appears.
pub fn set(setter: Setter, lines: &[WorkingLine], names: &Names, width: f64) -> Vec<Block> {
    let mut formulas: Vec<(f64, Block)> = lines.iter().map(|line| formula(setter, line, names, width)).collect();
    let sign = formulas.iter().map(|(before_sign, _)| *before_sign).fold(0.0, f64::max);
    for (indent, block) in &mut formulas {
        *indent = (sign - *indent).min(width - block.size.x).max(0.0);
    }
    let small = setter.scaled(0.87).muted();
    let ends = formulas.iter().map(|(indent, block)| indent + block.size.x + 0.9 * setter.size);
    let has_room = |end: &f64| width - end >= NARROWEST_REASON * small.size;
    let column = ends.clone().filter(has_room).fold(0.0, f64::max);
    let is_beside: Vec<bool> = ends.map(|end| has_room(&end)).collect();

    let mut blocks = Vec::new();
    for ((line, (indent, formula)), is_beside) in lines.iter().zip(formulas).zip(is_beside) {
        let reason = small.text(&line.reason, names, if is_beside { width - column } else { width });
        let mut block = Block::default();
        if is_beside {
            let height = formula.size.y.max(reason.size.y);
            let tops = [&formula, &reason].map(|part| (height - part.size.y) / 2.0);
            block.put(formula, dvec2(indent, tops[0]));
            block.put(reason, dvec2(column, tops[1]));
        } else {
            // Above its line, so that it reads as the way there.
            block.put(reason, dvec2(0.0, 0.0));
            block.put(formula, dvec2(indent, block.size.y + 0.15 * setter.size));
        }
        // Stacked fractions in neighbouring lines would read as one tower.
        block.size.y += if block.size.y > 1.8 * setter.size { 0.35 * setter.size } else { 0.0 };
        blocks.push(block);
    }
    blocks
}

/// A line's formula, and its width up to the end of its first sign.
fn formula(setter: Setter, line: &WorkingLine, names: &Names, width: f64) -> (f64, Block) {
    let paragraphs = text::parse(&line.formula, names);
    let before_sign = match paragraphs.first().map(|paragraph| &paragraph.spans[..]) {
        Some([Span::Math(math, _)]) if math.pieces.len() > 1 => setter.pieces(math)[0].size.x,
        _ => 0.0,
    };
    (before_sign, setter.paragraphs(&paragraphs, width))
}
