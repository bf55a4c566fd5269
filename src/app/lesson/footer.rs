//! The buttons at the foot of the lesson's column.

use crate::app::context::Context;
use crate::app::widgets::{self, commands, quiet};
use crate::lesson::Home;
use crate::lesson::problems::Topic;
use crate::lesson::task::{Kind, Task};
use crate::session::{Command, LessonStep};
use egui::Ui;

/// Returns whether the student asks to be taken to the task, which is offered while that is out of sight.
pub fn show(cx: &mut Context, ui: &mut Ui, current: &LessonStep, is_task_below: bool) -> bool {
    ui.spacing_mut().button_padding.y = 5.0;
    ui.spacing_mut().item_spacing.x = 1.0;
    let [index, count] = cx.screen.place(current);
    let has_earlier = index > 0 || cx.course.beside(current, false).is_some();
    let has_later = index + 1 < count || cx.course.beside(current, true).is_some();
    let back = ui.add_enabled(has_earlier, egui::Button::new("← Back"));
    commands::attach(cx, back, Command::PreviousStep);
    widgets::right_aligned(ui, |ui| {
        let task = current.step().task.as_ref().filter(|_| cx.screen.is_asking(cx.origin, cx.attempt));
        let was_solved = cx.attempt.is_solved || cx.saved.progress().has(&current.lesson, current.index);
        let is_open = task.is_some() && !was_solved;
        let mut wants_task = false;
        if is_open && is_task_below {
            wants_task =
                ui.add(widgets::primary("Task ↓", cx.palette)).on_hover_text("Scrolls down to the task").clicked();
        } else {
            next(cx, ui, current, has_later, is_open);
        }
        ui.spacing_mut().button_padding.x = 6.0;
        // Skipping has a place of its own, so that one click too many on Next does not do it.
        if is_open && has_later {
            commands::quiet(cx, ui, true, Command::Skip);
        }
        if let Some(topic) = topic_to_practise(cx, current) {
            let button = ui.button("Practise").accessible_name("Practise this lesson");
            if button.on_hover_text("Problems of exam size, with new numbers each time").clicked() {
                cx.send(Command::StartPractice(Topic::every_kind(&[topic]), false));
            }
        }
        if let Some(task) = task {
            help(cx, ui, task);
        }
        wants_task
    })
}

/// A lesson that has problems ends by offering them.
fn topic_to_practise(cx: &Context, LessonStep { lesson, index }: &LessonStep) -> Option<&'static Topic> {
    let is_over = index + 1 == lesson.steps.len() && cx.attempt.is_solved && lesson.home == Home::BuiltIn;
    is_over.then(|| Topic::named(&lesson.id).ok()).flatten()
}

fn next(cx: &mut Context, ui: &mut Ui, current: &LessonStep, has_later: bool, is_open: bool) {
    let [shown, all] = cx.screen.working(cx.origin, cx.attempt);
    let (label, help) = match cx.course.beside(current, true) {
        _ if shown < all => ("Next line ↓", format!("Line {} of {all} of the working", shown + 1)),
        Some(next) if next.index == 0 => ("Next lesson →", next.lesson.title.clone()),
        Some(next) => ("Next →", format!("{}: {}", next.lesson.title, next.step().title)),
        None if has_later => ("Next →", String::new()),
        None => ("The end", String::new()),
    };
    let is_enabled = shown < all || has_later && !is_open;
    let button = widgets::primary_if(ui, is_enabled, label, cx.palette).on_disabled_hover_text(if is_open {
        "Answer first, or skip"
    } else {
        "This is the last step"
    });
    if button.on_hover_text(format!("{help} ({})", Command::NextStep.about().shortcuts[0].text(false))).clicked() {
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
    } else if matches!(&task.kind, Kind::Numbers { vary, .. } if !vary.is_empty()) && ui.available_width() > 110.0 {
        commands::quiet(cx, ui, true, Command::Again);
    } else {
        commands::attach(cx, ui.add(quiet("Again")), Command::Again);
    }
}
