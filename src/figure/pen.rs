//! Draws lines, panes and marks in some space into a figure. Everything is clipped before it is divided.

use super::block::Target;
use super::handles::Handle;
use super::{Figure, Label, Line, Look, Marker, Pane, Rect, Stroke};
use crate::mesh::Rgb;
use crate::scene::parameters::Parameter;
use crate::viewing::clipping::{clip_polygon, clip_segment, outcode};
use crate::viewing::matrix::{divide, from_rows, scale, translate};
use glam::{DMat4, DVec2, DVec3, DVec4};

/// A point, or a point at infinity.
pub trait Position: Copy {
    fn homogeneous(self) -> DVec4;
}

impl Position for DVec4 {
    fn homogeneous(self) -> DVec4 {
        self
    }
}

impl Position for DVec3 {
    fn homogeneous(self) -> DVec4 {
        self.extend(1.0)
    }
}

impl Position for DVec2 {
    fn homogeneous(self) -> DVec4 {
        self.extend(0.0).extend(1.0)
    }
}

/// Adds lines, markers and labels to a figure, projecting them on the way.
pub struct Pen<'a> {
    figure: &'a mut Figure,
    look: &'a Look,
    clip_from_space: DMat4,
    /// Fades all that is drawn. Marks and labels appear once it passes a half.
    pub opacity: f64,
    /// What the lines and labels stand for.
    control: Option<Parameter>,
}

impl<'a> Pen<'a> {
    pub fn new(figure: &'a mut Figure, look: &'a Look, clip_from_space: DMat4) -> Self {
        Self { figure, look, clip_from_space, opacity: 1.0, control: None }
    }

