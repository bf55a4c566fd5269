//! Every value of a scene, by its table and key.
//!
//! Reading, writing, sliders, lesson expressions and gliding all go through this one list, so a value that is
//! added here is saved, checked and animated with no further code.

use super::model::MOST_TRIANGLES;
use super::named::Choice;
use super::object::Object;
use super::settings::{ALL_STEPS, Display, Lab, Observer, Show, View};
use super::{Point, Rgb, Scene, Segment};
use crate::viewing::{Bounds, Camera, Projection, Viewport};
use glam::{DMat4, DVec3};
use std::ops::RangeInclusive;

/// A place that holds a value.
pub enum Slot<'a> {
    Number(&'a mut f64),
    Angle(&'a mut f64),
    /// A number that makes sense only within a range.
    Within(&'a mut f64, RangeInclusive<f64>),
    Count(&'a mut usize, RangeInclusive<usize>),
    Vector(&'a mut DVec3),
    Angles(&'a mut DVec3),
    Points(&'a mut [DVec3]),
    Matrix(&'a mut DMat4),
    Flag(&'a mut bool),
    Color(&'a mut Option<Rgb>),
    Text(&'a mut String),
    Choice(&'a mut dyn Choice),
    Views(&'a mut Vec<View>),
}

pub type Slots<'a> = Vec<(&'static str, Slot<'a>)>;

/// Something that a file holds as a table.
pub trait Table {
    fn slots(&mut self) -> Slots<'_>;
}

use Slot::{Angle, Angles, Color, Count, Flag, Matrix, Number, Points, Text, Vector, Views, Within};

impl Table for Camera {
    fn slots(&mut self) -> Slots<'_> {
        match self {
            Self::LookAt { eye, at, up } => vec![("eye", Vector(eye)), ("at", Vector(at)), ("up", Vector(up))],
            Self::YawPitchRoll { eye, yaw, pitch, roll } => {
                vec![("yaw", Angle(yaw)), ("pitch", Angle(pitch)), ("roll", Angle(roll)), ("eye", Vector(eye))]
            }
            Self::Orbit { at, distance, azimuth, elevation, twist } => vec![
                ("azimuth", Angle(azimuth)),
                ("elevation", Angle(elevation)),
                ("distance", Number(distance)),
                ("twist", Angle(twist)),
                ("at", Vector(at)),
            ],
            Self::DirectionAngles { eye, angles, up } => {
                vec![("angles", Angles(angles)), ("eye", Vector(eye)), ("up", Vector(up))]
            }
            Self::ViewPlane { vrp, vpn, vup, eye } => {
                vec![("eye", Vector(eye)), ("vrp", Vector(vrp)), ("vpn", Vector(vpn)), ("vup", Vector(vup))]
            }
            Self::Matrix(rows) => vec![("rows", Matrix(rows))],
        }
    }
}

impl Table for Bounds {
    fn slots(&mut self) -> Slots<'_> {
        let Self { left, right, bottom, top, near, far } = self;
        numbers([("left", left), ("right", right), ("bottom", bottom), ("top", top), ("near", near), ("far", far)])
    }
}

fn numbers<'a, const N: usize>(named: [(&'static str, &'a mut f64); N]) -> Slots<'a> {
    named.into_iter().map(|(key, value)| (key, Number(value))).collect()
}

impl Table for Projection {
    fn slots(&mut self) -> Slots<'_> {
        match self {
            Self::Perspective { fovy, aspect, near, far } => {
                vec![("fovy", Angle(fovy)), ("aspect", Number(aspect)), ("near", Number(near)), ("far", Number(far))]
            }
            Self::Frustum(bounds) | Self::Ortho(bounds) => bounds.slots(),
            Self::Oblique { bounds, theta, phi, plane } => {
                let shear = [("theta", Angle(theta)), ("phi", Angle(phi)), ("plane", Number(plane))];
                shear.into_iter().chain(bounds.slots()).collect()
            }
            Self::Window { left, right, bottom, top, front, back } => numbers([
                ("left", left),
                ("right", right),
                ("bottom", bottom),
                ("top", top),
                ("front", front),
                ("back", back),
            ]),
            Self::Matrix(rows) => vec![("rows", Matrix(rows))],
        }
    }
}

impl Table for Viewport {
    fn slots(&mut self) -> Slots<'_> {
        numbers([("width", &mut self.width), ("height", &mut self.height), ("x", &mut self.x), ("y", &mut self.y)])
    }
}

impl Table for Display {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("shading", Slot::Choice(&mut self.shading)),
            ("background", Color(&mut self.background)),
            ("antialias", Flag(&mut self.antialias)),
            ("edges", Flag(&mut self.edges)),
            ("cull", Flag(&mut self.cull)),
            ("method", Slot::Choice(&mut self.method)),
            ("style", Slot::Choice(&mut self.style)),
            ("cue", Slot::Choice(&mut self.cue)),
            ("light-azimuth", Angle(&mut self.light_azimuth)),
            ("light-elevation", Angle(&mut self.light_elevation)),
            ("light-color", Color(&mut self.light_color)),
            ("ambient", Within(&mut self.ambient, 0.0..=1.0)),
            ("gloss", Within(&mut self.gloss, 0.0..=1.0)),
            ("opacity", Within(&mut self.opacity, 0.0..=1.0)),
            ("bits", Count(&mut self.bits, 4..=24)),
            ("float", Flag(&mut self.float)),
            ("linear", Flag(&mut self.linear)),
            ("mistake", Slot::Choice(&mut self.mistake)),
        ]
    }
}

impl Table for Lab {
    fn slots(&mut self) -> Slots<'_> {
        let [pixel_x, pixel_y] = &mut self.pixel;
        vec![
            ("object", Count(&mut self.object, 1..=100_000)),
            ("point", Count(&mut self.point, 1..=100_000)),
            ("segment", Count(&mut self.segment, 1..=100_000)),
            ("face", Count(&mut self.face, 0..=MOST_TRIANGLES)),
            ("edge", Points(&mut self.edge)),
            ("basis", Count(&mut self.basis, 0..=4)),
            ("pairs-from", Points(&mut self.pairs_from)),
            ("pairs-to", Points(&mut self.pairs_to)),
            ("triangle", Points(&mut self.triangle)),
            ("clip-step", Count(&mut self.clip_step, 0..=6)),
            ("clip-axis", Slot::Choice(&mut self.clip_axis)),
            ("divide-first", Flag(&mut self.divide_first)),
            ("grid", Count(&mut self.grid, 8..=64)),
            ("grid-unit", Slot::Choice(&mut self.grid_unit)),
            ("grid-step", Count(&mut self.grid_step, 0..=ALL_STEPS)),
            ("shuffle", Count(&mut self.shuffle, 0..=1_000_000)),
            ("pixel-x", Count(pixel_x, 0..=1_000_000)),
            ("pixel-y", Count(pixel_y, 0..=1_000_000)),
            ("history", Flag(&mut self.history)),
            ("compare", Flag(&mut self.compare)),
            ("gap", Within(&mut self.gap, 0.0..=1e6)),
        ]
    }
}

impl Table for Show {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("views", Views(&mut self.views)),
            ("maximised", Count(&mut self.maximised, 0..=3)),
            ("image-zoom", Within(&mut self.image_zoom, 0.05..=1.0)),
            ("route", Slot::Choice(&mut self.route)),
            ("stage", Within(&mut self.stage, 0.0..=5.0)),
            ("flatten", Flag(&mut self.flatten)),
            ("tab", Slot::Choice(&mut self.tab)),
            ("equation", Slot::Choice(&mut self.equation)),
            ("notation", Slot::Choice(&mut self.notation)),
            ("row-vectors", Flag(&mut self.row_vectors)),
            ("language", Slot::Choice(&mut self.language)),
        ]
    }
}

impl Table for Observer {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("azimuth", Angle(&mut self.azimuth)),
            ("elevation", Angle(&mut self.elevation)),
            ("zoom", Within(&mut self.zoom, 0.05..=50.0)),
            ("pan-x", Number(&mut self.pan_x)),
            ("pan-y", Number(&mut self.pan_y)),
            ("parallel", Flag(&mut self.parallel)),
            ("close", Flag(&mut self.close)),
        ]
    }
}

impl Table for Object {
    fn slots(&mut self) -> Slots<'_> {
        vec![
            ("name", Text(&mut self.name)),
            ("color", Color(&mut self.color)),
            ("translate", Vector(&mut self.translate)),
            ("rotate", Angles(&mut self.rotate)),
            ("scale", Vector(&mut self.scale)),
            ("rows", Matrix(&mut self.rows)),
            ("z-up", Flag(&mut self.z_up)),
        ]
    }
}

