//! The editor's fields. Each edits one key of a table, and has what is wrong with that key under it.

use crate::app::widgets::{self, button, colored};
use crate::figure::palette::Palette;
use crate::lesson::draft::{Draft, Finding};
use egui::{TextEdit, Ui};
use serde_json::{Value as Data, json};

/// How a key's value is typed. An empty field leaves the key out.
#[derive(Clone, Copy)]
pub enum Kind {
    Line,
    Prose,
    /// Between commas.
    Names,
    /// Between semicolons, since they may have commas.
    Texts,
    /// Numbers or expressions between semicolons, and a line for each row.
    Values,
    /// One value, as a file has it.
    Toml,
    Flag,
    OneOf(&'static [&'static str]),
    /// A list of pairs: the kind of the first of a pair, and the names of the two.
    Pairs(&'static Kind, [&'static str; 2]),
}

/// A key, its label, an example or a line of help, and its kind.
#[derive(Clone, Copy)]
pub struct Field(pub &'static str, pub &'static str, pub &'static str, pub Kind);

/// What the fields of one table share. `prefix` starts the keys of its findings.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub findings: &'a [Finding],
    pub prefix: &'a str,
    pub palette: &'static Palette,
}

pub fn set(table: &mut Data, key: &str, value: Option<Data>) {
    let Some(entries) = table.as_object_mut() else { return };
    match value {
        Some(value) => _ = entries.insert(key.into(), value),
        None => _ = entries.shift_remove(key),
    }
}

/// A file may write one item where a list is meant.
pub fn items(value: &Data) -> Vec<Data> {
    match value {
        Data::Array(items) => items.clone(),
        Data::Null => Vec::new(),
        one => vec![one.clone()],
    }
}

impl Sheet<'_> {
    pub fn fields(self, ui: &mut Ui, table: &mut Data, fields: &[Field]) {
        for &Field(key, label, help, kind) in fields {
            if let Some(changed) = ui.push_id(key, |ui| field(ui, &table[key].clone(), label, help, kind)).inner {
                set(table, key, changed);
            }
            self.findings(ui, key);
        }
    }

    pub fn findings(self, ui: &mut Ui, key: &str) {
        for finding in self.findings.iter().filter(|finding| finding.key.strip_prefix(self.prefix) == Some(key)) {
            self.say(ui, finding);
        }
    }

    pub fn say(self, ui: &mut Ui, Finding { words, is_error, .. }: &Finding) {
        let (sign, color) = if *is_error { ("✗", self.palette.wrong) } else { ("⚠", self.palette.fov) };
        ui.add(egui::Label::new(colored(format!("{sign} {words}"), color)).wrap());
    }
}

/// `Some` if the value has been changed.
fn field(ui: &mut Ui, value: &Data, label: &str, help: &str, kind: Kind) -> Option<Option<Data>> {
    match kind {
        Kind::Flag => {
            let mut is_on = *value == true;
            ui.checkbox(&mut is_on, label).on_hover_text(help).changed().then(|| is_on.then_some(true.into()))
        }
        Kind::OneOf(names) => {
            let chosen = choice(ui, label, help, value.as_str().unwrap_or_default(), names);
            chosen.map(|name| (!name.is_empty()).then(|| name.into()))
        }
        Kind::Pairs(first, names) => pairs(ui, value, label, help, *first, names),
        Kind::Prose => {
            ui.label(label);
            typed(ui, value, label, help, kind)
        }
        _ => {
            let row = ui.horizontal(|ui| {
                ui.label(label);
                typed(ui, value, label, help, kind)
            });
            row.inner
        }
    }
}

