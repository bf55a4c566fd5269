//! The ways to give a projection. All but a typed matrix end in a [`Volume`].

use super::camera::Camera;
use super::depth_range::DepthRange;
use super::matrix::{shear, translate};
use super::pinhole::Intrinsics;
use super::undefined::{NEGLIGIBLE, TINY, Undefined, require, require_finite};
use super::volume::{Bounds, Volume};
use glam::{DMat4, DVec2, DVec3};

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
    /// OpenCV's K, for an image of `width` × `height` pixels. `far` may be infinite.
    Pinhole { intrinsics: Intrinsics, width: f64, height: f64, near: f64, far: f64 },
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
        self.check(camera)?;
        match (*self, *camera) {
            (Self::Perspective { fovy, aspect, near, far }, _) => {
                let top = near * (fovy / 2.0).to_radians().tan();
                let right = aspect * top;
                Ok(Volume::Frustum(Bounds { left: -right, right, bottom: -top, top, near, far }))
            }
            (Self::Frustum(bounds), _) => Ok(Volume::Frustum(bounds)),
            (Self::Pinhole { intrinsics, width, height, near, far }, _) => {
                Ok(Volume::Frustum(intrinsics.bounds(DVec2::new(width, height), near, far)))
            }
            (Self::Ortho(bounds), _) => Ok(Volume::Box { bounds, shear: DMat4::IDENTITY }),
            (Self::Oblique { bounds, theta, phi, plane }, _) => {
                let about_plane = shear(-cotangent(theta), -cotangent(phi));
                let shear = translate(DVec3::NEG_Z * plane) * about_plane * translate(DVec3::Z * plane);
                Ok(Volume::Box { bounds, shear })
            }
            (Self::Window { left, right, bottom, top, front, back }, Camera::ViewPlane { eye, .. }) => {
                let (near, far) = (front - eye.z, back - eye.z);
                // Similar triangles carry the window from the view plane to the near plane.
                let on_near = |side: f64, eye_offset: f64| (side - eye_offset) * near / -eye.z;
                let (left, right) = (on_near(left, eye.x), on_near(right, eye.x));
                let (bottom, top) = (on_near(bottom, eye.y), on_near(top, eye.y));
                Ok(Volume::Frustum(Bounds { left, right, bottom, top, near, far }))
            }
            (Self::Window { .. }, _) => {
                let reason = "A window lies on the view plane of a vrp camera; this camera has none.".into();
                Err(Undefined { key: "kind", reason })
            }
            (Self::Matrix(_), _) => Err(Undefined { key: "rows", reason: "A typed matrix names no planes.".into() }),
        }
    }

    /// Refuses the values for which a formula above would divide by zero, or mean nothing.
    fn check(&self, camera: &Camera) -> Result<(), Undefined> {
        match (*self, *camera) {
            (Self::Perspective { fovy, aspect, near, far }, _) => {
                let range = "fovy must lie between 0° and 180°: at 180° the picture would be infinitely high.";
                require(fovy > NEGLIGIBLE && fovy < 180.0, "fovy", range)?;
                require_finite("aspect", &[aspect])?;
                require(aspect > NEGLIGIBLE, "aspect", "aspect is width over height, so it must be positive.")?;
                check_frustum_depth(near, far)
            }
            (Self::Frustum(bounds), _) => {
                check_frustum_depth(bounds.near, bounds.far)?;
                check_sides(bounds)
            }
            (Self::Pinhole { intrinsics: Intrinsics { fx, fy, cx, cy }, width, height, near, far }, _) => {
                for (key, value) in [("fx", fx), ("fy", fy), ("width", width), ("height", height)] {
                    require_finite(key, &[value])?;
                    require(value > 1e-3, key, &format!("{key} is a length in pixels, so it must be positive."))?;
                }
                require_finite("cx", &[cx])?;
                require_finite("cy", &[cy])?;
                check_frustum_depth(near, far)
            }
            (Self::Ortho(bounds), _) => check_box(bounds),
            (Self::Oblique { bounds, theta, phi, plane }, _) => {
                check_box(bounds)?;
                require_finite("plane", &[plane])?;
                check_slant("theta", theta)?;
                check_slant("phi", phi)
            }
            (Self::Window { left, right, bottom, top, front, back }, Camera::ViewPlane { eye, .. }) => {
                camera.frame()?;
                require_finite("front", &[front])?;
                require_finite("back", &[back])?;
                let (near, far) = (front - eye.z, back - eye.z);
                let behind = "The front plane is at or behind the eye: front must exceed the eye's n.";
                require(near > TINY, "front", behind)?;
                require(far > near * (1.0 + TINY), "back", "back must lie beyond front, or the volume has no depth.")?;
                check_sides(Bounds { left, right, bottom, top, near, far })
            }
            (Self::Window { .. } | Self::Matrix(_), _) => Ok(()),
        }
    }
}

fn cotangent(degrees: f64) -> f64 {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    // cos 90° comes out as 6e-17. A right angle must give no shear at all.
    if cosine.abs() < TINY { 0.0 } else { cosine / sine }
}

