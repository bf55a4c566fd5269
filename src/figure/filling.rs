//! How far the z-buffer laboratory has come, as every panel must show it.

use super::fragments::{Event, Record};
use super::look::Subject;
use crate::lesson::secret::Secret;
use crate::scene::presentation::{ALL_STEPS, Panel};
use std::rc::Rc;

/// The buffers after some number of fragments.
pub struct Filling {
    pub record: Rc<Record>,
    /// How many fragments have had their effect.
    pub done: usize,
    /// The fragment that is being tested. While its verdict is withheld, it is not among those that are done.
    pub current: Option<Event>,
    pub hides_verdict: bool,
}

impl Filling {
    pub fn of(Subject { scene, pipeline, look, notes }: Subject) -> Self {
        let record = Record::of(scene, pipeline, look.palette);
        let step = scene.presentation.playback.grid_step;
        // A step past the last fragment shows the finished grid, with none outlined.
        let current = record.events.get(step.wrapping_sub(1)).copied();
        let hides_verdict =
            current.is_some() && (notes.withholds(Secret::Verdict) || notes.withholds(Secret::Arriving));
        Self { done: step.min(record.events.len()) - usize::from(hides_verdict), record, current, hides_verdict }
    }

    /// `None` unless the laboratory is on show and is being stepped.
    pub fn under_way(subject: Subject) -> Option<Self> {
        let scene = subject.scene;
        let is_stepping = scene.presentation.playback.grid_step < ALL_STEPS && !scene.selection.history;
        (is_stepping && scene.shows(Panel::ZBuffer)).then(|| Self::of(subject))
    }
}
