//! The worked calculation of a scene, as a list of blocks.

use super::block::{Audience, Block};
use super::values::Values;
use super::{camera, clip, formulas, point, ray};
use crate::scene::Scene;
use crate::scene::conventions::differences;
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::text::digits::{Digits, reads_as, substituted};
use crate::text::named::Named;
use crate::text::number::{short, triple, tuple};
use crate::viewing::Pipeline;
use crate::viewing::book::Book;
use crate::viewing::classify::{Class, foreshortening, projected_axes, receding_axis, vanishing_point};
use crate::viewing::factors::Factorisation;
use glam::{DMat4, DVec3};

/// Everything about the scene's camera, points and segments, in the order that one would work it out.
pub fn worked(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = Vec::new();
    if !scene.content.title.is_empty() {
        blocks.push(Block::Heading(scene.content.title.clone()));
    }
    let vectors = if scene.has_row_vectors() { "row" } else { "column" };
    let book = scene.book();
    blocks.push(Block::Line(match book {
        Book::OpenGl => format!("Points are {vectors} vectors, the camera looks down −z, and angles are in degrees."),
        _ => format!("Written as in {}. {} Angles are in degrees.", book.label(), differences(book)),
    }));
    blocks.extend(camera(scene, pipeline));
    blocks.extend(projection(scene, pipeline));
    blocks.extend(classification(pipeline));
    for (index, point) in scene.content.points.iter().enumerate() {
        blocks.push(Block::Heading(format!("Point {}", scene.point_name(index))));
        blocks.extend(point::worked(scene, pipeline, point.at));
    }
    for (index, pixel) in scene.content.pixels.iter().enumerate() {
        blocks.push(Block::Heading(format!("Pixel {}", index + 1)));
        blocks.extend(
            ray::lines(scene, pipeline, *pixel).into_iter().map(|[what, sum]| Block::Line(format!("{what}: {sum}"))),
        );
    }
    let in_opengl = if book == Book::OpenGl { "" } else { ", as in OpenGL" };
    for (index, segment) in scene.content.segments.iter().enumerate() {
        blocks.push(Block::Heading(format!("Clipping segment {}{in_opengl}", index + 1)));
        blocks.extend(clip::SegmentClipping::of(pipeline, *segment).blocks());
    }
    blocks.extend(factors(&scene.in_book(Book::OpenGl), in_opengl));
    blocks
}

fn matrix(scene: &Scene, name: &str, matrix: DMat4) -> Block {
    Block::matrix(name, matrix, None, scene, Audience::People)
}

fn camera(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(format!("Camera: {}", CameraKind::of(&scene.content.camera).label()))];
    blocks.extend(camera::lines(scene, pipeline).iter().map(|line| Block::Line(scene.symbols().in_words(line))));
    if scene.book() == Book::Direct3d {
        blocks.push(Block::Line("This book's view space looks along +z, so its third axis is negated.".into()));
    }
    blocks.push(matrix(scene, "view", scene.written(pipeline).view_from_world));
    blocks
}

fn projection(scene: &Scene, pipeline: &Pipeline) -> Vec<Block> {
    let mut blocks =
        vec![Block::Heading(format!("Projection: {}", ProjectionKind::of(&scene.content.projection).label()))];
    if let Some(b) = scene.volume().map(|volume| volume.bounds()) {
        let sign = if scene.book().has_negative_planes() { -1.0 } else { 1.0 };
        let planes = Digits::USUAL.tuple(&[b.left, b.right, b.bottom, b.top, sign * b.near, sign * b.far]);
        let range = if scene.book() == Book::OpenGl {
            format!(" Depth range: {}.", scene.content.depth.label())
        } else {
            String::new()
        };
        blocks.push(Block::Line(format!(
            "In view space {} = {planes}.{range}",
            scene.symbols().in_formula("(l, r, b, t, n, f)")
        )));
    }
    let (values, pipeline) = (Values::of(scene), scene.written(pipeline));
    for (row, cells) in formulas::projection(scene).into_iter().flatten().enumerate() {
        for (column, formula) in cells.iter().enumerate().filter(|(_, formula)| formula.contains(char::is_alphabetic)) {
            let value = pipeline.clip_from_view.col(column)[row];
            let numbers = substituted(formula, &|name| values.in_book(name), value);
            let formula = scene.symbols().in_formula(formula);
            let [down, across] = if scene.has_row_vectors() { [column + 1, row + 1] } else { [row + 1, column + 1] };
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

fn factors(scene: &Scene, in_opengl: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    for &factorisation in Factorisation::ALL {
        let Some(factors) =
            factorisation.factors(&scene.content.camera, &scene.content.projection, scene.content.depth)
        else {
            continue;
        };
        blocks.push(Block::Heading(format!("Factors{in_opengl}, in the order applied: {}", factorisation.id())));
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
