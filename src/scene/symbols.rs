//! A lecturer's own letters for the camera's quantities.

use crate::text::named::{Named, named_enum, suggestion};

named_enum!(
    /// What can be renamed.
    Symbol {
        U = "u" "the axis u",
        V = "v" "the axis v",
        N = "n" "the axis n",
        Near = "near" "the distance to near, n",
        Far = "far" "the distance to far, f",
        Eye = "eye" "the eye",
        At = "at" "the target",
        Up = "up" "up",
    }
);

const LONGEST: usize = 8;
/// The commands of TeX whose first argument is no mathematics.
const WORDY: [&str; 6] = ["text", "color", "begin", "end", "mathrm", "operatorname"];

/// A name for each [`Symbol`]. An empty one leaves it as it is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Symbols([String; 8]);

impl Symbols {
    pub fn get(&self, symbol: Symbol) -> Option<&str> {
        Some(self.0[symbol.index()].as_str()).filter(|name| !name.is_empty())
    }

    /// A name is letters and then digits, so that it can be put into TeX, a link or a formula as it is.
    pub fn set(&mut self, symbol: Symbol, name: &str) -> Result<(), String> {
        let (name, is_letter) =
            (name.trim(), |c: char| c.is_ascii_alphabetic() || ('Α'..='ω').contains(&c) && c.is_alphabetic());
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        if !name.is_empty() && (letters.is_empty() || !letters.chars().all(is_letter) || name.chars().count() > LONGEST)
        {
            return Err(format!("A symbol is up to {LONGEST} Latin or Greek letters, and then digits, as in w or P0."));
        }
        self.0[symbol.index()] = name.into();
        Ok(())
    }

    pub fn renamed(&self) -> impl Iterator<Item = (Symbol, &str)> {
        Symbol::members().filter_map(|symbol| Some((symbol, self.get(symbol)?)))
    }

    /// These names, and those of `others` for the rest.
    pub fn over(&self, others: &Self) -> Self {
        Self(std::array::from_fn(|index| {
            if self.0[index].is_empty() { &others.0[index] } else { &self.0[index] }.clone()
        }))
    }

