//! Points and the projectors that carry them to the picture.

use super::Space;
use super::overlay::{Overlay, image_has_marks};
use crate::figure::Stroke;
use crate::figure::handles::Handle;
use crate::figure::look::Subject;
use crate::figure::pen::{Pen, Position};
use crate::scene::Scene;
use crate::text::number::tuple;
use crate::viewing::matrix::{divide, invert};
use crate::viewing::{Camera, Pipeline, Viewport};
use glam::{DMat4, DVec3, dvec2};

const MOST_POINTS: usize = 50;

/// The scene's points, and the picked pixel.
pub struct Points;

impl Overlay for Points {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        points(&mut space.world_pen(pen), subject, space);
        point_in_model(pen, subject, space);
    }

    fn in_image(&self, pen: &mut Pen, subject: Subject, figure_from_frame: DMat4) {
        if image_has_marks(subject) {
            points_in_image(pen, subject);
            pixel(&mut pen.with(figure_from_frame).in_front(), subject);
        }
    }
}

/// The projectors of the chosen object.
pub struct Projectors;

impl Overlay for Projectors {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        projectors(&mut space.world_pen(pen), subject);
    }
}

/// Where a point's projector crosses the near plane.
pub(in crate::figure) fn on_near_plane(pipeline: &Pipeline, point: DVec3) -> Option<DVec3> {
    let clip = pipeline.opengl_from_world() * point.extend(1.0);
    divide(pipeline.world_from_opengl()? * divide(clip)?.with_z(-1.0).extend(1.0))
}

fn projector(pen: &mut Pen, pipeline: &Pipeline, point: DVec3, stroke: Stroke, from_eye: bool) {
    let Some(image) = on_near_plane(pipeline, point).filter(|_| pipeline.trace(point).clip.w > 0.0) else { return };
    pen.line(image, point, stroke);
    pen.dot(image, stroke.color, 2.5);
    if let Some(eye) = pipeline.centre_of_projection().filter(|eye| eye.w > 0.0 && from_eye) {
        pen.line(eye, image, stroke);
    }
}

/// Where a point's projector crosses the window of a view-plane camera.
fn on_view_plane(scene: &Scene, point: DVec3) -> Option<DVec3> {
    let (Camera::ViewPlane { eye, .. }, Ok(frame)) = (scene.content.camera, scene.content.camera.frame()) else {
        return None;
    };
    let ahead = (frame.eye - point).dot(frame.n);
    (ahead > 1e-9).then(|| frame.eye.lerp(point, -eye.z / ahead))
}

fn points(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, space: &Space) {
    let color = look.palette.selection;
    for (index, point) in scene.content.points.iter().enumerate().take(MOST_POINTS) {
        let is_chosen = Some(index) == scene.point_index();
        pen.large_dot(point.at, color, space.handle(Handle::Point).filter(|_| is_chosen));
        pen.label(point.at, scene.point_name(index), color);
        if scene.content.overlays.volume {
            if pipeline.is_perspective()
                && let Some(on_window) = on_view_plane(scene, point.at)
            {
                pen.ring(on_window, color, 4.0);
            }
            projector(
                pen,
                pipeline,
                point.at,
                Stroke { hidden: 0.4, ..Stroke::new(color, 1.3) },
                space.staged.warp < 0.5,
            );
        }
    }
}

/// Before the world stage, the chosen point travels with the chosen object.
fn point_in_model(pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space) {
    let Some((object, point)) =
        scene.chosen_object().zip(scene.chosen_point()).filter(|_| space.staged.presence() <= 0.5)
    else {
        return;
    };
    if let Some(model_from_world) = invert(object.world_from_model()) {
        let travelling = space.staged.moment.world_from_model * model_from_world * point.extend(1.0);
        pen.large_dot(travelling, look.palette.selection, None);
        pen.label(travelling, scene.chosen_point_name(), look.palette.selection);
    }
}

pub(in crate::figure) fn points_in_image(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    for (index, point) in
        scene.content.points.iter().enumerate().take(MOST_POINTS).filter(|(_, point)| pipeline.trace(point.at).inside)
    {
        pen.large_dot(point.at, look.palette.selection, None);
        pen.label(point.at, scene.point_name(index), look.palette.selection);
    }
}

/// The pixel whose history is listed. `pen` draws in normalised coordinates.
fn pixel(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    if scene.selection.history {
        let [x, y] = scene.selection.pixel.map(|index| index as f64 + 0.5);
        let centre = dvec2(x / pipeline.viewport.width, y / pipeline.viewport.height) * 2.0 - 1.0;
        pen.ring(centre, look.palette.selection, 5.0);
        pen.label(centre, "pixel", look.palette.selection);
    }
}

/// The projectors of the chosen object's outermost vertices: the one nearest to each corner of its box.
fn projectors(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    let Some(object) = scene.chosen_object().filter(|_| scene.content.overlays.projectors) else { return };
    let positions = &object.mesh().triangles.positions;
    let sample = || positions.iter().step_by(positions.len().div_ceil(2000).max(1)).map(|vertex| vertex.as_dvec3());
    for corner in object.mesh().corners() {
        if let Some(vertex) = sample().min_by(|a, b| a.distance_squared(corner).total_cmp(&b.distance_squared(corner)))
            && let Some(point) = divide(object.world_from_mesh() * vertex.extend(1.0))
        {
            projector(pen, pipeline, point, Stroke::new(look.palette.selection, 1.0).faint(0.65), true);
        }
    }
}

/// Labels the viewport's bottom left and top right corners with their window coordinates.
pub(in crate::figure) fn viewport_corners<P: Position>(pen: &mut Pen, subject: Subject, low: P, high: P) {
    let Viewport { x, y, width, height } = subject.pipeline.viewport;
    pen.label(low, tuple(&[x, y]), subject.look.palette.guide);
    pen.label(high, tuple(&[x + width, y + height]), subject.look.palette.guide);
}
