//! Sets different papers of equal difficulty.

use super::topics;
use crate::app::context::Context;
use crate::app::widgets::{button_if, commands};
use crate::export::papers::PaperFormat;
use crate::lesson::problems::{MOST_PAPERS, Quiz, Topic};
use crate::session::Command;
use crate::text::named::Named;
use egui::{DragValue, Ui};

pub struct Form {
    topics: Vec<&'static Topic>,
    papers: usize,
    seed: u32,
    has_every_kind: bool,
    with_key: bool,
}

impl Default for Form {
    fn default() -> Self {
        Self { topics: Vec::new(), papers: 30, seed: 1, has_every_kind: false, with_key: true }
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, form: &mut Form) {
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
    ui.horizontal_wrapped(|ui| {
        for format in PaperFormat::members() {
            let help = match format {
                PaperFormat::Html => "To print from a browser, with figures and room to write",
                PaperFormat::Latex => "A whole document for pdflatex",
                PaperFormat::Moodle => "A question bank, with a category for each kind of problem",
                PaperFormat::Json => "For your own programs",
            };
            if button_if(ui, !form.topics.is_empty(), &format!("Save as {}…", format.label()), help) {
                let topics = if form.has_every_kind { topics::every_kind(&form.topics) } else { form.topics.clone() };
                let quiz =
                    Quiz { topics, papers: form.papers, seed: form.seed.into(), conventions: conventions.clone() };
                cx.send(Command::SavePapers(quiz.into(), format, form.with_key));
            }
        }
    });
}
