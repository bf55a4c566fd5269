//! The lesson editor. It stands beside the step that is being edited, which the window shows as a student would see it.

mod fields;
mod pictures;
mod task;

use super::link::site_field;
use crate::app::context::Context;
use crate::app::widgets::{self, button, button_if, commands, menu};
use crate::lesson::draft::{Draft, Finding};
use crate::lesson::{Lesson, warnings};
use crate::render::fonts::has_glyph;
use crate::session::dialogs::Dialogs;
use crate::session::platform::Saving;
use crate::session::{Command, LessonStep};
use crate::text::named::{Named, named_enum};
use crate::text::number::short;
use egui::{TextEdit, Ui};
use fields::{Field, Kind, Sheet, set};
use serde_json::{Value as Data, json};

const MOST_UNDONE: usize = 100;

named_enum!(
    /// The editor's pages.
    Page { Words = "words" "Words", Panels = "panels" "Panels", Marks = "marks" "Marks", Task = "task" "Task", Lesson = "lesson" "Lesson", File = "file" "File text", }
);

#[rustfmt::skip]
const WORDS: [Field; 3] = [
    Field("title", "Step title", "its claim, as a sentence", Kind::Line),
    Field("text", "Step text", "[near] is coloured, $\\frac{a}{b}$ is a formula, {{fovy}} is a live number.", Kind::Prose),
    Field("working", "Add a line of working", "The lines appear one at a time", Kind::Pairs(&Kind::Line, ["Formula", "Reason"])),
];

#[rustfmt::skip]
const NAMES: [Field; 2] = [
    Field("id", "Step id", "for links and progress", Kind::Line),
    Field("was", "Its former number", "only if old links know it by one", Kind::Values),
];

#[rustfmt::skip]
const LESSON: [Field; 5] = [
    Field("title", "Lesson title", "My lesson", Kind::Line),
    Field("summary", "Summary", "What a student can do afterwards", Kind::Prose),
    Field("chapter", "Chapter", "", Kind::Line),
    Field("id", "Lesson id", "the file's name", Kind::Line),
    Field("font", "Font", "a file beside the lesson, for other scripts", Kind::Line),
];

/// The open page, the draft's data, and the drafts to go back to.
pub struct Form {
    page: Page,
    read: Option<(Draft, Result<Data, String>)>,
    earlier: Vec<Draft>,
    /// The field that made the last change. A run of typing is one step of undo.
    typing_in: Option<egui::Id>,
}

