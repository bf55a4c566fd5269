//! The singular matrices that put a scene straight onto a plane. They give the picture, and lose its depth.

use super::factor::{Factor, oblique_shear};
use crate::viewing::Volume;
use crate::viewing::matrix::{from_rows, scale, translate};
use glam::{DMat4, DVec3};

/// Sets w = −z/d, so that the divide puts every point on the plane z = −d.
#[rustfmt::skip]
fn onto_plane(d: f64) -> DMat4 {
    from_rows([
        [1., 0., 0.,      0.],
        [0., 1., 0.,      0.],
        [0., 0., 1.,      0.],
        [0., 0., -1. / d, 0.],
    ])
}

/// Drops z: the orthographic flattening matrix. It is singular, so depth is lost.
pub fn drop_z() -> Factor {
    let effect = "Drops z. What is left is the picture, and depth is lost.";
    Factor::new("flatten", scale(1.0, 1.0, 0.0), "1,0,0,0; 0,1,0,0; 0,0,0,0; 0,0,0,1", effect)
}

/// The singular matrices that put a view-space scene straight onto a plane, in the order applied.
///
/// A frustum is flattened onto its near plane, at distance d. With `plane_at_origin` that plane is first
/// moved to z = 0, which leaves the eye at z = d. A box is flattened along its projectors onto z = 0.
pub fn flattening(volume: Volume, plane_at_origin: bool) -> Vec<Factor> {
    let d = match volume {
        Volume::Frustum(bounds) => bounds.near,
        Volume::Box { shear, .. } => return oblique_shear(shear).into_iter().chain([drop_z()]).collect(),
    };

    if !plane_at_origin {
        let effect = "Sets w = −z/d. The divide slides every point along its projector onto z = −d.";
        return vec![Factor::new("flatten", onto_plane(d), "1,0,0,0; 0,1,0,0; 0,0,1,0; 0,0,−1/d,0", effect)];
    }
    let forward = translate(DVec3::Z * d);
    vec![
        Factor::new(
            "translate",
            forward,
            "1,0,0,0; 0,1,0,0; 0,0,1,d; 0,0,0,1",
            "Puts the plane at z = 0, the eye at z = d.",
        ),
        Factor::new(
            "flatten",
            forward * onto_plane(d) * translate(DVec3::NEG_Z * d),
            "1,0,0,0; 0,1,0,0; 0,0,0,0; 0,0,−1/d,1",
            "Divides x and y by 1 − z/d.",
        ),
    ]
}
