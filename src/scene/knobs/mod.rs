//! Knobs: the single values that a slider, a switch or a menu changes, named by a path.
//!
//! A path is `table.key`, with `.x`, `.y` or `.z` for part of a vector. The table may be left out for the
//! camera and the projection, so `fovy` and `eye.x` are paths, as are `display.style` and `point.z`.

mod about;

use super::convert::{CameraKind, ProjectionKind};
use super::named::{Choice, Named};
use super::settings::{Overlays, direction, spherical_angles};
use super::slots::{Slot, Table};
use super::{Role, Scene};
use crate::viewing::{Camera, LARGEST, Projection, Volume};
use about::{ABOUT, TURN};

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Slider { range: [f64; 2], logarithmic: bool, angle: bool, whole: bool },
    Switch,
    Menu(Vec<(&'static str, &'static str)>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Knob {
    pub path: String,
    pub label: String,
    pub help: &'static str,
    pub role: Role,
    pub control: Control,
    /// A switch is 0 or 1, and a menu's value is the index of its choice.
    pub value: f64,
}

/// The table, the key, and the index of the part of a vector.
fn locate<'a>(scene: &mut Scene, path: &'a str) -> Option<(&'a str, &'a str, Option<usize>)> {
    let part = |name: &str| ["x", "y", "z"].iter().position(|axis| *axis == name);
    let bare =
        |scene: &mut Scene, key| ["projection", "camera"].into_iter().find(|table| scene.slot(table, key).is_some());
    match *path.split('.').collect::<Vec<_>>() {
        [key] => Some((bare(scene, key)?, key, None)),
        ["point", axis] => Some(("point", "at", Some(part(axis)?))),
        [table, key] if table == "viewport" || part(key).is_none() => Some((table, key, None)),
        [key, axis] => Some((bare(scene, key)?, key, part(axis))),
        [table, key, axis] => Some((table, key, Some(part(axis)?))),
        _ => None,
    }
}

impl Scene {
    /// The knob at a path, if this scene has one. (Slots are handed out mutably; nothing is changed.)
    pub fn knob(&mut self, path: &str) -> Option<Knob> {
        let viewport = self.viewport;
        let knob = self.derived_knob(path).or_else(|| self.stored_knob(path));
        self.viewport = viewport;
        knob
    }

    fn derived_knob(&self, path: &str) -> Option<Knob> {
        let menu = |choice: &dyn Choice| (choice.index() as f64, Some(Control::Menu(choice.options())));
        let (value, control) = match (path, self.camera) {
            ("camera.kind", _) => menu(&CameraKind::of(&self.camera)),
            ("projection.kind", _) => menu(&ProjectionKind::of(&self.projection)),
            ("dolly", _) => (self.fovy(), None),
            ("vpn-azimuth", Camera::ViewPlane { vpn, .. }) => (spherical_angles(vpn)[0], None),
            ("vpn-elevation", Camera::ViewPlane { vpn, .. }) => (spherical_angles(vpn)[1], None),
            _ => return None,
        };
        let &(_, label, role, range, help) = ABOUT.iter().find(|about| about.0 == path)?;
        let control = control.unwrap_or(Control::Slider { range, logarithmic: false, angle: true, whole: false });
        Some(Knob { path: path.into(), label: label.into(), help, role, control, value })
    }

    fn stored_knob(&mut self, path: &str) -> Option<Knob> {
        let (table, key, part) = locate(self, path)?;
        let about = ABOUT.iter().find(|about| match about.0.split_once('.') {
            Some(full) => full == (table, key),
            None => about.0 == key && matches!(table, "camera" | "projection"),
        });
        let overlay = Overlays::ALL.iter().find(|overlay| table == "overlays" && overlay[0] == key);
        let fallback = overlay.map_or((key, "Changes this value of the scene"), |overlay| (overlay[1], overlay[2]));
        let (_, label, role, mut range, help) =
            about.copied().unwrap_or((key, fallback.0, Role::Plain, TURN, fallback.1));

        let is_box = matches!(self.projection, Projection::Ortho(_) | Projection::Oblique { .. });
        let logarithmic = matches!(key, "near" | "far") && !is_box;
        if matches!(key, "near" | "far") && is_box {
            range = [-5.0, 20.0];
        }
        let in_uvn = key == "eye" && CameraKind::of(&self.camera) == CameraKind::ViewPlane;
        let label = match part {
            Some(part) => format!("{label} {}", if in_uvn { ["u", "v", "n"] } else { ["x", "y", "z"] }[part]),
            None => label.to_owned(),
        };
        let slider = |range, angle, whole| Control::Slider { range, logarithmic, angle, whole };
        let (value, control) = match (self.slot(table, key)?, part) {
            (Slot::Number(value), None) => (*value, slider(range, false, table == "viewport")),
            (Slot::Angle(value), None) => (*value, slider(range, true, false)),
            (Slot::Within(value, limits), None) => (*value, slider([*limits.start(), *limits.end()], false, false)),
            (Slot::Count(count, limits), None) => {
                (*count as f64, slider([*limits.start() as f64, *limits.end() as f64], false, true))
            }
            (Slot::Vector(vector), Some(part)) => (vector[part], slider(range, false, false)),
            (Slot::Angles(angles), Some(part)) => (angles[part], slider(range, true, false)),
            (Slot::Flag(on), None) => (f64::from(*on), Control::Switch),
            (Slot::Choice(choice), None) => (choice.index() as f64, Control::Menu(choice.options())),
            _ => return None,
        };
        Some(Knob { path: path.into(), label, help, role, control, value })
    }

