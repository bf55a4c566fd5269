//! Which tasks a student has solved.

use super::Lesson;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// For each lesson's id, the steps whose task is solved, counted from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress(BTreeMap<String, BTreeSet<usize>>);

impl Progress {
    pub fn is_solved(&self, lesson: &Lesson, index: usize) -> bool {
        self.0.get(&lesson.id).is_some_and(|steps| steps.contains(&(index + 1)))
    }

    pub fn solve(&mut self, lesson: &Lesson, index: usize) {
        self.0.entry(lesson.id.clone()).or_default().insert(index + 1);
    }

    /// How many of a lesson's tasks are solved, and how many it has.
    pub fn score(&self, lesson: &Lesson) -> (usize, usize) {
        let tasks = || (0..lesson.steps.len()).filter(|&index| lesson.steps[index].task.is_some());
        (tasks().filter(|&index| self.is_solved(lesson, index)).count(), tasks().count())
    }
}
