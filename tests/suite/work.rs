//! A user's own work: opening, saving, exporting, writing lessons, and never losing any of it.

use crate::driver::Window;
use crate::support::{read_png, share};
use crate::testing::printouts::PRINTOUTS;
use crate::viewing::testing::{assert_close, assert_mentions};
use egui::{Event, Key, Modifiers};
use std::fs;
use std::path::Path;
use viewlab::format::presets;
use viewlab::lesson::course::named;

pub fn answer_dialog(window: &mut Window, path: &Path) {
    window.enter("Path", path.to_str().unwrap());
    window.settle();
}

pub fn open(window: &mut Window, path: &Path) {
    window.chord(Modifiers::COMMAND, Key::O);
    answer_dialog(window, path);
}

#[test]
fn a_saved_scene_reopens_identical_and_the_last_state_returns() {
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path().join("home");
    let path = folder.path().join("mine.toml");
    fs::write(folder.path().join("a.obj"), "mtllib gone.mtl\nv 0 0 0\nv 900 0 0\nv 0 0 900\nf 1 3 2").unwrap();
    let mut window = Window::open(Some(&home), 1.0);
    open(&mut window, &folder.path().join("a.obj"));
    assert_mentions(&window.text(), &["materials are missing", "1 triangles"]);
    window.click("z is up > Add an object > cone");
    window.enter("move y", "2");
    window.screenshot("tab-objects");
    window.click("File > Save as…");
    answer_dialog(&mut window, &path);
    assert_mentions(&fs::read_to_string(&path).unwrap(), &["model = \"a.obj\"", "z-up = true", "shape = \"cone\""]);
    let saved = window.scene().clone();
    window.click("Scene > House > File > Open recent > mine.toml");
    assert_eq!(*window.scene(), saved);

    window.enter("fovy value", "33");
    let edited = window.scene().clone();
    for _ in 0..30 {
        window.frame([]);
    }
    drop(window);
    let mut window = Window::open(Some(&home), 1.0);
    window.app().session.resume();
    window.settle();
    assert_eq!(*window.scene(), edited);
    assert!(window.app().session.is_edited());
}

#[test]
fn nothing_unsaved_is_lost_and_a_bad_file_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.begin(presets::named("tower").unwrap());
    window.enter("fovy value", "33");
    let edited = window.scene().clone();
    fs::write(folder.path().join("bad.obj"), "v 0 0 0\nf 1 2 3").unwrap();
    open(&mut window, &folder.path().join("bad.obj"));
    assert_mentions(&window.text(), &["bad.obj, line 2", "out of range"]);
    assert_eq!(*window.scene(), edited);
    window.screenshot("notice");
    window.click("Dismiss > Lessons > Cameras > 4. > Undo");
    assert_eq!(*window.scene(), edited);
    window.click("Scene > House > File > Unsaved work > 1. Tower");
    assert_eq!(*window.scene(), edited);
}

#[test]
fn progress_is_remembered_and_reset_and_damage_is_set_aside() {
    let home = tempfile::tempdir().unwrap();
    let solved = |window: &mut Window| window.app().session.saved.progress().score(&named("three-views").unwrap()).0;
    let mut window = Window::open(Some(home.path()), 1.0);
    window.click("Start the course");
    window.key(Key::Num2);
    window.app().session.remember();
    drop(window);
    let mut window = Window::open(Some(home.path()), 1.0);
    assert_eq!(solved(&mut window), 1);
    window.click("Lessons");
    window.screenshot("menu-lessons");
    window.click("Reset progress… > Forget my progress");
    assert_eq!(solved(&mut window), 0);
    drop(window);

    for (number, damage) in [(1, "{\"progress\": {\"three-v"), (2, "{\"format\": 9}")] {
        fs::write(home.path().join("memory.json"), damage).unwrap();
        let mut window = Window::open(Some(home.path()), 1.0);
        assert_mentions(&window.text(), &["cannot be read", "set-aside"]);
        window.app().session.remember();
        assert_eq!(fs::read_to_string(home.path().join(format!("memory-set-aside-{number}.json"))).unwrap(), damage);
    }
}

#[test]
fn a_folder_is_a_course_and_a_lesson_reloads_when_it_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let write =
        |name: &str, text: &str| fs::write(folder.path().join(name), format!("[[step]]\ntext = '{text}'")).unwrap();
    write("10-last.toml", "Tenth");
    write("2-first.toml", "Second");
    let mut window = Window::new();
    open(&mut window, folder.path());
    assert_mentions(&window.text(), &["Second"]);
    window.click("Next lesson");
    assert_mentions(&window.text(), &["Tenth"]);
    for (text, shown) in
        [("Rewritten", ["Rewritten", "Rewritten"]), ("Broken {{", ["10-last.toml, line 2", "Rewritten"])]
    {
        write("10-last.toml", text);
        let has_come = (0..400).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(50));
            window.settle();
            window.text().contains(shown[0])
        });
        assert!(has_come);
        assert_mentions(&window.text(), &shown);
    }
}

