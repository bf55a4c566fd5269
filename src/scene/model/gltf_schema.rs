//! The parts of a glTF 2.0 document that give shape, colour and cameras.

use serde::Deserialize;
use std::collections::HashMap;

/// Declares structs whose fields are all optional in the file.
macro_rules! schema {
    ($($name:ident { $($field:ident: $kind:ty),+ })+) => {$(
        #[derive(Default, Deserialize)]
        #[serde(default, rename_all = "camelCase")]
        pub struct $name { $(pub $field: $kind),+ }
    )+};
}

schema! {
    Document {
        asset: Asset, extensions_required: Vec<String>, scene: usize, scenes: Vec<Scene>, nodes: Vec<Node>,
        meshes: Vec<Mesh>, materials: Vec<Material>, cameras: Vec<Camera>, accessors: Vec<Accessor>,
        buffer_views: Vec<BufferView>, buffers: Vec<Buffer>, textures: Vec<serde::de::IgnoredAny>
    }
    Asset { version: String }
    Scene { nodes: Vec<usize> }
    Node {
        name: Option<String>, children: Vec<usize>, mesh: Option<usize>, camera: Option<usize>, matrix: Option<[f64; 16]>,
        translation: [f64; 3], rotation: Option<[f64; 4]>, scale: Option<[f64; 3]>
    }
    Mesh { primitives: Vec<Primitive> }
    Primitive { attributes: HashMap<String, usize>, indices: Option<usize>, material: Option<usize>, mode: Option<u32> }
    Material { pbr_metallic_roughness: Surface }
    Surface { base_color_factor: Option<[f32; 4]> }
    Camera { name: Option<String>, perspective: Option<Lens>, orthographic: Option<Lens> }
    Lens { yfov: f64, aspect_ratio: Option<f64>, xmag: f64, ymag: f64, znear: f64, zfar: Option<f64> }
    Accessor {
        buffer_view: Option<usize>, byte_offset: usize, component_type: u32, normalized: bool, count: usize,
        r#type: String, sparse: Option<Sparse>
    }
    Sparse { count: usize, indices: SparsePart, values: SparsePart }
    SparsePart { buffer_view: usize, byte_offset: usize, component_type: u32 }
    BufferView { buffer: usize, byte_offset: usize, byte_length: usize, byte_stride: Option<usize> }
    Buffer { uri: Option<String> }
}
