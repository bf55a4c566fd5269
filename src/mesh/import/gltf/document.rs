//! From the bytes of a glTF or GLB file to the `gltf` crate's document.
//!
//! The crate's own loader refuses files for faults in parts that are never drawn here, and its readers panic on
//! others. So the JSON is tidied before the crate reads it, and every index is checked where it is used.

use crate::mesh::import::reader::{NO_TEXTURES, Reader};
use crate::mesh::import::words::excerpt;
use crate::text::encoding;
use glam::{DMat4, DQuat, DVec3};
use gltf::json::{Index, Root};
use serde::Deserialize;
use serde_json::{Value, json};

/// Extensions that are supported, or that only change how a surface is shaded.
const KNOWN: [&str; 6] =
    ["KHR_materials_", "KHR_texture_", "EXT_texture_", "KHR_lights_", "KHR_mesh_quantization", INSTANCING];
pub const INSTANCING: &str = "EXT_mesh_gpu_instancing";

/// A glTF file whose JSON has been read. Its indices may still be out of range.
pub struct Document<'a> {
    pub root: Root,
    /// Each node's own matrix. The crate holds these in single precision, too little for a place on the Earth.
    pub parent_from_node: Vec<DMat4>,
    /// The binary chunk of a GLB file.
    pub embedded: &'a [u8],
}

pub fn parse<'a>(reader: &mut Reader, bytes: &'a [u8]) -> Result<Document<'a>, String> {
    let (json, embedded) = if bytes.starts_with(b"glTF") { chunks(bytes)? } else { (bytes, &[][..]) };
    let invalid = |error: serde_json::Error| {
        if error.is_eof() {
            "The file is truncated: its JSON ends early.".into()
        } else {
            format!("This is not valid glTF: {error}.")
        }
    };
    let mut json: Value = serde_json::from_str(encoding::decode_plain(json).trim_end_matches('\0')).map_err(invalid)?;
    let version = json["asset"]["version"].to_string().replace('"', "");
    if version == "null" {
        return Err("The file does not give its glTF version; only version 2 is read.".into());
    }
    if !version.starts_with('2') {
        return Err(other_version(&version));
    }
    warn_of_skipped(reader, &json)?;
    let mut parent_from_node = Vec::new();
    for node in json["nodes"].as_array().into_iter().flatten() {
        parent_from_node.push(Transform::deserialize(node).map_err(invalid)?.matrix());
    }
    tidy(&mut json);
    Ok(Document { root: serde_json::from_value(json).map_err(invalid)?, parent_from_node, embedded })
}

/// The thing that an index names.
pub fn item<'a, T>(list: &'a [T], index: Index<T>, what: &str) -> Result<&'a T, String> {
    let index = index.value();
    list.get(index).ok_or_else(|| format!("The {what} index {index} is out of range: there are {}.", list.len()))
}

fn other_version(version: &str) -> String {
    format!("This is glTF version {}; only version 2 is read.", excerpt(version))
}

/// The JSON and the binary chunk of a GLB file. Each chunk starts with its length and its type.
fn chunks(bytes: &[u8]) -> Result<(&[u8], &[u8]), String> {
    let number_at = |start: usize| Some(u32::from_le_bytes(bytes.get(start..start + 4)?.try_into().ok()?) as usize);
    let chunk = |start: usize| bytes.get(start + 8..)?.get(..number_at(start)?);
    let truncated = "The file is truncated: a chunk is shorter than it announces.";
    if number_at(4) == Some(1) {
        return Err(other_version("1"));
    }
    let json = chunk(12).ok_or(truncated)?;
    let next = 20 + json.len();
    Ok((json, if next < bytes.len() { chunk(next).ok_or(truncated)? } else { &[] }))
}

