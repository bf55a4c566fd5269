//! The browser: local storage for saved data, downloads for saving, and the address's fragment for links.

use super::held::Held;
use super::local_storage::LocalStorage;
use super::postbox::Postbox;
use crate::lesson::report::Class;
use crate::session::opening::{self, EXTENSIONS, Opened};
use crate::session::platform::{Arrival, Event, Platform, Purpose, Wanted};
use crate::session::saved::{Store, Transient};
use crate::text::{Files, Problem, paths};
use js_sys::Uint8Array;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::mpsc::Receiver;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

/// The page's own address.
pub fn address() -> Option<String> {
    web_sys::window()?.location().href().ok()
}

/// Takes files in, and has them read without stopping the page.
#[derive(Clone)]
struct Intake {
    postbox: Postbox,
    /// The page's function that reads a model in a worker.
    worker: js_sys::Function,
    /// The name of what is being read.
    awaited: Rc<RefCell<Option<String>>>,
}

impl Intake {
    /// Holds some files, and asks for the main one to be opened.
    async fn receive(self, files: Vec<(String, Uint8Array)>, arrival: Arrival) {
        let names: Vec<String> = files.iter().map(|(name, _)| name.clone()).collect();
        for (name, bytes) in files {
            Held.keep(&name, bytes);
        }
        if arrival.is_class {
            return self.postbox.post(Event::Loaded(
                "The class".into(),
                Ok(Opened::Class(Class::of(&names, &Held))),
                arrival,
            ));
        }
        let rank = |name: &&String| {
            EXTENSIONS.iter().position(|known| *known == paths::extension(name)).unwrap_or(EXTENSIONS.len())
        };
        let Some(main) = names.iter().min_by_key(rank) else { return };
        self.awaited.replace(Some(main.clone()));
        self.postbox.window.request_repaint();
        Held.read_models(&names, &self.worker).await;
        // The user may have cancelled it, or opened something else.
        if self.awaited.borrow_mut().take_if(|awaited| awaited == main).is_some() {
            self.postbox.post(Event::Chosen(Purpose::Open(arrival), main.clone()));
        }
    }
}

/// The [`Platform`] of a browser.
pub struct Browser {
    postbox: Postbox,
    inbox: Receiver<Event>,
    intake: Intake,
    /// The intake's, as of this frame.
    loading: Option<String>,
}

impl Browser {
    pub fn new(ctx: &egui::Context, worker: js_sys::Function) -> Self {
        let (postbox, inbox) = Postbox::new(ctx);
        let listener = postbox.clone();
        let on_change = Closure::<dyn Fn()>::new(move || {
            if let Some(address) = address() {
                listener.post(Event::Link(address));
            }
        });
        if let Some(window) = web_sys::window() {
            window.set_onhashchange(Some(on_change.as_ref().unchecked_ref()));
        }
        on_change.forget();
        // The browser keeps the Esc that ends a full screen to itself.
        let listener = postbox.clone();
        let document = web_sys::window().and_then(|window| window.document());
        let watched = document.clone();
        let on_full_screen = Closure::<dyn Fn()>::new(move || {
            if watched.as_ref().is_some_and(|document| document.fullscreen_element().is_none()) {
                listener.post(Event::LeftFullScreen);
            }
        });
        if let Some(document) = document {
            document.set_onfullscreenchange(Some(on_full_screen.as_ref().unchecked_ref()));
        }
        on_full_screen.forget();
        Self {
            intake: Intake { postbox: postbox.clone(), worker, awaited: Rc::default() },
            postbox,
            inbox,
            loading: None,
        }
    }

    pub fn has_storage() -> bool {
        LocalStorage::open().is_some()
    }

    fn receive_dropped(&mut self) {
        let dropped = self.postbox.window.input(|input| input.raw.dropped_files.clone());
        if dropped.is_empty() {
            return;
        }
        let (intake, postbox) = (self.intake.clone(), self.postbox.clone());
        spawn_local(async move {
            let mut files = Vec::new();
            for file in dropped {
                let name = file.path().to_string_lossy().into_owned();
                match file.bytes_async().await {
                    Ok(bytes) => files.push((name, bytes[..].into())),
                    Err(cause) => {
                        postbox.post(Event::Loaded(name.clone(), Err(Problem::new(&name, cause)), Arrival::default()))
                    }
                }
            }
            intake.receive(files, Arrival::default()).await;
        });
    }
}

impl Platform for Browser {
    fn has_disk(&self) -> bool {
        false
    }

    fn site(&self) -> Option<String> {
        address()
    }

    fn files(&self) -> Box<dyn Files> {
        Box::new(Held)
    }

    fn store(&self) -> Box<dyn Store> {
        match LocalStorage::open() {
            Some(storage) => Box::new(storage),
            None => Box::new(Transient::default()),
        }
    }

