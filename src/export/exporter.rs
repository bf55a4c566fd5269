//! A scene as pixels.

use super::request::Request;
use crate::figure::page::Page;
use crate::figure::{Figure, Notes};
use crate::lesson::composition::Card;
use crate::render::block::{self, position};
use crate::render::canvas::{Canvas, annotate};
use crate::render::gl::Offscreen;
use crate::render::picture::Picture;
use crate::render::{cpu, fonts};
use crate::scene::Scene;
use crate::scene::presentation::View;
use egui::{Id, Pos2, Rect, vec2};
use glam::{USizeVec2, dvec2};
use std::sync::Arc;

/// Without OpenGL, a view of fewer pixels than this is smoothed by drawing it at twice the size.
const MOST_SUPERSAMPLED: usize = 8_000_000;

/// Makes pixels with OpenGL, or with our own rasteriser if it is given no context.
pub struct Exporter {
    ctx: egui::Context,
    offscreen: Option<Offscreen>,
    canvas: Canvas,
}

impl Exporter {
    pub fn new(gl: Option<Arc<glow::Context>>) -> Result<Self, String> {
        let ctx = egui::Context::default();
        fonts::install(&ctx);
        Ok(Self { ctx, offscreen: gl.map(Offscreen::new).transpose()?, canvas: Canvas::default() })
    }

    pub fn picture(&mut self, scene: &Scene, request: &Request) -> Result<Picture, String> {
        let page = page(scene, request)?;
        fonts::keep_up(&self.ctx);
        let (uses_gl, canvas) = (self.offscreen.is_some(), &mut self.canvas);
        if !uses_gl
            && request.cards.iter().filter_map(Card::view).any(|view| view.has_observer() || view == View::Sheet)
        {
            return Err(
                "The CPU rasteriser draws the image, the depth view and panels of numbers. Other views need OpenGL, or SVG output.".into()
            );
        }
        let scale = request.size[1] as f32 / page.size.y as f32;
        let mut input = egui::RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(page.size.x as f32, page.size.y as f32))),
            ..Default::default()
        };
        input.viewports.entry(input.viewport_id).or_default().native_pixels_per_point = Some(scale);
        let output = self.ctx.run_ui(input, |ui| {
            for (index, (corner, figure)) in page.figures.iter().enumerate() {
                if uses_gl {
                    canvas.paint(ui.painter(), Id::unique(index), position(Pos2::ZERO, *corner), figure, page.palette)
                } else {
                    annotate(ui.painter(), position(Pos2::ZERO, *corner), figure, page.palette)
                }
            }
            block::paint(ui.painter(), page.palette, &page.headings, Pos2::ZERO);
        });
        let Some(offscreen) = &mut self.offscreen else { return Ok(self.without_gl(&page, request.size, output)) };
        offscreen.paint(&self.ctx, output, request.size, page.palette.card)?;
        self.canvas.gpu().failure.take().map_or_else(|| offscreen.finish(), Err).map(|()| offscreen.read())
    }

    fn without_gl(&self, page: &Page, size: [u32; 2], mut output: egui::FullOutput) -> Picture {
        let mut picture = Picture::filled(size[0] as usize, size[1] as usize, page.palette.card);
        let scale = dvec2(size[0].into(), size[1].into()) / page.size;
        for (corner, Figure { drawing, .. }) in &page.figures {
            let [corner, extent] = [*corner, drawing.size].map(|points| (points * scale).round().as_usizevec2());
            let extent = extent.max(USizeVec2::ONE);
            let part = if drawing.antialias && extent.element_product() < MOST_SUPERSAMPLED {
                cpu::draw(drawing, (extent * 2).to_array()).colors.halved()
            } else {
                cpu::draw(drawing, extent.to_array()).colors
            };
            picture.paste(&part, corner.to_array());
        }
        let as_mesh = |clipped: egui::ClippedPrimitive| match clipped.primitive {
            egui::epaint::Primitive::Mesh(mesh) => Some(mesh),
            egui::epaint::Primitive::Callback(_) => None,
        };
        let meshes: Vec<_> = self
            .ctx
            .tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point)
            .into_iter()
            .filter_map(as_mesh)
            .collect();
        cpu::paint_meshes(&mut picture, &meshes, &self.ctx.fonts(|fonts| fonts.image()), output.pixels_per_point);
        output.drop_without_applying_deltas();
        picture
    }

    /// Window depth, from 0 to 65535.
    pub fn depths(&mut self, scene: &Scene, request: &Request) -> Result<Picture<u16>, String> {
        let mut scene = scene.clone();
        scene.content.display.linear = false;
        scene.presentation.image_zoom = 1.0;
        let page = page(&scene, request)?;
        let drawing = &page.figures[0].1.drawing;
        if self.offscreen.is_none() || drawing.passes.iter().any(|pass| pass.rules.need_cpu()) {
            return Ok(cpu::draw(drawing, request.size.map(|side| side as usize))
                .depths
                .map(|depth| (depth * 65535.0).round() as u16));
        }
        self.canvas.gpu().packs_depth = true;
        let packed = self.picture(&scene, request);
        self.canvas.gpu().packs_depth = false;
        Ok(packed?.map(|[high, low, _]| u16::from_be_bytes([high, low])))
    }
}

impl Drop for Exporter {
    fn drop(&mut self) {
        if let Some(offscreen) = &self.offscreen {
            self.canvas.gpu().destroy(&offscreen.gl);
        }
    }
}

pub(super) fn page(scene: &Scene, request: &Request) -> Result<Page, String> {
    let notes = Notes::of_step(request.step.as_ref(), request.is_solved);
    Page::of(scene, &notes, &request.cards, request.size, request.palette, request.bare)
        .map_err(|undefined| undefined.reason)
}
