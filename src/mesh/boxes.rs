//! Boxes whose sides lie along the axes.

use glam::{BVec3, DVec3};

/// Bits 0, 1 and 2 of a corner's index choose the high x, y and z.
pub fn box_corners(min: DVec3, max: DVec3) -> [DVec3; 8] {
    std::array::from_fn(|i| DVec3::select(BVec3::new(i & 1 != 0, i & 2 != 0, i & 4 != 0), max, min))
}

/// The lowest and the highest corner of the smallest box around some points.
pub fn bounding_box(points: impl IntoIterator<Item = DVec3>) -> Option<(DVec3, DVec3)> {
    let mut points = points.into_iter();
    let first = points.next()?;
    let (mut min, mut max) = (first, first);
    for point in points {
        min = min.min(point);
        max = max.max(point);
    }
    Some((min, max))
}
