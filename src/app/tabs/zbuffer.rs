//! The Z-buffer tab: a coarse colour and depth buffer being filled, or the history of one pixel.

use super::{examples, small};
use crate::app::App;
use crate::app::widgets::{self, body_size, knob};
use crate::figure::Look;
use crate::figure::fragments::{Event, Record};
use crate::figure::palette::{Palette, ink_on, mix};
use crate::render::color32;
use crate::scene::Scene;
use crate::scene::number::{fixed, operand, short, significant};
use crate::scene::settings::{ALL_STEPS, Method, Show};
use crate::viewing::DepthRange;
use crate::viewing::depth::DepthCurve;
use egui::{Align2, Button, FontId, Rect, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2};
use glam::DVec2;
use std::rc::Rc;

/// The depth grid shows this many cells a side, so that its numbers stay legible on any grid.
const LENS: usize = 8;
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

/// Depth as the tab writes it. In a parallel view it is in proportion to distance, so distance is shown, as in the
/// classic example, and a cleared cell is ∞.
struct Scale(Option<DepthCurve>);

impl Scale {
    fn of(scene: &Scene) -> Self {
        Self(scene.volume().map(|volume| DepthCurve::of(volume, scene.depth)).filter(|curve| !curve.perspective))
    }

    fn value(&self, depth: f64) -> f64 {
        self.0.map_or(depth, |curve| (curve.distance(depth) * 1e4).round() / 1e4)
    }

    fn text(&self, depth: f64, digits: i32) -> String {
        match self.0 {
            Some(curve) if depth == f64::from(curve.range != DepthRange::Reversed) => "∞".into(),
            _ => significant(self.value(depth), digits),
        }
    }

    fn comparison(&self, scene: &Scene, record: &Record, event: &Event) -> String {
        let verdict = event.verdict;
        // As many digits as it takes to tell the two apart.
        let digits =
            (3..9).find(|&digits| self.text(verdict.depth, digits) != self.text(verdict.against, digits)).unwrap_or(4);
        let new = self.text(verdict.depth, digits);
        let old = self.text(verdict.against, digits);
        let sign = if self.value(verdict.depth) < self.value(verdict.against) { '<' } else { '>' };
        if record.sources[event.source].culled {
            format!("{new}, but a back face: culled")
        } else if scene.display.method != Method::ZBuffer {
            format!("{new}, no depth test: drawn")
        } else if verdict.depth == verdict.against {
            format!("{new} = {old}, a tie: rejected")
        } else if verdict.kept {
            format!("{new} {sign} {old}, nearer: kept")
        } else {
            format!("{new} {sign} {old}, farther: rejected")
        }
    }
}

fn source_name(scene: &Scene, record: &Record, event: &Event) -> String {
    let source = record.sources[event.source];
    let object = &scene.objects[source.object];
    if object.mesh().count() == 1 {
        object.label().into()
    } else {
        format!("{}, triangle {}", object.label(), source.index + 1)
    }
}

pub fn show(app: &mut App, ui: &mut Ui) {
    let record = record(app);
    let scene = app.session.seen.clone();
    let palette = app.palette;
    if scene.lab.history {
        return history(app, ui, &scene, &record);
    }
    ui.horizontal(|ui| controls(app, ui, &record));
    let grid = scene.lab.grid;
    let done = scene.lab.grid_step.min(record.events.len());
    let (owners, scale) = (record.owners(grid, done), Scale::of(&scene));
    let current = done.checked_sub(1).map(|last| &record.events[last]).filter(|_| scene.lab.grid_step < ALL_STEPS);
    let em = body_size(ui);
    let side = (ui.available_height() - em - 8.0).min(0.37 * ui.available_width()).max(120.0);

    ui.horizontal_top(|ui| {
        let cell_of = |event: &Event| [event.fragment.x, event.fragment.y];
        let (colors, pointed) = buffer(ui, palette, "colour", 0.78 * side, grid);
        let focus = pointed.or(current.map(cell_of)).unwrap_or([grid / 2; 2]);
        let corner = focus.map(|at| at.saturating_sub(LENS / 2).min(grid - LENS));
        let (depths, _) =
            buffer(ui, palette, if scale.0.is_some() { "depth, as distance" } else { "depth" }, side, LENS);

        let mut mesh = egui::Mesh::default();
        for (index, owner) in owners.iter().enumerate() {
            let color = owner.map_or(palette.sky, |event| record.sources[event.source].color);
            mesh.add_colored_rect(
                cell(colors, grid, [index % grid, index / grid]).shrink(if grid <= 24 { 0.5 } else { 0.0 }),
                color32(color),
            );
        }
        ui.painter().add(mesh);
        for (x, y) in (0..LENS).flat_map(|x| (0..LENS).map(move |y| (x, y))) {
            let owner = owners[(corner[1] + y) * grid + corner[0] + x];
            let rect = cell(depths, LENS, [x, y]);
            let fill = owner.map_or(palette.card, |event| mix(palette.card, record.sources[event.source].color, 0.35));
            let text = scale
                .text(owner.map_or(f64::from(scene.depth != DepthRange::Reversed), |event| event.verdict.depth), 2);
            ui.painter().rect_filled(rect.shrink(0.5), 0.0, color32(fill));
            let font = FontId::proportional((0.46 * rect.width()).floor());
            let ink = if owner.is_some() { ink_on(fill) } else { palette.muted };
            ui.painter().text(
                rect.center(),
                Align2::CENTER_CENTER,
                text.strip_prefix("0.").map_or(text.clone(), |digits| format!(".{digits}")),
                font,
                color32(ink),
            );
        }
        let outline = |rect: Rect, width: f32, color| {
            _ = ui.painter().rect_stroke(rect, 0.0, Stroke::new(width, color32(color)), StrokeKind::Middle)
        };
        if grid > LENS {
            outline(
                cell(colors, grid, corner).union(cell(colors, grid, corner.map(|at| at + LENS - 1))),
                1.5,
                palette.text,
            );
        }
        if pointed.is_some() || current.is_some() {
            outline(cell(colors, grid, focus), 2.0, palette.selection);
            outline(cell(depths, LENS, [focus[0] - corner[0], focus[1] - corner[1]]), 2.0, palette.selection);
        }
        ui.vertical(|ui| commentary(ui, palette, &scene, &record, current, done));
    });
}

