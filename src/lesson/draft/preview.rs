//! One step of a draft, read on its own, with each fault traced to its key.

use super::source::Draft;
use crate::format::{FORMAT, SCENE_KEYS, path};
use crate::lesson::composition::Card;
use crate::lesson::{Lesson, Names, Step, text, warnings};
use crate::scene::Scene;
use crate::scene::presentation::Panel;
use crate::text::{Files, Problem};
use serde_json::{Value as Data, json};

/// A fault, or a warning of `check`'s, about a key such as `task.ask`. A key of the lesson's own starts with `/`.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub key: String,
    pub words: String,
    pub is_error: bool,
}

/// A lesson with that step alone, unless there is an error.
#[derive(Clone, Default)]
pub struct Preview {
    pub lesson: Option<Lesson>,
    pub findings: Vec<Finding>,
}

#[rustfmt::skip]
const PROSE: [&str; 14] = [
    "title", "text", "aside", "marks", "subject", "below", "beside",
    "task.ask", "task.hint", "task.why", "task.label", "task.choices", "task.order", "task.wrong",
];

impl Draft {
    /// `data` is the draft's. Faults in other steps do not matter, unless this one keeps their scene.
    pub fn preview(&self, data: &Data, index: usize, files: &dyn Files, has_glyph: &dyn Fn(char) -> bool) -> Preview {
        let step = &data["step"][index];
        let (lines, mut findings) = (lines(data, index, step), Vec::new());
        let mut note =
            |key: &str, words: String, is_error: bool| findings.push(Finding { key: key.into(), words, is_error });
        let mut lesson = match self.read_lines(&lines, files) {
            Ok(lesson) => lesson,
            Err(Problem { line, cause, .. }) => {
                note(line.and_then(|line| lines.get(line - 1)).map_or("", |(key, _)| key), cause, true);
                return Preview { lesson: None, findings };
            }
        };
        lesson.steps.drain(..lesson.steps.len() - 1);
        let (read, names) = (&lesson.steps[0], Names::new(&lesson.steps[0].scene, &lesson.steps[0].scene));
        let has_glyph = &|character| has_glyph(character) || lesson.font.is_some_and(|font| font.has(character));
        let at = |key: &str| step.pointer(&format!("/{}", key.replace('.', "/")));
        let mut sources: Vec<(&str, String)> = PROSE
            .iter()
            .flat_map(|key| at(key).map(texts).unwrap_or_default().into_iter().map(|text| (*key, text)))
            .collect();
        for (key, lines) in [
            ("working", &read.staging.working[..]),
            ("task.working", read.task.as_ref().map_or(&[], |task| &task.working)),
        ] {
            sources.extend(lines.iter().flat_map(|line| [(key, line.formula.clone()), (key, line.reason.clone())]));
        }
        for (key, source) in sources {
            let missing = warnings::missing_glyphs(&[&text::spoken(&text::parse(&source, &names))], has_glyph);
            for warning in warnings::of_formulas(&source, &names).into_iter().chain(missing) {
                note(key, warning, false);
            }
        }
        for (key, warning) in [("withhold", warnings::of_secrets(read)), ("task", warnings::of_task(read))] {
            if let Some(warning) = warning {
                note(key, warning, false);
            }
        }
        for warning in &lesson.file_warnings {
            note(if warning.contains("font") { "/font" } else { "keep" }, warning.clone(), false);
        }
        Preview { lesson: Some(lesson), findings }
    }

    /// The scene of the step at `index` if it had only `own` for its keys.
    pub fn scene_with(&self, data: &Data, index: usize, own: &Data, files: &dyn Files) -> Result<Scene, Problem> {
        Ok(self.read_lines(&lines(data, index, own), files)?.steps.pop().map(|step| step.scene).unwrap_or_default())
    }

    /// The scene that a step has, whatever is wrong with its words.
    pub fn scene_of(&self, data: &Data, index: usize, files: &dyn Files) -> Result<Scene, Problem> {
        self.scene_with(data, index, &only_scene(&data["step"][index]), files)
    }

