//! Blocks as LaTeX, to paste into a document that uses `amsmath`.

use super::Block;

pub fn to_latex(blocks: &[Block]) -> String {
    let set = |block: &Block| match block {
        Block::Heading(heading) => format!("\n\\subsection*{{{}}}\n", escape(heading)),
        Block::Line(line) => {
            let indent = if line.starts_with(' ') { "\\hspace*{2em}" } else { "" };
            format!("{{\\raggedright {indent}{}\\par}}\n", escape(line.trim_start()))
        }
        Block::Matrix(name, cells) => {
            let rows = cells.each_ref().map(|row| row.each_ref().map(|text| cell(text)).join(" & ")).join(" \\\\\n  ");
            format!("\\[ \\text{{{}}} = \\begin{{bmatrix}}\n  {rows}\n\\end{{bmatrix}} \\]\n", escape(name))
        }
        Block::Table(rows) => {
            let line = |row: &Vec<String>| {
                format!("  {} \\\\\n", row.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(" & "))
            };
            let columns = "r".repeat(rows[0].len());
            let body = rows.iter().map(line).collect::<String>();
            format!("\\begin{{center}}\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}\\end{{center}}\n")
        }
    };
    format!("% Needs \\usepackage{{amsmath}}.\n{}", blocks.iter().map(set).collect::<String>())
}

/// A number, a fraction or a formula, for mathematics mode.
fn cell(text: &str) -> String {
    let text = text.replace('−', "-");
    let is_number = |text: &str| text.parse::<f64>().is_ok();
    if is_number(&text) {
        return text.split_once('e').map_or(text.clone(), |(digits, power)| format!("{digits} \\cdot 10^{{{power}}}"));
    }
    if let Some((above, below)) = text.split_once('/')
        && is_number(above)
        && is_number(below)
    {
        let sign = if above.starts_with('-') { "-" } else { "" };
        return format!("{sign}\\frac{{{}}}{{{below}}}", above.trim_start_matches('-'));
    }
    let mut formula = text;
    for (plain, set) in [
        ("cot", "\\cot"),
        ("fovy", "\\mathrm{fovy}"),
        ("aspect", "\\mathrm{aspect}"),
        ("eye", "\\mathrm{eye}"),
        ("width", "\\mathrm{width}"),
        ("height", "\\mathrm{height}"),
        ("VRP", "\\mathrm{VRP}"),
        ("·", " \\cdot "),
        ("•", " \\cdot "),
        ("θ", "\\theta"),
        ("φ", "\\varphi"),
        ("′", "'"),
    ] {
        formula = formula.replace(plain, set);
    }
    formula
}

/// Text that LaTeX prints as it stands.
pub fn escape(text: &str) -> String {
    let escaped = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' | '+' => format!("${{{c}}}$"),
        '−' => "${-}$".into(),
        '·' | '•' => "${\\cdot}$".into(),
        '×' => "${\\times}$".into(),
        '°' => "${}^\\circ$".into(),
        '′' => "${}'$".into(),
        '∞' => "$\\infty$".into(),
        'α' => "$\\alpha$".into(),
        'β' => "$\\beta$".into(),
        'θ' => "$\\theta$".into(),
        'φ' => "$\\varphi$".into(),
        '±' => "${\\pm}$".into(),
        '…' => "\\dots{}".into(),
        _ if c.is_control() => " ".into(),
        _ => c.into(),
    };
    text.chars().map(escaped).collect()
}
