//! Tasks, and how they are judged from the real state of the scene.

use crate::scene::Scene;
use crate::scene::expression::{evaluate, is_true};
use crate::scene::number::tidy;
use crate::scene::values::Values;
use crate::viewing::Trace;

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

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: String,
    pub why: String,
}

/// A knob that gets a fresh value each time a task is repeated.
#[derive(Clone, Debug, PartialEq)]
pub struct Vary {
    pub path: String,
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

    pub fn evaluate(&self, expression: &str) -> Result<f64, String> {
        evaluate(expression, &|name| match name.strip_prefix("start.") {
            Some(name) => self.start.get(name),
            None if name == "camera_unchanged" => Some(f64::from(self.camera_unchanged())),
            None => self.now.get(name),
        })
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

/// How far apart, in normalised coordinates, two pictures may put a corner and still match.
const MATCH: f64 = 0.07;

impl Task {
    /// Whether a goal or a match is reached.
    pub fn is_reached(&self, now: &Scene, start: &Scene) -> bool {
        match (&self.kind, &self.solution) {
            (Kind::Goal(goal), _) => now.pipeline().is_ok() && Names::new(now, start).holds(goal),
            (Kind::Match, Some(solution)) => pictures_match(now, solution),
            _ => false,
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
        (given - answer).abs() <= tolerance.unwrap_or((0.01 * answer.abs()).max(0.01)) + 1e-12
    }

    /// The step's scene with fresh numbers, whose answer is not `last`'s.
    pub fn fresh(&self, start: &Scene, last: &Scene, seed: u64) -> Option<Scene> {
        let Kind::Number { vary, .. } = &self.kind else { return None };
        let mut random = fastrand::Rng::with_seed(seed);
        let draw = |_| {
            let mut scene = start.clone();
            for Vary { path, from, to, step } in vary {
                let steps = ((to - from) / step + 1e-9).floor();
                scene.turn(path, tidy(from + step * (random.f64() * (steps + 1.0)).floor()));
            }
            scene
        };
        let is_new = |scene: &Scene| self.answer(scene, start).is_some_and(|answer| !self.accepts(answer, last, start));
        (0..100).map(draw).find(|scene| scene.pipeline().is_ok() && is_new(scene))
    }
}

/// Compares where the two cameras put the corners of each object.
fn pictures_match(now: &Scene, goal: &Scene) -> bool {
    let corners = |scene: &Scene| {
        let pipeline = scene.pipeline().ok()?;
        let objects = scene.objects.iter().filter(|object| !object.is_floor());
        Some(objects.flat_map(|object| object.corners()).map(|corner| pipeline.trace(corner)).collect::<Vec<_>>())
    };
    let (Some(now), Some(goal)) = (corners(now), corners(goal)) else { return false };
    let close = |(a, b): (&Trace, &Trace)| match (a.ndc, b.ndc) {
        (Some(here), Some(there)) if b.inside => a.clip.w > 0.0 && here.truncate().distance(there.truncate()) < MATCH,
        _ => !b.inside,
    };
    now.len() == goal.len() && now.iter().zip(&goal).all(close)
}
