//! Framebuffers: our own, and the one that egui paints into.

use crate::render::picture::Picture;
use glow::HasContext;
use std::cell::Cell;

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
    framebuffer: Option<glow::Framebuffer>,
    scissor: [i32; 4],
}

impl Outer {
    pub fn save(gl: &glow::Context) -> Self {
        let mut scissor = [0; 4];
        unsafe { gl.get_parameter_i32_slice(glow::SCISSOR_BOX, &mut scissor) };
        Self { framebuffer: DESTINATION.get(), scissor }
    }

    pub fn restore(&self, gl: &glow::Context) {
        let [x, y, width, height] = self.scissor;
        unsafe {
            gl.bind_framebuffer(glow::FRAMEBUFFER, self.framebuffer);
            gl.enable(glow::SCISSOR_TEST);
            gl.scissor(x, y, width, height);
        }
    }

    /// The scissor test is turned off if `place` needs none, since only then is a copy a plain move of memory.
    pub fn receive(&self, gl: &glow::Context, source: &Framebuffer, place: [i32; 4]) {
        if self.scissor == place {
            unsafe { gl.disable(glow::SCISSOR_TEST) };
        }
        source.copy_to(gl, self.framebuffer, place);
    }
}

/// An OpenGL target. It must be destroyed while its context is alive.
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
