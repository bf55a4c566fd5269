//! Arithmetic on named values. The formulas in matrix cells and the checks in lessons are both evaluated here.
//!
//! Angles are degrees. A comparison gives 1 or 0. From loosest to tightest the operators are `or`, `and`, `not`,
//! comparisons, `+ −`, `* /`, a leading `−`, and `^`.

use super::number::operand;

/// Looks up a name.
pub type Names<'a> = &'a dyn Fn(&str) -> Option<f64>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token<'a> {
    Number(f64),
    Name(&'a str),
    Sign(&'a str),
}

/// Each token, with where it starts and ends.
fn tokens(text: &str) -> Result<Vec<(Token<'_>, std::ops::Range<usize>)>, String> {
    let mut found = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let run = |belongs: &dyn Fn(char) -> bool| rest.find(|c| !belongs(c)).unwrap_or(rest.len());
        let length = if first.is_ascii_digit() || first == '.' {
            run(&|c| c.is_ascii_digit() || c == '.')
        } else if first.is_alphabetic() {
            run(&|c| c.is_alphabetic() || c.is_ascii_digit() || "._•′".contains(c))
        } else if ["<=", ">=", "==", "!="].iter().any(|sign| rest.starts_with(sign)) {
            2
        } else {
            first.len_utf8()
        };
        let word = &rest[..length];
        let token = match word {
            "and" | "or" | "not" => Token::Sign(word),
            "−" => Token::Sign("-"),
            "·" | "×" => Token::Sign("*"),
            _ if first.is_alphabetic() => Token::Name(word),
            _ if first.is_ascii_digit() || first == '.' => {
                Token::Number(word.parse().map_err(|_| format!("“{word}” is not a number."))?)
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

/// The value of an expression. It is NaN if a name stands for something that does not exist just now.
pub fn evaluate(text: &str, names: Names) -> Result<f64, String> {
    let mut parser =
        Parser { tokens: tokens(text)?.into_iter().rev().map(|(token, _)| token).collect(), names, depth: 0 };
    let value = parser.operators(0)?;
    if parser.tokens.is_empty() {
        Ok(value)
    } else {
        Err(format!("An operator is missing, or a sign is stray, in “{text}”."))
    }
}

/// The expression with each name replaced by its value.
pub fn substitute(text: &str, names: Names) -> String {
    let mut written = text.to_owned();
    for (token, place) in tokens(text).unwrap_or_default().into_iter().rev() {
        if let Token::Name(name) = token
            && !text[place.end..].starts_with('(')
            && let Some(value) = names(name)
        {
            let unit = if ["fovy", "θ", "φ"].contains(&name) { "°" } else { "" };
            written.replace_range(place, &(operand(value) + unit));
        }
    }
    written
}

struct Parser<'a> {
    /// The tokens that are left, last first.
    tokens: Vec<Token<'a>>,
    names: Names<'a>,
    depth: usize,
}

impl Parser<'_> {
    fn take(&mut self, sign: &str) -> bool {
        self.tokens.pop_if(|token| matches!(*token, Token::Sign(next) if next == sign)).is_some()
    }

    /// An operand, and every following operator that binds at least as tightly as `loosest`.
    fn operators(&mut self, loosest: u8) -> Result<f64, String> {
        self.depth += 1;
        if self.depth > 64 {
            return Err("The expression is nested more than 64 deep.".into());
        }
        let mut left = self.operand()?;
        while let Some(&Token::Sign(sign)) = self.tokens.last() {
            let tightness = match sign {
                "or" => 1,
                "and" => 2,
                "<" | ">" | "<=" | ">=" | "==" | "!=" => 4,
                "+" | "-" => 5,
                "*" | "/" => 6,
                "^" => 8,
                _ => break,
            };
            if tightness < loosest {
                break;
            }
            self.tokens.pop();
            left = apply(sign, left, self.operators(if sign == "^" { 7 } else { tightness + 1 })?);
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<f64, String> {
        match self.tokens.pop() {
            Some(Token::Number(value)) => Ok(value),
            Some(Token::Sign("-")) => Ok(-self.operators(7)?),
            Some(Token::Sign("not")) => Ok(f64::from(!is_true(self.operators(3)?))),
            Some(Token::Sign("(")) => self.operators(0).and_then(|value| self.close().map(|()| value)),
            Some(Token::Name(name)) if self.take("(") => {
                let mut arguments = vec![self.operators(0)?];
                while self.take(",") {
                    arguments.push(self.operators(0)?);
                }
                self.close()?;
                call(name, &arguments)
            }
            Some(Token::Name(name)) => (self.names)(name).ok_or_else(|| format!("No value is called “{name}”.")),
            Some(Token::Sign(sign)) => Err(format!("A value is missing before “{sign}”.")),
            None => Err("The expression ends where a value should be.".into()),
        }
    }

    fn close(&mut self) -> Result<(), String> {
        if self.take(")") { Ok(()) } else { Err("A closing bracket is missing.".into()) }
    }
}

pub fn is_true(value: f64) -> bool {
    value.abs() > 0.0
}

fn apply(sign: &str, a: f64, b: f64) -> f64 {
    let equal = a == b || (a - b).abs() <= 1e-9 * a.abs().min(b.abs()).max(1.0);
    match sign {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "^" => a.powf(b),
        "or" => f64::from(is_true(a) || is_true(b)),
        "and" => f64::from(is_true(a) && is_true(b)),
        "<" => f64::from(a < b),
        ">" => f64::from(a > b),
        "<=" => f64::from(a < b || equal),
        ">=" => f64::from(a > b || equal),
        "==" => f64::from(equal),
        _ => f64::from(!equal),
    }
}

fn call(name: &str, arguments: &[f64]) -> Result<f64, String> {
    Ok(match (name, arguments) {
        ("sin", [a]) => a.to_radians().sin(),
        ("cos", [a]) => a.to_radians().cos(),
        ("tan", [a]) => a.to_radians().tan(),
        ("cot", [a]) => a.to_radians().cos() / a.to_radians().sin(),
        ("asin", [a]) => a.asin().to_degrees(),
        ("acos", [a]) => a.acos().to_degrees(),
        ("atan", [a]) => a.atan().to_degrees(),
        ("sqrt", [a]) => a.sqrt(),
        ("abs", [a]) => a.abs(),
        ("floor", [a]) => a.floor(),
        ("min", [a, b]) => a.min(*b),
        ("max", [a, b]) => a.max(*b),
        ("close", [a, b, tolerance]) => f64::from((a - b).abs() <= *tolerance),
        _ => return Err(format!("No function “{name}” takes {} argument(s).", arguments.len())),
    })
}
