//! Which code draws which panel.

use super::drawing::Figure;
use super::handles::Handle;
use super::label::Label;
use super::look::{Look, Subject};
use super::notes::Notes;
use super::observer::Framing;
use super::{boards, image, labels, marks, section, sheet, space};
use crate::explain::class_name;
use crate::lesson::composition::{Card, Contents};
use crate::lesson::secret::Secret;
use crate::scene::Scene;
use crate::scene::presentation::{Panel, View};
use crate::text::named::Named;
use crate::viewing::Pipeline;

impl Figure {
    /// One view of a scene whose matrices are `pipeline`, with no lesson.
    pub fn of(view: View, scene: &Scene, pipeline: &Pipeline, look: &Look) -> Self {
        Self::of_card(&view.into(), scene, pipeline, look, &Notes::default())
    }

    pub fn of_card(card: &Card, scene: &Scene, pipeline: &Pipeline, look: &Look, notes: &Notes) -> Self {
        let subject = Subject { scene, pipeline, look, notes };
        let mut figure = Self { title: card.panel().map_or("", Panel::label).into(), ..Self::empty(look) };
        match &card.contents {
            Contents::Panel(Panel::View(view)) => draw_view(&mut figure, subject, *view),
            Contents::Panel(panel) => boards::draw(&mut figure, subject, *panel),
            Contents::Text { text, solved } => {
                figure.board = boards::text(subject, if notes.is_solved && !solved.is_empty() { solved } else { text });
            }
        }
        if !card.title.is_empty() {
            figure.title = card.title.clone();
        }
        if !card.title.is_empty() || notes.withholds(Secret::Captions) {
            figure.subtitle.clear();
        }
        figure
    }
}

fn draw_view(figure: &mut Figure, subject: Subject, view: View) {
    match view {
        View::World => space::world(figure, subject),
        View::Canonical => space::staged(figure, subject),
        View::Side | View::Top | View::Above => section::draw(figure, subject, view),
        View::Sheet => sheet::draw(figure, subject),
        View::Image | View::Goal | View::Depth | View::Mistake => image::draw(figure, subject, view),
    }
    if view == View::Image && figure.subtitle.is_empty() && !subject.notes.is_composed() {
        figure.subtitle = class_name(subject.pipeline);
    }
    if subject.notes.withholds(Secret::Captions) {
        let has_number = |text: &str| text.contains(|c: char| c.is_ascii_digit());
        figure.labels.retain(|label| !has_number(&label.text));
        figure.captions.retain(|caption| !has_number(&caption.text));
    }
    figure.labels.retain(|label| !label.control.is_some_and(|control| subject.notes.withholds_control(control)));
    // A step that composes the screen has chosen what can be dragged.
    if subject.notes.is_composed() {
        figure.markers.retain(|marker| !(marker.hollow && marker.handle.is_some()));
    }
    marks::draw(figure, subject, view);
    // A mark says it better than the view's own label for the same thing.
    let marked: Vec<_> =
        figure.labels.iter().filter(|label| label.is_needed).filter_map(|label| label.control).collect();
    let said: Vec<String> =
        figure.labels.iter().filter(|label| label.is_needed).map(|label| label.text.clone()).collect();
    let is_marked =
        |label: &Label| said.contains(&label.text) || label.control.is_some_and(|control| marked.contains(&control));
    figure.labels.retain(|label| label.is_needed || !is_marked(label));
    // The point is what the numbers are about, so no other marker may cover it.
    figure.markers.sort_by_key(|marker| matches!(marker.handle, Some(Handle::Point | Handle::Mark(_))));
    labels::arrange(figure, subject.look);
}

/// What the observer of world space, of the middle view or of a section would frame.
pub fn framing(view: View, scene: &Scene, pipeline: &Pipeline, look: &Look, notes: &Notes) -> Framing {
    let subject = Subject { scene, pipeline, look, notes };
    if view.is_section() { section::framing(view, subject) } else { space::framing(view, subject) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Rect;
    use crate::figure::palette::LIGHT;
    use crate::format::presets;
    use crate::scene::forms::ProjectionKind;
    use crate::scene::parameters::{Axis, Field};
    use crate::scene::presentation::Route;
    use crate::scene::stages::Stages;
    use crate::viewing::DepthRange;
    use crate::viewing::matrix::divide;
    use glam::DVec2;
    use glam::dvec2;

    fn cameras() -> Vec<Scene> {
        let mut window = presets::opening();
        window.set_projection_kind(ProjectionKind::Window);
        window.set(Field::Eye.along(Axis::X), 1.5);
        let mut reversed = presets::opening();
        reversed.content.depth = DepthRange::Reversed;
        vec![presets::opening(), window, reversed, presets::named("dials").unwrap(), presets::named("bracket").unwrap()]
    }

    #[test]
    fn the_volume_stays_in_frame_and_never_jumps_or_turns_inside_out() {
        let look = Look::new(dvec2(410.0, 335.0), &LIGHT);
        let mut played = Vec::new();
        for (mut scene, route) in
            cameras().into_iter().flat_map(|scene| Route::members().map(move |route| (scene.clone(), route)))
        {
            scene.presentation.route = route;
            scene.presentation.flatten = true;
            let pipeline = scene.pipeline().unwrap();
            let stages = Stages::of(&scene, &pipeline);
            let mut last: Option<[DVec2; 8]> = None;
            if stages.route == route {
                played.push(route);
                for along in (100..=100 * (stages.stops.len() - 1)).map(|step| step as f64 / 100.0) {
                    scene.presentation.stage = stages.position(along);
                    let matrix = Figure::of(View::Canonical, &scene, &pipeline, &look).clip_from_world;
                    let corners = pipeline
                        .corners()
                        .unwrap()
                        .map(|corner| Rect::sized(look.size).place(divide(matrix * corner).unwrap()).truncate());
                    assert!(
                        corners.iter().all(|corner| Rect::sized(look.size).contains(*corner)),
                        "{route:?} leaves the frame at {along}"
                    );
                    assert!(matrix.determinant() < 0.0, "{route:?} is inside out at {along}");
                    let jump = last
                        .replace(corners)
                        .map_or(0.0, |last| (0..8).map(|i| last[i].distance(corners[i])).fold(0.0, f64::max));
                    assert!(jump < 25.0, "{route:?} jumps {jump} points at {along}");
                }
            }
        }
        assert!(Route::members().all(|route| played.contains(&route)));
    }
}
