//! The camera's and the projection's sliders, or just those that a lesson's step offers.

use super::context::Context;
use super::widgets::{self, colored, controls, quiet};
use crate::scene::Scene;
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::parameters::{Field, Group, Parameter};
use crate::viewing::{Bounds, Camera, Projection};
use egui::{RichText, Ui};
use glam::DVec3;

const STRIP_COLUMN: f32 = 220.0;

/// Remembers whether the rest of the controls are unfolded.
#[derive(Default)]
pub struct CameraCard {
    /// The generation of the origin in which they were. Each new scene starts folded.
    unfolded_in: Option<u64>,
}

/// The controls that a step or a link has chosen.
fn offered(cx: &Context) -> Option<Vec<Parameter>> {
    let chosen = cx.embed.or_else(|| cx.origin.step()?.controls.as_deref())?;
    Some(chosen.iter().flat_map(|parameter| parameter.parts()).collect())
}

/// Whether a step's controls are for objects, points or the display, so that “Camera” would misname them.
fn moves_other_things(cx: &Context) -> bool {
    let is_other = |parameter: &Parameter| !matches!(parameter.group, Group::Camera | Group::Projection);
    offered(cx).is_some_and(|parameters| parameters.iter().any(is_other))
}

fn in_strip(cx: &Context) -> Vec<Parameter> {
    offered(cx).unwrap_or_else(|| cx.editor.scene.camera_sliders()[0].clone())
}

fn strip_columns(width: f32) -> usize {
    ((width / STRIP_COLUMN) as usize).clamp(1, 4)
}

/// The height of the controls when they are laid out as a strip; 0 if there are none.
pub fn strip_height(cx: &Context, width: f32) -> f32 {
    match in_strip(cx).len().div_ceil(strip_columns(width - 20.0)) {
        0 => 0.0,
        rows => rows.min(4) as f32 * if cx.presenting { 28.0 } else { 25.5 } + 11.0,
    }
}

/// Returns whether the controls need scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui, card: &mut CameraCard) -> bool {
    if cx.presenting || cx.embed.is_some() {
        return widgets::scrolling(ui, "camera", |ui| strip(cx, ui));
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = 4.0;
        // With two long names there is no room for the heading.
        let kinds =
            (CameraKind::of(&cx.editor.scene.content.camera), ProjectionKind::of(&cx.editor.scene.content.projection));
        if matches!(kinds.0, CameraKind::LookAt | CameraKind::Orbit) && ui.available_width() > 230.0 {
            ui.heading(if moves_other_things(cx) { "Scene" } else { "Camera" });
        }
        widgets::right_aligned(ui, |ui| {
            for parameter in [Field::ProjectionKind, Field::CameraKind] {
                controls::menu(cx, ui, parameter, |text| {
                    egui::Button::new(RichText::new(text).small().weak()).frame_when_inactive(false)
                });
            }
        });
    });
    widgets::scrolling(ui, "camera", |ui| sliders(cx, ui, card))
}

fn strip(cx: &mut Context, ui: &mut Ui) {
    let parameters = in_strip(cx);
    let count = strip_columns(ui.available_width()).min(parameters.len()).max(1);
    // Each column rounds its own width up to whole pixels, which must not push the last one over the edge.
    ui.set_max_width(ui.available_width() - 3.0);
    ui.spacing_mut().item_spacing.x = 14.0;
    ui.columns(count, |columns| {
        for (column, parameters) in columns.iter_mut().zip(parameters.chunks(parameters.len().div_ceil(count).max(1))) {
            column.spacing_mut().item_spacing.x = 6.0;
            for &parameter in parameters {
                controls::show(cx, column, parameter);
            }
        }
    });
}

fn sliders(cx: &mut Context, ui: &mut Ui, card: &mut CameraCard) {
    let [usual, rest] = cx.editor.scene.camera_sliders();
    let chosen = offered(cx)
        .filter(|parameters| parameters.iter().all(|&parameter| cx.editor.scene.control(parameter).is_some()));
    let first = chosen.clone().unwrap_or_else(|| usual.clone());
    for &parameter in &first {
        controls::show(cx, ui, parameter);
    }
    if first.is_empty() {
        ui.weak("No sliders in this step.");
    }
    if matches!(cx.editor.scene.content.camera, Camera::Matrix(_))
        || matches!(cx.editor.scene.content.projection, Projection::Matrix(_))
    {
        ui.label(RichText::new("Click a cell in the Matrices tab to type into it.").weak());
    }
    if let Camera::DirectionAngles { .. } = cx.editor.scene.content.camera {
        mend_angles(cx, ui);
    }
    let more = match (&chosen, CameraKind::of(&cx.editor.scene.content.camera)) {
        (Some(_), _) => "all controls",
        (None, CameraKind::LookAt) => "at, up and more",
        (None, _) => "more",
    };
    let is_unfolded = card.unfolded_in == Some(cx.origin.generation);
    let arrow = if is_unfolded { '▾' } else { '▸' };
    if ui
        .add(quiet(format!("{arrow} {more}")))
        .accessible_name("More controls")
        .on_hover_text("The rest of the camera, the depth range and the viewport")
        .clicked()
    {
        card.unfolded_in = (!is_unfolded).then_some(cx.origin.generation);
    }
    if card.unfolded_in == Some(cx.origin.generation) {
        let extras = [Field::Dolly, Field::Basis, Field::Depth].map(Parameter::from);
        for &parameter in usual.iter().chain(&rest).chain(&extras).filter(|parameter| !first.contains(parameter)) {
            controls::show(cx, ui, parameter);
        }
        conventions(cx, ui, &first);
    }
}

/// Three angles have two degrees of freedom, so moving one slider soon leaves no direction at all.
fn mend_angles(cx: &mut Context, ui: &mut Ui) {
    let Camera::DirectionAngles { angles, .. } = &mut cx.editor.scene.content.camera else { return };
    let cosines = angles.map(|angle| angle.to_radians().cos());
    let sum = cosines.length_squared();
    ui.horizontal(|ui| {
        let color = if (sum - 1.0).abs() > 0.05 { cx.palette.wrong } else { cx.palette.muted };
        ui.label(colored(format!("Σcos² = {sum:.2}"), color));
        if widgets::button(ui, "Make it 1", "Scales the three cosines to a unit vector") {
            *angles = cosines.normalize_or(DVec3::NEG_Z).map(|cosine| cosine.acos().to_degrees());
        }
    });
}

fn conventions(cx: &mut Context, ui: &mut Ui, shown: &[Parameter]) {
    let scene: &mut Scene = &mut cx.editor.scene;
    if let Projection::Perspective { far, near, .. } | Projection::Frustum(Bounds { far, near, .. }) =
        &mut scene.content.projection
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
    let mut follows = scene.content.viewport.is_none();
    if ui
        .checkbox(&mut follows, "viewport follows aspect")
        .on_hover_text("Turn off to give the viewport its own size and offset")
        .changed()
    {
        scene.content.viewport = (!follows).then(|| scene.viewport_in_use());
    }
    let parameters =
        [Field::ViewportWidth, Field::ViewportHeight, Field::ViewportX, Field::ViewportY].map(Parameter::from);
    for parameter in parameters.into_iter().filter(|parameter| !follows && !shown.contains(parameter)) {
        controls::show(cx, ui, parameter);
    }
}
