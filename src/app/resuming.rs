//! Keeping the state on show for the next run, and coming back to it.

use super::App;
use super::memory::{Kept, Memory};
use super::platform::Wanted;
use super::session::Place;
use crate::lesson::{Lesson, course};
use crate::scene::Scene;
use crate::scene::file::write_scene;
use std::sync::Arc;

/// Seconds of quiet before a change is written to the memory.
const QUIET: f64 = 1.0;

impl App {
    pub(super) fn kept(&self) -> Kept {
        let (session, place) = (&self.session, self.session.place());
        let lesson = place
            .and_then(|place| if place.is_built_in() { Some(place.lesson.id.clone()) } else { place.path.clone() });
        let name = match place {
            Some(place) => format!("{}, step {}", place.lesson.title, place.index + 1),
            None if session.scene.title.is_empty() => "Untitled scene".into(),
            None => session.scene.title.clone(),
        };
        let scene = write_scene(&session.defined(), "");
        let step = place.map_or(0, |place| place.index + 1);
        Kept { name, scene, is_edited: session.is_edited(), path: session.origin.path.clone(), lesson, step }
    }

    /// Returns to where the last run stopped.
    pub fn resume(&mut self) {
        if let Some(last) = self.memory.last.clone() {
            self.platform.load(Wanted::Kept(last));
        }
    }

    /// The state of the last run is about to be replaced without having been shown.
    pub fn shelve_last(&mut self) {
        if let Some(last) = self.memory.last.take().filter(|last| last.is_edited) {
            self.memory.shelve(last);
        }
    }

    pub(super) fn restore(&mut self, scene: Scene, kept: Kept, lesson: Option<Arc<Lesson>>) {
        match lesson {
            Some(lesson) => {
                let path = kept.lesson.filter(|name| course::named(name).is_err());
                self.go_to(Place { lesson, index: kept.step.max(1) - 1, path });
            }
            None => self.begin(scene.clone(), None, kept.path),
        }
        self.session.origin.is_unsaved = kept.is_edited && self.session.place().is_none();
        if kept.is_edited || self.session.place().is_none() {
            self.session.scene = scene;
        }
    }

    /// Saves the memory once things have been still for a moment.
    pub(super) fn remember_soon(&mut self, ctx: &egui::Context) {
        let now = ctx.input(|input| input.time);
        let is_known = |(scene, memory): &(Scene, Memory)| *scene == self.session.scene && *memory == self.memory;
        if !self.files.remembered.as_ref().is_some_and(is_known) {
            self.files.changed_at = self.files.remembered.is_some().then_some(now);
            self.files.remembered = Some((self.session.scene.clone(), self.memory.clone()));
        }
        match self.files.changed_at {
            Some(then) if now - then >= QUIET => self.remember(),
            Some(then) => ctx.request_repaint_after_secs((then + QUIET - now) as f32 + 0.05),
            None => {}
        }
    }

    pub fn remember(&mut self) {
        // An embedded figure is not where its reader left off, and neither is a state that is still being loaded.
        if self.embed.is_none() && self.platform.loading().is_none() {
            self.memory.last = Some(self.kept());
        }
        self.files.changed_at = None;
        self.files.remembered = Some((self.session.scene.clone(), self.memory.clone()));
        if let Err(cause) = serde_json::to_string_pretty(&self.memory)
            .map_err(|error| error.to_string())
            .and_then(|text| self.platform.remember(&text))
        {
            self.fail(format!("Progress cannot be saved: {cause}."));
        }
    }
}
