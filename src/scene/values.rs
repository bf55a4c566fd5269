//! The names that formulas and lessons can use, and their values in one scene. `docs/authoring.md` lists them.

use super::Scene;
use super::expression::evaluate;
use super::knobs::Control;
use super::mesh::bounding_box;
use super::named::plain;
use super::stages::Route;
use crate::viewing::classify::{Class, foreshortening, receding_axis, vanishing_point};
use crate::viewing::clipping::{PLANES, boundary_coordinates, clip_segment, outcode};
use crate::viewing::depth::DepthCurve;
use crate::viewing::matrix::{divide, invert};
use crate::viewing::transformation::Transformation;
use crate::viewing::visibility::FaceTests;
use crate::viewing::{Camera, Pipeline, Projection, Volume};
use glam::{DMat4, DVec2, DVec3, DVec4};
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
        ("fovy", _) => Some(scene.dolly_angle()),
        ("fovx", _) => {
            Some(2.0 * (scene.aspect() * (scene.dolly_angle() / 2.0).to_radians().tan()).atan().to_degrees())
        }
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

/// What the core computes about the things in the scene.
fn measured(scene: &Scene, pipeline: &Pipeline, name: &str) -> Option<f64> {
    let (first, rest) = name.split_once('.')?;
    let model = || scene.chosen_object().map_or(DMat4::IDENTITY, |object| object.world_from_model());
    match first {
        "P" => traced(scene, pipeline, scene.chosen_point()?, rest),
        "A" => traced(scene, pipeline, scene.chosen_segment()?.from, rest),
        "B" => traced(scene, pipeline, scene.chosen_segment()?.to, rest),
        "model" => cell(model(), rest),
        "view" => cell(pipeline.view_from_world, rest),
        "projection" => cell(pipeline.clip_from_view, rest),
        "is" => match plain(rest).as_str() {
            "perspective" => Some(f64::from(pipeline.is_perspective())),
            id @ ("rigid" | "similarity" | "affine" | "projective" | "singular") => {
                Some(f64::from(Transformation::of(model()).id() == id))
            }
            id => Class::ALL
                .iter()
                .find(|class| class.id() == id)
                .map(|&class| f64::from(Class::of(pipeline) == Some(class))),
        },
        "foreshortening" => point_part(foreshortening(pipeline), rest),
        "receding" => {
            let axis = receding_axis(pipeline).unwrap_or(DVec2::NAN);
            [("length", axis.length()), ("angle", axis.to_angle().to_degrees())]
                .iter()
                .find(|known| known.0 == rest)
                .map(|known| known.1)
        }
        "vanishing" => {
            let (axis, coordinate) = rest.split_once('.')?;
            let direction = DVec3::AXES[["x", "y", "z"].iter().position(|known| *known == axis)?];
            point_part(vanishing_point(pipeline, direction), coordinate)
        }
        "clipped" => {
            let segment = scene.chosen_segment()?;
            let [a, b] = [segment.from, segment.to].map(|end| pipeline.opengl_from_world() * end.extend(1.0));
            let visible = clip_segment(a, b).visible;
            match rest {
                "visible" => Some(f64::from(visible.is_some())),
                "t_in" => Some(visible.map_or(ABSENT, |t| t[0])),
                "t_out" => Some(visible.map_or(ABSENT, |t| t[1])),
                "shared" => Some(f64::from(outcode(a) & outcode(b))),
                _ => None,
            }
        }
        "face" => {
            let tests = FaceTests::of(scene.chosen_face()?, pipeline)?;
            match rest {
                "back" => Some(f64::from(tests.is_back())),
                "side" => Some(tests.eye_side),
                "sight" => Some(tests.sight_dot_normal),
                "area" => Some(tests.window_area.unwrap_or(ABSENT)),
                "c" => Some(tests.view_space_c),
                _ => point_part(Some(tests.plane.normal), rest),
            }
        }
        _ => {
            let object = scene.objects.get(first.strip_prefix("object")?.parse::<usize>().ok()?.checked_sub(1)?)?;
            let corners = || object.corners().map(|corner| pipeline.trace(corner));
            match rest {
                "whole" => Some(f64::from(corners().all(|corner| corner.inside))),
                "gone" => {
                    let shared =
                        corners().fold(63, |bits, corner| bits & outcode(pipeline.opengl_from_clip() * corner.clip));
                    Some(f64::from(shared != 0))
                }
                "height" => Some(
                    bounding_box(corners().filter_map(|corner| corner.ndc)).map_or(ABSENT, |(min, max)| max.y - min.y),
                ),
                _ => traced(scene, pipeline, object.middle(), rest),
            }
        }
    }
}

/// A cell named as in `r3c4`.
fn cell(matrix: DMat4, name: &str) -> Option<f64> {
    let (row, column) = name.strip_prefix('r')?.split_once('c')?;
    let index = |digit: &str| ["1", "2", "3", "4"].iter().position(|known| *known == digit);
    Some(matrix.row(index(row)?)[index(column)?])
}

fn traced(scene: &Scene, pipeline: &Pipeline, point: DVec3, name: &str) -> Option<f64> {
    let trace = pipeline.trace(point);
    let opengl = pipeline.opengl_from_clip() * trace.clip;
    match name.split_once('.').unwrap_or((name, "")) {
        ("model", axis) => point_part(
            invert(scene.chosen_object()?.world_from_model()).and_then(|m| divide(m * point.extend(1.0))),
            axis,
        ),
        ("view", axis) => part(Some(trace.view), axis),
        ("clip", axis) => part(Some(trace.clip), axis),
        ("ndc", axis) => point_part(trace.ndc, axis),
        ("window", axis) => point_part(trace.window, axis),
        ("boundary", plane) => {
            PLANES.iter().position(|known| *known == plane).map(|plane| boundary_coordinates(opengl)[plane])
        }
        ("inside", "") => Some(f64::from(trace.inside)),
        ("outcode", "") => Some(f64::from(outcode(opengl))),
        ("distance", "") => Some(-trace.view.z),
        ("resolution", "") => {
            let resolution = |volume: Volume| {
                DepthCurve::of(volume, scene.depth).resolution(-trace.view.z, scene.display.depth_format())
            };
            Some(scene.volume().map_or(ABSENT, resolution))
        }
        (axis, "") => point_part(Some(point), axis),
        _ => None,
    }
}
