//! From the canonical cube to pixels.

use super::depth_range::DepthRange;
use super::matrix::from_rows;
use super::undefined::{Undefined, require, require_finite};
use glam::DMat4;

/// The rectangle of the window that receives the picture, in pixels from the bottom left.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "the arguments of glViewport")]
pub struct Viewport {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Viewport {
    /// Carries the canonical volume to pixels, and its z to a depth from 0 to 1.
    #[rustfmt::skip]
    pub fn window_from_ndc(&self, depth: DepthRange) -> DMat4 {
        let Self { x, y, width: w, height: h } = *self;
        // Only OpenGL's z has to be halved; the others run between 0 and 1 already.
        let (a, b) = if depth == DepthRange::OpenGl { (0.5, 0.5) } else { (1.0, 0.0) };
        from_rows([
            [w / 2., 0.,     0., x + w / 2.],
            [0.,     h / 2., 0., y + h / 2.],
            [0.,     0.,     a,  b         ],
            [0.,     0.,     0., 1.        ],
        ])
    }

    /// A viewport at the window's origin.
    pub fn sized(width: f64, height: f64) -> Self {
        Self { x: 0.0, y: 0.0, width, height }
    }

    pub(super) fn check(&self) -> Result<(), Undefined> {
        for (key, value) in [("x", self.x), ("y", self.y), ("width", self.width), ("height", self.height)] {
            require_finite(key, &[value])?;
        }
        require(self.width >= 1.0, "width", "The viewport's width must be at least one pixel.")?;
        require(self.height >= 1.0, "height", "The viewport's height must be at least one pixel.")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::dvec3;

    #[test]
    fn the_cubes_corners_land_on_the_viewports() {
        let viewport = Viewport { x: 30.0, y: -5.0, width: 640.0, height: 480.0 };
        for (depth, lowest) in [(DepthRange::OpenGl, -1.0), (DepthRange::ZeroToOne, 0.0)] {
            let corners = [dvec3(-1.0, -1.0, lowest), dvec3(1.0, 1.0, 1.0)];
            let in_window = corners.map(|corner| viewport.window_from_ndc(depth).transform_point3(corner));
            assert_eq!(in_window, [dvec3(30.0, -5.0, 0.0), dvec3(670.0, 475.0, 1.0)]);
        }
    }

    #[test]
    fn a_viewport_needs_a_pixel() {
        assert_eq!(Viewport::sized(1.0, 1.0).check(), Ok(()));
        assert_eq!(Viewport::sized(0.5, 9.0).check().unwrap_err().key, "width");
        assert_mentions(&Viewport::sized(9.0, 0.0).check().unwrap_err().to_string(), &["height"]);
    }
}
