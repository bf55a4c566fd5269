//! What exporters really write. The expected values follow from each format's specification.

use super::{Model, load};
use crate::app::platform::disk::Disk;
use crate::testing::Folder;
use crate::text::Problem;
use crate::viewing::glam::{DVec3, dvec3};
use crate::viewing::testing::{assert_close, assert_mentions};
use base64::Engine;
use serde_json::{Value, json};

fn try_sample(name: &str) -> Result<Model, Problem> {
    load(&format!("{}/tests/odd-models/{name}", env!("CARGO_MANIFEST_DIR")), &Disk::new(None))
}

fn sample(name: &str) -> Model {
    try_sample(name).unwrap()
}

fn model(name: &str, contents: impl AsRef<[u8]>) -> Model {
    load(name, &Folder::default().with(name, contents)).unwrap()
}

fn colors(model: &Model) -> Vec<[u8; 3]> {
    let triangles = &model.mesh.triangles;
    triangles.indices.iter().map(|face| triangles.colors[face[0] as usize]).collect()
}

#[test]
fn a_survey_keeps_its_shape() {
    let far = sample("survey-offset.obj");
    assert_close(far.mesh.area(), 6.0 * 0.4 * 0.4, 1e-6);
    assert!((far.mesh.origin + far.mesh.min).abs_diff_eq(dvec3(500_000.1, 5_400_000.3, 0.0), 1e-6));
}

const TRIANGLE: &str = "v 0 0 0\nv 1 0 0\nv 0 2 0\n";
const PLY: &str = "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
const PLY_SQUARE: &str = "end_header\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n";

#[test]
fn each_of_these_is_one_triangle() {
    for (name, warning) in [
        ("crlf-after-header.ply", ""),
        ("strips.ply", ""),
        ("comment-format.ply", ""),
        ("skin-node-transform.gltf", ""),
        ("lines-dropped.gltf", "Lines and points"),
        ("float-integers.gltf", ""),
        ("invisible-pane.gltf", "transparent"),
        ("comment-backslash.obj", ""),
        ("w-weight.obj", ""),
        ("two-corner-face.obj", "three corners"),
        ("end-solid.stl", ""),
    ] {
        let model = sample(name);
        let mesh = &model.mesh;
        assert!(
            mesh.count() == 1 && mesh.min.length() < 1e-6 && mesh.max.distance(dvec3(1.0, 2.0, 0.0)) < 1e-6,
            "{name}"
        );
        assert_eq!(model.warnings.len(), usize::from(!warning.is_empty()), "{name}: {:?}", model.warnings);
        assert_mentions(&model.warnings.concat(), &[warning]);
    }
}

#[test]
fn colours_are_read_in_their_own_scale() {
    for (name, color) in [
        ("ushort-colour.ply", [128, 32, 32]),
        ("float-255-colour.ply", [128, 32, 32]),
        ("spec-gloss-red.gltf", [255, 0, 0]),
        ("invisible-pane.gltf", [255, 0, 0]),
        ("hash-name.obj", [255, 0, 0]),
        ("kd-grey.obj", [51; 3]),
    ] {
        assert_eq!(colors(&sample(name)), [color], "{name}");
    }
    // In a file that runs to 255, a 1 is nearly black.
    assert_eq!(colors(&model("a.obj", "v 0 0 0 1 0 0\nv 1 0 0 200 0 0\nv 0 1 0 0 0 0\nf 1 2 3")), [[1, 0, 0]]);
    let commented = Folder::default()
        .with("a.obj", format!("mtllib a.mtl # paints\n{TRIANGLE}usemtl red # the door\nf 1 2 3\nusemtl air\nf 3 2 1"))
        .with("a.mtl", "newmtl red\nKd 1 0 0 # bright\nnewmtl air\nd 0");
    assert_eq!(colors(&load("a.obj", &commented).unwrap()), [[255, 0, 0]]);
}

