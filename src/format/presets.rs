//! The arrangements in the Scene menu.

use super::read::read_scene;
use crate::scene::{Content, Point, Scene};
use crate::text::NoFiles;
use glam::dvec3;
use std::sync::OnceLock;

pub use super::preset_files::ALL;

/// Each is read once, since menus list them on every frame.
pub fn named(id: &str) -> Option<Scene> {
    static READ: [OnceLock<Option<Scene>>; ALL.len()] = [const { OnceLock::new() }; ALL.len()];
    let index = ALL.iter().position(|(known, _)| *known == id)?;
    READ[index].get_or_init(|| read_scene(id, ALL[index].1.as_bytes(), &NoFiles).ok()).clone()
}

/// The scene that the window opens on.
pub fn opening() -> Scene {
    let points = vec![Point { at: dvec3(1.5, 1.0, 0.5), label: String::new() }];
    Content { title: "Four crates".into(), points, ..Content::default() }.into()
}
