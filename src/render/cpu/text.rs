//! Paints egui's triangles, which carry the markers and labels, with the core's rasteriser.

use crate::figure::Rect;
use crate::render::picture::Picture;
use crate::viewing::raster::Rasteriser;
use glam::dvec2;

/// Paints egui's triangles, which carry the markers and labels, over a picture.
pub fn paint_meshes(picture: &mut Picture, meshes: &[egui::Mesh], glyphs: &egui::ColorImage, pixels_per_point: f32) {
    let rasteriser = Rasteriser::new(picture.width, picture.height);
    let size = dvec2(picture.width as f64, picture.height as f64);
    for (mesh, indices) in meshes.iter().flat_map(|mesh| mesh.triangles().map(move |indices| (mesh, indices))) {
        let corners = indices.map(|index| mesh.vertices[index as usize]);
        let [a, b, c] =
            corners.map(|corner| dvec2(corner.pos.x.into(), corner.pos.y.into()) * f64::from(pixels_per_point));
        rasteriser.triangle(
            [a, b, c].map(|corner| Rect::sized(size).normalise(corner).extend(0.0).extend(1.0)),
            |fragment| {
                let y = picture.height - 1 - fragment.y;
                let centre = dvec2(fragment.x as f64 + 0.5, y as f64 + 0.5);
                let weights =
                    [(b, c), (c, a), (a, b)].map(|(p, q)| (p - centre).perp_dot(q - centre) / (b - a).perp_dot(c - a));
                let blend = |value: &dyn Fn(&egui::epaint::Vertex) -> f32| {
                    (0..3).map(|i| weights[i] * f64::from(value(&corners[i]))).sum::<f64>()
                };
                let texel = |coordinate: f64, side: usize| ((coordinate * side as f64) as usize).min(side - 1);
                let ink = f64::from(
                    glyphs[(texel(blend(&|v| v.uv.x), glyphs.width()), texel(blend(&|v| v.uv.y), glyphs.height()))].a(),
                ) / 255.0;
                // egui's colours are premultiplied.
                let [r, g, b, alpha] = [0, 1, 2, 3].map(|part| ink * blend(&|v| v.color[part].into()));
                let pixel = &mut picture.pixels[y * picture.width + fragment.x];
                *pixel = [0, 1, 2].map(|i| ([r, g, b][i] + f64::from(pixel[i]) * (1.0 - alpha / 255.0)).round() as u8);
            },
        );
    }
}
