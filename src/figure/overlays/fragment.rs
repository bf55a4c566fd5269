//! The z-buffer's pixels on the near plane, and the line of sight through the one that is being tested.

use super::overlay::{Overlay, Space};
use crate::figure::filling::Filling;
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::figure::shapes::Stroke;
use crate::viewing::DepthRange;
use glam::{DVec4, dvec2};

/// With more pixels a side than this, their lines would be a haze.
const FINEST_GRID: usize = 16;

/// The fragment that the z-buffer is testing.
pub struct Fragment;

impl Overlay for Fragment {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        let Subject { scene, pipeline, look, .. } = subject;
        let (Some(filling), Some(world_from_opengl)) = (Filling::under_way(subject), pipeline.world_from_opengl())
        else {
            return;
        };
        let (mut pen, side) = (space.world_pen(pen), scene.content.lab.grid as f64);
        // A place in the grid, at a depth from 0 at near to 1 at far.
        let place = |x: f64, y: f64, depth: f64| -> DVec4 {
            world_from_opengl * (dvec2(x / side, y / side).extend(depth) * 2.0 - 1.0).extend(1.0)
        };
        if scene.content.lab.grid <= FINEST_GRID {
            let stroke = Stroke::new(look.palette.near, 0.7).faint(0.35);
            for line in (1..scene.content.lab.grid).map(|line| line as f64) {
                pen.line(place(line, 0.0, 0.0), place(line, side, 0.0), stroke);
                pen.line(place(0.0, line, 0.0), place(side, line, 0.0), stroke);
            }
        }
        let Some(event) = filling.current else { return };
        let (x, y, color) = (event.fragment.x as f64, event.fragment.y as f64, look.palette.selection);
        let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(dx, dy)| place(x + dx, y + dy, 0.0));
        let depth =
            if scene.content.depth == DepthRange::Reversed { 1.0 - event.verdict.depth } else { event.verdict.depth };
        pen.outline(&corners, Stroke::new(color, 2.0).on_top());
        pen.line(
            place(x + 0.5, y + 0.5, 0.0),
            place(x + 0.5, y + 0.5, depth),
            Stroke { hidden: 0.6, ..Stroke::new(color, 1.8) },
        );
        pen.dot(place(x + 0.5, y + 0.5, depth), color, 4.0);
    }
}
