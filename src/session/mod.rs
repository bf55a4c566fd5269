//! The state of one window and the commands that change it: undo, files, links, tasks and the user's saved data.
//!
//! Nothing here knows egui. The desktop or the browser is reached through [`platform::Platform`].

mod authoring;
mod clipboard;
mod commands;
mod course;
pub mod dialogs;
mod editor;
mod files;
pub mod find;
mod hall;
mod history;
pub mod links;
pub mod notices;
pub mod opening;
mod origin;
mod paging;
pub mod platform;
mod practice;
mod resuming;
pub mod saved;
mod saving;
mod screen;
pub mod shortcut;
mod state;
mod tasks;
#[cfg(test)]
mod tests;
mod window;

pub use commands::{About, Command};
pub use course::Course;
pub use editor::Editor;
pub use origin::{LessonStep, Origin};
pub use screen::Screen;
pub use state::Session;
