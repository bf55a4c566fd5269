//! What is saved from one run to the next: progress, preferences, recent files, unsaved work and drafts.

mod journal;
mod memory_file;
mod record;
mod store;

pub use record::{Preferences, Snapshot, Theme};
pub use store::{Store, Transient};

use crate::lesson::Lesson;
use crate::lesson::draft::Draft;
use crate::lesson::progress::{Practised, Progress, Tick};
use crate::lesson::report::Report;
use journal::Journal;
use record::Record;

/// The user's saved data, as one instance sees it. Nothing reaches the store before [`Self::save`].
///
/// Progress, recent files and unsaved work follow what other instances do. The preferences and the draft are read
/// once, and are then this window's own to change.
pub struct SavedData {
    pub preferences: Preferences,
    pub draft: Draft,
    journal: Journal,
    /// The two as they were last recorded.
    recorded_preferences: Preferences,
    recorded_draft: Draft,
    draft_key: Option<String>,
    has_edited_draft: bool,
    /// What the last window to run had on show.
    left_off: Option<Snapshot>,
    /// The records that this window's next snapshot replaces: its own last, or at first those of earlier runs.
    on_show_keys: Vec<String>,
    /// Saving has failed, and nothing has changed since that is worth another try.
    is_stuck: bool,
}

impl SavedData {
    pub fn open(store: Box<dyn Store>) -> Self {
        let mut journal = Journal::open(store);
        let mut preferences = Preferences::default();
        let mut newest_draft = None;
        let mut on_show = Vec::new();
        for (key, record) in journal.newest_first() {
            preferences.apply(record);
            match record {
                Record::Draft(draft) if newest_draft.is_none() => newest_draft = Some((key.clone(), draft.clone())),
                Record::OnShow(snapshot) => on_show.push((key.clone(), snapshot.clone())),
                _ => {}
            }
        }
        // Any of these may be all that is left of a window that was killed.
        for (_, snapshot) in on_show.iter().rev().filter(|(_, snapshot)| snapshot.is_edited) {
            journal.add(Record::Unsaved(snapshot.clone()));
        }
        let (draft_key, draft) = newest_draft.unzip();
        Self {
            recorded_preferences: preferences.clone(),
            preferences,
            recorded_draft: draft.clone().unwrap_or_default(),
            draft: draft.unwrap_or_default(),
            draft_key,
            has_edited_draft: false,
            left_off: on_show.first().map(|(_, snapshot)| snapshot.clone()),
            on_show_keys: on_show.into_iter().map(|(key, _)| key).collect(),
            journal,
            is_stuck: false,
        }
    }

    /// The system's wish for less motion holds until the user chooses here.
    pub fn reduce_motion(&mut self) {
        if !self.records().any(|record| matches!(record, Record::Motion(_))) {
            (self.preferences.motion, self.recorded_preferences.motion) = (false, false);
        }
    }

    fn add(&mut self, record: Record) -> String {
        self.is_stuck = false;
        self.journal.add(record)
    }

    fn records(&self) -> impl Iterator<Item = &Record> {
        self.journal.newest_first().map(|(_, record)| record)
    }

    pub fn progress(&self) -> Progress {
        let ticks =
            self.records().filter_map(|record| if let Record::Solved(tick) = record { Some(tick) } else { None });
        Progress(ticks.cloned().collect())
    }

    pub fn note_solved(&mut self, lesson: &Lesson, index: usize) {
        self.add(Record::Solved(Tick::of(lesson, index)));
    }

    pub fn to_revisit(&self) -> Progress {
        let ticks = self
            .records()
            .filter_map(|record| if let Record::Revisit(tick, true) = record { Some(tick) } else { None });
        Progress(ticks.cloned().collect())
    }

    pub fn note_revisit(&mut self, lesson: &Lesson, index: usize, is_due: bool) {
        if self.to_revisit().has(lesson, index) != is_due {
            self.add(Record::Revisit(Tick::of(lesson, index), is_due));
        }
    }

    /// Newest first.
    pub fn practised(&self) -> Vec<Practised> {
        self.records()
            .filter_map(|record| if let Record::Practised(result) = record { Some(result.clone()) } else { None })
            .collect()
    }

    pub fn note_practised(&mut self, result: Practised) {
        self.add(Record::Practised(result));
    }

    pub fn report(&self) -> Report {
        Report::new(&self.preferences.name, self.progress(), self.to_revisit(), self.practised())
    }

