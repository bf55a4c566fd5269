//! What someone has printed or written, and pasted: the cameras that it may describe, and what is wrong with them.

mod arithmetic;
mod calls;
mod findings;
mod grids;
mod numbers;
mod report;
mod scenes;
#[cfg(test)]
mod tests;
mod together;
mod verdict;

pub use findings::{Cause, Finding};
pub use report::{captions, describe, inverted, to_json};
pub use scenes::{applied, with_point};

use crate::text::encoding::as_typed;
use crate::text::named::Named;
use crate::viewing::decode::{Blurred, Layout, Quirk, Reading, likeliest};

use glam::{DMat4, DVec3};
use grids::Grid;
use together::Part;

/// In bytes. No printout of a few matrices comes near this.
pub const LONGEST: usize = 100_000;
/// A reading is sure once the next is this much more doubtful, in powers of ten.
const SURE: f64 = 3.5;

/// One camera that a paste may describe.
#[derive(Clone, Debug)]
pub struct Decoded {
    pub reading: Reading,
    /// The gravest first.
    pub findings: Vec<Finding>,
    /// A model matrix that was pasted beside it.
    pub model: Option<Blurred>,
    /// If it is read as a pose or an inverse, the matrix that leads the right way, laid out as the paste is.
    pub inverted: Option<Blurred>,
}

/// Why a paste describes no camera.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub words: String,
    pub cause: Option<Cause>,
}

impl From<String> for Refusal {
    fn from(words: String) -> Self {
        Self { words, cause: None }
    }
}

impl Decoded {
    /// The space that a point is taken to be in.
    pub fn space(&self) -> &'static str {
        let has = |quirk| self.reading.quirks.has(quirk);
        match self.reading.frame {
            _ if self.model.is_some() || has(Quirk::ModelScale) || has(Quirk::UnevenScale) => "model space",
            Some(_) => "world space",
            None => "view space",
        }
    }

    /// Why a point is missing from the picture, or where it is.
    pub fn verdict(&self, point: DVec3) -> Finding {
        verdict::of(&self.reading, self.model.unwrap_or(Blurred::exact(DMat4::IDENTITY)), point)
    }

    /// The findings and the verdict on a point, with the likeliest cause of a black window first.
    pub fn causes(&self, point: DVec3) -> Vec<Finding> {
        verdict::causes(&self.findings, self.verdict(point))
    }
}

/// At most four readings of a paste, likeliest first.
pub fn decode(text: &str) -> Result<Vec<Decoded>, Refusal> {
    if text.len() > LONGEST {
        return Err(format!("The text is longer than {LONGEST} bytes. Paste only the matrices.").into());
    }
    let text = numbers::plain(&as_typed(text));
    // A slash with a space on each side makes a fraction, or else it ends a row.
    read(&text).or_else(|refusal| {
        if text.contains(" / ") { read(&text.replace(" / ", "\n")).or(Err(refusal)) } else { Err(refusal) }
    })
}

fn read(text: &str) -> Result<Vec<Decoded>, Refusal> {
    let (mut grids, count) = grids::find(text);
    if let Some(grid) = grids.iter().find(|grid| grid.cells.iter().any(|cell| !cell.value.is_finite())) {
        let Finding { words, cause } =
            findings::of_nan(&grid.cells.iter().map(|cell| !cell.value.is_finite()).collect::<Vec<_>>());
        return Err(Refusal { words, cause: Some(cause) });
    }
    let (mut sources, mut shared) = (Vec::new(), Vec::new());
    for call in calls::find(text) {
        match call {
            Ok(call) => {
                sources.push((together::part_of(&call.readings), call.readings));
                shared.extend(call.findings);
            }
            Err(words) if grids.iter().all(|grid| grid.cells.len() < 16) => return Err(words.into()),
            Err(_) => {}
        }
    }
    // The numbers of a call are no matrix.
    grids.retain(|grid| sources.is_empty() || grid.cells.len() == 16 && !grid.is_trimmed && !grid.readings.is_empty());
    let parts = together::parts(&grids);
    sources.extend(parts.iter().zip(&grids).map(|(part, grid)| (*part, together::weighed(grid))));
    let last = |wanted: Part| {
        sources.iter().rev().find(|(part, _)| *part == Some(wanted)).map(|(_, readings)| readings.clone())
    };
    let both = last(Part::Projection).zip(last(Part::View)).map(|(lenses, views)| together::combined(&lenses, &views));
    if both.as_ref().is_some_and(Vec::is_empty) {
        shared.push(Cause::BehindEye.because("The view matrix is for one hand and the projection for the other, so what the camera looks at is behind it."));
    }
    let alone = || [Part::Product, Part::Projection, Part::View].into_iter().find_map(last);
    let readings = both.clone().filter(|both| !both.is_empty()).or_else(alone).ok_or_else(|| refusal(&grids, count))?;
    let model = parts.iter().rposition(|part| *part == Some(Part::Model)).filter(|_| last(Part::View).is_some());
    let mut all = finished(readings, &shared, model.map(|index| &grids[index]));
    for decoded in &mut all {
        let quirks = decoded.reading.quirks;
        let wanted: &[Part] = match (quirks.has(Quirk::Pose), quirks.has(Quirk::Inverse)) {
            (true, _) => &[Part::View],
            (false, true) if both.is_some() => &[Part::Projection],
            (false, true) => &[Part::Product, Part::Projection],
            (false, false) => &[],
        };
        let index = wanted.iter().find_map(|wanted| parts.iter().rposition(|part| *part == Some(*wanted)));
        decoded.inverted = index.and_then(|index| grids[index].matrix.inverse());
    }
    Ok(all)
}

