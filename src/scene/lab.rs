//! What the laboratories are working on.

use crate::text::named::named_enum;
use glam::{DVec3, dvec3};

named_enum!(
    /// How much one step of the z-buffer laboratory draws.
    Unit { Fragment = "fragment" "fragment", ScanLine = "scan-line" "scan line", Triangle = "triangle" "triangle", }
);

named_enum!(
    /// The clip coordinate that is plotted with W.
    ClipAxis {
        Z = "z" "W against Z",
        X = "x" "W against X",
        Y = "y" "W against Y",
    }
);

/// What the laboratories are working on.
#[derive(Clone, Debug, PartialEq)]
pub struct Lab {
    /// How much of the construction of u, v and n is drawn: nothing, n, up, u, v.
    pub basis: usize,
    /// How far in front of the eye the picture plane is, while its overlay is on.
    pub d: f64,
    /// How far the glass box is open, from 0 to 1.
    pub unfold: f64,
    /// A number that means only what a lesson's marks make of it. It has a slider once it has a name.
    pub value: f64,
    pub value_name: String,
    pub value_range: [f64; 2],
    /// The width of the camera's sensor, in millimetres.
    pub sensor: f64,
    pub pairs_from: [DVec3; 5],
    pub pairs_to: [DVec3; 5],
    pub triangle: [DVec3; 3],
    pub clip_axis: ClipAxis,
    pub divide_first: bool,
    pub grid: usize,
    pub grid_unit: Unit,
    /// Seeds the drawing order; 0 keeps the scene's.
    pub shuffle: usize,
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
            basis: 0,
            d: 2.0,
            unfold: 0.0,
            value: 0.0,
            value_name: String::new(),
            value_range: [0.0, 1.0],
            sensor: 36.0,
            pairs_from,
            pairs_to,
            triangle: [dvec3(-1.0, 1.5, 4.2), dvec3(4.0, 0.8, 0.5), dvec3(-0.5, 3.8, -0.5)],
            clip_axis: ClipAxis::Z,
            divide_first: false,
            grid: 8,
            grid_unit: Unit::Fragment,
            shuffle: 0,
            compare: false,
            gap: 0.0,
        }
    }
}
