//! The whole interface with no window, for a picture of it or for measuring it.

use crate::app::App;
use crate::app::platform::desktop::Desktop;
use crate::render::canvas::Canvas;
use crate::render::gl::Offscreen;
use crate::render::ledger::{self, PaintedText};
use crate::render::picture::Picture;
use egui::{FullOutput, Pos2, Rect};
use std::sync::Arc;

/// egui takes a few frames to settle its zoom and the sizes of things.
const SETTLING_FRAMES: usize = 3;

/// It saves nothing, and everything in it happens at once.
pub struct Unseen {
    pub app: App,
    pub ctx: egui::Context,
    /// In pixels.
    size: [u32; 2],
    seconds: f64,
}

impl Unseen {
    pub fn new(gl: Option<Arc<glow::Context>>, size: [u32; 2], is_dark: bool) -> Self {
        let ctx = egui::Context::default();
        let mut app = App::new(&ctx, gl, Box::new(Desktop::new(&ctx, None)));
        ctx.set_theme(if is_dark { egui::Theme::Dark } else { egui::Theme::Light });
        app.session.saved.preferences.motion = false;
        app.canvas = Canvas::default();
        Self { app, ctx, size, seconds: 0.0 }
    }

    fn frame(&mut self) -> FullOutput {
        self.seconds += 1.0;
        let size = egui::vec2(self.size[0] as f32, self.size[1] as f32) / self.ctx.zoom_factor();
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, size));
        let input = egui::RawInput { screen_rect, time: Some(self.seconds), ..Default::default() };
        self.ctx.run_ui(input, |ui| {
            ledger::open(ui.ctx());
            self.app.show(ui);
        })
    }

    /// All that is written, once everything has come to rest. This needs no OpenGL.
    pub fn texts(&mut self) -> Vec<PaintedText> {
        for _ in 0..SETTLING_FRAMES {
            self.frame().drop_without_applying_deltas();
        }
        let output = self.frame();
        let texts = ledger::close(&self.ctx, &output.shapes);
        output.drop_without_applying_deltas();
        texts
    }

    pub fn picture(mut self, gl: &Arc<glow::Context>) -> Result<Picture, String> {
        let mut offscreen = Offscreen::new(gl.clone())?;
        for _ in 0..=SETTLING_FRAMES {
            offscreen.update_textures(&mut self.frame().textures_delta);
        }
        let output = self.frame();
        offscreen.paint(&self.ctx, output, self.size, App::background(&self.ctx))?;
        let mut gpu = self.app.canvas.gpu();
        gpu.destroy(gl);
        gpu.failure.take().map_or_else(|| offscreen.finish(), Err).map(|()| offscreen.read())
    }
}
