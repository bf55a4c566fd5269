//! Finds the sixteen numbers in whatever a library, a debugger or a person has printed.

use crate::text::encoding::as_typed;
use crate::viewing::LARGEST;

/// No printout of one matrix comes near this.
const LONGEST: usize = 100_000;

/// The numbers of a printout, in groups of four as printed.
pub fn sixteen(text: &str) -> Result<[[f64; 4]; 4], String> {
    if text.len() > LONGEST {
        return Err(format!("The text is longer than {LONGEST} bytes. Paste one matrix only."));
    }
    let text = without_markup(&as_typed(text));
    let words = text.split(|c: char| !c.is_alphabetic());
    if let Some(word) =
        words.into_iter().find(|word| ["nan", "inf", "infinity"].contains(&word.to_lowercase().as_str()))
    {
        return Err(format!(
            "The matrix holds “{word}”. That comes from a division by zero: near = far, an aspect of 0, the eye on its target, or up along the line of sight."
        ));
    }
    let mut numbers = numbers(&text);
    if numbers.len() > 16 && !text.contains('.') {
        let with_points = self::numbers(&decimal_points(&text));
        numbers = if with_points.len() == 16 { with_points } else { numbers };
    }
    // MATLAB prints a common factor first, as in "1.0e+03 *".
    if numbers.len() == 17 && text.lines().any(|line| line.trim_end().ends_with('*') && self::numbers(line).len() == 1)
    {
        let factor = numbers.remove(0);
        for number in numbers.iter_mut() {
            *number *= factor;
        }
    }
    if numbers.len() != 16 {
        return Err(format!("Found {} numbers; a 4×4 matrix has 16.", numbers.len()));
    }
    if numbers.iter().any(|number| !number.is_finite() || number.abs() > LARGEST) {
        return Err(format!("An entry divides by zero, or is larger than {LARGEST:e}."));
    }
    Ok(std::array::from_fn(|row| std::array::from_fn(|column| numbers[4 * row + column])))
}

/// Removes what holds digits that are not entries: colour codes, comments, sizes and indices.
fn without_markup(text: &str) -> String {
    // A browser's console prints the length of an array.
    let mut text = text
        .replace("(16)", "")
        .replace(['−', '–'], "-")
        .replace("}{", "/")
        .replace("\\dfrac{", "")
        .replace("\\tfrac{", "")
        .replace("\\frac{", "");
    for (open, close) in
        [("\u{1b}[", "m"), ("/*", "*/"), ("//", "\n"), ("#", "\n"), ("%", "\n"), ("\\\\[", "]"), ("<", ">")]
    {
        let mut kept = String::new();
        let mut rest = text.as_str();
        while let Some((before, after)) = rest.split_once(open) {
            kept += before;
            kept.push('\n');
            rest = after.split_once(close).map_or("", |(_, after)| after);
        }
        text = kept + rest;
    }
    let is_heading = |line: &str| {
        let line = line.trim().to_lowercase();
        line.starts_with("column")
            || ((line.starts_with("matrix") || line.starts_with("4×4") || line.starts_with("4x4"))
                && numbers(&line).len() < 4)
    };
    text.lines().filter(|line| !is_heading(line)).collect::<Vec<_>>().join("\n")
}

fn decimal_points(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let digit = |i: usize| chars.get(i).is_some_and(char::is_ascii_digit);
    (0..chars.len())
        .map(|i| if chars[i] == ',' && digit(i.wrapping_sub(1)) && digit(i + 1) { '.' } else { chars[i] })
        .collect()
}

/// Every number that is not part of a name (`mat4x4`, `m00`) or an index (`m[16]`, `[f32; 16]`).
pub fn numbers(text: &str) -> Vec<f64> {
    let mut found: Vec<f64> = Vec::new();
    let mut rest = text;
    let mut dividing = false;
    while let Some(first) = rest.chars().next() {
        let length = if first.is_alphabetic() || first == '_' {
            name_length(rest)
        } else if let Some((value, length)) = leading_number(rest) {
            match found.last_mut() {
                Some(above) if dividing => *above /= value,
                _ => found.push(value),
            }
            dividing = false;
            length
        } else {
            dividing = first == '/' || (dividing && first == ' ');
            first.len_utf8()
        };
        rest = &rest[length..];
    }
    found
}

fn name_length(text: &str) -> usize {
    let mut end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let index = |rest: &str| {
        let inside = rest.strip_prefix('[').or_else(|| rest.strip_prefix(';'))?.split_once(']')?.0;
        inside.trim().parse::<u8>().ok().map(|_| inside.len() + 2)
    };
    while let Some(length) = index(&text[end..]) {
        end += length;
    }
    end
}

fn leading_number(text: &str) -> Option<(f64, usize)> {
    let run = text.bytes().take(64).take_while(|byte| byte.is_ascii_digit() || b"+-.eE".contains(byte)).count();
    (1..=run).rev().find_map(|length| Some((text[..length].parse().ok()?, length)))
}
