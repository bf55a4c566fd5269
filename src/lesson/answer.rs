//! Judges an answer that is typed, ordered or picked, and names the error in a wrong one where it can.

use super::formula;
use super::names::Names;
use super::task::{Kind, Task, values};
use crate::scene::Scene;
use crate::text::expression::number_to_tex;
use crate::text::number;

/// `Err` holds what to say, as lesson text.
pub type Verdict = Result<(), String>;

const ORDINALS: [&str; 4] = ["first", "second", "third", "fourth"];
const SIGN: &str = "The size is right. Check the sign.";

/// `typed` has the text of each field, row after row.
pub fn judge_typed(task: &Task, typed: &[&str], names: &Names) -> Verdict {
    match &task.kind {
        Kind::Numbers { answer, .. } => judge_numbers(task, answer, &read_numbers(typed)?, names),
        Kind::Formula { answer, symbols } => {
            judge_formula(task, answer, &names.symbols().typed_as_usual(typed[0], symbols), symbols)
        }
        _ => Err(task.hint.clone()),
    }
}

/// The field that a student who was wrong will want to change.
pub fn first_wrong_field(task: &Task, typed: &[&str], names: &Names) -> usize {
    let Kind::Numbers { answer, .. } = &task.kind else { return 0 };
    let is_right = |text: &str, right: f64| read_numbers(&[text]).is_ok_and(|given| task.is_close(given[0], right));
    let right = values(answer, names).unwrap_or_default();
    typed.iter().zip(right).position(|(text, right)| !is_right(text, right)).unwrap_or(0)
}

pub fn read_numbers(typed: &[&str]) -> Result<Vec<f64>, String> {
    // “12 tan(30)” is a product, but “2 3” is a slip.
    let as_written = |text: &str| formula::read(text, &[]).ok().filter(|_| text.contains(['(', '√']));
    let read = |text: &&str| {
        let plain = number::parse(text).or_else(|_| number::parse_angle(text)).ok();
        plain.or_else(|| number::parse(&as_written(text)?).ok())
    };
    let place = if typed.len() > 1 { " in every field" } else { "" };
    let numbers: Option<Vec<f64>> = typed.iter().map(read).collect();
    numbers.ok_or_else(|| format!("Type a number or a sum{place}, such as −1.5 or 3/4 + 1."))
}

fn judge_numbers(task: &Task, answer: &[Vec<String>], given: &[f64], names: &Names) -> Verdict {
    let right = values(answer, names).ok_or("The answer has no value in this scene. Reset the step.")?;
    if task.are_close(given, &right) {
        return Ok(());
    }
    for wrong in &task.wrong {
        if values(&wrong.answer, names).is_some_and(|foreseen| task.are_close(given, &foreseen)) {
            return Err(wrong.why.clone());
        }
    }
    for (mistaken, why) in usual_errors(answer, &right, names) {
        if mistaken.is_some_and(|mistaken| task.are_close(given, &mistaken)) {
            return Err(why.into());
        }
    }
    if right.len() == 1 {
        return Err(task.hint.clone());
    }
    let wrong: Vec<usize> = (0..right.len()).filter(|&i| !task.is_close(given[i], right[i])).collect();
    let (row, column) = (wrong[0] / answer[0].len(), wrong[0] % answer[0].len());
    let first = match [answer.len(), answer[0].len()] {
        [1, _] | [_, 1] => format!("the {} number", ORDINALS[wrong[0]]),
        [rows, columns] if rows == columns => format!("row {}, column {}", row + 1, column + 1),
        // These may be the last rows of a matrix, so their numbers would mislead.
        _ => format!("the {} number in your {} row", ORDINALS[column], ORDINALS[row]),
    };
    if wrong.iter().all(|&i| task.is_close(-given[i], right[i])) {
        return Err(format!("The sizes are right. Check the sign of {first}. {}", task.hint));
    }
    Err(format!("{} of {} are right. Look again at {first}. {}", right.len() - wrong.len(), right.len(), task.hint))
}

