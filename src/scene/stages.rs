//! The stops of the stage bar, and the motion between them.
//!
//! A position on the bar is one number. Model, world, view, canonical and window are always 0 to 4, and single
//! factors lie between, so a position keeps its meaning when the route or the projection changes.
//!
//! Normalised coordinates are left-handed. To keep the scene from looking mirrored, everything after a mirror in z
//! is drawn with +z pointing the other way: the scene collapses onto z = 0 and opens again while the axis flips.

use super::Scene;
use super::presentation::{CANONICAL, MODEL, Route, VIEW, WINDOW, WORLD};
use crate::viewing::factors::{Factor, Factorisation, drop_z, flattening, flattening_in_three, flattening_onto};
use crate::viewing::matrix::{invert, scale, translate};
use crate::viewing::{Camera, DepthRange, Pipeline, Volume};
use glam::{DMat4, DQuat, DVec3, DVec4};

impl Route {
    /// The factors that replace the projection matrix, if this route has any and they fit the scene.
    fn factors(self, scene: &Scene) -> Option<Vec<Factor>> {
        let factorisation = match self {
            Self::Whole | Self::LookAt => return None,
            Self::Flatten | Self::FlattenAtOrigin => {
                let at_origin = self == Self::FlattenAtOrigin;
                return Some(match scene.volume()? {
                    Volume::Frustum(_) => flattening_onto(scene.picture_distance()?, at_origin),
                    volume => flattening(volume, at_origin),
                });
            }
            Self::FlattenInThree => return Some(flattening_in_three(scene.picture_distance()?).into()),
            Self::FiveStep => Factorisation::FiveStep,
            Self::Nsh => Factorisation::Nsh,
            Self::Squash => Factorisation::Squash,
            Self::Uvn => Factorisation::Uvn,
            Self::Parallel => Factorisation::Parallel,
        };
        factorisation.factors(&scene.content.camera, &scene.content.projection, scene.content.depth)
    }

    pub fn fits(self, scene: &Scene) -> bool {
        match self {
            Self::Whole => true,
            Self::LookAt => !matches!(scene.content.camera, Camera::Matrix(_)),
            _ => self.factors(scene).is_some(),
        }
    }

    pub fn flattens(self) -> bool {
        matches!(self, Self::Flatten | Self::FlattenAtOrigin | Self::FlattenInThree)
    }
}

/// What the matrix that leads to a stop is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StopKind {
    Model,
    /// The whole view matrix, and the whole projection matrix.
    View,
    Projection,
    Viewport,
    /// The last factor of a route that ends on a plane.
    Flattening,
    /// Any other factor.
    Part,
}

/// A place where the stage bar rests.
#[derive(Clone, Copy, Debug)]
pub struct Stop {
    pub position: f64,
    pub kind: StopKind,
    /// The matrix that leads here from the stop before. Its `symbols` are empty if it has none of its own.
    pub factor: Factor,
    /// All factors so far.
    pub stage_from_world: DMat4,
}

impl Stop {
    pub fn is_identity(&self) -> bool {
        self.position > MODEL && self.factor.matrix.abs_diff_eq(DMat4::IDENTITY, 1e-12)
    }
}

/// How the middle view draws one position of the bar.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    /// The stop that has been reached or is being approached.
    pub stop: usize,
    /// 1 at the stop.
    pub progress: f64,
    pub drawn_from_world: DMat4,
    /// The chosen object's model matrix, which is still growing before the world stop.
    pub world_from_model: DMat4,
    /// +z is drawn the other way.
    pub flipped: bool,
    /// The mirror is in motion.
    pub mirroring: bool,
}

/// The stops of the stage bar for one scene, in order. The first two are model space and world space.
pub struct Stages {
    pub route: Route,
    pub stops: Vec<Stop>,
    depth: DepthRange,
    aspect: f64,
    /// A point in the middle of things, in world space.
    focus: DVec4,
}

