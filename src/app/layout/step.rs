//! A step: the lesson's column, the subject, and what supports it.

use super::parts::{Layout, STAGE_BAR, column, cut_bottom, cut_left, cut_right, row, tiled};
use crate::lesson::composition::{Card, Composition, Contents};
use crate::scene::presentation::Panel;
use egui::Rect;

impl Layout {
    pub fn step(composition: &Composition, mut area: Rect) -> Self {
        let width = (0.32 * area.width()).clamp(360.0, 500.0);
        let mut layout = Self { lesson: Some(cut_left(&mut area, width)), ..Self::default() };
        layout.compose(composition, area, 0.0);
        layout
    }

    /// Fills an area with the subject, its stage bar and its support. `extra` is what larger type adds to the bar.
    pub(super) fn compose(&mut self, composition: &Composition, mut area: Rect, extra: f32) {
        let Composition { subject, support, is_beside, has_stage_bar } = composition;
        let size = area.size();
        let is_beside = *is_beside && size.x > 1.1 * size.y;

        let supporting = match support[..] {
            [] => Vec::new(),
            _ if is_beside => column(cut_right(&mut area, 0.35 * size.x), support),
            _ if support.iter().any(is_large) => {
                row(cut_bottom(&mut area, (if *has_stage_bar { 0.36 } else { 0.41 } * size.y).min(340.0)), support)
            }
            _ if support.iter().any(is_tall) => row(cut_bottom(&mut area, (0.328 * size.y).min(300.0)), support),
            _ => row(cut_bottom(&mut area, (0.31 * size.y).min(280.0)), support),
        };
        self.stage_bar = has_stage_bar.then(|| cut_bottom(&mut area, STAGE_BAR + extra));
        self.place(subject, tiled(area, subject), true);
        self.place(support, supporting, false);
    }
}

/// The matrices and the laboratories need more room than a picture or a formula.
pub(super) fn is_large(card: &Card) -> bool {
    card.panel().is_some_and(|panel| Panel::TABS.contains(&panel) || panel == Panel::ClippingTable)
}

/// A matrix of stacked fractions needs a little more than other formulas.
fn is_tall(card: &Card) -> bool {
    let Contents::Text { text, solved } = &card.contents else { return false };
    [text, solved].iter().any(|text| text.contains("\\dfrac") && text.matches("\\\\").count() >= 3)
}
