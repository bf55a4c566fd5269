//! The header of a PLY file, which declares what its body holds.

use crate::mesh::import::words::excerpt;

/// How the numbers after the header are written.
#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Text,
    LittleEndian,
    BigEndian,
}

/// A type, with its size in bytes.
#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Signed(usize),
    Unsigned(usize),
    Float(usize),
}

/// One column of an element: a number, or a list of them.
pub struct Property {
    pub name: String,
    /// The type of a list's length.
    pub list: Option<Scalar>,
    pub scalar: Scalar,
}

/// A kind of item, such as "vertex".
pub struct Element {
    pub name: String,
    pub count: usize,
    pub properties: Vec<Property>,
}

/// What the header says that the body holds, in order.
pub struct Header {
    pub encoding: Encoding,
    pub elements: Vec<Element>,
}

/// The header, and the bytes after it.
pub fn split(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    const END: &[u8] = b"end_header";
    // A comment may hold the word too.
    let in_comment = |at: usize| {
        let line = bytes[..at].rsplit(|byte| matches!(byte, b'\n' | b'\r')).next().unwrap_or_default();
        line.trim_ascii_start().starts_with(b"comment")
    };
    let at = (0..bytes.len()).find(|&at| bytes[at..].starts_with(END) && !in_comment(at))?;
    let (header, after) = (&bytes[..at], &bytes[at + END.len()..]);
    let blanks = after.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    // Where lines end in a lone CR, an LF after it is the first byte of the data.
    let body = match &after[blanks..] {
        [b'\r', b'\n', body @ ..] if header.contains(&b'\n') => body,
        [b'\r' | b'\n', body @ ..] => body,
        _ => after.get(1..).unwrap_or_default(),
    };
    Some((header, body))
}

pub fn parse(text: &str) -> Result<Header, String> {
    let mut encoding = Encoding::Text;
    let mut elements: Vec<Element> = Vec::new();
    for line in text.to_lowercase().lines() {
        match (&*line.split_whitespace().collect::<Vec<_>>(), elements.last_mut()) {
            (["format", "binary_big_endian", ..], _) => encoding = Encoding::BigEndian,
            (["format", name, ..], _) if name.starts_with("binary") => encoding = Encoding::LittleEndian,
            (["element", name, count, ..], _) => {
                let count = count.parse().map_err(|_| format!("“{}” is not a count.", excerpt(count)))?;
                elements.push(Element { name: (*name).into(), count, properties: Vec::new() });
            }
            (["property", "list", length, kind, name, ..], Some(last)) => {
                let list = Some(scalar(length)?);
                last.properties.push(Property { name: (*name).into(), list, scalar: scalar(kind)? });
            }
            (["property", kind, name, ..], Some(last)) => {
                last.properties.push(Property { name: (*name).into(), list: None, scalar: scalar(kind)? });
            }
            _ => {}
        }
    }
    elements.retain(|element| !element.properties.is_empty() && element.count > 0);
    Ok(Header { encoding, elements })
}

fn scalar(name: &str) -> Result<Scalar, String> {
    Ok(match name {
        "char" | "int8" => Scalar::Signed(1),
        "uchar" | "uint8" => Scalar::Unsigned(1),
        "short" | "int16" => Scalar::Signed(2),
        "ushort" | "uint16" => Scalar::Unsigned(2),
        "int" | "int32" => Scalar::Signed(4),
        "uint" | "uint32" => Scalar::Unsigned(4),
        "int64" => Scalar::Signed(8),
        "uint64" => Scalar::Unsigned(8),
        "float" | "float32" => Scalar::Float(4),
        "double" | "float64" => Scalar::Float(8),
        _ => return Err(format!("“{}” is not a PLY type.", excerpt(name))),
    })
}
