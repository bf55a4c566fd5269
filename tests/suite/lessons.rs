//! The course, walked through the real interface, and lesson files.

use crate::driver::Window;
use crate::viewing::testing::assert_mentions;
use egui::{Event, Key, Modifiers};
use viewlab::figure::fragments::Record;
use viewlab::figure::palette::LIGHT;
use viewlab::lesson::task::Kind;
use viewlab::lesson::{Home, Lesson, Names, answer, course, file, reach};
use viewlab::scene::Scene;
use viewlab::scene::parameters::{Parameter, Widget};
use viewlab::text::NoFiles;

fn read(text: &str) -> Result<Lesson, String> {
    file::read("mine.toml", text.as_bytes(), &NoFiles).map_err(|problem| problem.to_string())
}

#[test]
fn lessons_have_tasks_that_start_unsolved_and_answer_every_try() {
    for lesson in course::all().unwrap() {
        let tasks = lesson.steps.iter().filter(|step| step.task.is_some()).count();
        assert!((5..=12).contains(&lesson.steps.len()) && tasks >= 5, "{}", lesson.id);
        for step in &lesson.steps {
            let Some(task) = &step.task else { continue };
            assert!(!task.is_reached(&step.scene, &step.scene));
            match &task.kind {
                Kind::Goal(_) | Kind::Match => {
                    assert!(task.is_reached(task.solution.as_ref().unwrap(), &step.scene) && !task.hint.is_empty())
                }
                Kind::Choice { choices, .. } => assert!(choices.iter().all(|choice| !choice.why.is_empty())),
                _ => assert!(!task.hint.is_empty() && !task.why.is_empty(), "{}: {}", lesson.id, step.title),
            }
            if matches!(&task.kind, Kind::Numbers { vary, .. } if !vary.is_empty()) {
                let answer = |scene: &Scene| task.answer(scene, &step.scene).unwrap();
                for fresh in (0..20).map(|seed| task.fresh(&step.scene, &step.scene, seed).unwrap()) {
                    assert!(!task.are_close(&answer(&step.scene), &answer(&fresh)));
                }
            }
        }
    }
}

#[test]
fn every_foreseen_wrong_answer_is_wrong_and_gets_its_own_reply() {
    let mut count = 0;
    for step in course::all().unwrap().iter().flat_map(|lesson| &lesson.steps) {
        let names = Names::new(&step.scene, &step.scene);
        for (task, wrong) in step.task.iter().flat_map(|task| task.wrong.iter().map(move |wrong| (task, wrong))) {
            let texts: Vec<String> = match task.kind {
                Kind::Numbers { .. } => {
                    wrong.answer.concat().iter().map(|text| names.evaluate(text).unwrap().to_string()).collect()
                }
                _ => wrong.answer.concat(),
            };
            let verdict = match task.kind {
                Kind::Order(_) => answer::judge_order(
                    task,
                    &texts.iter().map(|text| text.parse::<usize>().unwrap() - 1).collect::<Vec<_>>(),
                ),
                Kind::Pick(_) => answer::judge_pick(task, &texts[0]),
                _ => answer::judge_typed(task, &texts.iter().map(String::as_str).collect::<Vec<_>>(), &names),
            };
            assert_eq!(verdict, Err(wrong.why.clone()), "{}", step.title);
            count += 1;
        }
    }
    assert!(count >= 25);
}

