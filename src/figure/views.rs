//! Which code draws which view.

use super::drawing::Figure;
use super::handles::Handle;
use super::look::{Look, Subject};
use super::observer::Framing;
use super::{image, labels, section, sheet, space};
use crate::explain::class_name;
use crate::scene::Scene;
use crate::scene::presentation::View;
use crate::text::named::Named;
use crate::viewing::Pipeline;
use glam::DVec2;

impl Figure {
    /// One view of a scene whose matrices are `pipeline`.
    pub fn of(view: View, scene: &Scene, pipeline: &Pipeline, look: &Look) -> Self {
        let subject = Subject { scene, pipeline, look };
        let mut figure = Self { title: view.label().into(), ..Self::empty(look) };
        match view {
            View::World => space::world(&mut figure, subject),
            View::Canonical => space::staged(&mut figure, subject),
            View::Side | View::Top => section::draw(&mut figure, subject, view),
            View::Sheet => sheet::draw(&mut figure, subject),
            View::Image | View::Goal | View::Depth | View::Mistake => image::draw(&mut figure, subject, view),
        }
        if view == View::Image {
            figure.subtitle = class_name(pipeline);
        }
        // The point is what the numbers are about, so no other marker may cover it.
        figure.markers.sort_by_key(|marker| marker.handle == Some(Handle::Point));
        labels::arrange(&mut figure, look);
        figure
    }
}

/// What the observer of world space, of the middle view or of a section would frame.
pub fn framing(view: View, scene: &Scene, pipeline: &Pipeline, size: DVec2) -> Framing {
    if matches!(view, View::Side | View::Top) {
        return section::framing(view, scene, pipeline, size);
    }
    space::framing(view, scene, pipeline, size)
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
