//! Writing scenes, lessons and exports where the user asks.

use super::origin::LessonStep;
use super::platform::{Purpose, Saving};
use super::state::Session;
use crate::export::handout;
use crate::format::write_scene;
use crate::scene::Scene;
use crate::scene::object::Geometry;
use crate::text::paths;

impl Session {
    pub fn save_scene(&mut self) {
        let Some(path) = self.origin.path.clone() else { return self.save_scene_as() };
        if let Some(saving) = self.scene_to_save() {
            self.write(saving, &path);
        }
    }

    pub fn save_scene_as(&mut self) {
        if let Some(saving) = self.scene_to_save() {
            let stem = paths::stem_from_title(&self.editor.scene.content.title, "scene");
            self.save_as(saving, format!("{stem}.toml"));
        }
    }

    fn scene_to_save(&mut self) -> Option<Saving> {
        if let Err(undefined) = self.editor.scene.pipeline() {
            self.notices.fail(format!("Not saved, because the camera is undefined: {undefined}"));
            return None;
        }
        Some(Saving::Scene { scene: self.editor.scene.clone().into(), generation: self.origin.generation })
    }

    pub fn export_handout(&mut self, is_chapter: bool, with_answers: bool) {
        let Some(LessonStep { lesson, .. }) = &self.origin.lesson_step else { return };
        let (lessons, stem) = if is_chapter {
            (self.course.chapter_of(lesson), paths::stem_from_title(&lesson.chapter, "chapter"))
        } else {
            (vec![lesson.clone()], lesson.id.clone())
        };
        let name = format!("{stem}{}.html", if with_answers { "-answers" } else { "" });
        match handout::to_html(&lessons, &self.saved.preferences.conventions, with_answers) {
            Ok(html) => self.save_as(Saving::Bytes(html.into()), name),
            Err(cause) => self.notices.fail(cause),
        }
    }

    pub fn save_as(&mut self, saving: Saving, name: String) {
        self.platform.ask(Purpose::Save(name, saving));
    }

    pub fn write(&mut self, saving: Saving, path: &str) {
        let written = match &saving {
            Saving::Scene { scene, .. } => self.platform.write(path, write_scene(scene, path).as_bytes()),
            Saving::Lesson(draft) => self.platform.write(path, draft.moved_to(path).source.as_bytes()),
            Saving::Bytes(bytes) => self.platform.write(path, bytes),
        };
        if let Err(cause) = written {
            return self.notices.fail(format!("{path} cannot be saved: {cause}."));
        }
        self.notices.tell(format!("Saved {}.", paths::file_name(path)));
        match saving {
            Saving::Scene { scene, generation } => {
                self.note_shared_models(&scene);
                if generation == self.origin.generation && self.origin.lesson_step.is_none() {
                    self.origin.scene = *scene;
                    self.origin.path = Some(path.into());
                    self.origin.is_unsaved = false;
                }
            }
            Saving::Lesson(draft) => {
                // From now on its font and its models are looked for beside that file.
                if self.saved.draft == draft {
                    self.saved.draft = draft.moved_to(path);
                }
                for step in &draft.finish(&*self.platform.files()).map(|lesson| lesson.steps).unwrap_or_default() {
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
        for object in &scene.content.objects {
            if let Geometry::Model { path, .. } = &object.geometry
                && paths::share(path).is_some()
            {
                self.saved.note_chosen(path);
            }
        }
    }
}
