//! What kind of picture a camera makes, read from its matrices alone.

use super::Pipeline;
use super::matrix::divide;
use super::undefined::NEGLIGIBLE;
use glam::{DVec2, DVec3, Vec3Swizzles};

/// The leaves of the family tree of planar projections.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Class {
    /// Orthographic, along a world axis.
    Multiview,
    /// Orthographic, with three equal foreshortenings.
    Isometric,
    /// Orthographic, with two equal.
    Dimetric,
    /// Orthographic, with none equal.
    Trimetric,
    /// Oblique, with receding lines at full length.
    Cavalier,
    /// Oblique, with receding lines at half length.
    Cabinet,
    /// Any other oblique projection.
    Oblique,
    /// Perspective, in which one world axis has a vanishing point.
    OnePoint,
    /// Two do.
    TwoPoint,
    /// All three do.
    ThreePoint,
}

/// Lengths this close count as equal, so that an elevation of 35.3° is isometric.
const SAME_LENGTH: f64 = 2e-3;

/// The cosine below which a direction counts as parallel to the picture, so that its lines stay parallel.
const ACROSS_THE_VIEW: f64 = 1e-7;

impl Class {
    /// Every class.
    pub const ALL: &[Self] = {
        use Class::*;
        &[Multiview, Isometric, Dimetric, Trimetric, Cavalier, Cabinet, Oblique, OnePoint, TwoPoint, ThreePoint]
    };

    /// Its name in JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Multiview => "multiview",
            Self::Isometric => "isometric",
            Self::Dimetric => "dimetric",
            Self::Trimetric => "trimetric",
            Self::Cavalier => "cavalier",
            Self::Cabinet => "cabinet",
            Self::Oblique => "oblique",
            Self::OnePoint => "one-point",
            Self::TwoPoint => "two-point",
            Self::ThreePoint => "three-point",
        }
    }

    /// The class of a camera, or `None` if its matrices leave no two-dimensional picture.
    pub fn of(pipeline: &Pipeline) -> Option<Self> {
        if pipeline.is_perspective() {
            return match DVec3::AXES.iter().filter(|&&axis| vanishing_point(pipeline, axis).is_some()).count() {
                0 => None,
                1 => Some(Self::OnePoint),
                2 => Some(Self::TwoPoint),
                _ => Some(Self::ThreePoint),
            };
        }
        let same = |a: f64, b: f64| (a - b).abs() < SAME_LENGTH;
        let receding = receding_axis(pipeline)?.length();
        let DVec3 { x, y, z } = foreshortening(pipeline)?;
        let equal_pairs = [same(x, y), same(y, z), same(z, x)].iter().filter(|&&equal| equal).count();
        Some(if same(receding, 1.0) {
            Self::Cavalier
        } else if same(receding, 0.5) {
            Self::Cabinet
        } else if !same(receding, 0.0) {
            Self::Oblique
        } else if same(x.min(y).min(z), 0.0) {
            Self::Multiview
        } else if equal_pairs == 0 {
            Self::Trimetric
        } else if equal_pairs == 1 {
            Self::Dimetric
        } else {
            Self::Isometric
        })
    }
}

/// Where lines along `direction` meet in the picture, in normalised coordinates: the image of the point
/// at infinity (direction, 0). `None` if they stay parallel.
pub fn vanishing_point(pipeline: &Pipeline, direction: DVec3) -> Option<DVec3> {
    let clip_from_world = pipeline.clip_from_world();
    let clip = clip_from_world * direction.try_normalize()?.extend(0.0);
    let recedes =
        pipeline.is_perspective() && clip.w.abs() > ACROSS_THE_VIEW * clip_from_world.row(3).truncate().length();
    if recedes { divide(clip) } else { None }
}

/// The horizon, where all horizontal directions vanish: (a, b, c) of a·x + b·y + c = 0 in normalised coordinates.
pub fn horizon(pipeline: &Pipeline) -> Option<DVec3> {
    let [x, z] = [0, 2].map(|axis| pipeline.clip_from_world().col(axis)).map(|p| DVec3::new(p.x, p.y, p.w));
    let line = x.cross(z).try_normalize()?;
    (pipeline.is_perspective() && line.xy().length() > NEGLIGIBLE).then_some(line)
}

/// For a parallel projection, where a unit step away from the viewer lands on the projection plane:
/// (cot θ, cot φ). It is zero for an orthographic view.
pub fn receding_axis(pipeline: &Pipeline) -> Option<DVec2> {
    let [x_row, y_row] = [0, 1].map(|row| pipeline.clip_from_view.row(row).truncate());
    // Moving along a projector changes neither x nor y.
    let projector = x_row.cross(y_row);
    Some(projector.xy() / projector.z).filter(|slope| slope.is_finite() && !pipeline.is_perspective())
}

/// For a parallel projection, the unit x, y and z axes as they appear on the projection plane.
pub fn projected_axes(pipeline: &Pipeline) -> Option<[DVec2; 3]> {
    let receding = receding_axis(pipeline)?;
    Some([0, 1, 2].map(|axis| pipeline.view_from_world.col(axis).truncate()).map(|axis| axis.xy() - receding * axis.z))
}

