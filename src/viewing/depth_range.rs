//! The conventions for where near and far land.

use super::matrix::from_rows;
use glam::DMat4;

/// Where near and far land after the divide.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DepthRange {
    /// Near at −1, far at +1.
    #[default]
    OpenGl,
    /// Near at 0, far at 1, as in Direct3D, Vulkan and Metal.
    ZeroToOne,
    /// Near at 1, far at 0.
    Reversed,
}

impl DepthRange {
    /// Carries OpenGL's clip coordinates to this convention's: Z becomes (W + Z)/2 or (W − Z)/2.
    #[rustfmt::skip]
    pub fn from_opengl(self) -> DMat4 {
        let [near, far] = self.ends();
        from_rows([
            [1., 0., 0.,                0.               ],
            [0., 1., 0.,                0.               ],
            [0., 0., (far - near) / 2., (far + near) / 2.],
            [0., 0., 0.,                1.               ],
        ])
    }

    /// The normalised z of the near and the far plane.
    pub fn ends(self) -> [f64; 2] {
        match self {
            Self::OpenGl => [-1.0, 1.0],
            Self::ZeroToOne => [0.0, 1.0],
            Self::Reversed => [1.0, 0.0],
        }
    }
}
