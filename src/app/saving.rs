//! Writing scenes, lessons and exports where the user asks.

use super::App;
use super::platform::Purpose;
use crate::lesson::{self, Lesson};
use crate::scene::file::{paths, write_scene};

/// What is waiting for the user to say where it goes.
pub enum Saving {
    Scene,
    Lesson(Lesson),
    Bytes(Vec<u8>),
}

impl App {
    pub(super) fn save_scene(&mut self) {
        match self.session.origin.path.clone() {
            Some(path) => self.write(Saving::Scene, &path),
            None => self.save_scene_as(),
        }
    }

    pub(super) fn save_scene_as(&mut self) {
        let stem = paths::stem_from_title(&self.session.scene.title, "scene");
        self.save_as(Saving::Scene, format!("{stem}.toml"));
    }

    pub(super) fn save_as(&mut self, saving: Saving, name: String) {
        self.files.saving = Some(saving);
        self.platform.ask(Purpose::Save(name));
    }

    pub(super) fn write(&mut self, saving: Saving, path: &str) {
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
        if matches!(saving, Saving::Scene) && self.session.place().is_none() {
            self.session.note_saved(path);
        }
        if !matches!(saving, Saving::Bytes(_)) && self.platform.has_disk() {
            self.memory.note_recent(path);
        }
        self.tell(format!("Saved {}.", paths::file_name(path)));
    }
}