/// An empty name stands for the key being left out.
pub fn choice(ui: &mut Ui, label: &str, help: &str, current: &str, names: &[&'static str]) -> Option<&'static str> {
    let (mut chosen, shown) =
        (None, |name: &str| if name.is_empty() { "as usual".to_owned() } else { name.to_owned() });
    ui.horizontal(|ui| {
        ui.label(label);
        let list = |ui: &mut Ui| {
            widgets::long_list(ui, |ui| {
                chosen = names.iter().copied().filter(|name| button(ui, &shown(name), help)).last()
            })
        };
        widgets::menu(ui, egui::Button::new(format!("{} ▾", shown(current))), label, list).on_hover_text(help);
    });
    chosen.filter(|name| *name != current)
}

fn pairs(ui: &mut Ui, value: &Data, label: &str, help: &str, first: Kind, names: [&str; 2]) -> Option<Option<Data>> {
    let mut pairs = items(value);
    let mut removed = None;
    for (index, pair) in pairs.iter_mut().enumerate() {
        let mut halves = [pair[0].clone(), pair[1].clone()];
        ui.horizontal(|ui| {
            if widgets::icon(ui, "×", &format!("Remove {} {}", names[0].to_lowercase(), index + 1)) {
                removed = Some(index);
            }
            ui.vertical(|ui| {
                for (half, (name, kind)) in names.into_iter().zip([first, Kind::Line]).enumerate() {
                    let changed = ui.push_id((index, half), |ui| {
                        typed(ui, &halves[half], &format!("{name} {}", index + 1), name, kind)
                    });
                    if let Some(changed) = changed.inner {
                        halves[half] = changed.unwrap_or("".into());
                        *pair =
                            halves.iter().map(|half| if half.is_null() { json!("") } else { half.clone() }).collect();
                    }
                }
            });
        });
    }
    if let Some(index) = removed {
        pairs.remove(index);
    }
    if button(ui, label, help) {
        pairs.push(json!(["", ""]));
    }
    (pairs != items(value)).then(|| (!pairs.is_empty()).then(|| pairs.into()))
}

/// While a field has the focus it keeps its own text, since “a, ” and “a” are one value.
pub fn typed(ui: &mut Ui, value: &Data, name: &str, hint: &str, kind: Kind) -> Option<Option<Data>> {
    let id = ui.scope_id().with("typed");
    let own = ui.data(|data| data.get_temp::<String>(id)).filter(|_| ui.memory(|memory| memory.has_focus(id)));
    let mut text = own.unwrap_or_else(|| to_text(value, kind));
    let edit = match kind {
        Kind::Prose => TextEdit::multiline(&mut text).desired_rows(2),
        Kind::Values => TextEdit::multiline(&mut text).desired_rows(1),
        _ => TextEdit::singleline(&mut text),
    };
    let is_changed = ui.add(edit.id(id).hint_text(hint).desired_width(f32::INFINITY)).accessible_name(name).changed();
    let value = is_changed.then(|| (!text.is_empty()).then(|| from_text(&text, kind)));
    ui.data_mut(|data| data.insert_temp(id, text));
    value
}

fn to_text(value: &Data, kind: Kind) -> String {
    let joined =
        |items: &[Data], joint: &str| items.iter().map(|item| to_text(item, kind)).collect::<Vec<_>>().join(joint);
    match (value, kind) {
        (Data::Null, _) => String::new(),
        (Data::String(text), _) => text.clone(),
        (Data::Array(items), Kind::Names) if items.is_empty() => "none".into(),
        (Data::Array(items), Kind::Names) => joined(items, ", "),
        (Data::Array(items), Kind::Values) if items.iter().any(Data::is_array) => joined(items, "\n"),
        (Data::Array(items), Kind::Values | Kind::Texts) if !items.iter().any(Data::is_array) => joined(items, "; "),
        _ => Draft::value_to_text(value),
    }
}

fn from_text(text: &str, kind: Kind) -> Data {
    let parts = |text: &str, sign: char| {
        text.split(sign).map(str::trim).filter(|part| !part.is_empty()).map(String::from).collect::<Vec<_>>()
    };
    let one_or_all = |mut items: Vec<Data>| if items.len() == 1 { items.remove(0) } else { items.into() };
    let number = |text: String| Draft::value_from_text(&text).filter(Data::is_number).unwrap_or(text.into());
    match kind {
        Kind::Names if text.trim() == "none" => json!([]),
        Kind::Names => parts(text, ',').into(),
        Kind::Texts => Draft::value_from_text(text)
            .filter(Data::is_array)
            .unwrap_or_else(|| one_or_all(parts(text, ';').into_iter().map(Data::from).collect())),
        Kind::Values => {
            let rows: Vec<Vec<Data>> =
                parts(text, '\n').iter().map(|row| parts(row, ';').into_iter().map(number).collect()).collect();
            if let [row] = &rows[..] { one_or_all(row.clone()) } else { rows.into() }
        }
        Kind::Toml => Draft::value_from_text(text).unwrap_or(text.into()),
        _ => text.into(),
    }
}