impl Table for Point {
    fn slots(&mut self) -> Slots<'_> {
        vec![("at", Vector(&mut self.at)), ("label", Text(&mut self.label))]
    }
}

impl Table for Segment {
    fn slots(&mut self) -> Slots<'_> {
        vec![("from", Vector(&mut self.from)), ("to", Vector(&mut self.to))]
    }
}

/// The tables that have fixed keys and no `kind`.
pub const SETTINGS: [&str; 6] = ["display", "overlays", "lab", "show", "world-observer", "cube-observer"];

impl Scene {
    /// The slots of a table. `object`, `point` and `segment` are the chosen ones.
    pub fn table(&mut self, name: &str) -> Option<Slots<'_>> {
        Some(match name {
            "camera" => self.camera.slots(),
            "projection" => {
                self.projection.slots().into_iter().chain([("depth", Slot::Choice(&mut self.depth))]).collect()
            }
            "viewport" => {
                let in_use = self.viewport_in_use();
                self.viewport.get_or_insert(in_use).slots()
            }
            "display" => self.display.slots(),
            "overlays" => self.overlays.switches().into_iter().map(|(key, on)| (key, Flag(on))).collect(),
            "lab" => self.lab.slots(),
            "show" => self.show.slots(),
            "world-observer" => self.world_observer.slots(),
            "cube-observer" => self.cube_observer.slots(),
            "object" => self.chosen_object_mut()?.slots(),
            "point" => self.point_index().map(|index| self.points[index].slots())?,
            "segment" => self.segment_index().map(|index| self.segments[index].slots())?,
            _ => return None,
        })
    }

    pub fn slot(&mut self, table: &str, key: &str) -> Option<Slot<'_>> {
        self.table(table)?.into_iter().find(|(name, _)| *name == key).map(|(_, slot)| slot)
    }
}
