//! Aids for parallel projections: the foreshortened axes, and the glass box.

use crate::figure::pass::Pass;
use crate::figure::pen::Pen;
use crate::figure::{Stroke, Subject, image_frame};
use crate::scene::Scene;
use crate::scene::explain::axis_angles;
use crate::scene::mesh::{bounding_box, box_corners};
use crate::scene::number::{fixed, short};
use crate::viewing::classify::projected_axes;
use crate::viewing::matrix::translate;
use glam::{DMat4, DVec2, DVec3, dvec2};

/// The unit axes as the picture draws them, with their lengths and the angles between them.
pub(super) fn foreshortening(pen: &mut Pen, Subject { scene, pipeline, look }: Subject) {
    let Some((axes, angles)) =
        projected_axes(pipeline).zip(axis_angles(pipeline)).filter(|_| scene.overlays.foreshortening)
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

pub(super) fn glass_corners(scene: &Scene) -> Option<[DVec3; 8]> {
    let (min, max) = bounding_box(scene.chosen_object().filter(|_| scene.overlays.glass_box)?.corners())?;
    let gap = 0.75 * (max - min).max_element();
    Some(box_corners(min - 0.1 * gap, max + gap))
}

/// The chosen object, flattened onto the right, top and front of the box.
pub(super) fn glass_views(Subject { scene, pipeline, look }: Subject, clip_from_world: DMat4) -> Vec<Pass> {
    let Some(corners) = glass_corners(scene) else { return Vec::new() };
    let view = |axis: DVec3| {
        let flatten = translate(corners[7]) * DMat4::from_scale(DVec3::ONE - 0.996 * axis) * translate(-corners[7]);
        let mut pass = Pass::of(scene, pipeline, look, clip_from_world * flatten);
        pass.items.retain(|item| Some(item.object) == scene.object_index());
        pass
    };
    DVec3::AXES.map(view).into()
}

pub(super) fn glass_box(pen: &mut Pen, Subject { scene, look, .. }: Subject) {
    let Some(corners) = glass_corners(scene) else { return };
    for (name, face) in [("right side", [1, 3, 7, 5]), ("top", [2, 3, 7, 6]), ("front", [4, 5, 7, 6])] {
        pen.pane(&face.map(|corner| corners[corner]), look.palette.guide, 0.05);
        pen.label(corners[face[0]], name, look.palette.guide);
    }
    pen.cage(corners, Stroke::new(look.palette.guide, 1.2).faint(0.7));
}
