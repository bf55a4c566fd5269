//! One frame, from input to pixels.

use super::cards::Cards;
use super::context::{Context, Mode};
use super::dialogs::{self, Forms};
use super::keys::{Keyboard, PointerRests};
use super::lesson::task_box;
use super::widgets::controls;
use super::{layout, theme};
use crate::figure::palette::{DARK, LIGHT, Palette};
use crate::mesh::Rgb;
use crate::render::canvas::Canvas;
use crate::render::{color32, fonts};
use crate::scene::parameters::Parameter;
use crate::session::platform::Platform;
use crate::session::{Command, Session};
use egui::Ui;
use std::sync::Arc;

/// A timer may fire a little early, and a frame before autosave is due would be wasted.
const TIMER_SLACK: f32 = 0.05;

/// The session, and what only the interface needs to remember. Nothing outside this file changes it as a whole.
pub struct App {
    pub session: Session,
    pub canvas: Canvas,
    pub cards: Cards,
    forms: Forms,
    keyboard: Keyboard,
    /// The last frame's.
    mode: Mode,
    pointed: Option<Parameter>,
}

impl App {
    /// `gl` is for exports. It is `None` where the interface is driven without drawing.
    pub fn new(ctx: &egui::Context, gl: Option<Arc<glow::Context>>, platform: Box<dyn Platform>) -> Self {
        theme::install(ctx);
        ctx.add_plugin(PointerRests);
        let session = Session::new(platform);
        theme::choose(ctx, session.saved.preferences.theme);
        Self {
            session,
            canvas: Canvas::for_window(),
            cards: Cards::default(),
            forms: Forms::new(gl),
            keyboard: Keyboard::default(),
            mode: Mode::Desk,
            pointed: None,
        }
    }

    /// The colour to clear the window to. Cards are left unpainted, which spares a software renderer most of the window.
    pub fn background(ctx: &egui::Context) -> Rgb {
        palette(ctx).card
    }

    /// One frame.
    pub fn show(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.take_input(&ctx);
        let before = self.session.editor.scene.clone();
        let commands = self.draw(ui);
        let has_commands = !commands.is_empty();
        self.apply(&ctx, commands);
        self.finish(&ctx);
        let editor = &self.session.editor;
        if has_commands || editor.is_moving() || editor.scene != before {
            ctx.request_repaint();
        }
    }

    fn take_input(&mut self, ctx: &egui::Context) {
        let session = &mut self.session;

        session.now = ctx.input(|input| input.time);
        session.attend_to_files();
        let may_fly = !session.screen.is_locked(&session.origin, &session.attempt);
        for command in self.keyboard.read(ctx, may_fly.then_some(&mut session.editor.scene)) {
            command.apply(session);
        }
        theme::fit_zoom(ctx, session.saved.preferences.zoom, session.presenting);
        if let Some(field) = session.focused_field.take() {
            ctx.memory_mut(|memory| memory.request_focus(task_box::field_id(field)));
        }
        session.advance();
        if !ctx.input(|input| input.pointer.any_down()) {
            session.check_goal();
        }
    }

    fn draw(&mut self, ui: &mut Ui) -> Vec<Command> {
        let session = &mut self.session;
        let mode = layout::mode(ui.ctx().content_rect().size(), session.presenting, session.embed.is_some());
        if std::mem::replace(&mut self.mode, mode) != mode {
            ui.ctx().all_styles_mut(|style| theme::suit(style, mode));
            theme::suit(ui.style_mut(), mode);
        }
        let mut commands = Vec::new();
        let mut cx = Context {
            can_undo: session.can_undo(),
            can_redo: session.can_redo(),
            editor: &mut session.editor,
            origin: &session.origin,
            attempt: &session.attempt,
            course: &session.course,
            saved: &session.saved,
            platform: &*session.platform,
            screen: &session.screen,
            mode,
            embed: session.embed.as_deref(),
            palette: palette(ui.ctx()),
            canvas: &mut self.canvas,
            pointed: self.pointed,
            pointing: None,
            commands: &mut commands,
        };
        self.cards.show(&mut cx, ui);
        session.notices.expire(session.now);
        dialogs::notices::show(&mut cx, ui.ctx(), &mut session.notices);
        let kept_free = self.forms.show(&mut cx, ui.ctx(), &mut session.dialogs);
        if std::mem::replace(&mut self.cards.kept_free, kept_free) != kept_free {
            ui.ctx().request_repaint();
        }
        if std::mem::replace(&mut self.pointed, cx.pointing) != cx.pointing {
            ui.ctx().request_repaint();
        }
        if let Some(cause) = controls::take_refusal(ui.ctx()) {
            cx.send(Command::Warn(vec![format!("{cause} The value is unchanged.")]));
        }
        let failure = cx.canvas.gpu().failure.take();
        if let Some(failure) = failure {
            cx.fail(failure);
        }
        commands
    }

    fn apply(&mut self, ctx: &egui::Context, commands: Vec<Command>) {
        let old_theme = self.session.saved.preferences.theme;
        for command in commands {
            command.apply(&mut self.session);
        }
        if self.session.saved.preferences.theme != old_theme {
            theme::choose(ctx, self.session.saved.preferences.theme);
        }
    }

    fn finish(&mut self, ctx: &egui::Context) {
        // One drag, or one held key, is one step of undo.
        if !ctx.input(|input| input.pointer.any_down() || !input.keys_down.is_empty()) {
            self.session.commit();
        }
        self.keyboard.note_focus(ctx, color32(palette(ctx).text));
        fonts::keep_up(ctx);
        // A menu opens on the release, and then lists what other windows have done.
        if ctx.input(|input| input.pointer.any_pressed()) {
            self.session.saved.refresh();
        }
        if let Some(seconds) = self.session.autosave() {
            ctx.request_repaint_after_secs(seconds as f32 + TIMER_SLACK);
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

    #[cfg(target_arch = "wasm32")]
    fn as_any_mut(&mut self) -> Option<&mut dyn std::any::Any> {
        Some(self)
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }

    fn on_exit(&mut self, gl: Option<&glow::Context>) {
        self.session.remember();
        // An unfinished export holds OpenGL objects, which must go while there is a context.
        self.forms = Forms::new(None);
        if let Some(gl) = gl {
            self.canvas.gpu().destroy(gl);
        }
    }
}
