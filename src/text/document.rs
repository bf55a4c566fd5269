//! A TOML file as a tree whose nodes remember their line, so that every error can point at its cause.

use super::expression::arithmetic;
use super::named::{plain, suggestion};
use super::problem::Problem;
use super::{encoding, number};
use crate::viewing::LARGEST;
use glam::DVec3;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// What a node holds. Whole numbers and dates are not told apart from other numbers and texts.
#[derive(Clone, Debug)]
pub enum Contents {
    Number(f64),
    Flag(bool),
    Text(String),
    List(Vec<Node>),
    Table(Vec<Node>),
}

/// A value of the file, with its key and the line that it stands on.
#[derive(Clone, Debug)]
pub struct Node {
    /// In its plain spelling. The items of a list have the list's key.
    pub key: String,
    pub line: usize,
    pub contents: Contents,
}

pub fn parse(path: &str, bytes: &[u8]) -> Result<Node, Problem> {
    if bytes.len() > encoding::LONGEST {
        return Err(Problem::new(path, format!("The file is longer than {} MB.", encoding::LONGEST >> 20)));
    }
    let text = encoding::decode(bytes);
    // A sound file is taken as it is, since its own strings may hold code fences and no-break spaces.
    parse_text(path, &text).or_else(|problem| {
        let typed = encoding::as_typed(&text);
        if typed != text { parse_text(path, &typed) } else { Err(problem) }
    })
}

fn parse_text(path: &str, text: &str) -> Result<Node, Problem> {
    let line_starts: Vec<usize> = text.match_indices('\n').map(|(at, _)| at + 1).collect();
    let line_of = |at: usize| line_starts.partition_point(|&start| start <= at) + 1;
    let table = DeTable::parse(text).map_err(|error| {
        let line = error.span().map(|span| line_of(span.start));
        let source = line.and_then(|line| text.lines().nth(line - 1)).unwrap_or_default();
        let key = source.split_once('=').map_or("", |(key, _)| key.trim()).chars().take(40).collect();
        Problem { file: path.into(), line, key, cause: syntax_cause(source, error.message()) }
    })?;
    let entries = entries(table.get_ref(), &line_of).map_err(|problem| problem.in_file(path))?;
    Ok(Node { key: String::new(), line: 1, contents: Contents::Table(entries) })
}

/// Word processors and spreadsheets cause most broken files, and TOML's own message does not say so.
fn syntax_cause(line: &str, message: &str) -> String {
    let value = line.split_once('=').map_or(line, |(_, value)| value).trim();
    let is_bare = !value.starts_with(['"', '\'', '[', '{']);
    let decimal_comma =
        value.as_bytes().windows(3).any(|w| w[0].is_ascii_digit() && w[1] == b',' && w[2].is_ascii_digit());
    if line.contains(['“', '”', '„', '‘', '’', '«', '»']) {
        "A curly quotation mark breaks the syntax. Use straight quotes: \"…\".".into()
    } else if decimal_comma && is_bare {
        "A decimal comma breaks the syntax. Write a point, as in 1.5.".into()
    } else if value.contains('−') {
        "A typographic minus sign (−) breaks the syntax. Use a hyphen (-).".into()
    } else if is_bare && value.contains([':', '/', '°']) {
        format!("A ratio or an angle with a unit needs quotes: \"{value}\".")
    } else {
        format!("This is not valid TOML: {}.", message.trim_end_matches('.'))
    }
}

fn entries(table: &DeTable, line_of: &dyn Fn(usize) -> usize) -> Result<Vec<Node>, Problem> {
    let mut found = Vec::new();
    let mut seen = std::collections::HashSet::new();
    for (key, value) in table {
        let entry = node(plain(key.get_ref()), line_of(key.span().start), value, line_of)?;
        if !seen.insert(entry.key.clone()) {
            return Err(entry.problem("This key is given twice, in two spellings."));
        }
        found.push(entry);
    }
    Ok(found)
}

fn node(key: String, line: usize, value: &Spanned<DeValue>, line_of: &dyn Fn(usize) -> usize) -> Result<Node, Problem> {
    let contents = match value.get_ref() {
        DeValue::String(text) => Contents::Text(text.to_string()),
        DeValue::Integer(whole) if whole.radix() == 10 => Contents::Number(whole.as_str().parse().unwrap_or(f64::NAN)),
        DeValue::Integer(whole) => {
            Contents::Number(i64::from_str_radix(whole.as_str(), whole.radix()).map_or(f64::NAN, |n| n as f64))
        }
        DeValue::Float(real) => Contents::Number(real.as_str().parse().unwrap_or(f64::NAN)),
        DeValue::Boolean(on) => Contents::Flag(*on),
        DeValue::Datetime(time) => Contents::Text(time.to_string()),
        DeValue::Array(items) => {
            let item = |item: &Spanned<DeValue>| node(key.clone(), line_of(item.span().start).max(line), item, line_of);
            Contents::List(items.iter().map(item).collect::<Result<_, _>>()?)
        }
        DeValue::Table(table) => Contents::Table(entries(table, line_of)?),
    };
    Ok(Node { key, line, contents })
}

