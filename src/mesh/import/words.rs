//! Numbers in the lines of a text format.

use glam::DVec3;

/// A word as a number, with a decimal point or a decimal comma.
pub fn number(word: &str) -> Result<f64, String> {
    word.parse()
        .or_else(|_| word.replace(',', ".").replace('−', "-").parse())
        .map_err(|_| format!("“{}” is not a number.", excerpt(word)))
}

pub fn next_number<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<f64, String> {
    number(words.next().ok_or("A number is missing. The file may be truncated.")?)
}

pub fn next_vector<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<DVec3, String> {
    Ok(DVec3::new(next_number(words)?, next_number(words)?, next_number(words)?))
}

/// As much of a file's text as is fit for a message.
pub fn excerpt(text: &str) -> String {
    text.chars().filter(|c| !c.is_control()).take(40).collect()
}
