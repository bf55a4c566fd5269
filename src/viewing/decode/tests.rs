use super::*;
use crate::viewing::testing::*;
use crate::viewing::{Bounds, DepthRange, Volume};
use glam::dcamera::{lh, rh};
use glam::{DMat4, DVec3};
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
                        lens.depth == depth && close(lens.bounds.near, near) && close(lens.bounds.far, far) && sides_fit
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
        let volume = if perspective { Volume::Frustum(bounds) } else { Volume::Box { bounds, shear: DMat4::IDENTITY } };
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
    for (row, column, value) in [(0, 1, 0.5), (1, 0, 0.5), (0, 0, 0.0), (1, 1, 0.0), (2, 0, 0.5), (0, 0, f64::NAN)] {
        let mut spoilt = rows;
        spoilt[row][column] = value;
        assert_eq!(readings(spoilt), [], "{spoilt:?}");
    }
}

#[test]
fn the_eye_of_a_box_is_put_on_its_near_face() {
    let view = rh::view::look_at_mat4(DVec3::new(0.0, 0.0, 6.0), DVec3::ZERO, DVec3::Y);
    let view = rh::view::look_at_mat4(DVec3::ZERO, DVec3::NEG_X, DVec3::Y) * view;
    let matrix = rh::proj::opengl::orthographic(-2.0, 2.0, -1.0, 1.0, 1.0, 9.0) * view;
    let frame = readings(printed(matrix, Layout::Rows))[0].frame.unwrap();
    assert!(frame.eye.abs_diff_eq(DVec3::new(-1.0, 0.0, 6.0), 1e-6), "{frame:?}");
}

#[test]
fn two_decimals_leave_a_range_for_far() {
    let rows = [[1.34, 0., 0., 0.], [0., 2.14, 0., 0.], [0., 0., -1.02, -0.4], [0., 0., -1., 0.]];
    let printed = Blurred { value: from_rows(rows), error: DMat4::from_cols_array(&[0.005; 16]) };
    let lens = candidates(printed).iter().filter_map(|it| it.lens).find(|it| it.depth == DepthRange::OpenGl).unwrap();
    // far = β/(α + 1), at the two corners of what rounds to the printed β and α.
    assert_close(lens.far_range[0], 0.395 / 0.025, 1e-9);
    assert_close(lens.far_range[1], 0.405 / 0.015, 1e-9);
}
