//! glTF 2.0 and its binary container, GLB: meshes where their nodes, skins and instances put them, and cameras.

mod accessors;
mod document;
mod surface;

use super::reader::{ModelCamera, NO_LINES, NO_NORMALS, Reader, check_count};
use crate::viewing::{Bounds, Camera, Projection};
use accessors::{Buffers, Items};
use document::{Document, INSTANCING, item};
use glam::{DMat4, DQuat, DVec3, DVec4};
use gltf::json::mesh::{Mode, Primitive, Semantic};
use gltf::json::validation::Checked;
use gltf::json::{Index, Node, Root, Skin};
use std::collections::HashSet;
use surface::Surface;

const DEEPEST: usize = 256;

pub fn read(reader: &mut Reader, bytes: &[u8]) -> Result<(), String> {
    let document = document::parse(reader, bytes)?;
    let root = &document.root;
    let mut tree = Tree { document: &document, file_from_node: vec![None; root.nodes.len()], shown: Vec::new() };
    for node in roots(root) {
        tree.visit(node, DMat4::IDENTITY, 0)?;
    }
    let gltf = Gltf { root, buffers: Buffers::load(reader, &document)?, file_from_node: tree.file_from_node };
    for (done, &(node, pose)) in tree.shown.iter().enumerate() {
        reader.progress(0, done, tree.shown.len())?;
        gltf.add_mesh(reader, node, pose)?;
        if node.camera.is_some() {
            match camera(root, node, pose, reader.cameras.len() + 1) {
                Some(camera) => reader.cameras.push(camera),
                None => reader.warn("A camera whose numbers define no view is left out."),
            }
        }
    }
    Ok(())
}

/// The nodes of the default scene; without scenes, all that have no parent.
fn roots(root: &Root) -> Vec<Index<Node>> {
    if let Some(scene) = root.scenes.get(root.scene.map_or(0, |index| index.value())) {
        return scene.nodes.clone();
    }
    let children: HashSet<&Index<Node>> = root.nodes.iter().flat_map(|node| node.children.iter().flatten()).collect();
    (0..root.nodes.len() as u32).map(Index::new).filter(|index| !children.contains(index)).collect()
}

/// The walk down the nodes, which finds where each one is.
struct Tree<'a> {
    document: &'a Document<'a>,
    /// `None` until the node has been visited.
    file_from_node: Vec<Option<DMat4>>,
    shown: Vec<(&'a Node, DMat4)>,
}

impl Tree<'_> {
    fn visit(&mut self, index: Index<Node>, file_from_parent: DMat4, depth: usize) -> Result<(), String> {
        let node = item(&self.document.root.nodes, index, "node")?;
        check_count(depth, DEEPEST, "nested nodes")?;
        let pose = file_from_parent * self.document.parent_from_node[index.value()];
        if self.file_from_node[index.value()].replace(pose).is_some() {
            return Err(format!("Node {index} is its own ancestor, or has two parents."));
        }
        self.shown.push((node, pose));
        for &child in node.children.iter().flatten() {
            self.visit(child, pose, depth + 1)?;
        }
        Ok(())
    }
}

fn camera(root: &Root, node: &Node, pose: DMat4, number: usize) -> Option<ModelCamera> {
    let source = root.cameras.get(node.camera?.value())?;
    // Going through text keeps the digits that the file has, where a cast would invent more.
    let wide = |value: f32| value.to_string().parse::<f64>().unwrap_or_default();
    let projection = if let Some(lens) = &source.perspective {
        Projection::Perspective {
            fovy: wide(lens.yfov).to_degrees(),
            aspect: lens.aspect_ratio.map_or(4.0 / 3.0, wide),
            near: wide(lens.znear),
            far: lens.zfar.map_or(f64::INFINITY, wide),
        }
    } else {
        let lens = source.orthographic.as_ref()?;
        let [right, top, near, far] = [lens.xmag, lens.ymag, lens.znear, lens.zfar].map(wide);
        Projection::Ortho(Bounds { left: -right, right, bottom: -top, top, near, far })
    };
    let eye = pose.w_axis.truncate();
    let ahead = -pose.z_axis.truncate().normalize() * eye.length().max(1.0);
    let camera = Camera::LookAt { eye, at: eye + ahead, up: pose.y_axis.truncate().normalize() };
    let name = source.name.clone().or_else(|| node.name.clone()).unwrap_or_else(|| format!("camera {number}"));
    let is_defined = camera.frame().is_ok() && projection.volume(&camera).is_ok();
    is_defined.then_some(ModelCamera { name, camera, projection })
}

