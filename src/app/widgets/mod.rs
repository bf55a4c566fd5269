//! Small controls that several panels share. Each has a name for screen readers and a line of help.

pub mod blocks;
pub mod commands;
pub mod controls;

use crate::figure::palette::{Palette, ink_on, mix};
use crate::mesh::Rgb;
use crate::render::color32;
use egui::accesskit::Role;
use egui::containers::menu::{MenuButton, MenuConfig};
use egui::{Button, Frame, Label, Rect, Response, RichText, TextStyle, Ui, UiBuilder, Vec2, WidgetInfo};

pub fn body_size(ui: &Ui) -> f32 {
    TextStyle::Body.resolve(ui.style()).size
}

pub fn button(ui: &mut Ui, text: &str, help: &str) -> bool {
    ui.button(text).on_hover_text(help).clicked()
}

pub fn button_if(ui: &mut Ui, enabled: bool, text: &str, help: &str) -> bool {
    ui.add_enabled(enabled, Button::new(text)).on_hover_text(help).clicked()
}

/// At least as wide as it is high, for a finger's sake.
pub fn symbol_button(ui: &mut Ui, symbol: &str) -> Response {
    let face = (egui::Atom::grow(), symbol, egui::Atom::grow());
    ui.add(Button::new(face).gap(0.0).min_size(Vec2::splat(ui.spacing().interact_size.y)))
}

/// A button whose face is a symbol, so that its name must be given apart.
pub fn icon(ui: &mut Ui, symbol: &str, name: &str) -> bool {
    symbol_button(ui, symbol).accessible_name(name).on_hover_text(name).clicked()
}

/// A button that looks like muted text until it is pointed at.
pub fn quiet<'a>(text: impl Into<String>) -> Button<'a> {
    Button::new(RichText::new(text).weak()).frame_when_inactive(false)
}

pub fn primary<'a>(text: &str, palette: &Palette) -> Button<'a> {
    Button::new(RichText::new(text).color(color32(ink_on(palette.eye)))).fill(color32(palette.eye))
}

/// One that cannot be pressed looks like any other button. Faded, its colours could not be read.
pub fn primary_if(ui: &mut Ui, enabled: bool, text: &str, palette: &Palette) -> Response {
    ui.add_enabled(enabled, if enabled { primary(text, palette) } else { Button::new(text) })
}

/// A menu that closes when an item is chosen.
pub fn menu(ui: &mut Ui, button: Button, name: &str, contents: impl FnOnce(&mut Ui)) -> Response {
    MenuButton::from_button(button).ui(ui, contents).0.accessible_name(name)
}

/// A menu of settings, which stays open while they are changed.
pub fn settings(ui: &mut Ui, button: Button, name: &str, contents: impl FnOnce(&mut Ui)) -> Response {
    MenuButton::from_button(button).config(staying_open()).ui(ui, contents).0.accessible_name(name)
}

pub fn staying_open() -> MenuConfig {
    MenuConfig::new().close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside)
}

/// A box with a light wash of a colour.
pub fn tinted(palette: &Palette, color: Rgb) -> Frame {
    let wash = |amount: f64| color32(mix(palette.card, color, amount));
    Frame::new().fill(wash(0.06)).stroke((1.0, wash(0.3))).corner_radius(6).inner_margin(egui::Margin::symmetric(8, 5))
}

pub fn right_aligned<T>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> T) -> T {
    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), contents).inner
}

/// A column of a given width and height within a row.
pub fn column(ui: &mut Ui, size: egui::Vec2, contents: impl FnOnce(&mut Ui)) {
    let size = size.max(Vec2::ZERO);
    ui.allocate_ui_with_layout(size, egui::Layout::top_down(egui::Align::Min), |ui| {
        ui.set_width(size.x);
        contents(ui);
    });
}

/// Tells screen readers what a hand-painted control is.
pub fn describe(response: &Response, role: Role, name: impl Fn() -> String) {
    response.widget_info(|| WidgetInfo::labeled(role, true, name()));
}

/// A label that a screen reader can jump to.
pub fn heading(ui: &mut Ui, label: Label) {
    let id = ui.add(label).id;
    ui.ctx().accesskit_node_builder(id, |node| {
        node.set_role(Role::Heading);
        node.set_label(node.value().unwrap_or_default().to_owned());
        node.clear_value();
    });
}

pub fn plain_heading(ui: &mut Ui, text: &str) {
    heading(ui, Label::new(RichText::new(text).heading()));
}

pub fn colored(text: impl Into<String>, color: Rgb) -> RichText {
    RichText::new(text).color(color32(color))
}

/// A one-line text field with its label before it.
pub fn field(ui: &mut Ui, label: &str, text: &mut String, hint: &str) -> Response {
    ui.horizontal(|ui| {
        let id = ui.label(label).id;
        ui.add(egui::TextEdit::singleline(text).hint_text(hint).desired_width(f32::INFINITY)).labelled_by(id)
    })
    .inner
}

/// A `Ui` that keeps within a rectangle.
pub fn child(ui: &mut Ui, name: impl egui::AsIdSalt, rect: Rect) -> Ui {
    let rect = Rect::from_min_size(rect.min, rect.size().max(Vec2::ZERO));
    let mut child =
        ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect).layout(egui::Layout::top_down(egui::Align::Min)));
    child.shrink_clip_rect(rect.expand(3.0));
    child
}

/// One that fills the room, however low that is.
pub fn scroll_area(ui: &Ui, name: &str) -> egui::ScrollArea {
    let area = egui::ScrollArea::both().id_salt(name).auto_shrink(false).min_scrolled_height(0.0);
    // egui panics if a bar that is shorter than its handle is pressed.
    if ui.available_height() < 30.0 {
        return area.scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::AlwaysHidden);
    }
    area
}

/// Adds contents that scroll if they must. Returns whether they do.
pub fn scrolling(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) -> bool {
    let area = scroll_area(ui, name).show(ui, |ui| {
        // Rounding to whole pixels must not bring up a scroll bar.
        let room = Rect::from_min_size(ui.max_rect().min, (ui.available_size() - Vec2::splat(0.75)).max(Vec2::ZERO));
        ui.scope_builder(UiBuilder::new().max_rect(room), contents);
    });
    (area.content_size - area.inner_rect.size()).max_elem() > 0.1
}

/// A menu's list, which scrolls in a low window.
pub fn long_list(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let height = (ui.ctx().content_rect().height() - 70.0).max(60.0);
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, contents);
}

/// Two parts side by side, or one over the other where that is too narrow. `part` is told whether to add the first,
/// which has `share` of the width. Returns whether they need scrolling.
pub fn two_parts(ui: &mut Ui, share: f32, part: &mut dyn FnMut(&mut Ui, bool)) -> bool {
    let em = body_size(ui);
    scrolling(ui, "parts", |ui| {
        let room = ui.available_size() - Vec2::Y * 2.0;
        if room.x < 38.0 * em {
            column(ui, Vec2::new(room.x, 12.0 * em), |ui| part(ui, true));
            return column(ui, Vec2::new(room.x, 14.0 * em), |ui| part(ui, false));
        }
        ui.horizontal_top(|ui| {
            column(ui, Vec2::new((share * room.x).floor(), room.y), |ui| part(ui, true));
            column(ui, Vec2::new(ui.available_width() - 1.0, room.y), |ui| part(ui, false));
        });
    })
}
