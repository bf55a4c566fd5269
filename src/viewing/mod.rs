//! The mathematics of 3D viewing: pure functions on `f64`, written to be read.
//!
//! # Conventions
//!
//! - The world is right-handed. The camera looks down its own −z axis, with y up.
//! - Points are column vectors, so a product applies right to left. Names carry their spaces:
//!   `clip_from_view * view_from_world * point_in_world`.
//! - `near` and `far` are distances in front of the eye. Angles are in degrees.
//! - The canonical volume is the cube [−1, 1]³ with near at z = −1, unless a [`DepthRange`] says otherwise.
//! - The window's origin is at the bottom left, and its depth runs from 0 to 1.
//!
//! # Example
//!
//! ```
//! use viewlab::viewing::{Camera, DepthRange, Pipeline, Projection, Viewport, glam::dvec3};
//!
//! let camera = Camera::LookAt { eye: dvec3(0.0, 0.0, 5.0), at: dvec3(0.0, 0.0, 0.0), up: dvec3(0.0, 1.0, 0.0) };
//! let projection = Projection::Perspective { fovy: 90.0, aspect: 1.0, near: 1.0, far: 9.0 };
//! let pipeline = Pipeline::new(&camera, &projection, DepthRange::OpenGl, Viewport::sized(100.0, 100.0))?;
//!
//! // Five units away, the picture is ten units wide, so x = 2.5 is three quarters of the way across.
//! let trace = pipeline.trace(dvec3(2.5, 0.0, 0.0));
//! assert!((trace.window.unwrap().x - 75.0).abs() < 1e-9);
//! # Ok::<(), viewlab::viewing::Undefined>(())
//! ```

pub mod book;
mod camera;
pub mod classify;
pub mod clipping;
pub mod decode;
pub mod depth;
mod depth_range;
pub mod factors;
mod frame;
pub mod interpolation;
pub mod matrix;
pub mod pinhole;
mod pipeline;
mod projection;
pub mod raster;
pub mod ray;
#[cfg(test)]
pub(crate) mod testing;
pub mod transformation;
mod undefined;
pub mod view_plane;
mod viewport;
pub mod visibility;
mod volume;

pub use camera::Camera;
pub use depth_range::DepthRange;
pub use frame::Frame;
pub use glam;
pub use pipeline::{Pipeline, Trace};
pub use projection::Projection;
#[cfg(feature = "program")]
pub(crate) use undefined::LARGEST;
pub use undefined::Undefined;
pub use viewport::Viewport;
pub use volume::{Bounds, Volume};
