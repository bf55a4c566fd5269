//! From a scene to the text of a file. Only what differs from the defaults is written, and numbers keep every digit.

use super::FORMAT;
use crate::mesh::Rgb;
use crate::scene::Scene;
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::object::{Geometry, Object};
use crate::scene::parameters::{Field, Group, Kind, Table, Value};
use crate::text::named::Named;
use crate::text::paths;
use crate::viewing::matrix::to_rows;

/// The text of a scene file that will be saved at `path`.
pub fn write_scene(scene: &Scene, path: &str) -> String {
    let mut writer = Writer { text: format!("format = {FORMAT}\n"), path, prefix: "" };
    if !scene.content.title.is_empty() {
        writer.entry("title", &quoted(&scene.content.title));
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

/// The text of a scene or lesson file, while it is being written.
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
        let (content, base_content) = (&scene.content, &base.content);
        let emptied = [
            ("object", "[]", content.objects.is_empty() && !base_content.objects.is_empty()),
            ("point", "[]", content.points.is_empty() && !base_content.points.is_empty()),
            ("segment", "[]", content.segments.is_empty() && !base_content.segments.is_empty()),
            ("pixel", "[]", content.pixels.is_empty() && !base_content.pixels.is_empty()),
            ("viewport", "\"auto\"", content.viewport.is_none() && base_content.viewport.is_some()),
        ];
        for (key, value, _) in emptied.iter().filter(|(.., is_emptied)| *is_emptied) {
            self.entry(key, value);
        }
        if let Some(book) = content.conventions.book {
            self.entry("book", &quoted(book.id()));
        }
        let symbols = scene.symbols().renamed().map(|(symbol, name)| (symbol.id(), quoted(name)));
        self.table("symbols", false, &symbols.collect::<Vec<_>>());
        let kinds = [
            (Group::Camera, CameraKind::of(&content.camera).id()),
            (Group::Projection, ProjectionKind::of(&content.projection).id()),
        ];
        for (group, kind) in kinds {
            self.table(group.id(), false, &[vec![("kind", quoted(kind))], written(scene.entries(group))].concat());
        }
        if let Some(viewport) = &content.viewport {
            self.table("viewport", false, &written(viewport.entries()));
        }
        for group in Group::SETTINGS {
            self.table(group.id(), false, &changed(scene.entries(group), base.entries(group)));
        }
        if content.objects != base_content.objects {
            for object in &content.objects {
                self.object(object);
            }
        }
        for point in &content.points {
            let mut entries = point.entries();
            entries.retain(|(_, value)| *value != Value::Text(String::new()));
            self.table("point", true, &written(entries));
        }
        for segment in &content.segments {
            self.table("segment", true, &written(segment.entries()));
        }
        for pixel in &content.pixels {
            self.table("pixel", true, &[("at", numbers(&[pixel.x, pixel.y])), ("depth", number(&pixel.depth))]);
        }
    }

    fn object(&mut self, object: &Object) {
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
        entries.extend(changed(object.entries(), plain.entries()));
        self.table("object", true, &entries);
    }
}

fn written(entries: Vec<(Field, Value)>) -> Vec<(&'static str, String)> {
    entries.into_iter().map(|(field, value)| (field.key(), text_of(field, value))).collect()
}

fn changed(entries: Vec<(Field, Value)>, defaults: Vec<(Field, Value)>) -> Vec<(&'static str, String)> {
    written(entries).into_iter().zip(written(defaults)).filter(|(new, old)| new != old).map(|(new, _)| new).collect()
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

fn text_of(field: Field, value: Value) -> String {
    match value {
        Value::Number(value) => number(&value),
        Value::Count(count) => count.to_string(),
        Value::Vector(vector) => numbers(&vector.to_array()),
        Value::Points(points) => list(&points, |point| numbers(&point.to_array())),
        Value::Matrix(matrix) => list(&to_rows(matrix), |row| numbers(row)),
        Value::Flag(is_on) => is_on.to_string(),
        Value::Color(color) => quoted(&color.map_or("auto".into(), hex)),
        Value::Text(text) => quoted(&text),
        Value::Choice(index) => match field.about().kind {
            Kind::Choice(options) => quoted(options()[index].0),
            _ => index.to_string(),
        },
        Value::Panels(panels) => list(&panels, |panel| quoted(panel.id_in_row())),
    }
}
