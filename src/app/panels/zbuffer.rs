//! The controls of the z-buffer laboratory.

use super::examples::examples;
use super::laboratory::Toolbar;
use crate::app::context::Context;
use crate::app::widgets::{self, controls};
use crate::figure::fragments::Record;
use crate::scene::parameters::Field;
use crate::scene::presentation::ALL_STEPS;
use egui::{Button, Ui};

const STEPS_A_SECOND: f64 = 6.0;

/// Steps through the fragments, or plays them.
#[derive(Default)]
pub struct Stepper {
    /// When playing takes its next step.
    next_step: Option<f64>,
}

impl Toolbar for Stepper {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool) {
        if cx.editor.scene.selection.history {
            if widgets::button(ui, "← Grids", "Back to the colour and depth grids") {
                cx.editor.scene.selection.history = false;
            }
            return;
        }
        self.buttons(cx, ui);
        controls::menu(cx, ui, Field::GridUnit, Button::new);
        if !is_whole {
            return;
        }
        let lab = &mut cx.editor.scene.content.lab;
        let size = Button::new(format!("{0}×{0} ▾", lab.grid));
        let sizes = |ui: &mut Ui| {
            for side in [8, 12, 16, 24, 32, 48, 64] {
                ui.radio_value(&mut lab.grid, side, format!("{side}×{side}"));
            }
        };
        widgets::menu(ui, size, "Grid size", sizes).on_hover_text("Pixels along each side");
        if widgets::button(ui, "Shuffle", "Draws the triangles in another order") {
            lab.shuffle = lab.shuffle % 999_998 + 1;
        }
        examples(cx, ui, &["classic-grid"]);
    }
}

impl Stepper {
    fn buttons(&mut self, cx: &mut Context, ui: &mut Ui) {
        let record = Record::of(&cx.editor.shown, &cx.editor.pipeline, cx.palette);
        let unit = cx.editor.scene.content.lab.grid_unit;
        // A step keeps the image in the grid's pixels when it is full, which a step past the last fragment does.
        let end = if cx.shows_step() { record.events.len() + 1 } else { ALL_STEPS };
        let step = &mut cx.editor.scene.presentation.playback.grid_step;
        let now = ui.input(|input| input.time);
        let is_done = *step >= record.events.len();
        if widgets::icon(ui, "«", "Clear the buffers") {
            *step = 0;
        }
        if widgets::icon(ui, "‹", "Step back") {
            *step = record.step(*step, unit, false);
        }
        let (symbol, name) =
            if self.next_step.is_some() { ("▮▮", "Pause filling") } else { ("▶", "Play filling") };
        if widgets::icon(ui, symbol, name) {
            self.next_step = self.next_step.xor(Some(now));
            *step = if is_done { 0 } else { *step };
        } else if is_done || !ui.is_enabled() {
            self.next_step = None;
        }
        if widgets::icon(ui, "›", "Step forward") || self.next_step.is_some_and(|then| now >= then) {
            *step = record.step(if *step > record.events.len() { 0 } else { *step }, unit, true);
            self.next_step = self.next_step.map(|_| now + 1.0 / STEPS_A_SECOND);
        }
        if let Some(then) = self.next_step {
            ui.ctx().request_repaint_after_secs((then - now).max(0.0) as f32);
        }
        if widgets::icon(ui, "»", "Fill to the end") {
            *step = end;
        }
    }
}