    /// Adds a step with no words yet after the one at `index`, or at the end. Returns its index.
    /// It gets the panels and the controls of the step `like`.
    pub fn add_step(
        &mut self,
        index: usize,
        scene: &Scene,
        like: Option<&Step>,
        files: &dyn Files,
    ) -> Result<usize, Problem> {
        let mut data = self.data().map_err(|cause| Problem::new("The lesson", cause))?;
        if self.source.is_empty() {
            data["format"] = FORMAT.into();
        }
        let (mut steps, mut step) =
            (data["step"].as_array().cloned().unwrap_or_default(), json!({ "title": "", "text": "" }));
        self.put_scene(&mut step, scene, &self.scene_with(&data, 0, &json!({}), files)?);
        if let Some(like) = like {
            take_over(&mut step, like, scene);
        }
        let is_composed = step.get("subject").is_some();
        let index = index.saturating_add(1).min(steps.len());
        steps.insert(index, step);
        data["step"] = steps.into();
        // Plain views are written down, or else they would be rearranged as the author types a task.
        let implied =
            self.preview(&data, index, files, &|_| true).lesson.map(|lesson| lesson.steps[0].composition(scene));
        if let Some(plain) =
            implied.filter(|implied| !is_composed && implied.support.is_empty() && !implied.has_stage_bar)
        {
            data["step"][index]["subject"] =
                plain.subject.iter().filter_map(Card::panel).map(Panel::id_in_row).collect();
        }
        self.change(&data);
        Ok(index)
    }

    fn read_lines(&self, lines: &[(String, String)], files: &dyn Files) -> Result<Lesson, Problem> {
        self.read(&lines.iter().map(|(_, line)| format!("{line}\n")).collect::<String>(), files)
    }
}

fn take_over(step: &mut Data, like: &Step, scene: &Scene) {
    for (key, value) in &like.staging.as_written {
        if ["subject", "below", "beside", "stage-bar"].contains(&key.as_str())
            && let Some(value) = Draft::value_from_text(value)
        {
            step[key] = value;
        }
    }
    if let Some(controls) = &like.controls {
        let existing = controls.iter().filter(|control| scene.value(control.parts()[0]).is_some());
        step["controls"] = existing.map(|control| path::write(*control)).collect();
    }
}

fn only_scene(step: &Data) -> Data {
    let entries =
        step.as_object().into_iter().flatten().filter(|(key, _)| *key == "keep" || SCENE_KEYS.contains(&key.as_str()));
    Data::Object(entries.map(|(key, value)| (key.clone(), value.clone())).collect())
}

/// A file with one key on each line, so that a fault's line names its key.
fn lines(data: &Data, index: usize, step: &Data) -> Vec<(String, String)> {
    let mut lines = Vec::new();
    let entries = |table: &Data| table.as_object().cloned().unwrap_or_default();
    for (key, value) in entries(data).iter().filter(|(key, _)| *key != "step") {
        lines.push((format!("/{key}"), format!("{} = {}", json!(key), one_line(value))));
    }
    let keeps = |step: &Data| step.get("keep").is_some_and(|keep| *keep != false);
    let first =
        if keeps(step) { (0..index).rfind(|earlier| !keeps(&data["step"][earlier])).unwrap_or(0) } else { index };
    for table in (first..index).map(|earlier| only_scene(&data["step"][earlier])).chain([step.clone()]) {
        lines.push((String::new(), "[[step]]".into()));
        let table = entries(&table);
        for (key, value) in table.iter().filter(|(key, value)| *key != "task" || !value.is_object()) {
            lines.push((key.clone(), format!("{} = {}", json!(key), one_line(value))));
        }
        if let Some(Data::Object(task)) = table.get("task") {
            lines.push(("task".into(), "[step.task]".into()));
            lines.extend(
                task.iter()
                    .map(|(key, value)| (format!("task.{key}"), format!("{} = {}", json!(key), one_line(value)))),
            );
        }
    }
    lines
}

/// JSON's strings and numbers are TOML's too.
fn one_line(data: &Data) -> String {
    match data {
        Data::Array(items) => format!("[{}]", items.iter().map(one_line).collect::<Vec<_>>().join(", ")),
        Data::Object(entries) => {
            format!(
                "{{ {} }}",
                entries
                    .iter()
                    .map(|(key, value)| format!("{} = {}", json!(key), one_line(value)))
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        _ => data.to_string(),
    }
}

fn texts(data: &Data) -> Vec<String> {
    match data {
        Data::String(text) => vec![text.clone()],
        Data::Array(items) => items.iter().flat_map(texts).collect(),
        Data::Object(entries) => entries.values().flat_map(texts).collect(),
        _ => Vec::new(),
    }
}
