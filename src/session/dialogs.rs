//! Which dialog is open.

use super::platform::Purpose;
use crate::lesson::draft::{Draft, Finding};
use crate::lesson::problems::Sitting;

/// The small windows that float over the cards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Find,
    CourseMap,
    Practice,
    Exam,
    Progress,
    Glossary,
    Formulas,
    OwnCamera,
    Notation,
    Gallery,
    Paste,
    Export,
    Link,
    Author,
    Pairs,
    Keys,
    About,
    ResetProgress,
    Path,
}

/// One dialog is open at a time. Requests for a path wait their turn.
#[derive(Default)]
pub struct Dialogs {
    pub open: Option<Dialog>,
    /// The printed matrix in the Paste dialog.
    pub pasted: String,
    /// The problems that are being practised.
    pub sitting: Option<Sitting>,
    /// The step of the draft that is being edited.
    pub draft_step: usize,
    /// The draft and the step that were last previewed, and what was wrong with that.
    pub previewed: Option<(Draft, usize)>,
    pub findings: Vec<Finding>,
    /// The generation of the origin that was that preview.
    pub shows_draft: Option<u64>,
    /// What paths are wanted for, and what has been typed for each. The last is being asked.
    pub paths: Vec<(Purpose, String)>,
    /// The dialog that comes back when the one that covered it closes.
    covered: Option<Dialog>,
}

impl Dialogs {
    pub fn ask_for_path(&mut self, purpose: Purpose) {
        let name = if let Purpose::Save(name, _) = &purpose { name.clone() } else { String::new() };
        if self.open != Some(Dialog::Path) {
            self.covered = self
                .open
                .replace(Dialog::Path)
                .filter(|dialog| matches!(dialog, Dialog::Author | Dialog::Exam | Dialog::Progress));
        }
        self.paths.push((purpose, name));
    }

    pub fn close(&mut self) {
        if self.open == Some(Dialog::Path) {
            self.paths.pop();
        }
        self.open = if self.paths.is_empty() { self.covered.take() } else { Some(Dialog::Path) };
    }

    pub fn paste_matrix(&mut self, text: String) {
        self.open = Some(Dialog::Paste);
        self.pasted = text;
    }
}
