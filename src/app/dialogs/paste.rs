//! Reads a pasted matrix, shows its camera, and says why a point cannot be seen.

use crate::app::context::Context;
use crate::app::widgets::{self, colored, controls};
use crate::explain::pasted::{applied, decode, describe, verdict, warnings};
use crate::session::Command;
use crate::viewing::LARGEST;
use crate::viewing::decode::Reading;
use egui::{TextEdit, Ui};
use glam::DVec3;

/// The point that is looked for, and the index of the chosen reading.
#[derive(Default)]
pub struct Form {
    point: DVec3,
    chosen: usize,
}

const HINT: &str = "A projection, a view matrix or their product, as printed by glm, Eigen, numpy, glam, three.js, \
                    Unity, MATLAB, a spreadsheet…";

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form, pasted: &mut String) {
    ui.columns_const(|[left, right]| {
        let text = TextEdit::multiline(pasted)
            .font(egui::TextStyle::Monospace)
            .hint_text(HINT)
            .desired_rows(9)
            .desired_width(f32::INFINITY);
        egui::ScrollArea::vertical()
            .max_height(190.0)
            .show(left, |ui| ui.add(text).accessible_name("The printed matrix"));
        if pasted.trim().is_empty() {
            right.weak("Paste 16 numbers. Rows or columns, handedness and depth range are worked out.");
            return;
        }
        match decode(pasted) {
            Ok(readings) => findings(cx, right, form, &readings),
            Err(cause) => {
                right.label(colored(cause, cx.palette.wrong));
            }
        }
    });
}

fn findings(cx: &mut Context, ui: &mut Ui, form: &mut Form, readings: &[Reading]) {
    ui.with_layout(egui::Layout::top_down(egui::Align::Min), |ui| {
        form.chosen = form.chosen.min(readings.len() - 1);
        for (index, reading) in readings.iter().enumerate() {
            ui.radio_value(&mut form.chosen, index, egui::RichText::new(&describe(reading)[0]).small())
                .on_hover_text("One matrix can fit several conventions. The likeliest is first");
        }
        let reading = &readings[form.chosen];
        for line in describe(reading).into_iter().skip(1) {
            ui.label(line);
        }
        for warning in warnings(reading) {
            ui.label(colored(format!("⚠ {warning}"), cx.palette.wrong));
        }
        ui.separator();
        ui.horizontal(|ui| {
            ui.label(if reading.frame.is_some() {
                "Why can't I see the point"
            } else {
                "Why can't I see (view space)"
            });
            controls::vector(ui, "lost point", &mut form.point, false);
        });
        ui.label(colored(verdict(reading, form.point), cx.palette.selection));
        if cx.screen.takes_own_camera(cx.origin) && !cx.is_locked() {
            use_in_step(cx, ui, reading);
        }
        if ui
            .add(widgets::primary("Show this camera", cx.palette))
            .on_hover_text("Gives the scene this camera, and marks the point")
            .clicked()
        {
            let mut scene = applied(reading, &cx.editor.defined());
            let point = match (reading.frame, scene.content.camera.frame()) {
                (None, Ok(frame)) => {
                    (frame.world_from_view() * reading.handedness.to_right_handed()).transform_point3(form.point)
                }
                _ => form.point,
            };
            scene.place_point(point.clamp_length_max(LARGEST));
            scene.content.title = "A pasted camera".into();
            cx.send(Command::Begin(scene.into()));
        }
    });
}

fn use_in_step(cx: &mut Context, ui: &mut Ui, reading: &Reading) {
    if ui
        .add(widgets::primary("Use it in this step", cx.palette))
        .on_hover_text("The step's picture and working follow it")
        .clicked()
    {
        let mut scene = cx.editor.defined();
        match scene.adopt_camera(&applied(reading, &scene)) {
            Ok(()) => {
                cx.editor.glide_to(scene);
                cx.send(Command::CloseDialog);
            }
            Err(cause) => cx.fail(format!("{cause} “Show this camera” opens it in the workbench.")),
        }
    }
}
