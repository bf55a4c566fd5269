//! The Clipping tab: boundary coordinates, outcodes and the planes one by one, with the wedge plotted against W.

mod wedge;

use super::{examples, small};
use crate::app::App;
use crate::app::widgets::{self, body_size, colored, knob};
use crate::figure::palette::Palette;
use crate::scene::explain::clip::{BOUNDARIES, Working, clip_coordinates, code};
use crate::scene::number::{cell, fixed, snap, triple};
use crate::scene::{Scene, Segment};
use crate::viewing::clipping::{PLANES, PlaneStep, boundary_coordinates, clip_polygon};
use egui::{Button, Ui, vec2};
use glam::{DVec3, DVec4};
use wedge::plot;

const NAMES: [&str; 3] = ["A", "B", "C"];

pub fn show(app: &mut App, ui: &mut Ui) {
    let scene = app.session.seen.clone();
    let pipeline = app.session.pipeline;
    let palette = app.palette;
    let working =
        scene.chosen_segment().filter(|_| !scene.overlays.triangle).map(|segment| Working::of(&pipeline, segment));
    let planes = scene.lab.clip_step;
    let (corners, kept): (Vec<DVec4>, Vec<DVec4>) = match &working {
        Some(working) => (
            working.ends.into(),
            working.surviving(planes).into_iter().flatten().map(|t| working.ends[0].lerp(working.ends[1], t)).collect(),
        ),
        None if scene.overlays.triangle => {
            let corners = scene.lab.triangle.map(|corner| pipeline.opengl_from_world() * corner.extend(1.0));
            (corners.into(), clip_polygon(&corners, planes))
        }
        None => (Vec::new(), Vec::new()),
    };
    ui.horizontal(|ui| controls(app, ui, working.is_some()));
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
            table(ui, palette, &corners, planes, &progress_rows(working.as_ref(), &corners, planes));
            match &working {
                Some(working) => segment_steps(ui, palette, &scene, working),
                None => triangle_steps(ui, palette, &corners, planes),
            }
        });
        ui.vertical(|ui| {
            ui.horizontal(|ui| knob::menu(app, ui, "lab.clip-axis", widgets::quiet));
            plot(ui, palette, scene.lab.clip_axis, &corners, &kept);
        });
    });
}

fn controls(app: &mut App, ui: &mut Ui, has_segment: bool) {
    ui.spacing_mut().item_spacing.x = 4.0;
    let scene = &mut app.session.scene;
    let subject = if scene.overlays.triangle {
        "Triangle ▾"
    } else if has_segment {
        "Segment ▾"
    } else {
        "Clip a… ▾"
    };
    widgets::settings(ui, Button::new(subject), "What to clip", |ui| subject_menu(ui, scene))
        .on_hover_text("A segment or a triangle, and its coordinates");
    let step = &mut scene.lab.clip_step;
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
    knob::show(app, ui, "lab.divide-first");
    ui.checkbox(&mut app.session.scene.overlays.regions, "regions")
        .on_hover_text("Colours what lies behind the eye, nearer than near, and beyond far");
    widgets::right_aligned(ui, |ui| examples(app, ui, &["segment", "behind-the-eye"]));
}

fn subject_menu(ui: &mut Ui, scene: &mut Scene) {
    let has_segment = !scene.overlays.triangle && !scene.segments.is_empty();
    if ui.radio(has_segment, "a segment").on_hover_text("Cyrus-Beck").clicked() {
        scene.overlays.triangle = false;
        if let (true, Ok(frame)) = (scene.segments.is_empty(), scene.camera.frame()) {
            let reach = scene.focus_distance();
            let end = |across: f64, ahead: f64| {
                (frame.ahead(ahead * reach) + (frame.u * across + frame.v * 0.12) * reach).map(snap)
            };
            scene.segments.push(Segment { from: end(-0.5, 0.6), to: end(0.5, 1.7) });
        }
    }
    if ui.radio(scene.overlays.triangle, "a triangle").on_hover_text("Sutherland-Hodgman").clicked() {
        scene.overlays.triangle = true;
    }
    if ui
        .radio(!has_segment && !scene.overlays.triangle, "nothing")
        .on_hover_text("Removes the segments and the triangle")
        .clicked()
    {
        scene.segments = Vec::new();
        scene.overlays.triangle = false;
    }
    let segment = scene.segment_index().map(|index| &mut scene.segments[index]);
    let points: Vec<&mut DVec3> = match segment {
        _ if scene.overlays.triangle => scene.lab.triangle.iter_mut().collect(),
        Some(Segment { from, to }) => vec![from, to],
        None => Vec::new(),
    };
    for (name, point) in NAMES.into_iter().zip(points) {
        ui.horizontal(|ui| {
            ui.label(name);
            knob::vector(ui, name, point, false);
        });
    }
    if scene.segments.len() > 1 {
        for number in 1..=scene.segments.len().min(12) {
            ui.radio_value(&mut scene.lab.segment, number, format!("segment {number}"))
                .on_hover_text("Works on this segment");
        }
    }
}

/// What is left after each plane that has been tried.
fn progress_rows(working: Option<&Working>, corners: &[DVec4], planes: usize) -> Vec<(&'static str, Vec<String>)> {
    let Some(working) = working else {
        return vec![(
            "kept",
            (1..=planes)
                .map(|tried| format!("{}-gon", clip_polygon(corners, tried).len()).replace("0-gon", "none"))
                .collect(),
        )];
    };
    let row = |value: fn(&PlaneStep) -> Option<f64>| {
        working.clipped.steps.iter().take(planes).map(|step| value(step).map_or("–".into(), |t| fixed(t, 2))).collect()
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

fn segment_steps(ui: &mut Ui, palette: &Palette, scene: &Scene, working: &Working) {
    let planes = scene.lab.clip_step;
    for remark in working.remarks() {
        ui.label(small(remark, palette.muted));
    }
    ui.label(small(working.trivial(), palette.text));
    // The table has every plane's result. The arithmetic is for the last one that was tried.
    if let Some(step) = working.clipped.steps.iter().take(planes).next_back() {
        ui.label(small(working.step(step), palette.guide));
    }
    if planes >= working.clipped.steps.len() && planes > 0 {
        ui.label(small(working.result(), palette.selection));
    }
    if scene.lab.divide_first {
        let wrong = match working.divided_first() {
            Ok(Some([a, b])) if working.ends.iter().all(|end| end.w > 0.0) => {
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
