//! The small windows that float over the cards, one at a time, and the notices.

mod author;
mod export;
mod gallery;
mod help;
mod link;
mod notices;
mod pairs;
mod paste;

use super::App;
use super::platform::Purpose;
use super::widgets;
use crate::lesson::draft::DraftStep;
use egui::{Align2, Context, Ui};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Gallery,
    Paste,
    Export,
    Link,
    Author,
    Pairs,
    Keys,
    About,
    ResetProgress,
    Path,
}

#[derive(Default)]
pub struct State {
    pub open: Option<Dialog>,
    paste: paste::State,
    export: export::State,
    link: link::State,
    /// The step of the draft that is being edited.
    step: usize,
    /// The steps that were deleted from the draft, each with where it stood.
    deleted: Vec<(usize, DraftStep)>,
    /// What paths are wanted for, and what has been typed for each. The last is being asked.
    paths: Vec<(Purpose, String)>,
    /// The dialog that comes back when the one that covered it closes.
    covered: Option<Dialog>,
}

impl State {
    pub fn ask_for_path(&mut self, purpose: Purpose) {
        let name = if let Purpose::Save(name, _) = &purpose { name.clone() } else { String::new() };
        if self.open != Some(Dialog::Path) {
            self.covered = self.open.replace(Dialog::Path).filter(|dialog| *dialog == Dialog::Author);
        }
        self.paths.push((purpose, name));
    }

    pub fn close(&mut self) {
        if self.open == Some(Dialog::Path) {
            self.paths.pop();
        }
        self.open = if self.paths.is_empty() { self.covered.take() } else { Some(Dialog::Path) };
    }

    pub fn paste_matrix(&mut self, text: String) {
        self.open = Some(Dialog::Paste);
        self.paste.text = text;
    }
}

pub fn show(app: &mut App, ctx: &Context) {
    notices::show(app, ctx);
    if app.dialogs.open != Some(Dialog::Export) {
        app.dialogs.export.job = None;
    }
    let Some(dialog) = app.dialogs.open else { return };
    // Those that change the scene keep to the bottom, clear of the views.
    let (title, width, place, contents): (&str, f32, Align2, fn(&mut App, &mut Ui)) = match dialog {
        Dialog::Gallery => ("Planar projections", 1230.0, Align2::CENTER_BOTTOM, gallery::show),
        Dialog::Paste => ("Paste a matrix", 860.0, Align2::RIGHT_BOTTOM, paste::show),
        Dialog::Pairs => ("A projective map from five point pairs", 390.0, Align2::RIGHT_BOTTOM, pairs::show),
        Dialog::Author => ("Your lesson", 560.0, Align2::RIGHT_BOTTOM, author::show),
        Dialog::Export => ("Export a picture", 400.0, Align2::CENTER_CENTER, export::show),
        Dialog::Link => ("Links", 520.0, Align2::CENTER_CENTER, link::show),
        Dialog::Keys => ("Keys", 560.0, Align2::CENTER_CENTER, help::keys),
        Dialog::About => ("Conventions", 520.0, Align2::CENTER_CENTER, help::about),
        Dialog::ResetProgress => ("Reset progress", 320.0, Align2::CENTER_CENTER, reset_progress),
        Dialog::Path => ("Which file?", 520.0, Align2::CENTER_CENTER, path),
    };
    let (screen, mut is_open) = (ctx.content_rect().shrink(8.0), true);
    let width = width.min(screen.width() - 16.0).max(40.0);
    let window = egui::Window::new(title)
        .open(&mut is_open)
        .collapsible(false)
        .resizable(false)
        .pivot(place)
        .default_pos(place.pos_in_rect(&screen));
    let outer = width + egui::Frame::window(&ctx.global_style()).total_margin().sum().x;
    window.min_width(outer).max_width(outer).show(ctx, |ui| {
        let height = (screen.height() - 50.0).max(30.0);
        egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            ui.set_width(width);
            contents(app, ui);
        });
    });
    if !is_open {
        app.dialogs.close();
    }
}

fn reset_progress(app: &mut App, ui: &mut Ui) {
    ui.label("Forget which tasks you have solved, in every lesson?");
    if widgets::button(ui, "Forget my progress", "This cannot be undone") {
        app.saved.reset_progress();
        app.dialogs.close();
    }
}

/// Stands in for the system's file dialog where there is none.
fn path(app: &mut App, ui: &mut Ui) {
    let Some((purpose, text)) = app.dialogs.paths.last_mut() else { return };
    if let Purpose::Save(name, _) = purpose {
        ui.weak(format!("To save {name}"));
    }
    let field = widgets::field(ui, "Path", text, "from the folder that viewlab was started in");
    let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
    if ui.memory(|memory| memory.focused().is_none()) && !field.lost_focus() {
        field.request_focus();
    }
    let verb = match purpose {
        Purpose::Open(_) => "Open it",
        Purpose::Save(..) if app.platform.exists(text.trim()) => "Replace it",
        Purpose::Save(..) => "Save it",
    };
    if widgets::button_if(ui, !text.trim().is_empty(), verb, "Uses this path")
        || (entered && verb != "Replace it" && !text.trim().is_empty())
    {
        app.platform.choose(purpose.clone(), text.trim());
        app.dialogs.close();
    }
}
