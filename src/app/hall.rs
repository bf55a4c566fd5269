//! What only the hall has: the title, the closing slide, the spotlight and the blank screen.

use super::context::Context;
use super::widgets::{self, blocks, commands};
use crate::figure::Block;
use crate::session::{Command, LessonStep};
use egui::{Color32, Mesh, Rect, RichText, Ui, Vec2};

pub const TITLE_HEIGHT: f32 = 54.0;
const SPOTLIGHT_RADIUS: f32 = 95.0;

/// The step's claim, as large as fits, and the place in the lesson. Returns whether the claim does not fit.
pub fn title(cx: &mut Context, ui: &mut Ui) -> bool {
    let origin = cx.origin;
    let claim = &cx.editor.shown.symbols().in_words(origin.lesson_step.as_ref().map_or("", |current| current.title()));
    let width_at = |size: f64| cx.setter(size).bold(claim).size.x as f32;
    let spare = ui.available_width() - width_at(30.0);
    let row = |ui: &mut Ui| {
        if cx.screen.script.is_some() {
            commands::button(cx, ui, Command::BackToScript);
        } else if let Some(current) = &origin.lesson_step {
            let [index, count] = cx.screen.place(current);
            let place = format!("{} / {count}", index + 1);
            let named = format!("{} · {place}", current.lesson.title);
            let has_room = (cx.setter(19.0).words(&named).size.x as f32) < spare - 24.0;
            ui.label(RichText::new(if has_room { named } else { place }).weak());
        }
        let room = ui.available_rect_before_wrap();
        let sizes = [32.0, 30.0, 28.0, 26.0, 24.0, 21.0, 18.0];
        let words = sizes.into_iter().map(|size| cx.setter(size).bold(claim));
        let Some(block) = words.into_iter().find(|block| block.size.x as f32 <= room.width() - 8.0) else {
            widgets::heading(ui, egui::Label::new(RichText::new(claim).heading()).truncate());
            return true;
        };
        let corner = room.left_center() - Vec2::Y * block.size.y as f32 / 2.0;
        blocks::show_at(cx, ui, &block.read_as(claim), corner);
        false
    };
    ui.horizontal_centered(|ui| widgets::right_aligned(ui, row)).inner
}

/// Closes a lesson with the claims of its steps, as large as they fit.
pub fn closing_slide(cx: &mut Context, ui: &mut Ui, current: &LessonStep, area: Rect) {
    let (room, lesson) = (area.shrink2(Vec2::new(48.0, 30.0)), &current.lesson);
    let onward = match cx.course.beside(current, true) {
        Some(next) => format!("Next lesson: {}", next.lesson.title),
        None => "The end".into(),
    };
    let slide = |size: f64| {
        let (setter, width) = (cx.setter(size), f64::from(room.width()));
        let mut slide = Block::default();
        slide.add_below(setter.scaled(1.3).sentence(&format!("{}: what we found", lesson.title), width), 0.0, 0.0);
        for (index, step) in lesson.steps.iter().enumerate() {
            let claim = format!("{}. {}", index + 1, cx.editor.shown.symbols().in_words(&step.title));
            slide.add_below(setter.sentence(&claim, width), if index == 0 { size } else { 0.4 * size }, 0.0);
        }
        slide.add_below(setter.colored(cx.palette.eye).sentence(&onward, width), 1.2 * size, 0.0);
        slide
    };
    let fitting = [32.0, 28.0, 24.0, 21.0].into_iter().map(slide).find(|slide| slide.size.y as f32 <= room.height());
    let slide = fitting.unwrap_or_else(|| slide(cx.least_text()));
    let spare = (room.size() - blocks::size(&slide)).max(Vec2::ZERO);
    let ui = &mut widgets::child(
        ui,
        "closing slide",
        room.with_min_x(room.left() + spare.x / 2.0).with_min_y(room.top() + spare.y / 2.0),
    );
    widgets::scrolling(ui, "claims", |ui| _ = blocks::show(cx, ui, &slide));
}

pub fn blank(ui: &Ui, area: Rect) {
    ui.painter().rect_filled(area, 0.0, Color32::BLACK);
}

/// Darkens all but a disc around the pointer.
pub fn spotlight(ui: &Ui) {
    const SIDES: u32 = 48;
    let window = ui.ctx().content_rect();
    // It stays where it was while the pointer rests.
    let (id, pointer) = (egui::Id::unique("spotlight"), ui.ctx().pointer_latest_pos());
    let middle = pointer.or_else(|| ui.data(|data| data.get_temp(id))).unwrap_or(window.center());
    ui.data_mut(|data| data.insert_temp(id, middle));
    let (mut mesh, shade) = (Mesh::default(), Color32::from_black_alpha(150));
    for side in 0..=SIDES {
        let way = Vec2::angled(side as f32 / SIDES as f32 * std::f32::consts::TAU);
        mesh.colored_vertex(middle + way * SPOTLIGHT_RADIUS, shade);
        mesh.colored_vertex(middle + way * 2.0 * window.size().length(), shade);
    }
    for first in 0..2 * SIDES {
        mesh.add_triangle(first, first + 1, first + 2);
    }
    ui.ctx().layer_painter(egui::LayerId::new(egui::Order::Middle, id)).add(mesh);
}
