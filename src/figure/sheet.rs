//! A multiview drawing in third-angle layout: the top above the front, the right side beside it, and an isometric view.

use super::look::Subject;
use super::pass::Pass;
use super::pen::Pen;
use super::{Figure, Rect, Stroke};
use crate::scene::display::Style;
use crate::scene::gallery::ISOMETRIC;
use crate::viewing::matrix::{rotate_x, rotate_y, scale, translate};
use glam::{DMat4, dvec2};

pub(super) fn draw(figure: &mut Figure, Subject { scene, pipeline, look, .. }: Subject) {
    let (middle, radius) = scene.subject();
    let cell = look.size / 2.0;
    // One scale for all four, so that lengths can be carried from view to view.
    let per_unit = cell.min_element() / (2.05 * radius);
    let views = [
        ("top", 0.0, 0.0, 0.0, 90.0),
        ("isometric", 1.0, 0.0, 45.0, ISOMETRIC),
        ("front", 0.0, 1.0, 0.0, 0.0),
        ("right side", 1.0, 1.0, 90.0, 0.0),
    ];
    for (name, column, row, azimuth, elevation) in views {
        let projection = scale(2.0 * per_unit / cell.x, 2.0 * per_unit / cell.y, -0.9 / radius);
        let mut pass =
            Pass::of(scene, pipeline, look, projection * rotate_x(elevation) * rotate_y(-azimuth) * translate(-middle));
        pass.frame = Rect { min: dvec2(column, row) * cell, size: cell };
        pass.items.retain(|item| !scene.content.objects[item.object].is_floor());
        pass.draw_as_lines(if name == "isometric" { Style::Solid } else { Style::Dashed }, look.palette);
        let corner = pass.frame.min + dvec2(8.0, 4.0);
        figure.drawing.passes.push(pass);
        Pen::new(figure, look, DMat4::IDENTITY).caption(corner, name, look.palette.muted);
    }
    figure.subtitle = "third angle".into();
    let mut pen = Pen::new(figure, look, DMat4::IDENTITY);
    let fold = Stroke::new(look.palette.border, 1.0).on_top();
    pen.flat().line(dvec2(cell.x, 0.0), dvec2(cell.x, look.size.y), fold);
    pen.flat().line(dvec2(0.0, cell.y), dvec2(look.size.x, cell.y), fold);
}
