//! The pipeline backwards: from a pixel to the ray of all the points that land on it.

use super::matrix::{divide, invert};
use super::pipeline::Pipeline;
use glam::{DVec3, DVec4};

/// One point on its way back from the window.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unprojected {
    /// With the viewport undone.
    pub ndc: DVec3,
    /// After the inverse of the projection matrix. Its w is not 1.
    pub view: DVec4,
    /// After the inverse of the view matrix, and the divide. `None` for a point at infinity.
    pub world: Option<DVec3>,
}

/// The point that lands on a pixel's x and y with a depth, as `gluUnProject`. `None` if a matrix is singular.
///
/// ```
/// use viewlab::viewing::{glam::*, ray::unproject, *};
/// let lens = Projection::Perspective { fovy: 90.0, aspect: 1.0, near: 1.0, far: 3.0 };
/// let camera = Camera::Matrix(DMat4::IDENTITY);
/// let pipeline = Pipeline::new(&camera, &lens, DepthRange::OpenGl, Viewport::sized(100.0, 100.0))?;
/// let on_far = unproject(&pipeline, dvec3(75.0, 50.0, 1.0)).unwrap().world.unwrap();
/// assert!(on_far.abs_diff_eq(dvec3(1.5, 0.0, -3.0), 1e-9));
/// # Ok::<(), Undefined>(())
/// ```
pub fn unproject(pipeline: &Pipeline, window: DVec3) -> Option<Unprojected> {
    let ndc = invert(pipeline.viewport.window_from_ndc(pipeline.depth))?.transform_point3(window);
    // The divide lost w. But all multiples of a column are one point, so 1 will do.
    let view = invert(pipeline.clip_from_view)? * ndc.extend(1.0);
    let world = divide(invert(pipeline.view_from_world)? * view);
    Some(Unprojected { ndc, view, world })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use crate::viewing::{Projection, Viewport};

    #[test]
    fn a_point_comes_back_from_its_pixel() {
        check(100, (look_at(), bounds(), depth_range(), 0.1..0.9), |(camera, bounds, depth, part)| {
            let viewport = Viewport { x: 30.0, y: 20.0, width: 640.0, height: 480.0 };
            for projection in [Projection::Frustum(bounds), Projection::Ortho(bounds)] {
                let pipeline = Pipeline::new(&camera, &projection, depth, viewport).unwrap();
                let frame = camera.frame().unwrap();
                let point = frame.ahead(bounds.near + part * (bounds.far - bounds.near)) + part * frame.u - frame.v;
                let back = unproject(&pipeline, pipeline.trace(point).window.unwrap()).unwrap();
                assert!(back.world.unwrap().abs_diff_eq(point, 1e-6));
            }
        });
    }
}
