//! The things in a view that can be dragged, and what dragging them does to the scene.

use super::Rect;
use crate::scene::Scene;
use crate::scene::display::spherical_angles;
use crate::scene::parameters::Field;
use crate::text::number::snap;
use crate::viewing::matrix::{divide, invert};
use crate::viewing::{Camera, Projection};
use glam::{DMat4, DVec2, DVec3, DVec4};

/// What dragging a marker changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Handle {
    Eye,
    Target,
    Near,
    Far,
    Fov,
    Point,
    SegmentEnd(usize),
    Corner(usize),
    Light,
    /// One of the step's marks, by its index. Only the step knows where it is.
    Mark(usize),
}

impl Handle {
    /// What it moves.
    pub fn name(self) -> &'static str {
        match self {
            Self::Eye => "the eye",
            Self::Target => "the target",
            Self::Near => "the near plane",
            Self::Far => "the far plane",
            Self::Fov => "the edge of the view",
            Self::Point => "the point",
            Self::SegmentEnd(0) => "the end A",
            Self::SegmentEnd(_) => "the end B",
            Self::Corner(corner) => ["the first corner", "the second corner", "the third corner"][corner],
            Self::Light => "the light",
            Self::Mark(_) => "this",
        }
    }

    /// Where the handle is, in world space.
    pub fn position(self, scene: &Scene) -> Option<DVec3> {
        let between = |a: usize, b: usize, t: f64| {
            let corners = scene.pipeline().ok()?.corners()?;
            let start = divide(corners[a])?;
            // An edge that runs to infinity has its handle one near distance along.
            let along = || Some(start + corners[b].truncate().normalize() * scene.volume()?.bounds().near);
            divide(corners[b]).filter(|end| end.length() < 1e11).map(|end| start.lerp(end, t)).or_else(along)
        };
        match self {
            Self::Eye => scene.content.camera.frame().ok().map(|frame| frame.eye),
            Self::Target => match scene.content.camera {
                Camera::ViewPlane { vrp, .. } => Some(vrp),
                camera => Some(camera.frame().ok()?.ahead(camera.target_distance()?)),
            },
            Self::Near => between(2, 3, 0.5),
            Self::Far => {
                between(6, 7, 0.5).filter(|_| scene.volume().is_some_and(|volume| volume.bounds().far.is_finite()))
            }
            Self::Fov => between(3, 7, 0.5),
            Self::Point => scene.chosen_point(),
            Self::Mark(_) => None,
            Self::SegmentEnd(end) => scene.chosen_segment().map(|segment| [segment.from, segment.to][end]),
            Self::Corner(corner) => Some(scene.content.lab.triangle[corner]),
            Self::Light => {
                let (middle, radius) = scene.subject();
                Some(middle + scene.content.display.light() * radius * 1.3)
            }
        }
    }

    /// Moves the handle as near to the pointer as it can go, in a figure of this `size`.
    pub fn drag(self, scene: &mut Scene, clip_from_world: DMat4, size: DVec2, pointer: DVec2) {
        let on_screen = |scene: &Scene| {
            let clip = clip_from_world * self.position(scene)?.extend(1.0);
            divide(clip).filter(|_| clip.w > 0.0).map(|ndc| Rect::sized(size).place(ndc))
        };
        if matches!(self, Self::Near | Self::Far | Self::Fov) {
            return self.slide(scene, pointer, &|scene| on_screen(scene).map(DVec3::truncate));
        }
        // A free handle keeps its depth, and so moves parallel to the screen.
        let under_pointer = on_screen(scene).and_then(|now| {
            let ndc = Rect::sized(size).normalise(pointer);
            divide(invert(clip_from_world)? * DVec4::new(ndc.x, ndc.y, 2.0 * now.z - 1.0, 1.0))
        });
        if let Some(point) = under_pointer.filter(|point| point.length() < 1e9) {
            self.put(scene, point.map(snap));
        }
    }

    fn put(self, scene: &mut Scene, point: DVec3) {
        let Ok(frame) = scene.content.camera.frame() else { return };
        match (self, &mut scene.content.camera) {
            (
                Self::Eye,
                Camera::LookAt { eye, .. } | Camera::YawPitchRoll { eye, .. } | Camera::DirectionAngles { eye, .. },
            ) => *eye = point,
            (Self::Eye, Camera::ViewPlane { vrp, eye, .. }) => {
                let offset = point - *vrp;
                *eye = DVec3::new(offset.dot(frame.u), offset.dot(frame.v), (-offset.dot(frame.n)).min(-0.1)).map(snap);
            }
            (
                Self::Target,
                Camera::LookAt { at, .. } | Camera::Orbit { at, .. } | Camera::ViewPlane { vrp: at, .. },
            ) => *at = point,
            (Self::Eye, _) => {
                scene.aim_camera(point, frame.ahead(scene.focus_distance()));
                scene.snap_camera();
            }
            (Self::Point, _) => scene.place_point(point),
            (Self::SegmentEnd(end), _) => {
                if let Some(segment) = scene.segment_index().map(|index| &mut scene.content.segments[index]) {
                    *[&mut segment.from, &mut segment.to][end] = point;
                }
            }
            (Self::Corner(corner), _) => scene.content.lab.triangle[corner] = point,
            (Self::Light, _) => {
                [scene.content.display.light_azimuth, scene.content.display.light_elevation] =
                    spherical_angles(point - scene.subject().0).map(f64::round)
            }
            _ => {}
        }
    }

    /// A handle with one degree of freedom follows the pointer by Newton's method.
    fn slide(self, scene: &mut Scene, pointer: DVec2, on_screen: &dyn Fn(&Scene) -> Option<DVec2>) {
        let nudged = |scene: &Scene, amount: f64, round: fn(f64) -> f64| {
            let mut scene = scene.clone();
            for field in self.fields(&scene) {
                let value = scene.value(field)?;
                let step = if self == Self::Fov { value } else { scene.focus_distance() };
                scene.set(field, round(value + step * amount));
            }
            scene.pipeline().is_ok().then_some(scene)
        };
        for _ in 0..6 {
            let (Some(now), Some(probe)) =
                (on_screen(scene), nudged(scene, 1e-4, |value| value).as_ref().and_then(on_screen))
            else {
                return;
            };
            let slope = (probe - now) / 1e-4;
            let amount = ((pointer - now).dot(slope) / slope.length_squared().max(1.0)).clamp(-0.2, 0.2);
            match [1.0, 0.25].into_iter().find_map(|part| nudged(scene, amount * part, snap)) {
                Some(moved) => *scene = moved,
                None => return,
            }
        }
    }

    fn fields(self, scene: &Scene) -> Vec<Field> {
        match (self, scene.content.projection) {
            (Self::Near, Projection::Window { .. }) => vec![Field::Front],
            (Self::Far, Projection::Window { .. }) => vec![Field::Back],
            (Self::Near, _) => vec![Field::Near],
            (Self::Far, _) => vec![Field::Far],
            (_, Projection::Perspective { .. }) => vec![Field::Fovy],
            _ => vec![Field::Left, Field::Right, Field::Bottom, Field::Top],
        }
    }
}
