//! A student's own camera and model, carried into a step.

use crate::answers::steps;
use crate::driver::Window;
use crate::viewing::testing::{assert_close, assert_mentions};
use crate::work::answer_dialog;
use egui::{Event, Key};
use viewlab::lesson::Names;
use viewlab::scene::parameters::Widget;

fn answer(window: &mut Window) -> Vec<f64> {
    let session = &window.app().session;
    session.origin.task().unwrap().answer(&session.editor.scene, &session.origin.scene).unwrap()
}

#[test]
fn typed_numbers_reach_the_question_the_answer_and_the_working() {
    let mut window = Window::at_step("look-at", 1);
    window.click("Use my own camera…");
    for (name, value) in [("eye x", "3"), ("eye y", "5"), ("eye z", "0")] {
        window.enter(&format!("{name} value"), value);
    }
    let dialog = window.rect("fovy value");
    assert!(window.app().cards.layout.panels.iter().all(|placed| placed.rect.bottom() < dialog.top()));
    for (got, want) in answer(&mut window).into_iter().zip([0.6, 0.8, 0.0]) {
        assert_close(got, want, 1e-12);
    }
    window.key(Key::Escape);
    window.key(Key::M);
    assert_mentions(&window.text(), &["(3, 4, 0)"]);
    assert!(window.labels(0).contains(&"eye (3, 5, 0)".to_owned()));
}

#[test]
fn a_printed_matrix_and_a_model_stay_in_the_step() {
    let mut window = Window::at_step("lens", 1);
    // Fovy 90°, near 1 and far 2.
    window.frame([Event::Paste("1 0 0 0  0 1 0 0  0 0 -3 -4  0 0 -1 0".into())]);
    window.settle();
    window.click("Use it in this step");
    assert_mentions(&window.text(), &["Fovy is 90° and near is 1."]);
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3").unwrap();
    window.click("Use my own camera… > Model file…");
    answer_dialog(&mut window, &folder.path().join("mine.obj"));
    assert!(window.scene().content.objects.iter().any(|object| object.mesh().count() == 1));
    assert_close(answer(&mut window)[0], 1.0, 1e-9);
}

#[test]
fn a_step_that_takes_any_camera_has_numbers_for_it() {
    let (mut random, mut count) = (fastrand::Rng::with_seed(7), 0);
    for (address, step) in steps().into_iter().filter(|(_, step)| step.staging.takes_own_camera) {
        for _ in 0..10 {
            let mut scene = step.scene.clone();
            for parameter in scene.camera_sliders().concat() {
                if let Some(Widget::Slider { range: [low, high], .. }) = scene.control(parameter).map(|it| it.widget) {
                    scene.set(parameter, scene.value(parameter).unwrap() + 0.1 * (high - low) * (random.f64() - 0.5));
                }
            }
            if scene.pipeline().is_err() {
                continue;
            }
            let names = Names::new(&scene, &step.scene);
            for source in step.texts() {
                let spoken = viewlab::lesson::text::spoken(&viewlab::lesson::text::parse(source, &names));
                assert!(!spoken.contains("undefined") && !spoken.contains("NaN"), "{address}: {spoken}");
            }
            count += 1;
        }
    }
    assert!(count >= 100, "{count}");
}
