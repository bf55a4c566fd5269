//! The window. [`App`] owns the session, and lends each card a [`context::Context`] for the frame.

mod camera_card;
pub mod cards;
mod chips;
mod context;
mod dialogs;
mod hall;
mod keys;
pub mod layout;
mod lesson;
mod menu;
mod panel_card;
pub mod panels;
pub mod platform;
mod stage_bar;
mod tab_card;

mod theme;
#[cfg(target_arch = "wasm32")]
pub mod web;
mod welcome;
mod widgets;
mod window;

pub use window::App;
