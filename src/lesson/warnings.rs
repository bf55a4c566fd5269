//! What is wrong with a lesson that opens all the same.

use super::names::Names;
use super::task::Kind;
use super::{Lesson, Step, matching, reach, text};
use crate::format::path;
use std::collections::BTreeSet;

/// One sentence for each fault. `has_glyph` says whether the window's fonts have a character.
pub fn of(lesson: &Lesson, has_glyph: &dyn Fn(char) -> bool) -> Vec<String> {
    let has_glyph = &|character| has_glyph(character) || lesson.font.is_some_and(|font| font.has(character));
    let mut warnings = lesson.file_warnings.clone();
    warnings.extend(missing_glyphs(&[&lesson.title, &lesson.chapter, &lesson.summary], has_glyph));
    for (index, step) in lesson.steps.iter().enumerate() {
        for warning in of_step(step, has_glyph) {
            warnings.push(format!("Step {}: {warning}", index + 1));
        }
    }
    warnings
}

fn of_step(step: &Step, has_glyph: &dyn Fn(char) -> bool) -> Vec<String> {
    let names = Names::new(&step.scene, &step.scene);
    let mut warnings = Vec::new();
    let mut shown = vec![step.title.clone()];
    for source in step.texts() {
        warnings.extend(of_formulas(source, &names));
        shown.push(text::spoken(&text::parse(source, &names)));
    }
    shown.extend(step.scene.content.points.iter().map(|point| point.label.clone()));
    shown.extend(step.scene.content.objects.iter().map(|object| object.name.clone()));
    warnings.extend(missing_glyphs(&shown.iter().collect::<Vec<_>>(), has_glyph));
    warnings.extend(of_secrets(step));
    warnings.extend(of_task(step));
    warnings
}

pub(super) fn of_formulas(source: &str, names: &Names) -> Vec<String> {
    text::formula_faults(source, names).into_iter().map(|fault| fault + " It is shown as its source.").collect()
}

pub(super) fn of_secrets(step: &Step) -> Option<String> {
    let is_idle = step.task.is_none() && !step.staging.secrets.is_empty();
    is_idle.then(|| "It withholds something, but has no task whose solving would show it.".into())
}

pub(super) fn of_task(step: &Step) -> Option<String> {
    let task = step.task.as_ref()?;
    if let Some(fault) = task.fault(&step.scene) {
        return Some(fault.into());
    }
    match &task.kind {
        Kind::Numbers { tolerance: Some(tolerance), .. } if *tolerance < 0.0 => {
            Some(format!("No answer can be within a tolerance of {tolerance}, so {} is used.", -tolerance))
        }
        Kind::Match if task.solution.as_ref().is_some_and(matching::is_blank) => {
            Some("The picture to match is blank.".into())
        }
        Kind::Goal(_) | Kind::Match if reach::settings_that_reach(step).is_none() => Some(match &step.controls {
            Some(controls) if controls.is_empty() => "It has no controls with which to reach its goal.".into(),
            Some(controls) => {
                format!(
                    "No setting of its controls ({}) was found that reaches the goal.",
                    controls.iter().copied().map(path::write).collect::<Vec<_>>().join(", ")
                )
            }
            None => "No setting of the camera's sliders was found that reaches the goal. List its controls.".into(),
        }),
        _ => None,
    }
}

pub(super) fn missing_glyphs(texts: &[&String], has_glyph: &dyn Fn(char) -> bool) -> Option<String> {
    let characters = texts.iter().flat_map(|text| text.chars());
    let missing: BTreeSet<char> =
        characters.filter(|&c| !c.is_control() && !c.is_whitespace() && !has_glyph(c)).collect();
    let examples: Vec<String> = missing.iter().take(8).map(|&c| format!("{c} (U+{:04X})", u32::from(c))).collect();
    (!missing.is_empty()).then(|| {
        format!(
            "The built-in fonts have no glyph for {}. A browser draws boxes, unless the lesson names a font.",
            examples.join(", ")
        )
    })
}
