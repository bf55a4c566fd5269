//! Chooses what to export, how large, and in which format.

use crate::app::context::Context;
use crate::app::widgets;
use crate::export::animation::Animation;
use crate::export::{Exporter, Format, Request};
use crate::figure::palette::LIGHT;
use crate::render::picture::LONGEST_SIDE;
use crate::scene::Scene;
use crate::scene::presentation::View;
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
    /// `None` is all the views side by side.
    view: Option<View>,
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
        Self { gl, view: None, format: Format::Png, size: [1800, 600], on_white: true, job: None }
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    if let Some(job) = form.job.take() {
        return go_on(cx, ui, form, job);
    }
    let mut scene = cx.editor.defined();
    let shown = scene.views();
    choose_view(ui, form, &scene, &shown);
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
    let views = form.view.map_or(shown, |view| vec![view]);
    let is_pointless = form.format.is_animated() && !views.contains(&View::Canonical);
    if is_pointless {
        ui.weak("An animation needs the canonical volume, which the stage bar moves.");
    }
    if ui
        .add_enabled(!is_pointless, widgets::primary("Export…", cx.palette))
        .on_hover_text("Draws the picture, and asks where to save it")
        .clicked()
    {
        let name = format!("{}.{}", form.view.map_or("views", View::id), form.format.id().replace("apng", "png"));
        let request = Request {
            views,
            size: form.size,
            format: form.format,
            palette: if form.on_white { &LIGHT } else { cx.palette },
            bare: true,
            goal: cx.origin.solution().cloned(),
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

fn choose_view(ui: &mut Ui, form: &mut Form, scene: &Scene, shown: &[View]) {
    let mut chosen = form.view;
    ui.horizontal_wrapped(|ui| {
        ui.radio_value(&mut chosen, None, "All, side by side").on_hover_text("The views that are on show");
        for view in View::members().filter(|view| shown.contains(view) || !matches!(view, View::Mistake | View::Goal)) {
            ui.radio_value(&mut chosen, Some(view), view.label()).on_hover_text("This view alone");
        }
    });
    if chosen != form.view {
        let viewport = scene.viewport_in_use();
        form.view = chosen;
        form.size = match chosen {
            None => [600 * shown.len() as u32, 600],
            Some(View::Image | View::Depth) => {
                [viewport.width, viewport.height].map(|side| (side as u32).clamp(1, LONGEST_SIDE))
            }
            Some(_) => [1000, 800],
        };
    }
}
