//! Calls to the usual camera functions, in pasted source code.

use super::arithmetic::{Reader, Value};
use super::findings::{Cause, Finding};
use crate::text::number::short;
use crate::viewing::decode::{Blurred, Handedness, Layout, Quirk, Reading, candidates};
use crate::viewing::matrix::from_rows;
use crate::viewing::{Bounds, DepthRange, Frame, Volume};
use glam::{DMat4, DVec3};
use std::f64::consts::PI;

const MOST_CALLS: usize = 20;
/// The starts of the names whose angle is in degrees. All others take radians.
const IN_DEGREES: [&str; 7] = [
    "glu",
    "perspectivecamera",
    "three.",
    "matrix.perspectivem",
    "matrix4x4.perspective",
    "rl",
    "mat4::perspective_deg",
];

/// What one call makes.
pub struct Call {
    pub readings: Vec<Reading>,
    pub findings: Vec<Finding>,
}

/// One call, with what its name says about its conventions.
struct Site<'a> {
    written: &'a str,
    /// In lower case, without its namespace and underscores.
    name: String,
    arguments: Vec<Result<Vec<Value>, String>>,
    findings: Vec<Finding>,
}

/// `Err` says why a call that was found cannot be worked out.
pub fn find(source: &str) -> Vec<Result<Call, String>> {
    let mut calls = Vec::new();
    for (open, _) in source.match_indices('(') {
        let before = source[..open].trim_end_matches(' ');
        let written =
            &before[before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || "_.:".contains(c)).len()..];
        let name = written.rsplit(['.', ':']).next().unwrap_or(written).to_lowercase().replace('_', "");
        if !["perspective", "frustum", "ortho", "lookat"].iter().any(|known| name.contains(known)) {
            continue;
        }
        // Python and JavaScript keep the fraction of 800/600.
        let is_c = source.contains(';') && !["mat4.", "THREE.", "m4."].iter().any(|js| written.starts_with(js));
        let read = |text| Reader::new(text, source, is_c || written.contains("::")).sum();
        let arguments: Vec<_> = split_arguments(&source[open + 1..]).into_iter().map(read).collect();
        // A declaration has no numbers, and a printed matrix has more.
        let count: usize = arguments.iter().flatten().map(Vec::len).sum();
        if (1..=11).contains(&count) && arguments.len() >= 3 && calls.len() < MOST_CALLS {
            calls.push(Site { written, name, arguments, findings: Vec::new() }.work_out());
        }
    }
    calls
}

fn split_arguments(text: &str) -> Vec<&str> {
    let (mut arguments, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, c) in text.char_indices().take(1000) {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        if c == ',' && depth == 0 || depth < 0 {
            arguments.push(&text[start..index]);
            start = index + 1;
        }
        if depth < 0 {
            return arguments;
        }
    }
    Vec::new()
}

