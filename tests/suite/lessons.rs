//! The course, walked through the real interface, and lesson files.

use crate::driver::Window;
use crate::viewing::testing::{assert_close, assert_mentions};
use egui::{Event, Key};
use viewlab::lesson::task::{Kind, Task};
use viewlab::lesson::{Home, Lesson, Names, course, file, reach, text};
use viewlab::scene::parameters::{Parameter, Widget};
use viewlab::text::NoFiles;

fn read(text: &str) -> Result<Lesson, String> {
    file::read("mine.toml", text.as_bytes(), &NoFiles).map_err(|problem| problem.to_string())
}

#[test]
fn lessons_are_short_and_have_tasks_that_start_unsolved() {
    for lesson in course::all().unwrap() {
        assert!(
            (4..=9).contains(&lesson.steps.len())
                && lesson.steps.iter().filter(|step| step.task.is_some()).count() >= 2,
            "{}",
            lesson.id
        );
        for step in &lesson.steps {
            let words = text::parse(&step.text, &Names::new(&step.scene, &step.scene))
                .into_iter()
                .flat_map(|paragraph| paragraph.spans);
            let words: String = words
                .map(|span| if let text::Span::Text(text, _) = span { text } else { " formula ".into() })
                .collect();
            assert!(
                (3..=66).contains(&words.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count()),
                "{}: {}",
                lesson.id,
                step.title
            );
            let Some(task) = &step.task else { continue };
            assert!(!task.is_reached(&step.scene, &step.scene));
            match &task.kind {
                Kind::Goal(_) | Kind::Match => {
                    assert!(task.is_reached(task.solution.as_ref().unwrap(), &step.scene) && !task.hint.is_empty())
                }
                Kind::Choice { choices, .. } => assert!(choices.iter().all(|choice| !choice.why.is_empty())),
                Kind::Numbers { vary, .. } => {
                    assert!(
                        !task.hint.is_empty() && !task.why.is_empty() && !vary.is_empty(),
                        "{}: {}",
                        lesson.id,
                        step.title
                    );
                    for fresh in (0..20).map(|seed| task.fresh(&step.scene, &step.scene, seed).unwrap()) {
                        assert!(!task.accepts(task.answer(&step.scene, &step.scene).unwrap(), &fresh, &step.scene));
                    }
                }
            }
        }
    }
}

#[test]
fn the_answers_to_calculations_are_those_worked_by_hand() {
    let tan = |degrees: f64| degrees.to_radians().tan();
    #[rustfmt::skip]
    let by_hand = [
        1.0 - 5.0, 2.0 / 4.0, 1.5 * 300.0, -5.0, 1.5 * 2.0 / 4.0, -1.0 / 5.0, 40_f64.to_radians().cos(),
        tan(30.0).hypot(tan(15.0)), 3.6 * 2.0 / 6.0, 3.0 * tan(25.0), 2.0 / 1.5, -5.0 / 3.0, 1.6 / 2.4, -1.5 * 2.0 / -6.0, 1.0 / 9.0,
        200.0 + 240.0 * (1.0 + 0.7 / (4.0 / 3.0 * tan(17.5) * 30.0 / 36.04_f64.sqrt())),
        0.8 * -3.0 + 0.6 * 3.0 - 0.8, 4.0, 26.0 / 14.0,
    ];
    let lessons = course::all().unwrap();
    let answers: Vec<f64> = lessons
        .iter()
        .flat_map(|lesson| &lesson.steps)
        .filter_map(|step| step.task.as_ref()?.answer(&step.scene, &step.scene))
        .collect();
    assert_eq!(answers.len(), by_hand.len());
    for (got, want) in answers.into_iter().zip(by_hand) {
        assert_close(got, want, 1e-6);
    }
}

