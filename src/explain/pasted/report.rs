//! A reading in words and as JSON.

use super::Decoded;
use crate::text::named::Named;
use crate::text::number::{short, significant, triple};
use crate::viewing::decode::{Handedness, Layout, Quirk, Reading};
use glam::DVec3;
use serde_json::{Value, json};

fn kind(reading: &Reading) -> &'static str {
    match (reading.lens, reading.frame) {
        _ if reading.quirks.has(Quirk::UnevenScale) => "model-view-projection",
        _ if reading.intrinsics.is_some() => "pinhole",
        (Some(_), Some(_)) => "view-projection",
        (Some(lens), None) if lens.fovy_and_aspect().is_some() => "perspective",
        (Some(lens), None) if lens.perspective => "frustum",
        (Some(_), None) => "ortho",
        (None, _) if reading.quirks.has(Quirk::Pose) => "pose",
        (None, _) => "view",
    }
}

fn layout(reading: &Reading) -> &'static str {
    if reading.layout == Layout::Rows { "rows" } else { "columns" }
}

fn handedness(reading: &Reading) -> &'static str {
    if reading.handedness == Handedness::Right { "right" } else { "left" }
}

/// Its id, and its words.
fn depth(reading: &Reading) -> Option<(&'static str, &'static str)> {
    let range = reading.lens?.depth;
    Some(if reading.quirks.has(Quirk::SwappedDepth) { ("swapped", "1…−1") } else { (range.id(), range.label()) })
}

fn fovy_and_aspect(reading: &Reading) -> Option<(f64, f64)> {
    match reading.intrinsics {
        Some(k) => Some((2.0 * (k.cy / k.fy).atan().to_degrees(), (k.cx / k.fx) / (k.cy / k.fy))),
        None => reading.lens?.fovy_and_aspect().filter(|_| !reading.quirks.has(Quirk::UnevenScale)),
    }
}

pub fn to_json(Decoded { reading, findings, .. }: &Decoded) -> Value {
    let mut entry = json!({ "kind": kind(reading), "layout": layout(reading), "handedness": handedness(reading) });
    let mut numbers = Vec::new();
    if let (Some(lens), Some((id, _))) = (reading.lens, depth(reading)) {
        let b = lens.bounds;
        numbers.extend([("near", b.near), ("far", b.far)]);
        if !reading.quirks.has(Quirk::UnevenScale) {
            numbers.extend([("left", b.left), ("right", b.right), ("bottom", b.bottom), ("top", b.top)]);
        }
        (entry["depth"], entry["near_range"], entry["far_range"]) =
            (json!(id), json!(lens.near_range), json!(lens.far_range));
    }
    if let Some(k) = reading.intrinsics {
        numbers.extend([("fx", k.fx), ("fy", k.fy), ("cx", k.cx), ("cy", k.cy)]);
    }
    if let Some((fovy, aspect)) = fovy_and_aspect(reading) {
        numbers.extend([("fovy", fovy), ("aspect", aspect)]);
    }
    for (key, value) in numbers {
        entry[key] = json!(value + 0.0);
    }
    if let Some(frame) = reading.frame {
        for (key, vector) in [("eye", frame.eye), ("forward", -frame.n), ("up", frame.v)] {
            entry[key] = json!((vector + 0.0).to_array());
        }
    }
    entry["warnings"] = findings.iter().map(|finding| finding.words.as_str()).collect();
    entry["findings"] = findings.iter().map(|finding| finding.cause.id()).collect();
    entry
}

fn rounded(vector: DVec3) -> String {
    triple((vector * 1e4).round() / 1e4)
}

