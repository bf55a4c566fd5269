//! The `.x` at the end of a name.

use glam::{DVec3, DVec4};

/// The value of a known name that stands for nothing just now, such as the pixel of a point with w = 0.
pub const ABSENT: f64 = f64::NAN;

pub fn part(vector: Option<DVec4>, name: &str) -> Option<f64> {
    ["x", "y", "z", "w"]
        .iter()
        .position(|axis| *axis == name)
        .map(|index| vector.map_or(ABSENT, |vector| vector[index]))
}

pub fn point_part(point: Option<DVec3>, name: &str) -> Option<f64> {
    part(point.map(|point| point.extend(1.0)), name)
}
