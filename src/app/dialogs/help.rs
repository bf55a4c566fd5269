//! The list of keys, and the conventions.

use crate::app::App;
use crate::app::keys::KEYS;
use crate::app::widgets::colored;
use egui::Ui;

pub fn keys(_: &mut App, ui: &mut Ui) {
    egui::Grid::new("keys").striped(true).spacing([14.0, 2.0]).show(ui, |ui| {
        for [keys, effect] in KEYS {
            ui.label(*keys);
            ui.weak(*effect);
            ui.end_row();
        }
    });
}

pub fn about(app: &mut App, ui: &mut Ui) {
    for line in [
        "The world is right-handed. The camera looks down its own −z axis.",
        "Points are column vectors, unless you choose row vectors in View > Matrices.",
        "near and far are positive distances from the eye. Angles are in degrees.",
        "The canonical cube runs from −1 to 1, with near at z = −1. It is left-handed, so its +z is drawn away from the near face.",
        "The window's origin is at the bottom left, and its depth runs from 0 to 1.",
    ] {
        ui.label(format!("• {line}"));
    }
    ui.separator();
    let palette = app.palette;
    ui.horizontal_wrapped(|ui| {
        let meanings = [
            ("eye", palette.eye),
            ("field of view", palette.fov),
            ("near", palette.near),
            ("far", palette.far),
            ("selection", palette.selection),
            ("construction", palette.guide),
        ];
        for (meaning, color) in meanings {
            ui.label(colored(format!("■\u{a0}{meaning} "), color));
        }
    });
    ui.separator();
    ui.weak(concat!("viewlab ", env!("CARGO_PKG_VERSION"), ". MIT or Apache-2.0 licence. Set in DejaVu."));
}
