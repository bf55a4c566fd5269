//! Blending a value across a triangle that is drawn in perspective.
//!
//! On the screen a value a is not linear, but a/w and 1/w are.

/// Turns weights that were measured on the screen into the weights of the same point in space.
///
/// `w` holds each corner's clip w. With the result, a = Σ weight·a.
///
/// ```
/// use viewlab::viewing::interpolation::corrected;
/// // The middle of a segment's picture is only a quarter of the way from an end at distance 1 to one at 3.
/// assert_eq!(corrected([0.5, 0.5], [1.0, 3.0]), [0.75, 0.25]);
/// ```
pub fn corrected<const N: usize>(on_screen: [f64; N], w: [f64; N]) -> [f64; N] {
    let mut weights = on_screen;
    for corner in 0..N {
        weights[corner] /= w[corner];
    }
    let one_over_w: f64 = weights.iter().sum();
    weights.map(|weight| weight / one_over_w)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::DVec3;

    #[test]
    fn the_corrected_weights_find_the_point_that_is_drawn_there() {
        check(100, (point(1.0), point(1.0), point(1.0), 0.0..0.5, 0.0..0.5), |(a, b, c, first, second)| {
            let corners = [a, b, c].map(|corner| corner + DVec3::new(0.0, 0.0, -2.5));
            let drawn = |point: DVec3| point.truncate() / -point.z;
            let on_screen = [first, second, 1.0 - first - second];
            let weights = corrected(on_screen, corners.map(|corner| -corner.z));
            let in_space: DVec3 = (0..3).map(|i| weights[i] * corners[i]).sum();
            assert!(drawn(in_space).abs_diff_eq((0..3).map(|i| on_screen[i] * drawn(corners[i])).sum(), 1e-12));
        });
    }
}
