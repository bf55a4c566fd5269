//! The edge of the program: files, dialogs and threads on a desktop; storage, downloads and the address in a browser.

#[cfg(target_arch = "wasm32")]
pub mod browser;
#[cfg(not(target_arch = "wasm32"))]
pub mod desktop;
#[cfg(not(target_arch = "wasm32"))]
pub mod disk;
#[cfg(not(target_arch = "wasm32"))]
mod folder_store;
#[cfg(target_arch = "wasm32")]
mod held;
#[cfg(target_arch = "wasm32")]
mod local_storage;
mod postbox;
#[cfg(not(target_arch = "wasm32"))]
pub mod writing;
