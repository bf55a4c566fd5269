//! A parameter as one number, which a slider, a switch or a menu can change.

use super::field::{Field, Group, Kind};
use super::parameter::Parameter;
use super::table::Table;
use super::value::Value;
use crate::scene::display::{direction, spherical_angles};
use crate::scene::forms::{CameraKind, ProjectionKind};
use crate::scene::role::Role;
use crate::scene::state::Scene;
use crate::text::named::{Named, Options};
use crate::viewing::{Camera, LARGEST, Projection, Volume};

/// What kind of control suits a parameter.
#[derive(Clone, Debug, PartialEq)]
pub enum Widget {
    Slider { range: [f64; 2], logarithmic: bool, angle: bool, whole: bool },
    Switch,
    Menu(Options),
}

/// A parameter as the window shows it for one scene.
#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub parameter: Parameter,
    pub label: String,
    pub help: &'static str,
    pub role: Role,
    pub widget: Widget,
    /// A switch is 0 or 1, and a menu's value is the index of its choice.
    pub value: f64,
}

/// A box may start behind the eye, so its planes get a plain slider, not a logarithmic one.
const DEPTHS_OF_A_BOX: [f64; 2] = [-5.0, 20.0];

impl Scene {
    fn get(&self, parameter: Parameter) -> Option<Value> {
        let content = &self.content;
        match (parameter.field, content.camera) {
            (Field::CameraKind, _) => Some(Value::Choice(CameraKind::of(&content.camera).index())),
            (Field::ProjectionKind, _) => Some(Value::Choice(ProjectionKind::of(&content.projection).index())),
            (Field::Dolly, _) => Some(Value::Number(self.fovy())),
            (Field::FocalLength, _) => self.focal_length().map(Value::Number),
            (Field::VpnAzimuth, Camera::ViewPlane { vpn, .. }) => Some(Value::Number(spherical_angles(vpn)[0])),
            (Field::VpnElevation, Camera::ViewPlane { vpn, .. }) => Some(Value::Number(spherical_angles(vpn)[1])),
            _ => self
                .entries(parameter.group)
                .into_iter()
                .find(|(field, _)| *field == parameter.field)
                .map(|(_, value)| value),
        }
    }

    /// A parameter's value, if this scene has it and it is one number.
    pub fn value(&self, parameter: impl Into<Parameter>) -> Option<f64> {
        let parameter = parameter.into();
        match (self.get(parameter)?, parameter.axis) {
            (Value::Number(number), None) => Some(number),
            (Value::Count(whole) | Value::Choice(whole), None) => Some(whole as f64),
            (Value::Flag(is_on), None) => Some(is_on.into()),
            (Value::Vector(vector), Some(axis)) => Some(vector[axis.index()]),
            _ => None,
        }
    }

    /// Sets a parameter, if this scene has it, as near to `value` as it may be.
    pub fn set(&mut self, parameter: impl Into<Parameter>, value: f64) {
        let parameter = parameter.into();
        if value.is_nan() || self.value(parameter).is_none() {
            return;
        }
        // An undefined camera explains itself, but nothing else may leave the range that can be drawn.
        let bounded = value.clamp(-LARGEST, LARGEST);
        match (parameter.field, &mut self.content.camera) {
            (Field::CameraKind, _) => self.choose_camera_kind(CameraKind::at(value as usize)),
            (Field::ProjectionKind, _) => self.set_projection_kind(ProjectionKind::at(value as usize)),
            (Field::Dolly, _) => self.dolly_to(value),
            (Field::FocalLength, _) => self.set_focal_length(value),
            (Field::VpnAzimuth, Camera::ViewPlane { vpn, .. }) => *vpn = direction(bounded, spherical_angles(*vpn)[1]),
            (Field::VpnElevation, Camera::ViewPlane { vpn, .. }) => {
                *vpn = direction(spherical_angles(*vpn)[0], bounded)
            }
            (field, _) => {
                let new = match (field.about().kind, self.get(parameter), parameter.axis) {
                    (_, Some(Value::Vector(mut vector)), Some(axis)) => {
                        vector[axis.index()] = bounded;
                        Value::Vector(vector)
                    }
                    (Kind::Within(low, high), ..) => Value::Number(value.clamp(low, high)),
                    (Kind::Count(low, high), ..) => Value::Count((value.round() as usize).clamp(low, high)),
                    (Kind::Flag, ..) => Value::Flag(value != 0.0),
                    (Kind::Choice(_), ..) => Value::Choice(value as usize),
                    _ if field == Field::Far && value == f64::INFINITY => Value::Number(value),
                    _ => Value::Number(bounded),
                };
                self.store(parameter.group, field, new);
            }
        }
    }

