//! The text of a draft, and the changes that the editor makes to it.

use super::editing;
use super::fields_of_format_1::{Fields, scene_tables};
use crate::format::{FORMAT, SCENE_KEYS, Writer};
use crate::lesson::{Home, Lesson, course, file};
use crate::scene::Scene;
use crate::text::{Files, OwnText, Problem, encoding, paths};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Data, json};
use toml_edit::{ArrayOfTables, DocumentMut};

/// A lesson's file. It need not be sound, or even TOML, until it is finished.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "Saved")]
pub struct Draft {
    pub source: String,
    /// The file that it was opened from, beside which its models and its font lie. Empty if there is none.
    pub path: String,
}

/// A draft in either of the forms that saved data has.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Saved {
    source: String,
    path: String,
    title: String,
    steps: Vec<Fields>,
}

impl From<Saved> for Draft {
    fn from(saved: Saved) -> Self {
        let mut draft = Self { source: saved.source, path: saved.path };
        if !saved.title.is_empty() || !saved.steps.is_empty() {
            draft.change(&json!({ "format": FORMAT, "title": saved.title, "step": saved.steps.iter().map(Fields::to_step).collect::<Data>() }));
        }
        draft
    }
}

impl Draft {
    pub fn open(path: &str, files: &dyn Files) -> Result<Self, Problem> {
        let bytes = files
            .read(path, encoding::LONGEST)
            .map_err(|cause| Problem::new(path, format!("Cannot be read: {cause}.")))?;
        let text = encoding::decode(&bytes).into_owned();
        let as_typed = Some(encoding::as_typed(&text))
            .filter(|typed| text.parse::<DocumentMut>().is_err() && typed.parse::<DocumentMut>().is_ok());
        Ok(Self { source: as_typed.unwrap_or(text), path: path.into() })
    }

    /// As its author wrote it, wherever that text can be had.
    pub fn of(lesson: &Lesson, files: &dyn Files) -> Result<Self, Problem> {
        let built_in = course::FILES.iter().find(|(id, _)| lesson.home == Home::BuiltIn && *id == lesson.id);
        match (built_in, lesson.path()) {
            (Some((id, source)), _) => Ok(Self { source: (*source).into(), path: format!("{id}.toml") }),
            (None, Some(path)) => Self::open(path, files),
            (None, None) => Ok(Self { source: file::write(lesson, ""), path: String::new() }),
        }
    }

    /// Its tables, with keys in their plain spelling and its steps as a list. `Err` says why it cannot be edited as data.
    pub fn data(&self) -> Result<Data, String> {
        let document = self.document()?;
        if let Some(key) = editing::repeated_key(document.as_table()) {
            return Err(format!("“{key}” is given twice, in two spellings."));
        }
        let mut data = editing::of_table(document.as_table());
        match data.get_mut("step") {
            Some(step @ Data::Object(_)) => *step = json!([step.take()]),
            Some(Data::Array(steps)) if steps.iter().all(Data::is_object) => {}
            Some(_) => return Err("Each step must be a table, written [[step]].".into()),
            None => {}
        }
        Ok(data)
    }

    fn document(&self) -> Result<DocumentMut, String> {
        // Else the line ends of Windows would get into the texts that are being edited.
        let source = self.source.replace('\r', "");
        source.parse().map_err(|error: toml_edit::TomlError| {
            let line = error
                .span()
                .map_or(1, |span| source.bytes().take(span.start).filter(|byte| *byte == b'\n').count() + 1);
            format!("Line {line}: {}.", error.message().trim_end_matches('.'))
        })
    }

    /// Rewrites what differs from `data`, and nothing else.
    pub fn change(&mut self, data: &Data) {
        let (Ok(mut document), Some(entries)) = (self.document(), data.as_object()) else { return };
        if self.data().is_ok_and(|old| old == *data) {
            return;
        }
        let mut entries = entries.clone();
        entries.retain(|key, steps| key != "step" || steps.as_array().is_none_or(|steps| !steps.is_empty()));
        if entries.contains_key("step") && self.data().is_ok_and(|old| old.get("step").is_none()) {
            document.insert("step", ArrayOfTables::new().into());
        }
        editing::change_table(document.as_table_mut(), &entries, false);
        let text = document.to_string();
        self.source = if self.source.contains("\r\n") { text.replace('\n', "\r\n") } else { text };
    }

    pub fn title(&self) -> String {
        self.data()
            .ok()
            .and_then(|data| Some(data["title"].as_str()?.to_owned()))
            .filter(|title| !title.is_empty())
            .unwrap_or("My lesson".into())
    }

    /// The name to suggest for its file.
    pub fn file_name(&self) -> String {
        if self.path.is_empty() {
            paths::stem_from_title(&self.title(), "my-lesson") + ".toml"
        } else {
            paths::file_name(&self.path).into()
        }
    }

    /// The lesson, checked as its file would be.
    pub fn finish(&self, files: &dyn Files) -> Result<Lesson, Problem> {
        if self.data().is_ok_and(|data| data.get("step").is_none()) {
            return Err(Problem::new("The lesson", "It has no steps yet."));
        }
        self.read(&self.source, files)
    }

    /// Only what the user has put together in the window may name any network share.
    pub(super) fn read(&self, text: &str, files: &dyn Files) -> Result<Lesson, Problem> {
        match self.path.as_str() {
            "" => file::read_text(&self.file_name(), text, Home::Nowhere, &OwnText(files)),
            path => file::read_text(path, text, Home::Nowhere, files),
        }
    }

    /// The same lesson as a file at another place, from which it still finds its models and its font.
    pub fn moved_to(&self, path: &str) -> Self {
        let mut moved = Self { source: self.source.clone(), path: path.into() };
        if let Ok(mut data) = self.data() {
            repath(&mut data, &|name| {
                paths::beside(&self.path, name).map_or(name.into(), |file| paths::relative(path, &file))
            });
            moved.change(&data);
        }
        moved
    }

    /// Makes a table's scene tables those that turn `base` into `scene`.
    pub fn put_scene(&self, table: &mut Data, scene: &Scene, base: &Scene) {
        let mut writer = Writer { text: String::new(), path: &self.path, prefix: "" };
        writer.scene(scene, base);
        let mut entries: Map<String, Data> = table.as_object().cloned().unwrap_or_default();
        entries.retain(|key, _| !SCENE_KEYS.contains(&key.as_str()));
        entries.extend(scene_tables(&writer.text));
        *table = entries.into();
    }

    /// What one value is in TOML, and back.
    pub fn value_to_text(data: &Data) -> String {
        editing::to_value(data).to_string()
    }

    pub fn value_from_text(text: &str) -> Option<Data> {
        text.trim().parse().ok().map(|value| editing::of_value(&value))
    }
}

fn repath(data: &mut Data, moved: &dyn Fn(&str) -> String) {
    match data {
        Data::Array(items) => {
            for item in items {
                repath(item, moved);
            }
        }
        Data::Object(entries) => {
            for (key, value) in entries {
                match value {
                    Data::String(name) if key == "model" || key == "font" => *name = moved(name),
                    _ => repath(value, moved),
                }
            }
        }
        _ => {}
    }
}
