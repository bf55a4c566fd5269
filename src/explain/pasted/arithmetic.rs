//! The arguments of a call in somebody's source code.

use std::f64::consts::PI;

/// Brackets, and names that stand for names, go no deeper than this.
const DEEPEST: usize = 24;
const MOST_STEPS: usize = 4000;
const REAL_TYPES: [&str; 7] = ["float", "double", "GLfloat", "GLdouble", "f32", "f64", "real"];

/// A number, and how C would treat it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub number: f64,
    is_whole: bool,
    /// A division of whole numbers dropped its fraction on the way here.
    pub was_cut: bool,
}

impl Value {
    pub fn real(number: f64) -> Self {
        Self { number, is_whole: false, was_cut: false }
    }
}

/// Reads arithmetic from the front of a text. A vector is several values. `Err` holds a name that has no value.
pub struct Reader<'a> {
    rest: &'a str,
    /// Names are looked up in this.
    source: &'a str,
    cuts_fractions: bool,
    depth: usize,
    steps: usize,
}

type Values = Result<Vec<Value>, String>;

impl<'a> Reader<'a> {
    pub fn new(rest: &'a str, source: &'a str, cuts_fractions: bool) -> Self {
        Self { rest, source, cuts_fractions, depth: 0, steps: 0 }
    }

    fn take(&mut self, word: &str) -> bool {
        self.rest.trim_start().strip_prefix(word).map(|rest| self.rest = rest).is_some()
    }

    pub fn sum(&mut self) -> Values {
        self.chain(&["+", "-"], |reader| reader.chain(&["*", "/"], Self::factor))
    }

