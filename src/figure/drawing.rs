//! A finished figure.

use super::handles::Handle;
use super::look::Look;
use super::pass::Pass;
use super::shapes::{Label, Line, Pane};
use crate::mesh::Rgb;
use crate::scene::display::Style;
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

/// All that one view shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub drawing: Drawing,
    pub markers: Vec<Marker>,
    pub labels: Vec<Label>,
    /// Labels that stay where they are put. They join the others once the figure is complete.
    pub(super) captions: Vec<Label>,
    pub title: String,
    pub subtitle: String,
    /// Carries world space to the clip coordinates of the whole figure, for dragging.
    pub clip_from_world: DMat4,
}

impl Figure {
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
            title,
            subtitle,
            clip_from_world: DMat4::IDENTITY,
        }
    }
}
