//! Aids for parallel projections: the foreshortened axes, and the receding one.

use super::overlay::Overlay;
use crate::explain::axis_angles;
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::figure::{Stroke, image_frame};
use crate::text::number::{fixed, short};
use crate::viewing::classify::{projected_axes, receding_axis};
use glam::{DMat4, DVec2, DVec3, dvec2};

/// The unit axes of a parallel projection.
pub struct Foreshortening;

impl Overlay for Foreshortening {
    fn in_image(&self, pen: &mut Pen, subject: Subject, _: DMat4) {
        foreshortening(&mut pen.in_front(), subject);
    }
}

/// A unit step away from the camera, as an oblique projection draws it.
pub struct Receding;

impl Overlay for Receding {
    fn in_image(&self, pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, _: DMat4) {
        let step = receding_axis(pipeline).filter(|step| scene.content.overlays.receding && step.length() > 1e-6);
        let (Some(step), Ok(frame), Some(volume)) = (step, scene.content.camera.frame(), scene.volume()) else {
            return;
        };
        let picture = image_frame(scene, pipeline, look);
        let start = scene.chosen_point().unwrap_or(frame.ahead(scene.focus_distance()));
        let Some(start) = pen.project(start) else { return };
        let unit = picture.size.x / (volume.bounds().right - volume.bounds().left);
        let (tip, color) = (start + step * dvec2(unit, -unit), look.palette.guide);
        let mut pen = pen.flat();
        pen.arrow(start, tip, Stroke::new(color, 2.6).on_top());
        pen.label(tip, format!("length {}", short(step.length())), color);
        pen.line(start, start + DVec2::X * unit, Stroke::new(color, 1.1).dashed().on_top());
        let on_arc =
            |part: f64| start + DVec2::from_angle(-step.to_angle() * part) * 0.6 * unit * step.length().min(1.0);
        for piece in (0..12).map(f64::from) {
            pen.line(on_arc(piece / 12.0), on_arc((piece + 1.0) / 12.0), Stroke::new(color, 1.4).on_top());
        }
        pen.label(on_arc(0.3), format!("{}°", short(step.to_angle().to_degrees())), color);
    }
}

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
