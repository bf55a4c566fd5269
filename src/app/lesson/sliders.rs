//! A step's own sliders.

use crate::app::camera_card;
use crate::app::context::Context;
use crate::app::widgets::controls;
use crate::scene::parameters::{Field, Parameter};
use egui::Ui;

/// Those that the step lists and the scene now has, or else the camera's usual ones.
pub fn offered(cx: &Context) -> Vec<Parameter> {
    let scene = &cx.editor.scene;
    match cx.origin.step().and_then(|step| step.controls.as_ref()) {
        Some(own) => {
            own.iter().flat_map(|control| control.parts()).filter(|&part| scene.value(part).is_some()).collect()
        }
        None => scene.camera_sliders()[0].clone(),
    }
}

pub fn show(cx: &mut Context, ui: &mut Ui, parameters: &[Parameter]) {
    if parameters.is_empty() {
        return;
    }
    controls::unless_locked(cx, ui, |cx, ui| {
        controls::in_columns(cx, ui, parameters);
        if !cx.in_hall() && parameters.iter().filter(|parameter| parameter.field == Field::DirectionAngles).count() > 1
        {
            camera_card::mend_angles(cx, ui);
        }
    });
}
