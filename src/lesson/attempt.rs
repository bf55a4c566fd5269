//! What a student has done about one step's task.

use super::Step;
use super::task::Kind;
use crate::scene::Scene;
use serde::{Deserialize, Serialize};

/// The answers so far. It is saved with the step, so its fields are part of the format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempt {
    /// The index of the last choice.
    pub picked: Option<usize>,
    /// The text of the first field, and of the others of a vector or a matrix, row after row.
    pub typed: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub more_typed: Vec<String>,
    /// The indices of the factors that have been put in place, from the left.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub order: Vec<usize>,
    /// The name of what was last picked in a picture.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub picked_name: Option<String>,
    /// What to say about the last wrong answer.
    pub feedback: Option<String>,
    pub shows_hint: bool,
    pub is_solved: bool,
    /// The answer was given away, so it earns no progress.
    pub was_shown: bool,
    /// A wrong answer has been given.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub has_erred: bool,
}

impl Attempt {
    pub fn field(&self, index: usize) -> &str {
        if index == 0 { &self.typed } else { self.more_typed.get(index - 1).map_or("", String::as_str) }
    }

    pub fn set_field(&mut self, index: usize, text: String) {
        if index == 0 {
            self.typed = text;
        } else {
            self.more_typed.resize(self.more_typed.len().max(index), String::new());
            self.more_typed[index - 1] = text;
        }
    }

    /// For a step that is met with a scene from elsewhere, such as a link. If that scene gives the answer away, the
    /// question is not asked over it.
    pub fn implied_by(scene: &Scene, step: &Step) -> Self {
        let Some(task) = &step.task else { return Self::default() };
        let shown = Self { is_solved: true, was_shown: true, ..Self::default() };
        let is_solution = |solution: &Scene| {
            let has_played = solution.content != step.scene.content || (solution != &step.scene && scene == solution);
            has_played && scene.content == solution.content
        };
        match &task.kind {
            Kind::Choice { right, .. } if step.solution().is_some_and(is_solution) => {
                Self { picked: Some(*right), ..shown }
            }
            _ if task.is_reached(scene, &step.scene) => shown,
            _ => Self::default(),
        }
    }

    /// Whether it could be an attempt at this step, whose file may have changed since.
    pub fn fits(&self, step: &Step) -> bool {
        match (step.task.as_ref().map(|task| &task.kind), self.picked) {
            (Some(Kind::Choice { choices, right, .. }), Some(picked)) => {
                picked < choices.len() && self.is_solved == (picked == *right)
            }
            (Some(Kind::Choice { .. }), None) => !self.is_solved,
            (Some(Kind::Order(factors)), None) => self.order.iter().all(|&index| index < factors.len()),
            (Some(_), picked) => picked.is_none(),
            (None, _) => false,
        }
    }
}
