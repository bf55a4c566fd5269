//! A matrix or a vector as cells of text.

use super::text_width::text_width;
use crate::explain::formulas::{self, Cells};
use crate::scene::Role;
use crate::scene::presentation::Notation;
use crate::text::number;
use glam::{DMat4, DVec4};

/// In ems. A column of numbers never changes its width, so nothing jitters during a drag.
pub const COLUMN: f32 = 3.42;

pub const BRACKET: f32 = 0.3;

pub const SPACE: f32 = 0.45;

/// One entry, as it is shown.
#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub role: Role,
    pub is_zero: bool,
    pub is_lit: bool,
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
            Cell { is_zero: text == "0", text, role, is_lit: false, place: [row, column] }
        };
        let rows = (0..4).map(|row| (0..4).map(|column| cell(row, column)).collect()).collect();
        Self { name: name.into(), rows, sign: "", is_editable: false, has_symbols: symbols.is_some() }
    }

    pub fn vector(name: &str, vector: DVec4, notation: Notation) -> Self {
        let cell = |row: usize| {
            vec![Cell {
                text: text(vector[row], notation),
                role: Role::Selection,
                is_zero: false,
                is_lit: false,
                place: [row, 0],
            }]
        };
        Self { name: name.into(), rows: (0..4).map(cell).collect(), sign: "", is_editable: false, has_symbols: false }
    }

    pub fn editable(self) -> Self {
        Self { is_editable: true, ..self }
    }

    pub fn transpose(&mut self) {
        self.rows =
            (0..self.rows[0].len()).map(|column| self.rows.iter().map(|row| row[column].clone()).collect()).collect();
    }

    pub fn column_widths(&self) -> Vec<f32> {
        let widest =
            |column: usize| self.rows.iter().map(|row| text_width(&row[column].text, 1.0) as f32).fold(0.0, f32::max);
        (0..self.rows[0].len()).map(|column| if self.has_symbols { widest(column) + 0.7 } else { COLUMN }).collect()
    }

    /// In ems.
    pub fn width(&self) -> f32 {
        self.column_widths().iter().sum::<f32>() + BRACKET + SPACE + if self.sign.is_empty() { 0.0 } else { 1.2 }
    }
}

fn text(value: f64, notation: Notation) -> String {
    if notation == Notation::Fractions { number::fraction(value) } else { number::cell(value) }
}
