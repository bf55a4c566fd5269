//! Text in a view.

use super::block::Block;
use super::setter::Setter;
use super::shapes::Rect;
use crate::scene::parameters::Parameter;
use glam::DVec2;

/// Text on top of everything.
#[derive(Clone, Debug)]
pub struct Label {
    /// The middle of the text.
    pub at: DVec2,
    /// What it says, on one line.
    pub text: String,
    pub block: Block,
    /// The way in which it would rather stand from its point. Zero is away from the middle of the figure.
    pub away: DVec2,
    /// It is a mark's. Any other is left out if there is no clear place for it.
    pub is_needed: bool,
    pub control: Option<Parameter>,
}

impl Label {
    pub fn new(at: DVec2, text: String, setter: Setter) -> Self {
        Self { at, block: setter.words(&text), text, away: DVec2::ZERO, is_needed: false, control: None }
    }

    pub fn rect(&self) -> Rect {
        Rect { min: self.at - self.block.size / 2.0, size: self.block.size }
    }

    /// The opacity of the patch of background that keeps the text legible.
    pub const BACKING: f64 = 0.82;
}
