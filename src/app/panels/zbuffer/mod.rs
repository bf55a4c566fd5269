//! The Z-buffer panel: a coarse colour and depth buffer being filled, or the history of one pixel.

mod grids;
mod history;
mod words;

use super::panel_ui::PanelUi;
use super::shared::{examples, small};
use crate::app::context::Context;
use crate::app::widgets::{self, controls};
use crate::figure::Look;
use crate::figure::fragments::{Event, Record};
use crate::figure::palette::Palette;
use crate::scene::Scene;
use crate::scene::parameters::Field;
use crate::scene::presentation::ALL_STEPS;
use crate::text::digits::{Digits, reads_as};
use crate::text::number::short;
use egui::{Button, Ui};
use glam::DVec2;
use grids::Grids;
use history::history;
use std::rc::Rc;
use words::{Scale, source_name};

const STEPS_A_SECOND: f64 = 6.0;

/// Remembers the fragments, and whether they are being played.
#[derive(Default)]
pub struct ZBuffer {
    /// The record is made once for each change of the content, the selection or the theme.
    cache: Option<(Scene, bool, Rc<Record>)>,
    /// When playing takes its next step.
    next_step: Option<f64>,
}

impl ZBuffer {
    fn record(&mut self, cx: &Context) -> Rc<Record> {
        let (shown, is_dark) = (&cx.editor.shown, cx.palette.dark);
        if let Some((scene, was_dark, record)) = &self.cache
            && *was_dark == is_dark
            && scene.content == shown.content
            && scene.selection == shown.selection
        {
            return record.clone();
        }
        let make = if shown.selection.history { Record::of_pixel } else { Record::of_grid };
        let record = Rc::new(make(shown, &cx.editor.pipeline, &Look::new(DVec2::ONE, cx.palette)));
        self.cache = Some((shown.clone(), is_dark, record.clone()));
        record
    }
}

impl PanelUi for ZBuffer {
    fn help(&self) -> &'static str {
        "A coarse grid being filled, fragment by fragment"
    }

    fn is_tall(&self) -> bool {
        true
    }

    fn show(&mut self, cx: &mut Context, ui: &mut Ui) {
        let record = self.record(cx);
        let scene = cx.editor.shown.clone();
        let palette = cx.palette;
        if scene.selection.history {
            return history(cx, ui, &scene, &record);
        }
        ui.horizontal(|ui| controls(cx, ui, self, &record));
        let done = scene.presentation.playback.grid_step.min(record.events.len());
        let current =
            if scene.presentation.playback.grid_step < ALL_STEPS { record.events[..done].last() } else { None };
        ui.horizontal_top(|ui| {
            let owners = record.owners(scene.content.lab.grid, done);
            Grids { palette, scene: &scene, record: &record, owners }.show(ui, current);
            ui.vertical(|ui| commentary(ui, palette, &scene, &record, current, done));
        });
    }
}

fn controls(cx: &mut Context, ui: &mut Ui, state: &mut ZBuffer, record: &Record) {
    ui.spacing_mut().item_spacing.x = 4.0;
    let unit = cx.editor.scene.content.lab.grid_unit;
    let step = &mut cx.editor.scene.presentation.playback.grid_step;
    let now = ui.input(|input| input.time);
    let is_done = *step >= record.events.len();
    if widgets::icon(ui, "«", "Clear the buffers") {
        *step = 0;
    }
    if widgets::icon(ui, "‹", "Step back") {
        *step = record.step(*step, unit, false);
    }
    let (symbol, name) = if state.next_step.is_some() { ("▮▮", "Pause filling") } else { ("▶", "Play filling") };
    if widgets::icon(ui, symbol, name) {
        state.next_step = state.next_step.xor(Some(now));
        *step = if is_done { 0 } else { *step };
    } else if is_done {
        state.next_step = None;
    }
    if widgets::icon(ui, "›", "Step forward") || state.next_step.is_some_and(|then| now >= then) {
        *step = record.step(if *step == ALL_STEPS { 0 } else { *step }, unit, true);
        state.next_step = state.next_step.map(|_| now + 1.0 / STEPS_A_SECOND);
    }
    if let Some(then) = state.next_step {
        ui.ctx().request_repaint_after_secs((then - now).max(0.0) as f32);
    }
    if widgets::icon(ui, "»", "Fill to the end") {
        *step = ALL_STEPS;
    }
    controls::menu(cx, ui, Field::GridUnit, Button::new);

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
    widgets::right_aligned(ui, |ui| examples(cx, ui, &["classic-grid"]));
}

fn commentary(ui: &mut Ui, palette: &Palette, scene: &Scene, record: &Record, current: Option<&Event>, done: usize) {
    let scale = Scale::of(scene);
    ui.label(small(format!("{done} of {} fragments", record.events.len()), palette.muted));
    let Some(event) = current else {
        let order = if scene.content.lab.shuffle > 0 { "The order is shuffled. " } else { "" };
        ui.label(small(
            format!("{order}Press › to test one fragment at a time, or click a pixel of the image for its history."),
            palette.text,
        ));
        if record.edge_on > 0 {
            ui.label(small(
                format!("{} triangle(s) are edge-on or have no area, and make no fragments.", record.edge_on),
                palette.muted,
            ));
        }
        return;
    };
    ui.label(small(
        format!("{}, at ({}, {})", source_name(scene, record, event), event.fragment.x, event.fragment.y),
        palette.text,
    ));
    ui.label(widgets::colored(
        scale.comparison(scene, record, event),
        if event.verdict.kept { palette.near } else { palette.wrong },
    ));
    if let Some(plane) = record.sources[event.source].plane {
        // At pixel centres, so that the formula gives a cell's depth from its column and row.
        let [origin, along_x, along_y] =
            [(0.5, 0.5), (1.5, 0.5), (0.5, 1.5)].map(|(x, y)| scale.value(plane.z_at(x, y)));
        let (x, y) = (event.fragment.x as f64, event.fragment.y as f64);
        let digits = Digits::enough(|digits| {
            let [start, per_x, per_y] = [origin, along_x - origin, along_y - origin].map(|value| digits.read(value));
            reads_as(start + per_x * x + per_y * y, origin + (along_x - origin) * x + (along_y - origin) * y, short)
        });
        let (per_x, per_y) = (digits.operand(along_x - origin), digits.operand(along_y - origin));
        ui.label(small(format!("z = {} + {per_x}·x + {per_y}·y", digits.text(origin)), palette.text));
        ui.label(small(
            format!(
                "step in x: −A/C\u{a0}=\u{a0}{}\nstep in y: −B/C\u{a0}=\u{a0}{}",
                short(along_x - origin),
                short(along_y - origin)
            ),
            palette.muted,
        ));
    }
}
