//! Which tasks a student has solved.

use super::{Home, Lesson};
use crate::format::link::StepName;
use serde::{Deserialize, Serialize};

/// One solved task.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tick {
    /// The lesson's id.
    pub lesson: String,
    /// From 1. It counts only if there is no id.
    pub step: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step_id: Option<String>,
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
        Self { lesson: lesson.id.clone(), step: index + 1, step_id: lesson.steps[index].id.clone(), owner }
    }

    fn is_of_same_lesson(&self, other: &Self) -> bool {
        let is_same_owner = match (&self.owner, &other.owner) {
            (Owner::Unknown, _) | (Owner::BuiltIn, Owner::BuiltIn) => true,
            (Owner::User { path, question }, Owner::User { path: other_path, question: other_question }) => {
                question == other_question || (path.is_some() && path == other_path)
            }
            _ => false,
        };
        self.lesson == other.lesson && is_same_owner
    }
}

/// Some tasks: those that have been solved, or those to revisit.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress(pub Vec<Tick>);

impl Progress {
    pub fn has(&self, lesson: &Lesson, index: usize) -> bool {
        let wanted = Tick::of(lesson, index);
        let step_of =
            |tick: &Tick| lesson.find(&tick.step_id.clone().map_or(StepName::Number(tick.step), StepName::Id));
        self.0.iter().any(|tick| tick.is_of_same_lesson(&wanted) && step_of(tick) == Some(index))
    }

    /// How many of a lesson's tasks are solved, and how many it has.
    pub fn score(&self, lesson: &Lesson) -> (usize, usize) {
        let tasks = || (0..lesson.steps.len()).filter(|&index| lesson.steps[index].task.is_some());
        (tasks().filter(|&index| self.has(lesson, index)).count(), tasks().count())
    }
}

/// How one generated problem went.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Practised {
    pub topic: String,
    pub id: u64,
    /// The parts that were right at the first try, and all its parts.
    pub right: usize,
    pub parts: usize,
}

impl Practised {
    /// Only so many of each topic count, so that a bad start is forgotten.
    pub const MOST_KEPT: usize = 10;

    /// The two numbers, added up over a topic.
    pub fn score(all: &[Self], topic: &str) -> (usize, usize) {
        let own = || all.iter().filter(|result| result.topic == topic).take(Self::MOST_KEPT);
        (own().map(|result| result.right).sum(), own().map(|result| result.parts).sum())
    }
}
