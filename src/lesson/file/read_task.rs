//! Reads a step's task.

use super::parts::{checked_expression, checked_prose, prose, working};
use crate::format::path;
use crate::lesson::formula;
use crate::lesson::names::Names;
use crate::lesson::steps::Staging;
use crate::lesson::task::{Choice, Kind, Task, Vary, Wrong};
use crate::scene::Scene;
use crate::text::Problem;
use crate::text::document::{Contents, Node};
use crate::text::named::plain;

#[rustfmt::skip]
pub const KEYS: [&str; 19] = [
    "ask", "hint", "why", "goal", "match", "answer", "tolerance", "vary", "choices", "confirm", "solution",
    "formula", "symbols", "order", "pick", "label", "working", "wrong", "predict",
];

pub fn task(node: &Node, start: &Scene, solution: Option<Scene>, staging: &Staging) -> Result<Task, Problem> {
    node.require("ask")?;
    let kind = kind(node, start, staging)?;
    let foreseen = node.get("wrong").map_or(&[][..], Node::items);
    let task = Task {
        ask: prose(node, "ask", start)?,
        hint: prose(node, "hint", start)?,
        why: prose(node, "why", start)?,
        label: prose(node, "label", start)?,
        working: working(node, start)?,
        wrong: foreseen.iter().map(|pair| wrong(pair, &kind, start, staging)).collect::<Result<_, _>>()?,
        is_prediction: node.get("predict").map_or(Ok(false), Node::flag)?,
        kind,
        solution,
    };
    if task.is_prediction && matches!(task.kind, Kind::Goal(_) | Kind::Match) {
        return Err(node.require("predict")?.problem("A goal needs its sliders, so it cannot be a prediction."));
    }
    match task.fault(start) {
        Some(cause) if !is_judged_afresh(&task, start) => Err(node.problem(cause)),
        _ => Ok(task),
    }
}

fn kind(node: &Node, start: &Scene, staging: &Staging) -> Result<Kind, Problem> {
    let keys = ["goal", "match", "choices", "answer", "formula", "order", "pick"];
    let given: Vec<&str> = keys.into_iter().filter(|key| node.get(key).is_some()).collect();
    let expression = |node: &Node| checked_expression(node.text()?.into(), node, start);
    Ok(match given[..] {
        ["goal"] => Kind::Goal(expression(node.require("goal")?)?),
        ["match"] => Kind::Match,
        ["choices", "answer"] => {
            let choices = node.require("choices")?.items();
            Kind::Choice {
                choices: choices.iter().map(|item| choice(item, start)).collect::<Result<_, _>>()?,
                right: node.require("answer")?.count(1..=choices.len())? - 1,
                confirm: node.get("confirm").map(expression).transpose()?,
            }
        }
        ["answer"] => {
            let varied = node.get("vary").map_or(Ok(&[][..]), Node::entries)?;
            Kind::Numbers {
                answer: numbers(node.require("answer")?, start)?,
                tolerance: node.get("tolerance").map(Node::number).transpose()?,
                vary: varied.iter().map(|entry| vary(entry, start)).collect::<Result<_, _>>()?,
            }
        }
        ["formula"] => {
            let symbols: Vec<String> = node.require("symbols")?.items().iter().map(symbol).collect::<Result<_, _>>()?;
            Kind::Formula { answer: checked_formula(node.require("formula")?, &symbols)?, symbols }
        }
        ["order"] => match node.require("order")? {
            list if (2..=8).contains(&list.items().len()) => {
                Kind::Order(list.items().iter().map(|item| checked_prose(item, start)).collect::<Result<_, _>>()?)
            }
            list => return Err(list.problem("An order has from 2 to 8 factors.")),
        },
        ["pick"] => Kind::Pick(picks(node.require("pick")?, start, staging)?),
        _ => {
            let all = "goal; match; answer; choices with answer; formula; order; pick";
            return Err(node.problem(format!("A task needs exactly one of: {all}.")));
        }
    })
}

