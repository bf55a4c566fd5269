//! Draws a formula: in the window, or as SVG that needs no fonts.

use super::markup::escape;
use super::{color32, fonts, ledger};
use crate::figure::palette::Palette;
use crate::figure::typeset::{Ink, PIECE_GAP, SCALE, ink};
use crate::format::hex;
use crate::lesson::math::Math;
use crate::mesh::Rgb;
use crate::scene::Role;
use egui::{Color32, Mesh, Painter, Pos2, Rect, Shape, Stroke, pos2, vec2};
use glam::DVec2;
use ratex_types::display_item::DisplayList;
use skrifa::MetadataProvider;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::pen::SvgPen;
use std::cell::RefCell;
use std::collections::HashMap;

/// The units of an SVG's coordinates, to the em.
pub const UNITS: f64 = 1000.0;
/// In ems. A formula can ask for any size, and a glyph must fit into egui's texture.
const LARGEST_GLYPH: f64 = 3.0;

/// Paints one piece of a formula from `start` on its baseline. `size` and `plain` are those of the words around it.
pub fn paint(painter: &Painter, palette: &Palette, (math, index): (&Math, usize), start: Pos2, size: f64, plain: Rgb) {
    let (piece, em) = (&math.pieces[index], (size * SCALE) as f32);
    let corners =
        [vec2(0.0, -piece.height as f32), vec2(piece.width as f32, piece.depth as f32)].map(|at| start + at * em);
    ledger::note(painter, Rect::from_two_pos(corners[0], corners[1]), size as f32, &math.spoken);
    let place = |at: DVec2| start + vec2(at.x as f32, at.y as f32) * em;
    let pixel = painter.pixels_per_point().recip();
    for (ink, role) in ink(piece) {
        let color = color32(if role == Role::Plain { plain } else { palette.of(role) });
        match ink {
            Ink::Glyph { character, face, at, size } => {
                let font = fonts::math(face, em * size.clamp(0.1, LARGEST_GLYPH) as f32);
                let galley = painter.layout_no_wrap(character.into(), font, color);
                painter.galley(place(at) - vec2(0.0, baseline(&galley)), galley, color);
            }
            // On whole pixels, or a fraction's bar would be a grey blur.
            Ink::Rule { corner, size } => {
                let whole = |length: f32| (length / pixel).round() * pixel;
                let size = vec2(whole(size.x as f32 * em), whole(size.y as f32 * em)).max(vec2(pixel, pixel));
                let corner = pos2(whole(place(corner).x), whole(place(corner).y));
                painter.rect_filled(Rect::from_min_size(corner, size), 0.0, color);
            }
            Ink::Shape(outline) => fill(painter, outline.into_iter().map(place).collect(), color),
        }
    }
}

/// How far the first baseline is below the top.
pub fn baseline(galley: &egui::Galley) -> f32 {
    galley.rows.first().and_then(|row| row.glyphs.first()).map_or(0.0, |glyph| glyph.pos.y)
}

fn fill(painter: &Painter, outline: Vec<Pos2>, color: Color32) {
    let mut mesh = Mesh::default();
    earcut::Earcut::new().earcut(outline.iter().map(|point| [point.x, point.y]), &[], &mut mesh.indices);
    for &point in &outline {
        mesh.colored_vertex(point, color);
    }
    painter.add(mesh);
    // A mesh has hard edges, and a thin part of it may miss every pixel's centre.
    let rim = Stroke::new(0.5 / painter.pixels_per_point(), color.gamma_multiply(0.6));
    painter.extend(outline.windows(2).map(|ends| Shape::line_segment([ends[0], ends[1]], rim)));
}

/// For a line of HTML: it sits on the baseline, scales with the text, and may break between its pieces.
pub fn to_html(math: &Math, palette: &Palette) -> String {
    let mut html = format!("<span role=\"math\" aria-label=\"{}\">", escape(&math.spoken));
    for (index, piece) in math.pieces.iter().enumerate() {
        let width = piece.width.max(0.0) + if index + 1 < math.pieces.len() { PIECE_GAP } else { 0.0 };
        let height = (piece.height + piece.depth).max(0.0);
        html += &format!(
            "<svg aria-hidden=\"true\" viewBox=\"0 {:.0} {:.0} {:.0}\" \
             style=\"width:{:.3}em;height:{:.3}em;vertical-align:{:.3}em;overflow:visible\">",
            -piece.height * UNITS,
            width * UNITS,
            height * UNITS,
            width * SCALE,
            height * SCALE,
            -piece.depth * SCALE
        );
        html += &outlines(piece, palette, "currentColor");
        html += "</svg>";
    }
    html + "</span>"
}

/// SVG paths in [`UNITS`] from the start of the baseline. `plain` is the colour of what has none of its own.
pub fn outlines(piece: &DisplayList, palette: &Palette, plain: &str) -> String {
    let mut paths = String::new();
    for (ink, role) in ink(piece) {
        let color = if role == Role::Plain { plain.into() } else { hex(palette.of(role)) };
        paths += &element(&ink, &color).unwrap_or_default();
    }
    paths
}

fn element(ink: &Ink, color: &str) -> Option<String> {
    let point = |at: DVec2| format!("{:.0} {:.0}", at.x * UNITS, at.y * UNITS);
    Some(match *ink {
        Ink::Glyph { character, face, at, size } => {
            let outline = glyph_outline(face, character)?;
            // A font's y is up.
            format!(
                "<path fill=\"{color}\" transform=\"matrix({size:.3} 0 0 {:.3} {})\" d=\"{outline}\"/>",
                -size,
                point(at)
            )
        }
        Ink::Rule { corner, size } => {
            let DVec2 { x, y } = size * UNITS;
            format!("<path fill=\"{color}\" d=\"M{}h{x:.0}v{y:.0}h{:.0}z\"/>", point(corner), -x)
        }
        Ink::Shape(ref outline) => {
            format!(
                "<path fill=\"{color}\" d=\"M{}z\"/>",
                outline.iter().copied().map(point).collect::<Vec<_>>().join(" ")
            )
        }
    })
}

/// As the data of an SVG path. It is kept, because writing its numbers would be most of the time that an exam takes.
fn glyph_outline(face: &'static str, character: char) -> Option<String> {
    thread_local!(static KEPT: RefCell<HashMap<(&'static str, char), Option<String>>> = RefCell::default());
    let draw = || {
        let font = fonts::for_math(face, character)?;
        let outline = font.outline_glyphs().get(font.charmap().map(character)?)?;
        let mut pen = SvgPen::with_precision(0);
        outline.draw((Size::new(UNITS as f32), LocationRef::default()), &mut pen).ok()?;
        Some(pen.to_string())
    };
    KEPT.with_borrow_mut(|kept| kept.entry((face, character)).or_insert_with(draw).clone())
}
