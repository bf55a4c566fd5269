//! The workbench: the views over the stage bar, and under that the sliders, the tabs and the welcome.

use super::parts::{GAP, Layout, STAGE_BAR, cut_bottom, cut_left, cut_right};
use crate::lesson::composition::Card;
use egui::Rect;

/// How far the user has dragged each divider from its usual place, in points.
#[derive(Default)]
pub struct Dividers {
    pub views: [f32; 2],
    pub rows: f32,
    pub panels: [f32; 2],
}

impl Layout {
    /// Nothing here depends on the open tab, so nothing jumps when one is chosen.
    pub fn workbench(row: &[Card], mut area: Rect, dividers: &Dividers, has_welcome: bool, in_hall: bool) -> Self {
        let usual = (0.4 * area.height()).clamp(262.0, 340.0);
        let height = (usual - dividers.rows).min(area.height() - 170.0).max(120.0);
        let mut below = cut_bottom(&mut area, height);
        let stage_bar = cut_bottom(&mut area, if in_hall { STAGE_BAR + 6.0 } else { STAGE_BAR });
        let width = below.width();
        let usual = if in_hall { 0.3 * width } else { (0.23 * width).clamp(270.0, 340.0) };
        let camera = cut_left(&mut below, (usual + dividers.panels[0]).min(0.5 * width).max(180.0));
        let welcome = has_welcome
            .then(|| cut_right(&mut below, (0.23 * width - dividers.panels[1]).min(0.45 * width).max(215.0)));
        let mut layout =
            Self { stage_bar: Some(stage_bar), camera: Some(camera), tabs: Some(below), welcome, ..Self::default() };
        layout.place(row, columns(area, row.len(), dividers.views), true);
        layout
    }
}

/// Equal columns, but for what their dividers have been dragged by.
fn columns(mut rest: Rect, count: usize, dragged: [f32; 2]) -> Vec<Rect> {
    let even = (rest.width() - GAP * (count - 1) as f32) / count as f32;
    let narrowest = 0.3 * even;
    let mut all = Vec::new();
    for index in 0..count - 1 {
        let wanted = even + dragged[index] - if index > 0 { dragged[0] } else { 0.0 };
        let widest = rest.width() - narrowest * (count - 1 - index) as f32;
        all.push(cut_left(&mut rest, wanted.min(widest).max(narrowest)));
    }
    all.push(rest);
    all
}
