//! What the laboratories are working on.

use crate::scene::named::named_enum;
use glam::{DVec3, dvec3};

named_enum!(
    /// How much one step of the z-buffer laboratory draws.
    Unit { Fragment = "fragment" "fragment", ScanLine = "scan-line" "scan line", Triangle = "triangle" "triangle", }
);

named_enum!(Axis { Z = "z" "W against Z", X = "x" "W against X", Y = "y" "W against Y", });

/// Stands for "to the end" in a step count.
pub const ALL_STEPS: usize = 1_000_000;

/// What the laboratories are working on. Objects, points, segments and faces count from 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Lab {
    pub object: usize,
    pub point: usize,
    pub segment: usize,
    /// A triangle of the chosen object, or 0.
    pub face: usize,
    /// The picked edge, in world space.
    pub edge: [DVec3; 2],
    /// How much of the construction of u, v and n is drawn: nothing, n, up, u, v.
    pub basis: usize,
    pub pairs_from: [DVec3; 5],
    pub pairs_to: [DVec3; 5],
    pub triangle: [DVec3; 3],
    /// How many planes have been tried.
    pub clip_step: usize,
    pub clip_axis: Axis,
    pub divide_first: bool,
    pub grid: usize,
    pub grid_unit: Unit,
    /// How many fragments have been tested.
    pub grid_step: usize,
    /// Seeds the drawing order; 0 keeps the scene's.
    pub shuffle: usize,
    /// The pixel whose history is listed, as a column and row of the viewport.
    pub pixel: [usize; 2],
    pub history: bool,
    /// Overlays the other depth conventions on the plots.
    pub compare: bool,
    /// A distance between two surfaces, to mark on the plot of resolution; or 0.
    pub gap: f64,
}

impl Default for Lab {
    fn default() -> Self {
        let corner = |x: f64, y: f64, z: f64| dvec3(x, y, z) / 2.0;
        let pairs_from = [
            corner(-1., -1., 1.),
            corner(1., -1., 1.),
            corner(-1., 1., 1.),
            corner(-1., -1., -1.),
            corner(1., 1., -1.),
        ];
        let mut pairs_to = pairs_from;
        pairs_to[4] = corner(0.5, 0.5, -1.0);
        Self {
            object: 1,
            point: 1,
            segment: 1,
            face: 0,
            edge: [dvec3(-0.4, 1.0, 2.1), dvec3(-0.4, 1.0, 1.1)],
            basis: 0,
            pairs_from,
            pairs_to,
            triangle: [dvec3(-1.0, 1.5, 4.2), dvec3(4.0, 0.8, 0.5), dvec3(-0.5, 3.8, -0.5)],
            clip_step: 6,
            clip_axis: Axis::Z,
            divide_first: false,
            grid: 8,
            grid_unit: Unit::Fragment,
            grid_step: ALL_STEPS,
            shuffle: 0,
            pixel: [0, 0],
            history: false,
            compare: false,
            gap: 0.0,
        }
    }
}
