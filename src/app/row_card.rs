//! One card of the row: a panel under a heading that chooses it.

use super::context::Context;
use super::panels::{self, PanelUi, Panels, Slot};
use super::widgets::{self, body_size, child, colored, commands, quiet};
use crate::scene::Scene;
use crate::scene::presentation::{Panel, View};
use crate::session::Command;
use crate::text::named::Named;
use egui::{Button, Rect, RichText, Ui, vec2};

/// Each panel on show, with its index in the scene's row.
pub fn on_show(scene: &Scene) -> Vec<(usize, Panel)> {
    let row = scene.row();
    match scene.presentation.maximised {
        Some(index) if index < row.len() => vec![(index, row[index])],
        _ => row.into_iter().enumerate().collect(),
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, panels: &mut Panels, index: usize, panel: Panel) {
    let card = ui.max_rect();
    let header = Rect::from_min_size(card.min + vec2(5.0, 4.0), vec2(card.width() - 10.0, body_size(ui) + 9.0));
    let body = Rect::from_min_max(card.min + vec2(3.0, header.height() + 5.0), card.max - vec2(3.0, 3.0));
    let contents = panels.at(Slot::Row(index), panel);
    if contents.scales() {
        contents.show(cx, &mut child(ui, "panel", body));
    } else {
        panels::show_scrolling(cx, &mut child(ui, "panel", body.shrink2(vec2(7.0, 3.0))), contents);
    }
    child(ui, "heading", header).horizontal(|ui| heading(cx, ui, index, panel, contents));
    contents.show_floating(cx, &mut child(ui, "floating", body));
    undefined_camera(cx, &mut child(ui, "undefined", body.shrink(12.0)), index);
}

fn heading(cx: &mut Context, ui: &mut Ui, index: usize, panel: Panel, contents: &dyn PanelUi) {
    let (title, subtitle) = match contents.drawn() {
        Some((_, figure)) => (figure.title.as_str(), figure.subtitle.as_str()),
        None => (panel.label(), ""),
    };
    let title = Button::new(RichText::new(format!("{title} ▾")).heading()).frame_when_inactive(false);
    widgets::menu(ui, title, &format!("Choose view {}", index + 1), |ui| choose(ui, &mut cx.editor.scene, index))
        .on_hover_text("Choose what this card shows");
    widgets::right_aligned(ui, |ui| {
        let maximised = cx.editor.scene.presentation.maximised;
        let (symbol, name) = if maximised.is_some() { ("❐", "Restore view") } else { ("□", "Maximise view") };
        let button = ui.add(quiet(symbol)).accessible_name(format!("{name} {}", index + 1));
        commands::attach(cx, button, Command::Maximise(maximised.unwrap_or(index)));
        ui.add(egui::Label::new(RichText::new(subtitle).small().weak()).truncate());
    });
}

fn choose(ui: &mut Ui, scene: &mut Scene, index: usize) {
    let mut offer = |ui: &mut Ui, panel: Panel| {
        let mut row = scene.row();
        let is_chosen = row.get(index) == Some(&panel);
        if ui.radio(is_chosen, panel.label()).on_hover_text(panels::create(panel).help()).clicked() && index < row.len()
        {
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

/// What is wrong with the camera, over the picture that it would have made.
fn undefined_camera(cx: &Context, ui: &mut Ui, index: usize) {
    let Some(undefined) = &cx.editor.undefined else { return };
    let row = on_show(&cx.editor.scene);
    let host = row.iter().find(|(_, panel)| *panel == Panel::View(View::Image)).or(row.last());
    if host.is_some_and(|host| host.0 == index) {
        widgets::tinted(cx.palette, cx.palette.wrong).show(ui, |ui| {
            ui.label(colored("This camera has no matrix", cx.palette.wrong).heading());
            ui.label(&undefined.reason);
            ui.weak("The views keep the last good picture.");
        });
    }
}
