//! A formula as a student types it, such as `2n/(r-l)`. Two are the same if they agree at random arguments.

use crate::explain::formulas::name_in_tex;
use crate::text::expression::{self, SIDE_BY_SIDE, evaluate};

const FUNCTIONS: [&str; 9] = ["sqrt", "asin", "acos", "atan", "sin", "cos", "tan", "cot", "abs"];
/// Other ways to write a symbol.
#[rustfmt::skip]
const SPELLINGS: [(&str, &str); 12] = [
    ("ℓ", "l"), ("left", "l"), ("right", "r"), ("bottom", "b"), ("top", "t"), ("near", "n"), ("far", "f"),
    ("alpha", "α"), ("beta", "β"), ("theta", "θ"), ("phi", "φ"), ("π", "pi"),
];
const LONGEST: usize = 300;
const SAMPLES: usize = 40;
/// It lets 0.7071 stand for √½.
const TOLERANCE: f64 = 2e-4;

/// The formula as an expression, with a sign between the factors that stand side by side.
pub fn read(typed: &str, symbols: &[String]) -> Result<String, String> {
    let list = symbols.join(", ");
    // “A = 2n/(r − l)” is a fair answer to “What is A?”.
    // Whoever sees a subscript may type it as e_u.
    let typed = typed.replace('_', "");
    let mut rest = typed.rsplit('=').next().unwrap_or_default().trim();
    if rest.is_empty() || rest.len() > LONGEST {
        return Err(format!("Type a formula in {list}, with brackets as on a calculator."));
    }
    let mut written = String::new();
    let mut after_value = false;
    while let Some(first) = rest.chars().next() {
        let (word, length) = match first {
            '0'..='9' | '.' => {
                let length = rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len());
                (&rest[..length], length)
            }
            _ if first.is_alphabetic() => {
                name_at(rest, symbols).ok_or_else(|| format!("“{first}” is not one of the symbols. Use {list}."))?
            }
            '[' | '{' => ("(", 1),
            ']' | '}' => (")", 1),
            _ => (&rest[..first.len_utf8()], first.len_utf8()),
        };
        let is_value = first.is_alphanumeric() && first != '²' || first == '.';
        if after_value && (is_value || ["(", "√"].contains(&word)) {
            written += SIDE_BY_SIDE;
        }
        written += word;
        if FUNCTIONS.contains(&word) {
            written.push(' ');
        }
        after_value = is_value && !FUNCTIONS.contains(&word) || [")", "²", "°"].contains(&word);
        rest = rest[length..].trim_start();
    }
    match evaluate(&written, &|name| symbols.iter().any(|symbol| symbol == name).then_some(1.0)) {
        Ok(_) => Ok(written),
        Err(_) => Err("That cannot be read as a formula. Check its brackets and signs.".into()),
    }
}

/// The longest name that a text starts with, and its length there. The letters' case counts only if it has to.
fn name_at<'a>(text: &str, symbols: &'a [String]) -> Option<(&'a str, usize)> {
    let mut names: Vec<(&str, &str)> = FUNCTIONS.into_iter().chain(["pi"]).map(|name| (name, name)).collect();
    names.extend(symbols.iter().map(|symbol| (symbol.as_str(), symbol.as_str())));
    for (spelling, name) in SPELLINGS {
        if names.iter().any(|(_, known)| *known == name) {
            names.push((spelling, name));
        }
    }
    names.retain(|(spelling, _)| text.get(..spelling.len()).is_some_and(|start| start.eq_ignore_ascii_case(spelling)));
    let best = names.into_iter().max_by_key(|(spelling, _)| (spelling.len(), text.starts_with(spelling)))?;
    Some((best.1, best.0.len()))
}

