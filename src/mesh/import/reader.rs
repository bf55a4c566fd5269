//! What every format's reader fills in, with the limits and the warnings that they share.

use crate::mesh::triangles::Rgb;
use crate::mesh::{Mesh, triangulate};
use crate::text::{Files, paths};
use crate::viewing::{Camera, LARGEST, Projection};
use glam::{DVec3, Vec3};
use std::sync::Arc;

pub const LARGEST_FILE: usize = 1 << 30;
pub const MOST_TRIANGLES: usize = 20_000_000;
pub const MOST_VERTICES: usize = 3 * MOST_TRIANGLES;
/// Corners of one face.
pub const MOST_CORNERS: usize = 10_000;
const MOST_WARNINGS: usize = 20;
/// The colour of the parts of a painted model that have none.
const UNPAINTED: Rgb = [200; 3];

pub const NO_TEXTURES: &str = "Textures are not shown; each surface has its plain colour.";
pub const NO_NORMALS: &str = "The file's normals are not used; every face is drawn flat.";
pub const NO_LINES: &str = "Lines and points are not shown, only faces.";
pub const DRAWN_OPAQUE: &str = "Translucent surfaces are drawn opaque.";

/// A camera that a file holds, in the file's own coordinates.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelCamera {
    pub name: String,
    pub camera: Camera,
    pub projection: Projection,
}

/// What a model file holds.
#[derive(Debug, PartialEq)]
pub struct Model {
    /// Never empty.
    pub mesh: Arc<Mesh>,
    pub cameras: Vec<ModelCamera>,
    pub warnings: Vec<String>,
}

/// A model while it is being read.
pub struct Reader<'a> {
    path: &'a str,
    files: &'a dyn Files,
    pub positions: Vec<DVec3>,
    /// One for each position, or none.
    colors: Vec<Rgb>,
    triangles: Vec<[u32; 3]>,
    /// Those that are fully transparent.
    invisible: Vec<[u32; 3]>,
    /// Faces with fewer than three corners.
    stunted: usize,
    pub cameras: Vec<ModelCamera>,
    pub warnings: Vec<String>,
    /// The line being read, in a text format.
    pub line: Option<usize>,
}

impl<'a> Reader<'a> {
    pub fn new(path: &'a str, files: &'a dyn Files) -> Self {
        Self {
            path,
            files,
            positions: Vec::new(),
            colors: Vec::new(),
            triangles: Vec::new(),
            invisible: Vec::new(),
            stunted: 0,
            cameras: Vec::new(),
            warnings: Vec::new(),
            line: None,
        }
    }

    /// Returns the new vertex's index.
    pub fn add_vertex(&mut self, position: DVec3, color: Option<Rgb>) -> Result<u32, String> {
        let index = self.positions.len();
        if !position.is_finite() || position.abs().max_element() > LARGEST {
            return Err(format!("Vertex {} has a coordinate that is NaN, infinite or beyond {LARGEST:e}.", index + 1));
        }
        check_count(index + 1, MOST_VERTICES, "vertices")?;
        self.positions.push(position);
        if let Some(color) = color {
            self.paint(index as u32, color);
        }
        Ok(index as u32)
    }

    pub fn paint(&mut self, vertex: u32, color: Rgb) {
        self.colors.resize(self.positions.len(), UNPAINTED);
        self.colors[vertex as usize] = color;
    }

    /// Adds a polygon of vertices that are already there. `opacity` runs from 0, which is left out, to 1.
    pub fn add_face(&mut self, corners: &[u32], opacity: f32) -> Result<(), String> {
        check_count(corners.len(), MOST_CORNERS, "corners in one face")?;
        if corners.len() < 3 {
            self.stunted += 1;
            return Ok(());
        }
        check_count(self.triangles.len() + self.invisible.len() + corners.len() - 2, MOST_TRIANGLES, "triangles")?;
        if opacity > 0.0 && opacity < 1.0 {
            self.warn(DRAWN_OPAQUE);
        }
        let list = if opacity <= 0.0 { &mut self.invisible } else { &mut self.triangles };
        triangulate(corners, |corner| self.positions[corner as usize], list);
        Ok(())
    }

    /// Reports progress now and then, which is also when the reading can be cancelled.
    pub fn progress(&self, item: usize, done: usize, total: usize) -> Result<(), String> {
        if item.is_multiple_of(1 << 14) { self.files.progress(done as f32 / total.max(1) as f32) } else { Ok(()) }
    }

    /// Reads a file that this one refers to.
    pub fn neighbour(&self, reference: &str) -> Result<Vec<u8>, String> {
        let path = paths::beside(self.path, reference)?;
        self.files.read(&path, LARGEST_FILE).map_err(|cause| format!("“{reference}” cannot be read: {cause}."))
    }

    /// Each warning is given once.
    pub fn warn(&mut self, warning: &str) {
        let warning = if self.warnings.len() < MOST_WARNINGS { warning } else { "There are more warnings than these." };
        if !self.warnings.iter().any(|given| given == warning) {
            self.warnings.push(warning.into());
        }
    }

    /// The mesh of all that has been added.
    pub fn take_mesh(&mut self) -> Result<Mesh, String> {
        if self.triangles.is_empty() && !self.invisible.is_empty() {
            self.warn("Every surface is fully transparent. They are drawn opaque, so that there is something to see.");
            self.triangles = std::mem::take(&mut self.invisible);
        }
        if self.triangles.is_empty() && self.stunted > 0 {
            return Err("No face has three corners. The file may be truncated.".into());
        }
        if self.triangles.is_empty() {
            return Err("The file has no faces. Points and lines alone cannot be shown.".into());
        }
        if !self.invisible.is_empty() {
            self.warn(&format!("{} fully transparent triangle(s) are left out.", self.invisible.len()));
        }
        if self.stunted > 0 {
            self.warn(&format!("{} face(s) with fewer than three corners are left out.", self.stunted));
        }
        if !self.colors.is_empty() {
            self.colors.resize(self.positions.len(), UNPAINTED);
        }
        Ok(Mesh::from_precise(&self.positions, std::mem::take(&mut self.colors), std::mem::take(&mut self.triangles)))
    }
}

pub fn check_count(count: usize, most: usize, what: &str) -> Result<(), String> {
    if count <= most { Ok(()) } else { Err(format!("The model has more than the limit of {most} {what}.")) }
}

/// From parts between 0 and 1.
pub fn to_rgb(color: Vec3) -> Rgb {
    color.to_array().map(|part| (part * 255.0).round() as u8)
}

/// The value that stands for full brightness, judged by the largest in a file, since OBJ and PLY do not say.
pub fn full_scale(largest: f32) -> f32 {
    match largest {
        // Rounding and lighting leave some colours a little above 1.
        ..2.0 => 1.0,
        ..256.0 => 255.0,
        _ => 65535.0,
    }
}
