//! Matrices whose w is a distance: a frustum, alone or times a view matrix.
//!
//! In all of them row 3 is a·(row 4) + (0, 0, 0, b), so that the normalised z is a + b/distance. That holds whatever
//! affine matrices have been multiplied in, and so near and far can always be read.

use super::blurred::Blurred;
use super::reading::{CONVENTIONS, Handedness, Lens, Quirk, Reading, SLACK};
use crate::viewing::matrix::{from_rows, invert, scale};
use crate::viewing::undefined::{NEGLIGIBLE, TINY};
use crate::viewing::{Bounds, Frame};
use glam::{DMat4, DVec2, DVec3, DVec4};

/// How far past its end of the depth range a library may put infinity, to keep rounding from cutting it off.
const LARGEST_EPSILON: f64 = 1e-3;
/// What arithmetic in `f32` does to the entries of a product, as a part of the largest in their row.
const ROUNDING_OF_PRODUCT: f64 = 4e-7;

pub fn readings(start: Reading) -> Vec<Reading> {
    let mut found = Vec::new();
    let negated = Reading { matrix: start.matrix.times(-1.0), ..start.with(Quirk::NegativeW) };
    for start in [start, negated] {
        let size = start.matrix.value.row(3).truncate().length();
        // A projection alone has an exact 1 there.
        let slack = if alone(start).is_some() { NEGLIGIBLE } else { SLACK };
        let is_unit = (size - 1.0).abs() <= slack + start.matrix.error.row(3).truncate().length();
        let unit = if is_unit {
            start
        } else {
            Reading { matrix: start.matrix.times(size.recip()), ..start.with(Quirk::Multiple) }
        };
        if let Some(alone) = alone(unit) {
            found.extend(lenses(alone, Sides::of_lens(alone)));
            continue;
        }
        found.extend(products(unit));
        if !is_unit {
            found.extend(products(start.with(Quirk::ModelScale)));
        }
    }
    found
}

/// The reading with the zeros of a projection made exact, if it has them.
fn alone(start: Reading) -> Option<Reading> {
    let mut matrix = start.matrix;
    for (row, column) in [(0, 1), (0, 3), (1, 0), (1, 3), (3, 0), (3, 1), (3, 3)] {
        let beside = matrix.value.col(row.min(2))[row].abs();
        if beside <= TINY || !matrix.is_about(row, column, 0.0, SLACK * beside) {
            return None;
        }
        matrix.pin(row, column, 0.0);
    }
    let ahead = matrix.value.z_axis.w.signum();
    if !start.quirks.has(Quirk::Multiple) && !start.quirks.has(Quirk::Inverse) {
        matrix.pin(3, 2, ahead);
    }
    Some(Reading { handedness: if ahead < 0.0 { Handedness::Right } else { Handedness::Left }, matrix, ..start })
}

/// The scales and the slants of a frustum's first two rows, and what leads to its view space.
struct Sides {
    scale: DVec2,
    slant: DVec2,
    input_from_view: DMat4,
}

impl Sides {
    fn of_lens(reading: Reading) -> Self {
        let input_from_view = reading.handedness.to_right_handed();
        let matrix = reading.matrix.value * input_from_view;
        let scale = DVec2::new(matrix.x_axis.x, matrix.y_axis.y);
        Self { scale, slant: matrix.z_axis.truncate().truncate(), input_from_view }
    }
}

fn products(mut start: Reading) -> Vec<Reading> {
    for row in 0..4 {
        let sizes = start.matrix.value.row(row).abs();
        for column in 0..4 {
            let largest = if column == 3 { sizes.max_element() } else { sizes.truncate().max_element() };
            start.matrix.error.col_mut(column)[row] += ROUNDING_OF_PRODUCT * largest;
        }
    }
    let Some((frame, sides, is_square)) = camera_inside(start.matrix) else { return Vec::new() };
    let is_scaled = start.quirks.has(Quirk::ModelScale);
    if !is_square || is_scaled && sides.slant != DVec2::ZERO {
        let made_up = Sides { scale: DVec2::ONE, slant: DVec2::ZERO, ..sides };
        return if start.quirks.has(Quirk::Multiple) {
            Vec::new()
        } else {
            lenses(start.with(Quirk::UnevenScale), made_up)
        };
    }
    let is_right_handed = frame.u.cross(frame.v).dot(frame.n) > 0.0;
    let hand = |is_right: bool| if is_right { Handedness::Right } else { Handedness::Left };
    // A camera whose y is turned over by its projection, and one that is upside down in the other hand, are one matrix.
    let mut found = Vec::new();
    if !is_right_handed || frame.v.y < 0.0 {
        let (over, turn) = (Frame { v: -frame.v, ..frame }, DVec2::new(1.0, -1.0));
        let flipped = Sides { scale: sides.scale * turn, input_from_view: over.world_from_view(), ..sides };
        let start = Reading { handedness: hand(!is_right_handed), frame: Some(over), ..start.with(Quirk::FlippedY) };
        found = lenses(start, flipped);
    }
    found.extend(lenses(Reading { handedness: hand(is_right_handed), frame: Some(frame), ..start }, sides));
    found
}

