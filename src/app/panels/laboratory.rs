//! A board with a row of controls above it.

use super::board::Board;
use super::panel_ui::{PanelUi, Place};
use crate::app::context::Context;
use crate::figure::Figure;
use egui::{Rect, Ui};

/// The controls of a laboratory, with whatever they remember.
pub trait Toolbar {
    /// `is_whole` is false for a part of the laboratory, or in the hall. Those have only what steps through it.
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool);
}

/// A laboratory, or a part of one.
pub struct Laboratory<T> {
    toolbar: T,
    board: Board,
}

impl<T> Laboratory<T> {
    pub fn new(toolbar: T) -> Self {
        Self { toolbar, board: Board::default() }
    }
}

impl<T: Toolbar> PanelUi for Laboratory<T> {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool {
        let is_whole = !cx.in_hall() && place.card.panel().is_some_and(|panel| panel == panel.laboratory());
        let before = cx.editor.scene.clone();
        ui.add_enabled_ui(!cx.is_locked(), |ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            ui.horizontal_wrapped(|ui| self.toolbar.show(cx, ui, is_whole));
        });
        if cx.editor.scene != before {
            cx.editor.refresh();
        }
        self.board.show(cx, ui, place)
    }

    fn drawn(&self) -> Option<(Rect, &Figure)> {
        self.board.drawn()
    }
}
