//! Saving the state on show for the next run, and coming back to it.

use super::origin::LessonStep;
use super::platform::{Arrival, Wanted};
use super::saved::Snapshot;
use super::state::Session;
use crate::format::link::StepName;
use crate::format::write_scene;
use crate::lesson::{self, Home, Lesson};
use crate::scene::Scene;
use std::sync::Arc;

/// Seconds of quiet before a change of the scene is saved. All else is saved at once.
const QUIET: f64 = 1.0;

impl Session {
    pub fn snapshot(&self) -> Snapshot {
        let mut snapshot = Snapshot {
            name: if self.editor.scene.content.title.is_empty() {
                "Untitled scene".into()
            } else {
                self.editor.scene.content.title.clone()
            },
            scene: write_scene(&self.editor.defined(), ""),
            is_edited: self.is_edited(),
            path: self.origin.path.clone(),
            ..Snapshot::default()
        };
        if let Some(LessonStep { lesson, index }) = self.origin.lesson_step.as_ref() {
            snapshot.name = format!("{}, step {}", lesson.title, index + 1);
            snapshot.step = index + 1;
            snapshot.step_id = lesson.steps[*index].id.clone();
            snapshot.attempt = Some(self.attempt.clone());
            snapshot.lesson =
                if lesson.home == Home::BuiltIn { Some(lesson.id.clone()) } else { lesson.path().map(String::from) };
            if lesson.home == Home::Nowhere || (lesson.path().is_some() && !self.platform.has_disk()) {
                snapshot.lesson_text = Some(lesson::file::write(lesson, ""));
            }
        }
        snapshot
    }

    /// Returns to where the last run stopped.
    pub fn resume(&mut self) {
        if let Some(snapshot) = self.saved.left_off() {
            self.load_snapshot(snapshot.clone());
        }
    }

    pub fn load_snapshot(&mut self, snapshot: Snapshot) {
        self.platform.load(Wanted::Snapshot(snapshot.into()), Arrival::default());
    }

    pub fn restore(&mut self, scene: Scene, snapshot: Snapshot, lesson: Option<Arc<Lesson>>) {
        let Some(lesson) = lesson else {
            self.begin(scene, None, snapshot.path);
            self.origin.is_unsaved = snapshot.is_edited;
            return;
        };
        let name = snapshot.step_id.clone().map_or(StepName::Number(snapshot.step), StepName::Id);
        let index = lesson.find(&name).unwrap_or(snapshot.step.clamp(1, lesson.steps.len()) - 1);
        // A built-in step that was known by its number has since been written afresh, with another task.
        let is_rewritten = lesson.home == Home::BuiltIn && snapshot.step_id != lesson.steps[index].id;
        let attempt = snapshot.attempt.filter(|_| !is_rewritten);
        self.go_to(LessonStep { lesson, index });
        // A scene that was not touched gives way to the step's own, which may be newer.
        if snapshot.is_edited || attempt.as_ref().is_some_and(|attempt| attempt.is_solved) {
            self.take_up(scene, attempt);
        }
    }

    /// Called at the end of every frame. Returns the seconds until it has more to do, if it will have.
    pub fn autosave(&mut self) -> Option<f64> {
        let (scene, generation, is_solved) = (&self.editor.scene, self.origin.generation, self.attempt.is_solved);
        let autosave = &mut self.autosave;
        let wait = match &autosave.last_frame {
            Some((_, old_generation, was_solved)) if (*old_generation, *was_solved) != (generation, is_solved) => {
                Some(0.0)
            }
            Some((old, ..)) if old != scene => Some(QUIET),
            _ => None,
        };
        if let Some(wait) = wait {
            autosave.due = Some(self.now + wait);
        }
        if wait.is_some() || autosave.last_frame.is_none() {
            autosave.last_frame = Some((scene.clone(), generation, is_solved));
        }
        if autosave.due.is_some_and(|due| self.now >= due) {
            self.remember();
        }
        self.write_saved_data();
        self.autosave.due.map(|due| due - self.now)
    }

    /// Saves the state on show, and all else, now.
    pub fn remember(&mut self) {
        self.autosave.due = None;
        self.saved.refresh();
        // An embedded figure is not where its reader left off, and neither is a state that is still being loaded.
        if self.embed.is_none() && self.platform.loading().is_none() {
            self.saved.note_on_show(self.snapshot());
        }
        self.write_saved_data();
    }

    /// An embedded figure writes nothing.
    pub fn write_saved_data(&mut self) {
        if self.embed.is_none() {
            for trouble in self.saved.save() {
                self.notices.fail(trouble);
            }
        }
    }

    pub fn has_shown_a_frame(&self) -> bool {
        self.autosave.last_frame.is_some()
    }
}
