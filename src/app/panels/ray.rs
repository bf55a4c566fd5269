//! The controls of a pixel's way back.

use super::laboratory::Toolbar;
use crate::app::context::Context;
use crate::app::widgets::{self, controls};
use crate::scene::Pixel;
use crate::scene::parameters::{Field, Parameter};
use egui::Ui;

/// The chosen pixel and its depth. It remembers nothing that the scene does not.
pub struct Place;

impl Toolbar for Place {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool) {
        if !is_whole || cx.notes().is_composed() {
            return;
        }
        if !cx.editor.scene.content.pixels.is_empty() {
            ui.vertical(|ui| {
                controls::in_columns(cx, ui, &[Field::RayX, Field::RayY, Field::RayDepth].map(Parameter::from))
            });
        } else if widgets::button(ui, "Add a pixel", "Draws the ray of a pixel near the middle of the image") {
            let viewport = cx.editor.pipeline.viewport;
            let [x, y] =
                [viewport.x + 0.7 * viewport.width, viewport.y + 0.6 * viewport.height].map(|part| part.floor() + 0.5);
            cx.editor.scene.content.pixels.push(Pixel { x, y, depth: 0.5 });
        }
    }
}
