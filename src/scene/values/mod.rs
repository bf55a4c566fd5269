//! The names that formulas and lessons can use, and their values in one scene. `docs/authoring.md` lists them.

mod measured;

use super::Scene;
use super::expression::evaluate;
use super::knobs::Control;
use super::named::plain;
use super::stages::Route;
use crate::viewing::{Camera, Pipeline, Projection};
use glam::{DVec3, DVec4};
use measured::measured;
use std::cell::RefCell;

/// The value of a known name that stands for nothing just now, such as the pixel of a point with w = 0.
const ABSENT: f64 = f64::NAN;

pub struct Values {
    scene: RefCell<Scene>,
    pipeline: Option<Pipeline>,
}

impl Values {
    pub fn of(scene: &Scene) -> Self {
        Self { scene: RefCell::new(scene.clone()), pipeline: scene.pipeline().ok() }
    }

    pub fn evaluate(&self, expression: &str) -> Result<f64, String> {
        evaluate(expression, &|name| self.get(name))
    }

    pub fn get(&self, name: &str) -> Option<f64> {
        if name == "defined" {
            return Some(f64::from(self.pipeline.is_some()));
        }
        let computed = self.pipeline.as_ref().and_then(|pipeline| {
            let scene = self.scene.borrow();
            camera_symbol(&scene, name).or_else(|| measured(&scene, pipeline, name))
        });
        let stored = || self.knob(name);
        let plane = || volume_symbol(&self.scene.borrow(), name);
        computed.or_else(stored).or_else(plane).or(self.pipeline.is_none().then_some(ABSENT))
    }

    /// A knob's value; or, after the path of a menu, whether a choice is made: `display.style.dashed`.
    fn knob(&self, name: &str) -> Option<f64> {
        let (mut scene, path) = (self.scene.borrow_mut(), plain(name));
        scene.knob(&path).map(|knob| knob.value).or_else(|| {
            let (menu, option) = path.rsplit_once('.')?;
            let knob = scene.knob(menu)?;
            let Control::Menu(options) = knob.control else { return None };
            options.iter().position(|(id, _)| *id == option).map(|index| f64::from(index as f64 == knob.value))
        })
    }
}

fn part(vector: Option<DVec4>, name: &str) -> Option<f64> {
    ["x", "y", "z", "w"]
        .iter()
        .position(|axis| *axis == name)
        .map(|index| vector.map_or(ABSENT, |vector| vector[index]))
}

fn point_part(point: Option<DVec3>, name: &str) -> Option<f64> {
    part(point.map(|point| point.extend(1.0)), name)
}

/// u, v, n and the eye, as they appear in the view matrix.
fn camera_symbol(scene: &Scene, name: &str) -> Option<f64> {
    let frame = scene.camera.frame().ok()?;
    let (vrp, in_uvn, n) = match scene.camera {
        Camera::ViewPlane { vrp, eye, .. } => (Some(vrp), Some(eye), -frame.n),
        _ => (None, None, frame.n),
    };
    let vector = |name: &str| match name {
        "u" => Some(frame.u),
        "v" => Some(frame.v),
        "n" => Some(n),
        "E" | "eye" => Some(frame.eye),
        "VRP" => vrp,
        _ => None,
    };
    match (name.split_once('•'), name.split_at_checked(1)) {
        (Some((a, b)), _) => Some(vector(a)?.dot(vector(b)?)),
        (_, Some(("e", axis))) => Some(in_uvn?[["u", "v", "n"].iter().position(|known| *known == axis)?]),
        (_, Some((first, axis))) if axis != "w" => point_part(Some(vector(first)?), axis),
        _ => None,
    }
}

/// The planes and angles of the view volume, whatever form the projection has.
fn volume_symbol(scene: &Scene, name: &str) -> Option<f64> {
    let viewport = scene.viewport_in_use();
    let volume = scene.volume();
    let planes = volume.map(|volume| volume.bounds());
    // The factors of the view-plane camera are written with the window, which lies on the view plane.
    let (window, eye) = match scene.camera {
        Camera::ViewPlane { eye, .. } if scene.show.route == Route::Uvn => (scene.section_at(-eye.z), eye),
        _ => (planes, DVec3::ZERO),
    };
    let pseudo_depth = |distance: f64| (distance + eye.z) * -eye.z / distance;
    let value = match (name, scene.projection) {
        ("l" | "left", _) => window.map(|window| window.left + eye.x),
        ("r" | "right", _) => window.map(|window| window.right + eye.x),
        ("b" | "bottom", _) => window.map(|window| window.bottom + eye.y),
        ("t" | "top", _) => window.map(|window| window.top + eye.y),
        ("n" | "near", _) => planes.map(|planes| planes.near),
        ("f" | "far", _) => planes.map(|planes| planes.far),
        ("F′", _) => planes.map(|planes| pseudo_depth(planes.near)),
        ("B′", _) => planes.map(|planes| pseudo_depth(planes.far)),
        ("d", Projection::Oblique { plane, .. }) => Some(plane),
        ("d", _) => planes.map(|planes| planes.near),
        ("θ", Projection::Oblique { theta, .. }) => Some(theta),
        ("φ", Projection::Oblique { phi, .. }) => Some(phi),
        ("fovy", _) => Some(scene.fovy()),
        ("fovx", _) => Some(2.0 * (scene.aspect() * (scene.fovy() / 2.0).to_radians().tan()).atan().to_degrees()),
        ("aspect", _) => Some(scene.aspect()),
        ("distance", _) => Some(scene.focus_distance()),
        ("width", _) => Some(viewport.width),
        ("height", _) => Some(viewport.height),
        ("x0", _) => Some(viewport.x),
        ("y0", _) => Some(viewport.y),
        ("stage", _) => Some(scene.show.stage),
        _ => return None,
    };
    Some(value.unwrap_or(ABSENT))
}
