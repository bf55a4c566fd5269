//! Generated problems, solved again from the numbers in their text.

mod solver;

use solver::{Convention, solve};
use viewlab::figure::palette::LIGHT;
use viewlab::figure::{Setter, working};
use viewlab::lesson::answer::judge_typed;
use viewlab::lesson::problems::{MOST_PAPERS, Question, Quiz, TOPICS, Topic};
use viewlab::lesson::{Names, text};
use viewlab::scene::conventions::Conventions;
use viewlab::text::named::Named;
use viewlab::viewing::book::Book;

/// One question of each of a topic's kinds.
fn questions(topic: &'static Topic, seed: u64, book: Book) -> Vec<Question> {
    let conventions = Conventions { book: Some(book), ..Conventions::default() };
    Quiz { topics: vec![topic; topic.kinds()], papers: 1, seed, conventions }.papers().unwrap().remove(0).questions
}

/// The seeds go round the books, and OpenGL's has 200 of its own.
fn all(seeds: u64) -> impl Iterator<Item = (Question, Book)> {
    let books: Vec<Book> = Book::members().collect();
    let cases: Vec<(u64, Book)> =
        (0..seeds).flat_map(|seed| [(seed, books[0]), (seed, books[1 + seed as usize % 4])]).collect();
    TOPICS.iter().flat_map(move |topic| {
        cases.clone().into_iter().flat_map(move |(seed, book)| {
            questions(topic, seed, book).into_iter().map(move |question| (question, book))
        })
    })
}

/// The numbers in a text's formulas, without indices and exponents.
fn numbers(text: &str) -> Vec<f64> {
    let formulas: Vec<String> = text.replace("$$", "$").split('$').skip(1).step_by(2).map(String::from).collect();
    let tex = formulas.join(" ").replace(r"\tfrac{", "").replace("}{", "÷");
    let words = tex.split(|c: char| !c.is_ascii_digit() && !"-.÷_^".contains(c));
    let read = |word: &str| match word.trim_end_matches('^').split_once('÷') {
        Some((above, below)) => Some(above.parse::<f64>().ok()? / below.parse::<f64>().ok()?),
        None => word.trim_end_matches('^').parse().ok(),
    };
    words.filter_map(read).collect()
}

#[test]
fn every_answer_follows_from_the_numbers_in_the_text() {
    for (question, book) in all(200) {
        let want = solve(question.kind, &numbers(&question.text()), &question.text(), Convention::of(book.id()));
        assert_eq!(want.len(), question.parts.len(), "{}", question.kind);
        for (part, want) in question.parts.iter().zip(want) {
            let got = part.answer.concat();
            let agrees = got.len() == want.len() && got.iter().zip(&want).all(|(got, want)| (got - want).abs() < 1e-6);
            assert!(agrees, "{book:?}: {}\n{}: {got:?}, not {want:?}", question.text(), part.ask);
        }
    }
}

/// The brackets round this comma, and the entries between them.
fn tuple(text: &str, comma: usize) -> (usize, usize, Vec<String>) {
    let mut depth = 0;
    let start = text[..comma]
        .rfind(|c| {
            depth += i32::from(c == ')') - i32::from(c == '(');
            depth < 0
        })
        .unwrap();
    depth = 0;
    let end = comma
        + text[comma..]
            .find(|c| {
                depth += i32::from(c == '(') - i32::from(c == ')');
                depth < 0
            })
            .unwrap();
    (start, end, text[start + 1..end].split(',').map(String::from).collect())
}

