//! From sixteen printed numbers back to the camera that made them.
//!
//! A printout does not say whether its lines are rows or columns, which way the camera looks, or where
//! near lands. Every combination is tried. Those that fit are ranked, and since people type round
//! numbers, a reading with near = 0.5 beats one with near = 0.25316.

use super::matrix::{from_rows, invert, scale};
use super::undefined::{NEGLIGIBLE, TINY};
use super::{Bounds, DepthRange, Frame};
use glam::{DMat4, DVec4};

/// What the printed groups of four are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Rows of a matrix for column vectors.
    Rows,
    /// Its columns, as OpenGL stores them; or rows of a matrix for row vectors.
    Columns,
}

/// Which way the camera looks in its own space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handedness {
    /// Down −z.
    Right,
    /// Down +z.
    Left,
}

impl Handedness {
    /// Carries this view space to the right-handed one.
    pub fn to_right_handed(self) -> DMat4 {
        scale(1.0, 1.0, if self == Self::Left { -1.0 } else { 1.0 })
    }
}

/// The projection in a reading.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lens {
    /// The six planes. `far` may be infinite, and `near` is 0 in a matrix that was built with that mistake.
    pub bounds: Bounds,
    /// A frustum, not a box.
    pub perspective: bool,
    /// Where near and far land.
    pub depth: DepthRange,
    /// The matrix, for a right-handed view space.
    pub clip_from_view: DMat4,
}

impl Lens {
    /// fovy and aspect, if this is a symmetric frustum. A flipped axis does not change them.
    pub fn fovy_and_aspect(&self) -> Option<(f64, f64)> {
        let matrix = self.clip_from_view;
        let (x, y) = (matrix.x_axis.x.abs(), matrix.y_axis.y.abs());
        let symmetric = self.perspective && matrix.z_axis.x.abs().max(matrix.z_axis.y.abs()) < 1e-4;
        symmetric.then(|| (2.0 * y.recip().atan().to_degrees(), y / x))
    }
}

/// One way to understand a printed matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// Rows or columns.
    pub layout: Layout,
    /// The handedness of view space.
    pub handedness: Handedness,
    /// The projection, if the matrix holds one.
    pub lens: Option<Lens>,
    /// The camera's place, if the matrix holds one. It looks along −n in either handedness.
    pub frame: Option<Frame>,
}

/// Printouts carry four digits or more, so relations between entries hold to about this.
const SLACK: f64 = 2e-3;

// Doubt is counted in the digits that near and far need. These are what other oddities count as.
/// Enough to put a reading out of the running while there is another.
const DOUBT_OF_RESCALING: f64 = 50.0;
const DOUBT_OF_LEFT_HAND: f64 = 1.5;
const DOUBT_OF_LENS_ALONE: f64 = 0.5;
const DOUBT_OF_PRODUCT: f64 = 1.0;
/// A reading that is this much more doubtful than the best is not offered.
const TOO_DOUBTFUL: f64 = 25.0;
/// A number is round if it is this close to one with few digits: what a printout's last digit does to it.
const NEARLY_ROUND: f64 = 2e-4;

