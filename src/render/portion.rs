//! Lets one drawing be drawn over several frames. Each frame goes through all its draw calls, and issues only some.

use std::ops::Range;

/// A stretch of a drawing's triangles, counted in the order of drawing.
pub struct Portion {
    wanted: Range<usize>,
    /// How many have been gone through.
    passed: usize,
}

impl Portion {
    pub fn new(wanted: Range<usize>) -> Self {
        Self { wanted, passed: 0 }
    }

    pub fn whole() -> Self {
        Self::new(0..usize::MAX)
    }

    /// Goes through the next `count` triangles, and returns those of them that are to be drawn now.
    pub fn take(&mut self, count: usize) -> Option<Range<usize>> {
        let first = self.passed;
        self.passed += count;
        let (start, end) = (self.wanted.start.max(first), self.wanted.end.min(self.passed));
        (start < end).then(|| start - first..end - first)
    }

    /// The same for edges. A thick line costs as much as several triangles.
    pub fn take_edges(&mut self, count: usize) -> Option<Range<usize>> {
        const COST: usize = 4;
        self.take(COST * count).map(|some| some.start / COST..some.end / COST)
    }

    /// The same for work that is not divided, such as clearing.
    pub fn take_one(&mut self) -> bool {
        self.take(1).is_some()
    }

    /// Where the next portion starts, if the drawing that has been gone through is not finished.
    pub fn rest(&self) -> Option<usize> {
        (self.passed > self.wanted.end).then_some(self.wanted.end)
    }
}
