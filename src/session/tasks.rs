//! Answering a step's task.

use super::state::Session;
use crate::lesson::Names;
use crate::lesson::answer::{self, Verdict};
use crate::lesson::attempt::Attempt;
use crate::lesson::task::{Kind, Task};

impl Session {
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
        self.screen.lines = usize::MAX;
        if !self.attempt.was_shown
            && self.counts_as_progress()
            && let Some(current) = &self.origin.lesson_step
        {
            self.saved.note_solved(&current.lesson, current.index);
        }
        self.note_revisit();
    }

    /// An author's answers to their own draft are no progress.
    fn counts_as_progress(&self) -> bool {
        !self.is_authoring() && !self.screen.is_trial(&self.origin)
    }

    /// A lecturer who shows an answer, or tries a wrong one, has nothing to revisit.
    fn note_revisit(&mut self) {
        let Some(current) = self.origin.lesson_step.as_ref().filter(|_| !self.presenting && self.counts_as_progress())
        else {
            return;
        };
        // Nor has a student who looks up what they solved before.
        if !(self.attempt.was_shown && self.saved.progress().has(&current.lesson, current.index)) {
            self.saved.note_revisit(&current.lesson, current.index, self.attempt.was_shown || self.attempt.has_erred);
        }
    }

    fn note_error(&mut self) {
        self.attempt.has_erred = true;
        self.note_revisit();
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
        let is_typed = self.open_task().is_some_and(|task| task.fields().is_some());
        self.focused_field = (is_typed && self.embed.is_none()).then_some(0);
    }

    /// The task, if it is on show and not yet solved.
    pub(super) fn open_task(&self) -> Option<&Task> {
        self.origin.task().filter(|_| !self.attempt.is_solved && self.screen.is_asking(&self.origin, &self.attempt))
    }

    /// A right answer plays the solution. A calculation whose numbers have been changed keeps them.
    fn judge(&mut self, verdict: Verdict) {
        if let Err(feedback) = verdict {
            self.attempt.feedback = Some(feedback);
            return self.note_error();
        }
        self.solve();
        if let Some(solution) = self.origin.solution() {
            let is_calculation = self.origin.task().is_some_and(|task| task.fields().is_some());
            let mut scene = solution.clone();
            if is_calculation && self.editor.scene.content != self.origin.scene.content {
                scene.content = self.editor.scene.content.clone();
            }
            self.editor.glide_to(scene);
        }
    }

    /// Judges what has been typed.
    pub fn check_answer(&mut self) {
        let Some((task, [rows, columns])) = self.open_task().and_then(|task| Some((task, task.fields()?))) else {
            return;
        };
        let typed: Vec<&str> = (0..rows * columns).map(|index| self.attempt.field(index)).collect();
        let names = Names::new(&self.editor.written(), &self.origin.scene);
        let wrong_field = answer::first_wrong_field(task, &typed, &names);
        self.judge(answer::judge_typed(task, &typed, &names));
        // Whoever was wrong will type again, and those keys must not be taken for commands.
        self.focus_answer();
        self.focused_field = self.focused_field.map(|_| wrong_field);
    }

    /// Puts a factor after those that are in place, or takes it out again. The last one brings the verdict.
    pub fn place_factor(&mut self, index: usize) {
        let Some(task) = self.open_task().cloned() else { return };
        let Kind::Order(factors) = &task.kind else { return };
        self.attempt.feedback = None;
        let order = &mut self.attempt.order;
        match order.iter().position(|placed| *placed == index) {
            Some(position) => _ = order.remove(position),
            None => order.extend(Some(index).filter(|index| *index < factors.len())),
        }
        if order.len() == factors.len() {
            self.judge(answer::judge_order(&task, &self.attempt.order));
        }
    }

    /// Judges a mark or a cell that has been clicked.
    pub fn pick(&mut self, name: String) {
        if let Some(task) = self.open_task().filter(|task| matches!(task.kind, Kind::Pick(_))) {
            let verdict = answer::judge_pick(task, &name);
            self.attempt.picked_name = Some(name);
            self.judge(verdict);
        }
    }

    /// Chooses an answer, or the factor that is offered at this place.
    pub fn choose(&mut self, index: usize) {
        match self.open_task().map(|task| task.kind.clone()) {
            Some(Kind::Choice { choices, right, .. }) if index < choices.len() => {
                self.attempt.picked = Some(index);
                if index == right {
                    self.judge(Ok(()));
                } else {
                    self.note_error();
                }
            }
            Some(Kind::Order(factors)) if index < factors.len() => {
                self.place_factor(answer::offered_order(factors.len())[index])
            }
            _ => {}
        }
    }

    pub fn show_me(&mut self) {
        let Some(task) = self.origin.task().filter(|_| !self.attempt.is_solved) else { return };
        self.attempt.was_shown = true;
        match &task.kind {
            Kind::Choice { right, .. } => self.attempt.picked = Some(*right),
            Kind::Pick(names) => self.attempt.picked_name = names.first().cloned(),
            _ => {}
        }
        self.judge(Ok(()));
    }
}
