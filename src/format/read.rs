//! From the tables of a file to a scene. Tables patch the scene that they are applied to, so that a lesson's step
//! need only say what it changes.

use super::read_value::{choice, list, named, read_value};
use super::version::check_format;
use super::{path, preset_files};
use crate::mesh::import;
use crate::mesh::shapes::Shape;
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::object::{Geometry, Object};
use crate::scene::parameters::{Field, Group, Table, Value, Widget};
use crate::scene::stages::Stages;
use crate::scene::symbols::Symbol;
use crate::scene::{Pixel, Point, Scene, Segment};
use crate::text::document::{self, Contents, Node};
use crate::text::named::{Named, plain, suggestion};
use crate::text::{Files, NoFiles, Problem, paths};
use crate::viewing::LARGEST;
use glam::DVec3;

/// The keys that describe a scene, wherever they appear.
#[rustfmt::skip]
pub const SCENE_KEYS: &[&str] = &[
    "preset", "camera", "projection", "viewport", "display", "overlays", "lab", "show", "world-observer",
    "cube-observer", "object", "point", "segment", "pixel", "set", "book", "symbols",
];

/// Reads the scene file at `path`, whose contents are `bytes`.
pub fn read_scene(path: &str, bytes: &[u8], files: &dyn Files) -> Result<Scene, Problem> {
    scene_from(&document::parse(path, bytes)?, path, files)
}

pub fn scene_from(root: &document::Node, path: &str, files: &dyn Files) -> Result<Scene, Problem> {
    let read = || {
        check_format(root)?;
        root.allow_only(&[SCENE_KEYS, &["format", "title"]].concat())?;
        let mut scene = Scene::default();
        apply(&mut scene, root, path, files)?;
        if let Some(title) = root.get("title") {
            scene.content.title = title.text()?.to_owned();
        }
        Ok(scene)
    };
    read().map_err(|problem: Problem| problem.in_file(path))
}

/// Applies the scene keys of `root`, which is part of the file at `path`.
pub fn apply(scene: &mut Scene, root: &Node, path: &str, files: &dyn Files) -> Result<(), Problem> {
    if let Some(node) = root.get("preset") {
        let ids: Vec<&str> = preset_files::ALL.iter().map(|(id, _)| *id).collect();
        let (id, text) = preset_files::ALL[node.one_of(&ids)?];
        *scene = read_scene(id, text.as_bytes(), &NoFiles)?;
    }
    apply_conventions(scene, root)?;
    apply_camera(scene, root)?;
    match root.get("viewport") {
        Some(node @ Node { contents: Contents::Text(_), .. }) => {
            scene.content.viewport = node.one_of(&["auto"]).map(|_| None)?
        }
        Some(node) => {
            scene.content.viewport = Some(scene.viewport_in_use());
            fill_group(scene, Group::Viewport, node, &[])?;
        }
        None => {}
    }
    check_defined(scene, root)?;
    for group in Group::SETTINGS {
        if let Some(node) = root.get(group.id()) {
            // A stage may be named, and its name means something only once the rest is read.
            fill_group(scene, group, node, if group == Group::Show { &["stage"] } else { &[] })?;
        }
    }
    if let Some(node) = root.get("object") {
        scene.content.objects = list(node, |item| object(item, scene, path, files))?;
    }
    if let Some(node) = root.get("point") {
        scene.content.points = list(node, |item| filled::<Point>(item, &["at"]))?;
    }
    if let Some(node) = root.get("segment") {
        scene.content.segments = list(node, |item| filled::<Segment>(item, &["from", "to"]))?;
    }
    if let Some(node) = root.get("pixel") {
        scene.content.pixels = list(node, pixel)?;
    }
    if let Some(node) = root.get("set") {
        for entry in node.entries()? {
            set(scene, entry)?;
        }
        scene.pipeline().map_err(|undefined| node.problem(undefined.reason))?;
    }
    if let Some(node) = root.get("show").and_then(|show| show.get("stage")) {
        scene.presentation.stage = stage(scene, node)?;
    }
    Ok(())
}

fn apply_conventions(scene: &mut Scene, root: &Node) -> Result<(), Problem> {
    let conventions = &mut scene.content.conventions;
    if let Some(node) = root.get("book") {
        conventions.book = Some(named(node)?);
    }
    if let Some(table) = root.get("symbols") {
        table.allow_only(&Symbol::members().map(Symbol::id).collect::<Vec<_>>())?;
        for symbol in Symbol::members() {
            if let Some(node) = table.get(symbol.id()) {
                conventions.symbols.set(symbol, node.text()?).map_err(|cause| node.problem(cause))?;
            }
        }
    }
    Ok(())
}

fn pixel(node: &Node) -> Result<Pixel, Problem> {
    node.allow_only(&["at", "depth"])?;
    let at = node.require("at")?;
    let [x, y] = at.array(Node::number)?;
    if x.abs().max(y.abs()) > LARGEST {
        return Err(at.problem(format!("at must be finite, and no larger than {LARGEST:e}.")));
    }
    let mut pixel = Pixel { x, y, depth: 0.5 };
    if let Some(depth) = node.get("depth") {
        pixel.store(Field::RayDepth, read_value(Field::RayDepth, depth)?);
    }
    Ok(pixel)
}

