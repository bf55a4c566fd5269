//! Wavefront OBJ, with the diffuse colours of its material library.

use super::{Reader, excerpt, next_number, next_vector, to_rgb};
use crate::scene::Rgb;
use crate::scene::file::text;
use std::collections::HashMap;

pub(super) fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    let mut text = text::decode(bytes);
    if text.contains("\\\n") {
        text = text.replace("\\\n", " ").into();
    }
    let mut obj = Obj::default();
    let mut done = 0;
    for (number, line) in text.split('\n').enumerate() {
        reader.line = Some(number + 1);
        done += line.len() + 1;
        reader.progress(number, done, text.len())?;
        let mut words = line.split_ascii_whitespace().take_while(|word| !word.starts_with('#'));
        match words.next() {
            Some("v") => obj.vertex(reader, words)?,
            Some("f") => obj.face(reader, words)?,
            Some("mtllib") => obj.library(reader, &words.collect::<Vec<_>>()),
            Some("usemtl") => obj.use_material(reader, &words.collect::<Vec<_>>().join(" ")),
            _ => {}
        }
    }
    Ok(())
}

#[derive(Default)]
struct Obj {
    /// For each `v` line, its vertex in the mesh and whether it has a colour of its own.
    vertices: Vec<(u32, bool)>,
    materials: HashMap<String, Rgb>,
    color: Option<Rgb>,
    /// Colour lives in vertices, so one that two materials share is copied.
    painted: HashMap<(u32, Rgb), u32>,
    corners: Vec<u32>,
}

impl Obj {
    fn vertex<'a>(
        &mut self,
        reader: &mut Reader,
        mut words: impl Iterator<Item = &'a str> + Clone,
    ) -> Result<(), String> {
        let position = next_vector(&mut words)?;
        let (position, color) = match words.clone().count() {
            1 => (position / Some(next_number(&mut words)?).filter(|w| *w != 0.0).unwrap_or(1.0), None),
            3.. => (position, Some(next_vector(&mut words)?)),
            _ => (position, None),
        };
        let color = color.map(|color| to_rgb(if color.max_element() > 1.0 { color / 255.0 } else { color }));
        self.vertices.push((reader.add_vertex(position, color)?, color.is_some()));
        Ok(())
    }

    fn face<'a>(&mut self, reader: &mut Reader, words: impl Iterator<Item = &'a str>) -> Result<(), String> {
        self.corners.clear();
        for word in words {
            let digits = &word[..word.bytes().position(|byte| byte == b'/').unwrap_or(word.len())];
            let index: i64 = digits.parse().map_err(|_| format!("“{}” is not a vertex index.", excerpt(word)))?;
            let count = self.vertices.len();
            let from_zero = usize::try_from(if index < 0 { count as i64 + index } else { index - 1 }).ok();
            let out_of_range = || {
                format!("A face uses vertex index {index}, which is out of range: there are {count} vertices so far.")
            };
            let &(vertex, has_color) = from_zero.and_then(|index| self.vertices.get(index)).ok_or_else(out_of_range)?;
            let corner = match self.color.filter(|_| !has_color) {
                Some(color) => self.paint(reader, vertex, color)?,
                None => vertex,
            };
            self.corners.push(corner);
        }
        if self.corners.len() < 3 {
            return Err("A face has fewer than three corners. The file may be truncated.".into());
        }
        reader.add_face(&self.corners)
    }

    fn paint(&mut self, reader: &mut Reader, vertex: u32, color: Rgb) -> Result<u32, String> {
        if let Some(&copy) = self.painted.get(&(vertex, color)) {
            return Ok(copy);
        }
        let copy = reader.add_vertex(reader.triangles.positions[vertex as usize], Some(color))?;
        self.painted.insert((vertex, color), copy);
        Ok(copy)
    }

    /// The words name one file with spaces in its name, or several files.
    fn library(&mut self, reader: &mut Reader, words: &[&str]) {
        let several = words.len() > 1 && words.iter().all(|word| word.ends_with(".mtl"));
        for name in if several { words.iter().map(|word| (*word).to_owned()).collect() } else { vec![words.join(" ")] }
        {
            match reader.neighbour(&name) {
                Ok(bytes) => self.read_materials(reader, &text::decode(&bytes)),
                Err(cause) => {
                    reader.warn(format!("The materials are missing, so their colours are not shown. {cause}"))
                }
            }
        }
    }

    fn read_materials(&mut self, reader: &mut Reader, text: &str) {
        let mut name = String::new();
        for mut words in text.lines().map(str::split_ascii_whitespace) {
            match words.next() {
                Some("newmtl") => name = words.collect::<Vec<_>>().join(" "),
                Some("Kd") => self.materials.extend(next_vector(&mut words).map(|color| (name.clone(), to_rgb(color)))),
                Some("map_Kd") => reader.warn("Textures are not shown; each material has its plain colour.".into()),
                _ => {}
            }
        }
    }

    fn use_material(&mut self, reader: &mut Reader, name: &str) {
        self.color = self.materials.get(name).copied();
        if self.color.is_none() && !self.materials.is_empty() {
            reader.warn(format!("The material “{}” is missing.", excerpt(name)));
        }
    }
}
