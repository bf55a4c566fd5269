//! Practice, exams and progress files, in the window.

use crate::driver::Window;
use crate::viewing::testing::assert_mentions;
use egui::{Event, Key};
use viewlab::lesson::problems::Part;

fn parts(window: &mut Window) -> Vec<Part> {
    let sitting = window.app().session.dialogs.sitting.as_ref().unwrap();
    sitting.exercises[sitting.current].question.parts.clone()
}

/// Types into the fields of a part by keyboard, from its first.
fn type_in(window: &mut Window, part: usize, rows: &[Vec<f64>]) {
    window.click(&format!("{} entry 1", Part::letter(part)));
    for (index, cell) in rows.concat().iter().enumerate() {
        if index > 0 {
            window.key(Key::Tab);
        }
        window.chord(egui::Modifiers::COMMAND, Key::A);
        window.frame([Event::Text(format!("{cell:.4}"))]);
    }
    window.key(Key::Enter);
}

fn tall() -> Window {
    let mut window = Window::new();
    window.resize(1280.0, 1500.0);
    window
}

#[test]
fn practice_goes_part_by_part_and_ends_on_the_course_map() {
    let mut window = tall();
    window.click("Lessons > Practise… > Between the corners > Practise part by part");
    let all = parts(&mut window);
    assert!(!window.text().contains("(b)"));
    for (index, part) in all.iter().enumerate() {
        if index == 1 {
            type_in(&mut window, index, &part.wrong[0].0);
            assert_mentions(&window.text(), &["That blends"]);
            assert!(!window.text().contains("(c)"));
        }
        type_in(&mut window, index, &part.answer);
    }
    assert_mentions(&window.text(), &["Right:", "turn it over"]);
    window.screenshot("practice");
    window.click("Show it in the three views");
    assert_eq!((window.cards().len(), window.scene().content.points.len()), (3, 1));
    window.click("Lessons > Course map…");
    assert_mentions(&window.text(), &["practice 2/3"]);
    window.click("Practise… > New problems");
    assert_mentions(&window.text(), &["↻ 2/3", "↻ means"]);
    window.click("None > Those to revisit > Sit a paper");
    assert_eq!(window.app().session.dialogs.sitting.as_ref().unwrap().exercises[0].question.topic, "interpolation");
}

#[test]
fn a_paper_holds_its_verdicts_back_until_it_is_handed_in() {
    let mut window = tall();
    window.click("Lessons > Practise… > Between the corners > From pixel to ray > Sit a paper");
    for (index, part) in parts(&mut window).iter().enumerate() {
        type_in(&mut window, index, &part.answer);
    }
    window.click("Next problem");
    type_in(&mut window, 0, &[vec![9.0, 9.0]]);
    window.click("Problem 1");
    assert!(["Right", "Show the working", "Check"].iter().all(|word| !window.text().contains(word)));
    assert!(window.app().session.saved.practised().is_empty());
    window.click("Hand in");
    assert_mentions(&window.text(), &["3 of 7 parts", "Problem 1, right", "You gave 9.0000, 9.0000", "The answer is"]);
    assert_eq!(window.app().session.saved.practised().len(), 2);
}

fn give_path(window: &mut Window, path: &std::path::Path) {
    window.settle();
    window.enter("Path", path.to_str().unwrap());
    window.settle();
}

#[test]
fn an_exam_from_the_window_is_that_of_the_command_line() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), Window::new());
    window.click("Lessons > Set an exam… > From pixel to ray > Save as Moodle XML…");
    give_path(&mut window, &folder.path().join("a.xml"));
    crate::support::run(folder.path(), "quiz --topics pixel-to-ray --papers 30 --seed 1 -o b.xml");
    assert_eq!(
        std::fs::read(folder.path().join("a.xml")).unwrap(),
        std::fs::read(folder.path().join("b.xml")).unwrap()
    );
}

#[test]
fn printed_papers_are_written_while_the_window_goes_on_and_can_be_cancelled() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), Window::new());
    window.click("Lessons > Set an exam… > From pixel to ray");
    window.enter("Papers", "12");
    window.click("Save as HTML… > Cancel > Save as HTML…");
    assert_mentions(&window.text(), &["Writing the papers"]);
    for _ in 0..12 {
        window.frame([]);
    }
    give_path(&mut window, &folder.path().join("a.html"));
    crate::support::run(folder.path(), "quiz --topics pixel-to-ray --papers 12 --seed 1 --answers -o b.html");
    let [from_window, from_command] = ["a.html", "b.html"].map(|name| std::fs::read(folder.path().join(name)).unwrap());
    assert!(from_window == from_command);
}

