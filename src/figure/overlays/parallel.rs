//! Aids for parallel projections: the foreshortened axes, and the glass box.

use super::overlay::{Overlay, Space};
use crate::explain::axis_angles;
use crate::figure::hidden::Occluders;
use crate::figure::look::Subject;
use crate::figure::pass::Pass;
use crate::figure::pen::Pen;
use crate::figure::staged::Staged;
use crate::figure::{Stroke, image_frame};
use crate::mesh::{Rgb, bounding_box, box_corners};
use crate::scene::Scene;
use crate::scene::object::Object;
use crate::text::number::{fixed, short};
use crate::viewing::classify::projected_axes;
use crate::viewing::matrix::{divide, translate};
use glam::{DMat4, DVec2, DVec3, dvec2};

/// The unit axes of a parallel projection.
pub struct Foreshortening;

impl Overlay for Foreshortening {
    fn in_image(&self, pen: &mut Pen, subject: Subject, _: DMat4) {
        foreshortening(&mut pen.in_front(), subject);
    }
}

/// The front, top and side views on a box around the chosen object.
pub struct GlassBox;

impl Overlay for GlassBox {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        if space.staged.is_world {
            glass_box(pen, subject);
        }
    }

    fn passes(&self, subject: Subject, clip_from_world: DMat4, staged: &Staged) -> Vec<Pass> {
        if staged.is_world { glass_views(subject, clip_from_world) } else { Vec::new() }
    }

    fn extent_near_objects(&self, scene: &Scene) -> Vec<DVec3> {
        glass_corners(scene).map_or(Vec::new(), Vec::from)
    }
}

/// An object with more triangles gets no lines on the glass box.
const MOST_OUTLINED: usize = 500;

/// The unit axes as the picture draws them, with their lengths and the angles between them.
fn foreshortening(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    let Some((axes, angles)) =
        projected_axes(pipeline).zip(axis_angles(pipeline)).filter(|_| scene.content.overlays.foreshortening)
    else {
        return;
    };
    let frame = image_frame(scene, pipeline, look);
    let color = look.palette.guide;
    let origin = pen.project(DVec3::ZERO).filter(|origin| frame.contains(*origin)).unwrap_or(frame.middle());
    let longest = axes.iter().map(|axis| axis.length()).fold(1.0, f64::max);
    let tips = axes.map(|axis| axis * dvec2(1.0, -1.0) * 0.42 * frame.size.min_element() / longest);
    let mut pen = pen.flat();
    for i in 0..3 {
        pen.arrow(origin, origin + tips[i], Stroke::new(color, 2.4).on_top());
        pen.label(origin + tips[i], format!("{} {}", ["x", "y", "z"][i], fixed(axes[i].length(), 3)), color);
    }
    for (i, angle) in angles.into_iter().enumerate().filter_map(|(i, angle)| Some((i, angle?))) {
        let start = tips[i].normalize() * (18.0 + 4.0 * i as f64);
        let sweep = tips[i].angle_to(tips[(i + 1) % 3]);
        let on_arc = |part: f64| DVec2::from_angle(sweep * part).rotate(start);
        for step in (0..10).map(f64::from) {
            pen.line(
                origin + on_arc(step / 10.0),
                origin + on_arc((step + 1.0) / 10.0),
                Stroke::new(color, 1.2).on_top(),
            );
        }
        pen.caption(
            origin + on_arc(0.5).normalize() * 3.6 * look.text_size - dvec2(1.3, 0.6) * look.text_size,
            format!("{}°", short(angle)),
            color,
        );
    }
}

fn glass_corners(scene: &Scene) -> Option<[DVec3; 8]> {
    let (min, max) = bounding_box(scene.chosen_object().filter(|_| scene.content.overlays.glass_box)?.corners())?;
    let gap = 0.75 * (max - min).max_element();
    Some(box_corners(min - 0.1 * gap, max + gap))
}

/// The chosen object, flattened onto the right, top and front of the box.
fn glass_views(Subject { scene, pipeline, look, .. }: Subject, clip_from_world: DMat4) -> Vec<Pass> {
    let Some(corners) = glass_corners(scene) else { return Vec::new() };
    let view = |axis: DVec3| {
        let flatten = translate(corners[7]) * DMat4::from_scale(DVec3::ONE - 0.996 * axis) * translate(-corners[7]);
        let mut pass = Pass::of(scene, pipeline, look, clip_from_world * flatten);
        pass.items.retain(|item| Some(item.object) == scene.object_index());
        for item in &mut pass.items {
            item.edge_color = None;
        }
        pass
    };
    DVec3::AXES.map(view).into()
}

fn glass_box(pen: &mut Pen, Subject { scene, look, .. }: Subject) {
    let Some(corners) = glass_corners(scene) else { return };
    for (name, face) in [("right side", [1, 3, 7, 5]), ("top", [2, 3, 7, 6]), ("front", [4, 5, 7, 6])] {
        pen.pane(&face.map(|corner| corners[corner]), look.palette.guide, 0.05);
        pen.label(corners[face[0]], name, look.palette.guide);
    }
    if let Some(object) = scene.chosen_object()
        && object.mesh().count() <= MOST_OUTLINED
    {
        for axis in 0..3 {
            edges_on_wall(pen, object, [corners[0], corners[7]], axis, look.palette.text);
        }
    }
    pen.cage(corners, Stroke::new(look.palette.guide, 1.2).faint(0.7));
}

/// The object's edges as seen down an axis, drawn on that wall of the box, and dashed where they are hidden.
fn edges_on_wall(pen: &mut Pen, object: &Object, [min, max]: [DVec3; 2], axis: usize, color: Rgb) {
    let matrix = object.world_from_mesh();
    let in_world = |point: DVec3| divide(matrix * point.extend(1.0)).unwrap_or(min);
    // The wall as a picture 100 wide, with depth from 0 at the wall to 1 at the back of the box.
    let in_picture = |point: DVec3| {
        let part = (point - min) / (max - min);
        DVec3::new(100.0 * part[(axis + 1) % 3], 100.0 * part[(axis + 2) % 3], 1.0 - part[axis])
    };
    let mut occluders = Occluders::new(DVec2::splat(100.0));
    for index in 0..object.mesh().count() {
        occluders.add(&object.mesh().triangle(index).map(|corner| in_picture(in_world(corner))));
    }
    for edge in object.mesh().outline() {
        let ends = edge.map(|end| in_world(end.as_dvec3()));
        for (range, is_hidden) in occluders.stretches(ends.map(in_picture)) {
            let [from, to] = range.map(|t| {
                let mut point = ends[0].lerp(ends[1], t);
                point[axis] = max[axis];
                point
            });
            pen.line(from, to, Stroke { dashed: is_hidden, ..Stroke::new(color, 1.1).on_top() });
        }
    }
}
