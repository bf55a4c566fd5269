//! Where in the world an author's click puts a mark.

use crate::figure::drawing::Figure;
use crate::figure::shapes::Rect;
use crate::lesson::Names;
use crate::text::number::fixed;
use crate::viewing::matrix::{divide, invert};
use glam::{DVec2, DVec3};

/// In points.
const SNAP: f64 = 12.0;

/// An expression. A click near something with a name takes that name, so that the mark follows it. Any other takes the
/// surface under it, or else the ground, or else the plane through the origin that faces the observer.
pub fn place_at(figure: &Figure, names: &Names, position: DVec2) -> Option<String> {
    let frame = figure.drawing.passes.first().map_or(Rect::sized(figure.drawing.size), |pass| pass.frame);
    let is_near = |name: &&str| {
        let clip =
            names.vector(name).map(|point| figure.clip_from_world * point.extend(1.0)).ok().filter(|clip| clip.w > 0.0);
        clip.and_then(divide).is_some_and(|ndc| frame.place(ndc).truncate().distance(position) < SNAP)
    };
    if let Some(name) = ["P", "eye", "at", "origin", "eye - near * n", "eye - far * n"].into_iter().find(is_near) {
        return Some(name.into());
    }
    let in_the_air = || {
        let inverse = invert(figure.clip_from_world)?;
        let [from, to] = [-1.0, 0.0].map(|z| divide(inverse * frame.normalise(position).extend(z).extend(1.0)));
        let (from, along) = (from?, (to? - from?).try_normalize()?);
        let normal = if along.y < -0.25 { DVec3::Y } else { along };
        Some(from - along * from.dot(normal) / along.dot(normal))
    };
    let point = figure.pick(position).map(|hit| hit.point).or_else(in_the_air).filter(|point| point.length() < 1e6)?;
    let written = point
        .to_array()
        .map(|value| fixed(value, 2).replace('−', "-").trim_end_matches('0').trim_end_matches('.').to_owned());
    Some(format!("({})", written.join(", ")))
}
