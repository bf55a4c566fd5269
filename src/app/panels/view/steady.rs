//! Keeps an observer's framing from jumping.

use crate::app::context::Context;
use crate::figure::observer::Framing;
use crate::figure::{Look, framing};
use crate::scene::Scene;
use crate::scene::presentation::View;
use egui::Ui;

/// Distances between framings. While a button is down, the view ignores a small one, and a large one that would zoom in.
const SMALL_DRIFT: f64 = 0.12;
const LARGE_DRIFT: f64 = 1.5;
const UNNOTICEABLE: f64 = 0.004;
/// The time in which the distance falls to 1/e.
const CATCH_UP_SECONDS: f64 = 0.09;

/// The observer's framing. It holds still under a drag, so that the change is seen and not compensated for, and
/// catches up afterwards. `last` is that of the last frame, if the view had the same size then.
pub fn steady_framing(
    cx: &Context,
    ui: &Ui,
    last: Option<Framing>,
    view: View,
    look: &Look,
    is_dragged: bool,
) -> Option<Framing> {
    if !view.has_observer() {
        return None;
    }
    let mut wanted = framing(view, &cx.editor.shown, &cx.editor.pipeline, look, &cx.notes());
    let of_task = if view == View::World { task_framing(cx, look) } else { None };
    if let Some(of_task) = of_task {
        wanted = of_task.including(&wanted, &cx.editor.shown.presentation.world_observer, look.size);
    }
    let follows = (cx.editor.is_moving() && view != View::World) || (view == View::Canonical && !is_dragged);
    let (is_pressed, elapsed) = ui.input(|input| (input.pointer.any_down(), f64::from(input.stable_dt.min(0.1))));
    Some(match last.filter(|held| !follows && held.distance(&wanted).is_finite()) {
        Some(held) if is_dragged || (is_pressed && held.distance(&wanted) < SMALL_DRIFT) => held,
        Some(held) if is_pressed && wanted.half_height < held.half_height && held.distance(&wanted) < LARGE_DRIFT => {
            held
        }
        Some(held) if cx.saved.preferences.motion && held.distance(&wanted) > UNNOTICEABLE => {
            ui.ctx().request_repaint();
            held.towards(&wanted, 1.0 - (-elapsed / CATCH_UP_SECONDS).exp())
        }
        _ => wanted,
    })
}

/// World space framed for both the start and the solution of the step's task. A view that refitted itself between
/// the two would make the objects seem to move, and not the camera. `None` if that would make the start too small.
fn task_framing(cx: &Context, look: &Look) -> Option<Framing> {
    let observer = cx.editor.shown.presentation.world_observer;
    let of = |scene: &Scene| Some(framing(View::World, scene, &scene.pipeline().ok()?, look, &cx.notes()));
    let (start, solution) = (&cx.origin.scene, cx.origin.solution()?);
    if start.presentation.world_observer != observer || solution.presentation.world_observer != observer {
        return None;
    }
    let at_start = of(start)?;
    Some(at_start.including(&of(solution)?, &observer, look.size))
        .filter(|both| both.half_height < 1.25 * at_start.half_height)
}
