//! A chequered quad, rasterised with the screen's own weights and with corrected ones.

use super::room::pair;
use crate::figure::block::Block;
use crate::figure::look::Subject;
use crate::figure::palette::mix;
use crate::figure::shapes::Rect;
use crate::lesson::secret::Secret;
use crate::mesh::shapes::Shape;
use crate::scene::Scene;
use crate::scene::object::Geometry;
use crate::viewing::interpolation::corrected;
use crate::viewing::raster::Rasteriser;
use glam::{DVec2, DVec3, DVec4, dvec2, dvec3};

/// Squares along each side of the quad, and the most rows that it is rasterised in.
const SQUARES: f64 = 6.0;
const MOST_ROWS: f64 = 200.0;
/// The texture coordinates of the corners, and the two triangles.
const CORNERS: [DVec2; 4] = [dvec2(0.0, 0.0), dvec2(1.0, 0.0), dvec2(1.0, 1.0), dvec2(0.0, 1.0)];
const TRIANGLES: [[usize; 3]; 2] = [[0, 1, 2], [0, 2, 3]];

/// The scene's first plate, or else a square on the ground.
fn quad(scene: &Scene) -> [DVec3; 4] {
    let plate = scene.content.objects.iter().find(|object| object.geometry == Geometry::Shape(Shape::Plate));
    CORNERS.map(|corner| match plate {
        Some(plate) => plate.world_from_model().project_point3((corner - 0.5).extend(0.0)),
        None => dvec3(3.0 * corner.x - 1.5, 0.0, 2.0 - 4.0 * corner.y),
    })
}

/// For each pixel, from the bottom row up, whether its square is a dark one. `None` where the quad is not.
pub fn rasterised(clip: [DVec4; 4], [width, height]: [usize; 2], is_corrected: bool) -> Vec<Option<bool>> {
    let mut pixels = vec![None; width * height];
    let size = dvec2(width as f64, height as f64);
    for triangle in TRIANGLES {
        let corners = triangle.map(|corner| clip[corner]);
        let [a, b, c] = corners.map(|corner| (corner.truncate().truncate() / corner.w + 1.0) / 2.0 * size);
        Rasteriser::new(width, height).triangle(corners, |fragment| {
            let centre = dvec2(fragment.x as f64, fragment.y as f64) + 0.5;
            // A corner's weight is the share of the area that lies opposite it.
            let opposite = |from: DVec2, to: DVec2| (from - centre).perp_dot(to - centre) / (b - a).perp_dot(c - a);
            let on_screen = [opposite(b, c), opposite(c, a), opposite(a, b)];
            let weights = if is_corrected { corrected(on_screen, corners.map(|corner| corner.w)) } else { on_screen };
            let place: DVec2 = (0..3).map(|corner| weights[corner] * CORNERS[triangle[corner]]).sum();
            let square = (place * SQUARES).floor().clamp(DVec2::ZERO, DVec2::splat(SQUARES - 1.0));
            pixels[fragment.y * width + fragment.x] = Some(square.element_sum() % 2.0 == 0.0);
        });
    }
    pixels
}

pub fn both_ways(subject: Subject, room: DVec2) -> Block {
    pair(room, 0.5, &|room| picture(subject, room, false), &|room| picture(subject, room, true))
}

fn picture(Subject { scene, pipeline, look, notes }: Subject, room: DVec2, is_corrected: bool) -> Block {
    let (palette, setter, aspect) = (look.palette, look.setter(), pipeline.viewport.width / pipeline.viewport.height);
    let kind = if is_corrected { "corrected" } else { "uncorrected" };
    let name = setter.bold(kind);
    let height = (room.y - name.size.y - 4.0).min((room.x - 2.0) / aspect).max(1.0);
    // Whole points to a pixel keep the runs from showing seams.
    let side = (height / MOST_ROWS).ceil();
    let grid = (dvec2(height * aspect, height) / side).floor().clamp(DVec2::ONE, DVec2::splat(1000.0));
    let (frame, [columns, rows]) = (Rect::sized(grid * side), grid.as_usizevec2().to_array());
    let clip = quad(scene).map(|corner| pipeline.opengl_from_world() * corner.extend(1.0));
    let mut block = Block::blank(frame.size);
    let colors = [mix(palette.card, palette.guide, 0.12), mix(palette.card, palette.guide, 0.6)];
    for (row, pixels) in rasterised(clip, [columns, rows], is_corrected).chunks(columns).enumerate() {
        let mut column = 0;
        for run in pixels.chunk_by(|a, b| a == b) {
            let rect = Rect {
                min: dvec2(column as f64, (rows - 1 - row) as f64) * side,
                size: dvec2(run.len() as f64, 1.0) * side,
            };
            if let Some(is_dark) = run[0] {
                block.patch(rect, colors[usize::from(is_dark)], 0.0);
            }
            column += run.len();
        }
    }
    if !notes.withholds(Secret::Captions) {
        midpoint(&mut block, Subject { scene, pipeline, look, notes }, frame, clip, is_corrected);
    }
    block.outline(frame, palette.border, 1.0);
    Block::column(vec![name, block], 2.0, 0.5).read_as(format!("A chequered quad, {kind}")).centred(room)
}

/// The diagonal that the two triangles share, and where on it the middle of the texture is drawn.
fn midpoint(block: &mut Block, subject: Subject, frame: Rect, clip: [DVec4; 4], is_corrected: bool) {
    let [from, to] = [clip[0], clip[2]];
    let is_seen = |end: DVec4| end.w > 0.0 && end.truncate().truncate().abs().max_element() <= end.w;
    if is_seen(from) && is_seen(to) {
        let place = |point: DVec4| frame.place(point.truncate() / point.w).truncate();
        let middle = if is_corrected { place(from + to) } else { place(from).midpoint(place(to)) };
        block.dashes(vec![place(from), place(to)], subject.look.palette.selection, 1.3);
        block.dot(middle, subject.look.palette.selection, 5.0);
        let name = subject.look.setter().small().colored(subject.look.palette.selection).bold("its middle");
        let corner = middle + dvec2(8.0, 2.0);
        block.patch(Rect { min: corner, size: name.size }, subject.look.palette.card, 3.0);
        block.pin(name, corner, DVec2::ZERO);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use glam::dvec4;

    /// A wall from the distance 1 at the left edge to 3 at the right. Its middle is drawn three quarters across.
    #[test]
    fn only_corrected_weights_put_the_middle_where_it_is_seen() {
        let clip = [dvec4(-1., -1., 0., 1.), dvec4(3., -1., 0., 3.), dvec4(3., 1., 0., 3.), dvec4(-1., 1., 0., 1.)];
        let borders = |is_corrected: bool| {
            let row = rasterised(clip, [120, 120], is_corrected)[120 * 61..120 * 62].to_vec();
            (1..120).filter(|&x| row[x] != row[x - 1]).collect::<Vec<_>>()
        };
        // A part s of the way along the wall is at 3s/(1 + 2s) of the picture.
        assert_eq!(borders(true)[..4], [45, 72, 90, 103]);
        assert!(borders(false).contains(&20) && borders(false).contains(&40));
    }
}
