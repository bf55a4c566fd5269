//! Typing a number into a cell.

use crate::app::context::Context;
use crate::app::widgets;
use crate::figure::equation::{Editable, Term};
use crate::text::number;
use crate::viewing::LARGEST;
use egui::{TextEdit, Ui};
use glam::DMat4;

/// A cell that is open for typing.
pub struct Typing {
    editable: Editable,
    /// Its row and column, and where it is drawn.
    place: [usize; 2],
    rect: egui::Rect,
    text: String,
    is_new: bool,
}

impl Typing {
    /// `None` if the term cannot be typed into.
    pub fn start(term: &Term, place: [usize; 2], rect: egui::Rect) -> Option<Self> {
        let [row, column] = place;
        let text = number::significant(term.matrix.col(column)[row], 6);
        Some(Self { editable: term.editable?, place, rect, text, is_new: true })
    }
}

pub fn type_into_cell(cx: &mut Context, ui: &mut Ui, open: &mut Option<Typing>) {
    let Some(typing) = open else { return };
    let rect = typing.rect.expand2(egui::vec2(10.0, 1.0));
    let output = TextEdit::singleline(&mut typing.text)
        .desired_width(rect.width())
        .show(&mut widgets::child(ui, "typing", rect));
    let response = output.response.response.accessible_name("Cell value");
    let mut state = output.state;
    if std::mem::take(&mut typing.is_new) {
        response.request_focus();
        state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all(&output.galley)));
        return state.store(ui.ctx(), response.id);
    }
    let Some(Typing { editable, place, text, .. }) = open.take_if(|_| !response.has_focus()) else { return };
    let mut matrix = editable.matrix(&cx.editor.shown, &cx.editor.pipeline);
    let cell = &mut matrix.col_mut(place[1])[place[0]];
    match number::parse(&text) {
        _ if ui.input(|input| input.key_pressed(egui::Key::Escape)) || text == number::significant(*cell, 6) => {}
        Ok(value) if value.abs() <= LARGEST => {
            *cell = value;
            cx.editor.scene = cx.editor.defined();
            editable.set(
                &mut cx.editor.scene,
                (&cx.editor.shown, &cx.editor.pipeline),
                DMat4::from_cols_array(&matrix.to_cols_array().map(|cell| cell.clamp(-LARGEST, LARGEST))),
            );
        }
        Ok(_) => cx.fail(format!("A cell must be a finite number, no larger than {LARGEST:e}.")),
        Err(cause) => cx.fail(cause),
    }
}
