//! World space and the middle view. They are one picture: world space is the middle view at the world stage.

use super::observer::Framing;
use super::overlays::{self, Space};
use super::pass::{Cut, Pass};
use super::pen::Pen;
use super::{Figure, Look, Subject};
use crate::scene::Scene;
use crate::scene::gallery::subject as subject_of;
use crate::scene::mesh::{bounding_box, box_corners};
use crate::scene::settings::{Observer, View};
use crate::scene::stages::{CANONICAL, MODEL, Moment, Stages, VIEW, WINDOW, WORLD};
use crate::viewing::Pipeline;
use crate::viewing::matrix::divide;
use glam::{DMat4, DVec2, DVec3, DVec4, dvec3};

const GHOST: f64 = 0.26;

/// A space on the way through the pipeline.
pub(super) struct Staged {
    pub position: f64,
    pub moment: Moment,
    /// Whether the route ends on a plane, not in the cube.
    pub flattens: bool,
    /// From 0 in view space to 1 once the first factor after it is applied.
    pub begun: f64,
    /// From 0 while the eye is where it belongs to 1 once the projection has removed it.
    pub warp: f64,
    pub is_world: bool,
}

impl Staged {
    fn of(scene: &Scene, pipeline: &Pipeline, view: View) -> (Self, Stages) {
        let stages = Stages::of(scene, pipeline);
        let is_world = view == View::World;
        let position = if is_world { WORLD } else { scene.show.stage.min(stages.last().position) };
        let moment = stages.moment(position);
        let w = |point: DVec3| (moment.drawn_from_world * point.extend(1.0)).w;
        let frame = scene.camera.frame().ok();
        let perspective = frame.map_or(0.0, |frame| 1.0 - w(frame.eye) / w(frame.ahead(scene.focus_distance())));
        let arriving = 1.0 + stages.along(position) - stages.along(CANONICAL);
        let warp = if perspective.is_finite() { perspective.max(arriving) } else { arriving }.clamp(0.0, 1.0);
        let begun = (stages.along(position) - stages.along(VIEW).floor()).clamp(0.0, 1.0);
        (Self { position, moment, flattens: stages.route.flattens(), begun, warp, is_world }, stages)
    }

    /// How much of the rest of the world shows while the chosen object is still on its way there.
    pub fn presence(&self) -> f64 {
        self.position.min(1.0).powi(3)
    }
}

fn observer_of(scene: &Scene, view: View) -> &Observer {
    if view == View::World { &scene.world_observer } else { &scene.cube_observer }
}

/// What the observer of world space, of the middle view or of a section would frame.
pub fn framing(view: View, scene: &Scene, pipeline: &Pipeline, size: DVec2) -> Framing {
    if matches!(view, View::Side | View::Top) {
        return super::section::framing(view, scene, pipeline, size);
    }
    fit(&Staged::of(scene, pipeline, view).0, scene, pipeline, observer_of(scene, view), size)
}

/// The corners of the volume and the things in the world that are worth seeing, kept within reach of the objects.
pub(super) fn world_points(scene: &Scene, pipeline: &Pipeline) -> (Vec<DVec3>, Vec<DVec3>, Option<DVec3>) {
    let frame = scene.camera.frame().ok();
    let (middle, radius) = match (scene.objects.is_empty(), frame) {
        (true, Some(frame)) => (frame.ahead(scene.focus_distance()), scene.focus_distance()),
        _ => subject_of(scene),
    };
    let reach = (4.0 * radius).max(14.0);
    let within_reach = |point: DVec4| {
        middle
            + (point.truncate() - middle * point.w).clamp_length_max(reach * point.w.abs().max(1e-12))
                / point.w.abs().max(1e-12)
    };
    let corners: Vec<DVec3> = pipeline
        .corners()
        .into_iter()
        .flatten()
        .map(|corner| if corner.w < -1e-12 { -corner } else { corner })
        .map(within_reach)
        .collect();

    let span = if corners.is_empty() { f64::MAX } else { span(&corners) };
    let is_modest =
        |corners: &Vec<DVec3>| corners.first().zip(corners.last()).is_some_and(|(a, b)| a.distance(*b) < 0.7 * span);
    let objects = scene
        .objects
        .iter()
        .filter(|object| !object.is_floor())
        .take(50)
        .map(|object| object.corners().collect())
        .filter(is_modest);
    let ends = scene.chosen_segment().into_iter().flat_map(|segment| [segment.from, segment.to]);
    let things = objects
        .flatten()
        .chain(ends)
        .chain(scene.chosen_point())
        .chain(scene.lab.triangle.into_iter().filter(|_| scene.overlays.triangle));
    (
        corners,
        things.map(|point| within_reach(point.extend(1.0))).collect(),
        frame.map(|frame| within_reach(frame.eye.extend(1.0))),
    )
}

fn span(points: &[DVec3]) -> f64 {
    bounding_box(points.iter().copied()).map_or(0.0, |(min, max)| min.distance(max))
}