/// For a parallel projection, the length of each unit world axis on the projection plane.
pub fn foreshortening(pipeline: &Pipeline) -> Option<DVec3> {
    projected_axes(pipeline).map(|axes| DVec3::from_array(axes.map(DVec2::length)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use crate::viewing::{Bounds, Camera, DepthRange, Projection, Viewport};

    const BOUNDS: Bounds = Bounds { left: -2.0, right: 2.0, bottom: -1.0, top: 1.0, near: 1.0, far: 9.0 };

    fn pipeline(camera: Camera, projection: Projection) -> Pipeline {
        Pipeline::new(&camera, &projection, DepthRange::OpenGl, Viewport::sized(200.0, 100.0)).unwrap()
    }

    fn orbit(azimuth: f64, elevation: f64) -> Camera {
        Camera::Orbit { at: DVec3::ZERO, distance: 5.0, azimuth, elevation, twist: 0.0 }
    }

    #[test]
    fn each_classical_view_has_its_class() {
        let (ortho, frustum) = (Projection::Ortho(BOUNDS), Projection::Frustum(BOUNDS));
        let oblique = |theta| Projection::Oblique { bounds: BOUNDS, theta, phi: 90.0, plane: 0.0 };
        for (camera, projection, id) in [
            (orbit(90.0, 0.0), ortho, "multiview"),
            (orbit(45.0, 35.3), ortho, "isometric"),
            (orbit(45.0, 15.0), ortho, "dimetric"),
            (orbit(25.0, 28.0), ortho, "trimetric"),
            (orbit(0.0, 0.0), oblique(45.0), "cavalier"),
            (orbit(0.0, 0.0), oblique(63.43), "cabinet"),
            (orbit(0.0, 0.0), oblique(80.0), "oblique"),
            (orbit(90.0, 0.0), frustum, "one-point"),
            (orbit(30.0, 0.0), frustum, "two-point"),
            (orbit(30.0, 20.0), frustum, "three-point"),
        ] {
            assert_eq!(Class::of(&pipeline(camera, projection)).map(Class::id), Some(id));
        }
        let isometric = foreshortening(&pipeline(orbit(45.0, 35.264_389_7), ortho)).unwrap();
        assert!(isometric.abs_diff_eq(DVec3::splat((2.0_f64 / 3.0).sqrt()), 1e-8));
        assert_eq!(foreshortening(&pipeline(orbit(0.0, 0.0), frustum)), None);
    }

    #[test]
    fn projected_axes_are_where_the_picture_puts_them() {
        check(50, (look_at(), 50.0..130.0, 50.0..130.0), |(camera, theta, phi)| {
            let pipeline = pipeline(camera, Projection::Oblique { bounds: BOUNDS, theta, phi, plane: 2.0 });
            let on_plane = |point| pipeline.trace(point).ndc.unwrap().xy() * DVec2::new(2.0, 1.0);
            for (axis, projected) in DVec3::AXES.into_iter().zip(projected_axes(&pipeline).unwrap()) {
                assert!(projected.abs_diff_eq(on_plane(axis) - on_plane(DVec3::ZERO), 1e-9));
            }
        });
    }

    #[test]
    fn far_points_of_a_line_approach_its_vanishing_point_and_level_ones_the_horizon() {
        check(100, (look_at(), point(3.0), direction()), |(camera, start, direction)| {
            let pipeline = pipeline(camera, Projection::Frustum(BOUNDS));
            let limit = vanishing_point(&pipeline, direction).unwrap();
            assert!(pipeline.trace(start + direction * 1e11).ndc.unwrap().abs_diff_eq(limit, 1e-4 * limit.length()));
            let (level, line) =
                (vanishing_point(&pipeline, direction.with_y(0.0)).unwrap(), horizon(&pipeline).unwrap());
            assert_close(line.dot(level.with_z(1.0)), 0.0, 1e-9 * level.length());
            assert_close(line.length(), 1.0, 1e-9);
        });
        assert_eq!(horizon(&pipeline(orbit(0.0, 90.0), Projection::Frustum(BOUNDS))), None);
        assert_eq!(horizon(&pipeline(orbit(0.0, 0.0), Projection::Ortho(BOUNDS))), None);
    }

    #[test]
    fn a_direction_that_is_nearly_across_the_view_has_no_vanishing_point() {
        let camera = crate::viewing::Camera::LookAt { eye: DVec3::Z, at: DVec3::ZERO, up: DVec3::Y };
        let lens = crate::viewing::Projection::Perspective { fovy: 90.0, aspect: 1.0, near: 1.0, far: 9.0 };
        let viewport = crate::viewing::Viewport::sized(9.0, 9.0);
        let pipeline = Pipeline::new(&camera, &lens, crate::viewing::DepthRange::OpenGl, viewport).unwrap();
        assert_eq!(vanishing_point(&pipeline, DVec3::new(1.0, 0.0, -ACROSS_THE_VIEW / 2.0)), None);
        assert!(vanishing_point(&pipeline, DVec3::new(1.0, 0.0, -ACROSS_THE_VIEW * 2.0)).is_some());
    }
}
