//! The card under the row, whose panel is chosen by tabs.

use super::context::Context;
use super::panel_card::maximise_button;
use super::panels::{self, Panels, Place, Slot};
use super::widgets::{self, body_size, quiet};
use crate::lesson::composition::Card;
use crate::render::color32;
use crate::scene::presentation::{Panel, View};
use crate::text::named::Named;
use egui::{Button, Ui};

/// The width of all the tabs' names, in ems.
const NAMES_WIDTH: f32 = 36.0;

/// Returns whether the panel needs scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui, panels: &mut Panels) -> bool {
    ui.horizontal(|ui| {
        header(cx, ui);
        let card = cx.editor.scene.presentation.tab.into();
        widgets::right_aligned(ui, |ui| maximise_button(cx, ui, &card, "the tab"));
    });
    let card = Card::from(cx.editor.scene.presentation.tab);
    let panel = panels.at(Slot::Tab, &card.contents);
    let room = ui.available_rect_before_wrap();
    let overflows = panel.show(cx, &mut widgets::child(ui, "panel", room), Place { card: &card, is_subject: false });
    panel.show_floating(cx, &mut widgets::child(ui, "floating", room));
    overflows
}

fn header(cx: &mut Context, ui: &mut Ui) {
    let current = cx.editor.scene.presentation.tab;
    let spare = ui.available_width() - ui.spacing().interact_size.x - NAMES_WIDTH * body_size(ui);
    if spare < 38.0 || cx.in_hall() || !Panel::TABS.contains(&current) {
        return widgets::menu(ui, Button::new(format!("{} ▾", current.label())), "Choose tab", |ui| {
            for panel in Panel::members().filter(|panel| *panel != Panel::View(View::Goal)) {
                ui.radio_value(&mut cx.editor.scene.presentation.tab, panel, panel.label())
                    .on_hover_text(panels::help(panel));
            }
        })
        .on_hover_text("The numbers to show")
        .surrender_focus();
    }
    ui.spacing_mut().item_spacing.x = 0.0;
    ui.spacing_mut().button_padding.x = (spare / 19.0).min(10.0).floor();
    for tab in Panel::TABS {
        let button =
            if tab == current { Button::new(tab.label()).frame_when_inactive(false) } else { quiet(tab.label()) };
        let response = ui.add(button).accessible_name(format!("{} tab", tab.label())).on_hover_text(panels::help(tab));
        if tab == current {
            ui.painter().hline(
                response.rect.x_range().shrink(3.0),
                response.rect.bottom() + 1.0,
                (2.5, color32(cx.palette.eye)),
            );
        }
        if response.clicked() {
            cx.editor.scene.presentation.tab = tab;
        }
    }
    let menu = widgets::menu(ui, quiet("▾"), "More tabs", |ui| {
        for panel in Panel::MORE {
            ui.radio_value(&mut cx.editor.scene.presentation.tab, panel, panel.label())
                .on_hover_text(panels::help(panel));
        }
    });
    menu.on_hover_text("Rays, interpolation and the pinhole camera").surrender_focus();
}
