//! From sixteen printed numbers back to the camera that made them.
//!
//! A printout does not say whether its lines are rows or columns, which way the camera looks, or where
//! near lands. Every combination is tried. Those that fit are ranked, and since people type round
//! numbers, a reading with near = 0.5 beats one with near = 0.25316.

mod affine;
mod blurred;
mod doubt;
mod perspective;
mod reading;
#[cfg(test)]
mod tests;

pub use blurred::Blurred;
pub use reading::{Handedness, Layout, Lens, Quirk, Quirks, Reading};

use super::matrix::from_rows;
use super::pinhole::factorise;
use super::undefined::NEGLIGIBLE;
use reading::SLACK;

/// A reading that is this much more doubtful than the best is not offered.
const TOO_DOUBTFUL: f64 = 11.0;
const MOST_READINGS: usize = 4;
/// What [`readings`] takes the entries to be right to, as a part of their size.
const FIVE_DIGITS: f64 = 2e-5;
/// A focal length below this is not in pixels.
const FEWEST_PIXELS: f64 = 10.0;

/// The plain readings that fit sixteen numbers in their printed order: at most four, likeliest first.
///
/// Each is a view matrix, a projection or their product, or a multiple of one. [`candidates`] finds the others too.
///
/// ```
/// use viewlab::viewing::decode::readings;
/// let printed = [[1., 0., 0., 0.], [0., 1., 0., 0.], [0., 0., -5. / 3., -8. / 3.], [0., 0., -1., 0.]];
/// let bounds = readings(printed)[0].lens.unwrap().bounds;
/// assert!((bounds.near - 1.0).abs() < 1e-9 && (bounds.far - 4.0).abs() < 1e-9);
/// ```
pub fn readings(printed: [[f64; 4]; 4]) -> Vec<Reading> {
    let value = from_rows(printed);
    let mut found = candidates(Blurred { value, error: value.abs() * FIVE_DIGITS });
    let plain = Quirks::default().with(Quirk::Multiple);
    found.retain(|reading| reading.quirks.union(plain) == plain && reading.intrinsics.is_none());
    likeliest(found)
}

/// Every reading that fits, in no order. The rows of `printed` are the groups of four as they were printed.
pub fn candidates(printed: Blurred) -> Vec<Reading> {
    if !printed.value.is_finite() {
        return Vec::new();
    }
    let mut found = of_layout(Reading::of(Layout::Rows, printed));
    if printed.value != printed.value.transpose() {
        found.extend(of_layout(Reading::of(Layout::Columns, printed.transpose())));
    }
    for reading in &mut found {
        reading.doubt = doubt::of(reading);
    }
    found.retain(|reading| reading.doubt.is_finite() && reading.matrix.value.is_finite());
    // The nine zeros of a frustum's matrix are no accident. Read as anything else, they pass for round numbers.
    let is_plain =
        |reading: &Reading| ![Quirk::Multiple, Quirk::LastEntry].iter().any(|quirk| reading.quirks.has(*quirk));
    if found.iter().any(|reading| is_frustum_alone(reading) && is_plain(reading)) {
        found.retain(is_frustum_alone);
    }
    found
}

/// At most four readings, likeliest first.
pub fn likeliest(mut readings: Vec<Reading>) -> Vec<Reading> {
    readings.sort_by(|a, b| a.doubt.total_cmp(&b.doubt));
    let least = readings.first().map_or(0.0, |reading| reading.doubt);
    readings.retain(|reading| reading.doubt < least + TOO_DOUBTFUL);
    readings.truncate(MOST_READINGS);
    readings
}

fn is_frustum_alone(reading: &Reading) -> bool {
    reading.lens.is_some_and(|lens| lens.perspective)
        && reading.frame.is_none()
        && !reading.quirks.has(Quirk::UnevenScale)
}

fn of_layout(mut start: Reading) -> Vec<Reading> {
    let w = start.matrix.value.row(3);
    if w.truncate().length() > NEGLIGIBLE * w.w.abs() {
        return with_perspective(start);
    }
    if w.w <= 0.0 {
        return Vec::new();
    }
    start.quirks = start.quirks.with_if((w.w - 1.0).abs() > SLACK, Quirk::Multiple);
    start.matrix = start.matrix.times(w.w.recip());
    for (column, value) in [0.0, 0.0, 0.0, 1.0].into_iter().enumerate() {
        start.matrix.pin(3, column, value);
    }
    let found = affine::readings(start);
    if found.is_empty() { in_pixels(start).into_iter().collect() } else { found }
}

fn with_perspective(start: Reading) -> Vec<Reading> {
    let mut found = perspective::readings(start);

    if start.matrix.value.w_axis.w == 1.0 {
        let mut mended = start.with(Quirk::LastEntry);
        mended.matrix.pin(3, 3, 0.0);
        let is_plain = |reading: &Reading| is_frustum_alone(reading) && !reading.quirks.has(Quirk::Multiple);
        found.extend(perspective::readings(mended).into_iter().filter(is_plain));
    }
    if let Some(matrix) = start.matrix.inverse() {
        // An inverse is blurred enough to fit nearly anything, so it must fit without excuses.
        let excuses = [Quirk::Multiple, Quirk::ModelScale, Quirk::UnevenScale, Quirk::ObliqueNear, Quirk::NegativeW];
        let of_inverse = perspective::readings(Reading { matrix, ..start.with(Quirk::Inverse) });
        found.extend(of_inverse.into_iter().filter(|reading| !excuses.iter().any(|quirk| reading.quirks.has(*quirk))));
    }
    found
}

/// K, or K[R|t], in the first three rows.
fn in_pixels(start: Reading) -> Option<Reading> {
    let (intrinsics, frame) = factorise([0, 1, 2].map(|row| start.matrix.value.row(row)))?;
    let is_alone = frame.view_from_world().abs_diff_eq(super::pinhole::opengl_from_vision(), NEGLIGIBLE);
    let is_sound = intrinsics.fx.min(intrinsics.fy) >= FEWEST_PIXELS && intrinsics.cx.min(intrinsics.cy) > 0.0;
    is_sound.then_some(Reading {
        frame: Some(frame).filter(|_| !is_alone),
        intrinsics: Some(intrinsics),
        matrix: Blurred::exact(frame.view_from_world()),
        ..start.with(Quirk::Vision)
    })
}
