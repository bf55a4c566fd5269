//! Copying and pasting.

use super::dialogs::Dialog;
use super::links::{Site, link_to_lesson, link_to_state};
use super::state::Session;
use crate::explain::latex::to_latex;
use crate::explain::{Audience, pasted, to_text, worked};
use crate::figure::equation;
use crate::lesson::Lesson;

/// How the part of a link after its `#` may start.
const LINK_STARTS: [&str; 8] = ["#book=", "#symbols=", "#v=", "#lesson=", "#file=", "#embed=", "#scene=", "#own="];

impl Session {
    /// A link is followed, and anything else is taken for a printed matrix.
    pub fn paste(&mut self, text: String) {
        if LINK_STARTS.iter().any(|start| text.contains(start)) {
            self.open_link(&text);
        } else if text.len() > pasted::LONGEST {
            self.notices.fail(format!("That text is longer than {} bytes. Paste only the matrices.", pasted::LONGEST));
        } else {
            self.dialogs.pasted = text;
            self.open_dialog(Dialog::Paste);
        }
    }

    /// `what` is for the notice.
    pub fn copy(&mut self, what: &str, text: String) {
        self.platform.copy(text);
        self.notices.tell(format!("Copied the {what}."));
    }

    pub fn copy_matrices(&mut self, audience: Audience) {
        let blocks = equation::blocks(&self.editor.shown, &self.editor.pipeline, audience);
        match audience {
            Audience::Programs => self.copy("matrices as text", to_text(&blocks)),
            Audience::People => self.copy("matrices as LaTeX", to_latex(&blocks)),
        }
    }

    pub fn copy_calculation(&mut self, audience: Audience) {
        let blocks = worked(&self.editor.shown, &self.editor.pipeline);
        match audience {
            Audience::Programs => self.copy("calculation as text", to_text(&blocks)),
            Audience::People => self.copy("calculation as LaTeX", to_latex(&blocks)),
        }
    }

    /// Copies a link to the state on show, or to a lesson. With no site known, it still opens in the desktop program.
    pub fn copy_link(&mut self, lesson: Option<&Lesson>) {
        let site = self.platform.site().unwrap_or_else(|| self.saved.preferences.site.clone());
        let own = Site { address: &site, conventions: &self.saved.preferences.conventions };
        let link = match lesson {
            Some(lesson) => link_to_lesson(&own, lesson),
            None => link_to_state(&own, self.editor.defined(), &self.origin, None),
        };
        match link {
            Err(cause) => self.notices.fail(cause),
            Ok(link) if site.trim().is_empty() => {
                self.copy_without_site(link);
            }
            Ok(link) => self.copy("link", link),
        }
    }

    fn copy_without_site(&mut self, link: String) {
        self.platform.copy(link);
        self.notices.tell("Copied a link that opens when it is pasted into the window. For one that opens in a browser, give your site's address.");
        self.dialogs.open = self.dialogs.open.or(Some(Dialog::Link));
    }
}
