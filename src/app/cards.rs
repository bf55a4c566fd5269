//! Fills the window: the menu bar, and a panel in each card of the layout.

use super::layout::{GAP, Layout};
use super::{App, camera_panel, dividers, frames, lesson_panel, menu, stage_bar, tabs, views, widgets};
use egui::{Rect, Ui, UiBuilder, Vec2, vec2};

const MENU: f32 = 32.0;

pub(super) fn show(app: &mut App, ui: &mut Ui) {
    let mut area = ui.ctx().content_rect();
    if !app.presenting && app.embed.is_none() {
        let bar = area.with_max_y(area.top() + MENU);
        menu::show(app, &mut child(ui, "menu", bar.shrink2(vec2(10.0, 4.0))));
        area.min.y = bar.bottom().min(area.bottom());
    }
    if app.can_leave_embed() && !app.presenting {
        let bar = area.with_max_y(area.top() + MENU);
        let ui = &mut child(ui, "menu", bar.shrink2(vec2(10.0, 4.0)));
        if widgets::button(ui, "← The whole program", "This link shows only a figure. Esc leaves it too") {
            app.embed = None;
        }
        area.min.y = bar.bottom().min(area.bottom());
    }
    let count = views::shown(&app.session.scene).len();
    let inner = |area: Rect| {
        Rect::from_min_size(area.min + Vec2::splat(GAP), (area.size() - Vec2::splat(2.0 * GAP)).max(vec2(160.0, 60.0)))
    };
    let ui = &mut child(ui, "cards", area);
    if app.embed.is_some() {
        app.layout = Layout::embedded(app, inner(area), count);
        cards(app, ui);
    } else if area.width() >= 940.0 && area.height() >= 440.0 {
        app.layout = Layout::wide(app, inner(area), count);
        cards(app, ui);
        dividers::show(app, ui);
    } else {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            app.layout = Layout::stacked(app, inner(ui.max_rect()), count);
            cards(app, ui);
            ui.advance_cursor_after_rect(app.layout.cards().fold(Rect::NOTHING, Rect::union).expand(GAP));
        });
    }
}

/// A `Ui` that keeps within a rectangle.
pub(super) fn child(ui: &mut Ui, name: impl egui::AsIdSalt, rect: Rect) -> Ui {
    let rect = Rect::from_min_size(rect.min, rect.size().max(Vec2::ZERO));
    let mut child =
        ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect).layout(egui::Layout::top_down(egui::Align::Min)));
    child.shrink_clip_rect(rect.expand(3.0));
    child
}

fn cards(app: &mut App, ui: &mut Ui) {
    let layout = app.layout.clone();
    app.lit_knob = None;
    type Panel = fn(&mut App, &mut Ui);
    let panels: [(&str, Option<Rect>, Vec2, Panel); 3] = [
        ("lesson", layout.lesson, vec2(12.0, 8.0), lesson_panel::show),
        ("camera", layout.camera, vec2(10.0, 7.0), camera_panel::show),
        ("stage bar", layout.stage_bar, vec2(8.0, 2.0), stage_bar::show),
    ];
    for (name, rect, margin, show) in panels {
        if let Some(rect) = rect {
            show(app, &mut child(ui, name, rect.shrink2(margin)));
        }
    }
    // The controls come first, so that the matrices and the views show their effect in the same frame.
    app.session.refresh();
    if let Some(rect) = layout.tabs {
        tabs::show(app, &mut child(ui, "tabs", rect.shrink2(vec2(10.0, 6.0))));
    }
    for (slot, rect) in views::shown(&app.session.scene).into_iter().zip(&layout.views) {
        views::show(app, &mut child(ui, ("view", slot.0), *rect), slot);
    }
    frames::paint(ui.painter(), app.palette, &layout.cards().collect::<Vec<_>>(), GAP);
}

/// Adds contents that scroll if they must, and notes when they do.
pub(super) fn scrolling(app: &mut App, ui: &mut Ui, name: &'static str, contents: impl FnOnce(&mut App, &mut Ui)) {
    let area = egui::ScrollArea::both().id_salt(name).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        // Rounding to whole pixels must not bring up a scroll bar.
        ui.set_max_size((ui.available_size() - egui::Vec2::splat(0.75)).max(egui::Vec2::ZERO));
        contents(app, ui);
    });
    if (area.content_size - area.inner_rect.size()).max_elem() > 0.1 {
        app.layout.overflowing.push(name);
    }
}
