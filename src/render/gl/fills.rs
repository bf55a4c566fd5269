//! Opaque rectangles, drawn in one call with the cheapest shader that we have.

use super::job::unit;
use super::resources::{Kind, Resources};
use super::state::State;
use super::vertices::Vertices;
use crate::mesh::Rgb;
use glow::HasContext;

/// A place in pixels (x, y, width, height), and its colour.
pub type Fill = ([i32; 4], Rgb);

/// Into the bound framebuffer, which has this `size`. Depth is neither read nor written.
pub(super) fn draw_fills(
    resources: &mut Resources,
    gl: &glow::Context,
    size: [i32; 2],
    fills: &[Fill],
) -> Result<(), String> {
    let to_ndc = |pixel: i32, pixels: i32| 2.0 * f64::from(pixel) / f64::from(pixels) - 1.0;
    let mut values = Vec::new();
    for &([x, y, width, height], color) in fills {
        for [across, up] in [[0, 0], [1, 0], [1, 1], [0, 0], [1, 1], [0, 1]] {
            let corner = [to_ndc(x + across * width, size[0]), to_ndc(y + up * height, size[1]), 0.0];
            values.extend(corner.into_iter().chain(unit(color, 1.0)).map(|value| value as f32));
        }
    }
    State::OPAQUE.apply(gl);
    unsafe {
        gl.disable(glow::DEPTH_TEST);
        gl.viewport(0, 0, size[0], size[1]);
    }
    draw_flat_triangles(resources, gl, &values)
}

/// Each vertex has seven values: its normalised x, y and z, and its colour with its opacity.
pub(super) fn draw_flat_triangles(resources: &mut Resources, gl: &glow::Context, values: &[f32]) -> Result<(), String> {
    resources.program(gl, Kind::Pane, Vec::new())?;
    let vertices = Vertices::new(gl, values.len() / 7)?.floats(gl, 0, &[3, 4], values)?;
    vertices.draw(gl);
    vertices.destroy(gl);
    Ok(())
}
