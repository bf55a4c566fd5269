//! The three back-face tests of the picked face, and the shortcut that may disagree with them.

use super::room::{fitted, message};
use crate::figure::block::Block;
use crate::figure::look::Subject;
use crate::text::digits::{Digits, reads_as};
use crate::text::number::short;
use crate::viewing::visibility::FaceTests;
use glam::{DVec2, DVec4};

pub fn tests(Subject { scene, pipeline, look, .. }: Subject, room: DVec2) -> Block {
    let Some(corners) = scene.chosen_face() else {
        return message(look, room, "Click a face in any view for its back-face tests.");
    };
    let Some(tests) = FaceTests::of(corners, pipeline) else {
        let why = "This triangle has no area, or the camera has no centre of projection, so it has no front or back.";
        return message(look, room, why);
    };
    let (eye, palette) = (pipeline.centre_of_projection(), look.palette);
    let digits = digits_for(&tests, eye);
    let plane =
        format!("N = (A, B, C) = {}, D = {}", digits.triple(tests.plane.normal), digits.text(tests.plane.offset));
    let says_back = tests.view_space_c < -1e-12;
    let is_wrong = says_back != tests.is_back() && !tests.is_edge_on();
    let (side, remark) = (if says_back { "back" } else { "front" }, if is_wrong { ", which is wrong ✗" } else { "" });
    let shortcut = [
        "Shortcut: back if N's z in view space < 0".into(),
        format!("z = {}: {side}{remark}", short(tests.view_space_c)),
    ];
    let rows = [results(&tests, eye, digits), vec![shortcut]].concat();
    fitted(look, room, &|setter| {
        let small = setter.small().muted();
        let mut lines = vec![small.sentence(&plane, room.x)];
        for (index, [test, result]) in rows.iter().enumerate() {
            let color = if is_wrong && index == 3 { palette.wrong } else { palette.text };
            let parts = vec![small.sentence(test, room.x), setter.colored(color).sentence(result, room.x)];
            lines.push(Block::wrapped(parts, room.x, DVec2::X * setter.size, 0.0));
        }
        Block::column(lines, 0.15 * setter.size, 0.0)
    })
}

/// Enough for the printed N, D, eye and V to give the printed results.
fn digits_for(tests: &FaceTests, eye: Option<DVec4>) -> Digits {
    Digits::enough(|digits| {
        let normal = digits.read_vector(tests.plane.normal);
        let side = match eye {
            Some(eye) if eye.w > 0.0 => {
                normal.dot(digits.read_vector(eye.truncate())) + digits.read(tests.plane.offset)
            }
            _ => tests.eye_side,
        };
        reads_as(side, tests.eye_side, short)
            && reads_as(normal.dot(digits.read_vector(tests.sight)), tests.sight_dot_normal, short)
    })
}

/// Each test, and what it gives.
fn results(tests: &FaceTests, eye: Option<DVec4>, digits: Digits) -> Vec<[String; 2]> {
    let verdict = |is_back: bool| match is_back {
        _ if tests.is_edge_on() => "edge-on",
        true => "back",
        false => "front",
    };
    let window = match tests.window_area {
        Some(area) => {
            let winding = if area < 0.0 { "clockwise" } else { "anticlockwise" };
            format!("{} pixels, {winding}: {}", short(area), verdict(area < 0.0))
        }
        None => "a corner is behind the eye: clip it first".into(),
    };
    let side = match eye {
        Some(eye) if eye.w > 0.0 => format!("1. Put in the eye, {}", digits.triple(eye.truncate())),
        _ => "1. Put in the direction to the eye, without D".into(),
    };
    vec![
        [side, format!("Ax + By + Cz + D = {}: {}", short(tests.eye_side), verdict(tests.eye_side < 0.0))],
        [
            format!("2. Unit V, eye to face: {}", digits.triple(tests.sight)),
            format!("V·N = {}: {}", short(tests.sight_dot_normal), verdict(tests.sight_dot_normal > 0.0)),
        ],
        ["3. Signed area in the window".into(), window],
    ]
}
