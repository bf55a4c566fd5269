//! Reading real files.

use super::folder_store::FolderStore;
use super::writing::plainly;
use crate::lesson::report::Class;
use crate::session::opening::{self, Opened};
use crate::session::saved::SavedData;
use crate::text::{Files, Problem, paths};
use std::fs;
use std::path::PathBuf;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};

/// Files on this machine, with the progress of reading them and a way to stop.
pub struct Disk {
    /// Where the user's saved data is.
    data_folder: Option<PathBuf>,
    progress: AtomicU32,
    pub cancelled: AtomicBool,
}

impl Files for Disk {
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, String> {
        let about = fs::metadata(path).map_err(plainly)?;
        // A pipe or a device could go on for ever.
        if !about.is_file() {
            return Err("it is not an ordinary file".into());
        }
        if about.len() > limit as u64 {
            return Err(format!("it is larger than the limit of {} MB", limit >> 20));
        }
        fs::read(path).map_err(plainly)
    }

    fn is_chosen(&self, path: &str) -> bool {
        self.data_folder.clone().is_some_and(|folder| SavedData::open(Box::new(FolderStore(folder))).is_chosen(path))
    }

    fn progress(&self, fraction: f32) -> Result<(), String> {
        self.progress.store(fraction.to_bits(), Relaxed);
        if self.cancelled.load(Relaxed) { Err("Loading was cancelled.".into()) } else { Ok(()) }
    }
}

/// The user's own data folder, or the one that `VIEWLAB_HOME` names.
pub fn data_folder() -> Option<PathBuf> {
    std::env::var_os("VIEWLAB_HOME").map(PathBuf::from).or_else(|| Some(dirs::data_dir()?.join("viewlab")))
}

impl Disk {
    pub fn new(data_folder: Option<PathBuf>) -> Self {
        Self { data_folder, progress: AtomicU32::new(0), cancelled: AtomicBool::new(false) }
    }

    pub fn for_user() -> Self {
        Self::new(data_folder())
    }

    pub fn fraction(&self) -> f32 {
        f32::from_bits(self.progress.load(Relaxed))
    }

    /// A file, or a folder of lessons in the order of their names.
    pub fn open(&self, path: &str) -> Result<Opened, Problem> {
        match files_in(path, "toml") {
            Some(files) => opening::open_course(path, &files, self),
            None => opening::open(path, self),
        }
    }

    /// The table of some progress files, or of those in some folders.
    pub fn class(&self, paths: &[String]) -> Result<Class, Problem> {
        let files: Vec<String> =
            paths.iter().flat_map(|path| files_in(path, "json").unwrap_or(vec![path.clone()])).collect();
        if files.is_empty() {
            return Err(Problem::new(
                &paths.join(", "),
                "The folder holds no progress files. Their names end in .json.",
            ));
        }
        Ok(Class::of(&files, self))
    }
}

pub fn absolute(path: &str) -> String {
    std::path::absolute(path).map_or_else(|_| path.into(), |path| path.to_string_lossy().into_owned())
}

/// In the order of their names. `None` if this is no folder.
fn files_in(folder: &str, extension: &str) -> Option<Vec<String>> {
    let mut files: Vec<String> =
        fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path().to_string_lossy().into_owned()).collect();
    files.retain(|file| paths::extension(file) == extension && !paths::file_name(file).starts_with('.'));
    // Shorter first, so that 2 comes before 10.
    files.sort_by_key(|file| (paths::file_name(file).bytes().take_while(u8::is_ascii_digit).count(), file.clone()));
    Some(files)
}
