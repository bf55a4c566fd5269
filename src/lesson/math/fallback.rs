//! The sizes of characters that KaTeX's fonts may lack, and that DejaVu then draws.

use ratex_layout::FallbackGlyphMetrics;
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider};
use std::collections::HashMap;

/// In ems, for each character of a formula that is not ASCII.
pub fn metrics(source: &str) -> HashMap<char, FallbackGlyphMetrics> {
    let unusual = source.chars().filter(|character| !character.is_ascii());
    unusual.filter_map(|character| Some((character, measure(character)?))).collect()
}

fn measure(character: char) -> Option<FallbackGlyphMetrics> {
    let font = FontRef::new(dejavu::sans::regular()).ok()?;
    let glyph = font.charmap().map(character)?;
    let sizes = font.glyph_metrics(Size::unscaled(), LocationRef::default());
    let em = f64::from(font.metrics(Size::unscaled(), LocationRef::default()).units_per_em);
    let in_ems = |length: f32| f64::from(length.max(0.0)) / em;
    let bounds = sizes.bounds(glyph)?;
    Some(FallbackGlyphMetrics {
        width: in_ems(sizes.advance_width(glyph)?),
        height: in_ems(bounds.y_max),
        depth: in_ems(-bounds.y_min),
    })
}
