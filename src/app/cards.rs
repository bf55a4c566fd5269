//! Fills the window: the menu bar, and each card of the layout.

use super::camera_card::{self, CameraCard};
use super::context::{Context, Mode};
use super::layout::glide::Glide;
use super::layout::{self, Dividers, GAP, HallNeeds, Layout, dividers, frames};
use super::lesson::{column, hall_column};
use super::panels::Panels;
use super::theme::TOUCH;
use super::widgets::{child, commands};
use super::{chips, hall, menu, panel_card, stage_bar, tab_card, welcome};
use crate::lesson::composition::Composition;
use crate::scene::presentation::View;
use crate::session::Command;
use egui::{Rect, Ui, Vec2, vec2};

const MENU_HEIGHT: f32 = 32.0;
/// What a card's contents may lose of its width, when its edges are put on whole pixels.
const ROUNDING: f32 = 3.0;

/// Where the cards were on the last frame, and what they remember.
#[derive(Default)]
pub struct Cards {
    pub layout: Layout,
    pub panels: Panels,
    /// The room for a dialog that must not cover the panels: at the right, or under a step's.
    pub(super) kept_free: Vec2,
    dividers: Dividers,
    camera: CameraCard,
    glide: Glide,
    /// The origin's generation, and whether the workbench was open, on the last frame.
    last_shown: (u64, bool),
}

impl Cards {
    pub(super) fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let mut area = ui.ctx().content_rect();
        if cx.screen.is_blank {
            return hall::blank(ui, area);
        }
        if let Some(current) = cx.origin.lesson_step.as_ref().filter(|_| cx.screen.is_at_end) {
            return hall::closing_slide(cx, ui, current, area);
        }
        // In somebody's page, an embedded figure has no whole program to go back to.
        if !cx.in_hall() && (cx.embed.is_none() || !cx.platform.is_in_frame()) {
            let (height, margin) =
                if cx.mode == Mode::Phone { (TOUCH, vec2(4.0, 0.0)) } else { (MENU_HEIGHT, vec2(10.0, 4.0)) };
            let bar = area.with_max_y(area.top() + height);
            let ui = &mut child(ui, "menu", bar.shrink2(margin));
            match cx.embed {
                Some(_) => commands::button(cx, ui, Command::LeaveEmbed),
                None => menu::show(cx, ui),
            }
            area.min.y = bar.bottom().min(area.bottom());
        }
        area.max.x -= self.kept_free.x;
        let ui = &mut child(ui, "cards", area);
        let size = (area.size() - Vec2::splat(2.0 * GAP)).max(vec2(160.0, 60.0));
        let inner = Rect::from_min_size(area.min + Vec2::splat(GAP), size);
        let mut layout = self.arrange(cx, ui, inner);

