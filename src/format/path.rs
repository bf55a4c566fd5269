//! Paths: how files and links write a parameter.
//!
//! A path is `table.key`, with `.x`, `.y` or `.z` for part of a vector. The table may be left out for the camera and
//! the projection, and the key for a point, so `fovy`, `eye.x`, `display.style` and `point.z` are paths.

use crate::scene::parameters::{Axis, Field, Group, Parameter};
use crate::text::named::{Named, plain};

/// The parameter that a path names, in any letter case. A scene may still lack it.
pub fn parse(path: &str) -> Option<Parameter> {
    let path = plain(path);
    let words: Vec<&str> = path.split('.').collect();
    let (group, rest) = match Group::members().find(|group| group.id() == words[0]) {
        Some(group) => (Some(group), &words[1..]),
        None => (None, &words[..]),
    };
    let (key, axis) = match (group, rest) {
        (Some(Group::Point), []) => ("at", None),
        (Some(Group::Point), [axis @ ("x" | "y" | "z")]) => ("at", Some(*axis)),
        (_, [key]) => (*key, None),
        (_, [key, axis]) => (*key, Some(*axis)),
        _ => return None,
    };
    let homes = match group {
        None => vec![Group::Projection, Group::Camera],
        Some(Group::CubeObserver) => vec![Group::WorldObserver],
        Some(group) => vec![group],
    };
    let field = Field::all().find(|field| field.key() == key && homes.contains(&field.about().group))?;
    let whole = Parameter { group: group.unwrap_or(field.about().group), field, axis: None };
    match axis {
        None if group.is_none() && !can_stand_alone(field) => None,
        None => Some(whole),
        Some(name) => whole.parts().into_iter().find(|part| part.axis.map(Axis::id) == Some(name)),
    }
}

/// The shortest path of a parameter.
pub fn write(parameter: Parameter) -> String {
    let (group, key) = (parameter.group.id(), parameter.field.key());
    let start = match parameter.group {
        Group::Camera | Group::Projection if can_stand_alone(parameter.field) => key.into(),
        _ if parameter.field == Field::PointAt => group.into(),
        _ => format!("{group}.{key}"),
    };
    parameter.axis.map_or(start.clone(), |axis| format!("{start}.{}", axis.id()))
}

/// The parameters in a list that is separated by commas or spaces, or the first path that names none.
pub fn parse_list(list: &str) -> Result<Vec<Parameter>, String> {
    let paths = list.split([',', ' ']).filter(|path| !path.is_empty());
    paths.map(|path| parse(path).ok_or_else(|| format!("There is no control “{path}”."))).collect()
}

/// The camera and the projection both have these keys.
fn can_stand_alone(field: Field) -> bool {
    !matches!(field, Field::CameraKind | Field::ProjectionKind | Field::ViewRows | Field::ProjectionRows)
}
