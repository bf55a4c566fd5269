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

/// The point that homogeneous coordinates stand for, or `None` for a point at infinity (w = 0).
pub fn divide(point: DVec4) -> Option<DVec3> {
    let at_infinity = point.w.abs() <= 1e-14 * point.truncate().abs().max_element();
    let quotient = point.truncate() / point.w;
    (!at_infinity && quotient.is_finite()).then_some(quotient)
}

/// The inverse, or `None` if the matrix is singular: it flattens space, and no matrix can undo that.
pub fn invert(matrix: DMat4) -> Option<DMat4> {
    // The determinant is a sum of 24 products. Judging it against their size, not against a fixed
    // threshold, tells cancellation from a matrix whose entries are merely small.
    let a = to_rows(matrix.abs());
    let minor = |row: usize, i: usize, j: usize| a[row][i] * a[row + 1][j] + a[row][j] * a[row + 1][i];
    let splits = [[0, 1, 2, 3], [0, 2, 1, 3], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 0, 2], [2, 3, 0, 1]];
    let size: f64 = splits.iter().map(|&[i, j, k, l]| minor(0, i, j) * minor(2, k, l)).sum();
    (matrix.determinant().abs() > 1e-14 * size).then(|| matrix.inverse()).filter(DMat4::is_finite)
}
