//! The eye, its axes and its target, and the construction of u, v and n.

use super::Space;
use super::overlay::Overlay;
use crate::figure::Stroke;
use crate::figure::handles::Handle;
use crate::figure::look::Subject;
use crate::figure::pen::Pen;
use crate::scene::parameters::{Field, Parameter};
use crate::viewing::{Camera, Frame};
use glam::DVec3;

/// The eye with its axes and target.
pub struct CameraFrame;

impl Overlay for CameraFrame {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        draw(&mut space.world_pen(pen), subject, space);
    }
}

fn draw(pen: &mut Pen, subject: Subject, space: &Space) {
    let Subject { scene, pipeline, look, .. } = subject;
    let (Ok(frame), color) = (scene.content.camera.frame(), look.palette.eye) else { return };
    let staged = space.staged;
    let centre = pipeline.centre_of_projection().filter(|centre| centre.w > 0.0).map(|centre| centre.truncate());
    // A parallel projection looks from its whole near plane, and a step that does not ask for the eye is spared it.
    if centre.is_none() && subject.notes.is_composed() && !scene.content.overlays.frame {
        return;
    }
    // The eye goes to infinity with the warp. A parallel projection has no use for it after view space.
    let mut pen = pen.faded(match centre {
        Some(_) if staged.flattens => 1.0,
        Some(_) => 1.0 - 2.0 * staged.warp,
        None => 1.0 - 2.0 * staged.begun,
    });
    // A typed matrix can put the centre of projection anywhere.
    if let Some(centre) = centre.filter(|centre| centre.distance(frame.eye) > 1e-6 * scene.focus_distance()) {
        pen.dot(centre, color, 5.0);
        pen.label(centre, scene.symbols().label("eye"), color);
    } else if scene.content.overlays.volume || scene.content.overlays.frame || scene.content.overlays.sides {
        pen.large_dot(frame.eye, color, space.handle(Handle::Eye));
        pen.standing_for(Parameter::from(Field::Eye)).label(frame.eye, scene.symbols().label("eye"), color);
    }
    let mut pen = pen.faded(1.0 - 2.0 * space.staged.begun);
    if let Camera::ViewPlane { vrp, .. } = scene.content.camera {
        view_plane(&mut pen, subject, space, frame, vrp);
    }
    if scene.content.lab.basis > 0 {
        construction(&mut pen, subject, space, frame);
    }
    if !scene.content.overlays.frame {
        return;
    }
    if space.staged.is_world
        && let Some(target) = Handle::Target.position(scene)
    {
        pen.line(frame.eye, target, Stroke::new(color, 1.0).dashed().faint(0.55));
        pen.ring(target, color, 3.0);
        pen.grip(target, color, Handle::Target);
        pen.label(
            target,
            if matches!(scene.content.camera, Camera::ViewPlane { .. }) { "VRP" } else { scene.symbols().label("at") },
            color,
        );
    }
    // In view space u, v and n are the axes themselves.
    let (origin, n) = own_axes(scene.content.camera, frame);
    if scene.content.lab.basis == 0 && space.staged.position < 1.9 && !space.staged.is_in_uvn {
        for (name, axis) in [("u", frame.u), ("v", frame.v), ("n", n)] {
            pen.arrow(origin, origin + axis * 0.16 * space.unit, Stroke { hidden: 0.6, ..Stroke::new(color, 1.4) });
            pen.label(origin + axis * 0.16 * space.unit, scene.symbols().label(name), color);
        }
    }
}

/// Where this form of camera puts its axes, and which way its n points.
fn own_axes(camera: Camera, frame: Frame) -> (DVec3, DVec3) {
    if let Camera::ViewPlane { vrp, .. } = camera { (vrp, -frame.n) } else { (frame.eye, frame.n) }
}

fn view_plane(pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space, frame: Frame, vrp: DVec3) {
    let distance = scene.focus_distance();
    let Some(window) =
        scene.section_at(distance).filter(|_| scene.content.overlays.volume || scene.content.lab.basis > 0)
    else {
        return;
    };
    let corners = [
        (window.left, window.bottom),
        (window.right, window.bottom),
        (window.right, window.top),
        (window.left, window.top),
    ];
    let corners = corners.map(|(u, v)| frame.ahead(distance) + frame.u * u + frame.v * v);
    pen.pane(&corners, look.palette.fov, 0.1);
    pen.outline(&corners, Stroke::new(look.palette.fov, 2.0));
    pen.label(corners[3], "window", look.palette.fov);
    if space.staged.is_world {
        pen.line(vrp, vrp + frame.n * distance, Stroke::new(look.palette.muted, 1.0).dashed());
    }
}

fn construction(pen: &mut Pen, Subject { scene, look, .. }: Subject, space: &Space, frame: Frame) {
    let (origin, n) = own_axes(scene.content.camera, frame);
    let (eye, guide) = (look.palette.eye, look.palette.guide);
    let steps = match scene.content.camera {
        Camera::ViewPlane { vup, .. } => {
            [("n", n, eye), ("VUP", vup, guide), ("v", frame.v, eye), ("u = n × v", frame.u, eye)]
        }
        Camera::LookAt { up, .. } | Camera::DirectionAngles { up, .. } => {
            [("n", n, eye), ("up", up, guide), ("u", frame.u, eye), ("v", frame.v, eye)]
        }
        _ => [("n", n, eye), ("up", frame.v, guide), ("u", frame.u, eye), ("v", frame.v, eye)],
    };
    let length = 0.42 * space.unit;
    if scene.content.lab.basis >= 2 {
        let up = steps[1].1.normalize_or_zero();
        pen.pane(&[origin, origin + n * length, origin + up * length], guide, 0.14);
    }
    for (index, (name, axis, color)) in steps.into_iter().enumerate().take(scene.content.lab.basis) {
        let tip = origin + axis.normalize_or_zero() * length;
        pen.arrow(
            origin,
            tip,
            Stroke::new(color, if index + 1 == scene.content.lab.basis { 3.0 } else { 1.8 }).on_top(),
        );
        pen.label(tip, scene.symbols().label(name), color);
    }
}
