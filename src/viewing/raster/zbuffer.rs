//! The z-buffer: of all the fragments at a pixel, the nearest wins, in whatever order they come.

use super::rasteriser::{Fragment, Rasteriser};
use crate::viewing::DepthRange;
use crate::viewing::depth::DepthFormat;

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_nearest_fragment_stays_and_so_does_the_first_of_a_tie() {
        for (range, depths, stored) in [
            (DepthRange::OpenGl, [0.75, 0.5, 0.5, 0.75], [1.0, 1.0, 1.0, 1.0, 1.0, 0.5]),
            (DepthRange::Reversed, [0.25, 0.5, 0.5, 0.25], [0.0, 0.0, 0.0, 0.0, 0.0, 0.5]),
        ] {
            let mut rasteriser = Rasteriser::new(3, 2);
            rasteriser.range = range;
            let mut buffer = ZBuffer::new(&rasteriser, DepthFormat::Float);
            assert_eq!(
                depths.map(|depth| buffer.test(Fragment { x: 2, y: 1, depth }).kept),
                [true, true, false, false]
            );
            assert_eq!(buffer.depths(), stored);
        }
    }
}
