//! Finding one's way: the course map, the glossary, the formula sheet and the search.

use crate::driver::Window;
use crate::viewing::testing::assert_mentions;
use egui::{Event, Key};

fn address(window: &mut Window) -> String {
    let current = window.app().session.origin.lesson_step.clone().unwrap();
    format!("{}/{}", current.lesson.id, current.lesson.steps[current.index].id.as_ref().unwrap())
}

#[test]
fn the_map_shows_what_is_solved_and_what_to_revisit() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::open(Some(home.path()), 1.0);
    window.click("Start the course");
    // Step 1 is answered rightly, step 2 after a mistake, and step 3 is shown.
    for key in [Key::Num2, Key::PageDown, Key::Num1, Key::Num3, Key::PageDown, Key::PageDown, Key::M] {
        window.key(key);
    }
    window.app().session.remember();
    drop(window);

    let mut window = Window::open(Some(home.path()), 1.0);
    window.key(Key::C);
    let states = ["step 1, solved", "step 2, to revisit", "step 3, to revisit", "✓ 2 of", "↻ 2 to revisit"];
    assert_mentions(&window.text(), &states);
    window.click("The three views, step 2");
    assert_eq!(address(&mut window), "three-views/image");
    window.key(Key::Num3);
    window.key(Key::C);
    assert_mentions(&window.text(), &["step 2, solved", "↻ 1 to revisit"]);
}

#[test]
fn the_glossary_and_the_formula_sheet_lead_to_the_step_that_teaches() {
    for (key, query, entry, taught) in [
        (Key::G, "half length", "cabinet", "oblique/cabinet"),
        (Key::F, "normals", "The matrix for normals", "model-view/normals"),
    ] {
        let mut window = Window::new();
        window.key(key);
        window.fill("Search", query);
        window.settle();
        assert_eq!(window.texts().iter().filter(|text| text.starts_with("Learn ")).count(), 1, "{query}");
        window.click(&format!("Learn {entry}"));
        assert_eq!(address(&mut window), taught);
    }
}

#[test]
fn one_search_finds_lessons_steps_terms_and_commands() {
    let mut window = Window::new();
    let search = |window: &mut Window, query: &str| {
        window.key(Key::Slash);
        window.frame([Event::Text(query.into())]);
        window.key(Key::Enter);
    };
    for (query, found) in [
        ("the shift lens", "off-axis/leaning-towers"),
        ("mouse counts", "viewport/which-way-is-up"),
        ("outcode", "clipping/find-an-outcode"),
        ("draughtsman", "oblique/the-receding-axis"),
    ] {
        search(&mut window, query);
        assert_eq!(address(&mut window), found);
    }
    search(&mut window, "course map");
    assert_mentions(&window.text(), &["tasks solved"]);
}

#[test]
fn a_wrong_answer_keeps_its_field_and_an_open_task_is_not_left_by_accident() {
    let mut window = Window::at_step("lens", 5);
    window.enter("Your answer", "3");
    // Without the focus, this would be the key that shows the answer.
    window.key(Key::M);
    assert!(window.text().contains("That would be a zoom") && !window.app().session.attempt.is_solved);
    window.click("Next");
    assert_eq!(address(&mut window), "lens/walking");
    window.click("Skip");
    assert_eq!(address(&mut window), "lens/the-dolly-zoom");
    window.key(Key::PageDown);
    assert_mentions(&window.text(), &["Press again to skip"]);
    window.key(Key::PageDown);
    assert_eq!(address(&mut window), "lens/the-parallel-limit");
}
