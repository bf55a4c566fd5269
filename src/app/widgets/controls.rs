//! The slider, switch or menu for any of a scene's parameters.

use super::{body_size, colored};
use crate::app::context::Context;
use crate::figure::face::Face;
use crate::figure::palette::mix;
use crate::render::color32;
use crate::scene::Role;
use crate::scene::parameters::{Control, Parameter, Widget};
use crate::text::number::{self, fixed};
use crate::viewing::LARGEST;
use egui::{Button, Color32, DragValue, Label, Painter, Response, Slider, SliderClamping, Ui, pos2, vec2};
use glam::DVec3;

/// A control on one line. Nothing is shown if the scene has no such parameter.
pub fn show(cx: &mut Context, ui: &mut Ui, parameter: impl Into<Parameter>) {
    let Some(control) = cx.editor.scene.control(parameter) else { return };
    let mut value = control.value;
    match &control.widget {
        Widget::Slider { .. } => slider(cx, ui, &control, &mut value),
        Widget::Switch => {
            let mut on = value != 0.0;
            ui.checkbox(&mut on, &control.label).on_hover_text(control.help);
            value = f64::from(on);
        }
        Widget::Menu(_) => {
            ui.horizontal(|ui| {
                ui.label(&control.label);
                menu(cx, ui, control.parameter, Button::new);
            });
        }
    }
    if value != control.value {
        cx.editor.set(control.parameter, value);
    }
}

/// Adds controls that wait until a prediction has been made.
pub fn unless_locked(cx: &mut Context, ui: &mut Ui, add: impl FnOnce(&mut Context, &mut Ui)) {
    let controls = ui.add_enabled_ui(!cx.is_locked(), |ui| add(cx, ui));
    controls.response.on_disabled_hover_text("Predict first. Then the sliders work");
}

/// In ems: the least width of a slider with its name and its number.
const NARROWEST: f32 = 16.0;

/// How many rows so many controls take, in as many columns as a width holds.
pub fn rows_of(ui: &Ui, count: usize, width: f32) -> usize {
    count.div_ceil(((width / (NARROWEST * body_size(ui))) as usize).clamp(1, 4))
}

pub fn height(ui: &Ui, rows: usize) -> f32 {
    rows as f32 * (ui.spacing().interact_size.y.max(1.17 * body_size(ui) + 4.5) + ui.spacing().item_spacing.y)
}

pub fn in_columns(cx: &mut Context, ui: &mut Ui, parameters: &[Parameter]) {
    let rows = rows_of(ui, parameters.len(), ui.available_width()).max(1);
    ui.scope(|ui| {
        // Each column rounds its own width up to whole pixels, which must not push the last one over the edge.
        ui.set_max_width(ui.available_width() - 3.0);
        ui.spacing_mut().item_spacing.x = 14.0;
        ui.columns(parameters.len().div_ceil(rows).max(1), |columns| {
            for (column, parameters) in columns.iter_mut().zip(parameters.chunks(rows)) {
                column.spacing_mut().item_spacing.x = 6.0;
                for &parameter in parameters {
                    show(cx, column, parameter);
                }
            }
        });
    });
}

/// A choice as a button that shows what is chosen.
pub fn menu<'a>(
    cx: &mut Context,
    ui: &mut Ui,
    parameter: impl Into<Parameter>,
    button: impl FnOnce(String) -> Button<'a>,
) {
    let Some(Control { widget: Widget::Menu(options), parameter, value, label, help, .. }) =
        cx.editor.scene.control(parameter)
    else {
        return;
    };
    let button = button(format!("{} ▾", options[value as usize].1));
    // In a row that wraps, a button goes to the next line sooner than be cut short.
    let button = if ui.layout().main_wrap { button.wrap_mode(egui::TextWrapMode::Extend) } else { button.truncate() };
    super::menu(ui, button, &format!("Choose {label}"), |ui| choices(cx, ui, parameter)).on_hover_text(help);
}

/// A choice's options, one under the other.
pub fn choices(cx: &mut Context, ui: &mut Ui, parameter: impl Into<Parameter>) {
    let Some(Control { widget: Widget::Menu(options), parameter, value, help, .. }) =
        cx.editor.scene.control(parameter)
    else {
        return;
    };
    for (index, (_, label)) in options.into_iter().enumerate() {
        if ui.radio(index as f64 == value, label).on_hover_text(help).clicked() {
            cx.editor.set(parameter, index as f64);
        }
    }
}

