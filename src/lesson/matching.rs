//! Whether the image of one scene looks like that of another.
//!
//! Three things must agree: where the objects' corners land, which object is seen at each place, and how much of each
//! of those the near and far planes cut off.

use crate::scene::Scene;
use crate::viewing::clipping::boundary_coordinates;
use crate::viewing::depth::DepthFormat;
use crate::viewing::raster::{Rasteriser, ZBuffer};
use crate::viewing::visibility::faces_front;
use glam::{DVec2, DVec3, dvec2};
use std::collections::BTreeSet;

/// How far apart, in normalised coordinates, two pictures may put a thing and still match.
const TOLERANCE: f64 = 0.07;
/// The pictures are compared on a grid of this many cells a side.
const GRID: usize = 96;
/// The tolerance in cells, rounded up.
const REACH: usize = (TOLERANCE * GRID as f64 / 2.0) as usize + 1;
/// The share of an object that may be out of place. The near edge of a floor moves more than anything on it.
const MOST_ASTRAY: f64 = 0.1;

/// By what share of an object's depth two cuts through it may differ.
const CUT_TOLERANCE: f64 = 0.3;

/// What a cell shows: an object, and whether its outside. The inside shows where near has cut it open.
type Owner = Option<(usize, bool)>;

pub fn pictures_match(now: &Scene, goal: &Scene) -> bool {
    if now.content.objects.len() != goal.content.objects.len() || !corners_match(now, goal) {
        return false;
    }
    let (here, there) = (owners(now), owners(goal));
    let seen: BTreeSet<usize> = here.iter().chain(&there).flatten().map(|(object, _)| *object).collect();
    let is_cut_alike = |&object: &usize| cut_off(now, object).abs_diff_eq(cut_off(goal, object), CUT_TOLERANCE);
    seen.iter().all(is_cut_alike)
        && is_found_in(&here, &there, goal.content.objects.len())
        && is_found_in(&there, &here, goal.content.objects.len())
}

/// The shares of an object's depth that lie before near and beyond far.
fn cut_off(scene: &Scene, object: usize) -> DVec2 {
    let Ok(pipeline) = scene.pipeline() else { return DVec2::ZERO };
    let mut outside = DVec2::ZERO;
    let mut inside = DVec2::ZERO;
    for corner in scene.content.objects[object].corners() {
        let [.., near, far] = boundary_coordinates(pipeline.opengl_from_world() * corner.extend(1.0));
        outside = outside.max(dvec2(-near, -far));
        inside = inside.max(dvec2(near, far));
    }
    outside / (outside + inside).max(DVec2::splat(f64::MIN_POSITIVE))
}

pub fn is_blank(scene: &Scene) -> bool {
    owners(scene).iter().all(Option::is_none)
}

/// This tells apart two views of a symmetric object, whose outlines are the same.
fn corners_match(now: &Scene, goal: &Scene) -> bool {
    let (Ok(our_camera), Ok(goal_camera)) = (now.pipeline(), goal.pipeline()) else { return false };
    for (ours, theirs) in now.content.objects.iter().zip(&goal.content.objects).filter(|(_, theirs)| !theirs.is_floor())
    {
        for (our_corner, their_corner) in ours.corners().zip(theirs.corners()) {
            let (here, there) = (our_camera.trace(our_corner), goal_camera.trace(their_corner));
            let is_near = |(a, b): (DVec3, DVec3)| a.truncate().distance(b.truncate()) < TOLERANCE;
            if there.inside && !(here.clip.w > 0.0 && here.ndc.zip(there.ndc).is_some_and(is_near)) {
                return false;
            }
        }
    }
    true
}

/// Each cell's owner, bottom row first.
fn owners(scene: &Scene) -> Vec<Owner> {
    let mut owners = vec![None; GRID * GRID];
    let Ok(pipeline) = scene.pipeline() else { return owners };
    let rasteriser = Rasteriser::new(GRID, GRID);
    let mut buffer = ZBuffer::new(&rasteriser, DepthFormat::Bits(24));
    for (index, object) in scene.content.objects.iter().enumerate() {
        let clip_from_mesh = pipeline.opengl_from_world() * object.world_from_mesh();
        let mesh = object.mesh().coarse().unwrap_or(object.mesh());
        for triangle in 0..mesh.count() {
            let corners = mesh.triangle(triangle).map(|corner| clip_from_mesh * corner.extend(1.0));
            rasteriser.triangle(corners, |fragment| {
                if buffer.test(fragment).kept {
                    owners[fragment.y * GRID + fragment.x] = Some((index, faces_front(corners)));
                }
            });
        }
    }
    owners
}

/// Whether nearly all that `picture` shows of each object is in `other` too, at about the same place.
fn is_found_in(picture: &[Owner], other: &[Owner], objects: usize) -> bool {
    let mut cells = vec![0_u32; objects];
    let mut astray = vec![0_u32; objects];
    let around = |middle: usize| middle.saturating_sub(REACH)..(middle + REACH + 1).min(GRID);
    for (cell, &owner) in picture.iter().enumerate() {
        let Some((object, _)) = owner else { continue };
        let is_found = around(cell / GRID).any(|y| around(cell % GRID).any(|x| other[y * GRID + x] == owner));
        cells[object] += 1;
        astray[object] += u32::from(!is_found);
    }
    // A speck may be hit by one grid and missed by the other, but a picture that is all specks must still be there.
    let speck = if cells.iter().sum::<u32>() > 100 { 2.0 } else { 0.0 };
    (0..objects).all(|object| f64::from(astray[object]) <= MOST_ASTRAY * f64::from(cells[object]) + speck)
}