    /// Adds what another machine knows, and forgets nothing. Returns the number of solved tasks that are new.
    pub fn merge(&mut self, report: Report) -> usize {
        let known = self.report();
        let mut records: Vec<Record> =
            report.solved.into_iter().filter(|tick| !known.solved.contains(tick)).map(Record::Solved).collect();
        let new = records.len();
        // What has been solved here, and is not due here, has been revisited.
        let due = report.revisit.into_iter().filter(|tick| !known.solved.contains(tick));
        records.extend(due.map(|tick| Record::Revisit(tick, true)));
        let results = report.practised.into_iter().rev().filter(|result| !known.practised.contains(result));
        records.extend(results.map(Record::Practised));
        self.is_stuck = false;
        self.journal.add_all(records);
        if self.preferences.name.is_empty() {
            self.preferences.name = report.name;
        }
        new
    }

    pub fn reset_progress(&mut self) {
        self.refresh();
        self.add(Record::ProgressReset);
    }

    /// Newest first.
    pub fn recent(&self) -> Vec<&str> {
        self.records()
            .filter_map(|record| if let Record::Recent(path) = record { Some(&**path) } else { None })
            .collect()
    }

    pub fn note_recent(&mut self, path: &str) {
        self.add(Record::Recent(path.into()));
    }

    /// Whether the user has saved a scene with this model.
    pub fn is_chosen(&self, path: &str) -> bool {
        self.records().any(|record| matches!(record, Record::Chosen(chosen) if chosen == path))
    }

    pub fn note_chosen(&mut self, path: &str) {
        self.add(Record::Chosen(path.into()));
    }

    /// Edited scenes that were replaced, or that another window has or had on show. Newest first.
    pub fn unsaved_work(&self) -> Vec<&Snapshot> {
        let mut found: Vec<&Snapshot> = Vec::new();
        for (key, record) in self.journal.newest_first() {
            let (Record::Unsaved(snapshot) | Record::OnShow(snapshot)) = record else { continue };
            let is_listed = found.iter().any(|other| other.scene == snapshot.scene);
            if snapshot.is_edited && !self.on_show_keys.contains(key) && !is_listed {
                found.push(snapshot);
            }
        }
        found
    }

    pub fn keep_unsaved(&mut self, snapshot: Snapshot) {
        self.add(Record::Unsaved(snapshot));
    }

    pub fn left_off(&self) -> Option<&Snapshot> {
        self.left_off.as_ref()
    }

    pub fn note_on_show(&mut self, snapshot: Snapshot) {
        let key = self.add(Record::OnShow(snapshot));
        for old in std::mem::replace(&mut self.on_show_keys, vec![key]) {
            self.journal.remove(&old);
        }
    }

    /// The drafts that were put aside, or written in other windows, newest first, each with its key.
    pub fn other_drafts(&self) -> Vec<(String, Draft)> {
        let mut drafts = Vec::new();
        for (key, record) in self.journal.newest_first() {
            if let Record::Draft(draft) = record
                && *draft != self.recorded_draft
            {
                drafts.push((key.clone(), draft.clone()));
            }
        }
        drafts
    }

    /// Goes on with one of the other drafts. The present one becomes one of them.
    pub fn switch_draft(&mut self, key: String, draft: Draft) {
        self.refresh();
        self.record_changes();
        self.draft_key = Some(key);
        self.recorded_draft = draft.clone();
        self.draft = draft;
        self.has_edited_draft = false;
    }

    /// Begins another draft. The present one becomes one of the others.
    pub fn start_draft(&mut self, draft: Draft) {
        if draft == self.draft {
            return;
        }
        if let Some((key, same)) = self.other_drafts().into_iter().find(|(_, other)| *other == draft) {
            return self.switch_draft(key, same);
        }
        self.record_changes();
        (self.draft_key, self.recorded_draft, self.draft) = (None, Draft::default(), draft);
    }

    /// Learns what other instances have saved.
    pub fn refresh(&mut self) {
        self.journal.refresh();
        // Another window has taken up the draft that was written here, and made another of it.
        if let Some(key) = &self.draft_key
            && self.has_edited_draft
            && !self.journal.has(key)
        {
            self.journal.restore(key.clone(), Record::Draft(self.recorded_draft.clone()));
        }
    }

    fn record_changes(&mut self) {
        if self.preferences != self.recorded_preferences {
            for record in self.preferences.changes_from(&self.recorded_preferences) {
                self.add(record);
            }
            self.recorded_preferences = self.preferences.clone();
        }
        if self.draft != self.recorded_draft {
            let key = (self.draft != Draft::default()).then(|| self.add(Record::Draft(self.draft.clone())));
            if let Some(old) = std::mem::replace(&mut self.draft_key, key) {
                self.journal.remove(&old);
            }
            self.recorded_draft = self.draft.clone();
            self.has_edited_draft = true;
        }
    }

    /// Writes whatever has changed, which is cheap if nothing has. Returns what the user must be told.
    pub fn save(&mut self) -> Vec<String> {
        self.record_changes();
        if self.is_stuck || self.journal.is_written() {
            return Vec::new();
        }
        let troubles = self.journal.write();
        self.is_stuck = !self.journal.is_written();
        troubles
    }
}
