//! Puts a figure on an egui painter: its drawing through OpenGL, and its markers and labels on top.

use super::block::{self, position};
use super::color32;
use super::gl::{Gpu, Haste};
use crate::figure::palette::Palette;
use crate::figure::{Drawing, Figure, Label};
use crate::mesh::Rgb;
use egui::{Id, LayerId, Painter, Pos2, Rect, Stroke, vec2};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A drawing that has not changed for this many seconds is at rest.
const SETTLING: f64 = 0.2;

struct Shown {
    drawing: Arc<Drawing>,
    /// The time and the frame of its last change.
    changed: Option<(f64, u64)>,
    is_moving: bool,
    /// The last frame that showed it.
    frame: u64,
}

impl Shown {
    /// Takes this frame's drawing, and works out whether it is in motion.
    fn update(&mut self, ctx: &egui::Context, drawing: &Drawing) {
        let (now, is_held) = ctx.input(|input| (input.time, input.pointer.any_down()));
        self.frame = ctx.cumulative_frame_nr();
        let since_change = self.changed.map_or(f64::INFINITY, |(then, _)| now - then);
        if *self.drawing != *drawing {
            // Frames count too, since on a slow renderer every frame may take longer than the settling time.
            let follows_on = self.changed.is_some_and(|(_, frame)| frame + 1 >= self.frame);
            self.is_moving = is_held || follows_on || since_change < SETTLING;
            self.drawing = Arc::new(drawing.clone());
            self.changed = Some((now, self.frame));
        } else if since_change >= SETTLING && !(is_held && drawing.has_large_mesh()) {
            // A large mesh waits for the end of the drag, which refining it would slow.
            self.is_moving = false;
        }
        if self.is_moving {
            // One more frame, to draw it at full quality once it stops.
            ctx.request_repaint_after_secs(SETTLING as f32);
        }
    }
}

/// A view of this frame.
struct Request {
    id: Id,
    /// Until OpenGL has drawn it.
    drawing: Option<Arc<Drawing>>,
    rect: Rect,
    haste: Haste,
    /// All of it is in sight, and nothing is painted under it. So it may be copied before its turn.
    is_bare: bool,
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Belongs to one OpenGL context.
#[derive(Default)]
pub struct Canvas {
    gpu: Arc<Mutex<Gpu>>,
    /// The views of egui's latest pass, and its number.
    requests: Arc<Mutex<Vec<Request>>>,
    pass: u64,
    shown: HashMap<Id, Shown>,
    allows_drafts: bool,
    /// Whether this frame's background layer paints nothing under its views.
    pub has_bare_ground: bool,
}

impl Canvas {
    /// For a window, where a quick draft is better than a late picture. The default canvas never draws drafts.
    pub fn for_window() -> Self {
        Self { allows_drafts: true, ..Self::default() }
    }

    pub fn gpu(&self) -> MutexGuard<'_, Gpu> {
        lock(&self.gpu)
    }

    /// Paints opaque rectangles, in much less time than a software renderer takes over egui's own shader.
    pub fn fill(&self, painter: &Painter, rects: Vec<(Rect, Rgb)>) {
        let gpu = self.gpu.clone();
        let callback = egui_glow::CallbackFn::new(move |info, painter| {
            let fills: Vec<_> = rects.iter().map(|(rect, color)| (in_pixels(*rect, &info), *color)).collect();
            lock(&gpu).fill(painter.gl(), info.screen_size_px.map(|side| side as i32), &fills);
        });
        painter.add(egui::PaintCallback { rect: painter.clip_rect(), callback: Arc::new(callback) });
    }

