//! Which pixels a triangle covers, and at what depth.

use super::plane::plane_of;
use crate::viewing::clipping::{clip_polygon, outcode};
use crate::viewing::matrix::divide;
use crate::viewing::{DepthRange, Viewport};
use glam::{DVec3, DVec4, I64Vec2};

/// Which triangles to throw away. A front face is counter-clockwise in the window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Cull {
    /// None of them.
    #[default]
    Nothing,
    /// The clockwise ones.
    Back,
    /// The counter-clockwise ones.
    Front,
}

/// One triangle's claim to one pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fragment {
    /// The column, from the left.
    pub x: usize,
    /// The row, from the bottom.
    pub y: usize,
    /// The window depth at the pixel's centre.
    pub depth: f64,
}

/// Turns triangles into fragments.
///
/// ```
/// use viewlab::viewing::{glam::dvec4, raster::Rasteriser};
/// let lower_left = [dvec4(-1.0, -1.0, 0.0, 1.0), dvec4(0.9, -1.0, 0.0, 1.0), dvec4(-1.0, 0.9, 0.0, 1.0)];
/// let mut covered = 0;
/// Rasteriser::new(4, 4).triangle(lower_left, |_| covered += 1);
/// assert_eq!(covered, 3 + 2 + 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rasteriser {
    /// Columns.
    pub width: usize,
    /// Rows.
    pub height: usize,
    /// Which end of the volume gets depth 0.
    pub range: DepthRange,
    /// Which triangles to skip.
    pub cull: Cull,
}

const SUBPIXELS: i64 = 256;

impl Rasteriser {
    /// With OpenGL's defaults: near at depth 0, and no culling.
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, range: DepthRange::OpenGl, cull: Cull::Nothing }
    }

    /// Clips a triangle in OpenGL's clip coordinates, divides it, and returns its corners in the window.
    pub fn window_polygon(&self, triangle: [DVec4; 3]) -> Vec<DVec3> {
        let mut polygon = Vec::new();
        for corner in clip_polygon(&triangle, 6) {
            if let Some(in_window) = self.to_window(corner) {
                polygon.push(in_window);
            }
        }
        polygon
    }

    /// Calls `emit` for each pixel that a triangle in OpenGL's clip coordinates covers, top row first.
    pub fn triangle(&self, triangle: [DVec4; 3], mut emit: impl FnMut(Fragment)) {
        let [a, b, c] = triangle.map(outcode);
        if a & b & c != 0 {
            return;
        }
        if a | b | c != 0 {
            self.fill(&self.window_polygon(triangle), &mut emit);
        } else if let [Some(a), Some(b), Some(c)] = triangle.map(|corner| self.to_window(corner)) {
            self.fill(&[a, b, c], &mut emit);
        }
    }

    fn to_window(self, clip: DVec4) -> Option<DVec3> {
        let ndc = divide(clip)?.clamp(DVec3::NEG_ONE, DVec3::ONE);
        let towards_far = if self.range == DepthRange::Reversed { -ndc.z } else { ndc.z };
        let window_from_ndc =
            Viewport::sized(self.width as f64, self.height as f64).window_from_ndc(DepthRange::OpenGl);
        Some(window_from_ndc.transform_point3(ndc.with_z(towards_far)))
    }

    /// Fills a convex polygon, a scan line at a time.
    fn fill(&self, polygon: &[DVec3], emit: &mut impl FnMut(Fragment)) {
        let Some(plane) = plane_of(polygon) else { return };
        let is_front = plane.normal.z > 0.0;
        if self.cull == if is_front { Cull::Front } else { Cull::Back } {
            return;
        }
        let mut corners = Vec::with_capacity(polygon.len());
        let (mut bottom, mut top) = (i64::MAX, 0);
        let (mut nearest, mut farthest) = (1.0_f64, 0.0_f64);
        for corner in polygon {
            let snapped = (corner.truncate() * SUBPIXELS as f64).round().as_i64vec2();
            corners.push(snapped);
            bottom = bottom.min(snapped.y);
            top = top.max(snapped.y);
            nearest = nearest.min(corner.z);
            farthest = farthest.max(corner.z);
        }
        if !is_front {
            corners.reverse();
        }

        let [step_in_x, _] = plane.increments();
        for y in (first_centre_from(bottom)..first_centre_from(top).min(self.height as i64)).rev() {
            let (left, right) = span(&corners, y * SUBPIXELS + SUBPIXELS / 2);
            let mut depth = plane.z_at(left as f64 + 0.5, y as f64 + 0.5);
            for x in left.max(0)..right.min(self.width as i64) {
                // Snapping can cover a centre just outside a steep triangle, where its plane runs wild.
                emit(Fragment { x: x as usize, y: y as usize, depth: depth.clamp(nearest, farthest) });
                depth += step_in_x;
            }
        }
    }
}

/// The first pixel whose centre is at or past a position in subpixels.
fn first_centre_from(position: i64) -> i64 {
    (position + SUBPIXELS / 2 - 1).div_euclid(SUBPIXELS)
}

