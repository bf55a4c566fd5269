//! What a lesson and the pointer add to a figure.

use super::block::Target;
use crate::explain::point::Space;
use crate::lesson::secret::Secret;
use crate::lesson::{Names, Step};
use crate::scene::Scene;
use crate::scene::parameters::Parameter;

/// All that a figure depends on besides its scene and its look. The default adds nothing.
#[derive(Clone, Copy, Default)]
pub struct Notes<'a> {
    pub step: Option<&'a Step>,
    /// The step keeps its secrets, but draws no marks.
    pub in_workbench: bool,
    pub is_solved: bool,
    /// How many lines of working are on show.
    pub lines: usize,
    /// The control that the pointer is on, wherever that is drawn.
    pub pointed: Option<Parameter>,
    /// The part of this figure that the pointer or the keyboard is on.
    pub focus: Option<&'a Target>,
    /// The space whose arithmetic is shown. `None` follows the stage bar.
    pub space: Option<Space>,
    /// The name of what was last picked as an answer.
    pub picked: Option<&'a str>,
}

impl<'a> Notes<'a> {
    /// A step with all its working on show.
    pub fn of_step(step: Option<&'a Step>, is_solved: bool) -> Self {
        Self { step, is_solved, lines: usize::MAX, ..Self::default() }
    }

    pub fn names(&self, scene: &Scene) -> Names {
        Names::new(scene, self.step.map_or(scene, |step| &step.scene)).solved(self.is_solved).with_lines(self.lines)
    }

    /// Whether the figure is part of a step that names its own subject.
    pub fn is_composed(&self) -> bool {
        !self.in_workbench && self.step.is_some_and(|step| !step.staging.subject.is_empty())
    }

    /// Those that are still kept.
    pub fn secrets(&self) -> &'a [Secret] {
        match self.step {
            Some(step) if step.task.is_some() && !self.is_solved => &step.staging.secrets,
            _ => &[],
        }
    }

    pub fn withholds(&self, secret: Secret) -> bool {
        self.secrets().contains(&secret)
    }

    pub fn withholds_control(&self, parameter: Parameter) -> bool {
        let hides = |secret: &Secret| matches!(secret, Secret::Control(own) if own.parts().contains(&parameter));
        self.secrets().iter().any(hides)
    }

    pub fn withholds_point(&self, space: Space) -> bool {
        self.secrets().iter().any(|secret| matches!(secret, Secret::Point(first) if *first as u8 <= space as u8))
    }
}