impl Node {
    pub fn problem(&self, cause: impl Into<String>) -> Problem {
        Problem { file: String::new(), line: Some(self.line), key: self.key.clone(), cause: cause.into() }
    }

    pub fn entries(&self) -> Result<&[Self], Problem> {
        match &self.contents {
            Contents::Table(entries) => Ok(entries),
            _ => Err(self.problem(format!("This should be one table, written [{}].", self.key))),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().ok()?.iter().find(|entry| entry.key == key)
    }

    pub fn require(&self, key: &str) -> Result<&Self, Problem> {
        self.entries()?;
        self.get(key).ok_or_else(|| self.problem(format!("The key “{key}” is missing.")))
    }

    pub fn allow_only(&self, known: &[&str]) -> Result<(), Problem> {
        match self.entries()?.iter().find(|entry| !known.contains(&entry.key.as_str())) {
            Some(entry) => {
                Err(entry.problem(format!("Unknown key “{}”. {}", entry.key, suggestion(&entry.key, known))))
            }
            None => Ok(()),
        }
    }

    /// The items of a list. Anything else is a list of one, so `[object]` reads as `[[object]]` does.
    pub fn items(&self) -> &[Self] {
        match &self.contents {
            Contents::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn text(&self) -> Result<&str, Problem> {
        match &self.contents {
            Contents::Text(text) => Ok(text),
            _ => Err(self.problem("This should be text in quotes.")),
        }
    }

    /// The text at a key, or nothing.
    pub fn text_at(&self, key: &str) -> Result<String, Problem> {
        self.get(key).map_or(Ok(String::new()), |node| node.text().map(|text| text.trim().to_owned()))
    }

    /// The index of the name, among `known`, that this node holds.
    pub fn one_of(&self, known: &[&str]) -> Result<usize, Problem> {
        let name = plain(self.text()?);
        let unknown = || self.problem(format!("Unknown {} “{name}”. {}", self.key, suggestion(&name, known)));
        known.iter().position(|id| *id == name).ok_or_else(unknown)
    }

    pub fn flag(&self) -> Result<bool, Problem> {
        match self.contents {
            Contents::Flag(on) => Ok(on),
            Contents::Text(_) => self.one_of(&["false", "true"]).map(|index| index == 1),
            _ => Err(self.problem("This should be true or false.")),
        }
    }

    pub fn number(&self) -> Result<f64, Problem> {
        self.quantity(number::parse)
    }

    pub fn angle(&self) -> Result<f64, Problem> {
        self.quantity(number::parse_angle)
    }

    fn quantity(&self, parse: fn(&str) -> Result<f64, String>) -> Result<f64, Problem> {
        let value = match &self.contents {
            Contents::Number(value) => *value,
            Contents::Text(text) => parse(text).map_err(|cause| self.problem(cause))?,
            _ => return Err(self.problem("This should be a number.")),
        };
        if value.abs() <= LARGEST || (self.key == "far" && value == f64::INFINITY) {
            return Ok(value);
        }
        Err(self.problem(format!("{} must be a finite number, no larger than {LARGEST:e}.", self.key)))
    }

    pub fn count(&self, range: std::ops::RangeInclusive<usize>) -> Result<usize, Problem> {
        let value = self.number()?;
        if value.fract() == 0.0 && value >= 0.0 && range.contains(&(value as usize)) {
            return Ok(value as usize);
        }
        Err(self.problem(format!("{value} is not a whole number from {} to {}.", range.start(), range.end())))
    }

    /// A list of exactly `N` things.
    pub fn array<T, const N: usize>(&self, read: impl Fn(&Self) -> Result<T, Problem>) -> Result<[T; N], Problem> {
        let items: Vec<T> = self.items().iter().map(read).collect::<Result<_, _>>()?;
        let count = items.len();
        let comma = if count > N { " A decimal comma would split a number in two." } else { "" };
        items
            .try_into()
            .map_err(|_| self.problem(format!("{} needs {N} values in brackets, not {count}.{comma}", self.key)))
    }

    /// The value as TOML on one line.
    pub fn to_toml(&self) -> String {
        let joined =
            |nodes: &[Self], write: fn(&Self) -> String| nodes.iter().map(write).collect::<Vec<_>>().join(", ");
        match &self.contents {
            Contents::Number(number) => format!("{number:?}"),
            Contents::Flag(is_on) => is_on.to_string(),
            Contents::Text(text) => toml::Value::from(text.as_str()).to_string(),
            Contents::List(items) => format!("[{}]", joined(items, Self::to_toml)),
            Contents::Table(entries) => {
                format!("{{ {} }}", joined(entries, |entry| format!("{:?} = {}", entry.key, entry.to_toml())))
            }
        }
    }

    /// A number or a text, as the source of an expression. A ratio or a decimal comma is read as a number.
    pub fn expression(&self) -> Result<String, Problem> {
        match (self.text(), self.number()) {
            (Ok(text), Ok(_)) if arithmetic(text).is_ok() => Ok(text.into()),
            (_, Ok(number)) => Ok(number.to_string()),
            (text, _) => text.map(String::from),
        }
    }

    pub fn vector(&self) -> Result<DVec3, Problem> {
        self.array(Self::number).map(DVec3::from_array)
    }
}
