//! How unlikely a reading is, in powers of ten. People type round numbers, and hold their cameras upright.

use super::reading::{Handedness, Lens, Quirk, Reading};
use crate::viewing::{DepthRange, Frame};

const OF_QUIRKS: [(Quirk, f64); 13] = [
    (Quirk::Multiple, 8.0),
    (Quirk::Pose, 0.4),
    (Quirk::Inverse, 2.0),
    (Quirk::Mirrored, 0.0),
    (Quirk::Vision, 0.7),
    (Quirk::NegativeW, 2.0),
    (Quirk::SwappedDepth, 1.2),
    (Quirk::FlippedY, 0.3),
    (Quirk::Epsilon, 0.5),
    (Quirk::ObliqueNear, 3.0),
    (Quirk::LastEntry, 0.5),
    (Quirk::ModelScale, 2.0),
    (Quirk::UnevenScale, 4.0),
];

pub fn of(reading: &Reading) -> f64 {
    let mut doubt = if reading.handedness == Handedness::Left { 0.5 } else { 0.0 };
    for (quirk, more) in OF_QUIRKS {
        if reading.quirks.has(quirk) {
            doubt += more;
        }
    }
    // Together these two are one book's convention, and no coincidence.
    if reading.quirks.has(Quirk::NegativeW) && reading.quirks.has(Quirk::SwappedDepth) {
        doubt -= 1.7;
    }
    if let Some(lens) = reading.lens {
        doubt +=
            of_shape(&lens) + of_planes(&lens, reading.frame.is_some()) + of_depth_range(&lens, reading.handedness);
    }
    doubt + reading.frame.map_or(0.0, of_place)
}

/// A picture is not a sliver, and a frustum has its line of sight in it, or close by.
fn of_shape(lens: &Lens) -> f64 {
    let matrix = lens.clip_from_view;
    let is_sliver = !(0.1..10.0).contains(&(matrix.y_axis.y / matrix.x_axis.x).abs());
    let looks_aside = lens.perspective && matrix.z_axis.x.abs().max(matrix.z_axis.y.abs()) > 3.0;
    4.0 * f64::from(u8::from(is_sliver) + u8::from(looks_aside))
}

fn of_planes(lens: &Lens, is_in_product: bool) -> f64 {
    let (near, far) = (lens.bounds.near, lens.bounds.far);
    if !lens.perspective && is_in_product {
        // A box has no eye to measure from, so only its length was typed.
        return 1.0 + of_number([lens.far_range[0] - lens.near_range[1], lens.far_range[1] - lens.near_range[0]]);
    }
    let behind_eye = match () {
        () if far <= 0.0 => 2.0,
        () if near < 0.0 && (near + far).abs() > 1e-3 * far => 0.7,
        () => 0.0,
    };
    of_number(lens.near_range) + of_number(lens.far_range) + behind_eye
}

/// How unlikely it is that a typed number lies in this range.
fn of_number([low, high]: [f64; 2]) -> f64 {
    if low <= 0.0 && high >= 0.0 || low == f64::INFINITY {
        return 0.8;
    }
    let (low, high) = (low.abs().min(high.abs()), low.abs().max(high.abs()));
    let decades = (high / low).log10().clamp(1e-9, 3.0);
    let decade = 10_f64.powf(high.min(1e3 * low).log10().floor());
    // Of all typed numbers, this share has any digits at all.
    let mut chance = 0.15 * decades;
    // These shares are powers of ten, or have one, two or three digits. Each kind has so many in a decade.
    for (share, unit, count) in [(0.35, 0.0, 1.0), (0.3, 1.0, 9.0), (0.15, 0.1, 90.0), (0.05, 0.01, 900.0)] {
        let first = if unit == 0.0 { decade } else { (low / (unit * decade) - 1e-9).ceil() * unit * decade };
        let holds_one = first >= low * (1.0 - 1e-9) && first <= high * (1.0 + 1e-9);
        chance += share * decades.max(if holds_one { 1.0 / count } else { 0.0 });
    }
    -chance.min(1.0).log10()
}

/// Left-handed libraries, and those that turn y over, mostly have depth from 0 to 1.
fn of_depth_range(lens: &Lens, handedness: Handedness) -> f64 {
    let is_like_opengl = handedness == Handedness::Right && (lens.clip_from_view.y_axis.y > 0.0 || !lens.perspective);
    match lens.depth {
        DepthRange::OpenGl if is_like_opengl => 0.0,
        DepthRange::OpenGl => 0.6,
        DepthRange::ZeroToOne => 0.3,
        DepthRange::Reversed => 0.7,
    }
}

/// A camera is mostly level and upright, in a world with y or z up, and has the origin before it.
fn of_place(frame: Frame) -> f64 {
    let against = |up: usize| match (frame.u[up].abs() < 0.01, frame.v[up] > -0.01) {
        (true, true) => 0.0,
        (false, true) => 1.3,
        (_, false) => 1.6,
    };
    let looks_away = if frame.eye.dot(frame.n) < -1e-6 { 0.5 } else { 0.0 };
    f64::min(against(1), against(2) + 0.3) + looks_away
}
