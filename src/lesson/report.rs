//! A student's progress as a file, and a class's files as one table.

use super::course;
use super::problems::TOPICS;
use super::progress::{Owner, Practised, Progress, Tick};
use crate::text::{Files, Problem, encoding, paths};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

const FORMAT: u32 = 1;
/// Far more than any problem, and any course, has.
const MOST_PARTS: usize = 100;
const MOST_ENTRIES: usize = 3000;

/// What a progress file holds. It is the student's own word, and proves nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    #[serde(rename = "viewlab-progress")]
    format: u32,
    pub name: String,
    pub solved: Vec<Tick>,
    pub revisit: Vec<Tick>,
    /// Newest first.
    pub practised: Vec<Practised>,
}

/// The table of a class, with its number of students, and what is wrong with each file that is not in it.
pub struct Class {
    pub csv: String,
    pub students: usize,
    pub faults: Vec<String>,
}

impl Report {
    /// The paths of the student's own lessons stay on their machine.
    pub fn new(name: &str, solved: Progress, revisit: Progress, practised: Vec<Practised>) -> Self {
        let mut lists = [solved.0, revisit.0];
        for tick in lists.iter_mut().flatten() {
            if let Owner::User { path, .. } = &mut tick.owner {
                *path = None;
            }
        }
        let [solved, revisit] = lists;
        Self { format: FORMAT, name: name.trim().into(), solved, revisit, practised }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    pub fn read(path: &str, files: &dyn Files) -> Result<Self, Problem> {
        let fault = |cause: String| Problem::new(path, cause);
        let bytes = files.read(path, 4 << 20).map_err(|cause| fault(format!("Cannot be read: {cause}.")))?;
        let text = encoding::decode(&bytes);
        let json: serde_json::Value =
            serde_json::from_str(&text).map_err(|error| fault(format!("This progress file is damaged: {error}.")))?;
        match json["viewlab-progress"].as_u64() {
            None => return Err(fault("This is not a file of viewlab's progress.".into())),
            Some(format) if format > FORMAT.into() => {
                return Err(fault(format!("It has format {format}, and needs a newer viewlab.")));
            }
            Some(_) => {}
        }
        let report: Self =
            serde_json::from_str(&text).map_err(|error| fault(format!("This progress file is damaged: {error}.")))?;
        if report.solved.len() + report.revisit.len() + report.practised.len() > MOST_ENTRIES {
            return Err(fault(format!("This progress file has more than {MOST_ENTRIES} entries.")));
        }
        if report.practised.iter().any(|result| result.right > result.parts || result.parts > MOST_PARTS) {
            return Err(fault("This progress file is damaged: a problem has an impossible score.".into()));
        }
        Ok(report)
    }

    /// The tasks solved in a lesson that is not built in.
    fn solved_in(&self, lesson: &str) -> usize {
        let own = self.solved.iter().filter(|tick| tick.lesson == lesson && matches!(tick.owner, Owner::User { .. }));
        own.map(|tick| tick.step_id.clone().ok_or(tick.step)).collect::<BTreeSet<_>>().len()
    }
}

impl Class {
    /// A row for each file, in the order given.
    pub fn of(files_of_class: &[String], files: &dyn Files) -> Self {
        let (mut reports, mut faults) = (Vec::new(), Vec::new());
        for path in files_of_class {
            match Report::read(path, files) {
                Ok(report) => reports.push((paths::file_name(path), report)),
                Err(problem) => faults.push(problem.to_string()),
            }
        }
        let lessons = course::all().unwrap_or_default();
        let ticks = reports.iter().flat_map(|(_, report)| &report.solved);
        let others: BTreeSet<&str> =
            ticks.filter(|tick| matches!(tick.owner, Owner::User { .. })).map(|tick| &*tick.lesson).collect();
        let tasks = || lessons.iter().map(|lesson| Progress::default().score(lesson).1);
        let mut header =
            vec!["name".into(), "file".into(), format!("solved (of {})", tasks().sum::<usize>()), "to revisit".into()];
        header.extend(lessons.iter().zip(tasks()).map(|(lesson, tasks)| format!("{} (of {tasks})", lesson.id)));
        header.extend(others.iter().map(|id| format!("own lesson: {id}")));
        header.extend(
            TOPICS
                .iter()
                .flat_map(|topic| ["right", "tried"].map(|what| format!("practice {}: parts {what}", topic.id))),
        );
        // The mark makes a spreadsheet read the names as UTF-8.
        let mut csv =
            format!("\u{feff}{}\r\n", header.iter().map(|name| text_cell(name)).collect::<Vec<_>>().join(","));
        for (file, report) in &reports {
            let [solved, revisit] = [&report.solved, &report.revisit].map(|ticks| Progress(ticks.clone()));
            let scores =
                |progress: &Progress| lessons.iter().map(|lesson| progress.score(lesson).0).collect::<Vec<_>>();
            let mut numbers = vec![scores(&solved).iter().sum(), scores(&revisit).iter().sum()];
            numbers.extend(scores(&solved));
            numbers.extend(others.iter().map(|id| report.solved_in(id)));
            numbers.extend(
                TOPICS.iter().flat_map(|topic| <[usize; 2]>::from(Practised::score(&report.practised, topic.id))),
            );
            let numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
            csv += &format!("{},{},{}\r\n", text_cell(&report.name), text_cell(file), numbers.join(","));
        }
        Self { csv, students: reports.len(), faults }
    }
}

/// A spreadsheet takes what does not start with a letter for a formula, a number or a date, even within quotes.
fn text_cell(text: &str) -> String {
    let text: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    let guard = if text.starts_with(|c: char| !c.is_alphabetic()) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
