//! The Code tab: the camera as library calls, whose arguments can be dragged.

use crate::app::App;
use crate::app::widgets::{self, colored, knob};
use crate::render::color32;
use crate::scene::code::{Language, Piece, listing, literal, source};
use crate::scene::knobs::Control;
use crate::scene::named::Named;
use egui::{RichText, TextStyle, Ui};

pub fn show(app: &mut App, ui: &mut Ui) {
    let scene = app.session.defined();
    let language = app.session.scene.show.language;
    ui.horizontal(|ui| {
        for choice in Language::members() {
            ui.selectable_value(&mut app.session.scene.show.language, choice, choice.label())
                .on_hover_text("Shows this library's calls");
        }
        if widgets::right_aligned(ui, |ui| widgets::button(ui, "Copy", "Puts the code on the clipboard")) {
            ui.ctx().copy_text(source(&scene, language));
            app.tell("Copied the code.");
        }
    });
    let style = ui.style_mut();
    style.drag_value_text_style = TextStyle::Monospace;
    style.spacing.item_spacing = egui::vec2(0.0, 3.0);
    style.spacing.button_padding = egui::vec2(3.0, 0.0);
    style.spacing.interact_size = egui::vec2(0.0, 18.0);
    for line in listing(&scene, language) {
        ui.horizontal(|ui| {
            for piece in line {
                match piece {
                    Piece::Text(text) => {
                        ui.label(RichText::new(text).monospace());
                    }
                    Piece::Argument(_, Some(path)) => argument(app, ui, &path, language),
                    Piece::Argument(value, None) => {
                        ui.label(colored(literal(value, language), app.palette.muted).monospace());
                    }
                }
            }
        });
    }
}

fn argument(app: &mut App, ui: &mut Ui, path: &str, language: Language) {
    let Some(knob) = app.session.scene.knob(path) else { return };
    let (Control::Slider { angle, .. }, mut value) = (knob.control, knob.value) else { return };
    ui.visuals_mut().override_text_color = Some(color32(app.palette.of(knob.role)));
    let entry = knob::entry(ui, &mut value, angle, false)
        .speed(if angle { 0.25 } else { 0.02 })
        .max_decimals(2)
        .custom_formatter(move |value, _| literal(value, language));
    if ui
        .add(entry)
        .accessible_name(format!("{} argument", knob.label))
        .on_hover_text(format!("{}: drag, or click to type", knob.label))
        .changed()
    {
        app.session.scene.turn(path, value);
    }
    ui.visuals_mut().override_text_color = None;
}
