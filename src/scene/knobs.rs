//! Knobs: the single values that a slider, a switch or a menu changes, named by a path.
//!
//! A path is `table.key`, with `.x`, `.y` or `.z` for part of a vector. The table may be left out for the
//! camera and the projection, so `fovy` and `eye.x` are paths, as are `display.style` and `point.z`.

use super::convert::{CameraKind, ProjectionKind};
use super::named::{Choice, Named};
use super::settings::{Overlays, direction, spherical_angles};
use super::slots::{Slot, Table};
use super::{Role, Scene};
use crate::viewing::{Camera, Projection, Volume};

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

/// Key, label, colour, the slider's range, and a line of help.
type About = (&'static str, &'static str, Role, [f64; 2], &'static str);

const TURN: [f64; 2] = [-180.0, 180.0];
const REACH: [f64; 2] = [-10.0, 10.0];
const UNIT: [f64; 2] = [-1.0, 1.0];
const NONE: [f64; 2] = [0.0, 1.0];

#[rustfmt::skip]
const ABOUT: &[About] = &[
    ("fovy", "fovy", Role::Fov, [5.0, 150.0], "The angle between the top and bottom planes"),
    ("dolly", "dolly", Role::Fov, [0.0, 75.0], "Changes fovy and moves the eye, so that the target keeps its size. At 0° the view is parallel"),
    ("aspect", "aspect", Role::Fov, [0.4, 3.0], "Width over height. You can type a ratio such as 16:9"),
    ("near", "near", Role::Near, [0.1, 30.0], "The distance from the eye to the near plane"),
    ("far", "far", Role::Far, [1.0, 100.0], "The distance from the eye to the far plane. In perspective you can type inf"),
    ("left", "left", Role::Fov, [-8.0, 8.0], "The x of the volume's left side"),
    ("right", "right", Role::Fov, [-8.0, 8.0], "The x of the volume's right side"),
    ("bottom", "bottom", Role::Fov, [-8.0, 8.0], "The y of the volume's bottom"),
    ("top", "top", Role::Fov, [-8.0, 8.0], "The y of the volume's top"),
    ("front", "front", Role::Near, REACH, "The n coordinate of the front plane, F"),
    ("back", "back", Role::Far, REACH, "The n coordinate of the back plane, B"),
    ("theta", "θ", Role::Fov, [20.0, 160.0], "The projectors' angle to the plane, seen from above. 90° is orthographic"),
    ("phi", "φ", Role::Fov, [20.0, 160.0], "The projectors' angle to the plane, seen from the side. 90° is orthographic"),
    ("plane", "plane", Role::Near, [0.0, 12.0], "The distance from the eye to the projection plane, which the shear leaves alone"),
    ("depth", "depth range", Role::Plain, NONE, "Where near and far land after the divide"),
    ("eye", "eye", Role::Eye, REACH, "Where the camera is"),
    ("at", "at", Role::Eye, REACH, "The target: the point that the camera looks at"),
    ("up", "up", Role::Eye, UNIT, "Roughly which way is up. It need not be at right angles to the line of sight"),
    ("yaw", "yaw", Role::Eye, TURN, "Turns the camera left about the world's y axis"),
    ("pitch", "pitch", Role::Eye, [-90.0, 90.0], "Tips the camera up about its own u axis"),
    ("roll", "roll", Role::Eye, TURN, "Rolls the camera about its line of sight"),
    ("azimuth", "azimuth", Role::Eye, TURN, "Swings the eye around the target, from z towards x"),
    ("elevation", "elevation", Role::Eye, [-90.0, 90.0], "Raises the eye above the target"),
    ("twist", "twist", Role::Eye, TURN, "Rolls the camera about its line of sight"),
    ("distance", "distance", Role::Eye, [1.0, 20.0], "From the target to the eye"),
    ("angles", "angle", Role::Eye, [0.0, 180.0], "The angle between the line of sight and this axis. The squared cosines sum to 1"),
    ("vrp", "VRP", Role::Eye, REACH, "The view reference point: the origin of u, v, n, on the view plane"),
    ("vpn", "VPN", Role::Eye, UNIT, "The view plane normal, which points into the scene"),
    ("vpn-azimuth", "VPN az.", Role::Eye, TURN, "VPN as a spherical angle, from z towards x"),
    ("vpn-elevation", "VPN el.", Role::Eye, [-90.0, 90.0], "VPN as a spherical angle, above the horizontal"),
    ("vup", "VUP", Role::Eye, UNIT, "Roughly which way is up; v is its part in the view plane"),
    ("camera.kind", "camera", Role::Plain, NONE, "The form in which the camera is given. Changing it keeps the picture"),
    ("projection.kind", "projection", Role::Plain, NONE, "The form in which the projection is given"),
    ("viewport.width", "width", Role::Guide, [100.0, 1200.0], "The viewport's width in pixels"),
    ("viewport.height", "height", Role::Guide, [100.0, 1200.0], "The viewport's height in pixels"),
    ("viewport.x", "offset x", Role::Guide, [0.0, 600.0], "The viewport's left edge in the window"),
    ("viewport.y", "offset y", Role::Guide, [0.0, 600.0], "The viewport's bottom edge in the window"),
    ("point.at", "P", Role::Selection, [-6.0, 6.0], "The chosen point, in world space"),
    ("segment.from", "A", Role::Selection, [-12.0, 12.0], "The segment's first end, in world space"),
    ("segment.to", "B", Role::Selection, [-12.0, 12.0], "The segment's second end, in world space"),
    ("object.translate", "move", Role::Plain, [-6.0, 6.0], "Moves the chosen object"),
    ("object.rotate", "turn", Role::Plain, TURN, "Turns the chosen object about x, then y, then z"),
    ("object.scale", "scale", Role::Plain, [0.0, 3.0], "Stretches the chosen object"),
    ("object.z-up", "z is up", Role::Plain, NONE, "Stands up a model that was made with z as its up"),
    ("display.shading", "shading", Role::Plain, NONE, "Unlit draws each object in its exact colour"),
    ("display.antialias", "antialias", Role::Plain, NONE, "Smooths the image's edges with several samples a pixel"),
    ("display.edges", "outline edges", Role::Plain, NONE, "Draws a line along each crease"),
    ("display.cull", "cull back faces", Role::Plain, NONE, "Skips triangles that are clockwise in the window"),
    ("display.method", "visibility", Role::Plain, NONE, "How the image decides which surface owns a pixel"),
    ("display.style", "style", Role::Plain, NONE, "Surfaces, or one of the ways to draw hidden lines"),
    ("display.cue", "depth cue", Role::Plain, NONE, "Changes colour with distance"),
    ("display.light-azimuth", "light az.", Role::Plain, TURN, "Swings the light around the scene"),
    ("display.light-elevation", "light el.", Role::Plain, [-90.0, 90.0], "Raises the light"),
    ("display.ambient", "ambient", Role::Plain, NONE, "The light that reaches every face, whichever way it is turned"),
    ("display.gloss", "gloss", Role::Plain, NONE, "From matt to a sharp highlight"),
    ("display.opacity", "opacity", Role::Plain, NONE, "From transparent to opaque"),
    ("display.bits", "bits", Role::Plain, NONE, "The depth buffer's bits a pixel"),
    ("display.float", "float buffer", Role::Plain, NONE, "Stores depth as a 32-bit float, not as an integer"),
    ("display.linear", "linear depth image", Role::Plain, NONE, "Shows the depth buffer as distance, not as stored"),
    ("display.mistake", "mistake", Role::Plain, NONE, "Draws what code with a common mistake would draw"),
    ("lab.basis", "build u, v, n", Role::Eye, NONE, "Draws the construction step by step: n, up, u, v"),
    ("lab.clip-step", "planes", Role::Plain, NONE, "How many of the six planes have been tried"),
    ("lab.clip-axis", "plot", Role::Plain, NONE, "The coordinate that is plotted with W"),
    ("lab.divide-first", "divide first", Role::Plain, NONE, "Also shows the wrong answer that dividing before clipping gives"),
    ("lab.grid", "grid", Role::Plain, NONE, "Pixels along each side"),
    ("lab.grid-unit", "step by", Role::Plain, NONE, "How much one step draws"),
    ("lab.compare", "compare conventions", Role::Plain, NONE, "Overlays the other depth conventions and formats"),
    ("show.image-zoom", "zoom", Role::Plain, NONE, "Shrinks the image to show what lies around it"),
    ("show.route", "route", Role::Plain, NONE, "The factors that the stage bar steps through"),
    ("show.flatten", "end by flattening", Role::Plain, NONE, "Adds a last stage that drops z"),
    ("show.equation", "show", Role::Plain, NONE, "Which product is written out"),
    ("show.notation", "notation", Role::Plain, NONE, "Numbers, symbols or fractions"),
    ("show.row-vectors", "row vectors", Role::Plain, NONE, "Writes points as rows, so that matrices are transposed and apply left to right"),
    ("show.language", "library", Role::Plain, NONE, "The library whose calls are shown"),
];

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
            ("dolly", _) => (self.dolly_angle(), None),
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
        let (label, role, mut range, help) =
            about.map_or((fallback.0, Role::Plain, TURN, fallback.1), |a| (a.1, a.2, a.3, a.4));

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
        let bounded = value.clamp(-1e12, 1e12);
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
