//! The records in a store, as one instance knows them.
//!
//! A record is added under a new key and never rewritten, and it is removed only after the one that replaces it has
//! been written. So no instance can write over another's work, no lock is needed, and a kill at any moment leaves
//! every record whole. Keys start with the time, so they sort by age.

use super::memory_file;
use super::record::Record;
use super::store::Store;
use crate::lesson::progress::Practised;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;

const PREFIX: &str = "record-";
const MOST_RECENT: usize = 10;
const MOST_UNSAVED: usize = 50;

/// The records of a store, with those that are still to be written or removed.
pub struct Journal {
    store: Box<dyn Store>,
    records: BTreeMap<String, Record>,
    /// What [`Self::write`] has yet to do to the store.
    to_write: BTreeSet<String>,
    to_remove: BTreeSet<String>,
    imports_memory_file: bool,
    /// The keys that cannot be read, each with why.
    damaged: BTreeMap<String, String>,
    /// The keys of records from a newer viewlab, which are left alone.
    foreign: BTreeSet<String>,
}

impl Journal {
    /// Reads the store, and does not change it.
    pub fn open(store: Box<dyn Store>) -> Self {
        // First, in case another instance is just now turning it into records.
        let imported = store.read(memory_file::KEY).map(|bytes| memory_file::records(&bytes));
        let mut journal = Self {
            store,
            records: BTreeMap::new(),
            to_write: BTreeSet::new(),
            to_remove: BTreeSet::new(),
            imports_memory_file: matches!(imported, Some(Ok(_))),
            damaged: BTreeMap::new(),
            foreign: BTreeSet::new(),
        };
        match imported {
            // They are older than any other, and get the same keys if they are imported twice.
            Some(Ok(records)) => {
                for (time, record) in records.into_iter().enumerate() {
                    journal.restore(key(time as u64, &record), record);
                }
            }
            Some(Err(cause)) => _ = journal.damaged.insert(memory_file::KEY.into(), cause),
            None => {}
        }
        journal.refresh();
        journal
    }

    pub fn newest_first(&self) -> impl Iterator<Item = (&String, &Record)> {
        self.records.iter().rev()
    }

    pub fn has(&self, key: &str) -> bool {
        self.records.contains_key(key)
    }

    /// Returns its key.
    pub fn add(&mut self, record: Record) -> String {
        // Later than all that is known, even if the clock has been put back.
        let newest = self.records.keys().next_back().and_then(|key| time_of(key)).unwrap_or(0);
        let key = key(self.store.now().max(newest.saturating_add(1)), &record);
        self.restore(key.clone(), record);
        self.remove_outdated();
        key
    }

    /// Adds many, oldest first, and looks only once for what they outdate.
    pub fn add_all(&mut self, records: Vec<Record>) {
        let newest = self.records.keys().next_back().and_then(|key| time_of(key)).unwrap_or(0);
        let first = self.store.now().max(newest.saturating_add(1));
        for (index, record) in records.into_iter().enumerate() {
            self.restore(key(first.saturating_add(index as u64), &record), record);
        }
        self.remove_outdated();
    }

    /// Adds a record under the key that it once had.
    pub fn restore(&mut self, key: String, record: Record) {
        self.to_remove.remove(&key);
        self.to_write.insert(key.clone());
        self.records.insert(key, record);
    }

    pub fn remove(&mut self, key: &str) {
        self.records.remove(key);
        self.to_write.remove(key);
        self.to_remove.insert(key.into());
    }

    /// Learns what other instances have added and removed.
    pub fn refresh(&mut self) {
        let keys: BTreeSet<String> = self.store.keys().into_iter().filter(|key| time_of(key).is_some()).collect();
        self.records.retain(|key, _| keys.contains(key) || self.to_write.contains(key));
        for key in keys {
            if self.has(&key) || self.to_remove.contains(&key) || self.foreign.contains(&key) {
                continue;
            }
            match self.store.read(&key).map(|bytes| serde_json::from_slice(&bytes)) {
                Some(Ok(record)) => _ = self.records.insert(key, record),
                Some(Err(error)) if error.is_data() => _ = self.foreign.insert(key),
                Some(Err(error)) => _ = self.damaged.insert(key, format!("it is damaged ({error})")),
                None => {}
            }
        }
        self.remove_outdated();
    }

