//! One matrix of a product, with its symbols and what it does.

use glam::DMat4;

/// One matrix of a product.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Factor {
    /// A short name.
    pub name: &'static str,
    /// The numbers.
    pub matrix: DMat4,
    /// The matrix in symbols: cells separated by commas and rows by semicolons.
    /// l, r, b, t, n and f are the six planes.
    pub symbols: &'static str,
    /// What it does, in a sentence.
    pub effect: &'static str,
    /// Whether it reverses z, and so changes handedness.
    pub mirrors: bool,
}

impl Factor {
    pub(crate) fn new(name: &'static str, matrix: DMat4, symbols: &'static str, effect: &'static str) -> Self {
        Self { name, matrix, symbols, effect, mirrors: false }
    }

    pub(crate) fn mirroring(self, mirrors: bool) -> Self {
        Self { mirrors, ..self }
    }
}

pub(super) fn oblique_shear(shear: DMat4) -> Option<Factor> {
    let symbols = "1,0,−cot(θ),−d·cot(θ); 0,1,−cot(φ),−d·cot(φ); 0,0,1,0; 0,0,0,1";
    let effect = "Turns the projectors onto the z axis. The projection plane, at distance d, stays put.";
    (shear != DMat4::IDENTITY).then(|| Factor::new("shear", shear, symbols, effect))
}
