//! The buttons at the foot of the lesson's column.

use crate::app::context::Context;
use crate::app::widgets::{self, commands, quiet};
use crate::lesson::task::{Kind, Task};
use crate::session::{Command, LessonStep};
use egui::Ui;

pub fn show(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    ui.spacing_mut().button_padding.y = 5.0;
    ui.spacing_mut().item_spacing.x = 1.0;
    let back = ui.add_enabled(cx.course.beside(current, false).is_some(), egui::Button::new("← Back"));
    commands::attach(cx, back, Command::PreviousStep);
    widgets::right_aligned(ui, |ui| {
        next(cx, ui, current);
        if let Some(task) = current.step().task.as_ref().filter(|_| cx.screen.is_asking(cx.origin, cx.attempt)) {
            ui.spacing_mut().button_padding.x = 6.0;
            help(cx, ui, task);
        }
    });
}

fn next(cx: &mut Context, ui: &mut Ui, current: &LessonStep) {
    let [shown, all] = cx.screen.working(cx.origin, cx.attempt);
    let next = cx.course.beside(current, true);
    let is_open = shown == all && current.step().task.is_some() && !cx.attempt.is_solved;
    let (label, help) = match &next {
        _ if shown < all => ("Next line ↓", format!("Line {} of {all} of the working", shown + 1)),
        Some(next) if is_open => ("Skip →", next.step().title.clone()),
        Some(next) if next.index == 0 => ("Next lesson →", next.lesson.title.clone()),
        Some(next) => ("Next →", format!("{}: {}", next.lesson.title, next.step().title)),
        None => ("Next →", String::new()),
    };
    // While a task is open, that is what to do next, and the button does not call for a click.
    let button = if is_open { egui::Button::new(label) } else { widgets::primary(label, cx.palette) };
    let button = ui.add_enabled(shown < all || next.is_some(), button);
    if button.on_hover_text(format!("{help} ({})", Command::NextStep.about().shortcuts[0])).clicked() {
        cx.send(Command::NextStep);
    }
}

/// Hint, the answer, and the task again, from the right.
fn help(cx: &mut Context, ui: &mut Ui, task: &Task) {
    if !cx.attempt.is_solved {
        let has_room = ui.available_width() > 175.0;
        let label = if task.working.is_empty() || !has_room { "Show me" } else { "Show the working" };
        commands::attach(cx, ui.add(quiet(label)), Command::ShowMe);
        if !task.hint.is_empty() {
            commands::quiet(cx, ui, true, Command::Hint);
        }
    } else if matches!(&task.kind, Kind::Numbers { vary, .. } if !vary.is_empty()) {
        commands::quiet(cx, ui, true, Command::Again);
    } else {
        commands::attach(cx, ui.add(quiet("Again")), Command::Again);
    }
}
