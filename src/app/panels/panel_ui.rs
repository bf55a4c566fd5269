//! What every panel does.

use crate::app::context::Context;
use crate::figure::Figure;
use egui::{Rect, Ui};

/// The code and the memory of one panel in one place. It does not know which place that is.
pub trait PanelUi {
    /// One line on what it shows.
    fn help(&self) -> &'static str;

    /// Fills the rectangle of `ui`.
    fn show(&mut self, cx: &mut Context, ui: &mut Ui);

    /// Adds what floats over it. This comes after the card's heading, for the Tab key's sake.
    fn show_floating(&mut self, _cx: &mut Context, _ui: &mut Ui) {}

    /// Whether it fits itself to any rectangle. One that does not is scrolled.
    fn scales(&self) -> bool {
        false
    }

    /// Whether it needs more than the usual height.
    fn is_tall(&self) -> bool {
        false
    }

    /// The figure that it drew last, and where.
    fn drawn(&self) -> Option<(Rect, &Figure)> {
        None
    }
}
