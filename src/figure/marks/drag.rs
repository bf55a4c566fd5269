//! Dragging a mark changes the controls that it stands for.

use super::chosen::world_from_space;
use crate::figure::drawing::Figure;
use crate::figure::shapes::Rect;
use crate::lesson::Names;
use crate::lesson::marks::Mark;
use crate::scene::Scene;
use crate::scene::parameters::{Parameter, Widget};
use crate::text::number::snap;
use crate::viewing::matrix::divide;
use glam::DVec2;

const ROUNDS: usize = 6;
/// As parts of a slider's length: the step that measures a slope, and the longest one taken.
const PROBE: f64 = 1e-4;
const LONGEST_STEP: f64 = 0.05;

/// Moves the mark's last point as near to the pointer as its controls allow, by Newton's method on each in turn.
/// `start` is the step's own scene.
pub fn drag(mark: &Mark, scene: &mut Scene, start: &Scene, figure: &Figure, pointer: DVec2) {
    let on_screen = |scene: &Scene| {
        let point = *mark.points(&Names::new(scene, start))?.last()?;
        let clip =
            figure.clip_from_world * world_from_space(mark.space, scene, &scene.pipeline().ok()?)? * point.extend(1.0);
        divide(clip).filter(|_| clip.w > 0.0).map(|ndc| Rect::sized(figure.drawing.size).place(ndc).truncate())
    };
    for _ in 0..ROUNDS {
        for parameter in mark.controls.iter().flat_map(|control| control.parts()) {
            if let Some(moved) = step(scene, parameter, pointer, &on_screen) {
                *scene = moved;
            }
        }
    }
}

fn step(
    scene: &Scene,
    parameter: Parameter,
    pointer: DVec2,
    on_screen: &dyn Fn(&Scene) -> Option<DVec2>,
) -> Option<Scene> {
    let control = scene.control(parameter)?;
    let Widget::Slider { range: [low, high], angle, whole, .. } = control.widget else { return None };
    let with = |value: f64| {
        let mut changed = scene.clone();
        changed.set(parameter, value);
        changed
    };
    let (now, span) = (on_screen(scene)?, high - low);
    let slope = (on_screen(&with(control.value + PROBE * span))? - now) / PROBE;
    let part = ((pointer - now).dot(slope) / slope.length_squared().max(1.0)).clamp(-LONGEST_STEP, LONGEST_STEP);
    let value = (control.value + part * span).clamp(low.min(control.value), high.max(control.value));
    let moved = with(if angle || whole { value.round() } else { snap(value) });
    // A step that overshoots, or leaves no camera, is not taken.
    on_screen(&moved).filter(|then| then.distance(pointer) < now.distance(pointer)).map(|_| moved)
}
