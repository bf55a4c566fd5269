//! `memory.json`: all saved data in one text, as viewlab 0.1 wrote it. It is read once and turned into records.

use super::record::{Preferences, Record, Snapshot};
use crate::lesson::draft::Draft;
use crate::lesson::progress::{Owner, Tick};
use serde::Deserialize;
use std::collections::BTreeMap;

pub const KEY: &str = "memory";

#[derive(Default, Deserialize)]
#[serde(default)]
struct MemoryFile {
    format: u32,
    /// For each lesson's id, the solved steps.
    progress: BTreeMap<String, Vec<usize>>,
    #[serde(flatten)]
    preferences: Preferences,
    /// Newest first, as is `shelf`.
    recent: Vec<String>,
    shelf: Vec<Snapshot>,
    last: Option<Snapshot>,
    draft: Draft,
}

/// Its records, oldest first; or why it cannot be read.
pub fn records(bytes: &[u8]) -> Result<Vec<Record>, String> {
    let file: MemoryFile = serde_json::from_slice(bytes).map_err(|error| format!("it is damaged ({error})"))?;
    if file.format > 1 {
        return Err(format!("it has format {}, from a newer viewlab", file.format));
    }
    let mut records = file.preferences.changes_from(&Preferences::default());
    for (lesson, steps) in file.progress {
        for step in steps {
            records.push(Record::Solved(Tick { lesson: lesson.clone(), step, step_id: None, owner: Owner::Unknown }));
        }
    }
    records.extend(file.recent.into_iter().rev().map(Record::Recent));
    records.extend(file.shelf.into_iter().rev().map(Record::Unsaved));
    records.extend(file.last.map(Record::OnShow));
    if file.draft != Draft::default() {
        records.push(Record::Draft(file.draft));
    }
    Ok(records)
}
