//! The view volume: its planes, their labels and handles, slices through it, and the picture on its near plane.

use super::Space;
use super::overlay::Overlay;
use super::points::viewport_corners;
use crate::figure::Stroke;
use crate::figure::handles::Handle;
use crate::figure::look::Subject;
use crate::figure::pass::{Cut, Pass};
use crate::figure::pen::Pen;
use crate::figure::staged::Staged;
use crate::scene::Scene;
use crate::scene::parameters::{Field, Parameter};
use crate::scene::presentation::{CANONICAL, VIEW, WINDOW};
use crate::text::number::{fixed, short};
use crate::viewing::book::Book;
use crate::viewing::depth::DepthFormat;
use crate::viewing::matrix::{divide, invert, scale, translate};
use crate::viewing::{Camera, Projection};
use glam::{DMat4, DVec3, DVec4};

/// The frustum or box.
pub struct ViewVolume;

impl Overlay for ViewVolume {
    fn in_space(&self, pen: &mut Pen, subject: Subject, space: &Space) {
        draw(&mut space.world_pen(pen), subject, space);
        slices(&mut space.world_pen(pen), subject);
        depth_steps(&mut space.world_pen(pen), subject);
    }

    fn passes(&self, subject: Subject, clip_from_world: DMat4, staged: &Staged) -> Vec<Pass> {
        if staged.presence() >= 1.0 { Vec::from_iter(picture(subject, clip_from_world)) } else { Vec::new() }
    }
}

fn draw(pen: &mut Pen, subject: Subject, space: &Space) {
    let Subject { scene, pipeline, look, .. } = subject;
    let palette = look.palette;
    if !space.staged.shows_volume(scene) {
        return;
    }
    let Some(corners) = pipeline.corners() else {
        return pen.caption(glam::dvec2(10.0, 2.0), "A matrix is singular: it flattens the scene.", palette.wrong);
    };
    let (near, far) = corners.split_at(4);
    // Looking straight through the near face must give the image in its own colours.
    let facing = space.clip_from_drawn.row(2).truncate().normalize_or_zero().z.abs();
    let clear = if space.staged.position >= CANONICAL { ((1.0 - facing) * 12.0).min(1.0) } else { 1.0 };
    let tint = clear * if palette.dark { 0.1 } else { 0.075 };
    pen.pane(far, palette.far, if space.staged.is_flat { 0.0 } else { tint });
    pen.pane(near, palette.near, 1.5 * tint);
    for i in 0..4 {
        pen.standing_for(Parameter::from(Field::Fovy)).line(near[i], far[i], Stroke::new(palette.fov, 1.4));
    }
    pen.standing_for(plane_control(scene, 1)).outline(far, Stroke::new(palette.far, 2.0));
    pen.standing_for(plane_control(scene, 0)).outline(near, Stroke::new(palette.near, 2.0));
    if let Some(eye) = pipeline.centre_of_projection().filter(|eye| eye.w > 0.0) {
        let mut pen = pen.faded(1.0 - 1.5 * space.staged.warp);
        for &corner in near.iter() {
            pen.line(eye, corner, Stroke::new(palette.fov, 1.0).faint(0.5));
        }
    }
    for (handle, color) in [(Handle::Near, palette.near), (Handle::Far, palette.far), (Handle::Fov, palette.fov)] {
        if space.staged.is_world
            && !matches!(scene.content.projection, Projection::Matrix(_))
            && let Some(point) = handle.position(scene)
        {
            pen.grip(point, color, handle);
        }
    }
    if space.staged.position < CANONICAL {
        construction(pen, subject, corners);
    }
    label(pen, subject, space, corners);
}

/// `plane` is 0 for near, and 1 for far.
fn plane_control(scene: &Scene, plane: usize) -> Parameter {
    let is_window = matches!(scene.content.projection, Projection::Window { .. });
    (if is_window { [Field::Front, Field::Back] } else { [Field::Near, Field::Far] })[plane].into()
}

/// What a shear works on: the centre line of a lopsided frustum, or the plane that an oblique view pivots on.
fn construction(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject, corners: [DVec4; 8]) {
    let stroke = Stroke::new(look.palette.fov, 1.2).dashed();
    match (scene.content.projection, scene.content.camera.frame()) {
        (Projection::Frustum(b), Ok(frame)) if (b.left + b.right).abs() + (b.bottom + b.top).abs() > 1e-9 => {
            pen.line(frame.eye, corners[4] + corners[6], stroke);
        }
        (Projection::Oblique { bounds: b, plane, .. }, _) if (b.near..=b.far).contains(&plane) => {
            let Some(world_from_view) = invert(pipeline.view_from_world) else { return };
            let sides = [(b.left, b.bottom), (b.right, b.bottom), (b.right, b.top), (b.left, b.top)];
            let outline = sides.map(|(x, y)| world_from_view * DVec4::new(x, y, -plane, 1.0));
            pen.outline(&outline, Stroke { color: look.palette.near, ..stroke });
            pen.label(outline[3], format!("plane {}", short(plane)), look.palette.near);
        }
        _ => {}
    }
}

