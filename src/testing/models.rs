//! One small model in every format.

use base64::Engine;

pub const SQUARE: &str = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\n";

pub const CORNERS: [[f32; 3]; 3] = [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [0.0, 3.0, 0.0]];

pub fn text_stl() -> String {
    "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nVERTEX 0 3e0 0\nendloop\nendfacet\nendsolid a\n".into()
}

pub fn binary_stl() -> Vec<u8> {
    let numbers = [0.0_f32; 3].into_iter().chain(CORNERS.into_iter().flatten()).flat_map(f32::to_le_bytes);
    format!("{:80}", "solid, but binary").bytes().chain(1_u32.to_le_bytes()).chain(numbers).chain([0, 0]).collect()
}

pub fn ply_header(format: &str) -> String {
    format!(
        "ply\nformat {format} 1.0\nmade by an exporter that forgets the word comment\nelement vertex 3 \nproperty float32 x\nproperty float y\n\
         property float z\nproperty uchar red\nelement face 1\nproperty list uint8 int32 vertex_index\nend_header\n"
    )
}

pub fn text_ply() -> String {
    ply_header("ascii") + "0 0 0 255 \n2 0 0 255\n0 3 0 255\n3 0 1 2\n"
}

pub fn binary_ply(format: &str, order: fn(u32) -> [u8; 4]) -> Vec<u8> {
    let vertices =
        CORNERS.into_iter().flat_map(|corner| corner.into_iter().flat_map(|part| order(part.to_bits())).chain([10]));
    ply_header(format).bytes().chain(vertices).chain([3]).chain([0, 1, 2].into_iter().flat_map(order)).collect()
}

pub fn gltf_buffer() -> Vec<u8> {
    CORNERS.into_iter().flatten().flat_map(f32::to_le_bytes).chain([0, 1, 2, 0]).collect()
}

/// The triangle, doubled by its node, then turned a quarter about z and moved by its parent.
pub fn gltf(uri: &str) -> String {
    format!(
        r#"{{"asset":{{"version":"2.0"}},"nodes":[{{"children":[1],"translation":[0,0,5],"rotation":[0,0,0.7071,0.7071]}},
        {{"mesh":0,"scale":[2,2,2]}},{{"camera":0,"translation":[0,0,9]}}],"cameras":[{{"perspective":{{"yfov":1,"znear":0.5}}}}],
        "meshes":[{{"primitives":[{{"attributes":{{"POSITION":0}},"indices":1,"material":0}}]}}],
        "materials":[{{"pbrMetallicRoughness":{{"baseColorFactor":[1,0.2159,0,1]}}}}],
        "accessors":[{{"bufferView":0,"componentType":5126,"count":3,"type":"VEC3"}},{{"bufferView":0,"byteOffset":36,"componentType":5121,"count":3,"type":"SCALAR"}}],
        "bufferViews":[{{"buffer":0,"byteLength":40}}],"buffers":[{{{uri}"byteLength":40}}]}}"#
    )
}

pub fn embedded_gltf() -> String {
    gltf(&format!(
        "\"uri\":\"data:application/octet-stream;base64,{}\",",
        base64::engine::general_purpose::STANDARD.encode(gltf_buffer())
    ))
}

pub fn glb() -> Vec<u8> {
    let chunk = |kind: &[u8], data: &[u8]| [&(data.len() as u32).to_le_bytes(), kind, data].concat();
    [&b"glTF\x02\0\0\0\0\0\0\0"[..], &chunk(b"JSON", gltf("").as_bytes()), &chunk(b"BIN\0", &gltf_buffer())].concat()
}

/// One sound file of each kind.
#[allow(dead_code, reason = "the fuzzer uses it")]
pub fn samples() -> Vec<(&'static str, Vec<u8>)> {
    vec![
        ("a.obj", format!("{SQUARE}v 1 1 0 1 0 0\nusemtl a\nf 1/1/1 2//2 -1 3 4\n").into()),
        ("a.stl", text_stl().into()),
        ("a.stl", binary_stl()),
        ("a.ply", text_ply().into()),
        ("a.ply", binary_ply("binary_little_endian", u32::to_le_bytes)),
        ("a.gltf", embedded_gltf().into()),
        ("a.glb", glb()),
    ]
}
