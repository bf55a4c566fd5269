//! The gaps between the cards, and their rounded borders.
//!
//! The window is cleared to the colour of a card, so only these need painting. A software renderer pays dearly for
//! long, thin, antialiased strokes, so the straight parts are plain rectangles and only the corners are smoothed.

use super::parts::Layout;
use crate::figure::palette::Palette;
use crate::render::canvas::Canvas;
use crate::render::color32;
use egui::emath::GuiRounding;
use egui::{Painter, Rect, Shape, Stroke, Vec2, vec2};

const RADIUS: f32 = 7.0;

/// The four strips between two nested rectangles.
fn between(outer: Rect, inner: Rect) -> [Rect; 4] {
    let beside = Rect::from_x_y_ranges(outer.x_range(), inner.y_range());
    [
        outer.with_max_y(inner.top()),
        outer.with_min_y(inner.bottom()),
        beside.with_max_x(inner.left()),
        beside.with_min_x(inner.right()),
    ]
}

/// While cards are moving, the gaps between them have any shape, so the whole `area` is painted first.
pub fn paint_ground(painter: &Painter, palette: &Palette, area: Rect) {
    painter.rect_filled(area, 0.0, color32(palette.page));
}

/// One card on that ground.
pub fn paint_card(painter: &Painter, palette: &Palette, card: Rect) {
    painter.rect(card, RADIUS, color32(palette.card), (1.0, color32(palette.border)), egui::StrokeKind::Inside);
}

/// `all` is the area that the cards fill.
pub fn paint(canvas: &Canvas, painter: &Painter, palette: &Palette, layout: &Layout, all: Rect, gap: f32) {
    let page = color32(palette.page);
    let border = color32(palette.border);
    let scale = painter.pixels_per_point();
    let mut straight = Vec::new();
    let mut corners = Vec::new();
    let width = scale.round().max(1.0) / scale;

    for strip in between(all.expand(gap + 1.0), all) {
        straight.push((strip, palette.page));
    }
    for card in
        layout.cards().map(|card| card.round_to_pixels(scale)).filter(|card| card.size().min_elem() > 2.0 * RADIUS)
    {
        for strip in between(card.expand(gap / 2.0 + 0.5), card) {
            straight.push((strip, palette.page));
        }
        for (side, line) in between(card, card.shrink(width)).into_iter().enumerate() {
            let for_corners = if side < 2 { vec2(RADIUS, 0.0) } else { vec2(0.0, RADIUS - width) };
            straight.push((line.shrink2(for_corners), palette.border));
        }
        let inner = card.shrink(RADIUS);
        for (quarter, centre) in [0.0, 1.0, 2.0, 3.0].into_iter().zip([
            inner.right_bottom(),
            inner.left_bottom(),
            inner.left_top(),
            inner.right_top(),
        ]) {
            let arc = |radius: f32| {
                [0.0, 0.25, 0.5, 0.75, 1.0]
                    .map(|part| centre + radius * Vec2::angled((quarter + part) * std::f32::consts::FRAC_PI_2))
                    .to_vec()
            };
            corners.push(Shape::line(arc(RADIUS + 1.5), Stroke::new(3.0, page)));
            corners.push(Shape::line(arc(RADIUS - width / 2.0), Stroke::new(width, border)));
        }
    }
    canvas.fill(painter, straight);
    painter.extend(corners);
}
