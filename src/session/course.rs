//! Which step comes after which.

use super::origin::LessonStep;
use crate::lesson::{Home, Lesson, course};
use std::sync::Arc;

/// The lessons of the file or folder that the user opened last, in order.
#[derive(Default)]
pub struct Course {
    pub lessons: Vec<Arc<Lesson>>,
}

impl Course {
    /// A lesson, among the others of its chapter.
    pub fn chapter_of(&self, lesson: &Arc<Lesson>) -> Vec<Arc<Lesson>> {
        let mut all =
            if lesson.home == Home::BuiltIn { course::all().unwrap_or_default() } else { self.lessons.clone() };
        all.retain(|other| other.chapter == lesson.chapter);
        if all.iter().any(|other| other.is_same(lesson)) { all } else { vec![lesson.clone()] }
    }

    /// The step after or before one, perhaps in another lesson. Built-in lessons lead to built-in ones.
    pub fn beside(&self, current: &LessonStep, forward: bool) -> Option<LessonStep> {
        let beside = |index: usize| if forward { Some(index + 1) } else { index.checked_sub(1) };
        if let Some(index) = beside(current.index)
            && index < current.lesson.steps.len()
        {
            return Some(LessonStep { index, ..current.clone() });
        }
        let lesson = if current.lesson.home == Home::BuiltIn {
            let index = course::FILES.iter().position(|(id, _)| *id == current.lesson.id)?;
            course::named(course::FILES.get(beside(index)?)?.0).ok()?
        } else {
            let index = self.lessons.iter().position(|lesson| lesson.is_same(&current.lesson))?;
            self.lessons.get(beside(index)?)?.clone()
        };
        Some(LessonStep { index: if forward { 0 } else { lesson.steps.len() - 1 }, lesson })
    }
}
