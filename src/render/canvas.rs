//! Puts a figure on an egui painter: its drawing through OpenGL, and its markers and labels on top.

use super::color32;
use super::gl::Gpu;
use crate::figure::palette::Palette;
use crate::figure::{Drawing, Figure, Label};
use egui::{Align2, FontId, Id, Painter, Pos2, Rect, Stroke, vec2};
use glam::DVec2;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A drawing that has not changed for this many seconds is at rest.
const SETTLING: f64 = 0.2;

struct Shown {
    drawing: Arc<Drawing>,
    changed_at: f64,
    is_moving: bool,
    frame: u64,
}

/// Belongs to one OpenGL context.
#[derive(Default)]
pub struct Canvas {
    gpu: Arc<Mutex<Gpu>>,
    shown: HashMap<Id, Shown>,
    /// The first frame is a draft. A software renderer compiles its shaders for that in much less time.
    starts_with_draft: bool,
}

pub fn position(origin: Pos2, at: DVec2) -> Pos2 {
    origin + vec2(at.x as f32, at.y as f32)
}

impl Canvas {
    /// For a window, whose first picture should come soon. Every picture of the default canvas can be kept.
    pub fn for_window() -> Self {
        Self { starts_with_draft: true, ..Self::default() }
    }

    pub fn gpu(&self) -> MutexGuard<'_, Gpu> {
        self.gpu.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Paints a figure with its top left corner at `origin`. `id` names the framebuffer that keeps its pixels.
    pub fn paint(&mut self, painter: &Painter, id: Id, origin: Pos2, figure: &Figure, palette: &Palette) {
        let rect = Rect::from_two_pos(origin, position(origin, figure.drawing.size));
        let now = painter.ctx().input(|input| input.time);
        let frame = painter.ctx().cumulative_frame_nr();
        self.shown.retain(|_, shown| shown.frame + 1 >= frame);
        let fresh =
            || Shown { drawing: Arc::new(figure.drawing.clone()), changed_at: f64::MIN, is_moving: false, frame };
        let shown = self.shown.entry(id).or_insert_with(fresh);
        let changed_lately = now - shown.changed_at < SETTLING;
        if *shown.drawing != figure.drawing {
            *shown = Shown { changed_at: now, is_moving: changed_lately, ..fresh() };
        }
        shown.is_moving = shown.is_moving && changed_lately;
        shown.frame = frame;
        if shown.is_moving {
            // One more frame, to draw it at full quality once it stops.
            painter.ctx().request_repaint_after_secs(SETTLING as f32);
        }

        let gpu = self.gpu.clone();
        let drawing = shown.drawing.clone();
        let is_first = self.starts_with_draft && frame == 0;
        if is_first {
            painter.ctx().request_repaint();
        }
        let is_moving = shown.is_moving || is_first;
        let callback = egui_glow::CallbackFn::new(move |info, painter| {
            // egui's own viewport is clamped to the window, and would squeeze a view that is partly scrolled away.
            let [left, top, right, bottom] = [rect.min.x, rect.min.y, rect.max.x, rect.max.y]
                .map(|side| (side * info.pixels_per_point).round() as i32);
            let place = [left, info.screen_size_px[1] as i32 - bottom, right - left, bottom - top];
            gpu.lock().unwrap_or_else(PoisonError::into_inner).show(
                painter.gl(),
                id.value(),
                frame,
                &drawing,
                place,
                is_moving,
            );
        });
        let painter = painter.with_clip_rect(rect);
        painter.add(egui::PaintCallback { rect, callback: Arc::new(callback) });
        annotate(&painter, origin, figure, palette);
    }
}

/// The parts of a figure that lie on top of everything.
pub fn annotate(painter: &Painter, origin: Pos2, figure: &Figure, palette: &Palette) {
    let card = color32(palette.card);
    for label in &figure.labels {
        let galley =
            painter.layout_no_wrap(label.text.clone(), FontId::proportional(label.size as f32), color32(label.color));
        let rect = Align2::CENTER_CENTER.anchor_size(position(origin, label.at), galley.size());
        painter.rect_filled(rect.expand2(vec2(1.5, -1.0)), 3.0, card.gamma_multiply(Label::BACKING as f32));
        painter.galley(rect.min, galley, card);
    }
    for marker in &figure.markers {
        let centre = position(origin, marker.at);
        let radius = marker.radius as f32;
        let color = color32(marker.color);
        match (marker.hollow, marker.handle) {
            (true, None) => painter.circle_stroke(centre, radius, Stroke::new(1.6, color)),
            (true, Some(_)) => painter.circle(centre, radius - 1.0, card, Stroke::new(2.0, color)),
            (false, _) => painter.circle(centre, radius, color, Stroke::new(1.0, card)),
        };
    }
}
