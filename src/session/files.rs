//! Opening scenes, lessons and models. Whatever replaces an edited scene first puts it with the unsaved work.

use super::opening::{self, Opened};
use super::origin::{LessonStep, Origin};
use super::platform::{Arrival, Event, Purpose, Wanted};
use super::state::Session;
use crate::format::link::StepName;
use crate::format::presets;
use crate::lesson::attempt::Attempt;
use crate::lesson::course;
use crate::lesson::draft::Draft;
use crate::scene::Scene;
use crate::scene::presentation::Panel;
use crate::text::Problem;

impl Session {
    /// Replaces the scene. Undo brings the old one back, and so does File > Unsaved work.
    pub fn begin(&mut self, scene: Scene, lesson_step: Option<LessonStep>, path: Option<String>) {
        let is_same_lesson = match (&self.origin.lesson_step, &lesson_step) {
            (Some(old), Some(new)) => old.lesson.is_same(&new.lesson),
            _ => false,
        };
        // Trying a step's sliders is not work worth keeping; changing its objects is.
        let is_work = !is_same_lesson || self.editor.scene.content.objects != self.origin.scene.content.objects;
        if self.is_edited() && is_work && self.embed.is_none() {
            self.saved.keep_unsaved(self.snapshot());
        }
        self.platform.watch(lesson_step.as_ref().and_then(|new| new.lesson.path()));
        self.commit();
        let generation = self.origin.generation + 1;
        self.origin = Origin { scene: scene.clone(), lesson_step, path, is_unsaved: false, generation };
        self.attempt = Attempt::default();
        let screen = &mut self.screen;
        (screen.in_workbench, screen.maximised, screen.pinned) = (false, None, 0);
        // A reader gets the first line of working at once. A lecturer speaks first.
        screen.lines = usize::from(!self.presenting);
        (screen.demos, screen.is_at_end, screen.previewed) = (0, false, None);
        screen.called_up.clear();
        self.editor.glide_to(scene);
    }

    /// An index past the end goes to the last step.
    pub fn go_to(&mut self, LessonStep { lesson, index }: LessonStep) {
        let index = index.min(lesson.steps.len() - 1);
        self.begin(lesson.steps[index].scene.clone(), Some(LessonStep { lesson, index }), None);
    }

    /// `step` counts from 1.
    pub fn open_lesson(&mut self, id: &str, step: usize) -> Result<(), Problem> {
        let lesson = course::named(id)?;
        let index = lesson.index_of(&StepName::Position(step))?;
        self.go_to(LessonStep { lesson, index });
        Ok(())
    }

    /// Starts to load a scene, a lesson, a folder of lessons or a model.
    pub fn open_path(&mut self, path: &str, step: usize) {
        self.platform.load(
            Wanted::Path(path.into()),
            Arrival { step: Some(StepName::Position(step.max(1))), ..Arrival::default() },
        );
    }

    pub fn choose_file(&mut self, adds_model: bool) {
        self.platform.ask(Purpose::Open(Arrival { adds_model, ..Arrival::default() }));
    }

    /// Deals with dropped files and with whatever has finished in the background.
    pub fn attend_to_files(&mut self) {
        for event in self.platform.events() {
            match event {
                Event::Chosen(Purpose::Open(arrival), path) if arrival.is_for_editor => {
                    self.start_draft(Draft::open(&path, &*self.platform.files()), 0)
                }
                Event::Chosen(Purpose::Open(arrival), path) if arrival.is_class => {
                    self.platform.load(Wanted::Class(path), arrival)
                }
                Event::Chosen(Purpose::Open(arrival), path) => self.platform.load(Wanted::Path(path), arrival),
                Event::Chosen(Purpose::Save(_, saving), path) => self.write(saving, &path),
                Event::NoDialog(purpose) => self.dialogs.ask_for_path(purpose),
                Event::Changed(path) => {
                    self.open_path(&path, self.origin.lesson_step.as_ref().map_or(1, |current| current.index + 1))
                }
                Event::Link(address) => self.open_link(&address),
                Event::LeftFullScreen => self.present(false),
                Event::Loaded(path, Ok(opened), arrival) => self.arrive(&path, opened, arrival),
                Event::Loaded(_, Err(problem), _) => self.notices.fail(problem),
            }
        }
    }

    fn arrive(&mut self, path: &str, opened: Opened, arrival: Arrival) {
        if !matches!(opened, Opened::Snapshot(..)) {
            self.notices.list.retain(|notice| !notice.text.starts_with(path));
            if self.platform.has_disk() && !matches!(opened, Opened::Progress(_) | Opened::Class(_)) {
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
                let keeps_camera = self.origin.lesson_step.is_none() || arrival.adds_model;
                let camera = if keeps_camera { self.editor.defined() } else { presets::opening() };
                let mut alone = opening::scene_of_model(path, model, &camera);
                warnings = opening::warnings(&alone);
                if arrival.adds_model && self.screen.takes_own_camera(&self.origin) {
                    // The step's marks and working are about its chosen object, so the model takes that one's place.
                    let scene = &mut self.editor.scene;
                    let place = scene.object_index().map_or(0..0, |index| index..index + 1);
                    scene.content.objects.splice(place, alone.content.objects);
                } else if arrival.adds_model {
                    self.editor.scene.content.objects.append(&mut alone.content.objects);
                    self.editor.scene.selection.choose_object(self.editor.scene.content.objects.len() - 1);
                } else {
                    alone.presentation.tab = Panel::Objects;
                    self.begin(alone, None, None);
                }
            }
            Opened::Lessons(lessons, own_warnings) => {
                warnings = own_warnings;
                let lesson = lessons[0].clone();
                match self.course.lessons.iter_mut().find(|known| known.path() == Some(path)) {
                    Some(known) => *known = lesson.clone(),
                    None => self.course.lessons = lessons,
                }
                let index = match arrival.step {
                    // The file may have lost steps while it was open.
                    Some(StepName::Position(position)) => position - 1,
                    Some(name) => lesson.index_of(&name).unwrap_or_else(|problem| {
                        self.notices.fail(problem);
                        0
                    }),
                    None => 0,
                };
                self.go_to(LessonStep { lesson, index });
                if let Some(scene) = arrival.scene {
                    self.take_up(*scene, None);
                }
            }
            Opened::Progress(report) => self.merge_progress(report),
            Opened::Class(class) => self.save_class(class),
            Opened::Snapshot(scene, snapshot, lesson) => self.restore(*scene, *snapshot, lesson),
        }
        self.notices.warn(&warnings);
    }
}
