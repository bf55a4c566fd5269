//! Reading OBJ, STL, PLY, glTF and GLB files into one mesh.
//!
//! The readers are our own because they must share one text decoder, triangulate concave faces, check counts before
//! allocating, report progress, and read neighbouring files through [`Files`] so that they work in a browser.

mod gltf;
mod gltf_schema;
mod obj;
mod ply;
mod stl;

use super::Rgb;
use super::file::{Files, Problem, paths};
use super::mesh::{Mesh, Triangles};
use crate::viewing::{Camera, LARGEST, Projection};
use glam::Vec3;
use std::sync::Arc;

pub const EXTENSIONS: [&str; 5] = ["obj", "stl", "ply", "gltf", "glb"];

pub const LARGEST_FILE: usize = 1 << 30;
pub const MOST_TRIANGLES: usize = 20_000_000;
const MOST_VERTICES: usize = 3 * MOST_TRIANGLES;
/// Corners of one face.
pub const MOST_CORNERS: usize = 10_000;

/// The colour of the parts of a painted model that have none.
const UNPAINTED: Rgb = [200; 3];

#[derive(Debug, PartialEq)]
pub struct Model {
    pub mesh: Arc<Mesh>,
    pub cameras: Vec<ModelCamera>,
    pub warnings: Vec<String>,
}

/// A camera that a file holds, in the file's own coordinates.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelCamera {
    pub name: String,
    pub camera: Camera,
    pub projection: Projection,
}

pub fn is_model(path: &str) -> bool {
    EXTENSIONS.contains(&paths::extension(path).as_str())
}

pub fn load(path: &str, files: &dyn Files) -> Result<Model, Problem> {
    let read = match paths::extension(path).as_str() {
        "obj" => obj::read,
        "stl" => stl::read,
        "ply" => ply::read,
        "gltf" | "glb" => gltf::read,
        other => {
            return Err(Problem::new(
                path,
                format!("“.{other}” is not a model format. Use one of: {}.", EXTENSIONS.join(", ")),
            ));
        }
    };
    let bytes =
        files.read(path, LARGEST_FILE).map_err(|cause| Problem::new(path, format!("Cannot be read: {cause}.")))?;
    let mut reader =
        Reader { path, files, triangles: Triangles::default(), cameras: Vec::new(), warnings: Vec::new(), line: None };
    read(&mut reader, &bytes).map_err(|cause| Problem { line: reader.line, ..Problem::new(path, cause) })?;
    drop(bytes);
    if reader.triangles.indices.is_empty() {
        return Err(Problem::new(path, "The file has no faces. Points and lines alone cannot be shown."));
    }
    Ok(Model { mesh: Arc::new(Mesh::new(reader.triangles)), cameras: reader.cameras, warnings: reader.warnings })
}

/// What every format's reader fills in, with the checks that they share.
struct Reader<'a> {
    path: &'a str,
    files: &'a dyn Files,
    triangles: Triangles,
    cameras: Vec<ModelCamera>,
    warnings: Vec<String>,
    /// The line being read, in a text format.
    line: Option<usize>,
}

impl Reader<'_> {
    fn add_vertex(&mut self, position: Vec3, color: Option<Rgb>) -> Result<u32, String> {
        let Triangles { positions, colors, .. } = &mut self.triangles;
        if !position.is_finite() || f64::from(position.abs().max_element()) > LARGEST {
            return Err(format!(
                "Vertex {} has a coordinate that is NaN, infinite or beyond {LARGEST:e}.",
                positions.len() + 1
            ));
        }
        check_count(positions.len() + 1, MOST_VERTICES, "vertices")?;
        if color.is_some() || !colors.is_empty() {
            colors.resize(positions.len(), UNPAINTED);
            colors.push(color.unwrap_or(UNPAINTED));
        }
        positions.push(position);
        Ok(positions.len() as u32 - 1)
    }

    fn add_face(&mut self, corners: &[u32]) -> Result<(), String> {
        let count = self.triangles.positions.len();
        if let Some(index) = corners.iter().find(|&&index| index as usize >= count) {
            return Err(format!(
                "A face uses vertex index {index}, which is out of range: there are {count} vertices."
            ));
        }
        check_count(corners.len(), MOST_CORNERS, "corners in one face")?;
        check_count(self.triangles.indices.len() + corners.len().saturating_sub(2), MOST_TRIANGLES, "triangles")?;
        self.triangles.add_polygon(corners);
        Ok(())
    }

    /// Reports progress now and then, which is also when the reading can be cancelled.
    fn progress(&self, item: usize, done: usize, total: usize) -> Result<(), String> {
        if item.is_multiple_of(1 << 14) { self.files.progress(done as f32 / total.max(1) as f32) } else { Ok(()) }
    }

    /// Reads a file that this one refers to.
    fn neighbour(&self, reference: &str) -> Result<Vec<u8>, String> {
        let path = paths::beside(self.path, reference)?;
        self.files.read(&path, LARGEST_FILE).map_err(|cause| format!("“{reference}” cannot be read: {cause}."))
    }

    fn warn(&mut self, warning: String) {
        if self.warnings.len() < 20 && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}

fn check_count(count: usize, most: usize, what: &str) -> Result<(), String> {
    if count <= most { Ok(()) } else { Err(format!("The model has more than the limit of {most} {what}.")) }
}

/// The next word of a line as a number.
fn next_number<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<f32, String> {
    let word = words.next().ok_or("A number is missing. The file may be truncated.")?;
    word.parse()
        .or_else(|_| word.replace(',', ".").parse())
        .map_err(|_| format!("“{}” is not a number.", excerpt(word)))
}

fn next_vector<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<Vec3, String> {
    Ok(Vec3::new(next_number(words)?, next_number(words)?, next_number(words)?))
}

fn excerpt(text: &str) -> String {
    text.chars().filter(|c| !c.is_control()).take(40).collect()
}

/// From parts between 0 and 1.
fn to_rgb(color: Vec3) -> Rgb {
    color.to_array().map(|part| (part * 255.0).round() as u8)
}
