//! The workbench's welcome, which offers the course.

use super::context::{Context, Mode};
use super::widgets::{self, blocks};
use crate::lesson::course;
use crate::session::saved::Preferences;
use crate::session::{Command, LessonStep};
use egui::Ui;

const TEXT: &str = "Three views of one camera: the world, its [frustum] warped into a [cube], and the image.\n\n\
    Drag a slider and watch all three. Point at one to see what it measures.";

pub fn is_shown(cx: &Context) -> bool {
    cx.saved.preferences.welcome && cx.origin.lesson_step.is_none() && !cx.in_hall()
}

/// In a narrower window the welcome stands under the sliders.
pub fn has_own_card(cx: &Context, ui: &Ui) -> bool {
    is_shown(cx) && cx.mode == Mode::Desk && ui.ctx().content_rect().width() >= 1000.0
}

/// Returns whether it needs scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui) -> bool {
    widgets::scrolling(ui, "welcome", |ui| contents(cx, ui))
}

pub fn contents(cx: &mut Context, ui: &mut Ui) {
    ui.horizontal(|ui| {
        widgets::plain_heading(ui, "Welcome");
        let close = |ui: &mut Ui| ui.add(widgets::quiet("✕")).accessible_name("Close the welcome");
        if widgets::right_aligned(ui, close).on_hover_text("Help > Welcome brings it back").clicked() {
            cx.send(Command::SetPreferences(Preferences { welcome: false, ..cx.saved.preferences.clone() }));
        }
    });
    let block = cx.setter(14.0).text(TEXT, &cx.names(), ui.available_width().into());
    blocks::show(cx, ui, &block);
    if cx.mode != Mode::Phone {
        ui.add_space(4.0);
        offer_course(cx, ui);
    }
}

pub fn offer_course(cx: &mut Context, ui: &mut Ui) {
    let progress = cx.saved.progress();
    let mut lessons = course::FILES.iter().filter_map(|(id, _)| course::named(id).ok());
    if let Some(lesson) = lessons.find(|lesson| matches!(progress.score(lesson), (solved, all) if solved < all)) {
        let label = if progress.0.is_empty() { "Start the course →" } else { "Go on with the course →" };
        ui.spacing_mut().button_padding.y = 4.0;
        if ui.add(widgets::primary(label, cx.palette)).on_hover_text(&lesson.title).clicked() {
            cx.send(Command::GoTo(LessonStep { lesson, index: 0 }));
        }
    }
}
