//! The card of numbers: matrices, one point's journey, and the laboratories.

mod clipping;
mod code;
mod depth;
mod matrices;
mod objects;
mod point;
mod surfaces;
mod zbuffer;

pub use matrices::{blocks as matrix_blocks, options as matrix_options};

use super::App;
use super::widgets::{self, body_size, quiet};
use crate::app::cards;
use crate::render::color32;
use crate::scene::named::Named;
use crate::scene::settings::Tab;
use crate::scene::{Rgb, Scene, presets};
use egui::{Button, RichText, Ui};

#[derive(Default)]
pub struct State {
    typing: Option<matrices::Typing>,
    /// The space whose arithmetic the Point tab shows.
    space: Option<usize>,
    zbuffer: zbuffer::State,
}

/// Whether the open tab is a laboratory that needs more room.
pub fn is_tall(scene: &Scene) -> bool {
    matches!(scene.show.tab, Tab::Clipping | Tab::Depth | Tab::ZBuffer | Tab::Surfaces)
}

pub fn show(app: &mut App, ui: &mut Ui) {
    if !app.presenting {
        ui.horizontal(|ui| header(app, ui));
        ui.add_space(2.0);
    }
    let contents = match app.session.scene.show.tab {
        Tab::Matrices => matrices::show,
        Tab::Point => point::show,
        Tab::Clipping => clipping::show,
        Tab::Depth => depth::show,
        Tab::ZBuffer => zbuffer::show,
        Tab::Surfaces => surfaces::show,
        Tab::Objects => objects::show,
        Tab::Code => code::show,
    };
    let before = app.session.scene.clone();
    cards::scrolling(app, ui, "tabs", |app, ui| {
        // On a phone the card scrolls sideways; its numbers do not shrink.
        ui.set_min_width(ui.available_width().max(540.0));
        ui.set_max_width(ui.min_rect().width());
        contents(app, ui);
    });
    if app.session.scene != before {
        app.session.refresh();
    }
}

fn header(app: &mut App, ui: &mut Ui) {
    let current = app.session.scene.show.tab;
    let spare = ui.available_width() - 34.5 * body_size(ui);
    if spare < 60.0 {
        return widgets::menu(ui, Button::new(format!("{} ▾", current.label())), "Choose tab", |ui| {
            widgets::knob::choices(app, ui, "show.tab")
        })
        .on_hover_text("The numbers to show")
        .surrender_focus();
    }
    ui.spacing_mut().item_spacing.x = 0.0;
    ui.spacing_mut().button_padding.x = (spare / 17.0).min(10.0).floor();
    for tab in Tab::members() {
        let button =
            if tab == current { Button::new(tab.label()).frame_when_inactive(false) } else { quiet(tab.label()) };
        let response = ui.add(button).accessible_name(format!("{} tab", tab.label())).on_hover_text(help(tab));
        if tab == current {
            ui.painter().hline(
                response.rect.x_range().shrink(3.0),
                response.rect.bottom() + 1.0,
                (2.5, color32(app.palette.eye)),
            );
        }
        if response.clicked() {
            app.session.scene.show.tab = tab;
        }
    }
}

fn help(tab: Tab) -> &'static str {
    match tab {
        Tab::Matrices => "The matrices that make the picture",
        Tab::Point => "The chosen point in every space, with the arithmetic",
        Tab::Clipping => "A segment or a triangle being clipped, plane by plane",
        Tab::Depth => "What the depth buffer stores, and how finely",
        Tab::ZBuffer => "A coarse grid being filled, fragment by fragment",
        Tab::Surfaces => "Visibility methods, back faces, depth cues and light",
        Tab::Objects => "Add, colour, move, turn and scale objects",
        Tab::Code => "The calls that make this camera",
    }
}

/// A menu of the scenes that suit a laboratory.
fn examples(app: &mut App, ui: &mut Ui, ids: &[&str]) {
    let choose = |ui: &mut Ui| {
        for scene in ids.iter().filter_map(|id| presets::named(id)) {
            let name = scene.title.split_once(": ").map_or(&*scene.title, |(_, name)| name);
            if widgets::button(ui, name, "Opens this example. Undo brings your scene back") {
                app.begin(scene.clone(), None, None);
            }
        }
    };
    widgets::menu(ui, Button::new("Examples ▾"), "Examples", choose).on_hover_text("Scenes that show this well");
}

fn small(text: impl Into<String>, color: Rgb) -> RichText {
    widgets::colored(text, color).small()
}

/// A plot that stays as it is drawn.
fn still_plot(name: &str) -> egui_plot::Plot<'_> {
    let plot =
        egui_plot::Plot::new(name).allow_drag(false).allow_zoom(false).allow_scroll(false).allow_boxed_zoom(false);
    plot.allow_axis_zoom_drag(false)
        .allow_double_click_reset(false)
        .show_background(false)
        .show_crosshair(false)
        .show_x(false)
        .show_y(false)
        .sense(egui::Sense::hover())
}
