//! The glossary and the formula sheet. Each entry leads to the step that teaches it.

use crate::app::context::Context;
use crate::app::widgets::{self, blocks, colored};
use crate::lesson::{formula_sheet, glossary, text};
use crate::session::find::matches;
use crate::session::{Command, LessonStep};
use egui::{Button, Ui};

/// One entry of either list.
struct Entry {
    heading: &'static str,
    /// Other words that it is found by.
    also: String,
    text: &'static str,
    taught: &'static str,
}

/// `query` is what has been typed to narrow the list.
pub fn glossary(cx: &mut Context, ui: &mut Ui, query: &mut String) {
    let entry = |term: &'static glossary::Entry| Entry {
        heading: &term.names[0],
        also: term.names.join(" "),
        text: &term.meaning,
        taught: &term.taught,
    };
    let mut entries: Vec<Entry> = glossary::ENTRIES.iter().map(entry).collect();
    entries.sort_by_key(|entry| entry.heading.to_lowercase());
    list(cx, ui, query, entries);
}

pub fn formulas(cx: &mut Context, ui: &mut Ui, query: &mut String) {
    let entry = |formula: &'static formula_sheet::Entry| Entry {
        heading: &formula.name,
        also: formula.taught.clone(),
        text: &formula.text,
        taught: &formula.taught,
    };
    list(cx, ui, query, formula_sheet::ENTRIES.iter().map(entry).collect());
}

fn list(cx: &mut Context, ui: &mut Ui, query: &mut String, mut entries: Vec<Entry>) {
    widgets::field(ui, "Search", query, "a word or two");
    entries.retain(|entry| matches(&format!("{} {} {}", entry.heading, entry.also, entry.text), query));
    entries.sort_by_key(|entry| !matches(entry.heading, query));
    let height = (ui.ctx().content_rect().height() - 100.0 - ui.spacing().interact_size.y).max(30.0);
    let area =
        egui::ScrollArea::vertical().id_salt(&*query).auto_shrink(false).max_height(height).min_scrolled_height(height);
    area.show(ui, |ui| {
        if entries.is_empty() {
            ui.weak("No entry has those words.");
        }
        let (names, setter) = (cx.names(), cx.setter(f64::from(widgets::body_size(ui)) + 1.0));
        for entry in entries {
            ui.separator();
            ui.horizontal_wrapped(|ui| {
                widgets::plain_heading(ui, entry.heading);
                lead_to_step(cx, ui, &entry);
            });
            // In a list, the eye finds a formula under its heading.
            let mut paragraphs = text::parse(entry.text, &names);
            for paragraph in &mut paragraphs {
                paragraph.centred = false;
            }
            blocks::show(cx, ui, &setter.paragraphs(&paragraphs, f64::from(ui.available_width()) - 12.0));
        }
    });
}

fn lead_to_step(cx: &mut Context, ui: &mut Ui, entry: &Entry) {
    let Some(step) = LessonStep::at(entry.taught) else { return };
    let place = colored(format!("{}, step {} →", step.lesson.title, step.index + 1), cx.palette.eye).small();
    let button = Button::new(place).frame_when_inactive(false).wrap_mode(egui::TextWrapMode::Extend);
    if ui.add(button).accessible_name(format!("Learn {}", entry.heading)).on_hover_text(step.title()).clicked() {
        cx.send(Command::CloseDialog);
        cx.send(Command::Visit(step));
    }
}