/// One expression, a list of them, or a list of rows.
fn numbers(node: &Node, scene: &Scene) -> Result<Vec<Vec<String>>, Problem> {
    let has_rows = node.items().iter().any(|item| matches!(item.contents, Contents::List(_)));
    let mut rows: Vec<Vec<String>> = Vec::new();
    for row in if has_rows { node.items() } else { std::slice::from_ref(node) } {
        let cell = |cell: &Node| checked_expression(cell.expression()?, cell, scene);
        rows.push(row.items().iter().map(cell).collect::<Result<_, _>>()?);
    }
    if rows.len() > 4 || rows.iter().any(|row| row.len() != rows[0].len() || !(1..=4).contains(&row.len())) {
        return Err(node.problem("An answer is a number, a list of up to 4, or up to 4 such lists of equal length."));
    }
    Ok(rows)
}

fn symbol(node: &Node) -> Result<String, Problem> {
    let name = node.text()?.trim();
    if name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric) {
        return Ok(name.into());
    }
    Err(node.problem("A symbol is a letter or a word, such as n or fovy."))
}

fn checked_formula(node: &Node, symbols: &[String]) -> Result<String, Problem> {
    let source = node.expression()?;
    let read = formula::read(&source, symbols).map_err(|cause| node.problem(cause))?;
    if formula::are_equivalent(&read, &read, symbols) {
        return Ok(source);
    }
    Err(node.problem("This formula has no value for positive symbols."))
}

fn picks(list: &Node, scene: &Scene, staging: &Staging) -> Result<Vec<String>, Problem> {
    let mut names = Vec::new();
    for item in list.items() {
        let text = item.text()?;
        let in_grid = |text: &str| text.trim().parse::<usize>().ok().filter(|at| *at < scene.content.lab.grid);
        names.push(match text.split_once(',').map(|(column, row)| (in_grid(column), in_grid(row))) {
            Some((Some(column), Some(row))) => format!("{column},{row}"),
            _ if !text.is_empty() && staging.marks.iter().any(|mark| mark.name == plain(text)) => plain(text),
            _ => return Err(item.problem(format!("“{text}” is neither a mark's name nor a cell, as in \"2,5\"."))),
        });
    }
    if names.is_empty() { Err(list.problem("There is nothing to pick.")) } else { Ok(names) }
}

/// A pair: the answer, written as the right one is, and what to say about it.
fn wrong(pair: &Node, kind: &Kind, scene: &Scene, staging: &Staging) -> Result<Wrong, Problem> {
    let [answer, why] = pair.items() else {
        return Err(pair.problem("A wrong answer is a pair: [the answer, 'what to say']."));
    };
    let answer = match kind {
        Kind::Numbers { .. } => numbers(answer, scene)?,
        Kind::Formula { symbols, .. } => vec![vec![checked_formula(answer, symbols)?]],
        Kind::Pick(_) => vec![picks(answer, scene, staging)?],
        Kind::Order(factors) => {
            let position = |item: &Node| item.count(1..=factors.len()).map(|position| position.to_string());
            vec![answer.items().iter().map(position).collect::<Result<_, _>>()?]
        }
        _ => return Err(pair.problem("Only a number, a formula, an order or a pick has a list of wrong answers.")),
    };
    Ok(Wrong { answer, why: checked_prose(why, scene)? })
}

/// Format 1 has had more lenient judges of pictures and of chained comparisons. A lesson that passed them must still
/// open, so such a task's fault is only a warning.
fn is_judged_afresh(task: &Task, start: &Scene) -> bool {
    let has_chain = |expression: &String| Names::new(start, start).has_chain(expression);
    match &task.kind {
        Kind::Match => task.solution.is_some(),
        Kind::Goal(goal) => task.solution.is_some() && has_chain(goal),
        Kind::Choice { confirm, .. } => confirm.as_ref().is_some_and(has_chain),
        Kind::Numbers { answer, .. } => answer.iter().flatten().any(has_chain),
        Kind::Formula { .. } | Kind::Order(_) | Kind::Pick(_) => false,
    }
}

fn choice(node: &Node, scene: &Scene) -> Result<Choice, Problem> {
    node.array(|part| checked_prose(part, scene)).map(|[text, why]| Choice { text, why })
}

fn vary(entry: &Node, scene: &Scene) -> Result<Vary, Problem> {
    let [from, to, step] = entry.array(Node::number)?;
    match path::parse(&entry.key).filter(|&parameter| scene.value(parameter).is_some()) {
        None => Err(entry.problem(format!("This step's scene has no control “{}”.", entry.key))),
        Some(_) if from > to || step <= 0.0 => {
            Err(entry.problem("Write [from, to, step], with from ≤ to and a positive step."))
        }
        Some(parameter) => Ok(Vary { parameter, from, to, step }),
    }
}
