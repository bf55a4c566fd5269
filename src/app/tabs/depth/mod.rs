//! The Depth tab: stored depth and resolution against distance.

mod plots;

use super::{examples, small};
use crate::app::App;
use crate::app::widgets::{self, knob};
use crate::scene::Rgb;
use crate::scene::number::{short, significant};
use crate::scene::settings::View;
use crate::viewing::DepthRange;
use crate::viewing::depth::{DepthCurve, DepthFormat};
use egui::{Button, Ui};
use plots::{distances, resolution_plot, stored_plot};

/// One curve on the plots.
struct Series {
    name: &'static str,
    curve: DepthCurve,
    format: DepthFormat,
    color: Rgb,
}

pub fn show(app: &mut App, ui: &mut Ui) {
    ui.horizontal(|ui| controls(app, ui));
    let scene = &app.session.seen;
    let pipeline = app.session.pipeline;
    let palette = app.palette;
    let Some(curve) = scene.volume().map(|volume| DepthCurve::of(volume, scene.depth)) else {
        ui.label("This matrix has no near and far planes at right angles to the line of sight, so depth is not a function of distance.");
        return;
    };
    let format = scene.display.depth_format();
    let mut all = vec![Series { name: "this buffer", curve, format, color: palette.eye }];
    if scene.lab.compare {
        let other = |name, range, format, color| Series { name, curve: DepthCurve { range, ..curve }, format, color };
        all.push(other("float, 0…1", DepthRange::ZeroToOne, DepthFormat::Float, palette.muted));
        all.push(other("float, reversed", DepthRange::Reversed, DepthFormat::Float, palette.guide));
        // This buffer may be one of those two. Then it takes that one's name.
        if let Some(twin) = (1..3).find(|&index| (all[index].curve, all[index].format) == (curve, format)) {
            all[0].name = all.remove(twin).name;
        }
    }
    let marked = scene
        .chosen_point()
        .map(|point| -pipeline.trace(point).view.z)
        .filter(|z| (curve.near..=curve.far).contains(z));
    let end = if curve.far.is_finite() {
        curve.far
    } else {
        (20.0 * curve.near).max(2.0 * scene.focus_distance()).max(1.5 * marked.unwrap_or(0.0))
    };
    let span = [curve.near.min(end), curve.near.max(end)];

    let height = (ui.available_height() - 4.2 * widgets::body_size(ui)).max(90.0);
    ui.columns(2, |columns| {
        stored_plot(&mut columns[0], palette, &all, span, marked, height);
        resolution_plot(&mut columns[1], palette, scene, &all, span, marked, height);
    });
    ui.spacing_mut().item_spacing.y = 1.0;
    let half = match format {
        DepthFormat::Float => "A float's values crowd towards depth 0.".into(),
        _ => format!("Half of the stored values are spent by distance {}.", short(curve.distance(0.5))),
    };
    let fights = first_fight(curve, format, span, scene.lab.gap).map_or(String::new(), |z| {
        format!(" A gap of {} can fight beyond {}.", short(scene.lab.gap), significant(z, 2))
    });
    ui.label(small(half + &fights, palette.text));
    if let Some(z) = marked {
        let name = scene.chosen_point_name();
        let depth = significant(curve.depth(z), 6);
        let step = short(curve.resolution(z, format));
        ui.label(small(
            format!("{name} is {} away. Its depth is {depth}, and one step there spans {step}.", short(z)),
            palette.selection,
        ));
    }
}

/// The nearest distance at which one step of the buffer is wider than a gap.
fn first_fight(curve: DepthCurve, format: DepthFormat, span: [f64; 2], gap: f64) -> Option<f64> {
    let fights = |z: f64| gap > 0.0 && curve.resolution(z, format) > gap;
    // A float's steps jump up and down, so a coarse search comes before the halving.
    let (mut safe, mut fighting) = (span[0], distances(span).find(|&z| fights(z))?);
    for _ in 0..40 {
        let middle = safe.midpoint(fighting);
        if fights(middle) { fighting = middle } else { safe = middle }
    }
    Some(fighting)
}

fn controls(app: &mut App, ui: &mut Ui) {
    ui.allocate_ui(egui::vec2(13.5 * widgets::body_size(ui), 20.0), |ui| {
        ui.add_enabled_ui(!app.session.scene.display.float, |ui| knob::show(app, ui, "display.bits"))
    });
    knob::show(app, ui, "display.float");
    let options = |ui: &mut Ui| {
        knob::choices(app, ui, "depth");
        ui.separator();
        knob::show(app, ui, "lab.compare");
        let views = &mut app.session.scene.show.views;
        let mut shows_buffer = views.contains(&View::Depth);
        let middle = views.len() / 2;
        if ui
            .checkbox(&mut shows_buffer, "show the depth image")
            .on_hover_text("Puts the depth buffer in the middle view")
            .changed()
        {
            for view in views.iter_mut().filter(|view| **view == View::Depth) {
                *view = View::Canonical;
            }
            if shows_buffer {
                views[middle] = View::Depth;
            }
        }
        knob::show(app, ui, "display.linear");
    };
    widgets::settings(ui, Button::new("Options ▾"), "Depth options", options)
        .on_hover_text("Conventions, comparison and the depth image");
    widgets::right_aligned(ui, |ui| examples(app, ui, &["z-fighting"]));
}