/// One side of an equation as a number or a vector, if it has only numbers.
fn value(tex: &str) -> Option<Vec<f64>> {
    let mut plain = tex.to_owned();
    while let Some((before, rest)) = plain.split_once(r"\tfrac{") {
        plain = format!("{before}({}", rest.replacen("}{", "/", 1).replacen('}', ")", 1));
    }
    for (tex, sign) in
        [(r"^\circ", ""), (r"\arc", "a"), ("{", "("), ("}", ")"), (r"\cdot", "*"), (r"\times", "×"), ("\\", "")]
    {
        plain = plain.replace(tex, sign);
    }
    let scene = viewlab::scene::Scene::default();
    let names = Names::new(&scene, &scene);
    let has_letters = ["acos", "atan", "sqrt", "sin", "cos", "tan"]
        .iter()
        .fold(plain.clone(), |text, name| text.replace(name, ""))
        .contains(char::is_alphabetic);
    let Some(first) = plain.find(',').filter(|_| !has_letters) else {
        return (!has_letters).then(|| vec![names.evaluate(&plain).unwrap_or_else(|error| panic!("{tex}: {error}"))]);
    };
    // Each tuple gives way to one of its entries.
    let (start, end, entries) = tuple(&plain, first);
    if let Some(sign) = [" × (", " * ("].into_iter().find(|sign| plain[end + 1..].starts_with(sign))
        && let Some(comma) = plain[end..].find(',').map(|comma| end + comma)
        && let (other_start, other_end, others) = tuple(&plain, comma)
        && other_start == end + sign.len()
    {
        let product = |a: usize, b: usize| format!("({})*({})", entries[a], others[b]);
        let result = match sign {
            " × (" => {
                [(1, 2), (2, 0), (0, 1)].map(|(a, b)| format!("{} - {}", product(a, b), product(b, a))).join(",")
            }
            _ => [0, 1, 2].map(|at| product(at, at)).join(" + "),
        };
        return value(&format!("{}({result}){}", &plain[..start], &plain[other_end + 1..]));
    }
    let entry = |index: usize| {
        let mut text = plain.clone();
        while let Some(comma) = text.find(',') {
            let (start, end, entries) = tuple(&text, comma);
            text = format!("{}({}){}", &text[..start], entries[index], &text[end + 1..]);
        }
        names.evaluate(&text).unwrap()
    };
    Some((0..entries.len()).map(entry).collect())
}

#[test]
fn the_working_holds_as_printed() {
    let mut checked = 0;
    for (question, _) in all(12) {
        for line in question.parts.iter().flat_map(|part| &part.working) {
            let formula = line.formula.trim_matches('$');
            let sides: Vec<Vec<f64>> = formula
                .replace(r"\approx", "=")
                .split('=')
                .filter(|_| formula.contains('=') || formula.contains(r"\approx"))
                .filter_map(value)
                .collect();
            let slack = if formula.contains(r"\approx") { 1.5e-3 } else { 1e-9 };
            for pair in sides.windows(2) {
                let holds = pair[0].len() == pair[1].len()
                    && pair[0].iter().zip(&pair[1]).all(|(a, b)| (a - b).abs() <= slack * b.abs().max(1.0));
                assert!(holds, "{}: {formula} gives {pair:?}", question.kind);
                checked += 1;
            }
        }
    }
    assert!(checked > 4000, "{checked}");
}

#[test]
fn every_text_is_set_and_every_answer_is_judged() {
    for (question, _) in all(4) {
        let step = question.to_step();
        let names = Names::new(&step.scene, &step.scene);
        assert!(step.scene.pipeline().is_ok() && question.parts.len() >= 3, "{}", question.scene);
        let mut texts = vec![question.text()];
        for part in &question.parts {
            texts.extend([part.ask.clone(), part.answer_text()]);
            texts.extend(part.working.iter().flat_map(|line| [line.formula.clone(), line.reason.clone()]));
            let judge = |rows: &[Vec<f64>]| {
                let typed: Vec<String> = rows.concat().iter().map(|cell| format!("{cell:.4}")).collect();
                judge_typed(&part.to_task(), &typed.iter().map(String::as_str).collect::<Vec<_>>(), &names)
            };
            assert_eq!(judge(&part.answer), Ok(()));
            for (wrong, _) in &part.wrong {
                assert!(judge(wrong).is_err_and(|said| part.wrong.iter().any(|(_, why)| *why == said)), "{}", part.ask);
            }
        }
        for source in texts {
            assert!(text::formula_faults(&source, &names).is_empty() && !source.contains("{{"), "{source}");
        }
    }
}

