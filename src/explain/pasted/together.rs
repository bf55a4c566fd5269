//! What each matrix of a paste is for, and the camera that they make together.

use super::grids::Grid;
use crate::viewing::decode::{Blurred, Handedness, Layout, Quirk, Reading};

/// What a label is worth, in powers of ten.
const LABEL: f64 = 2.5;
const INVERSE: [&str; 2] = ["inv", "⁻¹"];
const VIEW: [&str; 7] = ["view", "lookat", "worldtocam", "world_to_cam", "w2c", "extrinsic", "world2cam"];
const POSE: [&str; 9] =
    ["pose", "matrix_world", "matrixworld", "cameratoworld", "cam_to_world", "c2w", "cam2world", "transform", "o:"];

fn says(grid: &Grid, words: &[&str]) -> bool {
    let label = grid.label.replace("viewport", "").replace("transpose", "");
    words.iter().any(|word| label.contains(word))
}

/// A matrix's readings, with those that its label speaks against made more doubtful.
pub fn weighed(grid: &Grid) -> Vec<Reading> {
    let is_inverse = says(grid, &INVERSE);
    // Godot names the columns of a pose X, Y and Z.
    let is_named_pose = says(grid, &POSE) || grid.cells.len() == 12 && grid.label.contains("x:");
    let wants_pose = if says(grid, &VIEW) { Some(is_inverse) } else { Some(!is_inverse).filter(|_| is_named_pose) };
    let mut readings = grid.readings.clone();
    for reading in &mut readings {
        let is_against = match reading.lens {
            Some(_) => is_inverse && !reading.quirks.has(Quirk::Inverse),
            None => {
                reading.intrinsics.is_none()
                    && wants_pose.is_some_and(|wanted| wanted != reading.quirks.has(Quirk::Pose))
            }
        };
        reading.doubt +=
            if is_against || reading.lens.is_none() && says(grid, &["proj", "ortho"]) { LABEL } else { 0.0 };
    }
    readings
}

/// What a matrix is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Model,
    View,
    Projection,
    Product,
}

pub fn part_of(readings: &[Reading]) -> Option<Part> {
    let best = readings.iter().min_by(|a, b| a.doubt.total_cmp(&b.doubt))?;
    let has_lens = best.lens.is_some() || best.intrinsics.is_some();
    Some(match (has_lens, best.frame.is_some() || best.quirks.has(Quirk::UnevenScale)) {
        (false, _) => Part::View,
        (true, false) => Part::Projection,
        (true, true) => Part::Product,
    })
}

/// The part of each of several matrices. Of two without labels that could be the view matrix, the last is.
pub fn parts(grids: &[Grid]) -> Vec<Option<Part>> {
    let is_affine = |grid: &Grid| grid.affine(Layout::Rows).or(grid.affine(Layout::Columns)).is_some();
    let is_model =
        |grid: &Grid| says(grid, &["model", "world", "object"]) && !says(grid, &VIEW) && !says(grid, &["cam", "proj"]);
    let mut parts: Vec<Option<Part>> = Vec::new();
    for grid in grids {
        let is_left_over = grid.readings.is_empty() || is_model(grid);
        parts.push(if grids.len() > 1 && is_affine(grid) && is_left_over {
            Some(Part::Model)
        } else {
            part_of(&weighed(grid))
        });
    }
    let likeness = |index: &usize| {
        (
            says(&grids[*index], &VIEW) || says(&grids[*index], &["cam"]),
            grids[*index].matrix.value != glam::DMat4::IDENTITY,
            *index,
        )
    };
    let view = (0..grids.len()).filter(|index| parts[*index] == Some(Part::View)).max_by_key(likeness);
    // A scale on its own looks like a box, but a scene has one projection.
    let has_frustum = grids.iter().zip(&parts).any(|(grid, part)| *part == Some(Part::Projection) && !is_affine(grid));
    for (index, part) in parts.iter_mut().enumerate() {
        let is_spare_view = *part == Some(Part::View) && Some(index) != view && !likeness(&index).0;
        if is_spare_view || *part == Some(Part::Projection) && has_frustum && is_affine(&grids[index]) {
            *part = Some(Part::Model);
        }
    }
    parts
}

/// Every way to read a projection and a view matrix as one camera.
pub fn combined(lenses: &[Reading], views: &[Reading]) -> Vec<Reading> {
    let mut found = Vec::new();
    for lens in lenses.iter().filter(|lens| lens.frame.is_none()) {
        for view in views.iter().filter(|view| view.lens.is_none() && view.intrinsics.is_none()) {
            let are_alike =
                lens.handedness == view.handedness && lens.quirks.has(Quirk::Vision) == view.quirks.has(Quirk::Vision);
            if !are_alike {
                continue;
            }
            let to_own_hand = Blurred::exact(Handedness::to_right_handed(lens.handedness));
            found.push(Reading {
                frame: view.frame,
                quirks: lens.quirks.union(view.quirks),
                matrix: if lens.lens.is_some() { lens.matrix * to_own_hand * view.matrix } else { view.matrix },
                // One program prints its matrices alike.
                doubt: lens.doubt + view.doubt + if lens.layout == view.layout { 0.0 } else { 1.0 },
                ..*lens
            });
        }
    }
    found
}
