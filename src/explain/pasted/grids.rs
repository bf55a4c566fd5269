//! Finds the matrices among the numbers of a text, by their shape.
//!
//! Every arrangement that could be a matrix is tried. A camera's matrix has so much structure that stray numbers do
//! not pass for one, so an arrangement is kept if it can be read.

use super::numbers::{self, Gap, Number};
use crate::viewing::LARGEST;
use crate::viewing::decode::{Blurred, Layout, Quirk, Reading, candidates};
use crate::viewing::matrix::from_rows;
use std::ops::Range;

const SIZES: [usize; 3] = [16, 12, 9];
/// A list or a row may have this many stray numbers at its ends.
const MOST_STRAY: usize = 3;
/// The doubt of each entry that looks like a stray, in powers of ten.
const STRAY: f64 = 6.0;
/// A longer log repeats itself.
const MOST_TRIED: usize = 1500;

/// A matrix as it was printed.
pub struct Grid {
    /// The words before it, in lower case.
    pub label: String,
    pub cells: Vec<Number>,
    /// Padded to 4 × 4.
    pub matrix: Blurred,
    /// Empty if it is no camera's.
    pub readings: Vec<Reading>,
    /// Numbers that stood right beside it had to be left out.
    pub is_trimmed: bool,
}

impl Grid {
    pub fn is_finite(&self) -> bool {
        self.cells.iter().all(|cell| cell.value.abs() <= LARGEST)
    }

    /// The matrix, if it leaves w alone in this layout.
    pub fn affine(&self, layout: Layout) -> Option<Blurred> {
        let matrix = if layout == Layout::Rows { self.matrix } else { self.matrix.transpose() };
        (matrix.value.row(3) == glam::DVec4::W && self.is_finite()).then_some(matrix)
    }

    fn doubt(&self) -> f64 {
        // Indices and sizes are whole numbers, while few entries are, besides 0 and 1.
        let is_whole = |cell: &&Number| cell.last_place.is_none() && cell.value.abs() > 1.0;
        let of_strays = STRAY * self.cells.iter().filter(is_whole).count() as f64;
        of_strays + self.readings.iter().map(|reading| reading.doubt).fold(f64::INFINITY, f64::min)
    }
}

/// Some numbers that may be a matrix, by their indices.
struct Arrangement {
    indices: Vec<usize>,
    is_trimmed: bool,
}

/// The matrices of a text in their order, and how many numbers it has.
pub fn find(text: &str) -> (Vec<Grid>, usize) {
    let mut numbers = numbers::find(text);
    apply_common_factor(text, &mut numbers);
    let mut tried: Vec<(Vec<usize>, Grid)> = Vec::new();
    for Arrangement { indices, is_trimmed } in arrangements(&numbers).into_iter().take(MOST_TRIED) {
        let grid = read(indices.iter().map(|&index| numbers[index]).collect(), is_trimmed);
        if !grid.readings.is_empty() || !is_trimmed {
            tried.push((indices, grid));
        }
    }
    // Of those that share a number: the readable, the untrimmed, the largest, the likeliest.
    let rank = |grid: &Grid| (grid.readings.is_empty(), grid.is_trimmed, usize::MAX - grid.cells.len());
    tried.sort_by(|(_, a), (_, b)| rank(a).cmp(&rank(b)).then(a.doubt().total_cmp(&b.doubt())));
    let (mut is_taken, mut grids) = (vec![false; numbers.len()], Vec::new());
    for (indices, grid) in tried {
        if !indices.iter().any(|&index| is_taken[index]) {
            for index in indices {
                is_taken[index] = true;
            }
            grids.push(grid);
        }
    }
    grids.sort_by_key(|grid| grid.cells[0].start);
    let mut after = 0;
    for grid in &mut grids {
        let start = grid.cells[0].start;
        let lines = text[after.min(start)..start].lines().rev().filter(|line| line.contains(char::is_alphabetic));
        grid.label = lines.take(2).collect::<Vec<_>>().join(" ").to_lowercase();
        after = grid.cells[grid.cells.len() - 1].start;
    }
    (grids, numbers.len())
}

/// MATLAB prints a factor first, as in “1.0e+03 *”, and may split the columns under headings.
fn apply_common_factor(text: &str, numbers: &mut Vec<Number>) {
    let line = |number: &Number| text[number.start..].lines().next().unwrap_or_default();
    let is_factor = |number: &Number| line(number).len() < 20 && line(number).trim_end().ends_with('*');
    if let Some(index) = numbers.iter().take(4).position(is_factor) {
        let factor = numbers.remove(index).value;
        for number in numbers.iter_mut().skip(index) {
            number.value *= factor;
            number.last_place = number.last_place.map(|place| place + factor.abs().log10().clamp(-99.0, 99.0) as i32);
        }
    }
}

/// The runs of numbers that no gap of this width parts.
fn runs(numbers: &[Number], is_parted: impl Fn(&Number, &Number) -> bool) -> Vec<Range<usize>> {
    let mut start = 0;
    let run = |chunk: &[Number]| {
        start += chunk.len();
        start - chunk.len()..start
    };
    numbers.chunk_by(|before, number| !is_parted(before, number)).map(run).collect()
}

