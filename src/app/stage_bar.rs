//! The scrubber that carries the middle view through the pipeline.

use super::context::Context;
use super::widgets::{self, body_size, commands, controls};
use crate::figure::face::Face;
use crate::render::{color32, fonts};
use crate::scene::parameters::Field;
use crate::scene::presentation::{MODEL, Panel, Route, View};
use crate::scene::stages::{Stages, Stop};
use crate::session::Command;
use crate::text::named::Named;
use egui::{Align2, Button, FontId, Key, Rect, Sense, Stroke, Ui, WidgetInfo, pos2};

/// The first and the last position that the bar shows. A route that ends early may leave a step's stretch no length.
fn stretch(cx: &Context) -> [f64; 2] {
    let own = cx.origin.step().filter(|_| cx.shows_step()).and_then(|step| step.staging.stages);
    own.filter(|[first, _]| *first < cx.editor.stages().last().position).unwrap_or([MODEL, f64::INFINITY])
}

/// While a prediction is open the bar may go back, but not on to what is to be predicted.
fn farthest(cx: &Context) -> f64 {
    let start = cx.origin.scene.presentation.stage;
    let is_asked = cx.is_locked() && cx.origin.solution().is_some_and(|solution| solution.presentation.stage > start);
    // A lecturer's demo may lead up to the answer.
    if is_asked && cx.screen.demos == 0 { start } else { stretch(cx)[1] }
}

/// Keeps the stage where the step allows it to be, whatever has moved it.
pub fn hold(cx: &mut Context) {
    let (stage, farthest) = (cx.editor.scene.presentation.stage, farthest(cx));
    if stage > farthest {
        cx.editor.play_to(None);
    }
    cx.editor.scene.presentation.stage = stage.min(farthest).max(stretch(cx)[0]);
}

pub fn show(cx: &mut Context, ui: &mut Ui) {
    ui.horizontal_centered(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        let before = (cx.editor.scene.presentation.stage, cx.editor.is_playing());
        let mut is_used = commands::icon(cx, ui, "‹", Command::PreviousStage);
        let (symbol, name) = if cx.editor.is_playing() { ("▮▮", "Pause") } else { ("▶", "Play") };
        let is_held = cx.is_locked() && cx.editor.scene.presentation.stage >= farthest(cx);
        let forward = ui.add_enabled_ui(!is_held, |ui| {
            let face = if is_held { Button::new(symbol) } else { widgets::primary(symbol, cx.palette) };
            let play = ui.add(face.min_size(egui::vec2(40.0, 0.0))).accessible_name(name);
            is_used |= commands::attach(cx, play, Command::Play);
            is_used |= commands::icon(cx, ui, "›", Command::NextStage);
        });
        forward.response.on_disabled_hover_text("Predict first");
        widgets::right_aligned(ui, |ui| {
            let stages = cx.editor.stages();
            let label = if ui.available_width() > 400.0 && !cx.in_hall() { stages.route.label() } else { "" };
            // A step has chosen its route.
            if !cx.shows_step() {
                widgets::menu(ui, Button::new(format!("{label} ▾")), "Choose route", |ui| {
                    routes(cx, ui, stages.route)
                })
                .on_hover_text("The factors to step through");
            }
            track(cx, ui, &stages);
        });
        // The bar moves the middle view, so using it brings that view back.
        is_used |= before != (cx.editor.scene.presentation.stage, cx.editor.is_playing());
        let show = &mut cx.editor.scene.presentation;
        if is_used && !show.row.contains(&Panel::View(View::Canonical)) {
            let middle = show.row.len() / 2;
            show.row[middle] = Panel::View(View::Canonical);
        }
    });
}

fn routes(cx: &mut Context, ui: &mut Ui, current: Route) {
    for route in Route::members() {
        let radio =
            ui.add_enabled(route.fits(&cx.editor.shown), egui::RadioButton::new(route == current, route.label()));
        if radio
            .on_hover_text("Steps through these factors")
            .on_disabled_hover_text("This does not apply to the present camera and projection")
            .clicked()
        {
            cx.editor.scene.presentation.route = route;
        }
    }
    ui.separator();
    controls::show(cx, ui, Field::Flatten);
}

