//! From a lesson to the text of its file.

use crate::format::{FORMAT, Writer, path, quoted};
use crate::lesson::steps::Lesson;
use crate::lesson::task::{Kind, Task, Vary};
use crate::scene::Scene;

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
        for (key, value) in &step.staging.as_written {
            writer.entry(key, value);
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
    texts(writer, &[("hint", &task.hint), ("why", &task.why), ("label", &task.label)]);
    let working = task.working.iter().map(|line| list(&[line.formula.clone(), line.reason.clone()]));
    let wrong = task.wrong.iter().map(|wrong| format!("[{}, {}]", table(&wrong.answer), quoted(&wrong.why)));
    for (key, items) in [("working", working.collect::<Vec<_>>()), ("wrong", wrong.collect())] {
        if !items.is_empty() {
            writer.entry(key, &format!("[{}]", items.join(", ")));
        }
    }
    if task.is_prediction {
        writer.entry("predict", "true");
    }
    write_kind(writer, &task.kind);
    if let Some(solution) = &task.solution {
        writer.text += "\n[step.task.solution]\n";
        writer.prefix = "step.task.solution.";
        writer.scene(solution, start);
    }
}

fn write_kind(writer: &mut Writer, kind: &Kind) {
    match kind {
        Kind::Goal(goal) => writer.entry("goal", &quoted(goal)),
        Kind::Match => writer.entry("match", "true"),
        Kind::Order(factors) => writer.entry("order", &list(factors)),
        Kind::Pick(names) => writer.entry("pick", &list(names)),
        Kind::Formula { answer, symbols } => {
            writer.entry("formula", &quoted(answer));
            writer.entry("symbols", &list(symbols));
        }
        Kind::Numbers { answer, tolerance, vary } => {
            writer.entry("answer", &table(answer));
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
}

fn list(texts: &[String]) -> String {
    format!("[{}]", texts.iter().map(|text| quoted(text)).collect::<Vec<_>>().join(", "))
}

/// One text, a list, or a list of rows.
fn table(rows: &[Vec<String>]) -> String {
    match rows {
        [row] if row.len() == 1 => quoted(&row[0]),
        [row] => list(row),
        _ => format!("[{}]", rows.iter().map(|row| list(row)).collect::<Vec<_>>().join(", ")),
    }
}
