//! How readers get at the files that a file refers to, so that they never touch a disk themselves.

use std::rc::Rc;

/// Where the files that a scene or a model refers to come from.
pub trait Files {
    /// The contents of a file, or why it cannot be read. One longer than `limit` bytes is refused unread.
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, String>;

    /// Whether the user has chosen this file themselves, so that a scene may name it although it is on a network.
    fn is_chosen(&self, _path: &str) -> bool {
        false
    }

    /// A model that another thread has read already, in the form in which that hands it over.
    fn read_ahead(&self, _path: &str) -> Option<Rc<Vec<u8>>> {
        None
    }

    /// Hears how much of the current file has been read, from 0 to 1. An error cancels the reading.
    fn progress(&self, _fraction: f32) -> Result<(), String> {
        Ok(())
    }
}

/// For built-in scenes and for links, which must stand alone.
pub struct NoFiles;

impl Files for NoFiles {
    fn read(&self, _: &str, _: usize) -> Result<Vec<u8>, String> {
        Err("a link or a built-in scene cannot refer to other files".into())
    }
}

/// For text that this program wrote of a scene that was open. Every model in it has been accepted before.
pub struct OwnText<'a>(pub &'a dyn Files);

impl Files for OwnText<'_> {
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, String> {
        self.0.read(path, limit)
    }

    fn is_chosen(&self, _: &str) -> bool {
        true
    }

    fn read_ahead(&self, path: &str) -> Option<Rc<Vec<u8>>> {
        self.0.read_ahead(path)
    }

    fn progress(&self, fraction: f32) -> Result<(), String> {
        self.0.progress(fraction)
    }
}