fn check_slant(key: &'static str, degrees: f64) -> Result<(), Undefined> {
    require_finite(key, &[degrees])?;
    let reason = format!("At {key} = {degrees}° the projectors run along the projection plane and never meet it.");
    require(degrees.to_radians().sin().abs() > NEGLIGIBLE, key, &reason)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::dvec3;

    const BOUNDS: Bounds = Bounds { left: -2.0, right: 2.0, bottom: -1.0, top: 1.0, near: 1.0, far: 9.0 };
    const OFF_AXIS: Camera =
        Camera::ViewPlane { vrp: DVec3::ZERO, vpn: DVec3::NEG_Z, vup: DVec3::Y, eye: dvec3(1.0, 0.5, -4.0) };

    fn window(front: f64, back: f64) -> Projection {
        Projection::Window { left: -2.0, right: 2.0, bottom: -1.0, top: 1.0, front, back }
    }

    fn ndc(projection: Projection, camera: Camera, point: DVec3) -> DVec3 {
        let clip_from_view = projection.clip_from_view(&camera, DepthRange::OpenGl).unwrap();
        (clip_from_view * camera.view_from_world().unwrap()).project_point3(point)
    }

    #[test]
    fn a_perspective_is_glams_in_each_depth_range() {
        use glam::dcamera::rh::proj::{directx, opengl};
        check(50, (15.0..120.0, 0.5..2.5, bounds()), |(fovy, aspect, Bounds { near, far, .. }): (f64, f64, _)| {
            let ours =
                |depth| Projection::Perspective { fovy, aspect, near, far }.clip_from_view(&OFF_AXIS, depth).unwrap();
            assert_same(ours(DepthRange::OpenGl), opengl::perspective(fovy.to_radians(), aspect, near, far), 1e-12);
            assert_same(ours(DepthRange::ZeroToOne), directx::perspective(fovy.to_radians(), aspect, near, far), 1e-12);
            assert_same(ours(DepthRange::Reversed), directx::perspective(fovy.to_radians(), aspect, far, near), 1e-12);
        });
    }

    #[test]
    fn the_view_plane_camera_projects_by_its_own_formula() {
        // u* = (en·pu − eu·pn)/(en − pn) = (−4·2 − 1·4)/(−8) = 1.5, and v* = (−4·0 − 0.5·4)/(−8) = 0.25.
        assert!(ndc(window(-1.0, 4.0), OFF_AXIS, dvec3(2.0, 0.0, -4.0)).abs_diff_eq(dvec3(0.75, 0.25, 1.0), 1e-12));
        assert_close(ndc(window(-1.0, 4.0), OFF_AXIS, DVec3::Z).z, -1.0, 1e-12);
    }

    #[test]
    fn an_oblique_view_moves_a_point_by_its_depth_behind_the_plane() {
        let camera = Camera::Matrix(DMat4::IDENTITY);
        let oblique = |theta, phi| Projection::Oblique { bounds: BOUNDS, theta, phi, plane: 3.0 };
        // Two units behind the plane: 2·cot 60° to the right and 2·cot 135° up.
        let moved = ndc(oblique(60.0, 135.0), camera, dvec3(0.0, 0.0, -5.0));
        assert!(moved.abs_diff_eq(dvec3(1.0 / 3_f64.sqrt(), -2.0, 0.0), 1e-12));
        assert_eq!(oblique(90.0, 90.0).volume(&camera), Projection::Ortho(BOUNDS).volume(&camera));
    }

    #[test]
    fn what_has_no_matrix_names_the_value_to_change() {
        let perspective = |fovy, aspect, near, far| Projection::Perspective { fovy, aspect, near, far };
        for (projection, key, words) in [
            (perspective(0.0, 1.0, 1.0, 9.0), "fovy", "between"),
            (perspective(180.0, 1.0, 1.0, 9.0), "fovy", "between"),
            (perspective(45.0, 0.0, 1.0, 9.0), "aspect", "positive"),
            (perspective(45.0, 1.0, 0.0, 9.0), "near", "positive"),
            (perspective(45.0, 1.0, 1e6, 1e6 + 1e-8), "far", "equals"),
            (perspective(45.0, 1.0, 3.0, 2.0), "far", "less than"),
            (perspective(45.0, 1.0, 3.0, f64::NAN), "far", "finite"),
            (perspective(45.0, 1.0, 3.0, 2e12), "far", "finite"),
            (Projection::Frustum(Bounds { left: 2.0, ..BOUNDS }), "right", "width"),
            (Projection::Ortho(Bounds { bottom: 1.0, ..BOUNDS }), "top", "height"),
            (Projection::Ortho(Bounds { far: 1.0, ..BOUNDS }), "far", "equals"),
            (Projection::Ortho(Bounds { far: f64::INFINITY, ..BOUNDS }), "far", "Only"),
            (Projection::Oblique { bounds: BOUNDS, theta: 60.0, phi: 180.0, plane: 0.0 }, "phi", "never meet"),
            (window(-4.0, 1.0), "front", "behind the eye"),
            (window(2.0, 2.0), "back", "no depth"),
            (window(2.0, 1.0), "back", "no depth"),
            (Projection::Matrix(DMat4::NAN), "rows", "finite"),
        ] {
            let undefined = projection.clip_from_view(&OFF_AXIS, DepthRange::OpenGl).unwrap_err();
            assert!(undefined.key == key && undefined.reason.contains(words), "{projection:?}: {undefined}");
        }
        assert_eq!(window(1.0, 2.0).volume(&Camera::Matrix(DMat4::IDENTITY)).unwrap_err().key, "kind");
        assert_eq!(Projection::Matrix(DMat4::ZERO).clip_from_view(&OFF_AXIS, DepthRange::Reversed), Ok(DMat4::ZERO));
    }
}
