//! Shows set text and boards, and gives their parts to the pointer, the keyboard and screen readers.

use super::{body_size, describe};
use crate::app::context::Context;
use crate::figure::{Block, Target};
use crate::lesson::course;
use crate::lesson::glossary::Entry;
use crate::lesson::task::Kind;
use crate::mesh::Rgb;
use crate::render::block::{paint, position};
use crate::render::color32;
use crate::session::{Command, LessonStep};
use egui::accesskit::Role;
use egui::{Pos2, Rect, Response, Sense, Stroke, Ui, Vec2, vec2};

/// In ems.
const TOOLTIP_WIDTH: f64 = 22.0;
pub const BUTTON_PADDING: Vec2 = vec2(9.0, 4.0);

/// The part of a block that the pointer or the keyboard is on.
#[derive(Clone)]
pub struct Touched {
    pub target: Target,
    pub rect: Rect,
    pub clicked: bool,
}

pub fn size(block: &Block) -> Vec2 {
    position(Pos2::ZERO, block.size).to_vec2()
}

/// Takes room for a block, and shows it there.
pub fn show(cx: &mut Context, ui: &mut Ui, block: &Block) -> Response {
    let (rect, response) = ui.allocate_exact_size(size(block), Sense::hover());
    show_at(cx, ui, block, rect.min);
    response
}

/// The same, for news that a screen reader should read out at once.
pub fn announce(cx: &mut Context, ui: &mut Ui, block: &Block) {
    let (rect, _) = ui.allocate_exact_size(size(block), Sense::hover());
    let words = ui.next_auto_id().with(0_usize);
    show_at(cx, ui, block, rect.min);
    ui.ctx().accesskit_node_builder(words, |node| node.set_live(egui::accesskit::Live::Polite));
}

pub fn show_at(cx: &mut Context, ui: &mut Ui, block: &Block, corner: Pos2) {
    paint(ui.painter(), cx.palette, block, corner);
    touch(cx, ui, block, corner);
}

/// Makes the spots of a block that has been painted into widgets.
pub fn touch(cx: &mut Context, ui: &mut Ui, block: &Block, corner: Pos2) -> Option<Touched> {
    let id = ui.next_auto_id();
    ui.skip_ahead_auto_ids(1);
    let mut touched = None;
    for (index, (place, name, target)) in block.spots().enumerate() {
        let rect = Rect::from_two_pos(position(corner, place.min), position(corner, place.min + place.size));
        let (role, sense) = match target {
            Target::Words => (Role::Label, Sense::hover()),
            // A finger cannot hover.
            Target::Term(_) => (Role::Term, Sense::CLICK),
            Target::Cell { is_editable: false, .. } => (Role::Cell, Sense::CLICK),
            Target::Lesson(_) => (Role::Link, Sense::click()),
            Target::Colors { .. } => (Role::Image, Sense::hover()),
            Target::Pixel(_) if !is_picking(cx) => (Role::Cell, Sense::hover()),
            _ => (Role::Button, Sense::click()),
        };
        let response = ui.interact(rect, id.with(index), sense);
        describe(&response, role, || name.into());
        match target {
            Target::Words => continue,
            Target::Term(entry) => explain(cx, &response, entry),
            Target::Lesson(id) => link(cx, &response, id),
            Target::Projection(_) => _ = response.clone().on_hover_text("Gives your scene this camera"),
            Target::Reorder(_) => _ = response.clone().on_hover_text("Makes these two factors change places"),
            Target::Space(_) => _ = response.clone().on_hover_text("Click to see the arithmetic"),
            _ => {}
        }
        let is_choosable = matches!(target, Target::Pixel(_) | Target::Mark(_)) && role == Role::Button;
        if response.has_focus() || is_choosable && response.hovered() {
            ui.painter().rect_stroke(rect, 3.0, Stroke::new(2.0, color32(cx.palette.eye)), egui::StrokeKind::Inside);
        }
        if response.hovered() || response.has_focus() || response.clicked() {
            touched = Some(Touched { target: target.clone(), rect, clicked: response.clicked() });
        }
    }
    touched
}

fn is_picking(cx: &Context) -> bool {
    let is_pick = cx.origin.task().is_some_and(|task| matches!(task.kind, Kind::Pick(_)));
    is_pick && !cx.attempt.is_solved
}

fn link(cx: &mut Context, response: &Response, id: &str) {
    if response
        .clone()
        .on_hover_cursor(egui::CursorIcon::PointingHand)
        .on_hover_text("Opens that lesson. Undo comes back")
        .clicked()
        && let Ok(lesson) = course::named(id)
    {
        cx.send(Command::Visit(LessonStep { lesson, index: 0 }));
    }
}

/// Lights what a term names, and gives its entry while it is pointed at or after it has been tapped.
fn explain(cx: &mut Context, response: &Response, entry: &Entry) {
    let was_tapped = egui::Popup::is_id_open(&response.ctx, egui::Popup::default_response_id(response));
    if let Some(control) = entry.control().filter(|_| response.hovered() || was_tapped) {
        cx.point_at(control);
    }
    let meaning = |ui: &mut Ui| {
        let size = f64::from(body_size(ui));
        let text = format!("**{}.** {}", entry.names[0], entry.meaning);
        let block = cx.setter(size).text(&text, &cx.names(), TOOLTIP_WIDTH * size);
        show(cx, ui, &block);
    };
    if was_tapped || response.clicked() {
        egui::Popup::from_toggle_button_response(response).show(meaning);
    } else {
        response.clone().on_hover_ui(meaning);
    }
}

/// The height of a [`button`].
pub fn button_height(ui: &Ui, face: &Block) -> f32 {
    (size(face).y + 2.0 * BUTTON_PADDING.y).max(ui.spacing().interact_size.y).ceil()
}

/// A button whose face is set text. `rim` marks it as right or wrong.
pub fn button(cx: &Context, ui: &mut Ui, face: &Block, least_width: f32, rim: Option<Rgb>) -> Response {
    let width = (size(face).x + 2.0 * BUTTON_PADDING.x).max(least_width).max(ui.spacing().interact_size.x);
    let (rect, response) = ui.allocate_exact_size(vec2(width, button_height(ui, face)), Sense::click());
    describe(&response, Role::Button, || face.spots().next().map_or("", |(_, name, _)| name).into());
    let stroke = rim.map_or(ui.style().interact(&response).bg_stroke, |rim| Stroke::new(2.0, color32(rim)));
    let fill = color32(if response.hovered() { cx.palette.well } else { cx.palette.card });
    ui.painter().rect(rect, 5.0, fill, stroke, egui::StrokeKind::Inside);
    paint(ui.painter(), cx.palette, face, rect.left_center() + vec2(BUTTON_PADDING.x, -size(face).y / 2.0));
    response
}