    /// The view-plane camera comes with its own way to give a frustum.
    fn choose_camera_kind(&mut self, kind: CameraKind) {
        let volume = self.content.projection.volume(&self.content.camera);
        let is_frustum = matches!(volume, Ok(Volume::Frustum(bounds)) if bounds.far.is_finite());
        self.set_camera_kind(kind);
        if is_frustum && kind == CameraKind::ViewPlane {
            self.set_projection_kind(ProjectionKind::Window);
        }
    }

    /// The control for a parameter, if this scene has it and it is one number.
    pub fn control(&self, parameter: impl Into<Parameter>) -> Option<Control> {
        let parameter = parameter.into();
        let (value, about) = (self.value(parameter)?, parameter.field.about());
        let slider = |range, logarithmic, angle, whole| Widget::Slider { range, logarithmic, angle, whole };
        let is_box = matches!(self.content.projection, Projection::Ortho(_) | Projection::Oblique { .. });
        let is_depth = matches!(parameter.field, Field::Near | Field::Far);
        let (lab, is_free) = (&self.content.lab, parameter.field == Field::Free);
        if matches!(parameter.field, Field::FreeFrom | Field::FreeTo) || is_free && lab.value_name.is_empty() {
            return None;
        }
        let widget = match about.kind {
            _ if is_free && lab.value_range[0] < lab.value_range[1] => slider(lab.value_range, false, false, false),
            _ if is_depth && is_box => slider(DEPTHS_OF_A_BOX, false, false, false),
            Kind::Number(low, high) | Kind::Vector(low, high) | Kind::Within(low, high) => {
                slider([low, high], is_depth, false, parameter.group == Group::Viewport)
            }
            Kind::Angle(low, high) | Kind::Angles(low, high) => slider([low, high], false, true, false),
            Kind::Count(low, high) => slider([low as f64, high as f64], false, false, true),
            Kind::Flag => Widget::Switch,
            Kind::Choice(options) => Widget::Menu(options()),
            Kind::Points(_) | Kind::Matrix | Kind::Color | Kind::Text | Kind::Panels => return None,
        };
        let is_in_uvn = parameter.field == Field::Eye && matches!(self.content.camera, Camera::ViewPlane { .. });
        let label = match parameter.axis {
            Some(axis) if is_in_uvn => format!("{} {}", about.label, ["u", "v", "n"][axis.index()]),
            Some(axis) => format!("{} {}", about.label, axis.label()),
            None if is_free => lab.value_name.clone(),
            None => about.label.into(),
        };
        Some(Control { parameter, label, help: about.help, role: about.role, widget, value })
    }

    /// The camera's and the projection's sliders: those that are always in sight, and the rest.
    pub fn camera_sliders(&self) -> [Vec<Parameter>; 2] {
        let sliders = |table: &dyn Table| -> Vec<Parameter> {
            let parts = table.entries().into_iter().flat_map(|(field, _)| Parameter::from(field).parts());
            parts.filter(|&parameter| self.value(parameter).is_some()).collect()
        };
        let mut of_camera = sliders(&self.content.camera);
        if matches!(self.content.camera, Camera::ViewPlane { .. }) {
            of_camera.extend([Field::VpnAzimuth, Field::VpnElevation].map(Parameter::from));
        }
        let mut rest = of_camera.split_off(of_camera.len().min(3));
        let (size, of_lens): (Vec<_>, Vec<_>) = sliders(&self.content.projection)
            .into_iter()
            .partition(|slider| matches!(slider.field, Field::ImageWidth | Field::ImageHeight));
        rest.extend(size);
        [[of_lens, of_camera].concat(), rest]
    }
}
