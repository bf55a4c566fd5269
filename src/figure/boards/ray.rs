//! A pixel on its way back into the world.

use super::room::{fitted_up_to, message};
use crate::explain::ray::lines;
use crate::figure::block::Block;
use crate::figure::look::Subject;
use crate::lesson::secret::Secret;
use glam::DVec2;

pub fn working(Subject { scene, pipeline, look, notes }: Subject, room: DVec2) -> Block {
    let Some(pixel) = scene.content.pixels.first() else {
        return message(look, room, "Click a pixel of the image to see its ray.");
    };
    let lines = lines(scene, pipeline, *pixel);
    fitted_up_to(1.6, look, room, &|setter| {
        let indent = lines.iter().map(|[what, _]| setter.small().words(what).size.x).fold(0.0, f64::max) + setter.size;
        let row = |[what, sum]: &[String; 2]| {
            let mut name = setter.small().muted().words(what);
            name.size.x = indent;
            let sum = if notes.withholds(Secret::Captions) { "?" } else { sum };
            Block::line(vec![name, setter.colored(look.palette.selection).sentence(sum, room.x - indent)], 0.0)
                .read_as(format!("{what}: {sum}"))
        };
        Block::column(lines.iter().map(row).collect(), 0.1 * setter.size, 0.0)
    })
}
