//! The two plots against distance: what the buffer stores, and how far one step of it reaches.

use crate::app::panels::shared::{small, still_plot};
use crate::figure::palette::Palette;
use crate::mesh::Rgb;
use crate::render::color32;
use crate::scene::Scene;
use crate::text::number::short;
use crate::viewing::depth::{DepthCurve, DepthFormat};
use egui::{Align2, Ui};
use egui_plot::{
    AxisHints, GridInput, GridMark, Line, LineStyle, MarkerShape, Plot, PlotBounds, PlotPoint, Points, Text,
};
use glam::FloatExt;

/// One curve on the plots.
pub struct Series {
    pub name: &'static str,
    pub curve: DepthCurve,
    pub format: DepthFormat,
    pub color: Rgb,
}

/// Closer together towards near, where the curves bend most.
pub fn distances([near, far]: [f64; 2]) -> impl Iterator<Item = f64> {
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

pub fn stored_plot(ui: &mut Ui, palette: &Palette, all: &[Series], span: [f64; 2], marked: Option<f64>, height: f32) {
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

pub fn resolution_plot(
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
    let gap = (scene.content.lab.gap > 0.0).then(|| scene.content.lab.gap.log10());
    let levels = all
        .iter()
        .flat_map(|series| [0.04, 0.5, 0.98].map(|part| level(series, span[0] + part * (span[1] - span[0]))))
        .chain(gap);
    let (mut low, mut high) = (f64::MAX, f64::MIN);
    for level in levels {
        low = low.min(level);
        high = high.max(level);
    }
    ui.label(small("distance that one step spans", palette.muted));
    let decade = |power: f64| {
        if (-3.0..=3.0).contains(&power) { short(10.0_f64.powf(power)) } else { format!("1e{}", short(power)) }
    };
    let step = ((high.ceil() - low.floor()) / 5.0).ceil().max(1.0);
    let drawn = axes("resolution", height - 16.0, palette, span, step, decade).show(ui, |plot| {
        plot.set_plot_bounds(PlotBounds::from_min_max(
            [span[0].min(0.0), low.floor() - 0.4],
            [span[1] + 0.06 * (span[1] - span[0]), high.ceil().max(high + 0.18 * (high - low)) + 0.4],
        ));
        let name = |y: f64, text: String, color, anchor| {
            Text::new("", PlotPoint::new(span[1], y), small(text, color)).anchor(anchor)
        };
        for series in all.iter().rev() {
            plot.line(
                Line::new("", distances(span).map(|z| [z, level(series, z)]).collect::<Vec<_>>())
                    .color(color32(series.color))
                    .width(2.0),
            );
            if all.len() > 1 {
                let top = distances(span).skip(130).map(|z| level(series, z)).fold(f64::MIN, f64::max);
                plot.text(name(top, series.name.into(), series.color, Align2::RIGHT_BOTTOM));
            }
        }
        if let Some(gap) = gap {
            plot.line(
                Line::new("", vec![[span[0].min(0.0), gap], [span[1], gap]])
                    .color(color32(palette.wrong))
                    .style(LineStyle::dashed_dense()),
            );
            // The curves rise, so at the far end there is room on the side that they are not on.
            let is_crossed = all.iter().any(|series| level(series, span[0].lerp(span[1], 0.98)) > gap);
            let anchor = if is_crossed { Align2::RIGHT_TOP } else { Align2::RIGHT_BOTTOM };
            plot.text(name(gap, format!("gap {}", short(scene.content.lab.gap)), palette.wrong, anchor));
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