/// A reading in which a point is seen once the matrix is inverted, though it is not seen in the `chosen` one.
pub fn forgotten_inverse(readings: &[Decoded], chosen: &Decoded, point: DVec3) -> Option<usize> {
    let sees = |decoded: &Decoded| matches!(decoded.verdict(point).cause, Cause::NotClipped | Cause::InFront);
    let is_cure = |other: &Decoded| {
        other.reading.quirks.has(Quirk::Pose) && other.reading.handedness == chosen.reading.handedness && sees(other)
    };
    readings.iter().position(is_cure).filter(|_| chosen.inverted.is_none() && !sees(chosen))
}

fn finished(mut readings: Vec<Reading>, shared: &[Finding], model: Option<&Grid>) -> Vec<Decoded> {
    readings.sort_by(|a, b| a.doubt.total_cmp(&b.doubt));
    let mut distinct: Vec<Reading> = Vec::new();
    for reading in readings {
        let is_same = |other: &Reading| {
            other.handedness == reading.handedness
                && other.lens.is_some() == reading.lens.is_some()
                && other.matrix.value.abs_diff_eq(reading.matrix.value, 1e-9)
        };
        if !distinct.iter().any(is_same) {
            distinct.push(reading);
        }
    }
    let readings = likeliest(distinct);
    let decoded = |(index, reading): (usize, &Reading)| {
        let is_news = |found: &Finding| !shared.iter().any(|known| known.cause == found.cause);
        let mut findings: Vec<Finding> =
            findings::of(reading).into_iter().filter(is_news).chain(shared.iter().cloned()).collect();
        let rival = if index == 0 { rival(&readings) } else { readings.first() };
        findings.extend(rival.map(|rival| Cause::Uncertain.because(report::difference(reading, rival))));
        findings.sort_by_key(|finding| finding.cause.index());
        let other = if reading.layout == Layout::Rows { Layout::Columns } else { Layout::Rows };
        Decoded {
            reading: *reading,
            findings,
            model: model.and_then(|grid| grid.affine(reading.layout).or(grid.affine(other))),
            inverted: None,
        }
    };
    readings.iter().enumerate().map(decoded).collect()
}

/// A reading that is nearly as likely as the first. One that is the other of view matrix and pose matters most.
fn rival(readings: &[Reading]) -> Option<&Reading> {
    let (first, others) = readings.split_first()?;
    let near = others.iter().filter(|other| other.doubt < first.doubt + SURE);
    near.min_by_key(|other| other.quirks.has(Quirk::Pose) == first.quirks.has(Quirk::Pose))
}

fn refusal(grids: &[Grid], count: usize) -> Refusal {
    let Some(grid) = grids.iter().max_by_key(|grid| grid.cells.len()) else {
        let found = format!("Found {count} numbers, and no matrix among them.");
        return format!(
            "{found} Expected the 16 of a 4×4 matrix, the 12 of [R|t], the 9 of K, or a call such as perspective(…)."
        )
        .into();
    };
    let is_affine = grid.affine(Layout::Rows).or(grid.affine(Layout::Columns)).is_some();
    let expected = match grid.cells.len() {
        _ if !grid.is_finite() => "hold an entry that is too large for any camera.",
        9 => {
            "are no K, which has the rows (fx, 0, cx), (0, fy, cy) and (0, 0, 1). A rotation needs its translation too."
        }
        12 => "are no [R|t] or K[R|t]: R would have rows of one length, at right angles.",
        _ if grid.matrix.value.determinant() == 0.0 => {
            "are no projection or view matrix: they make a singular matrix, which flattens the scene."
        }
        _ if is_affine => {
            "are no projection or view matrix. They leave w alone and stretch unevenly, as a model matrix may."
        }
        _ => {
            "are no projection, view matrix or product of the two, by rows or by columns. Are the factors in the wrong order, or is one of them transposed?"
        }
    };
    format!("These {} numbers {expected}", grid.cells.len()).into()
}
