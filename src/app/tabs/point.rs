//! The Point tab: the chosen point in six spaces, and the arithmetic of any one step.

use crate::app::App;
use crate::app::widgets::{self, body_size, colored, knob};
use crate::render::color32;
use crate::scene::explain::point::steps;
use crate::scene::number::{cell, fixed};
use crate::scene::pasted::explain_hidden;
use crate::scene::stages::{CANONICAL, VIEW};
use egui::{Align2, FontId, RichText, Sense, Ui, WidgetInfo, vec2};
use glam::DVec3;

pub fn show(app: &mut App, ui: &mut Ui) {
    let scene = app.session.seen.clone();
    let pipeline = app.session.pipeline;
    let palette = app.palette;
    let Some(point) = scene.chosen_point() else {
        ui.label("Click a surface in any view to choose a point, or start with the middle of the chosen object.");
        if widgets::button(ui, "Add a point", "Marks a point in all views") {
            app.session.scene.place_point(scene.chosen_object().map_or(DVec3::ZERO, |object| object.middle()));
        }
        return;
    };
    ui.horizontal(|ui| {
        ui.label(colored(format!("{} =", scene.chosen_point_name()), palette.selection));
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
    let mut chosen = app.tabs.space.unwrap_or(following);
    let (width, line) = (ui.available_width() / 6.0, 1.25 * em);
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (index, step) in steps.iter().enumerate() {
            let (rect, response) = ui.allocate_exact_size(vec2(width, 5.0 * line + 4.0), Sense::click());
            let number = |(row, value): (usize, &f64)| {
                if step.space == "window" && value.abs() < 1e5 {
                    fixed(*value, if row < 2 { 1 } else { 3 })
                } else {
                    cell(*value)
                }
            };
            let texts: Vec<String> = step.coordinates.iter().enumerate().map(number).collect();
            response.widget_info(|| {
                WidgetInfo::labeled(
                    egui::accesskit::Role::Button,
                    true,
                    format!("{}: {}", step.space, texts.join(", ")),
                )
            });
            if response.on_hover_text("Click to see the arithmetic").clicked() {
                app.tabs.space = Some(index).filter(|index| *index != following);
                chosen = index;
            }
            let painter = ui.painter();
            if index == chosen {
                painter.rect(
                    rect.shrink(1.0),
                    5.0,
                    color32(palette.well),
                    (1.0, color32(palette.selection)),
                    egui::StrokeKind::Inside,
                );
            }
            painter.text(
                rect.center_top() + vec2(0.0, 3.0),
                Align2::CENTER_TOP,
                step.space,
                FontId::proportional(em - 1.0),
                color32(palette.muted),
            );
            for (row, text) in if texts.is_empty() { vec!["none".into()] } else { texts }.iter().enumerate() {
                let at = rect.center_top() + vec2(1.7 * em, (row + 1) as f32 * line + 2.0);
                painter.text(at, Align2::RIGHT_TOP, text, FontId::proportional(em), color32(palette.selection));
            }
        }
    });

    let step = &steps[chosen];
    ui.horizontal_top(|ui| {
        ui.allocate_ui_with_layout(vec2(10.5 * em, 0.0), egui::Layout::top_down(egui::Align::Min), |ui| {
            ui.set_width(10.5 * em);
            let missing = if step.coordinates.is_empty() && chosen > 3 { " There is none, because w = 0." } else { "" };
            ui.label(RichText::new(format!("{}: {}.{missing}", step.space, step.rule)).weak());
        });
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for line in step.lines() {
                ui.add(egui::Label::new(line).truncate());
            }
        });
    });
}
