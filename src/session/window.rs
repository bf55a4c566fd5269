//! Commands about the window as a whole.

use super::dialogs::Dialog;
use super::saved::Preferences;
use super::state::Session;
use crate::format::write_scene;

impl Session {
    pub fn present(&mut self, on: bool) {
        self.presenting = on;
        self.platform.set_full_screen(on);
        if on {
            self.notices.tell("Presenting. Page Down goes on; Esc stops.");
        }
    }

    /// Zooms the interface by so many tenths.
    pub fn zoom(&mut self, tenths: f32) {
        let [least, most] = Preferences::ZOOMS;
        let zoom = &mut self.saved.preferences.zoom;
        *zoom = ((*zoom * 10.0 + tenths).round() / 10.0).clamp(least, most);
    }

    /// Lets one panel fill the row, or gives the others their room back.
    pub fn maximise(&mut self, index: usize) {
        let maximised = &mut self.editor.scene.presentation.maximised;
        *maximised = if *maximised == Some(index) { None } else { Some(index) };
    }

    pub fn open_dialog(&mut self, dialog: Dialog) {
        self.dialogs.open = Some(dialog);
    }

    /// Closes one thing: a dialog, else the error messages, else the presentation, else the embedded figure.
    pub fn close_one(&mut self) {
        if self.dialogs.open.is_some() {
            return self.dialogs.close();
        }
        let had_errors = self.notices.list.iter().any(|notice| notice.is_error);
        self.notices.list.clear();
        if self.presenting && !had_errors {
            self.present(false);
        } else if !had_errors && !self.platform.is_in_frame() {
            self.embed = None;
        }
    }

    /// Adds the state on show to the user's own lesson, and opens that for editing.
    pub fn add_step(&mut self) {
        self.dialogs.draft_step = self.saved.draft.add_step(write_scene(&self.editor.defined(), ""));
        self.open_dialog(Dialog::Author);
    }
}
