//! What the pointer does in a view: drags handles, orbits, pans, zooms and picks.

use crate::app::context::Context;
use crate::figure::handles::Handle;
use crate::figure::{Figure, Look, image_frame, marks};
use crate::scene::presentation::{Observer, Panel, View};
use crate::scene::{Pixel, Scene};
use crate::session::Command;
use crate::text::number::{rounded, tidy};
use crate::viewing::LARGEST;
use egui::{CursorIcon, PointerButton, Pos2, Response, Ui};
use glam::{DVec2, dvec2};

const DEGREES_A_POINT: f64 = 0.4;

/// The camera turns more slowly than an observer, because its picture is narrower.
const CAMERA_TURN: f64 = 0.7;

/// How near to a handle the pointer must be, in points. A finger gets twice as much.
pub(super) const REACH: f64 = 10.0;

/// One frame of dragging, pinching and scrolling.
struct Gesture {
    turn: DVec2,
    /// In half-heights of the view.
    pan: DVec2,
    zoom: f64,
}

fn to_glam(vector: egui::Vec2) -> DVec2 {
    dvec2(vector.x.into(), vector.y.into())
}

/// Returns whether the scene may have changed. The figure is the one on the screen, which is the last frame's.
pub fn handle(
    cx: &mut Context,
    ui: &Ui,
    response: &Response,
    (view, look): (View, &Look),
    (rect, figure): &(egui::Rect, Figure),
    held: &mut Option<Handle>,
) -> bool {
    if !response.contains_pointer() && !response.dragged() {
        *held = None;
        return false;
    }
    let local = |position: Pos2| to_glam(position - rect.min);
    if cx.screen.placing.is_some() && !response.dragged() {
        place_mark(cx, response, view, figure, response.interact_pointer_pos().map(local));
        return false;
    }
    let reach = if ui.input(|input| input.any_touches()) { 2.0 * REACH } else { REACH };
    let handle_at = |position: Option<Pos2>| nearest_handle(figure, local(position?), reach);
    if response.drag_started_by(PointerButton::Primary) {
        *held = handle_at(ui.input(|input| input.pointer.press_origin()));
    } else if !response.dragged() {
        *held = None;
    }
    if !response.dragged()
        && let Some(handle) = handle_at(response.hover_pos())
    {
        response
            .clone()
            .on_hover_cursor(CursorIcon::Grab)
            .on_hover_text_at_pointer(format!("Drag to move {}", handle.name()));
    }

    let marks = cx.origin.step().map_or(&[][..], |step| &step.staging.marks);
    let pointer = response.hover_pos().filter(|_| !ui.input(|input| input.pointer.any_down()));
    if let Some(control) = pointer.and_then(|pointer| figure.control_at(local(pointer), reach / 2.0)) {
        cx.point_at(control);
    }
    let is_composed = cx.notes().is_composed();
    let scene = &mut cx.editor.scene;
    let takes_pixel = chooses_pixels(scene, view);
    match (*held, response.interact_pointer_pos()) {
        (Some(Handle::Mark(index)), Some(pointer)) if index < marks.len() => {
            ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
            marks::drag(&marks[index], scene, &cx.origin.scene, figure, local(pointer));
        }
        (Some(handle), Some(pointer)) => {
            ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
            handle.drag(scene, figure.clip_from_world, figure.drawing.size, local(pointer));
        }
        // A step with a subject of its own has chosen what it is about, and a stray click must not add a point to it.
        (None, Some(_)) if response.clicked() && is_composed && !takes_pixel => return false,
        (None, Some(pointer)) if response.clicked() && view != View::Goal => {
            select(scene, view, figure, look, local(pointer))
        }
        _ => match gesture(ui, response) {
            Some(gesture) => steer(scene, view, &gesture),
            None => return false,
        },
    }
    true
}

fn place_mark(cx: &mut Context, response: &Response, view: View, figure: &Figure, position: Option<DVec2>) {
    response.clone().on_hover_cursor(CursorIcon::Crosshair);
    let Some(position) = position.filter(|_| response.clicked()) else { return };
    // The cube's axes are not the world's, so only a surface says where a click is.
    let is_placeable = view != View::Canonical || figure.pick(position).is_some();
    match marks::place_at(figure, &cx.names(), position).filter(|_| is_placeable) {
        Some(place) => cx.send(Command::PlaceMark(place, view)),
        None => {
            cx.send(Command::Warn(vec!["That is no place in the world. Click an object, or in the world view.".into()]))
        }
    }
}

fn nearest_handle(figure: &Figure, position: DVec2, reach: f64) -> Option<Handle> {
    let within_reach = figure
        .markers
        .iter()
        .filter_map(|marker| Some((marker.at.distance(position), marker.handle?)))
        .filter(|(gap, _)| *gap < reach);
    within_reach.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, handle)| handle)
}

