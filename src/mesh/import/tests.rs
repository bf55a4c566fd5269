//! The model readers, on small files that are written here.

use super::{Model, load};
use crate::mesh::shapes::Shape;
use crate::testing::Folder;
use crate::testing::models::{
    SQUARE, binary_ply, binary_stl, embedded_gltf, glb, gltf, gltf_buffer, text_ply, text_stl,
};
use crate::text::Files;
use crate::text::named::Named;
use crate::viewing::Projection;
use crate::viewing::glam::dvec3;
use crate::viewing::testing::{assert_close, assert_mentions};

fn model(name: &str, contents: impl AsRef<[u8]>) -> Model {
    load(name, &Folder::default().with(name, contents)).unwrap()
}

fn refusal(name: &str, contents: impl AsRef<[u8]>) -> String {
    load(name, &Folder::default().with(name, contents)).unwrap_err().to_string()
}

#[test]
fn obj_in_any_encoding_with_any_form_of_index() {
    let text = format!("# café\r\n{SQUARE}vn 0 0 1\nf 1//1 2/5/1 \\\n -2 4/9 # a square\n");
    let wide: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [text.clone().into_bytes(), text.chars().map(|c| c as u8).collect(), wide] {
        let mesh = model("a.OBJ", bytes).mesh;
        assert_eq!((mesh.count(), mesh.area(), mesh.max), (2, 4.0, dvec3(2.0, 2.0, 0.0)));
    }
}

#[test]
fn concave_faces_keep_their_area_and_their_winding() {
    let notched = model("a.obj", format!("{SQUARE}v 1 1 0\nf 3 5 4 1 2")).mesh;
    assert_close(notched.area(), 3.0, 1e-9);
    assert!((0..notched.count()).map(|index| notched.triangle(index)).all(|[a, b, c]| (b - a).cross(c - a).z >= 0.0));
    let keyhole =
        model("a.obj", format!("{SQUARE}v .5 .5 0\nv .5 1.5 0\nv 1.5 1.5 0\nv 1.5 .5 0\nf 1 2 3 4 1 5 6 7 8 5")).mesh;
    assert_close(keyhole.area(), 3.0, 1e-9);
}

#[test]
fn obj_colours_come_from_materials_and_vertices_and_a_missing_library_only_warns() {
    let obj = format!("mtllib my paints.mtl\n{SQUARE}usemtl red\nf 1 2 3\nusemtl blue\nf 1 3 4");
    let files = Folder::default()
        .with("m/a.obj", &obj)
        .with("m/my paints.mtl", "newmtl red\nKd 1 0 0\nmap_Kd gone.png\nnewmtl blue\nKd 0 0 1");
    let painted = load("m/a.obj", &files).unwrap();
    let triangles = &painted.mesh.triangles;
    assert_eq!(
        triangles.indices.iter().map(|face| face.map(|corner| triangles.colors[corner as usize])).collect::<Vec<_>>(),
        [[[255, 0, 0]; 3], [[0, 0, 255]; 3]]
    );
    assert_mentions(&painted.warnings[0], &["Textures"]);
    assert_mentions(&model("a.obj", obj).warnings[0], &["my paints.mtl"]);
    assert_eq!(
        model("a.obj", "v 0 0 0 0 1 0\nv 1 0 0 0 1 0\nv 0 1 0 0 1 0\nf 1 2 3").mesh.triangles.colors,
        [[0, 255, 0]; 3]
    );
}

#[test]
fn stl_and_ply_in_every_form() {
    assert_eq!(model("a.stl", text_stl().repeat(2)).mesh.area(), 6.0);
    assert_eq!(model("a.stl", binary_stl()).mesh.area(), 3.0);
    for bytes in [
        text_ply().replace('\n', "\r\n").into(),
        binary_ply("binary_little_endian", u32::to_le_bytes),
        binary_ply("binary_big_endian", u32::to_be_bytes),
    ] {
        let mesh = model("a.ply", bytes).mesh;
        assert_eq!((mesh.area(), mesh.max, mesh.triangles.colors.len()), (3.0, dvec3(2.0, 3.0, 0.0), 3));
    }
}

