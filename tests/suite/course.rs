//! The rules that the course keeps as a whole.

use crate::answers::steps;
use crate::driver::Window;
use egui::Key;
use viewlab::explain::pasted::Cause;
use viewlab::lesson::task::Kind;
use viewlab::lesson::text::{self, Span, Style};
use viewlab::lesson::{Names, Staging, Step, course, formula_sheet, glossary};
use viewlab::session::LessonStep;
use viewlab::text::named::Named;

/// The runs of words in a step. An aside speaks to those who know more, so it is left out.
fn words(step: &Step) -> Vec<(String, Style)> {
    let plain = Step { staging: Staging { aside: None, ..step.staging.clone() }, ..step.clone() };
    let names = Names::new(&step.scene, &step.scene);
    let mut runs = vec![(step.title.clone(), Style::default())];
    for source in plain.texts() {
        for span in text::parse(source, &names).into_iter().flat_map(|paragraph| paragraph.spans) {
            runs.push(match span {
                Span::Text(words, style) => (words, style),
                Span::Math(_, style) => (String::new(), style),
            });
        }
    }
    runs
}

fn has_phrase(text: &str, phrase: &str) -> bool {
    let spaced =
        |text: &str| format!(" {} ", text.to_lowercase().replace(|c: char| !c.is_alphanumeric() && c != '-', " "));
    let (text, phrase) = (spaced(text), spaced(phrase));
    text.contains(&phrase) || text.contains(&format!("{}s ", phrase.trim_end()))
}

#[test]
fn no_term_is_used_before_it_is_taught() {
    let steps = steps();
    let mut early = Vec::new();
    for term in glossary::ENTRIES.iter() {
        let taught = steps.iter().position(|(address, _)| *address == term.taught).expect(&term.taught);
        let mentions = |step: &Step| {
            words(step).iter().any(|(words, style)| {
                let is_plain_use = !term.everyday && term.names.iter().any(|name| has_phrase(words, name));
                // A link to a later lesson is a promise, and not a use.
                style.lesson.is_none() && !style.code && (style.term == Some(term) || is_plain_use)
            })
        };
        for (address, step) in &steps[..taught] {
            if mentions(step) {
                early.push(format!("{address} uses “{}”", term.names[0]));
            }
        }
        if !term.everyday && !mentions(&steps[taught].1) {
            early.push(format!("{} does not name “{}”", term.taught, term.names[0]));
        }
    }
    assert_eq!(early, [""; 0]);
}

#[test]
fn every_term_in_brackets_is_known_and_every_formula_has_its_step() {
    for (address, step) in steps() {
        for (words, style) in words(&step) {
            assert!(style.code || !words.contains(['[', ']', '$']), "{address}: {words}");
        }
    }
    for cause in Cause::members().filter(|cause| !cause.label().is_empty()) {
        assert!(LessonStep::at(cause.label()).is_some(), "{cause:?}");
    }
    for formula in formula_sheet::ENTRIES.iter() {
        assert!(LessonStep::at(&formula.taught).is_some(), "{}", formula.name);
    }
}

#[test]
fn a_lesson_opens_with_a_question_and_closes_with_a_problem() {
    for lesson in course::all().unwrap() {
        let (first, last) = (&lesson.steps[0], lesson.steps.last().unwrap());
        assert!(first.text.contains("?**"), "{}", lesson.id);
        assert!(first.text.contains("](lesson:") || lesson.id == "three-views", "{} assumes nothing", lesson.id);
        assert!(last.text.contains("emember") && last.task.is_some(), "{}", lesson.id);
    }
}

#[test]
fn a_choice_has_three_options_and_its_place_does_not_give_it_away() {
    let mut places = [0; 3];
    for (address, step) in steps() {
        if let Some(Kind::Choice { choices, right, .. }) = step.task.as_ref().map(|task| &task.kind) {
            assert!(choices.len() >= 3, "{address}");
            places[(*right).min(2)] += 1;
        }
    }
    let all: usize = places.iter().sum();
    assert!(places.iter().all(|count| (all / 5..all / 2).contains(count)), "{places:?}");
}

/// The numbers in a text, without their signs.
fn numbers(text: &str) -> Vec<f64> {
    text.split(|c: char| !c.is_ascii_digit() && c != '.')
        .filter_map(|word| word.trim_end_matches('.').parse().ok())
        .collect()
}

/// Whole numbers and halves stand everywhere by chance, so only answers with a less round number can be told.
#[test]
fn no_answer_stands_on_the_screen() {
    let (mut window, mut told, mut shown) = (Window::new(), 0, Vec::new());
    for (address, step) in steps() {
        let Some(task) = &step.task else { continue };
        let Some(mut answer) = task.answer(&step.scene, &step.scene) else { continue };
        answer.retain(|value| (2.0 * value - (2.0 * value).round()).abs() > 0.01 || value.abs() > 20.0);
        if answer.is_empty() {
            continue;
        }
        window.app().session.go_to(LessonStep::at(&address).unwrap());
        window.settle();
        for _ in 1..step.staging.working.len() {
            window.key(Key::PageDown);
        }
        window.key(Key::H);
        let mut text = window.text();
        for card in 0..window.cards().len() {
            if window.app().cards.layout.panels[card].card.view().is_some() {
                text += &format!("\n{}", window.labels(card).join("\n"));
            }
        }
        // What the task gives in order to be solved may recur in its answer.
        let mut given = numbers(&text::spoken(&text::parse(&task.ask, &Names::new(&step.scene, &step.scene))));
        // This task is about signs alone, and its panel gives the sizes.
        given.extend(if address == "pinhole/to-opengl" { vec![0.6, 0.8] } else { Vec::new() });
        let is_among = |numbers: &[f64], value: f64| {
            numbers.iter().any(|seen| (seen - value.abs()).abs() < (0.006 * value.abs()).min(0.3))
        };
        answer.retain(|value| !is_among(&given, *value));
        told += usize::from(!answer.is_empty());
        if !answer.is_empty() && answer.iter().all(|value| is_among(&numbers(&text), *value)) {
            shown.push(format!("{address} shows {answer:?}"));
        }
    }
    assert_eq!(shown, [""; 0]);
    assert!(told >= 50, "{told}");
}
