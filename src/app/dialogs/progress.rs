//! Progress as a file: for a student to hand in or carry, and for a lecturer to collect.

use crate::app::context::Context;
use crate::app::widgets;
use crate::app::widgets::{commands, field};
use crate::session::Command;
use egui::Ui;

pub fn show(cx: &mut Context, ui: &mut Ui) {
    widgets::plain_heading(ui, "For a student");
    ui.label("Save your progress to hand it in, or to go on at another machine. Loading adds to what is there.");
    let mut preferences = cx.saved.preferences.clone();
    if field(ui, "Your name", &mut preferences.name, "as your lecturer knows you").changed() {
        cx.send(Command::SetPreferences(preferences));
    }
    ui.horizontal_wrapped(|ui| {
        commands::button(cx, ui, Command::SaveProgress);
        commands::button(cx, ui, Command::LoadProgress);
    });
    ui.separator();
    widgets::plain_heading(ui, "For a lecturer");
    let what = if cx.platform.has_disk() {
        "the folder that holds your students' files"
    } else {
        "all your students' files at once"
    };
    ui.label(format!("Choose {what}. They are self-reported and easily edited, so they are no proof."));
    commands::button(cx, ui, Command::TabulateClass);
}
