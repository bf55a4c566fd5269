//! From a scene to the text of a file. Only what differs from the defaults is written, and numbers keep every digit.

use super::{FORMAT, paths};
use crate::scene::convert::{CameraKind, ProjectionKind};
use crate::scene::named::Named;
use crate::scene::object::{Geometry, Object};
use crate::scene::slots::{SETTINGS, Slot, Slots, Table};
use crate::scene::{Rgb, Scene};
use crate::viewing::matrix::to_rows;

/// The text of a scene file that will be saved at `path`.
pub fn write_scene(scene: &Scene, path: &str) -> String {
    let mut writer = Writer { text: format!("format = {FORMAT}\n"), path, prefix: "" };
    if !scene.title.is_empty() {
        writer.entry("title", &quoted(&scene.title));
    }
    writer.scene(scene, &Scene::default());
    writer.text
}

pub fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}

pub fn hex([r, g, b]: Rgb) -> String {
    format!("#{r:02x}{g:02x}{b:02x}")
}

pub struct Writer<'a> {
    pub text: String,
    /// Where the file will be, so that models can be found from there.
    pub path: &'a str,
    /// Goes before each table's name, as `step.` does in a lesson.
    pub prefix: &'a str,
}

impl Writer<'_> {
    pub fn entry(&mut self, key: &str, value: &str) {
        self.text += &format!("{key} = {value}\n");
    }

    fn table(&mut self, name: &str, is_item: bool, entries: &[(&str, String)]) {
        if !entries.is_empty() {
            let (open, close) = if is_item { ("[[", "]]") } else { ("[", "]") };
            self.text += &format!("\n{open}{}{name}{close}\n", self.prefix);
            for (key, value) in entries.iter() {
                self.entry(key, value);
            }
        }
    }

    /// Writes the tables that turn `base` into `scene`.
    pub fn scene(&mut self, scene: &Scene, base: &Scene) {
        let (mut scene, mut base) = (scene.clone(), base.clone());
        let emptied = [
            ("object", "[]", scene.objects.is_empty() && !base.objects.is_empty()),
            ("point", "[]", scene.points.is_empty() && !base.points.is_empty()),
            ("segment", "[]", scene.segments.is_empty() && !base.segments.is_empty()),
            ("viewport", "\"auto\"", scene.viewport.is_none() && base.viewport.is_some()),
        ];
        for (key, value, _) in emptied.iter().filter(|(.., is_emptied)| *is_emptied) {
            self.entry(key, value);
        }
        let kinds = [
            ("camera", CameraKind::of(&scene.camera).id()),
            ("projection", ProjectionKind::of(&scene.projection).id()),
        ];
        for (name, kind) in kinds {
            let entries = [("kind", quoted(kind))].into_iter().chain(written(scene.table(name).unwrap_or_default()));
            self.table(name, false, &entries.collect::<Vec<_>>());
        }
        if let Some(viewport) = &mut scene.viewport {
            self.table("viewport", false, &written(viewport.slots()));
        }
        for name in SETTINGS {
            self.table(
                name,
                false,
                &changed(scene.table(name).unwrap_or_default(), base.table(name).unwrap_or_default()),
            );
        }
        if scene.objects != base.objects {
            for object in scene.objects.iter_mut() {
                self.object(object);
            }
        }
        for point in &mut scene.points {
            let entries = written(point.slots()).into_iter().filter(|(_, value)| value != "\"\"");
            self.table("point", true, &entries.collect::<Vec<_>>());
        }
        for segment in scene.segments.iter_mut() {
            self.table("segment", true, &written(segment.slots()));
        }
    }

    fn object(&mut self, object: &mut Object) {
        let mut plain = Object::new(object.geometry.clone());
        let mut entries = match &object.geometry {
            Geometry::Shape(shape) => vec![("shape", quoted(shape.id()))],
            Geometry::Model { path, .. } => {
                // A model with no place of its own would be fitted afresh when it is read.
                plain.translate.x = f64::NAN;
                vec![("model", quoted(&paths::relative(self.path, path)))]
            }
            Geometry::Inline(inline) => vec![
                ("vertices", list(&inline.vertices, |vertex| numbers(&vertex.to_array()))),
                ("faces", list(&inline.faces, |face| list(face, u32::to_string))),
            ],
        };
        entries.extend(changed(object.slots(), plain.slots()));
        self.table("object", true, &entries);
    }
}

fn written(slots: Slots) -> Vec<(&'static str, String)> {
    slots.into_iter().map(|(key, slot)| (key, value(slot))).collect()
}

fn changed(slots: Slots, defaults: Slots) -> Vec<(&'static str, String)> {
    written(slots).into_iter().zip(written(defaults)).filter(|(new, old)| new != old).map(|(new, _)| new).collect()
}

fn list<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    format!("[{}]", items.iter().map(write).collect::<Vec<_>>().join(", "))
}

fn number(value: &f64) -> String {
    format!("{value:?}").trim_end_matches(".0").to_owned()
}

fn numbers(values: &[f64]) -> String {
    list(values, number)
}

fn value(slot: Slot) -> String {
    match slot {
        Slot::Number(value) | Slot::Angle(value) | Slot::Within(value, _) => number(value),
        Slot::Count(count, _) => count.to_string(),
        Slot::Vector(vector) | Slot::Angles(vector) => numbers(&vector.to_array()),
        Slot::Points(points) => list(points, |point| numbers(&point.to_array())),
        Slot::Matrix(matrix) => list(&to_rows(*matrix), |row| numbers(row)),
        Slot::Flag(on) => on.to_string(),
        Slot::Color(color) => quoted(&color.map_or("auto".into(), hex)),
        Slot::Text(text) => quoted(text),
        Slot::Choice(choice) => quoted(choice.options()[choice.index()].0),
        Slot::Views(views) => list(views, |view| quoted(view.id())),
    }
}
