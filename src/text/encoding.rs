//! The one way in for text: scenes, lessons, models and pasted matrices are all decoded here.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// Scene and lesson files may be this long.
pub const LONGEST: usize = 16 << 20;

/// Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    // Plain letters in UTF-16 have a zero byte, which no other text has.
    let unmarked = match bytes {
        [0, 1..=255, ..] => Some((UTF_16BE, 0)),
        [1..=255, 0, ..] => Some((UTF_16LE, 0)),
        _ => None,
    };
    let text = match Encoding::for_bom(bytes).or(unmarked) {
        Some((encoding, mark)) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
        None => str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::Borrowed),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }
}

/// Like [`decode`], for a format in which no space is special: see [`as_typed`].
pub fn decode_plain(bytes: &[u8]) -> Cow<'_, str> {
    let text = decode(bytes);
    // A model may be a gigabyte long, and is nearly always clean.
    if text.is_ascii() && !text.contains("```") && !text.contains("~~~") { text } else { as_typed(&text).into() }
}

/// Undoes what a web page or a chat does to text: odd spaces become plain ones, invisible characters go, and of
/// text with a code fence only what is inside the fence is left. Every line keeps its number.
pub fn as_typed(text: &str) -> String {
    let is_fence = |line: &str| line.trim_start().starts_with("```") || line.trim_start().starts_with("~~~");
    // A fence inside a lesson's text is not around the lesson.
    let opens_string = |line: &&str| line.contains(r#"""""#) || line.contains("'''");
    let lines: Vec<&str> = text.split('\n').collect();
    let inside = match (lines.iter().position(|line| is_fence(line)), lines.iter().rposition(|line| is_fence(line))) {
        (Some(first), Some(last)) if first < last && !lines[..first].iter().any(opens_string) => first + 1..last,
        // The closing fence was not copied.
        (Some(0), Some(0)) if lines.len() > 1 => 1..lines.len(),
        _ => 0..lines.len(),
    };
    let mut typed = String::with_capacity(text.len());
    for (index, line) in lines.iter().enumerate() {
        if index > 0 {
            typed.push('\n');
        }
        if !inside.contains(&index) {
            continue;
        }
        for c in line.chars() {
            match c {
                // Zero-width spaces and joiners, marks of direction, a stray byte-order mark, a soft hyphen.
                '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => {}
                _ if c.is_whitespace() && !c.is_ascii() => typed.push(' '),
                _ => typed.push(c),
            }
        }
    }
    typed
}
