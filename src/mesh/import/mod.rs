//! Reading OBJ, STL, PLY, glTF and GLB files into one mesh.
//!
//! The readers of OBJ, STL and PLY are our own because they must share one text decoder, triangulate concave faces,
//! check counts before allocating, report progress, and read neighbouring files through [`Files`] so that they work in
//! a browser. Whatever a reader skips or approximates becomes a warning.

mod gltf;
pub mod handover;
mod mtl;
mod obj;
#[cfg(test)]
mod odd_tests;
mod ply;
mod reader;
mod stl;
#[cfg(test)]
mod tests;
mod words;

pub use reader::{MOST_CORNERS, MOST_TRIANGLES, Model, ModelCamera};

use crate::text::{Files, Problem, paths};
use reader::{LARGEST_FILE, Reader};
use std::sync::Arc;

pub const EXTENSIONS: [&str; 5] = ["obj", "stl", "ply", "gltf", "glb"];

pub fn is_model(path: &str) -> bool {
    EXTENSIONS.contains(&paths::extension(path).as_str())
}

pub fn load(path: &str, files: &dyn Files) -> Result<Model, Problem> {
    if let Some(outcome) = files.read_ahead(path).and_then(|bytes| handover::unpack(&bytes)) {
        return outcome;
    }
    let read = match paths::extension(path).as_str() {
        "obj" => obj::read,
        "stl" => stl::read,
        "ply" => ply::read,
        "gltf" | "glb" => gltf::read,
        other => {
            let cause = format!("“.{other}” is not a model format. Use one of: {}.", EXTENSIONS.join(", "));
            return Err(Problem::new(path, cause));
        }
    };
    let bytes =
        files.read(path, LARGEST_FILE).map_err(|cause| Problem::new(path, format!("Cannot be read: {cause}.")))?;
    let mut reader = Reader::new(path, files);
    read(&mut reader, &bytes).map_err(|cause| Problem { line: reader.line, ..Problem::new(path, cause) })?;
    drop(bytes);
    let mesh = reader.take_mesh().map_err(|cause| Problem::new(path, cause))?;
    Ok(Model { mesh: Arc::new(mesh), cameras: reader.cameras, warnings: reader.warnings })
}
