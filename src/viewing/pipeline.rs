//! A point's way from the world to a pixel.

use super::camera::Camera;
use super::clipping::outcode;
use super::depth_range::DepthRange;
use super::matrix::{ROUNDING, divide, invert};
use super::projection::Projection;
use super::undefined::Undefined;
use super::viewport::Viewport;
use glam::{DMat4, DVec3, DVec4};

/// The matrices of one camera.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pipeline {
    /// The view matrix.
    pub view_from_world: DMat4,
    /// The projection matrix, in the convention `depth`.
    pub clip_from_view: DMat4,
    /// Where near and far land.
    pub depth: DepthRange,
    /// Where the picture goes.
    pub viewport: Viewport,
}

/// One point in every space of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trace {
    /// As given.
    pub world: DVec3,
    /// After the view matrix. w is 1 unless that matrix is projective.
    pub view: DVec4,
    /// After the projection matrix.
    pub clip: DVec4,
    /// After the divide; `None` where w = 0.
    pub ndc: Option<DVec3>,
    /// Pixels and depth; `None` where w = 0.
    pub window: Option<DVec3>,
    /// Whether the point survives clipping.
    pub inside: bool,
}

impl Pipeline {
    /// Builds the matrices, or says which value leaves them undefined.
    pub fn new(
        camera: &Camera,
        projection: &Projection,
        depth: DepthRange,
        viewport: Viewport,
    ) -> Result<Self, Undefined> {
        let view_from_world = camera.view_from_world()?;
        let clip_from_view = projection.clip_from_view(camera, depth)?;
        viewport.check()?;
        Ok(Self { view_from_world, clip_from_view, depth, viewport })
    }

    /// Carries a point through every stage.
    pub fn trace(&self, world: DVec3) -> Trace {
        let view = self.view_from_world * world.extend(1.0);
        let clip = self.clip_from_view * view;
        let inside = clip.w > 0.0 && outcode(self.opengl_from_clip() * clip) == 0;
        let ndc = divide(clip);
        let window = ndc.map(|ndc| self.viewport.window_from_ndc(self.depth).transform_point3(ndc));
        Trace { world, view, clip, ndc, window, inside }
    }

    /// Projection times view.
    pub fn clip_from_world(&self) -> DMat4 {
        self.clip_from_view * self.view_from_world
    }

    /// Undoes the depth convention, so that near is at −1 and far at +1.
    pub fn opengl_from_clip(&self) -> DMat4 {
        self.depth.from_opengl().inverse()
    }

    /// Projection times view with near at −1 and far at +1, whatever the depth convention.
    pub fn opengl_from_world(&self) -> DMat4 {
        self.opengl_from_clip() * self.clip_from_world()
    }

    /// The inverse of [`Self::opengl_from_world`], or `None` if a matrix is singular.
    pub fn world_from_opengl(&self) -> Option<DMat4> {
        Some(invert(self.view_from_world)? * invert(self.clip_from_view)? * self.depth.from_opengl())
    }

    /// The corners of the view volume in world space: near then far, each anticlockwise from the bottom left.
    /// They are homogeneous, because an infinite far plane has its corners at infinity.
    pub fn corners(&self) -> Option<[DVec4; 8]> {
        let world_from_opengl = self.world_from_opengl()?;
        let face = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        let mut corners = [DVec4::ZERO; 8];
        for (i, (x, y)) in face.into_iter().enumerate() {
            corners[i] = world_from_opengl * DVec4::new(x, y, -1.0, 1.0);
            corners[i + 4] = world_from_opengl * DVec4::new(x, y, 1.0, 1.0);
        }
        Some(corners)
    }

    /// The centre of projection, in world space: the eye (w = 1), or for a parallel projection the
    /// direction towards the viewer (w = 0). `None` if a matrix is singular.
    pub fn centre_of_projection(&self) -> Option<DVec4> {
        // All projectors run along z in the cube, so they come from z = −∞.
        let centre = self.world_from_opengl()? * DVec4::NEG_Z;
        Some(if self.is_perspective() { divide(centre)?.extend(1.0) } else { centre.with_w(0.0).normalize() })
    }

    /// Whether w varies from point to point.
    pub fn is_perspective(&self) -> bool {
        let w = self.clip_from_world().row(3);
        w.truncate().length() > ROUNDING * w.w.abs()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::Bounds;
    use crate::viewing::testing::*;
    use glam::dvec3;

    fn pipeline(camera: Camera, projection: Projection, depth: DepthRange) -> Pipeline {
        Pipeline::new(&camera, &projection, depth, Viewport::sized(200.0, 100.0)).unwrap()
    }

    #[test]
    fn the_eight_corners_of_a_frustum_land_on_those_of_the_cube() {
        check(200, (look_at(), bounds(), depth_range()), |(camera, bounds, depth)| {
            let (frame, pipeline) = (camera.frame().unwrap(), pipeline(camera, Projection::Frustum(bounds), depth));
            let Bounds { left, right, bottom, top, near, far } = bounds;
            let face = [
                (left, bottom, -1.0, -1.0),
                (right, bottom, 1.0, -1.0),
                (right, top, 1.0, 1.0),
                (left, top, -1.0, 1.0),
            ];
            let mut corners = pipeline.corners().unwrap().into_iter();
            for (distance, z) in [near, far].into_iter().zip(depth.ends()) {
                for (across, up, x, y) in face {
                    let corner = frame.ahead(distance) + (frame.u * across + frame.v * up) * distance / near;
                    assert!(pipeline.trace(corner).ndc.unwrap().abs_diff_eq(dvec3(x, y, z), 1e-9));
                    assert!(divide(corners.next().unwrap()).unwrap().abs_diff_eq(corner, 1e-8));
                }
            }
            let is_inside = |distance: f64| {
                let middle = (frame.u * (left + right) + frame.v * (bottom + top)) / 2.0 * distance / near;
                pipeline.trace(frame.ahead(distance) + middle).inside
            };
            assert_eq!(
                [-near, 0.9 * near, 1.1 * near, 0.9 * far, 1.1 * far].map(is_inside),
                [false, false, true, true, false]
            );
        });
    }

    #[test]
    fn projectors_come_from_the_eye_or_from_behind_the_camera() {
        check(50, (look_at(), bounds(), depth_range()), |(camera, bounds, depth)| {
            let frame = camera.frame().unwrap();
            let centre = |projection| pipeline(camera, projection, depth).centre_of_projection().unwrap();
            assert!(centre(Projection::Frustum(bounds)).abs_diff_eq(frame.eye.extend(1.0), 1e-9));
            assert!(centre(Projection::Ortho(bounds)).abs_diff_eq(frame.n.extend(0.0), 1e-9));
        });
    }

    #[test]
    fn a_point_with_w_zero_has_no_pixel_and_is_not_inside() {
        let flattened = pipeline(Camera::Matrix(DMat4::IDENTITY), Projection::Matrix(DMat4::ZERO), DepthRange::OpenGl);
        let trace = flattened.trace(DVec3::ONE);
        assert_eq!(
            (trace.window, trace.inside, flattened.corners(), flattened.is_perspective()),
            (None, false, None, false)
        );
    }
}
