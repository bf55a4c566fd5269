//! DejaVu, which has the arrows, primes and mathematical signs that egui's own fonts lack.

use egui::{FontData, FontDefinitions, FontFamily, FontId};
use skrifa::MetadataProvider;
use std::sync::Arc;

pub fn install(ctx: &egui::Context) {
    let mut fonts = FontDefinitions::empty();
    let faces = [
        (FontFamily::Proportional, "sans", dejavu::sans::regular()),
        (bold(0.0).family, "bold", dejavu::sans::bold()),
        (FontFamily::Monospace, "mono", dejavu::sans_mono::regular()),
    ];
    for (family, name, bytes) in faces {
        fonts.font_data.insert(name.into(), Arc::new(FontData::from_static(bytes)));
        fonts.families.insert(family, vec![name.into(), "sans".into()]);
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
