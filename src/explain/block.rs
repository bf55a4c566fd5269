//! The pieces of a worked calculation, before they are set as text or as LaTeX.

use super::formulas::{self, Cells};
use crate::scene::Scene;
use crate::scene::presentation::Notation;
use crate::text::number::{self, for_code, rounded, significant};
use crate::viewing::matrix::{invert, to_rows};
use glam::{DMat4, dvec4};

/// One piece of a calculation, which can be written as text or as LaTeX.
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(String),
    Line(String),
    /// A name, and the cells as they are to be written.
    Matrix(String, Box<Cells>),
    /// The first row is the header.
    Table(Vec<Vec<String>>),
}

/// Who a matrix is written for.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// Short numbers, but with enough digits to give the camera back.
    People,
    /// Every digit.
    Programs,
}

impl Block {
    /// A matrix in the scene's notation, and transposed if the scene has row vectors.
    pub fn matrix(name: &str, matrix: DMat4, formulas: Option<&Cells>, scene: &Scene, audience: Audience) -> Self {
        let digits = digits_that_keep(matrix);
        let write = |row: usize, column: usize| {
            let value = to_rows(matrix)[row][column];
            let fraction = number::fraction(value);
            let is_exact = number::parse(&fraction).is_ok_and(|read| (read - value).abs() <= 1e-14 * value.abs());
            match (scene.presentation.notation, formulas, audience) {
                (Notation::Symbols, Some(formulas), _) => {
                    scene.symbols().in_formula(&formulas::abbreviated(&formulas[row][column]))
                }
                (Notation::Fractions, ..) if is_exact => fraction,
                (.., Audience::People) => significant(value, digits as i32),
                (.., Audience::Programs) => for_code(value),
            }
        };
        let cell = |down: usize, across: usize| {
            if scene.has_row_vectors() { write(across, down) } else { write(down, across) }
        };
        Self::Matrix(name.into(), Box::new([0, 1, 2, 3].map(|down| [0, 1, 2, 3].map(|across| cell(down, across)))))
    }
}

/// With near 0.01 and far 1000, a cell is −1.00002, and the far plane is all in its last digit. So digits are added
/// until the rounded matrix has the same corners of the view volume, to one part in ten thousand.
fn digits_that_keep(matrix: DMat4) -> usize {
    const FEWEST: usize = 5;
    const MOST: usize = 15;
    let Some(inverse) = invert(matrix) else { return FEWEST };
    let keeps = |digits: &usize| {
        let printed = DMat4::from_cols_array(&matrix.to_cols_array().map(|cell| rounded(cell, *digits)));
        // Near and far lie at two of these depths, whatever the convention.
        [-1.0, 0.0, 1.0].into_iter().all(|depth| {
            let corner = dvec4(1.0, 1.0, depth, 1.0);
            let (want, got) = (inverse * corner, printed.inverse() * corner);
            let noise = 1e-14 * inverse.row(3).length();
            (got.w - want.w).abs() <= 1e-4 * want.w.abs() + noise && got.distance(want) <= 1e-4 * want.length()
        })
    };
    (FEWEST..MOST).find(keeps).unwrap_or(MOST)
}
