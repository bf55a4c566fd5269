//! Sets a lesson's text: words and formulas are boxes on a common middle line, wrapped like words.

use super::describe;
use crate::figure::palette::Palette;
use crate::lesson::math::Math;
use crate::lesson::text::{Paragraph, Span, Style, spoken};
use crate::render::{color32, fonts};
use egui::accesskit::Role;
use egui::text::LayoutJob;
use egui::{Color32, FontId, Galley, Pos2, Rect, Response, Sense, Stroke, TextFormat, Ui, Vec2, pos2, vec2};
use std::sync::Arc;

/// Ink placed around a middle line at y = 0, starting at x = 0.
#[derive(Default)]
pub struct Block {
    pub width: f32,
    above: f32,
    below: f32,
    texts: Vec<(Pos2, Arc<Galley>)>,
    rules: Vec<([Pos2; 2], Color32)>,
}

impl Block {
    pub fn height(&self) -> f32 {
        self.above + self.below
    }

    fn put(&mut self, other: Self, offset: Vec2) {
        self.width = self.width.max(offset.x + other.width);
        (self.above, self.below) = (self.above.max(other.above - offset.y), self.below.max(other.below + offset.y));
        self.texts.extend(other.texts.into_iter().map(|(at, galley)| (at + offset, galley)));
        self.rules.extend(other.rules.into_iter().map(|(ends, color)| (ends.map(|end| end + offset), color)));
    }

    fn append(&mut self, other: Self) {
        self.put(other, vec2(self.width, 0.0));
    }

    fn stroke(&mut self, points: &[Pos2], color: Color32) {
        self.rules.extend(points.windows(2).map(|ends| ([ends[0], ends[1]], color)));
    }

    pub fn paint(self, painter: &egui::Painter, corner: Pos2) {
        let offset = corner.to_vec2() + vec2(0.0, self.above);
        for (at, galley) in self.texts {
            painter.galley(at + offset, galley, Color32::PLACEHOLDER);
        }
        for (ends, color) in self.rules {
            painter.line_segment(ends.map(|end| end + offset), Stroke::new(1.1, color));
        }
    }
}

struct Setter<'a> {
    painter: &'a egui::Painter,
    palette: &'a Palette,
}

impl Setter<'_> {
    fn text(&self, text: &str, font_id: FontId, color: Color32, italics: bool) -> Block {
        let half = 0.6 * font_id.size;
        let galley = self.painter.layout_job(LayoutJob::single_section(
            text.into(),
            TextFormat { font_id, color, italics, ..Default::default() },
        ));
        Block {
            width: galley.size().x,
            above: half,
            below: half,
            texts: vec![(pos2(0.0, -galley.size().y / 2.0), galley)],
            rules: Vec::new(),
        }
    }

    fn word(&self, text: &str, style: Style, size: f32) -> Block {
        let font = match style {
            Style { code: true, .. } => FontId::monospace(size - 1.0),
            Style { bold: true, .. } => fonts::bold(size),
            _ => FontId::proportional(size),
        };
        self.text(text, font, color32(style.role.map_or(self.palette.text, |role| self.palette.of(role))), style.italic)
    }

    fn math(&self, math: &Math, size: f32, color: Color32) -> Block {
        let (mut block, font) = (Block::default(), FontId::proportional(size));
        let script = (0.75 * size).max(9.0).round();
        match math {
            Math::Variable(letter) => {
                // A slanted letter leans out of its box.
                block.put(self.text(&letter.to_string(), font, color, true), vec2(-0.06 * size, 0.0));
                block.width += 0.12 * size;
            }
            Math::Text(text) => return self.text(text, font, color, false),
            Math::Colored(role, inner) => return self.math(inner, size, color32(self.palette.of(*role))),
            Math::Operator(sign) => {
                block.put(self.text(&sign.to_string(), font, color, false), vec2(0.22 * size, 0.0));
                block.width += 0.22 * size;
            }
            Math::Row(items) => {
                for item in items {
                    block.append(self.math(item, size, color));
                }
            }
            Math::Subscript(inner) => block.put(self.math(inner, script, color), vec2(0.5, 0.3 * size)),
            Math::Superscript(inner) => block.put(self.math(inner, script, color), vec2(1.0, -0.32 * size)),
            Math::Fraction(parts) => {
                let [above, below] = [0, 1].map(|i| self.math(&parts[i], size - 0.5, color));
                let width = above.width.max(below.width) + 0.5 * size;
                let offsets = [
                    vec2((width - above.width) / 2.0, -above.below - 0.5),
                    vec2((width - below.width) / 2.0, below.above + 1.5),
                ];
                for (part, offset) in [above, below].into_iter().zip(offsets) {
                    block.put(part, offset);
                }
                block.stroke(&[pos2(0.15 * size, 1.0), pos2(width - 0.15 * size, 1.0)], color);
                block.width = width;
            }
            Math::Root(inner) => {
                block.put(self.math(inner, size, color), vec2(0.75 * size, 0.0));
                let (top, bottom) = (-block.above, block.below - 1.0);
                block.stroke(
                    &[
                        pos2(0.1 * size, 0.1 * size),
                        pos2(0.3 * size, bottom),
                        pos2(0.6 * size, top),
                        pos2(block.width + 2.0, top),
                    ],
                    color,
                );
                block.above += 2.0;
                block.width += 3.0;
            }
            Math::Matrix(rows) => return self.matrix(rows, size - 1.0, color),
        }
        block
    }

    fn matrix(&self, rows: &[Vec<Math>], size: f32, color: Color32) -> Block {
        let cells: Vec<Vec<Block>> =
            rows.iter().map(|row| row.iter().map(|cell| self.math(cell, size, color)).collect()).collect();
        let columns = cells.iter().map(Vec::len).max().unwrap_or(0);
        let widths: Vec<f32> = (0..columns)
            .map(|i| cells.iter().filter_map(|row| row.get(i)).map(|cell| cell.width).fold(0.0, f32::max) + 0.8 * size)
            .collect();
        let heights: Vec<f32> = cells.iter().map(|row| row.iter().map(Block::height).fold(size, f32::max)).collect();
        let mut block = Block::default();
        let half = heights.iter().sum::<f32>() / 2.0;
        let mut y = -half;
        for (row, height) in cells.into_iter().zip(heights) {
            let mut x = 3.0;
            for (cell, width) in row.into_iter().zip(&widths) {
                let offset = vec2(x + (width - cell.width) / 2.0, y + height / 2.0);
                block.put(cell, offset);
                x += width;
            }
            y += height;
        }
        block.width = widths.iter().sum::<f32>() + 6.0;
        for (x, serif) in [(2.0, 4.0), (block.width - 2.0, -4.0)] {
            block.stroke(&[pos2(x + serif, -half), pos2(x, -half), pos2(x, half), pos2(x + serif, half)], color);
        }
        block
    }

    /// The runs of a paragraph that no line may break, each with the space after it.
    fn runs(&self, paragraph: &Paragraph, size: f32) -> Vec<Block> {
        let mut runs = vec![Block::default()];
        let mut add = |block: Block, may_break: bool| {
            if let Some(run) = runs.last_mut() {
                run.append(block);
            }
            if may_break {
                runs.push(Block::default());
            }
        };
        let mut in_brackets = false;
        for span in &paragraph.spans {
            match span {
                Span::Text(text, style) => {
                    for word in glued(text, &mut in_brackets).split_inclusive(' ') {
                        add(self.word(word, *style, size), word.ends_with(' '));
                    }
                }
                Span::Math(Math::Row(items)) => {
                    for item in items {
                        add(self.math(item, size, color32(self.palette.text)), *item == Math::Operator('='));
                    }
                }
                Span::Math(math) => add(self.math(math, size, color32(self.palette.text)), false),
            }
        }
        runs
    }
}

