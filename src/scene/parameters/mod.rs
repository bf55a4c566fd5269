//! Every value of a scene, named by a type.
//!
//! Files, sliders, lesson expressions and gliding all go through [`Field`] and [`Table`], so a value that is added to
//! both is saved, checked and animated with no further code.

mod control;
mod field;
mod parameter;
mod table;
mod value;

pub use control::{Control, Widget};
pub use field::{About, Field, Group, Kind};
pub use parameter::{Axis, Parameter};
pub use table::{Table, round_all};
pub use value::Value;
