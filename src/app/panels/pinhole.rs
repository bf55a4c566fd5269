//! The controls of the pinhole camera.

use super::laboratory::Toolbar;
use crate::app::context::Context;
use crate::app::widgets::controls;
use crate::scene::parameters::{Field, Parameter};
use egui::Ui;

/// The lens and the sensor, in millimetres. It remembers nothing that the scene does not.
pub struct Lens;

impl Toolbar for Lens {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, is_whole: bool) {
        if is_whole && !cx.notes().is_composed() && cx.editor.scene.focal_length().is_some() {
            ui.vertical(|ui| controls::in_columns(cx, ui, &[Field::FocalLength, Field::Sensor].map(Parameter::from)));
        }
    }
}
