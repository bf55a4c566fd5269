//! The arithmetic that carries one point from model coordinates to a pixel.

use super::Block;
use crate::scene::Scene;
use crate::text::digits::{Digits, sum};
use crate::text::named::{Named, named_enum};
use crate::text::number::{short, significant, triple};
use crate::viewing::matrix::{divide, invert};
use crate::viewing::view_plane::{in_uvn, on_window};
use crate::viewing::visibility::{Hidden, why_hidden};
use crate::viewing::{Camera, DepthRange, Pipeline, Trace};
use glam::{DMat4, DVec3, DVec4};

named_enum!(
    /// The spaces that a point passes through, in order.
    Space {
        Model = "model" "model",
        World = "world" "world",
        View = "view" "view",
        Clip = "clip" "clip",
        Normalised = "normalised" "normalised",
        Window = "window" "window",
    }
);

/// The point in one space.
pub struct PointStep {
    pub space: Space,
    /// How it follows from the space before.
    pub rule: String,
    /// Empty where the point does not exist in this space.
    pub coordinates: Vec<f64>,
    /// The sum for each coordinate, without its result.
    pub sums: Vec<String>,
}

/// How the result of a sum is printed.
fn result(value: f64) -> String {
    significant(value, 4)
}

fn product(space: Space, rule: &str, matrix: DMat4, point: DVec4) -> PointStep {
    let row_sum = |row: usize| {
        let row = matrix.row(row);
        let write = |digits: Digits| {
            let used = (0..4).filter(|&i| row[i].abs() > 1e-12);
            let terms: Vec<String> =
                used.map(|i| format!("{}·{}", digits.operand(row[i]), digits.operand(point[i]))).collect();
            if terms.is_empty() { "0".into() } else { terms.join(" + ") }
        };
        sum(write, row.dot(point), result)
    };
    PointStep {
        space,
        rule: rule.into(),
        coordinates: (matrix * point).to_array().into(),
        sums: (0..4).map(row_sum).collect(),
    }
}

fn normalised(trace: &Trace) -> PointStep {
    let mut step =
        PointStep { space: Space::Normalised, rule: "clip / w".into(), coordinates: Vec::new(), sums: Vec::new() };
    let Some(ndc) = trace.ndc else { return step };
    for axis in 0..3 {
        let write = |digits: Digits| format!("{} / {}", digits.text(trace.clip[axis]), digits.operand(trace.clip.w));
        step.coordinates.push(ndc[axis]);
        step.sums.push(sum(write, ndc[axis], result));
    }
    step
}

fn window(pipeline: &Pipeline, trace: &Trace, rule: &str) -> PointStep {
    let (Some(ndc), Some(window)) = (trace.ndc, trace.window) else {
        return PointStep { space: Space::Window, rule: rule.into(), coordinates: Vec::new(), sums: Vec::new() };
    };
    let pixel = |axis: usize, size: f64, offset: f64| {
        let write = |digits: Digits| {
            let shift = if offset == 0.0 { String::new() } else { format!(" + {}", digits.operand(offset)) };
            format!("({} + 1)·{}/2{shift}", digits.text(ndc[axis]), digits.text(size))
        };
        sum(write, window[axis], result)
    };
    let depth = match pipeline.depth {
        DepthRange::OpenGl => sum(|digits| format!("({} + 1)/2", digits.text(ndc.z)), window.z, result),
        DepthRange::ZeroToOne | DepthRange::Reversed => result(ndc.z),
    };
    let viewport = pipeline.viewport;
    let sums = vec![pixel(0, viewport.width, viewport.x), pixel(1, viewport.height, viewport.y), depth];
    PointStep { space: Space::Window, rule: rule.into(), coordinates: window.to_array().into(), sums }
}

