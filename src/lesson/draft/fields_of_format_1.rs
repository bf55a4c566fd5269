//! Saved data of format 1 may hold a draft as the fields of a form. This makes a lesson's data of them.

use super::editing;
use crate::format::{Writer, read_scene};
use crate::text::NoFiles;
use serde::Deserialize;
use serde_json::{Map, Value as Data, json};

/// One step. `scene` and `solution` are the texts of scene files.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Fields {
    title: String,
    text: String,
    /// Separated by commas.
    controls: String,
    scene: String,
    solution: String,
    task: String,
    ask: String,
    hint: String,
    expression: String,
    /// One to a line, with `*` before the right one and `|` before a reason.
    choices: String,
}

pub fn scene_tables(text: &str) -> Map<String, Data> {
    let mut data = text
        .parse::<toml_edit::DocumentMut>()
        .map(|document| editing::of_table(document.as_table()))
        .unwrap_or_default();
    let mut tables = data.as_object_mut().map(std::mem::take).unwrap_or_default();
    tables.retain(|key, _| !["format", "title"].contains(&key.as_str()));
    tables
}

impl Fields {
    pub fn to_step(&self) -> Data {
        let mut step = json!({ "title": self.title, "text": self.text });
        let controls: Vec<&str> = self.controls.split([',', ' ']).filter(|name| !name.is_empty()).collect();
        if !controls.is_empty() {
            step["controls"] = controls.into();
        }
        for (key, table) in scene_tables(&self.scene) {
            step[key] = table;
        }
        let mut task = json!({ "ask": self.ask, "hint": self.hint });
        match self.task.as_str() {
            "goal" => task["goal"] = self.expression.as_str().into(),
            "number" => task["answer"] = self.expression.as_str().into(),
            "match" => task["match"] = true.into(),
            "choice" => {
                let lines: Vec<&str> = self.choices.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
                let pairs = lines.iter().map(|line| line.split_once('|').unwrap_or((line, "")));
                task["choices"] =
                    pairs.map(|(text, why)| json!([text.trim_start_matches('*').trim(), why.trim()])).collect();
                task["answer"] =
                    lines.iter().position(|line| line.starts_with('*')).map_or(0, |index| index + 1).into();
            }
            _ => return step,
        }
        if !self.solution.is_empty() {
            task["solution"] = self.solution().into();
        }
        if self.task == "match" {
            step["show"]["views"] = json!(["world", "image", "goal"]);
            if let Some(show) = task.pointer_mut("/solution/show").and_then(Data::as_object_mut) {
                show.shift_remove("views");
            }
        }
        step["task"] = task;
        step
    }

    /// A solution is written as a change to its step's scene. One with a model file is kept whole, which is nearly the same.
    fn solution(&self) -> Map<String, Data> {
        let [Ok(start), Ok(end)] = [&self.scene, &self.solution].map(|text| read_scene("", text.as_bytes(), &NoFiles))
        else {
            return scene_tables(&self.solution);
        };
        let mut writer = Writer { text: String::new(), path: "", prefix: "" };
        writer.scene(&end, &start);
        scene_tables(&writer.text)
    }
}
