//! One card that holds a panel, under its heading.

use super::context::{Context, Mode};
use super::layout::Placed;
use super::panels::{self, PanelUi, Panels, Place, Slot};
use super::widgets::{self, body_size, child, colored, quiet};
use crate::lesson::composition::Card;
use crate::scene::Scene;
use crate::scene::presentation::{Panel, View};
use crate::session::Command;
use crate::text::named::Named;
use egui::{Button, Label, Rect, RichText, Ui, vec2};

/// Returns whether the panel needs scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui, panels: &mut Panels, index: usize, placed: &Placed) -> bool {
    let (card, rect) = (&placed.card, ui.max_rect());
    let height = ui.spacing().interact_size.y + 1.0;
    let top = if cx.mode == Mode::Phone { 0.0 } else { 4.0 };
    let header = Rect::from_min_size(rect.min + vec2(5.0, top), vec2(rect.width() - 10.0, height));
    // A finger's target is taller than the words in it, and may reach into the panel.
    let below = if cx.mode == Mode::Phone { height - 9.0 } else { height + top + 1.0 };
    let side = if card.view().is_some() { 3.0 } else { 8.0 };
    let body = Rect::from_min_max(rect.min + vec2(side, below), rect.max - vec2(side, 3.0));
    let contents = panels.at(Slot::Card(index), &card.contents);
    let overflows = contents.show(cx, &mut child(ui, "panel", body), Place { card, is_subject: placed.is_subject });
    child(ui, "heading", header).horizontal(|ui| heading(cx, ui, index, card, contents));
    contents.show_floating(cx, &mut child(ui, "floating", body));
    overflows
}

fn heading(cx: &mut Context, ui: &mut Ui, index: usize, card: &Card, contents: &dyn PanelUi) {
    let (title, subtitle) = match contents.drawn() {
        Some((_, figure)) => (figure.title.as_str(), figure.subtitle.as_str()),
        None => (card.name(), ""),
    };
    let in_row = cx.editor.scene.presentation.maximised.unwrap_or(index);
    widgets::right_aligned(ui, |ui| {
        maximise_button(cx, ui, card, &format!("view {}", index + 1));
        ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
            if cx.shows_step() || cx.screen.maximised.is_some() || cx.mode == Mode::Phone {
                ui.add_space(6.0);
                widgets::heading(ui, Label::new(RichText::new(title).heading()).truncate());
            } else {
                let title =
                    Button::new(RichText::new(format!("{title} ▾")).heading()).frame_when_inactive(false).truncate();
                widgets::menu(ui, title, &format!("Choose view {}", index + 1), |ui| {
                    choose(ui, &mut cx.editor.scene, in_row)
                })
                .on_hover_text("Choose what this card shows");
            }
            // It is only a remark, so it is left out sooner than cut short.
            if (cx.setter(body_size(ui).into()).words(subtitle).size.x as f32) < ui.available_width() {
                widgets::right_aligned(ui, |ui| ui.label(RichText::new(subtitle).small().weak()));
            }
        });
    });
}

/// Gives a card the whole window, or gives the others their room back. `name` is for screen readers.
pub fn maximise_button(cx: &mut Context, ui: &mut Ui, card: &Card, name: &str) {
    // A scene's file may let one panel fill the row.
    let fills_row =
        !cx.shows_step() && cx.editor.scene.presentation.maximised.is_some() && cx.composition().subject.contains(card);
    let is_maximised = cx.screen.maximised.is_some() || fills_row;
    let (symbol, verb, help) = if is_maximised {
        ("❐", "Restore", "Brings the other panels back")
    } else {
        ("□", "Maximise", "Gives it the whole window")
    };
    if ui
        .add(quiet(symbol).min_size(ui.spacing().interact_size))
        .accessible_name(format!("{verb} {name}"))
        .on_hover_text(help)
        .clicked()
    {
        cx.send(Command::SetMaximised((!is_maximised).then(|| card.clone())));
        cx.editor.scene.presentation.maximised.take_if(|_| fills_row);
    }
}

fn choose(ui: &mut Ui, scene: &mut Scene, index: usize) {
    let mut offer = |ui: &mut Ui, panel: Panel| {
        let mut row = scene.row();
        let is_chosen = row.get(index) == Some(&panel);
        if ui.radio(is_chosen, panel.label()).on_hover_text(panels::help(panel)).clicked() && index < row.len() {
            row[index] = panel;
            scene.presentation.row = row;
        }
    };
    for view in View::members().filter(|view| *view != View::Goal) {
        offer(ui, Panel::View(view));
    }
    ui.menu_button("Numbers", |ui| {
        for panel in Panel::members().filter(|panel| panel.view().is_none()) {
            offer(ui, panel);
        }
    });
}

/// The index of the card over which a fault of the camera is told: the image's, or else the subject's last.
pub fn error_host(cards: &[Placed]) -> usize {
    let image = cards.iter().position(|placed| placed.is_subject && placed.card.view() == Some(View::Image));
    image.or(cards.iter().rposition(|placed| placed.is_subject)).unwrap_or(0)
}

/// What is wrong with the camera, over the picture that it would have made.
pub fn undefined_camera(cx: &Context, ui: &mut Ui) {
    let Some(undefined) = &cx.editor.undefined else { return };
    let room = ui.max_rect().shrink(14.0).translate(vec2(0.0, 2.0 * body_size(ui)));
    widgets::tinted(cx.palette, cx.palette.wrong).show(&mut child(ui, "undefined", room), |ui| {
        ui.label(colored("This camera has no matrix", cx.palette.wrong).heading());
        ui.label(&undefined.reason);
        ui.weak("The views keep the last good picture.");
    });
}
