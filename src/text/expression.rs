//! Arithmetic on named values. The formulas in matrix cells and the checks in lessons are both evaluated here.
//!
//! Angles are degrees. A comparison gives 1 or 0. From loosest to tightest the operators are `or`, `and`, `not`,
//! comparisons, `+ −`, `* /`, a leading `−`, and `^`. Comparisons chain as on paper: `a < b < c` is `a < b and b < c`.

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

/// The value of an expression. It is NaN if a name stands for something that does not exist just now.
pub fn evaluate(text: &str, names: Names) -> Result<f64, String> {
    Parser::run(text, names).map(|(value, _)| value)
}

/// The value of an expression that has no names and compares nothing.
pub fn arithmetic(text: &str) -> Result<f64, String> {
    let is_logic = |token: &Token| matches!(token, Token::Sign(sign) if *sign == "not" || tightness(sign).is_some_and(|tightness| tightness <= COMPARISON));
    if tokens(text)?.iter().any(|(token, _)| is_logic(token)) {
        return Err("A comparison is not a number.".into());
    }
    evaluate(text, &|_| None)
}

/// Whether an expression has a chain of comparisons.
pub fn has_chain(text: &str, names: Names) -> bool {
    Parser::run(text, names).is_ok_and(|(_, has_chain)| has_chain)
}

/// The expression with each name replaced by what `write` makes of it.
pub fn replace_names(text: &str, write: impl Fn(&str) -> Option<String>) -> String {
    let mut written = text.to_owned();
    for (token, place) in tokens(text).unwrap_or_default().into_iter().rev() {
        if let Token::Name(name) = token
            && !text[place.end..].starts_with('(')
            && let Some(value) = write(name)
        {
            written.replace_range(place, &value);
        }
    }
    written
}

/// How tightly each kind of operator binds.
const OR: u8 = 1;
const AND: u8 = 2;
const NOT: u8 = 3;
const COMPARISON: u8 = 4;
const SUM: u8 = 5;
const PRODUCT: u8 = 6;
const NEGATION: u8 = 7;
const POWER: u8 = 8;

fn tightness(sign: &str) -> Option<u8> {
    match sign {
        "or" => Some(OR),
        "and" => Some(AND),
        "<" | ">" | "<=" | ">=" | "==" | "!=" => Some(COMPARISON),
        "+" | "-" => Some(SUM),
        "*" | "/" => Some(PRODUCT),
        "^" => Some(POWER),
        _ => None,
    }
}

struct Parser<'a> {
    /// The tokens that are left, last first.
    tokens: Vec<Token<'a>>,
    names: Names<'a>,
    depth: usize,
    has_chain: bool,
}

impl Parser<'_> {
    /// The value, and whether a chain was met.
    fn run(text: &str, names: Names) -> Result<(f64, bool), String> {
        let tokens = tokens(text)?.into_iter().rev().map(|(token, _)| token).collect();
        let mut parser = Parser { tokens, names, depth: 0, has_chain: false };
        let value = parser.operators(OR)?;
        if !parser.tokens.is_empty() {
            return Err(format!("An operator is missing, or a sign is stray, in “{text}”."));
        }
        Ok((value, parser.has_chain))
    }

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
        if self.take("²") {
            left *= left;
        }
        self.take("°");
        // The last operator and its right side, if it was a comparison.
        let mut compared: Option<(&str, f64)> = None;
        while let Some(&Token::Sign(sign)) = self.tokens.last()
            && let Some(tightness) = tightness(sign).filter(|tightness| *tightness >= loosest)
        {
            self.tokens.pop();
            let right = self.operators(if tightness == POWER { NEGATION } else { tightness + 1 })?;
            left = match compared {
                Some((last, middle)) if tightness == COMPARISON && continues_chain(last, sign) => {
                    self.has_chain = true;
                    apply("and", left, apply(sign, middle, right))
                }
                _ => apply(sign, left, right),
            };
            compared = (tightness == COMPARISON).then_some((sign, right));
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<f64, String> {
        match self.tokens.pop() {
            Some(Token::Number(value)) => Ok(value),
            Some(Token::Sign("-")) => Ok(-self.operators(NEGATION)?),
            Some(Token::Sign("+")) => self.operators(NEGATION),
            Some(Token::Sign("not")) => Ok(f64::from(!is_true(self.operators(NOT)?))),
            Some(Token::Sign("(")) => {
                let value = self.operators(OR)?;
                self.close()?;
                Ok(value)
            }
            Some(Token::Name(name)) if self.take("(") => {
                let mut arguments = vec![self.operators(OR)?];
                while self.take(",") {
                    arguments.push(self.operators(OR)?);
                }
                self.close()?;
                call(name, &arguments)
            }
            // As on paper: tan 25°, √2.
            Some(Token::Name(name @ ("sin" | "cos" | "tan" | "cot" | "sqrt"))) => {
                call(name, &[self.operators(NEGATION)?])
            }
            Some(Token::Name("pi" | "π")) => Ok(std::f64::consts::PI),
            Some(Token::Name(name)) => (self.names)(name).ok_or_else(|| format!("No value is called “{name}”.")),
            Some(Token::Sign(sign)) => Err(format!("A value is missing before “{sign}”.")),
            None => Err("The expression ends where a value should be.".into()),
        }
    }

    fn close(&mut self) -> Result<(), String> {
        if self.take(")") { Ok(()) } else { Err("A closing bracket is missing.".into()) }
    }
}

/// `a < b == 1` is no chain: it asks whether the comparison holds.
fn continues_chain(last: &str, next: &str) -> bool {
    !matches!(next, "==" | "!=") || last == next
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewing::testing::assert_close;

    #[test]
    fn expressions_follow_the_usual_precedence() {
        let value = |text: &str| evaluate(text, &|name| (name == "a.b").then_some(3.0));
        for (text, want) in [
            ("1 + 2·3", 7.0),
            ("−2^2", -4.0),
            ("2^-1", 0.5),
            ("8/4/2", 1.0),
            ("1 - 2 - 3", -4.0),
            ("not a.b < 2 and 1", 1.0),
            ("cot(45) * a.b", 3.0),
        ] {
            assert_close(value(text).unwrap(), want, 1e-12);
        }
        assert!(
            ["", "1 +", "(1", "1 2", "c", "sin(1, 2)", "1..2", &"(".repeat(9999)]
                .iter()
                .all(|text| value(text).is_err())
        );
    }
}
