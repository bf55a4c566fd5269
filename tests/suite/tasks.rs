//! How tasks judge, and what `check` warns of.

use crate::driver::Window;
use crate::support::run;
use crate::testing::scene;
use crate::viewing::testing::{assert_close, assert_mentions};
use serde_json::Value;
use viewlab::lesson::{Lesson, Names, course, file, warnings};
use viewlab::render::fonts::has_glyph;
use viewlab::text::NoFiles;
use viewlab::text::number::{parse, parse_angle};

fn lesson(step: &str) -> Lesson {
    file::read("mine.toml", format!("[[step]]\n{step}").as_bytes(), &NoFiles).unwrap()
}

#[test]
fn comparisons_chain_as_on_paper() {
    for (fovy, goal, holds) in [
        (45, "50 < fovy < 60", false),
        (55, "50 < fovy < 60", true),
        (65, "50 < fovy < 60", false),
        (55, "60 > fovy ≥ 55", true),
        (55, "1 < near < far < fovy", true),
        (55, "not 50 < fovy < 52 and near == 3 == far / 3", true),
        (55, "fovy > 50 == 1", true),
        (55, "(60 < fovy) < 1", true),
        (55, "near > 1e-1 and far < 1E+1", true),
    ] {
        let scene = scene(&format!("projection.fovy = {fovy}"));
        assert_eq!(Names::new(&scene, &scene).evaluate(goal), Ok(f64::from(holds)), "{goal} at {fovy}");
    }
}

#[test]
fn arithmetic_is_taken_wherever_a_number_is_typed() {
    for (text, want) in [
        ("1.5*300", 450.0),
        ("1,5 × 300", 450.0),
        ("(1 + 2)/4", 0.75),
        ("2^-1", 0.5),
        ("√4 + 3²", 11.0),
        ("tan 45°", 1.0),
        ("2*8:9", 16.0 / 9.0),
        ("-1e-1", -0.1),
        ("+2", 2.0),
        ("max(1,2)", 2.0),
    ] {
        assert_close(parse(text).unwrap(), want, 1e-12);
    }
    assert_close(parse_angle("π/3 rad").unwrap(), 60.0, 1e-12);
    assert_mentions(&parse_angle("pi/3").unwrap_err(), &["pi/3 rad"]);
    for text in ["1 < 2", "fovy", "1/0", "1,500*2", "2 3", "sqrt(-1)"] {
        assert!(parse(text).is_err(), "{text}");
    }
    assert_close(scene("projection.fovy = '2 * atan(1)'").fovy(), 90.0, 1e-9);

    let mut window = Window::new();
    window.enter("near value", "1 + 1/4");
    assert_close(window.scene().volume().unwrap().bounds().near, 1.25, 0.0);
    window.app().session.open_lesson("lens", 5).unwrap();
    window.settle();
    window.enter("Your answer", "3 sin(30)");
    assert_mentions(&window.text(), &["✓ Right."]);
}

#[test]
fn a_picture_is_matched_by_what_is_seen() {
    let moved = lesson("camera.eye = [4, 2, 6]\ntask = { ask = '?', match = true, solution.camera.eye = [0, 2, 6] }");
    let (start, task) = (&moved.steps[0].scene, moved.steps[0].task.as_ref().unwrap());
    // The orange crate spans the distances 4 to 5.3, and the green one 7.1 to 8.3.
    for (change, matches) in [
        ("", true),
        ("camera.eye = [0.1, 2, 6]", true),
        ("projection.near = 2.9", true),
        ("projection = { near = 0.1, far = 0.2 }", false),
        ("projection.near = 5.5", false),
        ("projection.near = 4.5", false),
        ("projection.far = 7", false),
        ("projection.far = 30", false),
    ] {
        assert_eq!(task.is_reached(&scene(change), start), matches, "{change}");
    }
    // So close that no corner of the cube is in the picture.
    let close = lesson(
        "object = [{ shape = 'cube' }]\ncamera.at = [0, 9, 0]\ntask = { ask = '?', match = true, solution = { camera.at = [0, 0, 0], projection.fovy = 2 } }",
    );
    assert_eq!(close.steps[0].task.as_ref().unwrap().fault(&close.steps[0].scene), None);
}

#[test]
fn a_lesson_with_a_lesser_fault_opens_with_a_warning() {
    for (step, words) in [
        ("task = { ask = '?', answer = 3, tolerance = -1 }", "tolerance of -1"),
        ("controls = ['near']\ntask = { ask = '?', goal = 'fovy > 60', solution.set.fovy = 65 }", "controls (near)"),
        ("controls = []\ntask = { ask = '?', match = true, solution.set.fovy = 65 }", "no controls"),
        ("task = { ask = '?', goal = 'display.cull', solution.display.cull = true }", "camera's sliders"),
        ("task = { ask = '?', match = true, solution.projection = { near = 0.1, far = 0.2 } }", "blank"),
        ("task = { ask = '?', choices = [['a', 'b']], answer = 1, confirm = '50 < fovy < 60' }", "confirm"),
        ("text = '視点'", "U+8996"),
        ("text = '$\\nosuchthing{1}$'", "source"),
        ("keep = true", "keep"),
    ] {
        let warnings = warnings::of(&lesson(step), &has_glyph);
        assert!(
            warnings.len() == 1 && warnings[0].starts_with("Step 1: ") && warnings[0].contains(words),
            "{step}: {warnings:?}"
        );
    }
    // The solution moves far, but near reaches this goal too.
    let other_way =
        lesson("controls = ['near']\ntask = { ask = '?', goal = 'far / near > 10', solution.set.far = 40 }");
    for sound in course::all().unwrap().iter().map(|lesson| &**lesson).chain([&other_way]) {
        assert_eq!(warnings::of(sound, &has_glyph), [""; 0], "{}", sound.id);
    }
}

#[test]
fn check_lists_the_warnings() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.toml"), "[[step]]\nkeep = true").unwrap();
    let (status, output, errors) = run(folder.path(), "check --lesson lens a.toml --format json");
    let entries: Value = serde_json::from_str(&output).unwrap();
    let counts = [0, 1].map(|index| entries[index]["warnings"].as_array().unwrap().len());
    assert_eq!((status, counts), (0, [0, 1]));
    assert_mentions(&errors, &["warning: a.toml: Step 1"]);
}
