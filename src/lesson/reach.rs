//! Whether a step's own controls can reach its goal.

use super::Step;
use crate::scene::knobs::{Control, Knob};

/// Random settings that are tried once the solution's own values have failed.
const TRIES: usize = 1500;

/// The knobs that a step offers. Without a list of its own, those are the camera's and the projection's.
pub fn offered(step: &Step) -> Vec<String> {
    let mut scene = step.scene.clone();
    let Some(names) = &step.controls else {
        let more = ["camera.kind", "projection.kind", "dolly", "depth"].map(String::from);
        return [&scene.camera_knobs().concat()[..], &more].concat();
    };
    let mut solution = step.solution().unwrap_or(&step.scene).clone();
    let mut paths: Vec<String> = Vec::new();
    for name in names {
        let own = scene.knob_paths(name);
        paths.extend(if scene.knob(&own[0]).is_some() { own } else { solution.knob_paths(name) });
    }
    paths
}

/// Values for the offered knobs that reach the goal, in the order to set them; if the search finds any.
pub fn settings_that_reach(step: &Step) -> Option<Vec<(String, f64)>> {
    let task = step.task.as_ref()?;
    let mut solution = task.solution.clone()?;
    let reaches = |settings: &Vec<(String, f64)>| {
        let mut scene = step.scene.clone();
        for (path, value) in settings {
            scene.turn(path, *value);
        }
        task.is_reached(&scene, &step.scene)
    };
    let mut start = step.scene.clone();
    let mut knobs: Vec<Knob> =
        offered(step).iter().filter_map(|path| solution.knob(path).or_else(|| start.knob(path))).collect();
    // A menu may change which sliders there are.
    knobs.sort_by_key(|knob| !matches!(knob.control, Control::Menu(_)));
    let changed = knobs.iter().filter(|knob| start.knob(&knob.path).is_none_or(|old| old.value != knob.value));
    let as_solved: Vec<(String, f64)> = changed.map(|knob| (knob.path.clone(), knob.value)).collect();
    // The dolly moves the eye as well, so it is tried alone and left out.
    let (dolly, others) = as_solved.iter().cloned().partition(|(path, _)| path == "dolly");
    if let Some(found) = [others, dolly, as_solved.clone()].into_iter().find(reaches) {
        return Some(found);
    }
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..if knobs.is_empty() { 0 } else { TRIES } {
        let mut settings = if random.bool() { as_solved.clone() } else { Vec::new() };
        for _ in 0..random.usize(1..=knobs.len()) {
            let knob = &knobs[random.usize(..knobs.len())];
            settings.push((knob.path.clone(), any_value(&knob.control, &mut random)));
        }
        if reaches(&settings) {
            return Some(settings);
        }
    }
    None
}

fn any_value(control: &Control, random: &mut fastrand::Rng) -> f64 {
    match control {
        Control::Slider { range: [low, high], logarithmic: true, .. } => low * (high / low).powf(random.f64()),
        Control::Slider { range: [low, high], .. } => low + (high - low) * random.f64(),
        Control::Switch => f64::from(random.bool()),
        Control::Menu(options) => random.usize(..options.len()) as f64,
    }
}
