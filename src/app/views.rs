//! The card of one view: its heading, its buttons and its figure.

use super::session::Session;
use super::widgets::{self, body_size, colored, quiet};
use super::{App, view_input};
use crate::app::cards;
use crate::app::widgets::describe;
use crate::figure::handles::Handle;
use crate::figure::observer::{Framing, framing};
use crate::figure::{self, Figure, Look};
use crate::scene::Scene;
use crate::scene::named::Named;
use crate::scene::settings::{Observer, View};
use egui::accesskit::Role;
use egui::{Button, Rect, RichText, Sense, Ui, vec2};
use glam::{DVec2, dvec2};

#[derive(Default)]
pub struct ViewState {
    /// What was drawn last, and where.
    pub shown: Option<(View, Rect, Figure)>,
    /// The handle that is being dragged.
    pub(super) held: Option<Handle>,
    framing: Option<Framing>,
}

/// Each view on show, with its place in the scene's list.
pub fn shown(scene: &Scene) -> Vec<(usize, View)> {
    let views: Vec<(usize, View)> = figure::views(scene).into_iter().enumerate().collect();
    views.get(scene.show.maximised.wrapping_sub(1)).map_or(views.clone(), |view| vec![*view])
}

pub fn observer(scene: &mut Scene, view: View) -> Option<&mut Observer> {
    match view {
        View::World => Some(&mut scene.world_observer),
        View::Canonical => Some(&mut scene.cube_observer),
        _ => None,
    }
}

pub fn show(app: &mut App, ui: &mut Ui, (slot, view): (usize, View)) {
    let (card, em) = (ui.max_rect(), body_size(ui));
    let header = Rect::from_min_size(card.min + vec2(5.0, 4.0), vec2(card.width() - 10.0, em + 9.0));
    let rect = Rect::from_min_max(card.min + vec2(3.0, header.height() + 5.0), card.max - vec2(3.0, 3.0));
    let rect = Rect::from_min_size(rect.min, rect.size().max(vec2(1.0, 1.0)));
    let response = ui.interact(rect, ui.scope_id().with("figure"), Sense::CLICK | Sense::DRAG);
    describe(&response, Role::Image, || view.label().into());
    let size = dvec2(rect.width().into(), rect.height().into());
    let (weight, text_size) = if app.presenting { (1.7, 17.0) } else { (1.0, 13.0) };
    let mut look = Look { weight, text_size, handles: true, ..Look::new(size, app.palette) };

    if view_input::handle(app, ui, &response, slot, &look) {
        app.session.refresh();
    }
    look.framing = steady_framing(app, ui, slot, view, size, response.dragged());
    let goal = if view == View::Goal { app.session.solution() } else { None };
    let (scene, pipeline) =
        goal.and_then(|goal| Some((goal, goal.pipeline().ok()?))).unwrap_or((&app.session.seen, app.session.pipeline));
    let figure = Figure::of(view, scene, &pipeline, &look);
    if ui.is_rect_visible(rect) {
        app.canvas.paint(ui.painter(), response.id, rect.min, &figure, app.palette);
    }

    heading(app, &mut cards::child(ui, "heading", header), slot, &figure);
    let foot = rect.with_min_y(rect.bottom() - em - 10.0).shrink2(vec2(4.0, 0.0));
    if !app.presenting && app.embed.is_none() && rect.width() > 280.0 && rect.height() > 120.0 {
        cards::child(ui, "buttons", foot)
            .horizontal(|ui| widgets::right_aligned(ui, |ui| observer_buttons(app, ui, view)));
    }
    remarks(app, &mut cards::child(ui, "remarks", rect.shrink(12.0)), slot, view);
    app.views[slot].shown = Some((view, rect, figure));
}

/// The observer's framing. It holds still under a drag, so that the change is seen and not compensated for, and
/// catches up afterwards.
fn steady_framing(app: &mut App, ui: &Ui, slot: usize, view: View, size: DVec2, is_dragged: bool) -> Option<Framing> {
    let state = &mut app.views[slot];
    if !matches!(view, View::World | View::Canonical | View::Side | View::Top) {
        state.framing = None;
        return None;
    }
    let mut wanted = framing(view, &app.session.seen, &app.session.pipeline, size);
    let of_task = if view == View::World { task_framing(&app.session, size) } else { None };
    if let Some(of_task) = of_task {
        wanted = of_task.including(&wanted, &app.session.seen.world_observer, size);
    }
    let is_same_view = state.shown.as_ref().is_some_and(|(old, _, figure)| *old == view && figure.drawing.size == size);
    let follows =
        (app.session.is_moving() && view != View::World) || !is_same_view || (view == View::Canonical && !is_dragged);
    let (is_pressed, elapsed) = ui.input(|input| (input.pointer.any_down(), f64::from(input.stable_dt.min(0.1))));
    state.framing = Some(match state.framing.filter(|held| !follows && held.distance(&wanted).is_finite()) {
        Some(held) if is_dragged || (is_pressed && held.distance(&wanted) < 0.12) => held,
        Some(held) if is_pressed && wanted.half_height < held.half_height && held.distance(&wanted) < 1.5 => held,
        Some(held) if app.saved.preferences.motion && held.distance(&wanted) > 0.004 => {
            ui.ctx().request_repaint();
            held.towards(&wanted, 1.0 - (-elapsed / 0.09).exp())
        }
        _ => wanted,
    });
    state.framing
}

