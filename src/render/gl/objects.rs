//! Thin owners of OpenGL objects. They hold handles only, so that they can live in a paint callback, and are
//! destroyed by hand with their context.

use super::ADVICE;
use crate::render::picture::Picture;
use glam::{DMat3, DMat4};
use glow::HasContext;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;

thread_local! {
    /// We keep this ourselves because glow, asked in a browser, panics if the answer is the window.
    static DESTINATION: Cell<Option<glow::Framebuffer>> = const { Cell::new(None) };
}

/// Binds the framebuffer that egui is to paint into. `None` is the window.
pub fn set_destination(gl: &glow::Context, framebuffer: Option<glow::Framebuffer>) {
    DESTINATION.set(framebuffer);
    unsafe { gl.bind_framebuffer(glow::FRAMEBUFFER, framebuffer) };
}

/// The state that egui has set up and does not restore after a callback.
#[derive(Clone, Copy)]
pub struct Outer {
    pub framebuffer: Option<glow::Framebuffer>,
    scissor: [i32; 4],
}

impl Outer {
    pub fn save(gl: &glow::Context) -> Self {
        let mut scissor = [0; 4];
        unsafe { gl.get_parameter_i32_slice(glow::SCISSOR_BOX, &mut scissor) };
        Self { framebuffer: DESTINATION.get(), scissor }
    }

    /// The scissor test is left off if `place` needs none, since only then is a copy a plain move of memory.
    pub fn restore(&self, gl: &glow::Context, place: [i32; 4]) {
        let [x, y, width, height] = self.scissor;
        unsafe {
            gl.bind_framebuffer(glow::FRAMEBUFFER, self.framebuffer);
            if self.scissor == place {
                gl.disable(glow::SCISSOR_TEST)
            } else {
                gl.enable(glow::SCISSOR_TEST)
            }
            gl.scissor(x, y, width, height);
        }
    }
}

pub struct Framebuffer {
    pub handle: glow::Framebuffer,
    pub size: [i32; 2],
    color: glow::Renderbuffer,
    depth: glow::Renderbuffer,
}

impl Framebuffer {
    /// With colour and depth. It is left bound.
    pub fn new(gl: &glow::Context, size: [i32; 2], samples: i32) -> Result<Self, String> {
        unsafe {
            let longest = gl.get_parameter_i32(glow::MAX_RENDERBUFFER_SIZE);
            if size[0].max(size[1]) > longest {
                return Err(format!("This OpenGL driver draws pictures of at most {longest} pixels a side."));
            }
            let samples = samples.min(gl.get_parameter_i32(glow::MAX_SAMPLES));
            let made = Self {
                handle: gl.create_framebuffer()?,
                size,
                color: gl.create_renderbuffer()?,
                depth: gl.create_renderbuffer()?,
            };
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(made.handle));
            for (buffer, format, role) in [
                (made.color, glow::RGBA8, glow::COLOR_ATTACHMENT0),
                (made.depth, glow::DEPTH_COMPONENT24, glow::DEPTH_ATTACHMENT),
            ] {
                gl.bind_renderbuffer(glow::RENDERBUFFER, Some(buffer));
                gl.renderbuffer_storage_multisample(glow::RENDERBUFFER, samples, format, size[0], size[1]);
                gl.framebuffer_renderbuffer(glow::FRAMEBUFFER, role, glow::RENDERBUFFER, Some(buffer));
            }
            if gl.check_framebuffer_status(glow::FRAMEBUFFER) == glow::FRAMEBUFFER_COMPLETE {
                return Ok(made);
            }
            made.destroy(gl);
            Err(format!("OpenGL could not make a framebuffer of {}×{} pixels.", size[0], size[1]))
        }
    }

    /// Copies the colour to a place in another framebuffer, which is left bound.
    pub fn copy_to(&self, gl: &glow::Context, other: Option<glow::Framebuffer>, [x, y, width, height]: [i32; 4]) {
        unsafe {
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, other);
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.handle));
            gl.blit_framebuffer(
                0,
                0,
                self.size[0],
                self.size[1],
                x,
                y,
                x + width,
                y + height,
                glow::COLOR_BUFFER_BIT,
                glow::NEAREST,
            );
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, other);
        }
    }

    /// Stretches a picture over a place in this framebuffer.
    pub fn paste(&self, gl: &glow::Context, picture: &Picture, [x, y, width, height]: [i32; 4]) -> Result<(), String> {
        let columns = picture.width as i32;
        let rows = picture.height as i32;
        let rgba = picture.map(|[r, g, b]| [r, g, b, 255]);
        unsafe {
            let (texture, source) = (gl.create_texture()?, gl.create_framebuffer()?);
            gl.bind_texture(glow::TEXTURE_2D, Some(texture));
            let pixels = glow::PixelUnpackData::Slice(Some(rgba.pixels.as_flattened()));
            gl.tex_image_2d(
                glow::TEXTURE_2D,
                0,
                glow::RGBA8 as i32,
                columns,
                rows,
                0,
                glow::RGBA,
                glow::UNSIGNED_BYTE,
                pixels,
            );
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(source));
            gl.framebuffer_texture_2d(
                glow::READ_FRAMEBUFFER,
                glow::COLOR_ATTACHMENT0,
                glow::TEXTURE_2D,
                Some(texture),
                0,
            );
            gl.blit_framebuffer(
                0,
                rows,
                columns,
                0,
                x,
                y,
                x + width,
                y + height,
                glow::COLOR_BUFFER_BIT,
                glow::NEAREST,
            );
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.handle));
            gl.delete_framebuffer(source);
            gl.delete_texture(texture);
        }
        Ok(())
    }

    pub fn destroy(self, gl: &glow::Context) {
        unsafe {
            gl.delete_framebuffer(self.handle);
            gl.delete_renderbuffer(self.color);
            gl.delete_renderbuffer(self.depth);
        }
    }
}

