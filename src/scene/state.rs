//! The scene, and the questions that most other code asks of it.

use super::content::{Content, Point, Segment};
use super::display::Mistake;
use super::object::Object;
use super::presentation::{Panel, Presentation, View};
use super::selection::Selection;
use crate::mesh::bounding_box;
use crate::viewing::{Pipeline, Projection, Undefined, Viewport};
use glam::{DMat4, DVec3};

/// Everything that the window shows, and that a file saves.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub content: Content,
    pub presentation: Presentation,
    pub selection: Selection,
}

impl From<Content> for Scene {
    fn from(content: Content) -> Self {
        Self { content, ..Self::default() }
    }
}

impl Scene {
    /// The matrices, or why this scene has none.
    pub fn pipeline(&self) -> Result<Pipeline, Undefined> {
        Pipeline::new(&self.content.camera, &self.content.projection, self.content.depth, self.viewport_in_use())
    }

    /// Width over height of the view volume.
    pub fn aspect(&self) -> f64 {
        let Ok(matrix) = self.content.projection.clip_from_view(&self.content.camera, self.content.depth) else {
            return 4.0 / 3.0;
        };
        let aspect = (matrix.y_axis.y / matrix.x_axis.x).abs();
        if aspect.is_normal() { aspect } else { 1.0 }
    }

    pub fn viewport_in_use(&self) -> Viewport {
        let [width, height] = match self.content.projection {
            Projection::Pinhole { width, height, .. } => [width, height],
            _ => [(600.0 * self.aspect()).round(), 600.0],
        };
        self.content.viewport.unwrap_or(Viewport::sized(width.clamp(1.0, 16384.0), height.clamp(1.0, 16384.0)))
    }

    /// How far ahead the camera's attention is: at its target, or else well inside the volume.
    pub fn focus_distance(&self) -> f64 {
        let inside = || {
            let bounds = self.content.projection.volume(&self.content.camera).ok()?.bounds();
            Some((bounds.near + bounds.far.min(bounds.near + 12.0)) / 2.0)
        };
        self.content.camera.target_distance().or_else(inside).filter(|distance| *distance > 1e-9).unwrap_or(6.0)
    }

    /// The middle of the objects, and the radius of a sphere around them. The floor counts only if it is alone.
    pub fn subject(&self) -> (DVec3, f64) {
        let around = |with_floor: bool| {
            bounding_box(
                self.content.objects.iter().filter(|object| with_floor || !object.is_floor()).flat_map(Object::corners),
            )
        };
        let Some((min, max)) = around(false).or_else(|| around(true)) else { return (DVec3::ZERO, 1.0) };
        (min.midpoint(max), (min.distance(max) / 2.0).clamp(0.05, 1e9))
    }

    pub fn object_index(&self) -> Option<usize> {
        chosen(self.selection.object, self.content.objects.len())
    }

    pub fn point_index(&self) -> Option<usize> {
        chosen(self.selection.point, self.content.points.len())
    }

    pub fn segment_index(&self) -> Option<usize> {
        chosen(self.selection.segment, self.content.segments.len())
    }

    /// The model matrix of the chosen object.
    pub fn world_from_model(&self) -> DMat4 {
        self.chosen_object().map_or(DMat4::IDENTITY, Object::world_from_model)
    }

    pub fn chosen_object(&self) -> Option<&Object> {
        self.object_index().map(|index| &self.content.objects[index])
    }

    pub fn chosen_object_mut(&mut self) -> Option<&mut Object> {
        self.object_index().map(|index| &mut self.content.objects[index])
    }

    pub fn chosen_point(&self) -> Option<DVec3> {
        self.point_index().map(|index| self.content.points[index].at)
    }

    pub fn chosen_segment(&self) -> Option<Segment> {
        self.segment_index().map(|index| self.content.segments[index])
    }

    /// Moves the chosen point, or makes one.
    pub fn place_point(&mut self, at: DVec3) {
        match self.point_index() {
            Some(index) => self.content.points[index].at = at,
            None => self.content.points.push(Point { at, label: String::new() }),
        }
    }

    pub fn point_name(&self, index: usize) -> String {
        match self.content.points.get(index) {
            Some(point) if !point.label.is_empty() => point.label.clone(),
            _ => ["P", "Q", "R", "S"].get(index).map_or_else(|| format!("P{}", index + 1), |name| (*name).to_owned()),
        }
    }

    pub fn chosen_point_name(&self) -> String {
        self.point_name(self.point_index().unwrap_or(0))
    }

    /// The corners of the picked face, in world space.
    pub fn chosen_face(&self) -> Option<[DVec3; 3]> {
        self.chosen_object()?.triangle(self.selection.face?)
    }

    /// This scene with the camera, the projection and the viewport of another.
    pub fn with_camera_of(&self, other: &Self) -> Self {
        let Content { camera, projection, depth, viewport, .. } = other.content;
        let mut scene = self.clone();
        scene.content = Content { camera, projection, depth, viewport, ..scene.content };
        scene
    }

    /// The panels of the row. A mistake that is switched on takes a place beside the right picture.
    pub fn row(&self) -> Vec<Panel> {
        let chosen = &self.presentation.row;
        if self.content.display.mistake != Mistake::None && !chosen.contains(&Panel::View(View::Mistake)) {
            return [View::World, View::Image, View::Mistake].map(Panel::View).into();
        }
        chosen.clone()
    }

    /// The views of the row, for an export; the usual three if it has none.
    pub fn views(&self) -> Vec<View> {
        let views: Vec<View> = self.row().into_iter().filter_map(Panel::view).collect();
        if views.is_empty() { View::USUAL.into() } else { views }
    }

    /// The panels of the row that have room: all, or the one that fills it.
    pub fn row_on_show(&self) -> Vec<Panel> {
        let row = self.row();
        self.presentation.maximised.and_then(|index| row.get(index)).map_or(row.clone(), |panel| vec![*panel])
    }

    /// Whether a laboratory, or a part of it, is on show: in the row or as the open tab.
    pub fn shows(&self, laboratory: Panel) -> bool {
        let Presentation { row, tab, .. } = &self.presentation;
        row.iter().chain([tab]).any(|panel| panel.laboratory() == laboratory)
    }
}

/// The index of the item that a number from 1 chooses. A number past the end chooses the last.
fn chosen(number: usize, count: usize) -> Option<usize> {
    if count == 0 { None } else { Some(number.clamp(1, count) - 1) }
}
