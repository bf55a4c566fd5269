//! glTF 2.0 and its binary container, GLB: meshes under their node transforms, base colours and cameras.

use super::gltf_schema::{Accessor, Document, Node, Primitive};
use super::{LARGEST_FILE, MOST_VERTICES, ModelCamera, Reader, check_count, excerpt, to_rgb};
use crate::scene::file::text;
use crate::viewing::{Bounds, Camera, Projection};
use base64::Engine;
use glam::{DMat4, DQuat, DVec3, Vec3};

const DEEPEST: usize = 256;

/// Required extensions that change nothing we read, or that we support.
const HARMLESS: [&str; 5] = ["KHR_materials_", "KHR_texture_", "EXT_texture_", "KHR_lights_", "KHR_mesh_quantization"];

pub(super) fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    let (json, embedded) = if bytes.starts_with(b"glTF") { chunks(bytes)? } else { (bytes, &[][..]) };
    let document: Document = serde_json::from_str(text::decode(json).trim_end_matches('\0')).map_err(|error| {
        if error.is_eof() {
            "The file is truncated: its JSON ends early.".into()
        } else {
            format!("This is not valid glTF: {error}.")
        }
    })?;
    if !document.asset.version.starts_with('2') {
        return Err(format!("This is glTF version “{}”; only version 2 is read.", excerpt(&document.asset.version)));
    }
    if let Some(name) =
        document.extensions_required.iter().find(|name| !HARMLESS.iter().any(|known| name.starts_with(known)))
    {
        return Err(format!(
            "The file requires the extension {}, which viewlab lacks. Export it without.",
            excerpt(name)
        ));
    }
    if !document.textures.is_empty() {
        reader.warn("Textures are not shown; each material has its base colour.".into());
    }
    let mut buffers = Vec::new();
    for buffer in &document.buffers {
        buffers.push(buffer.uri.as_ref().map_or_else(|| Ok(embedded.to_vec()), |uri| fetch(reader, uri))?);
        check_count(buffers.iter().map(Vec::len).sum(), LARGEST_FILE, "bytes of buffers")?;
    }
    let mut gltf = Gltf { document: &document, buffers, visited: vec![false; document.nodes.len()] };
    let roots = document.scenes.get(document.scene).map(|scene| scene.nodes.clone()).unwrap_or_else(|| {
        let children: std::collections::HashSet<_> = document.nodes.iter().flat_map(|node| &node.children).collect();
        (0..document.nodes.len()).filter(|index| !children.contains(index)).collect()
    });
    roots.into_iter().try_for_each(|root| gltf.visit(reader, root, DMat4::IDENTITY, 0))
}

/// The JSON and the binary chunk of a GLB file.
fn chunks(bytes: &[u8]) -> Result<(&[u8], &[u8]), String> {
    let chunk = |start: usize| {
        let length = u32::from_le_bytes(bytes.get(start..start + 4)?.try_into().ok()?) as usize;
        bytes.get(start + 8..)?.get(..length)
    };
    let truncated = "The file is truncated: a chunk is shorter than it announces.";
    let json = chunk(12).ok_or(truncated)?;
    let next = 20 + json.len();
    Ok((json, if next < bytes.len() { chunk(next).ok_or(truncated)? } else { &[] }))
}

fn fetch(reader: &Reader, uri: &str) -> Result<Vec<u8>, String> {
    match uri.strip_prefix("data:").and_then(|data| data.split_once("base64,")) {
        Some((_, data)) => base64::engine::general_purpose::STANDARD
            .decode(data)
            .map_err(|_| "An embedded buffer is truncated or damaged.".into()),
        None => reader.neighbour(&percent_encoding::percent_decode_str(uri).decode_utf8_lossy()),
    }
}

fn item<'a, T>(list: &'a [T], index: usize, what: &str) -> Result<&'a T, String> {
    list.get(index).ok_or_else(|| format!("The {what} index {index} is out of range: there are {}.", list.len()))
}

struct Gltf<'a> {
    document: &'a Document,
    buffers: Vec<Vec<u8>>,
    visited: Vec<bool>,
}

