//! How a step composes the screen: its panels, its working, and what it withholds.

use crate::driver::Window;
use crate::viewing::testing::{assert_close, assert_mentions};
use egui::{Key, Modifiers, vec2};
use viewlab::figure::block::Item;
use viewlab::scene::parameters::Field;

#[test]
fn a_first_start_is_the_workbench_and_its_welcome_can_be_closed_for_good() {
    let home = tempfile::tempdir().unwrap();
    let mut window = Window::open(Some(home.path()), 1.0);
    assert_eq!(window.cards(), ["World space", "Canonical volume", "Image"]);
    let before = window.app().cards.layout.clone();
    for tab in ["Clipping tab", "Z-buffer tab", "Code tab"] {
        window.click(tab);
        assert_eq!(window.app().cards.layout.cards().collect::<Vec<_>>(), before.cards().collect::<Vec<_>>(), "{tab}");
    }
    window.click("Close the welcome");
    assert_eq!(window.app().cards.layout.tabs.unwrap().right(), before.welcome.unwrap().right());
    drop(window);
    assert!(!Window::open(Some(home.path()), 1.0).text().contains("Start the course"));
}

#[test]
fn a_step_that_says_nothing_gets_what_its_words_and_settings_call_for() {
    for (step, cards, has_bar) in [
        ("text = 'Look.'", "World space, Canonical volume, Image", false),
        ("text = 'See the matrix.'\nshow.views = ['image']", "Image, Matrices", false),
        ("show = { stage = 'view', views = ['canonical'] }", "Canonical volume", true),
        ("show = { tab = 'z-buffer', views = ['world', 'image'] }", "Z-buffer, World space, Image", false),
        ("show = { tab = 'clipping', views = ['world'] }", "World space, Clipping", false),
        (
            "subject = 'w-plot'\nbeside = ['side', { text = 'Words' }]\nstage-bar = true",
            "W plot, Side section, Formula",
            true,
        ),
    ] {
        let mut window = Window::with_lesson(&format!("[[step]]\n{step}"));
        assert_eq!(window.cards().join(", "), cards);
        let layout = &window.app().cards.layout;
        assert_eq!(layout.stage_bar.is_some(), has_bar, "{step}");
        assert!(layout.lesson.unwrap().height() > 660.0 && layout.camera.is_none());
    }
}

#[test]
fn the_workbench_opens_on_the_same_scene_and_leads_back() {
    let mut window = Window::at_step("perspective-matrix", 3);
    window.enter("left value", "-0.25");
    window.click("Open the workbench");
    assert_eq!(window.cards(), ["World space", "Canonical volume", "Image"]);
    assert_mentions(&window.text(), &["projection row 1 column 1: 1.78"]);
    window.click("Z-buffer tab > ← Back to the lesson");
    assert_eq!(window.cards(), ["From above", "The matrix so far", "The cube"]);
    assert_eq!(window.scene().value(Field::Left), Some(-0.25));
}

#[test]
fn any_panel_takes_the_whole_window_and_its_type_grows() {
    let mut window = Window::new();
    let small = window.rect("projection row 1 column 1");
    window.click("Maximise the tab");
    assert_eq!(window.cards(), ["Matrices"]);
    assert!(window.app().cards.layout.subject()[0].area() > 0.9 * 1280.0 * 720.0);
    assert!(window.rect("projection row 1 column 1").height() > 2.0 * small.height());
    window.key(Key::Escape);
    assert_eq!(window.rect("projection row 1 column 1"), small);
    window.chord(Modifiers::ALT, Key::Num3);
    assert_eq!(window.cards(), ["Image"]);
}

#[test]
fn a_panel_glides_to_its_next_place() {
    let mut window = Window::with_lesson("[[step]]\nsubject = 'world'\n[[step]]\nsubject = 'image'\nbeside = 'world'");
    window.app().session.saved.preferences.motion = true;
    let world = |window: &mut Window| window.app().cards.layout.panels.last().unwrap().rect.width();
    let large = world(&mut window);
    window.app().session.next_step();
    let widths: Vec<f32> = (0..12).map(|_| (window.frame([]), world(&mut window)).1).collect();
    assert!(widths.is_sorted_by(|a, b| a >= b) && widths[11] < 0.4 * large, "{widths:?}");
    assert!(widths.iter().filter(|width| (widths[11] + 1.0..large - 1.0).contains(*width)).count() >= 5, "{widths:?}");
}

#[test]
fn working_comes_a_line_at_a_time_and_the_task_after_it() {
    let mut window = Window::with_lesson(
        "[[step]]\nworking = [['a = 1', 'first'], ['b = 2', 'second']]\naside = ['Other books', 'They differ.']\n\
         task = { ask = 'Which?', choices = [['x', ''], ['y', '']], answer = 1 }\n[[step]]\ntitle = 'Last'",
    );
    assert!(window.text().contains("a = 1") && window.text().contains("first"));
    assert!(!window.text().contains("second") && !window.text().contains("Which?"));
    window.key(Key::Num1);
    assert!(!window.app().session.attempt.is_solved, "a question that is not on show cannot be answered");
    window.click("Next line");
    assert_mentions(&window.text(), &["b = 2", "second", "Which?"]);
    window.key(Key::Num1);
    assert!(!window.text().contains("They differ."));
    window.click("▸ Other books");
    assert_mentions(&window.text(), &["They differ."]);
    window.click("Next → > ← Back");
    assert_mentions(&window.text(), &["second"]);
}

