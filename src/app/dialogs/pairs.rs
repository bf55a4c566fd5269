//! Solves for the projective map that takes five points to five others, as a model matrix or a projection.

use crate::app::context::Context;
use crate::app::widgets::{self, colored, controls};
use crate::scene::Scene;
use crate::scene::presentation::{Equation, Panel};
use crate::text::number::tidy;
use crate::viewing::matrix::divide;
use crate::viewing::transformation::{Transformation, from_five_pairs};
use crate::viewing::{DepthRange, LARGEST, Projection};
use egui::Ui;
use glam::{DMat4, DVec3};

pub fn show(cx: &mut Context, ui: &mut Ui) {
    let whole = cx.editor.defined();
    let content = &mut cx.editor.scene.content;
    egui::Grid::new("pairs").spacing([3.0, 3.0]).min_col_width(0.0).show(ui, |ui| {
        for (index, (from, to)) in content.lab.pairs_from.iter_mut().zip(&mut content.lab.pairs_to).enumerate() {
            ui.label((index + 1).to_string());
            controls::vector(ui, &format!("from {}", index + 1), from, false);
            ui.label("→");
            controls::vector(ui, &format!("to {}", index + 1), to, false);
            ui.end_row();
        }
    });
    ui.checkbox(&mut content.overlays.pairs, "Mark the pairs in world space")
        .on_hover_text("Rings for “from”, dots for “to”");
    if let Some(pairs) = corner_pairs(&whole)
        && widgets::button(
            ui,
            "Take the volume's corners",
            "Five of them in view space, each with its corner of the cube",
        )
    {
        [content.lab.pairs_from, content.lab.pairs_to] = pairs;
    }
    match from_five_pairs(content.lab.pairs_from, content.lab.pairs_to) {
        Err(undefined) => _ = ui.label(colored(undefined.reason, cx.palette.wrong)),
        Ok(map) if !map.to_cols_array().iter().all(|cell| cell.abs() <= LARGEST) => {
            ui.label(colored("The map is too extreme to draw.", cx.palette.wrong));
        }
        Ok(map) => {
            ui.label(format!("The map is {}.", Transformation::of(map).described()));
            ui.horizontal_wrapped(|ui| uses(cx, ui, map));
        }
    }
}

/// Five corners of the view volume, no four in a plane, and where they must land.
fn corner_pairs(scene: &Scene) -> Option<[[DVec3; 5]; 2]> {
    let to = [[-1., -1., -1.], [1., -1., -1.], [-1., 1., -1.], [-1., -1., 1.], [1., 1., 1.]].map(DVec3::from);
    let pipeline = scene.pipeline().ok()?;
    let view_from_opengl = pipeline.view_from_world * pipeline.world_from_opengl()?;
    let mut from = to;
    for corner in &mut from {
        *corner = divide(view_from_opengl * corner.extend(1.0)).filter(|corner| corner.length() < LARGEST)?.map(tidy);
    }
    Some([from, to])
}

fn uses(cx: &mut Context, ui: &mut Ui, map: DMat4) {
    let mut mapped = cx.editor.defined();
    mapped.presentation.tab = Panel::Matrices;
    let has_object = !mapped.content.objects.is_empty();
    let as_model =
        widgets::button_if(ui, has_object, "Use as the model matrix", "Applies the map to the chosen object");
    let as_projection =
        widgets::button(ui, "Use as the projection", "Takes “from” as view space, and “to” as the cube");
    if let Some(object) = mapped.chosen_object_mut().filter(|_| as_model) {
        object.set_matrix(map);
        mapped.presentation.equation = Equation::Model;
        mapped.content.overlays.pairs = true;
        cx.editor.glide_to(mapped);
    } else if as_projection {
        // Any multiple is the same map. The usual one for a frustum has w = −z.
        let depth = -map.row(3).z;
        mapped.content.projection = Projection::Matrix(if depth > 1e-9 { map * depth.recip() } else { map });
        mapped.content.depth = DepthRange::OpenGl;
        mapped.presentation.equation = Equation::Projection;
        cx.editor.glide_to(mapped);
    }
}
