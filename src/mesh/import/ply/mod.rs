//! PLY, as text or binary of either byte order: polygons or triangle strips, with vertex or face colours.

mod body;
mod header;

use super::reader::{
    DRAWN_OPAQUE, MOST_VERTICES, NO_LINES, NO_NORMALS, NO_TEXTURES, Reader, check_count, full_scale, to_rgb,
};
use super::words::excerpt;
use crate::mesh::triangles::Rgb;
use crate::text::encoding;
use body::{Body, TRUNCATED};
use glam::{DVec3, Vec3};
use header::{Element, Encoding, Header, Scalar};

pub fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    // The header of a binary file is ASCII. A text file may be in any encoding.
    if let Some((start, rest)) = header::split(bytes) {
        let header = header::parse(&encoding::decode(start))?;
        if header.encoding != Encoding::Text {
            let body = Body::Binary { rest, big_endian: header.encoding == Encoding::BigEndian };
            return read_body(reader, &header, body, bytes.len());
        }
    }
    let text = encoding::decode_plain(bytes);
    let (start, rest) =
        header::split(text.as_bytes()).ok_or("The file is truncated or is not PLY: it has no “end_header”.")?;
    let header = header::parse(&String::from_utf8_lossy(start))?;
    let items = header.elements.iter().map(|element| element.count.min(MOST_VERTICES)).sum();
    read_body(reader, &header, Body::text(&String::from_utf8_lossy(rest), items), bytes.len())
}

fn read_body(reader: &mut Reader, header: &Header, mut body: Body, file_size: usize) -> Result<(), String> {
    // Faces may come before the vertices, so they wait.
    let mut waiting = Vec::new();
    for element in &header.elements {
        check_count(element.count, MOST_VERTICES, "items in one element")?;
        if element.count > file_size {
            return Err(TRUNCATED.into());
        }
        let items = Items::read(reader, element, &mut body)?;
        match element.name.as_str() {
            "vertex" => {
                for (index, &position) in items.positions.iter().enumerate() {
                    reader.add_vertex(position, items.colors.get(index).copied())?;
                }
            }
            "face" | "tristrips" => waiting.push((element.name == "tristrips", items)),
            "edge" => reader.warn(NO_LINES),
            other => reader.warn(&format!("The element “{}” is skipped.", excerpt(other))),
        }
    }
    if !body.is_used_up() {
        reader.warn("The file holds more than its header announces. The rest is skipped.");
    }
    for (are_strips, items) in &waiting {
        let lowest = if *are_strips { -1 } else { 0 };
        let count = reader.positions.len();
        if let Some(index) = items.indices.iter().find(|index| !(lowest..count as i32).contains(index)) {
            return Err(format!(
                "A face uses vertex index {index}, which is out of range: there are {count} vertices."
            ));
        }
    }
    for (are_strips, items) in waiting {
        let mut start = 0;
        for (index, &end) in items.ends.iter().enumerate() {
            let add = if are_strips { add_strips } else { add_polygon };
            add(reader, &items.indices[start..end], items.colors.get(index).copied())?;
            start = end;
        }
    }
    Ok(())
}

/// What a property is to us.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// With the index of the axis, or of red, green or blue.
    Position(usize),
    Color(usize),
    Alpha,
    Indices,
    Skipped,
}

fn meaning(name: &str) -> Meaning {
    match name.trim_start_matches("diffuse_") {
        "x" => Meaning::Position(0),
        "y" => Meaning::Position(1),
        "z" => Meaning::Position(2),
        "red" | "r" => Meaning::Color(0),
        "green" | "g" => Meaning::Color(1),
        "blue" | "b" => Meaning::Color(2),
        "alpha" | "a" => Meaning::Alpha,
        "vertex_index" | "vertex_indices" => Meaning::Indices,
        _ => Meaning::Skipped,
    }
}

/// All the items of one element. A list that the element has no property for is empty.
#[derive(Default)]
struct Items {
    positions: Vec<DVec3>,
    colors: Vec<Rgb>,
    /// The vertex indices of all items, and where those of each item end.
    indices: Vec<i32>,
    ends: Vec<usize>,
}

