//! Prints the three.js snippets, each with points whose place in the picture is known, for `web/three.test.js`.

#[path = "suite/snippets.rs"]
mod snippets;

use serde_json::{Value, json};
use viewlab::explain::code::source;
use viewlab::scene::presentation::Language;
use viewlab::viewing::glam::dvec3;

fn main() {
    let mut cases: Vec<Value> = Vec::new();
    for (name, scene) in snippets::cases() {
        let world_from_ndc = scene.pipeline().expect("a sound scene").opengl_from_world().inverse();
        // A small triangle around a place in the picture, at a depth in OpenGL's range.
        let triangle = |x: f64, y: f64, z: f64| {
            [(-0.1, -0.1), (0.1, -0.1), (0.0, 0.1)]
                .map(|(dx, dy)| world_from_ndc.project_point3(dvec3(x + dx, y + dy, z)).to_array())
        };
        cases.push(json!({
            "name": name,
            "code": source(&scene, Language::Three),
            "red": [triangle(-0.5, 0.5, -0.9), triangle(0.5, -0.5, 0.9)],
            "blue": [triangle(-0.5, 0.5, 0.5), triangle(0.5, 0.5, -1.1), triangle(-0.5, -0.5, 1.1)],
        }));
    }
    println!("{}", Value::from(cases));
}
