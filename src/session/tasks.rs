//! Answering a step's task, and going on to the next step.

use super::state::Session;
use crate::lesson::attempt::Attempt;
use crate::lesson::task::{Kind, Task};
use crate::text::number;

impl Session {
    /// A lecturer has only a clicker, so while presenting the first press answers the question.
    pub fn next_step(&mut self) {
        if self.presenting && self.origin.task().is_some() && !self.attempt.is_solved {
            self.show_me();
        } else {
            self.go_beside(true);
        }
    }

    pub fn go_beside(&mut self, forward: bool) {
        if let Some(current) = &self.origin.lesson_step
            && let Some(other) = self.course.beside(current, forward)
        {
            self.go_to(other);
        }
    }

    pub fn hint(&mut self) {
        if !self.attempt.is_solved {
            self.attempt.shows_hint = true;
            self.attempt.picked = None;
            self.attempt.feedback = None;
        }
    }

    /// The clock is the seed, so that two students get different numbers.
    pub fn set_task_again(&mut self) {
        let seed = self.now.to_bits();
        match self.origin.task().and_then(|task| task.fresh(&self.origin.scene, &self.editor.scene, seed)) {
            Some(scene) => {
                self.attempt = Attempt::default();
                self.editor.glide_to(scene);
            }
            None => self.reset(),
        }
    }

    fn solve(&mut self) {
        self.attempt.is_solved = true;
        if !self.attempt.was_shown
            && let Some(current) = &self.origin.lesson_step
        {
            self.saved.note_solved(&current.lesson, current.index);
        }
    }

    /// Solves a task whose goal the scene has come to rest on. An embedded figure shows no task.
    pub fn check_goal(&mut self) {
        if !self.attempt.is_solved
            && !self.editor.is_moving()
            && self.embed.is_none()
            && self.origin.task().is_some_and(|task| task.is_reached(&self.editor.scene, &self.origin.scene))
        {
            self.solve();
        }
    }

    pub fn focus_answer(&mut self) {
        let wants_number = self.origin.task().is_some_and(|task| matches!(task.kind, Kind::Number { .. }));
        self.focuses_answer = wants_number && !self.attempt.is_solved && self.embed.is_none();
    }

    /// Judges the number that has been typed.
    pub fn check_answer(&mut self) {
        let Some(task) = self.origin.task() else { return };
        let scene = self.editor.defined();
        let accepts = |given: f64| task.accepts(given, &scene, &self.origin.scene);
        let typed = &self.attempt.typed;
        let feedback = match number::parse(typed).or_else(|_| number::parse_angle(typed)) {
            Ok(given) if accepts(given) => return self.solve(),
            Ok(given) if accepts(-given) => "The size is right. Check the sign.",
            Ok(_) => &task.hint,
            Err(_) => "Type a number or a sum, such as −1.5 or 3/4 + 1.",
        };
        self.attempt.feedback = Some(feedback.into());
    }

    /// Chooses an answer. The right one plays what the prediction was about.
    pub fn choose(&mut self, index: usize) {
        let Some(Task { kind: Kind::Choice { choices, right, .. }, solution, .. }) = self.origin.task().cloned() else {
            return;
        };
        if index < choices.len() && !self.attempt.is_solved {
            self.attempt.picked = Some(index);
            if index == right {
                self.solve();
                if let Some(solution) = solution {
                    self.editor.glide_to(solution);
                }
            }
        }
    }

    pub fn show_me(&mut self) {
        let Some(task) = self.origin.task().cloned().filter(|_| !self.attempt.is_solved) else { return };
        self.attempt.was_shown = true;
        match (task.kind, task.solution) {
            (Kind::Choice { right, .. }, _) => self.choose(right),
            (Kind::Goal(_) | Kind::Match, Some(solution)) => {
                self.editor.glide_to(solution);
                self.solve();
            }
            _ => self.solve(),
        }
    }
}