/// Sets a control that must be on show, to a value that its slider has room for.
fn work_control(window: &mut Window, parameter: Parameter, value: f64) {
    let control = window.scene().control(parameter).unwrap();
    match control.widget {
        Widget::Slider { range: [low, high], .. } => {
            assert!((low..=high).contains(&value), "{parameter:?} = {value} is off its slider");
            window.enter(&format!("{} value", control.label), &value.to_string());
        }
        Widget::Switch => window.click(&control.label),
        Widget::Menu(options) => window.click(&format!("Choose {} > {}", control.label, options[value as usize].1)),
    }
}

/// Answers wrongly, then rightly, from the keyboard.
fn solve(window: &mut Window, crowded: &mut impl FnMut(&mut Window, &str)) {
    let Some(task) = window.app().session.origin.task().cloned() else { return };
    assert!(!window.app().session.attempt.is_solved);
    let digit = |index: usize| Key::from_name(&(index + 1).to_string()).unwrap();
    let type_in = |window: &mut Window, number: f64| {
        window.app().session.attempt.typed.clear();
        window.key(Key::Enter);
        window.frame([Event::Text(number.to_string())]);
        window.key(Key::Enter);
    };
    let scene = window.scene().clone();
    match task.kind {
        Kind::Choice { ref choices, right, .. } => {
            for wrong in (0..choices.len()).filter(|index| *index != right) {
                window.key(digit(wrong));
                assert_mentions(&window.text(), &["Not quite"]);
                crowded(window, "wrong");
            }
            window.key(digit(right));
        }
        Kind::Numbers { .. } => {
            let answer = task.answer(&scene, &scene).unwrap();
            type_in(window, answer + 7.0);
            assert_mentions(&window.text(), &["Not quite"]);
            crowded(window, "wrong");
            type_in(window, answer);
        }
        Kind::Goal(_) | Kind::Match => {
            window.key(Key::H);
            crowded(window, "hint");
            let step = window.app().session.origin.lesson_step.as_ref().unwrap().step().clone();
            for (parameter, value) in reach::settings_that_reach(&step).expect("its controls reach the goal") {
                work_control(window, parameter, value);
            }
            window.frame([Event::PointerGone]);
            window.settle();
        }
    }
    assert_mentions(&window.text(), &["✓ Right."]);
}

#[test]
fn every_step_is_walked_forward_and_back() {
    let (mut window, lessons) = (Window::new(), course::all().unwrap());
    let steps: Vec<_> = lessons
        .iter()
        .enumerate()
        .flat_map(|(number, lesson)| (0..lesson.steps.len()).map(move |index| (number, lesson, index)))
        .collect();
    let mut overflowing = Vec::new();
    for &(number, lesson, index) in &steps {
        let name = format!("{:02}-{}-{}", number + 1, lesson.id, index + 1);
        let mut crowded = |window: &mut Window, state: &str| {
            overflowing
                .extend(window.app().cards.layout.overflowing.iter().map(|card| format!("{name} {state}: {card}")))
        };
        assert_eq!(window.app().session.editor.shown, lesson.steps[index].scene, "{name}");
        assert!(!window.text().contains("undefined") && !window.text().contains("NaN"), "{name}");
        crowded(&mut window, "start");
        window.paint();
        window.screenshot(&name);
        solve(&mut window, &mut crowded);
        crowded(&mut window, "solved");
        if lesson.steps[index].task.is_some() {
            window.screenshot(&format!("{name}-solved"));
        }
        window.key(Key::PageDown);
    }
    assert!(
        lessons.iter().all(
            |lesson| matches!(window.app().session.saved.progress().score(lesson), (solved, all) if solved == all)
        )
    );
    window.key(Key::R);
    for &(_, lesson, index) in steps.iter().rev() {
        assert_eq!(window.app().session.editor.shown, lesson.steps[index].scene);
        window.click("← Back");
    }
    assert_eq!(overflowing, [""; 0], "these need scrolling at 1280×720");
}

