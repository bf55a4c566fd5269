//! Cards glide from where they were, so that the eye can follow them from step to step.

use super::parts::Placed;
use crate::scene::stages::eased;
use egui::Rect;

const SECONDS: f64 = 0.4;

/// Remembers where the cards were drawn, and the glide that is under way.
#[derive(Default)]
pub struct Glide {
    drawn: Vec<Placed>,
    /// The cards as they were when it began, and the time then.
    start: Option<(Vec<Placed>, f64)>,
}

impl Glide {
    /// Moves the cards to where they are on the way. A glide begins when the set of cards changes or `is_new`
    /// says so, and not when a window or a divider is dragged. Returns whether they are moving.
    pub fn apply(&mut self, cards: &mut [Placed], now: f64, is_new: bool, has_motion: bool) -> bool {
        let is_same_set = cards.iter().map(|placed| &placed.card).eq(self.drawn.iter().map(|placed| &placed.card));
        let has_moved = cards.iter().any(|placed| origin(&self.drawn, placed).is_some_and(|old| old != placed.rect));
        if (is_new || !is_same_set) && has_moved {
            self.start = Some((self.drawn.clone(), now));
        }
        self.start.take_if(|(_, then)| !has_motion || now - *then >= SECONDS);
        if let Some((old, then)) = &self.start {
            for placed in cards.iter_mut() {
                let part = eased((now - then) / SECONDS) as f32;
                placed.rect = origin(old, placed).map_or(placed.rect, |from| from.lerp_towards(&placed.rect, part));
            }
        }
        self.drawn = cards.to_vec();
        self.start.is_some()
    }
}

fn origin(old: &[Placed], new: &Placed) -> Option<Rect> {
    old.iter().find(|placed| placed.card.contents == new.card.contents).map(|placed| placed.rect)
}
