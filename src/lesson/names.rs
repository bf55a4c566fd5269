//! What the names in a step's expressions stand for.

use crate::explain::values::Values;
use crate::scene::Scene;
use crate::scene::parameters::Axis;
use crate::scene::symbols::Symbols;
use crate::text::expression::{evaluate, evaluate_on_vectors, evaluate_vector, has_chain, is_true};
use crate::text::named::Named;
use glam::DVec3;

/// The names that a step's expressions see: those of the scene now, and with `start.` those it began with.
pub struct Names {
    now: Values,
    start: Values,
    pub is_solved: bool,
    pub is_on_paper: bool,
    /// How many lines of working are on show.
    pub lines: usize,
}

impl Names {
    /// With all the working on show, and the task not yet solved.
    pub fn new(now: &Scene, start: &Scene) -> Self {
        Self { now: Values::of(now), start: Values::of(start), is_solved: false, is_on_paper: false, lines: usize::MAX }
    }

    pub fn symbols(&self) -> &Symbols {
        self.now.symbols()
    }

    pub fn solved(self, is_solved: bool) -> Self {
        Self { is_solved, ..self }
    }

    pub fn on_paper(self) -> Self {
        Self { is_on_paper: true, ..self }
    }

    pub fn with_lines(self, lines: usize) -> Self {
        Self { lines, ..self }
    }

    fn get(&self, name: &str) -> Option<f64> {
        match (name, name.strip_prefix("start.")) {
            (_, Some(name)) => self.start.get(name),
            ("camera_unchanged", _) => Some(f64::from(self.camera_unchanged())),
            ("solved", _) => Some(f64::from(self.is_solved)),
            ("lines", _) => Some(self.lines as f64),
            _ => self.now.get(name),
        }
    }

    /// Names stand for vectors only where the expression makes no sense with numbers.
    pub fn evaluate(&self, expression: &str) -> Result<f64, String> {
        let numbers = |name: &str| self.get(name).or_else(|| self.coordinate(name));
        evaluate(expression, &numbers).or_else(|cause| {
            evaluate_on_vectors(expression, &numbers, &|name| self.named_vector(name)).map_err(|_| cause)
        })
    }

    /// Here `n` is the camera's axis, and not the distance to the near plane.
    pub fn vector(&self, expression: &str) -> Result<DVec3, String> {
        let numbers = |name: &str| self.coordinate(name).or_else(|| self.get(name));
        evaluate_vector(expression, &numbers, &|name| self.named_vector(name))
    }

    fn named_vector(&self, name: &str) -> Option<DVec3> {
        name.strip_prefix("start.").map_or_else(|| self.now.vector(name), |name| self.start.vector(name))
    }

    /// Such as `eye.x`, whatever form the camera has.
    fn coordinate(&self, name: &str) -> Option<f64> {
        let (vector, axis) = name.rsplit_once('.')?;
        let axis = Axis::members().find(|known| known.id() == axis)?;
        Some(self.named_vector(vector)?[axis.index()])
    }

    pub fn has_chain(&self, expression: &str) -> bool {
        has_chain(expression, &|name| self.get(name))
    }

    fn camera_unchanged(&self) -> bool {
        let mut cells = (1..=3).flat_map(|row| (1..=4).map(move |column| format!("view.r{row}c{column}")));
        cells.all(|cell| self.now.get(&cell).zip(self.start.get(&cell)).is_some_and(|(a, b)| (a - b).abs() < 1e-6))
    }

    pub fn holds(&self, expression: &str) -> bool {
        self.evaluate(expression).is_ok_and(is_true)
    }
}
