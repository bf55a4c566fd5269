//! Moving a camera, whatever its form.

use super::Scene;
use super::forms::{CameraKind, centred};
use super::parameters::round_all;
use crate::text::number::{snap, tidy};
use crate::viewing::matrix::{rotate_y, translate};
use crate::viewing::{Camera, Frame, Projection, Volume};
use glam::{DMat4, DVec3};

impl Scene {
    /// Puts the camera at a frame, in the form that it has.
    pub fn place_camera(&mut self, frame: Frame, distance: f64) {
        self.content.camera = self.content.camera.placed(frame, distance);
        round_all(&mut self.content.camera, tidy);
    }

    /// Rounds a camera that the mouse has moved to numbers that can be read and copied.
    pub fn snap_camera(&mut self) {
        let mut snapped = self.content.camera;
        round_all(&mut snapped, snap);
        if self.focus_distance() > 1.0 && snapped.frame().is_ok() && !matches!(snapped, Camera::ViewPlane { .. }) {
            self.content.camera = snapped;
        }
    }

    /// Swings the camera about its target: about the world's y axis, and up or down short of the poles.
    pub fn orbit_camera(&mut self, sideways: f64, upwards: f64) {
        let Ok(frame) = self.content.camera.frame() else { return };
        let distance = self.focus_distance();
        let target = frame.ahead(distance);
        let elevation = frame.n.y.clamp(-1.0, 1.0).asin().to_degrees();
        let rise = (elevation + upwards).clamp(-89.0, 89.0) - elevation;
        let level_axis = DVec3::Y.cross(frame.n).try_normalize().unwrap_or(frame.u);
        let turn = rotate_y(sideways) * DMat4::from_axis_angle(level_axis, -rise.to_radians());
        self.place_camera(
            Frame::from_pose(translate(target) * turn * translate(-target) * frame.world_from_view()),
            distance,
        );
    }

    /// Slides the camera along its own u, v and n.
    pub fn slide_camera(&mut self, step: DVec3) {
        let Ok(frame) = self.content.camera.frame() else { return };
        self.place_camera(Frame::from_pose(frame.world_from_view() * translate(step)), self.focus_distance());
    }

    /// Aims the camera from `eye` at `target`, upright as it was.
    pub fn aim_camera(&mut self, eye: DVec3, target: DVec3) {
        let up = match self.content.camera {
            Camera::LookAt { up, .. } | Camera::DirectionAngles { up, .. } | Camera::ViewPlane { vup: up, .. } => up,
            _ => DVec3::Y,
        };
        if let Ok(frame) = Frame::looking(eye, target - eye, up) {
            self.place_camera(frame, eye.distance(target));
        }
    }

    /// The vertical field of view of any form of projection: 0 for a parallel one.
    pub fn fovy(&self) -> f64 {
        match self.volume() {
            Some(Volume::Frustum(b)) => tidy(2.0 * ((b.top - b.bottom).abs() / 2.0 / b.near).atan().to_degrees()),
            _ => 0.0,
        }
    }

    /// The dolly zoom: moves the eye so that things at the target keep their size at this field of view.
    /// The planes stay where they are in the world. At 0° the eye is at infinity and the frustum is a box.
    pub fn dolly_to(&mut self, fovy: f64) {
        let distance = self.focus_distance();
        let (Ok(frame), Some(section)) = (self.content.camera.frame(), self.section_at(distance)) else { return };
        let half_height = (section.top - section.bottom).abs() / 2.0;
        let aspect = self.aspect();
        let parallel = fovy < 0.5;
        let new_distance = half_height / (if parallel { 45.0 } else { fovy.min(170.0) } / 2.0_f64).to_radians().tan();
        let near = section.near + new_distance - distance;
        let far = section.far + new_distance - distance;
        if self.content.camera.target_distance().is_none() {
            self.set_camera_kind(CameraKind::LookAt);
        }
        self.place_camera(Frame { eye: frame.ahead(distance - new_distance), ..frame }, new_distance);
        self.content.projection = if parallel {
            Projection::Ortho(centred(
                half_height * aspect,
                half_height,
                near,
                if far.is_finite() { far } else { near + 100.0 },
            ))
        } else {
            let near = near.max(new_distance / 50.0);
            Projection::Perspective { fovy: fovy.min(170.0), aspect, near, far: far.max(near * 1.01) }
        };
        round_all(&mut self.content.projection, tidy);
    }
}

#[cfg(test)]
mod tests {
    use crate::format::presets;
    use crate::viewing::testing::assert_close;
    use glam::dvec3;

    #[test]
    fn a_dolly_zoom_keeps_the_target_plane_and_ends_parallel() {
        let mut scene = presets::opening();
        let on_target_plane = dvec3(1.0, 0.5, 0.0);
        let before = scene.pipeline().unwrap().trace(on_target_plane).ndc.unwrap().x;
        for fovy in [60.0, 20.0, 1.0, 0.0, 45.0] {
            scene.dolly_to(fovy);
            assert_close(scene.pipeline().unwrap().trace(on_target_plane).ndc.unwrap().x, before, 1e-8);
            assert_eq!(scene.pipeline().unwrap().is_perspective(), fovy > 0.0);
        }
    }
}
