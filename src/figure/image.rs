//! What the camera sees: the image, its depth buffer, and what code with a mistake would draw.

use super::overlays;
use super::pass::{Cut, Paint, Pass, Rules};
use super::pen::Pen;
use super::{Figure, Look, Rect, Stroke, Subject};
use crate::scene::Scene;
use crate::scene::mistakes::Mistake;
use crate::scene::settings::{Style, View};
use crate::viewing::depth::DepthFormat;
use crate::viewing::matrix::{rotate_y, scale, translate};
use crate::viewing::raster::Cull;
use crate::viewing::{DepthRange, Pipeline};
use glam::{DVec2, DVec3, DVec4, dvec2};

/// The window that a viewport is shown in, unless the viewport reaches beyond it.
const WINDOW: DVec2 = dvec2(800.0, 600.0);

fn shows_window(scene: &Scene) -> bool {
    scene.overlays.window || scene.viewport.is_some_and(|viewport| viewport.x != 0.0 || viewport.y != 0.0)
}

/// The window and the viewport within a figure.
fn window_and_frame(scene: &Scene, pipeline: &Pipeline, look: &Look) -> (Rect, Rect) {
    let whole = Rect::sized(look.size);
    if look.bare && scene.show.image_zoom >= 1.0 {
        return (whole, whole);
    }
    let viewport = pipeline.viewport;
    let corner = dvec2(viewport.x, viewport.y);
    let size = dvec2(viewport.width, viewport.height);
    let (low, high, margin) = if shows_window(scene) {
        (corner.min(DVec2::ZERO), (corner + size).max(WINDOW), dvec2(16.0, 3.4 * look.text_size))
    } else {
        (corner, corner + size, DVec2::splat(if look.bare { 0.0 } else { 12.0 }))
    };
    let per_pixel = ((look.size - margin).max(look.size / 2.0) / (high - low)).min_element() * scene.show.image_zoom;
    let rect = |corner: DVec2, size: DVec2| {
        let middle = whole.middle() + (corner + size / 2.0 - (low + high) / 2.0) * dvec2(per_pixel, -per_pixel);
        Rect { min: (middle - size * per_pixel / 2.0).round(), size: (size * per_pixel).round().max(DVec2::ONE) }
    };
    (rect(low, high - low), rect(corner, size))
}

/// Where the camera's picture lies within a figure.
pub fn frame(scene: &Scene, pipeline: &Pipeline, look: &Look) -> Rect {
    window_and_frame(scene, pipeline, look).1
}

/// The objects as the camera draws them.
pub(super) fn pass(scene: &Scene, pipeline: &Pipeline, look: &Look) -> Pass {
    let background = scene.display.background.unwrap_or(look.palette.sky);
    let mut pass = Pass::of(scene, pipeline, look, pipeline.opengl_from_world());
    pass.frame = frame(scene, pipeline, look);
    pass.background = Some(background);
    pass.rules = Rules::of(scene);
    pass.draw_as_lines(scene.display.style, look.palette);
    pass.add_cue(scene, pipeline, background);
    for item in pass.items.iter_mut().filter(|item| !scene.objects[item.object].is_floor()) {
        item.opacity = scene.display.opacity;
    }
    pass
}

fn show_depth(pass: &mut Pass, scene: &Scene, pipeline: &Pipeline, linear: bool) {
    let planes = scene.volume().map(|volume| volume.bounds()).filter(|_| linear);
    pass.paint = planes.map_or(Paint::Depth, |planes| {
        let far = if planes.far.is_finite() { planes.far } else { planes.near + 4.0 * scene.focus_distance() };
        Paint::Distance((-pipeline.view_from_world.row(2) - DVec4::W * planes.near) / (far - planes.near))
    });
    let is_reversed = pass.paint == Paint::Depth && scene.depth == DepthRange::Reversed;
    pass.background = Some(if is_reversed { [0; 3] } else { [255; 3] });
    pass.style = Style::Solid;
    for item in pass.items.iter_mut() {
        item.opacity = 1.0;
    }
}

fn make_mistake(pass: &mut Pass, scene: &Scene, pipeline: &Pipeline) {
    let mistake = scene.display.mistake;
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
    let Subject { scene, pipeline, look } = subject;
    let mut pass = pass(scene, pipeline, look);
    match view {
        View::Depth => {
            show_depth(&mut pass, scene, pipeline, scene.display.linear);
            let (start, end) = if pass.background == Some([0; 3]) { ("white", "black") } else { ("black", "white") };
            figure.subtitle =
                format!("{}: near {start}, far {end}", if scene.display.linear { "linear" } else { "raw" });
        }
        View::Mistake => make_mistake(&mut pass, scene, pipeline),
        _ => {}
    }
    let (window, frame) = window_and_frame(scene, pipeline, look);
    figure.drawing.antialias = scene.display.antialias && pass.paint == Paint::Color;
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
        overlays::marks::points_in_image(&mut pen, subject);
    }
}

/// Anticlockwise from the bottom left.
fn corners(rect: Rect) -> [DVec2; 4] {
    [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(x, y)| rect.place(DVec3::new(x, y, 0.0)).truncate())
}

fn label_window(pen: &mut Pen, subject: Subject, window: Rect, frame: Rect) {
    let muted = subject.look.palette.muted;
    pen.outline(&corners(window), Stroke::new(muted, 1.0).dashed().on_top());
    overlays::marks::viewport_corners(pen, subject, corners(frame)[0], corners(frame)[2]);
    if window != frame {
        pen.label(corners(window)[3], "window", muted);
    }
}
