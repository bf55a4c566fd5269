//! Reading pasted matrices. The printouts are made with glam's matrices, not ours.

use super::{Cause, Decoded, applied, decode, to_json, with_point};
use crate::format::presets;
use crate::testing::printouts::PRINTOUTS;
use crate::viewing::DepthRange;
use crate::viewing::decode::{Quirk, Reading};
use crate::viewing::glam::dcamera::{lh, rh};
use crate::viewing::glam::{DMat4, DVec3, dvec3};
use crate::viewing::testing::{assert_close, assert_mentions, assert_same};
use fastrand::Rng;

fn printed(matrix: DMat4) -> String {
    format!("{:.7?}", matrix.to_cols_array_2d())
}

#[track_caller]
fn first(text: &str) -> Decoded {
    decode(text).unwrap_or_else(|refusal| panic!("{text}: {}", refusal.words)).remove(0)
}

fn has(decoded: &Decoded, cause: Cause) -> bool {
    decoded.findings.iter().any(|finding| finding.cause == cause)
}

fn lens() -> DMat4 {
    rh::proj::opengl::perspective(45_f64.to_radians(), 1.5, 0.1, 100.0)
}

fn view() -> DMat4 {
    rh::view::look_at_mat4(dvec3(3.0, 2.0, 6.0), DVec3::ZERO, DVec3::Y)
}

#[test]
fn every_tools_printout_gives_the_same_camera() {
    for text in PRINTOUTS {
        let lens = first(text).reading.lens.unwrap();
        assert_eq!(lens.depth, DepthRange::OpenGl, "{text}");
        assert!((lens.bounds.near - 1.0).abs() + (lens.bounds.far - 9.0).abs() < 1e-9, "{text}");
    }
}

/// A camera as one library has it.
#[derive(Debug)]
struct Truth {
    eye: DVec3,
    forward: DVec3,
    fovy: f64,
    planes: [f64; 2],
    view: DMat4,
    projection: DMat4,
}

fn any_camera(random: &mut Rng) -> Truth {
    let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
    let eye = dvec3(between(-9.0, 9.0), between(-4.0, 9.0), between(2.0, 9.0));
    let at = dvec3(between(-1.0, 1.0), between(-1.0, 1.0), between(-1.0, 1.0));
    let (fovy, aspect, odd_planes) = (between(25.0, 100.0), between(0.6, 2.2), [between(0.2, 2.0), between(8.0, 90.0)]);
    let round_planes = [[0.1, 0.25, 0.5, 1.0][random.usize(..4)], [10.0, 30.0, 100.0, 1000.0][random.usize(..4)]];
    let [near, far] = if random.usize(..4) == 0 { odd_planes } else { round_planes };
    let (angle, mirror) = (fovy.to_radians(), DMat4::from_scale(dvec3(1.0, 1.0, -1.0)));
    let (right, opengl) =
        (rh::view::look_at_mat4(eye, at, DVec3::Y), rh::proj::opengl::perspective(angle, aspect, near, far));
    let (view, projection) = match random.usize(..9) {
        0 => (right, opengl),
        1 => (right, rh::proj::directx::perspective(angle, aspect, near, far)),
        2 => (right, rh::proj::directx::perspective(angle, aspect, far, near)),
        3 => (right, rh::proj::vulkan::perspective(angle, aspect, near, far)),
        4 => (lh::view::look_at_mat4(eye, at, DVec3::Y), lh::proj::directx::perspective(angle, aspect, near, far)),
        5 => (lh::view::look_at_mat4(eye, at, DVec3::Y), lh::proj::opengl::perspective(angle, aspect, near, far)),
        // Gortler, Shirley, and Unity.
        6 => (right, mirror * opengl),
        7 => (right, -mirror * opengl),
        _ => (mirror * lh::view::look_at_mat4(eye, at, DVec3::Y), opengl),
    };
    Truth { eye, forward: (at - eye).normalize(), fovy, planes: [near, far], view, projection }
}

const STYLES: usize = 11;