fn label(pen: &mut Pen, subject: Subject, space: &Space, corners: [DVec4; 8]) {
    let Subject { scene, pipeline, look, .. } = subject;
    let (staged, palette) = (space.staged, look.palette);
    let ends = if scene.book() == Book::OpenGl { pipeline.depth.ends() } else { scene.book().ends() };
    let signed = |value: f64| if value > 1e-12 { format!("+{}", short(value)) } else { short(value) };
    let own = match (scene.content.projection, scene.content.camera) {
        (Projection::Window { front, back, .. }, Camera::ViewPlane { .. }) => Some([("front", front), ("back", back)]),
        _ => scene.volume().map(|volume| [("near", volume.bounds().near), ("far", volume.bounds().far)]),
    };
    for (plane, color) in [palette.near, palette.far].into_iter().enumerate() {
        let face = &corners[4 * plane..4 * plane + 4];
        let name = own.map_or(["near", "far"][plane], |own| own[plane].0);
        let z = divide(staged.written(scene, pipeline) * staged.stage_from_world * face[0]).map(|point| point.z);
        let text = match z {
            _ if staged.position > WINDOW || (staged.flattens && staged.position >= CANONICAL && plane == 1) => {
                continue;
            }
            _ if staged.position == WINDOW => {
                format!("{name}, depth {}", fixed(ends[plane].max(0.0), 0))
            }
            Some(z) if staged.moment.progress >= 1.0 && (staged.position >= VIEW || staged.begun > 0.0) => {
                format!("{name}, {} = {}", staged.axis_names()[2], signed(z))
            }
            _ if staged.position < VIEW && staged.begun == 0.0 => {
                own.map_or(name.into(), |own| format!("{name} {}", short(own[plane].1)))
            }
            _ => name.into(),
        };
        // The near plane is named at its lowest corner and the far plane at its highest, where there is room.
        let height = |corner: &DVec4| pen.project(*corner).map_or(f64::MIN, |at| if plane == 0 { at.y } else { -at.y });
        if let Some(&corner) = face.iter().max_by(|a, b| height(a).total_cmp(&height(b))) {
            pen.standing_for(plane_control(scene, plane)).label(corner, text, color);
        }
    }
    if staged.position == WINDOW {
        viewport_corners(pen, subject, corners[0], corners[2]);
    }
}

/// Planes at equal steps of distance from near to far.
fn slices(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    let Some(corners) = pipeline.corners().filter(|_| scene.content.overlays.slices) else { return };
    for slice in 1..6 {
        let corner = |i: usize| {
            let near = divide(corners[i])?;
            let endless = || Some(near + (near - divide(pipeline.centre_of_projection()?)?) * f64::from(slice));
            divide(corners[i + 4])
                .filter(|far| far.length() < 1e11)
                .map(|far| near.lerp(far, f64::from(slice) / 6.0))
                .or_else(endless)
        };
        let ring: Vec<DVec3> = (0..4).filter_map(corner).collect();
        pen.outline(&ring, Stroke::new(look.palette.guide, 1.2).faint(0.8));
    }
}

/// A plane for each value that the depth buffer can store, if there are few enough to tell apart.
fn depth_steps(pen: &mut Pen, Subject { scene, pipeline, look, .. }: Subject) {
    let Some(world_from_opengl) = pipeline.world_from_opengl().filter(|_| scene.content.overlays.depth_steps) else {
        return;
    };
    let DepthFormat::Bits(bits @ ..=6) = scene.content.display.depth_format() else {
        return pen.caption(
            glam::dvec2(10.0, 2.0),
            "The buffer has too many steps to draw: give it 6 bits or fewer.",
            look.palette.muted,
        );
    };
    let steps = (1 << bits) - 1;
    for step in 1..steps {
        let z = 2.0 * f64::from(step) / f64::from(steps) - 1.0;
        let ring = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(x, y)| world_from_opengl * DVec4::new(x, y, z, 1.0));
        pen.outline(&ring, Stroke::new(look.palette.guide, 1.1).faint(0.8));
    }
}

/// The objects, squashed along their projectors until they lie just behind the near plane.
fn picture(Subject { scene, pipeline, look, .. }: Subject, clip_from_world: DMat4) -> Option<Pass> {
    let world_from_opengl = pipeline.world_from_opengl().filter(|_| scene.content.overlays.picture)?;
    let squash = translate(DVec3::NEG_Z * 0.99) * scale(1.0, 1.0, 0.008);
    let mut pass =
        Pass::of(scene, pipeline, look, clip_from_world * world_from_opengl * squash * pipeline.opengl_from_world());
    pass.cut = Some(Cut { opengl_from_world: pipeline.opengl_from_world(), ghost: 0.0 });
    for item in pass.items.iter_mut() {
        item.edge_color = None;
    }
    Some(pass)
}