/// The z-buffer's tasks give their answers as plain numbers, so the real buffer must agree with them.
#[test]
fn the_z_buffer_holds_what_its_tasks_say() {
    let mut window = Window::new();
    for (step, row, want) in [(7, 1, ["5", "6", "5", "4"]), (9, 4, ["4", "3", "3.5", "2"])] {
        window.app().session.open_lesson("z-buffer", step).unwrap();
        window.settle();
        window.key(Key::M);
        for (column, depth) in want.into_iter().enumerate() {
            assert!(
                window.texts().contains(&format!("Pixel ({column}, {row}): {depth}")),
                "step {step}, column {column}"
            );
        }
    }
    let lesson = course::named("z-buffer").unwrap();
    let owners = |scene: &Scene| {
        let record = Record::of(scene, &scene.pipeline().unwrap(), &LIGHT);
        let owners = record.owners(8, usize::MAX).into_iter();
        owners.map(|owner| owner.map(|event| record.sources[event.source].object)).collect::<Vec<_>>()
    };
    let (before, after) = (owners(&lesson.steps[7].scene), owners(lesson.steps[7].solution().unwrap()));
    let changed =
        (0..64).rev().filter(|&cell| before[cell] != after[cell]).map(|cell| format!("{},{}", cell % 8, cell / 8));
    assert_eq!(lesson.steps[7].task.as_ref().unwrap().kind, Kind::Pick(changed.collect()));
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

/// Fills the fields of an answer and checks it, from the keyboard.
fn type_in(window: &mut Window, texts: Vec<String>) {
    window.key(Key::Enter);
    for (index, text) in texts.into_iter().enumerate() {
        if index > 0 {
            window.key(Key::Tab);
        }
        window.chord(Modifiers::COMMAND, Key::A);
        window.frame([Event::Text(text)]);
    }
    window.key(Key::Enter);
}

/// Answers wrongly, then rightly, as a student would.
fn solve(window: &mut Window) {
    let step = window.app().session.origin.step().unwrap().clone();
    for _ in 1..step.staging.working.len() {
        window.click("Next line");
    }
    let Some(task) = &step.task else { return };
    assert!(!window.app().session.attempt.is_solved);
    let digit = |index: usize| Key::from_name(&(index + 1).to_string()).unwrap();
    let refused = |window: &mut Window| assert_mentions(&window.text(), &["Not quite"]);
    match &task.kind {
        Kind::Choice { choices, right, .. } => {
            for wrong in (0..choices.len()).filter(|index| index != right) {
                window.key(digit(wrong));
                refused(window);
            }
            window.key(digit(*right));
        }
        Kind::Numbers { .. } => {
            let answer = task.answer(&step.scene, &step.scene).unwrap();
            type_in(window, answer.iter().map(|value| (2.0 * value.abs() + 7.0).to_string()).collect());
            refused(window);
            type_in(window, answer.iter().map(f64::to_string).collect());
        }
        Kind::Formula { answer, .. } => {
            type_in(window, vec![format!("{answer} + 1")]);
            refused(window);
            type_in(window, vec![format!("2({answer})/2")]);
        }
        Kind::Order(factors) => {
            // The first round writes them as offered, and the second takes them all out again.
            for place in (0..factors.len()).chain(0..factors.len()) {
                window.key(digit(place));
            }
            for index in 0..factors.len() {
                window.key(digit(
                    answer::offered_order(factors.len()).iter().position(|offered| *offered == index).unwrap(),
                ));
            }
        }
        Kind::Pick(names) if names[0].contains(',') => {
            window.click(&format!("Pixel ({})", names[0].replace(',', ", ")))
        }
        Kind::Pick(names) => window.click(&names[0].to_uppercase()),
        Kind::Goal(_) | Kind::Match => {
            for (parameter, value) in reach::settings_that_reach(&step).expect("its controls reach the goal") {
                work_control(window, parameter, value);
            }
            window.frame([Event::PointerGone]);
            window.settle();
        }
    }
    assert!(window.text().contains("✓ Right."), "{}: {}", step.title, window.text());
}

#[test]
fn every_step_is_walked_forward_and_back() {
    let (mut window, lessons) = (Window::new(), course::all().unwrap());
    let steps: Vec<_> = lessons
        .iter()
        .enumerate()
        .flat_map(|(number, lesson)| (0..lesson.steps.len()).map(move |index| (number, lesson, index)))
        .collect();
    window.click("Start the course");
    for &(number, lesson, index) in &steps {
        let name = format!("{:02}-{}-{}", number + 1, lesson.id, index + 1);
        assert_eq!(window.app().session.editor.shown, lesson.steps[index].scene, "{name}");
        assert!(!window.text().contains("undefined") && !window.text().contains("NaN"), "{name}");
        window.paint();
        window.screenshot(&name);
        solve(&mut window);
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
}

#[test]
fn a_clicker_alone_presents_the_whole_course() {
    let mut window = Window::new();
    window.click("Start the course");
    window.key(Key::F5);
    window.app().session.notices.list.clear();
    for (number, lesson) in course::all().unwrap().iter().enumerate() {
        for (index, step) in lesson.steps.iter().enumerate() {
            for _ in &step.staging.working {
                window.key(Key::PageDown);
            }
            let (lead_in, rest) = step.staging.demo.split_at(step.staging.lead_in);
            let answer = step.task.as_ref().map(|_| step.solution().or(lead_in.last()).unwrap_or(&step.scene));
            for (press, scene) in [&step.scene].into_iter().chain(lead_in).chain(answer).chain(rest).enumerate() {
                assert_eq!(window.app().session.editor.shown, *scene, "{}", step.title);
                window.screenshot(&format!("present-{:02}-{}-{press}", number + 1, index + 1));
                window.key(Key::PageDown);
            }
        }
        assert_mentions(&window.text(), &[&format!("{}: what we found", lesson.title), &lesson.steps[0].title]);
        window.screenshot(&format!("present-{:02}-end", number + 1));
        window.key(Key::PageDown);
        assert_eq!(window.app().session.saved.progress().score(lesson).0, 0, "answers that are shown earn nothing");
    }
    window.key(Key::Escape);
    assert!(!window.app().session.presenting);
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
    window.key(Key::M);
    assert_mentions(&window.text(), &["3 · tan 25° = 1.4"]);
    window.click("New numbers");
    assert!(!window.app().session.attempt.is_solved && !window.text().contains("Fovy is 50° and near is 3."));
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
        ("subject = 'wolrd'", "Did you mean “world”"),
        ("below = ['world', 'image', 'side']", "at most two"),
        ("marks = ['yawn']", "Did you mean “yaw”"),
        ("marks = [{ vector = ['eye'] }]", "its tail and its tip"),
        ("marks = [{ point = 'near' }]", "A number stands where a vector should"),
        ("marks = [{ point = 'eye', drag = true }]", "needs the control"),
        ("working = ['x = 1']", "is a pair"),
        ("withhold = 'projection.r5'", "cannot be withheld"),
        ("task = { ask = '?', formula = '2n/q', symbols = ['n'] }", "“q” is not one of the symbols"),
        ("task = { ask = '?', answer = [[1, 2], [3]] }", "equal length"),
        ("task = { ask = '?', pick = '9,9' }", "neither a mark's name nor a cell"),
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