/// The six spaces. Model coordinates are those of the chosen object.
pub fn steps(scene: &Scene, pipeline: &Pipeline, point: DVec3) -> Vec<PointStep> {
    let pipeline = &scene.written(pipeline);
    let trace = pipeline.trace(point);
    let world_from_model = scene.world_from_model();
    let model =
        invert(world_from_model).map(|inverse| inverse * point.extend(1.0)).filter(|model| divide(*model).is_some());
    let owner = scene.chosen_object().map_or("scene", |object| object.label());
    let given = |space, rule: &str, point: Option<DVec4>| PointStep {
        space,
        rule: rule.into(),
        coordinates: point.map_or(Vec::new(), |p| p.to_array().into()),
        sums: Vec::new(),
    };
    let order = |columns, rows| if scene.has_row_vectors() { rows } else { columns };
    vec![
        given(Space::Model, &format!("the {owner}'s own coordinates"), model),
        model.map_or(given(Space::World, "as given", Some(point.extend(1.0))), |model| {
            product(Space::World, order("model matrix · model", "model · model matrix"), world_from_model, model)
        }),
        product(
            Space::View,
            order("view matrix · world", "world · view matrix"),
            pipeline.view_from_world,
            point.extend(1.0),
        ),
        product(
            Space::Clip,
            order("projection matrix · view", "view · projection matrix"),
            pipeline.clip_from_view,
            trace.view,
        ),
        normalised(&trace),
        window(pipeline, &trace, order("viewport · normalised", "normalised · viewport")),
    ]
}

impl PointStep {
    /// A line such as `x = 1.81·1.5 = 2.72` for each coordinate.
    pub fn lines(&self) -> Vec<String> {
        let names = ["x", "y", if self.space == Space::Window { "depth" } else { "z" }, "w"];
        let line = |((name, sum), value): ((&str, &String), &f64)| format!("{name} = {sum} = {}", result(*value));
        names.into_iter().zip(&self.sums).zip(&self.coordinates).map(line).collect()
    }
}

pub fn worked(scene: &Scene, pipeline: &Pipeline, point: DVec3) -> Vec<Block> {
    let mut blocks = vec![Block::Line(format!("world = {}", Digits::USUAL.triple(point)))];
    blocks.extend(on_view_plane(scene, point).into_iter().map(Block::Line));
    for step in steps(scene, pipeline, point).iter().skip(2) {
        let missing = if step.coordinates.is_empty() { " does not exist, because w = 0." } else { ":" };
        blocks.push(Block::Line(format!("{} = {}{missing}", step.space.label(), step.rule)));
        blocks.extend(step.lines().into_iter().map(|line| Block::Line(format!("    {line}"))));
    }
    blocks.push(Block::Line(explain_hidden(pipeline.opengl_from_world(), point)));
    blocks
}

/// The point in u, v, n, and where its ray meets the window. It is empty unless the camera is given by a view plane.
pub fn on_view_plane(scene: &Scene, point: DVec3) -> Vec<String> {
    let (Camera::ViewPlane { eye, .. }, Some(own)) = (scene.content.camera, in_uvn(&scene.content.camera, point))
    else {
        return Vec::new();
    };
    let mut lines = vec![format!("(u, v, n) = {}", triple(own))];
    let Some(star) = on_window(eye, own) else { return lines };
    for (axis, name) in ["u*", "v*"].into_iter().enumerate() {
        let write = |digits: Digits| {
            let [e, p, en, pn] = [eye[axis], own[axis], eye.z, own.z].map(|value| digits.operand(value));
            format!("({en}·{p} − {e}·{pn})/({en} − {pn})")
        };
        lines.push(format!("{name} = {} = {}", sum(write, star[axis], short), short(star[axis])));
    }
    let write = |digits: Digits| format!("{0}/(1 − {0}/{1})", digits.operand(own.z), digits.operand(eye.z));
    lines.push(format!("pseudo-depth n* = {} = {}", sum(write, star.z, short), short(star.z)));
    lines
}

/// Says in a sentence whether a point survives clipping, and if not, why.
pub fn explain_hidden(opengl_from_world: DMat4, point: DVec3) -> String {
    let reason = |hidden: Hidden| match hidden {
        Hidden::BehindEye(by) if by < 1e-12 => "in the plane of the eye, where w = 0".to_owned(),
        Hidden::BehindEye(by) => format!("{} behind the eye", short(by)),
        Hidden::Outside("near", by) => format!("{} nearer than the near plane", short(by)),
        Hidden::Outside("far", by) => format!("{} beyond the far plane", short(by)),
        Hidden::Outside(plane, by) => format!("{} outside the {plane} plane", short(by)),
    };
    match why_hidden(opengl_from_world, point).into_iter().map(reason).collect::<Vec<_>>() {
        reasons if reasons.is_empty() => "The point is inside the view volume.".into(),
        reasons => format!("The point is clipped: it is {}.", reasons.join(" and ")),
    }
}
