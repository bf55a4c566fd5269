//! Where the scene came from.

use crate::lesson::task::Task;
use crate::lesson::{Lesson, Step, course};
use crate::scene::Scene;
use std::sync::Arc;

/// Where a student is in a lesson. The index is that of one of its steps.
#[derive(Clone, Debug, PartialEq)]
pub struct LessonStep {
    pub lesson: Arc<Lesson>,
    pub index: usize,
}

impl LessonStep {
    /// A step of the course, from its lesson's id and its own as `lesson/step`.
    pub fn at(address: &str) -> Option<Self> {
        course::step_at(address).map(|(lesson, index)| Self { lesson, index })
    }

    /// The step's, or else the lesson's.
    pub fn title(&self) -> &str {
        if self.step().title.is_empty() { &self.lesson.title } else { &self.step().title }
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.index]
    }
}

/// What the scene was before the user changed it: a lesson's step, a preset or a file.
#[derive(Clone)]
pub struct Origin {
    /// What Reset returns to.
    pub scene: Scene,
    pub lesson_step: Option<LessonStep>,
    /// The scene's file.
    pub path: Option<String>,
    /// It is unsaved work from an earlier run, so it counts as edited even while nothing changes.
    pub is_unsaved: bool,
    /// Counts the times that the whole scene was replaced.
    pub generation: u64,
}

impl Origin {
    pub fn step(&self) -> Option<&Step> {
        self.lesson_step.as_ref().map(LessonStep::step)
    }

    pub fn task(&self) -> Option<&Task> {
        self.step()?.task.as_ref()
    }

    pub fn solution(&self) -> Option<&Scene> {
        self.step()?.solution()
    }
}
