//! Which tasks a student has solved.

use super::{Home, Lesson};
use serde::{Deserialize, Serialize};

/// One solved task.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tick {
    /// The lesson's id.
    pub lesson: String,
    /// From 1.
    pub step: usize,
    pub owner: Owner,
}

/// Which of the lessons with one id a tick belongs to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Owner {
    BuiltIn,
    /// A user's lesson is known again by its place or by its question, so it may be moved, or reworded.
    User {
        path: Option<String>,
        question: String,
    },
    /// The tick comes from `memory.json`, which does not say. It counts for them all.
    Unknown,
}

impl Tick {
    pub fn of(lesson: &Lesson, index: usize) -> Self {
        let question = lesson.steps[index].task.as_ref().map_or(String::new(), |task| task.ask.clone());
        // A browser knows only a file's name, which tells no two files apart.
        let path = lesson.path().filter(|path| path.contains(['/', '\\'])).map(String::from);
        let owner = if lesson.home == Home::BuiltIn { Owner::BuiltIn } else { Owner::User { path, question } };
        Self { lesson: lesson.id.clone(), step: index + 1, owner }
    }

    fn counts_as(&self, other: &Self) -> bool {
        let is_same_owner = match (&self.owner, &other.owner) {
            (Owner::Unknown, _) | (Owner::BuiltIn, Owner::BuiltIn) => true,
            (Owner::User { path, question }, Owner::User { path: other_path, question: other_question }) => {
                question == other_question || (path.is_some() && path == other_path)
            }
            _ => false,
        };
        self.step == other.step && self.lesson == other.lesson && is_same_owner
    }
}

/// The tasks that have been solved.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress(pub Vec<Tick>);

impl Progress {
    pub fn is_solved(&self, lesson: &Lesson, index: usize) -> bool {
        let wanted = Tick::of(lesson, index);
        self.0.iter().any(|tick| tick.counts_as(&wanted))
    }

    /// How many of a lesson's tasks are solved, and how many it has.
    pub fn score(&self, lesson: &Lesson) -> (usize, usize) {
        let tasks = || (0..lesson.steps.len()).filter(|&index| lesson.steps[index].task.is_some());
        (tasks().filter(|&index| self.is_solved(lesson, index)).count(), tasks().count())
    }
}
