//! A lesson as one HTML file, with its figures and formulas as SVG. It loads nothing and runs nothing.

use crate::figure::Notes;
use crate::figure::page::Page;
use crate::figure::palette::LIGHT;
use crate::format::hex;
use crate::lesson::answer::{in_words, offered_order};
use crate::lesson::task::{Kind, Task, WorkingLine};
use crate::lesson::text::{self, Span};
use crate::lesson::{Lesson, Names, Step};
use crate::render::formula;
use crate::render::markup::escape;
use crate::render::svg::to_svg;
use crate::scene::Scene;

const STYLE: &str = include_str!("../../assets/handout.css");

pub fn to_html(lesson: &Lesson, with_answers: bool) -> Result<String, String> {
    let title = escape(&lesson.title);
    let mut html = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n\
         <title>{title}</title>\n<style>\n{STYLE}</style>\n<h1>{title}</h1>\n<p class=\"summary\">{}</p>\n",
        escape(&lesson.summary)
    );
    for (index, step) in lesson.steps.iter().enumerate() {
        let names = Names::new(&step.scene, &step.scene);
        html += &format!("<section>\n<h2>{}. {}</h2>\n{}", index + 1, escape(&step.title), prose(&step.text, &names));
        html += &figures(step, &step.scene, false)?;
        html += &working(&step.staging.working, &names);
        if let Some([title, aside]) = &step.staging.aside {
            html += &format!("<aside>\n{}{}</aside>\n", prose(&format!("**{title}**"), &names), prose(aside, &names));
        }
        if let Some(task) = &step.task {
            html += &format!("<div class=\"task\">\n{}</div>\n", question(task, step, with_answers)?);
        }
        html += "</section>\n";
    }
    Ok(html + "</html>\n")
}

/// The step's subject, and under it the support.
fn figures(step: &Step, scene: &Scene, is_solved: bool) -> Result<String, String> {
    let composition = step.composition(scene);
    let mut html = String::new();
    for (cards, height) in [(composition.subject, 360), (composition.support, 230)] {
        if !cards.is_empty() {
            let size = [(400 * cards.len() as u32).max(800), height];
            let notes = Notes::of_step(Some(step), is_solved);
            let page = Page::of(scene, &notes, &cards, size, &LIGHT, false).map_err(|undefined| undefined.reason)?;
            html += &format!("<figure>\n{}</figure>\n", to_svg(&page, size)?);
        }
    }
    Ok(html)
}

fn working(lines: &[WorkingLine], names: &Names) -> String {
    let row = |line: &WorkingLine| format!("<tr><td>{}<td>{}", prose(&line.formula, names), prose(&line.reason, names));
    if lines.is_empty() {
        String::new()
    } else {
        format!("<table class=\"working\">\n{}</table>\n", lines.iter().map(row).collect::<String>())
    }
}

fn question(task: &Task, step: &Step, with_answers: bool) -> Result<String, String> {
    let start = &step.scene;
    let end = task.solution.as_ref().unwrap_or(&step.scene);
    let (names, solved) = (Names::new(start, start), Names::new(end, start).solved(true));
    let list = |texts: Vec<&String>| {
        let items: String = texts.into_iter().map(|text| format!("<li>{}</li>\n", prose(text, &names))).collect();
        format!("<ol type=\"a\">\n{items}</ol>\n")
    };
    let mut html = prose(&task.ask, &names);
    html += &match &task.kind {
        Kind::Choice { choices, .. } => list(choices.iter().map(|choice| &choice.text).collect()),
        Kind::Order(factors) => list(offered_order(factors.len()).into_iter().map(|index| &factors[index]).collect()),
        _ => String::new(),
    };
    if with_answers {
        let answer = match &task.kind {
            Kind::Choice { choices, right, .. } => {
                prose(&choices[*right].text, &names) + &prose(&choices[*right].why, &solved)
            }
            Kind::Goal(_) | Kind::Match => figures(step, end, true)?,
            _ => prose(&in_words(task, start, start), &solved),
        };
        let rest = working(&task.working, &solved) + &prose(&task.why, &solved);
        html += &format!("<div class=\"answer\">\n<h3>Answer</h3>\n{answer}{rest}</div>\n");
    }
    Ok(html)
}

fn prose(source: &str, names: &Names) -> String {
    let span = |span: &Span| match span {
        Span::Math(math, _) => formula::to_html(math, &LIGHT),
        Span::Text(text, style) => {
            let tags = [("b", style.bold), ("i", style.italic), ("code", style.code)];
            let mut styled = escape(text);
            for (tag, is_on) in tags {
                if is_on {
                    styled = format!("<{tag}>{styled}</{tag}>");
                }
            }
            style
                .role
                .map_or(styled.clone(), |role| format!("<span style=\"color:{}\">{styled}</span>", hex(LIGHT.of(role))))
        }
    };
    let paragraph = |paragraph: &text::Paragraph| {
        let class = if paragraph.centred { " class=\"formula\"" } else { "" };
        format!("<p{class}>{}</p>\n", paragraph.spans.iter().map(span).collect::<String>())
    };
    text::parse(source, names).iter().map(paragraph).collect()
}
