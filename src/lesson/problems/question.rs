//! A problem in several parts, each with its answer, its working and its usual errors.

use super::numbers;
use crate::format::read_scene;
use crate::lesson::task::{Kind, Task, WorkingLine, Wrong};
use crate::lesson::{file, steps::Step};
use crate::scene::Scene;
use crate::text::NoFiles;
use glam::{DVec2, DVec3, DVec4};

const READABLE: &str = "a generator writes a scene that can be read";

/// One problem. Its texts are lesson text, with no live numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// The id of the lesson that teaches it, and what this kind of problem is called.
    pub topic: &'static str,
    pub kind: &'static str,
    /// These two are all that is needed to solve it.
    pub givens: String,
    pub conventions: String,
    /// The text of a scene file.
    pub scene: String,
    pub(super) picture: &'static str,
    pub parts: Vec<Part>,
}

/// Something to work out: a number, a vector or a matrix.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub ask: String,
    /// In rows of equal length.
    pub answer: Vec<Vec<f64>>,
    pub tolerance: f64,
    /// The answer is no short decimal or fraction, so it takes a calculator.
    pub is_rounded: bool,
    pub working: Vec<WorkingLine>,
    /// What a usual error gives, and what is said about it.
    pub wrong: Vec<(Vec<Vec<f64>>, &'static str)>,
}

/// What can be an answer.
pub trait Cells {
    fn rows(self) -> Vec<Vec<f64>>;
}

impl Cells for Vec<Vec<f64>> {
    fn rows(self) -> Vec<Vec<f64>> {
        self
    }
}

impl<const N: usize> Cells for [f64; N] {
    fn rows(self) -> Vec<Vec<f64>> {
        vec![self.into()]
    }
}

impl Cells for f64 {
    fn rows(self) -> Vec<Vec<f64>> {
        [self].rows()
    }
}

impl Cells for DVec2 {
    fn rows(self) -> Vec<Vec<f64>> {
        self.to_array().rows()
    }
}

impl Cells for DVec3 {
    fn rows(self) -> Vec<Vec<f64>> {
        self.to_array().rows()
    }
}

impl Cells for DVec4 {
    fn rows(self) -> Vec<Vec<f64>> {
        self.to_array().rows()
    }
}

impl Question {
    /// `conventions` are sentences that close the text. The topic and the kind are filled in by whoever draws it.
    pub(super) fn new(givens: String, conventions: &[&str], scene: String, parts: Vec<Part>) -> Option<Self> {
        let is_fit =
            |part: &Part| part.is_rounded || part.answer.iter().flatten().all(|cell| numbers::is_friendly(*cell));
        let (givens, conventions) = (numbers::text(givens.trim_end()), numbers::text(&conventions.join(" ")));
        parts.iter().all(is_fit).then_some(Self { topic: "", kind: "", picture: "", givens, conventions, scene, parts })
    }

    pub fn text(&self) -> String {
        format!("{}\n\n{}", self.givens, self.conventions).trim_end().into()
    }

    /// Its picture, as a step that keeps its numbers to itself until it is solved.
    pub fn to_step(&self) -> Step {
        let step = format!(
            "[[step]]\n{}\nwithhold = ['captions', 'near', 'far']\ntask = {{ ask = '', answer = 0 }}",
            self.picture
        );
        file::read("", (self.scene.clone() + &step).as_bytes(), &NoFiles).expect(READABLE).steps.remove(0)
    }

    pub fn to_scene(&self) -> Scene {
        read_scene("", self.scene.as_bytes(), &NoFiles).expect(READABLE)
    }
}

impl Part {
    pub(super) fn new(ask: impl AsRef<str>, answer: impl Cells) -> Self {
        let (ask, answer) = (numbers::text(ask.as_ref()), without_noise(answer.rows()));
        Self { ask, answer, tolerance: 0.01, is_rounded: false, working: Vec::new(), wrong: Vec::new() }
    }

    pub(super) fn line(mut self, formula: impl AsRef<str>, reason: &str) -> Self {
        let formula = format!("${}$", numbers::formula(formula.as_ref()));
        self.working.push(WorkingLine { formula, reason: reason.into() });
        self
    }

    /// An error that happens to give the right answer is left out.
    pub(super) fn wrong(mut self, answer: impl Cells, why: &'static str) -> Self {
        let answer = without_noise(answer.rows());
        let cells = || answer.iter().flatten().zip(self.answer.iter().flatten());
        let differs = cells().any(|(wrong, right)| (wrong - right).abs() > 2.0 * self.tolerance);
        if differs && cells().all(|(wrong, _)| wrong.is_finite()) {
            self.wrong.push((answer, why));
        }
        self
    }

    pub(super) fn rounded(self, tolerance: f64) -> Self {
        Self { tolerance, is_rounded: true, ..self }
    }

    /// As in “(a)”.
    pub fn letter(index: usize) -> String {
        format!("({})", char::from(b'a' + index as u8))
    }

    /// The answer as lesson text.
    pub fn answer_text(&self) -> String {
        let write = |cell: &f64| if self.is_rounded { numbers::rounded(*cell) } else { numbers::number(*cell) };
        match &self.answer[..] {
            [row] if row.len() == 1 => format!("${}$", write(&row[0])),
            [row] => format!("$({})$", row.iter().map(write).collect::<Vec<_>>().join(", ")),
            rows => format!("${}$", numbers::formula(&numbers::matrix(rows))),
        }
    }

    /// It is judged as a lesson's task is.
    pub fn to_task(&self) -> Task {
        let written = |rows: &[Vec<f64>]| rows.iter().map(|row| row.iter().map(f64::to_string).collect()).collect();
        let kind = Kind::Numbers { answer: written(&self.answer), tolerance: Some(self.tolerance), vary: Vec::new() };
        let wrong = self.wrong.iter().map(|(answer, why)| Wrong { answer: written(answer), why: (*why).into() });
        Task { wrong: wrong.collect(), hint: self.hint(), ..Task::new(String::new(), kind, None) }
    }

    pub fn hint(&self) -> String {
        format!("Hint: {}.", self.working[0].reason)
    }
}

/// So that a file has 0.3 for 0.1 + 0.2, and never −0.
fn without_noise(mut rows: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    for cell in rows.iter_mut().flatten() {
        *cell = (*cell * 1e12).round() / 1e12 + 0.0;
    }
    rows
}
