//! What the observer of world space or of the middle view keeps in frame.

use super::observer::Framing;
use super::overlays;
use super::staged::Staged;
use crate::mesh::{bounding_box, box_corners};
use crate::scene::Scene;
use crate::scene::object::Object;
use crate::scene::presentation::{CANONICAL, Observer, WINDOW, WORLD};
use crate::viewing::Pipeline;
use crate::viewing::matrix::divide;
use glam::{DVec2, DVec3, DVec4};

/// The middle of some points, and the distance from there to the corner of their box.
fn sphere(points: &[DVec3]) -> (DVec3, f64) {
    bounding_box(points.iter().copied())
        .map_or((DVec3::ZERO, 1.0), |(min, max)| (min.midpoint(max), min.distance(max) / 2.0))
}

/// The volume's corners, with its far end cut off a little past the objects. A far plane at 100 would otherwise
/// shrink the scene to a speck.
pub(super) fn near_corners(scene: &Scene, pipeline: &Pipeline) -> Option<[DVec3; 8]> {
    let corners = pipeline.corners()?;
    let near: Vec<DVec3> = corners[..4].iter().map(|corner| divide(*corner)).collect::<Option<_>>()?;
    let (middle, radius) = if scene.content.objects.is_empty() { (near[0], 0.0) } else { scene.subject() };
    let reach = (sphere(&near).0.distance(middle) + 2.0 * radius).max(2.0 * sphere(&near).1).max(14.0);
    Some(std::array::from_fn(|i| {
        let (start, end) = (near[i % 4], corners[i]);
        let along = end.truncate() - start * end.w;
        start + along * (reach / along.length().max(1e-300)).min(1.0 / end.w.abs())
    }))
}

/// What is worth seeing besides the volume: objects that are not much larger than it, and the marks.
fn things(scene: &Scene, largest: f64) -> Vec<DVec3> {
    let objects = scene.content.objects.iter().filter(|object| !object.is_floor()).take(50);
    let modest =
        objects.map(|object| object.corners().collect::<Vec<_>>()).filter(|corners| sphere(corners).1 < largest);
    let ends = scene.chosen_segment().into_iter().flat_map(|segment| [segment.from, segment.to]);
    let triangle = scene.content.lab.triangle.into_iter().filter(|_| scene.content.overlays.triangle);
    modest.flatten().chain(ends).chain(scene.chosen_point()).chain(triangle).collect()
}

pub(super) fn fit(staged: &Staged, scene: &Scene, pipeline: &Pipeline, observer: &Observer, size: DVec2) -> Framing {
    let drawn =
        |point: DVec4| Some(staged.moment.drawn_from_world * point).filter(|point| point.w > 0.0).and_then(divide);
    let all_drawn =
        |points: Vec<DVec3>| points.into_iter().filter_map(|point| drawn(point.extend(1.0))).collect::<Vec<_>>();
    let corners = near_corners(scene, pipeline).filter(|_| !observer.close);
    let Some((near_corners, whole_corners)) = corners.zip(pipeline.corners()) else {
        return Framing::around(
            &all_drawn([things(scene, f64::MAX), overlays::extent_near_objects(scene)].concat()),
            observer,
            size,
        );
    };
    let world_radius = sphere(&near_corners).1;
    let mut points = all_drawn(near_corners.into());
    let (middle, radius) = sphere(&points);
    if !staged.shows_volume(scene) {
        points.clear();
    }

    // Each group is drawn in towards the middle as it stops mattering, so the framing never jumps. A group may
    // reach only so many radii of the volume from there.
    let mut add = |group: Vec<DVec3>, weight: f64, reach: f64| {
        let pulled = group.into_iter().map(|point| middle + (point - middle).clamp_length_max(reach * radius) * weight);
        points.extend(pulled.filter(|_| weight > 0.0));
    };
    add(whole_corners.into_iter().filter_map(drawn).collect(), staged.begun, 4.0);
    add(all_drawn(things(scene, 0.7 * world_radius)), 1.0 - staged.begun, 3.0);
    if let Ok(frame) = scene.content.camera.frame() {
        // The camera's own axes need room around the eye.
        let arm = world_radius
            * if scene.content.lab.basis > 0 { 0.3 } else { 0.12 * f64::from(scene.content.overlays.frame) };
        let arms = [DVec3::ZERO, frame.n, frame.v, frame.u].map(|axis| frame.eye + axis * arm);
        add(
            all_drawn(arms.into()),
            if staged.flattens { 1.0 - staged.warp.powi(2) } else { (1.0 - staged.warp).powi(2) },
            2.5,
        );
    }
    if staged.shows_origin && scene.content.overlays.axes {
        let weight =
            if staged.flattens || staged.is_world { 1.0 } else { ((CANONICAL - staged.position) * 6.0).min(1.0) };
        add(DVec3::AXES.map(|axis| axis * 0.28 * radius).into(), weight, 2.5);
    }
    if !staged.flattens {
        add(
            box_corners(DVec3::NEG_ONE, DVec3::ONE).into(),
            staged.begun * (WINDOW - staged.position).clamp(0.0, 1.0),
            12.0,
        );
    }
    add(overlays::extent(scene, pipeline, staged), 1.0, 3.0);
    let whole = Framing::around(&points, observer, size);

    match scene.chosen_object() {
        Some(object) if staged.position < WORLD => {
            fit_model(object, staged, observer, size).towards(&whole, staged.position)
        }
        _ => whole,
    }
}

/// Model space frames the chosen object and its own axes.
fn fit_model(object: &Object, staged: &Staged, observer: &Observer, size: DVec2) -> Framing {
    let mesh = object.mesh();
    let own = mesh
        .corners()
        .map(|corner| divide(staged.moment.world_from_model * (mesh.origin + corner).extend(1.0)).unwrap_or_default());
    let reach = 2.2 * (mesh.origin + mesh.min).abs().max((mesh.origin + mesh.max).abs()).max_element();
    Framing::around(&[&own[..], &DVec3::AXES.map(|axis| axis * reach)].concat(), observer, size)
}
