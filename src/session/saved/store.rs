//! Where saved data lies: a folder on a desktop, local storage in a browser.

use std::cell::RefCell;
use std::collections::BTreeMap;

/// Texts by key, shared with any number of other instances. Each call happens whole or not at all.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    /// `None` if there is no such key.
    fn read(&self, key: &str) -> Option<Vec<u8>>;
    fn write(&self, key: &str, text: &str) -> Result<(), String>;
    fn remove(&self, key: &str);
    /// Moves a text to where it is not read again, and says where that is.
    fn set_aside(&self, key: &str) -> String;
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
}

/// A store that lasts as long as this run, for where there is no other.
#[derive(Default)]
pub struct Transient(RefCell<BTreeMap<String, String>>);

impl Store for Transient {
    fn keys(&self) -> Vec<String> {
        self.0.borrow().keys().cloned().collect()
    }

    fn read(&self, key: &str) -> Option<Vec<u8>> {
        self.0.borrow().get(key).map(|text| text.clone().into_bytes())
    }

    fn write(&self, key: &str, text: &str) -> Result<(), String> {
        self.0.borrow_mut().insert(key.into(), text.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.0.borrow_mut().remove(key);
    }

    fn set_aside(&self, key: &str) -> String {
        self.remove(key);
        String::new()
    }

    fn now(&self) -> u64 {
        0
    }
}
