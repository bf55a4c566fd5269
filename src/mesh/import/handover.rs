//! The outcome of reading a model, as bytes that one thread of a browser hands to another.

use super::reader::{Model, ModelCamera};
use crate::mesh::Mesh;
use crate::mesh::packed::{put, take};
use crate::text::Problem;
use crate::viewing::{Bounds, Camera, Projection};
use glam::DVec3;

/// The file, the line and the cause of a problem; or the warnings, and the names of the cameras.
type Words = Result<(Vec<String>, Vec<String>), (String, Option<usize>, String)>;

pub fn pack(outcome: &Result<Model, Problem>) -> Vec<u8> {
    let words: Words = match outcome {
        Ok(model) => Ok((model.warnings.clone(), model.cameras.iter().map(|camera| camera.name.clone()).collect())),
        Err(problem) => Err((problem.file.clone(), problem.line, problem.cause.clone())),
    };
    let mut bytes = Vec::new();
    put(&mut bytes, &serde_json::to_vec(&words).unwrap_or_default());
    if let Ok(model) = outcome {
        // A file's cameras have only these forms.
        for ModelCamera { camera, projection, .. } in &model.cameras {
            put(&mut bytes, &if let Camera::LookAt { eye, at, up } = *camera { vec![eye, at, up] } else { Vec::new() });
            let numbers = match *projection {
                Projection::Perspective { fovy, aspect, near, far } => vec![fovy, aspect, near, far],
                Projection::Ortho(Bounds { left, right, bottom, top, near, far }) => {
                    vec![left, right, bottom, top, near, far]
                }
                _ => Vec::new(),
            };
            put(&mut bytes, &numbers);
        }
        model.mesh.pack(&mut bytes);
    }
    bytes
}

pub fn unpack(mut bytes: &[u8]) -> Option<Result<Model, Problem>> {
    let (warnings, names) = match serde_json::from_slice::<Words>(&take(&mut bytes)?).ok()? {
        Ok(words) => words,
        Err((file, line, cause)) => return Some(Err(Problem { line, ..Problem::new(&file, cause) })),
    };
    let mut cameras = Vec::new();
    for name in names {
        let [eye, at, up] = take::<DVec3>(&mut bytes)?.try_into().ok()?;
        let projection = match take::<f64>(&mut bytes)?[..] {
            [fovy, aspect, near, far] => Projection::Perspective { fovy, aspect, near, far },
            [left, right, bottom, top, near, far] => Projection::Ortho(Bounds { left, right, bottom, top, near, far }),
            _ => return None,
        };
        cameras.push(ModelCamera { name, camera: Camera::LookAt { eye, at, up }, projection });
    }
    Some(Ok(Model { mesh: Mesh::unpack(&mut bytes)?.into(), cameras, warnings }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mesh::import::load;
    use crate::testing::Folder;
    use crate::testing::models::samples;

    #[test]
    fn models_and_problems_come_through_whole() {
        for (name, bytes) in samples().into_iter().chain([("bad.obj", b"v 0 0 0\nf 1 2 3".to_vec())]) {
            let read = load(name, &Folder::default().with(name, &bytes));
            assert_eq!(unpack(&pack(&read)), Some(read));
        }
    }
}
