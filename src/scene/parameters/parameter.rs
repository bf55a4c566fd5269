//! The name of one value of a scene.

use super::field::{Field, Group, Kind};
use crate::text::named::{Named, named_enum};

named_enum!(
    /// One coordinate of a vector.
    Axis {
        X = "x" "x",
        Y = "y" "y",
        Z = "z" "z",
    }
);

/// A field, or one coordinate of a field that is a vector. In a file it is written as a path, such as `eye.x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Parameter {
    pub group: Group,
    pub field: Field,
    pub axis: Option<Axis>,
}

impl From<Field> for Parameter {
    fn from(field: Field) -> Self {
        Self { group: field.about().group, field, axis: None }
    }
}

impl Field {
    pub fn along(self, axis: Axis) -> Parameter {
        Parameter { axis: Some(axis), ..self.into() }
    }
}

impl Parameter {
    pub fn is_whole_vector(self) -> bool {
        self.axis.is_none() && matches!(self.field.about().kind, Kind::Vector(..) | Kind::Angles(..))
    }

    /// The single numbers that it stands for: the three of a vector, or else itself.
    pub fn parts(self) -> Vec<Self> {
        if self.is_whole_vector() {
            Axis::members().map(|axis| Self { axis: Some(axis), ..self }).collect()
        } else {
            vec![self]
        }
    }
}