/// The numbers that each usual error would give, and what to say about it.
fn usual_errors(answer: &[Vec<String>], right: &[f64], names: &Names) -> Vec<(Option<Vec<f64>>, &'static str)> {
    let each = |change: fn(f64) -> f64| Some(right.iter().copied().map(change).collect());
    let rewritten = |rewrite: &dyn Fn(&str) -> String| {
        values(&[answer.iter().flatten().map(|expression| rewrite(expression)).collect()], names)
    };
    let side = answer.len();
    let transposed = (right.len() == side * side).then(|| (0..right.len()).map(|i| right[i % side * side + i / side]));
    let is_angle = answer.iter().flatten().all(|expression| gives_angle(expression));
    vec![
        (each(|value| -value), SIGN),
        (
            transposed.map(Iterator::collect),
            "That is the transpose. Points are columns here, so rows and columns change places.",
        ),
        (rewritten(&with_radians), "Your calculator took the angle as radians. Set it to degrees."),
        (each(f64::to_radians).filter(|_| is_angle), "That is the angle in radians. Give it in degrees."),
        (rewritten(&|text| text.replace(".ndc.", ".clip.")), "That is before the divide. Divide by *w*."),
        (rewritten(&|text| text.replace(".clip.", ".ndc.")), "That is the normalised value, after the divide by *w*."),
        (each(f64::recip).filter(|_| right.len() == 1), "That is one over the answer: a fraction is upside down."),
    ]
}

fn gives_angle(expression: &str) -> bool {
    let expression = expression.trim();
    ["asin(", "acos(", "atan("].iter().any(|name| expression.contains(name))
        || ["fovy", "fovx", "yaw", "pitch", "roll", "azimuth", "elevation", "receding.angle"].contains(&expression)
}

/// The expression as a calculator that is set to radians would work it out.
fn with_radians(expression: &str) -> String {
    let mut written = String::new();
    // For each open bracket, whether it holds an angle.
    let mut open = Vec::new();
    for character in expression.chars() {
        let name = written.rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let takes_angle = ["sin", "cos", "tan", "cot"].contains(&name);
        written.push(character);
        if character == '(' {
            open.push(takes_angle);
            written += if takes_angle { "180/pi*(" } else { "" };
        } else if character == ')' && open.pop() == Some(true) {
            written.push(')');
        }
    }
    written
}

fn judge_formula(task: &Task, answer: &str, typed: &str, symbols: &[String]) -> Verdict {
    let (given, right) = (formula::read(typed, symbols)?, formula::read(answer, symbols)?);
    let gives = |other: &str| formula::are_equivalent(&given, other, symbols);
    if gives(&right) {
        return Ok(());
    }
    for wrong in &task.wrong {
        if formula::read(&wrong.answer[0][0], symbols).is_ok_and(|foreseen| gives(&foreseen)) {
            return Err(wrong.why.clone());
        }
    }
    let without_brackets = right.replace(['(', ')'], "");
    let why = if gives(&format!("-({right})")) {
        "That is the answer with the opposite sign."
    } else if gives(&format!("1/({right})")) {
        "That is one over the answer: the fraction is upside down."
    } else if gives(&without_brackets) {
        "Brackets are missing. Compare how your formula is set with what you meant."
    } else {
        &task.hint
    };
    Err(why.into())
}

/// `order` has the indices of the factors as the student has written them, from the left.
pub fn judge_order(task: &Task, order: &[usize]) -> Verdict {
    if order.is_sorted() {
        return Ok(());
    }
    let positions: Vec<String> = order.iter().map(|index| (index + 1).to_string()).collect();
    match task.wrong.iter().find(|wrong| wrong.answer[0] == positions) {
        Some(wrong) => Err(wrong.why.clone()),
        None if order.iter().rev().is_sorted() => {
            Err("That is backwards. The point stands on the right, so the factor that acts first is written last."
                .into())
        }
        None => Err(task.hint.clone()),
    }
}

/// The order in which so many factors are offered. It is neither the right one nor, for three or more, its reverse.
pub fn offered_order(count: usize) -> Vec<usize> {
    (1..count).step_by(2).chain((0..count).step_by(2)).collect()
}

pub fn judge_pick(task: &Task, name: &str) -> Verdict {
    if matches!(&task.kind, Kind::Pick(right) if right.iter().any(|right| right == name)) {
        return Ok(());
    }
    let foreseen = task.wrong.iter().find(|wrong| wrong.answer[0].iter().any(|other| other == name));
    Err(foreseen.map_or(&task.hint, |wrong| &wrong.why).clone())
}

