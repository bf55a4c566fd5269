//! A formula as plain ink, which the window and SVG both draw.

use crate::lesson::math::role_of_color;
use crate::scene::Role;
use glam::{DVec2, dvec2};
use ratex_font::{FontId, katex_ttf_glyph_char};
use ratex_types::display_item::{DisplayItem, DisplayList};
use ratex_types::path_command::PathCommand;

/// A formula's size over that of the words around it, whose small letters are taller.
pub const SCALE: f64 = 1.16;
/// TeX's space beside a relation, in ems. It goes between the pieces of a formula.
pub const PIECE_GAP: f64 = 5.0 / 18.0;
/// TeX's thinnest rule, in ems.
const RULE: f64 = 0.04;
const STEPS_A_CURVE: u8 = 8;

/// In ems from the start of the baseline, with y down.
pub enum Ink {
    /// `face` is the name of one of KaTeX's fonts, or of a fallback. `at` is on the glyph's own baseline.
    Glyph {
        character: char,
        face: &'static str,
        at: DVec2,
        size: f64,
    },
    Rule {
        corner: DVec2,
        size: DVec2,
    },
    /// A filled polygon, which may be concave.
    Shape(Vec<DVec2>),
}

pub fn ink(piece: &DisplayList) -> Vec<(Ink, Role)> {
    let place = |x: f64, y: f64| dvec2(x, y - piece.height);
    let mut all = Vec::new();
    for item in &piece.items {
        match *item {
            DisplayItem::GlyphPath { x, y, scale, ref font, char_code, color } => {
                let font = FontId::parse(font).unwrap_or(FontId::MainRegular);
                let character = katex_ttf_glyph_char(font, char_code);
                all.push((
                    Ink::Glyph { character, face: font.as_str(), at: place(x, y), size: scale },
                    role_of_color(color),
                ));
            }
            DisplayItem::Line { x, y, width, thickness, color, .. } => {
                all.push((
                    Ink::Rule { corner: place(x, y - thickness / 2.0), size: dvec2(width, thickness) },
                    role_of_color(color),
                ));
            }
            // A wide one is a background, which in the colour of the text would hide the text.
            DisplayItem::Rect { width, height, .. } if width.min(height) > 5.0 * RULE => {}
            DisplayItem::Rect { x, y, width, height, color } => {
                all.push((Ink::Rule { corner: place(x, y), size: dvec2(width, height) }, role_of_color(color)));
            }
            DisplayItem::Path { x, y, ref commands, fill, color } => {
                for outline in outlines(commands, place(x, y)) {
                    let shapes = if fill { vec![outline] } else { outline.windows(2).map(stroke).collect() };
                    all.extend(shapes.into_iter().map(|shape| (Ink::Shape(shape), role_of_color(color))));
                }
            }
        }
    }
    all
}

fn stroke(ends: &[DVec2]) -> Vec<DVec2> {
    let aside = (ends[1] - ends[0]).normalize_or_zero().perp() * RULE / 2.0;
    vec![ends[0] + aside, ends[1] + aside, ends[1] - aside, ends[0] - aside]
}

/// Each part of a path, with its curves cut into straight steps.
fn outlines(commands: &[PathCommand], origin: DVec2) -> Vec<Vec<DVec2>> {
    let point = |x: f64, y: f64| origin + dvec2(x, y);
    let mut all: Vec<Vec<DVec2>> = Vec::new();
    for command in commands {
        match (command, all.last_mut()) {
            (&PathCommand::MoveTo { x, y }, _) => all.push(vec![point(x, y)]),
            (&PathCommand::LineTo { x, y }, Some(outline)) => outline.push(point(x, y)),
            (&PathCommand::QuadTo { x1, y1, x, y }, Some(outline)) => curve(outline, &[point(x1, y1), point(x, y)]),
            (&PathCommand::CubicTo { x1, y1, x2, y2, x, y }, Some(outline)) => {
                curve(outline, &[point(x1, y1), point(x2, y2), point(x, y)])
            }
            (PathCommand::Close, Some(outline)) => outline.push(outline[0]),
            (_, None) => {}
        }
    }
    all
}

/// Continues an outline along a Bézier curve, by de Casteljau's construction.
fn curve(outline: &mut Vec<DVec2>, controls: &[DVec2]) {
    let all = [&outline[outline.len() - 1..], controls].concat();
    for step in 1..=STEPS_A_CURVE {
        let part = f64::from(step) / f64::from(STEPS_A_CURVE);
        let mut points = all.clone();
        while points.len() > 1 {
            points = points.windows(2).map(|pair| pair[0].lerp(pair[1], part)).collect();
        }
        outline.push(points[0]);
    }
}
