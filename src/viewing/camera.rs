//! The ways to place a camera. All of them end in one view matrix.

use super::frame::Frame;
use super::matrix::{invert, rotate_x, rotate_y, rotate_z, translate};
use super::pinhole::{extrinsics_of, frame_of};
use super::undefined::{NEGLIGIBLE, TINY, Undefined, require, require_finite};
use glam::{DMat3, DMat4, DVec3};

/// A camera's position and orientation, in one of the forms that books and libraries use.
///
/// ```
/// use viewlab::viewing::{Camera, glam::DVec3};
/// let orbit = Camera::Orbit { at: DVec3::ZERO, distance: 5.0, azimuth: 90.0, elevation: 0.0, twist: 0.0 };
/// assert!(orbit.frame()?.eye.abs_diff_eq(DVec3::new(5.0, 0.0, 0.0), 1e-12));
/// # Ok::<(), viewlab::viewing::Undefined>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's text defines its fields")]
pub enum Camera {
    /// From `eye` towards `at`, with `up` roughly upwards, as `gluLookAt`.
    LookAt { eye: DVec3, at: DVec3, up: DVec3 },
    /// The pose T(eye)·Ry(yaw)·Rx(pitch)·Rz(roll).
    YawPitchRoll { eye: DVec3, yaw: f64, pitch: f64, roll: f64 },
    /// The pose T(at)·Ry(azimuth)·Rx(−elevation)·Rz(twist)·T(0, 0, distance).
    Orbit { at: DVec3, distance: f64, azimuth: f64, elevation: f64, twist: f64 },
    /// From `eye`, along the direction that makes `angles` with the x, y and z axes.
    DirectionAngles { eye: DVec3, angles: DVec3, up: DVec3 },
    /// A left-handed frame at the view reference point `vrp`, whose n axis `vpn` points into the scene.
    /// `eye` is in that frame's u, v, n coordinates, with n < 0.
    ViewPlane { vrp: DVec3, vpn: DVec3, vup: DVec3, eye: DVec3 },
    /// Any view matrix, rigid or not.
    Matrix(DMat4),
    /// OpenCV's [R|t]: a point p is at `rotation`·p + `translation`, with x to the right, y down and z ahead.
    Extrinsics { rotation: DMat3, translation: DVec3 },
}

impl Camera {
    /// The view matrix.
    pub fn view_from_world(&self) -> Result<DMat4, Undefined> {
        match *self {
            Self::Matrix(matrix) => self.check().map(|()| matrix),
            _ => Ok(self.frame()?.view_from_world()),
        }
    }

    /// The eye and its right-handed axes. A matrix that is not rigid gives the frame with its line of sight.
    pub fn frame(&self) -> Result<Frame, Undefined> {
        self.check()?;
        match *self {
            Self::LookAt { eye, at, up } => Frame::looking(eye, at - eye, up),
            Self::YawPitchRoll { eye, yaw, pitch, roll } => {
                Ok(Frame::from_pose(translate(eye) * rotate_y(yaw) * rotate_x(pitch) * rotate_z(roll)))
            }
            Self::Orbit { at, distance, azimuth, elevation, twist } => {
                let rotation = rotate_y(azimuth) * rotate_x(-elevation) * rotate_z(twist);
                Ok(Frame::from_pose(translate(at) * rotation * translate(DVec3::Z * distance)))
            }
            Self::DirectionAngles { eye, angles, up } => Frame::looking(eye, direction_cosines(angles)?, up),
            Self::ViewPlane { vrp, vpn, vup, eye } => view_plane_frame(vrp, vpn, vup, eye),
            Self::Extrinsics { rotation, translation } => {
                // Four printed digits stay well within this.
                let is_rigid = (rotation * rotation.transpose()).abs_diff_eq(DMat3::IDENTITY, 0.02);
                let reason = "The rows of rotation must be unit vectors at right angles, with no mirror.";
                require(is_rigid && rotation.determinant() > 0.0, "rotation", reason)?;
                let Frame { eye, v, n, .. } = frame_of(rotation, translation);
                Frame::looking(eye, -n, v)
            }
            Self::Matrix(view_from_world) => {
                let Some(pose) = invert(view_from_world) else {
                    let reason =
                        "This view matrix is singular: it flattens the scene, and no single eye belongs to it.";
                    return Err(Undefined { key: "rows", reason: reason.into() });
                };
                let Frame { eye, v, n, .. } = Frame::from_pose(pose);
                Frame::looking(eye, -n, v)
            }
        }
    }

    /// How far ahead the target lies, for the forms that have one.
    pub fn target_distance(&self) -> Option<f64> {
        match *self {
            Self::LookAt { eye, at, .. } => Some(eye.distance(at)),
            Self::Orbit { distance, .. } => Some(distance),
            Self::ViewPlane { eye, .. } => Some(-eye.z),
            _ => None,
        }
    }

