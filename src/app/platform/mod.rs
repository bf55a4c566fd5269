//! The edge of the program: files, dialogs and threads on a desktop; storage, downloads and the address in a browser.
//! Both give the same `Platform`, whose slow work ends in an [`Event`].

#[cfg(not(target_arch = "wasm32"))]
mod desktop;
#[cfg(not(target_arch = "wasm32"))]
pub mod disk;
#[cfg(not(target_arch = "wasm32"))]
mod folder_store;
#[cfg(target_arch = "wasm32")]
mod local_storage;
#[cfg(target_arch = "wasm32")]
pub mod web;

#[cfg(not(target_arch = "wasm32"))]
pub use desktop::Platform;
#[cfg(target_arch = "wasm32")]
pub use web::Platform;

use super::opening::Opened;
use super::saved::Snapshot;
use crate::lesson::Lesson;
use crate::scene::Scene;
use crate::scene::file::Problem;
use std::sync::mpsc::Sender;

pub const EXTENSIONS: [&str; 6] = ["toml", "obj", "stl", "ply", "gltf", "glb"];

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
    Lesson(Box<Lesson>),
    Bytes(Vec<u8>),
}

/// What to do with a file once it is loaded.
#[derive(Clone, Default)]
pub struct Arrival {
    /// The step at which a lesson starts, and a scene to put in place of that step's.
    pub index: usize,
    pub scene: Option<Box<Scene>>,
    /// A model joins the scene, and does not replace its objects.
    pub adds_model: bool,
}

pub enum Wanted {
    Path(String),
    Snapshot(Box<Snapshot>),
    /// A lesson beside the site.
    Hosted(String),
}

pub enum Event {
    Chosen(Purpose, String),
    /// The system has no file dialog, so the window must ask.
    NoDialog(Purpose),
    Loaded(String, Result<Opened, Problem>, Arrival),
    /// The watched file was saved.
    Changed(String),
    /// The page's address changed.
    Link(String),
}

/// Posts an event from anywhere, and wakes the window for it.
#[derive(Clone)]
struct Postbox(Sender<Event>, egui::Context);

impl Postbox {
    fn post(&self, event: Event) {
        // If the window has gone, there is nobody to tell.
        let _ = self.0.send(event);
        self.1.request_repaint();
    }
}