#[test]
fn what_is_withheld_is_nowhere_until_the_task_is_solved() {
    // cot 22.5° = 2.41, and P is 1.5 to the right of the axis, so its clip x is 1.5 · 2.41 / (4/3) = 2.72.
    let mut window = Window::with_lesson(
        "point = [{ at = [1.5, 1, 0.5] }]\n[[step]]\ntext = 'It is {{?projection.r2c2}}.'\ncontrols = ['near']\n\
         subject = 'matrices'\nbelow = ['world', 'point']\nwithhold = ['projection.r2c2', 'near', 'P.clip']\n\
         task = { ask = '?', answer = 1 }",
    );
    let cell = window.rect("projection row 2 column 2").center();
    window.hover(cell);
    window.click_at(cell);
    for secret in ["2.41", "2.72", "cot", "3.00"] {
        assert!(!window.text().contains(secret), "{secret}");
    }
    assert!(!window.labels(1).contains(&"near 3".to_owned()));
    assert_mentions(&window.text(), &["It is ?.", "projection row 2 column 2: ?", "projection row 1 column 1: 1.81"]);
    window.enter("Your answer", "1");
    window.hover(window.rect("projection row 2 column 2").center());
    window.frame([]);
    assert_mentions(&window.text(), &["It is 2.41.", "projection row 2 column 2: 2.41", "2.72", "cot(fovy/2)"]);
    assert!(window.labels(1).contains(&"near 3".to_owned()));
}

#[test]
fn the_image_fills_in_step_with_the_z_buffer_and_the_verdict_waits() {
    let orange_cells = |window: &mut Window| {
        let is_orange = |item: &&(_, Item)| matches!(item.1, Item::Patch { color: [240, 150, 50], .. });
        window.drawn(1).1.board.items.iter().filter(is_orange).count()
    };
    let mut window = Window::at_step("z-buffer", 4);
    assert_eq!(orange_cells(&mut window), 7 + 6 + 4);
    window.click("Step forward");
    assert_eq!(orange_cells(&mut window), 7 + 6 + 5);

    let mut window = Window::at_step("z-buffer", 5);
    assert_mentions(&window.text(), &["pixel (0, 2)", "blue arrives at 6"]);
    assert!(!window.text().contains("rejected"));
    window.key(Key::Num2);
    assert_mentions(&window.text(), &["6 > 5, farther: rejected"]);
}

#[test]
fn a_prediction_holds_the_scene_until_it_is_made() {
    let mut window = Window::at_step("camera-forms", 2);
    let start = window.scene().content.clone();
    window.slide("yaw", 0.9);
    let image = window.drawn(1).0.center();
    window.drag(image, image + vec2(40.0, 0.0));
    window.key(Key::W);
    assert_eq!(window.scene().content, start);
    window.key(Key::Num2);
    window.enter("yaw value", "10");
    assert_close(window.scene().value(Field::Yaw).unwrap(), 10.0, 0.0);

    let mut window = Window::at_step("perspective-matrix", 7);
    window.click("Next stage");
    assert_eq!(window.scene().presentation.stage, 2.0, "the stage bar does not show the answer");
}

#[test]
fn a_term_gives_its_meaning_and_a_link_leads_to_a_lesson() {
    let mut window = Window::with_lesson(
        "[[step]]\ntext = 'The [aspect], and [lenses](lesson:lens).'\ncontrols = []\nsubject = 'world'",
    );
    window.click("aspect");
    assert_mentions(&window.text(), &["width over its height"]);
    assert!(window.labels(0).contains(&"aspect 1.33".to_owned()));
    window.click("lenses");
    assert_eq!(window.app().session.origin.lesson_step.as_ref().unwrap().lesson.id, "lens");
}

#[test]
fn a_matrix_is_typed_cell_by_cell_and_its_transpose_is_named() {
    let mut window =
        Window::with_lesson("[[step]]\ncontrols = []\ntask = { ask = '?', answer = [[1, 'near'], [0, 1]] }");
    for (cell, text) in
        [("Row 1, column 1", "1"), ("Row 1, column 2", "0"), ("Row 2, column 1", "3"), ("Row 2, column 2", "2/2")]
    {
        window.fill(cell, text);
    }
    window.click("Check");
    assert_mentions(&window.text(), &["transpose"]);
    window.fill("Row 1, column 2", "3");
    window.enter("Row 2, column 1", "0");
    assert_mentions(&window.text(), &["✓ Right.", "1, 3; 0, 1"]);
}

#[test]
fn the_stage_bar_keeps_to_the_stretch_that_a_step_uses() {
    let mut window = Window::at_step("camera-forms", 5);
    window.click("Play");
    assert_eq!(window.scene().presentation.stage, 2.0);
    window.click("Previous stage > Previous stage > Previous stage");
    assert_eq!(window.scene().presentation.stage, 1.0);
}

#[test]
fn a_tiny_live_number_is_a_power_of_ten_in_a_formula_and_the_author_s_own_e_stays() {
    let window = Window::with_lesson("[[step]]\ntext = 'In words {{-9/200000}}, set ${{-9/200000}}$, and $2e-1$.'");
    assert_mentions(&window.text(), &["In words −4.5e−5, set −4.5 · 10^(−5), and 2e − 1."]);
}
