//! Dragging without a pointer: each handle takes the focus, and the arrow keys move it.

use super::input::REACH;
use crate::app::context::{Context, Mode};
use crate::app::widgets::describe;
use crate::figure::handles::Handle;
use crate::figure::{Figure, marks};
use crate::render::block::position;
use egui::accesskit::Role;
use egui::{EventFilter, Key, Rect, Sense, Ui, Vec2};
use glam::dvec2;

/// In points. Less would be lost when the value is rounded.
const STRIDE: f64 = 12.0;

/// Returns whether the scene may have changed.
pub fn move_handles(cx: &mut Context, ui: &Ui, (rect, figure): &(Rect, Figure)) -> bool {
    let (mut is_changed, marks) = (false, cx.origin.step().map_or(&[][..], |step| &step.staging.marks));
    let reach = if cx.mode == Mode::Phone { 2.0 * REACH } else { REACH };
    for (marker, handle) in figure.markers.iter().filter_map(|marker| Some((marker, marker.handle?))) {
        let mark = if let Handle::Mark(index) = handle { marks.get(index) } else { None };
        let place = Rect::from_center_size(position(rect.min, marker.at), Vec2::splat(2.0 * reach as f32));
        let response = ui.interact(place, ui.scope_id().with(handle), Sense::focusable_noninteractive());
        let control = mark.and_then(|mark| cx.editor.scene.control(mark.controls.first()?.parts()[0]));
        let name = control.as_ref().map_or(handle.name(), |control| &control.label);
        describe(&response, Role::Button, || format!("Handle for {name}: the arrow keys move it"));
        if !response.has_focus() {
            continue;
        }
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, arrows));
        let presses =
            |more: Key, less: Key| ui.input(|input| input.num_presses(more) as f64 - input.num_presses(less) as f64);
        let to =
            marker.at + STRIDE * dvec2(presses(Key::ArrowRight, Key::ArrowLeft), presses(Key::ArrowDown, Key::ArrowUp));
        if to != marker.at {
            match mark {
                Some(mark) => marks::drag(mark, &mut cx.editor.scene, &cx.origin.scene, figure, to),
                None => handle.drag(&mut cx.editor.scene, figure.clip_from_world, figure.drawing.size, to),
            }
            is_changed = true;
        }
    }
    is_changed
}
