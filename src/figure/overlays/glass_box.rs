//! The glass box: the front, top and side views on a box around the chosen object, which unfolds into a drawing.

use super::overlay::{Overlay, Space};
use crate::figure::Stroke;
use crate::figure::hidden::Occluders;
use crate::figure::look::Subject;
use crate::figure::pass::Pass;
use crate::figure::pen::Pen;
use crate::figure::staged::Staged;
use crate::mesh::{Rgb, bounding_box, box_corners};
use crate::scene::Scene;
use crate::scene::object::Object;
use crate::viewing::matrix::{divide, rotate_x, rotate_y, translate};
use glam::{DMat4, DVec2, DVec3};

/// An object with more triangles gets no lines on the walls.
const MOST_OUTLINED: usize = 500;
/// The wall that faces along each axis: its name, and its corners among the box's.
const WALLS: [(&str, [usize; 4]); 3] = [("right side", [1, 3, 7, 5]), ("top", [2, 3, 7, 6]), ("front", [4, 5, 7, 6])];

/// The box, as far as it is unfolded.
pub struct GlassBox;

impl Overlay for GlassBox {
    fn in_space(&self, pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space) {
        let Some(corners) = corners(scene).filter(|_| space.staged.is_world) else { return };
        let color = look.palette.guide;
        for (axis, (name, face)) in WALLS.into_iter().enumerate() {
            let mut pen = pen.with(space.clip_from_drawn * hinge(scene, corners, axis));
            let face = face.map(|corner| corners[corner]);
            pen.pane(&face, color, 0.05);
            pen.outline(&face, Stroke::new(color, 1.2).faint(0.7));
            pen.label(face[0], name, color);
            if let Some(object) = scene.chosen_object().filter(|object| object.mesh().count() <= MOST_OUTLINED) {
                edges_on_wall(&mut pen, object, [corners[0], corners[7]], axis, look.palette.text);
            }
        }
    }

    /// The chosen object, flattened onto each wall.
    fn passes(
        &self,
        Subject { scene, pipeline, look, .. }: Subject,
        clip_from_world: DMat4,
        staged: &Staged,
    ) -> Vec<Pass> {
        let Some(corners) = corners(scene).filter(|_| staged.is_world) else { return Vec::new() };
        let view = |axis: usize| {
            let squash = DMat4::from_scale(DVec3::ONE - 0.996 * DVec3::AXES[axis]);
            let flatten = translate(corners[7]) * squash * translate(-corners[7]);
            let mut pass = Pass::of(scene, pipeline, look, clip_from_world * hinge(scene, corners, axis) * flatten);
            pass.items.retain(|item| Some(item.object) == scene.object_index());
            for item in &mut pass.items {
                item.edge_color = None;
            }
            pass
        };
        (0..3).map(view).collect()
    }

    fn extent_near_objects(&self, scene: &Scene) -> Vec<DVec3> {
        let Some(corners) = corners(scene) else { return Vec::new() };
        let wall =
            |axis: usize| WALLS[axis].1.map(|corner| hinge(scene, corners, axis).transform_point3(corners[corner]));
        (0..3).flat_map(wall).collect()
    }
}

fn corners(scene: &Scene) -> Option<[DVec3; 8]> {
    let (min, max) = bounding_box(scene.chosen_object().filter(|_| scene.content.overlays.glass_box)?.corners())?;
    let gap = 0.75 * (max - min).max_element();
    Some(box_corners(min - 0.1 * gap, max + gap))
}

/// Swings a wall about the edge that it shares with the front. The last corner lies on both such edges.
fn hinge(scene: &Scene, corners: [DVec3; 8], axis: usize) -> DMat4 {
    let angle = 90.0 * scene.content.lab.unfold;
    translate(corners[7]) * [rotate_y(-angle), rotate_x(angle), DMat4::IDENTITY][axis] * translate(-corners[7])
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
