//! The book that everything is written in, and a lecturer's own letters.

use crate::app::context::Context;
use crate::app::widgets::{colored, commands};
use crate::scene::conventions::differences;
use crate::scene::symbols::Symbol;
use crate::session::Command;
use crate::text::named::Named;
use crate::viewing::book::Book;
use egui::{TextEdit, Ui};

pub fn show(cx: &mut Context, ui: &mut Ui) {
    let mut preferences = cx.saved.preferences.clone();
    let own = cx.editor.scene.content.conventions.book.filter(|_| cx.origin.lesson_step.is_none());
    let current = own.or(preferences.conventions.book).unwrap_or_default();
    ui.horizontal_wrapped(|ui| {
        for book in Book::members() {
            if ui.radio(book == current, book.label()).on_hover_text(differences(book)).clicked() {
                cx.send(Command::ChooseBook(book));
            }
        }
    });
    ui.weak(differences(current));
    ui.separator();
    let mut fault = None;
    egui::Grid::new("symbols").show(ui, |ui| {
        for symbol in Symbol::members() {
            let symbols = &mut preferences.conventions.symbols;
            let mut name = symbols.get(symbol).unwrap_or_default().to_owned();
            ui.label(symbol.label());
            let field = ui
                .add(TextEdit::singleline(&mut name).desired_width(60.0))
                .accessible_name(format!("Symbol for {}", symbol.label()));
            if field.on_hover_text("Your own letter for it. Leave it empty for the usual one").changed() {
                fault = symbols.set(symbol, &name).err();
            }
            if symbol.index() % 2 == 1 {
                ui.end_row();
            }
        }
    });
    if let Some(cause) = fault {
        cx.send(Command::Warn(vec![cause]));
    }
    ui.horizontal_wrapped(|ui| {
        ui.label(colored("A link carries all this to your students.", cx.palette.muted));
        commands::button(cx, ui, Command::CopyLink);
    });
    if preferences != cx.saved.preferences {
        cx.send(Command::SetPreferences(preferences));
    }
}
