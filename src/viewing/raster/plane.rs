//! The plane of a triangle, which gives its depth at any pixel.

use crate::viewing::undefined::TINY;
use glam::DVec3;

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

/// The plane of a polygon in the window, or `None` if it is seen edge-on or has no area.
pub fn plane_of(polygon: &[DVec3]) -> Option<Plane> {
    // Any three corners would do. Those with the largest area suffer least from rounding.
    let mut best = None;
    let mut largest = TINY;
    for i in 2..polygon.len() {
        let plane = Plane::through([polygon[0], polygon[i - 1], polygon[i]]);
        if plane.normal.z.abs() >= largest {
            largest = plane.normal.z.abs();
            best = Some(plane);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_gives_depth_and_its_increments() {
        let corners = [(1.0, 1.0), (3.0, 1.0), (2.0, 4.0)].map(|(x, y)| DVec3::new(x, y, 8.0 - 2.0 * x + 3.0 * y));
        let plane = plane_of(&[corners[0], corners[0], corners[1], corners[2]]).unwrap();
        assert_eq!((plane.z_at(5.0, 2.0), plane.increments()), (4.0, [-2.0, 3.0]));
        assert_eq!(plane_of(&[]), None);
    }
}
