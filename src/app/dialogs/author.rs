//! Writing a lesson in the window: each step is a state of the scene, with words added.

use super::link::site_field;
use crate::app::context::Context;
use crate::app::widgets::{button, button_if, field, menu};
use crate::format::{read_scene, write_scene};
use crate::lesson::draft::{Draft, DraftStep, DraftTask};
use crate::lesson::{Lesson, warnings};
use crate::render::fonts::has_glyph;
use crate::session::platform::Saving;
use crate::session::{Command, LessonStep};
use crate::text::OwnText;
use egui::{TextEdit, Ui};

/// The steps that were deleted from the draft, each with where it stood.
#[derive(Default)]
pub struct Form {
    deleted: Vec<(usize, DraftStep)>,
}

/// `edited` is the index of the step that is being edited.
pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form, edited: &mut usize) {
    other_drafts(cx, ui, form);
    let mut draft = cx.saved.draft.clone();
    edit(cx, ui, form, &mut draft, edited);
    if draft != cx.saved.draft {
        cx.send(Command::SetDraft(draft));
    }
}

fn edit(cx: &mut Context, ui: &mut Ui, form: &mut Form, draft: &mut Draft, edited: &mut usize) {
    field(ui, "Lesson title", &mut draft.title, "My lesson");
    ui.horizontal_wrapped(|ui| {
        for index in 0..draft.steps.len() {
            ui.selectable_value(edited, index, format!(" {} ", index + 1))
                .accessible_name(format!("Edit step {}", index + 1))
                .on_hover_text("Edits this step");
        }
        if button(
            ui,
            "Add this state as a step",
            "Keeps the camera, objects, views, stage and overlays as they are now",
        ) {
            *edited = draft.add_step(write_scene(&cx.editor.defined(), ""));
        }
        if !form.deleted.is_empty()
            && button(ui, "Undelete", "Brings back the step that was deleted last")
            && let Some((index, step)) = form.deleted.pop()
        {
            *edited = index.min(draft.steps.len());
            draft.steps.insert(*edited, step);
        }
    });
    if draft.steps.is_empty() {
        ui.weak("Set up the picture that you want students to see, then add it as a step.");
        return;
    }
    ui.separator();
    step(cx, ui, form, draft, edited);
    ui.separator();
    site_field(cx, ui);
    ui.horizontal(|ui| finish(cx, ui, draft));
}

/// Two windows may each have written a draft.
fn other_drafts(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    let others = cx.saved.other_drafts();
    if others.is_empty() {
        return;
    }
    let list = |ui: &mut Ui| {
        for (key, draft) in others {
            let title = if draft.title.is_empty() { "My lesson" } else { &draft.title };
            if button(
                ui,
                &format!("{title}, {} step(s)", draft.steps.len()),
                "Goes on with this draft. The present one is kept",
            ) {
                cx.send(Command::SwitchDraft(key, draft));
                form.deleted.clear();
            }
        }
    };
    menu(ui, egui::Button::new("Other drafts ▾"), "Other drafts", list).on_hover_text("Written in another window");
}

