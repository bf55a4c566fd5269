//! The values of a PLY file, one after another.

use super::header::Scalar;
use crate::mesh::import::words::number;
use std::str::{Lines, SplitAsciiWhitespace};

pub const TRUNCATED: &str = "The file is truncated: it holds less than its header announces.";

/// The part of a PLY file that has not been read yet.
pub enum Body<'a> {
    Text {
        lines: Lines<'a>,
        /// What is left of the current line.
        words: SplitAsciiWhitespace<'a>,
        /// Whether each item starts on a new line, as it should.
        is_in_lines: bool,
    },
    Binary {
        rest: &'a [u8],
        big_endian: bool,
    },
}

impl<'a> Body<'a> {
    /// `items` is how many the header announces.
    pub fn text(text: &'a str, items: usize) -> Self {
        let is_in_lines = text.lines().filter(|line| !line.trim_ascii().is_empty()).count() >= items;
        Self::Text { lines: text.lines(), words: "".split_ascii_whitespace(), is_in_lines }
    }

    pub fn next(&mut self, scalar: Scalar) -> Result<f64, String> {
        match self {
            Self::Text { lines, words, .. } => loop {
                match words.next() {
                    Some(word) => return number(word),
                    None => *words = lines.next().ok_or(TRUNCATED)?.split_ascii_whitespace(),
                }
            },
            Self::Binary { rest, big_endian } => {
                let (Scalar::Signed(size) | Scalar::Unsigned(size) | Scalar::Float(size)) = scalar;
                let mut bytes = [0; 8];
                bytes[..size].copy_from_slice(rest.split_off(..size).ok_or(TRUNCATED)?);
                if *big_endian {
                    bytes[..size].reverse();
                }
                let bits = u64::from_le_bytes(bytes);
                let unused = 64 - 8 * size;
                Ok(match scalar {
                    Scalar::Unsigned(_) => bits as f64,
                    // Shifting up and back spreads the sign bit.
                    Scalar::Signed(_) => ((bits << unused).cast_signed() >> unused) as f64,
                    Scalar::Float(4) => f32::from_bits(bits as u32).into(),
                    Scalar::Float(_) => f64::from_bits(bits),
                })
            }
        }
    }

    /// Goes on to the next item. Returns whether that skips any values.
    pub fn end_item(&mut self) -> bool {
        match self {
            Self::Text { words, is_in_lines: true, .. } => words.count() > 0,
            _ => false,
        }
    }

    pub fn is_used_up(&mut self) -> bool {
        match self {
            Self::Text { .. } => self.next(Scalar::Float(8)).is_err(),
            Self::Binary { rest, .. } => rest.trim_ascii().is_empty(),
        }
    }
}
