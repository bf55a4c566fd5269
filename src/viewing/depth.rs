//! What a depth buffer stores, and how finely it can tell two distances apart.
//!
//! Perspective stores a function of 1/distance. Equal steps of stored depth are therefore tiny near the
//! eye and huge far from it.

use super::{DepthRange, Volume};

/// The numbers that a depth buffer can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DepthFormat {
    /// 2ᵇ evenly spaced values from 0 to 1.
    Bits(u32),
    /// A 32-bit float, whose values crowd towards 0.
    Float,
}

impl DepthFormat {
    /// The nearest value to a window depth that the buffer can hold.
    pub fn store(self, depth: f64, range: DepthRange) -> f64 {
        let single = |value: f64| f64::from(value as f32);
        match self {
            Self::Bits(bits) => (depth * steps(bits)).round() / steps(bits),
            // OpenGL's normalised z is a float before it is halved, so it has lost its digits near −1 already.
            Self::Float if range == DepthRange::OpenGl => single((single(2.0 * depth - 1.0) + 1.0) / 2.0),
            Self::Float => single(depth),
        }
    }

    /// The gap between neighbouring stored values around a window depth.
    pub fn step(self, depth: f64, range: DepthRange) -> f64 {
        let float_gap = |value: f64| 2.0_f64.powf(value.abs().clamp(1e-38, 0.75).log2().floor() - 23.0);
        match self {
            Self::Bits(bits) => 1.0 / steps(bits),
            Self::Float if range == DepthRange::OpenGl => float_gap(depth).max(float_gap(2.0 * depth - 1.0) / 2.0),
            Self::Float => float_gap(depth),
        }
    }
}

fn steps(bits: u32) -> f64 {
    f64::from(u32::MAX >> (32 - bits.clamp(1, 32)))
}

/// Window depth as a function of distance in front of the eye.
///
/// ```
/// use viewlab::viewing::{DepthRange, depth::DepthCurve};
/// let curve = DepthCurve { near: 1.0, far: 9.0, perspective: true, range: DepthRange::OpenGl };
/// // Half of the range is spent by 2nf/(n + f).
/// assert!((curve.distance(0.5) - 1.8).abs() < 1e-12);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DepthCurve {
    /// The distance of the near plane.
    pub near: f64,
    /// The distance of the far plane. In perspective it may be infinite.
    pub far: f64,
    /// Whether depth is divided by distance.
    pub perspective: bool,
    /// Which end is 0.
    pub range: DepthRange,
}

impl DepthCurve {
    /// The curve of a view volume.
    pub fn of(volume: Volume, range: DepthRange) -> Self {
        let bounds = volume.bounds();
        Self { near: bounds.near, far: bounds.far, perspective: matches!(volume, Volume::Frustum(_)), range }
    }

    /// The window depth at distance `z`: in perspective f(z − n)/(z(f − n)), or 1 minus that if reversed.
    pub fn depth(&self, z: f64) -> f64 {
        let Self { near: n, far: f, .. } = *self;
        // Measured from the far end, so that a reversed depth near 0 keeps its digits.
        let from_far = if self.perspective { (n / z - n / f) / (1.0 - n / f) } else { (f - z) / (f - n) };
        if self.range == DepthRange::Reversed { from_far } else { 1.0 - from_far }
    }

    /// The distance that has a given window depth.
    pub fn distance(&self, depth: f64) -> f64 {
        let Self { near: n, far: f, .. } = *self;
        let from_far = if self.range == DepthRange::Reversed { depth } else { 1.0 - depth };
        if self.perspective { n / (from_far * (1.0 - n / f) + n / f) } else { f - from_far * (f - n) }
    }

    /// How much distance one step of the buffer spans at distance `z`: about z²(f − n)/(n·f·2ᵇ).
    /// Two surfaces closer together than this can get the same depth, and fight.
    pub fn resolution(&self, z: f64, format: DepthFormat) -> f64 {
        let Self { near: n, far: f, .. } = *self;
        let distance_per_depth = if self.perspective { z * z * (1.0 / n - 1.0 / f) } else { (f - n).abs() };
        distance_per_depth * format.step(self.depth(z), self.range)
    }
}
