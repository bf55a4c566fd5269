//! A matrix that someone has printed and pasted: its sixteen numbers, and what they say about the camera.

use super::convert::ProjectionKind;
use super::named::Named;
use super::number::{short, significant, triple};
use super::{Scene, number};
use crate::viewing::decode::{Handedness, Layout, Lens, Reading, readings};
use crate::viewing::visibility::{Hidden, why_hidden};
use crate::viewing::{Bounds, Camera, DepthRange, Frame, Projection};
use glam::{DMat4, DVec3};
use serde_json::{Value, json};

/// No printout of one matrix comes near this.
const LONGEST: usize = 100_000;

/// The readings of a printout, likeliest first.
pub fn decode(text: &str) -> Result<Vec<Reading>, String> {
    let found = readings(sixteen(text)?);
    if found.is_empty() {
        return Err("These 16 numbers are no projection, view matrix or product of the two, by rows or by columns. \
                    Is a model matrix with a scale multiplied in, or are the factors in the wrong order?"
            .into());
    }
    Ok(found)
}

/// The numbers of a printout, in groups of four as printed.
pub fn sixteen(text: &str) -> Result<[[f64; 4]; 4], String> {
    if text.len() > LONGEST {
        return Err(format!("The text is longer than {LONGEST} bytes. Paste one matrix only."));
    }
    let text = without_markup(text);
    let words = text.split(|c: char| !c.is_alphabetic());
    if let Some(word) =
        words.into_iter().find(|word| ["nan", "inf", "infinity"].contains(&word.to_lowercase().as_str()))
    {
        return Err(format!(
            "The matrix holds “{word}”. That comes from a division by zero: near = far, an aspect of 0, the eye on its target, or up along the line of sight."
        ));
    }
    let mut numbers = numbers(&text);
    if numbers.len() > 16 && !text.contains('.') {
        let with_points = self::numbers(&decimal_points(&text));
        numbers = if with_points.len() == 16 { with_points } else { numbers };
    }
    // MATLAB prints a common factor first, as in "1.0e+03 *".
    if numbers.len() == 17 && text.lines().any(|line| line.trim_end().ends_with('*') && self::numbers(line).len() == 1)
    {
        let factor = numbers.remove(0);
        for number in numbers.iter_mut() {
            *number *= factor;
        }
    }
    if numbers.len() != 16 {
        return Err(format!("Found {} numbers; a 4×4 matrix has 16.", numbers.len()));
    }
    if numbers.iter().any(|number| !number.is_finite() || number.abs() > 1e12) {
        return Err("An entry divides by zero, or is larger than 1e12.".into());
    }
    Ok(std::array::from_fn(|row| std::array::from_fn(|column| numbers[4 * row + column])))
}

/// Removes what holds digits that are not entries: colour codes, comments, sizes and indices.
fn without_markup(text: &str) -> String {
    // A browser's console prints the length of an array.
    let mut text = text
        .replace("(16)", "")
        .replace(['−', '–'], "-")
        .replace("}{", "/")
        .replace("\\dfrac{", "")
        .replace("\\tfrac{", "")
        .replace("\\frac{", "");
    for (open, close) in
        [("\u{1b}[", "m"), ("/*", "*/"), ("//", "\n"), ("#", "\n"), ("%", "\n"), ("\\\\[", "]"), ("<", ">")]
    {
        let mut kept = String::new();
        let mut rest = text.as_str();
        while let Some((before, after)) = rest.split_once(open) {
            kept += before;
            kept.push('\n');
            rest = after.split_once(close).map_or("", |(_, after)| after);
        }
        text = kept + rest;
    }
    let is_heading = |line: &str| {
        let line = line.trim().to_lowercase();
        line.starts_with("column")
            || ((line.starts_with("matrix") || line.starts_with("4×4") || line.starts_with("4x4"))
                && numbers(&line).len() < 4)
    };
    text.lines().filter(|line| !is_heading(line)).collect::<Vec<_>>().join("\n")
}

fn decimal_points(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let digit = |i: usize| chars.get(i).is_some_and(char::is_ascii_digit);
    (0..chars.len())
        .map(|i| if chars[i] == ',' && digit(i.wrapping_sub(1)) && digit(i + 1) { '.' } else { chars[i] })
        .collect()
}

/// Every number that is not part of a name (`mat4x4`, `m00`) or an index (`m[16]`, `[f32; 16]`).
fn numbers(text: &str) -> Vec<f64> {
    let mut found: Vec<f64> = Vec::new();
    let mut rest = text;
    let mut dividing = false;
    while let Some(first) = rest.chars().next() {
        let length = if first.is_alphabetic() || first == '_' {
            name_length(rest)
        } else if let Some((value, length)) = leading_number(rest) {
            match found.last_mut() {
                Some(above) if dividing => *above /= value,
                _ => found.push(value),
            }
            dividing = false;
            length
        } else {
            dividing = first == '/' || (dividing && first == ' ');
            first.len_utf8()
        };
        rest = &rest[length..];
    }
    found
}