#[test]
fn progress_is_carried_to_another_machine_and_merged_and_tabulated() {
    let folder = tempfile::tempdir().unwrap();
    let solving = |step: usize| {
        let mut window = Window::at_step("pipeline", step);
        let lesson = window.app().session.origin.lesson_step.clone().unwrap().lesson;
        window.app().session.saved.note_solved(&lesson, step - 1);
        window.click("Lessons > Progress files…");
        (window, lesson)
    };
    let (mut first, _) = solving(1);
    first.fill("Your name", "Student A");
    first.click("Save my progress…");
    give_path(&mut first, &folder.path().join("a.json"));
    drop(first);
    let (mut second, lesson) = solving(2);
    for added in ["adds 1 solved", "adds 0 solved"] {
        second.click("Load progress…");
        give_path(&mut second, &folder.path().join("a.json"));
        assert_mentions(&second.text(), &[added]);
        assert_eq!(second.app().session.saved.progress().score(&lesson).0, 2);
    }
    second.click("Make a table of a class…");
    give_path(&mut second, folder.path());
    give_path(&mut second, &folder.path().join("class.csv"));
    assert_mentions(
        &std::fs::read_to_string(folder.path().join("class.csv")).unwrap(),
        &["\"Student A\",\"a.json\",1,0,"],
    );
}

#[test]
fn on_a_phone_every_kind_of_problem_fits_with_its_working_and_leads_on() {
    let mut window = Window::new();
    window.resize(390.0, 780.0);
    assert!(window.rect("Start the course →").bottom() < 780.0);
    window.click("Lessons > Practise… > All");
    assert!(window.rect("Practise part by part").bottom() < 780.0);
    window.click("Practise part by part");
    window.resize(390.0, 3000.0);
    let count = window.app().session.dialogs.sitting.as_ref().unwrap().exercises.len();
    for number in 0..count {
        let sitting = window.app().session.dialogs.sitting.as_mut().unwrap();
        assert_eq!(sitting.current, number);
        let exercise = &mut sitting.exercises[number];
        for part in 0..exercise.tries.len() {
            exercise.give_up(part);
        }
        let kind = exercise.question.kind;
        window.settle();
        let picture = window.rect("A picture of the problem");
        assert!(picture.left() >= 0.0 && picture.right() <= 390.0, "{kind}: {picture:?}");
        if number + 1 < count {
            window.click("On to the next problem →");
        }
    }
    window.click("Choose new problems");
    assert!(window.app().session.dialogs.sitting.is_none());
}

#[test]
fn on_a_phone_the_givens_stay_and_each_new_part_comes_into_sight() {
    let mut window = Window::new();
    window.resize(390.0, 780.0);
    window.click("Lessons > Practise… > The perspective matrix > Practise part by part");
    let kind = window.app().session.dialogs.sitting.as_ref().unwrap().exercises[0].question.kind;
    let (heading, all) = (window.rect(kind), parts(&mut window));
    assert!(all.len() > 1);
    for index in 1..all.len() {
        type_in(&mut window, index - 1, &all[index - 1].answer);
        window.settle();
        assert_eq!(window.rect(kind), heading);
        assert!(window.rect(&format!("{} entry 1", Part::letter(index))).top() > heading.bottom());
        assert!(window.rect("Show the working").bottom() < 770.0);
    }
}

#[test]
fn the_working_takes_the_place_of_the_hint() {
    let mut window = tall();
    window.click("Lessons > Practise… > Between the corners > Practise part by part");
    let mut wrong = parts(&mut window).remove(0).answer;
    wrong[0][0] += 1234.0;
    type_in(&mut window, 0, &wrong);
    assert_mentions(&window.text(), &["Hint:"]);
    window.click("Show the working");
    assert!(!window.text().contains("Hint:"));
}

#[test]
fn a_lesson_ends_by_offering_its_problems() {
    let mut window = Window::at_step("look-at", 9);
    window.resize(1280.0, 1500.0);
    window.click("Show");
    for width in [360.0, 1024.0, 1280.0] {
        window.resize(width, 1500.0);
        assert!(window.rect("Again").left() >= window.rect("← Back").right(), "{width}");
    }

    window.click("Practise this lesson");

    assert_mentions(&window.text(), &["a view matrix", "(a)"]);
}

#[test]
fn the_exam_dialog_says_what_a_paper_holds() {
    let mut window = tall();
    window.click("Lessons > Set an exam… > The look-at camera > Every kind of problem");
    // Building a view matrix has five parts, and reading one has four.
    assert_mentions(&window.text(), &["2 question(s), for 18 marks", "Reading a view matrix"]);
}
