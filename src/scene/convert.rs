//! Changing the form of a camera or a projection. The picture stays the same wherever it can.

use super::Scene;
use super::forms::{CABINET_ANGLE, CameraKind, ProjectionKind};
use super::parameters::round_all;
use crate::text::named::Named;
use crate::text::number::tidy;
use crate::viewing::decode::readings;
use crate::viewing::matrix::to_rows;
use crate::viewing::pinhole::{Intrinsics, focal_length_in_pixels};
use crate::viewing::{Bounds, Camera, Projection, Viewport, Volume};
use glam::DVec2;

impl Scene {
    /// The view volume; for a typed matrix, the one that it amounts to, if any.
    pub fn volume(&self) -> Option<Volume> {
        let Projection::Matrix(matrix) = self.content.projection else {
            return self.content.projection.volume(&self.content.camera).ok();
        };
        let mut lenses = readings(to_rows(matrix)).into_iter().filter_map(|reading| reading.lens);
        let lens =
            lenses.find(|lens| lens.depth == self.content.depth && lens.clip_from_view.abs_diff_eq(matrix, 1e-9))?;
        let form = if lens.perspective { Projection::Frustum(lens.bounds) } else { Projection::Ortho(lens.bounds) };
        form.volume(&self.content.camera).ok()
    }

    /// How far in front of the eye a perspective camera's picture plane is: its own, or else the near plane. A plane
    /// through the eye has no picture.
    pub fn picture_distance(&self) -> Option<f64> {
        let Volume::Frustum(bounds) = self.volume()? else { return None };
        if self.content.overlays.picture_plane {
            Some(self.content.lab.d).filter(|d| d.abs() > 1e-6)
        } else {
            Some(bounds.near)
        }
    }

    /// K, for the viewport's pixels. `None` unless the camera has a frustum.
    pub fn intrinsics(&self) -> Option<Intrinsics> {
        let Volume::Frustum(bounds) = self.volume()? else { return None };
        let Viewport { width, height, .. } = self.viewport_in_use();
        Some(Intrinsics::of_frustum(bounds, DVec2::new(width, height)))
    }

    /// In millimetres, for a sensor of the laboratory's width.
    pub fn focal_length(&self) -> Option<f64> {
        Some(self.intrinsics()?.fx / focal_length_in_pixels(1.0, self.content.lab.sensor, self.viewport_in_use().width))
    }

    /// Zooms, and keeps the principal point where it is.
    pub fn set_focal_length(&mut self, millimetres: f64) {
        let Some(factor) =
            self.focal_length().map(|old| millimetres / old).filter(|factor| (1e-6..1e6).contains(factor))
        else {
            return;
        };
        if !matches!(self.content.projection, Projection::Perspective { .. }) {
            self.set_projection_kind(ProjectionKind::Pinhole);
        }
        match &mut self.content.projection {
            Projection::Perspective { fovy, .. } => {
                *fovy = 2.0 * ((*fovy / 2.0).to_radians().tan() / factor).atan().to_degrees()
            }
            Projection::Pinhole { intrinsics: k, .. } => (k.fx, k.fy) = (tidy(k.fx * factor), tidy(k.fy * factor)),
            _ => {}
        }
    }

    /// Takes another scene's camera and projection, in the forms that this one has. `Err` says why it cannot.
    pub fn adopt_camera(&mut self, other: &Self) -> Result<(), String> {
        let (camera, projection) = (CameraKind::of(&self.content.camera), ProjectionKind::of(&self.content.projection));
        let mut adopted = self.with_camera_of(other);
        adopted.set_camera_kind(camera);
        adopted.set_projection_kind(projection);
        let [wanted, got] =
            [other, &adopted].map(|scene| scene.pipeline().map(|pipeline| pipeline.opengl_from_world()));
        let (wanted, got) = (wanted.map_err(|undefined| undefined.reason)?, got.map_err(|undefined| undefined.reason)?);
        if !wanted.abs_diff_eq(got, 1e-3 * wanted.to_cols_array().iter().fold(0.0, |most, cell| cell.abs().max(most))) {
            let forms = format!("“{}” and “{}”", camera.label(), projection.label());
            return Err(format!("This step is about the forms {forms}, and they cannot give that camera's picture."));
        }
        // A lesson's working is for OpenGL's depth range, and the picture is the same in any.
        adopted.content.depth = self.content.depth;
        adopted.content.viewport = self.content.viewport;
        *self = adopted;
        Ok(())
    }

    /// Gives the camera another form, and keeps the picture.
    pub fn set_camera_kind(&mut self, kind: CameraKind) {
        if kind == CameraKind::of(&self.content.camera) {
            return;
        }
        if ProjectionKind::of(&self.content.projection) == ProjectionKind::Window {
            let is_centred = self.volume().map(|volume| volume.bounds()).is_some_and(|b| {
                (b.left + b.right).abs() + (b.bottom + b.top).abs() < 1e-12 && b.left < 0.0 && b.bottom < 0.0
            });
            self.set_projection_kind(if is_centred { ProjectionKind::Perspective } else { ProjectionKind::Frustum });
        }
        let distance = self.focus_distance();
        self.content.camera =
            self.content.camera.frame().map_or(kind.plain(), |frame| kind.plain().placed(frame, distance));
        round_all(&mut self.content.camera, tidy);
    }

