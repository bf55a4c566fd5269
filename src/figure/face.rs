//! The typefaces of words and numbers, and how wide they set a text.

use crate::text::typefaces;
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider};
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::HashMap;

/// A typeface. Each falls back on the regular one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    Regular,
    /// The regular face, slanted.
    Italic,
    Bold,
    Mono,
    /// The digits of formulas, for matrices and grids.
    Numerals,
}

/// One of KaTeX's fonts, by a name such as `Main-Regular`.
pub fn math_font(name: &str) -> Option<&'static [u8]> {
    match ratex_katex_fonts::ttf_bytes(&format!("KaTeX_{name}.ttf"))? {
        Cow::Borrowed(bytes) => Some(bytes),
        Cow::Owned(_) => None,
    }
}

impl Face {
    pub fn font(self) -> &'static [u8] {
        static BOLD: &[u8] = include_bytes!("../../assets/fonts/DejaVuSans-Bold.ttf");
        static MONO: &[u8] = include_bytes!("../../assets/fonts/DejaVuSansMono.ttf");
        match self {
            Self::Regular | Self::Italic => dejavu::sans::regular(),
            Self::Bold => BOLD,
            Self::Mono => MONO,
            Self::Numerals => math_font("Main-Regular").unwrap_or(dejavu::sans::regular()),
        }
    }

    /// Without kerning, which only ever makes a text a little narrower.
    pub fn width(self, text: &str, size: f64) -> f64 {
        thread_local!(static ADVANCES: RefCell<HashMap<(Face, char), f64>> = RefCell::default());
        let measure = |character: char| {
            let built_in = |face: Self| advance(&FontRef::new(face.font()).ok()?, character);
            built_in(self)
                .or_else(|| built_in(Self::Regular))
                .or_else(|| advance(&typefaces::find(character)?.font()?, character))
        };
        // What no font has is not remembered, since a lesson may yet bring one.
        let width = |known: &mut HashMap<(Face, char), f64>, character: char| match known.get(&(self, character)) {
            Some(width) => *width,
            None => measure(character).map_or(0.6, |width| *known.entry((self, character)).or_insert(width)),
        };
        ADVANCES.with_borrow_mut(|known| text.chars().map(|character| width(known, character)).sum::<f64>() * size)
    }
}

/// In ems.
fn advance(font: &FontRef, character: char) -> Option<f64> {
    let glyph = font.charmap().map(character)?;
    let em = font.metrics(Size::unscaled(), LocationRef::default()).units_per_em;
    let advance = font.glyph_metrics(Size::unscaled(), LocationRef::default()).advance_width(glyph)?;
    Some(f64::from(advance) / f64::from(em))
}
