//! From the tables of a file to a scene. Tables patch the scene that they are applied to, so that a lesson's step
//! need only say what it changes.

use super::document::{Node, Value};
use super::{FORMAT, Files, Problem, paths};
use crate::scene::convert::{CameraKind, ProjectionKind};
use crate::scene::knobs::Control;
use crate::scene::named::{Choice, Named, plain, suggestion};
use crate::scene::object::{Geometry, Object};
use crate::scene::settings::View;
use crate::scene::shapes::Shape;
use crate::scene::slots::{SETTINGS, Slot, Slots, Table};
use crate::scene::stages::Stages;
use crate::scene::{Point, Rgb, Scene, Segment, model, presets};
use crate::viewing::matrix::from_rows;
use glam::DVec3;

/// The keys that describe a scene, wherever they appear.
#[rustfmt::skip]
pub const SCENE_KEYS: &[&str] = &[
    "preset", "camera", "projection", "viewport", "display", "overlays", "lab", "show", "world-observer",
    "cube-observer", "object", "point", "segment", "set",
];

/// Objects, points or segments in one scene.
const MOST_ITEMS: usize = 10_000;

pub fn check_format(root: &Node) -> Result<(), Problem> {
    let Some(node) = root.get("format") else { return Ok(()) };
    let format = node.number()?;
    if format < 1.0 || format.fract() != 0.0 {
        return Err(node.problem(format!("There is no format {format}. Write format = {FORMAT}.")));
    }
    if format > f64::from(FORMAT) {
        let cause = format!("This is format {format}, and this viewlab reads up to format {FORMAT}. Update viewlab.");
        return Err(node.problem(cause));
    }
    Ok(())
}

/// Applies the scene keys of `root`, which is part of the file at `path`.
pub fn apply(scene: &mut Scene, root: &Node, path: &str, files: &dyn Files) -> Result<(), Problem> {
    if let Some(node) = root.get("preset") {
        let ids: Vec<&str> = presets::ALL.iter().map(|(id, _)| *id).collect();
        *scene = presets::named(ids[node.one_of(&ids)?]).ok_or_else(|| node.problem("This preset cannot be read."))?;
    }
    apply_camera(scene, root)?;
    match root.get("viewport") {
        Some(node @ Node { value: Value::Text(_), .. }) => scene.viewport = node.one_of(&["auto"]).map(|_| None)?,
        Some(node) => fill(scene.table("viewport").unwrap_or_default(), node, &[])?,
        None => {}
    }
    check_defined(scene, root)?;
    for name in SETTINGS {
        if let Some(node) = root.get(name) {
            fill(scene.table(name).unwrap_or_default(), node, if name == "show" { &["stage"] } else { &[] })?;
        }
    }
    if let Some(node) = root.get("object") {
        scene.objects = list(node, |item| object(item, scene, path, files))?;
    }
    if let Some(node) = root.get("point") {
        scene.points = list(node, |item| filled::<Point>(item, &["at"]))?;
    }
    if let Some(node) = root.get("segment") {
        scene.segments = list(node, |item| filled::<Segment>(item, &["from", "to"]))?;
    }
    if let Some(node) = root.get("set") {
        node.entries()?.iter().try_for_each(|entry| set(scene, entry))?;
        scene.pipeline().map_err(|undefined| node.problem(undefined.reason))?;
    }
    if let Some(node) = root.get("show").and_then(|show| show.get("stage")) {
        scene.show.stage = stage(scene, node)?;
    }
    Ok(())
}

fn named<T: Named + Default>(node: &Node) -> Result<T, Problem> {
    let mut member = T::default();
    choose(&mut member, node).map(|()| member)
}

fn choose(choice: &mut dyn Choice, node: &Node) -> Result<(), Problem> {
    let ids: Vec<&str> = choice.options().iter().map(|(id, _)| *id).collect();
    node.one_of(&ids).map(|index| choice.choose(index))
}

