//! Chooses what to export, how large, and in which format.

use crate::app::App;
use crate::app::platform::Saving;
use crate::app::widgets;
use crate::figure;
use crate::figure::palette::LIGHT;
use crate::render::animation::Animation;
use crate::render::export::{Exporter, Format, Request};
use crate::render::picture::LONGEST_SIDE;
use crate::scene::Scene;
use crate::scene::named::Named;
use crate::scene::number;
use crate::scene::settings::{Overlays, View};
use egui::{DragValue, Ui};

pub struct State {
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

impl Default for State {
    fn default() -> Self {
        Self { view: None, format: Format::Png, size: [1800, 600], on_white: true, job: None }
    }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    if let Some(job) = app.dialogs.export.job.take() {
        return go_on(app, ui, job);
    }
    let (state, scene) = (&mut app.dialogs.export, app.session.defined());
    let shown = figure::views(&scene);
    choose_view(ui, state, &scene, &shown);
    ui.separator();
    ui.horizontal_wrapped(|ui| {
        for format in Format::members() {
            ui.radio_value(&mut state.format, format, format.label())
                .on_hover_text("SVG is for slides and print. An animation plays the stage bar");
        }
    });
    ui.horizontal(|ui| {
        for (name, side) in ["width", "height"].into_iter().zip(&mut state.size) {
            ui.label(name);
            ui.add(
                DragValue::new(side).range(1..=LONGEST_SIDE).speed(4).custom_parser(|text| number::parse(text).ok()),
            )
            .accessible_name(format!("Export {name}"))
            .on_hover_text("In pixels");
        }
        ui.checkbox(&mut state.on_white, "on white").on_hover_text("Uses the light theme, whatever the window has");
    });
    let views = state.view.map_or(shown, |view| vec![view]);
    let is_pointless = state.format.is_animated() && !views.contains(&View::Canonical);
    if is_pointless {
        ui.weak("An animation needs the canonical volume, which the stage bar moves.");
    }
    if ui
        .add_enabled(!is_pointless, widgets::primary("Export…", app.palette))
        .on_hover_text("Draws the picture, and asks where to save it")
        .clicked()
    {
        let name = format!("{}.{}", state.view.map_or("views", View::id), state.format.id().replace("apng", "png"));
        let request = Request {
            views,
            size: state.size,
            format: state.format,
            palette: if state.on_white { &LIGHT } else { app.palette },
            bare: true,
            goal: app.session.solution().cloned(),
        };
        // The window marks the points in the image, so its export does too.
        let scene = Scene { overlays: Overlays { marks: true, ..scene.overlays }, ..scene };
        if let Err(cause) = start(app, &scene, &request, name) {
            app.fail(cause);
        }
    }
}

fn start(app: &mut App, scene: &Scene, request: &Request, name: String) -> Result<(), String> {
    let mut exporter = Exporter::new(app.gl.clone())?;
    if request.format.is_animated() {
        app.dialogs.export.job = Some(Job { animation: Animation::new(scene, request)?, exporter, name });
    } else {
        save(app, exporter.export(scene, request)?, name);
    }
    Ok(())
}

fn go_on(app: &mut App, ui: &mut Ui, mut job: Job) {
    ui.add(egui::ProgressBar::new(job.animation.progress()).text("Drawing the animation"));
    ui.ctx().request_repaint();
    if widgets::button(ui, "Cancel", "Stops drawing the animation") {
        return;
    }
    match job.animation.advance(&mut job.exporter) {
        Ok(true) => app.dialogs.export.job = Some(job),
        Ok(false) => save(app, job.animation.into_bytes(), job.name),
        Err(cause) => app.fail(cause),
    }
}

fn save(app: &mut App, bytes: Vec<u8>, name: String) {
    app.dialogs.close();
    app.save_as(Saving::Bytes(bytes), name);
}

fn choose_view(ui: &mut Ui, state: &mut State, scene: &Scene, shown: &[View]) {
    let mut chosen = state.view;
    ui.horizontal_wrapped(|ui| {
        ui.radio_value(&mut chosen, None, "All, side by side").on_hover_text("The views that are on show");
        for view in View::members().filter(|view| shown.contains(view) || !matches!(view, View::Mistake | View::Goal)) {
            ui.radio_value(&mut chosen, Some(view), view.label()).on_hover_text("This view alone");
        }
    });
    if chosen != state.view {
        let viewport = scene.viewport_in_use();
        state.view = chosen;
        state.size = match chosen {
            None => [600 * shown.len() as u32, 600],
            Some(View::Image | View::Depth) => {
                [viewport.width, viewport.height].map(|side| (side as u32).clamp(1, LONGEST_SIDE))
            }
            Some(_) => [1000, 800],
        };
    }
}
