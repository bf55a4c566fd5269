//! Helpers and samples for the tests of the program's layers. The integration tests share this folder.

pub mod models;
pub mod printouts;
pub mod scenes;

use std::collections::HashMap;
use viewlab::format::read_scene;
use viewlab::scene::Scene;
use viewlab::text::{Files, NoFiles};

pub fn scene(text: &str) -> Scene {
    read_scene("test.toml", text.as_bytes(), &NoFiles).unwrap()
}

/// The message with which a scene is refused.
pub fn refusal(text: &str) -> String {
    read_scene("test.toml", text.as_bytes(), &NoFiles).unwrap_err().to_string()
}

/// Files in memory.
#[derive(Default)]
pub struct Folder(pub HashMap<String, Vec<u8>>);

impl Folder {
    pub fn with(mut self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        self.0.insert(name.into(), contents.as_ref().into());
        self
    }
}

impl Files for Folder {
    fn read(&self, path: &str, _: usize) -> Result<Vec<u8>, String> {
        self.0.get(path).cloned().ok_or_else(|| "no such file".into())
    }
}
