//! Blocks as plain text.

use super::Block;
use crate::scene::number::significant;
use crate::viewing::matrix::to_rows;

pub fn to_text(blocks: &[Block]) -> String {
    let set = |block: &Block| match block {
        Block::Heading(heading) => format!("\n{heading}\n{}\n", "-".repeat(heading.chars().count())),
        Block::Line(line) => format!("{line}\n"),
        Block::Matrix(name, matrix) => {
            // A hyphen for minus, so that the numbers can be pasted into code.
            let rows = to_rows(*matrix).map(|row| row.map(|cell| significant(cell, 5).replace('−', "-")).to_vec());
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
