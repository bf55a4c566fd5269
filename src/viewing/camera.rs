//! The ways to place a camera. All of them end in one view matrix.

use super::frame::Frame;
use super::matrix::{invert, rotate_x, rotate_y, rotate_z, translate};
use super::undefined::{TINY, Undefined, require, require_finite};
use glam::{DMat4, DVec3};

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
}

impl Camera {
    /// The view matrix.
    pub fn view_from_world(&self) -> Result<DMat4, Undefined> {
        match *self {
            Self::Matrix(matrix) => require_finite("rows", &matrix.to_cols_array()).map(|()| matrix),
            _ => Ok(self.frame()?.view_from_world()),
        }
    }

    /// The eye and its right-handed axes. A matrix that is not rigid gives the frame with its line of sight.
    pub fn frame(&self) -> Result<Frame, Undefined> {
        let vectors = |named: &[(&'static str, DVec3)]| {
            named.iter().try_for_each(|(key, vector)| require_finite(key, &vector.to_array()))
        };
        let numbers =
            |named: &[(&'static str, f64)]| named.iter().try_for_each(|&(key, value)| require_finite(key, &[value]));
        match *self {
            Self::LookAt { eye, at, up } => {
                vectors(&[("eye", eye), ("at", at), ("up", up)])?;
                Frame::looking(eye, at - eye, up)
            }
            Self::YawPitchRoll { eye, yaw, pitch, roll } => {
                vectors(&[("eye", eye)])?;
                numbers(&[("yaw", yaw), ("pitch", pitch), ("roll", roll)])?;
                Ok(Frame::from_pose(translate(eye) * rotate_y(yaw) * rotate_x(pitch) * rotate_z(roll)))
            }
            Self::Orbit { at, distance, azimuth, elevation, twist } => {
                vectors(&[("at", at)])?;
                numbers(&[("distance", distance), ("azimuth", azimuth), ("elevation", elevation), ("twist", twist)])?;
                require(distance > TINY, "distance", "distance must be positive: at 0 the eye is on the target.")?;
                let turn = rotate_y(azimuth) * rotate_x(-elevation) * rotate_z(twist);
                Ok(Frame::from_pose(translate(at) * turn * translate(DVec3::Z * distance)))
            }
            Self::DirectionAngles { eye, angles, up } => {
                vectors(&[("eye", eye), ("angles", angles), ("up", up)])?;
                Frame::looking(eye, direction_cosines(angles)?, up)
            }
            Self::ViewPlane { vrp, vpn, vup, eye } => {
                vectors(&[("vrp", vrp), ("vpn", vpn), ("vup", vup), ("eye", eye)])?;
                view_plane_frame(vrp, vpn, vup, eye)
            }
            Self::Matrix(_) => {
                let reason =
                    "This view matrix is singular: it flattens the scene, and no single eye belongs to it.".into();
                let pose = invert(self.view_from_world()?).ok_or(Undefined { key: "rows", reason })?;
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
            Ok(same) if same.v.abs_diff_eq(frame.v, 1e-9) => up,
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
        }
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
    require(upright.length() > (1e-9 * vup.length()).max(TINY), "vup", parallel)?;
    let v = upright.normalize();
    let u = n.cross(v);
    require(eye.z < -TINY, "eye", "The eye is on or past the view plane: its n coordinate must be negative.")?;
    // OpenGL's n points backwards, which makes its frame right-handed.
    Ok(Frame { eye: vrp + eye.x * u + eye.y * v + eye.z * n, u, v, n: -n })
}
