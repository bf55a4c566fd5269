//! Opening scenes, lessons and models. Whatever replaces an edited scene first puts it with the unsaved work.

use super::App;
use super::opening::{self, Opened};
use super::platform::{Arrival, Event, Purpose, Wanted};
use super::session::Place;
use crate::lesson::{Lesson, course};
use crate::scene::file::Problem;
use crate::scene::settings::Tab;
use crate::scene::{Scene, presets};
use std::sync::Arc;

#[derive(Default)]
pub struct State {
    /// The lessons of an opened file or folder.
    pub course: Vec<Arc<Lesson>>,
}

impl App {
    /// Replaces the scene. Undo brings the old one back, and so does File > Unsaved work.
    pub fn begin(&mut self, scene: Scene, place: Option<Place>, path: Option<String>) {
        let same_lesson =
            self.session.place().zip(place.as_ref()).is_some_and(|(old, new)| old.lesson.is_same(&new.lesson));
        // Trying a step's sliders is not work worth keeping; changing its objects is.
        let is_work = !same_lesson || self.session.scene.objects != self.session.origin.scene.objects;
        if self.session.is_edited() && is_work && self.embed.is_none() {
            self.saved.keep_unsaved(self.snapshot());
        }
        self.shows_all_controls = false;
        self.platform.watch(place.as_ref().and_then(|place| place.lesson.path()));
        self.session.begin(scene, place, path);
    }

    pub fn go_to(&mut self, place: Place) {
        let place = Place { index: place.index.min(place.lesson.steps.len() - 1), ..place };
        self.begin(place.step().scene.clone(), Some(place), None);
    }

    /// `step` counts from 1.
    pub fn open_lesson(&mut self, id: &str, step: usize) -> Result<(), Problem> {
        let lesson = course::named(id)?;
        let index = lesson.index_of(step)?;
        self.go_to(Place { lesson, index });
        Ok(())
    }

    /// Starts to load a scene, a lesson, a folder of lessons or a model.
    pub fn open_path(&mut self, path: &str, step: usize) {
        self.platform.load(Wanted::Path(path.into()), Arrival { index: step.max(1) - 1, ..Arrival::default() });
    }

    pub(super) fn choose_file(&mut self, adds_model: bool) {
        self.platform.ask(Purpose::Open(Arrival { adds_model, ..Arrival::default() }));
    }

    /// Deals with dropped files and with whatever has finished in the background.
    pub(super) fn attend_to_files(&mut self, ctx: &egui::Context) {
        self.platform.receive_dropped(ctx);
        for event in self.platform.events() {
            match event {
                Event::Chosen(Purpose::Open(arrival), path) => self.platform.load(Wanted::Path(path), arrival),
                Event::Chosen(Purpose::Save(_, saving), path) => self.write(saving, &path),
                Event::NoDialog(purpose) => self.dialogs.ask_for_path(purpose),
                Event::Changed(path) => self.open_path(&path, self.session.place().map_or(1, |place| place.index + 1)),
                Event::Link(address) => self.open_link(&address),
                Event::Loaded(path, Ok(opened), arrival) => self.arrive(&path, opened, arrival),
                Event::Loaded(_, Err(problem), _) => self.fail(problem),
            }
        }
    }

    fn arrive(&mut self, path: &str, opened: Opened, arrival: Arrival) {
        if !matches!(opened, Opened::Snapshot(..)) {
            self.notices.retain(|notice| !notice.text.starts_with(path));
            if self.platform.has_disk() {
                self.saved.note_recent(path);
            }
        }
        let mut warnings = Vec::new();
        match opened {
            Opened::Scene(scene) => {
                warnings = opening::warnings(&scene);
                self.begin(*scene, None, Some(path.into()));
            }
            Opened::Model(model) => {
                // A lesson's camera is set for its step, and may not suit a model.
                let keeps_camera = self.session.place().is_none() || arrival.adds_model;
                let camera = if keeps_camera { self.session.defined() } else { presets::opening() };
                let mut alone = opening::scene_of_model(path, model, &camera);
                warnings = opening::warnings(&alone);
                if arrival.adds_model {
                    self.session.scene.objects.append(&mut alone.objects);
                    self.session.scene.lab.object = self.session.scene.objects.len();
                } else {
                    alone.show.tab = Tab::Objects;
                    self.begin(alone, None, None);
                }
            }
            Opened::Lessons(lessons, own_warnings) => {
                warnings = own_warnings;
                let lesson = lessons[0].clone();
                match self.files.course.iter_mut().find(|known| known.path() == Some(path)) {
                    Some(known) => *known = lesson.clone(),
                    None => self.files.course = lessons,
                }
                self.go_to(Place { lesson, index: arrival.index });
                if let Some(scene) = arrival.scene {
                    self.session.take_up(*scene, None);
                }
            }
            Opened::Snapshot(scene, snapshot, lesson) => self.restore(*scene, *snapshot, lesson),
        }
        self.warn(&warnings);
    }
}
