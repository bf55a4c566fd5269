//! Fonts for the scripts that the built-in ones lack: those that lessons bring, and on a desktop the system's.
//!
//! A font stays for the rest of the run, since every measurement of a text depends on it.

use skrifa::raw::TableProvider;
use skrifa::{FontRef, MetadataProvider};
use std::sync::{Mutex, PoisonError};

/// In bytes: of one font, and of all together.
pub const LARGEST: usize = 40 << 20;
const MOST_KEPT: usize = 160 << 20;

/// A font file, and the index of a face in it.
#[derive(Clone, Copy, PartialEq)]
pub struct Typeface {
    pub bytes: &'static [u8],
    pub index: u32,
}

static ADDED: Mutex<Vec<Typeface>> = Mutex::new(Vec::new());

impl std::fmt::Debug for Typeface {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "a font of {} bytes", self.bytes.len())
    }
}

impl Typeface {
    pub fn font(self) -> Option<FontRef<'static>> {
        FontRef::from_index(self.bytes, self.index).ok()
    }

    pub fn has(self, character: char) -> bool {
        draws(self.bytes, self.index, character)
    }
}

/// A font of coloured bitmaps has no outlines, and cannot be drawn.
fn draws(bytes: &[u8], index: u32, character: char) -> bool {
    let outline = |font: FontRef| Some(font.outline_glyphs().get(font.charmap().map(character)?).is_some());
    FontRef::from_index(bytes, index).ok().and_then(outline) == Some(true)
}

/// In the order in which they came. The list only ever grows.
pub fn added() -> Vec<Typeface> {
    ADDED.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

pub fn add(bytes: Vec<u8>, index: u32) -> Result<Typeface, String> {
    let is_sound = |font: FontRef| {
        font.outline_glyphs().format().is_some() && font.head().is_ok_and(|head| head.units_per_em() > 0)
    };
    if !FontRef::from_index(&bytes, index).is_ok_and(is_sound) {
        return Err("it is not a TrueType or OpenType font".into());
    }
    let mut added = ADDED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = added.iter().find(|known| known.bytes == bytes && known.index == index) {
        return Ok(*known);
    }
    if added.iter().map(|known| known.bytes.len()).sum::<usize>() + bytes.len() > MOST_KEPT {
        return Err("too many fonts are open; start viewlab again".into());
    }
    let typeface = Typeface { bytes: bytes.leak(), index };
    added.push(typeface);
    Ok(typeface)
}

/// One that has a character. A font of the system is added if need be.
pub fn find(character: char) -> Option<Typeface> {
    added().into_iter().find(|typeface| typeface.has(character)).or_else(|| of_system(character))
}

#[cfg(target_arch = "wasm32")]
fn of_system(_: char) -> Option<Typeface> {
    None
}

#[cfg(not(target_arch = "wasm32"))]
fn of_system(character: char) -> Option<Typeface> {
    static SYSTEM: std::sync::OnceLock<fontdb::Database> = std::sync::OnceLock::new();
    /// The scripts for which a search has failed. A garbled text must not start thousands.
    static LACKING: Mutex<Vec<u32>> = Mutex::new(Vec::new());
    let (mut lacking, script) = (LACKING.lock().unwrap_or_else(PoisonError::into_inner), script_of(character));
    if !character.is_alphanumeric() && !('\u{3000}'..='\u{ffef}').contains(&character)
        || lacking.contains(&script)
        || lacking.len() > 16
    {
        return None;
    }
    let system = SYSTEM.get_or_init(|| {
        let mut system = fontdb::Database::new();
        system.load_system_fonts();
        system
    });
    let mut faces: Vec<_> = system.faces().collect();
    faces.sort_by_key(|face| {
        (face.style != fontdb::Style::Normal, face.weight.0.abs_diff(400), face.post_script_name.contains("Serif"))
    });
    let read = |bytes: &[u8], index: u32| {
        (bytes.len() <= LARGEST && draws(bytes, index, character)).then(|| (bytes.to_vec(), index))
    };
    let found = faces
        .iter()
        .find_map(|face| system.with_face_data(face.id, read)?)
        .and_then(|(bytes, index)| add(bytes, index).ok());
    lacking.extend(found.is_none().then_some(script));
    found
}

/// Roughly: an alphabet has a block of 128 codes, and the scripts of East Asia have thousands.
#[cfg(not(target_arch = "wasm32"))]
fn script_of(character: char) -> u32 {
    let code = u32::from(character);
    code - code % if code < 0x3400 { 128 } else { 4096 }
}
