//! The edge of the program: files, dialogs and threads on a desktop; storage, downloads and the address in a browser.
//! Both give the same `Platform`, whose slow work ends in an [`Event`].

#[cfg(not(target_arch = "wasm32"))]
mod desktop;
#[cfg(not(target_arch = "wasm32"))]
pub mod disk;
#[cfg(target_arch = "wasm32")]
pub mod web;

#[cfg(not(target_arch = "wasm32"))]
pub use desktop::Platform;
#[cfg(target_arch = "wasm32")]
pub use web::Platform;

use super::memory::Kept;
use super::opening::Opened;
use crate::scene::file::Problem;
use std::sync::mpsc::Sender;

pub const EXTENSIONS: [&str; 6] = ["toml", "obj", "stl", "ply", "gltf", "glb"];

#[derive(Clone, Debug, PartialEq)]
pub enum Purpose {
    Open,
    /// With the name to suggest.
    Save(String),
}

pub enum Wanted {
    Path(String),
    Kept(Kept),
    /// A lesson beside the site.
    Hosted(String),
}

pub enum Event {
    Chosen(Purpose, String),
    /// The system has no file dialog, so the window must ask.
    NoDialog(Purpose),
    Loaded(String, Result<Opened, Problem>),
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
