//! The files that the user has handed to a page. A page has no paths, so they are held by name, and a model finds its
//! materials if they were chosen or dropped with it.

use crate::mesh::import::{self, handover};
use crate::text::{Files, paths};
use js_sys::{Array, Function, Promise, Uint8Array};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

/// In bytes. With less than this, reading is over before a worker would have started.
const LEAST_FOR_WORKER: usize = 500_000;

/// A file's bytes. They stay with JavaScript until they are read, since a worker may be the one to read them.
struct File {
    bytes: Uint8Array,
    read_ahead: Option<Rc<Vec<u8>>>,
}

thread_local!(static FILES: RefCell<HashMap<String, File>> = RefCell::default());

/// All the files of this thread.
#[derive(Clone, Copy)]
pub struct Held;

impl Files for Held {
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, String> {
        FILES.with_borrow(|files| match files.get(paths::file_name(path)) {
            Some(file) if file.bytes.length() as usize > limit => {
                Err(format!("it is larger than the limit of {} MB", limit >> 20))
            }
            Some(file) => Ok(file.bytes.to_vec()),
            None => {
                Err("the browser has not been given it; choose or drop it together with the file that uses it".into())
            }
        })
    }

    fn read_ahead(&self, path: &str) -> Option<Rc<Vec<u8>>> {
        FILES.with_borrow(|files| files.get(paths::file_name(path))?.read_ahead.clone())
    }
}

impl Held {
    pub fn keep(self, path: &str, bytes: Uint8Array) {
        FILES.with_borrow_mut(|files| files.insert(paths::file_name(path).into(), File { bytes, read_ahead: None }));
    }

    /// Has `worker` read those of some files that are models, if they are large. One that fails leaves them to this thread.
    pub async fn read_models(self, names: &[String], worker: &Function) {
        let (all, mut size) = (Array::new(), 0);
        FILES.with_borrow(|files| {
            for (name, file) in files {
                all.push(&Array::of2(&name.into(), &file.bytes));
                size += if names.contains(name) { file.bytes.length() as usize } else { 0 };
            }
        });
        for name in names.iter().filter(|name| size >= LEAST_FOR_WORKER && import::is_model(name)) {
            let Ok(promise) = worker.call2(&JsValue::NULL, &name.into(), &all) else { continue };
            let Ok(packed) = JsFuture::from(Promise::from(promise)).await else { continue };
            FILES.with_borrow_mut(|files| {
                if let Some(file) = files.get_mut(name) {
                    file.read_ahead = Some(Uint8Array::from(packed).to_vec().into());
                }
            });
        }
    }
}

/// What a worker runs. `files` are pairs of a name and its bytes.
#[wasm_bindgen]
pub fn read_model(name: &str, files: Array) -> Vec<u8> {
    for pair in files.iter().map(JsCast::unchecked_into::<Array>) {
        Held.keep(&pair.get(0).as_string().unwrap_or_default(), pair.get(1).into());
    }
    handover::pack(&import::load(name, &Held))
}
