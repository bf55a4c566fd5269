//! What to export.

use crate::figure::palette::Palette;
use crate::scene::Scene;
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
    pub views: Vec<View>,
    pub size: [u32; 2],
    pub format: Format,
    pub palette: &'static Palette,
    /// The image fills the picture and holds only what the camera sees.
    pub bare: bool,
    /// What the view called “Match this” shows.
    pub goal: Option<Scene>,
}