#[test]
fn gltf_applies_node_transforms_and_offers_colours_and_cameras() {
    let beside =
        Folder::default().with("a.gltf", gltf("\"uri\":\"my%20data.bin\",")).with("my data.bin", gltf_buffer());
    for model in [model("a.gltf", embedded_gltf()), model("a.glb", glb()), load("a.gltf", &beside).unwrap()] {
        assert!(
            model.mesh.min.abs_diff_eq(dvec3(-6.0, 0.0, 5.0), 1e-5)
                && model.mesh.max.abs_diff_eq(dvec3(0.0, 4.0, 5.0), 1e-5)
        );
        assert_eq!(model.mesh.triangles.colors[0], [255, 128, 0]);
        assert_eq!(model.cameras[0].camera.frame().unwrap().eye, dvec3(0.0, 0.0, 9.0));
        assert!(matches!(model.cameras[0].projection, Projection::Perspective { near: 0.5, far: f64::INFINITY, .. }));
    }
}

#[test]
fn bad_models_are_refused_with_their_cause() {
    let huge_stl = [&[0; 80][..], &u32::MAX.to_le_bytes()].concat();
    let cases: [(&str, Vec<u8>, &str); 14] = [
        ("a.obj", format!("{SQUARE}f 1 2 9").into(), "line 5: A face uses vertex index 9"),
        ("a.obj", format!("{SQUARE}f 1 2").into(), "truncated"),
        ("a.obj", "v 0 nan 0".into(), "NaN"),
        ("a.obj", SQUARE.into(), "no faces"),
        ("a.stl", binary_stl()[..120].into(), "truncated"),
        ("a.stl", text_stl()[..88].into(), "truncated"),
        ("a.stl", huge_stl, "limit"),
        ("a.ply", text_ply().replace("vertex 3", "vertex 4000000000").into(), "limit"),
        ("a.ply", text_ply().replace("3 0 1 2", "3 0 1 7").into(), "index 7"),
        ("a.glb", glb()[..100].into(), "truncated"),
        (
            "a.gltf",
            embedded_gltf()
                .replace("\"nodes\"", "\"extensionsRequired\":[\"KHR_draco_mesh_compression\"],\"nodes\"")
                .into(),
            "KHR_draco",
        ),
        (
            "a.gltf",
            embedded_gltf().replace("\"nodes\"", "\"scenes\":[{\"nodes\":[0]}],\"nodes\"").replace("[1]", "[0]").into(),
            "ancestor",
        ),
        ("a.gltf", gltf("\"uri\":\"http://example.org/a.bin\",").into(), "network"),
        ("a.gltf", gltf("\"uri\":\"gone.bin\",").into(), "gone.bin"),
    ];
    for (name, bytes, cause) in cases {
        assert_mentions(&refusal(name, bytes), &[name, cause]);
    }
}

#[test]
fn loading_can_be_cancelled() {
    struct Impatient;
    impl Files for Impatient {
        fn read(&self, _: &str, _: usize) -> Result<Vec<u8>, String> {
            Ok(SQUARE.repeat(10_000).into())
        }

        fn progress(&self, fraction: f32) -> Result<(), String> {
            if fraction > 0.3 { Err("cancelled".into()) } else { Ok(()) }
        }
    }
    assert_eq!(load("a.obj", &Impatient).unwrap_err().cause, "cancelled");
}

#[test]
fn built_in_solids_face_outwards() {
    let volume = |shape: Shape| {
        (0..shape.mesh().count())
            .map(|index| shape.mesh().triangle(index))
            .map(|[a, b, c]| a.dot(b.cross(c)) / 6.0)
            .sum::<f64>()
    };
    let pi = std::f64::consts::PI;
    for (shape, want) in [
        (Shape::Cube, 1.0),
        (Shape::Sphere, pi / 6.0),
        (Shape::Cylinder, pi / 4.0),
        (Shape::Cone, pi / 12.0),
        (Shape::Torus, 2.0 * pi * pi * 0.36 * 0.0196),
    ] {
        assert_close(volume(shape) / want, 1.0, 0.06);
    }
    assert!(
        Shape::members().filter(|shape| ![Shape::Plate, Shape::Floor].contains(shape)).all(|shape| volume(shape) > 0.1)
    );
    assert_eq!(Shape::Cube.mesh().outline().len(), 12);
}
