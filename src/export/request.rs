//! What to export.

use crate::figure::palette::Palette;
use crate::lesson::Step;
use crate::lesson::composition::Card;
use crate::scene::presentation::View;
use crate::text::named::named_enum;

named_enum!(
    /// The kinds of picture file.
    Format {
        Png = "png" "PNG",
        Svg = "svg" "SVG",
        Gif = "gif" "animated GIF",
        AnimatedPng = "apng" "animated PNG",
    }
);

impl Format {
    pub fn is_animated(self) -> bool {
        matches!(self, Self::Gif | Self::AnimatedPng)
    }
}

/// One picture or animation. Its size is in pixels.
#[derive(Clone, Debug)]
pub struct Request {
    /// Side by side.
    pub cards: Vec<Card>,
    pub size: [u32; 2],
    pub format: Format,
    pub palette: &'static Palette,
    /// The image fills the picture and holds only what the camera sees.
    pub bare: bool,
    /// The step that gives the marks, the secrets and the picture to match; and whether its task is solved.
    pub step: Option<Step>,
    pub is_solved: bool,
}

impl Request {
    pub fn shows_only(&self, views: &[View]) -> bool {
        self.cards.iter().all(|card| card.view().is_some_and(|view| views.contains(&view)))
    }
}
