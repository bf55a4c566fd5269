//! A reading in words and as JSON, with the known mistakes that show in it.

use crate::text::named::Named;
use crate::text::number::{short, significant, triple};
use crate::viewing::DepthRange;
use crate::viewing::decode::{Handedness, Layout, Reading};
use glam::DVec3;
use serde_json::{Value, json};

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
