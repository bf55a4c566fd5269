//! Saved data on a desktop: one JSON file for each key.

use super::writing;
use crate::session::saved::Store;
use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;
use std::time::SystemTime;

/// Keeps each record as a file in this folder.
pub struct FolderStore(pub PathBuf);

impl FolderStore {
    fn file(&self, key: &str) -> PathBuf {
        self.0.join(format!("{key}.json"))
    }
}

impl Store for FolderStore {
    fn keys(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).into_iter().flatten().flatten();
        entries.filter_map(|entry| Some(entry.file_name().to_str()?.strip_suffix(".json")?.to_owned())).collect()
    }

    /// A file that is there but cannot be read counts as empty, and so as damaged.
    fn read(&self, key: &str) -> Option<Vec<u8>> {
        match fs::read(self.file(key)) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            read => Some(read.unwrap_or_default()),
        }
    }

    fn write(&self, key: &str, text: &str) -> Result<(), String> {
        fs::create_dir_all(&self.0).map_err(writing::plainly)?;
        writing::write(&self.file(key), text.as_bytes())
    }

    fn remove(&self, key: &str) {
        // Another instance may have been first.
        let _ = fs::remove_file(self.file(key));
    }

    fn set_aside(&self, key: &str) -> String {
        let mut places = (1..).map(|number| self.file(&format!("{key}-set-aside-{number}")));
        let aside = places.find(|path| !path.exists()).unwrap_or_default();
        match fs::rename(self.file(key), &aside) {
            Ok(()) => format!("It is kept as {}.", aside.display()),
            Err(error) => format!("It cannot be moved either: {}.", writing::plainly(error)),
        }
    }

    fn now(&self) -> u64 {
        SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as u64)
    }
}
