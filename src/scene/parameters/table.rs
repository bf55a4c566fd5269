//! Where in a scene each field is kept.

use super::field::{Field, Group};
use super::value::{Stored, Value};
use crate::scene::content::{Pixel, Point, Segment};
use crate::scene::display::Display;
use crate::scene::lab::Lab;
use crate::scene::object::Object;
use crate::scene::overlays::Switch;
use crate::scene::presentation::{Observer, Playback, Presentation};
use crate::scene::selection::Selection;
use crate::scene::state::Scene;
use crate::text::named::Named;
use crate::viewing::{Camera, Projection, Viewport};

/// Something that holds fields.
pub trait Table {
    /// In the order in which files list them and the window shows their sliders.
    fn entries(&self) -> Vec<(Field, Value)>;
    /// A field that it does not have changes nothing.
    fn store(&mut self, field: Field, value: Value);
}

/// Implements [`Table`]. Each arm has a pattern for `self`, and the place of each field within that pattern.
macro_rules! table {
    ($name:ident { $($pattern:pat => [$($field:ident: $place:expr),+ $(,)?]),+ $(,)? }) => {
        impl Table for $name {
            fn entries(&self) -> Vec<(Field, Value)> {
                match self { $($pattern => vec![$((Field::$field, $place.value())),+]),+ }
            }

            fn store(&mut self, field: Field, value: Value) {
                match self { $($pattern => match field { $(Field::$field => $place.store(value),)+ _ => {} }),+ }
            }
        }
    };
}

table!(Camera {
    Self::LookAt { eye, at, up } => [Eye: eye, At: at, Up: up],
    Self::YawPitchRoll { eye, yaw, pitch, roll } => [Yaw: yaw, Pitch: pitch, Roll: roll, Eye: eye],
    Self::Orbit { at, distance, azimuth, elevation, twist } => [
        Azimuth: azimuth, Elevation: elevation, Distance: distance, Twist: twist, At: at,
    ],
    Self::DirectionAngles { eye, angles, up } => [DirectionAngles: angles, Eye: eye, Up: up],
    Self::ViewPlane { vrp, vpn, vup, eye } => [Eye: eye, Vrp: vrp, Vpn: vpn, Vup: vup],
    Self::Matrix(rows) => [ViewRows: rows],
    Self::Extrinsics { rotation, translation } => [Rotation: rotation, Translation: translation],
});

table!(Projection {
    Self::Perspective { fovy, aspect, near, far } => [Fovy: fovy, Aspect: aspect, Near: near, Far: far],
    Self::Frustum(it) | Self::Ortho(it) => [
        Left: it.left, Right: it.right, Bottom: it.bottom, Top: it.top, Near: it.near, Far: it.far,
    ],
    Self::Oblique { bounds: it, theta, phi, plane } => [
        Theta: theta, Phi: phi, Plane: plane,
        Left: it.left, Right: it.right, Bottom: it.bottom, Top: it.top, Near: it.near, Far: it.far,
    ],
    Self::Window { left, right, bottom, top, front, back } => [
        Left: left, Right: right, Bottom: bottom, Top: top, Front: front, Back: back,
    ],
    Self::Matrix(rows) => [ProjectionRows: rows],
    Self::Pinhole { intrinsics: k, width, height, near, far } => [
        Fx: k.fx, Fy: k.fy, Cx: k.cx, Cy: k.cy, Near: near, Far: far, ImageWidth: width, ImageHeight: height,
    ],
});

table!(Viewport { it => [ViewportWidth: it.width, ViewportHeight: it.height, ViewportX: it.x, ViewportY: it.y] });

table!(Object { it => [
    Name: it.name, Color: it.color, Translate: it.translate, Rotate: it.rotate, Scale: it.scale, Order: it.order, ModelRows: it.rows,
    ZUp: it.z_up,
] });

table!(Point { it => [PointAt: it.at, PointLabel: it.label] });

table!(Segment { it => [SegmentFrom: it.from, SegmentTo: it.to] });

table!(Pixel { it => [RayX: it.x, RayY: it.y, RayDepth: it.depth] });

table!(Display { it => [
    Shading: it.shading, Background: it.background, Antialias: it.antialias, Edges: it.edges, Cull: it.cull,
    Method: it.method, Style: it.style, Cue: it.cue, LightAzimuth: it.light_azimuth, LightElevation: it.light_elevation,
    LightColor: it.light_color, Ambient: it.ambient, Gloss: it.gloss, Opacity: it.opacity, Bits: it.bits,
    Float: it.float, Linear: it.linear, Mistake: it.mistake,
] });

table!(Selection { it => [
    ChosenObject: it.object, ChosenPoint: it.point, ChosenSegment: it.segment, Face: it.face, Edge: it.edge,
    PixelX: it.pixel[0], PixelY: it.pixel[1], History: it.history,
] });

