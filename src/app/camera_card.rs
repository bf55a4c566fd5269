//! The workbench's sliders for the camera and the projection, and the strip of a few chosen ones.

use super::context::{Context, Mode};
use super::welcome;
use super::widgets::{self, colored, controls, quiet};
use crate::scene::Scene;
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::parameters::{Field, Parameter};
use crate::session::Command;
use crate::viewing::{Bounds, Camera, Projection};
use egui::{RichText, Ui};
use glam::DVec3;

const CLOSE_BUTTON: f32 = 44.0;

/// Remembers whether the rest of the controls are unfolded.
#[derive(Default)]
pub struct CameraCard {
    /// The generation of the origin in which they were. Each new scene starts folded.
    unfolded_in: Option<u64>,
}

/// An embedded figure's controls, or those that were called up.
fn in_strip(cx: &Context) -> Vec<Parameter> {
    cx.embed.unwrap_or(&cx.screen.called_up).iter().flat_map(|parameter| parameter.parts()).collect()
}

/// The height of the card for those; 0 if there are none.
pub fn strip_height(cx: &Context, ui: &Ui, width: f32) -> f32 {
    match controls::rows_of(ui, in_strip(cx).len(), width - 20.0 - CLOSE_BUTTON) {
        0 => 0.0,
        rows => controls::height(ui, rows.min(4)) + 15.0,
    }
}

/// Returns whether the controls need scrolling.
pub fn show_strip(cx: &mut Context, ui: &mut Ui) -> bool {
    let mut room = ui.max_rect();
    if cx.embed.is_none() {
        room.max.x -= CLOSE_BUTTON;
        let corner = &mut widgets::child(ui, "close", ui.max_rect().with_min_x(room.right() + 4.0));
        if corner.add(quiet("✕")).accessible_name("Put these sliders away").on_hover_text("Their values stay").clicked()
        {
            cx.send(Command::DismissSliders);
        }
    }
    widgets::scrolling(&mut widgets::child(ui, "strip", room), "strip", |ui| {
        controls::unless_locked(cx, ui, |cx, ui| controls::in_columns(cx, ui, &in_strip(cx)))
    })
}

/// Returns whether the controls need scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui, card: &mut CameraCard) -> bool {
    if cx.in_hall() {
        let [usual, _] = cx.editor.scene.camera_sliders();
        return widgets::scrolling(ui, "camera", |ui| controls::in_columns(cx, ui, &usual));
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = 4.0;
        // With two long names there is no room for the heading.
        let kinds =
            (CameraKind::of(&cx.editor.scene.content.camera), ProjectionKind::of(&cx.editor.scene.content.projection));
        if matches!(kinds.0, CameraKind::LookAt | CameraKind::Orbit) && ui.available_width() > 245.0 {
            widgets::plain_heading(ui, "Camera");
        }
        widgets::right_aligned(ui, |ui| {
            for parameter in [Field::ProjectionKind, Field::CameraKind] {
                controls::menu(cx, ui, parameter, |text| {
                    egui::Button::new(RichText::new(text).small().weak()).frame_when_inactive(false)
                });
            }
        });
    });
    widgets::scrolling(ui, "camera", |ui| {
        // On a phone the welcome is below the screen.
        if welcome::is_shown(cx) && cx.mode == Mode::Phone {
            welcome::offer_course(cx, ui);
        }
        sliders(cx, ui, card);
        if welcome::is_shown(cx) && !welcome::has_own_card(cx, ui) {
            ui.separator();
            welcome::contents(cx, ui);
        }
    })
}

fn sliders(cx: &mut Context, ui: &mut Ui, card: &mut CameraCard) {
    let [usual, rest] = cx.editor.scene.camera_sliders();
    for &parameter in &usual {
        controls::show(cx, ui, parameter);
    }

    let overlays = cx.editor.scene.content.overlays;
    for (field, is_on) in [
        (Field::PictureDistance, overlays.picture_plane),
        (Field::Unfold, overlays.glass_box),
        (Field::Bits, overlays.depth_steps),
    ] {
        if is_on {
            controls::show(cx, ui, field);
        }
    }
    if matches!(cx.editor.scene.content.camera, Camera::Matrix(_))
        || matches!(cx.editor.scene.content.projection, Projection::Matrix(_))
    {
        ui.label(RichText::new("Click a cell in the Matrices tab to type into it.").weak());
    }
    if let Camera::DirectionAngles { .. } = cx.editor.scene.content.camera {
        mend_angles(cx, ui);
    }
    let is_look_at = CameraKind::of(&cx.editor.scene.content.camera) == CameraKind::LookAt;
    let more = if is_look_at { "at, up and more" } else { "more" };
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
        for &parameter in rest.iter().chain(&extras) {
            controls::show(cx, ui, parameter);
        }
        conventions(cx, ui);
    }
}

/// Three angles have two degrees of freedom, so moving one slider soon leaves no direction at all.
pub fn mend_angles(cx: &mut Context, ui: &mut Ui) {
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

fn conventions(cx: &mut Context, ui: &mut Ui) {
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
    for parameter in parameters.into_iter().filter(|_| !follows) {
        controls::show(cx, ui, parameter);
    }
}
