//! From a triangle in clip coordinates to pixels, by OpenGL's rules.
//!
//! A pixel belongs to a triangle if its centre, (x + ½, y + ½), is inside. A centre exactly on an edge
//! belongs to the triangle on one side only, so neighbours neither overlap nor leave a gap. "Exactly"
//! needs exact arithmetic, so corners are snapped to 1/256 pixel and the edges are tested in integers.

mod plane;
mod rasteriser;
mod zbuffer;

pub use plane::{Plane, plane_of};
pub use rasteriser::{Cull, Fragment, Rasteriser};
pub use zbuffer::{Verdict, ZBuffer};