fn name_length(text: &str) -> usize {
    let mut end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let index = |rest: &str| {
        let inside = rest.strip_prefix('[').or_else(|| rest.strip_prefix(';'))?.split_once(']')?.0;
        inside.trim().parse::<u8>().ok().map(|_| inside.len() + 2)
    };
    while let Some(length) = index(&text[end..]) {
        end += length;
    }
    end
}

fn leading_number(text: &str) -> Option<(f64, usize)> {
    let run = text.bytes().take(64).take_while(|byte| byte.is_ascii_digit() || b"+-.eE".contains(byte)).count();
    (1..=run).rev().find_map(|length| Some((text[..length].parse().ok()?, length)))
}

fn kind(reading: &Reading) -> &'static str {
    match (reading.lens, reading.frame) {
        (Some(_), Some(_)) => "view-projection",
        (Some(lens), None) if lens.fovy_and_aspect().is_some() => "perspective",
        (Some(lens), None) if lens.perspective => "frustum",
        (Some(_), None) => "ortho",
        (None, _) => "view",
    }
}

fn layout(reading: &Reading) -> &'static str {
    if reading.layout == Layout::Rows { "rows" } else { "columns" }
}

fn handedness(reading: &Reading) -> &'static str {
    if reading.handedness == Handedness::Right { "right" } else { "left" }
}

pub fn to_json(reading: &Reading) -> Value {
    let mut entry = json!({ "kind": kind(reading), "layout": layout(reading), "handedness": handedness(reading) });
    if let Some(lens) = reading.lens {
        let b = lens.bounds;
        entry["depth"] = json!(lens.depth.id());
        for (key, value) in [
            ("near", b.near),
            ("far", b.far),
            ("left", b.left),
            ("right", b.right),
            ("bottom", b.bottom),
            ("top", b.top),
        ] {
            entry[key] = json!(value + 0.0);
        }
        if let Some((fovy, aspect)) = lens.fovy_and_aspect() {
            entry["fovy"] = json!(fovy);
            entry["aspect"] = json!(aspect);
        }
    }
    if let Some(frame) = reading.frame {
        for (key, vector) in [("eye", frame.eye), ("forward", -frame.n), ("up", frame.v)] {
            entry[key] = json!((vector + 0.0).to_array());
        }
    }
    entry["warnings"] = json!(warnings(reading));
    entry
}

/// A heading and a line for each part of a reading.
pub fn describe(reading: &Reading) -> Vec<String> {
    let convention = reading.lens.map_or(String::new(), |lens| format!(", depth {}", lens.depth.label()));
    let mut lines =
        vec![format!("{}: printed by {}, {}-handed{convention}", kind(reading), layout(reading), handedness(reading))];
    if let Some(lens) = reading.lens {
        let b = lens.bounds;
        let sides = match lens.fovy_and_aspect() {
            Some((fovy, aspect)) => format!("fovy {}°, aspect {}", significant(fovy, 4), significant(aspect, 4)),
            None => format!(
                "left {}, right {}, bottom {}, top {}",
                short(b.left),
                short(b.right),
                short(b.bottom),
                short(b.top)
            ),
        };
        lines.push(format!("{sides}, near {}, far {}", short(b.near), short(b.far)));
    }
    if let Some(frame) = reading.frame {
        let rounded = |vector: DVec3| triple((vector * 1e4).round() / 1e4);
        lines.push(format!("eye {}, looking along {}, up {}", rounded(frame.eye), rounded(-frame.n), rounded(frame.v)));
    }
    lines
}

