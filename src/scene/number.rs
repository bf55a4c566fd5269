//! Numbers as people type them and as people like to read them.

use glam::DVec3;

/// Reads a number, a ratio such as `16:9` or `800/600`, or `inf`.
pub fn parse(text: &str) -> Result<f64, String> {
    let value = match text.split_once([':', '/']) {
        Some((above, below)) => match (single(above)?, single(below)?) {
            (_, 0.0) => return Err(format!("“{text}” divides by zero.")),
            (above, below) => above / below,
        },
        None => single(text)?,
    };
    if value.is_nan() { Err(format!("“{text}” is not a number.")) } else { Ok(value) }
}

fn single(text: &str) -> Result<f64, String> {
    let plain = text.trim().replace(['−', '–'], "-").replace('∞', "inf");
    if let Some((_, decimals)) = plain.split_once(',')
        && decimals.len() == 3
    {
        return Err(format!("The comma in “{text}” could mark decimals or thousands. Use a point, or leave it out."));
    }
    plain.replacen(',', ".", 1).parse().map_err(|_| format!("“{}” is not a number.", text.trim()))
}

/// Reads an angle into degrees. It may end in `°`, `deg` or `rad`.
pub fn parse_angle(text: &str) -> Result<f64, String> {
    let text = text.trim().to_lowercase();
    let without = |units: &[&str]| units.iter().find_map(|unit| text.strip_suffix(unit));
    match without(&["radians", "radian", "rad"]) {
        Some(radians) => parse(radians).map(f64::to_degrees),
        None => parse(without(&["degrees", "degree", "deg", "°", "º"]).unwrap_or(&text)),
    }
}

/// With a fixed number of decimals, a real minus sign, and never −0.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = match value.abs() {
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
    if value.abs() < 1e-4 {
        return format!("{value:.1e}").replace('-', "−");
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

/// For use after an operator: a negative number is put in brackets.
pub fn operand(value: f64) -> String {
    let text = short(value);
    if text.starts_with('−') { format!("({text})") } else { text }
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
