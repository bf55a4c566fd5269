//! The second camera, which looks at the first. It always frames a set of points as tightly as it can.

use crate::mesh::bounding_box;
use crate::scene::presentation::Observer;
use crate::viewing::matrix::{rotate_x, rotate_y, scale, translate};
use crate::viewing::{Bounds, Volume};
use glam::{DMat4, DVec2, DVec3, FloatExt, dvec2};

/// tan 11°. A long lens, so that the observer's own perspective is not mistaken for the warp.
const SLOPE: f64 = 0.194;

/// Points kept free on each side, for labels.
const MARGIN: DVec2 = dvec2(22.0, 22.0);

/// What the observer looks at, before its own pan and zoom.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    pub middle: DVec3,
    /// Half of the height that is in view at the middle.
    pub half_height: f64,
    /// Half of the depth that must not be clipped.
    pub half_depth: f64,
}

fn rotation(observer: &Observer) -> DMat4 {
    rotate_x(observer.elevation) * rotate_y(-observer.azimuth)
}

impl Framing {
    pub(super) fn around(points: &[DVec3], observer: &Observer, size: DVec2) -> Self {
        let turned: Vec<DVec3> = points
            .iter()
            .map(|&point| rotation(observer).transform_point3(point))
            .filter(|point| point.is_finite())
            .collect();
        let (min, max) = bounding_box(turned.iter().copied()).unwrap_or((DVec3::NEG_ONE, DVec3::ONE));
        let (depth, half_depth) = ((min.z + max.z) / 2.0, (max.z - min.z) / 2.0);
        // The usable part of the view, in half-heights.
        let room = (size - 2.0 * MARGIN).max(size / 2.0) / size.y;
        // A point nearer to the observer needs more room. Each side of the view is pushed out until it clears them all.
        let slope = if observer.parallel { DVec2::ZERO } else { room * SLOPE };
        let reach = |sign: f64| {
            turned.iter().map(|p| sign * p.truncate() + slope * (p.z - depth)).reduce(DVec2::max).unwrap_or(DVec2::ONE)
        };
        let (high, low) = (reach(1.0), reach(-1.0));
        let half_height = ((high + low) / 2.0 / room).max_element().max(2.0 * SLOPE * half_depth).max(1e-9);
        Self {
            middle: rotation(observer).transpose().transform_point3(((high - low) / 2.0).extend(depth)),
            half_height,
            half_depth,
        }
    }

    /// The framing of a view that has marks: of those alone, or of all that this one holds as well.
    pub(super) fn with_marks(
        self,
        marks: &[DVec3],
        alone: bool,
        observer: &Observer,
        view: DVec2,
        text_size: f64,
    ) -> Self {
        if marks.is_empty() {
            return self;
        }
        // Their labels and dimension lines stand outside them.
        let size = (view - dvec2(3.0, 1.8) * text_size).max(view / 2.0);
        let tight = Self::around(marks, observer, size);
        let half_height = tight.half_height * view.y / size.y;
        let own = Self { half_height, half_depth: tight.half_depth.max(self.half_depth), ..tight };
        if alone && half_height > 1e-6 { own } else { self.including(&own, observer, view) }
    }

    /// The least that keeps in sight what both framings do.
    pub fn including(&self, other: &Self, observer: &Observer, size: DVec2) -> Self {
        let offset = rotation(observer).transform_vector3(other.middle - self.middle);
        let reach = |framing: &Self| (dvec2(size.x / size.y, 1.0) * framing.half_height).extend(framing.half_depth);
        let (low, high) = ((offset - reach(other)).min(-reach(self)), (offset + reach(other)).max(reach(self)));
        let half = (high - low) / 2.0;
        Self {
            middle: self.middle + rotation(observer).transpose().transform_vector3(low.midpoint(high)),
            half_height: half.y.max(half.x * size.y / size.x),
            half_depth: half.z,
        }
    }

    pub fn towards(&self, other: &Self, amount: f64) -> Self {
        Self {
            middle: self.middle.lerp(other.middle, amount),
            half_height: self.half_height.lerp(other.half_height, amount),
            half_depth: self.half_depth.lerp(other.half_depth, amount),
        }
    }

    /// How different two framings look, as a fraction of the view's height.
    pub fn distance(&self, other: &Self) -> f64 {
        (self.middle.distance(other.middle) + (self.half_height - other.half_height).abs()) / other.half_height
    }

    /// The observer's projection times its view.
    pub(super) fn matrix(&self, observer: &Observer, size: DVec2) -> DMat4 {
        let distance = self.half_height / SLOPE;
        let sides = |top: f64, near: f64, far: f64| {
            let right = top * size.x / size.y;
            Bounds { left: -right, right, bottom: -top, top, near, far }
        };
        let depth = 6.0 * self.half_depth.max(self.half_height);
        let volume = if observer.parallel {
            Volume::Box { bounds: sides(self.half_height, distance - depth, distance + depth), shear: DMat4::IDENTITY }
        } else {
            Volume::Frustum(sides(0.25 * self.half_height, 0.25 * distance, distance + 3.0 * depth))
        };
        let pan = translate(DVec3::new(observer.pan_x * size.y / size.x, observer.pan_y, 0.0));
        let view = translate(DVec3::NEG_Z * distance) * rotation(observer) * translate(-self.middle);
        scale(observer.zoom, observer.zoom, 1.0) * pan * volume.clip_from_view() * view
    }
}
