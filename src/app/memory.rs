//! What is kept from one run to the next: progress, preferences, the last state and unsaved work.

use super::platform::Platform;
use crate::lesson::draft::Draft;
use crate::lesson::progress::Progress;
use crate::scene::file::FORMAT;
use serde::{Deserialize, Serialize};

const MOST_RECENT: usize = 10;
const MOST_SHELVED: usize = 50;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Theme {
    pub fn preference(self) -> egui::ThemePreference {
        match self {
            Self::System => egui::ThemePreference::System,
            Self::Light => egui::ThemePreference::Light,
            Self::Dark => egui::ThemePreference::Dark,
        }
    }
}

/// A state to come back to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Kept {
    pub name: String,
    /// The text of a scene file.
    pub scene: String,
    pub is_edited: bool,
    pub path: Option<String>,
    /// A built-in lesson's id, or a lesson file's path.
    pub lesson: Option<String>,
    /// From 1.
    pub step: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    pub format: u32,
    pub progress: Progress,
    pub theme: Theme,
    pub zoom: f32,
    pub motion: bool,
    /// The address of the browser version, for links.
    pub site: String,
    pub recent: Vec<String>,
    /// Edited scenes that something else replaced, newest first.
    pub shelf: Vec<Kept>,
    pub last: Option<Kept>,
    pub draft: Draft,
}

impl Default for Memory {
    fn default() -> Self {
        Self {
            format: FORMAT,
            progress: Progress::default(),
            theme: Theme::System,
            zoom: 1.0,
            motion: true,
            site: String::new(),
            recent: Vec::new(),
            shelf: Vec::new(),
            last: None,
            draft: Draft::default(),
        }
    }
}

impl Memory {
    /// What was saved. If that cannot be read it is set aside, and the second value says so.
    pub fn recall(platform: &Platform) -> (Self, Option<String>) {
        let cause = match platform.recall().map(|bytes| serde_json::from_slice::<Self>(&bytes)) {
            None => return (Self::default(), None),
            Some(Ok(memory)) if memory.format <= FORMAT => {
                return (Self { zoom: memory.zoom.clamp(0.5, 3.0), ..memory }, None);
            }
            Some(Ok(memory)) => format!("it has format {}, from a newer viewlab", memory.format),
            Some(Err(error)) => format!("it is damaged ({error})"),
        };
        (Self::default(), Some(format!("Your saved progress cannot be read: {cause}. {}", platform.set_aside())))
    }

    pub fn note_recent(&mut self, path: &str) {
        self.recent.retain(|known| known != path);
        self.recent.insert(0, path.to_owned());
        self.recent.truncate(MOST_RECENT);
    }

    pub fn shelve(&mut self, kept: Kept) {
        self.shelf.retain(|known| known.scene != kept.scene);
        self.shelf.insert(0, kept);
        self.shelf.truncate(MOST_SHELVED);
    }
}
