//! Random scenes for property tests.

use crate::viewing::testing::{depth_range, look_at, point, projection};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use viewlab::scene::forms::{CameraKind, ProjectionKind};
use viewlab::scene::object::{Geometry, Object};
use viewlab::scene::parameters::{Field, Group, Kind, Table, Value};
use viewlab::scene::{Content, Point, Scene, Segment};
use viewlab::text::named::Named;
use viewlab::viewing::glam::DMat4;
use viewlab::viewing::{Camera, Viewport};

pub fn member<T: Named + std::fmt::Debug>() -> impl Strategy<Value = T> {
    select(T::members().collect::<Vec<_>>())
}

/// Any camera and projection but typed matrices, in any depth convention, on the crates.
pub fn any_camera() -> impl Strategy<Value = Scene> {
    let kind = member().prop_filter("a typed matrix", |kind| *kind != CameraKind::Matrix);
    (look_at(), projection(), depth_range(), kind, point(1.0), any::<bool>()).prop_map(
        |(camera, projection, depth, kind, shift, has_window)| {
            let mut scene = Scene::from(Content { camera, projection, depth, ..Content::default() });
            scene.set_camera_kind(kind);
            if let Camera::ViewPlane { eye, .. } = &mut scene.content.camera {
                *eye += shift.with_z(0.0);
                if has_window {
                    scene.set_projection_kind(ProjectionKind::Window);
                }
            }
            scene
        },
    )
}

fn awkward_text() -> impl Strategy<Value = String> {
    vec(select(&["a", " ", "\"", "'''", "\\", "\n", "\r", "\0", "é", "“", "#", "[x]"][..]), 6)
        .prop_map(|pieces| pieces.concat())
}

fn any_value(kind: Kind) -> BoxedStrategy<Value> {
    match kind {
        Kind::Number(..) | Kind::Angle(..) => (-9.0..9.0, select(&[1e-20, 1.0, 1e9][..]))
            .prop_map(|(digits, size): (f64, f64)| Value::Number(digits * size))
            .boxed(),
        Kind::Within(low, high) => (low..high).prop_map(Value::Number).boxed(),
        Kind::Count(low, high) => (low..=high).prop_map(Value::Count).boxed(),
        Kind::Vector(..) | Kind::Angles(..) => point(5.0).prop_map(Value::Vector).boxed(),
        Kind::Points(count) => vec(point(5.0), count).prop_map(Value::Points).boxed(),
        Kind::Matrix => vec(-2.0..2.0, 16).prop_map(|cells| Value::Matrix(DMat4::from_cols_slice(&cells))).boxed(),
        Kind::Flag => any::<bool>().prop_map(Value::Flag).boxed(),
        Kind::Color => any::<[u8; 3]>().prop_map(|color| Value::Color(Some(color))).boxed(),
        Kind::Text => awkward_text().prop_map(Value::Text).boxed(),
        Kind::Choice(options) => (0..options().len()).prop_map(Value::Choice).boxed(),
        Kind::Panels => vec(member(), 1..4).prop_map(Value::Panels).boxed(),
    }
}

/// New values for about half of a group's fields.
fn changes(group: Group) -> impl Strategy<Value = Vec<(Group, Field, Value)>> {
    let mut each = Vec::new();
    for (field, _) in Scene::default().entries(group) {
        each.push(prop::option::of(any_value(field.about().kind).prop_map(move |value| (group, field, value))));
    }
    each.prop_map(|changes| changes.into_iter().flatten().collect())
}

fn any_object() -> impl Strategy<Value = Object> {
    let inline = vec(point(3.0), 4).prop_map(|corners| Geometry::inline(corners, vec![vec![0, 1, 2, 3]]));
    (prop_oneof![inline, member().prop_map(Geometry::Shape)], changes(Group::Object)).prop_map(|(geometry, changes)| {
        let mut object = Object::new(geometry);
        for (_, field, value) in changes {
            object.store(field, value);
        }
        object
    })
}

/// With any value in every setting.
pub fn any_scene() -> impl Strategy<Value = Scene> {
    let viewport = prop::option::of(Just(Viewport { x: 3.0, y: -4.0, width: 640.0, height: 480.5 }));
    let added = vec((any_object(), awkward_text(), point(4.0), point(4.0)), 0..3);
    (any_camera(), awkward_text(), viewport, Group::SETTINGS.map(changes), 0..7_usize, added).prop_map(
        |(mut scene, title, viewport, settings, kept, added)| {
            for (group, field, value) in settings.concat() {
                scene.store(group, field, value);
            }
            scene.content.title = title;
            scene.content.viewport = viewport;
            scene.content.objects.truncate(kept);
            for (object, label, from, to) in added {
                scene.content.objects.push(object);
                scene.content.points.push(Point { at: from, label });
                scene.content.segments.push(Segment { from, to });
            }
            scene
        },
    )
}
