//! The things that are saved from one run to the next.

use crate::lesson::attempt::Attempt;
use crate::lesson::draft::Draft;
use crate::lesson::progress::{Practised, Tick};
use crate::scene::conventions::Conventions;
use crate::scene::symbols::Symbols;
use crate::text::named::Named;
use crate::viewing::book::Book;
use serde::{Deserialize, Serialize};

/// One fact. It is written once, under a key of its own, and never changed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Record {
    Solved(Tick),
    /// Whether a task is one to revisit: its last try took a wrong answer, or ended in its being shown.
    Revisit(Tick, bool),
    Practised(Practised),
    /// What the student puts into a progress file.
    Name(String),
    /// Undoes every tick that is older.
    ProgressReset,
    Theme(Theme),
    Zoom(f32),
    Motion(bool),
    Site(String),
    Welcome(bool),
    /// A book's id, or nothing.
    Book(String),
    /// As a link has them.
    Symbols(String),
    /// The path of a file that was opened or saved.
    Recent(String),
    /// The path of a model on a network share, in a scene that the user saved.
    Chosen(String),
    /// An edited scene that something else replaced.
    Unsaved(Snapshot),
    /// What one window shows, or showed when it closed.
    OnShow(Snapshot),
    Draft(Draft),
}

/// Light, dark, or whichever the system has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

/// A state to come back to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Snapshot {
    pub name: String,
    /// The text of a scene file.
    pub scene: String,
    pub is_edited: bool,
    /// The scene's file.
    pub path: Option<String>,
    /// A built-in lesson's id, or a lesson file's path.
    pub lesson: Option<String>,
    /// The text of a lesson that could not be read again from anywhere.
    pub lesson_text: Option<String>,
    /// From 1. It is used if there is no id, or the lesson no longer has that one.
    pub step: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step_id: Option<String>,
    pub attempt: Option<Attempt>,
}

/// How the user likes the window.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub theme: Theme,
    pub zoom: f32,
    pub motion: bool,
    /// The address of the browser version, for links.
    pub site: String,
    /// The workbench shows its welcome.
    pub welcome: bool,
    /// The student's, for a progress file.
    pub name: String,
    #[serde(skip)]
    pub conventions: Conventions,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            theme: Theme::System,
            zoom: 1.0,
            motion: true,
            site: String::new(),
            welcome: true,
            name: String::new(),
            conventions: Conventions::default(),
        }
    }
}

impl Preferences {
    pub const ZOOMS: [f32; 2] = [0.5, 3.0];

    /// A record for each that is not as in `old`. So two windows that change different ones undo nothing.
    pub fn changes_from(&self, old: &Self) -> Vec<Record> {
        let records = |all: &Self| {
            [
                Record::Theme(all.theme),
                Record::Zoom(all.zoom),
                Record::Motion(all.motion),
                Record::Site(all.site.clone()),
                Record::Welcome(all.welcome),
                Record::Name(all.name.clone()),
                Record::Book(all.conventions.book.map_or("", Book::id).into()),
                Record::Symbols(all.conventions.symbols.to_text()),
            ]
        };
        records(self).into_iter().filter(|record| !records(old).contains(record)).collect()
    }

    pub fn apply(&mut self, record: &Record) {
        match record {
            Record::Theme(theme) => self.theme = *theme,
            Record::Zoom(zoom) => self.zoom = zoom.clamp(Self::ZOOMS[0], Self::ZOOMS[1]),
            Record::Welcome(welcome) => self.welcome = *welcome,
            Record::Name(name) => self.name = name.clone(),
            Record::Motion(motion) => self.motion = *motion,
            Record::Site(site) => self.site = site.clone(),
            Record::Book(id) => self.conventions.book = Book::members().find(|book| book.id() == id),
            Record::Symbols(text) => self.conventions.symbols = Symbols::parse(text).unwrap_or_default(),
            _ => {}
        }
    }
}
