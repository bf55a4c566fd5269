//! The Objects panel: the list, and the chosen object's colour, place and model matrix.

use super::board::Board;
use super::panel_ui::{PanelUi, Place};
use crate::app::context::Context;
use crate::app::theme;
use crate::app::widgets::{self, body_size, controls};
use crate::figure::palette::Palette;
use crate::mesh::import::ModelCamera;
use crate::mesh::shapes::Shape;
use crate::scene::Scene;
use crate::scene::object::{Geometry, Object};
use crate::scene::parameters::Field;
use crate::session::Command;
use crate::text::named::Named;
use crate::text::number::snap;
use egui::{Button, Ui, vec2};
use glam::{DMat4, DVec3};

/// The controls, and the board of the model matrix.
#[derive(Default)]
pub struct Objects {
    matrix: Board,
}

impl PanelUi for Objects {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool {
        theme::fill_room(ui, vec2(620.0, 215.0));
        let mut overflows = false;
        let scrolls = widgets::two_parts(ui, 0.24, &mut |ui, is_first| {
            if is_first {
                return list(cx, ui);
            }
            let mut room = ui.available_rect_before_wrap();
            details(cx, ui);
            // The matrix stands beside the numbers that make it, or else under them.
            let (em, used) = (body_size(ui), ui.cursor().top());
            if room.width() > 33.0 * em {
                room.min += vec2(16.5 * em, ui.spacing().interact_size.y + 4.0);
            } else {
                room.min.y = used;
            }
            overflows = self.matrix.show(cx, &mut widgets::child(ui, "matrix", room), place);
        });
        scrolls || overflows
    }
}

fn list(cx: &mut Context, ui: &mut Ui) {
    ui.horizontal(|ui| {
        widgets::menu(ui, Button::new("Add ▾"), "Add an object", |ui| add(cx, ui))
            .on_hover_text("A built-in shape or a model file");
        let scene = &mut cx.editor.scene;
        let index = scene.object_index();
        if widgets::button_if(ui, index.is_some(), "Remove", "Removes the chosen object")
            && let Some(index) = index
        {
            scene.content.objects.remove(index);
            scene.selection.face = None;
        }
    });
    let scene = &mut cx.editor.scene;
    let current = scene.object_index();
    egui::ScrollArea::vertical().auto_shrink(false).show_rows(
        ui,
        ui.spacing().interact_size.y,
        scene.content.objects.len(),
        |ui, rows| {
            for index in rows {
                let entry = Button::selectable(Some(index) == current, scene.content.objects[index].label()).truncate();
                if ui.add(entry).on_hover_text("Chooses this object").clicked() {
                    scene.selection.choose_object(index);
                }
            }
        },
    );
}

fn add(cx: &mut Context, ui: &mut Ui) {
    widgets::commands::button(cx, ui, Command::AddModel);
    ui.separator();
    for shape in Shape::members() {
        if !widgets::button(ui, shape.label(), "Adds it at the camera's target") {
            continue;
        }
        let scene = &mut cx.editor.scene;
        let target = scene.content.camera.frame().map_or(DVec3::ZERO, |frame| frame.ahead(scene.focus_distance()));
        let stands = shape.mesh().min.y > -0.01;
        scene.content.objects.push(Object {
            translate: if stands { target.with_y(0.0) } else { target }.map(snap),
            ..Object::new(Geometry::Shape(shape))
        });
        scene.selection.choose_object(scene.content.objects.len() - 1);
    }
}

fn details(cx: &mut Context, ui: &mut Ui) {
    let (whole, palette) = (cx.editor.defined(), cx.palette);
    let Some(object) = cx.editor.scene.chosen_object_mut() else {
        ui.label("The scene is empty. Add a shape, or drop a model file on the window.");
        return;
    };
    let camera = ui.horizontal(|ui| toolbar(ui, palette, object, &whole)).inner;
    egui::Grid::new("place").spacing([4.0, 3.0]).min_col_width(0.0).show(ui, |ui| {
        for (name, vector, angle) in [
            ("move", &mut object.translate, false),
            ("turn", &mut object.rotate, true),
            ("scale", &mut object.scale, false),
        ] {
            ui.label(name);
            controls::vector(ui, name, vector, angle);
            ui.end_row();
        }
    });
    controls::show(cx, ui, Field::Order);
    // The file's camera is in the file's coordinates, so the model goes back to where its author put it.
    if let Some(ModelCamera { camera, projection, .. }) = camera {
        let mut scene = whole;
        scene.content.camera = camera;
        scene.content.projection = projection;
        if let Some(object) = scene.chosen_object_mut() {
            object.set_matrix(DMat4::IDENTITY);
        }
        cx.editor.glide_to(scene);
    }
}

/// Returns the model's own camera, if one is chosen.
fn toolbar(ui: &mut Ui, palette: &Palette, object: &mut Object, scene: &Scene) -> Option<ModelCamera> {
    let mut color = object.color.unwrap_or(if object.is_painted() { [255; 3] } else { palette.clay });
    if ui
        .color_edit_button_srgb(&mut color)
        .accessible_name("Object colour")
        .on_hover_text("The object's colour")
        .changed()
    {
        object.color = Some(color);
    }
    if widgets::button(ui, "Fit", "Scales and moves it into the view volume") {
        object.fit(scene);
    }
    let z_up =
        ui.checkbox(&mut object.z_up, "z is up").on_hover_text("Stands up a model that was made with z as its up");
    if z_up.changed() && matches!(object.geometry, Geometry::Model { .. }) {
        object.fit(scene);
    }
    if let Geometry::Model { model, .. } = &object.geometry
        && !model.warnings.is_empty()
    {
        ui.label(widgets::colored("⚠", palette.fov)).on_hover_text(model.warnings.join("\n"));
    }
    let mut chosen = None;
    if let Geometry::Model { model, .. } = &object.geometry
        && !model.cameras.is_empty()
    {
        let offer = |ui: &mut Ui| {
            for camera in &model.cameras {
                if widgets::button(ui, &camera.name, "Looks through this camera") {
                    chosen = Some(camera.clone());
                }
            }
        };
        widgets::menu(ui, Button::new("Cameras ▾"), "The model's cameras", offer)
            .on_hover_text("The cameras in the model's file");
    } else {
        ui.add(
            egui::Label::new(widgets::colored(format!("{} triangles", object.mesh().count()), palette.muted).small())
                .truncate(),
        );
    }
    chosen
}
