//! Pictures, animations, handouts and exam papers.

pub mod animation;
mod exporter;
mod file;
pub mod handout;
mod html;
pub mod papers;
mod request;

pub use exporter::Exporter;
pub use request::{Format, Request};
