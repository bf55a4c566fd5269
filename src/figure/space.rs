//! World space and the middle view. They are one picture: world space is the middle view at the world stage.

use super::fit::fit;
use super::look::Subject;
use super::observer::Framing;
use super::overlays::{self, Space};
use super::pass::{Cut, Pass};
use super::pen::Pen;
use super::staged::Staged;
use super::{Figure, Look, marks};
use crate::scene::Scene;
use crate::scene::presentation::{CANONICAL, MODEL, Observer, Route, VIEW, View, WINDOW, WORLD};
use crate::scene::stages::StopKind;
use crate::viewing::Pipeline;
use glam::DMat4;

const GHOST: f64 = 0.26;

fn observer_of(scene: &Scene, view: View) -> &Observer {
    if view == View::World { &scene.presentation.world_observer } else { &scene.presentation.cube_observer }
}

pub(super) fn world(figure: &mut Figure, subject: Subject) {
    draw(figure, subject, &Staged::of(subject.scene, subject.pipeline, View::World).0, View::World);
    figure.subtitle = if subject.look.hints { "drag to orbit".into() } else { String::new() };
}

pub(super) fn staged(figure: &mut Figure, subject: Subject) {
    let (staged, stages) = Staged::of(subject.scene, subject.pipeline, View::Canonical);
    draw(figure, subject, &staged, View::Canonical);
    let (stop, moment) = (&stages.stops[staged.moment.stop], staged.moment);
    let (title, arrived) = match stop.position {
        _ if stop.kind == StopKind::Flattening => ("Flattened", "depth is lost"),
        MODEL => ("Model space", "the object's own axes"),
        WORLD => ("World space", "after the model matrix"),
        VIEW if stages.route != Route::Uvn => ("View space", "eye at the origin"),
        CANONICAL => ("Canonical volume", "after the divide"),
        WINDOW => ("Window space", "pixels and depth"),
        _ => ("", ""),
    };
    figure.title = if title.is_empty() { format!("Factor: {}", stop.factor.name) } else { title.into() };
    figure.subtitle = if moment.mirroring {
        "mirroring z".into()
    } else if stop.is_identity() {
        "the identity here".into()
    } else if moment.progress < 1.0 {
        format!("{:.0}% of the way", 100.0 * moment.progress)
    } else {
        arrived.into()
    };
}

fn draw(figure: &mut Figure, subject: Subject, staged: &Staged, view: View) {
    let Subject { scene, pipeline, look, .. } = subject;
    let observer = observer_of(scene, view);
    let framing = look.framing.unwrap_or_else(|| framing(view, subject));
    let clip_from_drawn = framing.matrix(observer, look.size);
    figure.clip_from_world = clip_from_drawn * staged.moment.drawn_from_world;
    figure.drawing.passes.push(solids(scene, pipeline, look, staged, figure.clip_from_world));
    figure.drawing.passes.extend(overlays::passes(subject, figure.clip_from_world, staged));
    let space = Space { staged, clip_from_drawn, unit: framing.half_height / observer.zoom, is_close: observer.close };
    let clip_from_world = figure.clip_from_world;
    overlays::in_space(&mut Pen::new(figure, look, clip_from_world), subject, &space);
}

fn solids(scene: &Scene, pipeline: &Pipeline, look: &Look, staged: &Staged, clip_from_world: DMat4) -> Pass {
    let mut pass = Pass::of(scene, pipeline, look, clip_from_world);
    let ghost = if scene.content.overlays.ghost { GHOST * (1.0 - staged.warp).powi(2) } else { 0.0 };
    // In model space there is no camera yet, so nothing is cut away.
    let ghost = 1.0 + (ghost - 1.0) * staged.presence();
    pass.cut = (scene.content.overlays.volume && ghost < 1.0)
        .then(|| Cut { opengl_from_world: pipeline.opengl_from_world(), ghost });
    // With no depth left, hidden edges would show.
    if staged.is_flat {
        for item in pass.items.iter_mut() {
            item.edge_color = None;
        }
    }
    if staged.position < WORLD {
        let chosen = scene.object_index();
        for item in &mut pass.items {
            if Some(item.object) == chosen {
                item.world_from_mesh = staged.moment.world_from_model * item.mesh.model_from_mesh()
            } else {
                item.opacity = staged.presence()
            }
        }
        pass.items.retain(|item| item.opacity > 0.0);
        pass.cut = pass.cut.filter(|_| staged.position > 0.9);
    }
    pass
}

pub(super) fn framing(view: View, Subject { scene, pipeline, look, notes }: Subject) -> Framing {
    let (staged, observer) = (Staged::of(scene, pipeline, view).0, observer_of(scene, view));
    let marks = marks::extent(view, scene, pipeline, notes, staged.moment.drawn_from_world);
    let alone = marks::frames_marks(view, scene, notes);
    fit(&staged, scene, pipeline, observer, look.size).with_marks(&marks, alone, observer, look.size, look.text_size)
}
