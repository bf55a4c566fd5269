//! Whether a point is seen by a pasted camera, as far as the printed digits can tell.

use super::findings::{Cause, Finding};
use crate::explain::point::explain_hidden;
use crate::text::named::Named;
use crate::text::number::short;
use crate::viewing::clipping::{PLANES, boundary_coordinates};
use crate::viewing::decode::{Blurred, Quirk, Reading};
use glam::DVec3;

/// `point` is in the space that `model` starts from.
pub fn of(reading: &Reading, model: Blurred, point: DVec3) -> Finding {
    let matrix = reading.matrix * model;
    let (place, error) = (matrix.value * point.extend(1.0), matrix.error * point.extend(1.0).abs());
    if reading.lens.is_none() {
        return without_lens(reading, place.truncate());
    }
    if place.w < -error.w || place.w == 0.0 {
        return Cause::BehindEye.because(explain_hidden(matrix.value, point));
    }
    let (mut outside, mut unsure) = (Vec::new(), Vec::new());
    for (plane, inside_by) in boundary_coordinates(place).into_iter().enumerate() {
        match error.w + error[plane / 2] {
            blur if inside_by < -blur => outside.push(plane),
            blur if inside_by < blur => unsure.push(PLANES[plane]),
            _ => {}
        }
    }
    if !outside.is_empty() {
        // The sentence measures from the planes as printed, so it must not name one that is in doubt.
        let names: Vec<&str> = outside.into_iter().map(|plane| PLANES[plane]).collect();
        let briefly = format!("The point is clipped: it is outside the {} plane.", names.join(" and the "));
        return Cause::Clipped.because(if unsure.is_empty() { explain_hidden(matrix.value, point) } else { briefly });
    }
    if !unsure.is_empty() {
        return Cause::Rounding.because(format!(
            "The digits printed cannot tell on which side of the {} plane the point lies.",
            unsure.join(" and the ")
        ));
    }
    let as_meant = if reading.quirks.has(Quirk::LastEntry) || reading.quirks.has(Quirk::NegativeW) {
        ", as that was meant"
    } else if reading.quirks.has(Quirk::Pose) || reading.quirks.has(Quirk::Inverse) {
        ", once that matrix is inverted"
    } else {
        ""
    };
    Cause::NotClipped.because(format!("The point is inside the view volume{as_meant}. If its triangle is missing, check the winding, the depth test and the transpose flag."))
}

fn without_lens(reading: &Reading, in_view: DVec3) -> Finding {
    let ahead = -in_view.z;
    match reading.intrinsics {
        _ if ahead <= 0.0 => Cause::BehindEye.because(format!("The point is {} behind the eye.", short(-ahead))),
        Some(k) => {
            let (u, v) = (k.fx * in_view.x / ahead + k.cx, k.cy - k.fy * in_view.y / ahead);
            Cause::InFront.because(format!(
                "The point is {} in front of the eye, at the pixel ({}, {}).",
                short(ahead),
                short(u),
                short(v)
            ))
        }
        None => Cause::InFront.because(format!(
            "The point is {} in front of the eye. Paste the projection too, to test the planes.",
            short(ahead)
        )),
    }
}

/// The findings with the verdict among them, the likeliest cause of a missing point first.
pub fn causes(findings: &[Finding], verdict: Finding) -> Vec<Finding> {
    let mut all = [findings, &[verdict]].concat();
    all.sort_by_key(|finding| finding.cause.index());
    all
}