        let shown = (cx.origin.generation, cx.screen.in_workbench);
        let is_new = std::mem::replace(&mut self.last_shown, shown) != shown;
        let is_gliding =
            self.glide.apply(&mut layout.panels, ui.input(|input| input.time), is_new, cx.saved.preferences.motion);
        cx.canvas.has_bare_ground = !is_gliding;
        if is_gliding {
            frames::paint_ground(ui.painter(), cx.palette, area);
            for card in layout.cards().skip(layout.panels.len()) {
                frames::paint_card(ui.painter(), cx.palette, card);
            }
            ui.ctx().request_repaint();
        } else {
            frames::paint_sides(cx.canvas, ui.painter(), cx.palette, &layout, inner);
        }
        self.fill_controls(cx, ui, &mut layout);
        stage_bar::hold(cx);
        // The controls come first, so that the matrices and the views show their effect in the same frame.
        cx.editor.refresh();
        self.fill_panels(cx, ui, &mut layout, is_gliding);
        if !is_gliding {
            frames::paint_corners(ui.painter(), cx.palette, &layout);
        }
        if layout.tabs.is_some() {
            dividers::show(cx, ui, &layout, &mut self.dividers);
        }
        if cx.screen.has_spotlight {
            hall::spotlight(ui);
        }
        self.layout = layout;
    }

    fn arrange(&self, cx: &Context, ui: &Ui, mut area: Rect) -> Layout {
        let composition = cx.composition();
        let title = (cx.in_hall() && (cx.shows_step() || cx.screen.script.is_some()))
            .then(|| layout::cut_top(&mut area, hall::TITLE_HEIGHT));
        let strip_height = camera_card::strip_height(cx, ui, area.width());
        let strip = (strip_height > 0.0).then(|| layout::cut_bottom(&mut area, strip_height));
        let layout = match (&cx.screen.maximised, cx.mode) {
            (Some(card), _) => {
                let has_bar = composition.has_stage_bar && card.view() == Some(View::Canonical) && cx.embed.is_none();
                Layout::alone(std::slice::from_ref(card), area, has_bar)
            }
            _ if cx.embed.is_some() => Layout::alone(&composition.subject, area, false),
            (_, Mode::Phone) => {
                let pinned = chips::pinned(cx);
                let has_bar = composition.has_stage_bar && pinned.view() == Some(View::Canonical);
                Layout::phone(&pinned, area, has_bar, chips::offered(cx).len() > 1, cx.shows_step())
            }
            (_, Mode::Desk) if cx.shows_step() => {
                let above = area.with_max_y((area.bottom() - self.kept_free.y).max(area.center().y));
                Layout { lesson: Layout::step(&composition, area).lesson, ..Layout::step(&composition, above) }
            }
            (_, Mode::Hall) if cx.shows_step() => in_hall(cx, ui, &composition, area),
            _ => Layout::workbench(
                &composition.subject,
                area,
                &self.dividers,
                welcome::has_own_card(cx, ui),
                cx.in_hall(),
            ),
        };
        Layout { title, strip, ..layout }
    }

    fn fill_controls(&mut self, cx: &mut Context, ui: &mut Ui, layout: &mut Layout) {
        let mut fill =
            |name: &str, rect: Option<Rect>, margin: Vec2, show: &mut dyn FnMut(&mut Context, &mut Ui) -> bool| {
                if rect.is_some_and(|rect| show(cx, &mut child(ui, name, rect.shrink2(margin)))) {
                    layout.overflowing.push(name.into());
                }
            };
        let (margin, flat) = (vec2(10.0, 7.0), vec2(8.0, 2.0));
        fill("title", layout.title, vec2(14.0, 2.0), &mut hall::title);
        fill("lesson", layout.lesson, column::MARGIN, &mut |cx, ui| {
            if cx.in_hall() { hall_column::show(cx, ui) } else { column::show(cx, ui) }
        });
        fill("camera", layout.camera, margin, &mut |cx, ui| camera_card::show(cx, ui, &mut self.camera));
        fill("sliders", layout.strip, margin, &mut camera_card::show_strip);
        fill("welcome", layout.welcome, vec2(12.0, 8.0), &mut welcome::show);
        fill("chips", layout.chips, vec2(2.0, 2.0), &mut chips::show);
        if let Some(rect) = layout.stage_bar {
            stage_bar::show(cx, &mut child(ui, "stage bar", rect.shrink2(flat)));
        }
    }

    fn fill_panels(&mut self, cx: &mut Context, ui: &mut Ui, layout: &mut Layout, is_gliding: bool) {
        if let Some(rect) = layout.tabs
            && tab_card::show(cx, &mut child(ui, "tabs", rect.shrink2(vec2(8.0, 5.0))), &mut self.panels)
        {
            layout.overflowing.push("tabs".into());
        }
        let host = panel_card::error_host(&layout.panels);
        for (index, placed) in layout.panels.iter().enumerate() {
            if is_gliding {
                frames::paint_card(ui.painter(), cx.palette, placed.rect);
            }
            let ui = &mut child(ui, ("view", index), placed.rect);
            if panel_card::show(cx, ui, &mut self.panels, index, placed) {
                layout.overflowing.push(placed.card.name().into());
            }
            if index == host {
                panel_card::undefined_camera(cx, ui);
            }
        }
    }
}

fn in_hall(cx: &Context, ui: &Ui, composition: &Composition, area: Rect) -> Layout {
    let has_working = cx.screen.shows_prose || cx.origin.step().is_some_and(|step| !step.staging.working.is_empty());
    let width = layout::column_width(composition, area, has_working) - 2.0 * column::MARGIN.x - ROUNDING;
    let height = hall_column::height(cx, ui, width);
    let height = if height > 0.0 { height + 2.0 * column::MARGIN.y + 2.0 } else { 0.0 };
    Layout::hall(composition, area, &HallNeeds { height, has_working })
}
