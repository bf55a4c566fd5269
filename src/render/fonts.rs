//! DejaVu, which has the arrows, primes and mathematical signs that egui's own fonts lack; and KaTeX's, for formulas.

use egui::{FontData, FontDefinitions, FontFamily, FontId};
use skrifa::MetadataProvider;
use std::borrow::Cow;
use std::sync::Arc;

#[rustfmt::skip]
const MATH_FACES: [&str; 19] = [
    "AMS-Regular", "Caligraphic-Regular", "Fraktur-Bold", "Fraktur-Regular", "Main-Bold", "Main-BoldItalic", "Main-Italic",
    "Main-Regular", "Math-BoldItalic", "Math-Italic", "SansSerif-Bold", "SansSerif-Italic", "SansSerif-Regular",
    "Script-Regular", "Size1-Regular", "Size2-Regular", "Size3-Regular", "Size4-Regular", "Typewriter-Regular",
];

fn math_face(name: &str) -> Option<&'static [u8]> {
    match ratex_katex_fonts::ttf_bytes(&format!("KaTeX_{name}.ttf"))? {
        Cow::Borrowed(bytes) => Some(bytes),
        Cow::Owned(_) => None,
    }
}

pub fn install(ctx: &egui::Context) {
    let mut fonts = FontDefinitions::empty();
    let faces = [
        (FontFamily::Proportional, "sans", dejavu::sans::regular()),
        (bold(0.0).family, "bold", include_bytes!("../../assets/fonts/DejaVuSans-Bold.ttf")),
        (FontFamily::Monospace, "mono", include_bytes!("../../assets/fonts/DejaVuSansMono.ttf")),
    ];
    for (family, name, bytes) in faces {
        fonts.font_data.insert(name.into(), Arc::new(FontData::from_static(bytes)));
        fonts.families.insert(family, vec![name.into(), "sans".into()]);
    }
    for name in MATH_FACES {
        if let Some(bytes) = math_face(name) {
            fonts.font_data.insert(name.into(), Arc::new(FontData::from_static(bytes)));
            fonts.families.insert(FontFamily::Name(name.into()), vec![name.into(), "sans".into()]);
        }
    }
    ctx.set_fonts(fonts);
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

/// Whether a character can be drawn. Bold and monospaced text fall back on the regular face.
pub fn has_glyph(character: char) -> bool {
    skrifa::FontRef::new(dejavu::sans::regular()).is_ok_and(|font| font.charmap().map(character).is_some())
}

/// One of KaTeX's faces. Any other name gives the regular face.
pub fn math(face: &str, size: f32) -> FontId {
    if MATH_FACES.contains(&face) {
        FontId::new(size, FontFamily::Name(face.into()))
    } else {
        FontId::proportional(size)
    }
}

/// The font that draws a character of a formula: its own face, or else the regular one.
pub fn for_math(face: &str, character: char) -> Option<skrifa::FontRef<'static>> {
    let faces = [math_face(face), Some(dejavu::sans::regular())].into_iter().flatten();
    faces.filter_map(|bytes| skrifa::FontRef::new(bytes).ok()).find(|font| font.charmap().map(character).is_some())
}