fn gesture(ui: &Ui, response: &Response) -> Option<Gesture> {
    let per_point = 2.0 / f64::from(response.rect.height());
    let gesture = ui.input_mut(|input| {
        if let Some(touch) = input.multi_touch().filter(|touch| response.rect.contains(touch.start_pos)) {
            return Gesture {
                turn: DVec2::ZERO,
                pan: to_glam(touch.translation_delta) * per_point,
                zoom: touch.zoom_delta.into(),
            };
        }
        let zoom = f64::from(input.zoom_delta() * (std::mem::take(&mut input.smooth_scroll_delta).y / 400.0).exp());
        let delta = to_glam(input.pointer.delta());
        let pans = input.modifiers.shift || !input.pointer.primary_down();
        Gesture {
            turn: if pans { DVec2::ZERO } else { delta * DEGREES_A_POINT },
            pan: if pans { delta * per_point } else { DVec2::ZERO },
            zoom,
        }
    });
    let is_held = response.dragged() || ui.input(|input| input.multi_touch().is_some());
    let gesture = if is_held { gesture } else { Gesture { turn: DVec2::ZERO, pan: DVec2::ZERO, ..gesture } };
    (gesture.turn != DVec2::ZERO || gesture.pan != DVec2::ZERO || gesture.zoom != 1.0).then_some(gesture)
}

fn steer(scene: &mut Scene, view: View, gesture: &Gesture) {
    if let Some(observer) = observer(scene, view) {
        return steer_observer(observer, gesture);
    }
    if !matches!(view, View::Image | View::Depth | View::Mistake) {
        return;
    }
    scene.presentation.image_zoom = (scene.presentation.image_zoom * gesture.zoom).clamp(0.05, 1.0);
    if gesture.turn != DVec2::ZERO {
        scene.orbit_camera(-gesture.turn.x * CAMERA_TURN, gesture.turn.y * CAMERA_TURN);
        scene.snap_camera();
    }
    if gesture.pan != DVec2::ZERO {
        let half_height =
            scene.section_at(scene.focus_distance()).map_or(1.0, |section| (section.top - section.bottom) / 2.0);
        scene.slide_camera((gesture.pan * dvec2(-half_height, half_height)).extend(0.0));
        scene.snap_camera();
    }
}

fn steer_observer(observer: &mut Observer, gesture: &Gesture) {
    observer.azimuth = (observer.azimuth - gesture.turn.x + 180.0).rem_euclid(360.0) - 180.0;
    observer.elevation = (observer.elevation + gesture.turn.y).clamp(-90.0, 90.0);
    observer.parallel &= gesture.turn == DVec2::ZERO;
    observer.zoom = (observer.zoom * gesture.zoom).clamp(0.05, 50.0);
    observer.pan_x += gesture.pan.x / observer.zoom;
    observer.pan_y -= gesture.pan.y / observer.zoom;
}

fn chooses_pixels(scene: &Scene, view: View) -> bool {
    scene.shows(Panel::Ray) && matches!(view, View::Image | View::Depth)
}

/// A click picks what a panel or overlay on show is about, and otherwise a point.
fn select(scene: &mut Scene, view: View, figure: &Figure, look: &Look, position: DVec2) {
    if chooses_pixels(scene, view) {
        return choose_pixel(scene, figure, look, position);
    }
    if scene.shows(Panel::ZBuffer)
        && matches!(view, View::Image | View::Depth)
        && let Ok(pipeline) = scene.pipeline()
    {
        let frame = image_frame(scene, &pipeline, look);
        let pixel = (frame.normalise(position) + 1.0) / 2.0 * dvec2(pipeline.viewport.width, pipeline.viewport.height);
        scene.selection.history = frame.contains(position);
        scene.selection.pixel = pixel.as_usizevec2().to_array().map(|index| index.min(1_000_000));
        return;
    }
    let Some(hit) = figure
        .pick(position)
        .filter(|hit| hit.object < scene.content.objects.len() && hit.point.abs().max_element() < LARGEST)
    else {
        return;
    };
    let is_floor = scene.content.objects[hit.object].is_floor();
    if scene.content.overlays.edge
        && let Some(edge) = hit.edge
    {
        scene.selection.edge = edge.map(|end| end.clamp_length_max(LARGEST).map(tidy));
    } else if scene.shows(Panel::Surfaces) {
        scene.selection.choose_object(hit.object);
        scene.selection.face = Some(hit.triangle);
    } else if scene.shows(Panel::Objects) {
        scene.selection.choose_object(hit.object);
    } else {
        // Vertices are stored as f32; five decimals give back the numbers that were typed.
        scene.place_point((hit.point * 1e5).round() / 1e5);
        if !is_floor && scene.object_index() != Some(hit.object) {
            scene.selection.choose_object(hit.object);
        }
    }
}

/// Takes the centre of the pixel that is clicked, and the depth of what is seen there. A click beside the image drops it.
fn choose_pixel(scene: &mut Scene, figure: &Figure, look: &Look, position: DVec2) {
    let Ok(pipeline) = scene.pipeline() else { return };
    let frame = image_frame(scene, &pipeline, look);
    let window =
        pipeline.viewport.window_from_ndc(pipeline.depth).transform_point3(frame.normalise(position).extend(0.0));
    let hit = figure.pick(position).and_then(|hit| pipeline.trace(hit.point).window).map(|hit| hit.z);
    let depth = rounded(hit.filter(|depth| (0.0..=1.0).contains(depth)).unwrap_or(1.0), 4);
    let pixel =
        frame.contains(position).then_some(Pixel { x: window.x.floor() + 0.5, y: window.y.floor() + 0.5, depth });
    let pixels = &mut scene.content.pixels;
    pixels.splice(..pixels.len().min(1), pixel);
}

/// The observer of a view that has one.
pub fn observer(scene: &mut Scene, view: View) -> Option<&mut Observer> {
    match view {
        View::World => Some(&mut scene.presentation.world_observer),
        View::Canonical => Some(&mut scene.presentation.cube_observer),
        _ => None,
    }
}
