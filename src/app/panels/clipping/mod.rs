//! The Clipping panel: boundary coordinates, outcodes and the planes one by one, with the wedge plotted against W.

mod wedge;

use super::panel_ui::PanelUi;
use super::shared::{examples, small};
use crate::app::context::Context;
use crate::app::widgets::{self, body_size, colored, controls};
use crate::explain::clip::{BOUNDARIES, SegmentClipping, clip_coordinates, code};
use crate::figure::palette::Palette;
use crate::scene::parameters::Field;
use crate::scene::{Scene, Segment};
use crate::text::number::{cell, fixed, snap, triple};
use crate::viewing::clipping::{PLANES, PlaneStep, boundary_coordinates, clip_polygon};
use egui::{Button, Ui, vec2};
use glam::{DVec3, DVec4};
use wedge::{NAMES, plot};

/// It remembers nothing that the scene does not.
pub struct Clipping;

impl PanelUi for Clipping {
    fn help(&self) -> &'static str {
        "A segment or a triangle being clipped, plane by plane"
    }

    fn is_tall(&self) -> bool {
        true
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let scene = cx.editor.shown.clone();
        let pipeline = cx.editor.pipeline;
        let palette = cx.palette;
        let clipping = scene
            .chosen_segment()
            .filter(|_| !scene.content.overlays.triangle)
            .map(|segment| SegmentClipping::of(&pipeline, segment));
        let planes = scene.presentation.playback.clip_step;
        let (corners, kept): (Vec<DVec4>, Vec<DVec4>) = match &clipping {
            Some(clipping) => (
                clipping.ends.into(),
                clipping
                    .surviving(planes)
                    .into_iter()
                    .flatten()
                    .map(|t| clipping.ends[0].lerp(clipping.ends[1], t))
                    .collect(),
            ),
            None if scene.content.overlays.triangle => {
                let corners =
                    scene.content.lab.triangle.map(|corner| pipeline.opengl_from_world() * corner.extend(1.0));
                (corners.into(), clip_polygon(&corners, planes))
            }
            None => (Vec::new(), Vec::new()),
        };
        ui.horizontal(|ui| controls(cx, ui, clipping.is_some()));
        if corners.is_empty() {
            ui.label(
            "Choose a segment or a triangle to clip, then drag its ends in world space. Or open one of the examples.",
        );
            return;
        }

        let plot_width = 0.3 * ui.available_width();
        ui.horizontal_top(|ui| {
            let size = vec2(ui.available_width() - plot_width - 8.0, ui.available_height());
            widgets::column(ui, size, |ui| {
                ui.spacing_mut().item_spacing.y = 1.0;
                ui.spacing_mut().interact_size.y = 0.0;
                // A line may break between two corners, but not within one.
                let named = |(name, corner): (&&str, &DVec4)| {
                    format!("{name} = {}", clip_coordinates(*corner, cell)).replace(' ', "\u{a0}")
                };
                let all: Vec<String> = NAMES.iter().zip(&corners).map(named).collect();
                ui.label(small(format!("(X, Y, Z, W):  {}", all.join(",  ")), palette.selection));
                table(ui, palette, &corners, planes, &progress_rows(clipping.as_ref(), &corners, planes));
                match &clipping {
                    Some(clipping) => segment_steps(ui, palette, &scene, clipping),
                    None => triangle_steps(ui, palette, &corners, planes),
                }
            });
            ui.vertical(|ui| {
                ui.horizontal(|ui| controls::menu(cx, ui, Field::ClipAxis, widgets::quiet));
                plot(ui, palette, scene.content.lab.clip_axis, &corners, &kept);
            });
        });
    }
}

