//! The programs and meshes that live on the GPU, each made when it is first needed.

use super::program::Program;
use super::vertices::Vertices;
use crate::mesh::{Mesh, Rgb};
use crate::viewing::raster::Plane;
use glam::Vec3;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::{Arc, Weak};

type Shader = [&'static str; 2];

macro_rules! shader {
    ($name:literal) => {
        [
            include_str!(concat!("../../../assets/shaders/", $name, ".vert")),
            include_str!(concat!("../../../assets/shaders/", $name, ".frag")),
        ]
    };
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Solid,
    Flat,
    Line,
    Pane,
}

impl Kind {
    fn shader(self) -> Shader {
        match self {
            Self::Solid => shader!("solid"),
            Self::Flat => shader!("flat"),
            Self::Line => shader!("line"),
            Self::Pane => shader!("pane"),
        }
    }
}

/// The ways in which a mesh is handed to the GPU.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Form {
    /// Shared vertices, and triangles of indices.
    Indexed,
    /// Three vertices for each triangle, with its normal.
    Faceted,
    /// Six vertices for each edge.
    Edges,
}

/// Shaders and vertex buffers, each made when it is first needed.
#[derive(Default)]
pub struct Resources {
    programs: HashMap<(Kind, Vec<&'static str>), Program>,
    /// By the mesh's id, and its form. An entry goes when its mesh does.
    meshes: HashMap<(u64, Form), (Weak<Mesh>, Vertices)>,
}

impl Resources {
    pub fn program(&mut self, gl: &glow::Context, kind: Kind, defines: Vec<&'static str>) -> Result<&Program, String> {
        let program = match self.programs.entry((kind, defines)) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let program = Program::new(gl, kind.shader(), &entry.key().1)?;
                entry.insert(program)
            }
        };
        program.bind(gl);
        Ok(program)
    }

    pub fn vertices(&mut self, gl: &glow::Context, mesh: &Arc<Mesh>, form: Form) -> Result<&Vertices, String> {
        Ok(match self.meshes.entry((mesh.id, form)) {
            Entry::Occupied(entry) => &entry.into_mut().1,
            Entry::Vacant(entry) => &entry.insert((Arc::downgrade(mesh), upload(gl, mesh, form)?)).1,
        })
    }

    pub fn forget_dropped_meshes(&mut self, gl: &glow::Context) {
        for (_, (_, vertices)) in self.meshes.extract_if(|_, (mesh, _)| mesh.strong_count() == 0) {
            vertices.destroy(gl);
        }
    }

    pub fn count(&self) -> usize {
        self.programs.len() + self.meshes.len()
    }

    pub fn destroy(self, gl: &glow::Context) {
        for program in self.programs.into_values() {
            program.destroy(gl);
        }
        for (_, vertices) in self.meshes.into_values() {
            vertices.destroy(gl);
        }
    }
}

fn upload(gl: &glow::Context, mesh: &Mesh, form: Form) -> Result<Vertices, String> {
    let triangles = &mesh.triangles;
    let unit = |color: &Rgb| Vec3::from_array(color.map(f32::from)) / 255.0;
    match form {
        Form::Edges => {
            let ends = &mesh.edges().ends;
            let values = flat(ends.iter().flat_map(|ends| [*ends; 6]).flatten());
            Vertices::new(gl, 6 * ends.len())?.floats(gl, 0, &[3, 3], &values)
        }
        Form::Faceted => {
            let mut values = Vec::new();
            for (index, corners) in triangles.indices.iter().enumerate() {
                let normal = Plane::through(mesh.triangle(index)).normal.normalize_or_zero().as_vec3();
                let color = triangles.colors.get(corners[0] as usize).map_or(Vec3::ONE, unit);
                values.extend(corners.iter().flat_map(|&corner| [triangles.positions[corner as usize], color, normal]));
            }
            Vertices::new(gl, 3 * mesh.count())?.floats(gl, 0, &[3, 3, 3], &flat(values.into_iter()))
        }
        Form::Indexed => {
            let mut vertices = Vertices::new(gl, 0)?.floats(gl, 0, &[3], &flat(triangles.positions.iter().copied()))?;
            if !triangles.colors.is_empty() {
                vertices = vertices.floats(gl, 1, &[3], &flat(triangles.colors.iter().map(unit)))?;
            }
            if !triangles.normals.is_empty() {
                vertices = vertices.floats(gl, 2, &[3], &flat(triangles.normals.iter().copied()))?;
            }
            vertices.indices(gl, &triangles.indices)
        }
    }
}

fn flat(vectors: impl Iterator<Item = Vec3>) -> Vec<f32> {
    vectors.flat_map(|vector| vector.to_array()).collect()
}
