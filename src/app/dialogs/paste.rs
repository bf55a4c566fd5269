//! The place to debug a black window: reads a pasted matrix, shows its camera, and says why a point cannot be seen.

use crate::app::context::Context;
use crate::app::widgets::{self, colored, controls};
use crate::explain::pasted::{self, Cause, Decoded, Finding, Refusal, applied, captions, describe, with_point};
use crate::figure::{Figure, Look};
use crate::format::presets;
use crate::mesh::shapes::Shape;
use crate::render::color32;
use crate::scene::Scene;
use crate::scene::object::{Geometry, Object};
use crate::scene::presentation::View;
use crate::session::{Command, LessonStep};
use crate::text::named::Named;
use egui::{Button, RichText, Sense, TextEdit, Ui, vec2};
use glam::{DVec3, dvec2};

/// The point that is looked for, the index of the chosen reading, and the last text with what was made of it.
#[derive(Default)]
pub struct Form {
    point: DVec3,
    chosen: usize,
    last: Option<(String, Result<Vec<Decoded>, Refusal>)>,
}

const HINT: &str = "Print your projection and view matrices, and paste them here with whatever stands around them. \
                    K, [R|t], a pose, and calls such as perspective(…) work too.";
/// In points: a dialog narrower than this has one column.
const TWO_COLUMNS: f32 = 640.0;

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form, pasted: &mut String) {
    let count = if ui.available_width() < TWO_COLUMNS { 1 } else { 2 };
    ui.columns(count, |columns| {
        let text = TextEdit::multiline(pasted)
            .font(egui::TextStyle::Monospace)
            .hint_text(HINT)
            .char_limit(pasted::LONGEST + 1);
        let text = text.desired_rows(6).desired_width(f32::INFINITY);
        egui::ScrollArea::vertical()
            .max_height(170.0)
            .show(&mut columns[0], |ui| ui.add(text).accessible_name("The printed matrix"));
        if pasted.trim().is_empty() {
            columns[count - 1].weak("Rows or columns, handedness and depth range are worked out.");
            return;
        }
        let last = form.last.take().filter(|(text, _)| text == pasted);
        let (text, result) = last.unwrap_or_else(|| {
            form.chosen = 0;
            (pasted.clone(), pasted::decode(pasted))
        });
        let top_down = egui::Layout::top_down(egui::Align::Min);
        match &result {
            Ok(readings) => {
                columns[0].with_layout(top_down, |ui| choices(cx, ui, form, readings));
                columns[count - 1].with_layout(top_down, |ui| diagnosis(cx, ui, form, readings));
            }
            Err(Refusal { words, cause }) => {
                let finding = cause.unwrap_or(Cause::Assumed).because(words);
                columns[count - 1].with_layout(top_down, |ui| say(cx, ui, &finding, true));
            }
        }
        form.last = Some((text, result));
    });
}

/// The scene of a reading: its axes, the point, and its frustum or else a house at the origin.
fn bare_scene(decoded: &Decoded, point: DVec3) -> Scene {
    let mut scene = Scene::default();
    scene.content.objects.clear();
    // With no projection in the paste, any frustum would be made up.
    scene.content.overlays.volume = decoded.reading.lens.is_some() || decoded.reading.intrinsics.is_some();
    if !scene.content.overlays.volume {
        scene.content.objects.push(Object::new(Geometry::Shape(Shape::House)));
    }
    with_point(decoded, &scene, point)
}

/// A small picture of each reading, with its heading.
fn choices(cx: &mut Context, ui: &mut Ui, form: &mut Form, readings: &[Decoded]) {
    let width = ((ui.available_width() - 10.0) / readings.len().min(2) as f32).floor();
    let size = vec2(width, if readings.len() > 2 { 125.0 } else { 230.0 });
    let captions = captions(readings);
    for (row, pair) in readings.chunks(2).enumerate() {
        ui.horizontal_top(|ui| {
            for (index, decoded) in (2 * row..).zip(pair) {
                ui.vertical(|ui| {
                    ui.set_width(width);
                    let scene = bare_scene(decoded, form.point);
                    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
                    if let Ok(pipeline) = scene.pipeline() {
                        let look = Look::new(dvec2(size.x.into(), size.y.into()), cx.palette);
                        let mut figure = Figure::of(View::World, &scene, &pipeline, &look);
                        // A small picture has room only to say where the eye and the point are.
                        if readings.len() > 2 {
                            figure.labels.retain(|label| ["eye", "P"].contains(&label.text.as_str()));
                        }
                        cx.canvas.paint(&ui.painter_at(rect), response.id, rect.min, &figure, cx.palette);
                    }
                    let rim = if index == form.chosen {
                        (2.0, color32(cx.palette.eye))
                    } else {
                        (1.0, color32(cx.palette.border))
                    };
                    ui.painter().rect_stroke(rect, 0.0, rim, egui::StrokeKind::Inside);
                    if response.contains_pointer() && ui.input(|input| input.pointer.primary_clicked()) {
                        form.chosen = index;
                    }
                    ui.radio_value(&mut form.chosen, index, RichText::new(&captions[index]).small())
                        .on_hover_text("One matrix can fit several conventions. The likeliest is first");
                });
            }
        });
    }
}

