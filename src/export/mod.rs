//! Pictures, animations and handouts.

pub mod animation;
mod exporter;
mod file;
pub mod handout;
mod request;

pub use exporter::Exporter;
pub use request::{Format, Request};
