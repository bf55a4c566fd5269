//! The Matrices panel: its board, its menu, and typing into a cell.

mod typing;

use super::board::Board;
use super::matrix_options;
use super::panel_ui::{PanelUi, Place};
use crate::app::context::Context;
use crate::app::widgets::blocks::Touched;
use crate::app::widgets::{self, quiet};
use crate::figure::equation::Equations;
use crate::figure::{Figure, Target};
use egui::{Rect, Ui};
use typing::{Typing, type_into_cell};

/// Remembers the cell that is being typed into.
#[derive(Default)]
pub struct Matrices {
    board: Board,
    typing: Option<Typing>,
}

impl PanelUi for Matrices {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool {
        let overflows = self.board.show(cx, ui, place);
        if let Some(Touched { target: Target::Cell { term, place, is_editable: true }, rect, clicked: true }) =
            self.board.touched
            && !cx.is_locked()
        {
            let (terms, _) = Equations::new(&cx.editor.shown, &cx.editor.pipeline, None).terms();
            self.typing = terms.get(term).and_then(|term| Typing::start(term, place, rect));
        }
        type_into_cell(cx, ui, &mut self.typing);
        overflows
    }

    fn show_floating(&mut self, cx: &mut Context, ui: &mut Ui) {
        if !cx.in_hall() && !cx.shows_step() {
            let corner =
                Rect::from_min_size(ui.max_rect().max - ui.spacing().interact_size, ui.spacing().interact_size);
            let ui = &mut widgets::child(ui, "options", corner);
            widgets::settings(ui, quiet("⋯"), "Matrix options", |ui| matrix_options::show(cx, ui))
                .on_hover_text("Symbols, fractions, row vectors, the model matrix, and copying");
        }
    }

    fn drawn(&self) -> Option<(Rect, &Figure)> {
        self.board.drawn()
    }
}
