//! What the camera sees: the image, its depth buffer, and what code with a mistake would draw.

use super::camera_pass::camera_pass;
use super::filling::Filling;
use super::image_frame::{shows_window, window_and_frame};
use super::look::Subject;
use super::pass::{Cut, Paint, Pass};
use super::pen::Pen;
use super::{Figure, Rect, Stroke, boards, overlays};
use crate::scene::Scene;
use crate::scene::display::{Mistake, Style};
use crate::scene::presentation::View;
use crate::viewing::depth::DepthFormat;
use crate::viewing::matrix::{rotate_y, scale, translate};
use crate::viewing::raster::Cull;
use crate::viewing::{DepthRange, Pipeline};
use glam::{DVec2, DVec3, DVec4};

fn show_depth(pass: &mut Pass, scene: &Scene, pipeline: &Pipeline, linear: bool) {
    let planes = scene.volume().map(|volume| volume.bounds()).filter(|_| linear);
    pass.paint = planes.map_or(Paint::Depth, |planes| {
        let far = if planes.far.is_finite() { planes.far } else { planes.near + 4.0 * scene.focus_distance() };
        Paint::Distance((-pipeline.view_from_world.row(2) - DVec4::W * planes.near) / (far - planes.near))
    });
    let is_reversed = pass.paint == Paint::Depth && scene.content.depth == DepthRange::Reversed;
    pass.background = Some(if is_reversed { [0; 3] } else { [255; 3] });
    pass.style = Style::Solid;
    for item in pass.items.iter_mut() {
        item.opacity = 1.0;
    }
}

fn make_mistake(pass: &mut Pass, scene: &Scene, pipeline: &Pipeline) {
    let mistake = scene.content.display.mistake;
    pass.clip_from_world = mistake.clip_from_world(scene, pipeline);
    match mistake {
        Mistake::NearZero => (pass.rules.exact, pass.style) = (true, Style::Solid),
        Mistake::NoDivide => pass.cut = Some(Cut { opengl_from_world: pipeline.opengl_from_world(), ghost: 0.0 }),
        Mistake::DivideFirst => (pass.rules.divide_first, pass.rules.format) = (true, DepthFormat::Float),
        Mistake::NoDepthTest => pass.rules.depth_test = false,
        Mistake::DepthNotCleared => pass.rules.stale = Some(pass.clip_from_world * rotate_y(6.0)),
        Mistake::Winding => pass.rules.cull = Cull::Front,
        Mistake::RawDepth => show_depth(pass, scene, pipeline, false),
        _ => {}
    }
    if matches!(mistake, Mistake::NearZero | Mistake::DivideFirst | Mistake::DepthNotCleared | Mistake::Winding) {
        for item in pass.items.iter_mut() {
            item.edge_color = None;
        }
    }
}

pub(super) fn draw(figure: &mut Figure, subject: Subject, view: View) {
    let Subject { scene, pipeline, look, .. } = subject;
    if view == View::Image
        && !look.bare
        && let Some(filling) = Filling::under_way(subject)
    {
        figure.subtitle = format!("{} of {} fragments", filling.done, filling.record.events.len());
        figure.board = boards::colors(subject, &filling, look.size);
        return;
    }
    let mut pass = camera_pass(scene, pipeline, look);
    match view {
        View::Depth => {
            show_depth(&mut pass, scene, pipeline, scene.content.display.linear);
            let (start, end) = if pass.background == Some([0; 3]) { ("white", "black") } else { ("black", "white") };
            figure.subtitle =
                format!("{}: near {start}, far {end}", if scene.content.display.linear { "linear" } else { "raw" });
        }
        View::Mistake => make_mistake(&mut pass, scene, pipeline),
        _ => {}
    }
    let (window, frame) = window_and_frame(scene, pipeline, look);
    figure.drawing.antialias = scene.content.display.antialias && pass.paint == Paint::Color;
    figure.drawing.passes.push(pass);

    let offset = Rect::sized(look.size).normalise(frame.middle());
    let part = frame.size / look.size;
    let figure_from_frame = translate(offset.extend(0.0)) * scale(part.x, part.y, 1.0);
    figure.clip_from_world = figure_from_frame * pipeline.opengl_from_world();
    let clip_from_world = figure.clip_from_world;
    let mut pen = Pen::new(figure, look, clip_from_world);
    if frame != Rect::sized(look.size) {
        let color = if shows_window(scene) { look.palette.guide } else { look.palette.near };
        pen.flat().outline(&corners(frame), Stroke::new(color, 1.5).on_top());
    }
    if shows_window(scene) && !look.bare {
        label_window(&mut pen.flat(), subject, window, frame);
    }
    if view == View::Image {
        overlays::in_image(&mut pen, subject, figure_from_frame);
    } else if view == View::Depth && !look.bare {
        overlays::points::points_in_image(&mut pen, subject);
    }
}

/// Anticlockwise from the bottom left.
fn corners(rect: Rect) -> [DVec2; 4] {
    [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| rect.place(DVec3::new(x, y, 0.0)).truncate())
}

fn label_window(pen: &mut Pen, subject: Subject, window: Rect, frame: Rect) {
    let muted = subject.look.palette.muted;
    pen.outline(&corners(window), Stroke::new(muted, 1.0).dashed().on_top());
    overlays::points::viewport_corners(pen, subject, corners(frame)[0], corners(frame)[2]);
    if window != frame {
        pen.label(corners(window)[3], "window", muted);
    }
}