#[test]
fn links_carry_the_state_and_can_embed_it() {
    let mut window = Window::at_step("three-views", 9);
    window.key(Key::PageDown);
    window.slide("fovy", 0.5);
    let state = window.scene().clone();
    window.click("File > Links and embedding… > Embed");
    window.screenshot("dialog-link");
    window.click("Copy this link");
    let link = window.clipboard.clone();
    drop(window);
    let mut window = Window::new();
    window.app().session.open_link(&link[..link.len() - 9]);
    window.settle();
    assert!(window.text().contains("cut off") && !window.app().session.is_edited());
    window.click("Dismiss");
    window.app().session.open_link(&link);
    window.settle();
    assert_eq!((window.scene().clone(), window.app().session.origin.lesson_step.as_ref().unwrap().index), (state, 9));
    assert!(
        window.text().contains("near value") && !window.text().contains("eye x") && !window.text().contains("Lessons")
    );
    window.screenshot("embed");
}

#[test]
fn a_pasted_matrix_is_shown_and_says_why_a_point_is_lost() {
    let mut window = Window::new();
    window.frame([Event::Paste(PRINTOUTS[0].into())]);
    window.settle();
    assert_mentions(&window.text(), &["this is about the origin"]);
    window.enter("lost point z", "-5");
    assert_mentions(&window.text(), &["inside the view volume", "check the winding"]);
    window.enter("lost point z", "-12");
    assert!(!window.text().contains("winding"));
    assert_mentions(&window.text(), &["printed by columns", "near 1, far 9", "3 beyond the far plane"]);
    window.click("Show this camera");
    window.screenshot("dialog-paste");
    assert_close(window.app().session.editor.pipeline.clip_from_view.w_axis.z, -2.25, 1e-6);
}

#[test]
fn pictures_and_handouts_are_exported_from_the_window() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::at_step("three-views", 9);
    let before = window.views();
    window.click("File > Export picture…");
    window.screenshot("dialog-export");
    window.click("Export…");
    answer_dialog(&mut window, &folder.path().join("a.png"));
    let picture = read_png(&fs::read(folder.path().join("a.png")).unwrap());
    assert!((picture.width, picture.height) == (1800, 600) && share(&picture, [255; 3]) < 0.8);
    window.click("File > Export handout with answers…");
    answer_dialog(&mut window, &folder.path().join("a.html"));
    assert_mentions(
        &fs::read_to_string(folder.path().join("a.html")).unwrap(),
        &["The three views", "A narrow angle is a zoom"],
    );
    window.app().session.notices.list.clear();
    window.settle();
    assert!(window.views() == before, "exporting leaves the window's own drawing alone");
}

#[test]
fn the_window_stays_alive_while_it_draws_an_animation() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.click("File > Export picture… > Canonical volume > animated GIF");
    window.enter("Export width", "120");
    window.enter("Export height", "90");
    window.click("Export… > Cancel > Export…");
    assert_mentions(&window.text(), &["Drawing the animation"]);
    // World to window is three stages of 24 frames.
    for _ in 0..74 {
        window.frame([]);
    }
    window.settle();
    answer_dialog(&mut window, &folder.path().join("a.gif"));
    let file = fs::File::open(folder.path().join("a.gif")).unwrap();
    assert_eq!(gif::DecodeOptions::new().read_info(file).unwrap().into_iter().map(Result::unwrap).count(), 73);
}

#[test]
fn a_pose_that_was_used_as_the_view_matrix_is_named_and_inverted() {
    let mut window = Window::new();
    // A camera at (1, 2, 5) that looks down −z. Its view matrix moves by the opposite.
    window.frame([Event::Paste("view:\n1 0 0 1\n0 1 0 2\n0 0 1 5\n0 0 0 1".into())]);
    window.settle();
    assert_mentions(&window.text(), &["5 behind the eye", "Did you pass the camera's pose"]);
    window.click("Read it as a pose");
    let words: Vec<String> = window.text().split_whitespace().map(String::from).collect();
    let rows = "1.0000 0.0000 0.0000 -1.0000 0.0000 1.0000 0.0000 -2.0000 0.0000 0.0000 1.0000 -5.0000";
    assert_mentions(&words.join(" "), &["5 in front of the eye", rows]);
}
