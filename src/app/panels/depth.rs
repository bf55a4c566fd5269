//! The controls of the depth plots.

use super::examples::examples;
use super::laboratory::Toolbar;
use crate::app::context::Context;
use crate::app::widgets::{self, controls};
use crate::scene::parameters::Field;
use crate::scene::presentation::{Panel, View};
use egui::{Button, Ui};

/// Chooses the buffer's format. It remembers nothing that the scene does not.
pub struct Buffer;

impl Toolbar for Buffer {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool) {
        if !is_whole {
            return;
        }
        ui.allocate_ui(egui::vec2(13.5 * widgets::body_size(ui), 20.0), |ui| {
            ui.add_enabled_ui(!cx.editor.scene.content.display.float, |ui| controls::show(cx, ui, Field::Bits))
        });
        controls::show(cx, ui, Field::Float);
        let options = |ui: &mut Ui| {
            controls::choices(cx, ui, Field::Depth);
            ui.separator();
            controls::show(cx, ui, Field::Compare);
            let views = &mut cx.editor.scene.presentation.row;
            let mut shows_buffer = views.contains(&Panel::View(View::Depth));
            let middle = views.len() / 2;
            if ui
                .checkbox(&mut shows_buffer, "show the depth image")
                .on_hover_text("Puts the depth buffer in the middle view")
                .changed()
            {
                for view in views.iter_mut().filter(|view| **view == Panel::View(View::Depth)) {
                    *view = Panel::View(View::Canonical);
                }
                if shows_buffer {
                    views[middle] = Panel::View(View::Depth);
                }
            }
            controls::show(cx, ui, Field::Linear);
        };
        widgets::settings(ui, Button::new("Options ▾"), "Depth options", options)
            .on_hover_text("Conventions, comparison and the depth image");
        examples(cx, ui, &["z-fighting"]);
    }
}
