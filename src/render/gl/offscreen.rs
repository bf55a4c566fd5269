//! Paints egui's output, callbacks included, into a framebuffer, and reads it back.

use super::ADVICE;
use super::framebuffer::{Framebuffer, set_destination};
use crate::mesh::Rgb;
use crate::render::picture::Picture;
use glow::HasContext;
use std::sync::Arc;

/// Paints egui's output into a framebuffer, with no window.
pub struct Offscreen {
    pub gl: Arc<glow::Context>,
    painter: egui_glow::Painter,
    target: Option<Framebuffer>,
}

impl Offscreen {
    /// `gl` must be current whenever this is used or dropped.
    pub fn new(gl: Arc<glow::Context>) -> Result<Self, String> {
        super::check_version(&gl)?;
        let painter =
            egui_glow::Painter::new(gl.clone(), "", None, false).map_err(|error| format!("{error} {}", ADVICE))?;
        Ok(Self { gl, painter, target: None })
    }

    /// Draws one frame of `ctx` over a background.
    pub fn paint(
        &mut self,
        ctx: &egui::Context,
        mut output: egui::FullOutput,
        size: [u32; 2],
        background: Rgb,
    ) -> Result<(), String> {
        let primitives = ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point);
        self.paint_primitives(&primitives, output, size, background)
    }

    /// The same, for shapes that have been tessellated already.
    pub fn paint_primitives(
        &mut self,
        primitives: &[egui::ClippedPrimitive],
        mut output: egui::FullOutput,
        size: [u32; 2],
        background: Rgb,
    ) -> Result<(), String> {
        let gl = &*self.gl;
        let wanted = size.map(|side| side as i32);
        if let Some(old) = self.target.take_if(|target| target.size != wanted) {
            old.destroy(gl);
        }
        let target = match self.target.take().map_or_else(|| Framebuffer::new(gl, wanted, 0), Ok) {
            Ok(target) => self.target.insert(target),
            Err(error) => {
                output.drop_without_applying_deltas();
                return Err(error);
            }
        };
        set_destination(gl, Some(target.handle));
        let [r, g, b] = background.map(|part| f32::from(part) / 255.0);
        self.painter.clear(size, [r, g, b, 1.0]);
        self.painter.paint_and_update_textures(size, output.pixels_per_point, primitives, &mut output.textures_delta);
        set_destination(gl, None);
        Ok(())
    }

    /// Takes the textures of a frame that is not going to be painted.
    pub fn update_textures(&mut self, delta: &mut egui::TexturesDelta) {
        self.painter.paint_and_update_textures([1, 1], 1.0, &[], delta);
    }

    /// Waits until the frame is drawn, and reports any OpenGL error since the last call.
    pub fn finish(&self) -> Result<(), String> {
        match unsafe { (self.gl.finish(), self.gl.get_error()) }.1 {
            glow::NO_ERROR => Ok(()),
            code => Err(format!("OpenGL reported error {code:#x}.")),
        }
    }

    /// The last frame.
    pub fn read(&self) -> Picture {
        let Some(target) = &self.target else { return Picture::filled(0, 0, [0; 3]) };
        let (gl, [width, height]) = (&*self.gl, target.size);
        let mut rgba = vec![[0_u8; 4]; width as usize * height as usize];
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(target.handle));
            gl.read_pixels(
                0,
                0,
                width,
                height,
                glow::RGBA,
                glow::UNSIGNED_BYTE,
                glow::PixelPackData::Slice(Some(rgba.as_flattened_mut())),
            );
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, None);
        }
        let pixels = rgba.chunks_exact(width as usize).rev().flatten().map(|&[r, g, b, _]| [r, g, b]).collect();
        Picture { width: width as usize, height: height as usize, pixels }
    }
}

impl Drop for Offscreen {
    fn drop(&mut self) {
        self.painter.destroy();
        if let Some(target) = self.target.take() {
            target.destroy(&self.gl);
        }
    }
}
