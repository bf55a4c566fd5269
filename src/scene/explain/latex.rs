//! Blocks as LaTeX, to paste into a document that uses `amsmath`.

use super::Block;
use crate::scene::number::significant;
use crate::viewing::matrix::to_rows;

pub fn to_latex(blocks: &[Block]) -> String {
    let set = |block: &Block| match block {
        Block::Heading(heading) => format!("\n\\subsection*{{{}}}\n", escape(heading)),
        Block::Line(line) => {
            let indent = if line.starts_with(' ') { "\\hspace*{2em}" } else { "" };
            format!("{{\\raggedright {indent}{}\\par}}\n", escape(line.trim_start()))
        }
        Block::Matrix(name, matrix) => {
            let rows = to_rows(*matrix).map(|row| row.map(number).join(" & ")).join(" \\\\\n  ");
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

fn number(value: f64) -> String {
    let text = significant(value, 4).replace('−', "-").replace('∞', "\\infty");
    text.split_once('e').map_or(text.clone(), |(digits, power)| format!("{digits} \\cdot 10^{{{power}}}"))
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