/// The right answer as lesson text. It is empty for a choice, a goal and a match, which show their own.
pub fn in_words(task: &Task, now: &Scene, start: &Scene) -> String {
    let answer = match &task.kind {
        Kind::Numbers { answer, .. } => {
            let numbers: Vec<String> =
                task.answer(now, start).unwrap_or_default().into_iter().map(number::short).collect();
            let in_tex: Vec<String> = numbers.iter().map(|cell| number_to_tex(cell)).collect();
            let rows: Vec<String> = in_tex.chunks(answer[0].len()).map(|row| row.join(" & ")).collect();
            match (rows.len(), numbers.len()) {
                (_, 0 | 1) => numbers.concat(),
                (1, _) => format!("({})", numbers.join(", ")),
                _ => format!("$\\begin{{bmatrix}} {} \\end{{bmatrix}}$", rows.join(" \\\\ ")),
            }
        }
        Kind::Formula { answer, symbols } => {
            formula::to_tex(answer, symbols).map_or(answer.clone(), |tex| format!("${}$", tex.trim()))
        }
        Kind::Order(factors) => factors.join(" "),
        Kind::Pick(names) if names[0].contains(',') => {
            names.iter().map(|name| format!("({})", name.replace(',', ", "))).collect::<Vec<_>>().join(" or ")
        }
        Kind::Pick(names) => names.join(" or ").to_uppercase(),
        Kind::Choice { .. } | Kind::Goal(_) | Kind::Match => return String::new(),
    };
    match task.label.as_str() {
        "" => format!("The answer is {answer}."),
        label => format!("{label} {answer}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::file;
    use crate::text::NoFiles;

    /// The eye is at the origin, fovy is 90° and the aspect 1. So P has clip x = 1 and w = 4.
    fn reply(task: &str, typed: &str) -> String {
        let text = format!(
            "camera = {{ eye = [0, 0, 0], at = [0, 0, -1] }}\nprojection = {{ fovy = 90, aspect = 1 }}\n\
             point = [{{ at = [1, 0, -4] }}]\n[[step]]\ntask = {{ ask = '?', hint = 'HINT', {task} }}"
        );
        let step = &file::read("", text.as_bytes(), &NoFiles).unwrap().steps[0];
        let (task, names) = (step.task.as_ref().unwrap(), Names::new(&step.scene, &step.scene));
        let verdict = match task.kind {
            Kind::Order(_) => {
                judge_order(task, &typed.split(' ').map(|index| index.parse().unwrap()).collect::<Vec<_>>())
            }
            _ => judge_typed(task, &typed.split(' ').collect::<Vec<_>>(), &names),
        };
        verdict.err().unwrap_or("RIGHT".into())
    }

    #[test]
    fn the_usual_errors_are_named() {
        let (matrix, formula) = ("answer = [[1, 2], [3, 4]]", "formula = 'a/(b-c)', symbols = ['a', 'b', 'c']");
        let order = "order = ['T', 'R', 'S'], wrong = [[[2, 1, 3], 'OWN']]";
        for (task, typed, want) in [
            ("answer = 'P.ndc.x'", "1/4", "RIGHT"),
            ("answer = 'P.ndc.x'", "-0.25", "sign"),
            ("answer = 'P.ndc.x'", "1", "before the divide"),
            ("answer = 'P.clip.x'", "0.25", "normalised"),
            ("answer = 'P.ndc.x'", "4", "upside down"),
            ("answer = 'P.ndc.x'", "7", "HINT"),
            ("answer = 'P.ndc.x'", "a", "Type a number"),
            // tan 45 is 1.6198 in radians.
            ("answer = '2 * tan(fovy / 2)'", "3.24", "radians"),
            ("answer = 'atan(1)'", "0.785", "Give it in degrees"),
            ("answer = 3, wrong = [['near * 2', 'OWN']]", "6", "OWN"),
            (matrix, "1 2 3 8/2", "RIGHT"),
            (matrix, "1 3 2 4", "transpose"),
            (matrix, "1 2 -3 4", "sign of row 2, column 1"),
            ("answer = [1, 2, 3]", "1 9 3", "2 of 3 are right. Look again at the second number"),
            ("answer = [[1, 2, 3], [4, 5, 6]]", "1 2 3 4 5 7", "third number in your second row"),
            ("answer = [1, 2, 3]", "1  3", "in every field"),
            (formula, "-a/(c-b)", "RIGHT"),
            (formula, "a/(c-b)", "opposite sign"),
            (formula, "(b-c)/a", "upside down"),
            (formula, "a/b-c", "Brackets"),
            (order, "0 1 2", "RIGHT"),
            (order, "2 1 0", "backwards"),
            (order, "1 0 2", "OWN"),
            (order, "0 2 1", "HINT"),
        ] {
            assert!(reply(task, typed).contains(want), "{task}, {typed}: {}", reply(task, typed));
        }
    }

    #[test]
    fn factors_are_never_offered_in_their_order() {
        for count in 2..=8 {
            let mut order = offered_order(count);
            assert!(!order.is_sorted());
            order.sort();
            assert_eq!(order, (0..count).collect::<Vec<_>>());
        }
    }
}
