//! Reading and writing lesson files. In a lesson that reads, the controls exist and the expressions evaluate.
//! Lesser faults are left to [`super::warnings`].

use super::task::{Choice, Kind, Names, Task, Vary};
use super::{Home, Lesson, Step, text};
use crate::format::{FORMAT, SCENE_KEYS, Writer, apply, check_format, path, quoted};
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use crate::text::document::{self, Node};
use crate::text::named::plain;
use crate::text::{Files, Problem, paths};

const MOST_STEPS: usize = 200;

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
        let base = self.patched(&Scene::default(), root, &["format", "id", "title", "chapter", "summary", "step"])?;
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
        let or_name = |text: String| if text.is_empty() { paths::stem(self.path).to_owned() } else { text };
        let id = or_name(root.text_at("id")?);
        let title = or_name(root.text_at("title")?);
        Ok(Lesson {
            id,
            home: Home::File(self.path.into()),
            title,
            chapter: root.text_at("chapter")?,
            summary: root.text_at("summary")?,
            steps,
            file_warnings,
        })
    }

    fn step(&self, node: &Node, base: &Scene) -> Result<Step, Problem> {
        let mut scene = self.patched(base, node, &["id", "was", "title", "text", "controls", "keep", "task"])?;
        scene.content.title.clear();
        let task = node.get("task").map(|task| self.task(task, &scene)).transpose()?;
        let control = |item: &Node| {
            let name = plain(item.text()?);
            let solution = task.as_ref().and_then(|task| task.solution.as_ref());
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
        Ok(Step { id, was, title: node.text_at("title")?, text: prose(node, "text", &scene)?, controls, scene, task })
    }

    fn task(&self, node: &Node, start: &Scene) -> Result<Task, Problem> {
        node.allow_only(&[
            "ask",
            "hint",
            "why",
            "goal",
            "match",
            "answer",
            "tolerance",
            "vary",
            "choices",
            "confirm",
            "solution",
        ])?;
        node.require("ask")?;
        let solution = node.get("solution").map(|tables| self.patched(start, tables, &[])).transpose()?;
        let kind = match ["goal", "match", "choices", "answer"].map(|key| node.get(key)) {
            [Some(goal), None, None, None] => Kind::Goal(expression(goal, start)?),
            [None, Some(_), None, None] => Kind::Match,
            [None, None, Some(choices), Some(answer)] => Kind::Choice {
                choices: choices.items().iter().map(|item| choice(item, start)).collect::<Result<_, _>>()?,
                right: answer.count(1..=choices.items().len())? - 1,
                confirm: node.get("confirm").map(|confirm| expression(confirm, start)).transpose()?,
            },
            [None, None, None, Some(answer)] => Kind::Number {
                answer: answer.number().map(|value| value.to_string()).or_else(|_| expression(answer, start))?,
                tolerance: node.get("tolerance").map(Node::number).transpose()?,
                vary: node
                    .get("vary")
                    .map_or(Ok(&[][..]), Node::entries)?
                    .iter()
                    .map(|entry| vary(entry, start))
                    .collect::<Result<_, _>>()?,
            },
            _ => return Err(node.problem("A task needs exactly one of: goal; match; answer; choices with answer.")),
        };
        let [ask, hint, why] = ["ask", "hint", "why"].map(|key| prose(node, key, start));
        let task = Task { ask: ask?, hint: hint?, why: why?, kind, solution };
        match task.fault(start) {
            Some(cause) if !is_judged_afresh(&task, start) => Err(node.problem(cause)),
            _ => Ok(task),
        }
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

/// Format 1 has had more lenient judges of pictures and of chained comparisons. A lesson that passed them must still
/// open, so such a task's fault is only a warning.
fn is_judged_afresh(task: &Task, start: &Scene) -> bool {
    match &task.kind {
        Kind::Match => task.solution.is_some(),
        Kind::Goal(goal) => task.solution.is_some() && Names::new(start, start).has_chain(goal),
        Kind::Choice { confirm: Some(expression), .. } | Kind::Number { answer: expression, .. } => {
            Names::new(start, start).has_chain(expression)
        }
        Kind::Choice { confirm: None, .. } => false,
    }
}

fn checked_prose(node: &Node, scene: &Scene) -> Result<String, Problem> {
    let source = node.text()?.trim();
    text::check(source, &Names::new(scene, scene)).map(|()| source.to_owned()).map_err(|cause| node.problem(cause))
}

fn prose(table: &Node, key: &str, scene: &Scene) -> Result<String, Problem> {
    table.get(key).map_or(Ok(String::new()), |node| checked_prose(node, scene))
}

fn expression(node: &Node, scene: &Scene) -> Result<String, Problem> {
    let source = node.text()?;
    Names::new(scene, scene).evaluate(source).map(|_| source.to_owned()).map_err(|cause| node.problem(cause))
}

fn choice(node: &Node, scene: &Scene) -> Result<Choice, Problem> {
    node.array(|part| checked_prose(part, scene)).map(|[text, why]| Choice { text, why })
}

fn vary(entry: &Node, scene: &Scene) -> Result<Vary, Problem> {
    let [from, to, step] = entry.array(Node::number)?;
    match path::parse(&entry.key).filter(|&parameter| scene.value(parameter).is_some()) {
        None => Err(entry.problem(format!("This step's scene has no control “{}”.", entry.key))),
        Some(_) if from > to || step <= 0.0 => {
            Err(entry.problem("Write [from, to, step], with from ≤ to and a positive step."))
        }
        Some(parameter) => Ok(Vary { parameter, from, to, step }),
    }
}

/// The text of a lesson file that will be saved at `path`. Every step is written whole.
pub fn write(lesson: &Lesson, path: &str) -> String {
    let mut writer = Writer { text: format!("format = {FORMAT}\n"), path, prefix: "step." };
    texts(
        &mut writer,
        &[("id", &lesson.id), ("title", &lesson.title), ("chapter", &lesson.chapter), ("summary", &lesson.summary)],
    );
    for step in &lesson.steps {
        writer.text += "\n[[step]]\n";
        texts(
            &mut writer,
            &[("id", step.id.as_deref().unwrap_or_default()), ("title", &step.title), ("text", &step.text)],
        );
        if !step.was.is_empty() {
            writer.entry("was", &format!("{:?}", step.was));
        }
        if let Some(controls) = &step.controls {
            writer.entry(
                "controls",
                &format!(
                    "[{}]",
                    controls.iter().map(|&control| quoted(&path::write(control))).collect::<Vec<_>>().join(", ")
                ),
            );
        }
        writer.prefix = "step.";
        writer.scene(&step.scene, &Scene::default());
        if let Some(task) = &step.task {
            write_task(&mut writer, task, &step.scene);
        }
    }
    writer.text
}

fn texts(writer: &mut Writer, entries: &[(&str, &str)]) {
    for (key, text) in entries.iter().filter(|(_, text)| !text.is_empty()) {
        writer.entry(key, &quoted(text));
    }
}

fn write_task(writer: &mut Writer, task: &Task, start: &Scene) {
    writer.text += "\n[step.task]\n";
    writer.entry("ask", &quoted(&task.ask));
    texts(writer, &[("hint", &task.hint), ("why", &task.why)]);
    match &task.kind {
        Kind::Goal(goal) => writer.entry("goal", &quoted(goal)),
        Kind::Match => writer.entry("match", "true"),
        Kind::Number { answer, tolerance, vary } => {
            writer.entry("answer", &quoted(answer));
            if let Some(tolerance) = tolerance {
                writer.entry("tolerance", &format!("{tolerance:?}"));
            }
            for Vary { parameter, from, to, step } in vary {
                writer.entry(&format!("vary.{}", quoted(&path::write(*parameter))), &format!("{:?}", [from, to, step]));
            }
        }
        Kind::Choice { choices, right, confirm } => {
            let rows: String = choices
                .iter()
                .map(|choice| format!("  [{}, {}],\n", quoted(&choice.text), quoted(&choice.why)))
                .collect();
            writer.entry("choices", &format!("[\n{rows}]"));
            writer.entry("answer", &(right + 1).to_string());
            texts(writer, &[("confirm", confirm.as_deref().unwrap_or_default())]);
        }
    }
    if let Some(solution) = &task.solution {
        writer.text += "\n[step.task.solution]\n";
        writer.prefix = "step.task.solution.";
        writer.scene(solution, start);
    }
}
