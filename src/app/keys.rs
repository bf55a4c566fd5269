//! The keyboard.

use super::dialogs::Dialog;
use super::saved::Preferences;
use super::{App, task_panel};
use crate::lesson::task::Kind;
use egui::{Context, Event, Key, Modifiers, ViewportCommand};
use glam::DVec3;

/// What `?` lists.
pub const KEYS: &[[&str; 2]] = &[
    ["Page Down, →, ↓", "next step; while presenting, first the answer"],
    ["Page Up, ←, ↑", "previous step"],
    ["1 to 9", "choose an answer"],
    ["Enter", "type a number as the answer"],
    ["H, M, N", "hint, show me, new numbers"],
    ["Tab", "go to a control; then arrows, Space or Enter work it"],
    ["Space", "play or pause the stage bar"],
    ["[ and ]", "previous and next stage"],
    ["W A S D Q E", "move the camera forward, left, back, right, down, up"],
    ["Alt + 1, 2, 3", "maximise a view, or restore it"],
    ["R", "reset the scene"],
    ["Ctrl + Z, Ctrl + Y", "undo, redo"],
    ["Ctrl + O, Ctrl + S", "open, save"],
    ["Ctrl + V", "paste a matrix or a link"],
    ["Ctrl + plus, minus, 0", "zoom the interface"],
    ["F5, Esc", "present, stop presenting"],
    ["drag", "orbit; in the image, orbit the camera itself"],
    ["Shift + drag, wheel", "pan, zoom"],
    ["click", "select a point, face, edge or pixel"],
];

impl App {
    pub(super) fn present(&mut self, ctx: &Context, on: bool) {
        self.presenting = on;
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(on));
        if on {
            self.tell("Presenting. Page Down goes on; Esc stops.");
        }
    }

    pub(super) fn zoom_interface(&mut self, steps: f32) {
        self.saved.preferences.zoom = if steps == 0.0 {
            1.0
        } else {
            ((self.saved.preferences.zoom * 10.0 + steps).round() / 10.0)
                .clamp(Preferences::ZOOMS[0], Preferences::ZOOMS[1])
        };
    }
}

fn pressed(ctx: &Context, modifiers: Modifiers, key: Key) -> bool {
    ctx.input_mut(|input| input.consume_key(modifiers, key))
}

fn plain(ctx: &Context, key: Key) -> bool {
    pressed(ctx, Modifiers::NONE, key)
}

fn command(ctx: &Context, key: Key) -> bool {
    pressed(ctx, Modifiers::COMMAND, key)
}

pub fn handle(app: &mut App, ctx: &Context) {
    at_any_time(app, ctx);
    if ctx.text_edit_focused() || egui::Popup::is_any_open(ctx) {
        return;
    }
    // egui has already used Escape to leave the control that had the focus, and that is all it should do.
    if !app.had_focus && plain(ctx, Key::Escape) {
        escape(app, ctx);
    }
    shortcuts(app, ctx);
    if ctx.memory(|memory| memory.focused().is_none()) {
        without_focus(app, ctx);
    }
    fly(app, ctx);
    paste(app, ctx);
}

/// The keys that no text field or menu has a use for.
fn at_any_time(app: &mut App, ctx: &Context) {
    if plain(ctx, Key::F5) {
        app.present(ctx, !app.presenting);
    }
    for (key, steps) in [(Key::Plus, 1.0), (Key::Equals, 1.0), (Key::Minus, -1.0), (Key::Num0, 0.0)] {
        if command(ctx, key) {
            app.zoom_interface(steps);
        }
    }
    if command(ctx, Key::O) {
        app.choose_file(false);
    }
    if pressed(ctx, Modifiers::COMMAND | Modifiers::SHIFT, Key::S) {
        app.save_scene_as();
    }
    if command(ctx, Key::S) {
        app.save_scene();
    }
    for (key, forward) in [(Key::PageDown, true), (Key::PageUp, false)] {
        if plain(ctx, key) {
            app.turn_page(forward);
        }
    }
}

/// Closes one thing: a dialog, else the error messages, else the presentation, else the embedded figure.
fn escape(app: &mut App, ctx: &Context) {
    if app.dialogs.open.is_some() {
        app.dialogs.close();
        return;
    }
    let had_errors = app.notices.iter().any(|notice| notice.is_error);
    app.notices.clear();
    if app.presenting && !had_errors {
        app.present(ctx, false);
    } else if !had_errors && app.can_leave_embed() {
        app.embed = None;
    }
}

