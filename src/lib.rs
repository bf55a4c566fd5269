//! viewlab teaches 3D viewing. Its mathematics, [`viewing`], is a library that you can use on its own.
//!
//! The other modules are the program. They are public only so that the binary, the tests and the benchmarks can
//! reach them, and they may change in any release.

#![warn(missing_docs)]
#![deny(unsafe_code)]

pub mod viewing;

#[doc(hidden)]
pub mod scene;

#[doc(hidden)]
pub mod lesson;

#[doc(hidden)]
pub mod figure;

#[doc(hidden)]
pub mod render;

#[doc(hidden)]
pub mod app;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
