//! The part of TeX that lessons need: fractions, roots, scripts, matrices and a few symbols.

use super::terms::role_of;
use crate::scene::Role;

/// A formula, as a tree.
#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    /// A letter, set in italics.
    Variable(char),
    /// Digits, words and brackets, set upright.
    Text(String),
    /// Set with space on both sides.
    Operator(char),
    Row(Vec<Math>),
    Fraction(Box<[Math; 2]>),
    Root(Box<Math>),
    Subscript(Box<Math>),
    Superscript(Box<Math>),
    Matrix(Vec<Vec<Math>>),
    Colored(Role, Box<Math>),
}

#[rustfmt::skip]
const SYMBOLS: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("theta", 'θ'), ("phi", 'φ'), ("pi", 'π'), ("Delta", 'Δ'),
    ("infty", '∞'), ("circ", '°'), ("dots", '…'), ("cdot", '·'), ("times", '×'), ("pm", '±'), ("le", '≤'),
    ("ge", '≥'), ("ne", '≠'), ("approx", '≈'), ("to", '→'), ("equiv", '≡'), ("perp", '⊥'), ("quad", '\u{2003}'),
];

pub fn parse(source: &str) -> Result<Math, String> {
    let mut parser = Parser { rest: source, depth: 0 };
    let math = parser.row()?;
    if parser.rest.is_empty() {
        Ok(math)
    } else {
        Err(format!("The formula has a stray “{}”.", parser.rest.chars().take(8).collect::<String>()))
    }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn take(&mut self, prefix: &str) -> bool {
        self.rest.trim_start().strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// Up to the end of the group, the cell or the formula.
    fn row(&mut self) -> Result<Math, String> {
        let mut items = Vec::new();
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.is_empty() || ["}", "&", "\\\\", "\\end"].iter().any(|end| self.rest.starts_with(end)) {
                return Ok(Math::Row(items));
            }
            let item = self.item()?;
            let starts_term = match items.last() {
                Some(Math::Text(text)) => text.ends_with(['(', ' ', '/']),
                last => matches!(last, None | Some(Math::Operator(_))),
            };
            items.push(match item {
                Math::Operator(sign @ ('−' | '+' | '±')) if starts_term => Math::Text(sign.into()),
                item => item,
            });
        }
    }

    fn item(&mut self) -> Result<Math, String> {
        self.depth += 1;
        if self.depth > 24 {
            return Err("The formula is nested more than 24 deep.".into());
        }
        let mut chars = self.rest.trim_start().chars();
        let first = chars.next().ok_or("The formula ends where more should follow.")?;
        self.rest = chars.as_str();
        let item = match first {
            '{' => Some(self.row()?).filter(|_| self.take("}")).ok_or("A “{” in the formula has no “}”.")?,
            '_' => Math::Subscript(self.item()?.into()),
            '^' if self.take("\\circ") => symbol('°'),
            '^' => Math::Superscript(self.item()?.into()),
            '\\' => self.command()?,
            other => symbol(other),
        };
        self.depth -= 1;
        Ok(item)
    }

    fn braced_text(&mut self) -> Result<&'a str, String> {
        let (text, rest) = self
            .rest
            .trim_start()
            .strip_prefix('{')
            .and_then(|rest| rest.split_once('}'))
            .ok_or("Text in braces is missing from the formula.")?;
        self.rest = rest;
        Ok(text)
    }

    fn command(&mut self) -> Result<Math, String> {
        if self.take(",") || self.take(";") {
            return Ok(Math::Text(" ".into()));
        }
        let (name, rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_alphabetic).count());
        self.rest = rest;
        Ok(match name {
            "frac" => Math::Fraction([self.item()?, self.item()?].into()),
            "sqrt" => Math::Root(self.item()?.into()),
            "text" | "mathrm" => Math::Text(self.braced_text()?.into()),
            "left" | "right" => self.item()?,
            "sin" | "cos" | "tan" | "cot" | "min" | "max" => Math::Text(format!("\u{2009}{name}\u{200a}")),
            "color" => {
                let term = self.braced_text()?;
                Math::Colored(role_of(term).ok_or_else(|| format!("“{term}” names no colour."))?, self.item()?.into())
            }
            "begin" if self.braced_text()? == "bmatrix" => self.matrix()?,
            _ => symbol(
                SYMBOLS
                    .iter()
                    .find(|(known, _)| *known == name)
                    .ok_or_else(|| format!("The formula uses \\{name}, which is not known."))?
                    .1,
            ),
        })
    }

    fn matrix(&mut self) -> Result<Math, String> {
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            row.push(self.row()?);
            if !self.take("&") {
                rows.push(std::mem::take(&mut row));
                if self.take("\\end{bmatrix}") {
                    return Ok(Math::Matrix(rows));
                } else if !self.take("\\\\") {
                    return Err("A matrix has no \\end{bmatrix}.".into());
                }
            }
        }
    }
}

fn symbol(c: char) -> Math {
    match c {
        '-' => Math::Operator('−'),
        '\'' => Math::Text("′".into()),
        ',' => Math::Text(", ".into()),
        '+' | '−' | '=' | '<' | '>' | '·' | '×' | '±' | '≤' | '≥' | '≠' | '≈' | '→' | '≡' | '⊥' => {
            Math::Operator(c)
        }
        _ if c.is_alphabetic() => Math::Variable(c),
        _ => Math::Text(c.into()),
    }
}

impl Math {
    /// The formula on one line.
    pub fn spoken(&self) -> String {
        match self {
            Self::Variable(letter) => letter.to_string(),
            Self::Text(text) => text.clone(),
            Self::Operator(sign) => format!(" {sign} "),
            Self::Row(items) => items.iter().map(Self::spoken).collect(),
            Self::Fraction(parts) => format!("({})/({})", parts[0].spoken(), parts[1].spoken()),
            Self::Root(inner) => format!("√({})", inner.spoken()),
            Self::Subscript(inner) | Self::Colored(_, inner) => inner.spoken(),
            Self::Superscript(inner) => format!("^{}", inner.spoken()),
            Self::Matrix(rows) => {
                let row = |row: &Vec<Self>| row.iter().map(Self::spoken).collect::<Vec<_>>().join(", ");
                format!("[{}]", rows.iter().map(row).collect::<Vec<_>>().join("; "))
            }
        }
    }
}
