//! The worked calculation of a scene, as a list of blocks that can be set as text or as LaTeX, or else as JSON.

mod block;
mod camera;
pub mod clip;
mod json;
pub mod latex;
pub mod point;
mod text;

pub use block::{Audience, Block};
pub use json::to_json;
pub use text::to_text;

use super::convert::{CameraKind, ProjectionKind};
use super::digits::{Digits, reads_as, substituted};
use super::named::Named;
use super::number::{short, triple, tuple};
use super::values::Values;
use super::{Scene, formulas};
use crate::viewing::Pipeline;
use crate::viewing::classify::{Class, foreshortening, projected_axes, receding_axis, vanishing_point};
use crate::viewing::factors::Factorisation;
use glam::{DMat4, DVec3};

/// Everything about the scene's camera, points and segments, in the order that one would work it out.
pub fn worked(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = Vec::new();
    if !scene.title.is_empty() {
        blocks.push(Block::Heading(scene.title.clone()));
    }
    let vectors = if scene.show.row_vectors { "row" } else { "column" };
    blocks.push(Block::Line(format!(
        "Points are {vectors} vectors, the camera looks down −z, and angles are in degrees."
    )));
    blocks.extend(camera(scene, pipeline));
    blocks.extend(projection(scene, pipeline));
    blocks.extend(classification(pipeline));
    for (index, point) in scene.points.iter().enumerate() {
        blocks.push(Block::Heading(format!("Point {}", scene.point_name(index))));
        blocks.extend(point::worked(scene, pipeline, point.at));
    }
    for (index, segment) in scene.segments.iter().enumerate() {
        blocks.push(Block::Heading(format!("Clipping segment {}", index + 1)));
        blocks.extend(clip::Working::of(pipeline, *segment).blocks());
    }
    blocks.extend(factors(scene));
    blocks
}

fn matrix(scene: &Scene, name: &str, matrix: DMat4) -> Block {
    Block::matrix(name, matrix, None, &scene.show, Audience::People)
}

fn camera(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(format!("Camera: {}", CameraKind::of(&scene.camera).label()))];
    blocks.extend(camera::lines(scene, pipeline).into_iter().map(Block::Line));
    blocks.push(matrix(scene, "view", pipeline.view_from_world));
    blocks
}

fn projection(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(format!("Projection: {}", ProjectionKind::of(&scene.projection).label()))];
    if let Some(b) = scene.volume().map(|volume| volume.bounds()) {
        let planes = Digits::USUAL.tuple(&[b.left, b.right, b.bottom, b.top, b.near, b.far]);
        blocks.push(Block::Line(format!(
            "In view space (l, r, b, t, n, f) = {planes}. Depth range: {}.",
            scene.depth.label()
        )));
    }
    let values = Values::of(scene);
    for (row, cells) in formulas::projection(scene).into_iter().flatten().enumerate() {
        for (column, formula) in cells.iter().enumerate().filter(|(_, formula)| formula.contains(char::is_alphabetic)) {
            let value = pipeline.clip_from_view.col(column)[row];
            let numbers = substituted(formula, &|name| values.get(name), value);
            let [down, across] = if scene.show.row_vectors { [column + 1, row + 1] } else { [row + 1, column + 1] };
            blocks.push(Block::Line(format!("row {down}, column {across}: {formula} = {numbers} = {}", short(value))));
        }
    }
    blocks.push(matrix(scene, "projection", pipeline.clip_from_view));
    blocks
}

/// The class of the picture in words, as the image's card gives it.
pub fn class_name(pipeline: &Pipeline) -> String {
    match Class::of(pipeline) {
        Some(class) if pipeline.is_perspective() => format!("{} perspective", class.id()),
        Some(class @ (Class::Cavalier | Class::Cabinet)) => format!("{} oblique", class.id()),
        Some(Class::Multiview) => "multiview orthographic".into(),
        Some(class) => class.id().into(),
        None => "singular".into(),
    }
}

/// The angles between the projected x and y, y and z, and z and x axes.
pub fn axis_angles(pipeline: &Pipeline) -> Option<[Option<f64>; 3]> {
    let axes = projected_axes(pipeline)?.map(|axis| (axis.length() > 1e-6).then_some(axis));
    Some([0, 1, 2].map(|i| Some(axes[i]?.angle_to(axes[(i + 1) % 3]?).abs().to_degrees())))
}

fn classification(pipeline: &Pipeline) -> Vec<Block> {
    let mut lines = Vec::new();
    if let (Some(lengths), Some(receding), Some(angles)) =
        (foreshortening(pipeline), receding_axis(pipeline), axis_angles(pipeline))
    {
        lines.push(format!("The unit x, y and z axes have the lengths {} on the projection plane.", triple(lengths)));
        if let [Some(xy), Some(yz), Some(zx)] = angles {
            lines.push(format!(
                "The angles between them are {}° (x, y), {}° (y, z) and {}° (z, x).",
                short(xy),
                short(yz),
                short(zx)
            ));
        }
        if receding.length() > 1e-9 {
            let digits = Digits::enough(|digits| {
                let printed = receding.map(|part| digits.read(part));
                reads_as(printed.length(), receding.length(), short)
                    && reads_as(printed.to_angle().to_degrees(), receding.to_angle().to_degrees(), short)
            });
            let length = short(receding.length());
            let angle = short(receding.to_angle().to_degrees());
            lines.push(format!(
                "The receding axis is (cot θ, cot φ) = {}: length {length}, at {angle}°.",
                digits.tuple(&receding.to_array())
            ));
        }
    }
    if pipeline.is_perspective() {
        for (name, axis) in ["x", "y", "z"].into_iter().zip(DVec3::AXES) {
            lines.push(match vanishing_point(pipeline, axis) {
                Some(point) => {
                    format!("Lines along {name} vanish at the normalised point {}.", tuple(&[point.x, point.y]))
                }
                None => format!("Lines along {name} stay parallel."),
            });
        }
    }
    [Block::Heading(format!("Class: {}", class_name(pipeline)))]
        .into_iter()
        .chain(lines.into_iter().map(Block::Line))
        .collect()
}

fn factors(scene: &Scene) -> Vec<Block> {
    let mut blocks = Vec::new();
    for &factorisation in Factorisation::ALL {
        let Some(factors) = factorisation.factors(&scene.camera, &scene.projection, scene.depth) else { continue };
        blocks.push(Block::Heading(format!("Factors, in the order applied: {}", factorisation.id())));
        for (index, factor) in factors.iter().enumerate() {
            let is_identity = factor.matrix.abs_diff_eq(DMat4::IDENTITY, 1e-12);
            blocks.push(Block::Line(format!(
                "{}. {}{}",
                index + 1,
                factor.effect,
                if is_identity { " Here it is the identity." } else { "" }
            )));
            if !is_identity {
                blocks.push(matrix(scene, factor.name, factor.matrix));
            }
        }
    }
    blocks
}
