//! Shader programs and their uniforms.

use super::ADVICE;
use glam::{DMat3, DMat4};
use glow::HasContext;
use std::cell::RefCell;
use std::collections::HashMap;

/// A linked pair of shaders.
pub struct Program {
    handle: glow::Program,
    locations: RefCell<HashMap<&'static str, Option<Location>>>,
}

/// In a browser a location is a JavaScript object, which is tied to the one thread that there is.
struct Location(glow::UniformLocation);

#[cfg(target_arch = "wasm32")]
unsafe impl Send for Location {}

impl Program {
    pub fn new(gl: &glow::Context, [vertex, fragment]: [&str; 2], defines: &[&str]) -> Result<Self, String> {
        let version =
            if gl.version().is_embedded { "#version 300 es\nprecision highp float;\n" } else { "#version 330 core\n" };
        let header: String =
            version.to_owned() + &defines.iter().map(|name| format!("#define {name}\n")).collect::<String>();
        unsafe {
            let handle = gl.create_program()?;
            let mut log = String::new();
            for (kind, source) in [(glow::VERTEX_SHADER, vertex), (glow::FRAGMENT_SHADER, fragment)] {
                let shader = gl.create_shader(kind)?;
                // Safari is reported to be slow with flat varyings. Ours are the same at all corners, so that only costs time.
                let source = if gl.version().is_embedded {
                    source.replace("flat in ", "in ").replace("flat out ", "out ")
                } else {
                    source.into()
                };
                gl.shader_source(shader, &format!("{header}{source}"));
                gl.compile_shader(shader);
                log += &gl.get_shader_info_log(shader);
                gl.attach_shader(handle, shader);
                gl.delete_shader(shader);
            }
            gl.link_program(handle);
            if gl.get_program_link_status(handle) {
                return Ok(Self { handle, locations: RefCell::default() });
            }
            log += &gl.get_program_info_log(handle);
            gl.delete_program(handle);
            Err(format!("The OpenGL driver could not compile a shader: {log} {}", ADVICE))
        }
    }

    pub fn bind(&self, gl: &glow::Context) {
        unsafe { gl.use_program(Some(self.handle)) }
    }

    /// Sets a float, a vector or a matrix, by how many values there are. A uniform that is not in use is skipped.
    pub fn set(&self, gl: &glow::Context, name: &'static str, values: &[f64]) {
        let mut locations = self.locations.borrow_mut();
        let find = || unsafe { gl.get_uniform_location(self.handle, name) }.map(Location);
        let Some(Location(location)) = locations.entry(name).or_insert_with(find) else { return };
        let singles: [f32; 16] = std::array::from_fn(|i| values.get(i).map_or(0.0, |&value| value as f32));
        let (location, singles) = (Some(&*location), &singles[..values.len()]);
        unsafe {
            match values.len() {
                1 => gl.uniform_1_f32_slice(location, singles),
                2 => gl.uniform_2_f32_slice(location, singles),
                3 => gl.uniform_3_f32_slice(location, singles),
                4 => gl.uniform_4_f32_slice(location, singles),
                9 => gl.uniform_matrix_3_f32_slice(location, false, singles),
                _ => gl.uniform_matrix_4_f32_slice(location, false, singles),
            }
        }
    }

    pub fn set_matrix(&self, gl: &glow::Context, name: &'static str, matrix: DMat4) {
        self.set(gl, name, &matrix.to_cols_array());
    }

    /// Normals go by the cofactors of the model matrix, which exist even when its inverse does not.
    pub fn set_normal_matrix(&self, gl: &glow::Context, name: &'static str, matrix: DMat4) {
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = DMat3::from_mat4(matrix);
        let cofactors = DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
        // Only directions matter, and a very large or small scale would leave the range of an f32.
        let largest = cofactors.abs().to_cols_array().into_iter().fold(f64::MIN_POSITIVE, f64::max);
        self.set(gl, name, &(cofactors * largest.recip()).to_cols_array());
    }

    pub fn destroy(self, gl: &glow::Context) {
        unsafe { gl.delete_program(self.handle) }
    }
}
