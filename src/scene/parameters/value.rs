//! A value of any field, and the Rust types that hold one.

use crate::mesh::Rgb;
use crate::scene::presentation::Panel;
use crate::text::named::Named;
use glam::{DMat3, DMat4, DVec3};

/// What a field holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Count(usize),
    Vector(DVec3),
    Points(Vec<DVec3>),
    Matrix(DMat4),
    Flag(bool),
    /// `None` follows the theme.
    Color(Option<Rgb>),
    Text(String),
    /// An index into the field's options.
    Choice(usize),
    Panels(Vec<Panel>),
}

/// A type in which a scene keeps a [`Value`].
pub trait Stored {
    fn value(&self) -> Value;
    /// A value of another kind changes nothing.
    fn store(&mut self, value: Value);
}

macro_rules! stored_as_they_are {
    ($($kind:ident($held:ty)),+) => {$(
        impl Stored for $held {
            fn value(&self) -> Value {
                Value::$kind(self.to_owned())
            }

            fn store(&mut self, value: Value) {
                if let Value::$kind(held) = value {
                    *self = held;
                }
            }
        }
    )+};
}

stored_as_they_are!(
    Number(f64),
    Count(usize),
    Vector(DVec3),
    Matrix(DMat4),
    Flag(bool),
    Color(Option<Rgb>),
    Text(String),
    Panels(Vec<Panel>)
);

impl<T: Named> Stored for T {
    fn value(&self) -> Value {
        Value::Choice(self.index())
    }

    fn store(&mut self, value: Value) {
        if let Value::Choice(index) = value {
            *self = T::at(index);
        }
    }
}

impl<const N: usize> Stored for [DVec3; N] {
    fn value(&self) -> Value {
        Value::Points(self.into())
    }

    fn store(&mut self, value: Value) {
        if let Value::Points(points) = value {
            *self = points.try_into().unwrap_or(*self);
        }
    }
}

/// By its rows.
impl Stored for DMat3 {
    fn value(&self) -> Value {
        Value::Points((0..3).map(|row| self.row(row)).collect())
    }

    fn store(&mut self, value: Value) {
        if let Value::Points(rows) = value
            && let [x, y, z] = rows[..]
        {
            *self = Self::from_cols(x, y, z).transpose();
        }
    }
}

/// An index that may be missing. A file counts it from 1, and writes 0 for none.
impl Stored for Option<usize> {
    fn value(&self) -> Value {
        Value::Count(self.map_or(0, |index| index + 1))
    }

    fn store(&mut self, value: Value) {
        if let Value::Count(number) = value {
            *self = number.checked_sub(1);
        }
    }
}