    /// A camera of this form that has the given frame, with its target `distance` ahead.
    ///
    /// Its up vector is kept if that gives the same frame, and so is an eye's offset from the VRP's axis.
    pub fn placed(&self, frame: Frame, distance: f64) -> Self {
        let (eye, at, forward) = (frame.eye, frame.ahead(distance), -frame.n);
        let [yaw, pitch, roll] = frame.yaw_pitch_roll();
        let keep = |up: DVec3| match Frame::looking(eye, forward, up) {
            Ok(same) if same.v.abs_diff_eq(frame.v, NEGLIGIBLE) => up,
            _ => frame.v,
        };
        match *self {
            Self::LookAt { up, .. } => Self::LookAt { eye, at, up: keep(up) },
            Self::YawPitchRoll { .. } => Self::YawPitchRoll { eye, yaw, pitch, roll },
            Self::Orbit { .. } => Self::Orbit { at, distance, azimuth: yaw, elevation: -pitch, twist: roll },
            Self::DirectionAngles { up, .. } => {
                let angle = |cosine: f64, a: f64, b: f64| a.hypot(b).atan2(cosine).to_degrees();
                let DVec3 { x, y, z } = forward;
                let angles = DVec3::new(angle(x, y, z), angle(y, z, x), angle(z, x, y));
                Self::DirectionAngles { eye, angles, up: keep(up) }
            }
            Self::ViewPlane { vup, eye: offset, .. } => Self::ViewPlane {
                vrp: at - frame.u * offset.x - frame.v * offset.y,
                vpn: forward,
                vup: keep(vup),
                eye: offset.with_z(-distance),
            },
            Self::Matrix(_) => Self::Matrix(frame.view_from_world()),
            Self::Extrinsics { .. } => {
                let (rotation, translation) = extrinsics_of(frame);
                Self::Extrinsics { rotation, translation }
            }
        }
    }

    /// Refuses numbers that are not finite, and an orbit of no size.
    fn check(&self) -> Result<(), Undefined> {
        let (vectors, numbers): (&[_], &[_]) = match *self {
            Self::LookAt { eye, at, up } => (&[("eye", eye), ("at", at), ("up", up)], &[]),
            Self::YawPitchRoll { eye, yaw, pitch, roll } => {
                (&[("eye", eye)], &[("yaw", yaw), ("pitch", pitch), ("roll", roll)])
            }
            Self::Orbit { at, distance, azimuth, elevation, twist } => (
                &[("at", at)],
                &[("distance", distance), ("azimuth", azimuth), ("elevation", elevation), ("twist", twist)],
            ),
            Self::DirectionAngles { eye, angles, up } => (&[("eye", eye), ("angles", angles), ("up", up)], &[]),
            Self::ViewPlane { vrp, vpn, vup, eye } => (&[("vrp", vrp), ("vpn", vpn), ("vup", vup), ("eye", eye)], &[]),
            Self::Extrinsics { translation, .. } => (&[("translation", translation)], &[]),
            Self::Matrix(matrix) => return require_finite("rows", &matrix.to_cols_array()),
        };
        for &(key, vector) in vectors {
            require_finite(key, &vector.to_array())?;
        }
        for &(key, number) in numbers {
            require_finite(key, &[number])?;
        }
        if let Self::Orbit { distance, .. } = *self {
            require(distance > TINY, "distance", "distance must be positive: at 0 the eye is on the target.")?;
        }
        Ok(())
    }
}

fn direction_cosines(angles: DVec3) -> Result<DVec3, Undefined> {
    let cosines = angles.map(|angle| angle.to_radians().cos());
    let sum = cosines.length_squared();
    // Angles rounded to whole degrees, as in an exercise, stay well within this.
    if (sum - 1.0).abs() > 0.05 {
        let reason = format!("No direction makes these angles: their squared cosines sum to {sum:.2}, not to 1.");
        return Err(Undefined { key: "angles", reason });
    }
    Ok(cosines)
}

