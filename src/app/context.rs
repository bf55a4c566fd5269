//! What a card, a panel or a dialog is handed for one frame.

use crate::figure::palette::Palette;
use crate::lesson::attempt::Attempt;
use crate::render::canvas::Canvas;
use crate::scene::parameters::Parameter;
use crate::session::platform::Platform;
use crate::session::saved::SavedData;
use crate::session::{Command, Course, Editor, Origin};

/// The scene, to edit; the rest of the session, to read; and a way to have anything else done.
pub struct Context<'a> {
    pub editor: &'a mut Editor,
    pub origin: &'a Origin,
    pub attempt: &'a Attempt,
    pub course: &'a Course,
    pub saved: &'a SavedData,
    pub platform: &'a dyn Platform,
    pub presenting: bool,
    /// The controls of an embedded figure.
    pub embed: Option<&'a [Parameter]>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub palette: &'static Palette,
    pub canvas: &'a mut Canvas,
    /// The slider under the pointer, whose matrix cells light up. Sliders are drawn before the panels.
    pub pointed: Option<Parameter>,
    pub commands: &'a mut Vec<Command>,
}

impl Context<'_> {
    /// The command is applied once everything has been drawn.
    pub fn send(&mut self, command: Command) {
        self.commands.push(command);
    }

    pub fn fail(&mut self, cause: impl ToString) {
        self.send(Command::Fail(cause.to_string()));
    }
}
