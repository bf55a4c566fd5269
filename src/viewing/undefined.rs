//! The error for values that describe no camera.

use std::fmt;

/// Why some values define no matrix.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Undefined {
    /// The parameter to change, by its name in a scene file.
    pub key: &'static str,
    /// What is undefined and why, for a student to read.
    pub reason: String,
}

impl fmt::Display for Undefined {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.reason)
    }
}

impl std::error::Error for Undefined {}

/// Keeps products of a few parameters within the range of a GPU's `f32`.
pub(crate) const LARGEST: f64 = 1e12;

/// Lengths below this count as zero.
pub(super) const TINY: f64 = 1e-12;

/// An angle, a sine or a ratio below this counts as zero: it is what rounding leaves after a few products.
pub(super) const NEGLIGIBLE: f64 = 1e-9;

pub(super) fn require(holds: bool, key: &'static str, reason: &str) -> Result<(), Undefined> {
    if holds { Ok(()) } else { Err(Undefined { key, reason: reason.to_owned() }) }
}

pub(super) fn require_finite(key: &'static str, values: &[f64]) -> Result<(), Undefined> {
    if values.iter().all(|value| value.abs() <= LARGEST) {
        return Ok(());
    }
    Err(Undefined { key, reason: format!("{key} must be a finite number, no larger than {LARGEST:e}.") })
}
