//! Fills the window: the menu bar, and each card of the layout.

use super::camera_card::{self, CameraCard};
use super::context::Context;
use super::layout::{Dividers, GAP, Layout, Needs, dividers, frames};
use super::panels::{Panels, Slot};
use super::widgets::{child, commands};
use super::{lesson_card, menu, row_card, stage_bar, tab_card};
use crate::session::Command;
use egui::{Rect, Ui, Vec2, vec2};

const MENU_HEIGHT: f32 = 32.0;
/// A window smaller than this stacks its cards.
const WIDE: Vec2 = vec2(940.0, 440.0);

/// Where the cards were on the last frame, and what they remember.
#[derive(Default)]
pub struct Cards {
    pub layout: Layout,
    pub panels: Panels,
    dividers: Dividers,
    camera: CameraCard,
}

impl Cards {
    pub(super) fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let mut area = ui.ctx().content_rect();
        // In somebody's page, an embedded figure has no whole program to go back to.
        if !cx.presenting && (cx.embed.is_none() || !cx.platform.is_in_frame()) {
            let bar = area.with_max_y(area.top() + MENU_HEIGHT);
            let ui = &mut child(ui, "menu", bar.shrink2(vec2(10.0, 4.0)));
            match cx.embed {
                Some(_) => commands::button(cx, ui, Command::LeaveEmbed),
                None => menu::show(cx, ui),
            }
            area.min.y = bar.bottom().min(area.bottom());
        }
        let inner = |area: Rect| {
            Rect::from_min_size(
                area.min + Vec2::splat(GAP),
                (area.size() - Vec2::splat(2.0 * GAP)).max(vec2(160.0, 60.0)),
            )
        };
        let ui = &mut child(ui, "cards", area);
        if cx.embed.is_some() {
            self.fill(cx, ui, |needs, _| Layout::embedded(needs, inner(area)));
        } else if area.width() >= WIDE.x && area.height() >= WIDE.y {
            self.fill(cx, ui, |needs, dividers| Layout::wide(needs, inner(area), dividers));
            dividers::show(cx, ui, &self.layout, &mut self.dividers);
        } else {
            egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let area = inner(ui.max_rect());
                self.fill(cx, ui, |needs, _| Layout::stacked(needs, area));
                ui.advance_cursor_after_rect(self.layout.bounds().expand(GAP));
            });
        }
    }

    fn fill(&mut self, cx: &mut Context, ui: &mut Ui, arrange: impl FnOnce(&Needs, &Dividers) -> Layout) {
        let needs = Needs {
            count: row_card::on_show(&cx.editor.scene).len(),
            presenting: cx.presenting,
            is_tall: self.panels.at(Slot::Tab, cx.editor.scene.presentation.tab).is_tall(),
            strip_height: &|width| camera_card::strip_height(cx, width),
        };
        let mut layout = arrange(&needs, &self.dividers);
        if let Some(rect) = layout.lesson
            && lesson_card::show(cx, &mut child(ui, "lesson", rect.shrink2(vec2(12.0, 8.0))))
        {
            layout.overflowing.push("lesson");
        }
        if let Some(rect) = layout.camera
            && camera_card::show(cx, &mut child(ui, "camera", rect.shrink2(vec2(10.0, 7.0))), &mut self.camera)
        {
            layout.overflowing.push("camera");
        }
        if let Some(rect) = layout.stage_bar {
            stage_bar::show(cx, &mut child(ui, "stage bar", rect.shrink2(vec2(8.0, 2.0))));
        }
        // The controls come first, so that the matrices and the views show their effect in the same frame.
        cx.editor.refresh();
        if let Some(rect) = layout.tabs
            && tab_card::show(cx, &mut child(ui, "tabs", rect.shrink2(vec2(10.0, 6.0))), &mut self.panels)
        {
            layout.overflowing.push("tabs");
        }
        for ((index, panel), rect) in row_card::on_show(&cx.editor.scene).into_iter().zip(&layout.views) {
            row_card::show(cx, &mut child(ui, ("view", index), *rect), &mut self.panels, index, panel);
        }
        frames::paint(ui.painter(), cx.palette, &layout, GAP);
        self.layout = layout;
    }
}
