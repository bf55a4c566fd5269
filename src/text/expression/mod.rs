//! Arithmetic on named values. The formulas in matrix cells and the checks in lessons are both evaluated here.
//!
//! Angles are degrees. A comparison gives 1 or 0. From loosest to tightest the operators are `or`, `and`, `not`,
//! comparisons, `+ −`, `* /`, a leading `−`, and `^`. Comparisons chain as on paper: `a < b < c` is `a < b and b < c`.

mod quantity;
mod tex;
mod tokens;

pub use quantity::is_true;
pub use tex::{number_to_tex, to_tex};
pub use tokens::SIDE_BY_SIDE;

use glam::DVec3;
use quantity::Quantity::{self, Number, Vector};
use quantity::{apply, call};
use tokens::{Token, tokens};

/// Looks up the name of a vector.
pub type Vectors<'a> = &'a dyn Fn(&str) -> Option<DVec3>;

/// Looks up the name of a number.
pub type Names<'a> = &'a dyn Fn(&str) -> Option<f64>;

/// The value of an expression. It is NaN if a name stands for something that does not exist just now.
pub fn evaluate(text: &str, names: Names) -> Result<f64, String> {
    Parser::run(text, names, &|_| None)?.0.number()
}

/// The value of an expression such as `eye + 2*u` or `(left, 0, -near)`.
pub fn evaluate_vector(text: &str, names: Names, vectors: Vectors) -> Result<DVec3, String> {
    Parser::run(text, names, vectors)?.0.vector()
}

/// The value of an expression such as `dot(u, eye)`, which makes a number from vectors.
pub fn evaluate_on_vectors(text: &str, names: Names, vectors: Vectors) -> Result<f64, String> {
    Parser::run(text, names, vectors)?.0.number()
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
    Parser::run(text, names, &|_| None).is_ok_and(|(_, has_chain)| has_chain)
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
const CLOSE_PRODUCT: u8 = 7;
const NEGATION: u8 = 8;
const POWER: u8 = 9;

fn tightness(sign: &str) -> Option<u8> {
    match sign {
        "or" => Some(OR),
        "and" => Some(AND),
        "<" | ">" | "<=" | ">=" | "==" | "!=" => Some(COMPARISON),
        "+" | "-" => Some(SUM),
        "*" | "/" => Some(PRODUCT),
        SIDE_BY_SIDE => Some(CLOSE_PRODUCT),
        "^" => Some(POWER),
        _ => None,
    }
}

struct Parser<'a> {
    /// The tokens that are left, last first.
    tokens: Vec<Token<'a>>,
    names: Names<'a>,
    vectors: Vectors<'a>,
    depth: usize,
    has_chain: bool,
}

impl Parser<'_> {
    /// The value, and whether a chain was met.
    fn run(text: &str, names: Names, vectors: Vectors) -> Result<(Quantity, bool), String> {
        if text.trim().is_empty() {
            return Err("A number or an expression is still needed here.".into());
        }
        let tokens = tokens(text)?.into_iter().rev().map(|(token, _)| token).collect();
        let mut parser = Parser { tokens, names, vectors, depth: 0, has_chain: false };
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
    fn operators(&mut self, loosest: u8) -> Result<Quantity, String> {
        self.depth += 1;
        if self.depth > 64 {
            return Err("The expression is nested more than 64 deep.".into());
        }
        let mut left = self.operand()?;
        if self.take("²") {
            left = apply("*", left, left)?;
        }
        self.take("°");
        // The last operator and its right side, if it was a comparison.
        let mut compared: Option<(&str, Quantity)> = None;
        while let Some(&Token::Sign(sign)) = self.tokens.last()
            && let Some(tightness) = tightness(sign).filter(|tightness| *tightness >= loosest)
        {
            self.tokens.pop();
            let right = self.operators(if tightness == POWER { NEGATION } else { tightness + 1 })?;
            left = match compared {
                Some((last, middle)) if tightness == COMPARISON && continues_chain(last, sign) => {
                    self.has_chain = true;
                    apply("and", left, apply(sign, middle, right)?)?
                }
                _ => apply(sign, left, right)?,
            };
            compared = (tightness == COMPARISON).then_some((sign, right));
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Result<Quantity, String> {
        match self.tokens.pop() {
            Some(Token::Number(value)) => Ok(Number(value)),
            Some(Token::Sign("-")) => apply("*", Number(-1.0), self.operators(NEGATION)?),
            Some(Token::Sign("+")) => self.operators(NEGATION),
            Some(Token::Sign("not")) => Ok(Number(f64::from(!is_true(self.operators(NOT)?.number()?)))),
            Some(Token::Sign("(")) => match self.list()?[..] {
                [value] => Ok(value),
                [x, y, z] => Ok(Vector(DVec3::new(x.number()?, y.number()?, z.number()?))),
                _ => Err("Brackets hold one value, or the three of a vector.".into()),
            },
            Some(Token::Name(name)) if self.take("(") => call(name, &self.list()?),
            // As on paper: tan 25°, √2.
            Some(Token::Name(name @ ("sin" | "cos" | "tan" | "cot" | "sqrt"))) => {
                call(name, &[self.operators(NEGATION)?])
            }
            Some(Token::Name("pi" | "π")) => Ok(Number(std::f64::consts::PI)),
            Some(Token::Name(name)) => {
                let value = (self.vectors)(name).map(Vector).or_else(|| (self.names)(name).map(Number));
                value.ok_or_else(|| format!("No value is called “{name}”."))
            }
            Some(Token::Sign(sign)) => Err(format!("A value is missing before “{sign}”.")),
            None => Err("The expression ends where a value should be.".into()),
        }
    }

    /// Values with commas between them, up to a closing bracket.
    fn list(&mut self) -> Result<Vec<Quantity>, String> {
        let mut values = vec![self.operators(OR)?];
        while self.take(",") {
            values.push(self.operators(OR)?);
        }
        if self.take(")") { Ok(values) } else { Err("A closing bracket is missing.".into()) }
    }
}

/// `a < b == 1` is no chain: it asks whether the comparison holds.
fn continues_chain(last: &str, next: &str) -> bool {
    !matches!(next, "==" | "!=") || last == next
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
