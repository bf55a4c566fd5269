//! A rectangle of a board with coordinates of its own.

use crate::figure::block::{Block, MIDDLE};
use crate::figure::setter::Setter;
use crate::figure::shapes::Rect;
use glam::{DVec2, dvec2};

/// Maps the values from `low` to `high` onto a rectangle, with y up.
pub struct Plot {
    pub rect: Rect,
    pub low: DVec2,
    pub high: DVec2,
}

impl Plot {
    /// A value beyond the plot is drawn at its edge.
    pub fn at(&self, x: f64, y: f64) -> DVec2 {
        let part = ((dvec2(x, y) - self.low) / (self.high - self.low)).max(DVec2::ZERO).min(DVec2::ONE);
        self.rect.min + dvec2(part.x, 1.0 - part.y) * self.rect.size
    }

    /// Grid lines at the multiples of `steps`, with their values along the bottom and the left.
    pub fn grid(&self, block: &mut Block, setter: Setter, steps: DVec2, labels: [fn(f64) -> String; 2]) {
        let multiples = |axis: usize| {
            let all =
                (0..20).map(move |count| ((self.low[axis] / steps[axis]).ceil() + f64::from(count)) * steps[axis]);
            all.take_while(move |value| *value <= self.high[axis])
        };
        let border = setter.palette.border;
        // A value is left out if it would touch the one before.
        let mut clear_from = f64::MIN;
        for x in multiples(0) {
            let (foot, words) = (self.at(x, self.low.y), setter.words(labels[0](x)));
            block.path(vec![foot, self.at(x, self.high.y)], border, 1.0);
            if foot.x - words.size.x / 2.0 > clear_from && foot.x + words.size.x / 2.0 < block.size.x {
                clear_from = foot.x + words.size.x / 2.0 + 4.0;
                block.pin(words, foot + DVec2::Y * 2.0, dvec2(0.5, 0.0));
            }
        }
        let mut clear_from = f64::MAX;
        for y in multiples(1) {
            let (start, words) = (self.at(self.low.x, y), setter.words(labels[1](y)));
            block.path(vec![start, self.at(self.high.x, y)], border, 1.0);
            if start.y + words.size.y / 2.0 < clear_from {
                clear_from = start.y - words.size.y / 2.0;
                block.pin(words, start - DVec2::X * 4.0, MIDDLE.with_x(1.0));
            }
        }
    }
}
