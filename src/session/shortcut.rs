//! Keys, as far as commands need them.

/// A key of the keyboard.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    /// A capital letter, a digit or a sign.
    Char(char),
    Space,
    Enter,
    Escape,
    Backspace,
    PageUp,
    PageDown,
    Left,
    Right,
    Up,
    Down,
    F1,
    F5,
}

/// What is held down with a key. On a Mac, Ctrl is the Command key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Held {
    CtrlShift,
    Ctrl,
    Alt,
    Nothing,
}

/// When a shortcut works. Each of the first three holds whenever the one after it does.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum When {
    Always,
    /// No text field has the keyboard, and no menu is open.
    NotTyping,
    /// No control has the keyboard.
    NothingFocused,
    /// The system turns the keys into an event of its own, so they are only listed.
    Never,
}

/// A way to give a command from the keyboard.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shortcut {
    pub held: Held,
    pub key: Key,
    pub when: When,
}

pub const fn plain(key: Key) -> Shortcut {
    Shortcut { held: Held::Nothing, key, when: When::NotTyping }
}

pub const fn letter(letter: char) -> Shortcut {
    plain(Key::Char(letter))
}

pub const fn ctrl(key: char) -> Shortcut {
    Shortcut { held: Held::Ctrl, ..letter(key) }
}

pub const fn ctrl_shift(key: char) -> Shortcut {
    Shortcut { held: Held::CtrlShift, ..letter(key) }
}

/// For a key that a control with the focus keeps for itself.
pub const fn unfocused(key: Key) -> Shortcut {
    Shortcut { when: When::NothingFocused, ..plain(key) }
}

impl Shortcut {
    /// For keys that no text field or menu has a use for.
    pub const fn always(self) -> Self {
        Self { when: When::Always, ..self }
    }

    pub const fn only_listed(self) -> Self {
        Self { when: When::Never, ..self }
    }

    /// As a menu writes it. A Mac has ⌘ for Ctrl, and signs for all three.
    pub fn text(self, is_mac: bool) -> String {
        let [elsewhere, on_mac] = match self.held {
            Held::CtrlShift => ["Ctrl+Shift+", "⇧⌘"],
            Held::Ctrl => ["Ctrl+", "⌘"],
            Held::Alt => ["Alt+", "⌥"],
            Held::Nothing => ["", ""],
        };
        let key = match self.key {
            Key::Char('+') if !is_mac => "plus",
            Key::Char('-') if !is_mac => "minus",
            Key::Char(sign) => &sign.to_string(),
            Key::Space => "Space",
            Key::Enter => "Enter",
            Key::Escape => "Esc",
            Key::Backspace => "Backspace",
            Key::PageUp => "Page Up",
            Key::PageDown => "Page Down",
            Key::Left => "←",
            Key::Right => "→",
            Key::Up => "↑",
            Key::Down => "↓",
            Key::F1 => "F1",
            Key::F5 => "F5",
        };
        format!("{}{key}", if is_mac { on_mac } else { elsewhere })
    }
}