fn shortcuts(app: &mut App, ctx: &Context) {
    if pressed(ctx, Modifiers::COMMAND | Modifiers::SHIFT, Key::Z) || command(ctx, Key::Y) {
        app.session.redo();
    }
    if command(ctx, Key::Z) {
        app.session.undo();
    }
    let digits = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];
    for (index, key) in digits.into_iter().enumerate() {
        let maximised = &mut app.session.scene.show.maximised;
        if index < 3 && pressed(ctx, Modifiers::ALT, key) {
            *maximised = if *maximised == index + 1 { 0 } else { index + 1 };
        }
        if plain(ctx, key) {
            task_panel::pick(app, index);
        }
    }
    if plain(ctx, Key::Questionmark) || plain(ctx, Key::F1) {
        app.dialogs.open = Some(Dialog::Keys);
    }
    if plain(ctx, Key::H) {
        task_panel::hint(app);
    }
    if plain(ctx, Key::M) {
        task_panel::show_me(app);
    }
    if plain(ctx, Key::N) {
        task_panel::again(app, ctx.input(|input| input.time));
    }
    if plain(ctx, Key::R) {
        app.session.reset();
    }
    if plain(ctx, Key::OpenBracket) {
        app.session.step_stage(false);
    }
    if plain(ctx, Key::CloseBracket) {
        app.session.step_stage(true);
    }
}

/// The keys that a control with the focus keeps for itself.
fn without_focus(app: &mut App, ctx: &Context) {
    for (key, forward) in
        [(Key::ArrowRight, true), (Key::ArrowDown, true), (Key::ArrowLeft, false), (Key::ArrowUp, false)]
    {
        if plain(ctx, key) {
            app.turn_page(forward);
        }
    }
    if plain(ctx, Key::Space) {
        app.session.toggle_playing();
    }
    let wants_number = app.session.task().is_some_and(|task| matches!(task.kind, Kind::Number { .. }));
    if wants_number && !app.session.attempt.is_solved && app.layout.lesson.is_some() && plain(ctx, Key::Enter) {
        ctx.memory_mut(|memory| memory.request_focus(task_panel::answer_id()));
    }
}

/// The way in which a key moves the camera, in view space.
fn flight_direction(key: Key) -> Option<DVec3> {
    match key {
        Key::W => Some(-DVec3::Z),
        Key::S => Some(DVec3::Z),
        Key::A => Some(-DVec3::X),
        Key::D => Some(DVec3::X),
        Key::Q => Some(-DVec3::Y),
        Key::E => Some(DVec3::Y),
        _ => None,
    }
}

fn fly(app: &mut App, ctx: &Context) {
    let was_flying = !app.flight_keys.is_empty();
    let elapsed = ctx.input(|input| {
        app.flight_keys.retain(|key| input.key_down(*key));
        // Only a fresh, plain press counts. The S of Ctrl + S is often still down after Ctrl has come up.
        for event in &input.events {
            if let Event::Key { key, pressed: true, repeat: false, modifiers, .. } = *event
                && !modifiers.command
                && flight_direction(key).is_some()
                && !app.flight_keys.contains(&key)
            {
                app.flight_keys.push(key);
            }
        }
        f64::from(input.stable_dt.min(0.1))
    });
    let scene = &mut app.session.scene;
    if !app.flight_keys.is_empty() {
        let direction: DVec3 = app.flight_keys.iter().copied().filter_map(flight_direction).sum();
        scene.slide_camera(direction * 0.5 * scene.focus_distance() * elapsed);
        ctx.request_repaint();
    } else if was_flying {
        scene.snap_camera();
    }
}

fn paste(app: &mut App, ctx: &Context) {
    let pasted = ctx.input(|input| {
        input.events.iter().find_map(|event| if let Event::Paste(text) = event { Some(text.clone()) } else { None })
    });
    match pasted {
        Some(text)
            if ["#v=", "#lesson=", "#file=", "#embed=", "#scene=", "#own="]
                .iter()
                .any(|start| text.contains(start)) =>
        {
            app.open_link(&text)
        }
        Some(text) => app.dialogs.paste_matrix(text),
        None => {}
    }
}
