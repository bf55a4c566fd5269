//! Where a camera is and which way it faces.

use super::matrix::{from_rows, translate};
use super::undefined::{NEGLIGIBLE, TINY, Undefined, require};
use glam::{DMat4, DVec3};

/// A line of sight this close to the y axis has no heading that rounding could be trusted with.
const VERTICAL: f64 = 1e-8;

/// The eye and its three unit axes, in world space. The camera looks along −n.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    /// The origin of view space.
    pub eye: DVec3,
    /// To the right of the picture.
    pub u: DVec3,
    /// To the top of the picture.
    pub v: DVec3,
    /// Backwards, from the target to the eye. Some books call it w.
    pub n: DVec3,
}

impl Frame {
    /// The view matrix R·T: move the eye to the origin, then turn.
    pub fn view_from_world(&self) -> DMat4 {
        self.rotation() * translate(-self.eye)
    }

    /// R, which turns u, v and n onto x, y and z.
    #[rustfmt::skip]
    pub fn rotation(&self) -> DMat4 {
        let Self { u, v, n, .. } = *self;
        from_rows([
            [u.x, u.y, u.z, 0.],
            [v.x, v.y, v.z, 0.],
            [n.x, n.y, n.z, 0.],
            [0.,  0.,  0.,  1.],
        ])
    }

    /// The camera's pose: the inverse of the view matrix.
    pub fn world_from_view(&self) -> DMat4 {
        translate(self.eye) * self.rotation().transpose()
    }

    /// Builds u, v and n for an eye that looks along `forward`. `up` only has to say roughly which way is up.
    ///
    /// ```
    /// use viewlab::viewing::{Frame, glam::DVec3};
    /// let frame = Frame::looking(DVec3::ZERO, DVec3::NEG_Z, DVec3::new(0.0, 2.0, 1.0))?;
    /// assert_eq!((frame.u, frame.v, frame.n), (DVec3::X, DVec3::Y, DVec3::Z));
    /// # Ok::<(), viewlab::viewing::Undefined>(())
    /// ```
    pub fn looking(eye: DVec3, forward: DVec3, up: DVec3) -> Result<Self, Undefined> {
        require(forward.length() > TINY, "eye", "The eye is on the target, so there is no line of sight.")?;
        require(up.length() > TINY, "up", "up is the zero vector, so it gives no direction.")?;
        let n = -forward.normalize();
        let side = up.normalize().cross(n);
        let parallel = "up is parallel to the line of sight, so up × n is zero and u has no direction.";
        require(side.length() > NEGLIGIBLE, "up", parallel)?;
        let u = side.normalize();
        let v = n.cross(u);
        Ok(Self { eye, u, v, n })
    }

    /// The frame that a rigid `world_from_view` matrix, the camera's pose, holds in its columns.
    pub fn from_pose(world_from_view: DMat4) -> Self {
        let [u, v, n, eye] = [0, 1, 2, 3].map(|column| world_from_view.col(column).truncate());
        Self { eye, u, v, n }
    }

    /// The point `distance` along the line of sight.
    pub fn ahead(&self, distance: f64) -> DVec3 {
        self.eye - self.n * distance
    }

    /// Yaw, pitch and roll such that the camera is turned by Ry(yaw)·Rx(pitch)·Rz(roll).
    pub fn yaw_pitch_roll(&self) -> [f64; 3] {
        let Self { u, v, n, .. } = *self;
        let level = n.x.hypot(n.z);
        let pitch = (-n.y).atan2(level);
        // Straight up or down, yaw and roll turn about one axis (gimbal lock), so yaw takes it all.
        let (yaw, roll) = if level < VERTICAL { ((-u.z).atan2(u.x), 0.0) } else { (n.x.atan2(n.z), u.y.atan2(v.y)) };
        [yaw, pitch, roll].map(f64::to_degrees)
    }
}
