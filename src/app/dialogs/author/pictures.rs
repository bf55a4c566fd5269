//! The editor's pages for a step's panels and its marks.

use super::fields::{Field, Kind, Sheet, choice, items, set};
use crate::app::context::Context;
use crate::app::widgets::{self, button};
use crate::lesson::marks::{Shape, ready_made_names};
use crate::scene::presentation::Panel;
use crate::session::Command;
use crate::text::named::Named;
use egui::Ui;
use serde_json::{Value as Data, json};

#[rustfmt::skip]
const STAGING: [Field; 7] = [
    Field("controls", "Controls", "fovy, near, eye.z; or none", Kind::Names),
    Field("withhold", "Withhold", "captions, projection.r3, P.ndc", Kind::Names),
    Field("stage-bar", "Stage bar", "true, or [\"view\", \"canonical\"]", Kind::Toml),
    Field("demo", "A clicker plays", "[{ set.fovy = 70 }, { set.fovy = 30 }]", Kind::Toml),
    Field("book-result", "Result in the reader’s book", "Shows this matrix as the reader's book has it", Kind::OneOf(&["", "projection", "view"])),
    Field("own-camera", "Takes the student’s own camera", "For a step that is written with live numbers only", Kind::Flag),
    Field("keep", "Starts from the last step’s scene", "And not from the lesson's own", Kind::Flag),
];

#[rustfmt::skip]
const CARD: [Field; 4] = [
    Field("title", "Panel title", "its own", Kind::Line),
    Field("share", "Share of the room", "1", Kind::Toml),
    Field("text", "Panel text", "Words and formulas, set large", Kind::Prose),
    Field("solved", "Once solved", "What takes their place", Kind::Prose),
];

#[rustfmt::skip]
const MARK: [Field; 12] = [
    Field("label", "Label", "$d$ = {{near}}", Kind::Line),
    Field("size", "Size", "its radius, or the side of a cell", Kind::Values),
    Field("offset", "Offset", "to its left, in heights of a letter", Kind::Toml),
    Field("in", "In the views", "the subject; or world, image", Kind::Names),
    Field("when", "When", "solved, or lines > 1", Kind::Line),
    Field("drag", "Can be dragged", "Dragging it changes its control", Kind::Flag),
    Field("control", "Its slider", "such as near; they light up together", Kind::Names),
    Field("color", "Colour", "A term's colour", Kind::OneOf(&["", "selection", "guide", "eye", "fov", "near", "far", "roll", "muted"])),
    Field("space", "Space", "The space of its coordinates", Kind::OneOf(&["", "model", "view", "cube", "window", "stage"])),
    Field("name", "Name", "for a task that picks it", Kind::Line),
    Field("about", "Turns about", "y", Kind::Texts),
    Field("dashed", "Dashed", "Draws its lines dashed", Kind::Flag),
];
/// A ready-made mark has only the first of those.
const OF_READY_MADE: usize = 6;

pub fn panels(ui: &mut Ui, sheet: Sheet, step: &mut Data) {
    ui.strong("The subject");
    if step.get("subject").is_none() {
        ui.weak("Until you choose one, the panels follow from the scene and the task.");
    }
    cards(ui, sheet, step, "subject", 3);
    ui.separator();
    let key = if step.get("beside").is_some() { "beside" } else { "below" };
    ui.strong("What supports it");
    cards(ui, sheet, step, key, 2);
    if let Some(support) = step.get(key).cloned()
        && let Some(other) = choice(ui, "It stands", "Where the support is", key, &["below", "beside"])
    {
        set(step, key, None);
        set(step, other, Some(support));
    }
    ui.separator();
    sheet.fields(ui, step, &STAGING);
}

fn cards(ui: &mut Ui, sheet: Sheet, step: &mut Data, key: &str, most: usize) {
    let names: Vec<&str> = Panel::members().map(Panel::id_in_row).chain(["text"]).collect();
    let old = items(&step[key]);
    let mut cards = Vec::new();
    for (index, written) in old.iter().enumerate() {
        let whole = if written.is_object() { written.clone() } else { json!({ "panel": written }) };
        let (mut card, name) = (whole.clone(), whole["panel"].as_str().unwrap_or("text"));
        let is_removed = entry(ui, (key, index), &format!("{key} {}", index + 1), name, false, |ui| {
            if let Some(name) = choice(ui, "Shows", "A panel, or text of your own", name, &names) {
                set(&mut card, "panel", (name != "text").then(|| name.into()));
                set(&mut card, "text", (name == "text").then(|| "$$x$$".into()));
                set(&mut card, "solved", None);
            }
            Sheet { findings: &[], ..sheet }.fields(ui, &mut card, &CARD[..if name == "text" { 4 } else { 2 }]);
        });
        cards.extend((!is_removed).then(|| if card == whole { written.clone() } else { card }));
    }
    ui.add_enabled_ui(cards.len() < most, |ui| {
        let name = if key == "subject" { "Add to the subject" } else { "Add support" };
        let list = |ui: &mut Ui| {
            for name in names.iter().filter(|name| button(ui, name, "Adds this panel")) {
                cards.push(if *name == "text" { json!({ "text": "$$x$$" }) } else { json!(name) });
            }
        };
        widgets::menu(ui, egui::Button::new(format!("{name} ▾")), name, |ui| widgets::long_list(ui, list))
            .on_hover_text("A panel, or text of your own");
    });
    if cards != old {
        set(step, key, (!cards.is_empty()).then(|| cards.into()));
    }
    sheet.findings(ui, key);
}

