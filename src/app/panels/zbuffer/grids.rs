//! The colour buffer and the depth buffer, side by side.

use super::words::Scale;
use crate::app::panels::shared::small;
use crate::app::widgets::{body_size, describe};
use crate::figure::fragments::{Event, Record};
use crate::figure::palette::{Palette, ink_on, mix};
use crate::render::color32;
use crate::scene::Scene;
use crate::viewing::DepthRange;
use egui::accesskit::Role;
use egui::{Align2, FontId, Painter, Rect, Sense, Stroke, StrokeKind, Ui, Vec2, vec2};

/// The depth grid shows this many cells a side, so that its numbers stay legible on any grid.
const LENS: usize = 8;
/// The room for the numbers of its rows and columns.
const NUMBERS: f32 = 13.0;

/// The two buffers after some number of fragments.
pub struct Grids<'a> {
    pub palette: &'a Palette,
    pub scene: &'a Scene,
    pub record: &'a Record,
    /// The fragment that holds each cell, bottom row first.
    pub owners: Vec<Option<&'a Event>>,
}

impl Grids<'_> {
    /// The lens follows the pointer, or else the `current` fragment.
    pub fn show(&self, ui: &mut Ui, current: Option<&Event>) {
        let (palette, grid) = (self.palette, self.scene.content.lab.grid);
        let side = (ui.available_height() - body_size(ui) - 8.0 - NUMBERS).min(0.36 * ui.available_width()).max(120.0);
        let depth_name = if Scale::of(self.scene).is_distance() { "depth, as distance" } else { "depth" };
        let (colors, pointed) = buffer(ui, palette, "colour", 0.78 * side, grid);
        ui.add_space(NUMBERS - 4.0);
        let (depths, _) = buffer(ui, palette, depth_name, side, LENS);
        let focus = pointed.or(current.map(|event| [event.fragment.x, event.fragment.y]));
        let corner = focus.unwrap_or([grid / 2; 2]).map(|at| at.saturating_sub(LENS / 2).min(grid - LENS));
        self.paint_colors(ui.painter(), colors);
        self.paint_depths(ui.painter(), depths, corner);
        self.paint_numbers(ui.painter(), depths, corner);

        let outline = |rect: Rect, width: f32, color| {
            ui.painter().rect_stroke(rect, 0.0, Stroke::new(width, color32(color)), StrokeKind::Middle);
        };
        if grid > LENS {
            let opposite = corner.map(|at| at + LENS - 1);
            outline(cell(colors, grid, corner).union(cell(colors, grid, opposite)), 1.5, palette.text);
        }
        if let Some([x, y]) = focus {
            outline(cell(colors, grid, [x, y]), 2.0, palette.selection);
            outline(cell(depths, LENS, [x - corner[0], y - corner[1]]), 2.0, palette.selection);
        }
    }

    fn paint_colors(&self, painter: &Painter, rect: Rect) {
        let (grid, mut mesh) = (self.scene.content.lab.grid, egui::Mesh::default());
        let gap = if grid <= 24 { 0.5 } else { 0.0 };
        for (index, owner) in self.owners.iter().enumerate() {
            let color = owner.map_or(self.palette.sky, |event| self.record.sources[event.source].color);
            mesh.add_colored_rect(cell(rect, grid, [index % grid, index / grid]).shrink(gap), color32(color));
        }
        painter.add(mesh);
    }

    fn paint_numbers(&self, painter: &Painter, rect: Rect, corner: [usize; 2]) {
        let (font, muted) = (FontId::proportional(11.0), color32(self.palette.muted));
        for i in 0..LENS {
            let (under, beside) = (cell(rect, LENS, [i, 0]).center_bottom(), cell(rect, LENS, [0, i]).left_center());
            painter.text(under, Align2::CENTER_TOP, corner[0] + i, font.clone(), muted);
            painter.text(beside - vec2(3.0, 0.0), Align2::RIGHT_CENTER, corner[1] + i, font.clone(), muted);
        }
    }

    /// The cells from `corner` up and to the right.
    fn paint_depths(&self, painter: &Painter, rect: Rect, corner: [usize; 2]) {
        let Self { palette, scene, record, .. } = *self;
        let (scale, cleared) = (Scale::of(scene), f64::from(scene.content.depth != DepthRange::Reversed));
        for (x, y) in (0..LENS).flat_map(|x| (0..LENS).map(move |y| (x, y))) {
            let owner = self.owners[(corner[1] + y) * scene.content.lab.grid + corner[0] + x];
            let place = cell(rect, LENS, [x, y]);
            let fill = owner.map_or(palette.card, |event| mix(palette.card, record.sources[event.source].color, 0.35));
            let ink = if owner.is_some() { ink_on(fill) } else { palette.muted };
            let text = scale.text(owner.map_or(cleared, |event| event.verdict.depth), 2);
            let text = if text.starts_with("0.") { &text[1..] } else { &text };
            let font = FontId::proportional((0.46 * place.width()).floor());
            painter.rect_filled(place.shrink(0.5), 0.0, color32(fill));
            painter.text(place.center(), Align2::CENTER_CENTER, text, font, color32(ink));
        }
    }
}

fn cell(rect: Rect, grid: usize, [x, y]: [usize; 2]) -> Rect {
    let size = rect.width() / grid as f32;
    Rect::from_min_size(rect.min + vec2(x as f32, (grid - 1 - y) as f32) * size, Vec2::splat(size))
}

/// Room for a grid under its name. Returns the room, and the cell under the pointer.
fn buffer(ui: &mut Ui, palette: &Palette, name: &str, side: f32, grid: usize) -> (Rect, Option<[usize; 2]>) {
    let place = |ui: &mut Ui| {
        ui.label(small(name, palette.muted));
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(side), Sense::hover());
        describe(&response, Role::Image, || format!("The {name} buffer"));
        ui.painter().rect_filled(rect.expand(0.5), 0.0, color32(palette.border));
        let index = |offset: f32| ((offset / side * grid as f32) as usize).min(grid - 1);
        (rect, response.hover_pos().map(|pointer| [index(pointer.x - rect.left()), index(rect.bottom() - pointer.y)]))
    };
    ui.vertical(place).inner
}