fn warn_of_skipped(reader: &mut Reader, json: &Value) -> Result<(), String> {
    let list = |key: &str| json[key].as_array().map_or(&[][..], Vec::as_slice);
    let is_unknown = |name: &&str| !KNOWN.iter().any(|known| name.starts_with(known));
    if let Some(name) = list("extensionsRequired").iter().filter_map(Value::as_str).find(is_unknown) {
        return Err(format!(
            "The file requires the extension {}, which viewlab lacks. Export it without.",
            excerpt(name)
        ));
    }
    if !list("textures").is_empty() {
        reader.warn(NO_TEXTURES);
    }
    if !list("animations").is_empty() {
        reader.warn("Animations are not played; the model is shown at rest.");
    }
    if list("scenes").len() > 1 {
        reader.warn("Only the file's default scene is shown.");
    }
    let used = ["KHR_materials_pbrSpecularGlossiness", "KHR_mesh_quantization", INSTANCING];
    for name in list("extensionsUsed").iter().filter_map(Value::as_str).filter(|name| !used.contains(name)) {
        reader.warn(&format!("The extension {} is ignored.", excerpt(name)));
    }
    Ok(())
}

/// Removes what is not drawn, and fills in what exporters leave out although the specification requires it.
fn tidy(json: &mut Value) {
    tidy_values(json);
    if let Some(root) = json.as_object_mut() {
        for key in ["animations", "images", "samplers", "textures", "extensions"] {
            root.remove(key);
        }
        root.insert("asset".into(), json!({ "version": "2.0" }));
    }
    for (list, key, default) in [
        ("scenes", "nodes", json!([])),
        ("skins", "joints", json!([])),
        ("meshes", "primitives", json!([])),
        ("cameras", "type", json!("perspective")),
        ("bufferViews", "buffer", json!(0)),
        ("bufferViews", "byteLength", json!(0)),
        ("accessors", "type", json!("SCALAR")),
        ("accessors", "count", json!(0)),
        ("accessors", "componentType", json!(0)),
    ] {
        for entry in entries(json, list) {
            fill_in(entry, key, default.clone());
        }
    }
    for mesh in entries(json, "meshes") {
        for primitive in entries(mesh, "primitives") {
            fill_in(primitive, "attributes", json!({}));
        }
    }
    // A camera with such zeros is reported when its turn comes.
    for camera in entries(json, "cameras") {
        for (lens, keys) in
            [("perspective", &["yfov", "znear"][..]), ("orthographic", &["xmag", "ymag", "znear", "zfar"])]
        {
            if let Some(lens) = camera.get_mut(lens) {
                for key in keys {
                    fill_in(lens, key, json!(0));
                }
            }
        }
    }
}

fn entries<'a>(object: &'a mut Value, key: &str) -> &'a mut [Value] {
    object.get_mut(key).and_then(Value::as_array_mut).map_or(&mut [], Vec::as_mut_slice)
}

fn fill_in(object: &mut Value, key: &str, default: Value) {
    if let Some(object) = object.as_object_mut() {
        object.entry(key).or_insert(default);
    }
}

/// Makes `3.0` a whole number, as the specification allows, and drops the keys that nothing here reads.
fn tidy_values(value: &mut Value) {
    const UNREAD: [&str; 6] = ["extras", "min", "max", "target", "doubleSided", "skeleton"];
    match value {
        Value::Number(number) => {
            if let Some(real) = number.as_f64()
                && real.fract() == 0.0
                && real.abs() <= u32::MAX.into()
            {
                *value = json!(real as i64);
            }
        }
        Value::Array(items) => {
            for item in items {
                tidy_values(item);
            }
        }
        Value::Object(object) => {
            object.retain(|key, value| {
                let is_odd_name = key == "name" && !value.is_string();
                !(value.is_null() || is_odd_name || key.ends_with("Texture") || UNREAD.contains(&key.as_str()))
            });
            for value in object.values_mut() {
                tidy_values(value);
            }
        }
        _ => {}
    }
}

#[derive(Deserialize)]
struct Transform {
    matrix: Option<[f64; 16]>,
    translation: Option<[f64; 3]>,
    rotation: Option<[f64; 4]>,
    scale: Option<[f64; 3]>,
}

impl Transform {
    fn matrix(&self) -> DMat4 {
        if let Some(columns) = &self.matrix {
            return DMat4::from_cols_array(columns);
        }
        DMat4::from_scale_rotation_translation(
            self.scale.map_or(DVec3::ONE, DVec3::from),
            self.rotation.map_or(DQuat::IDENTITY, |parts| DQuat::from_array(parts).normalize()),
            self.translation.map_or(DVec3::ZERO, DVec3::from),
        )
    }
}
