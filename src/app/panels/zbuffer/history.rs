//! Every fragment that reached one pixel, and what became of it.

use super::words::{Scale, source_name};
use crate::app::context::Context;
use crate::app::widgets;
use crate::figure::fragments::Record;
use crate::scene::Scene;
use crate::text::number::fixed;
use crate::viewing::depth::DepthCurve;
use egui::Ui;

pub fn history(cx: &mut Context, ui: &mut Ui, scene: &Scene, record: &Record) {
    let (palette, scale) = (cx.palette, Scale::of(scene));
    ui.horizontal(|ui| {
        if widgets::button(ui, "← Grids", "Back to the colour and depth grids") {
            cx.editor.scene.selection.history = false;
        }
        ui.label(format!(
            "Pixel ({}, {}): its fragments, in the order drawn",
            scene.selection.pixel[0], scene.selection.pixel[1]
        ));
    });
    if record.events.is_empty() {
        ui.label("No triangle covers this pixel's centre, so it keeps the background.");
    }
    let winner = record.events.iter().rposition(|event| event.verdict.kept);
    egui::Grid::new("history").spacing([10.0, 3.0]).min_col_width(0.0).show(ui, |ui| {
        for (index, event) in record.events.iter().enumerate().take(100) {
            ui.label(widgets::colored("■", record.sources[event.source].color));
            ui.label(source_name(scene, record, event));
            ui.label(widgets::colored(
                scale.comparison(scene, record, event),
                if event.verdict.kept { palette.near } else { palette.wrong },
            ));
            ui.label(match (Some(index) == winner, event.verdict.kept) {
                (true, _) => "✓ seen",
                (false, true) => "overwritten",
                (false, false) => "",
            });
            ui.end_row();
        }
    });
    let distance = winner.zip(scene.volume()).map(|(index, volume)| {
        DepthCurve::of(volume, scene.content.depth).distance(record.events[index].verdict.depth)
    });
    if let Some(distance) = distance {
        ui.weak(format!("The surface that is seen is {} from the eye's plane.", fixed(distance, 2)));
    }
}
