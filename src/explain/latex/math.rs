//! Finds the mathematics in a plain line, and sets it with stacked fractions.

use super::letters::{escape, sign};
use crate::text::expression::number_to_tex;

/// A stretch of a line.
pub enum Run {
    Words(String),
    Math(String),
}

const OPERATORS: [&str; 10] = ["=", "≈", "<", ">", "+", "−", "×", "·", "/", "÷"];
const FUNCTIONS: [&str; 4] = ["sin", "cos", "tan", "cot"];

/// Splits at those of some characters that stand outside all brackets, each of which starts the next piece.
fn split(text: &str, at: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, character) in text.char_indices() {
        depth += i32::from(character == '(') - i32::from(character == ')');
        if depth == 0 && at(character) {
            pieces.push(&text[start..index]);
            start = index;
        }
    }
    pieces.push(&text[start..]);
    pieces
}

/// Whether a word is mathematics even with no operator beside it: a tuple, a signed number, or a single letter.
fn is_math(word: &str) -> bool {
    let is_remark = word.starts_with('(') && word.split(|c: char| !c.is_alphabetic()).any(|name| name.len() > 4);
    let is_letter = word.chars().count() == 1 && word.chars().all(|c| c.is_alphabetic() && !"aAI".contains(c));
    let has_sign = word.contains(|c: char| "+*".contains(c) || c != '…' && sign(c).is_some());
    is_letter || !is_remark && (has_sign || word.starts_with('(') && word.contains(','))
}

pub fn runs(line: &str) -> Vec<Run> {
    let line = line.replace(" matrix · ", "\u{a0}matrix · ");
    let words: Vec<&str> = split(line.trim(), |c| c == ' ').into_iter().map(str::trim).collect();
    let is_operator = |index: usize| words.get(index).is_some_and(|word| OPERATORS.contains(word));
    let mut runs = Vec::new();
    for (index, whole) in words.iter().enumerate() {
        let word = whole.trim_end_matches([',', '.', ':', ';']);
        let continues = is_operator(index) || is_operator(index.wrapping_sub(1));
        match runs.last_mut() {
            Some(Run::Math(math)) if continues => *math += &format!(" {word}"),
            _ => {
                runs.extend((index > 0).then(|| Run::Words(" ".into())));
                let starts = continues || is_operator(index + 1) || is_math(word);
                runs.push(if starts { Run::Math(word.into()) } else { Run::Words(word.into()) });
            }
        }
        runs.extend((word != *whole).then(|| Run::Words(whole[word.len()..].into())));
    }
    runs
}

/// For mathematics mode.
pub fn set(text: &str) -> String {
    let text = text.trim();
    let as_power = number_to_tex(text);
    if as_power != text {
        return as_power.replace('−', "-");
    }
    let mut tex = String::new();
    for term in split(text, |c| "=≈<>,+−-".contains(c)) {
        let rest = term.trim_start_matches(|c| "=≈<>,+−-".contains(c));
        let [before, after] = [&term[..term.len() - rest.len()], &rest[rest.trim_end().len()..]].map(plain);
        tex += &format!("{before}{}{}{after}", if rest.starts_with(' ') { " " } else { "" }, product(rest.trim()));
    }
    tex.replace("  ", " ")
}

fn product(term: &str) -> String {
    let pieces = split(term, |c| c == '/');
    let [above @ .., below] = &pieces[..] else { return String::new() };
    let factors = split(below.trim_start_matches('/'), |c| c == '·');
    if above.is_empty() || factors[0].trim().is_empty() {
        return plain(term);
    }
    let bare = |text: &str| {
        let text = text.trim();
        let is_bracketed = split(text, |c| c == ')').len() == 2 && text.starts_with('(') && text.ends_with(')');
        set(if is_bracketed && !text.contains(',') { &text[1..text.len() - 1] } else { text })
    };
    format!("\\frac{{{}}}{{{}}}{}", bare(&above.concat()), bare(factors[0]), plain(&factors[1..].concat()))
}

/// Names, numbers, signs and brackets, one after another.
fn plain(text: &str) -> String {
    let (mut tex, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let name = &rest[..rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len())];
        let bracketed = split(rest, |c| c == ')');
        let (length, piece) = match first {
            '(' if bracketed.len() > 1 => {
                let inside = set(&bracketed[0][1..]);
                let piece =
                    if inside.contains("\\frac") { format!("\\left({inside}\\right)") } else { format!("({inside})") };
                (bracketed[0].len() + 1, piece)
            }
            'a'..='z' | 'A'..='Z' => (name.len(), named(name)),
            '*' => (1, "^*".into()),
            '\u{a0}' => (2, "\\ ".into()),
            '0'..='9' | ' ' | '.' | ',' | '=' | '<' | '>' | '+' | '-' | '/' | '(' | ')' | '[' | ']' | '|' => {
                (1, first.into())
            }
            _ => (
                first.len_utf8(),
                sign(first).map_or_else(|| format!("\\text{{{}}}", escape(&first.to_string())), String::from),
            ),
        };
        tex += &piece;
        rest = &rest[length..];
    }
    tex
}

fn named(name: &str) -> String {
    match name.split_once('_') {
        _ if FUNCTIONS.contains(&name) => format!("\\{name} "),
        Some((letter, index)) if letter.len() == 1 => format!("{letter}_\\mathrm{{{}}}", escape(index)),
        _ if name.len() == 1 => name.into(),
        // As in nx, eu and P0.
        _ if name.len() == 2 && !["at", "up"].contains(&name) => format!("{}_{}", &name[..1], escape(&name[1..])),
        _ => format!("\\mathrm{{{}}}", escape(name)),
    }
}
