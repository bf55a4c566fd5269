//! Questions about what the eye can see that need no pixels.

use super::Pipeline;
use super::clipping::{PLANES, boundary_coordinates};
use super::raster::Plane;
use super::undefined::NEGLIGIBLE;
use glam::{DMat3, DMat4, DVec3, DVec4};

/// The three equivalent back-face tests for one triangle, and the shortcut that is not equivalent.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FaceTests {
    /// The face's plane in world space, with a unit normal N.
    pub plane: Plane,
    /// Ax + By + Cz + D at the eye; negative behind the face. An eye at infinity has no D term.
    pub eye_side: f64,
    /// V, the unit vector from the eye to the face.
    pub sight: DVec3,
    /// V·N; positive for a back face.
    pub sight_dot_normal: f64,
    /// The signed area in the window, in pixels; negative if clockwise. `None` if a corner is not in front
    /// of the eye, so that the triangle must be clipped first.
    pub window_area: Option<f64>,
    /// C in view space. "Back if C < 0" holds only when all projectors run along z.
    pub view_space_c: f64,
}

impl FaceTests {
    /// Tests a triangle in world space. `None` if it has no area, or the camera has no centre of projection.
    pub fn of(triangle: [DVec3; 3], pipeline: &Pipeline) -> Option<Self> {
        let normal = Plane::through(triangle).normal.try_normalize()?;
        let plane = Plane { normal, offset: -normal.dot(triangle[0]) };
        let eye = pipeline.centre_of_projection()?;
        let middle = triangle.iter().sum::<DVec3>() / 3.0;
        let sight = (middle * eye.w - eye.truncate()).normalize_or_zero();
        let traces = triangle.map(|corner| pipeline.trace(corner));
        let window_area = match traces.map(|trace| trace.window.filter(|_| trace.clip.w > 0.0)) {
            [Some(a), Some(b), Some(c)] => Some(Plane::through([a, b, c]).normal.z / 2.0),
            _ => None,
        };
        Some(Self {
            plane,
            eye_side: normal.extend(plane.offset).dot(eye),
            sight,
            sight_dot_normal: sight.dot(normal),
            window_area,
            view_space_c: Plane::through(traces.map(|trace| trace.view.truncate())).normal.normalize_or_zero().z,
        })
    }

    /// Whether the eye lies in the face's plane, so that the face is a line in the picture.
    pub fn is_edge_on(&self) -> bool {
        self.sight_dot_normal.abs() < NEGLIGIBLE
    }

    /// Whether the face is turned away from the eye.
    pub fn is_back(&self) -> bool {
        self.eye_side < 0.0 && !self.is_edge_on()
    }
}

/// Whether a triangle in clip coordinates is counter-clockwise in the window. No divide is needed, so this
/// holds for a triangle that reaches behind the eye as well.
pub fn faces_front(triangle: [DVec4; 3]) -> bool {
    let [a, b, c] = triangle.map(|corner| DVec3::new(corner.x, corner.y, corner.w));
    DMat3::from_cols(a, b, c).determinant() > 0.0
}

/// The painter's method: the indices of triangles in OpenGL's clip coordinates, farthest middle first.
/// No order is right for faces that cross, or that overlap in a cycle.
pub fn depth_order(triangles: &[[DVec4; 3]]) -> Vec<usize> {
    let distance = |index: usize| sorting_depth(triangles[index]);
    let mut order: Vec<usize> = (0..triangles.len()).collect();
    order.sort_by(|&a, &b| distance(b).total_cmp(&distance(a)));
    order
}

/// What [`depth_order`] sorts by. Z grows with distance before the divide too, and there it stays defined behind the eye.
pub fn sorting_depth(triangle: [DVec4; 3]) -> f64 {
    triangle.iter().map(|corner| corner.z).sum()
}

/// One reason why a point is not in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Hidden {
    /// It is this far behind the plane of the eye.
    BehindEye(f64),
    /// It is this far outside one of [`PLANES`].
    Outside(&'static str, f64),
}

