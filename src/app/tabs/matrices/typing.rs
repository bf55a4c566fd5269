//! Typing a number into a cell.

use super::terms::{Term, Which};
use crate::app::widgets::matrix::Touched;
use crate::app::{App, cards};
use crate::scene::number;
use crate::viewing::LARGEST;
use egui::{TextEdit, Ui};
use glam::DMat4;

pub struct Typing {
    which: Which,
    touched: Touched,
    text: String,
    is_new: bool,
}

impl Typing {
    /// `None` if the term cannot be typed into.
    pub(super) fn start(term: &Term, touched: Touched) -> Option<Self> {
        let [row, column] = touched.place;
        let text = number::significant(term.matrix.col(column)[row], 6);
        Some(Self { which: term.which?, touched, text, is_new: true })
    }
}

pub(super) fn type_into_cell(app: &mut App, ui: &mut Ui) {
    let Some(typing) = &mut app.tabs.typing else { return };
    let rect = typing.touched.rect.expand2(egui::vec2(10.0, 1.0));
    let output =
        TextEdit::singleline(&mut typing.text).desired_width(rect.width()).show(&mut cards::child(ui, "typing", rect));
    let response = output.response.response.accessible_name("Cell value");
    let mut state = output.state;
    if std::mem::take(&mut typing.is_new) {
        response.request_focus();
        state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all(&output.galley)));
        return state.store(ui.ctx(), response.id);
    }
    let Some(Typing { which, touched, text, .. }) = app.tabs.typing.take_if(|_| !response.has_focus()) else { return };
    let mut matrix = which.matrix(&app.session.seen, &app.session.pipeline);
    let cell = &mut matrix.col_mut(touched.place[1])[touched.place[0]];
    match number::parse(&text) {
        _ if ui.input(|input| input.key_pressed(egui::Key::Escape)) || text == number::significant(*cell, 6) => {}
        Ok(value) if value.abs() <= LARGEST => {
            *cell = value;
            app.session.scene = app.session.defined();
            which.set(
                &mut app.session.scene,
                DMat4::from_cols_array(&matrix.to_cols_array().map(|cell| cell.clamp(-LARGEST, LARGEST))),
            );
        }
        Ok(_) => app.fail(format!("A cell must be a finite number, no larger than {LARGEST:e}.")),
        Err(cause) => app.fail(cause),
    }
}
