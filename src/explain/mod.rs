//! A scene in words and numbers: worked calculations, formulas, code, and the reading of printed matrices.

mod block;
mod calculation;
mod camera;
pub mod clip;
pub mod code;
pub mod description;
pub mod formulas;
mod json;
pub mod latex;
pub mod pasted;
mod plain_text;
pub mod point;
pub mod ray;
pub mod values;

pub use block::{Audience, Block};
pub use calculation::{axis_angles, class_name, worked};
pub use json::to_json;
pub use plain_text::to_text;
