//! Live numbers: each `{{expression}}` or `{{expression|decimals}}` in a lesson's text becomes its value.
//! `{{?expression}}` is a question mark until the task is solved.
//!
//! Where the text has arithmetic on live numbers, then `=` and a live number, the operands get enough digits for
//! that line to hold as printed.

use super::names::Names;
use crate::text::digits::{Digits, reads_as};
use crate::text::expression::{arithmetic, number_to_tex};
use crate::text::number::fixed;

/// Stands on both sides of a live number such as 4e−5, until it is known whether that is in a formula.
/// Unicode keeps this code for a program's own use.
const FENCE: char = '\u{FDD0}';

/// A live number, and the words before it.
struct Live<'a> {
    before: &'a str,
    /// `None` if it is withheld, or cannot be evaluated.
    value: Option<f64>,
    decimals: Option<usize>,
    digits: Digits,
}

impl Live<'_> {
    fn write(&self, value: f64, digits: Digits) -> String {
        self.decimals.map_or_else(|| digits.text(value), |decimals| fixed(value, decimals.min(9)))
    }

    fn text(&self, digits: Digits) -> String {
        self.before.to_owned() + &self.value.map_or("?".into(), |value| self.write(value, digits))
    }

    fn fenced(&self) -> String {
        let text = self.text(self.digits);
        let (before, number) = text.split_at(self.before.len());
        if number.contains('e') { format!("{before}{FENCE}{number}{FENCE}") } else { text }
    }
}

/// A stretch of what [`with_numbers`] gives, which has turned out to be words.
pub fn as_words(text: &str) -> String {
    text.replace(FENCE, "")
}

/// A stretch of what [`with_numbers`] gives, which has turned out to be a formula.
pub fn as_formula(text: &str) -> String {
    let mut tex = String::new();
    for (index, piece) in text.split(FENCE).enumerate() {
        tex += &if index % 2 == 1 { number_to_tex(piece) } else { piece.into() };
    }
    tex
}

/// The text with its numbers filled in. One that cannot be evaluated becomes `?`, and adds to `errors`.
pub fn with_numbers(source: &str, names: &Names, errors: &mut Vec<String>) -> String {
    let mut numbers = Vec::new();
    let mut rest = source;
    while let Some(start) = rest.find("{{") {
        // In `\frac{{{near}}}{2}` the first brace belongs to the formula.
        let start = start + rest[start..].bytes().take_while(|&byte| byte == b'{').count() - 2;
        let Some((inside, after)) = rest[start + 2..].split_once("}}") else {
            errors.push("A “{{” has no “}}”.".into());
            break;
        };
        let (expression, decimals) = inside.split_once('|').unwrap_or((inside, ""));
        let withheld = expression.trim_start().strip_prefix('?');
        let value = names.evaluate(withheld.unwrap_or(expression)).map_err(|error| errors.push(error)).ok();
        let value = value.filter(|_| withheld.is_none() || names.is_solved);
        numbers.push(Live {
            before: &rest[..start],
            value,
            decimals: decimals.trim().parse().ok(),
            digits: Digits::USUAL,
        });
        rest = after;
    }
    for end in 0..numbers.len() {
        if numbers[end].before.trim_end().ends_with(['=', '≈']) {
            give_digits(&mut numbers[..=end]);
        }
    }
    numbers.iter().map(Live::fenced).collect::<String>() + rest
}

/// The last of `numbers` is a result. Those since the last word or `=` before it are its operands.
fn give_digits(numbers: &mut [Live]) {
    const MOST_OPERANDS: usize = 24;
    let Some((result, earlier)) = numbers.split_last_mut() else { return };
    let (Some(value), last_words) = (result.value, result.before.trim_end().trim_end_matches(['=', '≈'])) else {
        return;
    };
    if earlier.is_empty() || !is_arithmetic(last_words) {
        return;
    }
    let first = earlier.iter().rposition(|number| !is_arithmetic(number.before)).unwrap_or(0);
    let operands = &mut earlier[first..];
    if operands.len() > MOST_OPERANDS {
        return;
    }
    // The first operand's words end in the start of the line, such as "cos " or "−(".
    let words = operands[0].before;
    let holds = |start: usize, digits: Digits| {
        let line = operands.iter().map(|operand| operand.text(digits)).collect::<String>() + last_words;
        let computed = arithmetic(&without_tex(&line[start..]));
        computed.is_ok_and(|computed| match result.decimals {
            Some(_) => result.write(computed, Digits::USUAL) == result.write(value, Digits::USUAL),
            None => reads_as(computed, value, |number| Digits::USUAL.text_like(number, value)),
        })
    };
    let starts = words.char_indices().rev().take(40).map(|(start, _)| start);
    let start = [words.len()].into_iter().chain(starts).find(|&start| holds(start, Digits::MOST));
    if let Some(digits) = start.and_then(|start| Digits::fewest(|digits| holds(start, digits))) {
        for operand in operands {
            operand.digits = digits;
        }
    }
}

/// Whether words hold nothing but numbers, signs and the names of functions.
fn is_arithmetic(words: &str) -> bool {
    let words = without_tex(words);
    let mut names = words.split(|c: char| !c.is_alphabetic());
    !words.contains(['=', '≈', ',', ':', ';', '\n'])
        && !words.contains(". ")
        && names.all(|name| ["", "sin", "cos", "tan", "cot", "sqrt", "π", "pi"].contains(&name))
}

/// The arithmetic of a formula, as an expression.
fn without_tex(formula: &str) -> String {
    let mut text = formula.to_owned();
    for (tex, plain) in [
        ("\\cdot", "*"),
        ("\\times", "*"),
        ("^\\circ", ""),
        ("\\left", ""),
        ("\\right", ""),
        ("\\,", ""),
        ("\\dfrac", "\\frac"),
        ("\\tfrac", "\\frac"),
        ("$", ""),
    ] {
        text = text.replace(tex, plain);
    }
    // \frac{a}{b} becomes (a)/(b), and brackets around that keep it whole after a division.
    let mut expression = String::new();
    let mut closers = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix("\\frac{") {
            expression += "((";
            closers.extend(["))", ")/"]);
            rest = after;
            continue;
        }
        match first {
            '{' if expression.ends_with(")/") && closers.last() == Some(&"))") => expression.push('('),
            '{' => {
                expression.push('(');
                closers.push(")");
            }
            '}' => expression += closers.pop().unwrap_or(")"),
            '\\' => {}
            other => expression.push(other),
        }
        rest = &rest[first.len_utf8()..];
    }
    expression
}
