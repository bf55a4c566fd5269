//! The clipping of one segment, in words and numbers.

use super::Block;
use crate::scene::Segment;
use crate::text::digits::{Digits, reads_as, sum};
use crate::text::number::{short, triple};
use crate::viewing::clipping::{
    ClippedSegment, PLANES, PlaneStep, Trivial, boundary_coordinates, clip_segment, outcode,
};
use crate::viewing::matrix::divide;
use crate::viewing::{DepthRange, Pipeline};
use glam::{DVec3, DVec4};

pub const BOUNDARIES: [&str; 6] = ["W+X", "W−X", "W+Y", "W−Y", "W+Z", "W−Z"];

/// An outcode as six digits, in the order of the planes.
pub fn code(point: DVec4) -> String {
    (0..6).map(|plane| if outcode(point) >> plane & 1 == 1 { '1' } else { '0' }).collect()
}

/// (X, Y, Z, W), with enough digits to give the boundary coordinates as `write` prints them.
pub fn clip_coordinates(point: DVec4, write: fn(f64) -> String) -> String {
    let holds = |digits: Digits| {
        let computed = boundary_coordinates(point.map(|part| digits.read(part)));
        computed.into_iter().zip(boundary_coordinates(point)).all(|(got, want)| reads_as(got, want, write))
    };
    Digits::enough(holds).tuple(&point.to_array())
}

/// One segment against one camera, with all that the algorithm finds on the way.
pub struct SegmentClipping {
    pub segment: Segment,
    /// In OpenGL's clip coordinates.
    pub ends: [DVec4; 2],
    pub clipped: ClippedSegment,
    pipeline: Pipeline,
}

impl SegmentClipping {
    pub fn of(pipeline: &Pipeline, segment: Segment) -> Self {
        let ends = [segment.from, segment.to].map(|end| pipeline.opengl_from_world() * end.extend(1.0));
        Self { segment, ends, clipped: clip_segment(ends[0], ends[1]), pipeline: *pipeline }
    }

    /// The window coordinates of the two ends that are left.
    pub fn visible(&self) -> Option<[DVec3; 2]> {
        let [start, end] =
            self.clipped.visible?.map(|t| self.pipeline.trace(self.segment.from.lerp(self.segment.to, t)).window);
        Some([start?, end?])
    }

    /// t_in and t_out after the first `planes` planes, or `None` once nothing is left.
    pub fn surviving(&self, planes: usize) -> Option<[f64; 2]> {
        match self.clipped.steps[..planes.min(self.clipped.steps.len())].last() {
            Some(step) => (step.t_in <= step.t_out).then_some([step.t_in, step.t_out]),
            None if planes == 0 => Some([0.0, 1.0]),
            None => self.clipped.visible,
        }
    }