fn fit(staged: &Staged, scene: &Scene, pipeline: &Pipeline, observer: &Observer, size: DVec2) -> Framing {
    let drawn =
        |point: DVec4| Some(staged.moment.drawn_from_world * point).filter(|point| point.w > 0.0).and_then(divide);
    if observer.close {
        let objects = scene.objects.iter().filter(|object| !object.is_floor()).flat_map(|object| object.corners());
        let points: Vec<DVec3> =
            objects.chain(overlays::extent_near_objects(scene)).filter_map(|point| drawn(point.extend(1.0))).collect();
        return Framing::around(&points, observer, size);
    }
    let (corners, things, eye) = world_points(scene, pipeline);
    let mut points: Vec<DVec3> = corners.iter().filter_map(|corner| drawn(corner.extend(1.0))).collect();
    let (min, max) = bounding_box(points.iter().copied()).unwrap_or((DVec3::NEG_ONE, DVec3::ONE));
    let (middle, radius) = ((min + max) / 2.0, min.distance(max) / 2.0);
    // Each group of points is drawn in towards the middle as it stops mattering, so the framing never jumps.
    let mut add = |group: &mut dyn Iterator<Item = DVec3>, reach: f64| {
        points.extend(group.map(|point| middle + (point - middle).clamp_length_max(reach * radius)));
    };
    add(&mut pipeline.corners().into_iter().flatten().filter_map(drawn), 3.0 * staged.begun);
    add(&mut things.iter().filter_map(|thing| drawn(thing.extend(1.0))), 4.0 * (1.0 - staged.begun).powi(4));
    let eye_matters = if staged.flattens { 1.0 } else { (1.0 - staged.warp).powi(3) };
    // The camera's own axes need room around the eye.
    let arm = if scene.lab.basis > 0 { 0.4 } else { 0.12 * f64::from(scene.overlays.frame) } * span(&corners) / 2.0;
    let arms = scene.camera.frame().into_iter().flat_map(|frame| [DVec3::ZERO, frame.n, frame.v, frame.u]);
    add(&mut arms.filter_map(|axis| drawn((eye? + axis * arm).extend(1.0))), 8.0 * eye_matters);
    if !staged.flattens && staged.position < WINDOW {
        add(
            &mut box_corners(DVec3::NEG_ONE, DVec3::ONE).into_iter(),
            12.0 * (staged.begun * (WINDOW - staged.position).min(1.0)).powi(2),
        );
    }
    add(&mut overlays::extent(scene, pipeline, staged).into_iter(), 3.0);
    let whole = Framing::around(&points, observer, size);

    let Some(object) = scene.chosen_object().filter(|_| staged.position < WORLD) else { return whole };
    let own = object
        .mesh()
        .corners()
        .map(|corner| divide(staged.moment.world_from_model * corner.extend(1.0)).unwrap_or_default());
    let reach = 1.6 * object.mesh().min.abs().max(object.mesh().max.abs()).max_element();
    let points = [&own[..], &[dvec3(reach, 0.0, 0.0), dvec3(0.0, reach, 0.0), dvec3(0.0, 0.0, reach)]].concat();
    Framing::around(&points, observer, size).towards(&whole, staged.position)
}

pub(super) fn world(figure: &mut Figure, subject: Subject) {
    draw(figure, subject, &Staged::of(subject.scene, subject.pipeline, View::World).0, View::World);
    figure.subtitle = if subject.look.handles { "drag to orbit".into() } else { String::new() };
}

pub(super) fn staged(figure: &mut Figure, subject: Subject) {
    let (staged, stages) = Staged::of(subject.scene, subject.pipeline, View::Canonical);
    draw(figure, subject, &staged, View::Canonical);
    let (stop, moment) = (&stages.stops[staged.moment.stop], staged.moment);
    let (title, arrived) = match stop.position {
        _ if stop.factor.name == "flatten" => ("Flattened", "depth is lost"),
        MODEL => ("Model space", "the object's own axes"),
        WORLD => ("World space", "after the model matrix"),
        VIEW => ("View space", "eye at the origin"),
        CANONICAL => ("Canonical volume", "after the divide"),
        WINDOW => ("Window space", "pixels and depth"),
        _ => ("", ""),
    };
    figure.title = if title.is_empty() { format!("Factor: {}", stop.factor.name) } else { title.into() };
    figure.subtitle = match () {
        () if moment.mirroring => "mirroring z".into(),
        () if stop.is_identity() => "the identity here".into(),
        () if moment.progress < 1.0 => format!("{:.0}% of the way", 100.0 * moment.progress),
        () => arrived.into(),
    };
}

fn draw(figure: &mut Figure, subject: Subject, staged: &Staged, view: View) {
    let Subject { scene, pipeline, look } = subject;
    let observer = observer_of(scene, view);
    let framing = look.framing.unwrap_or_else(|| fit(staged, scene, pipeline, observer, look.size));
    let clip_from_drawn = framing.matrix(observer, look.size);
    figure.clip_from_world = clip_from_drawn * staged.moment.drawn_from_world;
    figure.drawing.passes.push(solids(scene, pipeline, look, staged, figure.clip_from_world));
    figure.drawing.passes.extend(overlays::passes(subject, figure.clip_from_world, staged));
    let space = Space { staged, clip_from_drawn, unit: framing.half_height / observer.zoom };
    let clip_from_world = figure.clip_from_world;
    overlays::in_space(&mut Pen::new(figure, look, clip_from_world), subject, &space);
}

fn solids(scene: &Scene, pipeline: &Pipeline, look: &Look, staged: &Staged, clip_from_world: DMat4) -> Pass {
    let mut pass = Pass::of(scene, pipeline, look, clip_from_world);
    let ghost = if scene.overlays.ghost { GHOST * (1.0 - staged.warp).powi(2) } else { 0.0 };
    // In model space there is no camera yet, so nothing is cut away.
    let ghost = 1.0 + (ghost - 1.0) * staged.presence();
    pass.cut =
        (scene.overlays.volume && ghost < 1.0).then(|| Cut { opengl_from_world: pipeline.opengl_from_world(), ghost });
    if staged.position < WORLD {
        let chosen = crate::scene::chosen(scene.lab.object, scene.objects.len());
        for item in &mut pass.items {
            match Some(item.object) == chosen {
                true => item.world_from_model = staged.moment.world_from_model,
                false => item.opacity = staged.presence(),
            }
        }
        pass.items.retain(|item| item.opacity > 0.0);
        pass.cut = pass.cut.filter(|_| staged.position > 0.9);
    }
    pass
}
