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
    pub typed: String,
    /// What to say about the last wrong answer.
    pub feedback: Option<String>,
    pub shows_hint: bool,
    pub is_solved: bool,
    /// The answer was given away, so it earns no progress.
    pub was_shown: bool,
}

impl Attempt {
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
            (Some(_), picked) => picked.is_none(),
            (None, _) => false,
        }
    }
}
