//! viewlab shows how a 3D scene becomes a picture.
#![warn(missing_docs)]
pub mod viewing;
