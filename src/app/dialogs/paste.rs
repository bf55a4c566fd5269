//! Reads a pasted matrix, shows its camera, and says why a point cannot be seen.

use crate::app::App;
use crate::app::widgets::{self, colored, knob};
use crate::scene::pasted::{applied, decode, describe, verdict, warnings};
use crate::viewing::LARGEST;
use crate::viewing::decode::Reading;
use egui::{TextEdit, Ui};
use glam::DVec3;

#[derive(Default)]
pub struct State {
    pub text: String,
    point: DVec3,
    chosen: usize,
}

const HINT: &str = "A projection, a view matrix or their product, as printed by glm, Eigen, numpy, glam, three.js, \
                    Unity, MATLAB, a spreadsheet…";

pub fn show(app: &mut App, ui: &mut Ui) {
    ui.columns_const(|[left, right]| {
        let text = TextEdit::multiline(&mut app.dialogs.paste.text)
            .font(egui::TextStyle::Monospace)
            .hint_text(HINT)
            .desired_rows(9)
            .desired_width(f32::INFINITY);
        egui::ScrollArea::vertical()
            .max_height(190.0)
            .show(left, |ui| ui.add(text).accessible_name("The printed matrix"));
        if app.dialogs.paste.text.trim().is_empty() {
            right.weak("Paste 16 numbers. Rows or columns, handedness and depth range are worked out.");
            return;
        }
        match decode(&app.dialogs.paste.text) {
            Ok(readings) => findings(app, right, &readings),
            Err(cause) => {
                right.label(colored(cause, app.palette.wrong));
            }
        }
    });
}

fn findings(app: &mut App, ui: &mut Ui, readings: &[Reading]) {
    ui.with_layout(egui::Layout::top_down(egui::Align::Min), |ui| {
        let state = &mut app.dialogs.paste;
        state.chosen = state.chosen.min(readings.len() - 1);
        for (index, reading) in readings.iter().enumerate() {
            ui.radio_value(&mut state.chosen, index, egui::RichText::new(&describe(reading)[0]).small())
                .on_hover_text("One matrix can fit several conventions. The likeliest is first");
        }
        let reading = &readings[state.chosen];
        for line in describe(reading).into_iter().skip(1) {
            ui.label(line);
        }
        for warning in warnings(reading) {
            ui.label(colored(format!("⚠ {warning}"), app.palette.wrong));
        }
        ui.separator();
        ui.horizontal(|ui| {
            ui.label(if reading.frame.is_some() {
                "Why can't I see the point"
            } else {
                "Why can't I see (view space)"
            });
            knob::vector(ui, "lost point", &mut state.point, false);
        });
        ui.label(colored(verdict(reading, state.point), app.palette.selection));
        if ui
            .add(widgets::primary("Show this camera", app.palette))
            .on_hover_text("Gives the scene this camera, and marks the point")
            .clicked()
        {
            let mut scene = applied(reading, &app.session.defined());
            let point = match (reading.frame, scene.camera.frame()) {
                (None, Ok(frame)) => {
                    (frame.world_from_view() * reading.handedness.to_right_handed()).transform_point3(state.point)
                }
                _ => state.point,
            };
            scene.place_point(point.clamp_length_max(LARGEST));
            scene.title = "A pasted camera".into();
            app.begin(scene, None, None);
        }
    });
}
