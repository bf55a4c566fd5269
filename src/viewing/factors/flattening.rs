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
    match volume {
        Volume::Frustum(bounds) => flattening_onto(bounds.near, plane_at_origin),
        Volume::Box { shear, .. } => oblique_shear(shear).into_iter().chain([drop_z()]).collect(),
    }
}

/// The same for a picture plane at any distance `d` but 0. A negative one lies behind the eye, as a camera's film does.
pub fn flattening_onto(d: f64, plane_at_origin: bool) -> Vec<Factor> {
    if !plane_at_origin {
        return vec![slide_onto_plane(d)];
    }
    let forward = plane_to_origin("translate", d);
    let product = forward.matrix * onto_plane(d) * translate(DVec3::NEG_Z * d);
    let symbols = "1,0,0,0; 0,1,0,0; 0,0,0,0; 0,0,−1/d,1";
    vec![forward, Factor::new("flatten", product, symbols, "Divides x and y by 1 − z/d.")]
}

/// The flattening onto z = 0 from an eye at z = `d`, as the three factors of T·M·T in the order applied.
///
/// Before them stands the translation that leads there from view space.
pub fn flattening_in_three(d: f64) -> [Factor; 4] {
    let symbols = "1,0,0,0; 0,1,0,0; 0,0,1,−d; 0,0,0,1";
    [
        plane_to_origin("start", d),
        Factor::new("eye to 0", translate(DVec3::NEG_Z * d), symbols, "Moves the eye to the origin."),
        slide_onto_plane(d),
        plane_to_origin("back", d),
    ]
}

fn slide_onto_plane(d: f64) -> Factor {
    let effect = "Sets w = −z/d. The divide slides every point along its projector onto z = −d.";
    Factor::new("flatten", onto_plane(d), "1,0,0,0; 0,1,0,0; 0,0,1,0; 0,0,−1/d,0", effect)
}

fn plane_to_origin(name: &'static str, d: f64) -> Factor {
    let symbols = "1,0,0,0; 0,1,0,0; 0,0,1,d; 0,0,0,1";
    Factor::new(name, translate(DVec3::Z * d), symbols, "Puts the plane at z = 0, the eye at z = d.")
}