impl Default for Form {
    fn default() -> Self {
        Self { page: Page::Words, read: None, earlier: Vec::new(), typing_in: None }
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form, dialogs: &mut Dialogs) {
    let mut draft = cx.saved.draft.clone();
    let read = form.read.take().filter(|(known, _)| *known == draft).map_or_else(|| draft.data(), |(_, read)| read);
    form.read = Some((draft.clone(), read.clone()));
    ui.horizontal_wrapped(|ui| whole_lesson(cx, ui, form));
    ui.separator();
    let sheet = Sheet { findings: &dialogs.findings, prefix: "", palette: cx.palette };
    match read {
        Ok(mut data) => {
            let old = data.clone();
            edit(cx, ui, form, sheet, (&mut draft, &mut data), &mut dialogs.draft_step);
            if data != old {
                draft.change(&data);
            }
        }
        Err(words) => {
            form.page = Page::File;
            sheet.say(ui, &Finding { key: String::new(), words, is_error: true });
        }
    }
    if form.page == Page::File {
        let text = TextEdit::multiline(&mut draft.source)
            .id(egui::Id::unique("draft source"))
            .font(egui::TextStyle::Monospace);
        ui.add(text.desired_width(f32::INFINITY)).accessible_name("The lesson’s file");
    }
    if draft != cx.saved.draft {
        let focused = ui.memory(|memory| memory.focused());
        if std::mem::replace(&mut form.typing_in, focused) != focused || focused.is_none() {
            form.earlier.drain(..form.earlier.len().saturating_sub(MOST_UNDONE));
            form.earlier.push(cx.saved.draft.clone());
        }
        cx.send(Command::SetDraft(draft));
    }
}

fn drafts(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    let (sent, mut is_deleted) = (cx.commands.len(), false);
    let list = |ui: &mut Ui| {
        commands::item(cx, ui, Command::NewDraft);
        commands::item(cx, ui, Command::OpenDraft);
        let help = "No file is deleted. Undo edit brings the draft back";
        is_deleted = button_if(ui, cx.saved.draft != Draft::default(), "Delete this draft", help);
        for (key, other) in cx.saved.other_drafts() {
            let steps = other.data().map_or(0, |data| fields::items(&data["step"]).len());
            if button(
                ui,
                &format!("{}, {steps} step(s)", other.title()),
                "Goes on with this draft. The present one is kept",
            ) {
                cx.send(Command::SwitchDraft(key, other));
            }
        }
    };
    menu(ui, egui::Button::new("Drafts ▾"), "Drafts", |ui| widgets::long_list(ui, list))
        .on_hover_text("A new lesson, a file, or an earlier draft");
    if cx.commands.len() > sent {
        form.earlier.clear();
    }
    if is_deleted {
        form.typing_in = None;
        form.earlier.push(cx.saved.draft.clone());
        cx.send(Command::SetDraft(Draft::default()));
    }
}

fn whole_lesson(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    drafts(cx, ui, form);
    let draft = &cx.saved.draft;
    if button_if(ui, !form.earlier.is_empty(), "Undo edit", "Takes back the last change to the lesson")
        && let Some(earlier) = form.earlier.pop()
    {
        form.typing_in = None;
        cx.send(Command::SetDraft(earlier));
    }
    if button(ui, "Try it", "Opens your whole lesson as a student would see it")
        && let Some(lesson) = finished(cx)
    {
        cx.send(Command::TryDraft(LessonStep { lesson: lesson.into(), index: 0 }));
    }
    // An unfinished lesson is saved too, with a word on what is wrong.
    if button(ui, "Save as lesson…", "Writes its TOML file") {
        finished(cx);
        cx.send(Command::SaveFile(Saving::Lesson(draft.clone()), draft.file_name()));
    }
}

fn edit(
    cx: &mut Context,
    ui: &mut Ui,
    form: &mut Form,
    sheet: Sheet,
    (draft, data): (&mut Draft, &mut Data),
    edited: &mut usize,
) {
    let count = steps(cx, ui, data, edited);
    ui.horizontal_wrapped(|ui| {
        for page in Page::members() {
            ui.selectable_value(&mut form.page, page, page.label())
                .accessible_name(format!("{} page", page.label()))
                .on_hover_text("A part of the editor");
        }
    });
    ui.separator();
    // An error stops the preview, so it must be seen from every page.
    for finding in
        sheet.findings.iter().filter(|finding| finding.is_error && (page_of(&finding.key) != Some(form.page)))
    {
        let words = format!("{}: {}", finding.key.trim_start_matches('/'), finding.words);
        sheet.say(ui, &Finding { words: words.trim_start_matches(": ").into(), ..finding.clone() });
    }
    let (index, whole) = (*edited, data.clone());
    // The scope keeps the ids of the fields below as the warning comes and goes.
    ui.scope(|ui| {
        if count > 0 && has_unkept_scene(cx) {
            unkept_scene(cx, ui, (draft, &whole, index), &mut data["step"][index]);
        }
    });
    ui.push_id(index, |ui| match form.page {
        Page::File => {}
        Page::Lesson => {
            Sheet { prefix: "/", ..sheet }.fields(ui, data, &LESSON);
            site_field(cx, ui);
            if button(ui, "Copy link to lesson", "The link carries the whole lesson")
                && let Some(lesson) = finished(cx)
            {
                cx.send(Command::CopyLessonLink(lesson.into()));
            }
        }
        _ if count == 0 => _ = ui.weak("Set up the picture that you want students to see, then add it as a step."),
        Page::Words => words(ui, sheet, &mut data["step"][index]),
        Page::Marks => pictures::marks(cx, ui, sheet, &mut data["step"][index]),
        Page::Panels => pictures::panels(ui, sheet, &mut data["step"][index]),
        Page::Task => {
            task::show(ui, sheet, &mut data["step"][index], right_answer(cx));
            if let Some(task) = data["step"][index].get_mut("task").filter(|task| task.is_object()) {
                solution(cx, ui, (draft, &whole, index), task);
                sheet.findings(ui, "task.solution");
            }
        }
    });
}

fn right_answer(cx: &Context) -> Option<String> {
    let task = cx.origin.task()?;
    if let crate::lesson::task::Kind::Choice { choices, right, .. } = &task.kind {
        return Some(format!("✓ {}", choices[*right].text));
    }
    let numbers: Vec<String> = task.answer(&cx.origin.scene, &cx.origin.scene)?.into_iter().map(short).collect();
    Some(format!("In the step’s scene the answer is {}.", numbers.join(", ")))
}

/// Whether the preview has been changed since it showed the step's own scene.
fn has_unkept_scene(cx: &Context) -> bool {
    let (now, own) = (&cx.editor.scene, &cx.origin.scene);
    cx.origin.step().is_some()
        && !cx.attempt.is_solved
        && (now.content != own.content || now.presentation != own.presentation)
}

fn unkept_scene(cx: &mut Context, ui: &mut Ui, (draft, data, index): (&Draft, &Data, usize), step: &mut Data) {
    ui.label(widgets::colored("⚠ The scene on show is not the step’s own, and is not saved.", cx.palette.fov));
    ui.horizontal_wrapped(|ui| {
        if button(ui, "Use this state as its scene", "Gives the step the camera, objects and overlays as they are now")
        {
            let keep = step.get("keep").map_or(json!({}), |keep| json!({ "keep": keep }));
            match draft.scene_with(data, index, &keep, &*cx.platform.files()) {
                Ok(base) => draft.put_scene(step, &cx.editor.defined(), &base),
                Err(problem) => cx.fail(problem.cause),
            }
        }
        if button(ui, "Make it a new step", "Adds a step with this scene, after this one") {
            cx.send(Command::AddStep);
        }
        if button(ui, "Back to its own", "Shows the step as students will find it") {
            cx.send(Command::Reset);
        }
    });
    ui.separator();
}

/// The page that has a key's field.
fn page_of(key: &str) -> Option<Page> {
    match key {
        "title" | "text" | "working" | "aside" | "id" | "was" => Some(Page::Words),
        "subject" | "below" | "beside" | "controls" | "withhold" | "stage-bar" | "demo" => Some(Page::Panels),
        "marks" | "frame" => Some(Page::Marks),
        _ => key.starts_with("task").then_some(Page::Task),
    }
}

/// Returns how many there are.
fn steps(cx: &mut Context, ui: &mut Ui, data: &mut Data, edited: &mut usize) -> usize {
    let mut steps = fields::items(&data["step"]);
    *edited = (*edited).min(steps.len().saturating_sub(1));
    let (index, count) = (*edited, steps.len());
    ui.horizontal_wrapped(|ui| {
        for (number, step) in steps.iter().enumerate() {
            let button = ui.selectable_value(edited, number, format!(" {} ", number + 1));
            button
                .accessible_name(format!("Edit step {}", number + 1))
                .on_hover_text(step["title"].as_str().unwrap_or("Edits this step"));
        }
    });
    ui.horizontal_wrapped(|ui| {
        commands::button(cx, ui, Command::AddStep);
        if button_if(ui, index > 0, "Move earlier", "Swaps it with the step before") {
            steps.swap(index - 1, index);
            *edited = index - 1;
        }
        if button_if(ui, count > 0, "Delete step", "Undo edit brings it back") {
            steps.remove(index);
            *edited = index.min(steps.len().saturating_sub(1));
        }
    });
    let count = steps.len();
    set(data, "step", (count > 0).then(|| steps.into()));
    count
}

fn words(ui: &mut Ui, sheet: Sheet, step: &mut Data) {
    sheet.fields(ui, step, &WORDS);
    ui.separator();
    let old = json!({ "title": step["aside"][0].as_str().unwrap_or_default(), "text": step["aside"][1].as_str().unwrap_or_default() });
    let mut aside = old.clone();
    let fields = [
        Field("title", "Aside", "a title to fold it under", Kind::Line),
        Field("text", "The aside’s text", "A remark on other books", Kind::Prose),
    ];
    ui.push_id("aside", |ui| Sheet { findings: &[], ..sheet }.fields(ui, &mut aside, &fields));
    if aside != old {
        let pair = ["title", "text"].map(|key| aside[key].as_str().unwrap_or_default());
        set(step, "aside", (pair != ["", ""]).then(|| json!(pair)));
    }
    sheet.findings(ui, "aside");
    ui.separator();
    sheet.fields(ui, step, &NAMES);
}

fn solution(cx: &mut Context, ui: &mut Ui, (draft, data, index): (&Draft, &Data, usize), task: &mut Data) {
    ui.horizontal_wrapped(|ui| {
        if button(ui, "Use this state as the solution", "The scene that a right answer, or “Show me”, leads to") {
            match draft.scene_of(data, index, &*cx.platform.files()) {
                Ok(start) => draft.put_scene(&mut task["solution"], &cx.editor.defined(), &start),
                Err(problem) => cx.fail(problem.cause),
            }
        }
        if task.get("solution").is_some() && button(ui, "Drop the solution", "The scene then stays as it is") {
            set(task, "solution", None);
        }
    });
}

/// The draft as a lesson. If it is not sound yet, the author is told why.
fn finished(cx: &mut Context) -> Option<Lesson> {
    let finished = cx.saved.draft.finish(&*cx.platform.files());
    let lesson = finished.map_err(|problem| cx.fail(problem)).ok()?;
    cx.send(Command::Warn(warnings::of(&lesson, &has_glyph)));
    Some(lesson)
}
