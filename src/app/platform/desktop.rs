//! The desktop: loading on a thread, the system's dialogs, and a folder for saved data.

use super::disk::{self, Disk};
use super::folder_store::FolderStore;
use super::postbox::Postbox;
use super::writing;
use crate::session::opening::{EXTENSIONS, Opened, open_snapshot};
use crate::session::platform::{Arrival, Event, Platform, Purpose, Wanted};
use crate::session::saved::{Store, Transient};
use crate::text::{Files, Problem, paths};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};
use std::{fs, thread};

/// The [`Platform`] of a desktop.
pub struct Desktop {
    /// `None` remembers nothing.
    folder: Option<PathBuf>,
    pub uses_system_dialogs: bool,
    postbox: Postbox,
    inbox: Receiver<Event>,
    loading: Option<(String, Arc<Disk>)>,
    /// The watching thread stops when this is dropped.
    watched: Option<Arc<String>>,
}

impl Desktop {
    pub fn new(ctx: &egui::Context, folder: Option<PathBuf>) -> Self {
        let (postbox, inbox) = Postbox::new(ctx);
        Self { folder, uses_system_dialogs: false, postbox, inbox, loading: None, watched: None }
    }

    pub fn for_user(ctx: &egui::Context) -> Self {
        Self { uses_system_dialogs: true, ..Self::new(ctx, disk::data_folder()) }
    }

    /// Opens a file that was dropped on the window.
    fn receive_dropped(&mut self) {
        let paths: Vec<String> = self.postbox.window.input(|input| {
            input.raw.dropped_files.iter().map(|file| file.path().to_string_lossy().into_owned()).collect()
        });
        let known = paths.iter().find(|path| EXTENSIONS.contains(&paths::extension(path).as_str()));
        if let Some(path) = known.or(paths.first()) {
            self.load(Wanted::Path(path.clone()), Arrival::default());
        }
    }
}

impl Platform for Desktop {
    fn has_disk(&self) -> bool {
        true
    }

    fn site(&self) -> Option<String> {
        None
    }

    fn files(&self) -> Box<dyn Files> {
        Box::new(Disk::new(self.folder.clone()))
    }

    fn store(&self) -> Box<dyn Store> {
        match &self.folder {
            Some(folder) => Box::new(FolderStore(folder.clone())),
            None => Box::new(Transient::default()),
        }
    }

    fn is_in_frame(&self) -> bool {
        false
    }

    fn write(&self, path: &str, bytes: &[u8]) -> Result<(), String> {
        writing::write(Path::new(path), bytes)
    }

    fn exists(&self, path: &str) -> bool {
        Path::new(path).exists()
    }

    fn choose(&self, purpose: Purpose, path: &str) {
        self.postbox.post(Event::Chosen(purpose, disk::absolute(path)));
    }

    fn ask(&self, purpose: Purpose) {
        let postbox = self.postbox.clone();
        if !self.uses_system_dialogs {
            return postbox.post(Event::NoDialog(purpose));
        }
        thread::spawn(move || {
            let (dialog, start) = (rfd::FileDialog::new(), Instant::now());
            let path = match &purpose {
                Purpose::Open(arrival) if arrival.is_class => dialog.pick_folder(),
                Purpose::Open(_) => dialog.add_filter("Scenes, lessons, models and progress", &EXTENSIONS).pick_file(),
                Purpose::Save(name, _) => dialog.set_file_name(name).save_file(),
            };
            match path {
                Some(path) => postbox.post(Event::Chosen(purpose, path.to_string_lossy().into_owned())),
                // A missing dialog looks like a cancelled one, except that nobody cancels this fast.
                None if start.elapsed() < Duration::from_millis(400) => postbox.post(Event::NoDialog(purpose)),
                None => {}
            }
        });
    }

    fn load(&mut self, wanted: Wanted, arrival: Arrival) {
        self.cancel();
        let name = match &wanted {
            Wanted::Path(path) | Wanted::Class(path) => disk::absolute(path),
            Wanted::Snapshot(snapshot) => snapshot.name.clone(),
            Wanted::Hosted(path) => path.clone(),
        };
        let (disk, postbox) = (Arc::new(Disk::new(self.folder.clone())), self.postbox.clone());
        self.loading = Some((name.clone(), disk.clone()));
        thread::spawn(move || {
            let opened = match wanted {
                Wanted::Path(_) => disk.open(&name),
                Wanted::Class(_) => disk.class(std::slice::from_ref(&name)).map(Opened::Class),
                Wanted::Snapshot(snapshot) => open_snapshot(*snapshot, &*disk),
                Wanted::Hosted(_) => Err(Problem::new(
                    &name,
                    "This lesson lies on a web site, and the desktop program does not use the network. Open the link in a browser.",
                )),
            };
            let opened = opened.map(Opened::prepared);
            if !disk.cancelled.load(Relaxed) {
                postbox.post(Event::Loaded(name, opened, arrival));
            }
        });
    }

    fn loading(&self) -> Option<(&str, f32)> {
        self.loading.as_ref().map(|(name, disk)| (paths::file_name(name), disk.fraction()))
    }

    fn cancel(&mut self) {
        if let Some((_, disk)) = self.loading.take() {
            disk.cancelled.store(true, Relaxed);
        }
    }

    /// A thread looks, so that the window can sleep.
    fn watch(&mut self, path: Option<&str>) {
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

    fn events(&mut self) -> Vec<Event> {
        self.receive_dropped();
        let mut events: Vec<Event> = self.inbox.try_iter().collect();
        events.retain(|event| match event {
            Event::Loaded(name, ..) => self.loading.take_if(|(wanted, _)| wanted == name).is_some(),
            _ => true,
        });
        events
    }

    fn copy(&self, text: String) {
        self.postbox.window.copy_text(text);
    }

    fn set_full_screen(&self, on: bool) {
        self.postbox.window.send_viewport_cmd(egui::ViewportCommand::Fullscreen(on));
    }
}
