//! What is on the screen besides the scene: the workbench or the step, a maximised panel, and a lecturer's aids.

use super::origin::{LessonStep, Origin};
use crate::lesson::Lesson;
use crate::lesson::attempt::Attempt;
use crate::lesson::composition::{Card, Composition};
use crate::lesson::marks::Shape;
use crate::scene::Scene;
use crate::scene::parameters::Parameter;
use std::sync::Arc;

/// How the step or the scene is being shown. None of it is saved, and undo leaves it alone.
#[derive(Default)]
pub struct Screen {
    /// A step's scene is shown with everything, and its lesson is put aside.
    pub in_workbench: bool,
    /// How many of the step's lines of working have been shown.
    pub lines: usize,
    /// The card that has the whole window.
    pub maximised: Option<Card>,
    /// On a phone, the index of the chip whose card is at the top.
    pub pinned: usize,
    /// The mark that an author is placing, and the places that have been clicked for it.
    pub placing: Option<(Shape, Vec<String>)>,
    /// While the editor previews one step of its draft: that step's index, and how many the draft has.
    pub previewed: Option<[usize; 2]>,
    /// The draft that is being tried as a student would see it.
    pub tried: Option<Arc<Lesson>>,
    /// The rest is for the hall. These sliders have been asked for.
    pub called_up: Vec<Parameter>,
    /// How many scenes of the step's demo have been played.
    pub demos: usize,
    /// The slide that closes a lesson is on show.
    pub is_at_end: bool,
    pub shows_prose: bool,
    pub is_blank: bool,
    pub has_spotlight: bool,
    pub script: Option<Script>,
}

/// Where a lecturer was before going off the script.
pub struct Script {
    pub scene: Scene,
    pub origin: Origin,
    pub attempt: Attempt,
    pub lines: usize,
    pub demos: usize,
}

impl Screen {
    /// Whether an author is trying their own draft.
    pub fn is_trial(&self, origin: &Origin) -> bool {
        let both = self.tried.as_ref().zip(origin.lesson_step.as_ref());
        both.is_some_and(|(tried, current)| Arc::ptr_eq(tried, &current.lesson))
    }

    /// Whether a step, and not the workbench, composes the screen.
    pub fn shows_step(&self, origin: &Origin) -> bool {
        origin.lesson_step.is_some() && !self.in_workbench
    }

    pub fn takes_own_camera(&self, origin: &Origin) -> bool {
        !self.in_workbench && origin.step().is_some_and(|step| step.staging.takes_own_camera)
    }

    pub fn composition(&self, origin: &Origin, scene: &Scene) -> Composition {
        match origin.step() {
            Some(step) if !self.in_workbench => step.composition(scene),
            _ => Composition::workbench(scene),
        }
    }

    /// How many lines of working are on show, and how many the step has. A solved task shows them all.
    pub fn working(&self, origin: &Origin, attempt: &Attempt) -> [usize; 2] {
        let all = origin.step().map_or(0, |step| step.staging.working.len());
        [if attempt.is_solved { all } else { self.lines.min(all) }, all]
    }

    /// The index of the step on show, and how many its lesson has.
    pub fn place(&self, current: &LessonStep) -> [usize; 2] {
        self.previewed.unwrap_or([current.index, current.lesson.steps.len()])
    }

    /// Whether the task is on show, which it is once the working that leads to it is.
    pub fn is_asking(&self, origin: &Origin, attempt: &Attempt) -> bool {
        let [shown, all] = self.working(origin, attempt);
        origin.task().is_some() && shown == all && !self.in_workbench
    }

    /// A prediction has still to be made, so the scene must stay as it is.
    pub fn is_locked(&self, origin: &Origin, attempt: &Attempt) -> bool {
        !attempt.is_solved && !self.in_workbench && origin.task().is_some_and(|task| task.is_prediction)
    }
}
