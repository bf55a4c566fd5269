//! Tasks, and how they are judged from the real state of the scene.

use super::matching::pictures_match;
use super::names::Names;
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use crate::text::number::tidy;

/// A question or a challenge. Its texts are lesson text.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub ask: String,
    /// Shown after a wrong answer, or on request.
    pub hint: String,
    /// Shown once the task is solved.
    pub why: String,
    pub kind: Kind,
    /// The scene that reaches a goal, or that shows what a prediction was about.
    pub solution: Option<Scene>,
    /// Stands before the field for the answer, as in “A =”.
    pub label: String,
    /// Shown once the task is solved, before `why`.
    pub working: Vec<WorkingLine>,
    pub wrong: Vec<Wrong>,
    /// The scene cannot be changed until the task is solved.
    pub is_prediction: bool,
}

/// One line of a derivation. Both parts are lesson text, and the first is a single formula.
#[derive(Clone, Debug, PartialEq)]
pub struct WorkingLine {
    pub formula: String,
    pub reason: String,
}

/// A wrong answer that the author foresaw, written as the right one is, and what is said to whoever gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Wrong {
    pub answer: Vec<Vec<String>>,
    pub why: String,
}

/// How a task is answered.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// Make an expression true.
    Goal(String),
    /// Make the image look like the solution's.
    Match,
    /// Work out the values of some expressions, in rows of equal length: one number, a vector or a matrix.
    Numbers { answer: Vec<Vec<String>>, tolerance: Option<f64>, vary: Vec<Vary> },
    /// Write this formula in these symbols, in any equivalent form.
    Formula { answer: String, symbols: Vec<String> },
    /// Put factors in this order, from left to right.
    Order(Vec<String>),
    /// Click one of these in a picture: a mark by its name, or a cell of the z-buffer as “column,row”.
    Pick(Vec<String>),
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

impl Task {
    /// A task with no more than it needs.
    pub fn new(ask: String, kind: Kind, solution: Option<Scene>) -> Self {
        Self {
            ask,
            hint: String::new(),
            why: String::new(),
            kind,
            solution,
            label: String::new(),
            working: Vec::new(),
            wrong: Vec::new(),
            is_prediction: false,
        }
    }

    /// The rows and columns of the fields that the answer is typed into, if it is typed.
    pub fn fields(&self) -> Option<[usize; 2]> {
        match &self.kind {
            Kind::Numbers { answer, .. } => Some([answer.len(), answer[0].len()]),
            Kind::Formula { .. } => Some([1, 1]),
            _ => None,
        }
    }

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
            (Kind::Numbers { .. }, _) if self.answer(start, start).is_none() => {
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

    /// The right numbers for this scene, row after row.
    pub fn answer(&self, now: &Scene, start: &Scene) -> Option<Vec<f64>> {
        let Kind::Numbers { answer, .. } = &self.kind else { return None };
        values(answer, &Names::new(now, start))
    }

    /// Whether a typed number is near enough. Unless the lesson says otherwise, it may be off by 1% or by 0.01.
    pub fn is_close(&self, given: f64, right: f64) -> bool {
        let own = if let Kind::Numbers { tolerance, .. } = self.kind { tolerance } else { None };
        (given - right).abs() <= own.map_or((0.01 * right.abs()).max(0.01), f64::abs) + 1e-12
    }

    pub fn are_close(&self, given: &[f64], right: &[f64]) -> bool {
        given.len() == right.len() && given.iter().zip(right).all(|(&given, &right)| self.is_close(given, right))
    }

    /// The step's scene with fresh numbers, whose answer is not `last`'s.
    pub fn fresh(&self, start: &Scene, last: &Scene, seed: u64) -> Option<Scene> {
        let Kind::Numbers { vary, .. } = &self.kind else { return None };
        let mut random = fastrand::Rng::with_seed(seed);
        let draw = |_| {
            let mut scene = start.clone();
            for Vary { parameter, from, to, step } in vary {
                let steps = ((to - from) / step + 1e-9).floor();
                scene.set(*parameter, tidy(from + step * (random.f64() * (steps + 1.0)).floor()));
            }
            scene
        };
        let old = self.answer(last, start).unwrap_or_default();
        let is_new = |scene: &Scene| self.answer(scene, start).is_some_and(|answer| !self.are_close(&answer, &old));
        (0..100).map(draw).find(|scene| scene.pipeline().is_ok() && is_new(scene))
    }
}

/// The values of rows of expressions, if all are finite.
pub fn values(rows: &[Vec<String>], names: &Names) -> Option<Vec<f64>> {
    rows.iter().flatten().map(|expression| names.evaluate(expression).ok().filter(|value| value.is_finite())).collect()
}
