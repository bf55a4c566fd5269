//! The motion of the middle view along the stage bar.

use crate::random::for_seeds;
use crate::support::assert_close;
use viewlab::figure::palette::LIGHT;
use viewlab::figure::{Figure, Look, Rect};
use viewlab::scene::convert::ProjectionKind;
use viewlab::scene::named::Named;
use viewlab::scene::settings::View;
use viewlab::scene::stages::{Route, Stages, blend};
use viewlab::scene::{Scene, presets};
use viewlab::viewing::DepthRange;
use viewlab::viewing::glam::{DVec2, dvec2};
use viewlab::viewing::matrix::{divide, rotate_y};

fn cameras() -> Vec<Scene> {
    let mut window = presets::opening();
    window.set_projection_kind(ProjectionKind::Window);
    window.turn("eye.x", 1.5);
    let reversed = Scene { depth: DepthRange::Reversed, ..presets::opening() };
    vec![presets::opening(), window, reversed, presets::named("dials").unwrap(), presets::named("bracket").unwrap()]
}

#[test]
fn the_volume_stays_in_frame_and_never_jumps_or_turns_inside_out() {
    let look = Look::new(dvec2(410.0, 335.0), &LIGHT);
    let mut played = Vec::new();
    for (mut scene, route) in
        cameras().into_iter().flat_map(|scene| Route::members().map(move |route| (scene.clone(), route)))
    {
        scene.show.route = route;
        scene.show.flatten = true;
        let pipeline = scene.pipeline().unwrap();
        let stages = Stages::of(&scene, &pipeline);
        let mut last: Option<[DVec2; 8]> = None;
        if stages.route == route {
            played.push(route);
            for along in (100..=100 * (stages.stops.len() - 1)).map(|step| step as f64 / 100.0) {
                scene.show.stage = stages.position(along);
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

#[test]
fn a_rotation_turns_by_its_angle_and_does_not_shrink() {
    for_seeds(50, |random| {
        let angle = random.between(-179.0, 179.0);
        let part = random.between(0.0, 1.0);
        assert!(blend(rotate_y(angle), part).abs_diff_eq(rotate_y(angle * part), 1e-7));
    });
}

#[test]
fn the_mirror_is_a_motion_of_its_own() {
    let scene = presets::opening();
    let stages = Stages::of(&scene, &scene.pipeline().unwrap());
    let moments: Vec<_> =
        (0..100).map(|step| stages.moment(2.0 + f64::from(step) / 100.0)).filter(|moment| moment.mirroring).collect();
    assert!(moments.len() > 10);
    let point = scene.points[0].at;
    // Only z changes while it lasts.
    for moment in moments {
        assert_close(
            moment.drawn_from_world.project_point3(point).x - scene.pipeline().unwrap().trace(point).ndc.unwrap().x,
            0.0,
            1e-9,
        );
    }
}
