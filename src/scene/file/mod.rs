//! Scene files and links. Nothing here touches a disk: the caller hands in [`Files`].

pub mod document;
pub mod link;
pub mod paths;
mod read;
pub mod text;
mod write;

pub use read::{SCENE_KEYS, apply, check_format, color};
pub use write::{Writer, hex, quoted, write_scene};

use super::Scene;
use std::fmt;

/// The version of scene files, lesson files, links and saved progress that this program writes.
pub const FORMAT: u32 = 1;

/// What is wrong with a file, and where.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Problem {
    pub file: String,
    pub line: Option<usize>,
    pub key: String,
    pub cause: String,
}

impl Problem {
    pub fn new(file: &str, cause: impl Into<String>) -> Self {
        Self { file: file.into(), cause: cause.into(), ..Self::default() }
    }

    /// Names the file, unless the problem lies in another one that this file refers to.
    pub fn in_file(self, file: &str) -> Self {
        if self.file.is_empty() { Self { file: file.into(), ..self } } else { self }
    }
}

impl std::error::Error for Problem {}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.file)?;
        if let Some(line) = self.line {
            write!(out, ", line {line}")?;
        }
        if !self.key.is_empty() {
            write!(out, ", key {}", self.key)?;
        }
        write!(out, ": {}", self.cause)
    }
}

/// Where the files that a scene or a model refers to come from.
pub trait Files {
    /// The contents of a file, or why it cannot be read. One longer than `limit` bytes is refused unread.
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, String>;

    /// Whether the user has chosen this file themselves, so that a scene may name it although it is on a network.
    fn is_chosen(&self, _path: &str) -> bool {
        false
    }

    /// Hears how much of the current file has been read, from 0 to 1. An error cancels the reading.
    fn progress(&self, _fraction: f32) -> Result<(), String> {
        Ok(())
    }
}

/// For built-in scenes and for links, which must stand alone.
pub struct NoFiles;

impl Files for NoFiles {
    fn read(&self, _: &str, _: usize) -> Result<Vec<u8>, String> {
        Err("a link or a built-in scene cannot refer to other files".into())
    }
}

/// For text that this program wrote of a scene that was open. Every model in it has been accepted before.
pub struct OwnText<'a>(pub &'a dyn Files);

impl Files for OwnText<'_> {
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, String> {
        self.0.read(path, limit)
    }

    fn is_chosen(&self, _: &str) -> bool {
        true
    }

    fn progress(&self, fraction: f32) -> Result<(), String> {
        self.0.progress(fraction)
    }
}

/// Reads the scene file at `path`, whose contents are `bytes`.
pub fn read_scene(path: &str, bytes: &[u8], files: &dyn Files) -> Result<Scene, Problem> {
    scene_from(&document::parse(path, bytes)?, path, files)
}

pub fn scene_from(root: &document::Node, path: &str, files: &dyn Files) -> Result<Scene, Problem> {
    let read = || {
        check_format(root)?;
        root.allow_only(&[SCENE_KEYS, &["format", "title"]].concat())?;
        let mut scene = Scene::default();
        apply(&mut scene, root, path, files)?;
        if let Some(title) = root.get("title") {
            scene.title = title.text()?.to_owned();
        }
        Ok(scene)
    };
    read().map_err(|problem: Problem| problem.in_file(path))
}