/// The readings that fit sixteen numbers in their printed order: at most four, likeliest first.
///
/// ```
/// use viewlab::viewing::decode::readings;
/// let printed = [[1., 0., 0., 0.], [0., 1., 0., 0.], [0., 0., -5. / 3., -8. / 3.], [0., 0., -1., 0.]];
/// let bounds = readings(printed)[0].lens.unwrap().bounds;
/// assert!((bounds.near - 1.0).abs() < 1e-9 && (bounds.far - 4.0).abs() < 1e-9);
/// ```
pub fn readings(printed: [[f64; 4]; 4]) -> Vec<Reading> {
    let as_rows = from_rows(printed);
    if !as_rows.is_finite() {
        return Vec::new();
    }
    let mut found = fitting(Layout::Rows, as_rows);
    if as_rows != as_rows.transpose() {
        found.extend(fitting(Layout::Columns, as_rows.transpose()));
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    let likeliest = found.first().map_or(0.0, |(doubt, _)| *doubt);
    found
        .into_iter()
        .filter(|(doubt, _)| *doubt < likeliest + TOO_DOUBTFUL)
        .map(|(_, reading)| reading)
        .take(4)
        .collect()
}

/// The readings of one layout, each with how much there is to doubt about it.
fn fitting(layout: Layout, matrix: DMat4) -> Vec<(f64, Reading)> {
    let mut found = Vec::new();
    let w_row = matrix.row(3);
    let size = if w_row.truncate().length() > NEGLIGIBLE * w_row.w.abs() { w_row.truncate().length() } else { w_row.w };
    if size <= 0.0 {
        return found;
    }
    // A multiple of a matrix is the same map, but libraries do not print multiples.
    let rescaled = if (size - 1.0).abs() > SLACK { DOUBT_OF_RESCALING } else { 0.0 };
    let matrix = matrix * size.recip();
    let mut add = |doubt: f64, handedness: Handedness, lens: Option<Lens>, frame: Option<Frame>| {
        let unusual = if handedness == Handedness::Left { DOUBT_OF_LEFT_HAND } else { 0.0 };
        found.push((
            doubt + rescaled + unusual + lens.map_or(0.0, oddness),
            Reading { layout, handedness, lens, frame },
        ));
    };

    let mut explained = false;
    for handedness in [Handedness::Right, Handedness::Left] {
        if let Some(frame) = rigid_frame(matrix, handedness) {
            add(0.0, handedness, None, Some(frame));
            explained = true;
        }
        for lens in lenses(matrix * handedness.to_right_handed()) {
            add(DOUBT_OF_LENS_ALONE, handedness, Some(lens), None);
            explained = true;
        }
    }
    if !explained && let Some(frame) = frame_inside(matrix) {
        let handedness = if frame.u.cross(frame.v).dot(frame.n) > 0.0 { Handedness::Right } else { Handedness::Left };
        for lens in lenses(matrix * frame.world_from_view()) {
            add(DOUBT_OF_PRODUCT, handedness, Some(lens), Some(frame));
        }
    }
    found
}

/// How unlikely it is that someone typed these planes: about the number of digits that they need.
fn oddness(lens: Lens) -> f64 {
    let digits = |value: f64| {
        let is_round = |count: &i32| {
            let unit = 10.0_f64.powf(value.abs().log10().floor() + 1.0 - f64::from(*count));
            ((value / unit).round() * unit - value).abs() <= NEARLY_ROUND * value.abs()
        };
        if value.is_normal() && value.abs() > 1e-7 { f64::from((1..4).find(is_round).unwrap_or(4)) } else { 1.0 }
    };
    let convention = match lens.depth {
        DepthRange::OpenGl => 0.0,
        DepthRange::ZeroToOne => 0.3,
        DepthRange::Reversed => 0.6,
    };
    let behind_eye = if lens.bounds.near < 0.0 { 1.0 } else { 0.0 };
    digits(lens.bounds.near) + digits(lens.bounds.far) + convention + behind_eye
}

/// The camera of a matrix that only turns and moves.
fn rigid_frame(matrix: DMat4, handedness: Handedness) -> Option<Frame> {
    let rotation = matrix * DMat4::from_diagonal(DVec4::new(1.0, 1.0, 1.0, 0.0)) + DMat4::from_diagonal(DVec4::W);
    let rigid = (rotation.transpose() * rotation).abs_diff_eq(DMat4::IDENTITY, 10.0 * SLACK);
    let affine = matrix.row(3).abs_diff_eq(DVec4::W, NEGLIGIBLE);
    // A mirrored frame can only be the left-handed u, v, n of a right-handed world.
    let possible = rotation.determinant() > 0.0 || handedness == Handedness::Left;
    let frame = Frame::from_pose(invert(handedness.to_right_handed() * matrix)?);
    (rigid && affine && possible).then_some(frame)
}

/// Reads a right-handed projection matrix in each depth convention that puts far beyond near.
fn lenses(matrix: DMat4) -> Vec<Lens> {
    let [x, y, z, w] = [0, 1, 2, 3].map(|row| matrix.row(row));
    let perspective = w.abs_diff_eq(DVec4::NEG_Z, SLACK);
    let small = |entries: &[f64], beside: f64| entries.iter().all(|entry| entry.abs() <= SLACK * beside.abs());
    let (x_rest, y_rest) = if perspective { (x.w, y.w) } else { (x.z, y.z) };
    let shaped = (perspective || w.abs_diff_eq(DVec4::W, NEGLIGIBLE))
        && (x.x.abs() > TINY && small(&[x.y, x_rest], x.x))
        && (y.y.abs() > TINY && small(&[y.x, y_rest], y.y))
        && small(&[z.x, z.y], z.z.abs().max(if perspective { 1.0 } else { 0.0 }));
    if !shaped {
        return Vec::new();
    }
    // The distance that lands on a given normalised z.
    let distance = |end: f64| match perspective {
        true if (end + z.z).abs() < NEGLIGIBLE => f64::INFINITY,
        true => z.w / (end + z.z),
        false => (z.w - end) / z.z,
    };
    let read = |depth: DepthRange| {
        let [near, far] = depth.ends().map(distance);
        let sides = |row_scale: f64, slant: f64, shift: f64| {
            [-1.0, 1.0]
                .map(|end| if perspective { near * (end + slant) / row_scale } else { (end - shift) / row_scale })
        };
        let ([left, right], [bottom, top]) = (sides(x.x, x.z, x.w), sides(y.y, y.z, y.w));
        let bounds = Bounds { left, right, bottom, top, near, far };
        let fits = near.is_finite() && far > near && if perspective { near >= 0.0 } else { far.is_finite() };
        fits.then_some(Lens { bounds, perspective, depth, clip_from_view: matrix })
    };
    [DepthRange::OpenGl, DepthRange::ZeroToOne, DepthRange::Reversed].into_iter().filter_map(read).collect()
}

/// The camera inside a product of projection and view.
fn frame_inside(matrix: DMat4) -> Option<Frame> {
    let [x, y, z, w] = [0, 1, 2, 3].map(|row| matrix.row(row));
    // The eye is where X, Y and W are all 0. A box has no eye, so one is put in the middle of its near face.
    let third_plane = if w.truncate().length() > 0.5 { w } else { z + w };
    let forward = third_plane.truncate().try_normalize()?;
    let eye = invert(from_rows([x, y, third_plane, DVec4::W].map(|row| row.to_array())))?.w_axis.truncate();
    let across = |row: DVec4| row.truncate().reject_from_normalized(forward).try_normalize();
    let (u, v) = (across(x)?, across(y)?);
    (u.dot(v).abs() < SLACK).then_some(Frame { eye, u, v, n: -forward })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::Volume;
    use crate::viewing::testing::*;
    use glam::DVec3;
    use glam::dcamera::{lh, rh};
    use proptest::prelude::*;
    use proptest::sample::select;

    /// To seven decimals.
    fn printed(matrix: DMat4, layout: Layout) -> [[f64; 4]; 4] {
        let lines = if layout == Layout::Rows { matrix.transpose() } else { matrix }.to_cols_array_2d();
        lines.map(|line| line.map(|cell| (cell * 1e7).round() / 1e7))
    }

    fn layout() -> impl Strategy<Value = Layout> {
        select(&[Layout::Rows, Layout::Columns][..])
    }

    #[test]
    fn a_printed_camera_is_among_the_readings() {
        type Lens = fn(f64, f64, f64, f64) -> DMat4;
        type View = fn(DVec3, DVec3, DVec3) -> DMat4;
        let libraries: [(Lens, View, Handedness, DepthRange); 3] = [
            (rh::proj::opengl::perspective, rh::view::look_at_mat4, Handedness::Right, DepthRange::OpenGl),
            (rh::proj::directx::perspective, rh::view::look_at_mat4, Handedness::Right, DepthRange::ZeroToOne),
            (lh::proj::directx::perspective, lh::view::look_at_mat4, Handedness::Left, DepthRange::ZeroToOne),
        ];
        let lens = (20.0..110.0, 0.5..2.5, select(&[0.1, 0.5, 1.0, 2.0][..]), select(&[10.0, 25.0, 100.0][..]));
        check(
            300,
            (lens, point(9.0), point(1.0), 0..3_usize, layout()),
            |((fovy, aspect, near, far), eye, at, library, layout)| {
                let (perspective, look_at, handedness, depth) = libraries[library];
                let (projection, view) =
                    (perspective(f64::to_radians(fovy), aspect, near, far), look_at(eye, at, DVec3::Y));
                let close = |got: f64, want: f64| (got / want - 1.0).abs() < 1e-2;
                for (matrix, has_lens, has_frame) in
                    [(projection, true, false), (view, false, true), (projection * view, true, true)]
                {
                    let found = readings(printed(matrix, layout));
                    let is_right = |reading: &Reading| {
                        let lens_fits = reading.lens.is_some_and(|lens| {
                            let sides_fit =
                                lens.fovy_and_aspect().is_some_and(|got| close(got.0, fovy) && close(got.1, aspect));
                            lens.depth == depth
                                && close(lens.bounds.near, near)
                                && close(lens.bounds.far, far)
                                && sides_fit
                        });
                        let frame_fits = reading.frame.is_some_and(|frame| {
                            frame.eye.abs_diff_eq(eye, 1e-3) && frame.n.abs_diff_eq((eye - at).normalize(), 1e-3)
                        });
                        (reading.layout, reading.handedness, lens_fits, frame_fits)
                            == (layout, handedness, has_lens, has_frame)
                    };
                    assert!(found.len() <= 4 && found.iter().any(is_right), "{found:?}");
                }
            },
        );
    }

    #[test]
    fn the_reading_with_round_planes_comes_first_with_all_six() {
        check(100, (bounds(), any::<bool>(), depth_range(), layout()), |(sides, perspective, depth, layout)| {
            let bounds = Bounds { near: 0.7, far: 30.0, ..sides };
            let volume =
                if perspective { Volume::Frustum(bounds) } else { Volume::Box { bounds, shear: DMat4::IDENTITY } };
            let lens = readings(printed(depth.from_opengl() * volume.clip_from_view(), layout))[0].lens.unwrap();
            assert_eq!((lens.depth, lens.perspective, lens.fovy_and_aspect()), (depth, perspective, None));
            let six = |b: Bounds| [b.left, b.right, b.bottom, b.top, b.near, b.far];
            for (got, want) in six(lens.bounds).into_iter().zip(six(bounds)) {
                assert_close(got, want, 1e-3);
            }
        });
    }

    #[test]
    fn a_box_times_a_view_gives_the_picture_back() {
        check(50, (look_at(), bounds()), |(camera, bounds)| {
            let matrix = bounds.ortho() * camera.view_from_world().unwrap();
            let reading = readings(printed(matrix, Layout::Rows))[0];
            assert!(reading.frame.unwrap().n.abs_diff_eq(camera.frame().unwrap().n, 1e-4));
            assert_same(reading.lens.unwrap().clip_from_view * reading.frame.unwrap().view_from_world(), matrix, 1e-5);
        });
    }

    #[test]
    fn a_multiple_and_an_infinite_far_are_read_and_other_matrices_are_not() {
        let rows = [[1., 0., 0., 0.], [0., 2., 0., 0.], [0., 0., -1., -6.], [0., 0., -1., 0.]];
        for factor in [1.0, 5.0] {
            let first = readings(rows.map(|row| row.map(|cell| cell * factor)))[0];
            assert_eq!(
                (first.layout, first.lens.unwrap().bounds.near, first.lens.unwrap().bounds.far),
                (Layout::Rows, 3.0, f64::INFINITY)
            );
        }
        for (row, column, value) in [(0, 1, 0.5), (1, 0, 0.5), (0, 0, 0.0), (1, 1, 0.0), (2, 0, 0.5), (0, 0, f64::NAN)]
        {
            let mut spoilt = rows;
            spoilt[row][column] = value;
            assert_eq!(readings(spoilt), [], "{spoilt:?}");
        }
    }

    #[test]
    fn of_two_readings_that_both_fit_the_one_that_is_more_usual_comes_first() {
        let lens = |near: f64, far: f64, depth| {
            let bounds = Bounds { left: -1.0, right: 1.0, bottom: -1.0, top: 1.0, near, far };
            oddness(Lens { bounds, perspective: false, depth, clip_from_view: DMat4::IDENTITY })
        };
        // 0.25 needs two digits and 300 one. Zero and infinity count as one each.
        assert_close(lens(0.25, 300.0, DepthRange::OpenGl), 3.0, 1e-12);
        assert_close(lens(1e-9, f64::INFINITY, DepthRange::OpenGl), 2.0, 1e-12);
        assert_close(lens(1.234e-9, 7.0, DepthRange::OpenGl), 2.0, 1e-12);
        // A printout's last digit does not stop a large number from being round.
        assert_close(lens(2.0, 1000.1, DepthRange::OpenGl), 2.0, 1e-12);
        assert_close(lens(2.0, 123.456, DepthRange::OpenGl), 5.0, 1e-12);
        assert!(lens(2.0, 9.0, DepthRange::OpenGl) < lens(2.0, 9.0, DepthRange::ZeroToOne));
        assert!(lens(2.0, 9.0, DepthRange::OpenGl) < lens(-2.0, 9.0, DepthRange::OpenGl));
        assert_close(lens(0.0, 9.0, DepthRange::OpenGl), lens(2.0, 9.0, DepthRange::OpenGl), 1e-12);
    }

    #[test]
    fn a_multiple_is_doubted_and_a_mirror_is_left_handed() {
        let lens = rh::proj::opengl::perspective(1.0, 1.5, 1.0, 10.0);
        let doubt = |matrix: DMat4| fitting(Layout::Rows, matrix)[0].0;
        // Near and far need one digit each, and there is no view matrix.
        assert_close(doubt(lens), 2.0 + DOUBT_OF_LENS_ALONE, 1e-9);
        assert_close(doubt(lens * 3.0), 2.0 + DOUBT_OF_LENS_ALONE + DOUBT_OF_RESCALING, 1e-9);
        let mirror = DMat4::from_scale(DVec3::new(-1.0, 1.0, 1.0));
        assert!(rigid_frame(mirror, Handedness::Right).is_none() && rigid_frame(mirror, Handedness::Left).is_some());
    }

    #[test]
    fn the_eye_of_a_box_is_put_on_its_near_face() {
        let view = rh::view::look_at_mat4(DVec3::new(0.0, 0.0, 6.0), DVec3::ZERO, DVec3::Y);
        let frame = frame_inside(rh::proj::opengl::orthographic(-2.0, 2.0, -1.0, 1.0, 1.0, 9.0) * view).unwrap();
        assert!(frame.eye.abs_diff_eq(DVec3::new(0.0, 0.0, 5.0), 1e-9));
    }
}
