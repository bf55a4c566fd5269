//! The forms in which a camera and a projection can be given.

use crate::text::named::named_enum;
use crate::viewing::matrix::translate;
use crate::viewing::pinhole::Intrinsics;
use crate::viewing::{Bounds, Camera, Projection};
use glam::{DMat3, DMat4, DVec3, dvec3};

named_enum!(
    /// The forms of a camera, without their values.
    CameraKind {
        LookAt = "look-at" "Look-at",
        YawPitchRoll = "yaw-pitch-roll" "Yaw, pitch, roll",
        Orbit = "orbit" "Orbit",
        DirectionAngles = "direction-angles" "Direction angles",
        ViewPlane = "vrp" "VRP, VPN, VUP",
        Matrix = "matrix" "View matrix",
        Extrinsics = "extrinsics" "[R|t]",
    }
);

named_enum!(
    /// The forms of a projection, without their values.
    ProjectionKind {
        Perspective = "perspective" "Perspective",
        Frustum = "frustum" "Frustum",
        Ortho = "ortho" "Orthographic",
        Oblique = "oblique" "Oblique",
        Window = "window" "Window",
        Matrix = "matrix" "Matrix",
        Pinhole = "pinhole" "Pinhole K",
    }
);

impl CameraKind {
    pub fn of(camera: &Camera) -> Self {
        match camera {
            Camera::LookAt { .. } => Self::LookAt,
            Camera::YawPitchRoll { .. } => Self::YawPitchRoll,
            Camera::Orbit { .. } => Self::Orbit,
            Camera::DirectionAngles { .. } => Self::DirectionAngles,
            Camera::ViewPlane { .. } => Self::ViewPlane,
            Camera::Matrix(_) => Self::Matrix,
            Camera::Extrinsics { .. } => Self::Extrinsics,
        }
    }

    /// A level camera six units along z, for the keys that a file leaves out.
    pub fn plain(self) -> Camera {
        let (eye, at, up) = (dvec3(0.0, 0.0, 6.0), DVec3::ZERO, DVec3::Y);
        match self {
            Self::LookAt => Camera::LookAt { eye, at, up },
            Self::YawPitchRoll => Camera::YawPitchRoll { eye, yaw: 0.0, pitch: 0.0, roll: 0.0 },
            Self::Orbit => Camera::Orbit { at, distance: 6.0, azimuth: 0.0, elevation: 0.0, twist: 0.0 },
            Self::DirectionAngles => Camera::DirectionAngles { eye, angles: dvec3(90.0, 90.0, 180.0), up },
            Self::ViewPlane => Camera::ViewPlane { vrp: at, vpn: DVec3::NEG_Z, vup: up, eye: -eye },
            Self::Matrix => Camera::Matrix(translate(-eye)),
            Self::Extrinsics => {
                Camera::Extrinsics { rotation: DMat3::from_diagonal(dvec3(1.0, -1.0, -1.0)), translation: eye }
            }
        }
    }
}

/// The θ and φ of a cabinet projection that recedes at 45°: cot θ = cot φ = ½·cos 45°.
pub const CABINET_ANGLE: f64 = 70.528_779_365_509_31;

pub fn centred(half_width: f64, half_height: f64, near: f64, far: f64) -> Bounds {
    Bounds { left: -half_width, right: half_width, bottom: -half_height, top: half_height, near, far }
}

impl ProjectionKind {
    pub fn of(projection: &Projection) -> Self {
        match projection {
            Projection::Perspective { .. } => Self::Perspective,
            Projection::Frustum(_) => Self::Frustum,
            Projection::Ortho(_) => Self::Ortho,
            Projection::Oblique { .. } => Self::Oblique,
            Projection::Window { .. } => Self::Window,
            Projection::Matrix(_) => Self::Matrix,
            Projection::Pinhole { .. } => Self::Pinhole,
        }
    }

    /// The values of the keys that a file leaves out.
    pub fn plain(self) -> Projection {
        let bounds = centred(3.2, 2.4, 3.0, 9.0);
        match self {
            Self::Perspective => Projection::Perspective { fovy: 45.0, aspect: 4.0 / 3.0, near: 3.0, far: 9.0 },
            Self::Frustum => Projection::Frustum(centred(1.6, 1.2, 3.0, 9.0)),
            Self::Ortho => Projection::Ortho(bounds),
            Self::Oblique => Projection::Oblique { bounds, theta: CABINET_ANGLE, phi: CABINET_ANGLE, plane: 0.0 },
            Self::Window => {
                Projection::Window { left: -3.2, right: 3.2, bottom: -2.4, top: 2.4, front: -3.0, back: 3.0 }
            }
            Self::Matrix => Projection::Matrix(DMat4::IDENTITY),
            Self::Pinhole => {
                let intrinsics = Intrinsics { fx: 600.0, fy: 600.0, cx: 319.5, cy: 239.5 };
                Projection::Pinhole { intrinsics, width: 640.0, height: 480.0, near: 3.0, far: 9.0 }
            }
        }
    }
}