fn controls(cx: &mut Context, ui: &mut Ui, has_segment: bool) {
    ui.spacing_mut().item_spacing.x = 4.0;
    let scene = &mut cx.editor.scene;
    let subject = if scene.content.overlays.triangle {
        "Triangle ▾"
    } else if has_segment {
        "Segment ▾"
    } else {
        "Clip a… ▾"
    };
    widgets::settings(ui, Button::new(subject), "What to clip", |ui| subject_menu(ui, scene))
        .on_hover_text("A segment or a triangle, and its coordinates");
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
    controls::show(cx, ui, Field::DivideFirst);
    ui.checkbox(&mut cx.editor.scene.content.overlays.regions, "regions")
        .on_hover_text("Colours what lies behind the eye, nearer than near, and beyond far");
    widgets::right_aligned(ui, |ui| examples(cx, ui, &["segment", "behind-the-eye"]));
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

/// What is left after each plane that has been tried.
fn progress_rows(
    clipping: Option<&SegmentClipping>,
    corners: &[DVec4],
    planes: usize,
) -> Vec<(&'static str, Vec<String>)> {
    let Some(clipping) = clipping else {
        return vec![(
            "kept",
            (1..=planes)
                .map(|tried| format!("{}-gon", clip_polygon(corners, tried).len()).replace("0-gon", "none"))
                .collect(),
        )];
    };
    let row = |value: fn(&PlaneStep) -> Option<f64>| {
        clipping.clipped.steps.iter().take(planes).map(|step| value(step).map_or("–".into(), |t| fixed(t, 2))).collect()
    };
    vec![("t", row(|step| step.hit)), ("t_in", row(|step| Some(step.t_in))), ("t_out", row(|step| Some(step.t_out)))]
}

fn table(ui: &mut Ui, palette: &Palette, corners: &[DVec4], planes: usize, progress: &[(&str, Vec<String>)]) {
    let width = (ui.available_width() - 7.6 * body_size(ui)) / 6.0;
    egui::Grid::new("boundaries").spacing([0.0, 1.0]).min_col_width(0.0).min_row_height(0.0).show(ui, |ui| {
        let put = |ui: &mut Ui, text: egui::RichText| {
            ui.add_sized([width, body_size(ui) + 1.0], egui::Label::new(text).extend());
        };
        for (names, last) in [(PLANES, ""), (BOUNDARIES, " outcode")] {
            ui.label("");
            for (plane, name) in names.into_iter().enumerate() {
                put(ui, small(name, if plane + 1 == planes && planes < 6 { palette.text } else { palette.muted }));
            }
            ui.label(small(last, palette.muted));
            ui.end_row();
        }
        for (name, corner) in NAMES.into_iter().zip(corners) {
            ui.label(colored(name, palette.selection));
            for value in boundary_coordinates(*corner) {
                put(ui, colored(cell(value), if value < 0.0 { palette.wrong } else { palette.text }));
            }
            ui.monospace(format!(" {}", code(*corner)));
            ui.end_row();
        }
        for (name, cells) in progress {
            ui.label(small(*name, palette.muted));
            for cell in cells.iter() {
                put(ui, colored(cell, palette.guide));
            }
            ui.end_row();
        }
    });
}

fn segment_steps(ui: &mut Ui, palette: &Palette, scene: &Scene, clipping: &SegmentClipping) {
    let planes = scene.presentation.playback.clip_step;
    for remark in clipping.remarks() {
        ui.label(small(remark, palette.muted));
    }
    ui.label(small(clipping.trivial(), palette.text));
    // The table has every plane's result. The arithmetic is for the last one that was tried.
    if let Some(step) = clipping.clipped.steps.iter().take(planes).next_back() {
        ui.label(small(clipping.step(step), palette.guide));
    }
    if planes >= clipping.clipped.steps.len() && planes > 0 {
        ui.label(small(clipping.result(), palette.selection));
    }
    if scene.content.lab.divide_first {
        let wrong = match clipping.divided_first() {
            Ok(Some([a, b])) if clipping.ends.iter().all(|end| end.w > 0.0) => {
                format!("{} to {}, the same: no end is behind the eye.", triple(a), triple(b))
            }
            Ok(Some([a, b])) => format!("{} to {} is drawn.", triple(a), triple(b)),
            Ok(None) => "it is rejected, and nothing is drawn.".into(),
            Err(cause) => cause.into(),
        };
        ui.label(small(format!("Divided first: {wrong}"), palette.wrong));
    }
}

fn triangle_steps(ui: &mut Ui, palette: &Palette, corners: &[DVec4], planes: usize) {
    if is_flat(corners) {
        ui.label(small("The corners are in line: the triangle has no area and draws nothing.", palette.muted));
    }
    if let Some(plane) = planes.checked_sub(1) {
        let before = clip_polygon(corners, plane);
        let after = clip_polygon(corners, plane + 1);
        let outside = before.iter().filter(|corner| boundary_coordinates(**corner)[plane] < 0.0).count();
        let effect = if outside == 0 {
            "no corner is outside".into()
        } else {
            format!("{outside} outside, so {} corners become {}", before.len(), after.len())
        };
        ui.label(small(format!("{}: {effect}.", PLANES[plane]), palette.guide));
    }
}

fn is_flat(corners: &[DVec4]) -> bool {
    let (a, b) = (corners[1] - corners[0], corners[2] - corners[0]);
    a.length_squared() * b.length_squared() - a.dot(b).powi(2) <= 1e-12 * a.length_squared() * b.length_squared()
}
