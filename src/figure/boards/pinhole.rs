//! The camera as computer vision writes it: K, R and t.

use super::room::{fitted_up_to, message};
use crate::figure::block::Block;
use crate::figure::look::Subject;
use crate::figure::setter::Setter;
use crate::lesson::secret::Secret;
use crate::text::expression::number_to_tex;
use crate::text::number::{short, significant, triple};
use crate::viewing::pinhole::{extrinsics_of, pixel_from_window};
use glam::DVec2;

pub fn matrices(Subject { scene, pipeline, look, notes }: Subject, room: DVec2) -> Block {
    let (Some(k), Ok(frame)) = (scene.intrinsics(), scene.content.camera.frame()) else {
        return message(look, room, "Only a perspective camera is a pinhole camera.");
    };
    let (rotation, translation) = extrinsics_of(frame);
    let of_k = [0, 1, 2].map(|row| k.matrix().row(row).to_array().map(|cell| significant(cell, 4)));
    let of_place = [0, 1, 2].map(|row| rotation.row(row).extend(translation[row]).to_array().map(short));
    let viewport = pipeline.viewport;
    let mut lines = vec![format!("x right, y down, z ahead. The centre, −Rᵀt: {}.", triple(frame.eye))];
    let (size, sensor) =
        (format!("{} × {}", short(viewport.width), short(viewport.height)), short(scene.content.lab.sensor));
    lines.extend(
        scene
            .focal_length()
            .map(|length| format!("{size} pixels, {sensor} mm across: the lens is {} mm.", short(length))),
    );
    if let Some(window) = scene.chosen_point().and_then(|point| pipeline.trace(point).window) {
        let pixel = pixel_from_window(window.truncate() - DVec2::new(viewport.x, viewport.y), viewport.height);
        let [u, v] = pixel.to_array().map(|part| significant(part, 4));
        lines.push(format!("{} is at the pixel (u, v) = ({u}, {v}).", scene.chosen_point_name()));
    }
    lines.retain(|_| !notes.withholds(Secret::Captions));
    fitted_up_to(1.7, look, room, &|setter| {
        let both = vec![bracketed(setter, "K", &of_k), bracketed(setter, r"[R\,|\,t]", &of_place)];
        let mut parts = vec![Block::wrapped(both, room.x, DVec2::splat(setter.size), 0.5)];
        parts.extend(lines.iter().map(|line| setter.scaled(0.75).muted().sentence(line, room.x)));
        Block::column(parts, 0.25 * setter.size, 0.5)
    })
}

fn bracketed<const N: usize>(setter: Setter, name: &str, rows: &[[String; N]; 3]) -> Block {
    let cells = rows.each_ref().map(|row| row.each_ref().map(|cell| number_to_tex(cell)).join(" & ")).join(r" \\ ");
    let spoken = rows.each_ref().map(|row| row.join(", ")).join("; ");
    let tex = format!(r"{name} = \begin{{bmatrix}} {cells} \end{{bmatrix}}");
    setter.formula(&tex).unwrap_or_default().read_as(format!("{name}: {spoken}"))
}