/// The frame and the sides inside a product, and whether its picture's axes are at right angles.
fn camera_inside(matrix: Blurred) -> Option<(Frame, Sides, bool)> {
    let [x, y, w] = [0, 1, 3].map(|row| matrix.value.row(row));
    // The eye is where X, Y and W are all 0.
    let eye = invert(from_rows([x, y, w, DVec4::W].map(|row| row.to_array())))?.w_axis.truncate();
    let (size, n) = (w.truncate().length(), -w.truncate().try_normalize()?);
    let across = [x, y].map(|row| row.truncate().reject_from_normalized(n));
    let u = across[0].try_normalize()?;
    let frame = Frame { eye, u, v: across[1].reject_from_normalized(u).try_normalize()?, n };
    let [x_error, y_error, w_error] = [0, 1, 3].map(|row| matrix.error.row(row).truncate().length() / size);
    let scale = DVec2::new(across[0].length(), across[1].length()) / size;
    let blur = DVec2::new(x_error, y_error) + w_error * scale;
    let slant = DVec2::new(x.truncate().dot(n), y.truncate().dot(n)) / size;
    let slant = DVec2::select(slant.abs().cmple(blur), DVec2::ZERO, slant);
    let is_square = u.dot(across[1].normalize()).abs() < SLACK + (blur / scale).element_sum();
    Some((frame, Sides { scale, slant, input_from_view: frame.world_from_view() }, is_square))
}

/// The a and b of row 3, each with its error, and what else is in that row.
struct DepthRow {
    a: [f64; 2],
    b: [f64; 2],
    rest: DVec3,
}

impl DepthRow {
    fn of(matrix: Blurred) -> Option<Self> {
        let ([z, w], [z_error, w_error]) =
            ([2, 3].map(|row| matrix.value.row(row)), [2, 3].map(|row| matrix.error.row(row)));
        // The largest entry of row 4 gives the sharpest ratio.
        let best = w.truncate().abs().max_position();
        let (a, room) = (z[best] / w[best], w[best].abs() - w_error[best]);
        if room <= TINY {
            return None;
        }
        let a_error = (z_error[best] + a.abs() * w_error[best]) / room;
        let off = z_error + a.abs() * w_error + a_error * (w.abs() + w_error);
        let rest = (z - a * w).truncate();
        let is_square = rest.abs().cmple(off.truncate() + SLACK * w[best].abs() * a.abs().max(1.0)).all();
        Some(Self { a: [a, a_error], b: [z.w - a * w.w, off.w], rest: if is_square { DVec3::ZERO } else { rest } })
    }

    /// The distance that lands on `end`, and its range. `towards` is +1 if z grows with distance, and else −1.
    fn distance(&self, end: f64, towards: f64) -> (f64, [f64; 2]) {
        let ([a, a_error], [b, b_error]) = (self.a, self.b);
        let quotient = |above: f64, below: f64| if below > NEGLIGIBLE { above.max(0.0) / below } else { f64::INFINITY };
        let (above, below) = (-towards * b, towards * (a - end));
        let range = [quotient(above - b_error, below + a_error), quotient(above + b_error, below - a_error)];
        (quotient(above, below), range)
    }
}

/// Reads a frustum in each depth convention that puts far beyond near.
fn lenses(start: Reading, Sides { scale: xy, slant, input_from_view }: Sides) -> Vec<Reading> {
    let Some(row) = DepthRow::of(start.matrix) else { return Vec::new() };
    let is_oblique = row.rest != DVec3::ZERO;
    let is_alone = start.frame.is_none() && !start.quirks.has(Quirk::UnevenScale);
    if is_oblique && !is_alone {
        return Vec::new();
    }
    let tilt = input_from_view.transpose().transform_vector3(row.rest);
    let mut found = Vec::new();
    for (depth, is_swapped) in CONVENTIONS {
        let sign = if is_swapped { -1.0 } else { 1.0 };
        let ends = depth.ends().map(|end| sign * end);
        let towards = (ends[1] - ends[0]).signum();
        let [(near, near_range), (far, far_range)] = ends.map(|end| row.distance(end, towards));
        let past_infinity = towards * (ends[1] - row.a[0]);
        let is_ahead = towards * row.b[0] < 0.0 || row.b[0].abs() <= row.b[1] && far == f64::INFINITY;
        let has_end = past_infinity <= row.a[1] + LARGEST_EPSILON || is_oblique;
        if !(is_ahead && has_end && near_range[1].is_finite() && far > near) {
            continue;
        }
        let is_sharp = is_alone && !start.quirks.has(Quirk::Inverse);
        let has_epsilon = !is_oblique && past_infinity > if is_sharp { NEGLIGIBLE } else { row.a[1] };
        let [left, right] = [-1.0, 1.0].map(|end| near * (end + slant.x) / xy.x);
        let [bottom, top] = [-1.0, 1.0].map(|end| near * (end + slant.y) / xy.y);
        let z = (sign * DVec4::new(tilt.x, tilt.y, -row.a[0], row.b[0])).to_array();
        let clip_from_view = from_rows([[xy.x, 0., slant.x, 0.], [0., xy.y, slant.y, 0.], z, [0., 0., -1., 0.]]);
        let bounds = Bounds { left, right, bottom, top, near, far };
        let far_range = if has_epsilon { [far; 2] } else { far_range };
        let quirks = start.quirks.with_if(is_swapped, Quirk::SwappedDepth).with_if(has_epsilon, Quirk::Epsilon);
        found.push(Reading {
            lens: Some(Lens { bounds, perspective: true, depth, clip_from_view, near_range, far_range }),
            quirks: quirks.with_if(is_oblique, Quirk::ObliqueNear),
            matrix: Blurred::exact(depth.from_opengl().inverse() * scale(1.0, 1.0, sign)) * start.matrix,
            ..start
        });
    }
    found
}
