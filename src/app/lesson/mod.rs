//! A step's words: its column on a desk or a phone, its column in the hall, and its task.

pub mod column;
mod footer;
pub mod hall_column;
mod sliders;
pub mod task_box;
