//! The names that formulas and lessons can use, and their values in one scene. `docs/authoring.md` lists them.

mod coordinates;
mod measured;

use crate::format::path;
use crate::scene::Scene;
use crate::scene::parameters::{Control, Widget};
use crate::scene::presentation::Route;
use crate::scene::symbols::Symbols;
use crate::text::expression::evaluate;
use crate::text::named::plain;
use crate::viewing::ray::unproject;
use crate::viewing::{Camera, Frame, Pipeline, Projection};
use coordinates::{ABSENT, point_part};
use glam::DVec3;
use measured::measured;

/// One scene, as expressions see it.
pub struct Values {
    scene: Scene,
    pipeline: Option<Pipeline>,
}

impl Values {
    pub fn of(scene: &Scene) -> Self {
        Self { scene: scene.clone(), pipeline: scene.pipeline().ok() }
    }

    pub fn evaluate(&self, expression: &str) -> Result<f64, String> {
        evaluate(expression, &|name| self.get(name))
    }

    pub fn get(&self, name: &str) -> Option<f64> {
        if name == "defined" {
            return Some(f64::from(self.pipeline.is_some()));
        }
        if let Some(name) = name.strip_prefix("book.") {
            return self.in_book(name);
        }
        let computed = self
            .pipeline
            .as_ref()
            .and_then(|pipeline| camera_symbol(&self.scene, name).or_else(|| measured(&self.scene, pipeline, name)));
        let stored = || self.stored(name);
        let plane = || volume_symbol(&self.scene, name);
        computed.or_else(stored).or_else(plane).or(self.pipeline.is_none().then_some(ABSENT))
    }

    pub fn symbols(&self) -> &Symbols {
        self.scene.symbols()
    }

    /// A name as the scene's book means it: near and far with its signs, and the cells and coordinates of its matrices.
    pub fn in_book(&self, name: &str) -> Option<f64> {
        if ["n", "f", "near", "far"].contains(&name) && self.scene.book().has_negative_planes() {
            return self.get(name).map(|distance| -distance);
        }
        let written = self.pipeline.map(|pipeline| self.scene.written(&pipeline)).filter(|_| name.contains('.'));
        written
            .and_then(|written| measured(&self.scene, &written, name))
            .or_else(|| if name.starts_with("book.") { None } else { self.get(name) })
    }

    /// The chosen pixel's ray: its ends, its point at the pixel's depth, and that point in the cube.
    fn of_ray(&self, name: &str) -> Option<DVec3> {
        let pixel = self.scene.content.pixels.first()?;
        let depth = [("near", 0.0), ("far", 1.0), ("point", pixel.depth), ("ndc", pixel.depth)]
            .into_iter()
            .find(|(known, _)| *known == name)?
            .1;
        let back = self.pipeline.and_then(|pipeline| unproject(&pipeline, pixel.at_depth(depth)));
        Some(back.and_then(|back| if name == "ndc" { Some(back.ndc) } else { back.world }).unwrap_or(DVec3::NAN))
    }

    /// The points and directions of the world that a mark can name.
    pub fn vector(&self, name: &str) -> Option<DVec3> {
        let scene = &self.scene;
        let of_camera = |part: &dyn Fn(Frame) -> DVec3| Some(scene.content.camera.frame().map_or(DVec3::NAN, part));
        match (name, scene.content.camera) {
            ("x", _) => Some(DVec3::X),
            ("y", _) => Some(DVec3::Y),
            ("z", _) => Some(DVec3::Z),
            ("origin", _) => Some(DVec3::ZERO),
            ("eye", _) => of_camera(&|frame| frame.eye),
            ("at", _) => of_camera(&|frame| frame.ahead(scene.focus_distance())),
            ("u", _) => of_camera(&|frame| frame.u),
            ("v", _) => of_camera(&|frame| frame.v),
            ("n", Camera::ViewPlane { .. }) => of_camera(&|frame| -frame.n),
            ("n", _) => of_camera(&|frame| frame.n),
            _ if name.starts_with("ray.") => self.of_ray(name.strip_prefix("ray.")?),
            _ if name.starts_with("corner") => {
                let number: usize = name.strip_prefix("corner")?.parse().ok()?;
                scene.chosen_object()?.corners().nth(number.checked_sub(1)?)
            }
            // Any other name that has coordinates, such as `up`, `vrp`, `P` or `P.view`.
            _ => {
                let [x, y, z] = ["x", "y", "z"].map(|axis| self.get(&format!("{name}.{axis}")));
                Some(DVec3::new(x?, y?, z?)).filter(|_| self.pipeline.is_some())
            }
        }
    }

    /// A parameter's value; or, after the path of a menu, whether a choice is made: `display.style.dashed`.
    fn stored(&self, name: &str) -> Option<f64> {
        if let Some(parameter) = path::parse(name) {
            return self.scene.value(parameter);
        }
        let (menu, option) = name.rsplit_once('.')?;
        let Control { widget: Widget::Menu(options), value, .. } = self.scene.control(path::parse(menu)?)? else {
            return None;
        };
        options.iter().position(|(id, _)| *id == plain(option)).map(|index| f64::from(index as f64 == value))
    }
}

/// u, v, n and the eye, as they appear in the view matrix.
fn camera_symbol(scene: &Scene, name: &str) -> Option<f64> {
    let frame = scene.content.camera.frame().ok()?;
    let (vrp, in_uvn, n) = match scene.content.camera {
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
    let (window, eye) = match scene.content.camera {
        Camera::ViewPlane { eye, .. } if scene.presentation.route == Route::Uvn => (scene.section_at(-eye.z), eye),
        _ => (planes, DVec3::ZERO),
    };
    let pseudo_depth = |distance: f64| (distance + eye.z) * -eye.z / distance;
    let value = match (name, scene.content.projection) {
        ("l" | "left", _) => window.map(|window| window.left + eye.x),
        ("r" | "right", _) => window.map(|window| window.right + eye.x),
        ("b" | "bottom", _) => window.map(|window| window.bottom + eye.y),
        ("t" | "top", _) => window.map(|window| window.top + eye.y),
        ("n" | "near", _) => planes.map(|planes| planes.near),
        ("f" | "far", _) => planes.map(|planes| planes.far),
        ("F′", _) => planes.map(|planes| pseudo_depth(planes.near)),
        ("B′", _) => planes.map(|planes| pseudo_depth(planes.far)),
        ("d", Projection::Oblique { plane, .. }) => Some(plane),
        ("d", _) if scene.content.overlays.picture_plane => Some(scene.content.lab.d),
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
        ("stage", _) => Some(scene.presentation.stage),
        _ => return None,
    };
    Some(value.unwrap_or(ABSENT))
}