impl Gltf<'_> {
    fn visit(&mut self, reader: &mut Reader, index: usize, parent: DMat4, depth: usize) -> Result<(), String> {
        let node = item(&self.document.nodes, index, "node")?;
        check_count(depth, DEEPEST, "nested nodes")?;
        if std::mem::replace(&mut self.visited[index], true) {
            return Err(format!("Node {index} is its own ancestor, or has two parents."));
        }
        reader.progress(0, index, self.visited.len())?;
        let turn = node.rotation.map_or(DQuat::IDENTITY, |parts| DQuat::from_array(parts).normalize());
        let own = DMat4::from_scale_rotation_translation(
            node.scale.map_or(DVec3::ONE, DVec3::from),
            turn,
            node.translation.into(),
        );
        let matrix = parent * node.matrix.map_or(own, |columns| DMat4::from_cols_array(&columns));
        if let Some(mesh) = node.mesh {
            item(&self.document.meshes, mesh, "mesh")?
                .primitives
                .iter()
                .try_for_each(|part| self.primitive(reader, part, matrix))?;
        }
        reader.cameras.extend(self.camera(node, matrix, reader.cameras.len()));
        node.children.iter().try_for_each(|&child| self.visit(reader, child, matrix, depth + 1))
    }

    fn camera(&self, node: &Node, pose: DMat4, earlier: usize) -> Option<ModelCamera> {
        let source = self.document.cameras.get(node.camera?)?;
        let projection = if let Some(lens) = &source.perspective {
            let aspect = lens.aspect_ratio.unwrap_or(4.0 / 3.0);
            let far = lens.zfar.unwrap_or(f64::INFINITY);
            Projection::Perspective { fovy: lens.yfov.to_degrees(), aspect, near: lens.znear, far }
        } else {
            let lens = source.orthographic.as_ref()?;
            Projection::Ortho(Bounds {
                left: -lens.xmag,
                right: lens.xmag,
                bottom: -lens.ymag,
                top: lens.ymag,
                near: lens.znear,
                far: lens.zfar?,
            })
        };
        let eye = pose.w_axis.truncate();
        let ahead = -pose.z_axis.truncate().normalize() * eye.length().max(1.0);
        let camera = Camera::LookAt { eye, at: eye + ahead, up: pose.y_axis.truncate().normalize() };
        let name =
            source.name.clone().or_else(|| node.name.clone()).unwrap_or_else(|| format!("camera {}", earlier + 1));
        (camera.frame().is_ok() && projection.volume(&camera).is_ok()).then_some(ModelCamera {
            name,
            camera,
            projection,
        })
    }

    fn primitive(&self, reader: &mut Reader, primitive: &Primitive, matrix: DMat4) -> Result<(), String> {
        let (mode @ 4..=6, Some(&positions)) = (primitive.mode.unwrap_or(4), primitive.attributes.get("POSITION"))
        else {
            return Ok(());
        };
        let positions = self.accessor(positions)?;
        let colors =
            primitive.attributes.get("COLOR_0").map(|&colors| self.accessor(colors)).transpose()?.unwrap_or_default();
        let material = primitive.material.and_then(|index| self.document.materials.get(index));
        if primitive.material.is_some() && material.is_none() {
            reader.warn("A material is missing.".into());
        }
        let base = material
            .and_then(|material| material.pbr_metallic_roughness.base_color_factor)
            .map(|rgba| Vec3::from_slice(&rgba));
        let first = reader.triangles.positions.len() as u32;
        for (index, position) in positions.iter().enumerate() {
            let own = colors.get(index).map(|color| color.as_vec3());
            let linear = own.or(base).map(|_| own.unwrap_or(Vec3::ONE) * base.unwrap_or(Vec3::ONE));
            reader.add_vertex(
                matrix.transform_point3(*position).as_vec3(),
                linear.map(|color| to_rgb(color.map(to_srgb))),
            )?;
        }
        let indices: Vec<usize> = match primitive.indices {
            Some(indices) => self.accessor(indices)?.iter().map(|index| index.x as usize).collect(),
            None => (0..positions.len()).collect(),
        };
        indices.iter().try_for_each(|&index| item(&positions, index, "vertex").map(drop))?;
        let count = if mode == 4 { indices.len() / 3 } else { indices.len().saturating_sub(2) };
        let mirrored = matrix.determinant() < 0.0;
        for i in 0..count {
            reader.progress(i, i, count)?;
            // Separate triangles, a strip, or a fan.
            let [a, b, c] = match mode {
                4 => [3 * i, 3 * i + 1, 3 * i + 2],
                5 => [i, i + 1 + i % 2, i + 2 - i % 2],
                _ => [0, i + 1, i + 2],
            };
            reader
                .add_face(&if mirrored { [a, c, b] } else { [a, b, c] }.map(|corner| first + indices[corner] as u32))?;
        }
        Ok(())
    }

    /// The first three components of each item.
    fn accessor(&self, index: usize) -> Result<Vec<DVec3>, String> {
        let accessor = item(&self.document.accessors, index, "accessor")?;
        check_count(accessor.count, MOST_VERTICES, "items in one accessor")?;
        let mut values = match accessor.buffer_view {
            Some(view) => self.items(accessor, view, accessor.byte_offset, accessor.count)?,
            None if accessor.count <= self.buffers.iter().map(Vec::len).sum() => vec![DVec3::ZERO; accessor.count],
            None => return Err("An accessor has no data. The file may be truncated.".into()),
        };
        if let Some(sparse) = &accessor.sparse {
            let scalars = Accessor { component_type: sparse.indices.component_type, ..Accessor::default() };
            let places = self.items(&scalars, sparse.indices.buffer_view, sparse.indices.byte_offset, sparse.count)?;
            for (place, value) in places.iter().zip(self.items(
                accessor,
                sparse.values.buffer_view,
                sparse.values.byte_offset,
                sparse.count,
            )?) {
                *values.get_mut(place.x as usize).ok_or("A sparse accessor's index is out of range.")? = value;
            }
        }
        Ok(values)
    }

    fn items(&self, layout: &Accessor, view: usize, offset: usize, count: usize) -> Result<Vec<DVec3>, String> {
        type Read = fn(&[u8]) -> f64;
        let (size, unit, read): (usize, f64, Read) = match layout.component_type {
            5120 => (1, 127.0, |b| f64::from(b[0].cast_signed())),
            5121 => (1, 255.0, |b| f64::from(b[0])),
            5122 => (2, 32767.0, |b| f64::from(i16::from_le_bytes([b[0], b[1]]))),
            5123 => (2, 65535.0, |b| f64::from(u16::from_le_bytes([b[0], b[1]]))),
            5125 => (4, 1.0, |b| f64::from(u32::from_le_bytes([b[0], b[1], b[2], b[3]]))),
            5126 => (4, 1.0, |b| f64::from(f32::from_le_bytes([b[0], b[1], b[2], b[3]]))),
            other => return Err(format!("{other} is not a glTF component type.")),
        };
        let components =
            ["VEC2", "VEC3", "VEC4"].iter().position(|name| *name == layout.r#type).map_or(1, |index| index + 2);
        let view = item(&self.document.buffer_views, view, "buffer view")?;
        let stride = view.byte_stride.unwrap_or(0).max(size * components);
        let needed =
            count.checked_sub(1).map_or(0, |last| last.saturating_mul(stride).saturating_add(size * components));
        let buffer = item(&self.buffers, view.buffer, "buffer")?;
        let bytes =
            buffer.get(view.byte_offset..).and_then(|rest| rest.get(..view.byte_length)?.get(offset..)?.get(..needed));
        let bytes = bytes.ok_or("The file is truncated: an accessor reaches past the end of its buffer.")?;
        let unit = if layout.normalized { unit } else { 1.0 };
        let part = |item: &[u8], part: usize| if part < components { read(&item[part * size..]) / unit } else { 0.0 };
        Ok(bytes.chunks(stride).map(|item| DVec3::new(part(item, 0), part(item, 1), part(item, 2))).collect())
    }
}

/// glTF's colours are linear; ours are as a screen shows them.
fn to_srgb(linear: f32) -> f32 {
    if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 }
}