/// Makes the spaces unbreakable around = and the like, and after the commas of a tuple.
fn glued(text: &str, in_brackets: &mut bool) -> String {
    let is_sign = |c: Option<&char>| c.is_some_and(|c| "=<>≤≥+·×".contains(*c));
    let chars: Vec<char> = text.chars().collect();
    let glue = |(i, &c): (usize, &char)| {
        *in_brackets = (*in_brackets || c == '(') && c != ')';
        let (before, after) = (chars.get(i.wrapping_sub(1)), chars.get(i + 1));
        if c == ' ' && (is_sign(before) || is_sign(after) || (*in_brackets && before == Some(&','))) {
            '\u{a0}'
        } else {
            c
        }
    };
    chars.iter().enumerate().map(glue).collect()
}

/// The paragraphs, wrapped to a width.
pub fn set(ui: &Ui, palette: &Palette, paragraphs: &[Paragraph], size: f32, width: f32) -> Block {
    let setter = Setter { painter: ui.painter(), palette };
    let mut page = Block::default();
    for (index, paragraph) in paragraphs.iter().enumerate() {
        let mut lines: Vec<Block> = Vec::new();
        for run in setter.runs(paragraph, size) {
            match lines.last_mut().filter(|line| line.width + run.width <= width + 0.3 * size) {
                Some(line) => line.append(run),
                None => lines.push(run),
            }
        }
        page.below += if index > 0 { 0.3 * size } else { 0.0 };
        for line in lines {
            let indent = if paragraph.centred { ((width - line.width) / 2.0).max(0.0) } else { 0.0 };
            let offset = vec2(indent, (page.below + line.above + 0.1 * size).round());
            page.put(line, offset);
        }
    }
    page
}

pub fn show(ui: &mut Ui, palette: &Palette, paragraphs: &[Paragraph], size: f32) -> Response {
    let block = set(ui, palette, paragraphs, size, ui.available_width());
    let (rect, response) = ui
        .allocate_exact_size(vec2(ui.available_width().max(block.width - 0.4 * size), block.height()), Sense::hover());
    describe(&response, Role::Label, || spoken(paragraphs));
    block.paint(ui.painter(), rect.min);
    response
}

/// A full-width button whose face is set text.
pub fn button(ui: &mut Ui, palette: &Palette, paragraphs: &[Paragraph], size: f32, rim: Option<Color32>) -> Response {
    let padding = vec2(7.0, 2.0);
    let block = set(ui, palette, paragraphs, size, ui.available_width() - 2.0 * padding.x);
    let (rect, response): (Rect, _) =
        ui.allocate_exact_size(vec2(ui.available_width(), block.height() + 2.0 * padding.y + 1.0), Sense::click());
    describe(&response, Role::Button, || spoken(paragraphs));
    let stroke = rim.map_or(ui.style().interact(&response).bg_stroke, |rim| Stroke::new(1.5, rim));
    ui.painter().rect(
        rect,
        4.0,
        color32(if response.hovered() { palette.well } else { palette.card }),
        stroke,
        egui::StrokeKind::Inside,
    );
    block.paint(ui.painter(), rect.min + padding);
    response
}
