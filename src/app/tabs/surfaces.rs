//! The Surfaces tab: visibility methods, depth cues, light, and the back-face tests of a picked face.

use super::{examples, small};
use crate::app::App;
use crate::app::widgets::{self, colored, knob};
use crate::figure::palette::Palette;
use crate::scene::digits::{Digits, reads_as};
use crate::scene::number::short;
use crate::viewing::visibility::FaceTests;
use egui::Ui;
use glam::DVec4;

pub fn show(app: &mut App, ui: &mut Ui) {
    let left = 0.42 * ui.available_width();
    ui.horizontal_top(|ui| {
        widgets::column(ui, egui::vec2(left, ui.available_height()), |ui| {
            for path in [
                "display.method",
                "display.style",
                "display.cue",
                "display.cull",
                "overlays.sides",
                "overlays.normals",
                "display.edges",
                "display.antialias",
            ] {
                knob::show(app, ui, path);
            }
            examples(app, ui, &["concave", "crossing", "cycle", "shortcut"]);
        });
        ui.vertical(|ui| if app.session.seen.lab.face > 0 { face(app, ui) } else { light(app, ui) });
    });
}

fn light(app: &mut App, ui: &mut Ui) {
    for path in [
        "display.shading",
        "display.light-azimuth",
        "display.light-elevation",
        "display.ambient",
        "display.gloss",
        "display.opacity",
    ] {
        knob::show(app, ui, path);
    }
    ui.horizontal(|ui| {
        let display = &mut app.session.scene.display;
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
        ui.checkbox(&mut app.session.scene.overlays.light, "show the light, to drag it")
            .on_hover_text("A handle in world space");
    });
    ui.weak("Click a face in any view for its back-face tests.");
}

fn face(app: &mut App, ui: &mut Ui) {
    let (scene, palette) = (&app.session.seen, app.palette);
    let tests = scene.chosen_face().and_then(|corners| FaceTests::of(corners, &app.session.pipeline));
    let title = format!(
        "Triangle {} of the {}",
        scene.lab.face,
        scene.chosen_object().map_or("scene", |object| object.label())
    );
    ui.horizontal(|ui| {
        widgets::right_aligned(ui, |ui| {
            if widgets::icon(ui, "✕", "Let go of this face") {
                app.session.scene.lab.face = 0;
            }
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add(egui::Label::new(colored(title, palette.selection)).truncate())
            });
        });
    });
    match tests {
        Some(tests) => results(ui, palette, &tests, app.session.pipeline.centre_of_projection()),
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
