//! Writing scenes, lessons and exports where the user asks.

use super::App;
use super::platform::{Purpose, Saving};
use crate::lesson;
use crate::scene::Scene;
use crate::scene::file::{paths, write_scene};
use crate::scene::object::Geometry;

impl App {
    pub(super) fn save_scene(&mut self) {
        let Some(path) = self.session.origin.path.clone() else { return self.save_scene_as() };
        if let Some(saving) = self.scene_to_save() {
            self.write(saving, &path);
        }
    }

    pub(super) fn save_scene_as(&mut self) {
        if let Some(saving) = self.scene_to_save() {
            let stem = paths::stem_from_title(&self.session.scene.title, "scene");
            self.save_as(saving, format!("{stem}.toml"));
        }
    }

    fn scene_to_save(&mut self) -> Option<Saving> {
        if let Err(undefined) = self.session.scene.pipeline() {
            self.fail(format!("Not saved, because the camera is undefined: {undefined}"));
            return None;
        }
        Some(Saving::Scene { scene: self.session.scene.clone().into(), generation: self.session.origin.generation })
    }

    pub(super) fn save_as(&mut self, saving: Saving, name: String) {
        self.platform.ask(Purpose::Save(name, saving));
    }

    pub(super) fn write(&mut self, saving: Saving, path: &str) {
        let written = match &saving {
            Saving::Scene { scene, .. } => self.platform.write(path, write_scene(scene, path).as_bytes()),
            Saving::Lesson(lesson) => self.platform.write(path, lesson::file::write(lesson, path).as_bytes()),
            Saving::Bytes(bytes) => self.platform.write(path, bytes),
        };
        if let Err(cause) = written {
            return self.fail(format!("{path} cannot be saved: {cause}."));
        }
        self.tell(format!("Saved {}.", paths::file_name(path)));
        match saving {
            Saving::Scene { scene, generation } => {
                self.note_shared_models(&scene);
                if generation == self.session.origin.generation && self.session.place().is_none() {
                    self.session.note_saved(*scene, path);
                }
            }
            Saving::Lesson(lesson) => {
                for step in &lesson.steps {
                    self.note_shared_models(&step.scene);
                    self.note_shared_models(step.solution().unwrap_or(&step.scene));
                }
            }
            Saving::Bytes(_) => return,
        }
        if self.platform.has_disk() {
            self.saved.note_recent(path);
        }
    }

    /// A file that names a network share is refused, but the user's own must open again.
    fn note_shared_models(&mut self, scene: &Scene) {
        for object in &scene.objects {
            if let Geometry::Model { path, .. } = &object.geometry
                && paths::share(path).is_some()
            {
                self.saved.note_chosen(path);
            }
        }
    }
}