    /// Paints a figure with its top left corner at `origin`. `id` names the framebuffer that keeps its pixels.
    pub fn paint(&mut self, painter: &Painter, id: Id, origin: Pos2, figure: &Figure, palette: &Palette) {
        let rect = Rect::from_two_pos(origin, position(origin, figure.drawing.size));
        if figure.drawing.is_blank() {
            return annotate(painter, origin, figure, palette);
        }
        let (ctx, frame) = (painter.ctx(), painter.ctx().cumulative_frame_nr());
        self.shown.retain(|_, shown| shown.frame + 1 >= frame);
        let fresh = || Shown { drawing: Arc::new(figure.drawing.clone()), changed: None, is_moving: false, frame };
        let shown = self.shown.entry(id).or_insert_with(fresh);
        shown.update(ctx, &figure.drawing);
        // The first picture is a draft too: a software renderer compiles its shaders for that in much less time.
        if frame == 0 {
            ctx.request_repaint();
        }
        let haste = match (self.allows_drafts, shown.is_moving || frame == 0) {
            (false, _) => Haste::None,
            (true, false) => Haste::Resting,
            (true, true) => Haste::Moving,
        };

        let is_bare = self.has_bare_ground
            && painter.layer_id() == LayerId::background()
            && painter.clip_rect().contains_rect(rect);
        let request = Request { id, drawing: Some(shown.drawing.clone()), rect, haste, is_bare };
        self.ask(painter, request);
        let whole = Rect::from_two_pos(origin, position(origin, figure.board.size));
        annotate(&painter.with_clip_rect(whole), origin, figure, palette);
    }

    /// A copy waits until the renderer has finished all that came before it. So the first view draws them all, and
    /// copies those that it may, and the renderer is waited for only once.
    fn ask(&mut self, painter: &Painter, request: Request) {
        let Request { id, rect, is_bare, .. } = request;
        let frame = painter.ctx().cumulative_frame_nr();
        // egui may throw a pass away, and lay the same frame out again.
        let pass = painter.ctx().cumulative_pass_nr();
        if std::mem::replace(&mut self.pass, pass) != pass {
            self.requests = Arc::default();
        }
        let is_first_bare = is_bare && !lock(&self.requests).iter().any(|other| other.is_bare);
        if !painter.clip_rect().intersects(rect) {
            return;
        }
        lock(&self.requests).push(request);
        if is_bare && !is_first_bare {
            return;
        }
        let (gpu, requests, window) = (self.gpu.clone(), self.requests.clone(), painter.ctx().clone());
        let callback = egui_glow::CallbackFn::new(move |info, painter| {
            let (mut gpu, gl, mut requests) = (lock(&gpu), painter.gl(), lock(&requests));
            for request in requests.iter_mut() {
                let [.., width, height] = in_pixels(request.rect, &info);
                if let Some(drawing) = request.drawing.take() {
                    gpu.prepare(gl, request.id.value(), frame, &drawing, [width, height], request.haste);
                }
            }
            if is_bare {
                for request in requests.iter().filter(|request| request.is_bare) {
                    gpu.copy_unclipped(gl, request.id.value(), in_pixels(request.rect, &info));
                }
            } else {
                // egui's own viewport is clamped to the window, and would squeeze a view that is partly scrolled away.
                gpu.copy(gl, id.value(), in_pixels(rect, &info));
            }
            if gpu.unfinished_in == Some(frame) {
                window.request_repaint();
            }
        });
        painter.with_clip_rect(rect).add(egui::PaintCallback { rect, callback: Arc::new(callback) });
    }
}

/// x, y, width and height, counted from the bottom left as OpenGL does.
fn in_pixels(rect: Rect, info: &egui::PaintCallbackInfo) -> [i32; 4] {
    let [left, top, right, bottom] =
        [rect.min.x, rect.min.y, rect.max.x, rect.max.y].map(|side| (side * info.pixels_per_point).round() as i32);
    [left, info.screen_size_px[1] as i32 - bottom, right - left, bottom - top]
}

/// The parts of a figure that lie on top of everything.
pub fn annotate(painter: &Painter, origin: Pos2, figure: &Figure, palette: &Palette) {
    let card = color32(palette.card);
    block::paint(painter, palette, &figure.board, origin);
    for label in &figure.labels {
        let corner = position(origin, label.rect().min);
        let rect = Rect::from_two_pos(corner, position(corner, label.block.size));
        painter.rect_filled(rect.expand2(vec2(1.5, -1.0)), 3.0, card.gamma_multiply(Label::BACKING as f32));
        block::paint(painter, palette, &label.block, corner);
    }
    for marker in &figure.markers {
        let centre = position(origin, marker.at);
        let radius = marker.radius as f32;
        let color = color32(marker.color);
        match (marker.hollow, marker.handle) {
            (true, None) => painter.circle_stroke(centre, radius, Stroke::new(1.6, color)),
            (true, Some(_)) => painter.circle(centre, radius - 1.0, card, Stroke::new((0.4 * radius).max(2.0), color)),
            (false, _) => painter.circle(centre, radius, color, Stroke::new(1.0, card)),
        };
    }
}
