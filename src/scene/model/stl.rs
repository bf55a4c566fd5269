//! STL, binary or text, with any number of solids.

use super::{MOST_TRIANGLES, Reader, check_count, next_vector};
use crate::scene::file::text;
use glam::Vec3;

const HEADER: usize = 84;
const FACET: usize = 50;

pub(super) fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    let count = bytes.get(80..HEADER).and_then(|count| count.try_into().ok()).map_or(0, u32::from_le_bytes) as usize;
    // A binary file may start with "solid" too, so its length and its content decide.
    let fits_binary = count.checked_mul(FACET).and_then(|size| size.checked_add(HEADER)) == Some(bytes.len());
    let start = text::decode(&bytes[..bytes.len().min(1024)]).to_lowercase();
    if !fits_binary && start.trim_start().starts_with("solid") && !start.contains('\0') {
        return read_text(reader, &text::decode(bytes));
    }
    check_count(count, MOST_TRIANGLES, "triangles")?;
    let facets =
        bytes.get(HEADER..).ok_or("The file is truncated: it is shorter than an STL header.")?.chunks_exact(FACET);
    if facets.len() < count {
        return Err(format!("The file is truncated: it announces {count} triangles and holds {}.", facets.len()));
    }
    for (index, facet) in facets.take(count).enumerate() {
        reader.progress(index, index, count)?;
        let (numbers, _) = facet[12..48].as_chunks::<4>();
        let mut corner = |i: usize| {
            reader.add_vertex(Vec3::from_array([0, 1, 2].map(|axis| f32::from_le_bytes(numbers[3 * i + axis]))), None)
        };
        let corners = [corner(0)?, corner(1)?, corner(2)?];
        reader.add_face(&corners)?;
    }
    Ok(())
}

fn read_text(reader: &mut Reader, text: &str) -> Result<(), String> {
    let (mut corners, mut done, mut ended) = (Vec::new(), 0, false);
    for (number, line) in text.lines().enumerate() {
        reader.line = Some(number + 1);
        done += line.len() + 1;
        reader.progress(number, done, text.len())?;
        let mut words = line.split_ascii_whitespace();
        while let Some(word) = words.next() {
            let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
            if is("vertex") {
                corners.push(reader.add_vertex(next_vector(&mut words)?, None)?);
            } else if is("endloop") {
                reader.add_face(&std::mem::take(&mut corners))?;
            } else if is("solid") || is("endsolid") {
                ended = is("endsolid");
                break;
            }
        }
    }
    if ended { Ok(()) } else { Err("The file is truncated: it does not end with “endsolid”.".into()) }
}