/// The three views show the problem that was set: the core finds its answers in its scene.
#[test]
fn the_scene_is_that_of_the_problem() {
    let in_scene = [
        ("From a model to a pixel", 3, "book.P.ndc.x book.P.ndc.y book.P.ndc.z"),
        ("A parallel camera, from model to pixel", 2, "book.P.clip.x book.P.clip.y book.P.clip.z book.P.clip.w"),
        ("The order of factors", 1, "P.x P.y P.z"),
        ("A change of frame", 0, "model.r1c3 model.r2c3 model.r3c3"),
        ("Building a view matrix", 4, "book.P.view.x book.P.view.y book.P.view.z"),
        ("Reading a view matrix", 1, "eye.x eye.y eye.z"),
        ("From a box to its matrix", 2, "book.P.ndc.x book.P.ndc.y book.P.ndc.z"),
        ("From a matrix to its box", 2, "book.near book.far"),
        ("Foreshortening from a direction", 1, "foreshortening.x foreshortening.y foreshortening.z"),
        ("A direction from foreshortening", 0, "foreshortening.x foreshortening.y"),
        ("Drawing with a receding axis", 1, "P.ndc.x*right 4+P.ndc.y*7"),
        ("Slanted projectors", 1, "P.ndc.x*right 4+P.ndc.y*7"),
        ("Where a line vanishes", 1, "B.ndc.x*2*d B.ndc.y*d"),
        ("Two vanishing points", 0, "-d*model.r1c1/model.r3c1"),
        ("Angles and the window", 1, "fovx"),
        ("From a frustum to its matrix", 3, "book.P.ndc.x book.P.ndc.y book.P.ndc.z"),
        ("From a matrix to its camera", 0, "fovy"),
        ("The frame of a view plane", 3, "P.uvn.x P.uvn.y P.uvn.z"),
        ("Projecting onto a view plane", 1, "P.star.x P.star.y"),
        ("Clipping a segment", 2, "clipped.t_in clipped.t_out"),
        ("From a window to a viewport", 1, "P.window.x P.window.y"),
        ("From a depth to a point", 3, "ray.point.x ray.point.y ray.point.z"),
        ("Picking the ground", 3, "ray.point.x ray.point.y ray.point.z"),
        ("Depth and distance", 0, "P.window.z"),
        ("Projecting with K, R and t", 1, "P.pixel.x P.pixel.y"),
        ("From a sensor to a frustum", 3, "bottom top"),
    ];
    let mut met = std::collections::BTreeSet::new();
    for (question, book) in all(8) {
        let Some((kind, part, expressions)) = in_scene.iter().find(|(kind, ..)| *kind == question.kind) else {
            continue;
        };
        let scene = question.to_step().scene;
        let found: Vec<f64> =
            expressions.split(' ').map(|name| Names::new(&scene, &scene).evaluate(name).unwrap()).collect();
        let want = question.parts[*part].answer.concat();
        assert!(
            found.iter().zip(&want).all(|(a, b)| (a - b).abs() < 1e-6),
            "{kind}, {book:?}: {found:?}, not {want:?}"
        );
        met.insert(kind);
    }
    assert_eq!(met.len(), in_scene.len());
}

#[test]
fn every_kind_has_enough_variants_for_the_largest_class() {
    for topic in &TOPICS {
        let quiz = Quiz {
            topics: vec![topic; topic.kinds()],
            papers: MOST_PAPERS,
            seed: 3,
            conventions: Conventions::default(),
        };
        let papers = quiz.papers().unwrap();
        let kinds = |index: usize| papers[index].questions.iter().map(|question| question.kind).collect::<Vec<_>>();
        assert_eq!(kinds(0), kinds(MOST_PAPERS - 1));
        assert_eq!(Quiz { papers: 2, ..quiz }.papers().unwrap(), papers[..2]);
    }
}

#[test]
fn every_problem_can_be_set_on_a_phone() {
    let (setter, width, scene) = (Setter::new(&LIGHT, 14.0, 13.0), 330.0, viewlab::scene::Scene::default());
    for (question, _) in all(10) {
        let names = Names::new(&scene, &scene);
        let mut blocks = vec![setter.text(&question.text(), &names, width)];
        for part in &question.parts {
            blocks.extend([&part.ask, &part.answer_text()].map(|text| setter.text(text, &names, width)));
            blocks.extend(working::set(setter, &part.working, &names, width));
        }
        for block in blocks {
            assert!(
                block.size.x <= width + 5.0,
                "{}: {}: {:?}",
                question.kind,
                block.size.x,
                block.spots().last().map(|spot| spot.1)
            );
        }
    }
}
