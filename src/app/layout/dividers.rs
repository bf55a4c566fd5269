//! The gaps between the cards, which can be dragged.

use super::parts::{GAP, Layout};
use super::workbench::Dividers;
use crate::app::context::Context;
use crate::app::widgets::describe;
use crate::figure::palette::Palette;
use crate::render::color32;
use egui::accesskit::Role;
use egui::{CursorIcon, Rect, Sense, Ui, pos2, vec2};

pub fn show(cx: &Context, ui: &Ui, layout: &Layout, dragged: &mut Dividers) {
    let after = |card: Rect| Rect::from_min_max(card.right_top(), card.right_bottom() + vec2(GAP, 0.0));
    let before = |card: Rect| Rect::from_min_max(card.left_top() - vec2(GAP, 0.0), card.left_bottom());
    let views = layout.subject();
    let (first, last) = (views[0], views[views.len() - 1]);
    let under_views = Rect::from_min_max(first.left_bottom(), pos2(last.right(), last.bottom() + GAP));
    divider(ui, cx.palette, 1, under_views, &mut dragged.rows);
    if let Some(camera) = layout.camera {
        divider(ui, cx.palette, 2, after(camera), &mut dragged.panels[0]);
    }
    if let Some(welcome) = layout.welcome {
        divider(ui, cx.palette, 3, before(welcome), &mut dragged.panels[1]);
    }
    for (index, view) in views[1..].iter().enumerate() {
        divider(ui, cx.palette, 4 + index, before(*view), &mut dragged.views[index]);
    }
}

/// A double click puts it back.
fn divider(ui: &Ui, palette: &Palette, number: usize, gap: Rect, offset: &mut f32) {
    let (axis, cursor) =
        if gap.width() > gap.height() { (1, CursorIcon::ResizeVertical) } else { (0, CursorIcon::ResizeHorizontal) };
    let response = ui.interact(gap, ui.scope_id().with(("divider", number)), Sense::CLICK | Sense::DRAG);
    describe(&response, Role::Splitter, || format!("Divider {number}"));
    let response = response.on_hover_and_drag_cursor(cursor);
    let reach = 0.4 * ui.max_rect().size()[axis];
    *offset =
        if response.double_clicked() { 0.0 } else { (*offset + response.drag_delta()[axis]).clamp(-reach, reach) };
    if response.hovered() || response.dragged() {
        ui.painter().rect_filled(gap.shrink(2.0), 2.0, color32(palette.eye));
    }
}
