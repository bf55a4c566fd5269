//! Vertex arrays and the buffers that they read.

use glow::HasContext;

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

    /// Draws all its vertices as triangles.
    pub fn draw(&self, gl: &glow::Context) {
        self.draw_some(gl, 0..self.count as usize);
    }

    pub fn draw_some(&self, gl: &glow::Context, vertices: std::ops::Range<usize>) {
        let [first, end] = [vertices.start, vertices.end].map(|index| index.min(self.count as usize) as i32);
        unsafe {
            gl.bind_vertex_array(Some(self.array));
            if self.is_indexed {
                gl.draw_elements(glow::TRIANGLES, end - first, glow::UNSIGNED_INT, first * size_of::<u32>() as i32)
            } else {
                gl.draw_arrays(glow::TRIANGLES, first, end - first)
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