/// A vertex array with the buffers that it reads.
pub struct Vertices {
    array: glow::VertexArray,
    buffers: Vec<glow::Buffer>,
    count: i32,
    is_indexed: bool,
}

impl Vertices {
    /// It is left bound, ready for its attributes.
    pub fn new(gl: &glow::Context, count: usize) -> Result<Self, String> {
        unsafe {
            let array = gl.create_vertex_array()?;
            gl.bind_vertex_array(Some(array));
            Ok(Self { array, buffers: Vec::new(), count: count as i32, is_indexed: false })
        }
    }

    fn upload(&mut self, gl: &glow::Context, role: u32, bytes: &[u8]) -> Result<(), String> {
        unsafe {
            let buffer = gl.create_buffer()?;
            self.buffers.push(buffer);
            gl.bind_buffer(role, Some(buffer));
            gl.buffer_data_u8_slice(role, bytes, glow::STATIC_DRAW);
        }
        Ok(())
    }

    /// Interleaved attributes, from location `first` on, with this many floats each.
    pub fn floats(mut self, gl: &glow::Context, first: u32, widths: &[i32], values: &[f32]) -> Result<Self, String> {
        self.upload(gl, glow::ARRAY_BUFFER, bytemuck::cast_slice(values))?;
        let (stride, mut offset) = (4 * widths.iter().sum::<i32>(), 0);
        for (location, &width) in (first..).zip(widths) {
            unsafe {
                gl.enable_vertex_attrib_array(location);
                gl.vertex_attrib_pointer_f32(location, width, glow::FLOAT, false, stride, offset);
            }
            offset += 4 * width;
        }
        Ok(self)
    }

    pub fn indices(mut self, gl: &glow::Context, triangles: &[[u32; 3]]) -> Result<Self, String> {
        self.upload(gl, glow::ELEMENT_ARRAY_BUFFER, bytemuck::cast_slice(triangles))?;
        Ok(Self { count: 3 * triangles.len() as i32, is_indexed: true, ..self })
    }

    /// Draws the first `most` vertices as triangles.
    pub fn draw(&self, gl: &glow::Context, most: usize) {
        let count = most.min(self.count as usize) as i32;
        unsafe {
            gl.bind_vertex_array(Some(self.array));
            if self.is_indexed {
                gl.draw_elements(glow::TRIANGLES, count, glow::UNSIGNED_INT, 0)
            } else {
                gl.draw_arrays(glow::TRIANGLES, 0, count)
            }
        }
    }

    pub fn destroy(self, gl: &glow::Context) {
        unsafe {
            gl.delete_vertex_array(self.array);
            for buffer in self.buffers {
                gl.delete_buffer(buffer);
            }
        }
    }
}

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
        self.set(gl, name, &DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y)).to_cols_array());
    }

    pub fn destroy(self, gl: &glow::Context) {
        unsafe { gl.delete_program(self.handle) }
    }
}

/// The fixed-function state of one draw call.
#[derive(Clone, Copy)]
pub struct State {
    /// The comparison that a fragment must pass.
    pub depth_test: u32,
    pub writes_depth: bool,
    pub writes_color: bool,
    pub blends: bool,
    /// The faces to skip.
    pub cull: Option<u32>,
    /// Pushes surfaces back by this many pixels of their slope, so that lines on them are not half buried.
    pub offset: f32,
}

impl State {
    pub const OPAQUE: Self =
        Self { depth_test: glow::LESS, writes_depth: true, writes_color: true, blends: false, cull: None, offset: 0.0 };
    pub const TRANSLUCENT: Self = Self { depth_test: glow::LEQUAL, writes_depth: false, blends: true, ..Self::OPAQUE };

    pub fn apply(self, gl: &glow::Context) {
        unsafe {
            let switch = |feature: u32, on: bool| if on { gl.enable(feature) } else { gl.disable(feature) };
            gl.enable(glow::DEPTH_TEST);
            gl.depth_func(self.depth_test);
            gl.depth_mask(self.writes_depth);
            gl.color_mask(self.writes_color, self.writes_color, self.writes_color, self.writes_color);
            switch(glow::BLEND, self.blends);
            gl.blend_func_separate(glow::SRC_ALPHA, glow::ONE_MINUS_SRC_ALPHA, glow::ONE, glow::ONE_MINUS_SRC_ALPHA);
            switch(glow::CULL_FACE, self.cull.is_some());
            gl.cull_face(self.cull.unwrap_or(glow::BACK));
            switch(glow::POLYGON_OFFSET_FILL, self.offset > 0.0);
            gl.polygon_offset(self.offset, 2.0 * self.offset);
        }
    }
}
