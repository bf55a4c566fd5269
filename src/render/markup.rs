//! Keeps text from being read as markup.

/// Text as it must be written inside an XML or HTML element or attribute.
pub fn escape(text: &str) -> String {
    let escaped = |c: char| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        '\u{fffe}' | '\u{ffff}' => String::new(),
        _ if c.is_control() => " ".into(),
        _ => c.to_string(),
    };
    text.chars().map(escaped).collect()
}
