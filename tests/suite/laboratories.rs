//! The clipping, z-buffer, surface and depth tabs.

use crate::driver::Window;
use crate::viewing::testing::assert_mentions;
use egui::{Key, vec2};
use viewlab::figure::Look;
use viewlab::figure::fragments::{Event, Record};
use viewlab::figure::palette::LIGHT;
use viewlab::format::presets;
use viewlab::scene::Scene;
use viewlab::viewing::glam::{DVec2, dvec3};

#[test]
fn the_classic_grid() {
    let mut scene = presets::named("classic-grid").unwrap();
    let rows = |scene: &Scene, done: usize| {
        let record = Record::of_grid(scene, &scene.pipeline().unwrap(), &Look::new(DVec2::ONE, &LIGHT));
        let depth =
            |owner: &Option<&Event>| owner.map_or("·".into(), |event| format!("{:.0}", 12.0 * event.verdict.depth));
        record.owners(8, done).chunks(8).rev().map(|row| row.iter().map(depth).collect::<String>()).collect::<Vec<_>>()
    };
    assert_eq!(
        rows(&scene, 28),
        ["5555555·", "555555··", "55555···", "5555····", "555·····", "55······", "5·······", "········"]
    );
    // The second triangle has depth 8 − column − row.
    let both = ["5555555·", "555555··", "35555···", "4355····", "543·····", "5543····", "56543···", "876543··"];
    assert_eq!(rows(&scene, usize::MAX), both);
    scene.content.lab.shuffle = 1;
    assert_eq!(rows(&scene, usize::MAX), both);
}

#[test]
fn the_z_buffer_tab_steps_and_lists_a_pixels_history() {
    let mut window = Window::new();
    window.click("Z-buffer tab > Examples > the classic > Step forward");
    assert_mentions(&window.text(), &["1 of 49 fragments", "5 < ∞, nearer: kept"]);
    window.click("Choose step by > triangle > Step forward > Choose step by > scan line > Step forward > Step forward > Step back");
    assert_mentions(&window.text(), &["29 of 49", "3 < 5, nearer: kept", "−A/C = −1"]);
    // The cell in column 0 and row 5 holds 3.
    assert_mentions(&window.text(), &["at (0, 5)", "z = 8 + (−1)·x + (−1)·y"]);
    window.screenshot("lab-z-buffer");
    window.click("Grid size > 64×64 > Fill to the end");
    window.screenshot("lab-z-buffer-64");
    let at = window.place_of(2, dvec3(0.3, 2.0, -5.0));
    window.click_at(at);
    assert_mentions(&window.text(), &["orange", "5 < ∞, nearer: kept", "✓ seen", "blue", "> 5, farther: rejected"]);
    window.screenshot("lab-history");
    window.begin(presets::opening());
    window.click("Z-buffer tab > Grid size > 32×32 > Choose step by > triangle > Step forward > Step forward");
    window.screenshot("lab-z-buffer-crates");
}

#[test]
fn the_clipping_tab_steps_through_the_planes_and_follows_a_drag() {
    let mut window = Window::new();
    window.click("Clipping tab > Examples > a segment > Before the first plane");
    assert!(!window.text().contains("enters"));
    window.click("Next plane");
    assert_mentions(&window.text(), &["100000", "left: enters at t = −1/(−1 − 8) = 0.111"]);
    let from = window.place_of(0, dvec3(-3.0, 0.0, -2.0));
    window.drag(from, from + vec2(50.0, 0.0));
    assert_mentions(&window.text(), &["000000", "left: neither end is outside"]);
    window.click("What to clip > a triangle");
    window.key(Key::Escape);
    assert_mentions(&window.text(), &["left: 1 outside, so 3 corners become 4"]);
    window.screenshot("lab-triangle");
    window.click("Examples > from behind the eye > regions");
    assert_mentions(&window.text(), &["t = 0.417 to t = 0.667 is drawn", "Divided first: it is rejected"]);
    window.screenshot("lab-clipping");
}

#[test]
fn a_picked_face_gets_its_three_tests_and_the_shortcut_is_caught() {
    let mut window = Window::new();
    window.click("Surfaces tab");
    window.screenshot("lab-light");
    let at = window.place_of(2, dvec3(-0.7, 0.4, 2.1));
    window.click_at(at);
    // The front of the orange crate is the plane z = 2.1, and the eye is at z = 6.
    assert_mentions(&window.text(), &["orange crate", "Ax + By + Cz + D = 3.9: front", "anticlockwise: front"]);
    window.click("Examples > where C < 0 is wrong");
    assert_mentions(&window.text(), &["anticlockwise: front", "back, which is wrong"]);
    window.screenshot("lab-faces");
}

#[test]
fn the_depth_tab_predicts_where_fighting_starts() {
    let mut window = Window::new();
    window.click("Depth tab > Examples > z-fighting");
    // z² = 0.05 · 0.02 · 65535, so z is 8.1.
    assert_mentions(&window.text(), &["can fight beyond 8.1", "spans 0.195"]);
    window.click("Depth options > compare conventions > show the depth image > linear depth image");
    window.key(Key::Escape);
    window.screenshot("lab-depth");
    window.enter("near value", "1");
    assert!(!window.text().contains("can fight"));
}

#[test]
fn five_pairs_are_solved_or_explained() {
    let mut window = Window::new();
    window.click("Scene > Map from five point pairs… > Use as the model matrix");
    let model = window.scene().content.objects[0].world_from_model();
    assert!(model.project_point3(dvec3(0.5, 0.5, -0.5)).abs_diff_eq(dvec3(0.25, 0.25, -0.5), 1e-9));
    window.screenshot("dialog-pairs");
    window.enter("to 5 z", "0.5");
    assert_mentions(&window.text(), &["coplanar"]);
    assert_eq!(window.scene().content.objects[0].world_from_model(), model);
}
