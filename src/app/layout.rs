//! Where the cards go: side by side, for presenting, embedded in a page, or stacked on a narrow screen.

use super::frames::paint;
use super::{App, camera_panel, lesson_panel, menu, stage_bar, tabs, views};
use crate::render::color32;
use egui::{CursorIcon, Rect, Sense, Ui, UiBuilder, Vec2, pos2, vec2};

const GAP: f32 = 7.0;
const MENU: f32 = 32.0;
const STAGE_BAR: f32 = 44.0;

/// How far the user has dragged each divider from its usual place, in points.
#[derive(Default)]
pub struct Dividers {
    views: [f32; 2],
    rows: f32,
    panels: [f32; 2],
}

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

fn columns(row: Rect, count: usize, dragged: [f32; 2]) -> Vec<Rect> {
    let even = (row.width() - GAP * (count - 1) as f32) / count as f32;
    let mut rest = row;
    let mut next = |index: usize| {
        let width = even + dragged[index] - if index > 0 { dragged[0] } else { 0.0 };
        let column;
        (column, rest) =
            split_x(rest, width.min(rest.width() - 0.3 * even * (count - 1 - index) as f32).max(0.3 * even));
        column
    };
    let mut all: Vec<Rect> = (0..count - 1).map(&mut next).collect();
    all.push(rest);
    all
}

impl Layout {
    fn wide(app: &App, area: Rect, count: usize) -> Self {
        let usual = if tabs::is_tall(&app.session.scene) { 346.0 } else { 306.0 }
            + if app.presenting && !tabs::is_tall(&app.session.scene) { 40.0 } else { 0.0 };
        let (row, below) =
            split_y(area, (area.height() - usual + app.dividers.rows).min(area.height() - 160.0).max(120.0));
        let lesson_width = (below.width() * if app.presenting { 0.44 } else { 0.315 }) - app.dividers.panels[1];
        let (left, lesson) = split_x(below, below.width() - lesson_width.clamp(220.0, below.width() * 0.6));
        let (stage_bar, panels) = split_y(left, STAGE_BAR);
        let (camera, tabs, lesson) = if app.presenting {
            // One row of controls goes under the step's text, which leaves the matrices room to be large.
            let beside_text = camera_panel::strip_height(app, lesson.width());
            let beside_matrices = camera_panel::strip_height(app, panels.width());
            let (text, under_text) = split_y(lesson, lesson.height() - beside_text - GAP);
            let (over_tabs, tabs) = split_y(panels, beside_matrices);
            match beside_text {
                0.0 => (None, panels, lesson),
                ..50.0 => (Some(under_text), panels, text),
                _ => (Some(over_tabs), tabs, lesson),
            }
        } else {
            let (camera, tabs) =
                split_x(panels, (panels.width() * 0.3 + app.dividers.panels[0]).clamp(180.0, panels.width() * 0.6));
            (Some(camera), tabs, lesson)
        };
        Self {
            views: columns(row, count, app.dividers.views),
            stage_bar: Some(stage_bar),
            camera,
            tabs: Some(tabs),
            lesson: Some(lesson),
            ..Self::default()
        }
    }

    fn embedded(app: &App, area: Rect, count: usize) -> Self {
        let height = camera_panel::strip_height(app, area.width());
        let (row, strip) =
            if height > 0.0 { split_y(area, (area.height() - height - GAP).max(40.0)) } else { (area, Rect::NOTHING) };
        Self { views: columns(row, count, [0.0; 2]), camera: (height > 0.0).then_some(strip), ..Self::default() }
    }

    /// Two cards to a row, or one on a phone. It may be taller than the window.
    fn stacked(app: &App, area: Rect, count: usize) -> Self {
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
        let tabs = row(if tabs::is_tall(&app.session.scene) { 300.0 } else { 256.0 });
        Self {
            views: cells,
            stage_bar: Some(stage_bar),
            camera,
            tabs: Some(tabs),
            lesson: Some(lesson),
            ..Self::default()
        }
    }

    fn cards(&self) -> impl Iterator<Item = Rect> {
        self.views.iter().copied().chain([self.stage_bar, self.camera, self.tabs, self.lesson].into_iter().flatten())
    }
}

pub(super) fn show(app: &mut App, ui: &mut Ui) {
    let mut area = ui.ctx().content_rect();
    if !app.presenting && app.embed.is_none() {
        let bar = area.with_max_y(area.top() + MENU);
        menu::show(app, &mut child(ui, "menu", bar.shrink2(vec2(10.0, 4.0))));
        area.min.y = bar.bottom().min(area.bottom());
    }
    let count = views::shown(&app.session.scene).len();
    let inner = |area: Rect| {
        Rect::from_min_size(area.min + Vec2::splat(GAP), (area.size() - Vec2::splat(2.0 * GAP)).max(vec2(160.0, 60.0)))
    };
    let ui = &mut child(ui, "cards", area);
    if app.embed.is_some() {
        app.layout = Layout::embedded(app, inner(area), count);
        cards(app, ui);
    } else if area.width() >= 940.0 && area.height() >= 440.0 {
        app.layout = Layout::wide(app, inner(area), count);
        cards(app, ui);
        dividers(app, ui);
    } else {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            app.layout = Layout::stacked(app, inner(ui.max_rect()), count);
            cards(app, ui);
            ui.advance_cursor_after_rect(app.layout.cards().fold(Rect::NOTHING, Rect::union).expand(GAP));
        });
    }
}

