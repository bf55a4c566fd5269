//! The elementary 4×4 matrices, written out as they appear on a blackboard.

use glam::{DMat4, DVec3, DVec4};

/// A matrix from its rows. (glam and OpenGL store columns.)
///
/// ```
/// use viewlab::viewing::matrix::{from_rows, to_rows};
/// let rows = [[1., 0., 0., 7.], [0., 1., 0., 0.], [0., 0., 1., 0.], [0., 0., 0., 1.]];
/// assert_eq!(from_rows(rows).w_axis.x, 7.0);
/// assert_eq!(to_rows(from_rows(rows)), rows);
/// ```
pub fn from_rows(rows: [[f64; 4]; 4]) -> DMat4 {
    DMat4::from_cols_array_2d(&rows).transpose()
}

/// The rows of a matrix.
pub fn to_rows(matrix: DMat4) -> [[f64; 4]; 4] {
    matrix.transpose().to_cols_array_2d()
}

/// Moves every point by `t`.
#[rustfmt::skip]
pub fn translate(t: DVec3) -> DMat4 {
    from_rows([
        [1., 0., 0., t.x],
        [0., 1., 0., t.y],
        [0., 0., 1., t.z],
        [0., 0., 0., 1. ],
    ])
}

/// Stretches each axis by its own factor.
#[rustfmt::skip]
pub fn scale(x: f64, y: f64, z: f64) -> DMat4 {
    from_rows([
        [x,  0., 0., 0.],
        [0., y,  0., 0.],
        [0., 0., z,  0.],
        [0., 0., 0., 1.],
    ])
}

/// Slides each plane of constant z sideways: x += `x_per_z`·z and y += `y_per_z`·z.
#[rustfmt::skip]
pub fn shear(x_per_z: f64, y_per_z: f64) -> DMat4 {
    from_rows([
        [1., 0., x_per_z, 0.],
        [0., 1., y_per_z, 0.],
        [0., 0., 1.,      0.],
        [0., 0., 0.,      1.],
    ])
}

/// Turns y towards z.
#[rustfmt::skip]
pub fn rotate_x(degrees: f64) -> DMat4 {
    let (s, c) = degrees.to_radians().sin_cos();
    from_rows([
        [1., 0., 0., 0.],
        [0., c,  -s, 0.],
        [0., s,  c,  0.],
        [0., 0., 0., 1.],
    ])
}

/// Turns z towards x.
#[rustfmt::skip]
pub fn rotate_y(degrees: f64) -> DMat4 {
    let (s, c) = degrees.to_radians().sin_cos();
    from_rows([
        [c,  0., s,  0.],
        [0., 1., 0., 0.],
        [-s, 0., c,  0.],
        [0., 0., 0., 1.],
    ])
}

/// Turns x towards y.
#[rustfmt::skip]
pub fn rotate_z(degrees: f64) -> DMat4 {
    let (s, c) = degrees.to_radians().sin_cos();
    from_rows([
        [c,  -s, 0., 0.],
        [s,  c,  0., 0.],
        [0., 0., 1., 0.],
        [0., 0., 0., 1.],
    ])
}

/// A sum that is this small against its terms is what rounding leaves of zero: about 50 units in the last place.
pub(super) const ROUNDING: f64 = 1e-14;

/// The point that homogeneous coordinates stand for, or `None` for a point at infinity (w = 0).
pub fn divide(point: DVec4) -> Option<DVec3> {
    let at_infinity = point.w.abs() <= ROUNDING * point.truncate().abs().max_element();
    let quotient = point.truncate() / point.w;
    (!at_infinity && quotient.is_finite()).then_some(quotient)
}

/// The inverse, or `None` if the matrix is singular: it flattens space, and no matrix can undo that.
pub fn invert(matrix: DMat4) -> Option<DMat4> {
    // The determinant is a sum of 24 products. Judging it against their size, not against a fixed
    // threshold, tells cancellation from a matrix whose entries are merely small.
    let a = to_rows(matrix.abs());
    let minor = |row: usize, i: usize, j: usize| a[row][i] * a[row + 1][j] + a[row][j] * a[row + 1][i];
    // Every way to give two columns to the upper two rows, and the other two to the lower two.
    let splits = [[0, 1, 2, 3], [0, 2, 1, 3], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 0, 2], [2, 3, 0, 1]];
    let mut size = 0.0;
    for [i, j, k, l] in splits {
        size += minor(0, i, j) * minor(2, k, l);
    }
    if matrix.determinant().abs() > ROUNDING * size { Some(matrix.inverse()).filter(DMat4::is_finite) } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::{dvec3, dvec4};

    #[test]
    fn the_elementary_matrices_are_glams() {
        check(50, (point(5.0), -180.0..180.0), |(v, degrees): (DVec3, f64)| {
            assert_eq!(translate(v), DMat4::from_translation(v));
            assert_eq!(scale(v.x, v.y, v.z), DMat4::from_scale(v));
            assert_same(rotate_x(degrees), DMat4::from_rotation_x(degrees.to_radians()), 1e-12);
            assert_same(rotate_y(degrees), DMat4::from_rotation_y(degrees.to_radians()), 1e-12);
            assert_same(rotate_z(degrees), DMat4::from_rotation_z(degrees.to_radians()), 1e-12);
        });
        assert_eq!(shear(2.0, 3.0).transform_point3(dvec3(1.0, 1.0, 2.0)), dvec3(5.0, 7.0, 2.0));
    }

    #[test]
    fn w_is_zero_when_it_is_lost_against_the_other_coordinates() {
        assert_eq!(divide(dvec4(2.0, 4.0, 6.0, -2.0)), Some(dvec3(-1.0, -2.0, -3.0)));
        assert_eq!(divide(dvec4(1e-20, 0.0, 0.0, 1e-20)), Some(DVec3::X));
        assert_eq!(divide(dvec4(1e6, 0.0, 0.0, 1e-9)), None);
        assert_eq!(divide(DVec4::ZERO), None);
    }

    #[test]
    fn a_matrix_is_singular_by_cancellation_and_not_by_being_small() {
        check(
            100,
            ([point(3.0), point(3.0), point(3.0), point(3.0)], -12..12),
            |(columns, power): ([DVec3; 4], i32)| {
                let [a, b, c, d] = columns.map(|column| column.extend(column.x * column.y) * 10_f64.powi(power));
                let regular = DMat4::from_cols(a, b, c, d);
                assert_same(invert(regular).unwrap() * regular, DMat4::IDENTITY, 1e-6);
                assert_eq!(invert(DMat4::from_cols(a, b, c, 0.3 * a - 0.7 * b + 0.1 * c)), None);
            },
        );
    }
}
