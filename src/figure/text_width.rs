//! The width of text, without a font.

/// About how wide DejaVu Sans sets a text. An estimate keeps figures independent of any font library.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | ':' | 'i' | 'l' | 'j' | 'f' | 't' | 'r' | '(' | ')' | '′' | '/' | '·' => 0.36,
        'm' | 'w' | '−' | '+' | '=' | '×' | '∞' | 'M' | 'W' => 0.86,
        _ => 0.63,
    };
    text.chars().map(width).sum::<f64>() * size
}
