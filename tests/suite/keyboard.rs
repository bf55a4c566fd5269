//! The whole course with no pointer, and what a screen reader is told.

use crate::answers::steps;
use crate::driver::Window;
use crate::support::difference;
use crate::viewing::testing::assert_mentions;
use egui::accesskit::Role;
use egui::{Event, Key, Modifiers};
use egui_kittest::kittest::{NodeT, Queryable};
use viewlab::lesson::answer::offered_order;
use viewlab::lesson::task::Kind;
use viewlab::lesson::{Names, Step, reach, text};
use viewlab::scene::parameters::Widget;
use viewlab::session::LessonStep;

fn press(window: &mut Window, key: Key) {
    let event = |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers: Modifiers::NONE };
    window.frame([true, false].map(event));
}

fn focused(window: &Window) -> String {
    let node = window.harness.query_all_by(|node| node.is_focused() && node.role() != Role::Window).next();
    node.and_then(|node| node.accesskit_node().label()).unwrap_or_default()
}

#[track_caller]
fn tab_to(window: &mut Window, name: &str) {
    let mut passed = Vec::new();
    let is_it = |found: &str| found.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with(':'));
    while !is_it(&focused(window)) {
        press(window, Key::Tab);
        passed.push(focused(window));
        assert!(passed.len() < 200, "Tab never reaches {name}: {passed:?}");
    }
    window.frame([]);
}

fn type_in(window: &mut Window, text: &str) {
    window.chord(Modifiers::COMMAND, Key::A);
    window.frame([Event::Text(text.into())]);
}

fn digit(index: usize) -> Key {
    Key::from_name(&(index + 1).to_string()).unwrap()
}

fn reach_goal(window: &mut Window, step: &Step) {
    for (parameter, value) in reach::settings_that_reach(step).unwrap() {
        let control = window.scene().control(parameter).unwrap();
        match control.widget {
            Widget::Slider { .. } => {
                tab_to(window, &format!("{} value", control.label));
                type_in(window, &value.to_string());
            }
            Widget::Menu(options) => {
                tab_to(window, &format!("Choose {}", control.label));
                window.key(Key::Enter);
                tab_to(window, options[value as usize].1);
            }
            Widget::Switch => tab_to(window, &control.label),
        }
        window.key(Key::Enter);
    }
}

#[test]
fn every_task_is_solved_by_keyboard_alone() {
    let (mut window, mut solved) = (Window::new(), 0);
    for (address, step) in steps() {
        let Some(task) = &step.task else { continue };
        press(&mut window, Key::Escape);
        window.app().session.go_to(LessonStep::at(&address).unwrap());
        window.frame([]);
        for _ in 1..step.staging.working.len() {
            press(&mut window, Key::PageDown);
        }
        let typed: Vec<String> = match &task.kind {
            Kind::Formula { answer, .. } => vec![answer.clone()],
            _ => task.answer(&step.scene, &step.scene).unwrap_or_default().iter().map(f64::to_string).collect(),
        };
        for (index, text) in typed.iter().enumerate() {
            press(&mut window, if index == 0 { Key::Enter } else { Key::Tab });
            window.frame([Event::Text(text.clone())]);
        }
        match &task.kind {
            Kind::Numbers { .. } | Kind::Formula { .. } => press(&mut window, Key::Enter),
            Kind::Choice { right, .. } => press(&mut window, digit(*right)),
            Kind::Order(factors) => {
                for factor in 0..factors.len() {
                    press(
                        &mut window,
                        digit(offered_order(factors.len()).iter().position(|offered| *offered == factor).unwrap()),
                    );
                }
            }
            Kind::Pick(names) => {
                let mark = step.staging.marks.iter().find(|mark| mark.name == names[0]);
                let label =
                    mark.map(|mark| text::spoken(&text::parse(&mark.label, &Names::new(&step.scene, &step.scene))));
                let name = label.map_or(format!("Pixel ({})", names[0].replace(',', ", ")), |label| {
                    if label.is_empty() { names[0].clone() } else { label }
                });
                tab_to(&mut window, &name);
                press(&mut window, Key::Enter);
            }
            Kind::Goal(_) | Kind::Match => reach_goal(&mut window, &step),
        }
        let attempt = &window.app().session.attempt;
        assert!(attempt.is_solved && !attempt.was_shown && !attempt.has_erred, "{address}: {attempt:?}");
        solved += 1;
    }
    assert!(solved > 150, "{solved}");
}

#[test]
fn a_handle_shows_its_focus_and_moves_with_the_arrows() {
    let mut window = Window::at_step("interpolation", 3);
    let plain = window.views().remove(0);
    tab_to(&mut window, "Handle for λ₃");
    assert!(difference(&plain, &window.views()[0], 60) > 0.0001);
    window.key(Key::ArrowUp);
    assert!(window.scene().content.lab.value > 0.21 && focused(&window).starts_with("Handle"));
}

#[test]
fn a_mac_has_its_own_signs_for_keys() {
    let mut window = Window::new();
    window.harness.ctx.set_os(egui::os::OperatingSystem::Mac);
    window.click("File");
    assert_mentions(&window.text(), &["⌘O", "⇧⌘S"]);
    window.key(Key::Escape);
    window.click("Help > Keys");
    assert!(window.text().contains("⌥1") && !window.text().contains("Ctrl"));
}