/// A `Ui` that keeps within a rectangle.
pub(super) fn child(ui: &mut Ui, name: impl egui::AsIdSalt, rect: Rect) -> Ui {
    let rect = Rect::from_min_size(rect.min, rect.size().max(Vec2::ZERO));
    let mut child =
        ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect).layout(egui::Layout::top_down(egui::Align::Min)));
    child.shrink_clip_rect(rect.expand(3.0));
    child
}

fn cards(app: &mut App, ui: &mut Ui) {
    let layout = app.layout.clone();
    app.lit_knob = None;
    type Panel = fn(&mut App, &mut Ui);
    let panels: [(&str, Option<Rect>, Vec2, Panel); 3] = [
        ("lesson", layout.lesson, vec2(12.0, 8.0), lesson_panel::show),
        ("camera", layout.camera, vec2(10.0, 7.0), camera_panel::show),
        ("stage bar", layout.stage_bar, vec2(8.0, 2.0), stage_bar::show),
    ];
    for (name, rect, margin, show) in panels {
        if let Some(rect) = rect {
            show(app, &mut child(ui, name, rect.shrink2(margin)));
        }
    }
    // The controls come first, so that the matrices and the views show their effect in the same frame.
    app.session.refresh();
    if let Some(rect) = layout.tabs {
        tabs::show(app, &mut child(ui, "tabs", rect.shrink2(vec2(10.0, 6.0))));
    }
    for (slot, rect) in views::shown(&app.session.scene).into_iter().zip(&layout.views) {
        views::show(app, &mut child(ui, ("view", slot.0), *rect), slot);
    }
    paint(ui.painter(), app.palette, &layout.cards().collect::<Vec<_>>(), GAP);
}

fn dividers(app: &mut App, ui: &mut Ui) {
    let layout = &app.layout;
    let dragged = &mut app.dividers;
    let color = color32(app.palette.eye);
    let after = |card: Rect| Rect::from_min_max(card.right_top(), card.right_bottom() + vec2(GAP, 0.0));
    let before = |card: Rect| after(card.translate(vec2(-card.width() - GAP, 0.0)));
    let (first, last) = (layout.views[0], layout.views[layout.views.len() - 1]);
    let under = Rect::from_min_max(first.left_bottom(), pos2(last.right(), last.bottom() + GAP));
    let between_views =
        layout.views[..layout.views.len() - 1].iter().map(|view| Some(after(*view))).zip(&mut dragged.views);
    let between_panels = [layout.camera.filter(|_| !app.presenting).map(after), layout.lesson.map(before)]
        .into_iter()
        .zip(&mut dragged.panels);
    for (index, (gap, offset)) in
        [(Some(under), &mut dragged.rows)].into_iter().chain(between_panels).chain(between_views).enumerate()
    {
        let Some(gap) = gap else { continue };
        let response = ui.interact(gap, ui.scope_id().with(("divider", index)), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| {
            egui::WidgetInfo::labeled(egui::accesskit::Role::Splitter, true, format!("Divider {}", index + 1))
        });
        let response = response.on_hover_and_drag_cursor(if index == 0 {
            CursorIcon::ResizeVertical
        } else {
            CursorIcon::ResizeHorizontal
        });
        let reach = 0.4 * ui.max_rect().size()[usize::from(index == 0)];
        *offset = if response.double_clicked() {
            0.0
        } else {
            (*offset + response.drag_delta()[usize::from(index == 0)]).clamp(-reach, reach)
        };
        if response.hovered() || response.dragged() {
            ui.painter().rect_filled(gap.shrink(2.0), 2.0, color);
        }
    }
}

/// Adds contents that scroll if they must, and notes when they do.
pub(super) fn scrolling(app: &mut App, ui: &mut Ui, name: &'static str, contents: impl FnOnce(&mut App, &mut Ui)) {
    let area = egui::ScrollArea::both().id_salt(name).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        // Rounding to whole pixels must not bring up a scroll bar.
        ui.set_max_size((ui.available_size() - egui::Vec2::splat(0.75)).max(egui::Vec2::ZERO));
        contents(app, ui);
    });
    if (area.content_size - area.inner_rect.size()).max_elem() > 0.1 {
        app.layout.overflowing.push(name);
    }
}
