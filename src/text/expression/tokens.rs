//! Cuts an expression into numbers, names and signs.

/// Stands between two factors that are written side by side, as in 2n. It binds more tightly than `/`.
pub const SIDE_BY_SIDE: &str = "\u{2062}";

/// One word of an expression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Number(f64),
    Name(&'a str),
    Sign(&'a str),
}

/// Each token, with where it starts and ends.
pub fn tokens(text: &str) -> Result<Vec<(Token<'_>, std::ops::Range<usize>)>, String> {
    let mut found = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let run = |belongs: &dyn Fn(char) -> bool| rest.find(|c| !belongs(c)).unwrap_or(rest.len());
        let length = if first.is_ascii_digit() || first == '.' {
            number_length(rest)
        } else if first.is_alphabetic() {
            run(&|c| c.is_alphabetic() || c.is_ascii_digit() || "._•′".contains(c))
        } else if ["<=", ">=", "==", "!=", "**"].iter().any(|sign| rest.starts_with(sign)) {
            2
        } else {
            first.len_utf8()
        };
        let word = &rest[..length];
        let token = match word {
            "and" | "or" | "not" => Token::Sign(word),
            "−" | "–" => Token::Sign("-"),
            "÷" => Token::Sign("/"),
            "**" => Token::Sign("^"),
            "≤" => Token::Sign("<="),
            "≥" => Token::Sign(">="),
            "≠" => Token::Sign("!="),
            "√" => Token::Name("sqrt"),
            "∞" => Token::Number(f64::INFINITY),
            "·" | "×" => Token::Sign("*"),
            _ if first.is_alphabetic() => Token::Name(word),
            _ if first.is_ascii_digit() || first == '.' => {
                Token::Number(word.replace('−', "-").parse().map_err(|_| format!("“{word}” is not a number."))?)
            }
            _ => Token::Sign(word),
        };
        if !first.is_whitespace() {
            found.push((token, start..start + length));
        }
        start += length;
    }
    Ok(found)
}

/// Digits with a point, and perhaps an exponent as in `1e-3`.
fn number_length(text: &str) -> usize {
    let digits = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
    let Some(after_e) = text[digits..].strip_prefix(['e', 'E']) else { return digits };
    let power = after_e.strip_prefix(['+', '-', '−']).unwrap_or(after_e);
    match power.bytes().take_while(u8::is_ascii_digit).count() {
        0 => digits,
        count => text.len() - power.len() + count,
    }
}