    /// Sets the knob at a path. Returns whether there is one.
    pub fn turn(&mut self, path: &str, value: f64) -> bool {
        if value.is_nan() {
            return false;
        }
        // An undefined camera explains itself, but nothing else may leave the range that can be drawn.
        let bounded = value.clamp(-LARGEST, LARGEST);
        match (path, &mut self.camera) {
            ("camera.kind", _) => {
                // The view-plane camera comes with its own way to give a frustum.
                let is_frustum = matches!(self.projection.volume(&self.camera), Ok(Volume::Frustum(bounds)) if bounds.far.is_finite());
                self.set_camera_kind(nth(value));
                if is_frustum && CameraKind::of(&self.camera) == CameraKind::ViewPlane {
                    self.set_projection_kind(ProjectionKind::Window);
                }
            }
            ("projection.kind", _) => self.set_projection_kind(nth(value)),
            ("dolly", _) => self.dolly_to(value),
            ("vpn-azimuth", Camera::ViewPlane { vpn, .. }) => *vpn = direction(bounded, spherical_angles(*vpn)[1]),
            ("vpn-elevation", Camera::ViewPlane { vpn, .. }) => *vpn = direction(spherical_angles(*vpn)[0], bounded),
            _ => {
                let Some((table, key, part)) = locate(self, path) else { return false };
                match (self.slot(table, key), part) {
                    (Some(Slot::Number(slot)), None) if key == "far" && value == f64::INFINITY => *slot = value,
                    (Some(Slot::Number(slot) | Slot::Angle(slot)), None) => *slot = bounded,
                    (Some(Slot::Within(slot, limits)), None) => *slot = value.clamp(*limits.start(), *limits.end()),
                    (Some(Slot::Count(slot, limits)), None) => {
                        *slot = (value.round() as usize).clamp(*limits.start(), *limits.end())
                    }
                    (Some(Slot::Vector(slot) | Slot::Angles(slot)), Some(part)) => slot[part] = bounded,
                    (Some(Slot::Flag(slot)), None) => *slot = value != 0.0,
                    (Some(Slot::Choice(slot)), None) => slot.choose(value as usize),
                    _ => return false,
                }
            }
        }
        true
    }

    /// The paths that a name stands for: itself, or the three parts of a vector.
    pub fn knob_paths(&mut self, name: &str) -> Vec<String> {
        let parts = ["x", "y", "z"].map(|axis| format!("{name}.{axis}"));
        let is_vector = self.knob(name).is_none() && self.knob(&parts[2]).is_some();
        if is_vector { parts.into() } else { vec![name.to_owned()] }
    }

    /// The camera's and the projection's sliders: those that are always in sight, and the rest.
    pub fn camera_knobs(&mut self) -> [Vec<String>; 2] {
        let keys = |table: &mut dyn Table| {
            table.slots().into_iter().map(|(key, _)| key).filter(|key| *key != "rows").collect::<Vec<_>>()
        };
        let mut names = keys(&mut self.projection);
        names.extend(keys(&mut self.camera));
        if CameraKind::of(&self.camera) == CameraKind::ViewPlane {
            names.extend(["vpn-azimuth", "vpn-elevation"]);
        }
        let mut paths: Vec<String> = names.into_iter().flat_map(|name| self.knob_paths(name)).collect();
        let in_sight =
            keys(&mut self.projection).len() + if CameraKind::of(&self.camera) == CameraKind::Matrix { 0 } else { 3 };
        let rest = paths.split_off(in_sight);
        [paths, rest]
    }
}

fn nth<T: Named + Default>(index: f64) -> T {
    let mut member = T::default();
    member.choose(index as usize);
    member
}
