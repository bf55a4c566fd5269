//! Wavefront OBJ.

use super::mtl::{Library, Material};
use super::reader::{NO_LINES, NO_NORMALS, Reader, full_scale, to_rgb};
use super::words::{excerpt, next_vector};
use crate::mesh::triangles::Rgb;
use crate::text::encoding;
use glam::Vec3;
use std::collections::HashMap;

/// The format's statements for curves and free-form surfaces.
const FREE_FORM: [&str; 18] = [
    "vp", "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv", "sp", "end", "con",
    "ctech", "stech", "mg",
];
/// Statements that change neither shape nor colour. A texture is reported by the material that has it.
const HARMLESS: [&str; 11] =
    ["vt", "g", "o", "s", "bevel", "c_interp", "d_interp", "lod", "usemap", "shadow_obj", "trace_obj"];

pub fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    let text = encoding::decode_plain(bytes);
    let mut obj = Obj::default();
    let mut done = 0;
    // A backslash at the end of a line continues the statement, but not a comment.
    let mut begun = String::new();
    for (number, line) in text.split('\n').enumerate() {
        if begun.is_empty() {
            reader.line = Some(number + 1);
        }
        done += line.len() + 1;
        reader.progress(number, done, text.len())?;
        match line.trim_ascii_end().strip_suffix('\\') {
            Some(start) if !start.split_ascii_whitespace().any(|word| word.starts_with('#')) => {
                begun += start;
                begun.push(' ');
            }
            _ if begun.is_empty() => obj.statement(reader, line)?,
            _ => obj.statement(reader, &(std::mem::take(&mut begun) + line))?,
        }
    }
    obj.statement(reader, &begun)?;
    obj.paint_vertices(reader);
    Ok(())
}

#[derive(Default)]
struct Obj {
    /// For each `v` line, its vertex in the mesh and whether it has a colour of its own.
    vertices: Vec<(u32, bool)>,
    /// Those colours, in whatever scale the file uses.
    levels: Vec<(u32, Vec3)>,
    library: Library,
    material: Material,
    /// Colour lives in vertices, so one that two materials share is copied.
    copies: HashMap<(u32, Rgb), u32>,
    corners: Vec<u32>,
}

impl Obj {
    fn statement(&mut self, reader: &mut Reader, line: &str) -> Result<(), String> {
        let mut words = line.split_ascii_whitespace();
        let Some(keyword) = words.next() else { return Ok(()) };
        let values = words.clone().take_while(|word| !word.starts_with('#'));
        match keyword {
            "v" => self.vertex(reader, values)?,
            "f" | "fo" => self.face(reader, values)?,
            "vn" => reader.warn(NO_NORMALS),
            "l" | "p" => reader.warn(NO_LINES),
            "mtllib" => self.library.load(reader, &words.collect::<Vec<_>>()),
            "usemtl" => self.material = self.library.find(reader, &words.collect::<Vec<_>>()),
            _ if keyword.starts_with('#') || HARMLESS.contains(&keyword) => {}
            _ if FREE_FORM.contains(&keyword) => reader.warn("Curves and free-form surfaces are not shown."),
            _ => reader.warn(&format!("Lines that start with “{}” are skipped.", excerpt(keyword))),
        }
        Ok(())
    }

    /// A fourth number alone is a weight, which only curves use. Three more are a colour.
    fn vertex<'a>(
        &mut self,
        reader: &mut Reader,
        mut words: impl Iterator<Item = &'a str> + Clone,
    ) -> Result<(), String> {
        let vertex = reader.add_vertex(next_vector(&mut words)?, None)?;
        let extra = words.clone().count();
        if extra >= 3 {
            self.levels.push((vertex, next_vector(&mut words)?.as_vec3()));
        }
        if extra == 2 || extra > 3 {
            reader.warn("Numbers after a vertex's position and colour are skipped.");
        }
        self.vertices.push((vertex, extra >= 3));
        Ok(())
    }

    fn paint_vertices(&self, reader: &mut Reader) {
        let largest = self.levels.iter().map(|(_, level)| level.max_element()).fold(0.0, f32::max);
        for &(vertex, level) in &self.levels {
            reader.paint(vertex, to_rgb(level / full_scale(largest)));
        }
    }

    fn face<'a>(&mut self, reader: &mut Reader, words: impl Iterator<Item = &'a str>) -> Result<(), String> {
        self.corners.clear();
        for word in words {
            let digits = &word[..word.bytes().position(|byte| byte == b'/').unwrap_or(word.len())];
            let index: i64 = digits.parse().map_err(|_| format!("“{}” is not a vertex index.", excerpt(word)))?;
            let count = self.vertices.len();
            let from_zero = usize::try_from(if index < 0 { count as i64 + index } else { index - 1 }).ok();
            let Some(&(vertex, has_color)) = from_zero.and_then(|index| self.vertices.get(index)) else {
                return Err(format!(
                    "A face uses vertex index {index}, which is out of range: there are {count} vertices so far."
                ));
            };
            let corner = match self.material.color {
                Some(color) if !has_color => self.copy_in(reader, vertex, color)?,
                _ => vertex,
            };
            self.corners.push(corner);
        }
        reader.add_face(&self.corners, self.material.opacity)
    }

    fn copy_in(&mut self, reader: &mut Reader, vertex: u32, color: Rgb) -> Result<u32, String> {
        if let Some(&copy) = self.copies.get(&(vertex, color)) {
            return Ok(copy);
        }
        let copy = reader.add_vertex(reader.positions[vertex as usize], Some(color))?;
        self.copies.insert((vertex, color), copy);
        Ok(copy)
    }
}
