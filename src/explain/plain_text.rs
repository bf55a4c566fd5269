//! Blocks as plain text.

use super::Block;

pub fn to_text(blocks: &[Block]) -> String {
    let set = |block: &Block| match block {
        Block::Heading(heading) => format!("\n{heading}\n{}\n", "-".repeat(heading.chars().count())),
        Block::Line(line) => format!("{line}\n"),
        Block::Matrix(name, cells) => {
            // A hyphen for minus, so that the numbers can be pasted into code.
            let rows = cells.each_ref().map(|row| row.each_ref().map(|cell| cell.replace('−', "-")).to_vec());
            format!("{name} =\n{}", aligned(&rows).iter().map(|row| format!("    [ {row} ]\n")).collect::<String>())
        }
        Block::Table(rows) => aligned(rows).iter().map(|row| format!("    {row}\n")).collect(),
    };
    blocks.iter().map(set).collect::<String>().trim_start().to_owned()
}

fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        row.iter().enumerate().map(|(i, cell)| format!("{cell:>0$}", width(i))).collect::<Vec<_>>().join("  ")
    };
    rows.iter().map(line).collect()
}
