//! Practice, and progress files.

use super::dialogs::Dialog;
use super::platform::{Arrival, Purpose, Saving};
use super::state::Session;
use crate::lesson::problems::{Quiz, Sitting, Topic};
use crate::lesson::report::{Class, Report};
use crate::scene::Scene;
use crate::text::paths;

impl Session {
    /// The clock is the seed, so that no two sittings are alike.
    pub fn start_practice(&mut self, topics: Vec<&'static Topic>, holds_back: bool) {
        let seed = self.platform.store().now() ^ self.now.to_bits();
        let quiz = Quiz { topics, papers: 1, seed, conventions: self.saved.preferences.conventions.clone() };
        match Sitting::new(&quiz, holds_back) {
            Ok(sitting) => self.dialogs.sitting = Some(sitting),
            Err(cause) => self.notices.fail(cause),
        }
        self.open_dialog(Dialog::Practice);
    }

    pub fn show_problem(&mut self, scene: Scene) {
        self.dialogs.close();
        self.begin(scene, None, None);
        self.notices.tell("Lessons > Practise, or the key P, leads back to your problems.");
    }

    pub fn save_progress(&mut self) {
        self.saved.refresh();
        let report = self.saved.report();
        let name = format!("{}-progress.json", paths::stem_from_title(&report.name, "my"));
        self.save_as(Saving::Bytes(report.to_json().into()), name);
    }

    pub fn merge_progress(&mut self, report: Report) {
        let new = self.saved.merge(report);
        self.notices.tell(format!("Merged that progress with yours. It adds {new} solved task(s)."));
    }

    pub fn choose_class(&mut self) {
        self.platform.ask(Purpose::Open(Arrival { is_class: true, ..Arrival::default() }));
    }

    pub fn save_class(&mut self, class: Class) {
        self.notices.warn(&class.faults);
        if class.students == 0 {
            self.notices.fail("None of those files holds a student's progress.");
        } else {
            self.save_as(Saving::Bytes(class.csv.into()), "class.csv".into());
        }
    }
}
