//! Sets a lesson's text: words and formulas are boxes on a common middle line, wrapped like words.

use super::describe;
use crate::figure::palette::Palette;
use crate::figure::typeset;
use crate::lesson::text::{Paragraph, Span, Style, spoken};
use crate::render::{color32, fonts, formula};
use egui::accesskit::Role;
use egui::text::LayoutJob;
use egui::{Color32, FontId, Galley, Pos2, Rect, Response, Sense, Stroke, TextFormat, Ui, Vec2, pos2, vec2};
use ratex_types::display_item::DisplayList;
use std::sync::Arc;

/// In ems.
const HALF_LINE: f32 = 0.6;

/// Ink placed around a middle line at y = 0, starting at x = 0.
#[derive(Default)]
pub struct Block {
    pub width: f32,
    above: f32,
    below: f32,
    texts: Vec<(Pos2, Arc<Galley>)>,
    /// Each with the start of its baseline and the size of its em.
    formulas: Vec<(Pos2, DisplayList, f32)>,
}

impl Block {
    pub fn height(&self) -> f32 {
        self.above + self.below
    }

    fn put(&mut self, other: Self, offset: Vec2) {
        self.width = self.width.max(offset.x + other.width);
        (self.above, self.below) = (self.above.max(other.above - offset.y), self.below.max(other.below + offset.y));
        self.texts.extend(other.texts.into_iter().map(|(at, galley)| (at + offset, galley)));
        self.formulas.extend(other.formulas.into_iter().map(|(at, piece, em)| (at + offset, piece, em)));
    }

    fn append(&mut self, other: Self) {
        self.put(other, vec2(self.width, 0.0));
    }

    pub fn paint(self, painter: &egui::Painter, palette: &Palette, corner: Pos2) {
        let offset = corner.to_vec2() + vec2(0.0, self.above);
        for (at, galley) in self.texts {
            painter.galley(at + offset, galley, Color32::PLACEHOLDER);
        }
        for (at, piece, em) in self.formulas {
            formula::paint(painter, palette, &piece, at + offset, em);
        }
    }
}

struct Setter<'a> {
    painter: &'a egui::Painter,
    palette: &'a Palette,
}

impl Setter<'_> {
    fn text(&self, text: &str, font_id: FontId, color: Color32, italics: bool) -> Block {
        let half = HALF_LINE * font_id.size;
        let galley = self.painter.layout_job(LayoutJob::single_section(
            text.into(),
            TextFormat { font_id, color, italics, ..Default::default() },
        ));
        Block {
            width: galley.size().x,
            above: half,
            below: half,
            texts: vec![(pos2(0.0, -galley.size().y / 2.0), galley)],
            formulas: Vec::new(),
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

    /// A piece of a formula, on the baseline of the words.
    fn piece(&self, piece: &DisplayList, size: f32, is_last: bool) -> Block {
        let probe = self.painter.layout_no_wrap("x".into(), FontId::proportional(size), Color32::PLACEHOLDER);
        let baseline = formula::baseline(&probe) - probe.size().y / 2.0;
        let em = size * typeset::SCALE as f32;
        let width = piece.width + if is_last { 0.0 } else { typeset::PIECE_GAP };
        Block {
            width: width as f32 * em,
            above: (piece.height as f32 * em - baseline).max(HALF_LINE * size),
            below: (piece.depth as f32 * em + baseline).max(HALF_LINE * size),
            texts: Vec::new(),
            formulas: vec![(pos2(0.0, baseline), piece.clone(), em)],
        }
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
                Span::Math(math) => {
                    for (index, piece) in math.pieces.iter().enumerate() {
                        let is_last = index + 1 == math.pieces.len();
                        add(self.piece(piece, size, is_last), !is_last);
                    }
                }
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
    block.paint(ui.painter(), palette, rect.min);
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
    block.paint(ui.painter(), palette, rect.min + padding);
    response
}