/// In one tool's style, with its noise. `write` sets one number.
fn with_noise(name: &str, cells: [f64; 16], style: usize, write: &dyn Fn(f64) -> String) -> String {
    let all: Vec<String> = cells.into_iter().map(write).collect();
    let rows = |line: &dyn Fn(usize, &[String]) -> String| {
        all.chunks(4).enumerate().map(|(row, cells)| line(row, cells) + "\n").collect::<String>()
    };
    let each = |line: &dyn Fn(usize, &str) -> String| {
        all.iter().enumerate().map(|(index, cell)| line(index, cell)).collect::<String>()
    };
    match style {
        0 => format!("{name}:\n{}", rows(&|_, cells| cells.join(" "))),
        1 => rows(&|row, cells| {
            format!("2031-04-17T08:12:0{row}.250Z INFO [render:{}] {name} {}", 41 + row, cells.join(" "))
        }),
        2 => format!("11-30 23:01:02.003  812  830 I Gl  : {name} = [{}]\n", all.join(", ")),
        3 => each(&|index, cell| format!("+\t{name}[{}][{}]\t{cell}\tfloat\n", index / 4, index % 4)),
        4 => format!("{name} Float32Array(16) {{{} length: 16}}\n", each(&|index, cell| format!("{index}: {cell}, "))),
        5 => format!("{name}\n   0  1  2  3\n{}", rows(&|row, cells| format!("{row}  {}", cells.join("  ")))),
        6 => rows(&|row, cells| format!("{name}.r{row}\t{}\t{}\tfloat4", cells.join(", "), 128 + 16 * row)),
        7 => format!(
            "{name}\n{}  at Rig.Tick () (at Src/Rig.cs:88)\n",
            rows(&|_, cells| cells.join("\t").replace('.', ","))
        ),
        8 => format!("{name} = <Matrix 4x4 {}>\n", rows(&|_, cells| format!("({})", cells.join(", ")))),
        9 => format!(
            "{name} {{ {} }}\n",
            each(&|index, cell| format!("{{M{}{}:{cell}}} ", index / 4 + 1, index % 4 + 1))
        ),
        _ => format!(
            "{name} tensor([{}], device='cuda:1', dtype=torch.float32)\n",
            rows(&|_, cells| format!("[{}],", cells.join(", ")))
        ),
    }
}

/// `blur` is about what the printing has done to a number of size 1.
fn is_true(reading: &Reading, truth: &Truth, [has_lens, has_frame]: [bool; 2], blur: f64) -> bool {
    let lens_fits = reading.lens.is_some_and(|lens| {
        let holds = |[low, high]: [f64; 2], value: f64| low <= value && value <= high;
        let fovy = lens.fovy_and_aspect().map_or(0.0, |(fovy, _)| fovy);
        holds(lens.near_range, truth.planes[0])
            && holds(lens.far_range, truth.planes[1])
            && (fovy - truth.fovy).abs() < 400.0 * blur
    });
    let frame_fits = reading.frame.is_some_and(|frame| {
        frame.eye.distance(truth.eye) < 150.0 * blur && frame.n.distance(-truth.forward) < 6.0 * blur
    });
    (reading.lens.is_some(), reading.frame.is_some()) == (has_lens, has_frame)
        && lens_fits == has_lens
        && frame_fits == has_frame
}

#[test]
fn the_true_camera_is_among_the_readings_and_a_wrong_first_one_is_marked() {
    let (mut random, mut sure) = (Rng::with_seed(16), 0);
    for _ in 0..3000 {
        let truth = any_camera(&mut random);
        let (by_rows, style, precision) = (random.bool(), random.usize(..STYLES), random.usize(2..=8));
        let write =
            |value: f64| if precision == 8 { format!("{:?}", value as f32) } else { format!("{value:.precision$}") };
        let print = |name: &str, matrix: DMat4| {
            with_noise(name, if by_rows { matrix.transpose() } else { matrix }.to_cols_array(), style, &write)
        };
        let (text, parts) = match random.usize(..5) {
            0 => (print("p", truth.projection), [true, false]),
            1 => (print("m", truth.view), [false, true]),
            2 => (print("m", truth.view.inverse()), [false, true]),
            3 => (print("m", truth.projection * truth.view), [true, true]),
            _ => (print("view", truth.view) + &print("proj", truth.projection), [true, true]),
        };
        let found = decode(&text).unwrap_or_else(|refusal| panic!("{text}{}", refusal.words));
        let place =
            found.iter().position(|it| is_true(&it.reading, &truth, parts, 10_f64.powi(-(precision as i32)) + 3e-7));
        let is_marked = has(&found[0], Cause::Uncertain);
        let said = || found.iter().map(|it| format!("{:.1} {}\n", it.reading.doubt, to_json(it))).collect::<String>();
        assert!(found.len() <= 4 && (place == Some(0) || place.is_some() && is_marked), "{text}{truth:?}\n{}", said());
        sure += usize::from(!is_marked);
    }
    assert!(sure > 300, "a reader that is never sure says nothing: {sure}");
}

