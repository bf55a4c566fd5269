//! From a file to a lesson and its steps.

use super::parts::prose;
use super::{read_staging, read_task};
use crate::format::{SCENE_KEYS, apply, check_format, path};
use crate::lesson::steps::Staging;
use crate::lesson::task::Task;
use crate::lesson::{Home, Lesson, Step};
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use crate::text::document::{self, Node};
use crate::text::named::plain;
use crate::text::typefaces::{self, Typeface};
use crate::text::{Files, Problem, paths};

const MOST_STEPS: usize = 200;
const MOST_DEMOS: usize = 30;
const STEP_KEYS: [&str; 7] = ["id", "was", "title", "text", "controls", "keep", "task"];

pub fn is_lesson(root: &Node) -> bool {
    root.get("step").is_some()
}

pub fn read(path: &str, bytes: &[u8], files: &dyn Files) -> Result<Lesson, Problem> {
    lesson_from(&document::parse(path, bytes)?, path, files)
}

/// Reads a lesson that has no file. `name` is for messages.
pub fn read_text(name: &str, text: &str, home: Home, files: &dyn Files) -> Result<Lesson, Problem> {
    Ok(Lesson { home, ..read(name, text.as_bytes(), files)? })
}

pub fn lesson_from(root: &Node, path: &str, files: &dyn Files) -> Result<Lesson, Problem> {
    Reader { path, files }.lesson(root).map_err(|problem| problem.in_file(path))
}

struct Reader<'a> {
    path: &'a str,
    files: &'a dyn Files,
}

impl Reader<'_> {
    fn patched(&self, scene: &Scene, node: &Node, own_keys: &[&str]) -> Result<Scene, Problem> {
        node.allow_only(&[own_keys, SCENE_KEYS].concat())?;
        let mut scene = scene.clone();
        apply(&mut scene, node, self.path, self.files).map(|()| scene)
    }

    fn lesson(&self, root: &Node) -> Result<Lesson, Problem> {
        check_format(root)?;
        let base =
            self.patched(&Scene::default(), root, &["format", "id", "title", "chapter", "summary", "font", "step"])?;
        let nodes = root.require("step")?;
        if !(1..=MOST_STEPS).contains(&nodes.items().len()) {
            return Err(nodes.problem(format!("A lesson has from 1 to {MOST_STEPS} steps.")));
        }
        let mut steps: Vec<Step> = Vec::new();
        let mut file_warnings = Vec::new();
        for node in nodes.items() {
            let keep = node.get("keep").map_or(Ok(false), Node::flag)?;
            if keep && steps.is_empty() {
                file_warnings.push("Step 1: keep has no step before it, so the lesson's own scene is used.".into());
            }
            let step = self.step(node, steps.last().filter(|_| keep).map_or(&base, |step| &step.scene))?;
            check_names(node, &step, &steps)?;
            steps.push(step);
        }
        let font = root.get("font").map(Node::text).transpose()?.and_then(|name| {
            self.font(name)
                .map_err(|cause| file_warnings.push(format!("The font {name} cannot be used: {cause}.")))
                .ok()
        });
        let or_name = |text: String| if text.is_empty() { paths::stem(self.path).to_owned() } else { text };
        let id = or_name(root.text_at("id")?);
        let title = or_name(root.text_at("title")?);
        Ok(Lesson {
            id,
            home: Home::File(self.path.into()),
            title,
            chapter: root.text_at("chapter")?,
            summary: root.text_at("summary")?,
            font,
            steps,
            file_warnings,
        })
    }

    fn font(&self, name: &str) -> Result<Typeface, String> {
        let path = paths::beside(self.path, name).map_err(|cause| cause.trim_end_matches('.').to_owned())?;
        typefaces::add(self.files.read(&path, typefaces::LARGEST)?, 0)
    }

    fn step(&self, node: &Node, base: &Scene) -> Result<Step, Problem> {
        let mut scene = self.patched(base, node, &[&STEP_KEYS[..], &read_staging::KEYS].concat())?;
        scene.content.title.clear();
        let mut staging = read_staging::staging(node, &mut scene)?;
        let task = node.get("task").map(|task| self.task(task, &scene, &staging)).transpose()?;
        let solution = task.as_ref().and_then(|task| task.solution.as_ref());
        if let Some(list) = node.get("demo") {
            (staging.demo, staging.lead_in) = self.demo(list, &scene, task.as_ref())?;
        }
        let control = |item: &Node| {
            let name = plain(item.text()?);
            let exists = |parameter: &Parameter| {
                [Some(&scene), solution].into_iter().flatten().any(|scene| scene.value(parameter.parts()[0]).is_some())
            };
            path::parse(&name)
                .filter(exists)
                .ok_or_else(|| item.problem(format!("This step's scene has no control “{name}”.")))
        };
        let controls = node.get("controls").map(|list| list.items().iter().map(control).collect()).transpose()?;
        let id = node.get("id").map(|id| id.text().map(plain)).transpose()?;
        let mut was = Vec::new();
        if let Some(list) = node.get("was") {
            for number in list.items() {
                was.push(number.count(1..=MOST_STEPS)?);
            }
        }
        Ok(Step {
            id,
            was,
            title: node.text_at("title")?,
            text: prose(node, "text", &scene)?,
            controls,
            scene,
            task,
            staging,
        })
    }

    /// The scenes, and how many come before the entry "answer". Each entry changes the scene before it.
    fn demo(&self, list: &Node, start: &Scene, task: Option<&Task>) -> Result<(Vec<Scene>, usize), Problem> {
        if list.items().len() > MOST_DEMOS {
            return Err(list.problem(format!("A demo has at most {MOST_DEMOS} entries.")));
        }
        let answer = list.items().iter().position(|entry| entry.text().is_ok_and(|text| text == "answer"));
        if answer.is_some() && task.is_none() {
            return Err(list.problem("This step has no task, so its demo has no answer to show."));
        }
        let solution = task.and_then(|task| task.solution.as_ref());
        let mut last = solution.filter(|_| answer.is_none()).unwrap_or(start).clone();
        let mut scenes = Vec::new();
        for (index, entry) in list.items().iter().enumerate() {
            if Some(index) == answer {
                last = solution.cloned().unwrap_or(last);
            } else if entry.entries().is_err() {
                return Err(
                    entry.problem("A demo's entries are tables, such as { set.fovy = 70 }, and one \"answer\".")
                );
            } else {
                last = self.patched(&last, entry, &[])?;
                scenes.push(last.clone());
            }
        }
        Ok((scenes, answer.unwrap_or(0)))
    }

    fn task(&self, node: &Node, start: &Scene, staging: &Staging) -> Result<Task, Problem> {
        node.allow_only(&read_task::KEYS)?;
        let solution = node.get("solution").map(|tables| self.patched(start, tables, &[])).transpose()?;
        read_task::task(node, start, solution, staging)
    }
}

/// Each id and each former number must lead to one step.
fn check_names(node: &Node, step: &Step, earlier: &[Step]) -> Result<(), Problem> {
    if let Some(id) = &step.id {
        let node = node.require("id")?;
        if id.is_empty() || id.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(node.problem("An id needs a letter, or it would be taken for a step's number."));
        }
        if let Some(index) = earlier.iter().position(|other| other.id == step.id) {
            return Err(node.problem(format!("Step {} has the id “{id}” too.", index + 1)));
        }
    }
    for number in &step.was {
        if let Some(index) = earlier.iter().position(|other| other.was.contains(number)) {
            return Err(node
                .require("was")?
                .problem(format!("Step {} says that it was step {number} too.", index + 1)));
        }
    }
    Ok(())
}
