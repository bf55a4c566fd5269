//! Clipping in homogeneous coordinates, before the divide.
//!
//! After the divide a point is inside when −1 ≤ X/W ≤ 1, and likewise for Y and Z. Multiplying through by
//! W gives six *boundary coordinates* that must not be negative. They are linear in the point, so along a
//! segment each changes sign at most once, and no division is needed to find where.
//!
//! ```text
//!        \  inside  /       W
//!   W+Z=0 \        / W−Z=0  ^
//!   (near) \      /  (far)  |
//!           \    /          +--> Z
//!            \  /
//!             \/  the eye's plane is W = 0; the twin wedge
//!             /\  below it divides into the cube too, but is never drawn
//! ```
//!
//! All coordinates here are OpenGL's, with near at Z = −W.

use glam::DVec4;

/// The planes, in the order of [`boundary_coordinates`] and of the bits of an [`outcode`], lowest first.
pub const PLANES: [&str; 6] = ["left", "right", "bottom", "top", "near", "far"];

/// W+X, W−X, W+Y, W−Y, W+Z, W−Z: how far inside each plane a point is.
pub fn boundary_coordinates(point: DVec4) -> [f64; 6] {
    let [x, y, z, w] = point.to_array();
    // A point placed on a plane arrives a rounding error to either side. It counts as on the plane.
    const ON_PLANE: f64 = 4e-15;
    let snap = |distance: f64| if distance.abs() <= ON_PLANE * w.abs() { 0.0 } else { distance };
    [w + x, w - x, w + y, w - y, w + z, w - z].map(snap)
}

/// One bit for each plane that the point lies outside.
pub fn outcode(point: DVec4) -> u8 {
    let mut code = 0;
    for (plane, distance) in boundary_coordinates(point).into_iter().enumerate() {
        if distance < 0.0 {
            code |= 1 << plane;
        }
    }
    code
}

/// What the outcodes alone say about a segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trivial {
    /// Both outcodes are 0.
    Accept,
    /// They share a bit: both ends are outside one plane.
    Reject,
    /// The planes must be tried one by one.
    Undecided,
}

/// What one plane does to a segment.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PlaneStep {
    /// An index into [`PLANES`].
    pub plane: usize,
    /// Where the segment crosses the plane, if it does.
    pub hit: Option<f64>,
    /// Whether it crosses from the outside to the inside.
    pub entering: bool,
    /// The start of the part that survives so far.
    pub t_in: f64,
    /// Its end.
    pub t_out: f64,
}

/// A clipped segment, with the working.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ClippedSegment {
    /// The verdict of the outcodes.
    pub trivial: Trivial,
    /// The planes tried, up to the one that rejects the segment. Empty if the outcodes decided.
    pub steps: Vec<PlaneStep>,
    /// t_in and t_out of the part that is left, where the segment is A + t·(B − A).
    pub visible: Option<[f64; 2]>,
}

/// Clips the segment from `a` to `b` (Cyrus-Beck).
///
/// ```
/// use viewlab::viewing::{clipping::clip_segment, glam::dvec4};
/// let clipped = clip_segment(dvec4(-2.0, 0.0, 0.0, 1.0), dvec4(2.0, 0.0, 0.0, 1.0));
/// assert_eq!(clipped.visible, Some([0.25, 0.75]));
/// ```
pub fn clip_segment(a: DVec4, b: DVec4) -> ClippedSegment {
    let decided = |trivial, visible| ClippedSegment { trivial, steps: Vec::new(), visible };
    if outcode(a) | outcode(b) == 0 {
        return decided(Trivial::Accept, Some([0.0, 1.0]));
    }
    if outcode(a) & outcode(b) != 0 {
        return decided(Trivial::Reject, None);
    }
    let (mut t_in, mut t_out) = (0.0_f64, 1.0_f64);
    let mut steps = Vec::new();
    for (plane, (at_a, at_b)) in boundary_coordinates(a).into_iter().zip(boundary_coordinates(b)).enumerate() {
        let entering = at_a < 0.0;
        let hit = if entering || at_b < 0.0 { Some(at_a / (at_a - at_b)) } else { None };
        match hit {
            Some(t) if entering => t_in = t_in.max(t),
            Some(t) => t_out = t_out.min(t),
            None => {}
        }
        steps.push(PlaneStep { plane, hit, entering, t_in, t_out });
        if t_in > t_out {
            break;
        }
    }
    ClippedSegment { trivial: Trivial::Undecided, steps, visible: (t_in <= t_out).then_some([t_in, t_out]) }
}

/// One step of Sutherland-Hodgman: the part of a convex polygon where `distance` is not negative.
/// `between` interpolates two corners, so that they can carry more than a position.
pub fn cut_polygon<T: Copy>(polygon: &[T], distance: impl Fn(&T) -> f64, between: impl Fn(T, T, f64) -> T) -> Vec<T> {
    let mut kept = Vec::with_capacity(polygon.len() + 1);
    for (i, &from) in polygon.iter().enumerate() {
        let to = polygon[(i + 1) % polygon.len()];
        let (at_from, at_to) = (distance(&from), distance(&to));
        if at_from >= 0.0 {
            kept.push(from);
        }
        // Always from the inside end, so that two triangles cut a shared edge at the very same point.
        if at_from > 0.0 && at_to < 0.0 {
            kept.push(between(from, to, at_from / (at_from - at_to)));
        } else if at_from < 0.0 && at_to > 0.0 {
            kept.push(between(to, from, at_to / (at_to - at_from)));
        }
    }
    kept
}

