//! The Matrices panel: the camera's product, the factor at the stage bar, or the model matrix.

mod caption;
mod typing;

use super::panel_ui::PanelUi;
use crate::app::context::Context;
use crate::app::widgets::{body_size, matrix};
use crate::figure::equation::Equations;
use caption::caption;
use egui::Ui;
use typing::{Typing, type_into_cell};

/// Remembers the cell that is being typed into.
#[derive(Default)]
pub struct Matrices {
    typing: Option<Typing>,
}

impl PanelUi for Matrices {
    fn help(&self) -> &'static str {
        "The matrices that make the picture"
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let (scene, pipeline) = (cx.editor.shown.clone(), cx.editor.pipeline);
        let (terms, stop) = Equations::new(&scene, &pipeline, cx.pointed).terms();
        let caption_lines = match (stop, cx.presenting) {
            (Some(_), _) => 6.2,
            (None, false) => 4.6,
            (None, true) => 3.4,
        };
        let caption_height = caption_lines * body_size(ui);
        let largest = ((ui.available_height() - caption_height - 8.0) / 7.05).clamp(11.0, body_size(ui) + 5.0);
        let touched = matrix::show(ui, cx.palette, &terms.iter().map(|term| &term.grid).collect::<Vec<_>>(), largest);
        if let Some(touched) = touched
            && touched.clicked
        {
            self.typing = Typing::start(&terms[touched.grid], touched);
        }
        type_into_cell(cx, ui, &mut self.typing);
        ui.add_space(2.0);
        caption(cx, ui, &terms, stop, touched, caption_height);
    }
}