    /// Gives the projection another form. Where that must change the picture, things at the target keep their size.
    pub fn set_projection_kind(&mut self, kind: ProjectionKind) {
        if kind == ProjectionKind::of(&self.content.projection) {
            return;
        }
        if kind == ProjectionKind::Window {
            self.set_camera_kind(CameraKind::ViewPlane);
        }
        if kind == ProjectionKind::Matrix {
            self.content.projection = self
                .content
                .projection
                .clip_from_view(&self.content.camera, self.content.depth)
                .map_or(kind.plain(), Projection::Matrix);
            return;
        }
        let distance = self.focus_distance();
        let Some(at_target) = self.section_at(distance) else {
            self.content.projection = kind.plain();
            return;
        };
        let Bounds { left, right, bottom, top, near, far } = at_target;
        let boxed = Bounds { far: if far.is_finite() { far } else { near + 4.0 * distance }, ..at_target };
        let near = if near.min(far) > 0.0 { near.min(far) } else { distance / 10.0 };
        let far = if far > near { far } else { near + 2.0 * distance };
        self.content.projection = match (kind, self.content.camera) {
            (ProjectionKind::Perspective, _) => {
                let fovy = 2.0 * ((top - bottom).abs() / 2.0 / distance).atan().to_degrees();
                Projection::Perspective { fovy, aspect: ((right - left) / (top - bottom)).abs(), near, far }
            }
            (ProjectionKind::Frustum, _) => {
                Projection::Frustum(Bounds { near, far, ..scaled(at_target, near / distance) })
            }
            (ProjectionKind::Pinhole, _) => {
                let Viewport { width, height, .. } = self.viewport_in_use();
                let intrinsics =
                    Intrinsics::of_frustum(Bounds { near: distance, ..at_target }, DVec2::new(width, height));
                Projection::Pinhole { intrinsics, width, height, near, far }
            }
            (ProjectionKind::Oblique, _) => {
                Projection::Oblique { bounds: boxed, theta: CABINET_ANGLE, phi: CABINET_ANGLE, plane: distance }
            }
            (ProjectionKind::Window, Camera::ViewPlane { eye, .. }) => Projection::Window {
                left: left + eye.x,
                right: right + eye.x,
                bottom: bottom + eye.y,
                top: top + eye.y,
                front: near - distance,
                back: if far.is_finite() { far - distance } else { near + 4.0 * distance },
            },
            _ => Projection::Ortho(boxed),
        };
        round_all(&mut self.content.projection, tidy);
    }

    /// The volume's planes, with its four sides measured `distance` in front of the eye.
    pub fn section_at(&self, distance: f64) -> Option<Bounds> {
        Some(match self.volume()? {
            Volume::Frustum(bounds) => scaled(bounds, distance / bounds.near),
            Volume::Box { bounds, .. } => bounds,
        })
    }
}

fn scaled(bounds: Bounds, factor: f64) -> Bounds {
    let [left, right, bottom, top] = [bounds.left, bounds.right, bounds.bottom, bounds.top].map(|side| side * factor);
    Bounds { left, right, bottom, top, ..bounds }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::presets;
    use crate::scene::Content;
    use crate::testing::scenes::{any_camera, member};
    use crate::viewing::testing::{assert_same, check};
    use glam::{DVec3, dvec3};

    #[test]
    fn every_camera_form_keeps_the_picture() {
        let camera = Camera::LookAt { eye: DVec3::Y * 5.0, at: DVec3::ZERO, up: dvec3(1.0, 0.0, -1.0) };
        let straight_down = Scene::from(Content { camera, ..Content::default() });
        check(200, (any_camera(), member(), member()), |(scene, first, second)| {
            for mut scene in [scene, straight_down.clone()] {
                let before = scene.pipeline().unwrap().clip_from_world();
                for kind in [first, second, CameraKind::of(&scene.content.camera)] {
                    scene.set_camera_kind(kind);
                    assert_eq!(CameraKind::of(&scene.content.camera), kind);
                    assert_same(scene.pipeline().unwrap().clip_from_world(), before, 1e-7);
                }
            }
        });
    }

    #[test]
    fn a_perspective_keeps_its_picture_as_a_frustum_a_window_and_a_matrix() {
        let mut scene = presets::opening();
        let before = scene.pipeline().unwrap().clip_from_world();
        for kind in
            [ProjectionKind::Frustum, ProjectionKind::Window, ProjectionKind::Matrix, ProjectionKind::Perspective]
        {
            scene.set_projection_kind(kind);
            assert_same(scene.pipeline().unwrap().clip_from_world(), before, 1e-9);
        }
    }
}
