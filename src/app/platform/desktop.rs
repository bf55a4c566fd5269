//! The desktop: loading on a thread, the system's dialogs, and a folder for the memory.

use super::disk::{self, Disk};
use super::{EXTENSIONS, Event, Postbox, Purpose, Wanted};
use crate::app::opening::{Opened, open_kept};
use crate::scene::file::{Files, Problem, paths};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};
use std::{fs, thread};

const MEMORY: &str = "memory.json";

pub struct Platform {
    /// `None` remembers nothing.
    folder: Option<PathBuf>,
    pub uses_system_dialogs: bool,
    postbox: Postbox,
    inbox: Receiver<Event>,
    loading: Option<(String, Arc<Disk>)>,
    /// The watching thread stops when this is dropped.
    watched: Option<Arc<String>>,
}

impl Platform {
    pub fn new(ctx: &egui::Context, folder: Option<PathBuf>) -> Self {
        let (sender, inbox) = channel();
        Self {
            folder,
            uses_system_dialogs: false,
            postbox: Postbox(sender, ctx.clone()),
            inbox,
            loading: None,
            watched: None,
        }
    }

    /// With the user's own data folder, or the one that `VIEWLAB_HOME` names.
    pub fn for_user(ctx: &egui::Context) -> Self {
        let folder =
            std::env::var_os("VIEWLAB_HOME").map(PathBuf::from).or_else(|| Some(dirs::data_dir()?.join("viewlab")));
        Self { uses_system_dialogs: true, ..Self::new(ctx, folder) }
    }

    pub fn has_disk(&self) -> bool {
        true
    }

    pub fn site(&self) -> Option<String> {
        None
    }

    pub fn files(&self) -> impl Files {
        Disk::default()
    }

    pub fn recall(&self) -> Option<Vec<u8>> {
        match fs::read(self.folder.as_ref()?.join(MEMORY)) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => None,
            read => Some(read.unwrap_or_default()),
        }
    }

    pub fn remember(&self, text: &str) -> Result<(), String> {
        let Some(folder) = &self.folder else { return Ok(()) };
        fs::create_dir_all(folder).map_err(disk::plainly)?;
        disk::write(&folder.join(MEMORY), text.as_bytes())
    }

    /// Renames the memory, and says where it is now.
    pub fn set_aside(&self) -> String {
        let folder = self.folder.clone().unwrap_or_default();
        let aside = (1..)
            .map(|number| folder.join(format!("memory-set-aside-{number}.json")))
            .find(|path| !path.exists())
            .unwrap_or_default();
        match fs::rename(folder.join(MEMORY), &aside) {
            Ok(()) => format!("It is kept as {}.", aside.display()),
            Err(error) => format!("It cannot be moved either: {}.", disk::plainly(error)),
        }
    }

    pub fn write(&self, path: &str, bytes: &[u8]) -> Result<(), String> {
        disk::write(Path::new(path), bytes)
    }

    pub fn exists(&self, path: &str) -> bool {
        Path::new(path).exists()
    }

    /// Takes a path that was typed into the window's own dialog.
    pub fn choose(&self, purpose: Purpose, path: &str) {
        self.postbox.post(Event::Chosen(purpose, disk::absolute(path)));
    }

    pub fn ask(&self, purpose: Purpose) {
        let postbox = self.postbox.clone();
        if !self.uses_system_dialogs {
            return postbox.post(Event::NoDialog(purpose));
        }
        thread::spawn(move || {
            let (dialog, start) = (rfd::FileDialog::new(), Instant::now());
            let path = match &purpose {
                Purpose::Open => dialog.add_filter("Scenes, lessons and models", &EXTENSIONS).pick_file(),
                Purpose::Save(name) => dialog.set_file_name(name).save_file(),
            };
            match path {
                Some(path) => postbox.post(Event::Chosen(purpose, path.to_string_lossy().into_owned())),
                // A missing dialog looks like a cancelled one, except that nobody cancels this fast.
                None if start.elapsed() < Duration::from_millis(400) => postbox.post(Event::NoDialog(purpose)),
                None => {}
            }
        });
    }

    /// Whether a file was dropped. It is opened.
    pub fn receive_dropped(&mut self, ctx: &egui::Context) -> bool {
        let paths: Vec<String> = ctx.input(|input| {
            input.raw.dropped_files.iter().map(|file| file.path().to_string_lossy().into_owned()).collect()
        });
        let known = paths.iter().find(|path| EXTENSIONS.contains(&paths::extension(path).as_str()));
        known.or(paths.first()).map(|path| self.load(Wanted::Path(path.clone()))).is_some()
    }

    pub fn load(&mut self, wanted: Wanted) {
        self.cancel();
        let name = match &wanted {
            Wanted::Path(path) => disk::absolute(path),
            Wanted::Kept(kept) => kept.name.clone(),
            Wanted::Hosted(path) => path.clone(),
        };
        let (disk, postbox) = (Arc::new(Disk::default()), self.postbox.clone());
        self.loading = Some((name.clone(), disk.clone()));
        thread::spawn(move || {
            let opened = match wanted {
                Wanted::Path(_) => disk.open(&name),
                Wanted::Kept(kept) => open_kept(kept, &*disk),
                Wanted::Hosted(_) => Err(Problem::new(
                    &name,
                    "This lesson lies on a web site, and the desktop program does not use the network. Open the link in a browser.",
                )),
            };
            let opened = opened.map(Opened::prepared);
            if !disk.cancelled.load(Relaxed) {
                postbox.post(Event::Loaded(name, opened));
            }
        });
    }

    /// What is being loaded, and how much of it.
    pub fn loading(&self) -> Option<(&str, f32)> {
        self.loading.as_ref().map(|(name, disk)| (paths::file_name(name), disk.fraction()))
    }

    pub fn cancel(&mut self) {
        if let Some((_, disk)) = self.loading.take() {
            disk.cancelled.store(true, Relaxed);
        }
    }

    /// Reports when a file is saved. A thread looks, so that the window can sleep.
    pub fn watch(&mut self, path: Option<&str>) {
        if self.watched.as_ref().map(|watched| watched.as_str()) == path {
            return;
        }
        self.watched = path.map(|path| Arc::new(path.to_owned()));
        let Some(watched) = &self.watched else { return };
        let stamp = |path: &str| fs::metadata(path).ok().map(|about| (about.modified().ok(), about.len()));
        let mut last = stamp(watched);
        let watched = Arc::downgrade(watched);
        let postbox = self.postbox.clone();
        thread::spawn(move || {
            while let Some(path) = watched.upgrade().map(|path| path.to_string()) {
                // An editor may remove the file for a moment while it saves.
                if let Some(now) = stamp(&path).filter(|now| Some(*now) != last) {
                    last = Some(now);
                    postbox.post(Event::Changed(path));
                }
                thread::sleep(Duration::from_millis(300));
            }
        });
    }

    pub fn events(&mut self) -> Vec<Event> {
        let mut events: Vec<Event> = self.inbox.try_iter().collect();
        events.retain(|event| match event {
            Event::Loaded(name, _) => self.loading.take_if(|(wanted, _)| wanted == name).is_some(),
            _ => true,
        });
        events
    }
}