/// The part of a convex polygon that is inside the first `planes` of the six planes.
pub fn clip_polygon(polygon: &[DVec4], planes: usize) -> Vec<DVec4> {
    let mut kept = polygon.to_vec();
    for plane in 0..planes.min(6) {
        kept = cut_polygon(&kept, |&corner| boundary_coordinates(corner)[plane], DVec4::lerp);
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::{DVec3, dvec4};
    use proptest::prelude::*;

    fn clip_point() -> impl Strategy<Value = DVec4> {
        (point(4.0), -2.0..5.0).prop_map(|(point, w)| point.extend(w))
    }

    fn is_inside(point: DVec4) -> bool {
        point.truncate().abs().max_element() <= point.w + 1e-9
    }

    #[test]
    fn a_clipped_polygon_is_exactly_the_part_that_is_inside() {
        let mut kept = 0;
        check(
            500,
            ([clip_point(), clip_point(), clip_point()], prop::collection::vec([0.0..1.0, 0.0..1.0], 20)),
            |(corners, places)| {
                let polygon = clip_polygon(&corners, 6);
                assert!(polygon.iter().copied().all(is_inside));
                let normal = |a: DVec3, b: DVec3, c: DVec3| (b - a).cross(c - a);
                let outline: Vec<DVec3> = polygon.iter().map(|corner| corner.project()).collect();
                let facing: DVec3 = (2..outline.len()).map(|i| normal(outline[0], outline[i - 1], outline[i])).sum();
                for [s, t] in places {
                    let point = corners[0].lerp(corners[1], s).lerp(corners[2], t);
                    let is_left_of = |i: usize| {
                        normal(outline[i], outline[(i + 1) % outline.len()], point.project()).dot(facing) > 0.0
                    };
                    assert_eq!(!outline.is_empty() && (0..outline.len()).all(is_left_of), is_inside(point));
                    kept += usize::from(is_inside(point));
                }
            },
        );
        assert!(kept > 1000);
    }

    #[test]
    fn a_clipped_segment_is_exactly_the_part_that_is_inside() {
        check(1000, [clip_point(), clip_point()], |[a, b]| {
            let [t_in, t_out] = clip_segment(a, b).visible.unwrap_or([2.0, 2.0]);
            for t in (0..=50).map(|step| f64::from(step) / 50.0) {
                assert_eq!(is_inside(a.lerp(b, t)), (t_in..=t_out).contains(&t));
            }
        });
    }

    #[test]
    fn outcodes_decide_what_they_can_and_the_planes_stop_once_nothing_is_left() {
        let at = |x, y| dvec4(x, y, 0.0, 1.0);
        assert_eq!([at(-2.0, 0.0), at(2.0, 2.0), dvec4(0.0, 0.0, 2.0, 1.0)].map(outcode), [1, 2 + 8, 32]);
        assert_eq!(clip_segment(at(0.0, 0.0), at(1.0, 1.0)).trivial, Trivial::Accept);
        assert_eq!(clip_segment(at(2.0, 0.0), at(2.0, 3.0)).trivial, Trivial::Reject);
        // It passes outside the top left corner, which the fourth plane finds out; the other touches that corner.
        let past = clip_segment(at(-3.0, 0.0), at(0.0, 3.0));
        assert_eq!((past.trivial, past.steps.len(), past.visible), (Trivial::Undecided, 4, None));
        let touching = clip_segment(at(-2.0, 0.0), at(0.0, 2.0));
        assert_eq!((touching.steps.len(), touching.visible), (6, Some([0.5, 0.5])));
    }

    #[test]
    fn a_point_on_a_plane_is_inside_and_is_not_cut_twice() {
        assert_eq!(outcode(dvec4(0.1 + 0.2, 0.0, 0.0, 0.3) * 1e6), 0);
        assert_eq!(outcode(dvec4(1.0 + 1e-12, 0.0, 0.0, 1.0) * 1e-6), 2);
        let at = |x, y| dvec4(x, y, 0.0, 1.0);
        let triangle = [at(-1.0, 0.0), at(-3.0, 0.5), at(1.0, 0.5)];
        assert_eq!(clip_polygon(&triangle, 6), [at(-1.0, 0.0), at(-1.0, 0.5), at(1.0, 0.5)]);
        assert_eq!(clip_polygon(&[triangle[2], triangle[1], triangle[0]], 6).len(), 3);
        let hits = |a, b| clip_segment(a, b).steps.iter().filter(|step| step.hit.is_some()).count();
        assert_eq!([hits(at(-1.0, 0.0), at(0.0, 3.0)), hits(at(0.0, 3.0), at(-1.0, 0.0))], [1, 1]);
    }
}