fn diagnosis(cx: &mut Context, ui: &mut Ui, form: &mut Form, readings: &[Decoded]) {
    let decoded = &readings[form.chosen];
    for line in describe(&decoded.reading).into_iter().skip(1) {
        ui.label(line);
    }
    ui.separator();
    ui.horizontal_wrapped(|ui| {
        ui.label(format!("A point that I cannot see, in {}:", decoded.space()));
        controls::vector(ui, "lost point", &mut form.point, false);
    });
    if form.point == DVec3::ZERO {
        ui.weak("Type one of your own vertices. Until then, this is about the origin.");
    }
    // With no view matrix the origin is the eye itself. That it cannot be seen says nothing of the paste.
    let is_eye = form.point == DVec3::ZERO && decoded.space() == "view space";
    let mut cure = pasted::forgotten_inverse(readings, decoded, form.point);
    for finding in &decoded.causes(form.point) {
        let is_expected = is_eye && matches!(finding.cause, Cause::BehindEye | Cause::Clipped);
        say(cx, ui, finding, finding.cause.index() < Cause::NotClipped.index() && !is_expected);
        if matches!(finding.cause, Cause::Pose | Cause::Inverse) {
            inverted(cx, ui, decoded);
        }
        if let Some(other) = cure.take_if(|_| matches!(finding.cause, Cause::BehindEye | Cause::Clipped)) {
            let words = "With the inverse of this matrix, the point is seen. Did you pass the camera's pose as its view matrix?";
            say(cx, ui, &Cause::Pose.because(words), true);
            if widgets::button(ui, "Read it as a pose, and invert it", "Shows that camera, and the matrix to use") {
                form.chosen = other;
            }
        }
    }
    ui.horizontal_wrapped(|ui| {
        if cx.screen.takes_own_camera(cx.origin) && !cx.is_locked() {
            use_in_step(cx, ui, decoded);
        }
        let show = ui.add(widgets::primary("Show this camera", cx.palette));
        if show.on_hover_text("Gives the scene this camera, and marks the point").clicked() {
            // A step's scene is set up for something else.
            let around = if cx.origin.step().is_some() { presets::opening() } else { cx.editor.defined() };
            let mut scene = with_point(decoded, &around, form.point);
            scene.content.title = "A pasted camera".into();
            cx.send(Command::Begin(scene.into()));
            cx.send(Command::CloseDialog);
        }
    });
}

fn inverted(cx: &mut Context, ui: &mut Ui, decoded: &Decoded) {
    let Some((heading, rows)) = pasted::inverted(decoded) else { return };
    ui.label(heading);
    ui.horizontal_wrapped(|ui| {
        ui.add(egui::Label::new(RichText::new(rows.join("\n")).monospace()).extend());
        if widgets::button(ui, "Copy it", "Copies the inverted matrix") {
            cx.send(Command::Copy("matrix", rows.join("\n")));
        }
    });
}

/// A finding, and the way to the step that teaches about it.
fn say(cx: &mut Context, ui: &mut Ui, finding: &Finding, is_grave: bool) {
    ui.add_space(4.0);
    ui.label(colored(&finding.words, if is_grave { cx.palette.wrong } else { cx.palette.text }));
    if let Some(step) = LessonStep::at(finding.cause.label()) {
        let link = Button::new(colored(format!("Learn: {} →", step.title()), cx.palette.eye).small())
            .frame_when_inactive(false)
            .wrap();
        if ui.add(link).on_hover_text(&step.lesson.title).clicked() {
            cx.send(Command::CloseDialog);
            cx.send(Command::Visit(step));
        }
    }
}

fn use_in_step(cx: &mut Context, ui: &mut Ui, decoded: &Decoded) {
    let button = ui.add(widgets::primary("Use it in this step", cx.palette));
    if button.on_hover_text("The step's picture and working follow it").clicked() {
        let mut scene = cx.editor.defined();
        match scene.adopt_camera(&applied(&decoded.reading, &scene)) {
            Ok(()) => {
                cx.editor.glide_to(scene);
                cx.send(Command::CloseDialog);
            }
            Err(cause) => cx.fail(format!("{cause} “Show this camera” opens it in the workbench.")),
        }
    }
}
