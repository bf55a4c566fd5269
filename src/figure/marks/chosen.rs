//! Which marks a view has, and where they are in the world.

use crate::figure::notes::Notes;
use crate::lesson::Step;
use crate::lesson::marks::{Mark, MarkSpace};
use crate::scene::Scene;
use crate::scene::presentation::View;
use crate::scene::stages::Stages;
use crate::viewing::matrix::{divide, invert, scale};
use crate::viewing::{DepthRange, Pipeline};
use glam::{DMat4, DVec3};

/// Whether a view shows the marks that name no views.
pub fn is_usual_view(view: View, step: &Step, scene: &Scene) -> bool {
    view.has_observer() && step.composition(scene).subject.iter().any(|card| card.view() == Some(view))
}

/// The step's marks that belong in a view, each with its index, whether or not its time has come.
pub fn in_view<'a>(view: View, scene: &Scene, notes: &Notes<'a>) -> Vec<(usize, &'a Mark)> {
    let Some(step) = notes.step.filter(|step| !notes.in_workbench && !step.staging.marks.is_empty()) else {
        return Vec::new();
    };
    let is_usual = is_usual_view(view, step, scene);
    let belongs = |mark: &Mark| if mark.views.is_empty() { is_usual } else { mark.views.contains(&view) };
    step.staging.marks.iter().enumerate().filter(|(_, mark)| belongs(mark)).collect()
}

pub fn has_marks(view: View, scene: &Scene, notes: &Notes) -> bool {
    !in_view(view, scene, notes).is_empty()
}

pub fn frames_marks(view: View, scene: &Scene, notes: &Notes) -> bool {
    notes.step.is_some_and(|step| step.staging.frames_marks) && has_marks(view, scene, notes)
}

pub fn world_from_space(space: MarkSpace, scene: &Scene, pipeline: &Pipeline) -> Option<DMat4> {
    match space {
        MarkSpace::World => Some(DMat4::IDENTITY),
        MarkSpace::Model => Some(scene.world_from_model()),
        MarkSpace::Window => {
            Some(pipeline.world_from_opengl()? * invert(pipeline.viewport.window_from_ndc(DepthRange::OpenGl))?)
        }
        MarkSpace::View => invert(pipeline.view_from_world),
        MarkSpace::Cube => pipeline.world_from_opengl(),
        MarkSpace::Stage => {
            let moment = Stages::of(scene, pipeline).moment(scene.presentation.stage);
            Some(invert(moment.drawn_from_world)? * scale(1.0, 1.0, if moment.flipped { -1.0 } else { 1.0 }))
        }
    }
}

/// The points of a view's marks, carried from the world by a matrix. Marks that are still to come count too, so
/// that the view holds still when they do.
pub fn extent(view: View, scene: &Scene, pipeline: &Pipeline, notes: &Notes, drawn_from_world: DMat4) -> Vec<DVec3> {
    let marks = in_view(view, scene, notes);
    let mut extent = Vec::new();
    if marks.is_empty() {
        return extent;
    }
    let names = notes.names(scene);
    for (_, mark) in marks {
        if let (Some(points), Some(matrix)) = (mark.points(&names), world_from_space(mark.space, scene, pipeline)) {
            let drawn = points.into_iter().map(|point| drawn_from_world * matrix * point.extend(1.0));
            extent.extend(drawn.filter(|point| point.w > 1e-6).filter_map(divide));
        }
    }
    extent
}
