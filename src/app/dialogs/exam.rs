//! Sets different papers of equal difficulty.

use super::topics;
use crate::app::context::Context;
use crate::app::widgets::{button, button_if, commands};
use crate::export::papers::{PaperFormat, Writer};
use crate::lesson::problems::{MOST_PAPERS, Quiz, Topic};
use crate::session::Command;
use crate::session::platform::Saving;
use crate::text::named::Named;
use egui::{DragValue, Ui};

const MOST_NAMED: usize = 8;

pub struct Form {
    topics: Vec<&'static Topic>,
    papers: usize,
    seed: u32,
    has_every_kind: bool,
    with_key: bool,
    /// The last choices, and what a paper of them holds.
    contents: Option<(Quiz, String)>,
    pub job: Option<Writer>,
}

impl Default for Form {
    fn default() -> Self {
        Self {
            topics: Vec::new(),
            papers: 30,
            seed: 1,
            has_every_kind: false,
            with_key: true,
            contents: None,
            job: None,
        }
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
    if let Some(job) = form.job.take() {
        return go_on(cx, ui, form, job);
    }
    ui.horizontal_wrapped(|ui| {
        ui.label("Each paper has the same kinds of problem, with its own numbers. Topics:");
        topics::all_or_none(ui, &mut form.topics);
    });
    topics::show(ui, &mut form.topics, &|_, _| {});
    ui.separator();
    ui.horizontal_wrapped(|ui| {
        let label = ui.label("Papers").id;
        ui.add(DragValue::new(&mut form.papers).range(1..=MOST_PAPERS))
            .labelled_by(label)
            .on_hover_text("No two are alike");
        let label = ui.label("Seed").id;
        ui.add(DragValue::new(&mut form.seed))
            .labelled_by(label)
            .on_hover_text("The same seed gives the same papers. Keep an exam's to yourself");
        ui.checkbox(&mut form.has_every_kind, "Every kind of problem")
            .on_hover_text("Two or three questions on each topic, and not one");
        ui.checkbox(&mut form.with_key, "Keys after the last paper")
            .on_hover_text("The answers and their working. The same seed gives the same papers without them");
    });
    let conventions = cx.saved.preferences.conventions.clone();
    ui.horizontal_wrapped(|ui| {
        ui.weak(format!("They are written as in {}.", conventions.book.unwrap_or_default().label()));
        commands::button(cx, ui, Command::Notation);
    });
    let topics = if form.has_every_kind { Topic::every_kind(&form.topics) } else { form.topics.clone() };
    let quiz = Quiz { topics, papers: form.papers, seed: form.seed.into(), conventions };
    form.contents.take_if(|(known, _)| *known != quiz);
    ui.label(&form.contents.get_or_insert_with(|| (quiz.clone(), contents(&quiz))).1);
    saving(cx, ui, &quiz, form);
}

fn contents(quiz: &Quiz) -> String {
    let Ok(papers) = (Quiz { papers: 1, ..quiz.clone() }).papers() else { return "Choose a topic.".into() };
    let kinds: Vec<&str> = papers[0].questions.iter().map(|question| question.kind).collect();
    let rest = if kinds.len() > MOST_NAMED { "; …" } else { "." };
    let named = kinds[..kinds.len().min(MOST_NAMED)].join("; ");
    format!("A paper has {} question(s), for {} marks: {named}{rest}", kinds.len(), papers[0].marks())
}

fn saving(cx: &mut Context, ui: &mut Ui, quiz: &Quiz, form: &mut Form) {
    ui.horizontal_wrapped(|ui| {
        for format in PaperFormat::members() {
            let help = match format {
                PaperFormat::Html => "To print from a browser, with figures and room to write",
                PaperFormat::Latex => "A whole document for pdflatex",
                PaperFormat::Moodle => "A question bank, with a category for each kind of problem",
                PaperFormat::Json => "For your own programs",
            };
            if button_if(ui, !quiz.topics.is_empty(), &format!("Save as {}…", format.label()), help) {
                match Writer::new(quiz.clone(), format, form.with_key) {
                    Ok(job) => form.job = Some(job),
                    Err(cause) => cx.fail(cause),
                }
            }
        }
    });
}

fn go_on(cx: &mut Context, ui: &mut Ui, form: &mut Form, mut job: Writer) {
    ui.add(egui::ProgressBar::new(job.progress()).text("Writing the papers"));
    ui.ctx().request_repaint();
    if button(ui, "Cancel", "Stops writing the papers") {
        return;
    }
    let name = job.file_name();
    let text = match job.advance() {
        Ok(true) => return form.job = Some(job),
        Ok(false) => job.finish(),
        Err(cause) => Err(cause),
    };
    match text {
        Ok(text) => cx.send(Command::SaveFile(Saving::Bytes(text.into()), name)),
        Err(cause) => cx.fail(cause),
    }
}