    /// What is left if the ends are divided first, in normalised coordinates. `Err` if an end has w = 0.
    pub fn divided_first(&self) -> Result<Option<[DVec3; 2]>, &'static str> {
        let [Some(a), Some(b)] = self.ends.map(divide) else {
            return Err("An end has w = 0, so it cannot be divided at all.");
        };
        Ok(clip_segment(a.extend(1.0), b.extend(1.0)).visible.map(|range| range.map(|t| a.lerp(b, t))))
    }

    pub fn trivial(&self) -> String {
        match self.clipped.trivial {
            Trivial::Accept => "Both outcodes are 0: accept it whole.".into(),
            Trivial::Reject => {
                let shared = (outcode(self.ends[0]) & outcode(self.ends[1])).trailing_zeros() as usize;
                format!("The outcodes share the {} bit: reject it.", PLANES[shared])
            }
            Trivial::Undecided => "The outcodes are not both 0 and share no bit: try each plane.".into(),
        }
    }

    pub fn step(&self, step: &PlaneStep) -> String {
        let [a, b] = self.ends.map(|end| boundary_coordinates(end)[step.plane]);
        let Some(t) = step.hit else { return format!("{}: neither end is outside.", PLANES[step.plane]) };
        let (way, bound) = if step.entering {
            ("enters", format!("t_in = {}", short(step.t_in)))
        } else {
            ("leaves", format!("t_out = {}", short(step.t_out)))
        };
        let quotient = sum(|digits| format!("{0}/({0} − {1})", digits.text(a), digits.operand(b)), t, short);
        format!("{}: {way} at t = {quotient} = {}, so {bound}.", PLANES[step.plane], short(t))
    }

    pub fn result(&self) -> String {
        match self.clipped.visible {
            Some([t_in, t_out]) => format!("The part from t = {} to t = {} is drawn.", short(t_in), short(t_out)),
            None if self.clipped.trivial == Trivial::Reject => "Nothing is drawn.".into(),
            None => "t_in has passed t_out: nothing is drawn.".into(),
        }
    }

    /// Remarks on the special cases that this segment is.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if self.segment.from == self.segment.to {
            remarks.push("A = B: the segment is one point, which is kept or lost whole.".into());
        }
        for (name, end) in ["A", "B"].into_iter().zip(self.ends) {
            if divide(end).is_none() {
                remarks.push(format!("{name} has W = 0: it cannot be divided, but it can be clipped."));
            } else if let Some(plane) = boundary_coordinates(end).iter().position(|distance| *distance == 0.0) {
                remarks.push(format!("{name} is exactly on the {} plane, which counts as inside.", PLANES[plane]));
            }
        }
        remarks
    }

    pub fn blocks(&self) -> Vec<Block> {
        let named = || ["A", "B"].into_iter().zip(self.ends);
        let mut blocks = Vec::new();
        for ((name, end), world) in named().zip([self.segment.from, self.segment.to]) {
            blocks.push(Block::Line(format!(
                "{name} = {} has the clip coordinates (X, Y, Z, W) = {}.",
                Digits::USUAL.triple(world),
                clip_coordinates(end, short)
            )));
        }
        if self.pipeline.depth != DepthRange::OpenGl {
            blocks.push(Block::Line(
                "Z is given in OpenGL's convention, with near at −W; the result is the same in any.".into(),
            ));
        }
        let header = [""].into_iter().chain(BOUNDARIES).chain(["outcode"]).map(String::from).collect();
        let row = |(name, end): (&str, DVec4)| {
            [name.to_owned()].into_iter().chain(boundary_coordinates(end).map(short)).chain([code(end)]).collect()
        };
        blocks.push(Block::Table([header].into_iter().chain(named().map(row)).collect()));
        let steps = self.clipped.steps.iter().map(|step| format!("    {}", self.step(step)));
        let window = self
            .visible()
            .map(|[start, end]| format!("In the window it runs from {} to {}.", triple(start), triple(end)));
        let lines =
            self.remarks().into_iter().chain([self.trivial()]).chain(steps).chain([self.result()]).chain(window);
        blocks.extend(lines.map(Block::Line));
        blocks
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::presets;
    use crate::viewing::testing::{assert_close, assert_mentions};
    use glam::dvec3;

    #[test]
    fn a_segment_from_behind_the_eye_is_kept_when_clipped_first_and_lost_when_divided_first() {
        let scene = presets::named("behind-the-eye").unwrap();
        let clipping = SegmentClipping::of(&scene.pipeline().unwrap(), scene.content.segments[0]);
        // It runs from z = 4 to z = −8, so near (−1) is 5/12 of the way and far (−4) is 8/12.
        let [t_in, t_out] = clipping.clipped.visible.unwrap();
        assert_close(t_in, 5.0 / 12.0, 1e-12);
        assert_close(t_out, 8.0 / 12.0, 1e-12);
        assert_eq!(clipping.divided_first(), Ok(None));
    }

    #[test]
    fn odd_segments_are_explained() {
        let pipeline = presets::named("segment").unwrap().pipeline().unwrap();
        let inside = dvec3(0.0, 0.0, -2.0);
        for (from, remark) in [
            (inside, "one point"),
            (dvec3(1.0, 0.0, 0.0), "W = 0"),
            (dvec3(0.0, 0.0, -1.0), "exactly on the near plane"),
        ] {
            let clipping = SegmentClipping::of(&pipeline, Segment { from, to: inside });
            assert_mentions(&clipping.remarks().join(" "), &[remark]);
            assert!(clipping.visible().unwrap().iter().all(|end| end.is_finite()));
        }
    }
}
