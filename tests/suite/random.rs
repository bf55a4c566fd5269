//! Seeded random values for the property tests.

use fastrand::Rng;
use viewlab::scene::Scene;
use viewlab::scene::convert::{CameraKind, ProjectionKind};
use viewlab::scene::named::Named;
use viewlab::viewing::glam::{DVec3, dvec3};
use viewlab::viewing::{Bounds, Camera, DepthRange, Projection};

pub struct Random(pub Rng);

/// Checks a property on many seeds. The seed of a failure is the last line that the test prints.
pub fn for_seeds(count: u64, mut property: impl FnMut(&mut Random)) {
    for seed in 0..count {
        println!("seed {seed}");
        property(&mut Random(Rng::with_seed(seed)));
    }
}

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    pub fn point(&mut self, reach: f64) -> DVec3 {
        dvec3(self.between(-reach, reach), self.between(-reach, reach), self.between(-reach, reach))
    }

    pub fn one_of<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.0.usize(..items.len())].clone()
    }

    pub fn member<T: Named>(&mut self) -> T {
        self.one_of(T::ALL).0
    }

    pub fn look_at(&mut self) -> Camera {
        let at = self.point(2.0);
        Camera::LookAt {
            eye: at + self.point(1.0).normalize() * self.between(2.0, 8.0),
            at,
            up: DVec3::Y + self.point(0.3),
        }
    }

    pub fn bounds(&mut self) -> Bounds {
        let [left, bottom, near] = [self.between(-2.0, 0.2), self.between(-2.0, 0.2), self.between(0.5, 3.0)];
        Bounds {
            left,
            right: left + self.between(1.0, 4.0),
            bottom,
            top: bottom + self.between(1.0, 4.0),
            near,
            far: near + self.between(2.0, 20.0),
        }
    }

    pub fn projection(&mut self) -> Projection {
        let bounds = self.bounds();
        let Bounds { near, far, .. } = bounds;
        match self.0.u8(..5) {
            0 | 1 => {
                Projection::Perspective { fovy: self.between(15.0, 120.0), aspect: self.between(0.5, 2.5), near, far }
            }
            2 => Projection::Frustum(bounds),
            3 => Projection::Ortho(bounds),
            _ => Projection::Oblique {
                bounds,
                theta: self.between(50.0, 130.0),
                phi: self.between(50.0, 130.0),
                plane: self.between(0.0, 5.0),
            },
        }
    }

    /// Any camera and projection but typed matrices, in any depth convention, on the crates.
    pub fn scene(&mut self) -> Scene {
        let mut scene = Scene {
            camera: self.look_at(),
            projection: self.projection(),
            depth: self.member::<DepthRange>(),
            ..Scene::default()
        };
        scene.set_camera_kind(CameraKind::ALL[self.0.usize(..5)].0);
        if let Camera::ViewPlane { eye, .. } = &mut scene.camera {
            *eye += self.point(1.0).with_z(0.0);
            if self.0.bool() {
                scene.set_projection_kind(ProjectionKind::Window);
            }
        }
        if let Projection::Perspective { far, .. } = &mut scene.projection
            && self.0.u8(..4) == 0
        {
            *far = f64::INFINITY;
        }
        scene
    }
}