/// Why a point in world space is clipped, with distances in world units. Empty if it is in the volume.
///
/// ```
/// use viewlab::viewing::{glam::*, visibility::{Hidden, why_hidden}};
/// assert_eq!(why_hidden(DMat4::IDENTITY, dvec3(3.0, 0.0, 0.0)), [Hidden::Outside("right", 2.0)]);
/// ```
pub fn why_hidden(opengl_from_world: DMat4, point: DVec3) -> Vec<Hidden> {
    let clip = opengl_from_world * point.extend(1.0);
    let w_row = opengl_from_world.row(3);
    let in_world_units = |value: f64, row: DVec4| value / row.truncate().length().max(f64::MIN_POSITIVE);
    if clip.w <= 0.0 && w_row.truncate() != DVec3::ZERO {
        return vec![Hidden::BehindEye(in_world_units(-clip.w, w_row))];
    }
    let mut reasons = Vec::new();
    for (plane, inside_by) in boundary_coordinates(clip).into_iter().enumerate() {
        if inside_by < 0.0 {
            // The planes come in pairs: W + X and W − X, and so on.
            let axis_row = opengl_from_world.row(plane / 2);
            let plane_row = if plane % 2 == 0 { w_row + axis_row } else { w_row - axis_row };
            reasons.push(Hidden::Outside(PLANES[plane], in_world_units(-inside_by, plane_row)));
        }
    }
    reasons
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use crate::viewing::{Camera, DepthRange, Projection, Viewport};
    use glam::dvec3;

    fn pipeline(camera: Camera, projection: Projection) -> Pipeline {
        Pipeline::new(&camera, &projection, DepthRange::OpenGl, Viewport::sized(100.0, 100.0)).unwrap()
    }

    fn square_lens() -> Pipeline {
        pipeline(
            Camera::Matrix(DMat4::IDENTITY),
            Projection::Perspective { fovy: 90.0, aspect: 1.0, near: 1.0, far: 10.0 },
        )
    }

    #[test]
    fn the_three_back_face_tests_agree() {
        let mut areas = 0;
        check(
            300,
            (look_at(), projection(), [point(2.0), point(2.0), point(2.0)]),
            |(camera, projection, triangle)| {
                let pipeline = pipeline(camera, projection);
                let tests = FaceTests::of(triangle, &pipeline).unwrap();
                let clip = triangle.map(|corner| pipeline.trace(corner).clip);
                let is_in_front = clip.iter().all(|corner| corner.w > 0.0);
                assert_eq!(
                    [tests.eye_side < 0.0, tests.sight_dot_normal > 0.0, !faces_front(clip)],
                    [tests.is_back(); 3]
                );
                assert_eq!(tests.window_area.map(|area| area < 0.0), is_in_front.then_some(tests.is_back()));
                areas += usize::from(is_in_front);
            },
        );
        assert!(areas > 200);
    }

    #[test]
    fn a_face_has_the_numbers_that_one_gets_by_hand() {
        // Its middle is at (3, 0, −4), and 4 units away one unit is 12.5 pixels.
        let tests =
            FaceTests::of([dvec3(2.0, -1.0, -4.0), dvec3(4.0, -1.0, -4.0), dvec3(3.0, 2.0, -4.0)], &square_lens())
                .unwrap();
        assert_eq!((tests.eye_side, tests.view_space_c, tests.is_edge_on()), (4.0, 1.0, false));
        assert!(tests.sight.abs_diff_eq(dvec3(0.6, 0.0, -0.8), 1e-12));
        assert_close(tests.window_area.unwrap(), 3.0 * 12.5 * 12.5, 1e-9);
        let edge_on = FaceTests::of(
            [dvec3(-1e-12, 0.0, -2.0), dvec3(-1e-12, 1.0, -3.0), dvec3(-1e-12, 0.0, -3.0)],
            &square_lens(),
        )
        .unwrap();
        assert!(edge_on.is_edge_on() && !edge_on.is_back());
    }

    #[test]
    fn the_painter_starts_with_the_farthest() {
        assert_eq!(depth_order(&[0.1, 0.9, -0.5].map(|z| [DVec4::new(0.0, 0.0, z, 1.0); 3])), [1, 0, 2]);
    }

    #[test]
    fn a_clipped_point_is_given_its_plane_and_its_distance() {
        let reasons = |point| {
            let words = |hidden| match hidden {
                Hidden::BehindEye(by) => format!("behind {by:.3}"),
                Hidden::Outside(plane, by) => format!("{plane} {by:.3}"),
            };
            why_hidden(square_lens().opengl_from_world() * 3.0, point)
                .into_iter()
                .map(words)
                .collect::<Vec<_>>()
                .join(", ")
        };
        // The sides are at 45°, so a point 2 to the side of one is √2 away from it.
        assert_eq!(reasons(dvec3(7.0, -7.0, -5.0)), "right 1.414, bottom 1.414");
        assert_eq!(
            [2.0, -0.25, -1.0, -13.0].map(|z| reasons(DVec3::Z * z)),
            ["behind 2.000", "near 0.750", "", "far 3.000"]
        );
    }
}