fn step(cx: &mut Context, ui: &mut Ui, form: &mut Form, draft: &mut Draft, edited: &mut usize) {
    let now = write_scene(&cx.editor.defined(), "");
    let index = (*edited).min(draft.steps.len() - 1);
    let step = &mut draft.steps[index];
    field(ui, "Step title", &mut step.title, "");
    let hint = "[near] is coloured, $\\frac{a}{b}$ is a formula, {{fovy}} is a live number.";
    ui.add(TextEdit::multiline(&mut step.text).hint_text(hint).desired_rows(2).desired_width(f32::INFINITY))
        .accessible_name("Step text");
    field(ui, "Controls", &mut step.controls, "fovy, near, eye.z; or empty for the usual ones");
    task(ui, step, &now);

    let mut shown = None;
    ui.horizontal(|ui| {
        let steps = &mut draft.steps;
        if button(ui, "Show its state", "Puts this step's scene in the window") {
            shown = Some(steps[index].scene.clone());
        }
        if button(ui, "Replace its state", "Gives this step the scene as it is now") {
            steps[index].scene = now;
        }
        if button_if(ui, index > 0, "Move earlier", "Swaps it with the step before") {
            steps.swap(index - 1, index);
            *edited = index - 1;
        }
        if button(ui, "Delete step", "Removes this step") {
            form.deleted.push((index, steps.remove(index)));
        }
    });
    let scene = shown.map(|text| read_scene("", text.as_bytes(), &OwnText(&*cx.platform.files())));
    match scene {
        Some(Ok(scene)) => cx.editor.glide_to(scene),
        Some(Err(problem)) => cx.fail(problem.cause),
        None => {}
    }
}

fn task(ui: &mut Ui, step: &mut DraftStep, now: &str) {
    ui.horizontal_wrapped(|ui| {
        ui.label("Task");
        let kinds = [
            (DraftTask::None, "no task", "The step only shows something"),
            (DraftTask::Choice, "choice", "Students pick a prediction"),
            (DraftTask::Number, "number", "Students work out a value"),
            (DraftTask::Goal, "goal", "Students make a condition true"),
            (DraftTask::Match, "match a picture", "Students make the image look like the solution's"),
        ];
        for (kind, name, help) in kinds {
            ui.radio_value(&mut step.task, kind, name).on_hover_text(help);
        }
    });
    if step.task == DraftTask::None {
        return;
    }
    field(ui, "Question", &mut step.ask, "");
    match step.task {
        DraftTask::Choice => {
            let hint = "One choice to a line. * marks the right one:\nThey grow | A wider view shows more.\n* They shrink | More fits in.";
            ui.add(TextEdit::multiline(&mut step.choices).hint_text(hint).desired_rows(3).desired_width(f32::INFINITY))
                .accessible_name("Choices");
        }
        DraftTask::Number => {
            field(ui, "Answer", &mut step.expression, "a number, or P.ndc.x, or near * tan(fovy / 2)");
        }
        DraftTask::Goal => {
            field(ui, "Goal", &mut step.expression, "fovy > 60, or is.isometric, or not P.inside");
        }
        _ => {}
    }
    field(ui, "Hint", &mut step.hint, "");
    if step.task != DraftTask::Number {
        ui.horizontal(|ui| {
            if button(ui, "Use this state as the solution", "What “Show me” plays") {
                step.solution = now.into();
            }
            ui.weak(if step.solution.is_empty() { "no solution yet" } else { "✓ solution set" });
        });
    }
}

fn finish(cx: &mut Context, ui: &mut Ui, draft: &Draft) {
    if button(ui, "Try it", "Opens your lesson as a student would see it")
        && let Some(lesson) = finished(cx, draft)
    {
        cx.send(Command::CloseDialog);
        cx.send(Command::GoTo(LessonStep { lesson: lesson.into(), index: 0 }));
    }
    if button(ui, "Save as lesson…", "Writes a TOML file")
        && let Some(lesson) = finished(cx, draft)
    {
        cx.send(Command::SaveFile(Saving::Lesson(lesson.into()), format!("{}.toml", draft.id())));
    }
    if button(ui, "Copy link to lesson", "The link carries the whole lesson")
        && let Some(lesson) = finished(cx, draft)
    {
        cx.send(Command::CopyLessonLink(lesson.into()));
    }
}

/// The draft as a lesson. If it is not sound yet, the author is told why.
fn finished(cx: &mut Context, draft: &Draft) -> Option<Lesson> {
    let finished = draft.finish(&*cx.platform.files());
    let lesson = finished.map_err(|problem| cx.fail(problem)).ok()?;
    cx.send(Command::Warn(warnings::of(&lesson, &has_glyph)));
    Some(lesson)
}
