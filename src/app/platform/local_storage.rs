//! Saved data in a browser: one item of local storage for each key.

use crate::session::saved::Store;

const PREFIX: &str = "viewlab-";

/// Keeps each record under a key of the browser's local storage.
pub struct LocalStorage(web_sys::Storage);

impl LocalStorage {
    /// A frame on another site, or a page that is opened from a file, may have no storage at all.
    pub fn open() -> Option<Self> {
        web_sys::window()?.local_storage().ok()?.map(Self)
    }

    fn text(&self, key: &str) -> Option<String> {
        self.0.get_item(&format!("{PREFIX}{key}")).ok()?
    }
}

impl Store for LocalStorage {
    fn keys(&self) -> Vec<String> {
        let names = (0..self.0.length().unwrap_or(0)).filter_map(|index| self.0.key(index).ok()?);
        names.filter_map(|name| name.strip_prefix(PREFIX).map(String::from)).collect()
    }

    fn read(&self, key: &str) -> Option<Vec<u8>> {
        self.text(key).map(String::into_bytes)
    }

    fn write(&self, key: &str, text: &str) -> Result<(), String> {
        self.0.set_item(&format!("{PREFIX}{key}"), text).map_err(|_| "the browser's storage is full".into())
    }

    fn remove(&self, key: &str) {
        let _ = self.0.remove_item(&format!("{PREFIX}{key}"));
    }

    fn set_aside(&self, key: &str) -> String {
        let aside = format!("{key}-set-aside-{}", self.now());
        if self.text(key).is_none_or(|text| self.write(&aside, &text).is_err()) {
            return "It cannot be moved either.".into();
        }
        self.remove(key);
        format!("It is kept in the browser's storage as {PREFIX}{aside}.")
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}
