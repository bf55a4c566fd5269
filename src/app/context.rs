//! What a card, a panel or a dialog is handed for one frame.

use crate::figure::palette::Palette;
use crate::figure::{Notes, Setter};
use crate::lesson::attempt::Attempt;
use crate::lesson::composition::{Card, Composition};
use crate::lesson::{Names, in_book};
use crate::render::canvas::Canvas;
use crate::scene::parameters::Parameter;
use crate::session::platform::Platform;
use crate::session::saved::SavedData;
use crate::session::{Command, Course, Editor, Origin, Screen};

/// The scene, to edit; the rest of the session, to read; and a way to have anything else done.
pub struct Context<'a> {
    pub editor: &'a mut Editor,
    pub origin: &'a Origin,
    pub attempt: &'a Attempt,
    pub course: &'a Course,
    pub saved: &'a SavedData,
    pub platform: &'a dyn Platform,
    pub screen: &'a Screen,
    pub mode: Mode,
    /// The controls of an embedded figure.
    pub embed: Option<&'a [Parameter]>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub palette: &'static Palette,
    pub canvas: &'a mut Canvas,
    /// The control that is being pointed at: as a slider, a term or a mark. It is lit wherever it appears.
    pub pointed: Option<Parameter>,
    /// What this frame has found to be pointed at, so far. It is the next frame's `pointed`.
    pub pointing: Option<Parameter>,
    pub commands: &'a mut Vec<Command>,
}

/// The kind of screen that is being filled.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Desk,
    Hall,
    Phone,
}

impl<'a> Context<'a> {
    pub fn in_hall(&self) -> bool {
        self.mode == Mode::Hall
    }

    pub fn shows_step(&self) -> bool {
        self.screen.shows_step(self.origin)
    }

    pub fn is_locked(&self) -> bool {
        self.screen.is_locked(self.origin, self.attempt) && self.embed.is_none()
    }

    pub fn composition(&self) -> Composition {
        // An embedded figure is the scene's own views, unless its step names others.
        if self.embed.is_some() && !self.notes().is_composed() {
            return Composition::workbench(&self.editor.scene);
        }
        let mut composition = self.screen.composition(self.origin, &self.editor.scene);
        if let Some(card) = self.result_in_own_book() {
            composition.support.truncate(1);
            composition.support.push(card);
        }
        composition
    }

    /// It waits for the task, whose answer it would give away.
    fn result_in_own_book(&self) -> Option<Card> {
        let step =
            self.origin.step().filter(|step| self.shows_step() && (step.task.is_none() || self.attempt.is_solved))?;
        in_book::result(step, &self.editor.shown, self.saved.preferences.conventions.book?)
    }

    pub fn notes(&self) -> Notes<'a> {
        Notes {
            step: self.origin.step(),
            in_workbench: self.screen.in_workbench,
            // An embedded figure has no task, so it has nothing to withhold.
            is_solved: self.attempt.is_solved || self.embed.is_some(),
            lines: self.screen.working(self.origin, self.attempt)[0],
            pointed: self.pointed,
            picked: self.attempt.picked_name.as_deref(),
            ..Notes::default()
        }
    }

    pub fn names(&self) -> Names {
        let names = self.notes().names(&self.editor.written());
        // A hall can no more drag a slider than the reader of a handout.
        if self.in_hall() { names.on_paper() } else { names }
    }

    pub fn point_at(&mut self, parameter: Parameter) {
        self.pointed = Some(parameter);
        self.pointing = Some(parameter);
    }

    /// Type of a size, in which nothing is smaller than this screen allows.
    pub fn setter(&self, size: f64) -> Setter {
        Setter::new(self.palette, size, self.least_text())
    }

    /// In points. The hall is 720 points high, and 18 is 2.5% of that.
    pub fn least_text(&self) -> f64 {
        if self.in_hall() { 18.0 } else { 13.0 }
    }

    /// In the hall, zoom enlarges the words and the views' labels, and leaves the cards where they are. Zooming
    /// everything would make the cards squeeze each other.
    pub fn hall_zoom(&self) -> f64 {
        if self.in_hall() { f64::from(self.saved.preferences.zoom).clamp(1.0, 1.9) } else { 1.0 }
    }

    /// The command is applied once everything has been drawn.
    pub fn send(&mut self, command: Command) {
        self.commands.push(command);
    }

    pub fn fail(&mut self, cause: impl ToString) {
        self.send(Command::Fail(cause.to_string()));
    }
}
