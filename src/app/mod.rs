//! The window. [`App`] owns the session, and lends each card a [`context::Context`] for the frame.

mod camera_card;
pub mod cards;
mod context;
mod dialogs;
mod keys;
pub mod layout;
mod lesson_card;
mod menu;
pub mod panels;
pub mod platform;
mod row_card;
mod stage_bar;
mod tab_card;
mod task_box;
mod theme;
#[cfg(target_arch = "wasm32")]
pub mod web;
mod widgets;
mod window;

pub use window::App;
