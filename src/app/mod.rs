//! The window: panels, input and undo. Each panel is a function of the [`App`] and a place to draw.

mod camera_panel;
mod cards;
pub mod dialogs;
mod dividers;
mod files;
mod frames;
mod history;
mod keys;
pub mod layout;
mod lesson_panel;
mod links;
mod menu;
pub mod opening;
pub mod platform;
mod resuming;
pub mod saved;
mod saving;
pub mod session;
mod stage_bar;
mod tabs;
mod task_panel;
mod theme;
mod view_input;
mod views;
mod widgets;

use crate::figure::palette::{DARK, LIGHT, Palette};
use crate::render::canvas::Canvas;
use crate::scene::Rgb;
use egui::Ui;
use layout::Layout;
use platform::Platform;
use saved::SavedData;
use session::Session;
use std::sync::Arc;

pub struct App {
    pub session: Session,
    pub saved: SavedData,
    pub platform: Platform,
    pub canvas: Canvas,
    pub layout: Layout,
    pub presenting: bool,
    /// Shows only the views and these controls.
    pub embed: Option<Vec<String>>,
    pub notices: Vec<Notice>,
    pub views: [views::ViewState; 3],
    /// For exports. `None` where the interface is driven without drawing.
    gl: Option<Arc<glow::Context>>,
    palette: &'static Palette,
    /// The knob under the pointer, whose matrix cells light up.
    lit_knob: Option<String>,
    shows_all_controls: bool,
    /// The keys that are moving the camera.
    flight_keys: Vec<egui::Key>,
    /// Whether a control had the keyboard at the end of the last frame.
    had_focus: bool,
    dividers: dividers::Dividers,
    tabs: tabs::State,
    pub dialogs: dialogs::State,
    files: files::State,
    autosave: resuming::Autosave,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    /// An error stays until it is dismissed.
    since: Option<f64>,
}

impl App {
    /// Opens on the first lesson. [`Self::resume`] or one of the `open` functions may follow.
    pub fn new(ctx: &egui::Context, gl: Option<Arc<glow::Context>>, platform: Platform) -> Self {
        theme::install(ctx);
        let saved = SavedData::open(platform.store());
        theme::choose(ctx, saved.preferences.theme);
        Self {
            session: Session::new(),
            saved,
            platform,
            canvas: Canvas::for_window(),
            layout: Layout::default(),
            presenting: false,
            embed: None,
            notices: Vec::new(),
            views: Default::default(),
            gl,
            palette: &LIGHT,
            lit_knob: None,
            shows_all_controls: false,
            flight_keys: Vec::new(),
            had_focus: false,
            dividers: dividers::Dividers::default(),
            tabs: tabs::State::default(),
            dialogs: dialogs::State::default(),
            files: files::State::default(),
            autosave: resuming::Autosave::default(),
        }
    }

    pub fn tell(&mut self, text: impl Into<String>) {
        self.notices.push(Notice { text: text.into(), is_error: false, since: None });
    }

    /// One notice for all of a file's warnings.
    fn warn(&mut self, warnings: &[String]) {
        const MOST: usize = 6;
        let mut lines = warnings[..warnings.len().min(MOST)].to_vec();
        if warnings.len() > MOST {
            lines.push(format!("There are {} more, which “viewlab check” lists.", warnings.len() - MOST));
        }
        if !lines.is_empty() {
            self.tell(lines.join("\n"));
        }
    }

    pub fn fail(&mut self, text: impl ToString) {
        let text = text.to_string();
        self.notices.retain(|notice| notice.text != text);
        self.notices.push(Notice { text, is_error: true, since: None });
    }

    /// The colour to clear the window to. Cards are left unpainted, which spares a software renderer most of the window.
    pub fn background(ctx: &egui::Context) -> Rgb {
        palette(ctx).card
    }

    /// One frame.
    pub fn show(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.palette = palette(&ctx);
        theme::fit_zoom(&ctx, self.saved.preferences.zoom);
        self.attend_to_files(&ctx);
        keys::handle(self, &ctx);
        self.session.advance(ctx.input(|input| input.time), self.saved.preferences.motion);
        let before = self.session.scene.clone();

        if self.presenting {
            theme::enlarge(ui.style_mut());
        }
        cards::show(self, ui);
        dialogs::show(self, &ctx);
        if let Some(cause) = widgets::knob::take_refusal(&ctx) {
            self.tell(format!("{cause} The value is unchanged."));
        }
        let failure = self.canvas.gpu().failure.take();
        if let Some(failure) = failure {
            self.fail(failure);
        }

        // One drag, or one held key, is one step of undo.
        if !ctx.input(|input| input.pointer.any_down() || !input.keys_down.is_empty()) {
            self.session.commit();
        }
        self.had_focus = ctx.memory(|memory| memory.focused().is_some());
        self.autosave(&ctx);
        if self.session.is_moving() || self.session.scene != before {
            ctx.request_repaint();
        }
    }
}

fn palette(ctx: &egui::Context) -> &'static Palette {
    if ctx.theme() == egui::Theme::Dark { &DARK } else { &LIGHT }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }

    fn on_exit(&mut self, gl: Option<&glow::Context>) {
        self.remember();
        // An unfinished export holds OpenGL objects, which must go while there is a context.
        self.dialogs = Default::default();
        if let Some(gl) = gl {
            self.canvas.gpu().destroy(gl);
        }
    }
}
