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
