//! Chooses what to export, how large, and in which format.

use crate::app::context::Context;
use crate::app::widgets;
use crate::export::animation::Animation;
use crate::export::{Exporter, Format, Request};
use crate::figure::palette::LIGHT;
use crate::lesson::composition::{Card, Composition};
use crate::render::picture::LONGEST_SIDE;
use crate::scene::Scene;
use crate::scene::presentation::{Panel, View};
use crate::session::Command;
use crate::session::platform::Saving;
use crate::text::named::Named;
use crate::text::number;
use egui::{DragValue, Ui};
use std::sync::Arc;

/// What is to be exported.
pub struct Form {
    /// `None` makes an exporter find a context of its own.
    gl: Option<Arc<glow::Context>>,
    /// `None` is the whole subject, side by side.
    card: Option<Card>,
    format: Format,
    size: [u32; 2],
    on_white: bool,
    pub job: Option<Job>,
}

/// An animation that is being drawn.
pub struct Job {
    animation: Animation,
    exporter: Exporter,
    name: String,
}

impl Form {
    pub fn new(gl: Option<Arc<glow::Context>>) -> Self {
        Self { gl, card: None, format: Format::Png, size: [1800, 600], on_white: true, job: None }
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    if let Some(job) = form.job.take() {
        return go_on(cx, ui, form, job);
    }
    let mut scene = cx.editor.written();
    let composition = cx.composition();
    choose_card(ui, form, &scene, &composition);
    ui.separator();
    ui.horizontal_wrapped(|ui| {
        for format in Format::members() {
            ui.radio_value(&mut form.format, format, format.label())
                .on_hover_text("SVG is for slides and print. An animation plays the stage bar");
        }
    });
    ui.horizontal(|ui| {
        for (name, side) in ["width", "height"].into_iter().zip(&mut form.size) {
            ui.label(name);
            ui.add(
                DragValue::new(side).range(1..=LONGEST_SIDE).speed(4).custom_parser(|text| number::parse(text).ok()),
            )
            .accessible_name(format!("Export {name}"))
            .on_hover_text("In pixels");
        }
        ui.checkbox(&mut form.on_white, "on white").on_hover_text("Uses the light theme, whatever the window has");
    });
    let cards = form.card.clone().map_or(composition.subject, |card| vec![card]);
    let is_pointless = form.format.is_animated() && !cards.iter().any(|card| card.view() == Some(View::Canonical));
    if is_pointless {
        ui.weak("An animation needs the canonical volume, which the stage bar moves.");
    }
    if widgets::primary_if(ui, !is_pointless, "Export…", cx.palette)
        .on_hover_text("Draws the picture, and asks where to save it")
        .clicked()
    {
        let stem = form.card.as_ref().map_or("views", |card| card.panel().map_or("formula", Panel::id_in_row));
        let name = format!("{stem}.{}", form.format.id().replace("apng", "png"));
        let request = Request {
            cards,
            size: form.size,
            format: form.format,
            palette: if form.on_white { &LIGHT } else { cx.palette },
            bare: true,
            step: cx.origin.step().cloned().filter(|_| cx.shows_step()),
            is_solved: cx.attempt.is_solved,
        };
        // The window marks the points in the image, so its export does too.
        scene.content.overlays.marks = true;
        if let Err(cause) = start(cx, form, &scene, &request, name) {
            cx.fail(cause);
        }
    }
}

fn start(cx: &mut Context, form: &mut Form, scene: &Scene, request: &Request, name: String) -> Result<(), String> {
    let mut exporter = Exporter::new(form.gl.clone())?;
    if request.format.is_animated() {
        form.job = Some(Job { animation: Animation::new(scene, request)?, exporter, name });
    } else {
        save(cx, exporter.export(scene, request)?, name);
    }
    Ok(())
}

fn go_on(cx: &mut Context, ui: &mut Ui, form: &mut Form, mut job: Job) {
    ui.add(egui::ProgressBar::new(job.animation.progress()).text("Drawing the animation"));
    ui.ctx().request_repaint();
    if widgets::button(ui, "Cancel", "Stops drawing the animation") {
        return;
    }
    match job.animation.advance(&mut job.exporter) {
        Ok(true) => form.job = Some(job),
        Ok(false) => save(cx, job.animation.into_bytes(), job.name),
        Err(cause) => cx.fail(cause),
    }
}

fn save(cx: &mut Context, bytes: Vec<u8>, name: String) {
    cx.send(Command::CloseDialog);
    cx.send(Command::SaveFile(Saving::Bytes(bytes), name));
}

fn choose_card(ui: &mut Ui, form: &mut Form, scene: &Scene, composition: &Composition) {
    let mut chosen = form.card.clone();
    let is_other = |card: &Card| !composition.cards().any(|shown| shown.contents == card.contents);
    let others = Panel::members().filter(|panel| !matches!(panel.view(), Some(View::Mistake | View::Goal)));
    ui.horizontal_wrapped(|ui| {
        ui.radio_value(&mut chosen, None, "All, side by side").on_hover_text("The views that are on show");
        for card in composition.cards().chain(form.card.iter().filter(|card| is_other(card))) {
            ui.radio_value(&mut chosen, Some(card.clone()), card.name()).on_hover_text("This panel alone");
        }
        let list = |ui: &mut Ui| {
            for card in others.map(Card::from).filter(is_other) {
                ui.radio_value(&mut chosen, Some(card.clone()), card.name()).on_hover_text("This panel alone");
            }
        };
        let menu =
            widgets::menu(ui, egui::Button::new("Another ▾"), "Another panel", |ui| widgets::long_list(ui, list));
        menu.on_hover_text("One that is not on show");
    });
    if chosen != form.card {
        let viewport = scene.viewport_in_use();
        form.size = match chosen.as_ref().map(Card::view) {
            None => [600 * composition.subject.len() as u32, 600],
            Some(Some(View::Image | View::Depth)) => {
                [viewport.width, viewport.height].map(|side| (side as u32).clamp(1, LONGEST_SIDE))
            }
            Some(Some(_)) => [1000, 800],
            Some(None) => [1200, 600],
        };
        form.card = chosen;
    }
}
