//! What a step withholds until its task is solved.

use crate::explain::point::Space;
use crate::format::path;
use crate::scene::parameters::Parameter;
use crate::text::named::{Named, named_enum, plain};

named_enum!(
    /// A matrix whose cells can be withheld. `Factor` is the one at the stage bar.
    Matrix {
        Projection = "projection" "projection",
        View = "view" "view",
        Model = "model" "model",
        Factor = "factor" "factor",
    }
);

/// Something that would give an answer away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Secret {
    /// Rows and columns count from 0. `None` is all of them.
    Cells { matrix: Matrix, row: Option<usize>, column: Option<usize> },
    /// The chosen point in one space, and in those after it.
    Point(Space),
    /// The number beside a slider.
    Control(Parameter),
    /// The words that the views and the matrices say about themselves.
    Captions,
    /// What the depth test makes of the outlined fragment.
    Verdict,
    /// That fragment's depth, and so the verdict too.
    Arriving,
}

impl Secret {
    pub const EXAMPLES: &str = "projection.r1c3, view.c4, model, factor, P.ndc, fovy, captions, verdict or arriving";

    pub fn parse(name: &str) -> Option<Self> {
        let name = plain(name);
        let (first, rest) = name.split_once('.').unwrap_or((&name, ""));
        let cells = Matrix::members().find(|matrix| matrix.id() == first).and_then(|matrix| cells(matrix, rest));
        match (first, rest) {
            _ if cells.is_some() => cells,
            ("captions", "") => Some(Self::Captions),
            ("verdict", "") => Some(Self::Verdict),
            ("arriving", "") => Some(Self::Arriving),
            ("p", "ndc") => Some(Self::Point(Space::Normalised)),
            ("p", space) => Space::members().find(|known| known.id() == space).map(Self::Point),
            _ => path::parse(&name).map(Self::Control),
        }
    }

    pub fn hides_cell(self, of: Matrix, [row, column]: [usize; 2]) -> bool {
        let Self::Cells { matrix, row: own_row, column: own_column } = self else { return false };
        matrix == of && own_row.is_none_or(|own| own == row) && own_column.is_none_or(|own| own == column)
    }
}

/// `place` is such as `r1c3`, `r1` or `c3`, or is empty.
fn cells(matrix: Matrix, place: &str) -> Option<Secret> {
    let index = |digit: u8| (b'1'..=b'4').contains(&digit).then(|| usize::from(digit - b'1'));
    let (row, column) = match *place.as_bytes() {
        [] => (None, None),
        [b'r', row] => (Some(index(row)?), None),
        [b'c', column] => (None, Some(index(column)?)),
        [b'r', row, b'c', column] => (Some(index(row)?), Some(index(column)?)),
        _ => return None,
    };
    Some(Secret::Cells { matrix, row, column })
}
