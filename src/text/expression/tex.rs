//! Writes arithmetic as TeX, with stacked fractions and no more brackets than they need.

use super::tokens::{SIDE_BY_SIDE, Token, tokens};

/// Far more than any formula of the subject. It bounds the depth of the recursion.
const MOST_TOKENS: usize = 200;

/// `name` gives the TeX of a name. `None` if the text is not arithmetic.
pub fn to_tex(text: &str, name: &dyn Fn(&str) -> String) -> Option<String> {
    let all = tokens(text).ok().filter(|all| all.len() <= MOST_TOKENS)?;
    let tokens = all.into_iter().rev().map(|(token, place)| (token, &text[place])).collect();
    let mut writer = Writer { tokens, name };
    writer.sum().filter(|_| writer.tokens.is_empty())
}

/// A number as we print it, for a formula. TeX would set 4e−5 as a subtraction from 4 times e.
pub fn number_to_tex(printed: &str) -> String {
    match printed.split_once('e').filter(|_| printed.replace('−', "-").parse::<f64>().is_ok()) {
        Some((digits, power)) => format!("{digits} \\cdot 10^{{{power}}}"),
        None => printed.into(),
    }
}

/// TeX, and whether its source had brackets around it. A fraction or a power does without them.
struct Part {
    inside: String,
    is_bracketed: bool,
}

impl Part {
    fn bare(inside: String) -> Self {
        Self { inside, is_bracketed: false }
    }

    fn whole(&self) -> String {
        if self.is_bracketed { format!("\\left({}\\right)", self.inside) } else { self.inside.clone() }
    }

    fn times(&self, other: &Self) -> Self {
        let right = other.whole();
        let needs_dot = right.starts_with(|c: char| c.is_ascii_digit() || c == '-') || right.starts_with("\\frac");
        let has_word = right.starts_with("\\text") || self.inside.ends_with('}');
        let sign = if needs_dot {
            "\\cdot "
        } else if has_word {
            "\\,"
        } else {
            " "
        };
        Self::bare(format!("{}{sign}{right}", self.whole()))
    }
}

struct Writer<'a> {
    /// Those that are left, last first, each with its own spelling.
    tokens: Vec<(Token<'a>, &'a str)>,
    name: &'a dyn Fn(&str) -> String,
}

impl Writer<'_> {
    fn take(&mut self, sign: &str) -> bool {
        self.tokens.pop_if(|(token, _)| matches!(*token, Token::Sign(next) if next == sign)).is_some()
    }

    fn sum(&mut self) -> Option<String> {
        let mut tex = String::new();
        loop {
            match ["+", "-", ","].into_iter().find(|sign| self.take(sign)) {
                Some(sign) => tex += sign,
                None if tex.is_empty() => {}
                None => return Some(tex),
            }
            tex += &self.product()?.whole();
        }
    }

    fn product(&mut self) -> Option<Part> {
        let mut left = self.close_product()?;
        loop {
            if self.take("*") {
                left = left.times(&self.close_product()?);
            } else if self.take("/") {
                left = Part::bare(format!("\\frac{{{}}}{{{}}}", left.inside, self.close_product()?.inside));
            } else {
                return Some(left);
            }
        }
    }

    fn close_product(&mut self) -> Option<Part> {
        let mut left = self.power()?;
        while self.take(SIDE_BY_SIDE) {
            left = left.times(&self.power()?);
        }
        Some(left)
    }

    fn power(&mut self) -> Option<Part> {
        let base = self.operand()?;
        let exponent = match ["^", "²", "°"].into_iter().find(|sign| self.take(sign)) {
            Some("^") => self.power()?.inside,
            Some("²") => "2".into(),
            Some(_) => "\\circ".into(),
            None => return Some(base),
        };
        // TeX refuses a second exponent.
        let base = Part { is_bracketed: base.is_bracketed || base.inside.contains('^'), ..base };
        Some(Part::bare(format!("{}^{{{exponent}}}", base.whole())))
    }

    fn operand(&mut self) -> Option<Part> {
        Some(match self.tokens.pop()? {
            (Token::Number(_), spelling) => Part::bare(number_to_tex(spelling)),
            (Token::Sign("-"), _) => Part::bare(format!("-{}", self.power()?.whole())),
            (Token::Sign("("), _) => Part { inside: self.sum().filter(|_| self.take(")"))?, is_bracketed: true },
            (Token::Name("sqrt"), _) => Part::bare(format!("\\sqrt{{{}}}", self.operand()?.inside)),
            (Token::Name(name @ ("sin" | "cos" | "tan" | "cot" | "asin" | "acos" | "atan" | "abs")), _) => {
                let argument = self.operand()?;
                let is_simple = !argument.inside.contains(['+', '-', ' ']);
                let argument = if is_simple { argument.inside } else { argument.whole() };
                Part::bare(format!("\\operatorname{{{name}}} {argument}"))
            }
            (Token::Name(name), _) => Part::bare((self.name)(name)),
            (Token::Sign(_), _) => return None,
        })
    }
}