/// The known mistakes that show in a reading.
pub fn warnings(reading: &Reading) -> Vec<String> {
    let Some(lens) = reading.lens.filter(|lens| lens.perspective) else { return Vec::new() };
    let (x, y) = (lens.clip_from_view.x_axis.x, lens.clip_from_view.y_axis.y);
    let mut found = Vec::new();
    let is_whole = |value: f64| (value - value.round()).abs() < 0.01;
    // A product hides the sign of y in its view, so only the size is compared there.
    let fits = |scale: f64| (if reading.frame.is_some() { scale.abs() } else { scale } - y).abs() < 2e-4 * y.abs();
    let as_radians = (1..=120).map(f64::from).find(|degrees| fits((degrees / 2.0).tan().recip()));
    match as_radians.filter(|_| (x < 0.0 && y < 0.0) || lens.fovy_and_aspect().is_some_and(|(fovy, _)| !is_whole(fovy)))
    {
        Some(degrees) => {
            let flipped = if y < 0.0 { ", and the picture is upside down" } else { "" };
            found.push(format!("The y scale is cot({degrees} rad / 2): degrees were passed as radians{flipped}. Pass radians({degrees})."));
        }
        None if y < 0.0 && x < 0.0 => {
            found.push("x and y are both flipped, which happens when degrees are passed as radians.".into())
        }
        None if y < 0.0 => found.push("y is flipped. That is right for Vulkan, and upside down in OpenGL.".into()),
        None => {}
    }
    let (near, far) = (lens.bounds.near, lens.bounds.far);
    if near.abs() < 1e-12 {
        found.push("near = 0, so every point gets the same depth. Use a small positive near.".into());
    } else if far.is_finite() && far / near > 2e4 && lens.depth != DepthRange::Reversed {
        found.push(format!(
            "far/near is {}: half of the depth buffer is spent before distance {}. Raise near.",
            short(far / near),
            short(2.0 * near * far / (near + far))
        ));
    }
    found
}

fn projection_of(lens: Lens) -> Projection {
    let round = |value: f64| number::parse(&significant(value, 5)).unwrap_or(value);
    let b = lens.bounds;
    let [left, right, bottom, top, near, far] = [b.left, b.right, b.bottom, b.top, b.near, b.far].map(round);
    let bounds = Bounds { left, right, bottom, top, near, far };
    match lens.fovy_and_aspect() {
        _ if lens.perspective && near <= 1e-9 => Projection::Matrix(lens.clip_from_view),
        Some((fovy, aspect)) if left < right && bottom < top => {
            Projection::Perspective { fovy: round(fovy), aspect: round(aspect), near, far }
        }
        _ if lens.perspective => Projection::Frustum(bounds),
        _ => Projection::Ortho(bounds),
    }
}

fn camera_of(frame: Frame, distance: f64) -> Camera {
    if frame.u.cross(frame.v).dot(frame.n) < 0.0 {
        return Camera::Matrix(frame.view_from_world());
    }
    let mut camera = Scene::default().camera.placed(frame, distance);
    if let Camera::LookAt { eye, at, up } = &mut camera {
        let level = frame.u.y.abs() < 1e-4 && frame.v.y > 1e-3;
        *eye = (*eye * 1e4).round() / 1e4;
        *at = (*at * 1e4).round() / 1e4;
        *up = if level { DVec3::Y } else { *up };
    }
    camera
}

/// The scene with the parts of its camera that a reading holds.
pub fn applied(reading: &Reading, scene: &Scene) -> Scene {
    let mut scene = scene.clone();
    if scene.pipeline().is_ok() && ProjectionKind::of(&scene.projection) == ProjectionKind::Window {
        scene.set_projection_kind(ProjectionKind::Frustum);
    }
    if let Some(lens) = reading.lens {
        scene.projection = projection_of(lens);
        scene.depth = lens.depth;
    }
    if let Some(frame) = reading.frame {
        scene.camera = camera_of(frame, (-frame.n).dot(-frame.eye).max(1.0));
    }
    scene
}

/// Why a point is missing from the picture of a reading, or where it is. With no view matrix in the reading,
/// the point is taken to be in view space.
pub fn verdict(reading: &Reading, point: DVec3) -> String {
    let view_from_world = reading.frame.map_or(reading.handedness.to_right_handed(), |frame| frame.view_from_world());
    let Some(lens) = reading.lens else {
        let ahead = -view_from_world.transform_point3(point).z;
        let side = if ahead > 0.0 { "in front of" } else { "behind" };
        return format!(
            "The point is {} {side} the eye. Paste projection · view to test the planes too.",
            short(ahead.abs())
        );
    };
    explain_hidden(lens.depth.from_opengl().inverse() * lens.clip_from_view * view_from_world, point)
}

/// Says in a sentence whether a point survives clipping, and if not, why.
pub fn explain_hidden(opengl_from_world: DMat4, point: DVec3) -> String {
    let reason = |hidden: Hidden| match hidden {
        Hidden::BehindEye(by) if by < 1e-12 => "in the plane of the eye, where w = 0".to_owned(),
        Hidden::BehindEye(by) => format!("{} behind the eye", short(by)),
        Hidden::Outside("near", by) => format!("{} nearer than the near plane", short(by)),
        Hidden::Outside("far", by) => format!("{} beyond the far plane", short(by)),
        Hidden::Outside(plane, by) => format!("{} outside the {plane} plane", short(by)),
    };
    match why_hidden(opengl_from_world, point).into_iter().map(reason).collect::<Vec<_>>() {
        reasons if reasons.is_empty() => "The point is inside the view volume.".into(),
        reasons => format!("The point is clipped: it is {}.", reasons.join(" and ")),
    }
}
