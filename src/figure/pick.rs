//! Which surface lies under the pointer.

use super::Figure;
use super::pass::{Facet, Pass};
use crate::viewing::clipping::outcode;
use crate::viewing::matrix::divide;
use glam::{DVec2, DVec3, DVec4, Vec4Swizzles};

/// A corner this close to the pointer, in points, is taken in place of the point under it.
const SNAP: f64 = 9.0;

/// The nearest surface under the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hit {
    pub object: usize,
    pub triangle: usize,
    pub point: DVec3,
    /// The nearest real edge of the triangle, in world space.
    pub edge: Option<[DVec3; 2]>,
}

/// The triangles of a pass that may cover a point in normalised coordinates, in the order of the scene.
pub(super) fn facets_near(pass: &Pass, ndc: DVec2) -> Vec<Facet> {
    let mut found = Vec::new();
    for (item, drawn) in pass.items.iter().enumerate() {
        let matrix = pass.clip_from_world * drawn.world_from_mesh;
        let x = matrix.row(0) - ndc.x * matrix.row(3);
        let y = matrix.row(1) - ndc.y * matrix.row(3);
        let w = matrix.row(3) * 1e-6;
        drawn.mesh.near_ray(&[w + x, w - x, w + y, w - y], &mut |index| found.push(pass.facet(item, index)));
    }
    found.sort_by_key(|facet| (facet.item, facet.index));
    found
}

/// The point of a triangle, in world and in clip coordinates, that lands on `ndc`.
pub(crate) fn point_at(facet: &Facet, ndc: DVec2) -> Option<(DVec3, DVec4, bool)> {
    let [a, b, c] = facet.clip.map(|corner| corner.xy() - ndc * corner.w);
    let weights = DVec3::new(b.perp_dot(c), c.perp_dot(a), a.perp_dot(b));
    let weights = weights / weights.element_sum();
    let blend = |[a, b, c]: [DVec4; 3]| a * weights.x + b * weights.y + c * weights.z;
    Some((divide(blend(facet.world))?, blend(facet.clip), weights.min_element() >= -1e-9))
}

impl Figure {
    /// The nearest surface at a position. A ghost is picked only where nothing solid is.
    pub fn pick(&self, position: DVec2) -> Option<Hit> {
        let pass = self.drawing.passes.iter().find(|pass| pass.frame.contains(position))?;
        let ndc = pass.frame.normalise(position);
        let rank = |facet: Facet| {
            let (point, clip, inside) = point_at(&facet, ndc)?;
            let ghost =
                pass.cut.filter(|cut| outcode(cut.opengl_from_world * point.extend(1.0)) != 0).map(|cut| cut.ghost);
            let is_drawn = inside && clip.w > 0.0 && clip.z.abs() <= clip.w && ghost != Some(0.0);
            is_drawn.then_some((clip.z / clip.w + if ghost.is_some() { 2.0 } else { 0.0 }, point, facet))
        };
        let (_, point, facet) =
            facets_near(pass, ndc).into_iter().filter_map(rank).min_by(|a, b| a.0.total_cmp(&b.0))?;

        let on_screen = facet.clip.map(|corner| {
            divide(corner).filter(|_| corner.w > 0.0).map_or(DVec2::MAX, |ndc| pass.frame.place(ndc).truncate())
        });
        let corners = facet.world.map(|corner| divide(corner).unwrap_or(point));
        let nearest =
            (0..3).min_by(|&a, &b| on_screen[a].distance(position).total_cmp(&on_screen[b].distance(position)))?;
        let point = if on_screen[nearest].distance(position) < SNAP { corners[nearest] } else { point };

        let mesh = &pass.items[facet.item].mesh;
        let own = mesh.triangle(facet.index).map(|corner| corner.as_vec3());
        let is_real = |&i: &usize| {
            mesh.outline().is_empty()
                || mesh.outline().iter().any(|ends| ends.contains(&own[i]) && ends.contains(&own[(i + 1) % 3]))
        };
        let gap = |i: usize| (point - corners[i]).reject_from(corners[(i + 1) % 3] - corners[i]).length();
        let edge = (0..3)
            .filter(is_real)
            .min_by(|&a, &b| gap(a).total_cmp(&gap(b)))
            .map(|i| [corners[i], corners[(i + 1) % 3]]);
        Some(Hit { object: pass.items[facet.item].object, triangle: facet.index, point, edge })
    }
}