/// A heading and a line for each part of a reading.
pub fn describe(reading: &Reading) -> Vec<String> {
    let mut heading = format!("{}: printed by {}, {}-handed", kind(reading), layout(reading), handedness(reading));
    heading += if reading.quirks.has(Quirk::Vision) { " with y down and z ahead" } else { "" };
    heading += &depth(reading).map_or(String::new(), |(_, words)| format!(", depth {words}"));
    let mut parts = Vec::new();
    if let Some(k) = reading.intrinsics {
        parts.push(format!(
            "fx {}, fy {}, cx {}, cy {}",
            significant(k.fx, 4),
            significant(k.fy, 4),
            significant(k.cx, 4),
            significant(k.cy, 4)
        ));
    }
    match (fovy_and_aspect(reading), reading.lens.map(|lens| lens.bounds)) {
        (Some((fovy, aspect)), _) => {
            parts.push(format!("fovy {}°, aspect {}", significant(fovy, 4), significant(aspect, 4)))
        }
        (None, Some(b)) if !reading.quirks.has(Quirk::UnevenScale) => {
            parts.push(format!(
                "left {}, right {}, bottom {}, top {}",
                short(b.left),
                short(b.right),
                short(b.bottom),
                short(b.top)
            ));
        }
        _ => {}
    }
    parts.extend(reading.lens.map(|lens| format!("near {}, far {}", short(lens.bounds.near), short(lens.bounds.far))));
    let mut lines = vec![heading];
    lines.extend(Some(parts.join(", ")).filter(|line| !line.is_empty()));
    if let Some(frame) = reading.frame {
        lines.push(format!("eye {}, looking along {}, up {}", rounded(frame.eye), rounded(-frame.n), rounded(frame.v)));
    }
    lines
}

/// A heading, and the four lines of the matrix that a pose or an inverse should have been.
pub fn inverted(decoded: &Decoded) -> Option<(String, Vec<String>)> {
    let (matrix, mut lines) = (decoded.inverted?, Vec::new());
    for row in 0..4 {
        // For pasting into code, so with a hyphen for a minus.
        let cells = [0, 1, 2, 3].map(|column| {
            let (cell, error) = (matrix.value.col(column)[row], matrix.error.col(column)[row]);
            // What the printed digits cannot tell from 0 is given as 0.
            let is_noise = cell.abs() <= error.min(0.005);
            format!("{:9.4}", if is_noise { 0.0 } else { (cell * 1e4).round() / 1e4 + 0.0 })
        });
        lines.push(cells.join(" "));
    }
    let name = if decoded.reading.quirks.has(Quirk::Pose) { "the view matrix" } else { "the matrix to use" };
    Some((format!("Inverted, it is {name}. Each line is one of its {}, as in yours:", layout(&decoded.reading)), lines))
}

/// Each reading's heading, with its eye where another reading has the same one.
pub fn captions(readings: &[Decoded]) -> Vec<String> {
    let headings: Vec<String> = readings.iter().map(|decoded| describe(&decoded.reading).swap_remove(0)).collect();
    let mut captions = Vec::new();
    for (Decoded { reading, .. }, heading) in readings.iter().zip(&headings) {
        let has_twin = headings.iter().filter(|other| *other == heading).count() > 1;
        let meaning = if reading.quirks.has(Quirk::Pose) { ", if it is a pose" } else { "" };
        captions.push(match reading.frame {
            Some(frame) if has_twin => format!("eye {}{meaning}; {heading}", rounded(frame.eye)),
            _ => heading.clone(),
        });
    }
    captions
}

/// Says that another reading fits too, and what would tell the two apart.
pub fn difference(this: &Reading, other: &Reading) -> String {
    let planes = |reading: &Reading| {
        reading.lens.map(|lens| format!("near {} and far {}", short(lens.bounds.near), short(lens.bounds.far)))
    };
    let (question, ours, theirs) = match (this.frame, other.frame, planes(this), planes(other)) {
        (Some(a), Some(b), ..) if !a.eye.abs_diff_eq(b.eye, 1e-3) => {
            ("Where is your eye?", rounded(a.eye), rounded(b.eye))
        }
        (Some(a), Some(b), ..) if !a.n.abs_diff_eq(b.n, 1e-3) => {
            ("Which way does it look?", rounded(-a.n), rounded(-b.n))
        }
        (.., Some(a), Some(b)) if a != b => ("Which planes did you ask for?", a, b),
        (Some(a), Some(b), ..) if !a.v.abs_diff_eq(b.v, 1e-3) => ("Which way is up?", rounded(a.v), rounded(b.v)),
        _ => ("Which is it in your code?", describe(this).remove(0), describe(other).remove(0)),
    };
    format!("Another reading fits too. {question} This one has {ours}, and that one {theirs}.")
}
