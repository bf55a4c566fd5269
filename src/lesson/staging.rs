//! What a step says about the screen, and what is made of a step that says nothing.

use super::composition::{Card, Composition};
use super::steps::{Staging, Step};
use super::task::Kind;
use crate::scene::Scene;
use crate::scene::presentation::{CANONICAL, Equation, Notation, Panel, Presentation, Route, View};

impl Step {
    /// The cards for the scene as it is now. A step without a subject gets what its views, tab and words call for.
    pub fn composition(&self, scene: &Scene) -> Composition {
        let Staging { subject, support, is_beside, has_stage_bar, .. } = &self.staging;
        let mut composition = if subject.is_empty() {
            self.implied(scene)
        } else {
            Composition { subject: subject.clone(), ..Composition::default() }
        };
        if let Some(support) = support {
            composition.support = support.clone();
            composition.is_beside = *is_beside;
        }
        let has_cube = composition.cards().any(|card| card.view() == Some(View::Canonical));
        let is_implied = subject.is_empty() && (self.speaks_of(&["stage bar", "▶"]) || has_cube && self.uses_stages());
        composition.has_stage_bar = has_stage_bar.unwrap_or(is_implied);
        composition
    }

    fn implied(&self, scene: &Scene) -> Composition {
        let row: Vec<Card> = scene.row_on_show().into_iter().map(Card::from).collect();
        match scene.presentation.tab {
            Panel::ZBuffer if row.len() <= 2 => {
                Composition { subject: vec![Panel::ZBuffer.into()], support: row, ..Composition::default() }
            }
            Panel::Matrices if !self.needs_matrices() => Composition { subject: row, ..Composition::default() },
            tab => Composition { subject: row, support: vec![tab.into()], ..Composition::default() },
        }
    }

    fn speaks_of(&self, words: &[&str]) -> bool {
        let all = self.texts().join(" ").to_lowercase();
        words.iter().any(|word| all.contains(word))
    }

    /// Whether something is true of how the step, or its solution, is presented.
    fn presents(&self, is_so: fn(&Presentation) -> bool) -> bool {
        is_so(&self.scene.presentation) || self.solution().is_some_and(|solution| is_so(&solution.presentation))
    }

    fn uses_stages(&self) -> bool {
        self.presents(|shown| shown.stage != CANONICAL || shown.route != Route::Whole || shown.flatten)
    }

    fn needs_matrices(&self) -> bool {
        let is_calculation = self.task.as_ref().is_some_and(|task| matches!(task.kind, Kind::Numbers { .. }));
        is_calculation
            || self.speaks_of(&["matri", "cell", "row ", "rows", "column", "factor"])
            || self.presents(|shown| shown.equation != Equation::Stage || shown.notation != Notation::Numbers)
            || self.presents(|shown| shown.route != Route::Whole || shown.row_vectors)
    }
}
