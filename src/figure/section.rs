//! The view volume from the side or from above, flat, with the similar triangles that give the projection.

use super::fit::near_corners;
use super::handles::Handle;
use super::look::Subject;
use super::observer::Framing;
use super::overlays::picture_plane;
use super::overlays::points::on_near_plane;
use super::palette::Palette;
use super::pass::{Cut, Pass};
use super::pen::Pen;
use super::{Figure, Stroke, marks};
use crate::scene::parameters::{Field, Parameter};
use crate::scene::presentation::{Observer, View};
use crate::text::digits::{Digits, sum};
use crate::text::number::short;
use crate::viewing::matrix::{divide, scale};
use glam::DMat4;
use glam::{DVec3, dvec2, dvec3};

fn observer(view: View) -> Observer {
    match view {
        View::Side => Observer::SIDE,
        View::Above => Observer { azimuth: 0.0, ..Observer::TOP },
        _ => Observer::TOP,
    }
}

pub(super) fn framing(view: View, Subject { scene, pipeline, look, notes }: Subject) -> Framing {
    let in_view = |point: DVec3| divide(pipeline.view_from_world * point.extend(1.0));
    let corners = near_corners(scene, pipeline).into_iter().flatten();
    let mut points: Vec<DVec3> = corners.chain(scene.chosen_point()).filter_map(in_view).chain([DVec3::ZERO]).collect();
    points.extend(picture_plane::corners(scene).into_iter().flatten());
    let of = |view: View| Framing::around(&points, &observer(view), look.size);
    // Sections that are shown together share a scale, so that their lengths can be compared.
    let sections = scene
        .presentation
        .row
        .iter()
        .filter_map(|panel| panel.view())
        .filter(|other| matches!(other, View::Side | View::Top));
    let own = of(view);
    let half_height = sections.map(|other| of(other).half_height).fold(own.half_height, f64::max);
    let marks = marks::extent(view, scene, pipeline, notes, pipeline.view_from_world);
    Framing { half_height, ..own }.with_marks(
        &marks,
        marks::frames_marks(view, scene, notes),
        &observer(view),
        look.size,
        look.text_size,
    )
}

/// A section with marks is about those, and has no objects.
fn faint_objects(Subject { scene, pipeline, look, .. }: Subject, clip_from_world: DMat4, has_marks: bool) -> Pass {
    let mut pass = Pass::of(scene, pipeline, look, clip_from_world);
    pass.cut = Some(Cut { opengl_from_world: pipeline.opengl_from_world(), ghost: 0.0 });
    pass.items.retain(|item| !scene.content.objects[item.object].is_floor() && !has_marks);
    for item in pass.items.iter_mut() {
        item.opacity = 0.14;
        item.edge_color = None;
    }
    pass
}

pub(super) fn draw(figure: &mut Figure, subject: Subject, view: View) {
    let Subject { scene, pipeline, look, .. } = subject;
    let palette = look.palette;
    let (name, across) = if view == View::Side { ("y", DVec3::Y) } else { ("x", DVec3::X) };
    let framing = look.framing.unwrap_or_else(|| framing(view, subject));
    let observer = observer(view);
    let clip_from_view = framing.matrix(&observer, look.size);
    figure.clip_from_world = clip_from_view * pipeline.view_from_world;
    figure.subtitle = format!("view space: {name} and −z");

    let has_marks = marks::has_marks(view, scene, subject.notes);
    figure.drawing.passes.push(faint_objects(subject, figure.clip_from_world, has_marks));

    let flatten = scale(across.x, across.y, 1.0);
    let mut pen = Pen::new(figure, look, clip_from_view * flatten);
    let mut pen = pen.in_front();
    let line = |color, width| Stroke::new(color, width).on_top();
    if has_marks && !scene.content.overlays.volume {
        return;
    }
    let Some(corners) = pipeline.corners().map(|corners| corners.map(|corner| pipeline.view_from_world * corner))
    else {
        return;
    };
    if let Some([low, _, high, _]) = picture_plane::corners(scene) {
        pen.standing_for(Parameter::from(Field::PictureDistance)).line(low, high, line(palette.guide, 2.4));
    }
    let [near_low, near_high, far_low, far_high] = [0, 2, 4, 6].map(|i| corners[i]);
    pen.pane(&[near_low, far_low, far_high, near_high], palette.fov, 0.06);
    pen.line(near_low, far_low, line(palette.fov, 1.4));
    pen.line(near_high, far_high, line(palette.fov, 1.4));
    pen.standing_for(Parameter::from(Field::Near)).line(near_low, near_high, line(palette.near, 2.4));
    pen.standing_for(Parameter::from(Field::Far)).line(far_low, far_high, line(palette.far, 2.4));
    pen.line(DVec3::ZERO, DVec3::NEG_Z.extend(0.0), line(palette.muted, 1.0).dashed());
    if pipeline.is_perspective() {
        for corner in [near_low, near_high] {
            pen.line(DVec3::ZERO, corner, line(palette.fov, 1.0).faint(0.5));
        }
    }
    if has_marks && !pipeline.is_perspective() {
        return;
    }
    pen.dot(DVec3::ZERO, palette.eye, 5.0);
    if has_marks {
        pen.label(DVec3::ZERO, scene.symbols().label("eye"), palette.eye);
        return;
    }
    if let Some(point) = scene.chosen_point() {
        triangles(&mut pen, subject, point, name, across);
    } else if let (Some(low), Some(high), true) = (divide(near_low), divide(near_high), pipeline.is_perspective()) {
        opening(&mut pen, palette, [low, high], view);
    }
    pen.label(DVec3::ZERO, scene.symbols().label("eye"), palette.eye);
    pen.label(far_low, "far", palette.far);
    pen.label(near_low, "near", palette.near);
}

