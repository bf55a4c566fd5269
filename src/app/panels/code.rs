//! The Code panel: the camera as library calls, whose arguments can be dragged.

use super::panel_ui::{PanelUi, Place};
use crate::app::context::Context;
use crate::app::theme;
use crate::app::widgets::{self, colored, controls};
use crate::explain::code::{Piece, listing, literal, source};
use crate::render::color32;
use crate::scene::parameters::{Parameter, Widget};
use crate::scene::presentation::Language;
use crate::session::Command;
use crate::text::named::Named;
use egui::{RichText, TextStyle, Ui};

/// It remembers nothing that the scene does not.
pub struct Code;

impl PanelUi for Code {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, _: Place) -> bool {
        theme::fill_room(ui, egui::vec2(660.0, 200.0));
        widgets::scrolling(ui, "code", |ui| calls(cx, ui))
    }
}

fn calls(cx: &mut Context, ui: &mut Ui) {
    let scene = cx.editor.written();
    let language = cx.editor.scene.presentation.language;
    ui.horizontal_wrapped(|ui| {
        for choice in Language::members() {
            ui.selectable_value(&mut cx.editor.scene.presentation.language, choice, choice.label())
                .on_hover_text("Shows this library's calls");
        }
        if widgets::button(ui, "Copy", "Puts the code on the clipboard") {
            cx.send(Command::Copy("code", source(&scene, language)));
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
                    Piece::Argument(_, Some(parameter)) => argument(cx, ui, parameter, language),
                    Piece::Argument(value, None) => {
                        ui.label(colored(literal(value, language), cx.palette.muted).monospace());
                    }
                }
            }
        });
    }
}

fn argument(cx: &mut Context, ui: &mut Ui, parameter: Parameter, language: Language) {
    let Some(control) = cx.editor.scene.control(parameter) else { return };
    let (Widget::Slider { angle, .. }, mut value) = (control.widget, control.value) else { return };
    ui.visuals_mut().override_text_color = Some(color32(cx.palette.of(control.role)));
    let entry = controls::entry(ui, &mut value, angle, false)
        .speed(if angle { 0.25 } else { 0.02 })
        .max_decimals(2)
        .custom_formatter(move |value, _| literal(value, language));
    if ui
        .add(entry)
        .accessible_name(format!("{} argument", control.label))
        .on_hover_text(format!("{}: drag, or click to type", control.label))
        .changed()
    {
        cx.editor.scene.set(parameter, value);
    }
    ui.visuals_mut().override_text_color = None;
}
