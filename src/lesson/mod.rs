//! Lessons: steps that each hold a whole scene, a short text and perhaps a task.

pub mod course;
pub mod draft;
pub mod file;
pub mod math;
pub mod progress;
pub mod task;
pub mod text;

use crate::scene::Scene;
use crate::scene::file::Problem;
use task::Task;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    /// The file's name without its extension, unless the file gives another.
    pub id: String,
    pub title: String,
    pub chapter: String,
    /// What a student can do afterwards.
    pub summary: String,
    /// Never empty.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    /// Markdown, with formulas and live numbers; see [`text`].
    pub text: String,
    /// The knobs on offer. `None` offers the camera's usual ones.
    pub controls: Option<Vec<String>>,
    /// Complete, so the step looks the same however it was reached.
    pub scene: Scene,
    pub task: Option<Task>,
}

impl Step {
    pub fn solution(&self) -> Option<&Scene> {
        self.task.as_ref()?.solution.as_ref()
    }
}

impl Lesson {
    /// The index of a step that is counted from 1.
    pub fn index_of(&self, step: usize) -> Result<usize, Problem> {
        let missing = || {
            Problem::new(&self.id, format!("There is no step {step}: this lesson has steps 1 to {}.", self.steps.len()))
        };
        step.checked_sub(1).filter(|index| *index < self.steps.len()).ok_or_else(missing)
    }
}
