//! The clipping laboratory in the views: segments, a triangle, the plane at work, and the regions of depth.

use super::Space;
use super::overlay::{Overlay, image_has_marks};
use crate::explain::clip::SegmentClipping;
use crate::figure::Stroke;
use crate::figure::handles::Handle;
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::figure::staged::Staged;
use crate::scene::Scene;
use crate::scene::presentation::{CANONICAL, Panel};
use crate::viewing::Pipeline;
use crate::viewing::clipping::{PLANES, clip_polygon};
use crate::viewing::matrix::divide;
use glam::{DMat4, DVec3, DVec4};

/// What the clipping laboratory works on.
pub struct Clipping;

impl Overlay for Clipping {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        let pen = &mut space.world_pen(pen);
        segments(pen, subject, Some(space));
        triangle(pen, subject, Some(space));
        regions(pen, subject, space);
    }

    fn in_image(&self, pen: &mut Pen, subject: Subject, figure_from_frame: DMat4) {
        if image_has_marks(subject) {
            segments(pen, subject, None);
            divided_first(&mut pen.with(figure_from_frame), subject);
        }
        triangle(pen, subject, None);
    }

    fn extent(&self, scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
        extent(scene, pipeline, staged)
    }
}

/// The corners of each plane, as indices into [`Pipeline::corners`].
const FACES: [[usize; 4]; 6] = [[0, 3, 7, 4], [1, 2, 6, 5], [0, 1, 5, 4], [3, 2, 6, 7], [0, 1, 2, 3], [4, 5, 6, 7]];

fn is_stepping(scene: &Scene) -> bool {
    scene.shows(Panel::Clipping) && scene.presentation.playback.clip_step < 6
}

fn plane_at_work(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, plane: usize) {
    let Some(corners) = pipeline.corners().filter(|_| scene.shows(Panel::Clipping)) else { return };
    let color = [look.palette.fov, look.palette.near, look.palette.far][plane.saturating_sub(3)];
    let face = FACES[plane].map(|corner| corners[corner]);
    pen.pane(&face, color, 0.2);
    pen.outline(&face, Stroke::new(color, 3.5).on_top());
    if plane < 4 {
        pen.label(
            divide(face[2]).zip(divide(face[3])).map_or(face[0], |(a, b)| a.midpoint(b).extend(1.0)),
            PLANES[plane],
            color,
        );
    }
}

/// Before any plane is at work, the left and the right one are named, to match the table's first columns.
fn name_sides(pen: &mut Pen, Subject { pipeline, look, .. }: Subject) {
    let Some(world_from_opengl) = pipeline.world_from_opengl() else { return };
    for (name, x) in [("left", -1.0), ("right", 1.0)] {
        pen.label(world_from_opengl * DVec4::new(x, 0.0, -0.3, 1.0), name, look.palette.fov);
    }
}

/// `space` is `None` in the image, which shows only what survives.
fn segments(pen: &mut Pen, subject: Subject, space: Option<&Space>) {
    let Subject { scene, pipeline, look, .. } = subject;
    let color = look.palette.selection;
    for (index, segment) in
        scene.content.segments.iter().enumerate().take(if scene.content.overlays.triangle { 0 } else { 200 })
    {
        let is_chosen = Some(index) == scene.segment_index();
        let clipping = SegmentClipping::of(pipeline, *segment);
        let planes = if is_chosen && is_stepping(scene) { scene.presentation.playback.clip_step } else { 6 };
        if let Some(range) = clipping.surviving(if space.is_some() { planes } else { 6 }) {
            let [start, end] = range.map(|t| segment.from.lerp(segment.to, t));
            pen.line(start, end, Stroke { hidden: 0.5, ..Stroke::new(color, 3.6) });
            for end in [start, end] {
                pen.dot(end, color, 3.0);
            }
        }
        if is_chosen
            && is_stepping(scene)
            && let Some(step) = clipping.clipped.steps.get(planes.wrapping_sub(1))
        {
            plane_at_work(pen, subject, step.plane);
        }
        let Some(space) = space else { continue };
        if is_chosen && planes == 0 {
            name_sides(pen, subject);
        }
        let whole = Stroke::new(color, 1.3).dashed();
        pen.line(segment.from, segment.to, whole);
        // The part with w < 0 comes back from infinity on the other side.
        pen.line(-segment.from.extend(1.0), -segment.to.extend(1.0), whole);
        if is_chosen {
            for (end, point) in [segment.from, segment.to].into_iter().enumerate() {
                let sign = (space.staged.moment.drawn_from_world * point.extend(1.0)).w.signum();
                pen.large_dot(sign * point.extend(1.0), color, space.handle(Handle::SegmentEnd(end)));
                pen.label(sign * point.extend(1.0), ["A", "B"][end], color);
            }
        }
        if let (Some([a, b]), true) = (divided_ends(scene, space.staged), is_chosen && scene.content.lab.divide_first) {
            let mut pen = pen.with(space.clip_from_drawn);
            pen.line(a, b, Stroke::new(look.palette.text, 3.0).on_top());
            pen.label(a.midpoint(b), "divided first", look.palette.text);
        }
    }
}