#[test]
fn a_clicker_alone_presents_the_whole_course() {
    let (mut window, mut overflowing) = (Window::new(), Vec::new());
    window.key(Key::F5);
    window.app().session.notices.list.clear();
    for (number, lesson) in course::all().unwrap().iter().enumerate() {
        for (index, step) in lesson.steps.iter().enumerate() {
            for state in ["question", "answer"].into_iter().take(1 + usize::from(step.task.is_some())) {
                assert_eq!(
                    window.app().session.editor.shown,
                    *step
                        .task
                        .as_ref()
                        .and_then(|task| task.solution.as_ref())
                        .filter(|_| state == "answer")
                        .unwrap_or(&step.scene)
                );
                let name = format!("present-{:02}-{}-{state}", number + 1, index + 1);
                overflowing.extend(window.app().cards.layout.overflowing.iter().map(|card| format!("{name}: {card}")));
                window.screenshot(&name);
                window.key(Key::PageDown);
            }
        }
        assert_eq!(window.app().session.saved.progress().score(lesson).0, 0, "answers that are shown earn nothing");
    }
    window.key(Key::Escape);
    assert!(!window.app().session.presenting);
    assert_eq!(overflowing, [""; 0], "these need scrolling at 1280×720");
}

#[test]
fn steps_glide_and_numbers_are_fresh() {
    let mut window = Window::new();
    window.app().session.saved.preferences.motion = true;
    window.app().session.open_lesson("lens", 1).unwrap();
    for _ in 0..6 {
        window.frame([]);
    }
    assert!((45.1..49.9).contains(&window.app().session.editor.shown.fovy()));
    window.settle();
    window.click("Show me");
    assert_mentions(&window.text(), &["3 · tan 25° = 1.4"]);
    window.click("New numbers");
    assert!(!window.app().session.attempt.is_solved && !window.text().contains("fovy is 50° and near is 3."));
}

#[test]
fn lessons_survive_being_written_and_read() {
    for lesson in course::all().unwrap() {
        assert_eq!(
            Lesson { home: Home::BuiltIn, ..read(&file::write(&lesson, "")).unwrap() },
            *lesson,
            "{}",
            lesson.id
        );
    }
}

#[test]
fn a_broken_lesson_names_its_line_and_cause() {
    for (step, cause) in [
        ("text = '{{fovvy}}'", "fovvy"),
        ("controls = ['zoom']", "no control “zoom”"),
        ("txet = ''", "“text”"),
        ("show.stage = 'sheer'", "no stage"),
        ("task = { ask = '?', goal = 'fovy > 50' }", "needs a solution"),
        ("task = { ask = '?', goal = 'fovy > 5', solution = {} }", "already solved"),
        ("task = { ask = '?', goal = 'fovy > 50', solution.set.fovy = 46 }", "does not reach"),
        ("task = { ask = '?', choices = [['a', 'b']], answer = 2 }", "from 1 to 1"),
        ("task = { ask = '?', choices = [['a', 'b']], answer = 1, confirm = 'near > far' }", "confirm"),
    ] {
        assert_mentions(
            &read(&format!("title = 'Mine'\n[[step]]\n{step}")).unwrap_err(),
            &["mine.toml, line 3", cause],
        );
    }
}

#[test]
fn the_example_in_the_guide_is_a_sound_lesson_and_the_map_names_every_lesson() {
    let example =
        include_str!("../../docs/authoring.md").split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(read(example).unwrap().steps.len(), 3);
    for (id, _) in course::FILES.iter() {
        assert_mentions(include_str!("../../docs/course.md"), &[&format!("`{id}`")]);
    }
}

#[test]
fn the_place_of_a_choice_does_not_give_it_away() {
    let lessons = course::all().unwrap();
    let right_of_two = |task: &Task| match &task.kind {
        Kind::Choice { choices, right, .. } if choices.len() == 2 => Some(*right),
        _ => None,
    };
    let places: Vec<usize> =
        lessons.iter().flat_map(|lesson| &lesson.steps).filter_map(|step| right_of_two(step.task.as_ref()?)).collect();
    assert_close(places.iter().sum::<usize>() as f64 / places.len() as f64, 0.5, 0.15);
}
