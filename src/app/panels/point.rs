//! The controls of the point's journey.

use super::laboratory::Toolbar;
use crate::app::context::Context;
use crate::app::widgets::{self, colored, controls};
use crate::explain::point::Space;
use crate::text::number::snap;
use egui::Ui;
use glam::DVec3;

/// The chosen point's place in the world, to type. It remembers nothing that the scene does not.
pub struct Coordinates;

impl Toolbar for Coordinates {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool) {
        if !is_whole || cx.notes().is_composed() || cx.notes().withholds_point(Space::World) {
            return;
        }
        let scene = &mut cx.editor.scene;
        if let Some(mut point) = scene.chosen_point() {
            ui.label(colored(format!("{} in world", scene.chosen_point_name()), cx.palette.selection));
            controls::vector(ui, "point", &mut point, false);
            scene.place_point(point);
        } else if widgets::button(ui, "Add a point", "Marks the middle of the chosen object in all views") {
            scene.place_point(scene.chosen_object().map_or(DVec3::ZERO, |object| object.middle().map(snap)));
        }
    }
}
