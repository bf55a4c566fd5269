//! The keyboard.

use super::dialogs::Dialog;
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
        self.memory.zoom =
            if steps == 0.0 { 1.0 } else { ((self.memory.zoom * 10.0 + steps).round() / 10.0).clamp(0.5, 3.0) };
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

/// Closes one thing: a dialog, else the error messages, else the presentation.
fn escape(app: &mut App, ctx: &Context) {
    if app.dialogs.open.take().is_some() {
        return;
    }
    let had_errors = app.notices.iter().any(|notice| notice.is_error);
    app.notices.clear();
    if app.presenting && !had_errors {
        app.present(ctx, false);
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

fn fly(app: &mut App, ctx: &Context) {
    let moves = [
        (Key::W, -DVec3::Z),
        (Key::S, DVec3::Z),
        (Key::A, -DVec3::X),
        (Key::D, DVec3::X),
        (Key::Q, -DVec3::Y),
        (Key::E, DVec3::Y),
    ];
    let (direction, elapsed) = ctx.input(|input| {
        let held = moves
            .iter()
            .filter(|(key, _)| !input.modifiers.command && (input.key_down(*key) || input.key_pressed(*key)));
        (held.map(|(_, direction)| *direction).sum::<DVec3>(), f64::from(input.stable_dt.min(0.1)))
    });
    if direction != DVec3::ZERO {
        let scene = &mut app.session.scene;
        scene.slide_camera(direction * 0.5 * scene.focus_distance() * elapsed);
        ctx.request_repaint();
        app.is_flying = true;
    } else if std::mem::take(&mut app.is_flying) {
        app.session.scene.snap_camera();
    }
}

fn paste(app: &mut App, ctx: &Context) {
    let pasted = ctx.input(|input| {
        input.events.iter().find_map(|event| if let Event::Paste(text) = event { Some(text.clone()) } else { None })
    });
    match pasted {
        Some(text) if ["#v=", "#lesson=", "#file="].iter().any(|start| text.contains(start)) => app.open_link(&text),
        Some(text) => app.dialogs.paste_matrix(text),
        None => {}
    }
}
