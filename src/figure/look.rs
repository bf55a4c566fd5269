//! What a figure is made from.

use super::observer::Framing;
use super::palette::Palette;
use crate::scene::Scene;
use crate::viewing::Pipeline;
use glam::DVec2;

/// How a figure is set, whatever it shows.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub size: DVec2,
    pub palette: &'static Palette,
    /// Multiplies the width of lines and the size of markers.
    pub weight: f64,
    pub text_size: f64,
    /// The image fills the figure and holds only what the camera sees.
    pub bare: bool,
    /// Draws the handles that are only there to be dragged.
    pub handles: bool,
    /// Replaces the observer's own framing, to hold the view still during a drag.
    pub framing: Option<Framing>,
}

impl Look {
    pub fn new(size: DVec2, palette: &'static Palette) -> Self {
        Self {
            size: size.max(DVec2::ONE),
            palette,
            weight: 1.0,
            text_size: 13.0,
            bare: false,
            handles: false,
            framing: None,
        }
    }
}

/// What every part of a figure is made from.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub scene: &'a Scene,
    pub pipeline: &'a Pipeline,
    pub look: &'a Look,
}
