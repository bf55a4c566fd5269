//! The family tree of projections, as a dialog.

use crate::app::context::Context;
use crate::app::panels::{Board, PanelUi, Place};
use crate::app::widgets;
use crate::scene::presentation::Panel;
use crate::session::Command;
use egui::{Sense, Ui, vec2};

/// It fills the window, and closes when a projection is chosen.
pub fn show(cx: &mut Context, ui: &mut Ui, board: &mut Board) {
    let height = (ui.ctx().content_rect().height() - 80.0).max(30.0);
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    let place = Place { card: &Panel::FamilyTree.into(), is_subject: false };
    board.show(cx, &mut widgets::child(ui, "tree", rect), place);
    if board.touched.as_ref().is_some_and(|touched| touched.clicked) {
        cx.send(Command::CloseDialog);
    }
}