/// The chosen segment's ends after the divide, once the middle view has reached the cube.
fn divided_ends(scene: &Scene, staged: &Staged) -> Option<[DVec3; 2]> {
    let segment = scene.chosen_segment().filter(|_| staged.position >= CANONICAL)?;
    let [a, b] = [segment.from, segment.to].map(|end| divide(staged.moment.drawn_from_world * end.extend(1.0)));
    Some([a?, b?])
}

/// What dividing first leaves in the image. `pen` draws in normalised coordinates.
fn divided_first(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    let Some(segment) = scene.chosen_segment().filter(|_| scene.content.lab.divide_first) else { return };
    match SegmentClipping::of(pipeline, segment).divided_first() {
        Ok(Some([a, b])) => {
            pen.line(a, b, Stroke::new(look.palette.text, 2.0).dashed().on_top());
            pen.label(a.midpoint(b), "divided first", look.palette.text);
        }
        _ => pen.label(DVec3::new(0.0, -0.7, 0.0), "if divided first: no line", look.palette.text),
    }
}

fn triangle(pen: &mut Pen, subject: Subject, space: Option<&Space>) {
    let Subject { scene, pipeline, look, .. } = subject;
    let Some(world_from_opengl) = pipeline.world_from_opengl().filter(|_| scene.content.overlays.triangle) else {
        return;
    };
    let (corners, color) = (scene.content.lab.triangle, look.palette.selection);
    let planes = if is_stepping(scene) { scene.presentation.playback.clip_step } else { 6 };
    let clipped = clip_polygon(
        &corners.map(|corner| pipeline.opengl_from_world() * corner.extend(1.0)),
        if space.is_some() { planes } else { 6 },
    );
    let kept: Vec<DVec4> = clipped.into_iter().map(|corner| world_from_opengl * corner).collect();
    pen.pane(&kept, color, 0.3);
    pen.outline(&kept, Stroke::new(color, 2.4));
    for &corner in kept.iter() {
        pen.dot(corner, color, 2.5);
    }
    if is_stepping(scene) && planes > 0 {
        plane_at_work(pen, subject, planes - 1);
    }
    let Some(space) = space else { return };
    pen.outline(&corners, Stroke::new(color, 1.2).dashed());
    for (index, corner) in corners.into_iter().enumerate() {
        pen.large_dot(corner, color, space.handle(Handle::Corner(index)));
        pen.label(corner, ["A", "B", "C"][index], color);
    }
}

/// The corners of a cross-section of the frustum.
type Ring = [DVec3; 4];

/// For each region outside the slab from near to far, two cross-sections that bound it, after the warp.
fn region_rings(scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Option<Vec<[Ring; 2]>> {
    let planes = scene.volume().filter(|_| scene.content.overlays.regions && pipeline.is_perspective())?.bounds();
    let eye = divide(pipeline.centre_of_projection()?)?;
    let corners = pipeline.corners()?;
    let (near, far) = (planes.near, planes.far.min(1e4 * planes.near));
    // The world shows each region from its start; the cube, from the infinity that has come within reach.
    let distances = match staged.position {
        _ if staged.is_world => [[0.0, near], [far, 1.35 * far], [-0.6 * far, 0.0]],
        CANONICAL => [[0.62 * near, near], [far, 1e6 * far], [-1e6 * far, -1.7 * near]],
        _ => return None,
    };
    let ring = |distance: f64| {
        let corner = |i: usize| {
            divide(staged.moment.drawn_from_world * eye.lerp(divide(corners[i])?, distance / near).extend(1.0))
        };
        Some([corner(0)?, corner(1)?, corner(2)?, corner(3)?])
    };
    distances.into_iter().map(|[a, b]| Some([ring(a)?, ring(b)?])).collect()
}

fn regions(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, space: &Space) {
    let mut pen = pen.with(space.clip_from_drawn);
    let Some(rings) = region_rings(scene, pipeline, space.staged) else { return };
    // Each is named on the middle of its bottom or top side, so that neighbouring regions take turns.
    let regions = [
        ("eye to near", look.palette.near, [0, 1]),
        ("beyond far", look.palette.far, [2, 3]),
        ("behind the eye", look.palette.eye, [0, 1]),
    ];
    for ((name, color, [i, j]), [a, b]) in regions.into_iter().zip(rings) {
        for i in 0..4 {
            pen.pane(&[a[i], a[(i + 1) % 4], b[(i + 1) % 4], b[i]], color, 0.1);
            pen.line(a[i], b[i], Stroke::new(color, 1.0).faint(0.6));
        }

        pen.label((a[i] + a[j] + b[i] + b[j]) / 4.0, name, color);
    }
}

fn extent(scene: &Scene, pipeline: &Pipeline, staged: &Staged) -> Vec<DVec3> {
    let rings = region_rings(scene, pipeline, staged).unwrap_or_default().into_iter().flatten().flatten();
    // Ends that land far out would shrink the cube to nothing, so only the nearby ones count.
    let near_cube = |end: &DVec3| end.abs().max_element() < 4.0;
    rings.chain(divided_ends(scene, staged).into_iter().flatten().filter(near_cube)).collect()
}