    pub fn is_written(&self) -> bool {
        self.to_write.is_empty() && self.to_remove.is_empty() && self.damaged.is_empty() && !self.imports_memory_file
    }

    /// Brings the store up to date. Returns what the user must be told.
    pub fn write(&mut self) -> Vec<String> {
        let mut troubles = Vec::new();
        for (key, cause) in std::mem::take(&mut self.damaged) {
            troubles.push(format!("Some of your saved data cannot be read: {cause}. {}", self.store.set_aside(&key)));
        }
        while let Some(key) = self.to_write.first() {
            if let Err(cause) = self.store.write(key, &text(&self.records[key])) {
                troubles.push(format!("Progress cannot be saved: {cause}."));
                return troubles;
            }
            self.to_write.pop_first();
        }
        for key in std::mem::take(&mut self.to_remove) {
            self.store.remove(&key);
        }
        if std::mem::take(&mut self.imports_memory_file) {
            self.store.set_aside(memory_file::KEY);
        }
        troubles
    }

    fn remove_outdated(&mut self) {
        let mut newer: Vec<&Record> = Vec::new();
        let mut outdated = Vec::new();
        for (key, record) in self.newest_first() {
            let of_its_kind = newer.iter().filter(|other| discriminant(**other) == discriminant(record)).count();
            let is_too_many = match record {
                Record::Recent(_) => of_its_kind >= MOST_RECENT,
                Record::Unsaved(_) => of_its_kind >= MOST_UNSAVED,
                Record::Practised(own) => {
                    let is_alike =
                        |other: &&&Record| matches!(other, Record::Practised(other) if other.topic == own.topic);
                    newer.iter().filter(is_alike).count() >= Practised::MOST_KEPT
                }
                _ => false,
            };
            if is_too_many || newer.iter().any(|other| replaces(other, record)) {
                outdated.push(key.clone());
            } else {
                newer.push(record);
            }
        }
        for key in outdated {
            self.remove(&key);
        }
    }
}

fn replaces(newer: &Record, older: &Record) -> bool {
    match (newer, older) {
        (Record::ProgressReset, Record::Solved(_) | Record::Revisit(..) | Record::Practised(_))
        | (Record::Name(_), Record::Name(_))
        | (Record::Theme(_), Record::Theme(_))
        | (Record::Zoom(_), Record::Zoom(_))
        | (Record::Motion(_), Record::Motion(_))
        | (Record::Welcome(_), Record::Welcome(_))
        | (Record::Book(_), Record::Book(_))
        | (Record::Symbols(_), Record::Symbols(_))
        | (Record::Site(_), Record::Site(_)) => true,
        (Record::Revisit(new, _), Record::Revisit(old, _)) => new == old,
        (Record::Unsaved(new), Record::Unsaved(old)) => new.scene == old.scene,
        // Each of these belongs to one window, which replaces its own.
        (Record::OnShow(_) | Record::Draft(_), _) => false,
        _ => newer == older,
    }
}

fn text(record: &Record) -> String {
    serde_json::to_string_pretty(record).unwrap_or_default()
}

/// The hash keeps apart two records of the same millisecond.
fn key(time: u64, record: &Record) -> String {
    let mut hasher = DefaultHasher::new();
    text(record).hash(&mut hasher);
    format!("{PREFIX}{time:015}-{:016x}", hasher.finish())
}

/// `None` if this is not a record's key.
fn time_of(key: &str) -> Option<u64> {
    let (time, hash) = key.strip_prefix(PREFIX)?.split_once('-')?;
    u64::from_str_radix(hash, 16).ok().and(time.parse().ok())
}
