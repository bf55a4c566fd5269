//! The hall and the phone.

use crate::driver::Window;
use crate::viewing::testing::assert_mentions;
use egui::{Event, Key, Modifiers, pos2};
use egui_kittest::kittest::NodeT;
use viewlab::scene::parameters::Field;

fn presenting(lesson: &str, step: usize) -> Window {
    let mut window = Window::new();
    window.key(Key::F5);
    window.app().session.notices.list.clear();
    window.app().session.open_lesson(lesson, step).unwrap();
    window.settle();
    window
}

fn find(window: &mut Window, query: &str) {
    window.key(Key::Slash);
    window.frame([Event::Text(query.into())]);
    window.key(Key::Enter);
}

#[test]
fn page_down_shows_each_line_then_the_answer_and_then_moves_on() {
    let mut window = presenting("perspective-matrix", 3);
    assert!(!window.text().contains("Height plays no part"));
    for next in ["row 1, divided by", "the left edge", "Solve for A", "drops out", "B moves the rectangle"] {
        assert!(!window.text().contains(next), "{next}");
        window.key(Key::PageDown);
        assert_mentions(&window.text(), &[next]);
    }
    window.key(Key::T);
    assert_mentions(&window.text(), &["A rectangle may be lopsided"]);
}

#[test]
fn page_up_takes_back_what_page_down_has_shown() {
    let mut window = presenting("perspective-matrix", 3);
    window.chord(Modifiers::ALT, Key::Num1);
    // The first press only gives the working its room back.
    for _ in 0..5 {
        window.key(Key::PageDown);
    }
    for last in ["drops out", "Solve for A", "the left edge", "row 1, divided by", "Row 1 sends"] {
        assert_mentions(&window.text(), &[last]);
        window.key(Key::PageUp);
        assert!(!window.text().contains(last), "{last}");
    }
}

#[test]
fn page_up_from_a_new_step_returns_to_the_answer_that_was_on_show() {
    let mut window = presenting("perspective-matrix", 4);
    window.key(Key::PageUp);
    assert_mentions(&window.text(), &["3 / 12", "Row 1 sends"]);
    assert!(window.app().session.attempt.is_solved && window.app().session.saved.progress().0.is_empty());
}

#[test]
fn a_slider_that_is_called_up_waits_for_a_prediction() {
    let mut window = presenting("camera-forms", 2);
    find(&mut window, "pitch");
    window.slide("pitch", 0.9);
    assert_eq!(window.scene().value(Field::Pitch), Some(0.0));
    window.key(Key::PageDown);
    window.slide("pitch", 0.9);
    assert!(window.scene().value(Field::Pitch).unwrap() > 45.0);
}

#[test]
fn a_lecturer_goes_off_the_script_and_comes_back() {
    let mut window = presenting("perspective-matrix", 3);
    window.key(Key::PageDown);
    window.enter("left value", "-0.5");
    find(&mut window, "far");
    window.enter("far value", "20");
    find(&mut window, "depth resolution");
    assert_eq!(window.cards(), ["Depth resolution"]);
    find(&mut window, "crosses");
    assert_eq!(window.app().session.origin.lesson_step.as_ref().unwrap().lesson.id, "clipping");
    window.key(Key::Backspace);
    assert_eq!([Field::Left, Field::Far].map(|field| window.scene().value(field).unwrap()), [-0.5, 6.0]);
    assert!(window.text().contains("row 1, divided by") && !window.text().contains("the left edge"));
    assert!(window.app().session.presenting);
}

#[test]
fn the_screen_is_blanked_and_the_pointer_spotlit() {
    let mut window = presenting("z-buffer", 5);
    let before = window.picture();
    window.key(Key::L);
    window.hover(pos2(1100.0, 30.0));
    let lit = window.picture();
    assert_eq!(lit.at(1100, 14), before.at(1100, 14));
    assert!(lit.at(700, 14)[0] < before.at(700, 14)[0] / 2);
    window.key(Key::B);
    assert!(window.picture().pixels.iter().all(|pixel| *pixel == [0; 3]));
    window.key(Key::PageDown);
    assert!(window.text().contains("outlined pixel") && !window.app().session.attempt.is_solved);
}

#[test]
fn zoom_makes_nothing_in_the_hall_smaller_or_vanish() {
    let mut window = presenting("perspective-matrix", 5);
    window.app().session.screen.lines = usize::MAX;
    window.settle();
    let measure =
        |window: &mut Window| (window.rect("Check").height() * window.harness.ctx.zoom_factor(), window.text());
    let (height, _) = measure(&mut window);
    let cards = |window: &mut Window| window.app().cards.layout.cards().collect::<Vec<_>>();
    let before = cards(&mut window);
    window.chord(Modifiers::COMMAND, Key::Minus);
    assert_eq!(measure(&mut window).0, height);
    for _ in 0..6 {
        window.chord(Modifiers::COMMAND, Key::Plus);
    }
    let (larger, text) = measure(&mut window);
    assert!(larger > 1.3 * height);
    assert_eq!(cards(&mut window), before);
    assert_mentions(
        &text,
        &["row 3, divided by", "solve for β", "far value", "Now find α", "The matrix so far", "The cube"],
    );
}

