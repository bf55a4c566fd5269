//! The camera of computer vision, as OpenCV has it: K[R|t].
//!
//! Its view space has x to the right, y down and z ahead. Its pixels are counted from the top left, and have their
//! centres at whole numbers. OpenGL's are counted from the bottom left, with their centres at halves.

use super::frame::Frame;
use super::matrix::scale;
use super::volume::Bounds;
use glam::{DMat3, DMat4, DVec2, DVec3, DVec4};

/// A pixel grid that leans by more than this is no camera's.
const MOST_SKEW: f64 = 0.02;

/// The entries of K, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Intrinsics {
    /// The focal length, in widths of a pixel.
    pub fx: f64,
    /// The focal length, in heights of a pixel.
    pub fy: f64,
    /// The column of the principal point, which is straight ahead.
    pub cx: f64,
    /// Its row.
    pub cy: f64,
}

impl Intrinsics {
    /// K, which gives u = fx·x/z + cx and v = fy·y/z + cy.
    #[rustfmt::skip]
    pub fn matrix(&self) -> DMat3 {
        let Self { fx, fy, cx, cy } = *self;
        DMat3::from_cols_array_2d(&[
            [fx, 0., cx],
            [0., fy, cy],
            [0., 0., 1.],
        ]).transpose()
    }

    /// The frustum that draws the same pixels into an image of this size.
    ///
    /// ```
    /// use viewlab::viewing::{glam::dvec2, pinhole::Intrinsics};
    /// // The middle of 640 pixels, which are numbered from 0 to 639, is at 319.5.
    /// let bounds = Intrinsics { fx: 320.0, fy: 320.0, cx: 319.5, cy: 239.5 }.bounds(dvec2(640.0, 480.0), 1.0, 9.0);
    /// assert_eq!((bounds.left, bounds.right, bounds.bottom, bounds.top), (-1.0, 1.0, -0.75, 0.75));
    /// ```
    pub fn bounds(&self, size: DVec2, near: f64, far: f64) -> Bounds {
        let Self { fx, fy, cx, cy } = *self;
        // The image's edges are half a pixel outside its first and last centres.
        let [left, right] = [-0.5, size.x - 0.5].map(|u| near * (u - cx) / fx);
        let [top, bottom] = [-0.5, size.y - 0.5].map(|v| near * (cy - v) / fy);
        Bounds { left, right, bottom, top, near, far }
    }

    /// The opposite of [`Self::bounds`].
    pub fn of_frustum(Bounds { left, right, bottom, top, near, .. }: Bounds, size: DVec2) -> Self {
        let (fx, fy) = (size.x * near / (right - left), size.y * near / (top - bottom));
        Self { fx, fy, cx: -fx * left / near - 0.5, cy: fy * top / near - 0.5 }
    }
}

/// A focal length in pixels, from one in millimetres, the sensor's width in millimetres and the image's in pixels.
pub fn focal_length_in_pixels(focal_length: f64, sensor_width: f64, image_width: f64) -> f64 {
    focal_length * image_width / sensor_width
}

/// OpenCV's [u, v] for OpenGL's window x and y, in an image of this height.
pub fn pixel_from_window(window: DVec2, height: f64) -> DVec2 {
    DVec2::new(window.x - 0.5, height - window.y - 0.5)
}

/// Turns y and z round. It is its own inverse.
pub fn opengl_from_vision() -> DMat4 {
    scale(1.0, -1.0, -1.0)
}

/// The frame of a camera in which a point p of the world is at R·p + t. Its centre is −Rᵀt.
pub fn frame_of(rotation: DMat3, translation: DVec3) -> Frame {
    Frame { eye: -rotation.transpose() * translation, u: rotation.row(0), v: -rotation.row(1), n: -rotation.row(2) }
}

/// The opposite of [`frame_of`]: R and t.
pub fn extrinsics_of(frame: Frame) -> (DMat3, DVec3) {
    let rotation = DMat3::from_cols(frame.u, -frame.v, -frame.n).transpose();
    (rotation, -rotation * frame.eye)
}

/// Splits any multiple of K[R|t], given by its rows. `None` if it is singular, or its pixels are not rectangles.
pub fn factorise(rows: [DVec4; 3]) -> Option<(Intrinsics, Frame)> {
    let [x, y, z] = rows.map(DVec4::truncate);
    // R's last row has unit length, and its determinant is +1.
    let factor = x.cross(y).dot(z).signum() / z.length();
    let [x, y, z] = rows.map(|row| row * factor);
    let ahead = z.truncate().try_normalize()?;
    let (cx, cy) = (x.truncate().dot(ahead), y.truncate().dot(ahead));
    let (right, down) = (x - cx * z, y - cy * z);
    let (fx, fy) = (right.truncate().length(), down.truncate().length());
    let rotation = DMat3::from_cols(right.truncate().try_normalize()?, down.truncate().try_normalize()?, ahead);
    let frame = frame_of(rotation.transpose(), DVec3::new(right.w / fx, down.w / fy, z.w));
    (frame.u.dot(frame.v).abs() < MOST_SKEW).then_some((Intrinsics { fx, fy, cx, cy }, frame))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use crate::viewing::{Camera, DepthRange, Pipeline, Projection, Viewport};

    #[test]
    fn opengl_draws_a_point_where_k_puts_it() {
        let k = (300.0..900.0, 300.0..900.0, 200.0..400.0, 150.0..300.0);
        check(100, (look_at(), k, point(0.5)), |(camera, (fx, fy, cx, cy), p)| {
            let (rotation, translation) = extrinsics_of(camera.frame().unwrap());
            let (intrinsics, size) = (Intrinsics { fx, fy, cx, cy }, DVec2::new(640.0, 480.0));
            let projection = Projection::Pinhole { intrinsics, width: 640.0, height: 480.0, near: 0.1, far: 50.0 };
            let own = Camera::Extrinsics { rotation, translation };
            let pipeline = Pipeline::new(&own, &projection, DepthRange::OpenGl, Viewport::sized(640.0, 480.0)).unwrap();
            assert_same(pipeline.view_from_world, camera.view_from_world().unwrap(), 1e-9);
            let seen = rotation * p + translation;
            let want = DVec2::new(fx * seen.x / seen.z + cx, fy * seen.y / seen.z + cy);
            let got = pixel_from_window(pipeline.trace(p).window.unwrap().truncate(), 480.0);
            assert!(got.abs_diff_eq(want, 1e-6 * want.length()), "{got} {want}");
            let back = Intrinsics::of_frustum(intrinsics.bounds(size, 0.3, 5.0), size);
            assert!(back.matrix().abs_diff_eq(intrinsics.matrix(), 1e-9));

            let (left, last) = (intrinsics.matrix() * rotation, intrinsics.matrix() * translation);
            let (found, frame) = factorise([0, 1, 2].map(|row| -3.0 * left.row(row).extend(last[row]))).unwrap();
            assert!(found.matrix().abs_diff_eq(intrinsics.matrix(), 1e-6));
            assert_same(frame.view_from_world(), pipeline.view_from_world, 1e-9);
        });
    }

    #[test]
    fn a_50_mm_lens_on_a_36_mm_sensor() {
        assert_close(focal_length_in_pixels(50.0, 36.0, 1800.0), 2500.0, 1e-9);
    }
}
