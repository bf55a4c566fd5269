//! The parts of a scene that say how it is drawn, studied and looked at.

mod display;
mod lab;
mod overlays;
mod show;

pub use display::{Cue, Display, Method, Shading, Style, direction, spherical_angles};
pub use lab::{ALL_STEPS, Axis, Lab, Unit};
pub use overlays::Overlays;
pub use show::{Equation, Notation, Observer, Show, Tab, View};
