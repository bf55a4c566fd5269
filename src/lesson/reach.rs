//! Whether a step's own controls can reach its goal.

use super::Step;
use crate::scene::parameters::{Control, Field, Parameter, Widget};

/// Random settings that are tried once the solution's own values have failed.
const TRIES: usize = 1500;

/// The parameters that a step offers. Without a list of its own, those are the camera's and the projection's.
fn offered(step: &Step) -> Vec<Parameter> {
    match &step.controls {
        Some(controls) => controls.iter().flat_map(|control| control.parts()).collect(),
        None => {
            let more = [Field::CameraKind, Field::ProjectionKind, Field::Dolly, Field::Depth].map(Parameter::from);
            [&step.scene.camera_sliders().concat()[..], &more].concat()
        }
    }
}

/// Values for the offered controls that reach the goal, in the order to set them; if the search finds any.
pub fn settings_that_reach(step: &Step) -> Option<Vec<(Parameter, f64)>> {
    let task = step.task.as_ref()?;
    let solution = task.solution.as_ref()?;
    let reaches = |settings: &Vec<(Parameter, f64)>| {
        let mut scene = step.scene.clone();
        for &(parameter, value) in settings {
            scene.set(parameter, value);
        }
        task.is_reached(&scene, &step.scene)
    };
    let start = &step.scene;
    let mut controls: Vec<Control> = offered(step)
        .into_iter()
        .filter_map(|parameter| solution.control(parameter).or(start.control(parameter)))
        .collect();
    // A menu may change which sliders there are.
    controls.sort_by_key(|control| !matches!(control.widget, Widget::Menu(_)));
    let changed = controls.iter().filter(|control| start.value(control.parameter) != Some(control.value));
    let as_solved: Vec<(Parameter, f64)> = changed.map(|control| (control.parameter, control.value)).collect();
    // The dolly moves the eye as well, so it is tried alone and left out.
    let (dolly, others) = as_solved.iter().copied().partition(|(parameter, _)| parameter.field == Field::Dolly);
    if let Some(found) = [others, dolly, as_solved.clone()].into_iter().find(reaches) {
        return Some(found);
    }
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..if controls.is_empty() { 0 } else { TRIES } {
        let mut settings = if random.bool() { as_solved.clone() } else { Vec::new() };
        for _ in 0..random.usize(1..=controls.len()) {
            let control = &controls[random.usize(..controls.len())];
            settings.push((control.parameter, any_value(&control.widget, &mut random)));
        }
        if reaches(&settings) {
            return Some(settings);
        }
    }
    None
}

fn any_value(widget: &Widget, random: &mut fastrand::Rng) -> f64 {
    match widget {
        Widget::Slider { range: [low, high], logarithmic: true, .. } => low * (high / low).powf(random.f64()),
        Widget::Slider { range: [low, high], .. } => low + (high - low) * random.f64(),
        Widget::Switch => f64::from(random.bool()),
        Widget::Menu(options) => random.usize(..options.len()) as f64,
    }
}
