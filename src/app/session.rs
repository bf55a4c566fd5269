//! The scene being edited, the scene being shown, and the lesson being followed.
//!
//! The two scenes differ while one state glides into another, and while the camera is undefined: then the views keep
//! the last camera that had a matrix.

use super::history::History;
use crate::lesson::task::Task;
use crate::lesson::{Lesson, Step, course};
use crate::scene::stages::{CANONICAL, Stages, WORLD, eased};
use crate::scene::{Scene, glide, presets};
use crate::viewing::{Pipeline, Undefined};
use std::sync::Arc;

const GLIDE_SECONDS: f64 = 0.7;
const SECONDS_A_STAGE: f64 = 1.5;

/// Where a student is in a lesson.
#[derive(Clone, Debug)]
pub struct Place {
    pub lesson: Arc<Lesson>,
    pub index: usize,
    /// The file that it came from, unless it is built in or came in a link.
    pub path: Option<String>,
}

impl Place {
    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.index]
    }

    pub fn is_built_in(&self) -> bool {
        course::named(&self.lesson.id).is_ok_and(|lesson| Arc::ptr_eq(&lesson, &self.lesson))
    }
}

/// What the student has done about this step's task.
#[derive(Clone, Debug, Default)]
pub struct Attempt {
    pub picked: Option<usize>,
    pub typed: String,
    /// What to say about the last wrong answer.
    pub rebuke: Option<String>,
    pub shows_hint: bool,
    pub is_solved: bool,
    /// The answer was given away, so it earns no progress.
    pub was_shown: bool,
}

/// What undo restores.
#[derive(Clone)]
struct State {
    scene: Scene,
    origin: Scene,
    place: Option<Place>,
    path: Option<String>,
    /// Counts the times that the whole scene was replaced.
    generation: u64,
}

pub struct Session {
    pub scene: Scene,
    /// What Reset returns to: the step, the preset, or the file as saved.
    pub origin: Scene,
    /// What the views draw. It always has matrices.
    pub seen: Scene,
    pub pipeline: Pipeline,
    pub undefined: Option<Undefined>,
    pub place: Option<Place>,
    pub attempt: Attempt,
    /// The scene's file.
    pub path: Option<String>,
    /// The scene that a glide started from, and how far it has come.
    glide: Option<(Scene, f64)>,
    /// How far along the stage bar playing has come, and where it stops.
    playing: Option<[f64; 2]>,
    last_time: Option<f64>,
    generation: u64,
    history: History<State>,
}

impl Default for Session {
    fn default() -> Self {
        Self::new()
    }
}

impl Session {
    pub fn new() -> Self {
        let place = course::named(course::FILES[0].0).ok().map(|lesson| Place { lesson, index: 0, path: None });
        let scene = place.as_ref().map_or_else(presets::opening, |place| place.step().scene.clone());
        let state =
            State { scene: scene.clone(), origin: scene.clone(), place: place.clone(), path: None, generation: 0 };
        Self {
            pipeline: scene.pipeline().expect("the opening scene has matrices"),
            origin: scene.clone(),
            seen: scene.clone(),
            scene,
            undefined: None,
            place,
            attempt: Attempt::default(),
            path: None,
            glide: None,
            playing: None,
            last_time: None,
            generation: 0,
            history: History::new(state),
        }
    }

    /// Moves glides and the stage bar on, and works out what to show.
    pub fn advance(&mut self, now: f64, motion: bool) {
        // A slow frame slows the motion down; it does not skip it.
        let elapsed = self.last_time.map_or(0.0, |last| (now - last).clamp(0.0, 0.1));
        let is_first_frame = self.last_time.replace(now).is_none();
        if let Some([along, end]) = self.playing {
            let step = if motion { elapsed / SECONDS_A_STAGE } else { f64::MAX };
            let along = along + (end - along).clamp(-step, step);
            self.scene.show.stage = self.stages().position(eased(along));
            self.playing = ((along - end).abs() > 1e-9).then_some([along, end]);
        }
        if let Some((from, progress)) = &mut self.glide {
            // A glide through the stages is what a step is about, so it takes its time.
            let stages = (from.show.stage - self.scene.show.stage).abs().min(1.0);
            *progress += elapsed / (GLIDE_SECONDS + 1.3 * stages.sqrt());
        }
        self.glide.take_if(|(_, progress)| *progress >= 1.0 || !motion || is_first_frame);
        self.refresh();
    }

