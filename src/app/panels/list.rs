//! Which code shows which panel, and the panels that are on show.

use super::board::Board;
use super::laboratory::Laboratory;
use super::panel_ui::PanelUi;
use super::{clipping, code, depth, matrices, objects, pinhole, point, ray, surfaces, view, zbuffer};
use crate::lesson::composition::Contents;
use crate::scene::presentation::Panel;
use std::collections::HashMap;

/// A new panel needs a line here, unless it is a plain board.
fn create(contents: &Contents) -> Box<dyn PanelUi> {
    match contents {
        Contents::Panel(Panel::View(view)) => Box::new(view::ViewPanel::new(*view)),
        Contents::Panel(Panel::Matrices) => Box::<matrices::Matrices>::default(),
        Contents::Panel(Panel::Point) => Box::new(Laboratory::new(point::Coordinates)),
        Contents::Panel(Panel::Clipping | Panel::ClippingTable) => Box::new(Laboratory::new(clipping::Planes)),
        Contents::Panel(Panel::DepthPlots) => Box::new(Laboratory::new(depth::Buffer)),
        Contents::Panel(Panel::ZBuffer | Panel::DepthGrid) => Box::new(Laboratory::new(zbuffer::Stepper::default())),
        Contents::Panel(Panel::Ray) => Box::new(Laboratory::new(ray::Place)),
        Contents::Panel(Panel::Pinhole) => Box::new(Laboratory::new(pinhole::Lens)),
        Contents::Panel(Panel::Surfaces) => Box::<surfaces::Surfaces>::default(),
        Contents::Panel(Panel::Objects) => Box::<objects::Objects>::default(),
        Contents::Panel(Panel::Code) => Box::new(code::Code),
        _ => Box::<Board>::default(),
    }
}

/// One line on what a panel shows.
pub fn help(panel: Panel) -> &'static str {
    match panel {
        Panel::View(_) => "Shows this view here",
        Panel::Matrices => "The matrices that make the picture",
        Panel::Point => "The chosen point in every space, with the arithmetic",
        Panel::Clipping | Panel::ClippingTable => "A segment or a triangle being clipped, plane by plane",
        Panel::WPlot => "One clip coordinate against W",
        Panel::DepthPlots | Panel::StoredDepth | Panel::DepthResolution => {
            "What the depth buffer stores, and how finely"
        }
        Panel::ZBuffer | Panel::DepthGrid => "A coarse grid being filled, fragment by fragment",
        Panel::DepthTest => "The current fragment against the buffer",
        Panel::Surfaces => "Visibility methods, back faces, depth cues and light",
        Panel::FaceTests => "The back-face tests of the picked face",
        Panel::Objects => "Add, colour, move, turn and scale objects",
        Panel::Code => "The calls that make this camera",
        Panel::FamilyTree => "Every kind of projection, on your scene",
        Panel::ModelFactors => "The chosen object's translation, rotation and scale, which can change places",
        Panel::Ray => "Click a pixel of the image, and follow it back into the world",
        Panel::Pinhole => "The camera as computer vision writes it: K[R|t]",
        Panel::Texture => "A chequered quad, with and without perspective correction",
        Panel::FivePairs => "Five pairs of points, and the map that they fix",
    }
}

/// A place for a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    /// By its index in the layout.
    Card(usize),
    Tab,
}

/// The panels that have been on show. A closed tab keeps its memory, and a panel that leaves its card does not.
#[derive(Default)]
pub struct Panels(HashMap<(Slot, Contents), Box<dyn PanelUi>>);

impl Panels {
    /// Puts a panel in a place, unless it is there already.
    pub fn at(&mut self, slot: Slot, contents: &Contents) -> &mut dyn PanelUi {
        if slot != Slot::Tab {
            self.0.retain(|(other_slot, other), _| *other_slot != slot || other == contents);
        }
        self.0.entry((slot, contents.clone())).or_insert_with(|| create(contents)).as_mut()
    }

    pub fn in_card(&self, index: usize) -> Option<&dyn PanelUi> {
        self.0.iter().find(|((slot, _), _)| *slot == Slot::Card(index)).map(|(_, panel)| panel.as_ref())
    }
}
