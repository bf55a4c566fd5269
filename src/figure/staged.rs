//! Where on the way through the pipeline a view of space is.

use crate::scene::Scene;
use crate::scene::presentation::{CANONICAL, Route, VIEW, View, WORLD};
use crate::scene::stages::{Moment, Stages, StopKind};
use crate::viewing::Pipeline;
use crate::viewing::matrix::invert;
use glam::{DMat4, DVec3};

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
    /// The axes are those of the view-plane camera.
    pub is_in_uvn: bool,
    /// The axes stand at the origin, not in a corner of the view.
    pub shows_origin: bool,
    /// The scene has collapsed onto a plane.
    pub is_flat: bool,
}

impl Staged {
    pub fn of(scene: &Scene, pipeline: &Pipeline, view: View) -> (Self, Stages) {
        let stages = Stages::of(scene, pipeline);
        let is_world = view == View::World;
        let position = if is_world { WORLD } else { scene.presentation.stage.min(stages.last().position) };
        let moment = stages.moment(position);
        let w = |point: DVec3| (moment.drawn_from_world * point.extend(1.0)).w;
        let frame = scene.content.camera.frame().ok();
        let perspective = frame.map_or(0.0, |frame| 1.0 - w(frame.eye) / w(frame.ahead(scene.focus_distance())));
        let arriving = 1.0 + stages.along(position) - stages.along(CANONICAL);
        let warp = if perspective.is_finite() { perspective.max(arriving) } else { arriving }.clamp(0.0, 1.0);
        let begun = (stages.along(position) - stages.along(VIEW).floor()).clamp(0.0, 1.0);
        let flattens = stages.route.flattens();
        let is_in_uvn = stages.route == Route::Uvn && stages.along(position) >= 2.0 && position < CANONICAL;

        // Among the objects, axes would be clutter. They stand at the origin only where the origin is the point.
        let shows_origin = if is_world { scene.content.overlays.origin } else { flattens || position < CANONICAL };
        let reached = &stages.stops[moment.stop.saturating_sub(usize::from(moment.progress <= 0.95))];
        let is_flat = reached.kind == StopKind::Flattening || flattens && invert(reached.stage_from_world).is_none();
        let stage_from_world = stages.stops[moment.stop].stage_from_world;
        (
            Self {
                position,
                moment,
                stage_from_world,
                flattens,
                begun,
                warp,
                is_world,
                is_in_uvn,
                shows_origin,
                is_flat,
            },
            stages,
        )
    }

    /// Carries the coordinates of the space on show to those that the scene's book has there. A route's factors are
    /// OpenGL's, and so are the spaces between them.
    pub fn written(&self, scene: &Scene, pipeline: &Pipeline) -> DMat4 {
        match self.position {
            _ if self.is_in_uvn || self.flattens => DMat4::IDENTITY,
            VIEW => scene.book().view_from_opengl(),
            CANONICAL => scene.written_from_clip(pipeline),
            _ => DMat4::IDENTITY,
        }
    }

    /// A scene with no objects keeps its cube, without which that view would be blank.
    pub fn shows_volume(&self, scene: &Scene) -> bool {
        scene.content.overlays.volume || self.position >= CANONICAL && scene.content.objects.is_empty()
    }

    pub fn axis_names(&self) -> [&'static str; 3] {
        if self.is_in_uvn { ["u", "v", "n"] } else { ["x", "y", "z"] }
    }

    /// How much of the rest of the world shows while the chosen object is still on its way there.
    pub fn presence(&self) -> f64 {
        self.position.min(1.0).powi(3)
    }
}
