//! The gaps between the cards, and their rounded borders.
//!
//! The window is cleared to the colour of a card, so only these need painting. A software renderer pays dearly for
//! long, thin, antialiased strokes, so the straight parts are plain rectangles and only the corners are smoothed.

use super::parts::{GAP, Layout};
use crate::figure::palette::Palette;
use crate::render::canvas::Canvas;
use crate::render::color32;
use egui::emath::GuiRounding;
use egui::{Color32, Mesh, Painter, Pos2, Rect, Vec2};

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

/// The cards on whole pixels, and the width of a border.
fn snapped(painter: &Painter, layout: &Layout) -> (Vec<Rect>, f32) {
    let scale = painter.pixels_per_point();
    (layout.cards().map(|card| card.round_to_pixels(scale)).collect(), scale.round().max(1.0) / scale)
}

/// The gaps and the straight parts of the borders. `all` is the area that the cards fill.
pub fn paint_sides(canvas: &Canvas, painter: &Painter, palette: &Palette, layout: &Layout, all: Rect) {
    let (cards, width) = snapped(painter, layout);
    let [top, _, left, _] = between(all.expand(GAP + 1.0), all);
    let mut strips = vec![(top, palette.page), (left.with_max_y(all.bottom() + GAP + 1.0), palette.page)];
    // Each card has the gaps below it and to its right. One that is a pixel too wide ends under the next border.
    let gap = (GAP * painter.pixels_per_point()).ceil() / painter.pixels_per_point();
    for card in &cards {
        let outer = Rect::from_min_max(card.min, card.max + Vec2::splat(gap));
        let [_, below, _, right] = between(outer, *card);
        strips.extend([(below, palette.page), (right, palette.page)]);
    }
    for card in cards.into_iter().filter(|card| card.size().min_elem() > 2.0 * RADIUS) {
        for line in between(card, card.shrink(width)) {
            strips.push((line, palette.border));
        }
    }
    canvas.fill(painter, strips);
}

/// They cover the square corners of the sides, and of whatever a card holds.
pub fn paint_corners(painter: &Painter, palette: &Palette, layout: &Layout) {
    let ((cards, width), mut mesh) = (snapped(painter, layout), Mesh::default());
    for card in cards.into_iter().filter(|card| card.size().min_elem() > 2.0 * RADIUS) {
        let inner = card.shrink(RADIUS);
        let centres = [inner.right_bottom(), inner.left_bottom(), inner.left_top(), inner.right_top()];
        for (quarter, centre) in centres.into_iter().enumerate() {
            add_corner(&mut mesh, palette, centre, quarter, [width, painter.pixels_per_point().recip()]);
        }
    }
    painter.add(mesh);
}

/// Arcs about a centre, between which the colour blends from the page's, through the border's, to nothing.
fn add_corner(mesh: &mut Mesh, palette: &Palette, centre: Pos2, quarter: usize, [width, pixel]: [f32; 2]) {
    const STEPS: u32 = 3;
    let (page, border, first) = (color32(palette.page), color32(palette.border), mesh.vertices.len() as u32);
    let way = |part: f32| Vec2::angled((quarter as f32 + part) * std::f32::consts::FRAC_PI_2);
    let mut arcs = vec![(RADIUS + pixel / 2.0, page), (RADIUS - pixel / 2.0, border)];
    if width > 1.5 * pixel {
        arcs.push((RADIUS - width + pixel / 2.0, border));
    }
    arcs.push((RADIUS - width - pixel / 2.0, Color32::TRANSPARENT));

    mesh.colored_vertex(centre + (RADIUS + pixel / 2.0) * (way(0.0) + way(1.0)), page);
    for (radius, color) in &arcs {
        for step in 0..=STEPS {
            mesh.colored_vertex(centre + *radius * way(step as f32 / STEPS as f32), *color);
        }
    }
    let on_arc = |arc: u32, step: u32| first + 1 + arc * (STEPS + 1) + step;
    for step in 0..STEPS {
        mesh.add_triangle(first, on_arc(0, step), on_arc(0, step + 1));
        for arc in 1..arcs.len() as u32 {
            mesh.add_triangle(on_arc(arc - 1, step), on_arc(arc - 1, step + 1), on_arc(arc, step));
            mesh.add_triangle(on_arc(arc - 1, step + 1), on_arc(arc, step + 1), on_arc(arc, step));
        }
    }
}
