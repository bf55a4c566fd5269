//! The edges of a pass's meshes, in each style for hidden lines.

use super::{Item, Paint, Pass};
use crate::figure::palette::{Palette, mix};
use crate::figure::{Line, Stroke};
use crate::scene::display::Style;
use crate::viewing::clipping::clip_segment;
use crate::viewing::matrix::divide;
use glam::{DVec4, Vec3};

/// How a pass draws the edges of its meshes.
pub struct EdgeStyle {
    pub width: f64,
    /// The opacity of hidden edges.
    pub hidden: f64,
    pub hidden_width: f64,
    pub dashed: bool,
}

impl Pass {
    /// Draws edges in place of surfaces, in one of the styles for hidden lines.
    pub fn draw_as_lines(&mut self, style: Style, palette: &Palette) {
        self.style = style;
        if style != Style::Solid {
            for item in self.items.iter_mut() {
                item.edge_color = Some(mix(item.color, palette.text, if item.color == [255; 3] { 1.0 } else { 0.6 }));
            }
        }
    }

    pub fn edge_style(&self) -> EdgeStyle {
        let (width, hidden, hidden_width, dashed) = match self.style {
            Style::Solid => (1.0, 0.0, 0.0, false),
            Style::Wireframe => (1.8, 1.0, 1.8, false),
            Style::Highlighted => (2.8, 0.45, 1.0, false),
            Style::Dashed => (1.8, 0.8, 1.2, true),
            Style::Removed => (1.8, 0.0, 0.0, false),
        };
        EdgeStyle { width: width * self.edge_width, hidden, hidden_width: hidden_width * self.edge_width, dashed }
    }

    /// The edges of an item that this pass draws.
    pub fn edges<'a>(&self, item: &'a Item) -> &'a [[Vec3; 2]] {
        match self.style {
            _ if item.edge_color.is_none() || self.paint != Paint::Color => &[],
            // Without a depth test, edges would show through the faces that cover them.
            Style::Solid if !self.rules.depth_test => &[],
            Style::Solid => item.mesh.outline(),
            _ => &item.mesh.edges().ends,
        }
    }

    /// The edges as projected lines, for renderers with no vertex shader. Each comes with whether it is to be drawn
    /// where it is hidden, or where it is visible.
    pub fn edge_lines(&self) -> impl Iterator<Item = (Line, bool)> + '_ {
        self.items.iter().flat_map(|item| self.edges(item).iter().flat_map(|ends| self.lines_of_edge(item, *ends)))
    }

    /// The same for one edge.
    pub fn lines_of_edge(&self, item: &Item, ends: [Vec3; 2]) -> impl Iterator<Item = (Line, bool)> {
        let [a, b] = ends.map(|end| item.world_from_mesh * end.as_dvec3().extend(1.0));
        let ghost = self.cut.map_or(0.0, |cut| cut.ghost);
        let inside = self
            .cut
            .map_or(Some([0.0, 1.0]), |cut| clip_segment(cut.opengl_from_world * a, cut.opengl_from_world * b).visible);
        let [t_in, t_out] = inside.unwrap_or([1.0, 1.0]);
        [(0.0, t_in, ghost), (t_in, t_out, 1.0), (t_out, 1.0, ghost)]
            .into_iter()
            .filter(|(from, to, opacity)| to > from && *opacity > 0.0)
            .filter_map(move |(from, to, opacity)| self.edge_line(item, [a.lerp(b, from), a.lerp(b, to)], opacity))
            .flatten()
            .filter(|(line, _)| line.stroke.width > 0.0)
    }

    fn edge_line(&self, item: &Item, world: [DVec4; 2], opacity: f64) -> Option<[(Line, bool); 2]> {
        let [a, b] = world.map(|end| self.clip_from_world * end);
        let [start, end] = clip_segment(a, b).visible?.map(|t| divide(a.lerp(b, t)).map(|ndc| self.frame.place(ndc)));
        let (ends, style) = ([start?, end?], self.edge_style());
        let color = self.faded(item.edge_color?, divide(world[0] + world[1])?);
        let stroke = Stroke {
            color,
            opacity: opacity * item.opacity.sqrt(),
            width: style.width,
            dashed: false,
            hidden: style.hidden,
        };
        Some([
            (Line { ends, stroke: Stroke { width: style.hidden_width, dashed: style.dashed, ..stroke } }, true),
            (Line { ends, stroke }, false),
        ])
    }
}
