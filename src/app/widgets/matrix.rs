//! A row of bracketed matrices, set as large as will fit.

use crate::figure::grid::{BRACKET, Cell, Grid, SPACE};
use crate::figure::palette::{Palette, mix};
use crate::figure::text_width;
use crate::render::color32;
use egui::{Align2, FontId, Rect, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

/// A cell that the pointer or the keyboard is on.
#[derive(Clone, Copy)]
pub struct Touched {
    pub grid: usize,
    pub place: [usize; 2],
    pub rect: Rect,
    pub clicked: bool,
}

/// Draws the grids in a row, no larger than `largest` type.
pub fn show(ui: &mut Ui, palette: &Palette, grids: &[&Grid], largest: f32) -> Option<Touched> {
    let ems: f32 = grids.iter().map(|grid| grid.width()).sum();
    let em = ((ui.available_width() / ems).min(largest).max(7.0) * 4.0).floor() / 4.0;
    let line = (largest * 1.42).min(1.7 * em).floor();
    let heading = if grids.iter().all(|grid| grid.name.is_empty()) { 0.0 } else { 1.35 * em };
    let rows = grids.iter().map(|grid| grid.rows.len()).max().unwrap_or(0) as f32;
    let (whole, _) = ui.allocate_exact_size(vec2(ems * em, heading + rows * line), Sense::hover());
    let mut x = whole.left();
    let middle = whole.top() + heading + rows * line / 2.0;
    let (ink, muted) = (color32(palette.text), color32(palette.muted));
    let mut touched = None;
    for (index, grid) in grids.iter().enumerate() {
        if !grid.sign.is_empty() {
            ui.painter().text(
                pos2(x + 0.4 * em, middle),
                Align2::CENTER_CENTER,
                grid.sign,
                FontId::proportional(em),
                ink,
            );
            x += 1.2 * em;
        }
        let widths = grid.column_widths();
        let size = vec2((widths.iter().sum::<f32>() + BRACKET) * em, grid.rows.len() as f32 * line);
        let rect = Rect::from_min_size(pos2(x, middle - size.y / 2.0), size);
        ui.painter().text(
            rect.center_top() - vec2(0.0, 2.0),
            Align2::CENTER_BOTTOM,
            &grid.name,
            FontId::proportional(0.9 * em),
            muted,
        );
        brackets(ui.painter(), rect, 0.3 * em, Stroke::new(1.1, ink));
        for (row, cells) in grid.rows.iter().enumerate() {
            let mut left = x + 0.1 * em;
            for (cell, width) in cells.iter().zip(&widths) {
                let place = Rect::from_min_size(pos2(left, rect.top() + row as f32 * line), vec2(width * em, line));
                touched = show_cell(ui, palette, grid, cell, place, em)
                    .map(|clicked| Touched { grid: index, place: cell.place, rect: place, clicked })
                    .or(touched);
                left += width * em;
            }
        }
        x = rect.right() + SPACE * em;
    }
    touched
}

pub fn brackets(painter: &egui::Painter, rect: Rect, serif: f32, stroke: Stroke) {
    // Inside the rectangle, or the edge of a card would clip half of the stroke.
    let rect = rect.shrink2(vec2(stroke.width / 2.0, 0.0));
    for (x, serif) in [(rect.left(), serif), (rect.right(), -serif)] {
        painter.vline(x, rect.y_range(), stroke);
        for y in [rect.top(), rect.bottom()] {
            painter.hline(egui::Rangef::new(x.min(x + serif), x.max(x + serif)), y, stroke);
        }
    }
}

/// Whether the cell was clicked, if it is being touched at all.
fn show_cell(ui: &Ui, palette: &Palette, grid: &Grid, cell: &Cell, rect: Rect, em: f32) -> Option<bool> {
    let [row, column] = cell.place;
    let id = ui.scope_id().with((&grid.name, grid.has_symbols, cell.place));
    let response = ui.interact(rect, id, if grid.is_editable { Sense::click() } else { Sense::hover() });
    let role = if grid.is_editable { egui::accesskit::Role::Button } else { egui::accesskit::Role::Cell };
    response.widget_info(|| {
        WidgetInfo::labeled(role, true, format!("{} row {} column {}: {}", grid.name, row + 1, column + 1, cell.text))
    });
    let is_touched = response.hovered() || response.has_focus();
    let color = palette.of(cell.role);
    if cell.is_lit || is_touched {
        let wash = color32(mix(palette.card, color, 0.1));
        ui.painter().rect(rect.shrink(0.5), 3.0, wash, Stroke::new(1.0, color32(color)), egui::StrokeKind::Inside);
    }
    // The font's minus is as wide as its plus, and would join a negative number to the one before it.
    let text = if grid.has_symbols { cell.text.clone() } else { cell.text.replace('−', "–") };
    // A long number is set smaller, and does not push its neighbours.
    let fit = ((rect.width() - 0.25 * em) / text_width(&text, 1.0) as f32).min(em).floor().max(5.0);
    let font = FontId::proportional(if fit + 1.0 > em { em } else { fit });
    let color = color32(if cell.is_zero { palette.muted } else { color });
    if grid.has_symbols {
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, text, font, color)
    } else {
        ui.painter().text(rect.right_center() - vec2(0.15 * em, 0.0), Align2::RIGHT_CENTER, text, font, color)
    };
    is_touched.then_some(response.clicked())
}
