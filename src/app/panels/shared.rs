//! Small parts that several panels have.

use crate::app::context::Context;
use crate::app::widgets;
use crate::format::presets;
use crate::mesh::Rgb;
use crate::session::Command;
use egui::{Button, RichText, Ui};

/// A menu of the scenes that suit a laboratory.
pub fn examples(cx: &mut Context, ui: &mut Ui, ids: &[&str]) {
    let choose = |ui: &mut Ui| {
        for scene in ids.iter().filter_map(|id| presets::named(id)) {
            let name = scene.content.title.split_once(": ").map_or(&*scene.content.title, |(_, name)| name);
            if widgets::button(ui, name, "Opens this example. Undo brings your scene back") {
                cx.send(Command::Begin(scene.clone().into()));
            }
        }
    };
    widgets::menu(ui, Button::new("Examples ▾"), "Examples", choose).on_hover_text("Scenes that show this well");
}

pub fn small(text: impl Into<String>, color: Rgb) -> RichText {
    widgets::colored(text, color).small()
}

/// A plot that stays as it is drawn.
pub fn still_plot(name: &str) -> egui_plot::Plot<'_> {
    let plot =
        egui_plot::Plot::new(name).allow_drag(false).allow_zoom(false).allow_scroll(false).allow_boxed_zoom(false);
    plot.allow_axis_zoom_drag(false)
        .allow_double_click_reset(false)
        .show_background(false)
        .show_crosshair(false)
        .show_x(false)
        .show_y(false)
        .sense(egui::Sense::hover())
}
