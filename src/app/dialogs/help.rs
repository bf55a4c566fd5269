//! The list of keys, and the conventions.

use crate::app::context::Context;
use crate::app::widgets::colored;
use crate::scene::conventions::differences;
use crate::session::shortcut::Shortcut;
use crate::session::{About, Command};
use crate::text::named::Named;
use crate::viewing::book::Book;
use egui::Ui;

/// What is done without a command.
const GESTURES: [[&str; 2]; 5] = [
    ["Tab", "Go to a control or a handle; then arrows, Space or Enter work it"],
    ["W A S D Q E", "Move the camera forward, left, back, right, down, up"],
    ["drag", "Orbit; in the image, orbit the camera itself"],
    ["Shift+drag, wheel", "Pan, zoom"],
    ["click", "Select a point, face, edge or pixel"],
];

pub fn keys(ui: &mut Ui) {
    let all: Vec<About> =
        Command::offered().iter().map(Command::about).filter(|about| !about.shortcuts.is_empty()).collect();
    let is_mac = ui.ctx().os().is_mac();
    let text = |shortcut: &Shortcut| shortcut.text(is_mac);
    egui::Grid::new("keys").striped(true).spacing([14.0, 2.0]).min_row_height(0.0).show(ui, |ui| {
        // Numbered commands share a label, and a line.
        for family in all.chunk_by(|a, b| a.label == b.label) {
            ui.label(match family {
                [first, .., last] => format!("{} to {}", text(&first.shortcuts[0]), text(&last.shortcuts[0])),
                _ => family[0].shortcuts.iter().map(text).collect::<Vec<_>>().join(", "),
            });
            ui.weak(family[0].label.trim_end_matches('…')).on_hover_text(family[0].help);
            ui.end_row();
        }
        for [keys, effect] in GESTURES {
            ui.label(keys);
            ui.weak(effect);
            ui.end_row();
        }
    });
}

pub fn about(cx: &Context, ui: &mut Ui) {
    for line in [
        "The world is right-handed. The camera looks down its own −z axis.",
        "Points are column vectors, unless you choose row vectors in View > Matrices.",
        "near and far are positive distances from the eye. Angles are in degrees.",
        "The canonical cube runs from −1 to 1, with near at z = −1. It is left-handed, so its +z is drawn away from the near face.",
        "The window's origin is at the bottom left, and its depth runs from 0 to 1.",
    ] {
        ui.label(format!("• {line}"));
    }
    if let Some(book) = cx.editor.shown.content.conventions.book.filter(|book| *book != Book::OpenGl) {
        ui.label(format!("Those are OpenGL's. The matrices on show follow {}: {}", book.label(), differences(book)));
    }
    ui.separator();
    let palette = cx.palette;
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
    ui.weak(concat!(
        "viewlab ",
        env!("CARGO_PKG_VERSION"),
        ". MIT or Apache-2.0 licence. Set in DejaVu and KaTeX's fonts."
    ));
}
