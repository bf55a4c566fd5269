//! What a scene is, apart from how it is being looked at.

use super::conventions::Conventions;
use super::display::Display;
use super::lab::Lab;
use super::object::{Geometry, Object};
use super::overlays::Overlays;
use crate::mesh::shapes::Shape;
use crate::viewing::{Camera, DepthRange, Projection, Viewport};
use glam::{DVec3, dvec3};

/// A point of the world that is followed through the pipeline.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Point {
    pub at: DVec3,
    pub label: String,
}

/// A segment of the world, to be clipped.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Segment {
    pub from: DVec3,
    pub to: DVec3,
}

/// A place in the window and a depth, to be carried back into the world.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pixel {
    pub x: f64,
    pub y: f64,
    pub depth: f64,
}

impl Pixel {
    pub fn at_depth(self, depth: f64) -> DVec3 {
        dvec3(self.x, self.y, depth)
    }
}

/// The document proper. Any change to it is a step of undo, and makes the scene count as edited.
///
/// Its camera and projection may be undefined while a user types; the scene's `pipeline` then says why.
#[derive(Clone, Debug, PartialEq)]
pub struct Content {
    pub title: String,
    pub camera: Camera,
    pub projection: Projection,
    pub depth: DepthRange,
    /// `None` follows the projection's aspect, so that the picture is never stretched.
    pub viewport: Option<Viewport>,
    pub objects: Vec<Object>,
    pub points: Vec<Point>,
    pub segments: Vec<Segment>,
    /// The first is the chosen one.
    pub pixels: Vec<Pixel>,
    pub conventions: Conventions,
    pub display: Display,
    pub overlays: Overlays,
    pub lab: Lab,
}

/// What a file starts from, and therefore part of the file format: the opening scene without its marked point.
impl Default for Content {
    fn default() -> Self {
        Self {
            title: String::new(),
            camera: Camera::LookAt { eye: dvec3(0.0, 2.0, 6.0), at: dvec3(0.0, 0.5, 0.0), up: DVec3::Y },
            projection: Projection::Perspective { fovy: 45.0, aspect: 4.0 / 3.0, near: 3.0, far: 9.0 },
            depth: DepthRange::OpenGl,
            viewport: None,
            objects: crates(),
            points: Vec::new(),
            segments: Vec::new(),
            pixels: Vec::new(),
            conventions: Conventions::default(),
            display: Display::default(),
            overlays: Overlays::default(),
            lab: Lab::default(),
        }
    }
}

/// Four equal crates at different depths on a chequered floor. The far plane cuts the last.
fn crates() -> Vec<Object> {
    let crates = [
        ("orange crate", [240, 150, 50], dvec3(-0.9, 0.5, 1.6)),
        ("blue crate", [70, 140, 225], dvec3(1.0, 0.5, 0.0)),
        ("green crate", [60, 180, 140], dvec3(-0.5, 0.5, -1.6)),
        ("red crate", [222, 90, 100], dvec3(2.3, 0.5, -2.9)),
    ];
    let shape = |shape| Object::new(Geometry::Shape(shape));
    let placed = crates.map(|(name, color, translate)| Object {
        name: name.into(),
        color: Some(color),
        translate,
        ..shape(Shape::Cube)
    });
    placed.into_iter().chain([shape(Shape::Floor)]).collect()
}
