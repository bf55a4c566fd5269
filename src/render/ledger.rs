//! All the text that a frame painted, for checking a layout.

use super::fonts;
use egui::epaint::ClippedShape;
use egui::{Context, Id, Painter, Rect, Shape};

/// A run of words, or a piece of a formula. Lengths are in points.
#[derive(Clone, Debug)]
pub struct PaintedText {
    pub text: String,
    /// Around its ink.
    pub rect: Rect,
    /// What of the window it could be seen in.
    pub clip: Rect,
    pub size: f32,
    /// Its end was replaced by an ellipsis.
    pub is_elided: bool,
}

fn id() -> Id {
    Id::unique("painted formulas")
}

/// Starts to list formulas. egui sees only their glyphs, which say nothing of the size of the whole.
pub fn open(ctx: &Context) {
    ctx.data_mut(|data| data.insert_temp(id(), Vec::<PaintedText>::new()));
}

pub(super) fn note(painter: &Painter, rect: Rect, size: f32, text: &str) {
    painter.ctx().data_mut(|data| {
        if let Some(mut list) = data.remove_temp::<Vec<PaintedText>>(id()) {
            list.push(PaintedText { text: text.into(), rect, clip: painter.clip_rect(), size, is_elided: false });
            data.insert_temp(id(), list);
        }
    });
}

/// The formulas since [`open`], and the words among a frame's shapes.
pub fn close(ctx: &Context, shapes: &[ClippedShape]) -> Vec<PaintedText> {
    let mut all = ctx.data_mut(|data| data.remove_temp::<Vec<PaintedText>>(id())).unwrap_or_default();
    for clipped in shapes {
        add_words(&mut all, &clipped.shape, clipped.clip_rect);
    }
    all
}

fn add_words(all: &mut Vec<PaintedText>, shape: &Shape, clip: Rect) {
    match shape {
        Shape::Vec(shapes) => {
            for shape in shapes {
                add_words(all, shape, clip);
            }
        }
        Shape::Text(words) if !words.galley.text().trim().is_empty() => {
            let faces = words.galley.job.sections.iter().map(|section| &section.format.font_id);
            if let Some(size) =
                faces.filter(|font| !fonts::is_math(&font.family)).map(|font| font.size).reduce(f32::min)
            {
                let rect = words.galley.mesh_bounds.translate(words.pos.to_vec2());
                all.push(PaintedText {
                    text: words.galley.text().into(),
                    rect,
                    clip,
                    size,
                    is_elided: words.galley.elided,
                });
            }
        }
        _ => {}
    }
}