/// The angle at the eye, and the side of the window that it fixes.
fn opening(pen: &mut Pen, palette: &Palette, [low, high]: [DVec3; 2], view: View) {
    let (angle, side, flatten) = if view == View::Side { ("fovy", "t", DVec3::X) } else { ("fovx", "r", DVec3::Y) };
    let on_arc =
        |step: u8| low.lerp(high, f64::from(step) / 12.0).reject_from(flatten).normalize_or_zero() * 0.4 * low.z.abs();
    for step in 0..12 {
        pen.line(on_arc(step), on_arc(step + 1), Stroke::new(palette.fov, 1.4).on_top());
    }
    pen.label(on_arc(3), angle, palette.fov);
    pen.arrow(DVec3::Z * high.z, high, Stroke::new(palette.fov, 3.0).on_top());
    pen.label((DVec3::Z * high.z).midpoint(high), side, palette.fov);
}

/// The point's own triangle, and the similar one that ends on the picture plane.
fn triangles(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, world: DVec3, name: &str, across: DVec3) {
    let palette = look.palette;
    let Some(point) = divide(pipeline.view_from_world * world.extend(1.0)) else { return };
    let line = |color, width| Stroke::new(color, width).on_top();
    let foot = |point: DVec3| dvec3(0.0, 0.0, point.z);
    let (height, distance) = (point.dot(across), -point.z);
    pen.large_dot(point, palette.selection, Some(Handle::Point));
    pen.label(point, scene.chosen_point_name(), palette.selection);
    pen.line(foot(point), point, line(palette.selection, 2.4));
    pen.label(foot(point).midpoint(point), format!("{name} = {}", short(height)), palette.selection);

    let on_near = on_near_plane(pipeline, world).and_then(|near| divide(pipeline.view_from_world * near.extend(1.0)));
    let has_own_plane = scene.content.overlays.picture_plane && pipeline.is_perspective();
    let on_own = || Some(point * scene.picture_distance()? / distance).filter(|image| image.is_finite());
    let Some(image) = (if has_own_plane { on_own() } else { on_near }) else { return };
    let plane_color = if has_own_plane { palette.guide } else { palette.near };
    let (near, image_height) = (-image.z, image.dot(across));
    pen.line(foot(image), image, line(plane_color, 4.0));
    pen.dot(image, plane_color, 3.5);
    pen.label(image, format!("{name}′ = {}", short(image_height)), plane_color);
    if !pipeline.is_perspective() {
        return pen.line(image, point, line(palette.selection, 1.4));
    }
    pen.pane(&[DVec3::ZERO, foot(point), point], palette.selection, 0.1);
    pen.pane(&[DVec3::ZERO, foot(image), image], plane_color, 0.25);
    pen.line(if near < 0.0 { image } else { DVec3::ZERO }, point, line(palette.selection, 1.4));

    // The two distances are measured on the side of the axis that the triangles leave free.
    let (Some(eye), Some(tip)) = (pen.project(DVec3::ZERO), pen.project(point)) else { return };
    let away = dvec2(0.0, if tip.y <= eye.y { 1.0 } else { -1.0 });
    for (end, gap, text, color) in [
        (image, 8.0, format!("d = {}", short(near)), plane_color),
        (point, 14.0 + 1.8 * look.text_size, format!("−z = {}", short(distance)), palette.selection),
    ] {
        let Some(end) = pen.project(foot(end)) else { continue };
        let mut flat = pen.flat();
        flat.arrow(eye + away * gap, end + away * gap, line(color, 1.2));
        flat.label(eye.lerp(end, 0.7) + away * gap, text, color);
    }
    let write =
        |digits: Digits| format!("{}·{}/{}", digits.text(height), digits.operand(near), digits.operand(distance));
    let line = format!("{name}′ = {name}·d/(−z) = {} = {}", sum(write, image_height, short), short(image_height));
    pen.caption(dvec2(10.0, 2.0), line, palette.text);
}
