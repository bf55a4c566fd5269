//! Any panel of numbers: its figure, and the part of it that is touched.

use super::panel_ui::{PanelUi, Place, look};
use crate::app::context::Context;
use crate::app::widgets::blocks::{self, Touched};
use crate::app::widgets::scroll_area;
use crate::explain::point::Space;
use crate::figure::{Figure, Notes, Target};
use crate::scene::gallery::ENTRIES;
use crate::scene::parameters::Field;
use crate::session::Command;
use crate::text::named::Named;
use egui::{Rect, Sense, Ui};

/// The room of a scroll bar.
const BAR: f32 = 10.0;

/// Remembers what it drew, and what was touched on the last frame.
#[derive(Default)]
pub struct Board {
    drawn: Option<(Rect, Figure)>,
    pub touched: Option<Touched>,
    /// The column of the point's journey whose arithmetic is shown.
    space: Option<Space>,
}

impl PanelUi for Board {
    fn show(&mut self, cx: &mut Context, ui: &mut Ui, place: Place) -> bool {
        let room = ui.available_rect_before_wrap();
        let focus = self.touched.as_ref().map(|touched| touched.target.clone());
        let notes = Notes { focus: focus.as_ref(), space: self.space, ..cx.notes() };
        let set = |room: Rect| {
            Figure::of_card(place.card, &cx.editor.shown, &cx.editor.pipeline, &look(cx, room, place), &notes)
        };
        let mut figure = set(room);
        let overflows = (blocks::size(&figure.board) - room.size()).max_elem() > 0.5;
        if overflows {
            figure = set(Rect { max: room.max - egui::Vec2::splat(BAR), ..room });
        }
        scroll_area(ui, "board").show(ui, |ui| {
            let size = blocks::size(&figure.board);
            let (rect, response) =
                ui.allocate_exact_size(if overflows { size } else { size.min(room.size().floor()) }, Sense::hover());
            cx.canvas.paint(ui.painter(), response.id, rect.min, &figure, cx.palette);
            self.touched = blocks::touch(cx, ui, &figure.board, rect.min);
            self.drawn = Some((rect, figure));
        });
        self.respond(cx, ui);
        if self.touched.as_ref().map(|touched| &touched.target) != focus.as_ref() {
            ui.ctx().request_repaint();
        }
        overflows
    }

    fn drawn(&self) -> Option<(Rect, &Figure)> {
        self.drawn.as_ref().map(|(rect, figure)| (*rect, figure))
    }
}

impl Board {
    fn respond(&mut self, cx: &mut Context, ui: &Ui) {
        let Some(Touched { target, rect, clicked }) = &mut self.touched else { return };
        match target {
            Target::Colors { side, pointed } => {
                let part = ui.ctx().pointer_hover_pos().map(|pointer| (pointer - rect.min) / rect.size());
                *pointed =
                    part.map(|part| [part.x, 1.0 - part.y].map(|part| ((part * *side as f32) as usize).min(*side - 1)));
            }
            _ if !*clicked => {}
            Target::Space(space) => {
                self.space = Some(*space).filter(|space| self.space != Some(*space));
                ui.ctx().request_repaint();
            }
            Target::Pixel([column, row]) => cx.send(Command::Pick(format!("{column},{row}"))),
            Target::Projection(index) if !cx.is_locked() => {
                cx.editor.glide_to(ENTRIES[*index].applied_to(&cx.editor.scene))
            }
            Target::Reorder(order) if !cx.is_locked() => {
                let mut scene = cx.editor.scene.clone();
                scene.set(Field::Order, order.index() as f64);
                cx.editor.glide_to(scene);
            }
            _ => {}
        }
    }
}
