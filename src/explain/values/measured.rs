//! The names with a dot, such as `P.ndc.x`: what the core computes about the things in a scene.

use super::coordinates::{ABSENT, part, point_part};
use crate::explain::clip::SegmentClipping;
use crate::mesh::bounding_box;
use crate::scene::object::Object;
use crate::scene::{Scene, Segment};
use crate::text::named::plain;
use crate::viewing::classify::{Class, foreshortening, receding_axis, vanishing_point};
use crate::viewing::clipping::{PLANES, boundary_coordinates, outcode};
use crate::viewing::depth::DepthCurve;
use crate::viewing::matrix::{divide, invert};
use crate::viewing::pinhole::pixel_from_window;
use crate::viewing::transformation::Transformation;
use crate::viewing::view_plane::{in_uvn, on_window};
use crate::viewing::visibility::FaceTests;
use crate::viewing::{Camera, Pipeline, Volume};
use glam::{DMat4, DVec2, DVec3};

/// What the core computes about the things in the scene.
pub fn measured(scene: &Scene, pipeline: &Pipeline, name: &str) -> Option<f64> {
    let (first, rest) = name.split_once('.')?;
    match first {
        "P" => traced(scene, pipeline, scene.chosen_point()?, rest),
        "A" => traced(scene, pipeline, scene.chosen_segment()?.from, rest),
        "B" => traced(scene, pipeline, scene.chosen_segment()?.to, rest),
        "model" => cell(scene.world_from_model(), rest),
        "view" => cell(pipeline.view_from_world, rest),
        "projection" => cell(pipeline.clip_from_view, rest),
        "is" => is_of_class(scene, pipeline, &plain(rest)).map(f64::from),
        "foreshortening" => point_part(foreshortening(pipeline), rest),
        "receding" if rest == "length" => Some(receding_axis(pipeline).map_or(ABSENT, DVec2::length)),
        "receding" if rest == "angle" => {
            Some(receding_axis(pipeline).map_or(ABSENT, |axis| axis.to_angle().to_degrees()))
        }
        "vanishing" => {
            let (axis, coordinate) = rest.split_once('.')?;
            let direction = DVec3::AXES[["x", "y", "z"].iter().position(|known| *known == axis)?];
            point_part(vanishing_point(pipeline, direction), coordinate)
        }
        "clipped" => of_segment(pipeline, scene.chosen_segment()?, rest),
        "face" => of_face(&FaceTests::of(scene.chosen_face()?, pipeline)?, rest),
        _ => {
            let number: usize = first.strip_prefix("object")?.parse().ok()?;
            of_object(scene, pipeline, scene.content.objects.get(number.checked_sub(1)?)?, rest)
        }
    }
}

/// A class of projection, or of the chosen object's model matrix.
fn is_of_class(scene: &Scene, pipeline: &Pipeline, id: &str) -> Option<bool> {
    match id {
        "perspective" => Some(pipeline.is_perspective()),
        "rigid" | "similarity" | "affine" | "projective" | "singular" => {
            Some(Transformation::of(scene.world_from_model()).id() == id)
        }
        _ => Class::ALL.iter().find(|class| class.id() == id).map(|&class| Class::of(pipeline) == Some(class)),
    }
}

fn of_segment(pipeline: &Pipeline, segment: Segment, name: &str) -> Option<f64> {
    let SegmentClipping { ends: [a, b], clipped, .. } = SegmentClipping::of(pipeline, segment);
    match name {
        "visible" => Some(f64::from(clipped.visible.is_some())),
        "t_in" => Some(clipped.visible.map_or(ABSENT, |[t_in, _]| t_in)),
        "t_out" => Some(clipped.visible.map_or(ABSENT, |[_, t_out]| t_out)),
        "shared" => Some(f64::from(outcode(a) & outcode(b))),
        _ => None,
    }
}

fn of_face(tests: &FaceTests, name: &str) -> Option<f64> {
    match name {
        "back" => Some(f64::from(tests.is_back())),
        "side" => Some(tests.eye_side),
        "sight" => Some(tests.sight_dot_normal),
        "area" => Some(tests.window_area.unwrap_or(ABSENT)),
        "c" => Some(tests.view_space_c),
        _ => point_part(Some(tests.plane.normal), name),
    }
}

fn of_object(scene: &Scene, pipeline: &Pipeline, object: &Object, name: &str) -> Option<f64> {
    let mut corners = object.corners().map(|corner| pipeline.trace(corner));
    match name {
        "whole" => Some(f64::from(corners.all(|corner| corner.inside))),
        "gone" => {
            let mut shared = u8::MAX;
            for corner in corners {
                shared &= outcode(pipeline.opengl_from_clip() * corner.clip);
            }
            Some(f64::from(shared != 0))
        }
        "nearest" => Some(bounding_box(corners.filter_map(|corner| corner.ndc)).map_or(ABSENT, |(min, _)| min.z)),
        "height" => {
            Some(bounding_box(corners.filter_map(|corner| corner.ndc)).map_or(ABSENT, |(min, max)| max.y - min.y))
        }
        _ => traced(scene, pipeline, object.middle(), name),
    }
}

/// A cell named as in `r3c4`.
pub fn cell(matrix: DMat4, name: &str) -> Option<f64> {
    let (row, column) = name.strip_prefix('r')?.split_once('c')?;
    let index = |digit: &str| ["1", "2", "3", "4"].iter().position(|known| *known == digit);
    Some(matrix.row(index(row)?)[index(column)?])
}

fn traced(scene: &Scene, pipeline: &Pipeline, point: DVec3, name: &str) -> Option<f64> {
    let trace = pipeline.trace(point);
    let opengl = pipeline.opengl_from_clip() * trace.clip;
    match name.split_once('.').unwrap_or((name, "")) {
        ("model", axis) => point_part(
            invert(scene.chosen_object()?.world_from_model()).and_then(|m| divide(m * point.extend(1.0))),
            axis,
        ),
        ("view", axis) => part(Some(trace.view), axis),
        ("clip", axis) => part(Some(trace.clip), axis),
        ("ndc", axis) => point_part(trace.ndc, axis),
        ("window", axis) => point_part(trace.window, axis),
        ("pixel", axis) => {
            let pixel = pipeline
                .trace(point)
                .window
                .map(|window| pixel_from_window(window.truncate(), pipeline.viewport.height));
            point_part(pixel.map(|pixel| pixel.extend(0.0)), axis)
        }
        ("uvn", axis) => point_part(in_uvn(&scene.content.camera, point), axis),
        ("star", axis) => {
            let Camera::ViewPlane { eye, .. } = scene.content.camera else { return point_part(None, axis) };
            point_part(in_uvn(&scene.content.camera, point).and_then(|point| on_window(eye, point)), axis)
        }
        ("boundary", plane) => {
            PLANES.iter().position(|known| *known == plane).map(|plane| boundary_coordinates(opengl)[plane])
        }
        ("inside", "") => Some(f64::from(trace.inside)),
        ("outcode", "") => Some(f64::from(outcode(opengl))),
        ("distance", "") => Some(-trace.view.z),
        ("resolution", "") => {
            let resolution = |volume: Volume| {
                DepthCurve::of(volume, scene.content.depth)
                    .resolution(-trace.view.z, scene.content.display.depth_format())
            };
            Some(scene.volume().map_or(ABSENT, resolution))
        }
        (axis, "") => point_part(Some(point), axis),
        _ => None,
    }
}
