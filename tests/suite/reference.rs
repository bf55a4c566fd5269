//! Against Mesa's answers in `tests/reference`.

use crate::support::{Studio, decode_png, difference, read_png, request};
use crate::testing::scene;
use serde_json::Value;
use viewlab::explain::to_json;
use viewlab::scene::presentation::View;

fn read(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/reference/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn cases(group: &str) -> Vec<Value> {
    serde_json::from_slice(&read(&format!("{group}.json"))).unwrap()
}

/// `got` holds all that `want` does. Mesa works in single precision, so a pixel is good to 0.02.
fn assert_holds(want: &Value, got: &Value, path: &str) {
    match want {
        Value::Object(entries) => {
            for (key, value) in entries.iter() {
                assert_holds(value, &got[key], &format!("{path}.{key}"));
            }
        }
        Value::Array(items) => {
            assert_eq!(got.as_array().map(Vec::len), Some(items.len()), "{path}");
            for (index, item) in items.iter().enumerate() {
                assert_holds(item, &got[index], &format!("{path}.{index}"));
            }
        }
        Value::Number(number) => {
            let in_window = path.contains(".window.") || path.contains(".visible.");
            let tolerance = if !in_window {
                1e-4
            } else if path.ends_with('2') {
                1e-3
            } else {
                0.02
            };
            let (want, got) = (number.as_f64().unwrap(), got.as_f64().unwrap());
            assert!((want - got).abs() <= tolerance + 5e-4 * want.abs(), "{path}: got {got}, want {want}");
        }
        _ => assert_eq!(want, got, "{path}"),
    }
}

#[test]
fn matrices_points_factors_and_segments_are_mesas() {
    for case in ["cameras", "projections", "clipping"].into_iter().flat_map(cases) {
        let scene = scene(case["scene"].as_str().unwrap());
        assert_holds(&case["expect"], &to_json(&scene, &scene.pipeline().unwrap()), case["name"].as_str().unwrap());
    }
}

#[test]
fn both_renderers_draw_mesas_colours_and_depths() {
    let mut studio = Studio::new();
    for case in cases("images") {
        let scene = scene(case["scene"].as_str().unwrap());
        let colors = read_png(&read(case["image"].as_str().unwrap()));
        let size = [colors.width as u32, colors.height as u32];
        let (_, depths) = decode_png(&read(case["depth"].as_str().unwrap()));
        for exporter in [&mut studio.gl, &mut studio.cpu] {
            assert!(
                difference(&exporter.picture(&scene, &request(View::Image, size)).unwrap(), &colors, 2) <= 0.003,
                "{}",
                case["name"]
            );
            let ours = exporter.depths(&scene, &request(View::Depth, size)).unwrap().pixels;
            assert_eq!(2 * ours.len(), depths.len());
            let off = ours
                .iter()
                .zip(depths.as_chunks().0)
                .filter(|(ours, theirs)| ours.abs_diff(u16::from_be_bytes(**theirs)) > 65)
                .count();
            assert!(off as f64 <= 0.003 * ours.len() as f64, "{}", case["name"]);
        }
    }
}
