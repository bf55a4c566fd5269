//! The slider, switch or menu for any of a scene's knobs.

use super::{body_size, colored};
use crate::app::App;
use crate::figure::text_width;
use crate::render::color32;
use crate::scene::Role;
use crate::scene::knobs::{Control, Knob};
use crate::scene::number::{self, fixed};
use crate::viewing::LARGEST;
use egui::{Button, Color32, DragValue, Label, Painter, Response, Slider, SliderClamping, Ui, pos2, vec2};
use glam::DVec3;

/// A knob on one line. Nothing is shown if the scene has no such knob.
pub fn show(app: &mut App, ui: &mut Ui, path: &str) {
    let Some(knob) = app.session.scene.knob(path) else { return };
    let mut value = knob.value;
    match &knob.control {
        Control::Slider { .. } => slider(app, ui, &knob, &mut value),
        Control::Switch => {
            let mut on = value != 0.0;
            ui.checkbox(&mut on, &knob.label).on_hover_text(knob.help);
            value = f64::from(on);
        }
        Control::Menu(_) => {
            ui.horizontal(|ui| {
                ui.label(&knob.label);
                menu(app, ui, path, Button::new);
            });
        }
    }
    if value != knob.value {
        turn(app, path, value);
    }
}

/// A change of form starts from the last camera that had a matrix, so it is also a way out of an undefined one.
fn turn(app: &mut App, path: &str, value: f64) {
    if path.ends_with(".kind") || path == "dolly" {
        app.session.scene = app.session.defined();
    }
    app.session.scene.turn(path, value);
}

/// A menu knob as a button that shows its choice.
pub fn menu<'a>(app: &mut App, ui: &mut Ui, path: &str, button: impl FnOnce(String) -> Button<'a>) {
    let Some(Knob { control: Control::Menu(options), value, label, help, .. }) = app.session.scene.knob(path) else {
        return;
    };
    let button = button(format!("{} ▾", options[value as usize].1)).truncate();
    super::menu(ui, button, &format!("Choose {label}"), |ui| choices(app, ui, path)).on_hover_text(help);
}

/// A menu knob's choices, one under the other.
pub fn choices(app: &mut App, ui: &mut Ui, path: &str) {
    let Some(Knob { control: Control::Menu(options), value, help, .. }) = app.session.scene.knob(path) else { return };
    for (index, (_, label)) in options.into_iter().enumerate() {
        if ui.radio(index as f64 == value, label).on_hover_text(help).clicked() {
            turn(app, path, index as f64);
        }
    }
}

fn slider(app: &mut App, ui: &mut Ui, knob: &Knob, value: &mut f64) {
    let Control::Slider { range, logarithmic, angle, whole } = knob.control else { return };
    let is_at_fault =
        app.session.undefined.as_ref().is_some_and(|undefined| knob.path.split('.').any(|part| part == undefined.key));
    let color = if knob.role == Role::Plain { app.palette.muted } else { app.palette.of(knob.role) };
    let (em, height) = (body_size(ui), ui.spacing().interact_size.y);
    let row = ui.horizontal(|ui| {
        let label_width = (text_width(&knob.label, em.into()) as f32).max(3.6 * em);
        let label = colored(&knob.label, if is_at_fault { app.palette.wrong } else { app.palette.of(knob.role) });
        ui.allocate_ui_with_layout(vec2(label_width, height), *ui.layout(), |ui| {
            ui.set_min_width(label_width);
            ui.add(Label::new(label).extend()).on_hover_text(knob.help);
        });
        let entry_width = 4.4 * em;
        ui.spacing_mut().button_padding.x = 1.0;
        let rail = ui.scope(|ui| {
            ui.spacing_mut().slider_width =
                (ui.available_width() - entry_width - ui.spacing().item_spacing.x).max(20.0);
            ui.spacing_mut().interact_size.y = 1.25 * em;
            let painter = ui.painter().clone();
            ui.set_opacity(0.0);
            let mut shown = value.clamp(range[0], range[1]);
            let slider = Slider::new(&mut shown, range[0]..=range[1]).logarithmic(logarithmic).show_value(false);
            let response = ui.add(slider.clamping(SliderClamping::Edits)).accessible_name(&knob.label);
            if response.changed() {
                *value = if whole { shown.round() } else { number::rounded(shown, 3) };
            }
            let scale = |value: f64| if logarithmic { value.ln() } else { value };
            let part = (scale(shown) - scale(range[0])) / (scale(range[1]) - scale(range[0]));
            paint_slider(&painter, &response, part, [color, app.palette.border].map(color32));
            response
        });
        let speed = if logarithmic { value.abs().clamp(1e-3, 1e3) / 200.0 } else { (range[1] - range[0]) / 800.0 };
        let entry = ui
            .add_sized([entry_width, height], entry(ui, value, angle, whole).speed(speed))
            .accessible_name(format!("{} value", knob.label));
        is_in_use(&rail.inner) || is_in_use(&entry)
    });
    if row.inner || (row.response.contains_pointer() && !ui.input(|input| input.pointer.any_down())) {
        app.lit_knob = Some(knob.path.clone());
    }
}

