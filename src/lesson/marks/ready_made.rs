//! The marks of the camera's own quantities, which are kept in `assets/marks.toml`, and a step's list of marks.

use super::mark::Mark;
use super::read;
use crate::format::path;
use crate::lesson::names::Names;
use crate::lesson::text;
use crate::scene::parameters::Parameter;
use crate::text::Problem;
use crate::text::document::{self, Contents, Node};
use crate::text::named::{plain, suggestion};
use std::sync::LazyLock;

const MOST_MARKS: usize = 100;

/// Each quantity's name, and its marks. The last is the one that has the label.
static ALL: LazyLock<Vec<(String, Vec<Mark>)>> = LazyLock::new(|| {
    let read_all = || -> Result<_, Problem> {
        let root = document::parse("marks.toml", include_bytes!("../../../assets/marks.toml"))?;
        let marks = |entry: &Node| entry.items().iter().map(read::mark).collect::<Result<_, _>>();
        root.entries()?.iter().map(|entry| Ok((entry.key.clone(), marks(entry)?))).collect()
    };
    read_all().expect("the ready-made marks are sound")
});

/// The marks that show a control, or none.
pub fn ready_made(parameter: Parameter) -> &'static [Mark] {
    let names = [parameter, Parameter { axis: None, ..parameter }].map(path::write);
    ALL.iter().find(|(known, _)| names.contains(known)).map_or(&[], |(_, marks)| marks)
}

pub fn ready_made_names() -> impl Iterator<Item = &'static str> {
    ALL.iter().map(|(name, _)| name.as_str())
}

/// A step's marks. Each item is a table, the name of a quantity, or a table that restyles the one that it is `of`.
pub fn read_marks(list: &Node, names: &Names) -> Result<Vec<Mark>, Problem> {
    let mut all = Vec::new();
    for item in list.items() {
        let marks = match (&item.contents, item.get("of")) {
            (Contents::Text(_), _) => quantity(item)?,
            (_, Some(name)) => restyled(quantity(name)?, item)?,
            _ => vec![read::mark(item)?],
        };
        for mark in &marks {
            check(mark, names).map_err(|cause| item.problem(cause))?;
        }
        all.extend(marks);
        if all.len() > MOST_MARKS {
            return Err(list.problem(format!("A step has at most {MOST_MARKS} marks.")));
        }
    }
    Ok(all)
}

fn quantity(node: &Node) -> Result<Vec<Mark>, Problem> {
    let name = plain(node.text()?);
    let known: Vec<&str> = ready_made_names().collect();
    let unknown = || node.problem(format!("No mark is called “{name}”. {}", suggestion(&name, &known)));
    ALL.iter().find(|(known, _)| *known == name).map(|(_, marks)| marks.clone()).ok_or_else(unknown)
}

fn restyled(mut marks: Vec<Mark>, node: &Node) -> Result<Vec<Mark>, Problem> {
    node.allow_only(&["of", "label", "offset", "size", "in", "when", "drag"])?;
    if let Some((last, others)) = marks.split_last_mut() {
        read::restyle(last, node)?;
        for other in others {
            other.views = last.views.clone();
            other.when = last.when.clone();
        }
    }
    Ok(marks)
}

fn check(mark: &Mark, names: &Names) -> Result<(), String> {
    for expression in mark.vectors.iter().chain(&mark.about) {
        names.vector(expression)?;
    }
    for expression in mark.when.iter().chain([&mark.size]) {
        names.evaluate(expression)?;
    }
    text::check(&mark.label, names)
}