/// A new `kind` on its own converts what is there. With other keys it starts from plain values.
fn apply_camera(scene: &mut Scene, root: &Node) -> Result<(), Problem> {
    if let Some(node) = root.get("camera") {
        let kind = node.get("kind").map_or(Ok(CameraKind::of(&scene.camera)), named)?;
        if kind != CameraKind::of(&scene.camera) {
            scene.set_camera_kind(kind);
            if node.entries()?.len() > 1 {
                scene.camera = kind.plain();
            }
        }
        other_kind::<CameraKind>(node, kind, |kind| keys(kind.plain().slots()))?;
        fill(scene.camera.slots(), node, &["kind"])?;
    }
    if let Some(node) = root.get("projection") {
        let kind = node.get("kind").map_or(Ok(ProjectionKind::of(&scene.projection)), named)?;
        if node.entries()?.len() == 1 {
            scene.set_projection_kind(kind);
        } else if kind != ProjectionKind::of(&scene.projection) {
            scene.projection = kind.plain();
        }
        other_kind::<ProjectionKind>(node, kind, |kind| keys(kind.plain().slots()))?;
        fill(scene.table("projection").unwrap_or_default(), node, &["kind"])?;
    }
    Ok(())
}

fn keys(slots: Slots) -> Vec<&'static str> {
    slots.into_iter().map(|(key, _)| key).collect()
}

/// Refuses a key that is spelt right but belongs to another kind.
fn other_kind<T: Named>(table: &Node, kind: T, keys_of: impl Fn(T) -> Vec<&'static str>) -> Result<(), Problem> {
    for entry in table.entries()?.iter().filter(|entry| !keys_of(kind).contains(&entry.key.as_str())) {
        if let Some(owner) = T::members().find(|&other| keys_of(other).contains(&entry.key.as_str())) {
            let (own, kind, owner) = (keys_of(kind).join(", "), kind.id(), owner.id());
            return Err(entry.problem(format!(
                "The kind “{kind}” has the keys {own}. “{}” belongs to kind = \"{owner}\".",
                entry.key
            )));
        }
    }
    Ok(())
}

fn check_defined(scene: &Scene, root: &Node) -> Result<(), Problem> {
    let Err(undefined) = scene.pipeline() else { return Ok(()) };
    let in_camera = scene.camera.view_from_world().is_err();
    let tables = if in_camera { ["camera"; 2] } else { ["projection", "viewport"] }.map(|name| root.get(name));
    let at_key = tables.iter().flatten().find_map(|table| table.get(undefined.key));
    let place = at_key.or(tables[0]).or(tables[1]).unwrap_or(root);
    Err(Problem { key: undefined.key.into(), ..place.problem(undefined.reason) })
}

/// Reads each entry of a table into its slot. The `extra` keys are allowed, and left to the caller.
fn fill(slots: Slots, table: &Node, extra: &[&str]) -> Result<(), Problem> {
    table.allow_only(&slots.iter().map(|(key, _)| *key).chain(extra.iter().copied()).collect::<Vec<_>>())?;
    let mut given = slots
        .into_iter()
        .filter(|(key, _)| !extra.contains(key))
        .filter_map(|(key, slot)| Some((slot, table.get(key)?)));
    given.try_for_each(|(slot, node)| read_slot(slot, node))
}

fn filled<T: Table + Default>(node: &Node, required: &[&str]) -> Result<T, Problem> {
    let mut item = T::default();
    fill(item.slots(), node, &[])?;
    required.iter().try_for_each(|key| node.require(key).map(drop)).map(|()| item)
}

fn read_slot(slot: Slot, node: &Node) -> Result<(), Problem> {
    match slot {
        Slot::Number(value) => *value = node.number()?,
        Slot::Angle(value) => *value = node.angle()?,
        Slot::Within(value, range) => {
            let outside = || node.problem(format!("{} must be from {} to {}.", node.key, range.start(), range.end()));
            *value = Some(node.number()?).filter(|value| range.contains(value)).ok_or_else(outside)?;
        }
        Slot::Count(count, range) => *count = node.count(range)?,
        Slot::Vector(vector) if node.key == "scale" && !matches!(node.value, Value::List(_)) => {
            *vector = DVec3::splat(node.number()?)
        }
        Slot::Vector(vector) => *vector = node.vector()?,
        Slot::Angles(angles) => *angles = DVec3::from_array(node.array(Node::angle)?),
        Slot::Points(points) if node.items().len() != points.len() => {
            return Err(node.problem(format!("{} needs {} points.", node.key, points.len())));
        }
        Slot::Points(points) => points.copy_from_slice(&list(node, Node::vector)?),
        Slot::Matrix(matrix) => *matrix = from_rows(node.array(|row| row.array(Node::number))?),
        Slot::Flag(on) => *on = node.flag()?,
        Slot::Color(rgb) => *rgb = color(node)?,
        Slot::Text(text) => *text = node.text()?.to_owned(),
        Slot::Choice(choice) => choose(choice, node)?,
        Slot::Views(_) if !(1..=3).contains(&node.items().len()) => {
            return Err(node.problem("One, two or three views fit in the window."));
        }
        Slot::Views(views) => *views = list(node, named::<View>)?,
    }
    Ok(())
}