    /// Brings the scene that is shown up to date with the one that is edited.
    pub fn refresh(&mut self) {
        self.undefined = self.scene.pipeline().err();
        let target = self.defined();
        self.seen = match &self.glide {
            Some((from, progress)) => glide::between(from, &target, eased(*progress)),
            None => target,
        };
        self.pipeline = self.seen.pipeline().unwrap_or(self.pipeline);
    }

    /// The scene, with the last good camera if its own is undefined.
    pub fn defined(&self) -> Scene {
        let Scene { camera, projection, depth, viewport, .. } =
            *if self.scene.pipeline().is_ok() { &self.scene } else { &self.seen };
        Scene { camera, projection, depth, viewport, ..self.scene.clone() }
    }

    pub fn is_moving(&self) -> bool {
        self.glide.is_some() || self.playing.is_some()
    }

    pub fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    pub fn is_edited(&self) -> bool {
        self.scene.differs_in_content(&self.origin)
    }

    pub fn stages(&self) -> Stages {
        Stages::of(&self.seen, &self.pipeline)
    }

    /// Plays the stage bar to a stop, counted from 0; or pauses it.
    pub fn play_to(&mut self, stop: Option<f64>) {
        let along = self.stages().along(self.scene.show.stage);
        // The inverse of the easing, so that playing resumes exactly where it was.
        let steady = along.floor() + 0.5 - ((1.0 - 2.0 * along.fract()).asin() / 3.0).sin();
        self.playing = stop.map(|stop| [steady, stop.clamp(0.0, (self.stages().stops.len() - 1) as f64)]);
    }

    /// Plays to the end, from world space if there is little left; or pauses.
    pub fn toggle_playing(&mut self) {
        let stages = self.stages();
        if !self.is_playing() && self.scene.show.stage >= CANONICAL {
            self.scene.show.stage = WORLD;
        }
        self.play_to((!self.is_playing()).then_some((stages.stops.len() - 1) as f64));
    }

    pub fn step_stage(&mut self, forward: bool) {
        let along = self.playing.map_or(self.stages().along(self.scene.show.stage), |[_, end]| end);
        self.play_to(Some(if forward { along.floor() + 1.0 } else { along.ceil() - 1.0 }));
    }

    /// Changes the scene smoothly, as an edit.
    pub fn glide_to(&mut self, scene: Scene) {
        self.glide = Some((self.seen.clone(), 0.0));
        self.playing = None;
        self.scene = scene;
    }

    /// Starts afresh on a scene, with or without a lesson.
    pub fn begin(&mut self, scene: Scene, place: Option<Place>, path: Option<String>) {
        self.commit();
        self.origin = scene.clone();
        self.place = place;
        self.path = path;
        self.attempt = Attempt::default();
        self.generation += 1;
        self.glide_to(scene);
    }

    pub fn task(&self) -> Option<&Task> {
        self.place.as_ref()?.step().task.as_ref()
    }

    pub fn reset(&mut self) {
        self.attempt = Attempt::default();
        self.glide_to(self.origin.clone());
    }

    /// Records a step of undo, if anything has changed but the way of looking.
    pub fn commit(&mut self) {
        let present = &mut self.history.present;
        let is_step = present.generation != self.generation || present.scene.differs_in_content(&self.scene);
        let state = State {
            scene: self.scene.clone(),
            origin: self.origin.clone(),
            place: self.place.clone(),
            path: self.path.clone(),
            generation: self.generation,
        };
        if is_step { self.history.record(state) } else { *present = state }
    }

    /// Whether there is something to undo, or to redo.
    pub fn can_go(&self, back: bool) -> bool {
        self.history.can_go(back)
    }

    pub fn go(&mut self, back: bool) {
        self.commit();
        self.history.go(back);
        let state = self.history.present.clone();
        if state.generation == self.generation {
            self.scene = state.scene.shown_like(&self.scene);
        } else {
            self.scene = state.scene;
            self.origin = state.origin;
            self.place = state.place;
            self.path = state.path;
            self.generation = state.generation;
            self.attempt = Attempt::default();
        }
        self.glide = None;
        self.playing = None;
    }

    /// Forgets the states before this one.
    pub fn forget_history(&mut self) {
        self.commit();
        self.history = History::new(self.history.present.clone());
    }
}
