//! The Surfaces panel: visibility methods, depth cues, light, and the back-face tests of a picked face.

use super::board::Board;
use super::examples::examples;
use super::panel_ui::{PanelUi, Place};
use crate::app::context::Context;
use crate::app::theme;
use crate::app::widgets::{self, colored, controls};
use crate::scene::overlays::Switch;
use crate::scene::parameters::Field;
use egui::{Ui, vec2};

/// The controls, and the board of the picked face.
#[derive(Default)]
pub struct Surfaces {
    tests: Board,
}

impl PanelUi for Surfaces {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool {
        theme::fill_room(ui, vec2(620.0, 215.0));
        let mut overflows = false;
        let scrolls = widgets::two_parts(ui, 0.44, &mut |ui, is_first| {
            if is_first {
                visibility(cx, ui);
            } else if cx.editor.shown.selection.face.is_some() {
                face_heading(cx, ui);
                overflows = self.tests.show(cx, ui, place);
            } else {
                light(cx, ui);
            }
        });
        scrolls || overflows
    }
}

fn visibility(cx: &mut Context, ui: &mut Ui) {
    for field in [Field::Method, Field::Style, Field::Cue] {
        controls::show(cx, ui, field);
    }
    ui.horizontal_wrapped(|ui| {
        let [sides, normals] = [Switch::Sides, Switch::Normals].map(Field::Overlay);
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        for field in [Field::Cull, normals, sides, Field::Edges, Field::Antialias] {
            controls::show(cx, ui, field);
        }
        examples(cx, ui, &["concave", "crossing", "cycle", "shortcut"]);
    });
}

fn light(cx: &mut Context, ui: &mut Ui) {
    for field in
        [Field::Shading, Field::LightAzimuth, Field::LightElevation, Field::Ambient, Field::Gloss, Field::Opacity]
    {
        controls::show(cx, ui, field);
    }
    ui.horizontal(|ui| {
        let display = &mut cx.editor.scene.content.display;
        ui.label("colour");
        let mut color = display.light_color.unwrap_or([255; 3]);
        if ui
            .color_edit_button_srgb(&mut color)
            .accessible_name("Light colour")
            .on_hover_text("The colour of the light")
            .changed()
        {
            display.light_color = Some(color);
        }
        ui.checkbox(&mut cx.editor.scene.content.overlays.light, "show the light, to drag it")
            .on_hover_text("A handle in world space");
    });
    ui.weak("Click a face in any view for its back-face tests.");
}

fn face_heading(cx: &mut Context, ui: &mut Ui) {
    let scene = &mut cx.editor.scene;
    let object = scene.chosen_object().map_or("scene", |object| object.label());
    let title = format!("Triangle {} of the {object}", scene.selection.face.map_or(0, |index| index + 1));
    ui.horizontal(|ui| {
        if widgets::icon(ui, "✕", "Let go of this face") {
            scene.selection.face = None;
        }
        ui.add(egui::Label::new(colored(title, cx.palette.selection)).truncate());
    });
}