/// `"#f09632"`, `"#f93"`, three numbers from 0 to 1, or `"auto"`.
pub fn color(node: &Node) -> Result<Option<Rgb>, Problem> {
    let wrong = || node.problem("A colour is written \"#f09632\", or as three numbers from 0 to 1.");
    let Value::Text(text) = &node.value else {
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

fn list<T>(node: &Node, read: impl Fn(&Node) -> Result<T, Problem>) -> Result<Vec<T>, Problem> {
    if node.items().len() > MOST_ITEMS {
        return Err(node.problem(format!("There are more than {MOST_ITEMS} of these.")));
    }
    node.items().iter().map(read).collect()
}

fn object(node: &Node, scene: &Scene, path: &str, files: &dyn Files) -> Result<Object, Problem> {
    let mut object = Object::new(Geometry::Shape(Shape::Cube));
    fill(object.slots(), node, &["shape", "model", "vertices", "faces"])?;
    object.geometry = match ["shape", "model", "vertices"].map(|key| node.get(key)) {
        [Some(shape), None, None] if node.get("faces").is_none() => Geometry::Shape(named(shape)?),
        [None, Some(name), None] if node.get("faces").is_none() => {
            let reference = name.text()?;
            let path = if paths::share(reference).is_some() && files.is_chosen(reference) {
                reference.to_owned()
            } else {
                paths::beside(path, reference).map_err(|cause| name.problem(cause))?
            };
            let model = model::load(&path, files).map_err(|problem| name.problem(problem.to_string()))?;
            Geometry::Model { path, model: model.into() }
        }
        [None, None, Some(vertices)] => inline(vertices, node.require("faces")?)?,
        _ => return Err(node.problem("An object needs exactly one of shape, model, or vertices with faces.")),
    };
    if node.get("model").is_some() && ["translate", "scale", "rows"].iter().all(|key| node.get(key).is_none()) {
        object.fit(scene);
    }
    Ok(object)
}

fn inline(vertices: &Node, faces: &Node) -> Result<Geometry, Problem> {
    let vertices: Vec<DVec3> = vertices.items().iter().map(Node::vector).collect::<Result<_, _>>()?;
    let index = |node: &Node| match node.number()? {
        index if index.fract() == 0.0 && index >= 0.0 && index < vertices.len() as f64 => Ok(index as u32),
        index => {
            Err(node.problem(format!("There is no vertex {index}: there are {}, counted from 0.", vertices.len())))
        }
    };
    let face = |node: &Node| match node.items() {
        corners if (3..=model::MOST_CORNERS).contains(&corners.len()) => corners.iter().map(index).collect(),
        _ => Err(node
            .problem(format!("A face is a list of 3 to {} vertex indices, as in [[0, 1, 2]].", model::MOST_CORNERS))),
    };
    let faces = faces.items().iter().map(face).collect::<Result<_, _>>()?;
    Ok(Geometry::inline(vertices, faces))
}

/// Turns one knob, as in `"object.translate.x" = 2`.
fn set(scene: &mut Scene, entry: &Node) -> Result<(), Problem> {
    let knob =
        scene.knob(&entry.key).ok_or_else(|| entry.problem(format!("This scene has no control “{}”.", entry.key)))?;
    let value = match knob.control {
        Control::Slider { angle: true, .. } => entry.angle()?,
        Control::Slider { .. } => entry.number()?,
        Control::Switch => f64::from(entry.flag()?),
        Control::Menu(options) => entry.one_of(&options.iter().map(|(id, _)| *id).collect::<Vec<_>>())? as f64,
    };
    scene.turn(&entry.key, value);
    Ok(())
}

/// A position on the stage bar: the name of a stop, or a number.
fn stage(scene: &Scene, node: &Node) -> Result<f64, Problem> {
    let (Value::Text(name), Ok(pipeline), Err(_)) = (&node.value, scene.pipeline(), node.number()) else {
        let mut position = 0.0;
        return read_slot(Slot::Within(&mut position, 0.0..=5.0), node).map(|()| position);
    };
    let stages = Stages::of(scene, &pipeline);
    let names: Vec<&str> = stages.stops.iter().map(|stop| stop.factor.name).collect();
    stages
        .position_of(&plain(name))
        .ok_or_else(|| node.problem(format!("This route has no stage “{name}”. {}", suggestion(name, &names))))
}
