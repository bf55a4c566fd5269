//! Reading printed matrices. The printouts are made with glam's matrices, not ours.

use crate::explain::pasted::{applied, decode, sixteen, verdict, warnings};
use crate::format::presets;
use crate::testing::printouts::PRINTOUTS;
use crate::viewing::DepthRange;
use crate::viewing::decode::{Handedness, Layout};
use crate::viewing::glam::dcamera::{lh, rh};
use crate::viewing::glam::{DMat4, DVec3, dvec3};
use crate::viewing::testing::assert_mentions;
use crate::viewing::testing::assert_same;
use crate::viewing::testing::check;
use crate::viewing::testing::point;
use proptest::sample::select;

fn printed(matrix: DMat4) -> String {
    format!("{:.7?}", matrix.to_cols_array_2d())
}

#[test]
fn every_tools_printout_gives_the_same_camera() {
    for text in PRINTOUTS {
        let lens = decode(text).unwrap_or_else(|cause| panic!("{text}: {cause}"))[0].lens.unwrap();
        assert!(
            (lens.bounds.near - 1.0).abs() < 1e-9
                && (lens.bounds.far - 9.0).abs() < 1e-9
                && lens.depth == DepthRange::OpenGl,
            "{text}"
        );
    }
}

#[test]
fn decoding_a_printed_random_camera_recovers_it() {
    let lens = (20..110, 0.5..2.5, select(&[0.1, 0.5, 1.0, 2.0][..]), select(&[10.0, 25.0, 100.0][..]));
    let printing = (0..3, 0..3_usize, select(&[Layout::Rows, Layout::Columns][..]));
    check(
        300,
        (lens, point(9.0), point(1.0), printing),
        |((fovy, aspect, near, far), eye, at, (library, part, layout))| {
            let fovy = f64::from(fovy);
            let radians = fovy.to_radians();
            let (projection, view, handedness, depth) = match library {
                0 => (
                    rh::proj::opengl::perspective(radians, aspect, near, far),
                    rh::view::look_at_mat4(eye, at, DVec3::Y),
                    Handedness::Right,
                    DepthRange::OpenGl,
                ),
                1 => (
                    rh::proj::directx::perspective(radians, aspect, near, far),
                    rh::view::look_at_mat4(eye, at, DVec3::Y),
                    Handedness::Right,
                    DepthRange::ZeroToOne,
                ),
                _ => (
                    lh::proj::directx::perspective(radians, aspect, near, far),
                    lh::view::look_at_mat4(eye, at, DVec3::Y),
                    Handedness::Left,
                    DepthRange::ZeroToOne,
                ),
            };
            let (matrix, has_lens, has_frame) =
                [(projection, true, false), (view, false, true), (projection * view, true, true)][part];
            let readings = decode(&printed(if layout == Layout::Rows { matrix.transpose() } else { matrix })).unwrap();
            let close = |got: f64, want: f64| (got / want - 1.0).abs() < 1e-2;
            let found = readings.iter().find(|reading| {
                let lens_fits = reading.lens.is_some_and(|lens| {
                    lens.depth == depth
                        && close(lens.bounds.near, near)
                        && close(lens.bounds.far, far)
                        && lens.fovy_and_aspect().is_some_and(|got| close(got.0, fovy) && close(got.1, aspect))
                });
                let frame_fits = reading.frame.is_some_and(|frame| {
                    frame.eye.abs_diff_eq(eye, 1e-3) && frame.n.abs_diff_eq((eye - at).normalize(), 1e-3)
                });
                (reading.layout, reading.handedness, lens_fits, frame_fits) == (layout, handedness, has_lens, has_frame)
            });
            assert!(readings.len() <= 4 && found.is_some(), "{readings:?}");
            if has_lens && has_frame {
                assert_same(
                    applied(found.unwrap(), &presets::opening()).pipeline().unwrap().clip_from_world(),
                    matrix,
                    0.01 * (1.0 + eye.length()),
                );
            }
        },
    );
}

#[test]
fn it_says_why_a_point_cannot_be_seen() {
    let matrix = rh::proj::opengl::perspective(90_f64.to_radians(), 1.0, 1.0, 10.0)
        * rh::view::look_at_mat4(DVec3::Z * 5.0, DVec3::ZERO, DVec3::Y);
    let reading = decode(&printed(matrix)).unwrap()[0];
    // The right plane is at 45°, so a point 2 to the right of it is 2/√2 away from it.
    for (point, words) in [
        (DVec3::ZERO, "inside"),
        (DVec3::Z * 7.0, "2 behind the eye"),
        (DVec3::Z * -8.0, "3 beyond the far"),
        (dvec3(7.0, 0.0, 0.0), "1.41 outside the right"),
    ] {
        assert_mentions(&verdict(&reading, point), &[words]);
    }
}

#[test]
fn known_mistakes_are_flagged_and_a_sound_matrix_is_not() {
    let flagged = |matrix: DMat4| warnings(&decode(&printed(matrix)).unwrap()[0]).join(" ");
    let sound = rh::proj::opengl::perspective(45_f64.to_radians(), 1.5, 0.1, 100.0);
    let with_y =
        |y: f64| DMat4::from_cols(sound.x_axis.with_x(y / 1.5), sound.y_axis.with_y(y), sound.z_axis, sound.w_axis);
    assert_eq!(flagged(sound), "");
    assert_mentions(&flagged(with_y(1.0 / 15_f64.tan())), &["radians(30)", "upside down"]);
    assert_mentions(&flagged(with_y(1.0 / 22.5_f64.tan())), &["radians(45)"]);
    assert_mentions(
        &flagged(DMat4::from_cols(sound.x_axis, sound.y_axis, sound.z_axis.with_z(-1.0), sound.w_axis * 0.0)),
        &["near = 0"],
    );
    assert_mentions(&flagged(rh::proj::opengl::perspective(45_f64.to_radians(), 1.5, 0.01, 1000.0)), &["far/near"]);
}

#[test]
fn what_is_no_camera_is_refused() {
    assert_mentions(&sixteen("1 0 0 0 0 1 0 0 0 0 1 0 0 0 0").unwrap_err(), &["15"]);
    assert_mentions(&sixteen("-nan 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1").unwrap_err(), &["nan", "division by zero"]);
    assert_mentions(&decode("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16").unwrap_err(), &["no projection"]);
}
