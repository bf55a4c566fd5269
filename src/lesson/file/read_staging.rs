//! Reads a step's panels, marks, working, aside and secrets.

use super::parts::{checked_prose, prose, working};
use crate::format::{named, panel_in_row};
use crate::lesson::composition::{Card, Contents};
use crate::lesson::marks::read_marks;
use crate::lesson::names::Names;
use crate::lesson::secret::Secret;
use crate::lesson::steps::Staging;
use crate::scene::Scene;
use crate::scene::presentation::Panel;
use crate::text::Problem;
use crate::text::document::Node;

pub const KEYS: [&str; 12] = [
    "subject",
    "below",
    "beside",
    "stage-bar",
    "marks",
    "frame",
    "working",
    "demo",
    "aside",
    "withhold",
    "own-camera",
    "book-result",
];

/// Unless the step names one, the scene's tab becomes the laboratory that the step shows, so that the views draw that laboratory's overlays.
pub fn staging(step: &Node, scene: &mut Scene) -> Result<Staging, Problem> {
    if let (Some(_), Some(beside)) = (step.get("below"), step.get("beside")) {
        return Err(beside.problem("Supporting panels stand either below the subject or beside it."));
    }
    let subject = step.get("subject").map_or(Ok(Vec::new()), |list| cards(list, 1..=3, scene))?;
    let support = step.get("below").or(step.get("beside")).map(|list| cards(list, 0..=2, scene)).transpose()?;
    let panels = subject.iter().chain(support.iter().flatten()).filter_map(Card::panel);
    let laboratory = panels.map(Panel::laboratory).find(|panel| Panel::TABS[1..].contains(panel));
    let names_tab = step.get("show").is_some_and(|show| show.get("tab").is_some());
    if !names_tab && (!subject.is_empty() || laboratory.is_some()) {
        scene.presentation.tab = laboratory.unwrap_or(Panel::Matrices);
    }
    let stages =
        step.get("stage-bar").filter(|bar| bar.items().len() > 1).map(|bar| stretch(bar, scene)).transpose()?;
    let own_entries = step.entries()?.iter().filter(|entry| KEYS.contains(&entry.key.as_str()));
    Ok(Staging {
        subject,
        support,
        is_beside: step.get("beside").is_some(),
        has_stage_bar: step
            .get("stage-bar")
            .map(|bar| if stages.is_some() { Ok(true) } else { bar.flag() })
            .transpose()?,
        stages,
        marks: step.get("marks").map_or(Ok(Vec::new()), |list| read_marks(list, &Names::new(scene, scene)))?,
        frames_marks: step.get("frame").map_or(Ok(0), |node| node.one_of(&["scene", "marks"]))? == 1,
        working: working(step, scene)?,
        // It starts from the solution, which is read later.
        demo: Vec::new(),
        lead_in: 0,
        aside: step.get("aside").map(|pair| pair.array(|part| checked_prose(part, scene))).transpose()?,
        secrets: step.get("withhold").map_or(&[][..], Node::items).iter().map(secret).collect::<Result<_, _>>()?,
        book_result: step.get("book-result").map(named).transpose()?,
        takes_own_camera: step.get("own-camera").map_or(Ok(false), Node::flag)?,
        as_written: own_entries.map(|entry| (entry.key.clone(), entry.to_toml())).collect(),
    })
}

/// The positions of two spaces, between which the scene's own stage lies.
fn stretch(pair: &Node, scene: &Scene) -> Result<[f64; 2], Problem> {
    let spaces = ["model", "world", "view", "canonical", "window"];
    let [first, last] = pair.array(|space| space.one_of(&spaces))?.map(|index| index as f64);
    if first < last && (first..=last).contains(&scene.presentation.stage) {
        return Ok([first, last]);
    }
    Err(pair.problem("Name two spaces in their order, with the step's own stage between them."))
}

fn cards(list: &Node, counts: std::ops::RangeInclusive<usize>, scene: &Scene) -> Result<Vec<Card>, Problem> {
    if !counts.contains(&list.items().len()) {
        return Err(list.problem("A step has one to three panels as its subject, and at most two that support it."));
    }
    list.items().iter().map(|item| card(item, scene)).collect()
}

/// The name of a panel, or a table.
fn card(node: &Node, scene: &Scene) -> Result<Card, Problem> {
    if node.entries().is_err() {
        return panel_in_row(node).map(Card::from);
    }
    node.allow_only(&["panel", "text", "solved", "title", "share"])?;
    let contents = match (node.get("panel"), node.get("text")) {
        (Some(panel), None) if node.get("solved").is_none() => Contents::Panel(panel_in_row(panel)?),
        (None, Some(_)) => Contents::Text { text: prose(node, "text", scene)?, solved: prose(node, "solved", scene)? },
        _ => return Err(node.problem("A panel needs either “panel”, or “text” and perhaps “solved”.")),
    };
    let share = node.get("share").map_or(Ok(1.0), Node::number)?;
    if !(0.25..=4.0).contains(&share) {
        return Err(node.require("share")?.problem("share must be from 0.25 to 4."));
    }
    Ok(Card { title: node.text_at("title")?, contents, share })
}

fn secret(node: &Node) -> Result<Secret, Problem> {
    let name = node.text()?;
    let unknown = || node.problem(format!("“{name}” cannot be withheld. Write such as {}.", Secret::EXAMPLES));
    Secret::parse(name).ok_or_else(unknown)
}
