//! Buttons that send a command, and take their words from its line of the table.

use crate::app::context::Context;
use crate::session::Command;
use egui::{Button, Response, Ui};

/// A line of a menu.
pub fn item(cx: &mut Context, ui: &mut Ui, command: Command) -> Response {
    let about = command.about();
    let keys = about.shortcuts.first().map_or(String::new(), |shortcut| shortcut.text(ui.ctx().os().is_mac()));
    let response = ui.add(Button::new(about.label).shortcut_text(keys)).on_hover_text(about.help);
    if response.clicked() {
        cx.send(command);
    }
    response
}

pub fn button(cx: &mut Context, ui: &mut Ui, command: Command) {
    attach(cx, ui.button(command.about().label), command);
}

pub fn quiet(cx: &mut Context, ui: &mut Ui, is_enabled: bool, command: Command) {
    attach(cx, ui.add_enabled(is_enabled, super::quiet(command.about().label)), command);
}

pub fn icon(cx: &mut Context, ui: &mut Ui, symbol: &str, command: Command) -> bool {
    let button = super::symbol_button(ui, symbol).accessible_name(command.about().label);
    attach(cx, button, command)
}

/// Gives any control a command and its tooltip. Returns whether the command was sent.
pub fn attach(cx: &mut Context, response: Response, command: Command) -> bool {
    let tooltip = command.about().tooltip(response.ctx.os().is_mac());
    let is_clicked = response.on_hover_text(tooltip).clicked();
    if is_clicked {
        cx.send(command);
    }
    is_clicked
}