pub fn marks(cx: &mut Context, ui: &mut Ui, sheet: Sheet, step: &mut Data) {
    shapes(cx, ui);
    let old = items(&step["marks"]);
    let mut marks = Vec::new();
    for (index, written) in old.iter().enumerate() {
        let whole = if written.is_object() { written.clone() } else { json!({ "of": written }) };
        let (mut mark, shape) = (whole.clone(), Shape::members().find(|shape| whole.get(shape.id()).is_some()));
        let name = format!(
            "{} {}",
            shape.map_or(whole["of"].as_str().unwrap_or_default(), |shape| shape.id()),
            whole["label"].as_str().unwrap_or_default()
        );
        let is_removed =
            entry(ui, ("mark", index), &format!("mark {}", index + 1), &name, index + 1 == old.len(), |ui| {
                let (first, rest) = match shape {
                    Some(shape) => (Field(shape.id(), "Where", shape.label(), Kind::Texts), &MARK[..]),
                    None => (Field("of", "Of", "fovy, near, camera, axes", Kind::Line), &MARK[..OF_READY_MADE]),
                };
                let sheet = Sheet { findings: &[], ..sheet };
                let mut fields = vec![first];
                fields.extend(rest.iter().filter(|field| whole.get(field.0).is_some() || suits(field.0, shape)));
                sheet.fields(ui, &mut mark, &fields);
                // Its first key says what it is, and so stays while its field is empty.
                if mark.get(first.0).is_none() {
                    mark[first.0] = "".into();
                }
            });
        marks.extend((!is_removed).then(|| if mark == whole { written.clone() } else { mark }));
    }
    let list =
        |ui: &mut Ui| marks.extend(ready_made_names().filter(|name| button(ui, name, "Adds it")).map(Data::from));
    widgets::menu(ui, egui::Button::new("Add a ready-made mark ▾"), "Add a ready-made mark", |ui| {
        widgets::long_list(ui, list)
    })
    .on_hover_text("One of the camera's own quantities, such as fovy or near");
    if marks != old {
        set(step, "marks", (!marks.is_empty()).then(|| marks.into()));
    }
    sheet.findings(ui, "marks");
    sheet.fields(
        ui,
        step,
        &[Field("frame", "The views frame", "The marks alone, or the whole scene", Kind::OneOf(&["", "marks"]))],
    );
}

/// Whether a key has any effect on a mark of this shape. A ready-made one may be of any.
fn suits(key: &str, shape: Option<Shape>) -> bool {
    shape.is_none_or(|shape| match key {
        "size" => matches!(shape, Shape::Angle | Shape::RightAngle | Shape::Circle | Shape::Grid),
        "offset" => shape == Shape::Length,
        "about" => shape == Shape::Angle,
        "name" => shape == Shape::Point,
        "dashed" => !matches!(shape, Shape::Point | Shape::Label),
        _ => true,
    })
}

fn shapes(cx: &mut Context, ui: &mut Ui) {
    let placing = cx.screen.placing.as_ref();
    ui.horizontal_wrapped(|ui| {
        for shape in Shape::members() {
            let name = if shape == Shape::Label { "label" } else { shape.id() };
            let is_on = placing.is_some_and(|(placed, _)| *placed == shape);
            if ui
                .add(egui::Button::new(name).selected(is_on))
                .accessible_name(format!("Place {name}"))
                .on_hover_text("Then click in a view")
                .clicked()
            {
                cx.send(Command::StartMark((!is_on).then_some(shape)));
            }
        }
    });
    match placing {
        Some((shape, places)) => {
            let wanted = match shape {
                Shape::Point | Shape::Label => "its place",
                Shape::Angle | Shape::RightAngle => "its vertex, and a point on each arm",
                Shape::Circle => "its centre, and a point of its axis",
                Shape::Plane => "three corners",
                Shape::Grid => "two opposite corners",
                _ => "its two ends",
            };
            ui.label(widgets::colored(format!("Click {wanted}, in a view. So far: {}.", places.len()), cx.palette.eye))
        }
        None => ui.weak("Choose a shape, and click in a view. A click on the eye, the target, P, or the middle of the near or far plane follows it. Any other lands on an object, or else on the ground."),
    };
}

/// One of a list, folded under its name. Returns whether it is to be removed.
fn entry(
    ui: &mut Ui,
    id: (&str, usize),
    place: &str,
    name: &str,
    is_open: bool,
    contents: impl FnOnce(&mut Ui),
) -> bool {
    let heading = format!("{}. {}", id.1 + 1, name.trim().chars().take(34).collect::<String>());
    let shown = egui::CollapsingHeader::new(heading).id_salt(id).default_open(is_open).show(ui, |ui| {
        contents(ui);
        button(ui, &format!("Remove {place}"), "Undo in the editor brings it back")
    });
    shown.body_returned == Some(true)
}
