//! Chooses what to export, how large, and in which format.

use crate::app::App;
use crate::app::files::Saving;
use crate::app::widgets;
use crate::figure::palette::LIGHT;
use crate::render::export::{Exporter, Format, Request};
use crate::render::picture::LONGEST_SIDE;
use crate::scene::named::Named;
use crate::scene::settings::View;
use egui::{DragValue, Ui};

pub struct State {
    /// `None` is all the views side by side.
    view: Option<View>,
    format: Format,
    size: [u32; 2],
    on_white: bool,
}

impl Default for State {
    fn default() -> Self {
        Self { view: None, format: Format::Png, size: [1800, 600], on_white: true }
    }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    let (state, scene) = (&mut app.dialogs.export, app.session.defined());
    let shown = crate::figure::views(&scene);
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
            ui.add(DragValue::new(side).range(1..=LONGEST_SIDE).speed(4))
                .accessible_name(format!("Export {name}"))
                .on_hover_text("In pixels");
        }
        ui.checkbox(&mut state.on_white, "on white").on_hover_text("Uses the light theme, whatever the window has");
    });
    let views = state.view.map_or(shown, |view| vec![view]);
    let is_pointless = matches!(state.format, Format::Gif | Format::AnimatedPng) && !views.contains(&View::Canonical);
    is_pointless.then(|| ui.weak("An animation needs the canonical volume, which the stage bar moves."));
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
        };
        // The window marks the points in the image, so its export does too.
        let scene = crate::scene::Scene {
            overlays: crate::scene::settings::Overlays { marks: true, ..scene.overlays },
            ..scene
        };
        match Exporter::new(app.gl.clone()).and_then(|mut exporter| exporter.export(&scene, &request)) {
            Ok(bytes) => {
                app.dialogs.open = None;
                app.save_as(Saving::Bytes(bytes), name);
            }
            Err(cause) => app.fail(cause),
        }
    }
}
