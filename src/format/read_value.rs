//! From one entry of a file to a value of its field's kind.

use crate::mesh::Rgb;
use crate::scene::parameters::{Field, Kind, Value};
use crate::scene::presentation::Panel;
use crate::text::Problem;
use crate::text::document::{Contents, Node};
use crate::text::named::{Named, Options, plain};
use crate::viewing::matrix::from_rows;
use glam::DVec3;

/// Objects, points or segments in one scene.
const MOST_ITEMS: usize = 10_000;

pub fn read_value(field: Field, node: &Node) -> Result<Value, Problem> {
    Ok(match field.about().kind {
        Kind::Number(..) => Value::Number(node.number()?),
        Kind::Angle(..) => Value::Number(node.angle()?),
        Kind::Within(low, high) => match node.number()? {
            number if (low..=high).contains(&number) => Value::Number(number),
            _ => return Err(node.problem(format!("{} must be from {low} to {high}.", node.key))),
        },
        Kind::Count(low, high) => Value::Count(node.count(low..=high)?),
        Kind::Vector(..) if field == Field::Scale && !matches!(node.contents, Contents::List(_)) => {
            Value::Vector(DVec3::splat(node.number()?))
        }
        Kind::Vector(..) => Value::Vector(node.vector()?),
        Kind::Angles(..) => Value::Vector(DVec3::from_array(node.array(Node::angle)?)),
        Kind::Points(count) if node.items().len() != count => {
            return Err(node.problem(format!("{} needs {count} points.", node.key)));
        }
        Kind::Points(_) => Value::Points(list(node, Node::vector)?),
        Kind::Matrix => Value::Matrix(from_rows(node.array(|row| row.array(Node::number))?)),
        Kind::Flag => Value::Flag(node.flag()?),
        Kind::Color => Value::Color(color(node)?),
        Kind::Text => Value::Text(node.text()?.to_owned()),
        Kind::Choice(options) => Value::Choice(choice(node, &options())?),
        Kind::Panels if !(1..=3).contains(&node.items().len()) => {
            return Err(node.problem("One, two or three views fit in the window."));
        }
        Kind::Panels => Value::Panels(list(node, panel_in_row)?),
    })
}

pub fn choice(node: &Node, options: &Options) -> Result<usize, Problem> {
    node.one_of(&options.iter().map(|(id, _)| *id).collect::<Vec<_>>())
}

pub fn named<T: Named>(node: &Node) -> Result<T, Problem> {
    choice(node, &T::options()).map(T::at)
}

pub fn panel_in_row(node: &Node) -> Result<Panel, Problem> {
    node.one_of(&Panel::members().map(Panel::id_in_row).collect::<Vec<_>>()).map(Panel::at)
}

/// `"#f09632"`, `"#f93"`, three numbers from 0 to 1, or `"auto"`.
fn color(node: &Node) -> Result<Option<Rgb>, Problem> {
    let wrong = || node.problem("A colour is written \"#f09632\", or as three numbers from 0 to 1.");
    let Contents::Text(text) = &node.contents else {
        let parts =
            node.vector().ok().filter(|v| v.min_element() >= 0.0 && v.max_element() <= 1.0).ok_or_else(wrong)?;
        return Ok(Some(parts.to_array().map(|part| (part * 255.0).round() as u8)));
    };
    let digits: Option<Vec<u8>> =
        text.trim().trim_start_matches('#').chars().map(|c| c.to_digit(16).map(|d| d as u8)).collect();
    match digits.as_deref() {
        _ if plain(text) == "auto" => Ok(None),
        Some(&[r, g, b]) => Ok(Some([r, g, b].map(|digit| digit * 17))),
        Some(&[r, rr, g, gg, b, bb]) => Ok(Some([16 * r + rr, 16 * g + gg, 16 * b + bb])),
        _ => Err(wrong()),
    }
}

pub fn list<T>(node: &Node, read: impl Fn(&Node) -> Result<T, Problem>) -> Result<Vec<T>, Problem> {
    if node.items().len() > MOST_ITEMS {
        return Err(node.problem(format!("There are more than {MOST_ITEMS} of these.")));
    }
    node.items().iter().map(read).collect()
}
