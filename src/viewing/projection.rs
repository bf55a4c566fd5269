//! View volumes, and the matrices that carry them onto the canonical cube.

use super::camera::Camera;
use super::matrix::{from_rows, scale, shear, translate};
use super::undefined::{TINY, Undefined, require, require_finite};
use glam::{DMat4, DVec3};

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

/// A projection, in one of the forms that books and libraries use.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's text defines its fields")]
pub enum Projection {
    /// A symmetric frustum, `fovy` degrees high and `aspect` times as wide, as `gluPerspective`.
    /// `far` may be infinite.
    Perspective { fovy: f64, aspect: f64, near: f64, far: f64 },
    /// Any frustum, as `glFrustum`. `far` may be infinite.
    Frustum(Bounds),
    /// A box, as `glOrtho`. `near` may be zero or negative.
    Ortho(Bounds),
    /// A box seen after the shear x −= z·cot `theta`, y −= z·cot `phi`, where z is measured from the
    /// projection plane, which lies `plane` in front of the eye.
    Oblique { bounds: Bounds, theta: f64, phi: f64, plane: f64 },
    /// A window on the view plane of a [`Camera::ViewPlane`], between the planes n = `front` and n = `back`.
    Window { left: f64, right: f64, bottom: f64, top: f64, front: f64, back: f64 },
    /// Any projection matrix.
    Matrix(DMat4),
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
    /// The normalised z of the near and the far plane.
    pub fn ends(self) -> [f64; 2] {
        match self {
            Self::OpenGl => [-1.0, 1.0],
            Self::ZeroToOne => [0.0, 1.0],
            Self::Reversed => [1.0, 0.0],
        }
    }

    /// Carries OpenGL's clip coordinates to this convention's: Z becomes (W + Z)/2 or (W − Z)/2.
    pub fn from_opengl(self) -> DMat4 {
        let [near, far] = self.ends();
        translate(DVec3::Z * (near + far) / 2.0) * scale(1.0, 1.0, (far - near) / 2.0)
    }
}

impl Projection {
    /// The projection matrix. A typed [`Projection::Matrix`] is taken to be in the convention `depth` already.
    ///
    /// ```
    /// use viewlab::viewing::{Camera, DepthRange, Projection, glam::{DMat4, DVec3}};
    /// let projection = Projection::Perspective { fovy: 90.0, aspect: 1.0, near: 1.0, far: 4.0 };
    /// let matrix = projection.clip_from_view(&Camera::Matrix(DMat4::IDENTITY), DepthRange::OpenGl)?;
    /// assert!((matrix.project_point3(DVec3::NEG_Z).z + 1.0).abs() < 1e-12, "near lands on −1");
    /// # Ok::<(), viewlab::viewing::Undefined>(())
    /// ```
    pub fn clip_from_view(&self, camera: &Camera, depth: DepthRange) -> Result<DMat4, Undefined> {
        match *self {
            Self::Matrix(matrix) => require_finite("rows", &matrix.to_cols_array()).map(|()| matrix),
            _ => Ok(depth.from_opengl() * self.volume(camera)?.clip_from_view()),
        }
    }

