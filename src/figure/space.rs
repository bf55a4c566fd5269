//! World space and the middle view. They are one picture: world space is the middle view at the world stage.

use super::fit::fit;
use super::observer::Framing;
use super::overlays::{self, Space};
use super::pass::{Cut, Pass};
use super::pen::Pen;
use super::{Figure, Look, Subject};
use crate::scene::Scene;
use crate::scene::settings::{Observer, View};
use crate::scene::stages::{CANONICAL, MODEL, Moment, Route, Stages, VIEW, WINDOW, WORLD};
use crate::viewing::Pipeline;
use glam::{DMat4, DVec2, DVec3};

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
    /// The exact product at the stop that is reached or approached.
    pub stage_from_world: DMat4,
    /// What the three axes are called here.
    pub axes: [&'static str; 3],
    /// The axes stand at the origin, not in a corner of the view.
    pub shows_origin: bool,
    /// The scene has collapsed onto a plane.
    pub is_flat: bool,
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
        let flattens = stages.route.flattens();
        let in_uvn = stages.route == Route::Uvn && stages.along(position) >= 2.0 && position < CANONICAL;
        let axes = if in_uvn { ["u", "v", "n"] } else { ["x", "y", "z"] };
        // Among the objects, axes would be clutter. They stand at the origin only where the origin is the point.
        let shows_origin = if is_world { scene.overlays.origin } else { flattens || position < CANONICAL };
        let is_flat = stages.stops[moment.stop].factor.name == "flatten" && moment.progress > 0.95;
        let stage_from_world = stages.stops[moment.stop].stage_from_world;
        (
            Self { position, moment, stage_from_world, flattens, begun, warp, is_world, axes, shows_origin, is_flat },
            stages,
        )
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
        VIEW if stages.route != Route::Uvn => ("View space", "eye at the origin"),
        CANONICAL => ("Canonical volume", "after the divide"),
        WINDOW => ("Window space", "pixels and depth"),
        _ => ("", ""),
    };
    figure.title = if title.is_empty() { format!("Factor: {}", stop.factor.name) } else { title.into() };
    figure.subtitle = if moment.mirroring {
        "mirroring z".into()
    } else if stop.is_identity() {
        "the identity here".into()
    } else if moment.progress < 1.0 {
        format!("{:.0}% of the way", 100.0 * moment.progress)
    } else {
        arrived.into()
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
    let space = Space { staged, clip_from_drawn, unit: framing.half_height / observer.zoom, is_close: observer.close };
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
    // With no depth left, hidden edges would show.
    if staged.is_flat {
        for item in pass.items.iter_mut() {
            item.edge_color = None;
        }
    }
    if staged.position < WORLD {
        let chosen = scene.object_index();
        for item in &mut pass.items {
            if Some(item.object) == chosen {
                item.world_from_mesh = staged.moment.world_from_model * item.mesh.model_from_mesh()
            } else {
                item.opacity = staged.presence()
            }
        }
        pass.items.retain(|item| item.opacity > 0.0);
        pass.cut = pass.cut.filter(|_| staged.position > 0.9);
    }
    pass
}
