//! The document: one [`Scene`] holds everything that the window shows, and everything that a file saves.

mod bvh;
mod coarse;
pub mod code;
pub mod convert;
pub mod digits;
pub mod explain;
pub mod expression;
pub mod file;
pub mod formulas;
pub mod gallery;
pub mod glide;
pub mod knobs;
pub mod mesh;
pub mod mistakes;
pub mod model;
mod moves;
pub mod named;
pub mod number;
pub mod object;
pub mod pasted;
pub mod presets;
pub mod settings;
pub mod shapes;
pub mod slots;
pub mod stages;
pub mod values;

use crate::viewing::{Camera, DepthRange, Pipeline, Projection, Undefined, Viewport};
use glam::{DMat4, DVec3, dvec3};
use mesh::bounding_box;
use object::Object;
use settings::{Display, Lab, Observer, Overlays, Show};

/// Red, green and blue, as stored in a picture file.
pub type Rgb = [u8; 3];

/// What a colour stands for, in every view, slider, matrix cell and lesson term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Eye,
    Fov,
    Near,
    Far,
    Selection,
    /// Lines that are drawn to find something: vanishing points, normals, the viewport.
    Guide,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Point {
    pub at: DVec3,
    pub label: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Segment {
    pub from: DVec3,
    pub to: DVec3,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub title: String,
    pub camera: Camera,
    pub projection: Projection,
    pub depth: DepthRange,
    /// `None` follows the projection's aspect, so that the picture is never stretched.
    pub viewport: Option<Viewport>,
    pub objects: Vec<Object>,
    pub points: Vec<Point>,
    pub segments: Vec<Segment>,
    pub display: Display,
    pub overlays: Overlays,
    pub lab: Lab,
    pub show: Show,
    pub world_observer: Observer,
    pub cube_observer: Observer,
}

/// What a file starts from: the opening scene without its marked point.
impl Default for Scene {
    fn default() -> Self {
        Self {
            title: String::new(),
            camera: Camera::LookAt { eye: dvec3(0.0, 2.0, 6.0), at: dvec3(0.0, 0.5, 0.0), up: DVec3::Y },
            projection: Projection::Perspective { fovy: 45.0, aspect: 4.0 / 3.0, near: 3.0, far: 9.0 },
            depth: DepthRange::OpenGl,
            viewport: None,
            objects: presets::crates(),
            points: Vec::new(),
            segments: Vec::new(),
            display: Display::default(),
            overlays: Overlays::default(),
            lab: Lab::default(),
            show: Show::default(),
            world_observer: Observer::WORLD,
            cube_observer: Observer::CUBE,
        }
    }
}

impl Scene {
    /// The matrices, or why this scene has none.
    pub fn pipeline(&self) -> Result<Pipeline, Undefined> {
        Pipeline::new(&self.camera, &self.projection, self.depth, self.viewport_in_use())
    }

    /// Width over height of the view volume.
    pub fn aspect(&self) -> f64 {
        let Ok(matrix) = self.projection.clip_from_view(&self.camera, self.depth) else { return 4.0 / 3.0 };
        let aspect = (matrix.y_axis.y / matrix.x_axis.x).abs();
        if aspect.is_normal() { aspect } else { 1.0 }
    }

    pub fn viewport_in_use(&self) -> Viewport {
        self.viewport.unwrap_or_else(|| Viewport::sized((600.0 * self.aspect()).round().clamp(1.0, 16384.0), 600.0))
    }

    /// How far ahead the camera's attention is: at its target, or else well inside the volume.
    pub fn focus_distance(&self) -> f64 {
        let inside = || {
            let bounds = self.projection.volume(&self.camera).ok()?.bounds();
            Some((bounds.near + bounds.far.min(bounds.near + 12.0)) / 2.0)
        };
        self.camera.target_distance().or_else(inside).filter(|distance| *distance > 1e-9).unwrap_or(6.0)
    }

    /// The middle of the objects, and the radius of a sphere around them. The floor counts only if it is alone.
    pub fn subject(&self) -> (DVec3, f64) {
        let around = |with_floor: bool| {
            bounding_box(
                self.objects.iter().filter(|object| with_floor || !object.is_floor()).flat_map(Object::corners),
            )
        };
        let Some((min, max)) = around(false).or_else(|| around(true)) else { return (DVec3::ZERO, 1.0) };
        (min.midpoint(max), (min.distance(max) / 2.0).clamp(0.05, 1e9))
    }

    pub fn object_index(&self) -> Option<usize> {
        chosen(self.lab.object, self.objects.len())
    }

    pub fn point_index(&self) -> Option<usize> {
        chosen(self.lab.point, self.points.len())
    }

    pub fn segment_index(&self) -> Option<usize> {
        chosen(self.lab.segment, self.segments.len())
    }

    /// The model matrix of the chosen object.
    pub fn world_from_model(&self) -> DMat4 {
        self.chosen_object().map_or(DMat4::IDENTITY, Object::world_from_model)
    }

    pub fn chosen_object(&self) -> Option<&Object> {
        self.object_index().map(|index| &self.objects[index])
    }

    pub fn chosen_object_mut(&mut self) -> Option<&mut Object> {
        self.object_index().map(|index| &mut self.objects[index])
    }

    pub fn chosen_point(&self) -> Option<DVec3> {
        self.point_index().map(|index| self.points[index].at)
    }

    pub fn chosen_segment(&self) -> Option<Segment> {
        self.segment_index().map(|index| self.segments[index])
    }

    /// Moves the chosen point, or makes one.
    pub fn place_point(&mut self, at: DVec3) {
        match self.point_index() {
            Some(index) => self.points[index].at = at,
            None => self.points.push(Point { at, label: String::new() }),
        }
    }

    pub fn point_name(&self, index: usize) -> String {
        match self.points.get(index) {
            Some(point) if !point.label.is_empty() => point.label.clone(),
            _ => ["P", "Q", "R", "S"].get(index).map_or_else(|| format!("P{}", index + 1), |name| (*name).to_owned()),
        }
    }

    pub fn chosen_point_name(&self) -> String {
        self.point_name(self.point_index().unwrap_or(0))
    }

    /// The corners of the picked face, in world space.
    pub fn chosen_face(&self) -> Option<[DVec3; 3]> {
        self.chosen_object()?.triangle(self.lab.face.checked_sub(1)?)
    }

    /// Whether the two differ in more than how they are being looked at.
    pub fn differs_in_content(&self, other: &Self) -> bool {
        *self != other.shown_like(self)
    }

    /// This scene, seen with the tabs, stage and observers of `other`.
    pub fn shown_like(&self, other: &Self) -> Self {
        let lab = Lab { clip_step: other.lab.clip_step, grid_step: other.lab.grid_step, ..self.lab.clone() };
        let world_observer = other.world_observer;
        let cube_observer = other.cube_observer;
        Self { show: other.show.clone(), world_observer, cube_observer, lab, ..self.clone() }
    }
}

/// The index of the item that a number from 1 chooses. A number past the end chooses the last.
fn chosen(number: usize, count: usize) -> Option<usize> {
    (count > 0).then(|| number.clamp(1, count) - 1)
}
