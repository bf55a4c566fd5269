//! PLY, as text or binary of either byte order, with vertex or face colours.

use super::{MOST_CORNERS, MOST_VERTICES, Reader, check_count, excerpt, to_rgb};
use crate::scene::Rgb;
use crate::scene::file::text;
use glam::{DVec3, Vec3};

const TRUNCATED: &str = "The file is truncated: it holds less than its header announces.";

#[derive(Clone, Copy, PartialEq)]
enum Scalar {
    Signed(usize),
    Unsigned(usize),
    Float(usize),
}

struct Property {
    name: String,
    /// The type of a list's length.
    list: Option<Scalar>,
    scalar: Scalar,
}

struct Element {
    name: String,
    count: usize,
    properties: Vec<Property>,
}

enum Body<'a> {
    Text(std::str::SplitAsciiWhitespace<'a>),
    Binary { rest: &'a [u8], big_endian: bool },
}

pub(super) fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    // The header of a binary file is ASCII. A text file may be in any encoding.
    let marker = bytes.windows(10).position(|window| window == b"end_header");
    let binary_header = marker.map(|end| text::decode(&bytes[..end])).filter(|header| header.contains("format binary"));
    let text;
    let (header, mut body) = if let (Some(header), Some(end)) = (&binary_header, marker) {
        let after = &bytes[end + 10..];
        let rest = after
            .strip_prefix(b"\r\n")
            .filter(|_| bytes[..end].contains(&b'\r'))
            .or(after.get(1..))
            .unwrap_or_default();
        (&**header, Body::Binary { rest, big_endian: header.contains("binary_big_endian") })
    } else {
        text = text::decode(bytes);
        let (header, body) =
            text.split_once("end_header").ok_or("The file is truncated or is not PLY: it has no “end_header”.")?;
        (header, Body::Text(body.split_ascii_whitespace()))
    };
    let mut faces = Vec::new();
    for element in elements(header)? {
        check_count(element.count, MOST_VERTICES, "items in one element")?;
        if element.count > bytes.len() {
            return Err(TRUNCATED.into());
        }
        read_element(reader, &element, &mut body, &mut faces)?;
    }
    faces.into_iter().try_for_each(|(corners, color)| add_face(reader, &corners, color))
}

fn elements(header: &str) -> Result<Vec<Element>, String> {
    let mut elements: Vec<Element> = Vec::new();
    for line in header.lines() {
        let property = |name: &str, list, kind| {
            Ok::<_, String>(Property { name: name.to_lowercase(), list, scalar: scalar(kind)? })
        };
        match (&*line.split_ascii_whitespace().collect::<Vec<_>>(), elements.last_mut()) {
            (["element", name, count], _) => {
                let count = count.parse().map_err(|_| format!("“{}” is not a count.", excerpt(count)))?;
                elements.push(Element { name: name.to_lowercase(), count, properties: Vec::new() });
            }
            (["property", "list", length, kind, name], Some(last)) => {
                last.properties.push(property(name, Some(scalar(length)?), kind)?)
            }
            (["property", kind, name], Some(last)) => last.properties.push(property(name, None, kind)?),
            _ => {}
        }
    }
    elements.retain(|element| !element.properties.is_empty());
    Ok(elements)
}

fn scalar(name: &str) -> Result<Scalar, String> {
    Ok(match name {
        "char" | "int8" => Scalar::Signed(1),
        "uchar" | "uint8" => Scalar::Unsigned(1),
        "short" | "int16" => Scalar::Signed(2),
        "ushort" | "uint16" => Scalar::Unsigned(2),
        "int" | "int32" => Scalar::Signed(4),
        "uint" | "uint32" => Scalar::Unsigned(4),
        "float" | "float32" => Scalar::Float(4),
        "double" | "float64" => Scalar::Float(8),
        _ => return Err(format!("“{}” is not a PLY type.", excerpt(name))),
    })
}

/// Faces that come before the vertices wait in `early_faces`.
fn read_element(
    reader: &mut Reader,
    element: &Element,
    body: &mut Body,
    early_faces: &mut Vec<(Vec<u32>, Option<Rgb>)>,
) -> Result<(), String> {
    let mut corners = Vec::new();
    for item in 0..element.count {
        reader.progress(item, item, element.count)?;
        let (mut position, mut color) = (DVec3::ZERO, None::<Vec3>);
        corners.clear();
        for property in &element.properties {
            let length = property.list.map_or(Ok(1.0), |length| body.next(length))? as usize;
            check_count(length, MOST_CORNERS, "values in one list")?;
            for _ in 0..length {
                let value = body.next(property.scalar)?;
                let part = if matches!(property.scalar, Scalar::Float(_)) { value } else { value / 255.0 } as f32;
                match property.name.trim_start_matches("diffuse_") {
                    "x" => position.x = value,
                    "y" => position.y = value,
                    "z" => position.z = value,
                    "red" => color.get_or_insert_default().x = part,
                    "green" => color.get_or_insert_default().y = part,
                    "blue" => color.get_or_insert_default().z = part,
                    "vertex_index" | "vertex_indices" if value >= 0.0 => corners.push(value as u32),
                    "vertex_index" | "vertex_indices" => {
                        return Err(format!("A face uses vertex index {value}, which is out of range."));
                    }
                    _ => {}
                }
            }
        }
        match element.name.as_str() {
            "vertex" => drop(reader.add_vertex(position.as_vec3(), color.map(to_rgb))?),
            "face" if reader.triangles.positions.is_empty() => early_faces.push((corners.clone(), color.map(to_rgb))),
            "face" => add_face(reader, &corners, color.map(to_rgb))?,
            _ => {}
        }
    }
    Ok(())
}

/// A face with a colour of its own gets vertices of its own.
fn add_face(reader: &mut Reader, corners: &[u32], color: Option<Rgb>) -> Result<(), String> {
    let first = reader.triangles.indices.len();
    reader.add_face(corners)?;
    if color.is_some() {
        for index in first..reader.triangles.indices.len() {
            for corner in 0..3 {
                let position = reader.triangles.positions[reader.triangles.indices[index][corner] as usize];
                reader.triangles.indices[index][corner] = reader.add_vertex(position, color)?;
            }
        }
    }
    Ok(())
}

impl Body<'_> {
    fn next(&mut self, scalar: Scalar) -> Result<f64, String> {
        match self {
            Self::Text(words) => {
                let word = words.next().ok_or(TRUNCATED)?;
                word.parse().map_err(|_| format!("“{}” is not a number.", excerpt(word)))
            }
            Self::Binary { rest, big_endian } => {
                let (Scalar::Signed(size) | Scalar::Unsigned(size) | Scalar::Float(size)) = scalar;
                let bytes = rest.split_off(..size).ok_or(TRUNCATED)?;
                let append = |bits: u64, byte: &u8| bits << 8 | u64::from(*byte);
                let bits = if *big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) };
                Ok(match scalar {
                    Scalar::Unsigned(_) => bits as f64,
                    Scalar::Signed(_) => ((bits << (64 - 8 * size)) as i64 >> (64 - 8 * size)) as f64,
                    Scalar::Float(4) => f32::from_bits(bits as u32).into(),
                    Scalar::Float(_) => f64::from_bits(bits),
                })
            }
        }
    }
}
