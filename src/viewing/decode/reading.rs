//! One way to understand a printed matrix.

use super::blurred::Blurred;
use crate::viewing::matrix::scale;
use crate::viewing::pinhole::Intrinsics;
use crate::viewing::{Bounds, DepthRange, Frame};
use glam::DMat4;

/// What the printed groups of four are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Rows of a matrix for column vectors.
    Rows,
    /// Its columns, as OpenGL stores them; or rows of a matrix for row vectors.
    Columns,
}

/// Which way the camera looks in its own space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handedness {
    /// Down −z.
    Right,
    /// Down +z.
    Left,
}

impl Handedness {
    /// Carries this view space to the right-handed one.
    pub fn to_right_handed(self) -> DMat4 {
        scale(1.0, 1.0, if self == Self::Left { -1.0 } else { 1.0 })
    }
}

/// The projection in a reading.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lens {
    /// The six planes. `far` may be infinite, and `near` is 0 in a matrix that was built with that mistake.
    pub bounds: Bounds,
    /// A frustum, not a box.
    pub perspective: bool,
    /// Where near and far land.
    pub depth: DepthRange,
    /// The matrix, for a right-handed view space, with the reading's quirks undone.
    pub clip_from_view: DMat4,
    /// The least and the most that near can be, given the digits that were printed.
    pub near_range: [f64; 2],
    /// The same for far.
    pub far_range: [f64; 2],
}

impl Lens {
    /// fovy and aspect, if this is a symmetric frustum. A flipped axis does not change them.
    pub fn fovy_and_aspect(&self) -> Option<(f64, f64)> {
        let matrix = self.clip_from_view;
        let (x, y) = (matrix.x_axis.x.abs(), matrix.y_axis.y.abs());
        let symmetric = self.perspective && matrix.z_axis.x.abs().max(matrix.z_axis.y.abs()) < 1e-4;
        symmetric.then(|| (2.0 * y.recip().atan().to_degrees(), y / x))
    }
}

/// A way in which a matrix differs from a plain view matrix, projection, or product of the two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quirk {
    /// It is a positive multiple of the usual matrix.
    Multiple,
    /// It leads from the camera to the world.
    Pose,
    /// It leads from clip coordinates back.
    Inverse,
    /// Its view space looks down −z in a left-handed world, as Unity's does.
    Mirrored,
    /// Its view space has y down and z ahead, as OpenCV's does.
    Vision,
    /// What lies between near and far gets a negative w.
    NegativeW,
    /// Near lands on +1 and far on −1.
    SwappedDepth,
    /// The projection inside a product turns y over.
    FlippedY,
    /// Far is a little beyond infinity.
    Epsilon,
    /// The near plane is not square to the line of sight.
    ObliqueNear,
    /// The last entry of a perspective matrix was left at 1.
    LastEntry,
    /// A model matrix that scales evenly is multiplied in.
    ModelScale,
    /// One that scales unevenly is, so that only near and far can be told. The sides are then made up.
    UnevenScale,
}

/// A set of quirks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Quirks(u32);

impl Quirks {
    /// Whether the set holds this one.
    pub fn has(self, quirk: Quirk) -> bool {
        self.0 & (1 << quirk as u32) != 0
    }

    /// The set with one more.
    pub fn with(self, quirk: Quirk) -> Self {
        Self(self.0 | (1 << quirk as u32))
    }

    /// The set with one more, if `is_so`.
    pub fn with_if(self, is_so: bool, quirk: Quirk) -> Self {
        if is_so { self.with(quirk) } else { self }
    }

    /// All of both sets.
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// One way to understand a printed matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// Rows or columns.
    pub layout: Layout,
    /// The handedness of view space.
    pub handedness: Handedness,
    /// The projection, if the matrix holds one.
    pub lens: Option<Lens>,
    /// The camera's place, if the matrix holds one. It looks along −n in either handedness.
    pub frame: Option<Frame>,
    /// A projection in pixels, if the matrix holds that instead of a lens.
    pub intrinsics: Option<Intrinsics>,
    /// What is unusual about the matrix.
    pub quirks: Quirks,
    /// Carries a point to OpenGL's clip coordinates if there is a lens, and else to right-handed view space.
    pub matrix: Blurred,
    /// In powers of ten: a reading with 2 more is a hundred times less likely.
    pub doubt: f64,
}

impl Reading {
    /// A reading that holds nothing yet.
    pub(super) fn of(layout: Layout, matrix: Blurred) -> Self {
        let (handedness, quirks) = (Handedness::Right, Quirks::default());
        Self { layout, handedness, lens: None, frame: None, intrinsics: None, quirks, matrix, doubt: 0.0 }
    }

    pub(super) fn with(self, quirk: Quirk) -> Self {
        Self { quirks: self.quirks.with(quirk), ..self }
    }
}

/// Relations between printed entries hold to this part of their size, on top of their stated errors.
pub(super) const SLACK: f64 = 2e-3;

/// Each depth range, and whether its z is then negated.
pub(super) const CONVENTIONS: [(DepthRange, bool); 4] = [
    (DepthRange::OpenGl, false),
    (DepthRange::ZeroToOne, false),
    (DepthRange::Reversed, false),
    (DepthRange::OpenGl, true),
];
