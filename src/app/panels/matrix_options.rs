//! The menu of ways to write and to copy the matrices.

use crate::app::context::Context;
use crate::app::widgets::{commands, controls};
use crate::scene::parameters::Field;
use crate::session::Command;
use egui::Ui;

pub fn show(cx: &mut Context, ui: &mut Ui) {
    controls::choices(cx, ui, Field::Equation);
    ui.separator();
    controls::choices(cx, ui, Field::Notation);
    controls::show(cx, ui, Field::RowVectors);
    ui.separator();
    copying(cx, ui);
}

pub fn copying(cx: &mut Context, ui: &mut Ui) {
    for command in
        [Command::CopyMatrices, Command::CopyMatricesLatex, Command::CopyCalculation, Command::CopyCalculationLatex]
    {
        if commands::item(cx, ui, command).clicked() {
            ui.close();
        }
    }
}