    fn is_in_frame(&self) -> bool {
        web_sys::window().is_some_and(|window| window.top().ok().flatten().is_none_or(|top| top != window))
    }

    fn write(&self, name: &str, bytes: &[u8]) -> Result<(), String> {
        let download = || {
            let blob = web_sys::Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&Uint8Array::from(bytes))).ok()?;
            let url = web_sys::Url::create_object_url_with_blob(&blob).ok()?;
            let anchor: web_sys::HtmlAnchorElement =
                web_sys::window()?.document()?.create_element("a").ok()?.dyn_into().ok()?;
            anchor.set_href(&url);
            anchor.set_download(paths::file_name(name));
            anchor.click();
            web_sys::Url::revoke_object_url(&url).ok()
        };
        download().ok_or_else(|| "the browser refused the download".into())
    }

    fn exists(&self, _: &str) -> bool {
        false
    }

    fn choose(&self, purpose: Purpose, name: &str) {
        self.postbox.post(Event::Chosen(purpose, name.into()));
    }

    fn ask(&self, purpose: Purpose) {
        let arrival = match purpose {
            Purpose::Open(arrival) => arrival,
            Purpose::Save(name, saving) => return self.choose(Purpose::Save(name.clone(), saving), &name),
        };
        let intake = self.intake.clone();
        spawn_local(async move {
            if let Some(files) = choose_files().await {
                intake.receive(files, arrival).await;
            }
        });
    }

    fn load(&mut self, wanted: Wanted, arrival: Arrival) {
        let postbox = self.postbox.clone();
        match wanted {
            Wanted::Path(name) | Wanted::Class(name) => {
                postbox.post(Event::Loaded(name.clone(), opening::open(&name, &Held).map(Opened::prepared), arrival))
            }
            Wanted::Snapshot(snapshot) => {
                postbox.post(Event::Loaded(snapshot.name.clone(), opening::open_snapshot(*snapshot, &Held), arrival))
            }
            Wanted::Hosted(path) => spawn_local(async move {
                let bytes = fetch(&path).await;
                if let Some(font) = bytes.as_ref().and_then(|bytes| opening::font_named_in(&path, bytes))
                    && let Some(bytes) = fetch(&font).await
                {
                    Held.keep(&font, bytes[..].into());
                }
                let opened = bytes.ok_or_else(|| Problem::new(&path, "The site has no such file.")).and_then(|bytes| {
                    Held.keep(&path, bytes[..].into());
                    opening::open(&path, &Held)
                });
                postbox.post(Event::Loaded(path, opened, arrival));
            }),
        }
    }

    /// A worker does not say how far it is.
    fn loading(&self) -> Option<(&str, f32)> {
        self.loading.as_deref().map(|name| (name, 0.0))
    }

    fn cancel(&mut self) {
        self.intake.awaited.take();
    }

    fn watch(&mut self, _: Option<&str>) {}

    fn events(&mut self) -> Vec<Event> {
        self.receive_dropped();
        self.loading = self.intake.awaited.borrow().clone();
        self.inbox.try_iter().collect()
    }

    fn copy(&self, text: String) {
        self.postbox.window.copy_text(text);
    }

    fn set_full_screen(&self, on: bool) {
        // eframe ignores its own command for this in a browser. A page that may not fill the screen still presents.
        let Some(document) = web_sys::window().and_then(|window| window.document()) else { return };
        match document.document_element() {
            Some(page) if on => _ = page.request_fullscreen(),
            _ if document.fullscreen_element().is_some() => document.exit_fullscreen(),
            _ => {}
        }
    }
}

/// From this site only, even if the server redirects.
async fn fetch(path: &str) -> Option<Vec<u8>> {
    let options = web_sys::RequestInit::new();
    options.set_mode(web_sys::RequestMode::SameOrigin);
    let response: web_sys::Response =
        JsFuture::from(web_sys::window()?.fetch_with_str_and_init(path, &options)).await.ok()?.dyn_into().ok()?;
    let buffer = JsFuture::from(response.ok().then(|| response.array_buffer())?.ok()?).await.ok()?;
    Some(Uint8Array::new(&buffer).to_vec())
}

/// Opens the browser's file chooser, and returns the names and bytes of what the user picks.
async fn choose_files() -> Option<Vec<(String, Uint8Array)>> {
    let input: web_sys::HtmlInputElement =
        web_sys::window()?.document()?.create_element("input").ok()?.dyn_into().ok()?;
    input.set_type("file");
    input.set_multiple(true);
    let changed = js_sys::Promise::new(&mut |resolve, _| input.set_onchange(Some(&resolve)));
    input.click();
    JsFuture::from(changed).await.ok()?;
    let (list, mut files) = (input.files()?, Vec::new());
    for file in (0..list.length()).filter_map(|index| list.get(index)) {
        let buffer = JsFuture::from(file.array_buffer()).await.ok()?;
        files.push((file.name(), Uint8Array::new(&buffer)));
    }
    Some(files)
}
