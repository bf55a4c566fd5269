//! Puts a student's own numbers into a step, so that its picture and its working follow their homework.

use crate::app::context::Context;
use crate::app::widgets::{commands, controls};
use crate::scene::parameters::{Field, Parameter};
use crate::session::Command;
use egui::Ui;

pub fn show(cx: &mut Context, ui: &mut Ui) {
    ui.label("Click a number to type your own. The step's picture, working and answer follow.");
    controls::unless_locked(cx, ui, |cx, ui| {
        let scene = &cx.editor.scene;
        let mut parameters = scene.camera_sliders().concat();
        let others = [Field::PointAt, Field::SegmentFrom, Field::SegmentTo].map(Parameter::from);
        parameters.extend(others.iter().flat_map(|whole| whole.parts()));
        if scene.content.viewport.is_some() {
            parameters.extend(
                [Field::ViewportWidth, Field::ViewportHeight, Field::ViewportX, Field::ViewportY].map(Parameter::from),
            );
        }
        parameters.extend([Field::RayX, Field::RayY, Field::RayDepth].map(Parameter::from));
        parameters.extend(scene.content.overlays.picture_plane.then(|| Parameter::from(Field::PictureDistance)));
        parameters.retain(|&parameter| scene.value(parameter).is_some());
        controls::in_columns(cx, ui, &parameters);
        ui.horizontal_wrapped(|ui| {
            for command in [Command::PasteMatrix, Command::AddModel, Command::CopyCalculation, Command::Reset] {
                commands::button(cx, ui, command);
            }
        });
    });
}
