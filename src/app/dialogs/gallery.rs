//! The family tree of projections, as a dialog.

use crate::app::context::Context;
use crate::app::panels::{Board, PanelUi, Place};
use crate::app::widgets;
use crate::scene::presentation::Panel;
use egui::{Sense, Ui, vec2};

pub fn show(cx: &mut Context, ui: &mut Ui, board: &mut Board) {
    // Low enough to leave the views in sight, unless the window is too narrow for that.
    let height = if ui.available_width() > 800.0 { 280.0 } else { 520.0 };
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    let place = Place { card: &Panel::FamilyTree.into(), is_subject: false };
    board.show(cx, &mut widgets::child(ui, "tree", rect), place);
}