/// A new `kind` on its own converts what is there. With other keys it starts from plain values.
fn apply_camera(scene: &mut Scene, root: &Node) -> Result<(), Problem> {
    if let Some(node) = root.get("camera") {
        let kind = node.get("kind").map_or(Ok(CameraKind::of(&scene.content.camera)), named)?;
        if kind != CameraKind::of(&scene.content.camera) {
            scene.set_camera_kind(kind);
            if node.entries()?.len() > 1 {
                scene.content.camera = kind.plain();
            }
        }
        other_kind::<CameraKind>(node, kind, |kind| keys(&kind.plain().entries()))?;
        fill_group(scene, Group::Camera, node, &["kind"])?;
    }
    if let Some(node) = root.get("projection") {
        let kind = node.get("kind").map_or(Ok(ProjectionKind::of(&scene.content.projection)), named)?;
        if node.entries()?.len() == 1 {
            scene.set_projection_kind(kind);
        } else if kind != ProjectionKind::of(&scene.content.projection) {
            scene.content.projection = kind.plain();
        }
        other_kind::<ProjectionKind>(node, kind, |kind| keys(&kind.plain().entries()))?;
        fill_group(scene, Group::Projection, node, &["kind"])?;
    }
    Ok(())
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
    let in_camera = scene.content.camera.view_from_world().is_err();
    let tables = if in_camera { ["camera"; 2] } else { ["projection", "viewport"] }.map(|name| root.get(name));
    let at_key = tables.iter().flatten().find_map(|table| table.get(undefined.key));
    let place = at_key.or(tables[0]).or(tables[1]).unwrap_or(root);
    Err(Problem { key: undefined.key.into(), ..place.problem(undefined.reason) })
}

fn keys(entries: &[(Field, Value)]) -> Vec<&'static str> {
    entries.iter().map(|(field, _)| field.key()).collect()
}

/// The values that a file's table gives to any of these fields. The `extra` keys are allowed, and left to the caller.
fn given(entries: &[(Field, Value)], table: &Node, extra: &[&str]) -> Result<Vec<(Field, Value)>, Problem> {
    table.allow_only(&[&keys(entries), extra].concat())?;
    let mut values = Vec::new();
    for &(field, _) in entries {
        if let Some(node) = table.get(field.key())
            && !extra.contains(&field.key())
        {
            values.push((field, read_value(field, node)?));
        }
    }
    Ok(values)
}

fn fill_group(scene: &mut Scene, group: Group, table: &Node, extra: &[&str]) -> Result<(), Problem> {
    for (field, value) in given(&scene.entries(group), table, extra)? {
        scene.store(group, field, value);
    }
    Ok(())
}

fn fill(item: &mut impl Table, table: &Node, extra: &[&str]) -> Result<(), Problem> {
    for (field, value) in given(&item.entries(), table, extra)? {
        item.store(field, value);
    }
    Ok(())
}

fn filled<T: Table + Default>(node: &Node, required: &[&str]) -> Result<T, Problem> {
    let mut item = T::default();
    fill(&mut item, node, &[])?;
    for key in required {
        node.require(key)?;
    }
    Ok(item)
}

fn object(node: &Node, scene: &Scene, path: &str, files: &dyn Files) -> Result<Object, Problem> {
    let mut object = Object::new(Geometry::Shape(Shape::Cube));
    fill(&mut object, node, &["shape", "model", "vertices", "faces"])?;
    object.geometry = match ["shape", "model", "vertices"].map(|key| node.get(key)) {
        [Some(shape), None, None] if node.get("faces").is_none() => Geometry::Shape(named(shape)?),
        [None, Some(name), None] if node.get("faces").is_none() => {
            let reference = name.text()?;
            let path = if paths::share(reference).is_some() && files.is_chosen(reference) {
                reference.to_owned()
            } else {
                paths::beside(path, reference).map_err(|cause| name.problem(cause))?
            };
            let model = import::load(&path, files).map_err(|problem| name.problem(problem.to_string()))?;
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
        corners if (3..=import::MOST_CORNERS).contains(&corners.len()) => corners.iter().map(index).collect(),
        _ => Err(node
            .problem(format!("A face is a list of 3 to {} vertex indices, as in [[0, 1, 2]].", import::MOST_CORNERS))),
    };
    let faces = faces.items().iter().map(face).collect::<Result<_, _>>()?;
    Ok(Geometry::inline(vertices, faces))
}

/// Sets one control, as in `"object.translate.x" = 2`.
fn set(scene: &mut Scene, entry: &Node) -> Result<(), Problem> {
    let control = path::parse(&entry.key).and_then(|parameter| scene.control(parameter));
    let control = control.ok_or_else(|| entry.problem(format!("This scene has no control “{}”.", entry.key)))?;
    let value = match &control.widget {
        Widget::Slider { angle: true, .. } => entry.angle()?,
        Widget::Slider { .. } => entry.number()?,
        Widget::Switch => f64::from(entry.flag()?),
        Widget::Menu(options) => choice(entry, options)? as f64,
    };
    scene.set(control.parameter, value);
    Ok(())
}

/// A position on the stage bar: the name of a stop, or a number.
fn stage(scene: &Scene, node: &Node) -> Result<f64, Problem> {
    let (Contents::Text(name), Ok(pipeline), Err(_)) = (&node.contents, scene.pipeline(), node.number()) else {
        read_value(Field::Stage, node)?;
        return node.number();
    };
    let stages = Stages::of(scene, &pipeline);
    let names: Vec<&str> = stages.stops.iter().map(|stop| stop.factor.name).collect();
    stages
        .position_of(&plain(name))
        .ok_or_else(|| node.problem(format!("This route has no stage “{name}”. {}", suggestion(name, &names))))
}
