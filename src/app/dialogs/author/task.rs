//! The editor's page for a step's task.

use super::fields::{Field, Kind, Sheet, set};
use crate::app::widgets::colored;
use egui::Ui;
use serde_json::{Value as Data, json};

const WRONG: &str = "Foresee a wrong answer";
const WRONG_HELP: &str = "It gets a reply of its own";
const WRONG_NAMES: [&str; 2] = ["Wrong answer", "Reply"];
const LABEL: Field = Field("label", "Before the field", "$t =$", Kind::Line);
const PREDICT: Field = Field("predict", "A prediction", "The scene is held until it is answered", Kind::Flag);

/// Each kind of task: its name, what students do, and its own fields. The first field's key tells it from the later kinds.
#[rustfmt::skip]
const KINDS: [(&str, &str, &[Field]); 7] = [
    ("choice", "Students pick one of several answers", &[
        Field("choices", "Add a choice", "Three or more are best", Kind::Pairs(&Kind::Line, ["Choice", "Reply"])),
        Field("answer", "The right choice", "its number, from 1", Kind::Values),
        Field("confirm", "Test of the solution", "optional, such as not P.inside", Kind::Line),
        PREDICT,
    ]),
    ("numbers", "Students work out a number, a vector or a matrix", &[
        Field("answer", "Answer", "P.ndc.x; P.ndc.y  (a line for each row)", Kind::Values),
        LABEL,
        Field("tolerance", "Tolerance", "1%, or 0.01", Kind::Toml),
        Field("vary", "New numbers from", "{ near = [1, 4, 0.5] }", Kind::Toml),
        Field("wrong", WRONG, WRONG_HELP, Kind::Pairs(&Kind::Values, WRONG_NAMES)),
        PREDICT,
    ]),
    ("formula", "Students write a formula, in any equivalent form", &[
        Field("formula", "Right formula", "n tan(fovy/2)", Kind::Line),
        Field("symbols", "Its symbols", "n, fovy", Kind::Names),
        LABEL,
        Field("wrong", WRONG, WRONG_HELP, Kind::Pairs(&Kind::Line, WRONG_NAMES)),
        PREDICT,
    ]),
    ("order", "Students put factors in order", &[
        Field("order", "Factors", "$T$; $R$; $S$", Kind::Texts),
        LABEL,
        Field("wrong", WRONG, "Write it by its positions, as in 2; 1; 3", Kind::Pairs(&Kind::Values, WRONG_NAMES)),
        PREDICT,
    ]),
    ("pick", "Students click a named mark, or a cell of the z-buffer", &[
        Field("pick", "Right picks", "a mark's name; or 2,5", Kind::Texts),
        Field("wrong", WRONG, WRONG_HELP, Kind::Pairs(&Kind::Texts, WRONG_NAMES)),
        PREDICT,
    ]),
    ("goal", "Students make a condition true", &[Field("goal", "Goal", "fovy > 60, or not P.inside", Kind::Line)]),
    ("match", "Students make the image look like the solution's. Give the step the panel goal", &[
        Field("match", "Match the solution’s picture", "The step needs the panel goal", Kind::Flag),
    ]),
];

#[rustfmt::skip]
const ENDING: [Field; 3] = [
    Field("hint", "Hint", "A nudge", Kind::Prose),
    Field("working", "Add a line of its working", "Shown once it is solved", Kind::Pairs(&Kind::Line, ["Formula", "Reason"])),
    Field("why", "Once solved", "What to take away", Kind::Prose),
];

/// `answer` says what the task that is written so far takes to be right.
pub fn show(ui: &mut Ui, sheet: Sheet, step: &mut Data, answer: Option<String>) {
    let mut task = step["task"].clone();
    let old = KINDS.iter().position(|(.., fields)| task.get(fields[0].0).is_some());
    let mut kind = old;
    ui.horizontal_wrapped(|ui| {
        ui.radio_value(&mut kind, None, "no task").on_hover_text("The step only shows something");
        for (index, (name, help, _)) in KINDS.iter().enumerate() {
            ui.radio_value(&mut kind, Some(index), *name).on_hover_text(*help);
        }
    });
    sheet.findings(ui, "task");
    let Some((_, help, fields)) = kind.map(|index| KINDS[index]) else {
        if old.is_some() {
            set(step, "task", None);
        }
        return;
    };
    if kind != old {
        task = if task.is_object() { task } else { json!({ "ask": "" }) };
        for Field(key, ..) in KINDS.iter().flat_map(|(.., fields)| *fields) {
            set(&mut task, key, None);
        }
    }
    let sheet = Sheet { prefix: "task.", ..sheet };
    ui.weak(format!("{help}."));
    for field in [&[Field("ask", "Question", "", Kind::Prose)], fields, &ENDING].concat() {
        sheet.fields(ui, &mut task, &[field]);
        // The scope keeps the ids of the fields below as the words come and go.
        if field.0 == "answer" {
            ui.scope(|ui| answer.as_ref().map(|words| ui.label(colored(words, sheet.palette.near))));
        }
    }
    // These say what the task is, and so stay while their fields are empty.
    for (key, empty) in
        [("ask", json!("")), (fields[0].0, if matches!(fields[0].3, Kind::Flag) { json!(true) } else { json!("") })]
    {
        if task.get(key).is_none() {
            task[key] = if key == "choices" { json!([["", ""]]) } else { empty };
        }
    }
    if fields[0].0 == "choices" && kind != old {
        task["answer"] = 1.into();
    }
    step["task"] = task;
}
