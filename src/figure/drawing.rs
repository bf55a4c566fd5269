//! A finished figure.

use super::block::Block;
use super::handles::Handle;
use super::label::Label;
use super::look::Look;
use super::pass::{Cut, Pass};
use super::shapes::{Line, Pane};
use crate::mesh::Rgb;
use crate::scene::display::Style;
use crate::scene::parameters::Parameter;
use glam::{DMat4, DVec2};

/// A dot or a ring on top of everything.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Marker {
    pub at: DVec2,
    pub color: Rgb,
    pub radius: f64,
    pub hollow: bool,
    /// What dragging it changes.
    pub handle: Option<Handle>,
}

/// The part of a figure that needs a depth buffer. A renderer redraws it only when it changes.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    pub size: DVec2,
    pub background: Rgb,
    pub antialias: bool,
    pub passes: Vec<Pass>,
    pub panes: Vec<Pane>,
    pub lines: Vec<Line>,
}

impl Drawing {
    /// Whether it is only its background, and so needs no OpenGL.
    pub fn is_blank(&self) -> bool {
        self.passes.is_empty() && self.panes.is_empty() && self.lines.is_empty()
    }

    pub fn has_large_mesh(&self) -> bool {
        self.passes.iter().flat_map(|pass| &pass.items).any(|item| item.mesh.is_large())
    }

    /// The drawing with a stand-in for each large mesh.
    pub fn coarse(&self) -> Self {
        let mut drawing = self.clone();
        for pass in &mut drawing.passes {
            for item in &mut pass.items {
                let Some(coarse) = item.mesh.coarse().cloned() else { continue };
                item.mesh = coarse;
                // A large mesh has no outline, and the stand-in's creases are not the object's.
                if pass.style == Style::Solid {
                    item.edge_color = None;
                }
            }
        }
        drawing
    }
}

/// All that one panel shows.
#[derive(Clone, Debug)]
pub struct Figure {
    pub drawing: Drawing,
    pub markers: Vec<Marker>,
    pub labels: Vec<Label>,
    /// Labels that stay where they are put. They join the others once the figure is complete.
    pub(super) captions: Vec<Label>,
    /// Over the drawing, and under the labels. It is larger than the drawing if it does not fit.
    pub board: Block,
    /// The lines that stand for a control.
    pub traces: Vec<([DVec2; 2], Parameter)>,
    /// The step's marks that do not lie wholly in the figure, in words.
    pub out_of_frame: Vec<String>,
    pub title: String,
    pub subtitle: String,
    /// Carries world space to the clip coordinates of the whole figure, for dragging.
    pub clip_from_world: DMat4,
}

impl Figure {
    /// The control whose quantity is drawn at a position.
    pub fn control_at(&self, position: DVec2, reach: f64) -> Option<Parameter> {
        let labelled =
            self.labels.iter().filter(|label| label.rect().contains(position)).find_map(|label| label.control);
        let gap = |[from, to]: [DVec2; 2]| {
            let along = (position - from).dot(to - from) / (to - from).length_squared().max(1e-9);
            position.distance(from.lerp(to, along.clamp(0.0, 1.0)))
        };
        let nearest = self.traces.iter().min_by(|a, b| gap(a.0).total_cmp(&gap(b.0)));
        labelled.or(nearest.filter(|(ends, _)| gap(*ends) < reach).map(|(_, control)| *control))
    }

    /// Whether there is nothing to see but a background.
    pub fn is_empty(&self) -> bool {
        let shows_object = |pass: &Pass| {
            let cut = Some(Cut { opengl_from_world: pass.clip_from_world, ghost: 0.0 });
            let framed = Pass { cut, ..pass.clone() };
            pass.items.iter().any(|item| framed.sides_of_cut(item).0)
        };
        let has_solids = self.drawing.passes.iter().any(shows_object);
        // An image has four lines around it.
        let frame_lines = if self.drawing.passes.iter().any(|pass| pass.background.is_some()) { 4 } else { 0 };
        !has_solids && self.drawing.lines.len() <= frame_lines && self.markers.is_empty() && !self.board.has_ink()
    }

    pub(super) fn empty(look: &Look) -> Self {
        let (size, background) = (look.size, look.palette.card);
        let drawing =
            Drawing { size, background, antialias: true, passes: Vec::new(), panes: Vec::new(), lines: Vec::new() };
        let (title, subtitle) = (String::new(), String::new());
        Self {
            drawing,
            markers: Vec::new(),
            labels: Vec::new(),
            captions: Vec::new(),
            board: Block::blank(size),
            traces: Vec::new(),
            out_of_frame: Vec::new(),
            title,
            subtitle,
            clip_from_world: DMat4::IDENTITY,
        }
    }
}
