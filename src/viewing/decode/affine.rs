//! Matrices that leave w alone: view matrices, poses, boxes, and a box times a view matrix.

use super::blurred::Blurred;
use super::reading::{CONVENTIONS, Handedness, Lens, Quirk, Reading, SLACK};
use crate::viewing::matrix::{from_rows, invert, scale};
use crate::viewing::undefined::TINY;
use crate::viewing::{Bounds, Frame};
use glam::{DMat4, DVec3, DVec4};

/// `start` holds a matrix whose last row is (0, 0, 0, 1).
pub fn readings(start: Reading) -> Vec<Reading> {
    let mut found = places(start);
    for handedness in [Handedness::Right, Handedness::Left] {
        found.extend(boxes(Reading { handedness, ..start }, handedness.to_right_handed()));
    }
    if found.is_empty()
        && let Some(frame) = frame_of_box(start.matrix)
    {
        let handedness = if frame.u.cross(frame.v).dot(frame.n) > 0.0 { Handedness::Right } else { Handedness::Left };
        found = boxes(Reading { handedness, frame: Some(frame), ..start }, frame.world_from_view());
    }
    found
}

/// A matrix that only turns, moves and scales evenly may be a view matrix or a pose, with three choices of axes.
fn places(start: Reading) -> Vec<Reading> {
    let Some(size) = even_scale(start.matrix) else { return Vec::new() };
    let Some(inverse) = start.matrix.inverse() else { return Vec::new() };
    let blur = 2.0 * start.matrix.error.row(0).truncate().max_element();
    let quirks = start.quirks.with_if((size - 1.0).abs() > 10.0 * SLACK + blur, Quirk::ModelScale);
    let is_mirrored = start.matrix.value.determinant() < 0.0;
    let mut found = Vec::new();
    for (view, pose, quirks) in [(start.matrix, inverse, quirks), (inverse, start.matrix, quirks.with(Quirk::Pose))] {
        let mut add = |axes: DMat4, handedness: Handedness, quirks| {
            let matrix = Blurred::exact(axes) * view;
            let [u, v, n] = [0, 1, 2].map(|row| matrix.value.row(row).truncate().normalize());
            let frame = Frame { eye: pose.value.w_axis.truncate(), u, v, n };
            found.push(Reading { handedness, frame: Some(frame), quirks, matrix, ..start });
        };
        add(DMat4::IDENTITY, Handedness::Right, quirks.with_if(is_mirrored, Quirk::Mirrored));
        add(Handedness::Left.to_right_handed(), Handedness::Left, quirks);
        if !is_mirrored {
            add(scale(1.0, -1.0, -1.0), Handedness::Right, quirks.with(Quirk::Vision));
        }
    }
    found
}

/// The length of the first three rows, if they are equally long and at right angles.
fn even_scale(matrix: Blurred) -> Option<f64> {
    let rows = [0, 1, 2].map(|row| matrix.value.row(row).truncate());
    let size = rows.iter().map(|row| row.length()).sum::<f64>() / 3.0;
    let slack = 10.0 * SLACK + 4.0 * matrix.error.row(0).truncate().max_element() / size;
    for (i, a) in rows.iter().enumerate() {
        for (j, b) in rows.iter().enumerate() {
            let wanted = if i == j { 1.0 } else { 0.0 };
            if size <= TINY || (a.dot(*b) / (size * size) - wanted).abs() > slack.min(0.15) {
                return None;
            }
        }
    }
    Some(size)
}

/// A box has no eye, so one is put in the middle of the face where z is −1.
fn frame_of_box(matrix: Blurred) -> Option<Frame> {
    let [x, y, z, w] = [0, 1, 2, 3].map(|row| matrix.value.row(row));
    let eye = invert(from_rows([x, y, z + w, DVec4::W].map(|row| row.to_array())))?.w_axis.truncate();
    let n = -z.truncate().try_normalize()?;
    let u = x.truncate().reject_from_normalized(n).try_normalize()?;
    let v = y.truncate().reject_from_normalized(n).reject_from_normalized(u).try_normalize()?;
    Some(Frame { eye, u, v, n })
}

/// Reads a box in each depth convention that puts far beyond near.
fn boxes(start: Reading, input_from_view: DMat4) -> Vec<Reading> {
    let mut lens = start.matrix * Blurred::exact(input_from_view);
    let diagonal = DVec3::new(lens.value.x_axis.x, lens.value.y_axis.y, lens.value.z_axis.z);
    // A frame that was found from blurred rows is blurred itself.
    let blur = if start.frame.is_some() { lens.error.row(2).truncate().length() / diagonal.z.abs() } else { 0.0 };
    for (row, column) in [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)] {
        let slack = (SLACK + blur.min(0.1)) * diagonal[row].abs();
        if diagonal[row].abs() <= TINY || !lens.is_about(row, column, 0.0, slack) {
            return Vec::new();
        }
        lens.pin(row, column, 0.0);
    }
    let (shift, error) = (lens.value.w_axis, lens.error.row(2));
    let distance = |end: f64| {
        let value = (shift.z - end) / diagonal.z;
        let off = (error.w + value.abs() * error.z) / (diagonal.z.abs() - error.z).max(TINY);
        (value, [value - off, value + off])
    };
    let mut found = Vec::new();
    for (depth, is_swapped) in CONVENTIONS {
        let turn = scale(1.0, 1.0, if is_swapped { -1.0 } else { 1.0 });
        let [(near, near_range), (far, far_range)] = depth.ends().map(|end| distance(end * turn.z_axis.z));
        let [left, right] = [-1.0, 1.0].map(|end| (end - shift.x) / diagonal.x);
        let [bottom, top] = [-1.0, 1.0].map(|end| (end - shift.y) / diagonal.y);
        if far > near && far.is_finite() {
            let (bounds, clip_from_view) = (Bounds { left, right, bottom, top, near, far }, turn * lens.value);
            found.push(Reading {
                lens: Some(Lens { bounds, perspective: false, depth, clip_from_view, near_range, far_range }),
                quirks: start.quirks.with_if(is_swapped, Quirk::SwappedDepth),
                matrix: Blurred::exact(depth.from_opengl().inverse() * turn) * start.matrix,
                ..start
            });
        }
    }
    found
}