    /// A pen for another space of the same figure.
    pub fn with(&mut self, clip_from_space: DMat4) -> Pen<'_> {
        Pen { figure: self.figure, look: self.look, clip_from_space, opacity: self.opacity, control: self.control }
    }

    /// A pen for what stands for a control, so that pointing at it lights the slider.
    pub fn standing_for(&mut self, control: impl Into<Option<Parameter>>) -> Pen<'_> {
        Pen { control: control.into(), ..self.with(self.clip_from_space) }
    }

    /// A pen that ignores depth: it draws in front of everything, and the near and far planes do not cut it.
    pub fn in_front(&mut self) -> Pen<'_> {
        let flatten = from_rows([[1., 0., 0., 0.], [0., 1., 0., 0.], [0., 0., 0., -0.999], [0., 0., 0., 1.]]);
        self.with(flatten * self.clip_from_space)
    }

    /// A pen whose x and y are the figure's own points.
    pub fn flat(&mut self) -> Pen<'_> {
        let size = self.look.size;
        self.with(translate(DVec3::new(-1.0, 1.0, -0.999)) * scale(2.0 / size.x, -2.0 / size.y, 0.0))
    }

    pub fn faded(&mut self, opacity: f64) -> Pen<'_> {
        Pen { opacity: self.opacity * opacity.clamp(0.0, 1.0), ..self.with(self.clip_from_space) }
    }

    fn to_figure(&self, clip: DVec4) -> Option<DVec3> {
        divide(clip).map(|ndc| Rect::sized(self.look.size).place(ndc))
    }

    /// Where a point lands, whether or not that is inside the figure. `None` behind the observer.
    pub fn project(&self, point: impl Position) -> Option<DVec2> {
        let clip = self.clip_from_space * point.homogeneous();
        self.to_figure(clip).filter(|_| clip.w > 0.0).map(DVec3::truncate)
    }

    pub fn visible(&self, point: impl Position) -> Option<DVec2> {
        self.project(point).filter(|_| self.opacity > 0.5 && outcode(self.clip_from_space * point.homogeneous()) == 0)
    }

    pub fn line(&mut self, from: impl Position, to: impl Position, stroke: Stroke) {
        let a = self.clip_from_space * from.homogeneous();
        let b = self.clip_from_space * to.homogeneous();
        let ends = clip_segment(a, b).visible.map(|range| range.map(|t| self.to_figure(a.lerp(b, t))));
        if let (Some([Some(start), Some(end)]), true) = (ends, self.opacity > 0.0) {
            let stroke =
                Stroke { width: stroke.width * self.look.weight, opacity: stroke.opacity * self.opacity, ..stroke };
            self.figure.drawing.lines.push(Line { ends: [start, end], stroke });
            self.figure.traces.extend(self.control.map(|control| ([start.truncate(), end.truncate()], control)));
        }
    }

    pub fn outline<P: Position>(&mut self, corners: &[P], stroke: Stroke) {
        for i in 0..corners.len() {
            self.line(corners[i], corners[(i + 1) % corners.len()], stroke);
        }
    }

    /// The twelve edges of a box whose corners are as [`crate::mesh::box_corners`] orders them.
    pub fn cage<P: Position>(&mut self, corners: [P; 8], stroke: Stroke) {
        for [from, to] in box_edges() {
            self.line(corners[from], corners[to], stroke);
        }
    }

    pub fn pane<P: Position>(&mut self, corners: &[P], color: Rgb, opacity: f64) {
        let clip: Vec<DVec4> = corners.iter().map(|corner| self.clip_from_space * corner.homogeneous()).collect();
        let corners: Vec<DVec3> =
            clip_polygon(&clip, 6).into_iter().filter_map(|corner| self.to_figure(corner)).collect();
        if corners.len() >= 3 && self.opacity > 0.0 {
            self.figure.drawing.panes.push(Pane { corners, color, opacity: opacity * self.opacity });
        }
    }

    pub fn arrow(&mut self, from: impl Position, to: impl Position, stroke: Stroke) {
        self.line(from, to, stroke);
        let tip = self.to_figure(self.clip_from_space * to.homogeneous());
        let (Some(start), Some(end), Some(tip)) = (self.project(from), self.visible(to), tip) else { return };
        let back = (start - end).clamp_length_max((5.0 + 1.6 * stroke.width) * self.look.weight);
        let stroke = Stroke {
            width: stroke.width * self.look.weight,
            opacity: stroke.opacity * self.opacity,
            dashed: false,
            ..stroke
        };
        for side in [0.45, -0.45] {
            self.figure.drawing.lines.push(Line { ends: [tip, tip + (back + back.perp() * side).extend(0.0)], stroke });
        }
    }

    fn marker(&mut self, point: impl Position, color: Rgb, radius: f64, hollow: bool, handle: Option<Handle>) {
        let radius = radius * self.look.weight.sqrt();
        self.figure.markers.extend(self.visible(point).map(|at| Marker { at, color, radius, hollow, handle }));
    }

    pub fn has_marker_near(&self, position: DVec2, reach: f64) -> bool {
        self.figure.markers.iter().any(|marker| marker.at.distance(position) < reach)
    }

    pub fn dot(&mut self, point: impl Position, color: Rgb, radius: f64) {
        self.marker(point, color, radius, false, None);
    }

    pub fn ring(&mut self, point: impl Position, color: Rgb, radius: f64) {
        self.marker(point, color, radius, true, None);
    }

    /// A dot that can be dragged.
    pub fn large_dot(&mut self, point: impl Position, color: Rgb, handle: Option<Handle>) {
        self.marker(point, color, 5.0, false, handle);
    }

    /// The ring of a mark that can be dragged.
    pub fn large_ring(&mut self, point: impl Position, color: Rgb, handle: Handle) {
        self.marker(point, color, 7.0, true, Some(handle));
    }

    /// A ring that is there only to be dragged, and so is left out of exported figures.
    pub fn grip(&mut self, point: impl Position, color: Rgb, handle: Handle) {
        if self.look.handles {
            self.marker(point, color, 4.5, true, Some(handle));
        }
    }

    /// Text whose top left corner is at a position in the figure.
    pub fn caption(&mut self, corner: DVec2, text: impl Into<String>, color: Rgb) {
        let label = Label::new(corner, text.into(), self.look.setter().colored(color));
        self.figure.captions.push(Label { at: corner + label.block.size / 2.0, ..label });
    }

    /// Text that belongs to a point. It is moved clear of other things once the figure is complete.
    pub fn label(&mut self, point: impl Position, text: impl Into<String>, color: Rgb) {
        self.put_label(point, Label::new(DVec2::ZERO, text.into(), self.look.setter().colored(color)));
    }

    pub fn put_label(&mut self, point: impl Position, label: Label) {
        self.figure.labels.extend(self.visible(point).map(|at| Label { at, control: self.control, ..label }));
    }

    /// Lets a point be clicked, by a name.
    pub fn target(&mut self, point: impl Position, name: &str, target: Target) {
        if let Some(at) = self.visible(point) {
            self.figure.board.spot(Rect { min: at - 20.0, size: DVec2::splat(40.0) }, name, target);
        }
    }
}

/// The pairs of a box's corners that differ in one bit.
pub fn box_edges() -> impl Iterator<Item = [usize; 2]> {
    [4, 1, 2]
        .into_iter()
        .flat_map(|bit| (0..8).rev().filter(move |corner| corner & bit == 0).map(move |corner| [corner, corner | bit]))
}
