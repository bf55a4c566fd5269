//! Writing a lesson in the window: each step is a state of the scene, with words added.

use super::Dialog;
use super::link::site_field;
use crate::app::App;
use crate::app::platform::Saving;
use crate::app::session::Place;
use crate::app::widgets::{button, button_if, field, menu};
use crate::lesson::draft::{DraftStep, DraftTask};
use crate::lesson::{Lesson, warnings};
use crate::render::fonts::has_glyph;
use crate::scene::file::{OwnText, read_scene, write_scene};
use egui::{TextEdit, Ui};

impl App {
    pub(in crate::app) fn add_step(&mut self) {
        self.saved
            .draft
            .steps
            .push(DraftStep { scene: write_scene(&self.session.defined(), ""), ..DraftStep::default() });
        self.dialogs.step = self.saved.draft.steps.len() - 1;
        self.dialogs.open = Some(Dialog::Author);
    }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    other_drafts(app, ui);
    field(ui, "Lesson title", &mut app.saved.draft.title, "My lesson");
    ui.horizontal_wrapped(|ui| {
        for index in 0..app.saved.draft.steps.len() {
            ui.selectable_value(&mut app.dialogs.step, index, format!(" {} ", index + 1))
                .accessible_name(format!("Edit step {}", index + 1))
                .on_hover_text("Edits this step");
        }
        if button(
            ui,
            "Add this state as a step",
            "Keeps the camera, objects, views, stage and overlays as they are now",
        ) {
            app.add_step();
        }
        if !app.dialogs.deleted.is_empty()
            && button(ui, "Undelete", "Brings back the step that was deleted last")
            && let Some((index, step)) = app.dialogs.deleted.pop()
        {
            app.dialogs.step = index.min(app.saved.draft.steps.len());
            app.saved.draft.steps.insert(app.dialogs.step, step);
        }
    });
    if app.saved.draft.steps.is_empty() {
        ui.weak("Set up the picture that you want students to see, then add it as a step.");
        return;
    }
    ui.separator();
    step(app, ui);
    ui.separator();
    site_field(app, ui);
    ui.horizontal(|ui| finish(app, ui));
}

/// Two windows may each have written a draft.
fn other_drafts(app: &mut App, ui: &mut Ui) {
    let others = app.saved.other_drafts();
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
                app.saved.switch_draft(key, draft);
                app.dialogs.deleted.clear();
            }
        }
    };
    menu(ui, egui::Button::new("Other drafts ▾"), "Other drafts", list).on_hover_text("Written in another window");
}

fn step(app: &mut App, ui: &mut Ui) {
    let now = write_scene(&app.session.defined(), "");
    let index = app.dialogs.step.min(app.saved.draft.steps.len() - 1);
    let step = &mut app.saved.draft.steps[index];
    field(ui, "Step title", &mut step.title, "");
    let hint =
        "One point, in about 60 words. [near] is coloured, $\\frac{a}{b}$ is a formula, {{fovy}} is a live number.";
    ui.add(TextEdit::multiline(&mut step.text).hint_text(hint).desired_rows(2).desired_width(f32::INFINITY))
        .accessible_name("Step text");
    field(ui, "Controls", &mut step.controls, "fovy, near, eye.z; or empty for the usual ones");
    task(ui, step, &now);

    let mut shown = None;
    ui.horizontal(|ui| {
        let steps = &mut app.saved.draft.steps;
        if button(ui, "Show its state", "Puts this step's scene in the window") {
            shown = Some(steps[index].scene.clone());
        }
        if button(ui, "Replace its state", "Gives this step the scene as it is now") {
            steps[index].scene = now;
        }
        if button_if(ui, index > 0, "Move earlier", "Swaps it with the step before") {
            steps.swap(index - 1, index);
            app.dialogs.step = index - 1;
        }
        if button(ui, "Delete step", "Removes this step") {
            app.dialogs.deleted.push((index, steps.remove(index)));
        }
    });
    let scene = shown.map(|text| read_scene("", text.as_bytes(), &OwnText(&app.platform.files())));
    match scene {
        Some(Ok(scene)) => app.session.glide_to(scene),
        Some(Err(problem)) => app.fail(problem.cause),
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

fn finish(app: &mut App, ui: &mut Ui) {
    if button(ui, "Try it", "Opens your lesson as a student would see it")
        && let Some(lesson) = finished(app)
    {
        app.dialogs.close();
        app.go_to(Place { lesson: lesson.into(), index: 0 });
    }
    if button(ui, "Save as lesson…", "Writes a TOML file")
        && let Some(lesson) = finished(app)
    {
        app.save_as(Saving::Lesson(lesson.into()), format!("{}.toml", app.saved.draft.id()));
    }
    if button(ui, "Copy link to lesson", "The link carries the whole lesson")
        && let Some(lesson) = finished(app)
    {
        app.copy_link(ui.ctx(), Some(&lesson));
    }
}

/// The draft as a lesson. If it is not sound yet, the author is told why.
fn finished(app: &mut App) -> Option<Lesson> {
    let finished = app.saved.draft.finish(&app.platform.files());
    let lesson = finished.map_err(|problem| app.fail(problem)).ok()?;
    app.warn(&warnings::of(&lesson, &has_glyph));
    Some(lesson)
}
