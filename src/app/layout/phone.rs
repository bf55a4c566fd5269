//! A phone: one card stays at the top, while the lesson or the sliders scroll under it.

use super::parts::{Layout, STAGE_BAR, cut_bottom, cut_left, cut_top};
use crate::app::context::Mode;
use crate::app::theme::TOUCH;
use crate::lesson::composition::Card;
use egui::{Rect, Vec2, vec2};

/// A window smaller than this has room for one panel.
const DESK: Vec2 = vec2(760.0, 440.0);

pub fn mode(window: Vec2, is_presenting: bool, is_embedded: bool) -> Mode {
    if is_presenting && window.x > window.y {
        Mode::Hall
    } else if !is_embedded && (window.x < DESK.x || window.y < DESK.y) {
        Mode::Phone
    } else {
        Mode::Desk
    }
}

impl Layout {
    /// On its side, a phone has the card on the left.
    pub fn phone(pinned: &Card, mut area: Rect, has_stage_bar: bool, has_chips: bool, shows_step: bool) -> Self {
        let size = area.size();
        let chips = if has_chips { TOUCH + 4.0 } else { 0.0 };
        let mut top = if size.x > 1.2 * size.y {
            cut_left(&mut area, 0.52 * size.x)
        } else {
            cut_top(&mut area, 0.385 * size.y + chips + if has_stage_bar { STAGE_BAR } else { 0.0 })
        };
        let mut layout = Self { chips: has_chips.then(|| cut_bottom(&mut top, chips)), ..Self::default() };
        layout.stage_bar = has_stage_bar.then(|| cut_bottom(&mut top, STAGE_BAR));
        layout.place(std::slice::from_ref(pinned), vec![top], true);
        *(if shows_step { &mut layout.lesson } else { &mut layout.camera }) = Some(area);
        layout
    }
}