/// World space framed for both the start and the solution of the step's task. A view that refitted itself between
/// the two would make the objects seem to move, and not the camera. `None` if that would make the start too small.
fn task_framing(session: &Session, size: DVec2) -> Option<Framing> {
    let observer = session.seen.world_observer;
    let of = |scene: &Scene| Some(framing(View::World, scene, &scene.pipeline().ok()?, size));
    let (start, solution) = (&session.origin.scene, session.solution()?);
    if start.world_observer != observer || solution.world_observer != observer {
        return None;
    }
    let at_start = of(start)?;
    Some(at_start.including(&of(solution)?, &observer, size))
        .filter(|both| both.half_height < 1.25 * at_start.half_height)
}

fn heading(app: &mut App, ui: &mut Ui, slot: usize, figure: &Figure) {
    ui.horizontal(|ui| {
        let title = Button::new(RichText::new(format!("{} ▾", figure.title)).heading()).frame_when_inactive(false);
        let choose = |ui: &mut Ui| {
            let mut views = figure::views(&app.session.scene);
            for view in View::members().filter(|view| *view != View::Goal) {
                if ui
                    .radio(views.get(slot) == Some(&view), view.label())
                    .on_hover_text("Shows this view here")
                    .clicked()
                    && slot < views.len()
                {
                    views[slot] = view;
                    app.session.scene.show.views = views.clone();
                }
            }
        };
        widgets::menu(ui, title, &format!("Choose view {}", slot + 1), choose)
            .on_hover_text("Choose what this card shows");
        widgets::right_aligned(ui, |ui| {
            let maximised = &mut app.session.scene.show.maximised;
            let (symbol, name) = if *maximised > 0 { ("❐", "Restore view") } else { ("□", "Maximise view") };
            if ui.add(quiet(symbol)).accessible_name(format!("{name} {}", slot + 1)).on_hover_text(name).clicked() {
                *maximised = if *maximised > 0 { 0 } else { slot + 1 };
            }
            ui.add(egui::Label::new(RichText::new(&figure.subtitle).small().weak()).truncate());
        });
    });
}

fn observer_buttons(app: &mut App, ui: &mut Ui, view: View) {
    let mut scene = app.session.scene.clone();
    let Some(observer) = observer(&mut scene, view) else { return };
    let usual = if view == View::World { Observer::WORLD } else { Observer::CUBE };
    let front = match view {
        View::World => ("front", Observer::FRONT, "Looks along −z"),
        _ => ("near face", Observer::FRONT, "Looks straight through the near face, which shows the image"),
    };
    let fit = Observer { zoom: 1.0, pan_x: 0.0, pan_y: 0.0, ..if observer.parallel { usual } else { *observer } };
    ui.spacing_mut().item_spacing.x = 0.0;
    ui.spacing_mut().button_padding.x = 5.0;
    for (name, wanted, help) in [
        ("fit", fit, "Frames everything again"),
        ("top", Observer::TOP, "Looks down"),
        ("side", Observer::SIDE, "Looks along −x"),
        front,
    ] {
        let button = Button::new(RichText::new(name).small().weak())
            .fill(ui.visuals().panel_fill.gamma_multiply(0.8))
            .stroke(egui::Stroke::NONE);
        if ui.add(button).accessible_name(format!("{}: {name}", view.label())).on_hover_text(help).clicked() {
            *observer = wanted;
            return app.session.glide_to(scene);
        }
    }
}

/// What is wrong with the camera, over the picture that it would have made; and what a mistake's code is.
fn remarks(app: &App, ui: &mut Ui, slot: usize, view: View) {
    let (palette, views) = (app.palette, shown(&app.session.scene));
    let host = views.iter().find(|(_, view)| *view == View::Image).or(views.last());
    if host.is_some_and(|host| host.0 == slot)
        && let Some(undefined) = app.session.undefined.as_ref()
    {
        widgets::tinted(palette, palette.wrong).show(ui, |ui| {
            ui.label(colored("This camera has no matrix", palette.wrong).heading());
            ui.label(&undefined.reason);
            ui.weak("The views keep the last good picture.");
        });
    }
    let is_riddle = app.session.task().is_some()
        && !app.session.attempt.is_solved
        && app.session.scene.display.mistake == app.session.origin.scene.display.mistake;
    if view == View::Mistake
        && !is_riddle
        && let Some(fault) = app.session.scene.display.mistake.fault()
    {
        let rect = ui.max_rect().expand(6.0);
        let height = 2.0 * body_size(ui) + 18.0;
        let ui = &mut cards::child(ui, "fault", rect.with_min_y(rect.bottom() - height));
        ui.set_clip_rect(rect);
        widgets::tinted(palette, palette.wrong).inner_margin(4).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 2.0;
            let size = (ui.available_width() / (0.61 * (fault.line.len().max(fault.fix.len()) + 2) as f32))
                .clamp(6.0, body_size(ui))
                .floor();
            for (mark, code, color) in [("✗", fault.line, palette.wrong), ("✓", fault.fix, palette.near)] {
                ui.label(colored(format!("{mark} {code}"), color).monospace().size(size)).on_hover_text(fault.symptom);
            }
        });
    }
}
