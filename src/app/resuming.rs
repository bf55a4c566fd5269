//! Saving the state on show for the next run, and coming back to it.

use super::App;
use super::platform::{Arrival, Wanted};
use super::saved::Snapshot;
use super::session::Place;
use crate::lesson::{self, Home, Lesson};
use crate::scene::Scene;
use crate::scene::file::write_scene;
use std::sync::Arc;

/// Seconds of quiet before a change of the scene is saved. All else is saved at once.
const QUIET: f64 = 1.0;

#[derive(Default)]
pub struct Autosave {
    /// The scene, its origin's generation and whether its task was solved, on the last frame.
    last_seen: Option<(Scene, u64, bool)>,
    /// When those are to be saved.
    due: Option<f64>,
}

impl App {
    pub(super) fn snapshot(&self) -> Snapshot {
        let session = &self.session;
        let mut snapshot = Snapshot {
            name: if session.scene.title.is_empty() { "Untitled scene".into() } else { session.scene.title.clone() },
            scene: write_scene(&session.defined(), ""),
            is_edited: session.is_edited(),
            path: session.origin.path.clone(),
            ..Snapshot::default()
        };
        if let Some(Place { lesson, index }) = session.place() {
            snapshot.name = format!("{}, step {}", lesson.title, index + 1);
            snapshot.step = index + 1;
            snapshot.attempt = Some(session.attempt.clone());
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
            self.platform.load(Wanted::Snapshot(snapshot.clone().into()), Arrival::default());
        }
    }

    pub(super) fn restore(&mut self, scene: Scene, snapshot: Snapshot, lesson: Option<Arc<Lesson>>) {
        let Some(lesson) = lesson else {
            self.begin(scene, None, snapshot.path);
            self.session.origin.is_unsaved = snapshot.is_edited;
            return;
        };
        let index = snapshot.step.clamp(1, lesson.steps.len()) - 1;
        self.go_to(Place { lesson, index });
        // A scene that was not touched gives way to the step's own, which may be newer.
        if snapshot.is_edited || snapshot.attempt.as_ref().is_some_and(|attempt| attempt.is_solved) {
            self.session.take_up(scene, snapshot.attempt);
        }
    }

    /// Called at the end of every frame.
    pub(super) fn autosave(&mut self, ctx: &egui::Context) {
        let (now, is_pressed) = ctx.input(|input| (input.time, input.pointer.any_pressed()));
        // A menu opens on the release, and then lists what other windows have done.
        if is_pressed {
            self.saved.refresh();
        }
        let (session, autosave) = (&self.session, &mut self.autosave);
        let last_seen = autosave.last_seen.as_ref();
        let is_same_step = last_seen.is_some_and(|(_, generation, is_solved)| {
            (*generation, *is_solved) == (session.origin.generation, session.attempt.is_solved)
        });
        if !is_same_step || last_seen.is_some_and(|(scene, ..)| *scene != session.scene) {
            let wait = if is_same_step { QUIET } else { 0.0 };
            autosave.due = last_seen.map(|_| now + wait);
            autosave.last_seen = Some((session.scene.clone(), session.origin.generation, session.attempt.is_solved));
        }
        match autosave.due {
            Some(due) if now >= due => self.remember(),
            Some(due) => ctx.request_repaint_after_secs((due - now) as f32 + 0.05),
            None => {}
        }
        self.write_saved_data();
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
    pub(super) fn write_saved_data(&mut self) {
        if self.embed.is_none() {
            for trouble in self.saved.save() {
                self.fail(trouble);
            }
        }
    }

    pub(super) fn has_shown_a_frame(&self) -> bool {
        self.autosave.last_seen.is_some()
    }
}