fn view_plane_frame(vrp: DVec3, vpn: DVec3, vup: DVec3, eye: DVec3) -> Result<Frame, Undefined> {
    require(vpn.length() > TINY, "vpn", "VPN is the zero vector, so the view plane has no normal.")?;
    let n = vpn.normalize();
    let upright = vup - vup.dot(n) * n;
    let parallel = "VUP is zero or parallel to VPN, so no part of it lies in the view plane to give v.";
    require(upright.length() > (NEGLIGIBLE * vup.length()).max(TINY), "vup", parallel)?;
    let v = upright.normalize();
    let u = n.cross(v);
    require(eye.z < -TINY, "eye", "The eye is on or past the view plane: its n coordinate must be negative.")?;
    // OpenGL's n points backwards, which makes its frame right-handed.
    Ok(Frame { eye: vrp + eye.x * u + eye.y * v + eye.z * n, u, v, n: -n })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::dvec3;
    use proptest::prelude::*;

    const FORMS: [Camera; 6] = [
        Camera::LookAt { eye: DVec3::Z, at: DVec3::ZERO, up: DVec3::Y },
        Camera::YawPitchRoll { eye: DVec3::ZERO, yaw: 0.0, pitch: 0.0, roll: 0.0 },
        Camera::Orbit { at: DVec3::ZERO, distance: 1.0, azimuth: 0.0, elevation: 0.0, twist: 0.0 },
        Camera::DirectionAngles { eye: DVec3::ZERO, angles: dvec3(90.0, 90.0, 180.0), up: DVec3::Y },
        Camera::ViewPlane { vrp: DVec3::ZERO, vpn: DVec3::NEG_Z, vup: DVec3::Y, eye: dvec3(0.5, 0.25, -1.0) },
        Camera::Matrix(DMat4::IDENTITY),
    ];

    #[test]
    fn look_at_is_glams() {
        check(100, look_at(), |camera| {
            let Camera::LookAt { eye, at, up } = camera else { unreachable!() };
            assert_same(camera.view_from_world().unwrap(), glam::dcamera::rh::view::look_at_mat4(eye, at, up), 1e-12);
            assert_eq!(camera.target_distance(), Some(eye.distance(at)));
        });
    }

    #[test]
    fn every_form_can_be_placed_at_any_frame() {
        let straight_down = Camera::LookAt { eye: DVec3::Y * 5.0, at: DVec3::ZERO, up: dvec3(1.0, 0.0, -1.0) };
        check(100, prop_oneof![9 => look_at(), 1 => Just(straight_down)], |camera| {
            let frame = camera.frame().unwrap();
            for (index, form) in FORMS.into_iter().enumerate() {
                let placed = form.placed(frame, 3.0);
                assert_same(placed.view_from_world().unwrap(), frame.view_from_world(), 1e-9);
                assert_same(placed.frame().unwrap().world_from_view(), frame.view_from_world().inverse(), 1e-9);
                assert_close(placed.target_distance().unwrap_or(0.0), if index % 2 == 0 { 3.0 } else { 0.0 }, 1e-9);
            }
        });
    }

    #[test]
    fn a_placed_camera_keeps_an_up_that_still_fits() {
        let frame = Frame::looking(DVec3::ONE, DVec3::NEG_ONE, DVec3::Y).unwrap();
        assert!(matches!(FORMS[0].placed(frame, 1.0), Camera::LookAt { up: DVec3::Y, .. }));
    }

    #[test]
    fn positive_angles_look_left_and_up_and_raise_an_orbit() {
        let forward = |yaw, pitch| -Camera::YawPitchRoll { eye: DVec3::ZERO, yaw, pitch, roll: 0.0 }.frame().unwrap().n;
        assert!(forward(90.0, 0.0).abs_diff_eq(DVec3::NEG_X, 1e-12) && forward(0.0, 90.0).abs_diff_eq(DVec3::Y, 1e-12));
        let orbit = Camera::Orbit { at: DVec3::X, distance: 2.0, azimuth: 0.0, elevation: 30.0, twist: 0.0 };
        assert!(orbit.frame().unwrap().eye.abs_diff_eq(dvec3(1.0, 1.0, 3_f64.sqrt()), 1e-12));
    }

    #[test]
    fn what_has_no_frame_names_the_value_to_change() {
        let look = |eye, up| Camera::LookAt { eye, at: DVec3::ZERO, up };
        let plane = |vpn, vup, n| Camera::ViewPlane { vrp: DVec3::ZERO, vpn, vup, eye: dvec3(0.0, 0.0, n) };
        for (camera, key) in [
            (look(DVec3::ZERO, DVec3::Y), "eye"),
            (look(DVec3::Z, DVec3::ZERO), "up"),
            (look(DVec3::Y, DVec3::Y * 3.0), "up"),
            (look(DVec3::NAN, DVec3::Y), "eye"),
            (Camera::YawPitchRoll { eye: DVec3::ZERO, yaw: 0.0, pitch: f64::INFINITY, roll: 0.0 }, "pitch"),
            (Camera::Orbit { at: DVec3::ZERO, distance: 0.0, azimuth: 0.0, elevation: 0.0, twist: 0.0 }, "distance"),
            (Camera::DirectionAngles { eye: DVec3::ZERO, angles: DVec3::splat(60.0), up: DVec3::Y }, "angles"),
            (plane(DVec3::ZERO, DVec3::Y, -1.0), "vpn"),
            (plane(DVec3::Z, dvec3(1e-6, 0.0, 1e6), -1.0), "vup"),
            (plane(DVec3::Z, DVec3::Y, 0.0), "eye"),
            (Camera::Matrix(DMat4::ZERO), "rows"),
        ] {
            assert_eq!(camera.frame().unwrap_err().key, key, "{camera:?}");
        }
        assert_eq!(Camera::Matrix(DMat4::ZERO).view_from_world(), Ok(DMat4::ZERO));
    }
}
