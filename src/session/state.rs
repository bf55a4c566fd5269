//! Everything that the window is about, and undo.

use super::course::Course;
use super::dialogs::Dialogs;
use super::editor::Editor;
use super::history::History;
use super::notices::Notices;
use super::origin::Origin;
use super::platform::Platform;
use super::saved::SavedData;
use super::screen::Screen;
use crate::format::presets;
use crate::lesson::attempt::Attempt;
use crate::lesson::task::Kind;
use crate::scene::Scene;
use crate::scene::parameters::Parameter;

/// The state of one window, with nothing in it that draws. Panels change its scene, and commands change the rest.
pub struct Session {
    pub editor: Editor,
    pub origin: Origin,
    /// What has been done about the task of the origin's step.
    pub attempt: Attempt,
    pub course: Course,
    pub saved: SavedData,
    pub platform: Box<dyn Platform>,
    pub notices: Notices,
    pub dialogs: Dialogs,
    pub presenting: bool,
    pub screen: Screen,
    /// Shows only the row of panels and these controls.
    pub embed: Option<Vec<Parameter>>,
    /// The keyboard is to go to the task's answer.
    pub focused_field: Option<usize>,
    /// The time of this frame, in seconds.
    pub now: f64,
    pub(super) autosave: Autosave,
    history: History<(Scene, Origin, Attempt)>,
}

/// Notices changes of the state on show.
#[derive(Default)]
pub(super) struct Autosave {
    /// The scene, its origin's generation and whether its task was solved, on the last frame.
    pub last_frame: Option<(Scene, u64, bool)>,
    /// When those are to be saved.
    pub due: Option<f64>,
}

impl Session {
    /// Opens on the workbench. [`Self::resume`] or one of the `open` functions may follow.
    pub fn new(platform: Box<dyn Platform>) -> Self {
        let scene = presets::opening();
        let origin = Origin { scene: scene.clone(), lesson_step: None, path: None, is_unsaved: false, generation: 0 };
        Self {
            history: History::new((scene.clone(), origin.clone(), Attempt::default())),
            editor: Editor::new(scene).expect("the opening scene has matrices"),
            origin,
            attempt: Attempt::default(),
            course: Course::default(),
            saved: SavedData::open(platform.store()),
            platform,
            notices: Notices::default(),
            dialogs: Dialogs::default(),
            presenting: false,
            screen: Screen::default(),
            embed: None,
            focused_field: None,
            now: 0.0,
            autosave: Autosave::default(),
        }
    }

    /// A step's own solution is nobody's work.
    pub fn is_edited(&self) -> bool {
        let is_as = |scene: &Scene| self.editor.scene.content == scene.content;
        self.origin.is_unsaved || !(is_as(&self.origin.scene) || self.origin.solution().is_some_and(is_as))
    }

    /// Puts a scene from elsewhere in place of the step's, with what had been done about the task, if that is known.
    pub fn take_up(&mut self, scene: Scene, attempt: Option<Attempt>) {
        if let Some(step) = self.origin.step() {
            self.attempt =
                attempt.filter(|attempt| attempt.fits(step)).unwrap_or_else(|| Attempt::implied_by(&scene, step));
        }
        self.editor.scene = scene;
    }

    pub fn reset(&mut self) {
        self.screen.demos = 0;
        self.attempt = Attempt::default();
        self.editor.glide_to(self.origin.scene.clone());
    }

    /// Records a step of undo, if the content or the origin has changed.
    pub fn commit(&mut self) {
        let (scene, origin, _) = &self.history.present;
        let is_step = origin.generation != self.origin.generation || scene.content != self.editor.scene.content;
        let state = (self.editor.scene.clone(), self.origin.clone(), self.attempt.clone());
        if is_step { self.history.record(state) } else { self.history.present = state }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        self.commit();
        self.history.undo();
        self.follow_history();
    }

    pub fn redo(&mut self) {
        self.commit();
        self.history.redo();
        self.follow_history();
    }

    /// Forgets the states before this one.
    pub fn forget_history(&mut self) {
        self.commit();
        self.history = History::new(self.history.present.clone());
    }

    fn follow_history(&mut self) {
        let (mut scene, origin, attempt) = self.history.present.clone();
        if origin.generation == self.origin.generation {
            scene.presentation = self.editor.scene.presentation.clone();
            // A solution may have moved the stage bar, which undo leaves alone. So a choice stays answered.
            let is_choice = self.origin.task().is_some_and(|task| matches!(task.kind, Kind::Choice { .. }));
            if attempt.is_solved || !is_choice {
                self.attempt = attempt;
            }
        } else {
            self.origin = origin;
            self.attempt = attempt;
            self.screen.lines = usize::MAX;
            (self.screen.maximised, self.screen.demos, self.screen.is_at_end) = (None, 0, false);
        }
        self.editor.jump_to(scene);
    }
}
