//! Format 1 takes a small part of TeX more loosely than TeX does: `\left(` needs no `\right`, `x^2^3` is allowed,
//! `\text` holds any character, and an argument needs no braces. This rewrites such a formula as strict TeX.

const DEEPEST: usize = 24;
#[rustfmt::skip]
const PLAIN_COMMANDS: &[&str] = &[
    "alpha", "beta", "gamma", "theta", "phi", "pi", "Delta", "infty", "circ", "dots", "cdot", "times", "pm", "le", "ge",
    "ne", "approx", "to", "equiv", "perp", "quad", "sin", "cos", "tan", "cot", "min", "max",
];

/// `None` if the formula is not of that part.
pub fn to_tex(source: &str) -> Option<String> {
    let mut reader = Reader { rest: source, depth: 0 };
    reader.row().filter(|_| reader.rest.is_empty())
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, prefix: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(prefix) else { return false };
        self.rest = rest;
        true
    }

    /// Up to the end of the group, the cell or the formula.
    fn row(&mut self) -> Option<String> {
        let mut tex = String::new();
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.is_empty() || ["}", "&", "\\\\", "\\end"].iter().any(|end| self.rest.starts_with(end)) {
                return Some(tex);
            }
            tex += &self.item()?;
        }
    }

    fn item(&mut self) -> Option<String> {
        self.depth += 1;
        let mut chars = self.rest.trim_start().chars();
        let first = chars.next().filter(|_| self.depth <= DEEPEST)?;
        self.rest = chars.as_str();
        let tex = match first {
            '{' => format!("{{{}}}", self.row().filter(|_| self.take("}"))?),
            '_' | '^' => format!("{{}}{first}{{{}}}", self.item()?),
            '\'' => "{}'".into(),
            '\\' => self.command()?,
            '#' | '$' | '&' | '}' => format!("\\{first}"),
            other => other.into(),
        };
        self.depth -= 1;
        Some(tex)
    }

    fn braced_text(&mut self) -> Option<&'a str> {
        let (text, rest) = self.rest.trim_start().strip_prefix('{')?.split_once('}')?;
        self.rest = rest;
        Some(text)
    }

    fn command(&mut self) -> Option<String> {
        if self.take(",") || self.take(";") {
            return Some("\\;".into());
        }
        let (name, rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_alphabetic).count());
        self.rest = rest;
        Some(match name {
            "frac" => format!("\\frac{{{}}}{{{}}}", self.item()?, self.item()?),
            "sqrt" => format!("\\sqrt{{{}}}", self.item()?),
            "text" | "mathrm" => format!("\\text{{{}}}", escaped(self.braced_text()?)),
            "left" | "right" => self.item()?,
            "color" => format!("\\textcolor{{{}}}{{{}}}", self.braced_text()?, self.item()?),
            "begin" if self.braced_text()? == "bmatrix" => self.matrix()?,
            _ if PLAIN_COMMANDS.contains(&name) => format!("\\{name} "),
            _ => return None,
        })
    }

    fn matrix(&mut self) -> Option<String> {
        let mut tex = String::from("\\begin{bmatrix}{}");
        loop {
            tex += &self.row()?;
            let separator = ["&", "\\\\", "\\end{bmatrix}"].into_iter().find(|separator| self.take(separator))?;
            tex += separator;
            if separator == "\\end{bmatrix}" {
                return Some(tex);
            }
            // Or a cell that starts with [ would be taken for the height of the row.
            tex += "{}";
        }
    }
}

fn escaped(text: &str) -> String {
    let mut tex = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '&' | '_' | '{' => tex.extend(['\\', character]),
            '^' => tex += "\\textasciicircum{}",
            '\\' => tex += "\\textbackslash{}",
            other => tex.push(other),
        }
    }
    tex
}
