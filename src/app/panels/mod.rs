//! The panels: views, matrices, plots and laboratories. Any of them can stand in any card that holds a panel.

mod board;
mod clipping;
mod code;
mod depth;
mod examples;
mod laboratory;
mod list;
mod matrices;
pub(super) mod matrix_options;
mod objects;
mod panel_ui;
mod pinhole;
mod point;
mod ray;
mod surfaces;
mod view;
mod zbuffer;

pub(super) use board::Board;
pub(super) use list::help;
pub use list::{Panels, Slot};
pub use panel_ui::{PanelUi, Place};
