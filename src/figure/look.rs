//! What a figure is made from.

use super::notes::Notes;
use super::observer::Framing;
use super::palette::Palette;
use super::setter::Setter;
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
    /// Numbers are set as large as fits, but no smaller than this. What then does not fit overflows.
    pub least_text: f64,
    /// Says what can be done with the pointer.
    pub hints: bool,
    /// The room at the bottom right that the window's buttons take.
    pub buttons: DVec2,
    /// The image fills the figure and holds only what the camera sees.
    pub bare: bool,
    /// Draws the handles that are only there to be dragged.
    pub handles: bool,
    /// Replaces the observer's own framing, to hold the view still during a drag.
    pub framing: Option<Framing>,
}

impl Look {
    pub fn setter(&self) -> Setter {
        Setter::new(self.palette, self.text_size, self.least_text)
    }

    pub fn new(size: DVec2, palette: &'static Palette) -> Self {
        Self {
            size: size.max(DVec2::ONE),
            palette,
            weight: 1.0,
            text_size: 13.0,
            least_text: 5.0,
            hints: false,
            buttons: DVec2::ZERO,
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
    pub notes: &'a Notes<'a>,
}
