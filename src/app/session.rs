//! The scene being edited, the scene being shown, and the lesson being followed.
//!
//! The two scenes differ while one state glides into another, and while the camera is undefined: then the views keep
//! the last camera that had a matrix.

use super::history::History;
use crate::lesson::attempt::Attempt;
use crate::lesson::task::{Kind, Task};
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
}

impl Place {
    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.index]
    }
}

/// Where the scene came from.
#[derive(Clone)]
pub struct Origin {
    /// What Reset returns to: the step, the preset, or the file as saved.
    pub scene: Scene,
    pub place: Option<Place>,
    /// The scene's file.
    pub path: Option<String>,
    /// It is unsaved work from an earlier run, so it counts as edited even while nothing changes.
    pub is_unsaved: bool,
    /// Counts the times that the whole scene was replaced.
    pub generation: u64,
}

pub struct Session {
    pub scene: Scene,
    pub origin: Origin,
    /// What the views draw. It always has matrices.
    pub seen: Scene,
    pub pipeline: Pipeline,
    pub undefined: Option<Undefined>,
    pub attempt: Attempt,
    /// The scene that a glide started from, and how far it has come.
    glide: Option<(Scene, f64)>,
    /// How far along the stage bar playing has come, and where it stops.
    playing: Option<[f64; 2]>,
    last_time: Option<f64>,
    history: History<(Scene, Origin, Attempt)>,
}

impl Default for Session {
    fn default() -> Self {
        Self::new()
    }
}

impl Session {
    pub fn new() -> Self {
        let place = course::named(course::FILES[0].0).ok().map(|lesson| Place { lesson, index: 0 });
        let scene = place.as_ref().map_or_else(presets::opening, |place| place.step().scene.clone());
        let origin = Origin { scene: scene.clone(), place, path: None, is_unsaved: false, generation: 0 };
        Self {
            history: History::new((scene.clone(), origin.clone(), Attempt::default())),
            pipeline: scene.pipeline().expect("the opening scene has matrices"),
            seen: scene.clone(),
            scene,
            origin,
            undefined: None,
            attempt: Attempt::default(),
            glide: None,
            playing: None,
            last_time: None,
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
        let target = self.with_camera_of(if self.undefined.is_none() { &self.scene } else { &self.seen });
        self.seen = match &self.glide {
            Some((from, progress)) => glide::between(from, &target, eased(*progress)),
            None => target,
        };
        self.pipeline = self.seen.pipeline().unwrap_or(self.pipeline);
    }

    /// The scene, with the last good camera if its own is undefined.
    pub fn defined(&self) -> Scene {
        self.with_camera_of(if self.scene.pipeline().is_ok() { &self.scene } else { &self.seen })
    }

    fn with_camera_of(&self, other: &Scene) -> Scene {
        let Scene { camera, projection, depth, viewport, .. } = *other;
        Scene { camera, projection, depth, viewport, ..self.scene.clone() }
    }

    pub fn is_moving(&self) -> bool {
        self.glide.is_some() || self.playing.is_some()
    }

    pub fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    pub fn is_edited(&self) -> bool {
        self.origin.is_unsaved || self.scene.differs_in_content(&self.origin.scene)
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
        let generation = self.origin.generation + 1;
        self.origin = Origin { scene: scene.clone(), place, path, is_unsaved: false, generation };
        self.attempt = Attempt::default();
        self.glide_to(scene);
    }

    /// Puts a scene from elsewhere in place of the step's, with what had been done about the task, if that is known.
    pub fn take_up(&mut self, scene: Scene, attempt: Option<Attempt>) {
        if let Some(step) = self.place().map(Place::step) {
            self.attempt =
                attempt.filter(|attempt| attempt.fits(step)).unwrap_or_else(|| Attempt::implied_by(&scene, step));
        }
        self.scene = scene;
    }

    /// The scene has been written to a file, which becomes its origin.
    pub fn note_saved(&mut self, saved: Scene, path: &str) {
        self.origin.scene = saved;
        self.origin.path = Some(path.into());
        self.origin.is_unsaved = false;
    }

    pub fn place(&self) -> Option<&Place> {
        self.origin.place.as_ref()
    }

    pub fn solution(&self) -> Option<&Scene> {
        self.place()?.step().solution()
    }

    pub fn task(&self) -> Option<&Task> {
        self.place()?.step().task.as_ref()
    }

    pub fn reset(&mut self) {
        self.attempt = Attempt::default();
        self.glide_to(self.origin.scene.clone());
    }

    /// Records a step of undo, if anything has changed but the way of looking.
    pub fn commit(&mut self) {
        let (scene, origin, _) = &self.history.present;
        let is_step = origin.generation != self.origin.generation || scene.differs_in_content(&self.scene);
        let state = (self.scene.clone(), self.origin.clone(), self.attempt.clone());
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

    fn follow_history(&mut self) {
        let (scene, origin, attempt) = self.history.present.clone();
        if origin.generation == self.origin.generation {
            self.scene = scene.shown_like(&self.scene);
            // A solution may have moved the stage bar, which undo leaves alone. So a choice stays answered.
            let is_choice = self.task().is_some_and(|task| matches!(task.kind, Kind::Choice { .. }));
            if attempt.is_solved || !is_choice {
                self.attempt = attempt;
            }
        } else {
            self.scene = scene;
            self.origin = origin;
            self.attempt = attempt;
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
