//! What is copied for use elsewhere gives the camera back.

use crate::driver::Window;
use crate::snippets::cases;
use crate::testing::scene;
use crate::viewing::testing::{assert_close, assert_mentions, assert_same};
use std::process::Command;
use viewlab::explain::code::source;
use viewlab::explain::{to_text, worked};
use viewlab::scene::presentation::Language;
use viewlab::viewing::glam::DMat4;

/// The cells of the matrix with this name in a text, as printed.
fn cells<'a>(text: &'a str, name: &str) -> Vec<&'a str> {
    let after = text.split_once(&format!("{name} =\n")).unwrap().1;
    after.split(['[', ']', ' ', '\n']).filter(|cell| !cell.is_empty()).take(16).collect()
}

#[test]
fn a_printed_matrix_gives_near_and_far_back() {
    let mut window = Window::new();
    for (near, far) in [(0.01, 1000.0), (0.001, 1e6), (0.3, 77.7)] {
        let scene = scene(&format!("projection = {{ near = {near}, far = {far} }}"));
        let explained = to_text(&worked(&scene, &scene.pipeline().unwrap()));
        window.begin(scene);
        window.click("File > Copy matrices as text");
        for (text, tolerance) in [(&window.clipboard, 1e-5), (&explained, 2e-4)] {
            let [a, b] = [10, 11].map(|index| cells(text, "projection")[index].parse::<f64>().unwrap());
            assert_close(b / (a - 1.0) / near, 1.0, tolerance);
            assert_close(b / (a + 1.0) / far, 1.0, tolerance);
        }
    }
}

#[test]
fn what_is_copied_is_what_is_shown() {
    let mut window = Window::new();
    window.begin(scene("projection = { fovy = 90, aspect = 1.5, near = 1, far = 4 }\nshow = { notation = 'fractions', row-vectors = true }"));
    let transposed = "2/3 0 0 0 0 1 0 0 0 0 -5/3 -1 0 0 -8/3 0";
    window.click("File > Copy matrices as text");
    assert_eq!(cells(&window.clipboard, "projection").join(" "), transposed);
    assert!(window.clipboard.starts_with("view ="));
    window.click("File > Copy calculation as text");
    assert_eq!(cells(&window.clipboard, "projection").join(" "), transposed);
    assert_mentions(&window.clipboard, &["row vectors", "row 4, column 3: −2·far·near", "T(−eye)·R"]);
    window.click("File > Copy matrices as LaTeX");
    assert_mentions(&window.clipboard, &["0 & 0 & -\\frac{5}{3} & -1"]);
    window.begin(scene("show = { notation = 'symbols', equation = 'projection' }"));
    window.click("File > Copy matrices as LaTeX");
    assert_mentions(&window.clipboard, &["\\cot \\left(\\frac{\\mathrm{fovy}}{2}\\right)", "-\\frac{f+n}{f-n}"]);
    assert!(window.clipboard.is_ascii() && !window.clipboard.contains("view"));
}

#[test]
fn the_real_glm_builds_our_matrices_from_the_snippets() {
    let (folder, scenes) = (tempfile::tempdir().unwrap(), cases());
    let mut program = String::from(
        "#include <cstdio>\n#include <glm/gtc/matrix_transform.hpp>\n\
        void print(glm::mat4 m) { for (int i = 0; i < 16; i++) std::printf(\"%.9g \", m[i / 4][i % 4]); }\nint main() {\n",
    );
    for (_, scene) in &scenes {
        program += &format!("{{\n{}print(projection); print(view); }}\n", source(scene, Language::Glm));
    }
    std::fs::write(folder.path().join("a.cpp"), program + "}").unwrap();
    let compiled = Command::new("g++").args(["a.cpp", "-o", "a"]).current_dir(folder.path()).output();
    let compiled = compiled.expect("g++ and glm are needed; scripts/test installs them");
    assert!(compiled.status.success(), "{}", String::from_utf8_lossy(&compiled.stderr));
    let output = String::from_utf8(Command::new(folder.path().join("a")).output().unwrap().stdout).unwrap();
    let numbers: Vec<f64> = output.split_whitespace().map(|number| number.parse().unwrap()).collect();
    assert_eq!(numbers.len(), 32 * scenes.len());
    for ((name, scene), numbers) in scenes.iter().zip(numbers.chunks(32)) {
        println!("{name}");
        let pipeline = scene.pipeline().unwrap();
        assert_same(DMat4::from_cols_slice(&numbers[..16]), pipeline.clip_from_view, 1e-5);
        assert_same(DMat4::from_cols_slice(&numbers[16..]), pipeline.view_from_world, 1e-5);
    }
}

#[test]
fn opengl_is_told_of_another_depth_range() {
    for (depth, told) in [("opengl", [false, false]), ("zero-to-one", [true, false]), ("reversed", [true, true])] {
        for language in [Language::Glu, Language::MatH] {
            let code = source(&scene(&format!("projection.depth = '{depth}'")), language);
            assert_eq!(["GL_ZERO_TO_ONE", "GL_GREATER"].map(|word| code.contains(word)), told, "{code}");
        }
    }
}
