//! A step in the hall: the subject on the left, and the working and the question on the right.

use super::parts::{GAP, Layout, column, cut_bottom, cut_left, cut_right, cut_top, row};
use super::step::is_large;
use crate::lesson::composition::Composition;
use egui::Rect;

/// The least height of a supporting panel, and what the hall's type adds to the stage bar.
const LEAST_SUPPORT: f32 = 215.0;
const TALLER_BAR: f32 = 6.0;

/// What the hall must make room for besides the panels.
pub struct HallNeeds {
    /// Of the working, the sliders and the question, at the width that [`column_width`] gives. 0 if there are none.
    pub height: f32,
    pub has_working: bool,
}

/// Several views need the whole width, so their question goes under them.
fn is_wide(composition: &Composition, has_working: bool) -> bool {
    composition.subject.len() > 1 && !has_working
}

pub fn column_width(composition: &Composition, area: Rect, has_working: bool) -> f32 {
    if is_wide(composition, has_working) && composition.support.is_empty() {
        area.width()
    } else if is_wide(composition, has_working) {
        (0.36 * area.width()).max(400.0).round()
    } else {
        (0.47 * area.width()).max(450.0).min(0.6 * area.width()).round()
    }
}

impl Layout {
    pub fn hall(composition: &Composition, mut area: Rect, needs: &HallNeeds) -> Self {
        let mut layout = Self::default();
        let (width, support) = (column_width(composition, area, needs.has_working), &composition.support);
        let unsupported = Composition { support: Vec::new(), ..composition.clone() };
        if needs.height == 0.0 {
            layout.compose(composition, area, TALLER_BAR);
        } else if is_wide(composition, needs.has_working) {
            let least = match support[..] {
                [] => 0.0,
                _ if support.iter().any(is_large) && !composition.has_stage_bar => area.height(),
                _ => LEAST_SUPPORT + 60.0,
            };
            let height = needs.height.max(least).min(0.52 * area.height());
            let mut below = cut_bottom(&mut area, height);
            layout.compose(&unsupported, area, TALLER_BAR);
            if !support.is_empty() {
                let rest = below.width() - width - GAP;
                layout.place(support, row(cut_left(&mut below, rest), support), false);
            }
            layout.lesson = Some(below);
        } else {
            let is_squarish = area.aspect_ratio() < 1.6;
            let mut right = cut_right(&mut area, width);
            let spare = right.height() - needs.height - GAP;
            if spare >= LEAST_SUPPORT && !support.is_empty() {
                layout.compose(&unsupported, area, TALLER_BAR);
                // Formulas are wide, and pictures are not.
                let is_stacked = spare > 1.5 * LEAST_SUPPORT && support.iter().all(|card| card.panel().is_none());
                let above = cut_top(&mut right, spare);
                layout.place(support, if is_stacked { column(above, support) } else { row(above, support) }, false);
            } else {
                // On a 4:3 screen two would be slivers, and show less than one.
                let support = support[..support.len().min(if is_squarish { 1 } else { 2 })].to_vec();
                layout.compose(&Composition { support, is_beside: false, ..unsupported }, area, TALLER_BAR);
            }
            layout.lesson = Some(right);
        }
        layout
    }
}
