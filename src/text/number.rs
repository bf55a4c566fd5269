//! Numbers as people type them and as people like to read them.

use super::expression::arithmetic;
use glam::DVec3;

/// Reads a number, arithmetic such as `1.5*300` or `800/600`, a ratio such as `16:9`, or `inf`.
pub fn parse(text: &str) -> Result<f64, String> {
    let value = match text.split_once(':') {
        Some((above, below)) => single(above)? / single(below)?,
        None => single(text)?,
    };
    if !value.is_finite() && text.contains(['/', ':', '÷']) && !text.contains('∞') {
        return Err(format!("“{text}” divides by zero."));
    }
    if value.is_nan() { Err(format!("“{text}” is not a number.")) } else { Ok(value) }
}

fn single(text: &str) -> Result<f64, String> {
    let mut plain = text.trim().to_lowercase().replace(['−', '–'], "-");
    // Only these functions take two values. Any other comma is a decimal one.
    if !plain.contains("min(") && !plain.contains("max(") {
        if plain.split(',').skip(1).any(|after| after.bytes().take_while(u8::is_ascii_digit).count() == 3) {
            return Err(format!(
                "The comma in “{text}” could mark decimals or thousands. Use a point, or leave it out."
            ));
        }
        plain = plain.replace(',', ".");
    }
    plain.parse().or_else(|_| arithmetic(&plain)).map_err(|_| format!("“{}” is not a number.", text.trim()))
}

/// Reads an angle into degrees. It may end in `°`, `deg` or `rad`.
pub fn parse_angle(text: &str) -> Result<f64, String> {
    let text = text.trim().to_lowercase();
    let without = |units: &[&str]| units.iter().find_map(|unit| text.strip_suffix(unit));
    match without(&["radians", "radian", "rad"]) {
        Some(radians) => parse(radians).map(f64::to_degrees),
        None => match without(&["degrees", "degree", "deg", "°", "º"]) {
            Some(degrees) => parse(degrees),
            None if (text.contains("pi") || text.contains('π')) && !text.contains("180") => {
                Err(format!("Angles are in degrees. If “{text}” is in radians, write “{text} rad”."))
            }
            None => parse(&text),
        },
    }
}

/// A little larger, so that a half is rounded away from zero as on paper, and not as its binary form happens to be.
fn nudged(size: f64) -> f64 {
    size * (1.0 + 2.0 * f64::EPSILON)
}

/// With a fixed number of decimals, a real minus sign, and never −0.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = match nudged(value.abs()) {
        size if size.is_nan() => return "undefined".into(),
        f64::INFINITY => "∞".into(),
        size if size >= 1e6 => format!("{size:.1e}"),
        size => format!("{size:.decimals$}"),
    };
    let is_zero = digits.chars().all(|digit| matches!(digit, '0' | '.'));
    if value < 0.0 && !is_zero { format!("−{digits}") } else { digits }
}

/// With about `digits` significant digits and no trailing zeros. Rounding noise reads as 0.
pub fn significant(value: f64, digits: i32) -> String {
    if value.abs() < 1e-12 {
        return "0".into();
    }
    if value.is_finite() && !(1e-4..1e6).contains(&nudged(value.abs())) {
        let text = format!("{:.1$e}", nudged(value), digits.max(2) as usize - 1).replace('-', "−");
        let (front, power) = text.split_once('e').unwrap_or((&text, "0"));
        return format!("{}e{power}", front.trim_end_matches('0').trim_end_matches('.'));
    }
    let decimals = if value.is_finite() { (digits - 1 - value.abs().log10().floor() as i32).max(0) } else { 0 };
    let text = fixed(value, decimals as usize);
    if text.contains('.') && !text.contains('e') {
        text.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        text
    }
}

/// For a sentence: three digits, or four from 100 up so that a pixel keeps its fraction.
pub fn short(value: f64) -> String {
    significant(value, if value.abs() >= 100.0 { 4 } else { 3 })
}

/// For a program to read: every digit that is not rounding noise, and a hyphen for minus.
pub fn for_code(value: f64) -> String {
    let value = if value.abs() < 1e-15 { 0.0 } else { rounded(value, 15) };
    format!("{value:?}").trim_end_matches(".0").to_owned()
}

/// For a cell of a matrix: at most six characters, with the point in one place for ordinary values.
pub fn cell(value: f64) -> String {
    match value.abs() {
        size if size < 1e-12 => "0".into(),
        size if size < 0.0005 || (size >= 99_999.5 && size.is_finite()) => format!("{value:.0e}").replace('-', "−"),
        size if size < 0.0095 => fixed(value, 3),
        size if size < 99.995 => fixed(value, 2),
        size if size < 999.95 => fixed(value, 1),
        _ => fixed(value, 0),
    }
}

/// As a fraction if a simple one is exact, and otherwise as a cell.
pub fn fraction(value: f64) -> String {
    let exact = |below: &f64| ((value * below).round() - value * below).abs() < 1e-9 && (value * below).abs() < 1000.0;
    match (1..100).map(f64::from).find(exact) {
        Some(1.0) => fixed(value, 0),
        Some(below) => format!("{}/{below}", fixed(value * below, 0)),
        None => cell(value),
    }
}

pub fn tuple(values: &[f64]) -> String {
    format!("({})", values.iter().map(|&value| short(value)).collect::<Vec<_>>().join(", "))
}

pub fn triple(vector: DVec3) -> String {
    tuple(&vector.to_array())
}

/// The number with its rounding noise removed, so that 2.0000000000000004 is 2 again.
pub fn tidy(value: f64) -> f64 {
    let rounded = (value * 1e9).round() / 1e9;
    if (rounded - value).abs() < 1e-12 * value.abs().max(1.0) { rounded + 0.0 } else { value }
}

/// Rounded to `digits` significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.0$e}", digits - 1).parse().unwrap_or(value)
}

/// Rounded to hundredths, for values that come from a mouse.
pub fn snap(value: f64) -> f64 {
    (value * 100.0).round() / 100.0 + 0.0
}
