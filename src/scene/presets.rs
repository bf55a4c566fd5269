//! The arrangements in the Scene menu.

use super::file::{self, NoFiles};
use super::object::{Geometry, Object};
use super::shapes::Shape;
use super::{Point, Scene};
use glam::dvec3;
use std::sync::OnceLock;

macro_rules! presets {
    ($($id:literal),+ $(,)?) => { &[$(($id, include_str!(concat!("../../assets/scenes/", $id, ".toml")))),+] };
}

/// The name and text of each scene file in `assets/scenes`.
pub const ALL: &[(&str, &str)] = presets![
    "crates",
    "shapes",
    "house",
    "village",
    "tower",
    "tracks",
    "bracket",
    "dials",
    "segment",
    "behind-the-eye",
    "concave",
    "crossing",
    "cycle",
    "classic-grid",
    "z-fighting",
    "shortcut",
];

/// Each is read once, since menus list them on every frame.
pub fn named(id: &str) -> Option<Scene> {
    static READ: [OnceLock<Option<Scene>>; ALL.len()] = [const { OnceLock::new() }; ALL.len()];
    let index = ALL.iter().position(|(known, _)| *known == id)?;
    READ[index].get_or_init(|| file::read_scene(id, ALL[index].1.as_bytes(), &NoFiles).ok()).clone()
}

/// The scene that the window opens on.
pub fn opening() -> Scene {
    let points = vec![Point { at: dvec3(1.5, 1.0, 0.5), label: String::new() }];
    Scene { title: "Four crates".into(), points, ..Scene::default() }
}

/// Four equal crates at different depths on a chequered floor. The far plane cuts the last.
pub fn crates() -> Vec<Object> {
    let crates = [
        ("orange crate", [240, 150, 50], dvec3(-0.9, 0.5, 1.6)),
        ("blue crate", [70, 140, 225], dvec3(1.0, 0.5, 0.0)),
        ("green crate", [60, 180, 140], dvec3(-0.5, 0.5, -1.6)),
        ("red crate", [222, 90, 100], dvec3(2.3, 0.5, -2.9)),
    ];
    let shape = |shape| Object::new(Geometry::Shape(shape));
    let placed = crates.map(|(name, color, translate)| Object {
        name: name.into(),
        color: Some(color),
        translate,
        ..shape(Shape::Cube)
    });
    placed.into_iter().chain([shape(Shape::Floor)]).collect()
}
