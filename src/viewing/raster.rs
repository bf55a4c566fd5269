//! From a triangle in clip coordinates to pixels, by OpenGL's rules.
//!
//! A pixel belongs to a triangle if its centre, (x + ½, y + ½), is inside. A centre exactly on an edge
//! belongs to the triangle on one side only, so neighbours neither overlap nor leave a gap. "Exactly"
//! needs exact arithmetic, so corners are snapped to 1/256 pixel and the edges are tested in integers.

pub use super::zbuffer::{Verdict, ZBuffer};

use super::clipping::{clip_polygon, outcode};
use super::matrix::divide;
use super::{DepthRange, Viewport};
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

/// The plane Ax + By + Cz + D = 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    /// (A, B, C). It points to the side from which the corners run counter-clockwise.
    pub normal: DVec3,
    /// D.
    pub offset: f64,
}

impl Plane {
    /// The plane of a triangle. Its normal is zero if the triangle has no area.
    pub fn through([a, b, c]: [DVec3; 3]) -> Self {
        let normal = (b - a).cross(c - a);
        Self { normal, offset: -normal.dot(a) }
    }

    /// z = (−Ax − By − D)/C.
    pub fn z_at(&self, x: f64, y: f64) -> f64 {
        (-self.normal.x * x - self.normal.y * y - self.offset) / self.normal.z
    }

    /// What a step in x and a step in y add to z: −A/C and −B/C.
    pub fn increments(&self) -> [f64; 2] {
        [-self.normal.x / self.normal.z, -self.normal.y / self.normal.z]
    }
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
        clip_polygon(&triangle, 6).into_iter().filter_map(|corner| self.to_window(corner)).collect()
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
        let front = plane.normal.z > 0.0;
        if self.cull == if front { Cull::Front } else { Cull::Back } {
            return;
        }
        let snapped = |i: usize| (polygon[i % polygon.len()].truncate() * SUBPIXELS as f64).round().as_i64vec2();
        let edges =
            (0..polygon.len()).map(|i| if front { (snapped(i), snapped(i + 1)) } else { (snapped(i + 1), snapped(i)) });
        let (bottom, top) = edges.clone().fold((i64::MAX, 0), |(low, high), (a, _)| (a.y.min(low), a.y.max(high)));
        let (nearest, farthest) = polygon.iter().fold((1.0, 0.0), |(low, high), p| (p.z.min(low), p.z.max(high)));
        let [step_in_x, _] = plane.increments();

        for y in (first_centre_from(bottom)..first_centre_from(top).min(self.height as i64)).rev() {
            let (left, right) = span(edges.clone(), y * SUBPIXELS + SUBPIXELS / 2);
            let mut depth = plane.z_at(left as f64 + 0.5, y as f64 + 0.5);
            for x in left.max(0)..right.min(self.width as i64) {
                // Snapping can cover a centre just outside a steep triangle, where its plane runs wild.
                emit(Fragment { x: x as usize, y: y as usize, depth: depth.clamp(nearest, farthest) });
                depth += step_in_x;
            }
        }
    }
}

/// The plane of a polygon in the window, or `None` if it is seen edge-on or has no area.
pub fn plane_of(polygon: &[DVec3]) -> Option<Plane> {
    let fan = polygon.get(1..)?.windows(2).map(|pair| Plane::through([polygon[0], pair[0], pair[1]]));
    fan.max_by(|a, b| a.normal.z.abs().total_cmp(&b.normal.z.abs())).filter(|plane| plane.normal.z.abs() > 1e-12)
}

/// The first pixel whose centre is at or past a position in subpixels.
fn first_centre_from(position: i64) -> i64 {
    (position + SUBPIXELS / 2 - 1).div_euclid(SUBPIXELS)
}

/// The first pixel of a scan line that is inside the counter-clockwise edges, and the first one after it
/// that is not. Left and bottom edges own the centres that lie on them.
fn span(edges: impl Iterator<Item = (I64Vec2, I64Vec2)>, y: i64) -> (i64, i64) {
    let (mut left, mut right) = (i64::MAX, i64::MIN);
    for (from, to) in edges {
        let (low, high) = if from.y < to.y { (from, to) } else { (to, from) };
        if (low.y..high.y).contains(&y) {
            let rise = high.y - low.y;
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
