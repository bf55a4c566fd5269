//! Going forward and back through a lesson, by its buttons or with a clicker.

use super::origin::LessonStep;
use super::state::Session;

impl Session {
    /// Shows the next line of working, or else goes on. A lecturer has only a clicker, so while presenting it
    /// also answers the question, plays the demo, and closes each lesson with a slide.
    pub fn next_step(&mut self) {
        let [shown, all] = self.screen.working(&self.origin, &self.attempt);
        let [played, lead_in, demos] = self.demo_progress();
        let is_asking = self.origin.task().is_some() && !self.attempt.is_solved;
        let is_last = |current: &LessonStep| current.index + 1 == current.lesson.steps.len();
        if self.screen.is_blank {
            self.screen.is_blank = false;
        } else if self.screen.is_at_end {
            self.skip();
        } else if self.screen.maximised.is_some() {
            self.screen.maximised = None;
        } else if self.screen.in_workbench {
            self.toggle_workbench();
        } else if shown < all {
            self.screen.lines = shown + 1;
        } else if self.presenting && is_asking && played >= lead_in {
            self.show_me();
        } else if self.presenting && played < demos {
            self.play_demo(played + 1);
        } else if self.presenting && self.origin.lesson_step.as_ref().is_some_and(is_last) {
            self.screen.is_at_end = true;
        } else if self.is_task_new() && self.screen.lines <= all {
            // The key that shows the working is easily pressed once too often.
            self.screen.lines = all + 1;
            self.notices.tell("This step has a task. Press again to skip it.");
        } else {
            self.skip();
        }
    }

    /// How many scenes of the demo are behind us, how many come before the answer, and how many there are.
    fn demo_progress(&self) -> [usize; 3] {
        let [lead_in, all] = self.origin.step().map_or([0, 0], |step| [step.staging.lead_in, step.staging.demo.len()]);
        [self.screen.demos.max(if self.attempt.is_solved { lead_in } else { 0 }), lead_in, all]
    }

    fn is_task_new(&self) -> bool {
        let was_solved = |current: &LessonStep| self.saved.progress().has(&current.lesson, current.index);
        self.open_task().is_some() && !self.origin.lesson_step.as_ref().is_some_and(was_solved)
    }

    pub fn skip(&mut self) {
        self.go_beside(true);
    }

    /// Goes back a step. While presenting, it first takes back what [`Self::next_step`] has shown.
    pub fn previous_step(&mut self) {
        let [shown, _] = self.screen.working(&self.origin, &self.attempt);
        let [played, lead_in, _] = self.demo_progress();
        if self.screen.is_at_end {
            self.screen.is_at_end = false;
        } else if self.presenting && self.attempt.is_solved && played == lead_in {
            self.reset();
            self.play_demo(lead_in);
        } else if self.presenting && played > 0 {
            self.play_demo(played - 1);
        } else if self.presenting && shown > 0 {
            self.screen.lines = shown - 1;
        } else {
            self.go_beside(false);
        }
    }

    fn go_beside(&mut self, forward: bool) {
        if let Some([index, count]) = self.screen.previewed {
            self.dialogs.draft_step = if forward { (index + 1).min(count - 1) } else { index.saturating_sub(1) };
        } else if let Some(current) = &self.origin.lesson_step
            && let Some(other) = self.course.beside(current, forward)
        {
            let (leaves_lesson, has_demo) = (current.index == 0, !other.step().staging.demo.is_empty());
            self.go_to(other);
            // Whoever goes back has seen the working, and a hall has seen all the rest too.
            if !forward {
                self.screen.lines = usize::MAX;
            }
            if !forward && self.presenting {
                self.show_me();
                if has_demo {
                    self.play_demo(usize::MAX);
                }
                self.screen.is_at_end = leaves_lesson;
            }
        }
    }
}
