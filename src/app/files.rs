//! Opening scenes, lessons and models. Whatever replaces an edited scene first puts that scene on the shelf.

use super::App;
use super::memory::Memory;
use super::opening::{self, Opened};
use super::platform::{Event, Purpose, Wanted};
use super::saving::Saving;
use super::session::Place;
use crate::lesson::{Lesson, course};
use crate::scene::file::Problem;
use crate::scene::settings::Tab;
use crate::scene::{Scene, presets};
use std::sync::Arc;

#[derive(Default)]
pub struct State {
    /// The lessons of an opened file or folder, each with its path.
    pub course: Vec<(String, Arc<Lesson>)>,
    pub saving: Option<Saving>,
    /// Where the lesson that is being loaded should start, and with what scene.
    pub arrival: Option<(usize, Option<Scene>)>,
    /// The model that is being loaded joins the scene, and does not replace its objects.
    adds_model: bool,
    /// The scene and the memory as last seen, and when either last changed.
    pub remembered: Option<(Scene, Memory)>,
    pub changed_at: Option<f64>,
}

impl App {
    /// Replaces the scene. Undo brings the old one back, and so does File > Unsaved work.
    pub fn begin(&mut self, scene: Scene, place: Option<Place>, path: Option<String>) {
        let same_lesson =
            self.session.place().zip(place.as_ref()).is_some_and(|(old, new)| old.lesson.id == new.lesson.id);
        // Trying a step's sliders is not work worth shelving; changing its objects is.
        if self.session.is_edited() && (!same_lesson || self.session.scene.objects != self.session.origin.scene.objects)
        {
            self.memory.shelve(self.kept());
        }
        self.shows_all_controls = false;
        self.platform.watch(place.as_ref().and_then(|place| place.path.as_deref()));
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
        self.go_to(Place { lesson, index, path: None });
        Ok(())
    }

    /// Starts to load a scene, a lesson, a folder of lessons or a model.
    pub fn open_path(&mut self, path: &str, step: usize) {
        self.files.arrival = Some((step.max(1) - 1, None));
        self.files.adds_model = false;
        self.platform.load(Wanted::Path(path.into()));
    }

    pub(super) fn choose_file(&mut self, adds_model: bool) {
        self.files.arrival = None;
        self.files.adds_model = adds_model;
        self.platform.ask(Purpose::Open);
    }

    /// Deals with dropped files and with whatever has finished in the background.
    pub(super) fn attend_to_files(&mut self, ctx: &egui::Context) {
        if self.platform.receive_dropped(ctx) {
            self.files.arrival = None;
            self.files.adds_model = false;
        }
        for event in self.platform.events() {
            match event {
                Event::Chosen(Purpose::Open, path) => self.platform.load(Wanted::Path(path)),
                Event::Chosen(Purpose::Save(_), path) => {
                    if let Some(saving) = self.files.saving.take() {
                        self.write(saving, &path);
                    }
                }
                Event::NoDialog(purpose) => self.dialogs.ask_for_path(purpose),
                Event::Changed(path) => self.open_path(&path, self.session.place().map_or(1, |place| place.index + 1)),
                Event::Link(address) => self.open_link(&address),
                Event::Loaded(path, Ok(opened)) => self.arrive(&path, opened),
                Event::Loaded(_, Err(problem)) => {
                    self.shelve_last();
                    self.fail(problem);
                }
            }
        }
    }

    fn arrive(&mut self, path: &str, opened: Opened) {
        let (index, scene) = self.files.arrival.take().unwrap_or_default();
        if !matches!(opened, Opened::Kept(..)) {
            self.notices.retain(|notice| !notice.text.starts_with(path));
            if self.platform.has_disk() {
                self.memory.note_recent(path);
            }
        }
        match opened {
            Opened::Scene(scene) => self.begin(*scene, None, Some(path.into())),
            Opened::Model(model) => {
                // A lesson's camera is set for its step, and may not suit a model.
                let keeps_camera = self.session.place().is_none() || self.files.adds_model;
                let camera = if keeps_camera { self.session.defined() } else { presets::opening() };
                let mut alone = opening::scene_of_model(path, model, &camera);
                if self.files.adds_model {
                    self.session.scene.objects.append(&mut alone.objects);
                    self.session.scene.lab.object = self.session.scene.objects.len();
                } else {
                    alone.show.tab = Tab::Objects;
                    self.begin(alone, None, None);
                }
            }
            Opened::Lessons(lessons) => {
                let (first_path, lesson) = lessons[0].clone();
                match self.files.course.iter_mut().find(|(known, _)| known == path) {
                    Some(entry) => entry.1 = lesson.clone(),
                    None => self.files.course = lessons,
                }
                self.go_to(Place { lesson, index, path: Some(first_path) });
                if let Some(scene) = scene {
                    self.session.scene = scene;
                }
            }
            Opened::Kept(scene, kept, lesson) => self.restore(*scene, kept, lesson),
        }
        for warning in opening::warnings(&self.session.scene).into_iter().take(3) {
            self.tell(warning);
        }
    }
}
