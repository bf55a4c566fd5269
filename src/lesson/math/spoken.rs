//! A formula on one line, for a screen reader.

use ratex_font::{Mode, get_symbol};
use ratex_parser::ParseNode;
use ratex_parser::parse_node::AtomFamily;

pub fn row(nodes: &[ParseNode]) -> String {
    let mut line = String::new();
    for node in nodes {
        match node {
            // A sign at the start of a term belongs to that term.
            ParseNode::Atom { family: AtomFamily::Bin, text, .. }
                if line.is_empty() || line.ends_with([' ', '(', '[', '/']) =>
            {
                line += &symbol(text)
            }
            _ => line += &one(node),
        }
    }
    line
}

fn one(node: &ParseNode) -> String {
    use ParseNode::*;
    match node {
        Atom { family: AtomFamily::Bin | AtomFamily::Rel, text, .. } => format!(" {} ", symbol(text)),
        Atom { family: AtomFamily::Punct, text, .. } => format!("{} ", symbol(text)),
        Atom { text, .. }
        | MathOrd { text, .. }
        | TextOrd { text, .. }
        | OpToken { text, .. }
        | Middle { delim: text, .. }
        | DelimSizing { delim: text, .. } => symbol(text),
        SpacingNode { .. } | Kern { .. } | Cr { .. } => " ".into(),
        MClass { mclass, body, .. } if mclass == "mrel" => format!(" {} ", row(body).trim()),
        Op { name: Some(name), .. } => format!("{} ", symbol(name)),
        OperatorName { body, .. } => format!("{} ", row(body)),
        SupSub { base, sup, sub, .. } => scripts(base.as_deref(), sub.as_deref(), sup.as_deref()),
        GenFrac { numer, denom, has_bar_line: true, .. } => format!("({})/({})", one(numer), one(denom)),
        GenFrac { numer, denom, .. } => format!("({} over {})", one(numer), one(denom)),
        Sqrt { body, index: None, .. } => format!("√({})", one(body)),
        Sqrt { body, index: Some(index), .. } => format!("({})^(1/{})", one(body), one(index)),
        Accent { label, base, .. } => format!("{} {} ", one(base), label.trim_start_matches('\\')),
        Overline { body, .. } => format!("{} bar ", one(body)),
        XArrow { label, body, .. } => format!(" {} ({}) ", label.trim_start_matches("\\x"), one(body)),
        LeftRight { body, left, right, .. } => {
            let [left, right] =
                [left, right].map(|bracket| if bracket == "." { String::new() } else { symbol(bracket) });
            format!("{left}{}{right}", row(body))
        }
        Array { body, col_separation_type, .. } => {
            let is_aligned = col_separation_type.as_deref().is_some_and(|kind| kind.starts_with("align"));
            let line = |cells: &Vec<ParseNode>| {
                cells.iter().map(one).collect::<Vec<_>>().join(if is_aligned { " " } else { ", " })
            };
            body.iter().map(line).collect::<Vec<_>>().join("; ")
        }
        Verb { body, .. } | Url { url: body, .. } => body.clone(),
        _ => contents(node),
    }
}

/// What is inside a node that only groups, styles or moves it.
fn contents(node: &ParseNode) -> String {
    use ParseNode::*;
    match node {
        OrdGroup { body, .. }
        | Text { body, .. }
        | Color { body, .. }
        | Styling { body, .. }
        | Sizing { body, .. }
        | MClass { body, .. }
        | HBox { body, .. }
        | Href { body, .. }
        | Pmb { body, .. }
        | Html { body, .. }
        | Tag { body, .. }
        | Op { body: Some(body), .. }
        | HtmlMathMl { mathml: body, .. }
        | MathChoice { text: body, .. } => row(body),
        Font { body, .. }
        | Underline { body, .. }
        | Smash { body, .. }
        | Enclose { body, .. }
        | Lap { body, .. }
        | RaiseBox { body, .. }
        | VCenter { body, .. }
        | HorizBrace { base: body, .. }
        | AccentUnder { base: body, .. } => one(body),
        _ => String::new(),
    }
}

fn scripts(base: Option<&ParseNode>, below: Option<&ParseNode>, above: Option<&ParseNode>) -> String {
    let [base, below, above] =
        [base, below, above].map(|part| part.map_or(String::new(), |part| one(part).trim().to_owned()));
    let is_one_word = |text: &str| text.chars().all(|c| c.is_alphanumeric() || c == '.');
    let below = if is_one_word(&below) { below } else { format!("_({below})") };
    let above = match above.as_str() {
        "∘" => "°".into(),
        _ if above.chars().all(|c| c == '′') => above,
        _ if is_one_word(&above) => format!("^{above}"),
        _ => format!("^({above})"),
    };
    base + &below + &above
}

/// The character that a name such as `\theta` stands for, or else the name.
fn symbol(name: &str) -> String {
    let known = get_symbol(name, Mode::Math).or_else(|| get_symbol(name, Mode::Text));
    match known.and_then(|symbol| symbol.codepoint) {
        // The dot that the rest of the program writes.
        Some('⋅') => "·".into(),
        Some(character) => character.into(),
        None => name.trim_start_matches('\\').into(),
    }
}