    /// The volume in view space. Only a window needs the `camera`; a typed matrix names no volume.
    pub fn volume(&self, camera: &Camera) -> Result<Volume, Undefined> {
        match *self {
            Self::Perspective { fovy, aspect, near, far } => {
                let range = "fovy must lie between 0° and 180°: at 180° the picture would be infinitely high.";
                require(fovy > 1e-9 && fovy < 180.0, "fovy", range)?;
                require_finite("aspect", &[aspect])?;
                require(aspect > 1e-9, "aspect", "aspect is width over height, so it must be positive.")?;
                check_frustum_depth(near, far)?;
                let top = near * (fovy / 2.0).to_radians().tan();
                let right = aspect * top;
                Ok(Volume::Frustum(Bounds { left: -right, right, bottom: -top, top, near, far }))
            }
            Self::Frustum(bounds) => {
                check_frustum_depth(bounds.near, bounds.far)?;
                check_sides(bounds).map(|()| Volume::Frustum(bounds))
            }
            Self::Ortho(bounds) => check_box(bounds).map(|()| Volume::Box { bounds, shear: DMat4::IDENTITY }),
            Self::Oblique { bounds, theta, phi, plane } => {
                check_box(bounds)?;
                require_finite("plane", &[plane])?;
                let about_plane = shear(-cotangent("theta", theta)?, -cotangent("phi", phi)?);
                let shear = translate(DVec3::NEG_Z * plane) * about_plane * translate(DVec3::Z * plane);
                Ok(Volume::Box { bounds, shear })
            }
            Self::Window { left, right, bottom, top, front, back } => {
                let Camera::ViewPlane { eye, .. } = *camera else {
                    let reason = "A window lies on the view plane of a vrp camera; this camera has none.".into();
                    return Err(Undefined { key: "kind", reason });
                };
                camera.frame()?;
                require_finite("front", &[front])?;
                require_finite("back", &[back])?;
                let (near, far) = (front - eye.z, back - eye.z);
                require(
                    near > TINY,
                    "front",
                    "The front plane is at or behind the eye: front must exceed the eye's n.",
                )?;
                require(far > near * (1.0 + TINY), "back", "back must lie beyond front, or the volume has no depth.")?;
                check_sides(Bounds { left, right, bottom, top, near, far })?;
                // Similar triangles carry the window from the view plane to the near plane.
                let on_near = |side: f64, eye_offset: f64| (side - eye_offset) * near / -eye.z;
                let (left, right) = (on_near(left, eye.x), on_near(right, eye.x));
                let (bottom, top) = (on_near(bottom, eye.y), on_near(top, eye.y));
                Ok(Volume::Frustum(Bounds { left, right, bottom, top, near, far }))
            }
            Self::Matrix(_) => Err(Undefined { key: "rows", reason: "A typed matrix names no planes.".into() }),
        }
    }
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
            Self::Box { bounds, shear } => bounds.resize() * bounds.centre() * shear,
        }
    }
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

    /// Moves the middle of the box to the origin.
    pub(super) fn centre(&self) -> DMat4 {
        translate(DVec3::new(-(self.left + self.right), -(self.bottom + self.top), self.near + self.far) / 2.0)
    }

    /// Scales the box to two units a side. The z factor is negative: it hides a mirror.
    pub(super) fn resize(&self) -> DMat4 {
        scale(2.0 / (self.right - self.left), 2.0 / (self.top - self.bottom), 2.0 / (self.near - self.far))
    }
}

fn cotangent(key: &'static str, degrees: f64) -> Result<f64, Undefined> {
    require_finite(key, &[degrees])?;
    let (sine, cosine) = degrees.to_radians().sin_cos();
    let reason = format!("At {key} = {degrees}° the projectors run along the projection plane and never meet it.");
    // cos 90° comes out as 6e-17. A right angle must give no shear at all.
    require(sine.abs() > 1e-9, key, &reason).map(|()| if cosine.abs() < TINY { 0.0 } else { cosine / sine })
}

fn check_sides(Bounds { left, right, bottom, top, .. }: Bounds) -> Result<(), Undefined> {
    for (key, value) in [("left", left), ("right", right), ("bottom", bottom), ("top", top)] {
        require_finite(key, &[value])?;
    }
    require((right - left).abs() > TINY, "right", "right equals left, so the volume has no width.")?;
    require((top - bottom).abs() > TINY, "top", "top equals bottom, so the volume has no height.")
}

const NO_DEPTH: &str = "far equals near, so the volume has no depth and the matrix would divide by zero.";

fn check_box(bounds: Bounds) -> Result<(), Undefined> {
    check_sides(bounds)?;
    require_finite("near", &[bounds.near])?;
    require(!bounds.far.is_infinite(), "far", "Only a perspective projection can have an infinite far plane.")?;
    require_finite("far", &[bounds.far])?;
    require((bounds.far - bounds.near).abs() > TINY, "far", NO_DEPTH)
}

fn check_frustum_depth(near: f64, far: f64) -> Result<(), Undefined> {
    require_finite("near", &[near])?;
    require(near > TINY, "near", "near must be positive: at 0 every point would get the same depth.")?;
    if far != f64::INFINITY {
        require_finite("far", &[far])?;
    }
    require((far - near).abs() > TINY * near, "far", NO_DEPTH)?;
    require(far > near, "far", "far is less than near. Move the far plane beyond the near plane.")
}
