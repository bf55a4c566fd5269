//! One clip coordinate plotted against W, where the inside of two planes is a wedge.

use crate::app::panels::shared::{small, still_plot};
use crate::figure::palette::Palette;
use crate::render::color32;
use crate::scene::lab::ClipAxis;
use egui::Ui;
use egui_plot::{Line, LineStyle, PlotBounds, PlotPoint, Points, Polygon, Text};
use glam::DVec4;

/// Of a segment's ends, or a triangle's corners.
pub const NAMES: [&str; 3] = ["A", "B", "C"];

pub fn plot(ui: &mut Ui, palette: &Palette, axis: ClipAxis, corners: &[DVec4], kept: &[DVec4]) {
    let (index, name, sides) = match axis {
        ClipAxis::X => (0, "X", [("left", palette.fov), ("right", palette.fov)]),
        ClipAxis::Y => (1, "Y", [("bottom", palette.fov), ("top", palette.fov)]),
        ClipAxis::Z => (2, "Z", [("near", palette.near), ("far", palette.far)]),
    };
    let flat = |point: &DVec4| [point[index].clamp(-1e9, 1e9), point.w.clamp(-1e9, 1e9)];
    let closed = |points: &[DVec4]| {
        points.iter().chain(points.first().filter(|_| points.len() > 2)).map(flat).collect::<Vec<_>>()
    };
    let mut farthest: f64 = 1e-3;
    for value in corners.iter().flat_map(flat) {
        farthest = farthest.max(value.abs());
    }
    let reach = 1.3 * farthest;
    let [selection, muted] = [palette.selection, palette.muted].map(color32);
    let text = |x: f64, y: f64, text: &str, color| Text::new("", PlotPoint::new(x, y), small(text, color));
    let drawn = still_plot("wedge").show_grid(false).show_axes(false).height(ui.available_height().max(110.0)).show(
        ui,
        |plot| {
            plot.set_plot_bounds(PlotBounds::from_min_max([-reach; 2], [reach; 2]));
            for (sign, opacity) in [(1.0, 0.16), (-1.0, 0.05)] {
                let wedge = vec![[0.0, 0.0], [reach, sign * reach], [-reach, sign * reach]];
                plot.polygon(
                    Polygon::new("", wedge).fill_color(muted.gamma_multiply(opacity)).stroke(egui::Stroke::NONE),
                );
            }
            plot.line(Line::new("", vec![[-reach, 0.0], [reach, 0.0]]).color(muted).width(1.0));
            for (sign, (side, color)) in [-1.0, 1.0].into_iter().zip(sides) {
                plot.line(Line::new("", vec![[0.0, 0.0], [sign * reach, reach]]).color(color32(color)).width(2.0));
                plot.line(
                    Line::new("", vec![[0.0, 0.0], [-sign * reach, -reach]])
                        .color(color32(color))
                        .style(LineStyle::dashed_dense()),
                );
                plot.text(text(sign * 0.74 * reach, 0.3 * reach, side, color));
            }
            plot.text(text(0.0, 0.9 * reach, &format!("inside: |{name}| ≤ W"), palette.muted));
            plot.text(text(0.0, -0.88 * reach, "W < 0 twin", palette.muted));
            plot.text(text(0.93 * reach, -0.11 * reach, name, palette.muted));
            plot.line(Line::new("", closed(corners)).color(selection).width(1.2).style(LineStyle::dashed_dense()));
            plot.line(Line::new("", closed(kept)).color(selection).width(3.5));
            plot.points(Points::new("", corners.iter().map(flat).collect::<Vec<_>>()).color(selection).radius(3.5));
            for (name, [x, y]) in NAMES.into_iter().zip(corners.iter().map(flat)) {
                plot.text(text(x, y - 0.14 * reach, name, palette.selection));
            }
        },
    );
    drawn.response.accessible_name(format!("Plot of W against {name}"));
}
