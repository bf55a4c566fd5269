//! Draws a block: in the window, or as SVG.

use super::markup::escape;
use super::{DASH, DASH_INK, color32, fonts, formula};
use crate::figure::block::{Block, Item};
use crate::figure::face::Face;
use crate::figure::palette::Palette;
use crate::figure::typeset::SCALE;
use crate::format::hex;
use egui::text::{LayoutJob, TextFormat};
use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, vec2};
use glam::DVec2;

pub fn position(origin: Pos2, at: DVec2) -> Pos2 {
    origin + vec2(at.x as f32, at.y as f32)
}

/// Paints a block with its top left corner at `origin`.
pub fn paint(painter: &Painter, palette: &Palette, block: &Block, origin: Pos2) {
    for (at, item) in &block.items {
        let start = position(origin, *at);
        let placed = |points: &[DVec2]| points.iter().map(|&point| position(start, point)).collect::<Vec<_>>();
        match item {
            Item::Words { text, .. } if text.is_empty() => {}
            Item::Words { text, size, face, color } => {
                let font_id = fonts::of(*face, *size as f32);
                let format = TextFormat {
                    font_id,
                    color: color32(*color),
                    italics: *face == Face::Italic,
                    ..Default::default()
                };
                let galley = painter.layout_job(LayoutJob::single_section(text.clone(), format));
                painter.galley(start - vec2(0.0, formula::baseline(&galley)), galley, Color32::PLACEHOLDER);
            }
            Item::Formula { math, piece, size, color } => {
                formula::paint(painter, palette, (math, *piece), start, *size, *color)
            }
            Item::Patch { size, color, rounding } => {
                painter.rect_filled(
                    Rect::from_two_pos(start, position(start, *size)),
                    *rounding as f32,
                    color32(*color),
                );
            }
            Item::Path { points, color, width, is_dashed } => {
                let stroke = Stroke::new(*width as f32, color32(*color));
                if *is_dashed {
                    let [dash, gap] = [DASH_INK, 1.0 - DASH_INK].map(|part| (part * DASH) as f32);
                    painter.extend(Shape::dashed_line(&placed(points), stroke, dash, gap));
                } else {
                    painter.line(placed(points), stroke);
                }
            }
            Item::Area { points, color } => {
                _ = painter.add(Shape::convex_polygon(placed(points), color32(*color), Stroke::NONE))
            }
            Item::Dot { radius, color } => _ = painter.circle_filled(start, *radius as f32, color32(*color)),
            Item::Spot { .. } => {}
        }
    }
}

/// Words stay text. Formulas become outlines, which need no fonts.
pub fn to_svg(block: &Block, palette: &Palette, corner: DVec2) -> String {
    let mut svg = String::new();
    for (at, item) in &block.items {
        let DVec2 { x, y } = corner + *at;
        let listed =
            |points: &[DVec2]| points.iter().map(|p| format!("{:.1},{:.1} ", x + p.x, y + p.y)).collect::<String>();
        svg += &match item {
            Item::Words { text, .. } if text.is_empty() => continue,
            Item::Words { text, size, face, color } => {
                let style = svg_font(*face);
                // By its middle, so that another font spreads evenly to both sides.
                let (x, color) = (x + face.width(text, *size) / 2.0, hex(*color));
                format!(
                    "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\" fill=\"{color}\"{style}>{}</text>",
                    escape(text)
                )
            }
            Item::Formula { math, piece, size, color } => {
                let name = if *piece == 0 {
                    format!("role=\"math\" aria-label=\"{}\"", escape(&math.spoken))
                } else {
                    "aria-hidden=\"true\"".into()
                };
                let outlines = formula::outlines(&math.pieces[*piece], palette, &hex(*color));
                let scale = size * SCALE / formula::UNITS;
                format!("<g {name} transform=\"translate({x:.1} {y:.1}) scale({scale:.5})\">{outlines}</g>")
            }
            Item::Patch { size, color, rounding } => format!(
                "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{:.1}\" height=\"{:.1}\" rx=\"{rounding}\" fill=\"{}\"/>",
                size.x.max(0.0),
                size.y.max(0.0),
                hex(*color)
            ),
            Item::Path { points, color, width, is_dashed } => {
                let dashes = if *is_dashed {
                    format!("{:.1} {:.1}", DASH * DASH_INK, DASH * (1.0 - DASH_INK))
                } else {
                    "none".into()
                };
                let stroke =
                    format!("stroke=\"{}\" stroke-width=\"{width:.2}\" stroke-dasharray=\"{dashes}\"", hex(*color));
                format!("<polyline points=\"{}\" fill=\"none\" {stroke}/>", listed(points))
            }
            Item::Area { points, color } => {
                format!("<polygon points=\"{}\" fill=\"{}\"/>", listed(points), hex(*color))
            }
            Item::Dot { radius, color } => {
                format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{}\"/>", hex(*color))
            }
            Item::Spot { .. } => continue,
        };
        svg.push('\n');
    }
    svg
}

fn svg_font(face: Face) -> &'static str {
    match face {
        Face::Regular => "",
        Face::Italic => " font-style=\"italic\"",
        Face::Bold => " font-weight=\"bold\"",
        Face::Mono => " font-family=\"DejaVu Sans Mono, monospace\" xml:space=\"preserve\"",
        Face::Numerals => " font-family=\"KaTeX_Main, Times New Roman, Liberation Serif, serif\"",
    }
}
