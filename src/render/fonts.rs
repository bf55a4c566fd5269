//! DejaVu, which has the arrows, primes and mathematical signs that egui's own fonts lack; and KaTeX's, for formulas.

use crate::figure::face::{Face, math_font};
use crate::text::typefaces;
use egui::{FontData, FontDefinitions, FontFamily, FontId};
use skrifa::MetadataProvider;
use std::sync::Arc;

#[rustfmt::skip]
const MATH_FACES: [&str; 19] = [
    "AMS-Regular", "Caligraphic-Regular", "Fraktur-Bold", "Fraktur-Regular", "Main-Bold", "Main-BoldItalic", "Main-Italic",
    "Main-Regular", "Math-BoldItalic", "Math-Italic", "SansSerif-Bold", "SansSerif-Italic", "SansSerif-Regular",
    "Script-Regular", "Size1-Regular", "Size2-Regular", "Size3-Regular", "Size4-Regular", "Typewriter-Regular",
];

/// The regular face, under the name that formulas use.
const MATH_FALLBACK: &str = "math-fallback";

pub fn install(ctx: &egui::Context) {
    let mut fonts = FontDefinitions::empty();
    let faces = [
        (FontFamily::Proportional, "sans", dejavu::sans::regular()),
        (bold(0.0).family, "bold", Face::Bold.font()),
        (FontFamily::Monospace, "mono", Face::Mono.font()),
    ];
    for (family, name, bytes) in faces {
        fonts.font_data.insert(name.into(), Arc::new(FontData::from_static(bytes)));
        fonts.families.insert(family, vec![name.into(), "sans".into()]);
    }
    for name in MATH_FACES {
        if let Some(bytes) = math_font(name) {
            fonts.font_data.insert(name.into(), Arc::new(FontData::from_static(bytes)));
            fonts.families.insert(FontFamily::Name(name.into()), vec![name.into(), "sans".into()]);
        }
    }
    fonts.families.insert(FontFamily::Name(MATH_FALLBACK.into()), vec!["sans".into()]);
    fonts.families.insert(of(Face::Numerals, 0.0).family, vec!["Main-Regular".into(), "sans".into()]);
    let added = typefaces::added();
    for (number, typeface) in added.iter().enumerate() {
        let (name, data) =
            (format!("added {number}"), FontData { index: typeface.index, ..FontData::from_static(typeface.bytes) });
        fonts.font_data.insert(name.clone(), Arc::new(data));
        for family in fonts.families.values_mut() {
            family.push(name.clone());
        }
    }
    ctx.data_mut(|data| data.insert_temp(egui::Id::unique("added fonts"), added.len()));
    ctx.set_fonts(fonts);
}

/// Installs the fonts again if more have been added. They are drawn with from the next frame.
pub fn keep_up(ctx: &egui::Context) {
    if ctx.data(|data| data.get_temp(egui::Id::unique("added fonts"))) != Some(typefaces::added().len()) {
        install(ctx);
        ctx.request_repaint();
    }
}

pub fn of(face: Face, size: f32) -> FontId {
    match face {
        Face::Regular | Face::Italic => FontId::proportional(size),
        Face::Bold => bold(size),
        Face::Mono => FontId::monospace(size),
        Face::Numerals => FontId::new(size, FontFamily::Name("numerals".into())),
    }
}

/// Whether only formulas are drawn in a family.
pub fn is_math(family: &FontFamily) -> bool {
    matches!(family, FontFamily::Name(name) if **name == *MATH_FALLBACK || MATH_FACES.contains(&&**name))
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

/// Whether a character can be drawn on every machine. Bold and monospaced text fall back on the regular face.
pub fn has_glyph(character: char) -> bool {
    skrifa::FontRef::new(dejavu::sans::regular()).is_ok_and(|font| font.charmap().map(character).is_some())
}

/// One of KaTeX's faces. Any other name gives the regular face.
pub fn math(face: &str, size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(if MATH_FACES.contains(&face) { face } else { MATH_FALLBACK }.into()))
}

/// The font that draws a character of a formula: its own face, or else the regular one.
pub fn for_math(face: &str, character: char) -> Option<skrifa::FontRef<'static>> {
    let faces = [math_font(face), Some(dejavu::sans::regular())].into_iter().flatten();
    faces.filter_map(|bytes| skrifa::FontRef::new(bytes).ok()).find(|font| font.charmap().map(character).is_some())
}
