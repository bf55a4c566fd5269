//! Lessons as one HTML file that stands alone on paper.

use super::html::{Glyphs, document, figure, prose, working};
use crate::figure::Notes;
use crate::lesson::answer::{in_words, offered_order};
use crate::lesson::composition::{Card, Contents};
use crate::lesson::secret::Secret;
use crate::lesson::task::{Kind, Task};
use crate::lesson::{Lesson, Names, Step, in_book};
use crate::render::markup::escape;
use crate::scene::Scene;
use crate::scene::conventions::Conventions;
use crate::scene::parameters::{Control, Widget};
use crate::text::number::short;
use std::sync::Arc;

/// `reader` has the symbols to use, and the book in which results are also given.
pub fn to_html(lessons: &[Arc<Lesson>], reader: &Conventions, with_answers: bool) -> Result<String, String> {
    let mut html = String::new();
    for lesson in lessons {
        html += &format!("<h1>{}</h1>\n<p class=\"summary\">{}</p>\n", escape(&lesson.title), escape(&lesson.summary));
        for (index, step) in lesson.steps.iter().enumerate() {
            html += &section(index + 1, step, reader, with_answers)?;
        }
    }
    let mut glyphs = Glyphs::default();
    let body = [glyphs.share(&html)];
    Ok(document(if let [lesson] = lessons { &lesson.title } else { &lessons[0].chapter }, &glyphs, &body))
}

fn section(number: usize, step: &Step, reader: &Conventions, with_answers: bool) -> Result<String, String> {
    let symbols = Conventions { book: None, ..reader.clone() };
    let [start, end] = [&step.scene, step.solution().unwrap_or(&step.scene)].map(|scene| scene.clone().under(&symbols));
    let names = Names::new(&start, &start).on_paper();
    let mut html = format!(
        "<section>\n<div class=\"together\">\n<h2>{number}. {}</h2>\n",
        escape(&start.symbols().in_words(&step.title))
    );
    if let Some(remark) = reader.book.and_then(|book| in_book::remark(&start, book)) {
        html += &format!("<p class=\"summary\">{}</p>\n", escape(&remark));
    }
    html += &format!("{}{}</div>\n", prose(&step.text, &names), figures(step, &start, false)?.concat());
    html += &working(&step.staging.working, &names);
    if let Some(task) = &step.task {
        let rest =
            if with_answers { answer(task, step, [&start, &end])? } else { "<div class=\"room\"></div>\n".into() };
        html += &format!("<div class=\"task\">\n{}{rest}</div>\n", question(task, step, &names));
    }
    // These may give the answer away.
    if with_answers || step.task.is_none() {
        if let Some(Card { title, contents: Contents::Text { text, .. }, .. }) =
            reader.book.and_then(|book| in_book::result(step, &start, book))
        {
            html += &format!("<aside>\n<p><b>{}</b></p>\n{}</aside>\n", escape(&title), prose(&text, &names));
        }
        if let Some([title, aside]) = &step.staging.aside {
            html += &format!("<aside>\n{}{}</aside>\n", prose(&format!("**{title}**"), &names), prose(aside, &names));
        }
    }
    Ok(html + "</section>\n")
}

/// The step's panels: in one row if they stand so on the screen, and otherwise the support under the subject.
fn figures(step: &Step, scene: &Scene, is_solved: bool) -> Result<Vec<String>, String> {
    let composition = step.composition(scene);
    let rows = match (composition.subject.len(), composition.support.len()) {
        (1, 1) if composition.is_beside => vec![(composition.cards().cloned().collect(), 340)],
        _ => vec![(composition.subject, 320), (composition.support, 220)],
    };
    let mut figures = Vec::new();
    for (cards, height) in rows.into_iter().filter(|(cards, _): &(Vec<Card>, u32)| !cards.is_empty()) {
        let size = [(300 * cards.len() as u32).max(800), height];
        figures.push(figure(scene, &Notes::of_step(Some(step), is_solved), &cards, size)?);
    }
    Ok(figures)
}

fn question(task: &Task, step: &Step, names: &Names) -> String {
    let list = |texts: Vec<&String>| {
        let items: String = texts.into_iter().map(|text| format!("<li>{}</li>\n", prose(text, names))).collect();
        format!("<ol type=\"a\">\n{items}</ol>\n")
    };
    let how = match &task.kind {
        Kind::Choice { choices, .. } => list(choices.iter().map(|choice| &choice.text).collect()),
        Kind::Order(factors) => list(offered_order(factors.len()).into_iter().map(|index| &factors[index]).collect()),
        Kind::Goal(_) | Kind::Match => {
            let start = settings(step, &step.scene);
            format!(
                "<p>Say what you would change, and to about what.{}</p>\n",
                if start.is_empty() { start } else { format!(" In the picture, {start}.") }
            )
        }
        Kind::Pick(_) => "<p>Mark it in the picture.</p>\n".into(),
        Kind::Numbers { .. } | Kind::Formula { .. } if task.label.ends_with("=$") => String::new(),
        Kind::Numbers { .. } | Kind::Formula { .. } => prose(&task.label, names),
    };
    prose(&task.ask, names) + &how
}

/// The step's controls that its solution changes, with their values in a scene.
fn settings(step: &Step, scene: &Scene) -> String {
    let Some(solution) = step.solution() else { return String::new() };
    let mut said = Vec::new();
    for control in step.controls.iter().flatten().flat_map(|control| control.parts()) {
        if step.scene.value(control) != solution.value(control)
            && let Some(Control { label, widget, value, .. }) = scene.control(control)
        {
            let value = match widget {
                Widget::Slider { angle, .. } => format!("{}{}", short(value), if angle { "°" } else { "" }),
                Widget::Switch => if value == 0.0 { "off" } else { "on" }.into(),
                Widget::Menu(options) => options[value as usize].1.into(),
            };
            said.push(format!("{label} is {value}"));
        }
    }
    escape(&said.join(", "))
}

fn answer(task: &Task, step: &Step, [start, end]: [&Scene; 2]) -> Result<String, String> {
    let solved = Names::new(end, start).solved(true).on_paper();
    let answer = match &task.kind {
        Kind::Choice { choices, right, .. } => {
            prose(&format!("**{}**", choices[*right].text), &solved) + &prose(&choices[*right].why, &solved)
        }
        Kind::Goal(_) | Kind::Match if !settings(step, end).is_empty() => {
            format!("<p>One way: {}.</p>\n", settings(step, end))
        }
        _ => prose(&in_words(task, start, start), &solved),
    };
    // What the screen would show next: the solution, or the cells that were withheld.
    let [before, after] = [figures(step, start, false)?, figures(step, end, true)?];
    let reveals = end != start
        || step.staging.secrets.iter().any(|secret| *secret != Secret::Captions)
        || step
            .composition(start)
            .cards()
            .any(|card| matches!(&card.contents, Contents::Text { solved, .. } if !solved.is_empty()));
    let picture: String = after.into_iter().filter(|figure| reveals && !before.contains(figure)).collect();
    let (lines, why) = (working(&task.working, &solved), prose(&task.why, &solved));
    Ok(format!("<div class=\"answer\">\n<h3>Answer</h3>\n{lines}{answer}{why}{picture}</div>\n"))
}
