//! Hidden surfaces and lines without pixels.
//!
//! After the divide, a flat polygon's depth is linear in x and y. So the place where one polygon hides something is
//! convex: inside its outline, and on one side of the line along which the two depths are equal. Taking that region
//! away from a polygon or a segment is a matter of cutting at straight lines.

use crate::viewing::clipping::cut_polygon;
use crate::viewing::raster::plane_of;
use glam::{DVec2, DVec3, DVec4, USizeVec2};

/// Depths this close are equal, so that an edge is not hidden by its own face.
const SAME_DEPTH: f64 = 2e-7;
const CELLS: usize = 48;

/// The opaque polygons so far, sorted into a grid.
pub struct Occluders {
    /// For each polygon, the planes in (x, y, depth) whose positive sides it hides.
    shadows: Vec<Vec<DVec4>>,
    cells: Vec<Vec<usize>>,
    size: DVec2,
}

impl Occluders {
    pub fn new(size: DVec2) -> Self {
        Self { shadows: Vec::new(), cells: vec![Vec::new(); CELLS * CELLS], size }
    }

    fn cells_under(&self, corners: &[DVec3]) -> impl Iterator<Item = usize> + use<> {
        let cell = |corner: &DVec3| {
            (corner.truncate() / self.size * CELLS as f64).as_usizevec2().min(USizeVec2::splat(CELLS - 1))
        };
        let (low, high) = corners
            .iter()
            .map(|corner| (cell(corner), cell(corner)))
            .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
            .unwrap_or_default();
        (low.y..=high.y).flat_map(move |y| (low.x..=high.x).map(move |x| y * CELLS + x))
    }

    pub fn add(&mut self, polygon: &[DVec3]) {
        let Some(plane) = plane_of(polygon) else { return };
        let mut shadow = vec![plane.normal.extend(plane.offset) / plane.normal.z - DVec4::W * SAME_DEPTH];
        for (i, from) in polygon.iter().enumerate() {
            if let Some(inward) = (polygon[(i + 1) % polygon.len()] - *from).truncate().perp().try_normalize() {
                // A hair wider than the polygon, so that nothing leaks through the seam between two triangles.
                let inward = inward * plane.normal.z.signum();
                shadow.push(inward.extend(0.0).extend(1e-6 - inward.dot(from.truncate())));
            }
        }
        for cell in self.cells_under(polygon) {
            self.cells[cell].push(self.shadows.len());
        }
        self.shadows.push(shadow);
    }

    fn near(&self, corners: &[DVec3]) -> impl Iterator<Item = &[DVec4]> {
        let mut indices: Vec<usize> =
            self.cells_under(corners).flat_map(|cell| self.cells[cell].iter().copied()).collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|index| &self.shadows[index][..])
    }

    /// The convex pieces of a convex polygon that nothing hides.
    pub fn visible_pieces(&self, polygon: &[DVec3]) -> Vec<Vec<DVec3>> {
        let mut pieces = vec![polygon.to_vec()];
        for shadow in self.near(polygon) {
            let misses = |piece: &[DVec3]| {
                shadow.iter().any(|plane| piece.iter().all(|corner| plane.dot(corner.extend(1.0)) <= 0.0))
            };
            let mut kept = Vec::new();
            for mut piece in pieces {
                if misses(&piece) || !has_area(&hidden_part(&piece, shadow)) {
                    kept.push(piece);
                    continue;
                }
                for &plane in shadow {
                    let outside = cut(&piece, -plane);
                    if has_area(&outside) {
                        kept.push(outside);
                    }
                    piece = cut(&piece, plane);
                }
            }
            pieces = kept;
        }
        pieces
    }

    /// The segment from t = 0 to 1 as stretches, each with whether it is hidden.
    pub fn stretches(&self, ends: [DVec3; 2]) -> Vec<([f64; 2], bool)> {
        let mut hidden: Vec<[f64; 2]> = self.near(&ends).filter_map(|shadow| hidden_stretch(ends, shadow)).collect();
        hidden.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let mut stretches: Vec<([f64; 2], bool)> = Vec::new();
        let mut reached = 0.0;
        for [start, end] in hidden {
            match stretches.last_mut() {
                Some((last, _)) if start <= reached + SHORTEST_STRETCH => last[1] = end.max(reached),
                _ => stretches.extend([([reached, start], false), ([start, end], true)]),
            }
            reached = end.max(reached);
        }
        stretches.push(([reached, 1.0], false));
        stretches.retain(|([start, end], _)| end - start > SHORTEST_STRETCH);
        stretches
    }
}

/// Twice the signed area on the page.
pub fn winding(polygon: &[DVec3]) -> f64 {
    (0..polygon.len()).map(|i| polygon[i].truncate().perp_dot(polygon[(i + 1) % polygon.len()].truncate())).sum()
}

fn has_area(polygon: &[DVec3]) -> bool {
    winding(polygon).abs() > 5e-3
}

/// Parts of a segment's length that are only rounding: in one shadow, and between shadows that are joined.
const SHORTEST_SHADOW: f64 = 1e-5;
const SHORTEST_STRETCH: f64 = 1e-4;

/// The part of a convex polygon on the positive side of a plane.
fn cut(polygon: &[DVec3], plane: DVec4) -> Vec<DVec3> {
    cut_polygon(polygon, |corner| plane.dot(corner.extend(1.0)), DVec3::lerp)
}

fn hidden_part(polygon: &[DVec3], shadow: &[DVec4]) -> Vec<DVec3> {
    let mut rest = polygon.to_vec();
    for &plane in shadow {
        rest = cut(&rest, plane);
    }
    rest
}

/// Cyrus-Beck against the planes of a shadow.
fn hidden_stretch(ends: [DVec3; 2], shadow: &[DVec4]) -> Option<[f64; 2]> {
    let (mut t_in, mut t_out) = (0.0_f64, 1.0_f64);
    for plane in shadow {
        let [a, b] = ends.map(|end| plane.dot(end.extend(1.0)));
        if a < 0.0 && b < 0.0 {
            return None;
        } else if a < 0.0 {
            t_in = t_in.max(a / (a - b));
        } else if b < 0.0 {
            t_out = t_out.min(a / (a - b));
        }
    }
    (t_out - t_in > SHORTEST_SHADOW).then_some([t_in, t_out])
}
