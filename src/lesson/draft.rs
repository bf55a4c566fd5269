//! A lesson that is being written in the window. It may be unfinished, so it is kept as the author's own words.

use super::steps::Staging;
use super::task::{Choice, Kind, Task};
use super::{Home, Lesson, Step, file};
use crate::format::{path, read_scene};
use crate::scene::presentation::{Panel, View};
use crate::text::{Files, OwnText, Problem, paths};
use serde::{Deserialize, Serialize};

/// A lesson that is being written in the window. It need not be sound until it is finished.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub title: String,
    pub steps: Vec<DraftStep>,
}

/// The kind of task that a step of a draft has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DraftTask {
    #[default]
    None,
    Choice,
    Number,
    Goal,
    Match,
}

/// A step as the fields of the editor hold it: all text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct DraftStep {
    pub title: String,
    pub text: String,
    /// Names separated by commas; none offers the usual ones.
    pub controls: String,
    /// The text of a scene file, as is `solution` unless it is empty.
    pub scene: String,
    pub solution: String,
    pub task: DraftTask,
    pub ask: String,
    pub hint: String,
    /// The goal, or the answer to a calculation.
    pub expression: String,
    /// One to a line, with `*` before the right one and `|` before a reason.
    pub choices: String,
}

impl Draft {
    /// Adds a step with no words yet, for the text of a scene. Returns its index.
    pub fn add_step(&mut self, scene: String) -> usize {
        self.steps.push(DraftStep { scene, ..DraftStep::default() });
        self.steps.len() - 1
    }

    pub fn id(&self) -> String {
        paths::stem_from_title(&self.title, "my-lesson")
    }

    /// The lesson, checked as its file would be. A problem names the step.
    pub fn finish(&self, files: &dyn Files) -> Result<Lesson, Problem> {
        let files = &OwnText(files);
        let lesson = |steps: Vec<Step>| Lesson {
            id: self.id(),
            home: Home::Nowhere,
            title: self.title.clone(),
            chapter: String::new(),
            summary: String::new(),
            steps,
            file_warnings: Vec::new(),
        };
        let mut steps = Vec::new();
        for (index, draft) in self.steps.iter().enumerate() {
            let checked = draft
                .step(files)
                .and_then(|step| file::read("", file::write(&lesson(vec![step]), "").as_bytes(), files));
            steps.extend(checked.map_err(|problem| Problem::new(&format!("Step {}", index + 1), problem.cause))?.steps);
        }
        if steps.is_empty() {
            return Err(Problem::new("The lesson", "It has no steps yet."));
        }
        Ok(Lesson {
            title: if self.title.is_empty() { "My lesson".into() } else { self.title.clone() },
            ..lesson(steps)
        })
    }
}

impl DraftStep {
    fn step(&self, files: &dyn Files) -> Result<Step, Problem> {
        let lines: Vec<&str> = self.choices.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        let choice = |line: &&str| {
            let (text, why) = line.split_once('|').unwrap_or((line, ""));
            Choice { text: text.trim_start_matches('*').trim().into(), why: why.trim().into() }
        };
        let kind = match self.task {
            DraftTask::None => None,
            DraftTask::Goal => Some(Kind::Goal(self.expression.clone())),
            DraftTask::Match => Some(Kind::Match),
            DraftTask::Number => {
                Some(Kind::Numbers { answer: vec![vec![self.expression.clone()]], tolerance: None, vary: Vec::new() })
            }
            DraftTask::Choice => {
                let right = lines
                    .iter()
                    .position(|line| line.starts_with('*'))
                    .ok_or_else(|| Problem::new("", "Put * before the right choice."))?;
                Some(Kind::Choice { choices: lines.iter().map(choice).collect(), right, confirm: None })
            }
        };
        let mut scene = read_scene("", self.scene.as_bytes(), files)?;
        let mut solution =
            (!self.solution.is_empty()).then(|| read_scene("", self.solution.as_bytes(), files)).transpose()?;
        if self.task == DraftTask::Match {
            scene.presentation.row = [View::World, View::Image, View::Goal].map(Panel::View).into();
            if let Some(solution) = &mut solution {
                solution.presentation.row = scene.presentation.row.clone();
            }
        }
        let controls = path::parse_list(&self.controls).map_err(|cause| Problem::new("", cause))?;
        let task = kind.map(|kind| Task { hint: self.hint.clone(), ..Task::new(self.ask.clone(), kind, solution) });
        Ok(Step {
            id: None,
            was: Vec::new(),
            title: self.title.clone(),
            text: self.text.clone(),
            controls: (!controls.is_empty()).then_some(controls),
            scene,
            task,
            staging: Staging::default(),
        })
    }
}
