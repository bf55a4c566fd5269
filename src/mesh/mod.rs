//! Meshes: built-in shapes and imported models, each with its edges, a tree for picking and a coarse stand-in.

mod boxes;
mod bvh;
mod coarse;
pub mod import;
mod packed;
pub mod shapes;
mod triangles;

pub use boxes::{bounding_box, box_corners};
pub use triangles::{Rgb, Triangles, triangulate};

use bvh::Bvh;
use coarse::clustered;
use glam::{DMat4, DVec3, DVec4, Vec3};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

/// The edges worth drawing. Diagonals inside a flat face are not among them.
#[derive(Debug, Default)]
pub struct Edges {
    /// Creases and borders first, then the gentle edges of curved surfaces.
    pub ends: Vec<[Vec3; 2]>,
    pub creases: usize,
}

/// A finished mesh. It never changes, so its `id` can stand for its contents in a cache.
#[derive(Debug)]
pub struct Mesh {
    pub id: u64,
    pub triangles: Triangles,
    /// The point of model space from which the mesh's own coordinates are measured. See [`Self::from_precise`].
    pub origin: DVec3,
    pub min: DVec3,
    pub max: DVec3,
    /// Whether any of its normals is set.
    pub is_smooth: bool,
    /// Whether the colour varies across some triangle.
    pub has_gradients: bool,
    edges: OnceLock<Edges>,
    bvh: OnceLock<Bvh>,
    coarse: OnceLock<Arc<Mesh>>,
}

impl PartialEq for Mesh {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
            || (self.origin, self.min, self.max, self.count()) == (other.origin, other.min, other.max, other.count())
                && self.triangles == other.triangles
    }
}

/// Cosines of the angle between two faces' normals: an edge is a crease beyond 37°, and no edge within ¼°.
const CREASE: f32 = 0.8;
const FLAT: f32 = 0.99999;
const MOST_OUTLINED: usize = 20_000;
/// More edges than this would be a grey smear, and slow.
const MOST_EDGES: usize = 200_000;

/// A software renderer cannot move more triangles than this smoothly.
const MOST_WHILE_MOVING: usize = 40_000;

impl Mesh {
    pub fn new(triangles: Triangles) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let used = triangles.indices.iter().flatten().map(|&index| triangles.positions[index as usize].as_dvec3());
        let (min, max) = bounding_box(used).unwrap_or_default();
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        let is_smooth = triangles.normals.iter().any(|normal| *normal != Vec3::ZERO);
        let color = |corner: u32| triangles.colors.get(corner as usize);
        let has_gradients = !triangles.colors.is_empty()
            && triangles.indices.iter().any(|&[a, b, c]| color(a) != color(b) || color(a) != color(c));
        Self {
            id,
            has_gradients,
            is_smooth,
            origin: DVec3::ZERO,
            triangles,
            min,
            max,
            edges: OnceLock::new(),
            bvh: OnceLock::new(),
            coarse: OnceLock::new(),
        }
    }

    /// A mesh from positions in double precision. One that lies far from the origin for its size, as a survey's
    /// does, would lose its shape in single precision, so it is stored about its own middle.
    pub fn from_precise(positions: &[DVec3], colors: Vec<Rgb>, indices: Vec<[u32; 3]>) -> Self {
        /// This many sizes away, 8 of the 24 bits of an `f32` are spent on the distance.
        const FAR: f64 = 256.0;
        let used = indices.iter().flatten().map(|&index| positions[index as usize]);
        let (min, max) = bounding_box(used).unwrap_or_default();
        let middle = min.midpoint(max);
        let origin = if middle.abs().max_element() > FAR * (max - min).max_element() { middle } else { DVec3::ZERO };
        let positions = positions.iter().map(|position| (*position - origin).as_vec3()).collect();
        Self { origin, ..Self::new(Triangles { positions, colors, normals: Vec::new(), indices }) }
    }

    pub fn model_from_mesh(&self) -> DMat4 {
        DMat4::from_translation(self.origin)
    }

    pub fn count(&self) -> usize {
        self.triangles.indices.len()
    }

    pub fn triangle(&self, index: usize) -> [DVec3; 3] {
        self.triangles.indices[index].map(|corner| self.triangles.positions[corner as usize].as_dvec3())
    }

    pub fn area(&self) -> f64 {
        (0..self.count()).map(|index| self.triangle(index)).map(|[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum()
    }

    /// The corners of the bounding box.
    pub fn corners(&self) -> [DVec3; 8] {
        box_corners(self.min, self.max)
    }

    pub fn edges(&self) -> &Edges {
        self.edges.get_or_init(|| self.find_edges())
    }

    /// The edges that outline a solid: its creases, unless the mesh is too fine for outlines to help.
    pub fn outline(&self) -> &[[Vec3; 2]] {
        if self.count() > MOST_OUTLINED { &[] } else { &self.edges().ends[..self.edges().creases] }
    }

    fn find_edges(&self) -> Edges {
        // Neighbours are matched by position, since files repeat a vertex for each face that uses it.
        let key = |corner: u32| (self.triangles.positions[corner as usize] + 0.0).to_array().map(f32::to_bits);
        let mut sides = Vec::new();
        for index in (0..self.count()).step_by(self.count().div_ceil(MOST_EDGES).max(1)) {
            let [a, b, c] = self.triangle(index);
            let Some(normal) = (b - a).cross(c - a).try_normalize() else { continue };
            let [a, b, c] = self.triangles.indices[index].map(key);
            sides.extend([(a, b), (b, c), (c, a)].map(|(from, to)| ([from.min(to), from.max(to)], normal.as_vec3())));
        }
        sides.sort_unstable_by_key(|side| side.0);
        let (mut creases, mut gentle) = (Vec::new(), Vec::new());
        for shared in sides.chunk_by(|a, b| a.0 == b.0) {
            let ends = shared[0].0.map(|bits| Vec3::from_array(bits.map(f32::from_bits)));
            match if let [a, b] = shared { a.1.dot(b.1) } else { 0.0 } {
                ..CREASE => creases.push(ends),
                ..FLAT => gentle.push(ends),
                _ => {}
            }
        }
        let count = creases.len();
        creases.append(&mut gentle);
        Edges { ends: creases, creases: count }
    }

    /// Calls `found` with each triangle whose box is not wholly behind one of the `planes`.
    pub fn near_ray(&self, planes: &[DVec4], found: &mut impl FnMut(usize)) {
        self.bvh.get_or_init(|| Bvh::new(&self.triangles)).search(planes, found);
    }

    /// A stand-in with far fewer triangles, if this mesh is large.
    pub fn coarse(&self) -> Option<&Arc<Self>> {
        let build = || {
            let triangles = clustered(&self.triangles, self.min.as_vec3(), self.max.as_vec3());
            Arc::new(Self { origin: self.origin, ..Self::new(triangles) })
        };
        self.is_large().then(|| self.coarse.get_or_init(build))
    }

    pub fn is_large(&self) -> bool {
        self.count() > MOST_WHILE_MOVING
    }

    /// Builds the tree, the edges and the stand-in now, on a loading thread, so that no frame need do it.
    pub fn prepare(&self) {
        self.bvh.get_or_init(|| Bvh::new(&self.triangles));
        self.edges();
        self.coarse();
    }
}
