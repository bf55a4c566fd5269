//! Where the cards go: in the workbench, a step, the hall, on a phone, or embedded in a page.

pub(super) mod dividers;
pub(super) mod frames;
pub(super) mod glide;
mod hall;
mod parts;
mod phone;
mod step;
mod workbench;

pub(super) use hall::{HallNeeds, column_width};
pub use parts::{GAP, Layout, Placed};
pub(super) use parts::{cut_bottom, cut_top};
pub(super) use phone::mode;
pub use workbench::Dividers;
