//! The Depth tab: stored depth and resolution against distance.

use super::{examples, small, still_plot};
use crate::app::App;
use crate::app::widgets::{self, knob};
use crate::figure::palette::Palette;
use crate::render::color32;
use crate::scene::number::{short, significant};
use crate::scene::settings::View;
use crate::scene::{Rgb, Scene};
use crate::viewing::DepthRange;
use crate::viewing::depth::{DepthCurve, DepthFormat};
use egui::{Button, Ui};
use egui_plot::{
    AxisHints, GridInput, GridMark, Line, LineStyle, MarkerShape, Plot, PlotBounds, PlotPoint, Points, Text,
};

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
    let half = format!("Half of the stored values are spent by distance {}.", short(curve.distance(0.5)));
    let fights = (0..=4000)
        .map(|step| span[0] + (span[1] - span[0]) * (f64::from(step) / 4000.0).powi(2))
        .find(|z| curve.resolution(*z, format) > scene.lab.gap)
        .filter(|_| scene.lab.gap > 0.0);
    ui.label(small(
        half + &fights.map_or(String::new(), |z| {
            format!(" A gap of {} can fight beyond {}.", short(scene.lab.gap), significant(z, 2))
        }),
        palette.text,
    ));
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

/// Closer together towards near, where the curves bend most.
fn distances([near, far]: [f64; 2]) -> impl Iterator<Item = f64> {
    (0..=160).map(move |i| near + (far - near) * (f64::from(i) / 160.0).powi(3))
}

/// Grid lines at the multiples of a step.
fn marks(step: f64) -> impl Fn(GridInput) -> Vec<GridMark> {
    move |input| {
        let multiples = (0..20).map(|count| ((input.bounds.0 / step).ceil() + f64::from(count)) * step);
        multiples
            .take_while(|value| *value <= input.bounds.1)
            .map(|value| GridMark { value, step_size: step })
            .collect()
    }
}

/// A plot against distance. Left alone, egui_plot would fade out most labels of so small a plot.
fn axes<'a>(
    name: &'a str,
    height: f32,
    palette: &Palette,
    span: [f64; 2],
    y_step: f64,
    y_label: fn(f64) -> String,
) -> Plot<'a> {
    let rough = (span[1] - span[0].min(0.0)) / 4.0;
    let power = 10.0_f64.powf(rough.log10().floor());
    let x_step =
        [1.0, 2.0, 5.0, 10.0].map(|digit| digit * power).into_iter().find(|step| *step >= rough).unwrap_or(rough);
    let x_axis = AxisHints::new_x().label_spacing(1.0..=2.0).formatter(|mark, _| short(mark.value));
    let y_axis =
        AxisHints::new_y().label_spacing(1.0..=2.0).min_thickness(38.0).formatter(move |mark, _| y_label(mark.value));
    let plot = still_plot(name)
        .height(height)
        .grid_color(color32(palette.border))
        .custom_x_axes(vec![x_axis])
        .custom_y_axes(vec![y_axis]);
    plot.x_grid_spacer(marks(x_step)).y_grid_spacer(marks(y_step))
}

fn stored_plot(ui: &mut Ui, palette: &Palette, all: &[Series], span: [f64; 2], marked: Option<f64>, height: f32) {
    let Series { curve, format, .. } = all[0];
    let steps = if let DepthFormat::Bits(bits @ ..=6) = format { (1 << bits) - 1 } else { 32 };
    ui.label(small(
        format!("stored depth by distance; ticks: {}", if steps == 32 { "each 1/32" } else { "each step" }),
        palette.muted,
    ));
    let drawn = axes("stored", height - 16.0, palette, span, 0.5, short).show(ui, |plot| {
        plot.set_plot_bounds(PlotBounds::from_min_max(
            [span[0].min(0.0), -0.06],
            [span[1] + 0.06 * (span[1] - span[0]), 1.06],
        ));
        for series in all.iter().rev() {
            plot.line(
                Line::new("", distances(span).map(|z| [z, series.curve.depth(z)]).collect::<Vec<_>>())
                    .color(color32(series.color))
                    .width(2.0),
            );
        }
        let ticks =
            (0..=steps).map(|step| curve.distance(f64::from(step) / f64::from(steps))).filter(|z| z.is_finite());
        for z in ticks {
            plot.line(Line::new("", vec![[z, -0.06], [z, 0.06]]).color(color32(palette.text)).width(1.0));
        }
        if let Some(z) = marked {
            plot.points(dot([z, curve.depth(z)], palette));
        }
    });
    drawn.response.accessible_name("Plot of stored depth against distance");
}

fn resolution_plot(
    ui: &mut Ui,
    palette: &Palette,
    scene: &Scene,
    all: &[Series],
    span: [f64; 2],
    marked: Option<f64>,
    height: f32,
) {
    let level = |series: &Series, z: f64| series.curve.resolution(z, series.format).max(1e-12).log10();
    // Zoomed on the far half, since the plunge towards near would take all the height.
    let gap = (scene.lab.gap > 0.0).then(|| scene.lab.gap.log10());
    let levels = all
        .iter()
        .flat_map(|series| [0.04, 0.5, 0.98].map(|part| level(series, span[0] + part * (span[1] - span[0]))))
        .chain(gap);
    let (low, high) = levels.fold((f64::MAX, f64::MIN), |(low, high), level| (low.min(level), high.max(level)));
    ui.label(small("distance that one step spans", palette.muted));
    let decade = |power: f64| {
        if (-3.0..=3.0).contains(&power) { short(10.0_f64.powf(power)) } else { format!("1e{}", short(power)) }
    };
    let step = ((high.ceil() - low.floor()) / 5.0).ceil().max(1.0);
    let drawn = axes("resolution", height - 16.0, palette, span, step, decade).show(ui, |plot| {
        plot.set_plot_bounds(PlotBounds::from_min_max(
            [span[0].min(0.0), low.floor() - 0.4],
            [span[1] + 0.06 * (span[1] - span[0]), high.ceil() + 0.4],
        ));
        let name = |x: f64, y: f64, text: String, color| {
            Text::new("", PlotPoint::new(x, y), small(text, color)).anchor(egui::Align2::RIGHT_TOP)
        };
        for series in all.iter().rev() {
            plot.line(
                Line::new("", distances(span).map(|z| [z, level(series, z)]).collect::<Vec<_>>())
                    .color(color32(series.color))
                    .width(2.0),
            );
            if all.len() > 1 {
                plot.text(name(
                    span[1],
                    level(series, 0.7 * span[1] + 0.3 * span[0]),
                    series.name.into(),
                    series.color,
                ));
            }
        }
        if let Some(gap) = gap {
            plot.line(
                Line::new("", vec![[span[0].min(0.0), gap], [span[1], gap]])
                    .color(color32(palette.wrong))
                    .style(LineStyle::dashed_dense()),
            );
            plot.text(name(0.55 * span[1], gap, format!("gap {}", short(scene.lab.gap)), palette.wrong));
        }
        if let Some(z) = marked {
            plot.points(dot([z, level(&all[0], z)], palette));
        }
    });
    drawn.response.accessible_name("Plot of resolution against distance");
}

fn dot<'a>(at: [f64; 2], palette: &Palette) -> Points<'a> {
    Points::new("", vec![at]).shape(MarkerShape::Circle).radius(4.5).color(color32(palette.selection))
}