fn is_in_use(response: &Response) -> bool {
    response.dragged() || response.has_focus()
}

/// egui gives a slider's handle the colour of its rail. Ours has the colour of what it changes.
fn paint_slider(painter: &Painter, response: &Response, part: f64, [color, rail]: [Color32; 2]) {
    let (rect, radius) = (response.rect, response.rect.height() / 2.5);
    let handle = pos2(egui::lerp(rect.x_range().shrink(radius), part as f32), rect.center().y);
    let track = rect.shrink2(vec2(0.0, rect.height() / 2.0 - 2.0));
    painter.rect_filled(track, 2.0, rail);
    painter.rect_filled(track.with_max_x(handle.x), 2.0, color);
    if response.hovered() || is_in_use(response) {
        painter.circle_filled(handle, radius + 3.5, color.gamma_multiply(0.3));
    }
    painter.circle_filled(handle, radius, color);
}

/// A number to drag or to type. It takes ratios, units and `inf`.
pub fn entry<'a>(ui: &Ui, value: &'a mut f64, angle: bool, whole: bool) -> DragValue<'a> {
    let format = move |value: f64, _| match value.abs() {
        _ if angle => format!("{}°", number::significant(value, if value > 0.0 { 4 } else { 3 })),
        _ if whole => fixed(value, 0),
        size if size > 1e-9 && size < 0.0995 => number::significant(value, 2),
        size => fixed(value, if size < 100.0 { 2 } else { 0 }),
    };
    let ctx = ui.ctx().clone();
    let parse = move |text: &str| {
        let parsed = if angle { number::parse_angle(text) } else { number::parse(text) };
        if let Err(cause) = &parsed
            && !text.trim().is_empty()
        {
            ctx.data_mut(|data| data.insert_temp(refusal_id(), cause.clone()));
        }
        parsed.ok()
    };
    DragValue::new(value)
        .custom_formatter(format)
        .custom_parser(parse)
        .update_while_editing(false)
        .clamp_existing_to_range(false)
        .max_decimals(4)
}

fn refusal_id() -> egui::Id {
    egui::Id::unique("refused number")
}

/// Why what was typed into an [`entry`] on this frame was not taken.
pub fn take_refusal(ctx: &egui::Context) -> Option<String> {
    ctx.data_mut(|data| data.remove_temp(refusal_id()))
}

/// Three numbers in a row, with no sliders.
pub fn vector(ui: &mut Ui, name: &str, vector: &mut DVec3, angle: bool) {
    let size = [3.9 * body_size(ui), ui.spacing().interact_size.y];
    for (index, axis) in ["x", "y", "z"].into_iter().enumerate() {
        let (mut value, name) = (vector[index], format!("{name} {axis}"));
        ui.add_sized(size, entry(ui, &mut value, angle, false).speed(if angle { 1.0 } else { 0.02 }))
            .accessible_name(&name)
            .on_hover_text(format!("{name}: drag, or click to type"));
        vector[index] = value.clamp(-LARGEST, LARGEST);
    }
}