table!(Lab { it => [
    Basis: it.basis, PictureDistance: it.d, Unfold: it.unfold, Sensor: it.sensor,
    Free: it.value, FreeName: it.value_name, FreeFrom: it.value_range[0], FreeTo: it.value_range[1],
    PairsFrom: it.pairs_from, PairsTo: it.pairs_to, Triangle: it.triangle, ClipAxis: it.clip_axis,
    DivideFirst: it.divide_first, Grid: it.grid, GridUnit: it.grid_unit, Shuffle: it.shuffle, Compare: it.compare,
    Gap: it.gap,
] });

table!(Playback { it => [ClipStep: it.clip_step, GridStep: it.grid_step] });

table!(Presentation { it => [
    Row: it.row, Maximised: it.maximised, ImageZoom: it.image_zoom, Route: it.route, Stage: it.stage,
    Flatten: it.flatten, Tab: it.tab, Equation: it.equation, Notation: it.notation, RowVectors: it.row_vectors,
    Language: it.language,
] });

table!(Observer { it => [
    ObserverAzimuth: it.azimuth, ObserverElevation: it.elevation, Zoom: it.zoom, PanX: it.pan_x, PanY: it.pan_y,
    Parallel: it.parallel, Close: it.close,
] });

impl Scene {
    /// The fields that this scene has in a group, with their values.
    pub fn entries(&self, group: Group) -> Vec<(Field, Value)> {
        let Self { content, presentation, selection } = self;
        match group {
            Group::Camera => content.camera.entries(),
            Group::Projection => [content.projection.entries(), vec![(Field::Depth, content.depth.value())]].concat(),
            Group::Viewport => self.viewport_in_use().entries(),
            Group::Object => self.chosen_object().map_or(Vec::new(), Table::entries),
            Group::Point => self.point_index().map_or(Vec::new(), |index| content.points[index].entries()),
            Group::Segment => self.chosen_segment().map_or(Vec::new(), |segment| segment.entries()),
            Group::Pixel => content.pixels.first().map_or(Vec::new(), Table::entries),
            Group::Display => content.display.entries(),
            Group::Overlays => Switch::members()
                .map(|switch| (Field::Overlay(switch), Value::Flag(content.overlays.is_on(switch))))
                .collect(),
            Group::Lab => [selection.entries(), content.lab.entries(), presentation.playback.entries()].concat(),
            Group::Show => presentation.entries(),
            Group::WorldObserver => presentation.world_observer.entries(),
            Group::CubeObserver => presentation.cube_observer.entries(),
        }
    }

    /// Stores a value as it is. Storing any in the viewport stops that from following the aspect.
    pub fn store(&mut self, group: Group, field: Field, value: Value) {
        let (point, segment, viewport) = (self.point_index(), self.segment_index(), self.viewport_in_use());
        let object = self.object_index();
        let Self { content, presentation, selection } = self;
        let tables: Vec<&mut dyn Table> = match (group, field, &value) {
            (Group::Projection, Field::Depth, _) => return content.depth.store(value),
            (Group::Overlays, Field::Overlay(switch), &Value::Flag(is_on)) => {
                return content.overlays.set(switch, is_on);
            }
            (Group::Overlays, ..) => return,
            (Group::Camera, ..) => vec![&mut content.camera],
            (Group::Projection, ..) => vec![&mut content.projection],
            (Group::Viewport, ..) => vec![content.viewport.get_or_insert(viewport)],
            (Group::Object, ..) => object.map_or(Vec::new(), |index| vec![&mut content.objects[index]]),
            (Group::Point, ..) => point.map_or(Vec::new(), |index| vec![&mut content.points[index]]),
            (Group::Segment, ..) => segment.map_or(Vec::new(), |index| vec![&mut content.segments[index]]),
            (Group::Pixel, ..) => content.pixels.first_mut().map_or(Vec::new(), |pixel| vec![pixel]),
            (Group::Display, ..) => vec![&mut content.display],
            (Group::Lab, ..) => vec![selection, &mut content.lab, &mut presentation.playback],
            (Group::Show, ..) => vec![presentation],
            (Group::WorldObserver, ..) => vec![&mut presentation.world_observer],
            (Group::CubeObserver, ..) => vec![&mut presentation.cube_observer],
        };
        for table in tables {
            table.store(field, value.clone());
        }
    }
}

/// Applies `round` to every number and vector of a camera or a projection.
pub fn round_all(table: &mut impl Table, round: fn(f64) -> f64) {
    for (field, value) in table.entries() {
        match value {
            Value::Number(number) => table.store(field, Value::Number(round(number))),
            Value::Vector(vector) => table.store(field, Value::Vector(vector.map(round))),
            Value::Points(rows) => table.store(field, Value::Points(rows.iter().map(|row| row.map(round)).collect())),
            _ => {}
        }
    }
}
