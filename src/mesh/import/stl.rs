//! STL, binary or text, with any number of solids.

use super::reader::{MOST_TRIANGLES, Reader, check_count};
use super::words::next_vector;
use crate::text::encoding;
use glam::Vec3;

/// In bytes: a title and the count; and a normal, three corners and two spare bytes.
const HEADER: usize = 84;
const FACET: usize = 50;

pub fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    let count = bytes.get(80..HEADER).and_then(|count| count.try_into().ok()).map_or(0, u32::from_le_bytes) as usize;
    // A binary file may start with "solid" too, so its length and its content decide.
    let fits_binary = count.checked_mul(FACET).and_then(|size| size.checked_add(HEADER)) == Some(bytes.len());
    let start = encoding::decode(&bytes[..bytes.len().min(1024)]).to_lowercase();
    let is_text = !start.contains('\0') && (start.trim_start().starts_with("solid") || start.contains("facet"));
    if is_text && !fits_binary {
        read_text(reader, &encoding::decode_plain(bytes))
    } else {
        read_binary(reader, bytes, count)
    }
}

fn read_binary(reader: &mut Reader, bytes: &[u8], count: usize) -> Result<(), String> {
    check_count(count, MOST_TRIANGLES, "triangles")?;
    let facets =
        bytes.get(HEADER..).ok_or("The file is truncated: it is shorter than an STL header.")?.chunks_exact(FACET);
    if facets.len() < count {
        return Err(format!("The file is truncated: it announces {count} triangles and holds {}.", facets.len()));
    }
    if facets.len() > count {
        reader.warn(&format!("The file announces {count} triangles. What follows them is skipped."));
    }
    for (index, facet) in facets.take(count).enumerate() {
        reader.progress(index, index, count)?;
        let (numbers, _) = facet[12..48].as_chunks::<4>();
        let mut corners = [0; 3];
        for (i, corner) in corners.iter_mut().enumerate() {
            let position = Vec3::from_array([0, 1, 2].map(|axis| f32::from_le_bytes(numbers[3 * i + axis])));
            *corner = reader.add_vertex(position.as_dvec3(), None)?;
        }
        reader.add_face(&corners, 1.0)?;
        if facet[48..] != [0, 0] {
            reader.warn("The facets' attribute bytes, which some programs use for colour, are skipped.");
        }
    }
    Ok(())
}

fn read_text(reader: &mut Reader, text: &str) -> Result<(), String> {
    let mut corners = Vec::new();
    let mut done = 0;
    let mut has_ended = false;
    for (number, line) in text.lines().enumerate() {
        reader.line = Some(number + 1);
        done += line.len() + 1;
        reader.progress(number, done, text.len())?;
        let mut words = line.split_ascii_whitespace();
        while let Some(word) = words.next() {
            // Some exporters write "end solid" and "end loop".
            let ended = if word.eq_ignore_ascii_case("end") { words.next() } else { strip_end(word) };
            if word.eq_ignore_ascii_case("vertex") {
                corners.push(reader.add_vertex(next_vector(&mut words)?, None)?);
                has_ended = false;
            } else if word.eq_ignore_ascii_case("color") {
                reader.warn("The file's colours are skipped.");
            } else if ended.is_some() && !corners.is_empty() {
                reader.add_face(&std::mem::take(&mut corners), 1.0)?;
            }
            if ended.unwrap_or(word).eq_ignore_ascii_case("solid") {
                has_ended = ended.is_some();
                // The rest of the line is a name, unless the whole solid stands on this one line.
                if has_ended || !words.clone().any(|word| word.eq_ignore_ascii_case("endloop")) {
                    break;
                }
            }
        }
    }
    if has_ended { Ok(()) } else { Err("The file is truncated: it does not end with “endsolid”.".into()) }
}

/// "loop" for "endloop".
fn strip_end(word: &str) -> Option<&str> {
    let (start, rest) = word.split_at_checked(3)?;
    start.eq_ignore_ascii_case("end").then_some(rest)
}
