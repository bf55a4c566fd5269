//! Carries the colour of a term, as in `\color{near}{n}`, through RaTeX, which knows no theme.
//!
//! Each role stands for a colour code that nobody would choose, and is known again by it when the formula is drawn.

use crate::lesson::terms::role_of;
use crate::scene::Role;
use ratex_types::color::Color;

const CODES: [(Role, &str); 8] = [
    (Role::Eye, "#010201"),
    (Role::Fov, "#010202"),
    (Role::Near, "#010203"),
    (Role::Far, "#010204"),
    (Role::Selection, "#010205"),
    (Role::Guide, "#010206"),
    (Role::Roll, "#010207"),
    (Role::Muted, "#010208"),
];

/// The source with a code in place of each term that names a colour.
pub fn with_codes(source: &str) -> String {
    let mut parts = source.split('\\');
    let mut coded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        coded.push('\\');
        coded += &recoded(part).unwrap_or_else(|| part.into());
    }
    coded
}

/// `part` is what follows a backslash.
fn recoded(part: &str) -> Option<String> {
    let argument = part.strip_prefix("text").unwrap_or(part).strip_prefix("color")?;
    let (term, rest) = argument.trim_start().strip_prefix('{')?.split_once('}')?;
    let role = role_of(term)?;
    let (_, code) = CODES.iter().find(|(known, _)| *known == role)?;
    Some(format!("textcolor{{{code}}}{rest}"))
}

/// Any other colour is drawn like the text, since in a lesson each colour means one thing.
pub fn role_of_color(color: Color) -> Role {
    CODES.iter().find(|(_, code)| Color::from_hex(code) == Some(color)).map_or(Role::Plain, |(role, _)| *role)
}
