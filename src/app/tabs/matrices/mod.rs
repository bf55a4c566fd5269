//! The Matrices tab: the camera's product, the factor at the stage bar, or the model matrix.

mod caption;
mod terms;
mod typing;

pub use typing::Typing;

use crate::app::widgets::matrix;
use crate::app::widgets::{body_size, knob};
use crate::app::{App, menu};
use crate::scene::Scene;
use crate::scene::explain::{Audience, Block};
use crate::viewing::Pipeline;
use caption::caption;
use egui::Ui;
use terms::Writer;
use typing::type_into_cell;

pub fn show(app: &mut App, ui: &mut Ui) {
    let (scene, pipeline) = (app.session.seen.clone(), app.session.pipeline);
    let (terms, stop) = Writer::new(&scene, &pipeline, app.lit_knob.as_deref()).terms();
    let caption_lines = match (stop, app.presenting) {
        (Some(_), _) => 6.2,
        (None, false) => 4.6,
        (None, true) => 3.4,
    };
    let caption_height = caption_lines * body_size(ui);
    let largest = ((ui.available_height() - caption_height - 8.0) / 7.05).clamp(11.0, body_size(ui) + 5.0);
    let touched = matrix::show(ui, app.palette, &terms.iter().map(|term| &term.grid).collect::<Vec<_>>(), largest);
    if let Some(touched) = touched
        && touched.clicked
    {
        app.tabs.typing = Typing::start(&terms[touched.grid], touched);
    }
    type_into_cell(app, ui);
    ui.add_space(2.0);
    caption(app, ui, &terms, stop, touched, caption_height);
}

pub fn options(app: &mut App, ui: &mut Ui) {
    knob::choices(app, ui, "show.equation");
    ui.separator();
    knob::choices(app, ui, "show.notation");
    knob::show(app, ui, "show.row-vectors");
    ui.separator();
    menu::copying(app, ui);
}

/// The matrices that the tab shows, in their order and notation.
pub fn blocks(scene: &Scene, pipeline: &Pipeline, audience: Audience) -> Vec<Block> {
    let (terms, _) = Writer::new(scene, pipeline, None).terms();
    terms.iter().filter_map(|term| term.block(&scene.show, audience)).collect()
}
