//! A thing in the scene: a mesh, a colour and a model matrix.

use crate::mesh::import::Model;
use crate::mesh::shapes::Shape;
use crate::mesh::{Mesh, Rgb, bounding_box, triangulate};
use crate::text::named::{Named, named_enum};
use crate::text::paths::file_name;
use crate::viewing::matrix::{divide, rotate_x, rotate_y, rotate_z, scale, translate};
use glam::{DMat4, DVec3};
use std::sync::Arc;

/// Where an object's triangles come from. Copies share their mesh.
#[derive(Clone, Debug, PartialEq)]
pub enum Geometry {
    Shape(Shape),
    Model { path: String, model: Arc<Model> },
    Inline(Arc<Inline>),
}

/// Polygons that are written out in the scene file.
#[derive(Debug, PartialEq)]
pub struct Inline {
    pub vertices: Vec<DVec3>,
    pub faces: Vec<Vec<u32>>,
    mesh: Arc<Mesh>,
}

impl Geometry {
    /// Every index in `faces` must name one of the `vertices`.
    pub fn inline(vertices: Vec<DVec3>, faces: Vec<Vec<u32>>) -> Self {
        let mut triangles = Vec::new();
        for face in &faces {
            triangulate(face, |corner| vertices[corner as usize], &mut triangles);
        }
        let mesh = Arc::new(Mesh::from_precise(&vertices, Vec::new(), triangles));
        Self::Inline(Arc::new(Inline { vertices, faces, mesh }))
    }
}

named_enum!(
    /// The order in which a model matrix's translation, rotation and scale are written.
    Order {
        Trs = "trs" "T·R·S",
        Tsr = "tsr" "T·S·R",
        Rts = "rts" "R·T·S",
        Rst = "rst" "R·S·T",
        Str = "str" "S·T·R",
        Srt = "srt" "S·R·T",
    }
);

impl Order {
    /// With the factors of these two letters in each other's place.
    pub fn swapped(self, first: char, second: char) -> Self {
        let other = |letter: char| match letter {
            _ if letter == first => second,
            _ if letter == second => first,
            _ => letter,
        };
        let label: String = self.label().chars().map(other).collect();
        Self::members().find(|order| order.label() == label).unwrap_or(self)
    }
}

/// A thing in the world: its geometry, its colour and the factors of its model matrix.
#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    pub name: String,
    pub geometry: Geometry,
    /// `None` leaves a painted mesh its own colours, and gives a plain one the theme's.
    pub color: Option<Rgb>,
    pub translate: DVec3,
    /// About x, then y, then z.
    pub rotate: DVec3,
    pub scale: DVec3,
    pub order: Order,
    /// Any matrix, applied before those three.
    pub rows: DMat4,
    /// Stands a model up that was made with z as its up.
    pub z_up: bool,
}

impl Object {
    pub fn new(geometry: Geometry) -> Self {
        let (translate, rotate, scale) = (DVec3::ZERO, DVec3::ZERO, DVec3::ONE);
        Self {
            name: String::new(),
            geometry,
            color: None,
            translate,
            rotate,
            scale,
            order: Order::Trs,
            rows: DMat4::IDENTITY,
            z_up: false,
        }
    }

    pub fn mesh(&self) -> &Arc<Mesh> {
        match &self.geometry {
            Geometry::Shape(shape) => shape.mesh(),
            Geometry::Model { model, .. } => &model.mesh,
            Geometry::Inline(inline) => &inline.mesh,
        }
    }

    pub fn label(&self) -> &str {
        match &self.geometry {
            _ if !self.name.is_empty() => &self.name,
            Geometry::Shape(shape) => shape.label(),
            Geometry::Model { path, .. } => file_name(path),
            Geometry::Inline(_) => "polygons",
        }
    }

    /// The ground is scenery: it is left out where the subject is framed or outlined.
    pub fn is_floor(&self) -> bool {
        self.geometry == Geometry::Shape(Shape::Floor)
    }

    pub fn is_painted(&self) -> bool {
        match &self.geometry {
            Geometry::Shape(shape) => shape.is_painted(),
            _ => !self.mesh().triangles.colors.is_empty(),
        }
    }

    /// The translation, the rotation and the scale with their letters, as their product is written.
    pub fn factors(&self) -> [(char, DMat4); 3] {
        let turn = rotate_z(self.rotate.z) * rotate_y(self.rotate.y) * rotate_x(self.rotate.x);
        let stretch = scale(self.scale.x, self.scale.y, self.scale.z);
        let mut factors = [('T', translate(self.translate)), ('R', turn), ('S', stretch)];
        factors.sort_by_key(|(letter, _)| self.order.label().find(*letter));
        factors
    }

    /// What is applied before the three factors.
    pub fn preparation(&self) -> DMat4 {
        self.rows * if self.z_up { rotate_x(-90.0) } else { DMat4::IDENTITY }
    }

    /// The model matrix.
    pub fn world_from_model(&self) -> DMat4 {
        let [left, middle, right] = self.factors().map(|(_, matrix)| matrix);
        left * middle * right * self.preparation()
    }

    /// For the coordinates that the mesh stores.
    pub fn world_from_mesh(&self) -> DMat4 {
        self.world_from_model() * self.mesh().model_from_mesh()
    }

    /// Replaces the whole model matrix.
    pub fn set_matrix(&mut self, rows: DMat4) {
        *self = Self { name: self.name.clone(), color: self.color, rows, ..Self::new(self.geometry.clone()) };
    }

    /// A triangle in world space, unless there is no such triangle or a corner is at infinity.
    pub fn triangle(&self, index: usize) -> Option<[DVec3; 3]> {
        let matrix = self.world_from_mesh();
        let [a, b, c] =
            (index < self.mesh().count()).then(|| self.mesh().triangle(index))?.map(|p| divide(matrix * p.extend(1.0)));
        Some([a?, b?, c?])
    }

    /// The corners of its own bounding box, in world space.
    pub fn corners(&self) -> impl Iterator<Item = DVec3> + use<> {
        let matrix = self.world_from_mesh();
        self.mesh().corners().into_iter().filter_map(move |corner| divide(matrix * corner.extend(1.0)))
    }

    /// The middle of its bounding box, in world space.
    pub fn middle(&self) -> DVec3 {
        bounding_box(self.corners()).map_or(self.translate, |(min, max)| (min + max) / 2.0)
    }
}