fn cell(rect: Rect, grid: usize, [x, y]: [usize; 2]) -> Rect {
    let size = rect.width() / grid as f32;
    Rect::from_min_size(rect.min + vec2(x as f32, (grid - 1 - y) as f32) * size, Vec2::splat(size))
}

/// Room for a grid under its name. Returns the room, and the cell under the pointer.
fn buffer(ui: &mut Ui, palette: &Palette, name: &str, side: f32, grid: usize) -> (Rect, Option<[usize; 2]>) {
    let place = |ui: &mut Ui| {
        ui.label(small(name, palette.muted));
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(side), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(egui::accesskit::Role::Image, true, format!("The {name} buffer")));
        ui.painter().rect_filled(rect.expand(0.5), 0.0, color32(palette.border));
        let index = |offset: f32| ((offset / side * grid as f32) as usize).min(grid - 1);
        (rect, response.hover_pos().map(|pointer| [index(pointer.x - rect.left()), index(rect.bottom() - pointer.y)]))
    };
    ui.vertical(place).inner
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
        let [origin, along_x, along_y] =
            [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)].map(|(x, y)| scale.value(plane.z_at(x, y)));
        let (per_x, per_y) = (operand(along_x - origin), operand(along_y - origin));
        ui.label(small(format!("z = {} + {per_x}·x + {per_y}·y", significant(origin, 3)), palette.text));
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

fn history(app: &mut App, ui: &mut Ui, scene: &Scene, record: &Record) {
    let (palette, scale) = (app.palette, Scale::of(scene));
    ui.horizontal(|ui| {
        if widgets::button(ui, "← Grids", "Back to the colour and depth grids") {
            app.session.scene.lab.history = false;
        }
        ui.label(format!("Pixel ({}, {}): its fragments, in the order drawn", scene.lab.pixel[0], scene.lab.pixel[1]));
    });
    if record.events.is_empty() {
        ui.label("No triangle covers this pixel's centre, so it keeps the background.");
    }
    let winner = record.events.iter().rposition(|event| event.verdict.kept);
    egui::Grid::new("history").spacing([10.0, 3.0]).min_col_width(0.0).show(ui, |ui| {
        for (index, event) in record.events.iter().enumerate().take(100) {
            ui.label(widgets::colored("■", record.sources[event.source].color));
            ui.label(source_name(scene, record, event));
            ui.label(widgets::colored(
                scale.comparison(scene, record, event),
                if event.verdict.kept { palette.near } else { palette.wrong },
            ));
            ui.label(match (Some(index) == winner, event.verdict.kept) {
                (true, _) => "✓ seen",
                (false, true) => "overwritten",
                (false, false) => "",
            });
            ui.end_row();
        }
    });
    let distance = winner
        .zip(scene.volume())
        .map(|(index, volume)| DepthCurve::of(volume, scene.depth).distance(record.events[index].verdict.depth));
    if let Some(distance) = distance {
        ui.weak(format!("The surface that is seen is {} from the eye's plane.", fixed(distance, 2)));
    }
}