impl Items {
    fn read(reader: &mut Reader, element: &Element, body: &mut Body) -> Result<Self, String> {
        let meanings: Vec<Meaning> = element.properties.iter().map(|property| meaning(&property.name)).collect();
        let color_property = meanings.iter().position(|meaning| matches!(meaning, Meaning::Color(_)));
        let mut items = Self::default();
        let mut levels = Vec::new();
        let mut least_alpha = f32::INFINITY;
        for item in 0..element.count {
            reader.progress(item, item, element.count)?;
            let (mut position, mut level) = (DVec3::ZERO, Vec3::ZERO);
            for (property, &meaning) in element.properties.iter().zip(&meanings) {
                let length = property.list.map_or(Ok(1.0), |length| body.next(length))? as usize;
                check_count(length, MOST_VERTICES, "values in one list")?;
                for _ in 0..length {
                    let value = body.next(property.scalar)?;
                    match meaning {
                        Meaning::Position(axis) => position[axis] = value,
                        Meaning::Color(channel) => level[channel] = value as f32,
                        Meaning::Alpha => least_alpha = least_alpha.min(value as f32),
                        Meaning::Indices => items.indices.push(value as i32),
                        Meaning::Skipped => {}
                    }
                }
            }
            if body.end_item() {
                reader.warn("Some lines hold more values than the header declares. Those are skipped.");
            }
            if element.name == "vertex" {
                items.positions.push(position);
            } else {
                items.ends.push(items.indices.len());
            }
            if color_property.is_some() {
                levels.push(level);
            }
        }
        if let Some(property) = color_property {
            let scale = scale_of(&levels, element.properties[property].scalar);
            items.colors = levels.iter().map(|level| to_rgb(*level / scale)).collect();
            if least_alpha < scale {
                reader.warn(DRAWN_OPAQUE);
            }
        }
        warn_of_skipped(reader, element);
        Ok(items)
    }
}

/// The level that is full brightness. Whole numbers reach at least 255.
fn scale_of(levels: &[Vec3], scalar: Scalar) -> f32 {
    let scale = full_scale(levels.iter().map(|level| level.max_element()).fold(0.0, f32::max));
    if matches!(scalar, Scalar::Float(_)) { scale } else { scale.max(255.0) }
}

fn warn_of_skipped(reader: &mut Reader, element: &Element) {
    if !["vertex", "face", "tristrips"].contains(&element.name.as_str()) {
        return;
    }
    for property in &element.properties {
        match property.name.as_str() {
            "nx" | "ny" | "nz" => reader.warn(NO_NORMALS),
            "s" | "t" | "u" | "v" | "texture_u" | "texture_v" | "texcoord" | "texnumber" => reader.warn(NO_TEXTURES),
            name if meaning(name) == Meaning::Skipped => {
                reader.warn(&format!("The property “{}” is skipped.", excerpt(name)));
            }
            _ => {}
        }
    }
}

/// −1 ends one strip and starts the next. Every second triangle of a strip is listed the other way round.
fn add_strips(reader: &mut Reader, indices: &[i32], color: Option<Rgb>) -> Result<(), String> {
    for strip in indices.split(|&index| index == -1) {
        for (count, &[a, b, c]) in strip.array_windows().enumerate() {
            // A repeated vertex only joins two strips.
            if a != b && b != c && c != a {
                add_polygon(reader, &if count % 2 == 0 { [a, b, c] } else { [b, a, c] }, color)?;
            }
        }
    }
    Ok(())
}

/// A face with a colour of its own gets vertices of its own.
fn add_polygon(reader: &mut Reader, indices: &[i32], color: Option<Rgb>) -> Result<(), String> {
    let mut corners: Vec<u32> = indices.iter().map(|index| index.cast_unsigned()).collect();
    if color.is_some() {
        for corner in &mut corners {
            *corner = reader.add_vertex(reader.positions[*corner as usize], color)?;
        }
    }
    reader.add_face(&corners, 1.0)
}
