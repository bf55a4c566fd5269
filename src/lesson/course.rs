//! Reads the built-in lessons.

use super::{Home, Lesson, file};
use crate::format::link::StepName;
use crate::text::named::{plain, suggestion};
use crate::text::{NoFiles, Problem};
use std::sync::{Arc, OnceLock};

pub use super::built_in::FILES;

/// A built-in lesson. Each is read when it is first wanted, so that the window opens sooner.
pub fn named(id: &str) -> Result<Arc<Lesson>, Problem> {
    static READ: [OnceLock<Result<Arc<Lesson>, Problem>>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
    let (id, ids) = (plain(id), FILES.iter().map(|(id, _)| *id).collect::<Vec<_>>());
    let unknown = || Problem::new("Lessons", format!("No lesson is called “{id}”. {}", suggestion(&id, &ids)));
    let index = ids.iter().position(|known| *known == id).ok_or_else(unknown)?;
    READ[index]
        .get_or_init(|| file::read_text(&format!("{id}.toml"), FILES[index].1, Home::BuiltIn, &NoFiles).map(Arc::new))
        .clone()
}

pub fn all() -> Result<Vec<Arc<Lesson>>, Problem> {
    FILES.iter().map(|(id, _)| named(id)).collect()
}

/// A built-in lesson and the index of one of its steps, from their ids as `lesson/step`.
pub fn step_at(address: &str) -> Option<(Arc<Lesson>, usize)> {
    let (lesson, step) = address.split_once('/')?;
    let lesson = named(lesson).ok()?;
    let index = lesson.find(&StepName::Id(step.into()))?;
    Some((lesson, index))
}
