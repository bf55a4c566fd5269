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
        match self {
            Self::Bits(bits) => 1.0 / steps(bits),
            Self::Float if range == DepthRange::OpenGl => float_gap(depth).max(float_gap(2.0 * depth - 1.0) / 2.0),
            Self::Float => float_gap(depth),
        }
    }
}

/// A float has 23 bits after its leading one, so the gaps double at every power of two. At 1 the gap below counts.
fn float_gap(value: f64) -> f64 {
    let exponent = value.abs().max(f32::MIN_POSITIVE.into()).log2().floor().min(-1.0);
    2.0_f64.powf(exponent - 23.0)
}

/// 2ᵇ − 1.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use crate::viewing::{Bounds, Viewport};
    use glam::{DMat4, DVec3};
    use proptest::prelude::any;

    #[test]
    fn the_curve_is_what_the_matrix_and_the_viewport_give() {
        check(
            100,
            (bounds(), any::<bool>(), depth_range(), 0.0..1.0),
            |(bounds, is_frustum, range, part): (Bounds, _, _, f64)| {
                let volume =
                    if is_frustum { Volume::Frustum(bounds) } else { Volume::Box { bounds, shear: DMat4::IDENTITY } };
                let (curve, z) = (DepthCurve::of(volume, range), bounds.near + part * (bounds.far - bounds.near));
                let matrix =
                    Viewport::sized(1.0, 1.0).window_from_ndc(range) * range.from_opengl() * volume.clip_from_view();
                let depth = matrix.project_point3(DVec3::NEG_Z * z).z;
                assert_close(curve.depth(z), depth, 1e-12);
                assert_close(curve.distance(depth), z, 1e-9);
                let one_step = (curve.distance(depth + 1.0 / 16_777_215.0) - z).abs();
                assert_close(curve.resolution(z, DepthFormat::Bits(24)) / one_step, 1.0, 1e-4);
            },
        );
    }

    #[test]
    fn a_24_bit_buffer_resolves_2400_units_at_the_radius_of_the_earth() {
        let curve = DepthCurve { near: 0.001, far: 1e6, perspective: true, range: DepthRange::OpenGl };
        assert_close(curve.resolution(6371.0, DepthFormat::Bits(24)), 2400.0, 25.0);
        assert_close(curve.distance(0.5), 2.0 * 0.001 * 1e6 / (0.001 + 1e6), 1e-12);
        let reversed = DepthCurve { range: DepthRange::Reversed, ..curve };
        assert_close(reversed.resolution(6371.0, DepthFormat::Bits(24)), 2400.0, 25.0);
        assert!(reversed.resolution(6371.0, DepthFormat::Float) < 0.001);
    }

    #[test]
    fn formats_store_the_nearest_value_that_they_have() {
        assert_eq!(DepthFormat::Bits(2).store(0.6, DepthRange::OpenGl), 2.0 / 3.0);
        let float = DepthFormat::Float;
        assert_eq!(
            [DepthRange::OpenGl, DepthRange::Reversed].map(|range| float.store(1e-9, range)),
            [0.0, f64::from(1e-9_f32)]
        );
        assert_eq!(float.store(0.875, DepthRange::OpenGl), 0.875);
        for depth in [0.001_f32, 0.3, 0.99] {
            assert_eq!(float.step(depth.into(), DepthRange::Reversed), f64::from(depth.next_up() - depth));
        }
        // Near −1 a float's gaps are 2⁻²⁴, and halving the range halves them. Near 1 the window depth's own count.
        assert_eq!([0.001, 0.45, 1.0].map(|depth| float.step(depth, DepthRange::OpenGl).log2()), [-25.0, -25.0, -24.0]);
    }

    #[test]
    fn in_opengl_a_float_is_as_coarse_as_the_normalised_z_that_it_came_from() {
        // Depth 0.01 is z = −0.98, where floats are 2⁻²⁴ apart. The viewport halves that.
        assert_eq!(DepthFormat::Float.step(0.01, DepthRange::OpenGl), 2.0_f64.powi(-25));
        // Depth 0.4 is z = −0.2, which is finer than 0.4 itself, where they are 2⁻²⁵ apart.
        assert_eq!(DepthFormat::Float.step(0.4, DepthRange::OpenGl), 2.0_f64.powi(-25));
    }
}
