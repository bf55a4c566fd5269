//! The Depth panel: stored depth and resolution against distance.

mod plots;

use super::panel_ui::PanelUi;
use super::shared::{examples, small};
use crate::app::context::Context;
use crate::app::widgets::{self, controls};
use crate::scene::parameters::Field;
use crate::scene::presentation::{Panel, View};
use crate::text::number::{short, significant};
use crate::viewing::DepthRange;
use crate::viewing::depth::{DepthCurve, DepthFormat};
use egui::{Button, Ui};
use plots::{Series, distances, resolution_plot, stored_plot};

/// It remembers nothing that the scene does not.
pub struct DepthPlots;

impl PanelUi for DepthPlots {
    fn help(&self) -> &'static str {
        "What the depth buffer stores, and how finely"
    }

    fn is_tall(&self) -> bool {
        true
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        ui.horizontal(|ui| controls(cx, ui));
        let scene = &cx.editor.shown;
        let pipeline = cx.editor.pipeline;
        let palette = cx.palette;
        let Some(curve) = scene.volume().map(|volume| DepthCurve::of(volume, scene.content.depth)) else {
            ui.label("This matrix has no near and far planes at right angles to the line of sight, so depth is not a function of distance.");
            return;
        };
        let format = scene.content.display.depth_format();
        let mut all = vec![Series { name: "this buffer", curve, format, color: palette.eye }];
        if scene.content.lab.compare {
            let other =
                |name, range, format, color| Series { name, curve: DepthCurve { range, ..curve }, format, color };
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
        let fights = first_fight(curve, format, span, scene.content.lab.gap).map_or(String::new(), |z| {
            format!(" A gap of {} can fight beyond {}.", short(scene.content.lab.gap), significant(z, 2))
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

fn controls(cx: &mut Context, ui: &mut Ui) {
    ui.allocate_ui(egui::vec2(13.5 * widgets::body_size(ui), 20.0), |ui| {
        ui.add_enabled_ui(!cx.editor.scene.content.display.float, |ui| controls::show(cx, ui, Field::Bits))
    });
    controls::show(cx, ui, Field::Float);
    let options = |ui: &mut Ui| {
        controls::choices(cx, ui, Field::Depth);
        ui.separator();
        controls::show(cx, ui, Field::Compare);
        let views = &mut cx.editor.scene.presentation.row;
        let mut shows_buffer = views.contains(&Panel::View(View::Depth));
        let middle = views.len() / 2;
        if ui
            .checkbox(&mut shows_buffer, "show the depth image")
            .on_hover_text("Puts the depth buffer in the middle view")
            .changed()
        {
            for view in views.iter_mut().filter(|view| **view == Panel::View(View::Depth)) {
                *view = Panel::View(View::Canonical);
            }
            if shows_buffer {
                views[middle] = Panel::View(View::Depth);
            }
        }
        controls::show(cx, ui, Field::Linear);
    };
    widgets::settings(ui, Button::new("Options ▾"), "Depth options", options)
        .on_hover_text("Conventions, comparison and the depth image");
    widgets::right_aligned(ui, |ui| examples(cx, ui, &["z-fighting"]));
}