/// The first pixel of a scan line that is inside the counter-clockwise corners, and the first one after it
/// that is not. Left and bottom edges own the centres that lie on them.
fn span(corners: &[I64Vec2], y: i64) -> (i64, i64) {
    let (mut left, mut right) = (i64::MAX, i64::MIN);
    for (i, &from) in corners.iter().enumerate() {
        let to = corners[(i + 1) % corners.len()];
        let (low, high) = if from.y < to.y { (from, to) } else { (to, from) };
        if (low.y..high.y).contains(&y) {
            let rise = high.y - low.y;
            // Where the edge meets the scan line, rounded up.
            let crossing = low.x + ((high.x - low.x) * (y - low.y) + rise - 1).div_euclid(rise);
            // Going counter-clockwise, the left side runs down and the right side runs up.
            if to.y < from.y {
                left = left.min(first_centre_from(crossing));
            } else {
                right = right.max(first_centre_from(crossing));
            }
        }
    }
    (left, right)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::*;
    use glam::{DMat3, dvec3, dvec4};
    use proptest::prelude::*;

    fn fragments(rasteriser: Rasteriser, triangle: [DVec4; 3]) -> Vec<Fragment> {
        let mut found = Vec::new();
        rasteriser.triangle(triangle, |fragment| found.push(fragment));
        found
    }

    #[test]
    fn triangles_that_share_edges_cover_each_pixel_once() {
        // Four triangles around a hub tile the window. On a lattice, their edges often pass through pixel centres.
        let coordinate = || prop_oneof![(-15..=15).prop_map(|step| f64::from(step) / 16.0), -0.99..0.99];
        let sizes =
            (prop::sample::select(&[1.0, 2.5][..]), prop::array::uniform4(prop::sample::select(&[1.0, 2.0, 4.0][..])));
        check(300, (coordinate(), coordinate(), sizes, any::<[bool; 4]>()), |(x, y, (reach, ws), flips)| {
            let hub = dvec4(x, y, 0.0, 1.0);
            let square = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
            let rim = |i: usize| dvec4(square[i % 4].0 * reach, square[i % 4].1 * reach, 0.5, 1.0) * ws[i % 4];
            let mut covered = [0; 256];
            for (i, is_flipped) in flips.into_iter().enumerate() {
                let triangle = if is_flipped { [rim(i), hub, rim(i + 1)] } else { [hub, rim(i), rim(i + 1)] };
                for fragment in fragments(Rasteriser::new(16, 16), triangle) {
                    covered[16 * fragment.y + fragment.x] += 1;
                }
            }
            assert_eq!(covered, [1; 256]);
        });
    }

    #[test]
    fn a_pixel_is_covered_if_its_centre_is_and_has_the_depth_there() {
        check(200, [point(1.5), point(1.5), point(1.5)], |corners| {
            let corners = corners.map(|corner| corner.with_z(corner.z / 2.0));
            let found = fragments(Rasteriser::new(12, 8), corners.map(|corner| corner.extend(1.0)));
            let weights_from_point =
                DMat3::from_cols(corners[0].with_z(1.0), corners[1].with_z(1.0), corners[2].with_z(1.0)).inverse();
            for (x, y) in (0..12).flat_map(|x| (0..8).map(move |y| (x, y))) {
                let weights =
                    weights_from_point * dvec3((x as f64 + 0.5) / 6.0 - 1.0, (y as f64 + 0.5) / 4.0 - 1.0, 1.0);
                let fragment = found.iter().find(|fragment| (fragment.x, fragment.y) == (x, y));
                if weights.min_element() > 0.02 {
                    assert_close(
                        fragment.unwrap().depth,
                        (weights.dot(corners.map(|corner| corner.z).into()) + 1.0) / 2.0,
                        1e-9,
                    );
                } else if weights.min_element() < -0.02 {
                    assert_eq!(fragment, None);
                }
            }
        });
    }

    #[test]
    fn left_and_bottom_edges_own_the_centres_on_them() {
        let at = |x, y| dvec4(x, y, 0.0, 1.0);
        let pixels = |triangle| {
            fragments(Rasteriser::new(2, 2), triangle)
                .iter()
                .map(|fragment| (fragment.x, fragment.y))
                .collect::<Vec<_>>()
        };
        assert_eq!(pixels([at(-0.5, -0.5), at(0.5, -0.5), at(-0.5, 0.5)]), [(0, 0)]);
        assert_eq!(pixels([at(0.5, 0.5), at(-0.5, 0.5), at(0.5, -0.5)]), []);
        // One subpixel past the centre.
        assert_eq!(pixels([at(-0.5 + 1.0 / 256.0, -0.5), at(0.5, -0.5), at(-0.5 + 1.0 / 256.0, 0.5)]), []);
    }

    #[test]
    fn culled_degenerate_and_edge_on_triangles_make_no_fragments() {
        let (a, b, c) = (dvec4(-0.5, -0.5, 0.5, 1.0), dvec4(0.5, 0.5, 0.5, 1.0), dvec4(0.5, -0.5, 0.5, 1.0));
        let plain = Rasteriser::new(16, 16);
        for triangle in [[a, a, a], [a, b, a], [a, b, dvec4(0.0, 0.0, 0.9, 1.0)], [a, b, DVec4::ZERO]] {
            assert_eq!(fragments(plain, triangle), []);
        }
        let is_drawn = |cull| !fragments(Rasteriser { cull, ..plain }, [a, c, b]).is_empty();
        assert_eq!([Cull::Nothing, Cull::Back, Cull::Front].map(is_drawn), [true, true, false]);
        assert_eq!(fragments(Rasteriser { range: DepthRange::Reversed, ..plain }, [a, c, b])[0].depth, 0.25);
    }
}