impl Stages {
    pub fn of(scene: &Scene, pipeline: &Pipeline) -> Self {
        let route = if scene.presentation.route.fits(scene) { scene.presentation.route } else { Route::Whole };
        let model = scene.world_from_model();
        let at_rest =
            |position, factor| Stop { position, kind: StopKind::Model, factor, stage_from_world: DMat4::IDENTITY };
        let stops = vec![
            at_rest(MODEL, Factor::new("model", DMat4::IDENTITY, "", "The chosen object in its own coordinates.")),
            at_rest(WORLD, Factor::new("world", model, "", "The model matrix places the object in the world.")),
        ];
        let viewport = pipeline.viewport;
        let focus =
            scene.content.camera.frame().map_or(DVec4::W, |frame| frame.ahead(scene.focus_distance()).extend(1.0));
        let mut stages = Self { route, stops, focus, depth: pipeline.depth, aspect: viewport.width / viewport.height };

        stages.lead_to_view_space(scene, pipeline);
        let effect = "The projection matrix and the divide carry the view volume onto the cube.";
        let whole = Factor::new("canonical", pipeline.clip_from_view, "", effect);
        let whole = whole.mirroring(pipeline.clip_from_view.determinant() < 0.0);
        match route.factors(scene) {
            Some(factors) => stages.lead_to(
                CANONICAL,
                if route.flattens() { StopKind::Flattening } else { StopKind::Part },
                &factors,
            ),
            None => stages.lead_to(CANONICAL, StopKind::Projection, &[whole]),
        }
        if !route.flattens() {
            let symbols = match pipeline.depth {
                DepthRange::OpenGl => "width/2,0,0,x0+width/2; 0,height/2,0,y0+height/2; 0,0,1/2,1/2; 0,0,0,1",
                _ => "width/2,0,0,x0+width/2; 0,height/2,0,y0+height/2; 0,0,1,0; 0,0,0,1",
            };
            let effect = "The viewport stretches the cube to pixels, with depth from 0 to 1.";
            stages.lead_to(
                WINDOW,
                StopKind::Viewport,
                &[Factor::new("window", viewport.window_from_ndc(pipeline.depth), symbols, effect)],
            );
            if scene.presentation.flatten {
                stages.lead_to(WINDOW + 1.0, StopKind::Flattening, &[drop_z()]);
            }
        }
        stages
    }

    fn lead_to_view_space(&mut self, scene: &Scene, pipeline: &Pipeline) {
        match (self.route, scene.content.camera.frame()) {
            (Route::Uvn, _) => {}
            (Route::LookAt, Ok(frame)) => {
                let slide = "1,0,0,−Ex; 0,1,0,−Ey; 0,0,1,−Ez; 0,0,0,1";
                let rotation = match scene.content.camera {
                    Camera::ViewPlane { .. } => "ux,uy,uz,0; vx,vy,vz,0; −nx,−ny,−nz,0; 0,0,0,1",
                    _ => "ux,uy,uz,0; vx,vy,vz,0; nx,ny,nz,0; 0,0,0,1",
                };
                let slide =
                    Factor::new("translate", translate(-frame.eye), slide, "T moves the eye, E, to the origin.");
                self.lead_to(
                    VIEW,
                    StopKind::Part,
                    &[slide, Factor::new("rotate", frame.rotation(), rotation, "R turns u, v and n onto x, y and z.")],
                );
            }
            _ => {
                let effect = "The view matrix puts the eye at the origin, looking down −z.";
                let view = Factor::new("view", pipeline.view_from_world, "", effect);
                self.lead_to(VIEW, StopKind::View, &[view.mirroring(view.matrix.determinant() < 0.0)]);
            }
        }
    }

    /// Adds evenly spaced stops, the last of them at `position` and of the kind `last`.
    fn lead_to(&mut self, position: f64, last: StopKind, factors: &[Factor]) {
        let start = self.last().position;
        for (i, &factor) in factors.iter().enumerate() {
            let position = start + (position - start) * (i + 1) as f64 / factors.len() as f64;
            let kind = if i + 1 == factors.len() { last } else { StopKind::Part };
            self.stops.push(Stop {
                position,
                kind,
                factor,
                stage_from_world: factor.matrix * self.last().stage_from_world,
            });
        }
    }

    pub fn last(&self) -> &Stop {
        &self.stops[self.stops.len() - 1]
    }

    /// The position of a stop by its name. The five spaces keep their names on every route.
    pub fn position_of(&self, name: &str) -> Option<f64> {
        let spaces = ["model", "world", "view", "canonical", "window"];
        let factor =
            || self.stops.iter().find(|stop| stop.factor.name.replace(' ', "-") == name).map(|stop| stop.position);
        spaces.iter().position(|space| *space == name).map(|index| index as f64).or_else(factor)
    }

    /// A position as a count of stops, which is how the bar lays them out.
    pub fn along(&self, position: f64) -> f64 {
        let Some(next) = self.stops.iter().position(|stop| stop.position >= position - 1e-9) else {
            return (self.stops.len() - 1) as f64;
        };
        let before = self.stops[next.saturating_sub(1)].position;
        let short_by = (self.stops[next].position - position) / (self.stops[next].position - before);
        if short_by > 1e-6 && next > 0 { next as f64 - short_by } else { next as f64 }
    }

    /// The inverse of [`Self::along`].
    pub fn position(&self, along: f64) -> f64 {
        let along = along.clamp(0.0, (self.stops.len() - 1) as f64);
        let before = self.stops[along.floor() as usize].position;
        let after = self.stops[along.ceil() as usize].position;
        before + (after - before) * along.fract()
    }

