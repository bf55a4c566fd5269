//! The small windows that float over the cards, one at a time, and the notices.

mod author;
mod course_map;
mod exam;
mod export;
mod find;
mod gallery;
mod help;
mod link;
mod notation;
pub mod notices;
mod own_camera;
mod pairs;
mod paste;
mod path;
mod practice;
mod progress;
mod reference;
mod topics;

use super::context::Context;
use super::panels::Board;
use super::widgets::commands;
use crate::session::Command;
use crate::session::dialogs::{Dialog, Dialogs};
use egui::{Align2, Ui};
use std::sync::Arc;

/// In points: the editor's width, and the least that must be left beside it for its preview.
const EDITOR_WIDTH: f32 = 410.0;
const PREVIEW_WIDTH: f32 = 640.0;

/// What has been filled in, in each dialog. It is still there when the dialog opens again.
pub struct Forms {
    author: author::Form,
    exam: exam::Form,
    practice: practice::Form,
    export: export::Form,
    find: find::Form,
    gallery: Board,
    link: link::Form,
    paste: paste::Form,
    /// What has been typed to search the glossary, and the formula sheet.
    queries: [String; 2],
}

impl Forms {
    pub fn new(gl: Option<Arc<glow::Context>>) -> Self {
        Self {
            author: author::Form::default(),
            exam: exam::Form::default(),
            practice: practice::Form::default(),
            export: export::Form::new(gl),
            find: find::Form::default(),
            gallery: Board::default(),
            link: link::Form::default(),
            paste: paste::Form::default(),
            queries: Default::default(),
        }
    }

    /// Returns the width that the cards should leave free at the right, and the height that a step's panels should at the bottom.
    pub fn show(&mut self, cx: &mut Context, ctx: &egui::Context, dialogs: &mut Dialogs) -> egui::Vec2 {
        if dialogs.open != Some(Dialog::Export) {
            self.export.job = None;
        }
        if dialogs.open != Some(Dialog::Exam) {
            self.exam.job = None;
        }
        let Some(dialog) = dialogs.open else { return egui::Vec2::ZERO };
        let (title, width, corner) = outside(dialog);
        let (screen, mut is_open) = (ctx.content_rect().shrink(8.0), true);
        // The editor stays open while the author works, so it keeps clear of the menus.
        let screen = screen.with_min_y(screen.top() + if dialog == Dialog::Author { 28.0 } else { 0.0 });
        let width = width.min(screen.width() - 16.0).max(40.0);
        let window = egui::Window::new(title)
            .open(&mut is_open)
            .collapsible(false)
            .resizable(false)
            .pivot(corner)
            .default_pos(corner.pos_in_rect(&screen));
        let outer = width + egui::Frame::window(&ctx.global_style()).total_margin().sum().x;
        let shown = window.min_width(outer).max_width(outer).show(ctx, |ui| {
            let height = (screen.height() - 50.0).max(30.0);
            // The problems start from their top, wherever the list of topics was scrolled to.
            let area = egui::ScrollArea::vertical().id_salt(dialog == Dialog::Practice && dialogs.sitting.is_some());
            area.max_height(height).min_scrolled_height(height).show(ui, |ui| {
                // A scroll bar takes its room from the contents, or it would push the frame wider than the title.
                ui.set_width(width.min(ui.available_width()));
                self.inside(cx, ui, dialog, dialogs);
            });
        });
        if !is_open {
            dialogs.close();
        }
        match (dialog, shown) {
            (Dialog::OwnCamera, Some(shown)) => egui::vec2(0.0, shown.response.rect.height()),
            (Dialog::Author, _) if screen.width() - outer >= PREVIEW_WIDTH => egui::vec2(outer + 10.0, 0.0),
            _ => egui::Vec2::ZERO,
        }
    }

    fn inside(&mut self, cx: &mut Context, ui: &mut Ui, dialog: Dialog, dialogs: &mut Dialogs) {
        match dialog {
            Dialog::Find => find::show(cx, ui, &mut self.find),
            Dialog::CourseMap => course_map::show(cx, ui),
            Dialog::Practice => practice::show(cx, ui, &mut self.practice, &mut dialogs.sitting),
            Dialog::Exam => exam::show(cx, ui, &mut self.exam),
            Dialog::Progress => progress::show(cx, ui),
            Dialog::Glossary => reference::glossary(cx, ui, &mut self.queries[0]),
            Dialog::Formulas => reference::formulas(cx, ui, &mut self.queries[1]),
            Dialog::OwnCamera => own_camera::show(cx, ui),
            Dialog::Notation => notation::show(cx, ui),
            Dialog::Gallery => gallery::show(cx, ui, &mut self.gallery),
            Dialog::Paste => paste::show(cx, ui, &mut self.paste, &mut dialogs.pasted),
            Dialog::Pairs => pairs::show(cx, ui),
            Dialog::Author => author::show(cx, ui, &mut self.author, dialogs),
            Dialog::Export => export::show(cx, ui, &mut self.export),
            Dialog::Link => link::show(cx, ui, &mut self.link),
            Dialog::Keys => help::keys(ui),
            Dialog::About => help::about(cx, ui),
            Dialog::ResetProgress => reset_progress(cx, ui),
            Dialog::Path => path::show(cx, ui, dialogs),
        }
    }
}

/// A dialog's title, width and corner. Those that change the scene keep to the bottom, clear of the views.
fn outside(dialog: Dialog) -> (&'static str, f32, Align2) {
    match dialog {
        Dialog::Find => ("Find", 760.0, Align2::CENTER_TOP),
        Dialog::CourseMap => ("Course map", 1040.0, Align2::CENTER_TOP),
        Dialog::Practice => ("Practice", 1340.0, Align2::CENTER_TOP),
        Dialog::Exam => ("Set an exam", 900.0, Align2::CENTER_TOP),
        Dialog::Progress => ("Progress files", 520.0, Align2::CENTER_CENTER),
        Dialog::Glossary => ("Glossary", 620.0, Align2::RIGHT_TOP),
        Dialog::Formulas => ("Formula sheet", 620.0, Align2::RIGHT_TOP),
        Dialog::OwnCamera => ("Your own camera", 740.0, Align2::RIGHT_BOTTOM),
        Dialog::Notation => ("Book and symbols", 560.0, Align2::RIGHT_TOP),
        Dialog::Gallery => ("Planar projections", 1600.0, Align2::CENTER_CENTER),
        Dialog::Paste => ("Paste a matrix", 1060.0, Align2::CENTER_CENTER),
        Dialog::Pairs => ("A projective map from five point pairs", 390.0, Align2::RIGHT_BOTTOM),
        Dialog::Author => ("Your lesson", EDITOR_WIDTH, Align2::RIGHT_TOP),
        Dialog::Export => ("Export a picture", 400.0, Align2::CENTER_CENTER),
        Dialog::Link => ("Links", 520.0, Align2::CENTER_CENTER),
        Dialog::Keys => ("Keys", 560.0, Align2::CENTER_CENTER),
        Dialog::About => ("Conventions", 520.0, Align2::CENTER_CENTER),
        Dialog::ResetProgress => ("Reset progress", 320.0, Align2::CENTER_CENTER),
        Dialog::Path => ("Which file?", 520.0, Align2::CENTER_CENTER),
    }
}

fn reset_progress(cx: &mut Context, ui: &mut Ui) {
    ui.label("Forget which tasks you have solved, in every lesson, and how your practice went?");
    if commands::attach(cx, ui.button(Command::ForgetProgress.about().label), Command::ForgetProgress) {
        cx.send(Command::CloseDialog);
    }
}
