//! Everything that is drawn besides the objects. A new overlay is one function, called from here.

mod axes;
mod camera;
mod clipping;
mod faces;
mod maps;
pub(super) mod marks;
mod parallel;
mod vanishing;
mod volume;

use super::Subject;
use super::handles::Handle;
use super::pass::Pass;
use super::pen::Pen;
use super::space::Staged;
use crate::scene::Scene;
use crate::viewing::Pipeline;
use glam::{DMat4, DVec3};

/// World space or the middle view, as its observer sees it.
pub(super) struct Space<'a> {
    pub staged: &'a Staged,
    /// For what is placed after the warp.
    pub clip_from_drawn: DMat4,
    /// Half of the view's height, in drawn units. Arrows are sized by it.
    pub unit: f64,
    /// The observer frames the objects alone.
    pub is_close: bool,
}

impl Space<'_> {
    /// Only world space has handles.
    fn handle(&self, handle: Handle) -> Option<Handle> {
        self.staged.is_world.then_some(handle)
    }
}

/// `pen` draws in world space. Labels that come first get the best places.
pub(super) fn in_space(pen: &mut Pen, subject: Subject, space: &Space) {
    marks::points(&mut pen.faded(space.staged.presence()), subject, space);
    marks::point_in_model(pen, subject, space);
    let mut world = pen.faded(space.staged.presence());
    camera::draw(&mut world, subject, space);
    clipping::segments(&mut world, subject, Some(space));
    clipping::triangle(&mut world, subject, Some(space));
    clipping::regions(&mut world, subject, space);
    volume::draw(&mut world, subject, space);
    volume::slices(&mut world, subject);
    marks::projectors(&mut world, subject);
    vanishing::in_space(&mut world, subject, space);
    faces::draw(&mut world, subject, true);
    maps::midpoint(&mut world, subject, space.staged.moment.drawn_from_world);
    if space.staged.is_world {
        faces::light(&mut world, subject);
        parallel::glass_box(&mut world, subject);
        maps::pairs(&mut world, subject);
    }
    axes::draw(pen, subject, space);
}

/// `pen` draws in world space through the camera. `figure_from_frame` places normalised coordinates.
pub(super) fn in_image(pen: &mut Pen, subject: Subject, figure_from_frame: DMat4) {
    if !subject.look.bare || subject.scene.overlays.marks {
        marks::points_in_image(pen, subject);
        marks::pixel(&mut pen.with(figure_from_frame).in_front(), subject);
        clipping::segments(pen, subject, None);
        clipping::divided_first(&mut pen.with(figure_from_frame), subject);
        faces::draw(pen, subject, false);
    }
    clipping::triangle(pen, subject, None);
    vanishing::in_image(&mut pen.in_front(), subject, figure_from_frame);
    parallel::foreshortening(&mut pen.in_front(), subject);
    maps::midpoint(&mut pen.in_front(), subject, subject.pipeline.opengl_from_world());
}

/// Further copies of the objects: flattened onto the near plane, or onto the glass box.
pub(super) fn passes(subject: Subject, clip_from_world: DMat4, staged: &Staged) -> Vec<Pass> {
    let picture = volume::picture(subject, clip_from_world).filter(|_| staged.presence() >= 1.0);
    picture
        .into_iter()
        .chain(parallel::glass_views(subject, clip_from_world).into_iter().filter(|_| staged.is_world))
        .collect()
}

/// The points, after the warp, that overlays need to have in view.
pub(super) fn extent(scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
    let near_objects = extent_near_objects(scene).into_iter().filter(|_| staged.is_world);
    [clipping::extent(scene, pipeline, staged), vanishing::extent(scene, pipeline, staged), near_objects.collect()]
        .concat()
}

/// The same, in world space, for the overlays that stay with the objects.
pub(super) fn extent_near_objects(scene: &Scene) -> Vec<DVec3> {
    let light = Handle::Light.position(scene).filter(|_| scene.overlays.light);
    let pairs = scene.lab.pairs_from.into_iter().chain(scene.lab.pairs_to).filter(|_| scene.overlays.pairs);
    parallel::glass_corners(scene).into_iter().flatten().chain(light).chain(pairs).collect()
}
