//! The flat things that a figure is made of. Positions are in points from its top left.

use crate::mesh::Rgb;
use glam::{DVec2, DVec3};

/// A rectangle of a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: DVec2,
    pub size: DVec2,
}

impl Rect {
    pub fn sized(size: DVec2) -> Self {
        Self { min: DVec2::ZERO, size }
    }

    pub fn middle(&self) -> DVec2 {
        self.min + self.size / 2.0
    }

    pub fn contains(&self, point: DVec2) -> bool {
        point.cmpge(self.min).all() && point.cmple(self.min + self.size).all()
    }

    /// Where normalised coordinates land, with the window depth as z.
    pub fn place(&self, ndc: DVec3) -> DVec3 {
        (self.middle() + DVec2::new(ndc.x, -ndc.y) * self.size / 2.0).extend((ndc.z + 1.0) / 2.0)
    }

    /// The normalised x and y of a position.
    pub fn normalise(&self, position: DVec2) -> DVec2 {
        (position - self.middle()) / self.size * DVec2::new(2.0, -2.0)
    }
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub color: Rgb,
    pub opacity: f64,
    pub width: f64,
    pub dashed: bool,
    /// How much of the line still shows where a surface hides it: 1 draws it on top of everything.
    pub hidden: f64,
}

impl Stroke {
    pub(super) fn new(color: Rgb, width: f64) -> Self {
        Self { color, opacity: 1.0, width, dashed: false, hidden: 0.22 }
    }

    pub(super) fn faint(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    pub(super) fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }

    pub(super) fn on_top(self) -> Self {
        Self { hidden: 1.0, ..self }
    }
}

/// A segment that is already projected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// With the window depth as z.
    pub ends: [DVec3; 2],
    pub stroke: Stroke,
}

/// A convex, translucent polygon.
#[derive(Clone, Debug, PartialEq)]
pub struct Pane {
    pub corners: Vec<DVec3>,
    pub color: Rgb,
    pub opacity: f64,
}
