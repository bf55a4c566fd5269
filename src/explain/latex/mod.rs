//! Blocks as LaTeX, to paste into a document that uses `amsmath`.

mod letters;
mod math;

pub use letters::{escape, in_ascii};

use super::Block;
use math::{Run, runs, set};

/// In characters of the plain line. A longer equation gets a row for each `=`.
const LONGEST_ROW: usize = 58;

pub fn to_latex(blocks: &[Block]) -> String {
    let mut tex = String::from("% Needs \\usepackage{amsmath}.\n");
    for group in blocks.chunk_by(|a, b| row(a).is_some() && row(b).is_some()) {
        let rows: Vec<String> = group.iter().filter_map(row).collect();
        tex += &match &group[0] {
            _ if !rows.is_empty() => format!("\\begin{{align*}}\n  {}\n\\end{{align*}}\n", rows.join(" \\\\\n  ")),
            Block::Heading(heading) => format!("\n\\subsection*{{{}}}\n", escape(heading)),
            Block::Line(line) => format!("\n{}\n", sentence(line)),
            Block::Matrix(name, cells) => {
                let rows =
                    cells.each_ref().map(|row| row.each_ref().map(|cell| set(cell)).join(" & ")).join(" \\\\\n  ");
                format!("\\[ \\text{{{}}} = \\begin{{bmatrix}}\n  {rows}\n\\end{{bmatrix}} \\]\n", escape(name))
            }
            Block::Table(rows) => {
                let line = |row: &Vec<String>| {
                    format!("  {} \\\\\n", row.iter().map(|cell| sentence(cell)).collect::<Vec<_>>().join(" & "))
                };
                let (columns, body) = ("r".repeat(rows[0].len()), rows.iter().map(line).collect::<String>());
                format!("\\begin{{center}}\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}\\end{{center}}\n")
            }
        };
    }
    tex
}

/// The row of an `align*`, if the block is an equation alone, or one with a few words before it.
fn row(block: &Block) -> Option<String> {
    let Block::Line(line) = block else { return None };
    let (label, equation) = line.split_once(": ").unwrap_or(("", line));
    let [Run::Math(equation)] = &runs(equation)[..] else { return None };
    let mut sides = equation.split(" = ").map(set);
    let (first, rest) = (sides.next()?, sides.collect::<Vec<_>>());
    let joint = if equation.chars().count() > LONGEST_ROW { " \\\\\n  &= " } else { " = " };
    let label = if label.is_empty() { String::new() } else { format!(" && \\text{{{}}}", sentence(label)) };
    (!rest.is_empty()).then(|| format!("{first} &= {}{label}", rest.join(joint)))
}

fn sentence(line: &str) -> String {
    if line.len() == 1 {
        return format!("${}$", set(line));
    }
    let write = |run: &Run| match run {
        Run::Words(words) => escape(words),
        Run::Math(math) => format!("${}$", set(math)),
    };
    runs(line).iter().map(write).collect()
}