/// Both have been [`read`]. Arguments at which `right` has no value do not count.
pub fn are_equivalent(given: &str, right: &str, symbols: &[String]) -> bool {
    let mut random = fastrand::Rng::with_seed(1);
    let mut agreed = 0;
    for sample in 0..SAMPLES {
        // Positive, as lengths are. The large ones tell a sine from a tangent, and the small ones x from x + 1.
        let largest = if sample % 2 == 0 { 85.0 } else { 2.0 };
        let arguments: Vec<f64> = symbols.iter().map(|_| largest * (0.05 + 0.95 * random.f64())).collect();
        let names = |name: &str| symbols.iter().position(|symbol| symbol == name).map(|index| arguments[index]);
        let [ours, theirs] = [right, given].map(|formula| evaluate(formula, &names).unwrap_or(f64::NAN));
        if ours.is_finite() {
            let is_near = (ours - theirs).abs() <= TOLERANCE * ours.abs() + 1e-9;
            if !is_near {
                return false;
            }
            agreed += 1;
        }
    }
    agreed >= SAMPLES / 8
}

/// What was typed as TeX, so that a student sees how it is understood.
pub fn to_tex(typed: &str, symbols: &[String]) -> Option<String> {
    expression::to_tex(&read(typed, symbols).ok()?, &name_in_tex)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_same(typed: &str, right: &str, symbols: &str) -> Result<bool, String> {
        let symbols: Vec<String> = symbols.split(' ').map(String::from).collect();
        Ok(are_equivalent(&read(typed, &symbols)?, &read(right, &symbols)?, &symbols))
    }

    #[test]
    fn any_equivalent_form_is_right() {
        for typed in [
            "2*n/(r-l)",
            "A = 2n/(r − ℓ)",
            "n/((r-l)/2)",
            "-2N/[l-r]",
            "2 near/(right-left)",
            "2n(r+l)/(r²-l^2)",
            "(r-l)^-1*2n",
        ] {
            assert_eq!(is_same(typed, "2n/(r-l)", "l r n"), Ok(true), "{typed}");
        }
        for typed in ["cot(fovy/2)", "cos(0.5fovy)/sin(fovy/2)", "(1+cos fovy)/sin fovy", "n/(n tan(fovy/2))"] {
            assert_eq!(is_same(typed, "1/tan(fovy/2)", "fovy f n"), Ok(true), "{typed}");
        }
        assert_eq!(is_same("2nf/(n-f)", "-2fn/(f-n)", "n f"), Ok(true));
        assert_eq!(is_same("z(r+l)/2n", "z*(r+l)/(2*n)", "z r l n"), Ok(true));
    }

    #[test]
    fn a_near_miss_is_wrong() {
        for typed in ["2n/r-l", "2n/(r+l)", "2n/(r-l) + 0.01", "2/(r-l)", "1.333", "0/0", "abs(2n/(r-l))"] {
            assert_eq!(is_same(typed, "2n/(r-l)", "l r n"), Ok(false), "{typed}");
        }
        assert_eq!(is_same("1/sin(fovy/2)", "1/tan(fovy/2)", "fovy"), Ok(false));
        assert_eq!(is_same("a/A", "A/a", "A a"), Ok(false));
    }

    #[test]
    fn what_is_no_formula_says_why() {
        for (typed, cause) in
            [("2q", "“q” is not one"), ("(n", "brackets"), ("", "Type a formula in n"), ("n +", "cannot be read")]
        {
            assert!(is_same(typed, "n", "n").unwrap_err().contains(cause), "{typed}");
        }
    }

    #[test]
    fn it_is_set_as_it_is_understood() {
        let set = |typed: &str| to_tex(typed, &["l", "r", "n"].map(String::from)).unwrap().replace(' ', "");
        assert_eq!(set("2n/(r-l)"), r"\frac{2n}{r-\ell}");
        assert_eq!(set("1/-n°²"), r"\frac{1}{\left(-n^{\circ}\right)^{2}}");
        assert_eq!(set("2n/r-l"), r"\frac{2n}{r}-\ell");
        assert_eq!(set("-(r+l)/2n"), r"-\frac{r+\ell}{2n}");
    }
}