#[test]
fn a_reading_gives_its_picture_back_with_the_point_in_place() {
    let (model, point) = (DMat4::from_scale(DVec3::splat(2.0)), dvec3(0.5, 0.2, -0.3));
    let vulkan = rh::proj::vulkan::perspective(45_f64.to_radians(), 1.5, 0.1, 100.0);
    for (text, clip_from_point) in [
        (printed(lens() * view()), lens() * view()),
        (printed(vulkan * view()), lens() * view()),
        (printed(lens() * view() * model), lens() * view() * model),
        (
            format!("model {} view {} proj {}", printed(model), printed(view()), printed(lens())),
            lens() * view() * model,
        ),
    ] {
        let scene = with_point(&first(&text), &presets::opening(), point);
        let drawn = scene.pipeline().unwrap().opengl_from_world().project_point3(scene.chosen_point().unwrap());
        assert!(drawn.abs_diff_eq(clip_from_point.project_point3(point), 1e-3), "{text}: {drawn}");
    }
    let scene = applied(&first(&printed(vulkan)).reading, &presets::opening());
    assert_same(scene.written(&scene.pipeline().unwrap()).clip_from_view, vulkan, 1e-3);
}

#[test]
fn it_says_why_a_point_cannot_be_seen_but_not_on_the_strength_of_rounding() {
    let matrix =
        rh::proj::opengl::perspective(90_f64.to_radians(), 1.0, 1.0, 10.0) * DMat4::from_translation(DVec3::Z * -5.0);
    let decoded = first(&printed(matrix));
    // The right plane is at 45°, so a point 2 to the right of it is 2/√2 away from it.
    for (point, words) in [
        (DVec3::ZERO, "inside"),
        (DVec3::Z * 7.0, "2 behind the eye"),
        (DVec3::Z * -8.0, "3 beyond the far"),
        (dvec3(7.0, 0.0, 0.0), "1.41 outside the right"),
    ] {
        assert_mentions(&decoded.causes(point)[0].words, &[words]);
    }
    // As printed, far is 20. But −1.0151 and −0.404 round to the same, and their far is 26.8.
    let rough = first("1.34 0.00 0.00 0.00\n0.00 2.14 0.00 0.00\n0.00 0.00 -1.02 -0.40\n0.00 0.00 -1.00 0.00");
    assert_eq!(
        [-10.0, -25.0, -30.0].map(|z| rough.verdict(DVec3::Z * z).cause),
        [Cause::NotClipped, Cause::Rounding, Cause::Clipped]
    );
    assert_mentions(&rough.findings[0].words, &["far is anything from 15.8 to 27"]);
}

#[test]
fn known_mistakes_are_named_and_a_sound_matrix_has_none() {
    let sound = lens();
    let with_y = |y: f64| DMat4 { x_axis: sound.x_axis.with_x(y / 1.5), y_axis: sound.y_axis.with_y(y), ..sound };
    let perspective = |near: f64, far: f64| rh::proj::opengl::perspective(45_f64.to_radians(), 1.5, near, far);
    assert_eq!(first(&printed(sound)).findings, []);
    assert_eq!(first(&printed(sound * view())).findings, []);
    for (matrix, cause, words) in [
        (with_y(1.0 / 15_f64.tan()), Cause::DegreesAsRadians, "radians(30)"),
        (with_y(1.0 / 22.5_f64.tan()), Cause::DegreesAsRadians, "radians(45)"),
        (with_y(1.0 / 22.5_f64.to_radians().to_radians().tan()), Cause::ExtremeFov, "pass 45"),
        (rh::proj::opengl::frustum(-400.0, 400.0, -300.0, 300.0, 1.0, 100.0), Cause::Pixels, "800 × 600"),
        (DMat4 { z_axis: sound.z_axis.with_z(-1.0), w_axis: sound.w_axis * 0.0, ..sound }, Cause::NearZero, "near = 0"),
        (DMat4 { w_axis: sound.w_axis.with_w(1.0), ..sound }, Cause::LastEntry, "identity"),
        (DMat4 { w_axis: -sound.w_axis, ..sound }, Cause::NegativePlanes, "negative numbers"),
        (perspective(0.1, 5000.0), Cause::DepthPrecision, "far/near"),
        (perspective(100.0, 0.1), Cause::SwappedDepth, "swapped"),
        (sound.inverse(), Cause::Inverse, "inverse"),
        (sound * view() * DMat4::from_scale(dvec3(2.0, 1.0, 0.5)), Cause::ModelScale, "only near and far"),
    ] {
        let decoded = first(&printed(matrix));
        let finding = decoded.findings.iter().find(|finding| finding.cause == cause);
        assert_mentions(&finding.unwrap_or_else(|| panic!("{cause:?}: {}", to_json(&decoded))).words, &[words]);
    }
}

#[test]
fn a_view_matrix_may_be_a_pose_until_a_label_says_which() {
    let unlabelled = first(&printed(view()));
    assert_mentions(&unlabelled.findings[0].words, &["Where is your eye?", "(3, 2, 6)"]);
    // A camera that has not turned is level either way.
    let moved = printed(DMat4::from_translation(dvec3(0.0, 0.0, -5.0)));
    assert_eq!(
        ["viewMatrix", "camera.matrixWorld"].map(|label| first(&format!("{label} {moved}"))
            .reading
            .frame
            .unwrap()
            .eye
            .z),
        [5.0, -5.0]
    );
}

