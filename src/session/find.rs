//! Finds a lesson, a step, a term, a formula, a slider, a panel or a command by a few typed letters.

use super::commands::Command;
use super::course::Course;
use super::origin::LessonStep;
use crate::lesson::{course, formula_sheet, glossary};
use crate::scene::Scene;
use crate::scene::parameters::{Field, Group, Parameter};
use crate::scene::presentation::{Panel, View};
use crate::text::named::Named;

const MOST_FOUND: usize = 10;

/// One thing that was found, and the command that brings it up.
pub struct Found {
    pub name: String,
    /// What kind of thing it is, or the lesson that it is a step of.
    pub kind: String,
    pub command: Command,
    /// More words that it is found by, though after all that have them in their names.
    also: String,
}

impl Found {
    fn new(name: &str, kind: &str, command: Command, also: &str) -> Self {
        Self { name: name.into(), kind: kind.into(), command, also: also.to_lowercase() }
    }
}

/// Whether a text has every word of a query, in any letter case.
pub fn matches(text: &str, query: &str) -> bool {
    let text = text.to_lowercase().replace('’', "'");
    query.to_lowercase().split_whitespace().all(|word| text.contains(word))
}

/// What has every word of the query. Names that start with it come first.
pub fn find(query: &str, scene: &Scene, own: &Course) -> Vec<Found> {
    let query = query.trim().to_lowercase();
    if query.is_empty() {
        return Vec::new();
    }
    let mut all: Vec<Found> =
        [of_scene(scene), of_reference(), of_lessons(own), commands()].into_iter().flatten().collect();
    all.retain(|found| matches(&format!("{} {} {}", found.name, found.kind, found.also), &query));
    all.sort_by_key(|found| {
        let name = found.name.to_lowercase();
        (
            name != query,
            !name.trim_start_matches("the ").starts_with(&query),
            !matches(&name, &query),
            !matches(&found.kind, &query),
        )
    });
    all.truncate(MOST_FOUND);
    all
}

fn of_scene(scene: &Scene) -> Vec<Found> {
    let mut all = Vec::new();
    let fields = Field::all().filter(|field| field.about().group != Group::WorldObserver);
    for control in fields.flat_map(|field| Parameter::from(field).parts()).filter_map(|part| scene.control(part)) {
        all.push(Found::new(&control.label, "control", Command::CallUp(control.parameter), ""));
    }
    for panel in Panel::members().filter(|panel| *panel != Panel::View(View::Goal)) {
        all.push(Found::new(panel.label(), "panel", Command::ShowPanel(panel), ""));
    }
    all
}

fn of_reference() -> Vec<Found> {
    let taught = |name: &str, kind: &str, address: &str, also: &str| {
        let step = LessonStep::at(address)?;
        Some(Found::new(name, &format!("{kind} · {}", step.lesson.title), Command::Visit(step), also))
    };
    let terms =
        glossary::ENTRIES.iter().filter_map(|term| taught(&term.names[0], "term", &term.taught, &term.names.join(" ")));
    let formulas =
        formula_sheet::ENTRIES.iter().filter_map(|formula| taught(&formula.name, "formula", &formula.taught, ""));
    terms.chain(formulas).collect()
}

fn of_lessons(own: &Course) -> Vec<Found> {
    let mut all = Vec::new();
    for lesson in own.lessons.iter().cloned().chain(course::all().unwrap_or_default()) {
        let visit = |index: usize| Command::Visit(LessonStep { lesson: lesson.clone(), index });
        all.push(Found::new(&lesson.title, "lesson", visit(0), &format!("{} {}", lesson.id, lesson.summary)));
        for (index, step) in lesson.steps.iter().enumerate() {
            all.push(Found::new(&step.title, &lesson.title, visit(index), &step.text));
        }
    }
    all
}

/// Not those that belong to one dialog or one moment.
fn commands() -> Vec<Found> {
    use Command::*;
    let mut all = Vec::new();
    for command in Command::offered() {
        if !matches!(command, ForgetProgress | CancelLoading | LeaveEmbed | Find | Close | Choose(_) | Maximise(_)) {
            all.push(Found::new(command.about().label, "command", command, ""));
        }
    }
    all
}
