//! The step's text, and the way from step to step.

use super::context::Context;
use super::task_box::{self, text_size};
use super::widgets::{self, commands, prose};
use crate::lesson::task::Names;
use crate::lesson::{course, text};
use crate::session::{Command, LessonStep};
use egui::{Label, RichText, Ui};

/// Returns whether the text needs scrolling.
pub fn show(cx: &mut Context, ui: &mut Ui) -> bool {
    let Some(current) = &cx.origin.lesson_step else {
        return widgets::scrolling(ui, "lesson", |ui| invitation(cx, ui));
    };
    let (step, whole) = (current.step(), ui.max_rect());
    ui.horizontal(|ui| {
        widgets::right_aligned(ui, |ui| {
            let count = widgets::quiet(format!("{} / {}", current.index + 1, current.lesson.steps.len()));
            widgets::menu(ui, count, "Choose step", |ui| steps(cx, ui, current))
                .on_hover_text(format!("{}: go to another step", current.lesson.title));
            let title = if step.title.is_empty() { &current.lesson.title } else { &step.title };
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add(Label::new(RichText::new(title).heading().size(text_size(cx, ui) + 0.5)).truncate());
            });
        });
    });
    let footer = whole.with_min_y(whole.bottom() - ui.spacing().interact_size.y - 3.0);
    let body = ui.available_rect_before_wrap().with_max_y(footer.top() - 4.0);
    let names = Names::new(&cx.editor.defined(), &cx.origin.scene);
    let key = (&current.lesson.id, current.index);
    let scrolls = widgets::scrolling(&mut widgets::child(ui, key, body), "lesson", |ui| {
        prose::show(ui, cx.palette, &text::parse(&step.text, &names), text_size(cx, ui));
        if let Some(task) = &step.task {
            ui.add_space(2.0);
            task_box::show(cx, ui, task, &names);
        }
    });
    widgets::child(ui, "footer", footer).horizontal(|ui| buttons(cx, ui, current));
    scrolls
}

fn steps(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    ui.heading(&current.lesson.title);
    for (index, step) in current.lesson.steps.iter().enumerate() {
        let solved = if cx.saved.progress().is_solved(&current.lesson, index) { " ✓" } else { "" };
        if ui
            .selectable_label(index == current.index, format!("{}. {}{solved}", index + 1, step.title))
            .on_hover_text("Goes to this step")
            .clicked()
        {
            cx.send(Command::GoTo(LessonStep { index, ..current.clone() }));
        }
    }
}

fn buttons(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    ui.spacing_mut().button_padding.y = 3.5;
    let back = ui.add_enabled(cx.course.beside(current, false).is_some(), egui::Button::new("← Back"));
    commands::attach(cx, back, Command::PreviousStep);
    widgets::right_aligned(ui, |ui| {
        let next = cx.course.beside(current, true);
        let key = Command::NextStep.about().shortcuts[0];
        let is_last = current.index + 1 == current.lesson.steps.len() && next.is_some();
        let help =
            next.as_ref().map_or(String::new(), |next| format!("{}: {} ({key})", next.lesson.title, next.step().title));
        if ui
            .add_enabled(next.is_some(), widgets::primary(if is_last { "Next lesson →" } else { "Next →" }, cx.palette))
            .on_hover_text(help)
            .clicked()
        {
            cx.send(Command::NextStep);
        }
        if let Some(task) = &current.step().task {
            task_box::buttons(cx, ui, task);
        } else {
            ui.centered_and_justified(|ui| {
                ui.add(Label::new(RichText::new(&current.lesson.title).small().weak()).truncate())
            });
        }
    });
}

/// With no lesson open, the card says what can be done.
fn invitation(cx: &mut Context, ui: &mut Ui) {
    let title = &cx.editor.scene.content.title;
    ui.add(Label::new(RichText::new(if title.is_empty() { "Your scene" } else { title }).heading()).truncate());
    if let Some(fault) = cx.editor.scene.content.display.mistake.fault() {
        ui.label(fault.symptom);
        ui.separator();
    }
    for tip in [
        "Drag a slider, and watch which cells of the matrices light up.",
        "Drag the eye or a ring in world space. Drag the image to orbit the camera.",
        "Click a surface to follow that point through the Point tab.",
        "Press ▶ to see the frustum warp into the cube.",
    ] {
        ui.label(format!("• {tip}"));
    }
    ui.add_space(6.0);
    let progress = cx.saved.progress();
    let unfinished = course::FILES
        .iter()
        .filter_map(|(id, _)| course::named(id).ok())
        .find(|lesson| matches!(progress.score(lesson), (solved, all) if solved < all));
    if let Some(lesson) = unfinished
        && ui
            .add(widgets::primary(&format!("Lesson: {} →", lesson.title), cx.palette))
            .on_hover_text("The first lesson with tasks left. Undo brings this scene back")
            .clicked()
    {
        cx.send(Command::GoTo(LessonStep { lesson, index: 0 }));
    }
}
