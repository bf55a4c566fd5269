//! A matrix or a vector as cells of text.

use crate::explain::formulas::{self, Cells};
use crate::scene::Role;
use crate::scene::presentation::Notation;
use crate::text::number;
use glam::{DMat4, DVec4};

/// One entry, as it is shown.
#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub role: Role,
    pub is_zero: bool,
    pub is_lit: bool,
    /// Its text is a question mark, and its formula must not be told.
    pub is_withheld: bool,
    /// Its row and column for column vectors, however it is written.
    pub place: [usize; 2],
}

/// What stands between one pair of brackets, under its name.
pub struct Grid {
    pub name: String,
    pub rows: Vec<Vec<Cell>>,
    /// A sign to set before it, such as `=`.
    pub sign: &'static str,
    pub is_editable: bool,
    pub has_symbols: bool,
}

impl Grid {
    pub fn matrix(name: &str, matrix: DMat4, formulas: Option<&Cells>, notation: Notation) -> Self {
        let symbols = formulas.filter(|_| notation == Notation::Symbols);
        let cell = |row: usize, column: usize| {
            let value = matrix.col(column)[row];
            let text =
                symbols.map_or_else(|| text(value, notation), |symbols| formulas::abbreviated(&symbols[row][column]));
            let role = formulas.map_or(Role::Plain, |formulas| formulas::role(&formulas[row][column]));
            Cell { is_zero: text == "0", text, role, is_lit: false, is_withheld: false, place: [row, column] }
        };
        let rows = (0..4).map(|row| (0..4).map(|column| cell(row, column)).collect()).collect();
        Self { name: name.into(), rows, sign: "", is_editable: false, has_symbols: symbols.is_some() }
    }

    /// With columns no wider than their numbers, for where several matrices share little room.
    pub fn narrow(name: &str, matrix: DMat4) -> Self {
        let mut grid = Self::matrix(name, matrix, None, Notation::Numbers);
        for cell in grid.rows.iter_mut().flatten().filter(|cell| cell.text.contains('.') && !cell.text.contains('e')) {
            cell.text = cell.text.trim_end_matches('0').trim_end_matches('.').into();
        }
        Self { has_symbols: true, ..grid }
    }

    pub fn vector(name: &str, vector: DVec4, notation: Notation) -> Self {
        let cell = |row: usize| {
            vec![Cell {
                text: text(vector[row], notation),
                role: Role::Selection,
                is_zero: false,
                is_lit: false,
                is_withheld: false,
                place: [row, 0],
            }]
        };
        Self { name: name.into(), rows: (0..4).map(cell).collect(), sign: "", is_editable: false, has_symbols: false }
    }

    pub fn withhold(&mut self, hides: &dyn Fn([usize; 2]) -> bool) {
        for cell in self.rows.iter_mut().flatten().filter(|cell| hides(cell.place)) {
            *cell = Cell { text: "?".into(), is_zero: false, is_withheld: true, ..*cell };
            self.is_editable = false;
        }
    }

    pub fn editable(self) -> Self {
        Self { is_editable: true, ..self }
    }

    pub fn transpose(&mut self) {
        self.rows =
            (0..self.rows[0].len()).map(|column| self.rows.iter().map(|row| row[column].clone()).collect()).collect();
    }
}

fn text(value: f64, notation: Notation) -> String {
    if notation == Notation::Fractions { number::fraction(value) } else { number::cell(value) }
}
