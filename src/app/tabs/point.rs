//! The Point tab: the chosen point in six spaces, and the arithmetic of any one step.

use crate::app::App;
use crate::app::widgets::{self, body_size, colored, knob};
use crate::figure::palette::Palette;
use crate::render::color32;
use crate::scene::explain::point::{Step, explain_hidden, steps};
use crate::scene::number::{cell, fixed, snap};
use crate::scene::stages::{CANONICAL, VIEW};
use egui::accesskit::Role;
use egui::{Align2, FontId, RichText, Sense, Ui, Vec2, vec2};
use glam::DVec3;

/// The height of a line, in ems.
const LINE: f32 = 1.25;

pub fn show(app: &mut App, ui: &mut Ui) {
    let scene = app.session.seen.clone();
    let pipeline = app.session.pipeline;
    let palette = app.palette;
    let Some(point) = scene.chosen_point() else {
        ui.label("Click a surface in any view to choose a point, or start with the middle of the chosen object.");
        if widgets::button(ui, "Add a point", "Marks a point in all views") {
            app.session
                .scene
                .place_point(scene.chosen_object().map_or(DVec3::ZERO, |object| object.middle().map(snap)));
        }
        return;
    };
    ui.horizontal(|ui| {
        ui.label(colored(format!("{} in world", scene.chosen_point_name()), palette.selection));
        let mut typed = app.session.scene.chosen_point().unwrap_or(point);
        knob::vector(ui, "point", &mut typed, false);
        app.session.scene.place_point(typed);
        let color = if pipeline.trace(point).inside { palette.muted } else { palette.wrong };
        ui.add(egui::Label::new(super::small(explain_hidden(pipeline.opengl_from_world(), point), color)).truncate());
    });

    let (steps, em) = (steps(&scene, &pipeline, point), body_size(ui));
    let following = match scene.show.stage {
        stage if stage <= VIEW => stage.ceil() as usize,
        stage if stage <= CANONICAL => 3,
        _ => 5,
    };
    let chosen = app.tabs.space.unwrap_or(following);
    let size = vec2(ui.available_width() / 6.0, 5.0 * LINE * em + 4.0);
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (index, step) in steps.iter().enumerate() {
            if space(ui, palette, step, size, index == chosen) {
                app.tabs.space = (index != following).then_some(index);
            }
        }
    });
    arithmetic(ui, &steps[app.tabs.space.unwrap_or(following)]);
}

/// The point's coordinates in one space. Returns whether they were clicked.
fn space(ui: &mut Ui, palette: &Palette, step: &Step, size: Vec2, is_chosen: bool) -> bool {
    let number = |(row, &value): (usize, &f64)| {
        if step.space == "window" && value.abs() < 1e5 {
            fixed(value, if row < 2 { 1 } else { 3 })
        } else {
            cell(value)
        }
    };
    let mut texts: Vec<String> = step.coordinates.iter().enumerate().map(number).collect();
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    widgets::describe(&response, Role::Button, || format!("{}: {}", step.space, texts.join(", ")));
    if texts.is_empty() {
        texts.push("none".into());
    }

    let (painter, em) = (ui.painter(), body_size(ui));
    let [well, muted, selection] = [palette.well, palette.muted, palette.selection].map(color32);
    if is_chosen {
        painter.rect(rect.shrink(1.0), 5.0, well, (1.0, selection), egui::StrokeKind::Inside);
    }
    painter.text(
        rect.center_top() + vec2(0.0, 3.0),
        Align2::CENTER_TOP,
        step.space,
        FontId::proportional(em - 1.0),
        muted,
    );
    for (row, text) in texts.iter().enumerate() {
        let at = rect.center_top() + vec2(1.7 * em, (row + 1) as f32 * LINE * em + 2.0);
        painter.text(at, Align2::RIGHT_TOP, text, FontId::proportional(em), selection);
    }
    response.on_hover_text("Click to see the arithmetic").clicked()
}

fn arithmetic(ui: &mut Ui, step: &Step) {
    ui.horizontal_top(|ui| {
        let missing =
            if step.coordinates.is_empty() && step.space != "model" { " There is none, because w = 0." } else { "" };
        widgets::column(ui, vec2(10.5 * body_size(ui), 0.0), |ui| {
            ui.label(RichText::new(format!("{}: {}.{missing}", step.space, step.rule)).weak());
        });
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for line in step.lines() {
                ui.add(egui::Label::new(line).wrap());
            }
        });
    });
}