    /// As in `n:w,near:N`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut symbols = Self::default();
        for pair in text.split(',').filter(|pair| !pair.is_empty()) {
            let (id, name) = pair.split_once(':').unwrap_or((pair, ""));
            let ids: Vec<&str> = Symbol::members().map(Symbol::id).collect();
            let symbol = Symbol::members().find(|symbol| symbol.id() == id);
            symbols
                .set(symbol.ok_or_else(|| format!("That symbol cannot be renamed. {}", suggestion(id, &ids)))?, name)?;
        }
        Ok(symbols)
    }

    pub fn to_text(&self) -> String {
        self.renamed().map(|(symbol, name)| format!("{}:{name}", symbol.id())).collect::<Vec<_>>().join(",")
    }

    /// The name for a label that is just an axis, “eye”, “at”, “target” or “up”. Any other is left alone.
    pub fn label<'a>(&'a self, word: &'a str) -> &'a str {
        let is_it = |symbol: &Symbol| {
            !matches!(symbol, Symbol::Near | Symbol::Far)
                && (symbol.id() == word || *symbol == Symbol::At && word == "target")
        };
        Symbol::members().find(is_it).and_then(|symbol| self.get(symbol)).unwrap_or(word)
    }

    /// Renames the axes in a sentence.
    pub fn in_words(&self, text: &str) -> String {
        map_words(text, |word, _| if word.len() == 1 { self.label(word) } else { word }.into())
    }

    /// Renames in a cell's formula, such as `−2·far·near/(far−near)`, `nx` or `−n•eye`.
    pub fn in_formula(&self, formula: &str) -> String {
        map_words(formula, |word, after| match (word, word.split_at_checked(1)) {
            ("n", _) if after.starts_with('•') => self.label(word).into(),
            ("n" | "near", _) => self.get(Symbol::Near).unwrap_or(word).into(),
            ("f" | "far", _) => self.get(Symbol::Far).unwrap_or(word).into(),
            (_, Some((axis, part @ ("x" | "y" | "z")))) => format!("{}{part}", self.label(axis)),
            _ => self.label(word).into(),
        })
    }

    /// A formula that a student has typed with these names, in the usual ones. `known` are the names that it may have.
    pub fn typed_as_usual(&self, typed: &str, known: &[String]) -> String {
        let mut typed = typed.to_owned();
        for (symbol, usual) in [(Symbol::Near, "n"), (Symbol::Far, "f")] {
            let has = |name: &str| known.iter().any(|known| known == name);
            if let Some(name) = self.get(symbol).filter(|name| has(usual) && !has(name)) {
                typed = typed.replace(name, usual);
            }
        }
        typed
    }

    /// Renames in TeX. A bold letter, or one with the index x, y or z, is an axis. A plain n or f is a distance.
    pub fn in_tex(&self, tex: &str) -> String {
        if *self == Self::default() {
            return tex.into();
        }
        let (mut written, mut rest, mut is_bold) = (String::new(), tex, false);
        while let Some(first) = rest.chars().next() {
            let after = &rest[first.len_utf8()..];
            let command = &after[..after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len())];
            let has_index = ["_x", "_y", "_z"].iter().any(|index| after.starts_with(index));
            let (length, name) = match first {
                '\\' if WORDY.contains(&command) => {
                    let length = rest.find('}').map_or(rest.len(), |end| end + 1);
                    let word = rest[..length].strip_prefix("\\text{").map(|word| word.trim_end_matches('}'));
                    (length, word.map(|word| self.label(word)).filter(|name| Some(*name) != word))
                }
                '\\' => (
                    1 + if command.is_empty() { after.chars().next().map_or(0, char::len_utf8) } else { command.len() },
                    None,
                ),
                'u' | 'v' | 'n' if is_bold || has_index => (1, Some(self.label(&rest[..1]))),
                'n' => (1, self.get(Symbol::Near)),
                'f' if !has_index => (1, self.get(Symbol::Far)),
                _ => (first.len_utf8(), None),
            };
            written += &name.map_or(rest[..length].into(), name_in_tex);
            is_bold = first == '\\' && command == "mathbf" || is_bold && " {".contains(first);
            rest = &rest[length..];
        }
        written
    }
}

fn name_in_tex(name: &str) -> String {
    let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let stem = if letters.chars().count() > 1 { format!("\\text{{{letters}}}") } else { letters.into() };
    if letters == name { format!("{{{stem}}}") } else { format!("{{{stem}_{{{}}}}}", &name[letters.len()..]) }
}

/// `rename` gets each run of letters, and what follows it.
fn map_words(text: &str, rename: impl Fn(&str, &str) -> String) -> String {
    let (mut written, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(char::is_alphabetic) {
        let end = rest[start..].find(|c: char| !c.is_alphabetic()).map_or(rest.len(), |length| start + length);
        written += &rest[..start];
        written += &rename(&rest[start..end], &rest[end..]);
        rest = &rest[end..];
    }
    written + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_axis_n_and_the_distance_n_are_renamed_apart() {
        let symbols = Symbols::parse("n:w,near:N,far:F,eye:P0").unwrap();
        assert_eq!(
            symbols.in_tex(r"\mathbf n \cdot \text{eye} + n_x + \frac{\color{near}{n}}{f} \sin f_x \text{fan}"),
            r"\mathbf {w} \cdot {P_{0}} + {w}_x + \frac{\color{near}{{N}}}{{F}} \sin f_x \text{fan}"
        );
        assert_eq!(symbols.in_formula("−n•eye + nx + 2·n/(far−n)"), "−w•P0 + wx + 2·N/(F−N)");
        assert!(Symbols::parse(r"n:\def").is_err() && Symbols::parse("q:w").is_err());
    }
}
