//! A stand-in with few triangles for a large mesh, which a software renderer draws while the picture moves.
//!
//! A grid is laid over the mesh, and all vertices in one cell become one. Most triangles collapse, and are dropped.

use super::Triangles;
use glam::{USizeVec3, Vec3};

/// Cells along the longest side. A closed surface keeps some 15,000 triangles.
const CELLS: usize = 48;

/// `min` and `max` are the corners of the mesh's bounding box.
pub fn clustered(fine: &Triangles, min: Vec3, max: Vec3) -> Triangles {
    let cell_size = (max - min).max_element() / CELLS as f32;
    let mut vertex_of_cell: Vec<Option<u32>> = vec![None; CELLS.pow(3)];
    let mut coarse = Triangles::default();
    let mut members: Vec<f32> = Vec::new();
    let mut merged = Vec::with_capacity(fine.positions.len());
    for (index, &position) in fine.positions.iter().enumerate() {
        let cell = ((position - min) / cell_size).as_usizevec3().min(USizeVec3::splat(CELLS - 1));
        let vertex = *vertex_of_cell[(cell.z * CELLS + cell.y) * CELLS + cell.x].get_or_insert_with(|| {
            coarse.positions.push(position);
            coarse.colors.extend(fine.colors.get(index));
            members.push(0.0);
            members.len() as u32 - 1
        });
        // The mean of the cell's vertices so far.
        let (mean, count) = (&mut coarse.positions[vertex as usize], &mut members[vertex as usize]);
        *count += 1.0;
        *mean = mean.lerp(position.clamp(min, max), count.recip());
        merged.push(vertex);
    }
    for corners in &fine.indices {
        let mut triangle = corners.map(|corner| merged[corner as usize]);
        let [a, b, c] = triangle;
        if a != b && b != c && c != a {
            // Starting at the lowest index keeps the winding, and makes copies equal.
            while triangle[0] != a.min(b).min(c) {
                triangle.rotate_left(1);
            }
            coarse.indices.push(triangle);
        }
    }
    coarse.indices.sort_unstable();
    coarse.indices.dedup();
    coarse
}
