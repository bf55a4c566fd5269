//! What a session needs of the desktop or the browser around it.

use super::opening::Opened;
use super::saved::{Snapshot, Store};
use crate::format::link::StepName;
use crate::lesson::draft::Draft;
use crate::scene::Scene;
use crate::text::{Files, Problem};

/// The outside world. No call waits: slow work ends in an [`Event`].
pub trait Platform {
    /// Whether a path will name the same file in a later run.
    fn has_disk(&self) -> bool;
    /// The address that the program is served from.
    fn site(&self) -> Option<String>;
    /// Whether this page is part of another.
    fn is_in_frame(&self) -> bool;
    fn files(&self) -> Box<dyn Files>;
    /// Where the user's saved data is kept.
    fn store(&self) -> Box<dyn Store>;
    fn exists(&self, path: &str) -> bool;
    fn write(&self, path: &str, bytes: &[u8]) -> Result<(), String>;
    /// Asks the user for a file.
    fn ask(&self, purpose: Purpose);
    /// Takes a path that was typed into the window's own dialog.
    fn choose(&self, purpose: Purpose, path: &str);
    fn load(&mut self, wanted: Wanted, arrival: Arrival);
    /// What is being loaded, and how much of it.
    fn loading(&self) -> Option<(&str, f32)>;
    fn cancel(&mut self);
    /// Reports whenever this file is saved, and no longer the one before.
    fn watch(&mut self, path: Option<&str>);
    /// What has happened since the last call, which is made once a frame.
    fn events(&mut self) -> Vec<Event>;
    fn copy(&self, text: String);
    fn set_full_screen(&self, on: bool);
}

/// Why a file is being chosen. Several dialogs may be open at once, so each carries all that its answer needs.
#[derive(Clone)]
pub enum Purpose {
    Open(Arrival),
    /// With the name to suggest.
    Save(String, Saving),
}

/// What is waiting for the user to say where it goes.
#[derive(Clone)]
pub enum Saving {
    /// The scene as it was when saving was asked for, and the generation of its origin then.
    Scene {
        scene: Box<Scene>,
        generation: u64,
    },
    Lesson(Draft),
    Bytes(Vec<u8>),
}

/// What to do with a file once it is loaded.
#[derive(Clone, Default)]
pub struct Arrival {
    /// The step at which a lesson starts, and a scene to put in place of that step's.
    pub step: Option<StepName>,
    pub scene: Option<Box<Scene>>,
    /// A model joins the scene, and does not replace its objects.
    pub adds_model: bool,
    /// A class's progress files are wanted: a folder, or in a browser the files themselves.
    pub is_class: bool,
    /// The file is to be edited as a lesson, whatever is wrong with it.
    pub is_for_editor: bool,
}

/// Something to load.
pub enum Wanted {
    Path(String),
    /// A folder of progress files.
    Class(String),
    Snapshot(Box<Snapshot>),
    /// A lesson beside the site.
    Hosted(String),
}

/// The end of some slow work.
pub enum Event {
    Chosen(Purpose, String),
    /// The system has no file dialog, so the window must ask.
    NoDialog(Purpose),
    Loaded(String, Result<Opened, Problem>, Arrival),
    /// The watched file was saved.
    Changed(String),
    /// The page's address changed.
    Link(String),
    /// The browser has ended the full screen.
    LeftFullScreen,
}