fn slider(cx: &mut Context, ui: &mut Ui, control: &Control, value: &mut f64) {
    let Widget::Slider { range, logarithmic, angle, whole } = control.widget else { return };
    let is_at_fault =
        cx.editor.undefined.as_ref().is_some_and(|undefined| undefined.key == control.parameter.field.key());
    let color = if control.role == Role::Plain { cx.palette.muted } else { cx.palette.of(control.role) };
    let (em, height) = (body_size(ui), ui.spacing().interact_size.y);
    let least_label = if cx.shows_step() && ui.available_width() > 20.0 * em { 4.8 } else { 3.7 };
    let wash = ui.painter().add(egui::Shape::Noop);
    let row = ui.horizontal(|ui| {
        let label_width = (Face::Regular.width(&control.label, em.into()) as f32).max(least_label * em);
        let label = colored(&control.label, if is_at_fault { cx.palette.wrong } else { cx.palette.of(control.role) });
        ui.allocate_ui_with_layout(vec2(label_width, height), *ui.layout(), |ui| {
            ui.set_min_width(label_width);
            ui.add(Label::new(label).extend()).on_hover_text(control.help);
        });
        let entry_width = 4.4 * em;
        ui.spacing_mut().button_padding.x = 1.0;
        let width = (ui.available_width() - entry_width - ui.spacing().item_spacing.x).max(20.0);
        let rail = ui.scope(|ui| rail(ui, control, value, width, [color, cx.palette.border].map(color32)));
        if cx.notes().withholds_control(control.parameter) {
            ui.add_sized([entry_width, height], Label::new("?"));
            return is_in_use(&rail.inner);
        }
        let speed = if logarithmic { value.abs().clamp(1e-3, 1e3) / 200.0 } else { (range[1] - range[0]) / 800.0 };
        let entry = ui
            .add_sized([entry_width, height], entry(ui, value, angle, whole).speed(speed))
            .accessible_name(format!("{} value", control.label));
        is_in_use(&rail.inner) || is_in_use(&entry)
    });
    if row.inner || (row.response.contains_pointer() && !ui.input(|input| input.pointer.any_down())) {
        cx.point_at(control.parameter);
    } else if cx.pointed.is_some_and(|pointed| pointed.parts().contains(&control.parameter)) {
        let fill = color32(mix(cx.palette.card, color, 0.12));
        ui.painter().set(wash, egui::Shape::rect_filled(row.response.rect.expand(2.0), 4.0, fill));
    }
}

/// The part that is dragged.
fn rail(ui: &mut Ui, control: &Control, value: &mut f64, width: f32, colors: [Color32; 2]) -> Response {
    let Widget::Slider { range, logarithmic, whole, .. } = control.widget else { return ui.response() };
    ui.spacing_mut().slider_width = width;
    let painter = ui.painter().clone();
    ui.set_opacity(0.0);
    let mut shown = value.clamp(range[0], range[1]);
    let slider = Slider::new(&mut shown, range[0]..=range[1]).logarithmic(logarithmic).show_value(false);
    let response = ui.add(slider.clamping(SliderClamping::Edits)).accessible_name(&control.label);
    if response.changed() {
        *value = if whole { shown.round() } else { number::rounded(shown, 3) };
    }
    let scale = |value: f64| if logarithmic { value.ln() } else { value };
    let part = (scale(shown) - scale(range[0])) / (scale(range[1]) - scale(range[0]));
    paint_slider(&painter, &response, part, 0.5 * body_size(ui), colors);
    response
}

fn is_in_use(response: &Response) -> bool {
    response.dragged() || response.has_focus()
}

/// egui gives a slider's handle the colour of its rail. Ours has the colour of what it changes.
fn paint_slider(painter: &Painter, response: &Response, part: f64, radius: f32, [color, rail]: [Color32; 2]) {
    // egui keeps the middle of the handle this far from the ends.
    let (rect, inset) = (response.rect, response.rect.height() / 2.5);
    let handle = pos2(egui::lerp(rect.x_range().shrink(inset), part as f32), rect.center().y);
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
