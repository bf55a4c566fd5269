//! The material libraries of an OBJ file: each material's diffuse colour and opacity.

use super::reader::{NO_TEXTURES, Reader, to_rgb};
use super::words::{excerpt, next_number, next_vector};
use crate::mesh::triangles::Rgb;
use crate::text::encoding;
use glam::DVec3;
use std::collections::HashMap;

/// What is used of one material of an MTL file.
#[derive(Clone, Copy)]
pub struct Material {
    pub color: Option<Rgb>,
    pub opacity: f32,
}

impl Default for Material {
    fn default() -> Self {
        Self { color: None, opacity: 1.0 }
    }
}

/// The materials of all the libraries that have been read.
#[derive(Default)]
pub struct Library {
    materials: Vec<Material>,
    index_of_name: HashMap<String, usize>,
    is_incomplete: bool,
}

/// A `#` may be part of a name, as in `Material #25`, or start a comment. So a name is tried whole, and then cut.
fn spellings(words: &[&str]) -> [String; 2] {
    let before_comment = words.iter().take_while(|word| !word.starts_with('#')).count();
    [words.join(" "), words[..before_comment].join(" ")]
}

impl Library {
    /// The words of an `mtllib` line name one file with spaces in its name, or several files.
    pub fn load(&mut self, reader: &mut Reader, words: &[&str]) {
        let [whole, cut] = spellings(words);
        if whole != cut
            && let Ok(bytes) = reader.neighbour(&whole)
        {
            return self.read(reader, &encoding::decode_plain(&bytes));
        }
        let are_several = cut.split(' ').all(|word| word.to_lowercase().ends_with(".mtl"));
        let names: Vec<&str> = if are_several { cut.split(' ').collect() } else { vec![&cut] };
        for name in names {
            match reader.neighbour(name) {
                Ok(bytes) => self.read(reader, &encoding::decode_plain(&bytes)),
                Err(cause) => {
                    self.is_incomplete = true;
                    reader.warn(&format!("The materials are missing, so their colours are not shown. {cause}"));
                }
            }
        }
    }

    fn read(&mut self, reader: &mut Reader, text: &str) {
        for line in text.lines() {
            let words: Vec<&str> = line.split_ascii_whitespace().collect();
            let Some((keyword, rest)) = words.split_first() else { continue };
            let keyword = keyword.to_lowercase();
            if keyword == "newmtl" {
                let [whole, cut] = spellings(rest);
                self.index_of_name.entry(cut).or_insert(self.materials.len());
                self.index_of_name.insert(whole, self.materials.len());
                self.materials.push(Material::default());
            } else if let Some(material) = self.materials.last_mut() {
                set_property(reader, material, &keyword, rest);
            }
        }
    }

    /// The material that the words of a `usemtl` line name.
    pub fn find(&self, reader: &mut Reader, words: &[&str]) -> Material {
        for name in spellings(words) {
            if let Some(&index) = self.index_of_name.get(&name) {
                return self.materials[index];
            }
        }
        if !self.is_incomplete {
            reader.warn(&format!("The material “{}” is missing.", excerpt(&words.join(" "))));
        }
        Material::default()
    }
}

fn set_property(reader: &mut Reader, material: &mut Material, keyword: &str, words: &[&str]) {
    let mut values = words.iter().copied().take_while(|word| !word.starts_with('#'));
    match keyword {
        "kd" => {
            let is_grey = values.clone().count() == 1;
            match if is_grey { next_number(&mut values).map(DVec3::splat) } else { next_vector(&mut values) } {
                Ok(color) => material.color = Some(to_rgb(color.as_vec3())),
                Err(_) => reader.warn("A colour that is not given as red, green and blue is not shown."),
            }
        }
        "d" => material.opacity = next_number(&mut values).unwrap_or(1.0) as f32,
        // Exporters disagree on whether Tr 1 is clear or opaque, so only values in between are believed.
        "tr" => {
            if let Ok(clearness) = next_number(&mut values)
                && clearness > 0.0
                && clearness < 1.0
            {
                material.opacity = 1.0 - clearness as f32;
            }
        }
        "ks" | "ke" if next_number(&mut values).is_ok_and(|red| red > 0.0) => {
            reader.warn("Highlights and glow are not shown; each material has its diffuse colour.");
        }
        "bump" | "disp" | "decal" | "refl" | "norm" => reader.warn(NO_TEXTURES),
        _ if keyword.starts_with("map_") => reader.warn(NO_TEXTURES),
        _ => {}
    }
}
