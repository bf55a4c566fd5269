//! The colour and the opacity of a glTF primitive.

use super::accessors::Items;
use crate::mesh::import::reader::{DRAWN_OPAQUE, Reader, to_rgb};
use crate::mesh::triangles::Rgb;
use glam::{DVec4, Vec4};
use gltf::json::material::AlphaMode;
use gltf::json::mesh::Primitive;
use gltf::json::validation::Checked;
use gltf::json::{Material, Root};

/// A material's factor times the colours of the vertices, in linear light.
pub struct Surface<'a> {
    material: Option<&'a Material>,
    factor: Vec4,
    vertex_colors: Option<Items>,
}

impl<'a> Surface<'a> {
    pub fn of(reader: &mut Reader, root: &'a Root, primitive: &Primitive, vertex_colors: Option<Items>) -> Self {
        let material = primitive.material.and_then(|index| root.materials.get(index.value()));
        if primitive.material.is_some() && material.is_none() {
            reader.warn("A material is missing.");
        }
        let mut factor = Vec4::ONE;
        if let Some(material) = material {
            factor = material.pbr_metallic_roughness.base_color_factor.0.into();
            if material.emissive_factor.0 != [0.0; 3] {
                reader.warn("Glow is not shown; each material has its base colour.");
            }
            if let Some(extensions) = &material.extensions {
                if let Some(specular) = &extensions.pbr_specular_glossiness {
                    factor = specular.diffuse_factor.0.into();
                }
                if extensions.transmission.as_ref().is_some_and(|glass| glass.transmission_factor.0 > 0.0) {
                    reader.warn(DRAWN_OPAQUE);
                }
            }
        }
        Self { material, factor, vertex_colors }
    }

    fn linear(&self, vertex: usize) -> Vec4 {
        self.factor * self.vertex_colors.as_ref().map_or(Vec4::ONE, |colors| colors.get(vertex, DVec4::ONE).as_vec4())
    }

    /// `None` where the file leaves the colour at its default, which is meant to be multiplied by a texture.
    pub fn color(&self, vertex: usize) -> Option<Rgb> {
        let is_given = self.vertex_colors.is_some() || self.factor != Vec4::ONE;
        is_given.then(|| to_rgb(self.linear(vertex).truncate().map(to_srgb)))
    }

    /// That of a triangle's most opaque corner.
    pub fn opacity(&self, corners: [usize; 3]) -> f32 {
        let Some(material) = self.material else { return 1.0 };
        let [a, b, c] = corners.map(|vertex| self.linear(vertex).w);
        let alpha = a.max(b).max(c);
        match material.alpha_mode {
            Checked::Valid(AlphaMode::Blend) => alpha,
            Checked::Valid(AlphaMode::Mask) if alpha < material.alpha_cutoff.unwrap_or_default().0 => 0.0,
            _ => 1.0,
        }
    }
}

/// glTF's colours are linear; ours are as a screen shows them. The constants are the sRGB standard's.
fn to_srgb(linear: f32) -> f32 {
    if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 }
}
