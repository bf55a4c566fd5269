//! Works out what kind of thing a file is, and reads it.

use super::memory::Kept;
use crate::lesson::{self, Lesson};
use crate::scene::Scene;
use crate::scene::file::link::{Link, Source};
use crate::scene::file::paths::stem;
use crate::scene::file::{Files, NoFiles, Problem, document, read_scene, scene_from, text};
use crate::scene::model::{self, Model};
use crate::scene::object::{Geometry, Object};
use std::sync::Arc;

pub enum Opened {
    Scene(Box<Scene>),
    /// One lesson or a folder of them, each with its path.
    Lessons(Vec<(String, Arc<Lesson>)>),
    Model(Arc<Model>),
    /// A kept state, with its lesson if that is in a file.
    Kept(Box<Scene>, Kept, Option<Arc<Lesson>>),
}

pub fn open(path: &str, files: &dyn Files) -> Result<Opened, Problem> {
    if model::is_model(path) {
        return model::load(path, files).map(|model| Opened::Model(model.into()));
    }
    let root = document::parse(path, &read(path, files)?)?;
    if lesson::file::is_lesson(&root) {
        return Ok(Opened::Lessons(vec![(path.into(), lesson::file::lesson_from(&root, path, files)?.into())]));
    }
    scene_from(&root, path, files).map(|scene| Opened::Scene(scene.into()))
}

pub fn read(path: &str, files: &dyn Files) -> Result<Vec<u8>, Problem> {
    files.read(path, text::LONGEST).map_err(|cause| Problem::new(path, format!("Cannot be read: {cause}.")))
}

/// The lessons among the files of a folder, as a course.
pub fn open_course(folder: &str, paths: &[String], files: &dyn Files) -> Result<Opened, Problem> {
    let mut lessons = Vec::new();
    for path in paths {
        let root = document::parse(path, &read(path, files)?)?;
        if lesson::file::is_lesson(&root) {
            lessons.push((path.clone(), lesson::file::lesson_from(&root, path, files)?.into()));
        }
    }
    if lessons.is_empty() {
        Err(Problem::new(folder, "The folder holds no lesson files."))
    } else {
        Ok(Opened::Lessons(lessons))
    }
}

pub fn open_kept(kept: Kept, files: &dyn Files) -> Result<Opened, Problem> {
    let scene =
        read_scene("", kept.scene.as_bytes(), files).map_err(|problem| Problem::new(&kept.name, problem.cause))?;
    let from_file = |path: &str| lesson::file::read(path, &read(path, files).ok()?, files).ok().map(Arc::new);
    let lesson = kept.lesson.as_deref().and_then(|name| lesson::course::named(name).ok().or_else(|| from_file(name)));
    Ok(Opened::Kept(scene.into(), kept, lesson))
}

/// The model alone, fitted into the view volume of `camera`'s camera.
pub fn scene_of_model(path: &str, model: Arc<Model>, camera: &Scene) -> Scene {
    let Scene { camera, projection, depth, .. } = *camera;
    let mut scene = Scene { title: stem(path).into(), camera, projection, depth, ..Scene::default() };
    let mut object = Object::new(Geometry::Model { path: path.into(), model });
    object.fit(&scene);
    scene.objects = vec![object];
    scene
}

impl Opened {
    /// Builds what picking and dragging need, while still off the interface's thread.
    pub fn prepared(self) -> Self {
        match &self {
            Self::Model(model) => model.mesh.prepare(),
            Self::Scene(scene) | Self::Kept(scene, ..) => {
                for object in scene.objects.iter() {
                    object.mesh().prepare();
                }
            }
            Self::Lessons(_) => {}
        }
        self
    }
}

/// The warnings of the models in a scene.
pub fn warnings(scene: &Scene) -> Vec<String> {
    let of_object = |object: &Object| match &object.geometry {
        Geometry::Model { model, .. } => {
            model.warnings.iter().map(|warning| format!("{}: {warning}", object.label())).collect()
        }
        _ => Vec::new(),
    };
    scene.objects.iter().flat_map(of_object).collect()
}

/// What a link says, and its lesson unless that must be fetched.
pub fn open_link(address: &str) -> Result<(Link, Option<Arc<Lesson>>), Problem> {
    let link = Link::parse(address)?;
    let lesson = match &link.lesson {
        Some(Source::BuiltIn(id)) => Some(lesson::course::named(id)?),
        Some(Source::Carried(text)) => Some(lesson::file::read("The link's lesson", text.as_bytes(), &NoFiles)?.into()),
        Some(Source::Hosted(_)) | None => None,
    };
    Ok((link, lesson))
}