fn track(cx: &mut Context, ui: &mut Ui, stages: &Stages) {
    let (rect, response) =
        ui.allocate_exact_size(ui.available_size().max(egui::Vec2::splat(1.0)), Sense::click_and_drag());
    let response = response.on_hover_cursor(egui::CursorIcon::PointingHand);
    let ([first, last], em) = (stretch(cx).map(|position| stages.along(position) as f32), body_size(ui));
    let rail = Rect::from_x_y_ranges(
        rect.x_range().shrink((2.8 * em).min(rect.width() / 4.0)),
        rect.top() + 11.0..=rect.top() + 11.0,
    );
    let x = |along: f32| rail.left() + rail.width() * (along - first) / (last - first);

    if let Some(pointer) = response.interact_pointer_pos() {
        let along = (first + (pointer.x - rail.left()) / rail.width() * (last - first)).clamp(first, last);
        if response.clicked() {
            cx.editor.play_to(Some(along.round().into()));
        } else if response.dragged() {
            let is_near_stop = (x(along.round()) - pointer.x).abs() < 7.0;
            cx.editor.play_to(None);
            cx.editor.scene.presentation.stage =
                stages.position(if is_near_stop { along.round() } else { along }.into());
        }
    }
    if response.has_focus() {
        ui.memory_mut(|memory| {
            memory
                .set_focus_lock_filter(response.id, egui::EventFilter { horizontal_arrows: true, ..Default::default() })
        });
        for (key, forward) in [(Key::ArrowLeft, false), (Key::ArrowRight, true)] {
            if ui.input(|input| input.key_pressed(key)) {
                cx.editor.step_stage(forward);
            }
        }
    }

    let along = stages.along(cx.editor.shown.presentation.stage) as f32;
    response.widget_info(|| WidgetInfo::slider(true, along.into(), "Stage"));
    paint(cx, ui, stages, rail, along, response.has_focus());
    response.on_hover_text("Drag to carry the middle view through the pipeline, or click a stage");
}

fn paint(cx: &Context, ui: &Ui, stages: &Stages, rail: Rect, along: f32, has_focus: bool) {
    let ([first, last], em) = (stretch(cx).map(|position| stages.along(position) as f32), body_size(ui));
    let x = |along: f32| egui::lerp(rail.x_range(), ((along - first) / (last - first)).clamp(0.0, 1.0));
    let painter = ui.painter();
    let [done, to_do, ink, muted] = [cx.palette.eye, cx.palette.border, cx.palette.text, cx.palette.muted].map(color32);
    painter.hline(rail.x_range(), rail.top(), Stroke::new(3.0, to_do));
    painter.hline(rail.left()..=x(along), rail.top(), Stroke::new(3.0, done));
    let room = rail.width() / (last - first);
    let size = em - 1.0;
    // One name that can be read is worth more than nine that cannot.
    let width = |stop: &Stop| Face::Regular.width(stop.factor.name, size.into()) as f32;
    let names_all = stages.stops.windows(2).all(|pair| (width(&pair[0]) + width(&pair[1])) / 2.0 + 8.0 < room);
    for (index, stop) in stages.stops.iter().enumerate().filter(|(index, _)| (first..=last).contains(&(*index as f32)))
    {
        let at = pos2(x(index as f32), rail.top());
        let is_current = index as f32 == along.ceil();
        painter.circle_filled(at, 4.5, if index as f32 <= along { done } else { to_do });
        if is_current || names_all {
            let (font, color) = if is_current { (fonts::bold(size), ink) } else { (FontId::proportional(size), muted) };
            painter.text(at + egui::vec2(0.0, 9.0), Align2::CENTER_TOP, stop.factor.name, font, color);
        }
    }
    painter.circle(pos2(x(along), rail.top()), 7.5, done, Stroke::new(if has_focus { 2.0 } else { 0.0 }, ink));
}
