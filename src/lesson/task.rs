//! Tasks, and how they are judged from the real state of the scene.

use super::matching::pictures_match;
use crate::explain::values::Values;
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use crate::text::expression::{evaluate, has_chain, is_true};
use crate::text::number::tidy;

/// A question or a challenge. Its texts are lesson text.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub ask: String,
    /// Shown after a wrong answer, or on request.
    pub hint: String,
    /// Shown once the task is solved. For a number it is the working.
    pub why: String,
    pub kind: Kind,
    /// The scene that reaches a goal, or that shows what a prediction was about.
    pub solution: Option<Scene>,
}

/// How a task is answered.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// Make an expression true.
    Goal(String),
    /// Make the image look like the solution's.
    Match,
    /// Work out the value of an expression.
    Number { answer: String, tolerance: Option<f64>, vary: Vec<Vary> },
    /// `confirm` is true of the solution if the right choice really is right.
    Choice { choices: Vec<Choice>, right: usize, confirm: Option<String> },
}

/// One answer to pick, and what is said to whoever picks it.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: String,
    pub why: String,
}

/// A parameter that gets a fresh value each time a task is repeated.
#[derive(Clone, Debug, PartialEq)]
pub struct Vary {
    pub parameter: Parameter,
    pub from: f64,
    pub to: f64,
    pub step: f64,
}

/// The names that a step's expressions see: those of the scene now, and with `start.` those it began with.
pub struct Names {
    now: Values,
    start: Values,
}

impl Names {
    pub fn new(now: &Scene, start: &Scene) -> Self {
        Self { now: Values::of(now), start: Values::of(start) }
    }

    fn get(&self, name: &str) -> Option<f64> {
        match name.strip_prefix("start.") {
            Some(name) => self.start.get(name),
            None if name == "camera_unchanged" => Some(f64::from(self.camera_unchanged())),
            None => self.now.get(name),
        }
    }

    pub fn evaluate(&self, expression: &str) -> Result<f64, String> {
        evaluate(expression, &|name| self.get(name))
    }

    pub fn has_chain(&self, expression: &str) -> bool {
        has_chain(expression, &|name| self.get(name))
    }

    fn camera_unchanged(&self) -> bool {
        let cells = (1..=3).flat_map(|row| (1..=4).map(move |column| format!("view.r{row}c{column}")));
        cells
            .into_iter()
            .all(|cell| self.now.get(&cell).zip(self.start.get(&cell)).is_some_and(|(a, b)| (a - b).abs() < 1e-6))
    }

    pub fn holds(&self, expression: &str) -> bool {
        self.evaluate(expression).is_ok_and(is_true)
    }
}

impl Task {
    /// Whether a goal or a match is reached.
    pub fn is_reached(&self, now: &Scene, start: &Scene) -> bool {
        match (&self.kind, &self.solution) {
            (Kind::Goal(goal), _) => now.pipeline().is_ok() && Names::new(now, start).holds(goal),
            (Kind::Match, Some(solution)) => pictures_match(now, solution),
            _ => false,
        }
    }

    /// What keeps the task from working, if anything.
    pub fn fault(&self, start: &Scene) -> Option<&'static str> {
        match (&self.kind, &self.solution) {
            (Kind::Goal(_) | Kind::Match, None) => Some("This task needs a solution, for “Show me”."),
            (Kind::Goal(_) | Kind::Match, _) if self.is_reached(start, start) => {
                Some("This task is already solved when the step starts.")
            }
            (Kind::Goal(_) | Kind::Match, Some(solution)) if !self.is_reached(solution, start) => {
                Some("The solution does not reach the goal.")
            }
            (Kind::Number { .. }, _) if self.answer(start, start).is_none() => {
                Some("The answer has no finite value in this step's scene.")
            }
            (Kind::Choice { confirm: Some(confirm), .. }, solution)
                if !Names::new(solution.as_ref().unwrap_or(start), start).holds(confirm) =>
            {
                Some("The confirm expression is false, so the choice marked as right is not.")
            }
            _ => None,
        }
    }

    /// The right number for this scene.
    pub fn answer(&self, now: &Scene, start: &Scene) -> Option<f64> {
        let Kind::Number { answer, .. } = &self.kind else { return None };
        Names::new(now, start).evaluate(answer).ok().filter(|answer| answer.is_finite())
    }

    /// Whether a typed number is right. Unless the lesson says otherwise, it may be off by 1% or by 0.01.
    pub fn accepts(&self, given: f64, now: &Scene, start: &Scene) -> bool {
        let (Kind::Number { tolerance, .. }, Some(answer)) = (&self.kind, self.answer(now, start)) else {
            return false;
        };
        (given - answer).abs() <= tolerance.map_or((0.01 * answer.abs()).max(0.01), f64::abs) + 1e-12
    }

    /// The step's scene with fresh numbers, whose answer is not `last`'s.
    pub fn fresh(&self, start: &Scene, last: &Scene, seed: u64) -> Option<Scene> {
        let Kind::Number { vary, .. } = &self.kind else { return None };
        let mut random = fastrand::Rng::with_seed(seed);
        let draw = |_| {
            let mut scene = start.clone();
            for Vary { parameter, from, to, step } in vary {
                let steps = ((to - from) / step + 1e-9).floor();
                scene.set(*parameter, tidy(from + step * (random.f64() * (steps + 1.0)).floor()));
            }
            scene
        };
        let is_new = |scene: &Scene| self.answer(scene, start).is_some_and(|answer| !self.accepts(answer, last, start));
        (0..100).map(draw).find(|scene| scene.pipeline().is_ok() && is_new(scene))
    }
}
