//! A lesson as one HTML file, with its figures as SVG and its formulas as MathML. It loads nothing and runs nothing.

use crate::figure::page::Page;
use crate::figure::palette::LIGHT;
use crate::format::hex;
use crate::lesson::math;
use crate::lesson::task::{Kind, Names, Task};
use crate::lesson::text::{self, Span};
use crate::lesson::{Lesson, Step};
use crate::render::formula;
use crate::render::svg::{escape, to_svg};
use crate::scene::Scene;
use crate::scene::presentation::{Notation, Panel};
use crate::text::number::{cell, short};
use crate::viewing::matrix::to_rows;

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
        html += &figure(&step.scene, step.solution())?;
        if let Some(task) = &step.task {
            html += &format!("<div class=\"task\">\n{}</div>\n", question(task, step, with_answers)?);
        }
        html += "</section>\n";
    }
    Ok(html + "</html>\n")
}

fn figure(scene: &Scene, goal: Option<&Scene>) -> Result<String, String> {
    let shown = scene.views();
    let size = [400 * shown.len() as u32, 340];
    let page = Page::of(scene, goal, &shown, size, &LIGHT, false).map_err(|undefined| undefined.reason)?;
    Ok(format!("<figure>\n{}</figure>\n", to_svg(&page, size)?))
}

fn question(task: &Task, step: &Step, with_answers: bool) -> Result<String, String> {
    let start = &step.scene;
    let end = task.solution.as_ref().unwrap_or(&step.scene);
    let (names, solved) = (Names::new(start, start), Names::new(end, start));
    let mut html = prose(&task.ask, &names);
    let answer = match &task.kind {
        Kind::Choice { choices, right, .. } => {
            html += &format!(
                "<ol type=\"a\">\n{}</ol>\n",
                choices.iter().map(|choice| format!("<li>{}</li>\n", prose(&choice.text, &names))).collect::<String>()
            );
            prose(&choices[*right].text, &names) + &prose(&choices[*right].why, &solved)
        }
        Kind::Number { .. } => {
            html += &matrices(start);
            format!("<p>{}</p>\n", task.answer(start, start).map_or(String::new(), short))
        }
        Kind::Goal(_) | Kind::Match => figure(end, Some(end))?,
    };
    if with_answers {
        html += &format!("<div class=\"answer\">\n<h3>Answer</h3>\n{answer}{}</div>\n", prose(&task.why, &solved));
    }
    Ok(html)
}

/// On paper there is no Matrices tab, so a calculation brings the matrices that the window would show as numbers.
fn matrices(scene: &Scene) -> String {
    let shows_numbers = scene.presentation.notation != Notation::Symbols && scene.shows(Panel::Matrices);
    let Some(pipeline) = scene.pipeline().ok().filter(|_| shows_numbers) else { return String::new() };
    let named = |name: &str, matrix| {
        let rows = to_rows(matrix).map(|row| row.map(cell).join(" & ")).join(" \\\\ ");
        let tex = format!("\\text{{{name}}} = \\begin{{bmatrix}} {rows} \\end{{bmatrix}}");
        math::parse(&tex).map_or(String::new(), |math| formula::to_html(&math, &LIGHT) + " ")
    };
    format!("<p>{}{}</p>\n", named("projection", pipeline.clip_from_view), named("view", pipeline.view_from_world))
}

fn prose(source: &str, names: &Names) -> String {
    let span = |span: &Span| match span {
        Span::Math(math) => formula::to_html(math, &LIGHT),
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
