//! A matrix whose entries are known only to so many digits.

use crate::viewing::matrix::invert;
use glam::DMat4;
use std::ops::Mul;

/// A matrix, and by how much each of its entries may be off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blurred {
    /// The entries as printed.
    pub value: DMat4,
    /// No entry of this is negative.
    pub error: DMat4,
}

impl Blurred {
    /// A matrix with no error.
    pub fn exact(value: DMat4) -> Self {
        Self { value, error: DMat4::ZERO }
    }

    /// Rows for columns.
    pub fn transpose(self) -> Self {
        Self { value: self.value.transpose(), error: self.error.transpose() }
    }

    /// The inverse, with its error to first order. `None` if the matrix is singular.
    pub fn inverse(self) -> Option<Self> {
        let value = invert(self.value)?;
        Some(Self { value, error: value.abs() * self.error * value.abs() })
    }

    /// Every entry times one number.
    pub fn times(self, factor: f64) -> Self {
        Self { value: self.value * factor, error: self.error * factor.abs() }
    }

    /// Whether an entry may be `wanted`, with some `slack` beyond its own error.
    pub(super) fn is_about(&self, row: usize, column: usize, wanted: f64, slack: f64) -> bool {
        (self.value.col(column)[row] - wanted).abs() <= self.error.col(column)[row] + slack
    }

    /// Makes an entry exactly `value`, where the shape of the matrix says that it is.
    pub(super) fn pin(&mut self, row: usize, column: usize, value: f64) {
        self.value.col_mut(column)[row] = value;
        self.error.col_mut(column)[row] = 0.0;
    }
}

impl Mul for Blurred {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let error = self.value.abs() * other.error + self.error * (other.value.abs() + other.error);
        Self { value: self.value * other.value, error }
    }
}
