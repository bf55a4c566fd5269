//! A tree of bounding boxes, so that a click tests a few triangles and not a million.
//!
//! The query is a set of planes, not a ray. A pixel is a thin pyramid bounded by planes, and planes pull back
//! through any matrix, even a singular or projective one, without an inverse.

use super::Triangles;
use glam::{DVec3, DVec4, Vec3};

const LEAF: usize = 16;

/// Each node halves its range of `order`. The children of node i are 2i + 1 and 2i + 2.
#[derive(Debug)]
pub struct Bvh {
    pub order: Vec<u32>,
    pub boxes: Vec<(Vec3, Vec3)>,
}

impl Bvh {
    pub fn new(triangles: &Triangles) -> Self {
        let corners = |index: u32| triangles.indices[index as usize].map(|corner| triangles.positions[corner as usize]);
        let mut middles: Vec<(Vec3, u32)> =
            (0..triangles.indices.len() as u32).map(|i| (corners(i).iter().sum(), i)).collect();
        let mut boxes = vec![(Vec3::ZERO, Vec3::ZERO); 2 * middles.len().div_ceil(LEAF).next_power_of_two()];
        split(&mut middles, 0, &mut boxes, &corners);
        Self { order: middles.into_iter().map(|(_, index)| index).collect(), boxes }
    }

    pub fn search(&self, planes: &[DVec4], found: &mut impl FnMut(usize)) {
        self.visit(&self.order, 0, planes, found);
    }

    fn visit(&self, range: &[u32], node: usize, planes: &[DVec4], found: &mut impl FnMut(usize)) {
        let min = self.boxes[node].0.as_dvec3();
        let max = self.boxes[node].1.as_dvec3();
        let farthest_in_front = |plane: &DVec4| DVec3::select(plane.truncate().cmpge(DVec3::ZERO), max, min);
        if planes.iter().any(|plane| plane.dot(farthest_in_front(plane).extend(1.0)) < 0.0) {
            return;
        }
        if range.len() <= LEAF {
            for &index in range {
                found(index as usize);
            }
            return;
        }
        let (low, high) = range.split_at(range.len() / 2);
        self.visit(low, 2 * node + 1, planes, found);
        self.visit(high, 2 * node + 2, planes, found);
    }
}

fn split(range: &mut [(Vec3, u32)], node: usize, boxes: &mut [(Vec3, Vec3)], corners: &impl Fn(u32) -> [Vec3; 3]) {
    if range.len() <= LEAF {
        boxes[node] = around(range.iter().flat_map(|&(_, index)| corners(index)));
        return;
    }
    let (min, max) = around(range.iter().map(|&(middle, _)| middle));
    let (axis, half) = ((max - min).max_position(), range.len() / 2);
    range.select_nth_unstable_by(half, |a, b| a.0[axis].total_cmp(&b.0[axis]));
    let (low, high) = range.split_at_mut(half);
    split(low, 2 * node + 1, boxes, corners);
    split(high, 2 * node + 2, boxes, corners);
    let (a, b) = (boxes[2 * node + 1], boxes[2 * node + 2]);
    boxes[node] = (a.0.min(b.0), a.1.max(b.1));
}

fn around(points: impl Iterator<Item = Vec3>) -> (Vec3, Vec3) {
    let (mut min, mut max) = (Vec3::MAX, Vec3::MIN);
    for point in points {
        min = min.min(point);
        max = max.max(point);
    }
    (min, max)
}
