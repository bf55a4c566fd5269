//! Solves for the projective map that takes five points to five others, and applies it to the chosen object.

use crate::app::context::Context;
use crate::app::widgets::{self, colored, controls};
use crate::scene::presentation::{Equation, Panel};
use crate::viewing::LARGEST;
use crate::viewing::transformation::{Transformation, from_five_pairs};
use egui::Ui;

pub fn show(cx: &mut Context, ui: &mut Ui) {
    let scene = &mut cx.editor.scene;
    egui::Grid::new("pairs").spacing([3.0, 3.0]).min_col_width(0.0).show(ui, |ui| {
        for (index, (from, to)) in
            scene.content.lab.pairs_from.iter_mut().zip(&mut scene.content.lab.pairs_to).enumerate()
        {
            ui.label((index + 1).to_string());
            controls::vector(ui, &format!("from {}", index + 1), from, false);
            ui.label("→");
            controls::vector(ui, &format!("to {}", index + 1), to, false);
            ui.end_row();
        }
    });
    ui.checkbox(&mut scene.content.overlays.pairs, "Mark the pairs in world space")
        .on_hover_text("Rings for “from”, dots for “to”");
    match from_five_pairs(scene.content.lab.pairs_from, scene.content.lab.pairs_to) {
        Err(undefined) => {
            ui.label(colored(undefined.reason, cx.palette.wrong));
        }
        Ok(map) if !map.to_cols_array().iter().all(|cell| cell.abs() <= LARGEST) => {
            ui.label(colored("The map is too extreme to draw.", cx.palette.wrong));
        }
        Ok(map) => {
            let class = Transformation::of(map);
            ui.label(format!("The map is {}.", class.described()));
            if widgets::button_if(
                ui,
                !scene.content.objects.is_empty(),
                "Use as the model matrix",
                "Applies the map to the chosen object",
            ) {
                let mut mapped = scene.clone();
                if let Some(object) = mapped.chosen_object_mut() {
                    object.set_matrix(map);
                }
                mapped.presentation.equation = Equation::Model;
                mapped.presentation.tab = Panel::Matrices;
                mapped.content.overlays.pairs = true;
                cx.editor.glide_to(mapped);
            }
        }
    }
}
