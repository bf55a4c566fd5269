//! viewlab teaches 3D viewing. Its mathematics, [`viewing`], is a library that you can use on its own.
//!
//! The other modules are the program. They are public only so that the binary, the tests and the benchmarks can
//! reach them, and they may change in any release.

#![warn(missing_docs)]
#![deny(unsafe_code)]

// So that test helpers can be shared with the integration tests.
#[cfg(test)]
extern crate self as viewlab;

#[cfg(all(test, feature = "program"))]
mod testing;

pub mod viewing;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod text;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod mesh;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod scene;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod format;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod explain;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod lesson;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod figure;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod render;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod export;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod session;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod app;

#[cfg(all(feature = "program", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub mod cli;
