//! The panels: views, matrices, plots and laboratories. Any of them can stand in any card that holds a panel.

mod clipping;
mod code;
mod depth;
mod matrices;
pub(super) mod matrix_options;
mod objects;
mod panel_ui;
mod point;
mod shared;
mod surfaces;
mod view;
mod zbuffer;

pub use panel_ui::PanelUi;

use super::context::Context;
use super::widgets;
use crate::scene::presentation::Panel;
use egui::Ui;
use std::collections::HashMap;

/// On a phone a panel that does not scale is scrolled sideways; its numbers do not shrink.
const LEAST_WIDTH: f32 = 540.0;

/// A new panel needs a line here.
pub fn create(panel: Panel) -> Box<dyn PanelUi> {
    match panel {
        Panel::View(view) => Box::new(view::ViewPanel::new(view)),
        Panel::Matrices => Box::<matrices::Matrices>::default(),
        Panel::Point => Box::<point::PointPanel>::default(),
        Panel::Clipping => Box::new(clipping::Clipping),
        Panel::DepthPlots => Box::new(depth::DepthPlots),
        Panel::ZBuffer => Box::<zbuffer::ZBuffer>::default(),
        Panel::Surfaces => Box::new(surfaces::Surfaces),
        Panel::Objects => Box::new(objects::Objects),
        Panel::Code => Box::new(code::Code),
    }
}

/// A place for a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    Row(usize),
    Tab,
}

/// The panels that have been on show. A closed tab keeps its memory, and a panel that leaves the row does not.
#[derive(Default)]
pub struct Panels(HashMap<(Slot, Panel), Box<dyn PanelUi>>);

impl Panels {
    /// Puts a panel in a place, unless it is there already.
    pub fn at(&mut self, slot: Slot, panel: Panel) -> &mut dyn PanelUi {
        if slot != Slot::Tab {
            self.0.retain(|&(other_slot, other), _| other_slot != slot || other == panel);
        }
        self.0.entry((slot, panel)).or_insert_with(|| create(panel)).as_mut()
    }

    pub fn in_row(&self, index: usize) -> Option<&dyn PanelUi> {
        self.0.iter().find(|((slot, _), _)| *slot == Slot::Row(index)).map(|(_, panel)| panel.as_ref())
    }
}

/// Shows a panel that does not scale. Returns whether it needs scrolling.
pub(super) fn show_scrolling(cx: &mut Context, ui: &mut Ui, panel: &mut dyn PanelUi) -> bool {
    let before = cx.editor.scene.clone();
    let scrolls = widgets::scrolling(ui, "panel", |ui| {
        ui.set_min_width(ui.available_width().max(LEAST_WIDTH));
        ui.set_max_width(ui.min_rect().width());
        panel.show(cx, ui);
    });
    if cx.editor.scene != before {
        cx.editor.refresh();
    }
    scrolls
}