#[test]
fn a_scene_presents_as_views_sliders_and_matrices() {
    let mut window = Window::new();
    window.key(Key::F5);
    assert_eq!(window.cards(), ["World space", "Canonical volume", "Image"]);
    assert_mentions(&window.text(), &["fovy value", "projection row 1 column 1: 1.81"]);
    assert!(!window.text().contains("Welcome") && !window.text().contains("Point at a cell"));
    assert_eq!(window.app().cards.layout.overflowing, [""; 0]);
}

#[test]
fn on_a_phone_the_subject_stays_while_the_lesson_scrolls_and_a_finger_fits_every_control() {
    let mut window = Window::at_step("perspective-matrix", 5);
    window.resize(390.0, 780.0);
    let subject = window.drawn(0).0;
    for _ in 0..4 {
        window.click("Next line");
    }
    for _ in 0..10 {
        window.frame([]);
    }
    let (slider, column) = (window.rect("far"), window.app().cards.layout.lesson.unwrap());
    assert!(column.contains_rect(slider) && window.drawn(0).0 == subject && subject.bottom() < column.top());
    for node in window.harness.root().children_recursive() {
        use egui::accesskit::Role::{Button, Slider, SpinButton, TextInput};
        if matches!(node.accesskit_node().role(), Button | Slider | SpinButton | TextInput) {
            assert!(node.rect().size().min_elem() >= 39.5, "{:?} is {:?}", node.accesskit_node().label(), node.rect());
        }
    }
    window.click("Show The cube");
    assert_eq!(window.cards(), ["The cube"]);
}

#[test]
fn a_clicker_plays_a_demo_closes_the_lesson_and_takes_it_all_back() {
    let mut window = Window::with_lesson(
        "title = 'Lenses'\n[[step]]\ntitle = 'Wide'\nprojection.fovy = 40\n\
         demo = [{ set.fovy = 45 }, 'answer', { set.near = 2 }, { set.fovy = 80 }]\n\
         task = { ask = 'Widen it.', goal = 'fovy > 50', solution.projection.fovy = 60 }",
    );
    window.key(Key::F5);
    let states = [(40.0, 3.0), (45.0, 3.0), (60.0, 3.0), (60.0, 2.0), (80.0, 2.0)];
    let state = |window: &mut Window| {
        let [fovy, near] = [Field::Fovy, Field::Near].map(|field| window.scene().value(field).unwrap());
        (fovy, near)
    };
    for expected in states {
        assert_eq!(state(&mut window), expected);
        assert!(!window.text().contains("what we found"));
        window.key(Key::PageDown);
    }
    assert_mentions(&window.text(), &["Lenses: what we found", "1. Wide", "The end"]);
    for expected in states.into_iter().rev() {
        window.key(Key::PageUp);
        assert_eq!(state(&mut window), expected);
        assert!(!window.text().contains("what we found"));
    }
}

#[test]
fn each_entry_of_a_built_in_demo_changes_the_picture() {
    let mut count = 0;
    for lesson in viewlab::lesson::course::all().unwrap() {
        for step in &lesson.steps {
            let mut last = &step.scene;
            for (index, scene) in step.staging.demo.iter().enumerate() {
                last = step.solution().filter(|_| index == step.staging.lead_in).unwrap_or(last);
                assert!(scene != std::mem::replace(&mut last, scene), "{}", step.title);
                count += 1;
            }
        }
    }
    assert!(count > 0);
}

#[test]
fn an_answer_keeps_the_working_before_it_and_the_hall_is_not_told_to_click() {
    let mut window = presenting("perspective-matrix", 4);
    window.app().session.show_me();
    window.settle();
    assert_mentions(&window.text(), &["row 1 on the near plane", "the middle lands on 0"]);
    assert_mentions(&presenting("perspective-matrix", 10).text(), &["Put the factors"]);
}

#[test]
fn a_faulty_demo_is_refused_with_its_cause() {
    for (demo, cause) in [("['answer']", "no task"), ("[5]", "entries are tables"), ("[{ set.fovy = 400 }]", "180°")] {
        let text = format!("[[step]]\ndemo = {demo}");
        let problem = viewlab::lesson::file::read("a.toml", text.as_bytes(), &viewlab::text::NoFiles).unwrap_err();
        assert_mentions(&problem.cause, &[cause]);
    }
}

#[test]
fn a_pointer_that_rests_on_a_slide_lights_nothing_up_once_the_clicker_is_used() {
    let mut window = presenting("clipping", 1);
    let (plain, card) = (window.labels(0), window.drawn(0).0);
    let mut places = (1..100).map(|step| card.center_top().lerp(card.center_bottom(), step as f32 / 100.0));
    let lights_up = places.any(|place| {
        window.hover(place);
        window.labels(0) != plain
    });
    assert!(lights_up);
    window.key(Key::PageDown);
    assert_eq!(window.labels(0), plain);
}
