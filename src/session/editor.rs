//! The scene that is being edited, and the scene that is being shown.

use crate::scene::conventions::Conventions;
use crate::scene::parameters::{Field, Parameter};
use crate::scene::presentation::{CANONICAL, WORLD};
use crate::scene::stages::{Stages, eased};
use crate::scene::{Scene, glide};
use crate::viewing::{Pipeline, Undefined};

const GLIDE_SECONDS: f64 = 0.7;
/// Added to a glide that crosses a whole stage or more.
const EXTRA_SECONDS_THROUGH_STAGES: f64 = 1.3;
const SECONDS_A_STAGE: f64 = 1.5;

/// Two scenes, which differ while one state glides into another, and while the camera is undefined: then the views
/// keep the last camera that had a matrix.
///
/// Change `scene` freely. The other public fields follow it at the next [`Self::refresh`].
pub struct Editor {
    pub scene: Scene,
    /// What the views draw. It always has matrices, which are `pipeline`.
    pub shown: Scene,
    pub pipeline: Pipeline,
    /// Why `scene` has no matrices.
    pub undefined: Option<Undefined>,
    /// What `shown` is written in, where `scene` leaves that open.
    pub preferred: Conventions,
    /// The scene that a glide started from, and how far it has come.
    glide: Option<(Scene, f64)>,
    /// How far along the stage bar playing has come, and where it stops.
    playing: Option<[f64; 2]>,
    last_time: Option<f64>,
}

impl Editor {
    pub fn new(scene: Scene) -> Result<Self, Undefined> {
        Ok(Self {
            pipeline: scene.pipeline()?,
            shown: scene.clone(),
            scene,
            undefined: None,
            preferred: Conventions::default(),
            glide: None,
            playing: None,
            last_time: None,
        })
    }

    /// Moves glides and the stage bar on, and works out what to show.
    pub fn advance(&mut self, now: f64, motion: bool) {
        // A slow frame slows the motion down; it does not skip it.
        let elapsed = self.last_time.map_or(0.0, |last| (now - last).clamp(0.0, 0.1));
        let is_first_frame = self.last_time.replace(now).is_none();
        if let Some([along, end]) = self.playing {
            let step = if motion { elapsed / SECONDS_A_STAGE } else { f64::MAX };
            let along = if (end - along).abs() <= step + 1e-9 { end } else { along + step.copysign(end - along) };
            self.scene.presentation.stage = self.stages().position(eased(along));
            self.playing = (along != end).then_some([along, end]);
        }
        if let Some((from, progress)) = &mut self.glide {
            // A glide through the stages is what a step is about, so it takes its time.
            let stages = (from.presentation.stage - self.scene.presentation.stage).abs().min(1.0);
            *progress += elapsed / (GLIDE_SECONDS + EXTRA_SECONDS_THROUGH_STAGES * stages.sqrt());
        }
        self.glide.take_if(|(_, progress)| *progress >= 1.0 || !motion || is_first_frame);
        self.refresh();
    }

    /// Brings the scene that is shown up to date with the one that is edited.
    pub fn refresh(&mut self) {
        self.undefined = self.scene.pipeline().err();
        let target = self.scene.with_camera_of(if self.undefined.is_none() { &self.scene } else { &self.shown });
        let target = target.under(&self.preferred);
        self.shown = match &self.glide {
            Some((from, progress)) => glide::between(from, &target, eased(*progress)),
            None => target,
        };
        self.pipeline = self.shown.pipeline().unwrap_or(self.pipeline);
    }

    /// The scene, with the last good camera if its own is undefined.
    pub fn defined(&self) -> Scene {
        self.scene.with_camera_of(if self.scene.pipeline().is_ok() { &self.scene } else { &self.shown })
    }

    /// That scene, in the conventions that are on show.
    pub fn written(&self) -> Scene {
        self.defined().under(&self.preferred)
    }

    /// A change of form starts from the last camera that had a matrix, so it is also a way out of an undefined one.
    pub fn set(&mut self, parameter: Parameter, value: f64) {
        if matches!(parameter.field, Field::CameraKind | Field::ProjectionKind | Field::Dolly) {
            self.scene = self.defined();
        }
        self.scene.set(parameter, value);
    }

    pub fn is_moving(&self) -> bool {
        self.glide.is_some() || self.playing.is_some()
    }

    pub fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    pub fn stages(&self) -> Stages {
        Stages::of(&self.shown, &self.pipeline)
    }

    /// Plays the stage bar to a stop, counted from 0; or pauses it.
    pub fn play_to(&mut self, stop: Option<f64>) {
        let along = self.stages().along(self.scene.presentation.stage);
        // The inverse of the easing, so that playing resumes exactly where it was.
        let steady = along.floor() + 0.5 - ((1.0 - 2.0 * along.fract()).asin() / 3.0).sin();
        self.playing = stop.map(|stop| [steady, stop.clamp(0.0, (self.stages().stops.len() - 1) as f64)]);
    }

    /// Plays to the end, from world space if there is little left; or pauses.
    pub fn toggle_playing(&mut self) {
        let stages = self.stages();
        if !self.is_playing() && self.scene.presentation.stage >= CANONICAL {
            self.scene.presentation.stage = WORLD;
        }
        self.play_to((!self.is_playing()).then_some((stages.stops.len() - 1) as f64));
    }

    pub fn step_stage(&mut self, forward: bool) {
        let along = self.playing.map_or(self.stages().along(self.scene.presentation.stage), |[_, end]| end);
        self.play_to(Some(if forward { along.floor() + 1.0 } else { along.ceil() - 1.0 }));
    }

    /// Changes the scene smoothly, as an edit.
    pub fn glide_to(&mut self, scene: Scene) {
        self.glide = Some((self.shown.clone(), 0.0));
        self.playing = None;
        self.scene = scene;
    }

    /// Changes the scene at once, and ends all motion.
    pub fn jump_to(&mut self, scene: Scene) {
        self.glide = None;
        self.playing = None;
        self.scene = scene;
    }
}
