//! Sets text: words and formulas are blocks on a common baseline, wrapped like words.

use super::block::{ASCENT, Block, DESCENT, Item, Target};
use super::face::Face;
use super::palette::Palette;
use super::shapes::Rect;
use super::typeset::{PIECE_GAP, SCALE};
use crate::lesson::Names;
use crate::lesson::math::{self, Math};
use crate::lesson::text::{self, Paragraph, Span, Style};
use crate::mesh::Rgb;
use glam::{DVec2, dvec2};
use std::sync::Arc;

/// Between lines, and between paragraphs, in ems.
const LEADING: f64 = 0.16;
const PARAGRAPH_GAP: f64 = 0.55;

/// A size and a colour of type.
#[derive(Clone, Copy)]
pub struct Setter {
    pub palette: &'static Palette,
    pub size: f64,
    /// Nothing is set smaller than this.
    pub least: f64,
    pub color: Rgb,
}

impl Setter {
    pub fn new(palette: &'static Palette, size: f64, least: f64) -> Self {
        Self { palette, size, least, color: palette.text }
    }

    pub fn colored(self, color: Rgb) -> Self {
        Self { color, ..self }
    }

    pub fn muted(self) -> Self {
        self.colored(self.palette.muted)
    }

    /// In whole points, since every new size fills the texture of glyphs a little more.
    pub fn scaled(self, factor: f64) -> Self {
        Self { size: (self.size * factor).round().max(self.least), ..self }
    }

    /// For remarks beside what is set in this size.
    pub fn small(self) -> Self {
        self.scaled(0.78)
    }

    pub fn words(self, text: impl Into<String>) -> Block {
        Block::words(text, self.size, Face::Regular, self.color)
    }

    pub fn bold(self, text: impl Into<String>) -> Block {
        Block::words(text, self.size, Face::Bold, self.color)
    }

    /// In the digits that formulas have.
    pub fn number(self, text: impl Into<String>) -> Block {
        Block::words(text, (self.size * SCALE).round(), Face::Numerals, self.color)
    }

    /// Text with no markup, wrapped to a width.
    pub fn sentence(self, text: &str, width: f64) -> Block {
        let paragraph =
            |line: &str| Paragraph { spans: vec![Span::Text(line.into(), Style::default())], centred: false };
        self.paragraphs(&text.lines().map(paragraph).collect::<Vec<_>>(), width)
    }

    /// Lesson text, wrapped to a width.
    pub fn text(self, source: &str, names: &Names, width: f64) -> Block {
        self.paragraphs(&text::parse(source, names), width)
    }

    /// TeX on one line. `None` if it cannot be set.
    pub fn formula(self, tex: &str) -> Option<Block> {
        Some(Block::line(self.pieces(&math::parse(tex).ok()?), 0.0))
    }

    /// The parts of a formula between which a line may break.
    pub fn pieces(self, math: &Arc<Math>) -> Vec<Block> {
        let em = self.size * SCALE;
        let mut blocks = Vec::new();
        for (piece, list) in math.pieces.iter().enumerate() {
            let gap = if piece + 1 < math.pieces.len() { PIECE_GAP } else { 0.0 };
            let baseline = (list.height * em).max(ASCENT * self.size);
            let item = Item::Formula { math: math.clone(), piece, size: self.size, color: self.color };
            blocks.push(Block {
                size: dvec2((list.width + gap) * em, baseline + (list.depth * em).max(DESCENT * self.size)),
                baseline,
                items: vec![(dvec2(0.0, baseline), item)],
            });
        }
        blocks
    }

    pub fn paragraphs(self, paragraphs: &[Paragraph], width: f64) -> Block {
        let mut blocks = Vec::new();
        for paragraph in paragraphs {
            let align = if paragraph.centred { 0.5 } else { 0.0 };
            let mut block = Block::wrapped(self.runs(paragraph, width), width, dvec2(0.0, LEADING * self.size), align);
            join_words(&mut block);
            blocks.push((block, align));
        }
        let mut page = Block::blank(dvec2(blocks.iter().map(|(block, _)| block.size.x).fold(0.0, f64::max), 0.0));
        for (block, align) in blocks {
            page.add_below(block, PARAGRAPH_GAP * self.size, align);
        }
        if paragraphs.is_empty() { page } else { page.read_as(text::spoken(paragraphs)) }
    }

    fn styled(self, style: Style) -> Self {
        style.role.map_or(self, |role| self.colored(self.palette.of(role)))
    }

