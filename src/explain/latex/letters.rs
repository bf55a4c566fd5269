//! Characters that pdflatex does not take as they are.

#[rustfmt::skip]
const SIGNS: [(char, &str); 53] = [
    ('−', "-"), ('·', "\\cdot "), ('•', "\\cdot "), ('×', "\\times "), ('÷', "\\div "), ('±', "\\pm "), ('°', "^\\circ "),
    ('′', "'"), ('²', "^2"), ('∞', "\\infty "), ('≈', "\\approx "), ('≤', "\\le "), ('≥', "\\ge "), ('→', "\\to "),
    ('…', "\\dots "), ('ᵀ', "^\\top "), ('½', "\\tfrac12 "), ('ℓ', "\\ell "),
    ('α', "\\alpha "), ('β', "\\beta "), ('γ', "\\gamma "), ('δ', "\\delta "), ('ε', "\\epsilon "), ('ζ', "\\zeta "),
    ('η', "\\eta "), ('θ', "\\theta "), ('ι', "\\iota "), ('κ', "\\kappa "), ('λ', "\\lambda "), ('μ', "\\mu "),
    ('ν', "\\nu "), ('ξ', "\\xi "), ('π', "\\pi "), ('ρ', "\\rho "), ('ς', "\\varsigma "), ('σ', "\\sigma "),
    ('τ', "\\tau "), ('υ', "\\upsilon "), ('φ', "\\varphi "), ('χ', "\\chi "), ('ψ', "\\psi "), ('ω', "\\omega "),
    ('Γ', "\\Gamma "), ('Δ', "\\Delta "), ('Θ', "\\Theta "), ('Λ', "\\Lambda "), ('Ξ', "\\Xi "), ('Π', "\\Pi "),
    ('Σ', "\\Sigma "), ('Υ', "\\Upsilon "), ('Φ', "\\Phi "), ('Ψ', "\\Psi "), ('Ω', "\\Omega "),
];

/// Greek letters that TeX has no command for, and the Latin ones that they look like.
const LOOKALIKES: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"];

/// For mathematics mode.
pub fn sign(character: char) -> Option<&'static str> {
    let lookalike = LOOKALIKES[0].chars().position(|greek| greek == character).map(|at| &LOOKALIKES[1][at..=at]);
    SIGNS.iter().find(|(known, _)| *known == character).map(|(_, tex)| *tex).or(lookalike)
}

/// A formula with commands for its signs. They also work within a `\text`.
pub fn in_ascii(tex: &str) -> String {
    tex.chars().map(|c| sign(c).map_or(c.into(), |sign| format!("\\ensuremath{{{}}}", sign.trim_end()))).collect()
}

/// Text that LaTeX prints as it stands.
pub fn escape(text: &str) -> String {
    let escaped = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("\\ensuremath{{{c}}}"),
        '’' => "'".into(),
        '“' => "``".into(),
        '”' => "''".into(),
        '…' => "\\dots{}".into(),
        _ if c.is_control() => " ".into(),
        _ => in_ascii(&c.to_string()),
    };
    text.chars().map(escaped).collect()
}
