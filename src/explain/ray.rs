//! The arithmetic that carries a pixel back into the world.

use crate::scene::{Pixel, Scene};
use crate::text::digits::{Digits, sum};
use crate::text::number::{short, triple, tuple};
use crate::viewing::matrix::divide;
use crate::viewing::ray::unproject;
use crate::viewing::{DepthRange, Pipeline};

/// What each line is about, and its arithmetic.
pub fn lines(scene: &Scene, pipeline: &Pipeline, pixel: Pixel) -> Vec<[String; 2]> {
    let Some(back) = unproject(pipeline, pixel.at_depth(pixel.depth)) else {
        return vec![["no ray".into(), "A matrix is singular, so it cannot be undone.".into()]];
    };
    let viewport = pipeline.viewport;
    let across = |name: &str, value: f64, [at, offset, size]: [f64; 3]| {
        let write = |digits: Digits| match offset {
            0.0 => format!("2·{}/{} − 1", digits.operand(at), digits.text(size)),
            _ => format!("2·({} − {})/{} − 1", digits.text(at), digits.operand(offset), digits.text(size)),
        };
        format!("{name} = {} = {}", sum(write, value, short), short(value))
    };
    let z = match pipeline.depth {
        DepthRange::OpenGl => format!(
            "z = {} = {}",
            sum(|digits| format!("2·{} − 1", digits.operand(pixel.depth)), back.ndc.z, short),
            short(back.ndc.z)
        ),
        _ => format!("z = {}", short(back.ndc.z)),
    };
    let world = |depth: f64| {
        unproject(pipeline, pixel.at_depth(depth)).and_then(|back| back.world).map_or("infinity".into(), triple)
    };
    let in_view = divide(back.view).map_or("a point at infinity".into(), triple);
    let eye = scene.symbols().label("eye");
    vec![
        ["undo the viewport".into(), across("x", back.ndc.x, [pixel.x, viewport.x, viewport.width])],
        ["likewise".into(), across("y", back.ndc.y, [pixel.y, viewport.y, viewport.height])],
        ["and the depth".into(), z],
        ["inverse projection".into(), tuple(&back.view.to_array())],
        [format!("÷ w, from the {eye}"), in_view],
        ["inverse view".into(), world(pixel.depth)],
        ["depth 0 to 1".into(), format!("from {} to {}", world(0.0), world(1.0))],
    ]
}
