//! The z-buffer: of all the fragments at a pixel, the nearest wins, in whatever order they come.

use super::DepthRange;
use super::depth::DepthFormat;
use super::raster::{Fragment, Rasteriser};

/// What the depth test made of a fragment.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// The fragment's depth, as the buffer would store it.
    pub depth: f64,
    /// What the buffer held.
    pub against: f64,
    /// Whether the fragment was nearer, and so took the pixel.
    pub kept: bool,
}

/// The nearest depth seen so far at each pixel.
#[derive(Clone, Debug, PartialEq)]
pub struct ZBuffer {
    width: usize,
    range: DepthRange,
    format: DepthFormat,
    depths: Vec<f64>,
}

impl ZBuffer {
    /// A buffer cleared to the farthest value.
    pub fn new(rasteriser: &Rasteriser, format: DepthFormat) -> Self {
        let Rasteriser { width, height, range, .. } = *rasteriser;
        let farthest = if range == DepthRange::Reversed { 0.0 } else { 1.0 };
        Self { width, range, format, depths: vec![farthest; width * height] }
    }

    /// Keeps a fragment from this buffer's rasteriser if it is nearer. In a tie the earlier one stays.
    pub fn test(&mut self, fragment: Fragment) -> Verdict {
        let verdict = self.peek(fragment);
        if verdict.kept {
            self.depths[fragment.y * self.width + fragment.x] = verdict.depth;
        }
        verdict
    }

    /// What [`Self::test`] would say, without writing anything: a depth test with the depth mask off.
    pub fn peek(&self, fragment: Fragment) -> Verdict {
        let depth = self.format.store(fragment.depth, self.range);
        let against = self.depths[fragment.y * self.width + fragment.x];
        let kept = if self.range == DepthRange::Reversed { depth > against } else { depth < against };
        Verdict { depth, against, kept }
    }

    /// The stored depths, bottom row first.
    pub fn depths(&self) -> &[f64] {
        &self.depths
    }
}
