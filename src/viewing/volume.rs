//! View volumes, and the matrices that carry them onto the canonical cube.

use super::matrix::from_rows;
use glam::DMat4;

/// The six planes of a view volume. For a frustum the four sides are measured on the near plane.
#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(missing_docs, reason = "the arguments of glFrustum and glOrtho")]
pub struct Bounds {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
    pub top: f64,
    pub near: f64,
    pub far: f64,
}

impl Bounds {
    /// `glFrustum`'s matrix: six unknowns, fixed by sending six planes to the cube's six faces.
    #[rustfmt::skip]
    pub(super) fn frustum(&self) -> DMat4 {
        let Self { left: l, right: r, bottom: b, top: t, near: n, .. } = *self;
        let (alpha, beta) = self.depth_row();
        from_rows([
            [2. * n / (r - l), 0.,               (r + l) / (r - l), 0.  ],
            [0.,               2. * n / (t - b), (t + b) / (t - b), 0.  ],
            [0.,               0.,               alpha,             beta],
            [0.,               0.,               -1.,               0.  ],
        ])
    }

    /// α and β of a frustum: depth −(α + β/z) is −1 at z = −near and +1 at z = −far.
    pub(super) fn depth_row(&self) -> (f64, f64) {
        let Self { near: n, far: f, .. } = *self;
        if f.is_infinite() { (-1.0, -2.0 * n) } else { ((n + f) / (n - f), 2.0 * n * f / (n - f)) }
    }

    /// `glOrtho`'s matrix: centre the box, then resize it.
    pub(super) fn ortho(&self) -> DMat4 {
        self.resize() * self.centre()
    }

    /// Moves the middle of the box to the origin.
    #[rustfmt::skip]
    pub(super) fn centre(&self) -> DMat4 {
        let Self { left: l, right: r, bottom: b, top: t, near: n, far: f } = *self;
        from_rows([
            [1., 0., 0., -(l + r) / 2.],
            [0., 1., 0., -(b + t) / 2.],
            [0., 0., 1.,  (n + f) / 2.],
            [0., 0., 0.,  1.          ],
        ])
    }

    /// Scales the box to two units a side. The z factor is negative: it hides a mirror.
    #[rustfmt::skip]
    pub(super) fn resize(&self) -> DMat4 {
        let Self { left: l, right: r, bottom: b, top: t, near: n, far: f } = *self;
        from_rows([
            [2. / (r - l), 0.,           0.,           0.],
            [0.,           2. / (t - b), 0.,           0.],
            [0.,           0.,           2. / (n - f), 0.],
            [0.,           0.,           0.,           1.],
        ])
    }
}

/// What every form of projection comes down to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Volume {
    /// The projectors meet at the eye.
    Frustum(Bounds),
    /// The projectors are parallel.
    Box {
        /// The planes, after the shear.
        bounds: Bounds,
        /// Turns the projectors onto the z axis; the identity for an orthographic view.
        shear: DMat4,
    },
}

impl Volume {
    /// The six planes.
    pub fn bounds(&self) -> Bounds {
        let (Self::Frustum(bounds) | Self::Box { bounds, .. }) = *self;
        bounds
    }

    /// The matrix that carries this volume onto OpenGL's cube.
    pub fn clip_from_view(&self) -> DMat4 {
        match *self {
            Self::Frustum(bounds) => bounds.frustum(),
            Self::Box { bounds, shear } => bounds.ortho() * shear,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::dcamera::rh::proj::opengl;
    use glam::dvec4;

    #[test]
    fn the_textbook_frustum_has_its_third_row() {
        let bounds = Bounds { left: -1.0, right: 1.0, bottom: -1.0, top: 1.0, near: 1.0, far: 4.0 };
        assert!(bounds.frustum().row(2).abs_diff_eq(dvec4(0.0, 0.0, -5.0 / 3.0, -8.0 / 3.0), 1e-12));
        assert_eq!(Bounds { near: 3.0, far: f64::INFINITY, ..bounds }.frustum().row(2), dvec4(0.0, 0.0, -1.0, -6.0));
    }

    #[test]
    fn the_matrices_are_glams() {
        check(100, bounds(), |bounds| {
            let Bounds { left: l, right: r, bottom: b, top: t, near: n, far: f } = bounds;
            assert_same(Volume::Frustum(bounds).clip_from_view(), opengl::frustum(l, r, b, t, n, f), 1e-12);
            assert_same(bounds.ortho(), opengl::orthographic(l, r, b, t, n, f), 1e-12);
        });
    }
}