impl Site<'_> {
    fn work_out(mut self) -> Result<Call, String> {
        let lower = self.written.to_lowercase();
        // These libraries first take the matrix to fill, and Android an offset into it.
        let skipped = if lower.starts_with("mat4.") {
            1
        } else {
            2 * usize::from(lower.starts_with("matrix.") && self.name.ends_with('m'))
        };
        self.arguments.drain(..skipped);
        let handedness = if self.name.contains("lh") { Handedness::Left } else { Handedness::Right };
        let is_zero_to_one = ["xm", "d3dx", "create"].iter().any(|start| self.name.starts_with(start))
            || self.name.ends_with("zo")
            || lower.starts_with("mat4::") && !self.name.ends_with("gl");
        let depth = if is_zero_to_one { DepthRange::ZeroToOne } else { DepthRange::OpenGl };
        let is_view = self.name.contains("lookat");
        let value = if is_view {
            self.look_at(handedness)?
        } else {
            depth.from_opengl() * self.projection()? * handedness.to_right_handed()
        };
        if !value.is_finite() {
            return Err(format!(
                "{} divides by zero, and fills its matrix with NaN. Two of its planes are equal, or an angle or the aspect is 0.",
                self.written
            ));
        }
        let mut readings = candidates(Blurred { value, error: value.abs() * 1e-12 });
        let is_as_called = |reading: &Reading| {
            let is_plain = ![Quirk::Pose, Quirk::Vision, Quirk::Inverse, Quirk::Multiple]
                .iter()
                .any(|quirk| reading.quirks.has(*quirk));
            let has_depth =
                reading.lens.is_none_or(|lens| (lens.depth == DepthRange::OpenGl) == (depth == DepthRange::OpenGl));
            let has_hand = reading.handedness == handedness || reading.quirks.has(Quirk::NegativeW);
            is_plain && has_depth && has_hand && reading.layout == Layout::Rows && reading.lens.is_none() == is_view
        };
        readings.retain(is_as_called);
        if readings.is_empty() {
            return Err(format!(
                "{} makes no view volume. Its near and far must be positive, and differ.",
                self.written
            ));
        }
        Ok(Call { readings, findings: self.findings })
    }

    fn numbers<const N: usize>(&self, wanted: &str) -> Result<[f64; N], String> {
        let mut numbers = Vec::new();
        for argument in &self.arguments {
            let unknown = |name| {
                format!(
                    "{} is called with {name}, whose value is not in the text. Add a line that gives it.",
                    self.written
                )
            };
            numbers.extend(argument.as_ref().map_err(unknown)?.iter().map(|value| value.number));
        }
        let count = numbers.len();
        numbers
            .try_into()
            .map_err(|_| format!("{} is called with {count} numbers. It takes {N}: {wanted}.", self.written))
    }

    fn look_at(&self, handedness: Handedness) -> Result<DMat4, String> {
        let numbers: [f64; 9] = self.numbers("the eye, the target and up")?;
        let [eye, at, up] = [0, 3, 6].map(|start| DVec3::from_slice(&numbers[start..]));
        let frame = Frame::looking(eye, at - eye, up)
            .map_err(|undefined| format!("{} gives NaN. {undefined}", self.written))?;
        // In a left-handed world the same cross product points the other way.
        let u = if handedness == Handedness::Left { -frame.u } else { frame.u };
        Ok(handedness.to_right_handed() * Frame { u, ..frame }.view_from_world())
    }

    fn projection(&mut self) -> Result<DMat4, String> {
        let planes = "left, right, bottom, top, near and far";
        if self.name.contains("perspective") && self.arguments.len() <= 4 {
            return self.perspective();
        }
        let [left, right, mut bottom, mut top, near, far] = match self.arguments.len() {
            4 if self.name.starts_with("xm") || self.name.starts_with("create") => self
                .numbers("width, height, near and far")
                .map(|[w, h, near, far]| [-w / 2., w / 2., -h / 2., h / 2., near, far])?,
            4 => self.numbers("left, right, bottom and top").map(|[l, r, b, t]| [l, r, b, t, -1.0, 1.0])?,
            _ => self.numbers(planes)?,
        };
        if self.name.ends_with("camera") || self.name.starts_with("make") {
            // three.js takes top before bottom.
            std::mem::swap(&mut bottom, &mut top);
        }
        let bounds = Bounds { left, right, bottom, top, near, far };
        let volume = if self.name.contains("ortho") {
            Volume::Box { bounds, shear: DMat4::IDENTITY }
        } else {
            Volume::Frustum(bounds)
        };
        Ok(volume.clip_from_view())
    }

    fn perspective(&mut self) -> Result<DMat4, String> {
        if self.name.contains("infinite") && self.arguments.len() == 3 {
            self.arguments.push(Ok(vec![Value::real(f64::INFINITY)]));
        }
        if let Some(Err(name)) = self.arguments.get(1) {
            self.findings.push(
                Cause::Assumed
                    .because(format!("The value of {name} is not in the text, so the aspect is taken as 4/3.")),
            );
            self.arguments[1] = Ok(vec![Value::real(4.0 / 3.0)]);
        }
        let [angle, aspect, near, far] = self.numbers("fovy, aspect, near and far")?;
        if self.arguments.get(1).is_some_and(|values| values.iter().flatten().any(|value| value.was_cut)) {
            let words = format!(
                "The aspect is a division of whole numbers, which drops its fraction and gives {}. Make one of them a float.",
                short(aspect)
            );
            self.findings.push(Cause::IntegerAspect.because(words));
        }
        let lower = self.written.to_lowercase();
        // The teaching libraries mat.h and MV.js have a bare name, and degrees.
        let is_in_degrees =
            IN_DEGREES.iter().any(|start| lower.starts_with(start)) || lower == "perspective" && angle > PI;
        if !is_in_degrees && angle > PI {
            let words = format!("{} takes radians, and is given {1}. Pass radians({1}).", self.written, short(angle));
            self.findings.push(Cause::DegreesAsRadians.because(words));
        }
        let y = 1.0 / (if is_in_degrees { angle.to_radians() } else { angle } / 2.0).tan();
        let (alpha, beta) = if far.is_infinite() {
            (-1.0, -2.0 * near)
        } else {
            ((near + far) / (near - far), 2.0 * near * far / (near - far))
        };
        Ok(from_rows([[y / aspect, 0., 0., 0.], [0., y, 0., 0.], [0., 0., alpha, beta], [0., 0., -1., 0.]]))
    }
}
