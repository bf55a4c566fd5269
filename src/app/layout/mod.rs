//! Where the cards go: side by side, for presenting, embedded in a page, or stacked on a narrow screen.

pub(super) mod dividers;
pub(super) mod frames;

use egui::Rect;

pub const GAP: f32 = 7.0;
/// The height of all that is under the views: as usual, and for a laboratory or large type.
const PANELS: f32 = 306.0;
const TALL_PANELS: f32 = 346.0;
const STAGE_BAR: f32 = 44.0;

/// How far the user has dragged each divider from its usual place, in points.
#[derive(Default)]
pub struct Dividers {
    pub views: [f32; 2],
    pub rows: f32,
    pub panels: [f32; 2],
}

/// What a layout must make room for.
pub struct Needs<'a> {
    /// How many cards the row has.
    pub count: usize,
    pub presenting: bool,
    /// The open tab is a laboratory that needs more room.
    pub is_tall: bool,
    /// The height of the controls as a strip of a given width; 0 if there are none.
    pub strip_height: &'a dyn Fn(f32) -> f32,
}

/// The rectangle of each card that is on show.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub views: Vec<Rect>,
    pub stage_bar: Option<Rect>,
    pub camera: Option<Rect>,
    pub tabs: Option<Rect>,
    pub lesson: Option<Rect>,
    /// The names of the cards whose contents need scrolling.
    pub overflowing: Vec<&'static str>,
}

fn split_x(rect: Rect, width: f32) -> (Rect, Rect) {
    let x = (rect.left() + width).round();
    (rect.with_max_x(x), rect.with_min_x((x + GAP).min(rect.right())))
}

fn split_y(rect: Rect, height: f32) -> (Rect, Rect) {
    let y = (rect.top() + height).round();
    (rect.with_max_y(y), rect.with_min_y((y + GAP).min(rect.bottom())))
}

/// Equal columns, but for what their dividers have been dragged by.
fn columns(row: Rect, count: usize, dragged: [f32; 2]) -> Vec<Rect> {
    let even = (row.width() - GAP * (count - 1) as f32) / count as f32;
    let narrowest = 0.3 * even;
    let mut all = Vec::new();
    let mut rest = row;
    for index in 0..count - 1 {
        let wanted = even + dragged[index] - if index > 0 { dragged[0] } else { 0.0 };
        let widest = rest.width() - narrowest * (count - 1 - index) as f32;
        let (column, after) = split_x(rest, wanted.min(widest).max(narrowest));
        all.push(column);
        rest = after;
    }
    all.push(rest);
    all
}

/// The cards of the controls, the tabs and the lesson while presenting. One row of controls goes under the step's
/// text, which leaves the matrices room to be large. More rows go above the tabs.
fn presented(needs: &Needs, panels: Rect, lesson: Rect) -> (Option<Rect>, Rect, Rect) {
    match (needs.strip_height)(lesson.width()) {
        0.0 => (None, panels, lesson),
        one_row @ ..50.0 => {
            let (text, controls) = split_y(lesson, lesson.height() - one_row - GAP);
            (Some(controls), panels, text)
        }
        _ => {
            let (controls, tabs) = split_y(panels, (needs.strip_height)(panels.width()));
            (Some(controls), tabs, lesson)
        }
    }
}

impl Layout {
    pub fn cards(&self) -> impl Iterator<Item = Rect> {
        self.views.iter().copied().chain([self.stage_bar, self.camera, self.tabs, self.lesson].into_iter().flatten())
    }

    /// The rectangle around all the cards.
    pub fn bounds(&self) -> Rect {
        let mut bounds = Rect::NOTHING;
        for card in self.cards() {
            bounds = bounds.union(card);
        }
        bounds
    }

    pub fn wide(needs: &Needs, area: Rect, dividers: &Dividers) -> Self {
        let usual = if needs.presenting || needs.is_tall { TALL_PANELS } else { PANELS };
        let (row, below) = split_y(area, (area.height() - usual + dividers.rows).min(area.height() - 160.0).max(120.0));
        let lesson_width = below.width() * if needs.presenting { 0.44 } else { 0.315 } - dividers.panels[1];
        let (left, lesson) = split_x(below, below.width() - lesson_width.clamp(220.0, below.width() * 0.6));
        let (stage_bar, panels) = split_y(left, STAGE_BAR);
        let (camera, tabs, lesson) = if needs.presenting {
            presented(needs, panels, lesson)
        } else {
            let (camera, tabs) =
                split_x(panels, (panels.width() * 0.3 + dividers.panels[0]).clamp(180.0, panels.width() * 0.6));
            (Some(camera), tabs, lesson)
        };
        let views = columns(row, needs.count, dividers.views);
        Self { views, stage_bar: Some(stage_bar), camera, tabs: Some(tabs), lesson: Some(lesson), ..Self::default() }
    }

    pub fn embedded(needs: &Needs, area: Rect) -> Self {
        let height = (needs.strip_height)(area.width());
        let (row, strip) =
            if height > 0.0 { split_y(area, (area.height() - height - GAP).max(40.0)) } else { (area, Rect::NOTHING) };
        Self { views: columns(row, needs.count, [0.0; 2]), camera: (height > 0.0).then_some(strip), ..Self::default() }
    }

    /// Two cards to a row, or one on a phone. It may be taller than the window.
    pub fn stacked(needs: &Needs, area: Rect) -> Self {
        let count = needs.count;
        let across = if area.width() >= 600.0 && count > 1 { 2 } else { 1 };
        let mut top = area.top();
        let mut row = |height: f32| {
            top += height + GAP;
            Rect::from_x_y_ranges(area.x_range(), top - height - GAP..=top - GAP)
        };
        // The sliders take the cell after the views, or share the lesson's row if they would be alone in theirs.
        let rows = if across == 2 { count.div_ceil(2) } else { count + 1 };
        let mut cells: Vec<Rect> =
            (0..rows).flat_map(|_| columns(row(if count == 1 { 340.0 } else { 280.0 }), across, [0.0; 2])).collect();
        let mut camera = cells.split_off(count).pop();
        let stage_bar = row(STAGE_BAR);
        let mut lesson = row(if across == 2 && camera.is_some() { 236.0 } else { 340.0 });
        if camera.is_none() {
            let (left, right) = split_x(lesson, 0.42 * lesson.width() - GAP);
            camera = Some(left);
            lesson = right;
        }
        let tabs = row(if needs.is_tall { 300.0 } else { 256.0 });
        Self {
            views: cells,
            stage_bar: Some(stage_bar),
            camera,
            tabs: Some(tabs),
            lesson: Some(lesson),
            ..Self::default()
        }
    }
}
