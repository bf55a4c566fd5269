//! The keyboard: shortcuts become commands, and W A S D Q E fly the camera.

use crate::scene::Scene;
use crate::session::Command;
use crate::session::shortcut::{self, Held, Shortcut, When};
use egui::{Event, Key, Modifiers};
use glam::DVec3;

/// In distances to the target, each second.
const FLIGHT_SPEED: f64 = 0.5;

/// What the keyboard was doing on the last frame.
#[derive(Default)]
pub struct Keyboard {
    /// The keys that are moving the camera.
    flight_keys: Vec<Key>,
    had_focus: bool,
    /// A key, and not the pointer, was the last to be pressed.
    is_in_use: bool,
}

impl Keyboard {
    /// Flies the scene's camera, if it is given one, and returns the commands of this frame's keys.
    pub fn read(&mut self, ctx: &egui::Context, scene: Option<&mut Scene>) -> Vec<Command> {
        let is_typing = ctx.text_edit_focused() || egui::Popup::is_any_open(ctx);
        // If Escape has just left a control, that is all it should do.
        let has_focus = self.had_focus || ctx.memory(|memory| memory.focused().is_some());
        let mut commands = match (is_typing, has_focus) {
            (true, _) => return pressed(ctx, When::Always),
            (false, true) => pressed(ctx, When::NotTyping),
            (false, false) => pressed(ctx, When::NothingFocused),
        };
        if let Some(scene) = scene {
            self.fly(ctx, scene);
        }
        ctx.input(|input| {
            for event in &input.events {
                if let Event::Paste(text) = event {
                    commands.push(Command::Paste(text.clone()));
                }
            }
        });
        commands
    }

    /// Called at the end of every frame. Whatever the keyboard has led the focus to gets a ring.
    pub fn note_focus(&mut self, ctx: &egui::Context, color: egui::Color32) {
        let focused = ctx.memory(|memory| memory.focused());
        self.had_focus = focused.is_some();
        self.is_in_use =
            ctx.input(|input| input.key_pressed(Key::Tab) || self.is_in_use && !input.pointer.any_pressed());
        if let Some(response) = focused.filter(|_| self.is_in_use).and_then(|id| ctx.read_response(id)) {
            let painter = ctx.layer_painter(egui::LayerId::new(egui::Order::Tooltip, egui::Id::unique("focus")));
            painter.rect_stroke(response.interact_rect, 4.0, (2.0, color), egui::StrokeKind::Outside);
        }
    }

    fn fly(&mut self, ctx: &egui::Context, scene: &mut Scene) {
        let was_flying = !self.flight_keys.is_empty();
        let elapsed = ctx.input(|input| {
            self.flight_keys.retain(|key| input.key_down(*key));
            // Only a fresh, plain press counts. The S of Ctrl + S is often still down after Ctrl has come up.
            for event in &input.events {
                if let Event::Key { key, pressed: true, repeat: false, modifiers, .. } = *event
                    && !modifiers.command
                    && flight_direction(key).is_some()
                    && !self.flight_keys.contains(&key)
                {
                    self.flight_keys.push(key);
                }
            }
            f64::from(input.stable_dt.min(0.1))
        });
        if !self.flight_keys.is_empty() {
            let direction: DVec3 = self.flight_keys.iter().copied().filter_map(flight_direction).sum();
            scene.slide_camera(direction * FLIGHT_SPEED * scene.focus_distance() * elapsed);
            ctx.request_repaint();
        } else if was_flying {
            scene.snap_camera();
        }
    }
}

/// Makes a page key forget the pointer until that moves. Wherever a lecturer has left it, it would light up something on each slide.
pub struct PointerRests;

impl egui::Plugin for PointerRests {
    fn debug_name(&self) -> &'static str {
        "PointerRests"
    }

    fn input_hook(&mut self, ctx: &egui::Context, input: &mut egui::RawInput) {
        let turns_page =
            |event: &Event| matches!(event, Event::Key { key: Key::PageDown | Key::PageUp, pressed: true, .. });
        if input.events.iter().any(turns_page) && !ctx.input(|before| before.pointer.any_down()) {
            input.events.push(Event::PointerGone);
        }
    }
}

/// The commands whose keys were pressed, of those that work `now`.
fn pressed(ctx: &egui::Context, now: When) -> Vec<Command> {
    let mut commands = Vec::new();
    if !ctx.input(|input| input.events.iter().any(|event| matches!(event, Event::Key { .. }))) {
        return commands;
    }
    // egui takes Ctrl+Shift+S for Ctrl+S too, so the more specific shortcut must be tried first.
    for held in [Held::CtrlShift, Held::Ctrl, Held::Alt, Held::Nothing] {
        for command in Command::offered() {
            let is_pressed =
                |shortcut: &Shortcut| shortcut.held == held && shortcut.when <= now && consume(ctx, shortcut);
            if command.about().shortcuts.iter().any(is_pressed) {
                commands.push(command);
            }
        }
    }
    commands
}

fn consume(ctx: &egui::Context, shortcut: &Shortcut) -> bool {
    let modifiers = match shortcut.held {
        Held::CtrlShift => Modifiers::COMMAND | Modifiers::SHIFT,
        Held::Ctrl => Modifiers::COMMAND,
        Held::Alt => Modifiers::ALT,
        Held::Nothing => Modifiers::NONE,
    };
    egui_key(shortcut.key).is_some_and(|key| ctx.input_mut(|input| input.consume_key(modifiers, key)))
}

fn egui_key(key: shortcut::Key) -> Option<Key> {
    Some(match key {
        shortcut::Key::Char(sign) => Key::from_name(&sign.to_string())?,
        shortcut::Key::Space => Key::Space,
        shortcut::Key::Enter => Key::Enter,
        shortcut::Key::Escape => Key::Escape,
        shortcut::Key::Backspace => Key::Backspace,
        shortcut::Key::PageUp => Key::PageUp,
        shortcut::Key::PageDown => Key::PageDown,
        shortcut::Key::Left => Key::ArrowLeft,
        shortcut::Key::Right => Key::ArrowRight,
        shortcut::Key::Up => Key::ArrowUp,
        shortcut::Key::Down => Key::ArrowDown,
        shortcut::Key::F1 => Key::F1,
        shortcut::Key::F5 => Key::F5,
    })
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shortcut_has_a_key_of_its_own() {
        let mut taken = Vec::new();
        for command in Command::offered() {
            for shortcut in command.about().shortcuts {
                let key = egui_key(shortcut.key).unwrap_or_else(|| panic!("egui has no key for {shortcut:?}"));
                assert!(!taken.contains(&(shortcut.held, key)), "{shortcut:?} has two commands");
                assert!(
                    shortcut.held != Held::Nothing || flight_direction(key).is_none(),
                    "{shortcut:?} flies the camera"
                );
                taken.push((shortcut.held, key));
            }
        }
    }
}
