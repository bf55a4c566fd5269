//! The Point panel: the chosen point in six spaces, and the arithmetic of any one step.

use super::panel_ui::PanelUi;
use super::shared::small;
use crate::app::context::Context;
use crate::app::widgets::{self, body_size, colored, controls};
use crate::explain::point::{PointStep, Space, explain_hidden, steps};
use crate::figure::palette::Palette;
use crate::render::color32;
use crate::scene::presentation::{CANONICAL, MODEL, VIEW, WORLD};
use crate::text::named::Named;
use crate::text::number::{cell, fixed, snap};
use egui::accesskit::Role;
use egui::{Align2, FontId, RichText, Sense, Ui, Vec2, vec2};
use glam::DVec3;

/// The height of a line, in ems.
const LINE: f32 = 1.25;

/// Remembers the space whose arithmetic is shown.
#[derive(Default)]
pub struct PointPanel {
    /// `None` follows the stage bar.
    chosen: Option<Space>,
}

impl PanelUi for PointPanel {
    fn help(&self) -> &'static str {
        "The chosen point in every space, with the arithmetic"
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let scene = cx.editor.shown.clone();
        let pipeline = cx.editor.pipeline;
        let palette = cx.palette;
        let Some(point) = scene.chosen_point() else {
            ui.label("Click a surface in any view to choose a point, or start with the middle of the chosen object.");
            if widgets::button(ui, "Add a point", "Marks a point in all views") {
                cx.editor
                    .scene
                    .place_point(scene.chosen_object().map_or(DVec3::ZERO, |object| object.middle().map(snap)));
            }
            return;
        };
        ui.horizontal(|ui| {
            ui.label(colored(format!("{} in world", scene.chosen_point_name()), palette.selection));
            let mut typed = cx.editor.scene.chosen_point().unwrap_or(point);
            controls::vector(ui, "point", &mut typed, false);
            cx.editor.scene.place_point(typed);
            let color = if pipeline.trace(point).inside { palette.muted } else { palette.wrong };
            ui.add(egui::Label::new(small(explain_hidden(pipeline.opengl_from_world(), point), color)).truncate());
        });

        let (steps, em) = (steps(&scene, &pipeline, point), body_size(ui));
        let following = match scene.presentation.stage {
            ..=MODEL => Space::Model,
            ..=WORLD => Space::World,
            ..=VIEW => Space::View,
            ..=CANONICAL => Space::Clip,
            _ => Space::Window,
        };
        let chosen = self.chosen.unwrap_or(following);
        let size = vec2(ui.available_width() / 6.0, 5.0 * LINE * em + 4.0);
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for step in &steps {
                if space(ui, palette, step, size, step.space == chosen) {
                    self.chosen = (step.space != following).then_some(step.space);
                }
            }
        });
        arithmetic(ui, &steps[self.chosen.unwrap_or(following).index()]);
    }
}

/// The point's coordinates in one space. Returns whether they were clicked.
fn space(ui: &mut Ui, palette: &Palette, step: &PointStep, size: Vec2, is_chosen: bool) -> bool {
    let number = |(row, &value): (usize, &f64)| {
        if step.space == Space::Window && value.abs() < 1e5 {
            fixed(value, if row < 2 { 1 } else { 3 })
        } else {
            cell(value)
        }
    };
    let mut texts: Vec<String> = step.coordinates.iter().enumerate().map(number).collect();
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    widgets::describe(&response, Role::Button, || format!("{}: {}", step.space.label(), texts.join(", ")));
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
        step.space.label(),
        FontId::proportional(em - 1.0),
        muted,
    );
    for (row, text) in texts.iter().enumerate() {
        let at = rect.center_top() + vec2(1.7 * em, (row + 1) as f32 * LINE * em + 2.0);
        painter.text(at, Align2::RIGHT_TOP, text, FontId::proportional(em), selection);
    }
    response.on_hover_text("Click to see the arithmetic").clicked()
}

fn arithmetic(ui: &mut Ui, step: &PointStep) {
    ui.horizontal_top(|ui| {
        let missing = if step.coordinates.is_empty() && step.space != Space::Model {
            " There is none, because w = 0."
        } else {
            ""
        };
        widgets::column(ui, vec2(10.5 * body_size(ui), 0.0), |ui| {
            ui.label(RichText::new(format!("{}: {}.{missing}", step.space.label(), step.rule)).weak());
        });
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            for line in step.lines() {
                ui.add(egui::Label::new(line).wrap());
            }
        });
    });
}