    fn word(self, text: &str, style: Style) -> Block {
        let face = match style {
            Style { code: true, .. } => Face::Mono,
            Style { bold: true, .. } => Face::Bold,
            Style { italic: true, .. } => Face::Italic,
            _ => Face::Regular,
        };
        let color = self.styled(style).color;
        let mut block = Block::words(text.trim_end(), self.size, face, color);
        if let Some(entry) = style.term {
            let under = block.baseline + 0.22 * self.size;
            for step in 0..=(block.size.x / 3.5) as usize {
                block.dot(dvec2(3.5 * step as f64 + 0.5, under), color, 0.05 * self.size);
            }
            block.spot(Rect::sized(block.size), format!("{}: glossary", text.trim_end()), Target::Term(entry));
        }
        block.size.x = face.width(text, self.size);
        if let Some(id) = style.lesson {
            block.patch(
                Rect { min: dvec2(0.0, block.baseline + 0.15 * self.size), size: block.size.with_y(1.0) },
                color,
                0.0,
            );
            block.spot(Rect::sized(block.size), text.trim_end(), Target::Lesson(id));
        }
        block
    }

    /// The runs of a paragraph that no line may break, each with the space after it.
    fn runs(self, paragraph: &Paragraph, width: f64) -> Vec<Block> {
        let (mut runs, mut run) = (Vec::new(), Vec::new());
        let mut add = |block: Block, may_break: bool| {
            run.push(block);
            if may_break {
                runs.push(Block::line(std::mem::take(&mut run), 0.0));
            }
        };
        let mut in_brackets = false;
        for span in &paragraph.spans {
            match span {
                Span::Text(text, style) => {
                    let text = glued(text, &mut in_brackets);
                    let mut words = text.split_inclusive(|c| c == ' ' || is_unspaced(c)).peekable();
                    while let Some(word) = words.next() {
                        let is_before_stop = words
                            .peek()
                            .is_some_and(|next| next.starts_with(['、', '。', '，', '）', '」', '？', '！']));
                        add(
                            self.word(word, *style),
                            word.ends_with(' ') || word.ends_with(is_unspaced) && !is_before_stop,
                        );
                    }
                }
                Span::Math(math, style) => {
                    // A short formula reads best in one piece.
                    let is_long =
                        math.pieces.iter().map(|piece| piece.width).sum::<f64>() > (width / self.size / 2.0).min(8.0);
                    // A piece that is wider than the line is set smaller.
                    let widest = math.pieces.iter().map(|piece| piece.width + PIECE_GAP).fold(0.0, f64::max) * SCALE;
                    let size = (width / (widest + 0.6)).floor().clamp(self.least.min(self.size), self.size);
                    for (index, piece) in (Self { size, ..self.styled(*style) }).pieces(math).into_iter().enumerate() {
                        add(piece, is_long && index + 1 < math.pieces.len());
                    }
                }
            }
        }
        add(Block::default(), true);
        runs
    }
}

/// Chinese and Japanese have no spaces, and a line may break after nearly any character.
fn is_unspaced(character: char) -> bool {
    matches!(character, '\u{3001}'..='\u{9fff}' | '\u{ff01}'..='\u{ff60}')
}

/// Makes one item of the words that follow each other in one style. They are then spaced by the font, and an SVG
/// has them as one text.
fn join_words(block: &mut Block) {
    let mut joined: Vec<(DVec2, Item)> = Vec::new();
    // Where the next word would start, after a space.
    let mut next = None;
    for (at, item) in std::mem::take(&mut block.items) {
        let Item::Words { text, size, face, color } = &item else {
            next = None;
            joined.push((at, item));
            continue;
        };
        let follows =
            next.is_some_and(|(start, style): (DVec2, _)| start.distance(at) < 0.01 && style == (*face, *color));
        next = Some((at + DVec2::X * (face.width(text, *size) + face.width(" ", *size)), (*face, *color)));
        match joined.last_mut() {
            Some((_, Item::Words { text: before, .. })) if follows => *before += &format!(" {text}"),
            _ => joined.push((at, item)),
        }
    }
    block.items = joined;
}

/// Makes the spaces unbreakable around = and the like, and after the commas of a tuple.
fn glued(text: &str, in_brackets: &mut bool) -> String {
    let is_sign = |c: Option<&char>| c.is_some_and(|c| "=<>≤≥+·×".contains(*c));
    let chars: Vec<char> = text.chars().collect();
    let mut glued = String::new();
    let mut unbroken = 0;
    for (i, &c) in chars.iter().enumerate() {
        *in_brackets = (*in_brackets || c == '(') && c != ')';
        let (before, after) = (chars.get(i.wrapping_sub(1)), chars.get(i + 1));
        let is_within = is_sign(before) || is_sign(after) || (*in_brackets && before == Some(&','));
        // A long sum must break somewhere, and does so after a sign.
        let is_glued = c == ' ' && is_within && (unbroken < 16 || is_sign(after));
        unbroken = if c == ' ' && !is_glued { 0 } else { unbroken + 1 };
        glued.push(if is_glued { '\u{a0}' } else { c });
    }
    glued
}
