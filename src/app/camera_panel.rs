//! The camera's and the projection's sliders, or just those that a lesson's step offers.

use super::App;
use super::widgets::{self, colored, knob, quiet};
use crate::app::cards;
use crate::scene::Scene;
use crate::scene::convert::{CameraKind, ProjectionKind};
use crate::scene::slots::SETTINGS;
use crate::viewing::{Bounds, Camera, Projection};
use egui::{RichText, Ui};
use glam::DVec3;

const STRIP_COLUMN: f32 = 220.0;

/// The knobs that a step or a link has chosen.
fn offered(app: &App) -> Option<Vec<String>> {
    let names = app.embed.as_ref().or_else(|| app.session.place()?.step().controls.as_ref())?;
    let mut scene = app.session.scene.clone();
    Some(names.iter().flat_map(|name| scene.knob_paths(name)).collect())
}

/// Whether a step's controls are for objects, points or the display, so that “Camera” would misname them.
fn moves_other_things(app: &App) -> bool {
    let is_other = |path: &String| {
        let table = path.split('.').next().unwrap_or_default();
        ["object", "point", "segment", "viewport"].contains(&table) || SETTINGS.contains(&table)
    };
    offered(app).is_some_and(|paths| paths.iter().any(is_other))
}

fn in_strip(app: &App) -> Vec<String> {
    offered(app).unwrap_or_else(|| app.session.scene.clone().camera_knobs()[0].clone())
}

fn strip_columns(width: f32) -> usize {
    ((width / STRIP_COLUMN) as usize).clamp(1, 4)
}

/// The height of the controls when they are laid out as a strip; 0 if there are none.
pub fn strip_height(app: &App, width: f32) -> f32 {
    match in_strip(app).len().div_ceil(strip_columns(width - 20.0)) {
        0 => 0.0,
        rows => rows.min(4) as f32 * if app.presenting { 28.0 } else { 25.5 } + 11.0,
    }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    if app.presenting || app.embed.is_some() {
        return cards::scrolling(app, ui, "camera", strip);
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = 4.0;
        // With two long names there is no room for the heading.
        let kinds = (CameraKind::of(&app.session.scene.camera), ProjectionKind::of(&app.session.scene.projection));
        if matches!(kinds.0, CameraKind::LookAt | CameraKind::Orbit) && ui.available_width() > 230.0 {
            ui.heading(if moves_other_things(app) { "Scene" } else { "Camera" });
        }
        widgets::right_aligned(ui, |ui| {
            for path in ["projection.kind", "camera.kind"] {
                knob::menu(app, ui, path, |text| {
                    egui::Button::new(RichText::new(text).small().weak()).frame_when_inactive(false)
                });
            }
        });
    });
    cards::scrolling(app, ui, "camera", sliders);
}

fn strip(app: &mut App, ui: &mut Ui) {
    let paths = in_strip(app);
    let count = strip_columns(ui.available_width()).min(paths.len()).max(1);
    // Each column rounds its own width up to whole pixels, which must not push the last one over the edge.
    ui.set_max_width(ui.available_width() - 3.0);
    ui.spacing_mut().item_spacing.x = 14.0;
    ui.columns(count, |columns| {
        for (column, paths) in columns.iter_mut().zip(paths.chunks(paths.len().div_ceil(count).max(1))) {
            column.spacing_mut().item_spacing.x = 6.0;
            for path in paths.iter() {
                knob::show(app, column, path);
            }
        }
    });
}

fn sliders(app: &mut App, ui: &mut Ui) {
    let [usual, rest] = app.session.scene.camera_knobs();
    let chosen = offered(app).filter(|paths| paths.iter().all(|path| app.session.scene.knob(path).is_some()));
    let first = chosen.clone().unwrap_or_else(|| usual.clone());
    for path in first.iter() {
        knob::show(app, ui, path);
    }
    if first.is_empty() {
        ui.weak("No sliders in this step.");
    }
    if matches!(app.session.scene.camera, Camera::Matrix(_))
        || matches!(app.session.scene.projection, Projection::Matrix(_))
    {
        ui.label(RichText::new("Click a cell in the Matrices tab to type into it.").weak());
    }
    if let Camera::DirectionAngles { .. } = app.session.scene.camera {
        mend_angles(app, ui);
    }
    let more = match (&chosen, CameraKind::of(&app.session.scene.camera)) {
        (Some(_), _) => "all controls",
        (None, CameraKind::LookAt) => "at, up and more",
        (None, _) => "more",
    };
    let arrow = if app.shows_all_controls { '▾' } else { '▸' };
    if ui
        .add(quiet(format!("{arrow} {more}")))
        .accessible_name("More controls")
        .on_hover_text("The rest of the camera, the depth range and the viewport")
        .clicked()
    {
        app.shows_all_controls ^= true;
    }
    if app.shows_all_controls {
        let extras = ["dolly", "lab.basis", "depth"].map(String::from);
        for path in usual.iter().chain(&rest).chain(&extras).filter(|path| !first.contains(path)) {
            knob::show(app, ui, path);
        }
        conventions(app, ui, &first);
    }
}

/// Three angles have two degrees of freedom, so moving one slider soon leaves no direction at all.
fn mend_angles(app: &mut App, ui: &mut Ui) {
    let Camera::DirectionAngles { angles, .. } = &mut app.session.scene.camera else { return };
    let cosines = angles.map(|angle| angle.to_radians().cos());
    let sum = cosines.length_squared();
    ui.horizontal(|ui| {
        let color = if (sum - 1.0).abs() > 0.05 { app.palette.wrong } else { app.palette.muted };
        ui.label(colored(format!("Σcos² = {sum:.2}"), color));
        if widgets::button(ui, "Make it 1", "Scales the three cosines to a unit vector") {
            *angles = cosines.normalize_or(DVec3::NEG_Z).map(|cosine| cosine.acos().to_degrees());
        }
    });
}

fn conventions(app: &mut App, ui: &mut Ui, shown: &[String]) {
    let scene: &mut Scene = &mut app.session.scene;
    if let Projection::Perspective { far, near, .. } | Projection::Frustum(Bounds { far, near, .. }) =
        &mut scene.projection
    {
        let mut is_infinite = far.is_infinite();
        if ui
            .checkbox(&mut is_infinite, "infinite far plane")
            .on_hover_text("Sends the far plane to infinity")
            .changed()
        {
            *far = if is_infinite { f64::INFINITY } else { 3.0 * *near };
        }
    }
    let mut follows = scene.viewport.is_none();
    if ui
        .checkbox(&mut follows, "viewport follows aspect")
        .on_hover_text("Turn off to give the viewport its own size and offset")
        .changed()
    {
        scene.viewport = (!follows).then(|| scene.viewport_in_use());
    }
    let paths = ["viewport.width", "viewport.height", "viewport.x", "viewport.y"];
    for path in paths.into_iter().filter(|path| !follows && !shown.iter().any(|known| known == path)) {
        knob::show(app, ui, path);
    }
}
