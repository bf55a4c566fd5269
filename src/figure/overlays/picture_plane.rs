//! A picture plane at its own distance, before or behind the eye, and the picture that falls on it.

use super::overlay::{Overlay, Space};
use crate::figure::look::Subject;
use crate::figure::pass::{Cut, Pass};
use crate::figure::pen::Pen;
use crate::figure::shapes::Stroke;
use crate::figure::staged::Staged;
use crate::scene::Scene;
use crate::scene::parameters::{Field, Parameter};
use crate::text::number::short;
use crate::viewing::factors::flattening_onto;
use crate::viewing::matrix::{divide, invert};
use crate::viewing::{Bounds, Pipeline};
use glam::{DMat4, DVec3, DVec4};

/// The plane, with the chosen point's projector.
pub struct PicturePlane;

/// The part of it that the frustum's sides frame, in view space.
pub(in crate::figure) fn corners(scene: &Scene) -> Option<[DVec3; 4]> {
    let d = scene.picture_distance().filter(|_| scene.content.overlays.picture_plane)?;
    let Bounds { left, right, bottom, top, .. } = scene.section_at(d)?;
    Some([(left, bottom), (right, bottom), (right, top), (left, top)].map(|(x, y)| DVec3::new(x, y, -d)))
}

fn in_world(scene: &Scene, pipeline: &Pipeline) -> Option<[DVec4; 4]> {
    let world_from_view = invert(pipeline.view_from_world)?;
    Some(corners(scene)?.map(|corner| world_from_view * corner.extend(1.0)))
}

impl Overlay for PicturePlane {
    fn in_space(&self, pen: &mut Pen, Subject { scene, pipeline, look, notes }: Subject, space: &Space) {
        let Some(corners) = in_world(scene, pipeline) else { return };
        let (d, color) = (scene.content.lab.d, look.palette.guide);
        let mut pen = space.world_pen(pen);
        let mut pen = pen.standing_for(Parameter::from(Field::PictureDistance));
        // Behind the eye w turns negative on the way to the plane, and the plane itself stays where it is.
        let corners = corners.map(|corner| corner * (space.staged.moment.drawn_from_world * corner).w.signum());
        pen.pane(&corners, color, 0.08);
        pen.outline(&corners, Stroke::new(color, 2.0));
        pen.label(corners[if d > 0.0 { 3 } else { 1 }], format!("picture plane, d = {}", short(d)), color);
        if let Some(point) = scene.chosen_point().filter(|_| space.staged.begun == 0.0 && !notes.is_composed())
            && let Some(eye) = pipeline.centre_of_projection().and_then(divide)
            && let ahead @ 1e-9.. = -pipeline.trace(point).view.z
        {
            let (image, color) = (eye.lerp(point, d / ahead), look.palette.selection);
            for end in [eye, point] {
                pen.line(end, image, Stroke::new(color, 1.3));
            }
            pen.dot(image, color, 3.0);
        }
    }

    fn passes(
        &self,
        Subject { scene, pipeline, look, .. }: Subject,
        clip_from_world: DMat4,
        staged: &Staged,
    ) -> Vec<Pass> {
        let (Some(_), Some(world_from_view), true) =
            (corners(scene), invert(pipeline.view_from_world), staged.is_world)
        else {
            return Vec::new();
        };
        let d = scene.content.lab.d;
        // A little depth is left, so that near surfaces still hide far ones.
        let mut flatten = flattening_onto(d, false)[0].matrix * d.signum();
        flatten.w_axis.z = 0.02 * scene.focus_distance() / d.abs();
        let mut pass =
            Pass::of(scene, pipeline, look, clip_from_world * world_from_view * flatten * pipeline.view_from_world);
        pass.cut = Some(Cut { opengl_from_world: pipeline.opengl_from_world(), ghost: 0.0 });
        for item in &mut pass.items {
            item.edge_color = None;
        }
        vec![pass]
    }

    fn extent(&self, scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
        let corners =
            in_world(scene, pipeline).filter(|_| staged.flattens || staged.begun == 0.0).into_iter().flatten();
        corners.filter_map(|corner| divide(staged.moment.drawn_from_world * corner)).collect()
    }
}
