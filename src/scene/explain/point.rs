//! The arithmetic that carries one point from model coordinates to a pixel.

use super::Block;
use crate::scene::Scene;
use crate::scene::number::{operand, short, significant, triple};
use crate::viewing::matrix::{divide, invert};
use crate::viewing::visibility::{Hidden, why_hidden};
use crate::viewing::{DepthRange, Pipeline};
use glam::{DMat4, DVec3, DVec4};

/// The point in one space.
pub struct Step {
    pub space: &'static str,
    /// How it follows from the space before.
    pub rule: &'static str,
    /// Empty where the point does not exist in this space.
    pub coordinates: Vec<f64>,
    /// The sum for each coordinate, without its result.
    pub sums: Vec<String>,
}

fn product(space: &'static str, rule: &'static str, matrix: DMat4, point: DVec4) -> Step {
    let sum = |row: usize| {
        let terms = (0..4)
            .filter(|&i| matrix.row(row)[i].abs() > 1e-12)
            .map(|i| format!("{}·{}", operand(matrix.row(row)[i]), operand(point[i])));
        Some(terms.collect::<Vec<_>>().join(" + ")).filter(|sum| !sum.is_empty()).unwrap_or_else(|| "0".into())
    };
    Step { space, rule, coordinates: (matrix * point).to_array().into(), sums: (0..4).map(sum).collect() }
}

/// The six spaces. Model coordinates are those of the chosen object.
pub fn steps(scene: &Scene, pipeline: &Pipeline, point: DVec3) -> Vec<Step> {
    let trace = pipeline.trace(point);
    let world_from_model = scene.world_from_model();
    let model =
        invert(world_from_model).map(|inverse| inverse * point.extend(1.0)).filter(|model| divide(*model).is_some());
    let given = |space, rule, point: Option<DVec4>| Step {
        space,
        rule,
        coordinates: point.map_or(Vec::new(), |p| p.to_array().into()),
        sums: Vec::new(),
    };
    let three = |point: Option<DVec3>| point.map_or(Vec::new(), |point| point.to_array().into());
    let viewport = pipeline.viewport;
    let pixel = |ndc: f64, size: f64, offset: f64| {
        format!(
            "({} + 1)·{}/2{}",
            short(ndc),
            short(size),
            if offset == 0.0 { String::new() } else { format!(" + {}", operand(offset)) }
        )
    };
    let window_sums = |ndc: DVec3| {
        let depth =
            if pipeline.depth == DepthRange::OpenGl { format!("({} + 1)/2", short(ndc.z)) } else { short(ndc.z) };
        vec![pixel(ndc.x, viewport.width, viewport.x), pixel(ndc.y, viewport.height, viewport.y), depth]
    };
    let quotients = |_| (0..3).map(|i| format!("{} / {}", short(trace.clip[i]), operand(trace.clip.w))).collect();
    vec![
        given("model", "the chosen object's own coordinates", model),
        model.map_or(given("world", "as given", Some(point.extend(1.0))), |model| {
            product("world", "model matrix · model", world_from_model, model)
        }),
        product("view", "view matrix · world", pipeline.view_from_world, point.extend(1.0)),
        product("clip", "projection matrix · view", pipeline.clip_from_view, trace.view),
        Step {
            space: "normalised",
            rule: "clip / w",
            coordinates: three(trace.ndc),
            sums: trace.ndc.map_or(Vec::new(), quotients),
        },
        Step {
            space: "window",
            rule: "viewport · normalised",
            coordinates: three(trace.window),
            sums: trace.ndc.map_or(Vec::new(), window_sums),
        },
    ]
}

impl Step {
    /// A line such as `x = 1.81·1.5 = 2.72` for each coordinate.
    pub fn lines(&self) -> Vec<String> {
        let names = ["x", "y", if self.space == "window" { "depth" } else { "z" }, "w"];
        let line =
            |((name, sum), value): ((&str, &String), &f64)| format!("{name} = {sum} = {}", significant(*value, 4));
        names.into_iter().zip(&self.sums).zip(&self.coordinates).map(line).collect()
    }
}

pub(super) fn worked(scene: &Scene, pipeline: &Pipeline, point: DVec3) -> Vec<Block> {
    let mut blocks = vec![Block::Line(format!("world = {}", triple(point)))];
    for step in steps(scene, pipeline, point).iter().skip(2) {
        let missing = if step.coordinates.is_empty() { " does not exist, because w = 0." } else { ":" };
        blocks.push(Block::Line(format!("{} = {}{missing}", step.space, step.rule)));
        blocks.extend(step.lines().into_iter().map(|line| Block::Line(format!("    {line}"))));
    }
    blocks.push(Block::Line(explain_hidden(pipeline.opengl_from_world(), point)));
    blocks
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