    fn chain(&mut self, signs: &[&'static str], part: fn(&mut Self) -> Values) -> Values {
        let mut left = part(self)?;
        while let Some(sign) = signs.iter().find(|sign| self.take(sign)) {
            let right = part(self)?;
            let pair = |index: usize| self.apply(sign, left[index % left.len()], right[index % right.len()]);
            left = (0..left.len().max(right.len())).map(pair).collect();
        }
        Ok(left)
    }

    fn apply(&self, sign: &str, a: Value, b: Value) -> Value {
        let is_whole = a.is_whole && b.is_whole && self.cuts_fractions;
        let exact = match sign {
            "+" => a.number + b.number,
            "-" => a.number - b.number,
            "*" => a.number * b.number,
            _ => a.number / b.number,
        };
        let number = if is_whole { exact.trunc() } else { exact };
        Value { number, is_whole, was_cut: a.was_cut || b.was_cut || number != exact }
    }

    fn factor(&mut self) -> Values {
        (self.depth, self.steps) = (self.depth + 1, self.steps + 1);
        if self.depth > DEEPEST || self.steps > MOST_STEPS {
            return Err("this argument".into());
        }
        let mut values = self.plain_factor()?;
        self.depth -= 1;
        if self.take(".to_radians()") {
            values = mapped(values, f64::to_radians);
        }
        if self.take("as f32") || self.take("as f64") {
            values = mapped(values, |number| number);
        }
        Ok(values)
    }

    fn plain_factor(&mut self) -> Values {
        if self.take("-") {
            return Ok(self.factor()?.into_iter().map(|value| Value { number: -value.number, ..value }).collect());
        }
        if REAL_TYPES.iter().any(|name| self.take(&format!("({name})"))) {
            return Ok(mapped(self.factor()?, |number| number));
        }
        if self.take("+") || self.take("&") || self.take("new ") {
            return self.factor();
        }
        if self.rest.trim_start().starts_with(['(', '[', '{']) {
            return self.list();
        }
        self.number().map_or_else(|| self.named(), |value| Ok(vec![value]))
    }

    /// Values between brackets of any kind.
    fn list(&mut self) -> Values {
        let _ = self.take("(") || self.take("[") || self.take("{");
        let mut values = self.sum()?;
        while self.take(",") && values.len() < 16 {
            values.extend(self.sum()?);
        }
        if self.take(")") || self.take("]") || self.take("}") { Ok(values) } else { Err("this argument".into()) }
    }

    fn number(&mut self) -> Option<Value> {
        let text = self.rest.trim_start();
        let run = text.bytes().take(40).take_while(|byte| byte.is_ascii_digit() || b"+-.eE".contains(byte)).count();
        let (number, length) = (1..=run).rev().find_map(|length| Some((text[..length].parse().ok()?, length)))?;
        // The point of “45.to_radians()” is not the number's.
        let length = length - usize::from(text[..length].ends_with('.') && text[length..].starts_with("to_"));
        let suffix =
            ["_f32", "_f64", "f32", "f64", "f", "F"].into_iter().find(|suffix| text[length..].starts_with(suffix));
        self.rest = &text[length + suffix.map_or(0, str::len)..];
        Some(Value { number, is_whole: suffix.is_none() && !text[..length].contains(['.', 'e', 'E']), was_cut: false })
    }

    fn named(&mut self) -> Values {
        let text = self.rest.trim_start();
        let length = text.find(|c: char| !c.is_alphanumeric() && !"_.:<>".contains(c)).unwrap_or(text.len());
        let path = text[..length].trim_end_matches(".to_radians");
        self.rest = &text[path.len()..];
        let name = path.split('<').next().unwrap_or(path).rsplit(['.', ':']).next().unwrap_or(path);
        let lower = name.to_lowercase().replace('_', "");
        let constant = |numbers: &[f64]| Ok(numbers.iter().copied().map(Value::real).collect());
        match lower.as_str() {
            "pi" | "mpi" | "xmpi" => {
                return {
                    self.take("()");
                    constant(&[PI])
                };
            }
            "fracpi2" | "xmpidiv2" | "mpi2" | "piover2" => return constant(&[PI / 2.0]),
            "fracpi4" | "xmpidiv4" | "mpi4" | "piover4" => return constant(&[PI / 4.0]),
            "fracpi3" => return constant(&[PI / 3.0]),
            "deg2rad" if !self.rest.starts_with('(') => return constant(&[PI / 180.0]),
            "zero" => return constant(&[0.0; 3]),
            "y" | "up" | "unity" if path.to_lowercase().starts_with("vec") => return constant(&[0.0, 1.0, 0.0]),
            "z" | "unitz" if path.to_lowercase().starts_with("vec") => return constant(&[0.0, 0.0, 1.0]),
            _ if !self.rest.trim_start().starts_with(['(', '{']) => return self.variable(path),
            _ => {}
        }
        let mut values = self.list()?;
        match lower.as_str() {
            "tan" | "tanf" => Ok(mapped(values, f64::tan)),
            "sin" | "sinf" => Ok(mapped(values, f64::sin)),
            "cos" | "cosf" => Ok(mapped(values, f64::cos)),
            "sqrt" | "sqrtf" => Ok(mapped(values, f64::sqrt)),
            _ if lower.contains("rad") && !lower.ends_with("deg") => Ok(mapped(values, f64::to_radians)),
            _ if lower == "staticcast" || REAL_TYPES.contains(&name) => Ok(mapped(values, |number| number)),
            _ if path.to_lowercase().contains("vec") || lower.contains("point") => {
                // One number fills a vector, and a fourth is its w.
                values.resize(3, values[0]);
                Ok(mapped(values, |number| number))
            }
            _ => Err(path.into()),
        }
    }

    /// The value that the source gives a name, as in `float near = 0.1f;` or `#define WIDTH 800`.
    fn variable(&mut self, name: &str) -> Values {
        let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
        for (start, _) in self.source.match_indices(name).take(if name.is_empty() { 0 } else { 50 }) {
            let (before, after) = (&self.source[..start], &self.source[start + name.len()..]);
            let (annotation, after) =
                match after.strip_prefix(':').and_then(|typed| typed.get(..12.min(typed.len()))?.find('=')) {
                    Some(length) => after.split_at(length + 1),
                    None => ("", after),
                };
            let value = match after.trim_start().strip_prefix('=') {
                _ if before.ends_with(is_in_name) || after.starts_with(is_in_name) => continue,
                Some(value) => value,
                None if before.trim_end().ends_with("#define") || after.starts_with(['(', '{']) => after,
                None => continue,
            };
            let mut reader = Reader { rest: value.lines().next().unwrap_or_default(), ..*self };
            let values = reader.sum();
            self.steps = reader.steps;
            let is_real = REAL_TYPES.iter().any(|kind| before.trim_end().ends_with(kind) || annotation.contains(kind));
            return if is_real { Ok(mapped(values?, |number| number)) } else { values };
        }
        Err(if name.is_empty() { "this argument" } else { name }.into())
    }
}

fn mapped(values: Vec<Value>, function: fn(f64) -> f64) -> Vec<Value> {
    values.into_iter().map(|value| Value { number: function(value.number), is_whole: false, ..value }).collect()
}