fn arrangements(numbers: &[Number]) -> Vec<Arrangement> {
    let groups = runs(numbers, |_, number| number.gap >= Gap::Hard);
    let lines = runs(numbers, |before, number| before.line != number.line);
    let mut found = Vec::new();
    let rows: Vec<Range<usize>> = groups.iter().filter(|group| group.len() >= 3).cloned().collect();
    for block in rows.chunk_by(|a, b| a.len() == b.len()).filter(|block| block[0].len() <= 4 + MOST_STRAY) {
        as_rows(block, &mut found);
    }
    for list in groups.iter().chain(&runs(numbers, |_, number| number.gap == Gap::Word)) {
        as_list(&list.clone().collect::<Vec<_>>(), &mut found);
    }
    // A debugger gives each entry a name, or a line, of its own.
    let alone: Vec<usize> = groups.iter().filter(|group| group.len() == 1).map(|group| group.start).collect();
    as_list(&alone, &mut found);
    for block in lines.chunk_by(|a, b| a.len() == b.len()).filter(|block| block[0].len() <= 12) {
        for column in 0..block[0].len() {
            as_list(&block.iter().map(|line| line.start + column).collect::<Vec<_>>(), &mut found);
        }
        as_rows(block, &mut found);
    }
    if SIZES.contains(&numbers.len()) {
        found.push(Arrangement { indices: (0..numbers.len()).collect(), is_trimmed: false });
    }
    found
}

/// Numbers in a row: one matrix, several, or one with strays at its ends.
fn as_list(list: &[usize], found: &mut Vec<Arrangement>) {
    if let Some(size) =
        SIZES.into_iter().find(|&size| list.len() == size || size == 16 && list.len().is_multiple_of(16))
    {
        found.extend(list.chunks(size).map(|chunk| Arrangement { indices: chunk.into(), is_trimmed: false }));
    } else if (17..=3 * (16 + MOST_STRAY)).contains(&list.len()) {
        found.extend(list.windows(16).map(|window| Arrangement { indices: window.into(), is_trimmed: true }));
    }
}

/// Rows of one length. They may have more columns than the matrix, such as an index or an offset.
fn as_rows(block: &[Range<usize>], found: &mut Vec<Arrangement>) {
    let length = block[0].len();
    // Three rows of a matrix that has four are no matrix.
    let heights: &[usize] = if block.len().is_multiple_of(4) && length != 3 { &[4] } else { &[4, 3] };
    for &height in heights {
        let is_aligned = block.len().is_multiple_of(height);
        for rows in block.windows(height).step_by(if is_aligned { height } else { 1 }) {
            let width = length.min(4);
            for offset in (0..=length - width).filter(|_| width >= 3) {
                let indices = rows.iter().flat_map(|row| row.start + offset..row.start + offset + width).collect();
                found.push(Arrangement { indices, is_trimmed: !is_aligned || length > width });
            }
        }
    }
}

/// Where each printed number may stand in a 4 × 4 matrix, counted along its rows.
fn placings(count: usize) -> &'static [&'static [usize]] {
    match count {
        16 => &[&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]],
        // Three rows; four columns, as Godot prints them; or a 3 × 3 by rows and then a translation.
        12 => &[
            &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
            &[0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14],
            &[0, 1, 2, 4, 5, 6, 8, 9, 10, 3, 7, 11],
        ],
        _ => &[&[0, 1, 2, 4, 5, 6, 8, 9, 10]],
    }
}

fn read(cells: Vec<Number>, is_trimmed: bool) -> Grid {
    let errors = numbers::errors(&cells);
    let padded = |places: &[usize]| {
        let (mut value, mut error) = ([[0.0; 4]; 4], [[0.0; 4]; 4]);
        value[3][3] = 1.0;
        for (index, place) in places.iter().enumerate() {
            (value[place / 4][place % 4], error[place / 4][place % 4]) = (cells[index].value, errors[index]);
        }
        Blurred { value: from_rows(value), error: from_rows(error) }
    };
    let matrices: Vec<Blurred> = placings(cells.len()).iter().map(|places| padded(places)).collect();
    let mut grid = Grid { label: String::new(), cells, matrix: matrices[0], readings: Vec::new(), is_trimmed };
    for (index, matrix) in matrices.into_iter().enumerate().filter(|_| grid.is_finite()).collect::<Vec<_>>() {
        for mut reading in candidates(matrix) {
            // Only a place, or a projection in pixels, is printed without its last row.
            let fits = match grid.cells.len() {
                16 => true,
                12 => {
                    reading.lens.is_none()
                        && (reading.intrinsics.is_none() || index < 2 && !reading.quirks.has(Quirk::Multiple))
                }
                _ => reading.intrinsics.is_some() && reading.frame.is_none(),
            };
            if grid.cells.len() == 12 {
                reading.doubt +=
                    [0.0, 0.1, 0.3][index] - if index == 0 && reading.quirks.has(Quirk::Vision) { 1.0 } else { 0.0 };
            }
            grid.readings.extend(Some(reading).filter(|_| fits));
        }
    }
    grid
}
