//! The numbers in a glTF file's buffers.

use super::document::{Document, item};
use crate::mesh::import::reader::{LARGEST_FILE, MOST_VERTICES, Reader, check_count};
use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD as BASE64;
use glam::{DVec3, DVec4};
use gltf::json::accessor::ComponentType;
use gltf::json::buffer::View;
use gltf::json::validation::{Checked, USize64};
use gltf::json::{Accessor, Index, Root};
use std::borrow::Cow;

/// The binary data that accessors point into. Every read is checked against its end.
pub struct Buffers<'a> {
    root: &'a Root,
    contents: Vec<Cow<'a, [u8]>>,
}

/// The items of an accessor, one after another, each of `width` numbers.
pub struct Items {
    pub numbers: Vec<f64>,
    pub width: usize,
}

impl Items {
    pub fn count(&self) -> usize {
        self.numbers.len() / self.width
    }

    /// An item's first four numbers. What it lacks is taken from `otherwise`.
    pub fn get(&self, index: usize, otherwise: DVec4) -> DVec4 {
        let mut vector = otherwise;
        if index < self.count() {
            for part in 0..self.width.min(4) {
                vector[part] = self.numbers[index * self.width + part];
            }
        }
        vector
    }

    pub fn vector(&self, index: usize) -> DVec3 {
        self.get(index, DVec4::ZERO).truncate()
    }
}

/// How the items lie in a buffer view.
#[derive(Clone, Copy)]
struct Layout {
    component: ComponentType,
    width: usize,
    normalized: bool,
    count: usize,
}

fn size(number: USize64) -> usize {
    usize::try_from(number.0).unwrap_or(usize::MAX)
}

fn valid<T>(checked: Checked<T>) -> Result<T, String> {
    match checked {
        Checked::Valid(value) => Ok(value),
        Checked::Invalid => Err("An accessor has a type or a component type that glTF does not define.".into()),
    }
}

impl<'a> Buffers<'a> {
    pub fn load(reader: &Reader, document: &'a Document) -> Result<Self, String> {
        let mut buffers = Self { root: &document.root, contents: Vec::new() };
        let mut total = 0;
        for buffer in &document.root.buffers {
            let bytes = match &buffer.uri {
                Some(uri) => Cow::Owned(fetch(reader, uri)?),
                None => Cow::Borrowed(document.embedded),
            };
            total += bytes.len();
            check_count(total, LARGEST_FILE, "bytes of buffers")?;
            buffers.contents.push(bytes);
        }
        Ok(buffers)
    }

    pub fn read(&self, index: Index<Accessor>) -> Result<Items, String> {
        let accessor = item(&self.root.accessors, index, "accessor")?;
        let count = size(accessor.count);
        check_count(count, MOST_VERTICES, "items in one accessor")?;
        let width = valid(accessor.type_)?.multiplicity();
        let component = valid(accessor.component_type)?.0;
        let normalized = accessor.normalized && component != ComponentType::F32;
        let layout = Layout { component, width, normalized, count };
        let mut numbers = match accessor.buffer_view {
            Some(view) => self.numbers(view, accessor.byte_offset.map_or(0, size), layout)?,
            // All zeros, before the sparse values. The file must be large enough to warrant that many.
            None if count <= self.contents.iter().map(|bytes| bytes.len()).sum() => {
                check_count(count * width.div_ceil(4), MOST_VERTICES, "items in one accessor")?;
                vec![0.0; count * width]
            }
            None => return Err("An accessor has no data. The file may be truncated.".into()),
        };
        if let Some(sparse) = &accessor.sparse {
            let (indices, values, count) = (&sparse.indices, &sparse.values, size(sparse.count));
            let scalars = Layout { component: valid(indices.component_type)?.0, width: 1, normalized: false, count };
            let places = self.numbers(indices.buffer_view, size(indices.byte_offset), scalars)?;
            let values = self.numbers(values.buffer_view, size(values.byte_offset), Layout { count, ..layout })?;
            for (&place, value) in places.iter().zip(values.chunks(width)) {
                let slot = numbers.chunks_mut(width).nth(place as usize);
                slot.ok_or("A sparse accessor's index is out of range.")?.copy_from_slice(value);
            }
        }
        Ok(Items { numbers, width })
    }

    fn numbers(&self, view: Index<View>, offset: usize, layout: Layout) -> Result<Vec<f64>, String> {
        let view = item(&self.root.buffer_views, view, "buffer view")?;
        item(&self.root.buffers, view.buffer, "buffer")?;
        let item_size = layout.component.size() * layout.width;
        let stride = view.byte_stride.map_or(0, |stride| stride.0).max(item_size);
        let needed =
            layout.count.checked_sub(1).map_or(0, |last| last.saturating_mul(stride).saturating_add(item_size));
        let in_view = self.contents[view.buffer.value()].get(view.byte_offset.map_or(0, size)..);
        let bytes = in_view.and_then(|rest| rest.get(..size(view.byte_length))?.get(offset..)?.get(..needed));
        let bytes = bytes.ok_or("The file is truncated: an accessor reaches past the end of its buffer.")?;

        let mut numbers = Vec::with_capacity(layout.count * layout.width);
        for item in bytes.chunks(stride) {
            for bytes in item[..item_size].chunks(layout.component.size()) {
                let (value, largest) = component(bytes, layout.component);
                // A signed type has one value more below 0 than above it, and that is −1 too.
                numbers.push(if layout.normalized { (value / largest).max(-1.0) } else { value });
            }
        }
        Ok(numbers)
    }
}

/// A number, and the value that stands for 1 where its type is normalised.
fn component(b: &[u8], kind: ComponentType) -> (f64, f64) {
    match kind {
        ComponentType::I8 => (b[0].cast_signed().into(), 127.0),
        ComponentType::U8 => (b[0].into(), 255.0),
        ComponentType::I16 => (i16::from_le_bytes([b[0], b[1]]).into(), 32767.0),
        ComponentType::U16 => (u16::from_le_bytes([b[0], b[1]]).into(), 65535.0),
        ComponentType::U32 => (u32::from_le_bytes([b[0], b[1], b[2], b[3]]).into(), 1.0),
        ComponentType::F32 => (f32::from_le_bytes([b[0], b[1], b[2], b[3]]).into(), 1.0),
    }
}

fn fetch(reader: &Reader, uri: &str) -> Result<Vec<u8>, String> {
    match uri.strip_prefix("data:").and_then(|data| data.split_once("base64,")) {
        Some((_, data)) => {
            BASE64.decode(data.trim_end_matches('=')).map_err(|_| "An embedded buffer is truncated or damaged.".into())
        }
        None => reader.neighbour(&percent_encoding::percent_decode_str(uri).decode_utf8_lossy()),
    }
}
