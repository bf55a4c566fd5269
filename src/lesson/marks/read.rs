//! From a table of a lesson file to a mark.

use super::mark::{Mark, MarkSpace, Shape};
use crate::format::{named, path};
use crate::lesson::terms::role_of;
use crate::scene::Role;
use crate::text::Problem;
use crate::text::document::{Contents, Node};
use crate::text::named::{Named, plain};

const KEYS: [&str; 12] =
    ["space", "size", "about", "offset", "label", "color", "dashed", "in", "when", "control", "drag", "name"];
const MOST_CORNERS: usize = 12;

pub fn mark(node: &Node) -> Result<Mark, Problem> {
    let shapes: Vec<&str> = Shape::members().map(Shape::id).collect();
    node.allow_only(&[&shapes[..], &KEYS].concat())?;
    let given: Vec<Shape> = Shape::members().filter(|shape| node.get(shape.id()).is_some()).collect();
    let [shape] = given[..] else {
        return Err(node.problem(format!("A mark needs exactly one of: {}.", shapes.join(", "))));
    };
    let mut mark = Mark {
        shape,
        vectors: vectors(node.require(shape.id())?, shape)?,
        space: node.get("space").map_or(Ok(MarkSpace::World), named)?,
        size: if shape == Shape::RightAngle { "0.2" } else { "1" }.into(),
        about: node.get("about").map(vector).transpose()?,
        offset: 0.0,
        label: String::new(),
        role: Role::Plain,
        is_dashed: false,
        views: Vec::new(),
        when: None,
        controls: Vec::new(),
        can_be_dragged: false,
        name: String::new(),
    };
    restyle(&mut mark, node)?;
    Ok(mark)
}

/// Applies the keys that say how and when a mark is drawn.
pub fn restyle(mark: &mut Mark, node: &Node) -> Result<(), Problem> {
    for entry in node.entries()? {
        match entry.key.as_str() {
            "size" => mark.size = entry.expression()?,
            "offset" => mark.offset = entry.number()?.clamp(-20.0, 20.0),
            "label" => mark.label = entry.text()?.trim().into(),
            "dashed" => mark.is_dashed = entry.flag()?,
            "in" => mark.views = entry.items().iter().map(named).collect::<Result<_, _>>()?,
            "when" => mark.when = Some(entry.text()?.into()),
            "drag" => mark.can_be_dragged = entry.flag()?,
            "name" => mark.name = plain(entry.text()?),
            "color" => {
                let unknown = "A colour is named by a term: eye, fov, near, far, selection, guide, roll or muted.";
                mark.role = role_of(entry.text()?).ok_or_else(|| entry.problem(unknown))?;
            }
            "control" => {
                for item in entry.items() {
                    let name = item.text()?;
                    let unknown = || item.problem(format!("There is no control “{name}”."));
                    mark.controls.push(path::parse(name).ok_or_else(unknown)?);
                }
            }
            _ => {}
        }
    }
    if let (None, Some(control), Role::Plain) = (node.get("color"), mark.controls.first(), mark.role) {
        mark.role = control.field.about().role;
    }
    if mark.can_be_dragged && mark.controls.is_empty() {
        return Err(node.problem("A mark that can be dragged needs the control that it changes."));
    }
    Ok(())
}

fn vectors(node: &Node, shape: Shape) -> Result<Vec<String>, Problem> {
    let counts = match shape {
        Shape::Point | Shape::Label => return Ok(vec![vector(node)?]),
        Shape::Vector | Shape::Line | Shape::Length | Shape::Circle | Shape::Grid => 2..=2,
        Shape::Angle | Shape::RightAngle => 3..=3,
        Shape::Plane => 3..=MOST_CORNERS,
    };
    if !counts.contains(&node.items().len()) {
        return Err(node.problem(format!("This should be a list of {}.", shape.label())));
    }
    node.items().iter().map(vector).collect()
}

/// An expression, or a list of three coordinates.
fn vector(node: &Node) -> Result<String, Problem> {
    match &node.contents {
        Contents::Text(text) => Ok(text.clone()),
        _ => Ok(format!("({})", node.array::<_, 3>(Node::expression)?.join(", "))),
    }
}
