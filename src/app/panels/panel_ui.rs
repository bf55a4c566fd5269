//! What every panel does.

use crate::app::context::Context;
use crate::figure::{Figure, Look};
use crate::lesson::composition::Card;
use egui::{Rect, Ui};
use glam::dvec2;

/// The hall's type for a subject's numbers: 3.3% of its height.
const HALL_SUBJECT: f64 = 24.0;

/// What a panel is told about the place that it stands in.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub card: &'a Card,
    pub is_subject: bool,
}

/// The code and the memory of one panel in one place.
pub trait PanelUi {
    /// Fills the rectangle of `ui`. Returns whether its contents do not fit, and so are scrolled.
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool;

    /// Adds what floats over it. This comes after the card's heading, for the Tab key's sake.
    fn show_floating(&mut self, _cx: &mut Context, _ui: &mut Ui) {}

    /// The figure that it drew last, and where.
    fn drawn(&self) -> Option<(Rect, &Figure)> {
        None
    }
}

/// How a figure is set in a rectangle: the more room, the larger its type and the heavier its lines.
pub fn look(cx: &Context, rect: Rect, place: Place) -> Look {
    let size = dvec2(rect.width().into(), rect.height().into()).floor();
    let least_text = cx.least_text();
    let wanted = if cx.in_hall() && place.is_subject { HALL_SUBJECT } else { least_text };
    let zoom = if place.card.view().is_some() { cx.hall_zoom() } else { 1.0 };
    let text_size = ((size.min_element() / 27.0).clamp(wanted, wanted.max(20.0)) * zoom).floor();
    let hints = !cx.in_hall() && cx.embed.is_none();
    Look {
        weight: (text_size / 13.0).min(1.7),
        text_size,
        least_text,
        hints,
        handles: true,
        ..Look::new(size, cx.palette)
    }
}
