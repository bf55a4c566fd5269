//! Lines of working that hold for their numbers as printed.
//!
//! `cot(45°/2)/1.33 = 1.81` is false on a calculator, which gives 1.82. So a line's operands get as many digits as
//! it takes for the printed line to give the printed result.

use super::expression::{Names, arithmetic, replace_names};
use super::number::{self, rounded, short};
use glam::DVec3;

/// How many significant digits the operands of one line are printed with.
#[derive(Clone, Copy)]
pub struct Digits(i32);

impl Digits {
    /// For a number that is given, not computed.
    pub const USUAL: Self = Self(3);
    /// All that a double holds.
    pub const MOST: Self = Self(15);
    /// A number with no more digits than this was probably typed, and is printed whole.
    const TYPED: usize = 5;

    /// The fewest with which a line holds, if it ever does.
    pub fn fewest(holds: impl Fn(Self) -> bool) -> Option<Self> {
        (Self::USUAL.0..=Self::MOST.0).map(Self).find(|&digits| holds(digits))
    }

    /// The fewest with which a true line holds.
    pub fn enough(holds: impl Fn(Self) -> bool) -> Self {
        Self::fewest(holds).unwrap_or(Self::MOST)
    }

    /// Enough for a vector that is computed from printed ones to read as `result`.
    pub fn for_vector(result: DVec3, compute: impl Fn(Self) -> DVec3) -> Self {
        Self::enough(|digits| {
            let computed = compute(digits);
            (0..3).all(|axis| reads_as(computed[axis], result[axis], short))
        })
    }

    pub fn text(self, value: f64) -> String {
        self.text_like(value, value)
    }

    /// `value` with as many digits as `model` is printed with.
    pub fn text_like(self, value: f64, model: f64) -> String {
        let usual = if model.abs() >= 100.0 { 4 } else { 3 };
        let whole = (usual..=Self::TYPED).find(|&digits| (rounded(model, digits) - model).abs() <= 1e-13 * model.abs());

        number::significant(value, self.0.max(whole.unwrap_or(usual) as i32))
    }

    /// For use after an operator: a negative number is put in brackets.
    pub fn operand(self, value: f64) -> String {
        let text = self.text(value);
        if text.starts_with('−') { format!("({text})") } else { text }
    }

    pub fn tuple(self, values: &[f64]) -> String {
        format!("({})", values.iter().map(|&value| self.text(value)).collect::<Vec<_>>().join(", "))
    }

    pub fn triple(self, vector: DVec3) -> String {
        self.tuple(&vector.to_array())
    }

    /// The number that a reader takes from the page.
    pub fn read(self, value: f64) -> f64 {
        number::parse(&self.text(value)).unwrap_or(value)
    }

    pub fn read_vector(self, vector: DVec3) -> DVec3 {
        vector.map(|part| self.read(part))
    }
}

/// Whether `computed` rounds to what `write` makes of `result`. Terms that cancel give 0 to three decimals.
pub fn reads_as(computed: f64, result: f64, write: impl Fn(f64) -> String) -> bool {
    let printed = write(result);
    write(computed) == printed || (printed == "0" && computed.abs() < 5e-4)
}

/// The left side of a line, with enough digits to give what `write_result` makes of `result`.
pub fn sum(write: impl Fn(Digits) -> String, result: f64, write_result: impl Fn(f64) -> String) -> String {
    let holds = |digits| arithmetic(&write(digits)).is_ok_and(|computed| reads_as(computed, result, &write_result));
    write(Digits::enough(holds))
}

/// A formula with its names replaced by their values, to stand before `= short(result)`.
pub fn substituted(formula: &str, names: Names, result: f64) -> String {
    let write = |digits: Digits| {
        replace_names(formula, |name| {
            let unit = if ["fovy", "θ", "φ"].contains(&name) { "°" } else { "" };
            Some(digits.operand(names(name)?) + unit)
        })
    };
    sum(write, result, short)
}