struct Gltf<'a> {
    root: &'a Root,
    buffers: Buffers<'a>,
    file_from_node: Vec<Option<DMat4>>,
}

impl Gltf<'_> {
    fn add_mesh(&self, reader: &mut Reader, node: &Node, pose: DMat4) -> Result<(), String> {
        let Some(mesh) = node.mesh else { return Ok(()) };
        let mesh = item(&self.root.meshes, mesh, "mesh")?;
        let weights = node.weights.as_ref().or(mesh.weights.as_ref()).map_or(&[][..], Vec::as_slice);
        let instances = self.instances(node)?;
        for primitive in &mesh.primitives {
            let Some(mut positions) = self.morphed(primitive, weights)? else {
                reader.warn("A part without positions is left out.");
                continue;
            };
            // A skinned mesh is placed by its joints alone.
            let mut pose = pose;
            if let Some(skin) = node.skin {
                match self.skinned(primitive, skin, &positions) {
                    Some(moved) => (positions, pose) = (moved, DMat4::IDENTITY),
                    None => reader.warn("A skin cannot be read, so its mesh is shown without it."),
                }
            }
            let triangles = self.triangles(reader, primitive, positions.len())?;
            let surface = Surface::of(reader, self.root, primitive, self.attribute(primitive, Semantic::Colors(0))?);
            for (done, instance) in instances.iter().enumerate().filter(|_| !triangles.is_empty()) {
                reader.progress(done, done, instances.len())?;
                add_copy(reader, &positions, &triangles, &surface, pose * *instance)?;
            }
        }
        Ok(())
    }

    fn attribute(&self, primitive: &Primitive, name: Semantic) -> Result<Option<Items>, String> {
        primitive.attributes.get(&Checked::Valid(name)).map(|&accessor| self.buffers.read(accessor)).transpose()
    }

    /// The positions, moved by each morph target as far as its weight says.
    fn morphed(&self, primitive: &Primitive, weights: &[f32]) -> Result<Option<Vec<DVec3>>, String> {
        let Some(stored) = self.attribute(primitive, Semantic::Positions)? else { return Ok(None) };
        let mut positions: Vec<DVec3> = (0..stored.count()).map(|vertex| stored.vector(vertex)).collect();
        for (target, &weight) in primitive.targets.iter().flatten().zip(weights) {
            let Some(accessor) = target.positions.filter(|_| weight != 0.0) else { continue };
            let offsets = self.buffers.read(accessor)?;
            for (vertex, position) in positions.iter_mut().enumerate() {
                *position += f64::from(weight) * offsets.vector(vertex);
            }
        }
        Ok(Some(positions))
    }

    /// Each position as the weighted mean of where its joints carry it.
    fn skinned(&self, primitive: &Primitive, skin: Index<Skin>, positions: &[DVec3]) -> Option<Vec<DVec3>> {
        let skin = self.root.skins.get(skin.value())?;
        let unbind = skin.inverse_bind_matrices.map(|accessor| self.buffers.read(accessor)).transpose().ok()?;
        let mut matrices = Vec::new();
        for (index, joint) in skin.joints.iter().enumerate() {
            let joint_from_mesh = match &unbind {
                Some(items) => DMat4::from_cols_slice(items.numbers.get(16 * index..16 * (index + 1))?),
                None => DMat4::IDENTITY,
            };
            matrices.push((*self.file_from_node.get(joint.value())?)? * joint_from_mesh);
        }
        // The fourth coordinate gathers the weights.
        let mut sums = vec![DVec4::ZERO; positions.len()];
        for set in 0.. {
            let Some(joints) = self.attribute(primitive, Semantic::Joints(set)).ok()? else { break };
            let weights = self.attribute(primitive, Semantic::Weights(set)).ok()??;
            for (vertex, sum) in sums.iter_mut().enumerate() {
                let (joints, weights) = (joints.get(vertex, DVec4::ZERO), weights.get(vertex, DVec4::ZERO));
                for i in (0..4).filter(|&i| weights[i] > 0.0) {
                    *sum += weights[i] * (*matrices.get(joints[i] as usize)? * positions[vertex].extend(1.0));
                }
            }
        }
        sums.into_iter().map(|sum| Some(sum.truncate() / sum.w).filter(|position| position.is_finite())).collect()
    }

    /// The matrix of each copy of a node's mesh, within the node.
    fn instances(&self, node: &Node) -> Result<Vec<DMat4>, String> {
        let extension = node.extensions.as_ref().and_then(|extensions| extensions.others.get(INSTANCING));
        let Some(extension) = extension else { return Ok(vec![DMat4::IDENTITY]) };
        let read = |name: &str| match extension["attributes"][name].as_u64() {
            Some(accessor) => self.buffers.read(Index::new(accessor as u32)),
            None => Ok(Items { numbers: Vec::new(), width: 1 }),
        };
        let (scales, turns, moves) = (read("SCALE")?, read("ROTATION")?, read("TRANSLATION")?);
        let instance = |index: usize| {
            let turn = DQuat::from_vec4(turns.get(index, DVec4::W)).normalize();
            DMat4::from_scale_rotation_translation(scales.get(index, DVec4::ONE).truncate(), turn, moves.vector(index))
        };
        let count = scales.count().max(turns.count()).max(moves.count()).max(1);
        check_count(count, 1_000_000, "instances of one mesh")?;
        Ok((0..count).map(instance).collect())
    }

    /// The corners of a primitive's triangles, as indices of its `count` vertices.
    fn triangles(&self, reader: &mut Reader, primitive: &Primitive, count: usize) -> Result<Vec<[usize; 3]>, String> {
        let Checked::Valid(mode @ (Mode::Triangles | Mode::TriangleStrip | Mode::TriangleFan)) = primitive.mode else {
            reader.warn(NO_LINES);
            return Ok(Vec::new());
        };
        if primitive.attributes.contains_key(&Checked::Valid(Semantic::Normals)) {
            reader.warn(NO_NORMALS);
        }
        let indices: Vec<usize> = match primitive.indices {
            Some(accessor) => self.buffers.read(accessor)?.numbers.iter().map(|&index| index as usize).collect(),
            None => (0..count).collect(),
        };
        if let Some(index) = indices.iter().find(|&&index| index >= count) {
            return Err(format!("The vertex index {index} is out of range: there are {count}."));
        }
        if indices.len() < 3 || (mode == Mode::Triangles && !indices.len().is_multiple_of(3)) {
            reader.warn("Corners that make no whole triangle are left out.");
        }
        let triangles = if mode == Mode::Triangles { indices.len() / 3 } else { indices.len().saturating_sub(2) };
        let places = |i: usize| match mode {
            Mode::Triangles => [3 * i, 3 * i + 1, 3 * i + 2],
            Mode::TriangleStrip => [i, i + 1 + i % 2, i + 2 - i % 2],
            _ => [0, i + 1, i + 2],
        };
        Ok((0..triangles).map(|i| places(i).map(|place| indices[place])).collect())
    }
}

fn add_copy(
    reader: &mut Reader,
    positions: &[DVec3],
    triangles: &[[usize; 3]],
    surface: &Surface,
    matrix: DMat4,
) -> Result<(), String> {
    let first = reader.positions.len();
    for (vertex, &position) in positions.iter().enumerate() {
        reader.add_vertex(matrix.transform_point3(position), surface.color(vertex))?;
    }
    // A mirror turns every face inside out, unless its corners are taken the other way round.
    let is_mirrored = matrix.determinant() < 0.0;
    for (done, &[a, b, c]) in triangles.iter().enumerate() {
        reader.progress(done, done, triangles.len())?;
        let corners = if is_mirrored { [a, c, b] } else { [a, b, c] };
        reader.add_face(&corners.map(|corner| (first + corner) as u32), surface.opacity(corners))?;
    }
    Ok(())
}