#[test]
fn calls_are_worked_out_as_their_language_would() {
    for (source, fovy, aspect, cause) in [
        (
            "#define W 800\nconst int H = 400;\nP = glm::perspective(glm::radians(30.f * 2), (float)W / H, 0.5f, 3e1f);",
            60.0,
            2.0,
            None,
        ),
        (
            "P = glm::perspective(glm::radians(60.0f), (float)(800 / 600), .5f, 30.f);",
            60.0,
            1.0,
            Some(Cause::IntegerAspect),
        ),
        ("gluPerspective(60, 800/400, 0.5, 30)", 60.0, 2.0, None),
        ("mat4.perspective(out, Math.PI / 3, 800 / 640, 0.5, 30);", 60.0, 1.25, None),
        (
            "new THREE.PerspectiveCamera(60, window.innerWidth / window.innerHeight, 0.5, 30);",
            60.0,
            4.0 / 3.0,
            Some(Cause::Assumed),
        ),
        ("let p = Mat4::perspective_rh(60_f32.to_radians(), 16.0 / 8.0, 0.5, 30.0);", 60.0, 2.0, None),
        ("XMMatrixPerspectiveFovLH(XM_PIDIV2, 1.5f, 0.5f, 30.0f);", 90.0, 1.5, None),
        ("glFrustum(-1, 1, -0.5, 0.5, 0.5, 30);", 90.0, 2.0, None),
        ("glm::perspective(45.0f, 1.5f, 0.5f, 30.0f);", 58.310_078, 1.5, Some(Cause::DegreesAsRadians)),
    ] {
        let decoded = first(source);
        let lens = decoded.reading.lens.unwrap();
        let (got_fovy, got_aspect) = lens.fovy_and_aspect().unwrap();
        for (got, want) in [(got_fovy, fovy), (got_aspect, aspect), (lens.bounds.near, 0.5), (lens.bounds.far, 30.0)] {
            assert!((got - want).abs() < 1e-5, "{source}: {got}, not {want}");
        }
        assert_eq!(
            decoded.findings.iter().map(|finding| finding.cause).collect::<Vec<_>>(),
            Vec::from_iter(cause),
            "{source}"
        );
    }
    let both = first(
        "glm::vec3 eye(3, 2, 6);\nV = glm::lookAt(eye, glm::vec3(0.0f), glm::vec3(0, 1, 0));\nP = glm::ortho(-2.f, 2.f, -1.f, 1.f, 1.f, 9.f);",
    );
    assert_same(
        both.reading.matrix.value,
        rh::proj::opengl::orthographic(-2.0, 2.0, -1.0, 1.0, 1.0, 9.0) * view(),
        1e-9,
    );
}

#[test]
fn k_and_its_place_make_one_camera() {
    let vision = DMat4::from_scale(dvec3(1.0, -1.0, -1.0)) * view();
    let rows = [0, 1, 2].map(|row| format!("{:.6?}", vision.row(row).to_array())).join(",\n");
    let decoded = first(&format!("K = [[500., 0., 320.], [0., 500., 240.], [0., 0., 1.]]\nRt = [{rows}]"));
    assert!(decoded.reading.quirks.has(Quirk::Vision));
    assert_close(decoded.reading.frame.unwrap().eye.distance(dvec3(3.0, 2.0, 6.0)), 0.0, 1e-4);
    // The origin is straight ahead, 7 away.
    assert_mentions(&decoded.verdict(DVec3::ZERO).words, &["7 in front", "(320, 240)"]);
}

#[test]
fn a_refusal_says_what_was_found_and_what_was_expected() {
    for (text, words) in [
        ("1 0 0 0 0 1 0 0 0 0 1 0 0 0 0", ["Found 15", "Expected the 16"]),
        ("-nan(ind) 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1", ["nan", "the aspect"]),
        ("1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16", ["These 16 numbers", "singular"]),
        (&printed(view() * lens()), ["These 16 numbers", "wrong order"]),
        ("gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0);", ["NaN", "up is parallel"]),
        ("gluPerspective(fov, 1, 1, 9);", ["fov", "not in the text"]),
    ] {
        assert_mentions(&decode(text).map(|found| to_json(&found[0])).unwrap_err().words, &words);
    }
}

#[test]
fn a_spaced_slash_makes_a_fraction_or_ends_a_row() {
    for text in ["1 0 0 0\n0 1 0 0\n0 0 -5 / 3 -8 / 3\n0 0 -1 0", "P = 1 0 0 0 / 0 1 0 0 / 0 0 -5/3 -8/3 / 0 0 -1 0"] {
        let bounds = first(text).reading.lens.unwrap().bounds;
        assert!((bounds.near - 1.0).abs() + (bounds.far - 4.0).abs() < 1e-6, "{text}");
    }
}
