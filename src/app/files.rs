//! Opening and saving. Whatever replaces an edited scene first puts that scene on the shelf.

use super::App;
use super::memory::{Kept, Memory};
use super::opening::{self, Opened};
use super::platform::{Event, Purpose, Wanted};
use super::session::Place;
use crate::lesson::draft::file_stem;
use crate::lesson::{self, Lesson, course};
use crate::scene::Scene;
use crate::scene::file::link::{Link, Source, standalone};
use crate::scene::file::{Problem, paths, write_scene};
use crate::scene::settings::Tab;
use std::sync::Arc;

/// Seconds of quiet before a change is written to the memory.
const QUIET: f64 = 1.0;

/// What is waiting for the user to say where it goes.
pub enum Saving {
    Scene,
    Lesson(Lesson),
    Bytes(Vec<u8>),
}

#[derive(Default)]
pub struct State {
    /// The lessons of an opened file or folder, each with its path.
    pub course: Vec<(String, Arc<Lesson>)>,
    saving: Option<Saving>,
    /// Where the lesson that is being loaded should start, and with what scene.
    arrival: Option<(usize, Option<Scene>)>,
    /// The model that is being loaded joins the scene, and does not replace its objects.
    adds_model: bool,
    remembered: Option<(Scene, Memory)>,
    changed_at: Option<f64>,
}

impl App {
    fn kept(&self) -> Kept {
        let (session, place) = (&self.session, self.session.place.as_ref());
        let lesson = place
            .and_then(|place| if place.is_built_in() { Some(place.lesson.id.clone()) } else { place.path.clone() });
        let name = match place {
            Some(place) => format!("{}, step {}", place.lesson.title, place.index + 1),
            None if session.scene.title.is_empty() => "Untitled scene".into(),
            None => session.scene.title.clone(),
        };
        let scene = write_scene(&session.defined(), "");
        let step = place.map_or(0, |place| place.index + 1);
        Kept { name, scene, is_edited: session.is_edited(), path: session.path.clone(), lesson, step }
    }

    /// Replaces the scene. Undo brings the old one back, and so does File > Unsaved work.
    pub fn begin(&mut self, scene: Scene, place: Option<Place>, path: Option<String>) {
        let same_lesson =
            self.session.place.as_ref().zip(place.as_ref()).is_some_and(|(old, new)| old.lesson.id == new.lesson.id);
        // Trying a step's sliders is not work worth shelving; changing its objects is.
        if self.session.is_edited() && (!same_lesson || self.session.scene.objects != self.session.origin.objects) {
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

    pub fn open_link(&mut self, address: &str) {
        if let Err(problem) = opening::open_link(address).and_then(|(link, lesson)| self.follow(link, lesson)) {
            self.fail(problem);
        }
    }

    fn follow(&mut self, link: Link, lesson: Option<Arc<Lesson>>) -> Result<(), Problem> {
        if let Some(Source::Hosted(path)) = link.lesson {
            self.files.arrival = Some((link.step.max(1) - 1, link.scene));
            self.platform.load(Wanted::Hosted(path));
        } else if let Some(lesson) = lesson {
            self.go_to(Place { index: lesson.index_of(link.step.max(1))?, lesson, path: None });
            if let Some(scene) = link.scene {
                self.session.scene = scene;
            }
        } else if let Some(scene) = link.scene {
            self.begin(scene, None, None);
        }
        self.embed = link.embed;
        Ok(())
    }

    /// A link to the state on show, or to the start of a lesson.
    pub fn link(&self, lesson: Option<&Lesson>, embed: Option<Vec<String>>) -> Result<String, String> {
        let carried = |lesson: &Lesson| {
            let mut lesson = lesson.clone();
            for step in &mut lesson.steps {
                for scene in
                    [&mut step.scene].into_iter().chain(step.task.as_mut().and_then(|task| task.solution.as_mut()))
                {
                    *scene = standalone(scene)?;
                }
            }
            Ok::<_, String>(Source::Carried(lesson::file::write(&lesson, "")))
        };
        let scene = self.session.defined();
        let link = match (lesson, &self.session.place) {
            (Some(lesson), _) => Link { lesson: Some(carried(lesson)?), embed, ..Link::default() },
            (None, Some(place)) => Link {
                lesson: Some(if place.is_built_in() {
                    Source::BuiltIn(place.lesson.id.clone())
                } else {
                    carried(&place.lesson)?
                }),
                step: place.index + 1,
                scene: (scene != place.step().scene).then_some(scene),
                embed,
            },
            (None, None) => Link { scene: Some(scene), embed, ..Link::default() },
        };
        let site = self.platform.site().unwrap_or_else(|| self.memory.site.clone());
        Ok(format!("{}{}", site.trim().split('#').next().unwrap_or_default(), link.fragment()?))
    }

    pub(super) fn choose_file(&mut self, adds_model: bool) {
        self.files.arrival = None;
        self.files.adds_model = adds_model;
        self.platform.ask(Purpose::Open);
    }

    pub(super) fn save_scene(&mut self, ask: bool) {
        let title = &self.session.scene.title;
        match self.session.path.clone().filter(|_| !ask) {
            Some(path) => self.write(Saving::Scene, &path),
            None => self.save_as(
                Saving::Scene,
                format!("{}.toml", if title.is_empty() { "scene".into() } else { file_stem(title) }),
            ),
        }
    }

    pub(super) fn save_as(&mut self, saving: Saving, name: String) {
        self.files.saving = Some(saving);
        self.platform.ask(Purpose::Save(name));
    }

    fn write(&mut self, saving: Saving, path: &str) {
        let bytes = match &saving {
            Saving::Scene => match &self.session.undefined {
                Some(undefined) => {
                    return self.fail(format!("Not saved, because the camera is undefined: {undefined}"));
                }
                None => write_scene(&self.session.scene, path).into_bytes(),
            },
            Saving::Lesson(lesson) => lesson::file::write(lesson, path).into_bytes(),
            Saving::Bytes(bytes) => bytes.clone(),
        };
        if let Err(cause) = self.platform.write(path, &bytes) {
            return self.fail(format!("{path} cannot be saved: {cause}."));
        }
        if matches!(saving, Saving::Scene) && self.session.place.is_none() {
            self.session.origin = self.session.scene.clone();
            self.session.path = Some(path.into());
        }
        if !matches!(saving, Saving::Bytes(_)) && self.platform.has_disk() {
            self.memory.note_recent(path);
        }
        self.tell(format!("Saved {}.", paths::file_name(path)));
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
                Event::Changed(path) => {
                    self.open_path(&path, self.session.place.as_ref().map_or(1, |place| place.index + 1))
                }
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
                let mut alone = opening::scene_of_model(
                    path,
                    model,
                    Some(&self.session.defined()).filter(|_| self.session.place.is_none() || self.files.adds_model),
                );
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

    fn restore(&mut self, scene: Scene, kept: Kept, lesson: Option<Arc<Lesson>>) {
        match lesson {
            Some(lesson) => {
                let path = kept.lesson.filter(|name| course::named(name).is_err());
                self.go_to(Place { lesson, index: kept.step.max(1) - 1, path });
            }
            None => self.begin(scene.clone(), None, kept.path),
        }
        if kept.is_edited && self.session.place.is_none() {
            // What it was edited from is not kept, but it must still count as unsaved.
            self.session.origin.title.push(' ');
        }
        if kept.is_edited || self.session.place.is_none() {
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
