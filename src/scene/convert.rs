//! Changing the form of a camera or a projection. The picture stays the same wherever it can.

use super::Scene;
use super::named::named_enum;
use super::number::tidy;
use super::slots::{Slot, Table};
use crate::viewing::decode::readings;
use crate::viewing::matrix::{to_rows, translate};
use crate::viewing::{Bounds, Camera, Projection, Volume};
use glam::{DMat4, DVec3, dvec3};

named_enum!(CameraKind {
    LookAt = "look-at" "Look-at",
    YawPitchRoll = "yaw-pitch-roll" "Yaw, pitch, roll",
    Orbit = "orbit" "Orbit",
    DirectionAngles = "direction-angles" "Direction angles",
    ViewPlane = "vrp" "VRP, VPN, VUP",
    Matrix = "matrix" "View matrix",
});

named_enum!(ProjectionKind {
    Perspective = "perspective" "Perspective",
    Frustum = "frustum" "Frustum",
    Ortho = "ortho" "Orthographic",
    Oblique = "oblique" "Oblique",
    Window = "window" "Window",
    Matrix = "matrix" "Matrix",
});

impl CameraKind {
    pub fn of(camera: &Camera) -> Self {
        match camera {
            Camera::LookAt { .. } => Self::LookAt,
            Camera::YawPitchRoll { .. } => Self::YawPitchRoll,
            Camera::Orbit { .. } => Self::Orbit,
            Camera::DirectionAngles { .. } => Self::DirectionAngles,
            Camera::ViewPlane { .. } => Self::ViewPlane,
            Camera::Matrix(_) => Self::Matrix,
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
        }
    }
}

/// The θ and φ of a cabinet projection that recedes at 45°: cot θ = cot φ = ½·cos 45°.
pub const CABINET_ANGLE: f64 = 70.528_779_365_509_31;

pub(super) fn centred(half_width: f64, half_height: f64, near: f64, far: f64) -> Bounds {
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
        }
    }
}

/// Applies `round` to every number in a table.
pub(super) fn round_all(table: &mut impl Table, round: fn(f64) -> f64) {
    for (_, slot) in table.slots() {
        match slot {
            Slot::Number(value) | Slot::Angle(value) => *value = round(*value),
            Slot::Vector(vector) | Slot::Angles(vector) => *vector = vector.map(round),
            _ => {}
        }
    }
}

impl Scene {
    /// The view volume; for a typed matrix, the one that it amounts to, if any.
    pub fn volume(&self) -> Option<Volume> {
        let Projection::Matrix(matrix) = self.projection else { return self.projection.volume(&self.camera).ok() };
        let mut lenses = readings(to_rows(matrix)).into_iter().filter_map(|reading| reading.lens);
        let lens = lenses.find(|lens| lens.depth == self.depth && lens.clip_from_view.abs_diff_eq(matrix, 1e-9))?;
        let form = if lens.perspective { Projection::Frustum(lens.bounds) } else { Projection::Ortho(lens.bounds) };
        form.volume(&self.camera).ok()
    }

    /// Gives the camera another form, and keeps the picture.
    pub fn set_camera_kind(&mut self, kind: CameraKind) {
        if kind == CameraKind::of(&self.camera) {
            return;
        }
        if ProjectionKind::of(&self.projection) == ProjectionKind::Window {
            let is_centred = self.volume().map(|volume| volume.bounds()).is_some_and(|b| {
                (b.left + b.right).abs() + (b.bottom + b.top).abs() < 1e-12 && b.left < 0.0 && b.bottom < 0.0
            });
            self.set_projection_kind(if is_centred { ProjectionKind::Perspective } else { ProjectionKind::Frustum });
        }
        let distance = self.focus_distance();
        self.camera = self.camera.frame().map_or(kind.plain(), |frame| kind.plain().placed(frame, distance));
        round_all(&mut self.camera, tidy);
    }

    /// Gives the projection another form. Where that must change the picture, things at the target keep their size.
    pub fn set_projection_kind(&mut self, kind: ProjectionKind) {
        if kind == ProjectionKind::of(&self.projection) {
            return;
        }
        if kind == ProjectionKind::Window {
            self.set_camera_kind(CameraKind::ViewPlane);
        }
        if kind == ProjectionKind::Matrix {
            self.projection =
                self.projection.clip_from_view(&self.camera, self.depth).map_or(kind.plain(), Projection::Matrix);
            return;
        }
        let distance = self.focus_distance();
        let Some(at_target) = self.section_at(distance) else {
            self.projection = kind.plain();
            return;
        };
        let Bounds { left, right, bottom, top, near, far } = at_target;
        let boxed = Bounds { far: if far.is_finite() { far } else { near + 4.0 * distance }, ..at_target };
        let near = if near.min(far) > 0.0 { near.min(far) } else { distance / 10.0 };
        let far = if far > near { far } else { near + 2.0 * distance };
        self.projection = match (kind, self.camera) {
            (ProjectionKind::Perspective, _) => {
                let fovy = 2.0 * ((top - bottom).abs() / 2.0 / distance).atan().to_degrees();
                Projection::Perspective { fovy, aspect: ((right - left) / (top - bottom)).abs(), near, far }
            }
            (ProjectionKind::Frustum, _) => {
                Projection::Frustum(Bounds { near, far, ..scaled(at_target, near / distance) })
            }
            (ProjectionKind::Oblique, _) => {
                Projection::Oblique { bounds: boxed, theta: CABINET_ANGLE, phi: CABINET_ANGLE, plane: distance }
            }
            (ProjectionKind::Window, Camera::ViewPlane { eye, .. }) => Projection::Window {
                left: left + eye.x,
                right: right + eye.x,
                bottom: bottom + eye.y,
                top: top + eye.y,
                front: near - distance,
                back: if far.is_finite() { far - distance } else { near + 4.0 * distance },
            },
            _ => Projection::Ortho(boxed),
        };
        round_all(&mut self.projection, tidy);
    }

    /// The volume's planes, with its four sides measured `distance` in front of the eye.
    pub fn section_at(&self, distance: f64) -> Option<Bounds> {
        Some(match self.volume()? {
            Volume::Frustum(bounds) => scaled(bounds, distance / bounds.near),
            Volume::Box { bounds, .. } => bounds,
        })
    }
}

fn scaled(bounds: Bounds, factor: f64) -> Bounds {
    let [left, right, bottom, top] = [bounds.left, bounds.right, bounds.bottom, bounds.top].map(|side| side * factor);
    Bounds { left, right, bottom, top, ..bounds }
}
