//! Triangles as plain lists, and how a polygon is cut into them.

use glam::{DVec3, Vec3};

/// Red, green and blue, as stored in a picture file.
pub type Rgb = [u8; 3];

/// A mesh under construction.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Triangles {
    pub positions: Vec<Vec3>,
    /// One for each position, or none.
    pub colors: Vec<Rgb>,
    /// One for each position, or none. A zero normal leaves its faces flat.
    pub normals: Vec<Vec3>,
    /// Counter-clockwise seen from the front.
    pub indices: Vec<[u32; 3]>,
}

impl Triangles {
    /// Adds a flat polygon, concave or not, whose corners are indices of positions that are already there.
    pub fn add_polygon(&mut self, corners: &[u32]) {
        triangulate(corners, |corner| self.positions[corner as usize].as_dvec3(), &mut self.indices);
    }
}

/// Cuts a flat polygon into triangles that are wound as it is.
pub fn triangulate(corners: &[u32], position: impl Fn(u32) -> DVec3, triangles: &mut Vec<[u32; 3]>) {
    if corners.len() <= 3 {
        return triangles.extend(<[u32; 3]>::try_from(corners));
    }
    let at = |i: usize| position(corners[i % corners.len()]);
    let normal: DVec3 = (1..corners.len() - 1).map(|i| (at(i) - at(0)).cross(at(i + 1) - at(0))).sum();
    let turns_left = |i: usize| (at(i + 1) - at(i)).cross(at(i + 2) - at(i + 1)).dot(normal) > 0.0;
    let is_convex = (0..corners.len()).all(turns_left);
    let Some(normal) = normal.try_normalize().filter(|_| !is_convex) else {
        return triangles.extend(corners[1..].windows(2).map(|pair| [corners[0], pair[0], pair[1]]));
    };
    let (u, v) = normal.any_orthonormal_pair();
    let mut ears: Vec<u32> = Vec::new();
    earcut::Earcut::new().earcut((0..corners.len()).map(|i| [at(i).dot(u), at(i).dot(v)]), &[], &mut ears);
    for ear in ears.chunks_exact(3) {
        let [a, b, c] = [ear[0] as usize, ear[1] as usize, ear[2] as usize];
        let agrees = (at(b) - at(a)).cross(at(c) - at(a)).dot(normal) >= 0.0;
        triangles.push(if agrees { [a, b, c] } else { [a, c, b] }.map(|i| corners[i]));
    }
}