    pub fn moment(&self, position: f64) -> Moment {
        let along = self.along(position);
        let stop = along.ceil() as usize;
        let progress = 1.0 - (stop as f64 - along);
        let world_from_model = blend(self.stops[1].factor.matrix, along.min(1.0));
        let mut moment = Moment {
            stop,
            progress,
            drawn_from_world: DMat4::IDENTITY,
            world_from_model,
            flipped: false,
            mirroring: false,
        };
        for (index, passed) in self.stops.iter().enumerate().take(stop + 1).skip(2) {
            self.advance(&mut moment, passed, if index == stop { progress } else { 1.0 });
        }
        moment
    }

    /// Applies part of one factor to the drawing.
    fn advance(&self, moment: &mut Moment, stop: &Stop, progress: f64) {
        let mirror = scale(1.0, 1.0, -1.0);
        let flip = if moment.flipped { mirror } else { DMat4::IDENTITY };
        let matrix = match stop.kind {
            // Hundreds of pixels against a depth of 1 would be a sheet. The box is drawn at the size of the cube.
            StopKind::Viewport if self.depth == DepthRange::OpenGl => scale(self.aspect, 1.0, 1.0),
            StopKind::Viewport => translate(DVec3::NEG_Z) * scale(self.aspect, 1.0, 2.0),
            StopKind::Flattening if stop.position > WINDOW => translate(DVec3::NEG_Z) * stop.factor.matrix,
            _ => stop.factor.matrix,
        };
        // Any multiple of the matrix ends in the same place. The one that leaves w alone at the focus gets there evenly.
        let focus = flip * moment.drawn_from_world * self.focus;
        let growth = (matrix * focus).w / focus.w;
        // A picture plane behind the eye makes w negative, and the way to it leads through the eye.
        let matrix = if growth.is_normal() && (growth > 0.0 || self.route.flattens()) {
            matrix * growth.recip()
        } else {
            matrix
        };
        let motion = if stop.factor.mirrors {
            let rest = mirror * matrix;
            let share = if rest.abs_diff_eq(DMat4::IDENTITY, 1e-12) { 0.0 } else { 0.7 };
            let mirrored = ((progress - share) / (1.0 - share)).max(0.0);
            moment.mirroring = mirrored > 0.0 && progress < 1.0;
            moment.flipped ^= mirrored > 0.5;
            let before_mirror = if progress < share { progress / share } else { 1.0 };
            scale(1.0, 1.0, (1.0 - 2.0 * mirrored).abs().max(FLAT)) * blend(rest, before_mirror)
        } else if invert(matrix).is_none() {
            blend(matrix, progress * (1.0 - FLAT))
        } else {
            blend(matrix, progress)
        };
        moment.drawn_from_world = flip * motion * flip * moment.drawn_from_world;
    }
}

/// What is left of the depth of a flattened scene, so that near surfaces still hide far ones.
const FLAT: f64 = 0.004;

/// Part of the way from the identity to `matrix`. Blending the matrix, not the points, keeps lines straight.
/// A rotation turns by its angle, because blending its entries would shrink the scene on the way.
pub fn blend(matrix: DMat4, progress: f64) -> DMat4 {
    if progress >= 1.0 {
        return matrix;
    }
    if matrix.row(3) == DVec4::W && matrix.determinant() > 1e-30 {
        let (stretch, rotation, offset) = matrix.to_scale_rotation_translation();
        let rotation = rotation.normalize();
        let part = |s: f64| {
            DMat4::from_scale_rotation_translation(
                DVec3::ONE.lerp(stretch, s),
                DQuat::IDENTITY.slerp(rotation, s),
                offset * s,
            )
        };
        if rotation.is_finite() && part(1.0).abs_diff_eq(matrix, 1e-9) {
            return part(progress);
        }
    }
    DMat4::IDENTITY * (1.0 - progress) + matrix * progress
}

/// Slows a steady count of stops as it nears each whole number.
pub fn eased(along: f64) -> f64 {
    along.floor() + along.fract().powi(2) * (3.0 - 2.0 * along.fract())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::presets;
    use crate::viewing::matrix::rotate_y;
    use crate::viewing::testing::{assert_close, check};

    #[test]
    fn a_rotation_turns_by_its_angle_and_does_not_shrink() {
        check(50, (-179.0..179.0, 0.0..1.0), |(angle, part)| {
            assert!(blend(rotate_y(angle), part).abs_diff_eq(rotate_y(angle * part), 1e-7));
        });
    }

    #[test]
    fn the_mirror_is_a_motion_of_its_own() {
        let scene = presets::opening();
        let stages = Stages::of(&scene, &scene.pipeline().unwrap());
        let moments: Vec<_> = (0..100)
            .map(|step| stages.moment(2.0 + f64::from(step) / 100.0))
            .filter(|moment| moment.mirroring)
            .collect();
        assert!(moments.len() > 10);
        let point = scene.content.points[0].at;
        // Only z changes while it lasts.
        for moment in moments {
            assert_close(
                moment.drawn_from_world.project_point3(point).x - scene.pipeline().unwrap().trace(point).ndc.unwrap().x,
                0.0,
                1e-9,
            );
        }
    }
}