#[test]
fn errors_name_the_version_and_the_line() {
    assert_mentions(&try_sample("gltf1.glb").unwrap_err().cause, &["version 1"]);
    let old = Folder::default().with("a.gltf", r#"{"asset": {"version": "1.0"}, "nodes": {"a": {}}}"#);
    assert_mentions(&load("a.gltf", &old).unwrap_err().cause, &["version 1.0"]);
    assert_eq!(try_sample("continuation-line-number.obj").unwrap_err().line, Some(6));
}

#[test]
fn ply_bodies_in_every_layout() {
    let extra = sample("extra-values.ply");
    assert_eq!((extra.mesh.area(), extra.warnings.len()), (2.0, 1));
    let strips = model(
        "a.ply",
        format!("{PLY}element tristrips 1\nproperty list int int vertex_indices\n{PLY_SQUARE}8 0 1 2 3 -1 0 1 2"),
    );
    let facing = |index| {
        let [a, b, c] = strips.mesh.triangle(index);
        (b - a).cross(c - a).z
    };
    assert_eq!((0..strips.mesh.count()).map(facing).collect::<Vec<_>>(), [1.0; 3]);
    let faces = format!("{PLY}comment up to end_header\nelement face 1\nproperty list uchar int vertex_indices\n");
    for body in ["0 0 0 1 0 0 0 1 0 1 1 0 4 0 1 3 2", "0 0\n0\n1 0 0\n\n0 1 0\n1 1 0\n4\n0 1 3 2"] {
        assert_eq!(model("a.ply", format!("{faces}end_header\n{body}")).mesh.area(), 1.0);
    }
}

/// A glTF file whose accessors are these lists of floats, with the unit triangle as accessor 0.
fn gltf(lists: &[(&str, &[f32])], mut rest: Value) -> String {
    let triangle = ("VEC3", &[0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0][..]);
    let (mut bytes, mut accessors) = (Vec::new(), Vec::new());
    for (kind, numbers) in [&[triangle], lists].concat() {
        let width = match kind {
            "VEC3" => 3,
            "VEC4" => 4,
            _ => 16,
        };
        accessors.push(json!({ "bufferView": 0, "byteOffset": bytes.len(), "componentType": 5126, "count": numbers.len() / width, "type": kind }));
        bytes.extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
    }
    rest["asset"] = json!({ "version": "2.0" });
    rest["accessors"] = accessors.into();
    rest["bufferViews"] = json!([{ "buffer": 0, "byteLength": bytes.len() }]);
    rest["buffers"] =
        json!([{ "uri": format!("data:;base64,{}", base64::engine::general_purpose::STANDARD.encode(bytes)) }]);
    rest.to_string()
}

#[test]
fn gltf_vertices_go_where_joints_targets_and_instances_put_them() {
    let corner = |lists: &[(&str, &[f32])], rest: Value| {
        let mesh = model("a.gltf", gltf(lists, rest)).mesh;
        mesh.origin + mesh.max
    };
    // Half of each vertex follows a joint that has risen by 4. The mesh's own node counts for nothing.
    let skinned = json!({
        "nodes": [{ "mesh": 0, "skin": 0, "translation": [9, 9, 9] }, {}, { "translation": [0, 4, 0] }], "skins": [{ "joints": [1, 2] }],
        "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2 } }] }],
    });
    let bound = [("VEC4", &[0.0, 1.0, 0.0, 0.0].repeat(3)[..]), ("VEC4", &[0.5, 0.5, 0.0, 0.0].repeat(3)[..])];
    assert_eq!(corner(&bound, skinned), dvec3(1.0, 3.0, 0.0));
    let morphed = json!({
        "nodes": [{ "mesh": 0 }],
        "meshes": [{ "weights": [0.5], "primitives": [{ "attributes": { "POSITION": 0 }, "targets": [{ "POSITION": 0 }] }] }],
    });
    assert_eq!(corner(&[], morphed), dvec3(1.5, 1.5, 0.0));
    let on_earth = json!({ "nodes": [{ "mesh": 0, "translation": [5_400_000.3, 0, 0] }], "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0 } }] }] });
    assert_close(corner(&[], on_earth).x, 5_400_001.3, 1e-6);
    let copies = sample("instancing.gltf").mesh;
    assert_eq!((copies.count(), copies.max), (3, dvec3(5.0, 2.0, 0.0)));
    assert_eq!(sample("snorm-minimum.gltf").mesh.min, DVec3::NEG_X);
}

#[test]
fn nothing_is_dropped_in_silence() {
    let with = |key: &str, value: Value| {
        let mut rest = json!({ "nodes": [{ "mesh": 0 }], "materials": [{}], "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0 }, "material": 0 }] }] });
        rest[key] = value;
        ("a.gltf", gltf(&[], rest))
    };
    let obj = |line: &str| ("a.obj", format!("{TRIANGLE}f 1 2 3\n{line}"));
    let ply = |header: &str, rest: &str| {
        (
            "a.ply",
            format!("{PLY}element face 1\nproperty list uchar int vertex_indices\n{header}{PLY_SQUARE}3 0 1 2 {rest}"),
        )
    };
    for ((name, text), words) in [
        (with("animations", json!([{ "broken": 1 }])), "Animations"),
        (with("textures", json!([{}])), "Textures"),
        (with("scenes", json!([{ "nodes": [0] }, {}])), "default scene"),
        (with("extensionsUsed", json!(["KHR_lights_punctual"])), "KHR_lights_punctual"),
        (
            with(
                "materials",
                json!([{ "alphaMode": "BLEND", "pbrMetallicRoughness": { "baseColorFactor": [1, 1, 1, 0.5] } }]),
            ),
            "opaque",
        ),
        (
            with(
                "materials",
                json!([{ "alphaMode": "MASK", "pbrMetallicRoughness": { "baseColorFactor": [1, 1, 1, 0.1] } }]),
            ),
            "Every surface",
        ),
        (with("nodes", json!([{ "mesh": 0, "camera": 3 }])), "camera"),
        (with("nodes", json!([{ "mesh": 0, "skin": 3 }])), "skin"),
        (obj("l 1 2"), "Lines"),
        (obj("curv 0 1 1 2"), "Curves"),
        (obj("vn 0 0 1"), "normals"),
        (obj("usemtl brick"), "“brick”"),
        (obj("call other.obj"), "“call”"),
        (ply("element edge 1\nproperty int vertex1\n", "\n1"), "Lines"),
        (ply("property float quality\n", "1"), "“quality”"),
        (ply("", "\n3 1 3 2"), "more than its header"),
    ] {
        let warnings = model(name, text).warnings;
        assert!(warnings.len() == 1 && warnings[0].contains(words), "{words}: {warnings:?}");
    }
}

#[test]
fn a_model_pasted_from_a_chat_reads_as_the_clean_file() {
    for name in ["w-weight.obj", "end-solid.stl", "strips.ply", "float-integers.gltf"] {
        let clean = std::fs::read_to_string(format!("{}/tests/odd-models/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let pasted = model(name, format!("Try this:\n```text\n{}\n```\nDoes it work?", clean.replace(' ', "\u{a0}")));
        assert_eq!(pasted, sample(name), "{name}");
    }
}
