//! The calculation as JSON. `docs/command-line.md` lists the keys, and programs rely on them.

use super::clip::SegmentClipping;
use crate::scene::{Pixel, Scene, Segment};
use crate::text::named::Named;
use crate::viewing::classify::{Class, foreshortening, vanishing_point};
use crate::viewing::clipping::{PLANES, PlaneStep, Trivial, boundary_coordinates, outcode};
use crate::viewing::factors::{Factor, Factorisation};
use crate::viewing::matrix::{divide, to_rows};
use crate::viewing::pinhole::pixel_from_window;
use crate::viewing::ray::unproject;
use crate::viewing::{Pipeline, Projection};
use glam::{DMat4, DVec2, DVec3};
use serde_json::{Map, Value, json};

pub fn to_json(scene: &Scene, pipeline: &Pipeline) -> Value {
    let by_axis = |value: &dyn Fn(usize) -> Value| json!({ "x": value(0), "y": value(1), "z": value(2) });
    let vanishing =
        |axis: usize| json!(vanishing_point(pipeline, DVec3::AXES[axis]).map(|point| [point.x + 0.0, point.y + 0.0]));
    let factor = |factor: &Factor| json!({ "name": factor.name, "matrix": matrix(factor.matrix) });
    let factors = |way: &Factorisation| {
        Some((
            way.id().to_owned(),
            way.factors(&scene.content.camera, &scene.content.projection, scene.content.depth)?
                .iter()
                .map(factor)
                .collect(),
        ))
    };
    let (viewport, written) = (pipeline.viewport, scene.written(pipeline));
    json!({
        "title": scene.content.title,
        "view": matrix(pipeline.view_from_world),
        "projection": matrix(pipeline.clip_from_view),
        "depth": scene.content.depth.id(),
        "viewport": { "x": viewport.x, "y": viewport.y, "width": viewport.width, "height": viewport.height },
        "book": { "name": scene.book().id(), "view": matrix(written.view_from_world), "projection": matrix(written.clip_from_view) },
        "points": scene.content.points.iter().map(|p| point(scene, pipeline, p.at)).collect::<Value>(),
        "pixels": scene.content.pixels.iter().map(|p| pixel(pipeline, *p)).collect::<Value>(),
        "segments": scene.content.segments.iter().map(|s| segment(pipeline, *s)).collect::<Value>(),
        "classification": Class::of(pipeline).map(Class::id),
        "vanishing_points": pipeline.is_perspective().then(|| by_axis(&vanishing)),
        "foreshortening": foreshortening(pipeline).map(|lengths| by_axis(&|axis| json!(lengths[axis]))),
        "factorisations": Factorisation::ALL.iter().filter_map(factors).collect::<Map<String, Value>>(),
    })
}

/// Adding 0 turns −0 into 0.
fn matrix(matrix: DMat4) -> Value {
    json!(to_rows(matrix).map(|row| row.map(|cell| cell + 0.0)))
}

fn pixel(pipeline: &Pipeline, pixel: Pixel) -> Value {
    let world = |depth: f64| {
        unproject(pipeline, pixel.at_depth(depth)).and_then(|back| back.world).map(|world| world.to_array())
    };
    json!({ "near": world(0.0), "far": world(1.0), "world": world(pixel.depth) })
}

fn point(scene: &Scene, pipeline: &Pipeline, at: DVec3) -> Value {
    let trace = pipeline.trace(at);
    let mut entry = json!({
        "world": at.to_array(),
        "view": divide(trace.view).map(|view| view.to_array()),
        "clip": trace.clip.to_array(),
        "ndc": trace.ndc.map(|ndc| ndc.to_array()),
        "window": trace.window.map(|window| window.to_array()),
        "inside": trace.inside,
    });
    if let Projection::Pinhole { width, height, .. } = scene.content.projection {
        let in_image = |ndc: DVec3| (ndc.truncate() + 1.0) / 2.0 * DVec2::new(width, height);
        entry["pixel"] = json!(trace.ndc.map(|ndc| pixel_from_window(in_image(ndc), height).to_array()));
    }
    entry
}

fn segment(pipeline: &Pipeline, segment: Segment) -> Value {
    let clipping = SegmentClipping::of(pipeline, segment);
    let step = |step: &PlaneStep| json!({ "plane": PLANES[step.plane], "t": step.hit, "t_in": step.t_in, "t_out": step.t_out });
    json!({
        "visible": clipping.visible().map(|ends| ends.map(|end| end.to_array())),
        "clip": clipping.ends.map(|end| end.to_array()),
        "boundary_coordinates": clipping.ends.map(boundary_coordinates),
        "outcodes": clipping.ends.map(outcode),
        "trivial": match clipping.clipped.trivial {
            Trivial::Accept => Some("accept"),
            Trivial::Reject => Some("reject"),
            Trivial::Undecided => None,
        },
        "steps": clipping.clipped.steps.iter().map(step).collect::<Value>(),
        "t": clipping.clipped.visible,
    })
}
