//! The menu of examples that each laboratory has.

use crate::app::context::Context;
use crate::app::widgets;
use crate::format::presets;
use crate::session::Command;
use egui::{Button, Ui};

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
