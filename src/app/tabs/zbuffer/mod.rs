//! The Z-buffer tab: a coarse colour and depth buffer being filled, or the history of one pixel.

mod grids;
mod history;
mod words;

use super::{examples, small};
use crate::app::App;
use crate::app::widgets::{self, knob};
use crate::figure::Look;
use crate::figure::fragments::{Event, Record};
use crate::figure::palette::Palette;
use crate::scene::Scene;
use crate::scene::digits::{Digits, reads_as};
use crate::scene::number::short;
use crate::scene::settings::{ALL_STEPS, Show};
use egui::{Button, Ui};
use glam::DVec2;
use grids::Grids;
use history::history;
use std::rc::Rc;
use words::{Scale, source_name};

const STEPS_A_SECOND: f64 = 6.0;

#[derive(Default)]
pub struct State {
    /// The record is made once for each change of the scene or the theme.
    cache: Option<(Scene, bool, Rc<Record>)>,
    /// When playing takes its next step.
    next_step: Option<f64>,
}

fn record(app: &mut App) -> Rc<Record> {
    let (seen, dark) = (&app.session.seen, app.palette.dark);
    let is_current =
        |(scene, was_dark, _): &(Scene, bool, Rc<Record>)| *was_dark == dark && !scene.differs_in_content(seen);
    if let Some((.., record)) = app.tabs.zbuffer.cache.as_ref().filter(|cache| is_current(cache)) {
        return record.clone();
    }
    let make = if seen.lab.history { Record::of_pixel } else { Record::of_grid };
    let record = Rc::new(make(seen, &app.session.pipeline, &Look::new(DVec2::ONE, app.palette)));
    app.tabs.zbuffer.cache = Some((Scene { show: Show::default(), ..seen.clone() }, dark, record.clone()));
    record
}

pub fn show(app: &mut App, ui: &mut Ui) {
    let record = record(app);
    let scene = app.session.seen.clone();
    let palette = app.palette;
    if scene.lab.history {
        return history(app, ui, &scene, &record);
    }
    ui.horizontal(|ui| controls(app, ui, &record));
    let done = scene.lab.grid_step.min(record.events.len());
    let current = if scene.lab.grid_step < ALL_STEPS { record.events[..done].last() } else { None };
    ui.horizontal_top(|ui| {
        let owners = record.owners(scene.lab.grid, done);
        Grids { palette, scene: &scene, record: &record, owners }.show(ui, current);
        ui.vertical(|ui| commentary(ui, palette, &scene, &record, current, done));
    });
}

fn controls(app: &mut App, ui: &mut Ui, record: &Record) {
    ui.spacing_mut().item_spacing.x = 4.0;
    let lab = &mut app.session.scene.lab;
    let state = &mut app.tabs.zbuffer;
    let now = ui.input(|input| input.time);
    let is_done = lab.grid_step >= record.events.len();
    if widgets::icon(ui, "«", "Clear the buffers") {
        lab.grid_step = 0;
    }
    if widgets::icon(ui, "‹", "Step back") {
        lab.grid_step = record.step(lab.grid_step, lab.grid_unit, false);
    }
    let (symbol, name) = if state.next_step.is_some() { ("▮▮", "Pause filling") } else { ("▶", "Play filling") };
    if widgets::icon(ui, symbol, name) {
        state.next_step = state.next_step.xor(Some(now));
        lab.grid_step = if is_done { 0 } else { lab.grid_step };
    } else if is_done {
        state.next_step = None;
    }
    if widgets::icon(ui, "›", "Step forward") || state.next_step.is_some_and(|then| now >= then) {
        lab.grid_step = record.step(if lab.grid_step == ALL_STEPS { 0 } else { lab.grid_step }, lab.grid_unit, true);
        state.next_step = state.next_step.map(|_| now + 1.0 / STEPS_A_SECOND);
    }
    if let Some(then) = state.next_step {
        ui.ctx().request_repaint_after_secs((then - now).max(0.0) as f32);
    }
    if widgets::icon(ui, "»", "Fill to the end") {
        lab.grid_step = ALL_STEPS;
    }
    knob::menu(app, ui, "lab.grid-unit", Button::new);

    let lab = &mut app.session.scene.lab;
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
    widgets::right_aligned(ui, |ui| examples(app, ui, &["classic-grid"]));
}

fn commentary(ui: &mut Ui, palette: &Palette, scene: &Scene, record: &Record, current: Option<&Event>, done: usize) {
    let scale = Scale::of(scene);
    ui.label(small(format!("{done} of {} fragments", record.events.len()), palette.muted));
    let Some(event) = current else {
        let order = if scene.lab.shuffle > 0 { "The order is shuffled. " } else { "" };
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
