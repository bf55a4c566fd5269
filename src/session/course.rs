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
