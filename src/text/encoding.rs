//! The one way in for text: scenes, lessons, models and pasted matrices are all decoded here.

use std::borrow::Cow;

/// Scene and lesson files may be this long.
pub const LONGEST: usize = 16 << 20;

/// Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let text = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        [0xfe, 0xff, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        // Plain letters in UTF-16 have a zero byte, which no other text has.
        [0, 1..=255, ..] => utf_16(bytes, u16::from_be_bytes),
        [1..=255, 0, ..] => utf_16(bytes, u16::from_le_bytes),
        _ => str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(windows_1252).collect(), Cow::Borrowed),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let characters =
        char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).chain(odd_byte.iter().map(|_| None));
    characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// It is Latin-1 but for 32 bytes. A crate for this would bring the site every other code page too.
fn windows_1252(byte: u8) -> char {
    const FROM_128: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(128).and_then(|index| FROM_128.chars().nth(index.into())).unwrap_or(byte.into())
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
