//! The controls of the clipping laboratory.

use super::examples::examples;
use super::laboratory::Toolbar;
use crate::app::context::Context;
use crate::app::widgets::{self, controls};
use crate::figure::boards::NAMES;
use crate::scene::parameters::Field;
use crate::scene::{Scene, Segment};
use crate::text::number::snap;
use egui::{Button, Ui};
use glam::DVec3;

/// Steps through the six planes. It remembers nothing that the scene does not.
pub struct Planes;

impl Toolbar for Planes {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool) {
        let scene = &mut cx.editor.scene;
        if is_whole {
            let subject = match scene.chosen_segment() {
                _ if scene.content.overlays.triangle => "Triangle ▾",
                Some(_) => "Segment ▾",
                None => "Clip a… ▾",
            };
            widgets::settings(ui, Button::new(subject), "What to clip", |ui| subject_menu(ui, scene))
                .on_hover_text("A segment or a triangle, and its coordinates");
        }
        let step = &mut scene.presentation.playback.clip_step;
        for (symbol, name, to) in [
            ("«", "Before the first plane", 0),
            ("‹", "Previous plane", step.saturating_sub(1)),
            ("›", "Next plane", (*step + 1).min(6)),
        ] {
            if widgets::icon(ui, symbol, name) {
                *step = to;
            }
        }
        ui.label(format!("{step}/6"));
        if is_whole {
            controls::show(cx, ui, Field::DivideFirst);
            ui.checkbox(&mut cx.editor.scene.content.overlays.regions, "regions")
                .on_hover_text("Colours what lies behind the eye, nearer than near, and beyond far");
            controls::menu(cx, ui, Field::ClipAxis, Button::new);
            examples(cx, ui, &["segment", "behind-the-eye"]);
        }
    }
}

fn subject_menu(ui: &mut Ui, scene: &mut Scene) {
    let has_segment = !scene.content.overlays.triangle && !scene.content.segments.is_empty();
    if ui.radio(has_segment, "a segment").on_hover_text("Cyrus-Beck").clicked() {
        scene.content.overlays.triangle = false;
        if let (true, Ok(frame)) = (scene.content.segments.is_empty(), scene.content.camera.frame()) {
            let reach = scene.focus_distance();
            let end = |across: f64, ahead: f64| {
                (frame.ahead(ahead * reach) + (frame.u * across + frame.v * 0.12) * reach).map(snap)
            };
            scene.content.segments.push(Segment { from: end(-0.5, 0.6), to: end(0.5, 1.7) });
        }
    }
    if ui.radio(scene.content.overlays.triangle, "a triangle").on_hover_text("Sutherland-Hodgman").clicked() {
        scene.content.overlays.triangle = true;
    }
    if ui
        .radio(!has_segment && !scene.content.overlays.triangle, "nothing")
        .on_hover_text("Removes the segments and the triangle")
        .clicked()
    {
        scene.content.segments = Vec::new();
        scene.content.overlays.triangle = false;
    }
    let segment = scene.segment_index().map(|index| &mut scene.content.segments[index]);
    let points: Vec<&mut DVec3> = match segment {
        _ if scene.content.overlays.triangle => scene.content.lab.triangle.iter_mut().collect(),
        Some(Segment { from, to }) => vec![from, to],
        None => Vec::new(),
    };
    for (name, point) in NAMES.into_iter().zip(points) {
        ui.horizontal(|ui| {
            ui.label(name);
            controls::vector(ui, name, point, false);
        });
    }
    if scene.content.segments.len() > 1 {
        for number in 1..=scene.content.segments.len().min(12) {
            ui.radio_value(&mut scene.selection.segment, number, format!("segment {number}"))
                .on_hover_text("Works on this segment");
        }
    }
}
