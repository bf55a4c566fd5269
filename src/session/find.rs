//! Finds a slider, a panel, a lesson or a step by a few typed letters.

use super::commands::Command;
use super::course::Course;
use super::origin::LessonStep;
use crate::lesson::course;
use crate::scene::Scene;
use crate::scene::parameters::{Field, Group, Parameter};
use crate::scene::presentation::{Panel, View};
use crate::text::named::Named;

const MOST_FOUND: usize = 8;

/// One thing that was found, and the command that brings it up.
pub struct Found {
    pub name: String,
    /// What kind of thing it is, or the lesson that it is a step of.
    pub kind: String,
    pub command: Command,
}

/// What has every word of the query. Names that start with it come first.
pub fn find(query: &str, scene: &Scene, own: &Course) -> Vec<Found> {
    let query = query.trim().to_lowercase();
    let mut all = Vec::new();
    let fields = Field::all().filter(|field| field.about().group != Group::WorldObserver);
    for control in fields.flat_map(|field| Parameter::from(field).parts()).filter_map(|part| scene.control(part)) {
        all.push(Found { name: control.label, kind: "control".into(), command: Command::CallUp(control.parameter) });
    }
    for panel in Panel::members().filter(|panel| *panel != Panel::View(View::Goal)) {
        all.push(Found { name: panel.label().into(), kind: "panel".into(), command: Command::ShowPanel(panel) });
    }
    for lesson in own.lessons.iter().cloned().chain(course::all().unwrap_or_default()) {
        let visit = |index: usize| Command::Visit(LessonStep { lesson: lesson.clone(), index });
        all.push(Found { name: lesson.title.clone(), kind: "lesson".into(), command: visit(0) });
        for (index, step) in lesson.steps.iter().enumerate() {
            all.push(Found { name: step.title.clone(), kind: lesson.title.clone(), command: visit(index) });
        }
    }
    all.retain(|found| {
        let text = format!("{} {}", found.name, found.kind).to_lowercase();
        !query.is_empty() && query.split_whitespace().all(|word| text.contains(word))
    });
    all.sort_by_key(|found| {
        let name = found.name.to_lowercase();
        (name != query, !name.trim_start_matches("the ").starts_with(&query), !name.contains(&query))
    });
    all.truncate(MOST_FOUND);
    all
}
