//! Works out what kind of thing a file is, and reads it.

use super::saved::Snapshot;
use crate::figure::face::Face;
use crate::format::link::{Link, Source};
use crate::format::{read_scene, scene_from};
use crate::lesson::report::{Class, Report};
use crate::lesson::{self, Home, Lesson};
use crate::mesh::import::{self, Model};
use crate::render::fonts::has_glyph;
use crate::scene::object::{Geometry, Object};
use crate::scene::{Content, Scene};
use crate::text::paths::{beside, extension, stem};
use crate::text::{Files, NoFiles, OwnText, Problem, document, encoding};
use std::sync::Arc;

/// The files that can be opened. Of several that come together, the earliest kind is the main one.
pub const EXTENSIONS: [&str; 7] = ["toml", "obj", "stl", "ply", "gltf", "glb", "json"];

/// What a file turned out to be.
pub enum Opened {
    Scene(Box<Scene>),
    /// One lesson or a folder of them, and their warnings.
    Lessons(Vec<Arc<Lesson>>, Vec<String>),
    Model(Arc<Model>),
    Progress(Report),
    /// Several progress files.
    Class(Class),
    /// A saved state, with its lesson if that can still be read.
    Snapshot(Box<Scene>, Box<Snapshot>, Option<Arc<Lesson>>),
}

pub fn open(path: &str, files: &dyn Files) -> Result<Opened, Problem> {
    if import::is_model(path) {
        return import::load(path, files).map(|model| Opened::Model(model.into()));
    }
    if is_progress(path) {
        return Report::read(path, files).map(Opened::Progress);
    }
    let root = document::parse(path, &read(path, files)?)?;
    if lesson::file::is_lesson(&root) {
        return Ok(Opened::lessons(vec![lesson::file::lesson_from(&root, path, files)?.into()]));
    }
    scene_from(&root, path, files).map(|scene| Opened::Scene(scene.into()))
}

/// The path of a lesson's font, for whoever must fetch that before the lesson is opened.
pub fn font_named_in(path: &str, lesson: &[u8]) -> Option<String> {
    beside(path, document::parse(path, lesson).ok()?.get("font")?.text().ok()?).ok()
}

fn is_progress(path: &str) -> bool {
    extension(path) == "json"
}

pub fn read(path: &str, files: &dyn Files) -> Result<Vec<u8>, Problem> {
    files.read(path, encoding::LONGEST).map_err(|cause| Problem::new(path, format!("Cannot be read: {cause}.")))
}

/// The lessons among the files of a folder, as a course.
pub fn open_course(folder: &str, paths: &[String], files: &dyn Files) -> Result<Opened, Problem> {
    let mut lessons = Vec::new();
    for path in paths {
        let root = document::parse(path, &read(path, files)?)?;
        if lesson::file::is_lesson(&root) {
            lessons.push(lesson::file::lesson_from(&root, path, files)?.into());
        }
    }
    if lessons.is_empty() {
        Err(Problem::new(folder, "The folder holds no lesson files."))
    } else {
        Ok(Opened::lessons(lessons))
    }
}

pub fn open_snapshot(snapshot: Snapshot, files: &dyn Files) -> Result<Opened, Problem> {
    let scene = read_scene("", snapshot.scene.as_bytes(), &OwnText(files))
        .map_err(|problem| Problem::new(&snapshot.name, problem.cause))?;
    let lesson = match (&snapshot.lesson_text, &snapshot.lesson) {
        (Some(text), path) => {
            let home = path.clone().map_or(Home::Nowhere, Home::File);
            lesson::file::read_text("", text, home, &OwnText(files)).map(Arc::new).ok()
        }
        (None, Some(name)) => {
            let from_file = |_| lesson::file::read(name, &read(name, files)?, files).map(Arc::new);
            lesson::course::named(name).or_else(from_file).ok()
        }
        (None, None) => None,
    };
    Ok(Opened::Snapshot(scene.into(), snapshot.into(), lesson))
}

/// The model alone, fitted into the view volume of `camera`'s camera.
pub fn scene_of_model(path: &str, model: Arc<Model>, camera: &Scene) -> Scene {
    let Content { camera, projection, depth, .. } = camera.content;
    let mut scene = Scene::from(Content { title: stem(path).into(), camera, projection, depth, ..Content::default() });
    let mut object = Object::new(Geometry::Model { path: path.into(), model });
    object.fit(&scene);
    scene.content.objects = vec![object];
    scene
}

impl Opened {
    pub fn lessons(lessons: Vec<Arc<Lesson>>) -> Self {
        let mut found = Vec::new();
        for lesson in &lessons {
            // Measuring finds the system's fonts for the words that only menus and headings have.
            for title in
                lesson.steps.iter().map(|step| &step.title).chain([&lesson.title, &lesson.chapter, &lesson.summary])
            {
                Face::Regular.width(title, 1.0);
            }
            let mut own = lesson::warnings::of(lesson, &has_glyph);
            for warning in lesson.steps.iter().flat_map(|step| warnings(&step.scene)) {
                if !own.contains(&warning) {
                    own.push(warning);
                }
            }
            let name = if lessons.len() > 1 { format!("{}: ", lesson.id) } else { String::new() };
            found.extend(own.into_iter().map(|warning| format!("{name}{warning}")));
        }
        Self::Lessons(lessons, found)
    }

    /// Builds what picking and dragging need, while still off the interface's thread.
    pub fn prepared(self) -> Self {
        match &self {
            Self::Model(model) => model.mesh.prepare(),
            Self::Scene(scene) | Self::Snapshot(scene, ..) => {
                for object in scene.content.objects.iter() {
                    object.mesh().prepare();
                }
            }
            Self::Lessons(..) | Self::Progress(_) | Self::Class(_) => {}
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
    scene.content.objects.iter().flat_map(of_object).collect()
}

/// What a link says, and its lesson unless that must be fetched.
pub fn open_link(address: &str) -> Result<(Link, Option<Arc<Lesson>>), Problem> {
    let link = Link::parse(address)?;
    let lesson = match &link.lesson {
        Some(Source::BuiltIn(id)) => Some(lesson::course::named(id)?),
        Some(Source::Carried(text)) => {
            Some(lesson::file::read_text("The link's lesson", text, Home::Nowhere, &NoFiles)?.into())
        }
        Some(Source::Hosted(_)) | None => None,
    };
    Ok((link, lesson))
}
