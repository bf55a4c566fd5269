//! Commands about the window as a whole.

use super::dialogs::Dialog;
use super::saved::Preferences;
use super::state::Session;
use crate::scene::presentation::{Panel, View};
use crate::viewing::book::Book;

impl Session {
    /// Zooms the interface by so many tenths.
    pub fn zoom(&mut self, tenths: f32) {
        let [least, most] = Preferences::ZOOMS;
        let zoom = &mut self.saved.preferences.zoom;
        *zoom = ((*zoom * 10.0 + tenths).round() / 10.0).clamp(least, most);
    }

    /// Gives one of the cards on show the whole window, or gives the others their room back.
    pub fn maximise(&mut self, index: usize) {
        let card = self.screen.composition(&self.origin, &self.editor.scene).cards().nth(index).cloned();
        self.screen.maximised = card.filter(|card| self.screen.maximised.as_ref() != Some(card));
    }

    /// Shows a step's scene with everything, or leads back to the step.
    pub fn toggle_workbench(&mut self) {
        let Some(step) = self.origin.step() else { return };
        self.screen.in_workbench = !self.screen.in_workbench;
        self.screen.maximised = None;
        self.screen.pinned = 0;
        // Which views and which tab the workbench has is no part of the step.
        let own = step.solution().filter(|_| self.attempt.is_solved).unwrap_or(&step.scene).presentation.clone();
        let shown = &mut self.editor.scene.presentation;
        (shown.row, shown.tab, shown.maximised) = (own.row, own.tab, own.maximised);
        if self.screen.in_workbench {
            (shown.row, shown.maximised) = (View::USUAL.map(Panel::View).into(), None);
        }
    }

    pub fn ask_for_own_camera(&mut self) {
        if self.screen.takes_own_camera(&self.origin) {
            self.open_dialog(Dialog::OwnCamera);
        } else {
            self.notices.tell("That needs a step that works with any camera. Those have this button under their task.");
        }
    }

    /// Moves what is on show on to the present. A step is worked in its own book, so there only the symbols are the user's.
    pub fn advance(&mut self) {
        self.preview_draft();
        let mut preferred = self.saved.preferences.conventions.clone();
        preferred.book.take_if(|_| self.screen.shows_step(&self.origin));
        self.editor.preferred = preferred;
        self.editor.advance(self.now, self.saved.preferences.motion);
    }

    /// Outside a lesson, the user's choice replaces the scene's own.
    pub fn choose_book(&mut self, book: Book) {
        self.saved.preferences.conventions.book = Some(book).filter(|book| *book != Book::OpenGl);
        if self.origin.lesson_step.is_none() {
            self.editor.scene.content.conventions.book = None;
        }
    }

    pub fn open_dialog(&mut self, dialog: Dialog) {
        self.dialogs.open = Some(dialog);
    }

    /// Closes one thing: a dialog, else a blank screen or a maximised panel, else the error messages, else the
    /// presentation, else the embedded figure.
    pub fn close_one(&mut self) {
        if self.screen.placing.take().is_some() {
            return;
        }
        if self.dialogs.open.is_some() {
            return self.dialogs.close();
        }
        if std::mem::take(&mut self.screen.is_blank) || self.screen.maximised.take().is_some() {
            return;
        }
        let had_errors = self.notices.list.iter().any(|notice| notice.is_error);
        self.notices.list.clear();
        if self.presenting && !had_errors {
            self.present(false);
        } else if !had_errors && !self.platform.is_in_frame() {
            self.embed = None;
        }
    }
}
