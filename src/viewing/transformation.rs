//! Classes of 4×4 transformation, and the projective map that five point pairs fix.

use super::matrix::invert;
use super::undefined::{NEGLIGIBLE, Undefined};
use glam::{DMat3, DMat4, DVec3, DVec4};

/// Wide enough that a rotation typed with 0.707 is still one.
const TYPED: f64 = 1e-3;

/// The narrowest class that a matrix belongs to. Each keeps all that the later ones keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Transformation {
    /// Keeps distances.
    Rigid,
    /// Keeps angles.
    Similarity,
    /// Keeps parallels and midpoints.
    Affine,
    /// Keeps straight lines.
    Projective,
    /// Flattens space, and cannot be undone.
    Singular,
}

impl Transformation {
    /// Classifies a matrix. Multiples of a matrix are one map, and get one class.
    ///
    /// ```
    /// use viewlab::viewing::{matrix::scale, transformation::Transformation};
    /// assert_eq!(Transformation::of(scale(2.0, 2.0, 2.0)), Transformation::Similarity);
    /// assert_eq!(Transformation::of(scale(1.0, 1.0, 0.0)), Transformation::Singular);
    /// ```
    pub fn of(matrix: DMat4) -> Self {
        if invert(matrix).is_none() {
            return Self::Singular;
        }
        let last_row = matrix.row(3);
        if last_row.truncate().length() > NEGLIGIBLE * last_row.w.abs() {
            return Self::Projective;
        }
        // AᵀA holds the dot products of the axes' images.
        let linear = DMat3::from_mat4(matrix) * (1.0 / last_row.w);
        let dots = linear.transpose() * linear;
        let square = dots.x_axis.x;
        if !dots.abs_diff_eq(DMat3::IDENTITY * square, TYPED * square) {
            Self::Affine
        } else if (square - 1.0).abs() > TYPED {
            Self::Similarity
        } else {
            Self::Rigid
        }
    }

    /// Its name.
    pub fn id(self) -> &'static str {
        match self {
            Self::Rigid => "rigid",
            Self::Similarity => "similarity",
            Self::Affine => "affine",
            Self::Projective => "projective",
            Self::Singular => "singular",
        }
    }

    /// Its name with what it keeps and loses, to follow “is” in a sentence.
    pub fn described(self) -> &'static str {
        match self {
            Self::Rigid => "rigid: it keeps distances, angles, parallels, midpoints and lines",
            Self::Similarity => "a similarity: it keeps angles, parallels, midpoints and lines, but not distances",
            Self::Affine => "affine: it keeps parallels, midpoints and lines, but not angles",
            Self::Projective => "projective: it keeps lines, but not parallels or midpoints",
            Self::Singular => "singular: it flattens the scene, and cannot be undone",
        }
    }
}

/// The one projective map that takes each point of `from` to its partner in `to`.
/// Five pairs give 15 equations, for the 15 degrees of freedom of a 4×4 matrix up to scale.
pub fn from_five_pairs(from: [DVec3; 5], to: [DVec3; 5]) -> Result<DMat4, Undefined> {
    let map = from_standard_points(to, "to")? * from_standard_points(from, "from")?.inverse();
    // Any multiple will do. This one gives the first point w = 1.
    Ok(map * (1.0 / (map * from[0].extend(1.0)).w))
}

/// The map that takes the four basis vectors and their sum to the five points.
fn from_standard_points(points: [DVec3; 5], key: &'static str) -> Result<DMat4, Undefined> {
    check_no_four_are_coplanar(points, key)?;
    let [a, b, c, d, fifth] = points.map(|point| point.extend(1.0));
    let basis = DMat4::from_cols(a, b, c, d);
    let weights: DVec4 = basis.inverse() * fifth;
    Ok(basis * DMat4::from_diagonal(weights))
}

fn check_no_four_are_coplanar(points: [DVec3; 5], key: &'static str) -> Result<(), Undefined> {
    for left_out in (0..5).rev() {
        let four: Vec<usize> = (0..5).filter(|&i| i != left_out).collect();
        let [a, b, c] = [1, 2, 3].map(|i| points[four[i]] - points[four[0]]);
        let spans_space = a.cross(b).dot(c).abs() > NEGLIGIBLE * a.length() * b.length() * c.length();
        if !spans_space {
            let [i, j, k, l] = [0, 1, 2, 3].map(|index| four[index] + 1);
            let reason =
                format!("The “{key}” points {i}, {j}, {k} and {l} are coplanar, so the pairs fix no single map.");
            return Err(Undefined { key, reason });
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::matrix::{rotate_y, scale, shear, translate};
    use crate::viewing::testing::*;
    use proptest::prelude::*;

    fn projective() -> DMat4 {
        glam::dcamera::rh::proj::opengl::perspective(0.8, 1.5, 3.0, 9.0)
    }

    #[test]
    fn a_matrix_has_the_narrowest_class_that_fits() {
        let rigid = translate(DVec3::ONE) * rotate_y(30.0);
        let typed =
            DMat4::from_cols_array(&rotate_y(45.0).to_cols_array().map(|cell| (cell * 1000.0).round() / 1000.0));
        for (matrix, id) in [
            (rigid * 3.0, "rigid"),
            (typed, "rigid"),
            (typed * scale(20.0, 20.0, 20.0), "similarity"),
            (shear(1.0, 0.0), "affine"),
            (scale(0.01, 0.02, 0.01), "affine"),
            (projective(), "projective"),
            (projective() * 1e-12, "projective"),
            (scale(1.0, 0.0, 1.0), "singular"),
        ] {
            assert_eq!(Transformation::of(matrix).id(), id);
            assert_mentions(Transformation::of(matrix).described(), &[id]);
        }
    }

    #[test]
    fn five_pairs_fix_a_map_unless_four_points_are_coplanar() {
        check(100, (prop::array::uniform5(point(2.0)), point(2.0)), |(from, sixth)| {
            let map = |point: DVec3| projective().project_point3(point + DVec3::NEG_Z * 6.0);
            let solved = from_five_pairs(from, from.map(map)).unwrap();
            assert!(solved.project_point3(sixth).abs_diff_eq(map(sixth), 1e-6));
            assert_close((solved * from[0].extend(1.0)).w, 1.0, 1e-9);
        });
        let flat =
            [DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::new(1.0, 1.0, 1e-12), DVec3::Z].map(|point| 1e3 * (point + 1.0));
        assert_mentions(&from_five_pairs(flat, flat).unwrap_err().reason, &["1, 2, 3 and 4", "coplanar"]);
    }
}
