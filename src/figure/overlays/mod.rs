//! Everything that is drawn besides the objects. A new overlay is a file here, and a line in [`ALL`].

mod axes;
mod camera;
mod clipping;
mod faces;
mod fragment;
mod glass_box;
mod maps;
mod model;
mod overlay;
mod parallel;
pub(super) mod picture_plane;
pub(super) mod points;
mod rays;
mod vanishing;
mod volume;

use super::look::Subject;
use super::pass::Pass;
use super::pen::Pen;
use super::staged::Staged;
use crate::scene::Scene;
use crate::viewing::Pipeline;
use glam::{DMat4, DVec3};
use overlay::Overlay;

pub(super) use overlay::Space;

/// Those that come first get the best places for their labels.
const ALL: &[&dyn Overlay] = &[
    &points::Points,
    &rays::Rays,
    &camera::CameraFrame,
    &clipping::Clipping,
    &volume::ViewVolume,
    &points::Projectors,
    &vanishing::VanishingPoints,
    &faces::Faces,
    &fragment::Fragment,
    &parallel::Foreshortening,
    &maps::Midpoint,
    &faces::Light,
    &parallel::Receding,
    &glass_box::GlassBox,
    &picture_plane::PicturePlane,
    &model::ObjectAxes,
    &model::Factors,
    &maps::Pairs,
    &axes::Axes,
];

pub(super) fn in_space(pen: &mut Pen, subject: Subject, space: &Space) {
    for overlay in ALL {
        overlay.in_space(pen, subject, space);
    }
}

pub(super) fn in_image(pen: &mut Pen, subject: Subject, figure_from_frame: DMat4) {
    for overlay in ALL {
        overlay.in_image(pen, subject, figure_from_frame);
    }
}

pub(super) fn passes(subject: Subject, clip_from_world: DMat4, staged: &Staged) -> Vec<Pass> {
    ALL.iter().flat_map(|overlay| overlay.passes(subject, clip_from_world, staged)).collect()
}

pub(super) fn extent(scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
    let mut points: Vec<DVec3> = ALL.iter().flat_map(|overlay| overlay.extent(scene, pipeline, staged)).collect();
    if staged.is_world {
        points.extend(extent_near_objects(scene));
    }
    points
}

pub(super) fn extent_near_objects(scene: &Scene) -> Vec<DVec3> {
    ALL.iter().flat_map(|overlay| overlay.extent_near_objects(scene)).collect()
}
