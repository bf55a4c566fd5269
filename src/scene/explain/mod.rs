//! The worked calculation of a scene, as a list of blocks that can be set as text or as LaTeX, or else as JSON.

pub mod clip;
mod json;
pub mod latex;
pub mod point;
mod text;

pub use json::to_json;
pub use text::to_text;

use super::convert::{CameraKind, ProjectionKind};
use super::expression::substitute;
use super::named::Named;
use super::number::{short, triple, tuple};
use super::values::Values;
use super::{Scene, formulas};
use crate::viewing::classify::{Class, foreshortening, projected_axes, receding_axis, vanishing_point};
use crate::viewing::factors::Factorisation;
use crate::viewing::transformation::Transformation;
use crate::viewing::{Camera, Pipeline};
use glam::{DMat4, DVec3};

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(String),
    Line(String),
    Matrix(String, DMat4),
    /// The first row is the header.
    Table(Vec<Vec<String>>),
}

/// Everything about the scene's camera, points and segments, in the order that one would work it out.
pub fn worked(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = Vec::new();
    if !scene.title.is_empty() {
        blocks.push(Block::Heading(scene.title.clone()));
    }
    blocks.push(Block::Line("Points are column vectors, the camera looks down −z, and angles are in degrees.".into()));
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

/// The view and projection matrices alone.
pub fn matrices(pipeline: &Pipeline) -> Vec<Block> {
    vec![
        Block::Matrix("projection".into(), pipeline.clip_from_view),
        Block::Matrix("view".into(), pipeline.view_from_world),
    ]
}

fn camera(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut lines = Vec::new();
    match (scene.camera, scene.camera.frame()) {
        (Camera::Matrix(_), _) | (_, Err(_)) => {
            let class = Transformation::of(pipeline.view_from_world);
            lines.push(format!("The matrix is given. It is {}.", class.described()));
        }
        (Camera::ViewPlane { vrp, vpn, vup, eye }, Ok(frame)) => lines.extend([
            format!(
                "VRP = {}, VPN = {}, VUP = {}, and the eye is at (u, v, n) = {}.",
                triple(vrp),
                triple(vpn),
                triple(vup),
                triple(eye)
            ),
            format!("n = unit(VPN) = {}", triple(-frame.n)),
            format!("v = unit(VUP − (VUP·n)n) = {}", triple(frame.v)),
            format!("u = n × v = {}", triple(frame.u)),
            format!("In the world, eye = VRP + eu·u + ev·v + en·n = {}", triple(frame.eye)),
            "This frame is left-handed, so the rows of OpenGL's view matrix are u, v and −n.".into(),
        ]),
        (Camera::LookAt { eye, at, up }, Ok(frame)) => lines.extend([
            format!("eye = {}, at = {}, up = {}", triple(eye), triple(at), triple(up)),
            format!("n = unit(eye − at) = unit{} = {}", triple(eye - at), triple(frame.n)),
            format!("u = unit(up × n) = unit{} = {}", triple(up.cross(frame.n)), triple(frame.u)),
            format!("v = n × u = {}", triple(frame.v)),
            "view = R·T(−eye): its rows are u, v and n, and its last column is (−u·eye, −v·eye, −n·eye).".into(),
        ]),
        (camera, Ok(frame)) => lines.extend([
            pose(camera),
            format!(
                "That gives eye = {}, u = {}, v = {}, n = {}.",
                triple(frame.eye),
                triple(frame.u),
                triple(frame.v),
                triple(frame.n)
            ),
            "The view matrix is the inverse of that pose: R·T(−eye), where R has the rows u, v and n.".into(),
        ]),
    }
    let heading = Block::Heading(format!("Camera: {}", CameraKind::of(&scene.camera).label()));
    [heading]
        .into_iter()
        .chain(lines.into_iter().map(Block::Line))
        .chain([Block::Matrix("view".into(), pipeline.view_from_world)])
        .collect()
}

fn pose(camera: Camera) -> String {
    match camera {
        Camera::YawPitchRoll { eye, yaw, pitch, roll } => {
            format!("pose = T{}·Ry({}°)·Rx({}°)·Rz({}°)", triple(eye), short(yaw), short(pitch), short(roll))
        }
        Camera::Orbit { at, distance, azimuth, elevation, twist } => {
            format!(
                "pose = T{}·Ry({}°)·Rx({}°)·Rz({}°)·T(0, 0, {})",
                triple(at),
                short(azimuth),
                short(-elevation),
                short(twist),
                short(distance)
            )
        }
        Camera::DirectionAngles { angles, .. } => {
            format!(
                "The camera looks along the cosines of {}: {}.",
                triple(angles),
                triple(angles.map(|a| a.to_radians().cos()))
            )
        }
        _ => String::new(),
    }
}

fn projection(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(format!("Projection: {}", ProjectionKind::of(&scene.projection).label()))];
    if let Some(b) = scene.volume().map(|volume| volume.bounds()) {
        let planes = tuple(&[b.left, b.right, b.bottom, b.top, b.near, b.far]);
        blocks.push(Block::Line(format!(
            "In view space (l, r, b, t, n, f) = {planes}. Depth range: {}.",
            scene.depth.label()
        )));
    }
    let values = Values::of(scene);
    for (row, cells) in formulas::projection(scene).into_iter().flatten().enumerate() {
        for (column, formula) in cells.iter().enumerate().filter(|(_, formula)| formula.contains(char::is_alphabetic)) {
            let numbers = substitute(formula, &|name| values.get(name));
            let value = pipeline.clip_from_view.col(column)[row];
            blocks.push(Block::Line(format!(
                "row {}, column {}: {formula} = {numbers} = {}",
                row + 1,
                column + 1,
                short(value)
            )));
        }
    }
    blocks.push(Block::Matrix("projection".into(), pipeline.clip_from_view));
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
            let length = short(receding.length());
            let angle = short(receding.to_angle().to_degrees());
            lines.push(format!(
                "The receding axis is (cot θ, cot φ) = {}: length {length}, at {angle}°.",
                tuple(&receding.to_array())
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
                blocks.push(Block::Matrix(factor.name.into(), factor.matrix));
            }
        }
    }
    blocks
}
