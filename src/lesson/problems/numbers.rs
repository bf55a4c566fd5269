//! Sets the numbers of a problem as a teacher would write them.
//!
//! A generator formats its `f64`s and vectors straight into TeX, and writes a subtraction with spaces around it. Here
//! `1.6666666666666667` becomes a fraction, `[1, 2]` a pair, and a negative operand gets its brackets.

use crate::text::number::significant;

/// The largest denominator of an answer, and of a number on the way to one.
const FRIENDLY: u32 = 16;
const WRITABLE: u32 = 2000;

fn is_whole(value: f64) -> bool {
    (value - value.round()).abs() < 1e-9
}

fn denominator(value: f64, most: u32) -> Option<f64> {
    (1..=most).map(f64::from).find(|below| is_whole(value * below))
}

/// Whether it has at most three decimals, or is a small fraction.
pub fn is_friendly(value: f64) -> bool {
    is_whole(value * 1000.0) || denominator(value, FRIENDLY).is_some()
}

/// Exact where that is short, and otherwise to four digits.
pub fn number(value: f64) -> String {
    let sign = if value < -1e-12 { "-" } else { "" };
    let decimals = |scale: f64| format!("{sign}{}", (value.abs() * scale).round() / scale);
    let is_decimal = |scale: f64| (value - (value * scale).round() / scale).abs() < 1e-11;
    match denominator(value, WRITABLE) {
        _ if is_decimal(1e4) => decimals(1e4),
        Some(below) if below <= 100.0 || !is_decimal(1e6) => {
            format!(r"{sign}\tfrac{{{}}}{{{below}}}", (value.abs() * below).round())
        }
        _ if is_decimal(1e6) => decimals(1e6),
        _ => rounded(value),
    }
}

pub fn rounded(value: f64) -> String {
    let digits = if value.abs() >= 100.0 { 5 } else { 4 };
    significant(value, digits).replace('−', "-")
}

pub fn matrix(rows: &[Vec<f64>]) -> String {
    let row = |row: &Vec<f64>| row.iter().map(f64::to_string).collect::<Vec<_>>().join(" & ");
    format!(r"\begin{{bmatrix}} {} \end{{bmatrix}}", rows.iter().map(row).collect::<Vec<_>>().join(r" \\ "))
}

pub fn formula(raw: &str) -> String {
    let raw = raw.replace('[', "(").replace(']', ")");
    let (mut set, mut rest) = (String::new(), raw.as_str());
    while let Some(first) = rest.chars().next() {
        let Some((value, after)) = leading_number(rest) else {
            set.push(first);
            rest = &rest[first.len_utf8()..];
            continue;
        };
        let text = if set.ends_with(r"\approx ") { rounded(value) } else { number(value) };
        let follows = |signs: &[&str]| signs.iter().any(|sign| set.trim_end().ends_with(sign));
        let needs_brackets = if text.starts_with('-') {
            follows(&["+", "-", "/", r"\cdot"]) || after.starts_with("^2")
        } else {
            text.starts_with('\\') && (follows(&["/"]) || after.starts_with(['^', '/']))
        };
        set += &if needs_brackets { format!("({text})") } else { text };
        rest = after;
    }
    set
}

/// The same for each formula of a text.
pub fn text(raw: &str) -> String {
    let (mut pieces, mut is_formula) = (Vec::new(), false);
    for (index, piece) in raw.split('$').enumerate() {
        // Nothing stands between the two signs of a `$$`, which count as one.
        is_formula ^= index > 0 && !piece.is_empty();
        pieces.push(if is_formula { formula(piece) } else { piece.into() });
    }
    pieces.join("$")
}

fn leading_number(text: &str) -> Option<(f64, &str)> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let length = digits.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(digits.len());
    let length = digits[..length].trim_end_matches('.').len();
    let (number, after) = text.split_at(text.len() - digits.len() + length);
    Some((number.parse().ok()?, after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_set_as_on_paper() {
        let (third, noise) = (-1.0 / 3.0, 0.1 + 0.2);
        assert_eq!(formula(&format!(r"2 \cdot -3 - {third} = {noise}")), r"2 \cdot (-3) - (-\tfrac{1}{3}) = 0.3");
        assert_eq!(formula(&format!("[-0, {}], --2, -3^2", 2_f64.sqrt())), "(0, 1.414), -(-2), (-3)^2");
        assert_eq!(text("[a] 0.50 $0.50$ and $$[1]$$ 0.50"), "[a] 0.50 $0.5$ and $$(1)$$ 0.50");
        assert!(is_friendly(5.0 / 12.0) && is_friendly(0.128) && !is_friendly(1.0 / 31.0));
    }
}
