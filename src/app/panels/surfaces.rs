//! The Surfaces panel: visibility methods, depth cues, light, and the back-face tests of a picked face.

use super::panel_ui::PanelUi;
use super::shared::{examples, small};
use crate::app::context::Context;
use crate::app::widgets::{self, colored, controls};
use crate::figure::palette::Palette;
use crate::scene::overlays::Switch;
use crate::scene::parameters::Field;
use crate::text::digits::{Digits, reads_as};
use crate::text::number::short;
use crate::viewing::visibility::FaceTests;
use egui::Ui;
use glam::DVec4;

/// It remembers nothing that the scene does not.
pub struct Surfaces;

impl PanelUi for Surfaces {
    fn help(&self) -> &'static str {
        "Visibility methods, back faces, depth cues and light"
    }

    fn is_tall(&self) -> bool {
        true
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let left = 0.42 * ui.available_width();
        ui.horizontal_top(|ui| {
            widgets::column(ui, egui::vec2(left, ui.available_height()), |ui| {
                for field in [
                    Field::Method,
                    Field::Style,
                    Field::Cue,
                    Field::Cull,
                    Field::Overlay(Switch::Sides),
                    Field::Overlay(Switch::Normals),
                    Field::Edges,
                    Field::Antialias,
                ] {
                    controls::show(cx, ui, field);
                }
                examples(cx, ui, &["concave", "crossing", "cycle", "shortcut"]);
            });
            ui.vertical(|ui| if cx.editor.shown.selection.face.is_some() { face(cx, ui) } else { light(cx, ui) });
        });
    }
}

fn light(cx: &mut Context, ui: &mut Ui) {
    for field in
        [Field::Shading, Field::LightAzimuth, Field::LightElevation, Field::Ambient, Field::Gloss, Field::Opacity]
    {
        controls::show(cx, ui, field);
    }
    ui.horizontal(|ui| {
        let display = &mut cx.editor.scene.content.display;
        ui.label("colour");
        let mut color = display.light_color.unwrap_or([255; 3]);
        if ui
            .color_edit_button_srgb(&mut color)
            .accessible_name("Light colour")
            .on_hover_text("The colour of the light")
            .changed()
        {
            display.light_color = Some(color);
        }
        ui.checkbox(&mut cx.editor.scene.content.overlays.light, "show the light, to drag it")
            .on_hover_text("A handle in world space");
    });
    ui.weak("Click a face in any view for its back-face tests.");
}

fn face(cx: &mut Context, ui: &mut Ui) {
    let (scene, palette) = (&cx.editor.shown, cx.palette);
    let tests = scene.chosen_face().and_then(|corners| FaceTests::of(corners, &cx.editor.pipeline));
    let title = format!(
        "Triangle {} of the {}",
        scene.selection.face.map_or(0, |index| index + 1),
        scene.chosen_object().map_or("scene", |object| object.label())
    );
    ui.horizontal(|ui| {
        widgets::right_aligned(ui, |ui| {
            if widgets::icon(ui, "✕", "Let go of this face") {
                cx.editor.scene.selection.face = None;
            }
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add(egui::Label::new(colored(title, palette.selection)).truncate())
            });
        });
    });
    match tests {
        Some(tests) => results(ui, palette, &tests, cx.editor.pipeline.centre_of_projection()),
        None => {
            ui.label(
                "This triangle has no area, or the camera has no centre of projection, so it has no front or back.",
            );
        }
    }
}

/// Enough for the printed N, D, eye and V to give the printed results.
fn digits_for(tests: &FaceTests, eye: Option<DVec4>) -> Digits {
    Digits::enough(|digits| {
        let normal = digits.read_vector(tests.plane.normal);
        let side = match eye {
            Some(eye) if eye.w > 0.0 => {
                normal.dot(digits.read_vector(eye.truncate())) + digits.read(tests.plane.offset)
            }
            _ => tests.eye_side,
        };
        reads_as(side, tests.eye_side, short)
            && reads_as(normal.dot(digits.read_vector(tests.sight)), tests.sight_dot_normal, short)
    })
}

fn results(ui: &mut Ui, palette: &Palette, tests: &FaceTests, eye: Option<DVec4>) {
    let verdict = |is_back: bool| {
        if tests.is_edge_on() {
            "edge-on"
        } else if is_back {
            "back"
        } else {
            "front"
        }
    };
    let digits = digits_for(tests, eye);
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.label(small(
        format!("N = (A, B, C) = {}, D = {}", digits.triple(tests.plane.normal), digits.text(tests.plane.offset)),
        palette.muted,
    ));
    let window = match tests.window_area {
        Some(area) => format!(
            "{} pixels, {}: {}",
            short(area),
            if area < 0.0 { "clockwise" } else { "anticlockwise" },
            verdict(area < 0.0)
        ),
        None => "a corner is behind the eye: clip it first".into(),
    };
    let side = match eye {
        Some(eye) if eye.w > 0.0 => format!("1. Put in the eye, {}", digits.triple(eye.truncate())),
        _ => "1. Put in the direction to the eye, without D".into(),
    };
    let rows = [
        (side, format!("Ax + By + Cz + D = {}: {}", short(tests.eye_side), verdict(tests.eye_side < 0.0))),
        (
            format!("2. Unit V, eye to face: {}", digits.triple(tests.sight)),
            format!("V·N = {}: {}", short(tests.sight_dot_normal), verdict(tests.sight_dot_normal > 0.0)),
        ),
        ("3. Signed area in the window".into(), window),
    ];
    for (test, result) in rows {
        ui.label(small(test, palette.muted));
        ui.label(format!("    {result}"));
    }
    let says_back = tests.view_space_c < -1e-12;
    let is_wrong = says_back != tests.is_back() && !tests.is_edge_on();
    ui.label(small("Shortcut: back if N's z in view space < 0", palette.muted));
    let shortcut = format!(
        "    z = {}: {}{}",
        short(tests.view_space_c),
        if says_back { "back" } else { "front" },
        if is_wrong { ", which is wrong ✗" } else { "" }
    );
    ui.label(colored(shortcut, if is_wrong { palette.wrong } else { palette.text }));
}
