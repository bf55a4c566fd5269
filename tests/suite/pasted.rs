//! Reading printed matrices. The printouts are made with glam's matrices, not ours.

use crate::random::for_seeds;
use crate::support::{assert_mentions, assert_same};
use viewlab::scene::pasted::{applied, decode, sixteen, verdict, warnings};
use viewlab::scene::presets;
use viewlab::viewing::DepthRange;
use viewlab::viewing::decode::{Handedness, Layout};
use viewlab::viewing::glam::dcamera::{lh, rh};
use viewlab::viewing::glam::{DMat4, DVec3, dvec3};

/// The matrix with rows (1.5 0 0 0), (0 2 0 0), (0 0 −1.25 −2.25), (0 0 −1 0), as each tool prints it.
#[rustfmt::skip]
pub const PRINTOUTS: &[&str] = &[
    "mat4x4((1.500000, 0.000000, 0.000000, 0.000000), (0.000000, 2.000000, 0.000000, 0.000000), (0.000000, 0.000000, -1.250000, -1.000000), (0.000000, 0.000000, -2.250000, 0.000000))",
    "Matrix (float4x4): \x1b[36m\n  |  1.50000  0.00000  0.00000  0.00000  |\n  |  0.00000  2.00000  0.00000  0.00000  |\n  |  0.00000  0.00000 -1.25000 -2.25000  |\n  |  0.00000  0.00000 -1.00000  0.00000  |\n\x1b[0m",
    "  1.5     0     0     0\n    0     2     0     0\n    0     0 -1.25 -2.25\n    0     0    -1     0",
    "array([[ 1.5e+00,  0.  ,  0.  ,  0.  ],\n [ 0.  ,  2.  ,  0.  ,  0.  ],\n [ 0.  ,  0.  , -1.25, -2.25],\n [ 0.  ,  0.  , -1.  ,  0.  ]], dtype=float32)",
    "Mat4 { x_axis: Vec4(1.5, 0.0, 0.0, 0.0), y_axis: Vec4(0.0, 2.0, 0.0, 0.0), z_axis: Vec4(0.0, 0.0, -1.25, -1.0), w_axis: Vec4(0.0, 0.0, -2.25, 0.0) }",
    "  ┌                 ┐\n  │ 1.5 0 0 0 │\n  │ 0 2 0 0 │\n  │ 0 0 -1.25 -2.25 │\n  │ 0 0 -1 0 │\n  └                 ┘",
    "Matrix4 {elements: Array(16)}\nelements: (16) [1.5, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.25, -1, 0, 0, -2.25, 0]",
    "1.50000\t0.00000\t0.00000\t0.00000\n0.00000\t2.00000\t0.00000\t0.00000\n0.00000\t0.00000\t-1.25000\t-2.25000\n0.00000\t0.00000\t-1.00000\t0.00000\nUnityEngine.Debug:Log (object)",
    "P =\n\n   1.0e+02 *\n\n    0.0150 0 0 0\n 0 0.0200 0 0\n 0 0 -0.0125 -0.0225\n 0 0 -0.0100 0\n",
    "const GLfloat m[4][4] = { // 4 columns\n {1.5f, 0, 0, 0}, {0, 2.f, 0, 0}, /* 3rd */ {0, 0, -1.25f, -1}, {0, 0, -2.25f, 0}};",
    "let m: [f32; 16] = [1.5, 0., 0., 0., 0., 2., 0., 0., 0., 0., -1.25, -1., 0., 0., -2.25, 0.];",
    "\\begin{pmatrix} \\frac{3}{2} & 0 & 0 & 0 \\\\[2pt] 0 & 2 & 0 & 0 \\\\ 0 & 0 & -\\frac{5}{4} & -\\dfrac{9}{4} \\\\ 0 & 0 & -1 & 0 \\end{pmatrix}",
    "[3/2 0 0 0; 0 2 0 0; 0 0 −5/4 −9/4; 0 0 −1 0]",
    "1,5;0;0;0\n0;2;0;0\n0;0;-1,25;-2,25\n0;0;-1;0",
    "1.5,0,0,0\n0,2,0,0\n0,0,-1.25,-2.25\n0,0,-1,0",
];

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
    for_seeds(300, |random| {
        let fovy = f64::from(random.0.u8(20..110));
        let aspect = random.between(0.5, 2.5);
        let near = random.one_of(&[0.1, 0.5, 1.0, 2.0]);
        let far = random.one_of(&[10.0, 25.0, 100.0]);
        let radians = fovy.to_radians();
        let (eye, at) = (random.point(9.0), random.point(1.0));
        let (projection, view, handedness, depth) = match random.0.u8(..3) {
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
            random.one_of(&[(projection, true, false), (view, false, true), (projection * view, true, true)]);
        let layout = random.one_of(&[Layout::Rows, Layout::Columns]);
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
    });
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
