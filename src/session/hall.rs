//! Presenting, and going off the script and back.

use super::origin::{LessonStep, Origin};
use super::screen::{Screen, Script};
use super::state::Session;
use crate::scene::parameters::Parameter;
use crate::scene::presentation::Panel;

/// More sliders than this would take the subject's room. The oldest goes.
const MOST_CALLED_UP: usize = 6;

impl Session {
    pub fn present(&mut self, on: bool) {
        self.presenting = on;
        self.screen = Screen { in_workbench: self.screen.in_workbench, lines: self.screen.lines, ..Screen::default() };
        self.platform.set_full_screen(on);
        if on {
            let of_lesson = if self.origin.step().is_some() { "Page Down goes on. T text, " } else { "" };
            self.notices.tell(format!("{of_lesson}/ find, L spotlight, B blank, Esc stop."));
        }
    }

    /// Shows the scene that the first `count` entries of the step's demo lead to.
    pub(super) fn play_demo(&mut self, count: usize) {
        let Some(step) = self.origin.step() else { return };
        let played = &step.staging.demo[..count.min(step.staging.demo.len())];
        self.screen.demos = played.len();
        let solution = step.solution().filter(|_| self.attempt.is_solved && played.len() <= step.staging.lead_in);
        self.editor.glide_to(solution.or(played.last()).unwrap_or(&step.scene).clone());
    }

    /// Remembers where the lecturer is, unless they have left already.
    fn leave_script(&mut self) {
        self.screen.is_at_end = false;
        if self.presenting && self.screen.script.is_none() {
            let (scene, origin, attempt) = (self.editor.scene.clone(), self.origin.clone(), self.attempt.clone());
            self.screen.script =
                Some(Script { scene, origin, attempt, lines: self.screen.lines, demos: self.screen.demos });
        }
    }

    pub fn back_to_script(&mut self) {
        let Some(Script { scene, origin, attempt, lines, demos }) = self.screen.script.take() else { return };
        self.begin(origin.scene.clone(), origin.lesson_step.clone(), origin.path.clone());
        self.origin = Origin { generation: self.origin.generation, ..origin };
        self.attempt = attempt;
        (self.screen.lines, self.screen.demos) = (lines, demos);
        self.editor.glide_to(scene);
    }

    pub fn visit(&mut self, step: LessonStep) {
        self.leave_script();
        self.go_to(step);
    }

    pub fn call_up(&mut self, parameter: Parameter) {
        self.leave_script();
        let called_up = &mut self.screen.called_up;
        called_up.retain(|other| *other != parameter);
        called_up.push(parameter);
        called_up.drain(..called_up.len().saturating_sub(MOST_CALLED_UP));
    }

    pub fn show_panel(&mut self, panel: Panel) {
        self.leave_script();
        self.screen.maximised = Some(panel.into());
    }
}
