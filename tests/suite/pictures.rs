//! What the renderers draw.

use crate::driver::Window;
use crate::support::{Studio, crop, difference, request, share};
use crate::testing::scenes::{any_camera, member};
use crate::testing::{Folder, scene};
use crate::viewing::testing::{check, point};
use viewlab::figure::palette::{DARK, LIGHT, contrast, mix};
use viewlab::figure::{Figure, Look, Rect};
use viewlab::format::presets;
use viewlab::lesson::course;
use viewlab::render::picture::Picture;
use viewlab::scene::Scene;
use viewlab::scene::display::{Cue, Method, Mistake, Shading, Style};
use viewlab::scene::object::{Geometry, Object};
use viewlab::scene::parameters::Field;
use viewlab::scene::presentation::{Observer, View};
use viewlab::session::opening::scene_of_model;
use viewlab::text::named::Named;
use viewlab::viewing::DepthRange;
use viewlab::viewing::glam::{DVec2, DVec3, dvec2, dvec3};

const ORANGE: [u8; 3] = [240, 150, 50];
const BLUE: [u8; 3] = [70, 140, 225];

fn plain(mut scene: Scene) -> Scene {
    scene.content.display.edges = false;
    scene.content.display.antialias = false;
    scene.content.display.background = Some(LIGHT.card);
    scene
}

fn flat(scene: Scene) -> Scene {
    let mut scene = plain(scene);
    scene.content.display.shading = Shading::Unlit;
    scene
}

#[test]
fn the_cube_through_its_near_face_is_the_image_and_not_its_mirror() {
    let mut studio = Studio::new();
    for depth in DepthRange::members() {
        let mut scene = plain(presets::named("shapes").unwrap());
        scene.content.depth = depth;
        scene.presentation.cube_observer = Observer::FRONT;
        scene.content.points.clear();
        // The observer keeps 22 points free on each side of the cube.
        let face = crop(
            &studio.draw(&scene, View::Canonical, [400, 400]),
            egui::Rect::from_x_y_ranges(22.0..=378.0, 22.0..=378.0),
        );
        let image = studio.draw(&scene, View::Image, [356, 356]);
        let inner = |picture: &Picture| crop(picture, egui::Rect::from_x_y_ranges(4.0..=352.0, 24.0..=300.0));
        let mirrored =
            Picture { pixels: image.pixels.chunks(356).flat_map(|row| row.iter().rev().copied()).collect(), ..image };
        // What differs is the edges, which only the cube antialiases.
        assert!(
            difference(&inner(&face), &inner(&image), 8) < 0.025,
            "{depth:?}: {}",
            difference(&inner(&face), &inner(&image), 8)
        );
        assert!(difference(&inner(&face), &inner(&mirrored), 8) > 0.15);
    }
}

#[test]
fn crossing_triangles_draw_the_same_in_either_order() {
    let mut studio = Studio::new();
    let mut scene = flat(presets::named("crossing").unwrap());
    scene.content.display.method = Method::ZBuffer;
    let first = studio.draw(&scene, View::Image, [200, 150]);
    scene.content.objects.reverse();
    assert!(difference(&first, &studio.draw(&scene, View::Image, [200, 150]), 0) < 0.001);
    // Each is in front at its own wide end.
    assert_eq!([first.at(70, 75), first.at(130, 75)], [ORANGE, BLUE]);
}

#[test]
fn each_simpler_method_fails_on_its_scene() {
    let mut studio = Studio::new();
    for id in ["concave", "crossing", "cycle"] {
        let mut scene = plain(presets::named(id).unwrap());
        let simpler = studio.draw(&scene, View::Image, [200, 150]);
        scene.content.display.method = Method::ZBuffer;
        assert!(difference(&simpler, &studio.draw(&scene, View::Image, [200, 150]), 12) > 0.003, "{id}");
    }
    let mut convex = plain(presets::named("shortcut").unwrap());
    let right = studio.draw(&convex, View::Image, [200, 150]);
    convex.content.display.method = Method::Culling;
    assert!(difference(&right, &studio.draw(&convex, View::Image, [200, 150]), 2) < 0.001);
}

#[test]
fn the_cpu_and_opengl_agree_on_random_scenes() {
    let (mut studio, mut covered) = (Studio::new(), 0.0);
    let triangles = proptest::collection::vec(([point(7.0), point(7.0), point(7.0)], [0..200_u8, 0..200, 0..200]), 10);
    let switches = (proptest::bool::ANY, member(), proptest::bool::weighted(0.25));
    check(40, (any_camera(), triangles, switches), |(scene, triangles, (cull, cue, sides))| {
        let mut scene = plain(scene);
        scene.content.objects.clear();
        for (corners, color) in triangles {
            let geometry = Geometry::inline(corners.into(), vec![vec![0, 1, 2]]);
            scene.content.objects.push(Object { color: Some(color), ..Object::new(geometry) });
        }
        scene.content.display.cull = cull;
        scene.content.display.cue = cue;
        scene.content.overlays.sides = sides;
        let request = request(View::Image, [160, 120]);
        let gl = studio.gl.picture(&scene, &request).unwrap();
        let cpu = studio.cpu.picture(&scene, &request).unwrap();
        assert!(difference(&gl, &cpu, 2) <= 0.003, "{} of the pixels differ", difference(&gl, &cpu, 2));
        covered += (1.0 - share(&gl, LIGHT.card)) / 40.0;
    });
    assert!(covered > 0.3);
}

#[test]
fn geometry_behind_the_eye_leaves_no_trace_in_the_image_or_the_cube() {
    let mut studio = Studio::new();
    let with =
        |objects: &str| flat(scene(&format!("camera = {{ eye = [0, 1, 0], at = [0, 1, -5] }}\nobject = [{objects}]")));
    let behind = with("{ shape = 'cube', color = '#ff0000', translate = [0, 1, 5], scale = 3 }");
    for view in [View::Image, View::Canonical] {
        assert_eq!(
            difference(&studio.draw(&behind, view, [200, 200]), &studio.draw(&with(""), view, [200, 200]), 0),
            0.0,
            "{view:?}"
        );
    }
    // A floor that runs under the eye is cut, not mirrored into the sky.
    let floor = studio.draw(&with("{ shape = 'floor', color = '#ff0000', scale = 5 }"), View::Image, [200, 200]);
    assert_eq!(share(&crop(&floor, egui::Rect::from_x_y_ranges(0.0..=200.0, 0.0..=100.0)), LIGHT.card), 1.0);
    assert_ne!(floor.at(100, 150), LIGHT.card);
}

#[test]
fn the_ghost_begins_exactly_at_the_plane() {
    let mut scene = flat(scene(
        "camera = { eye = [0, 0, 0], at = [0, 0, -5] }\noverlays = { frame = false, axes = false }
         object = [{ shape = 'cube', color = '#f09632', translate = [0, 0, -9], scale = 2 }]",
    ));
    scene.presentation.world_observer = Observer::SIDE;
    let figure = Figure::of(View::World, &scene, &scene.pipeline().unwrap(), &Look::new(dvec2(400.0, 400.0), &LIGHT));
    let picture = Studio::new().draw(&scene, View::World, [400, 400]);
    let at = |z: f64| Rect::sized(dvec2(400.0, 400.0)).place(figure.clip_from_world.project_point3(dvec3(1.0, 0.5, z)));
    let [inside, outside] = [-8.9, -9.1].map(|z| picture.at(at(z).x as usize, at(z).y as usize));
    assert_eq!(inside, ORANGE);
    assert!(outside != ORANGE && outside != LIGHT.card);
}

#[test]
fn posters_fight_where_the_resolution_exceeds_their_gap_and_stop_when_near_is_raised() {
    let mut studio = Studio::new();
    // One step at distance z spans z²/(0.02·65535): 0.012 at 4, and 0.195 at 16. The gap is 0.05.
    for (pair, near, fights) in [(0, 0.02, false), (2, 0.02, true), (3, 0.02, true), (2, 1.0, false), (3, 1.0, false)] {
        let mut scene = flat(presets::named("z-fighting").unwrap());
        scene.set(Field::Near, near);
        scene.content.objects = scene.content.objects[2 * pair..2 * pair + 2].into();
        let with_wall = share(&studio.draw(&scene, View::Image, [320, 240]), ORANGE);
        scene.content.objects.remove(0);
        assert_eq!(
            with_wall < 0.98 * share(&studio.draw(&scene, View::Image, [320, 240]), ORANGE),
            fights,
            "pair {pair}, near {near}"
        );
    }
}

#[test]
fn every_mistake_changes_the_picture() {
    let mut studio = Studio::new();
    let mut scene = plain(presets::opening());
    let right = studio.draw(&scene, View::Mistake, [160, 120]);
    for mistake in Mistake::members().skip(1) {
        // The floor must reach behind the eye, and below the near plane, for every mistake to show.
        scene.content.display.mistake = mistake;
        scene.content.objects[4].scale = dvec3(1.0, 1.0, 1.0) * if mistake == Mistake::DivideFirst { 2.0 } else { 1.0 };
        scene.set(Field::Near, if mistake == Mistake::ZeroToOne { 4.5 } else { 3.0 });
        let wrong = studio.draw(&scene, View::Mistake, [160, 120]);
        assert!(difference(&studio.draw(&scene, View::Image, [160, 120]), &wrong, 8) > 0.01, "{mistake:?}");
        assert!(mistake != Mistake::NearZero || share(&wrong, LIGHT.card) == 1.0);
    }
    assert!(share(&right, LIGHT.card) < 0.7);
}

#[test]
fn line_styles_show_less_and_less_of_what_is_hidden() {
    let mut studio = Studio::new();
    let mut scene = plain(presets::named("bracket").unwrap());
    for exporter in [&mut studio.gl, &mut studio.cpu] {
        let mut ink = |style: Style| {
            scene.content.display.style = style;
            scene.content.display.cue = Cue::None;
            1.0 - share(&exporter.picture(&scene, &request(View::Image, [320, 240])).unwrap(), LIGHT.card)
        };
        let [all, dashed, removed] = [Style::Wireframe, Style::Dashed, Style::Removed].map(&mut ink);
        assert!(all > 1.05 * dashed && dashed > 1.05 * removed && removed > 0.01, "{all} {dashed} {removed}");
    }
}

#[test]
fn picking_finds_the_nearest_surface_and_snaps_to_corners() {
    let scene = presets::opening();
    let pipeline = scene.pipeline().unwrap();
    let look = Look::new(dvec2(900.0, 700.0), &LIGHT);
    for view in [View::World, View::Canonical, View::Image] {
        let figure = Figure::of(view, &scene, &pipeline, &look);
        let on_screen = |point| Rect::sized(look.size).place(figure.clip_from_world.project_point3(point)).truncate();
        let (on_front, corner) = (dvec3(-0.9, 0.5, 2.1), dvec3(-0.4, 1.0, 2.1));
        let hit = figure.pick(on_screen(on_front)).unwrap();
        assert!(hit.object == 0 && hit.point.abs_diff_eq(on_front, 1e-6), "{view:?}: {hit:?}");
        assert!(figure.pick(on_screen(corner) + dvec2(-3.0, 3.0)).unwrap().point.abs_diff_eq(corner, 1e-6));
    }
}

#[test]
fn text_colours_have_enough_contrast() {
    assert!((contrast([0; 3], [255; 3]) - 21.0).abs() < 1e-9);
    for palette in [&LIGHT, &DARK] {
        let inks = [
            palette.text,
            palette.muted,
            palette.eye,
            palette.fov,
            palette.near,
            palette.far,
            palette.selection,
            palette.guide,
            palette.wrong,
        ];
        for (ink, paper) in inks
            .into_iter()
            .flat_map(|ink| [(ink, palette.card), (ink, palette.well), (ink, mix(palette.card, ink, 0.06))])
        {
            assert!(contrast(ink, paper) >= 4.5, "{ink:?} on {paper:?} is {}", contrast(ink, paper));
        }
    }
}

#[test]
fn flat_faces_are_lit_alike_by_both_renderers_under_any_model_matrix() {
    let (mut studio, mut covered) = (Studio::new(), 0.0);
    check(20, (point(180.0), point(1.5), proptest::sample::select(&[0.0, 0.3][..])), |(angles, factors, w)| {
        let mut scene = plain(presets::named("bracket").unwrap());
        scene.content.objects[0].rotate = angles;
        // Negative factors mirror it.
        scene.content.objects[0].scale = factors;
        scene.content.objects[0].rows.x_axis.w = w;
        let request = request(View::Image, [160, 120]);
        let (gl, cpu) = (studio.gl.picture(&scene, &request).unwrap(), studio.cpu.picture(&scene, &request).unwrap());
        assert!(difference(&gl, &cpu, 2) <= 0.003, "{} of the pixels differ", difference(&gl, &cpu, 2));
        covered += (1.0 - share(&gl, LIGHT.card)) / 20.0;
    });
    assert!(covered > 0.03);
}

#[test]
fn the_glass_box_dashes_the_lug_that_the_front_cannot_see() {
    let scene = course::named("orthographic").unwrap().steps[1].scene.clone();
    let figure = Figure::of(View::World, &scene, &scene.pipeline().unwrap(), &Look::new(dvec2(600.0, 400.0), &LIGHT));
    // The bracket spans z from −1 to 0.6 and is 2 wide, so the front wall stands at 0.6 + 0.75 · 2.
    let is_dashed_at = |x: f64, y: f64| {
        let at = Rect::sized(dvec2(600.0, 400.0)).place(figure.clip_from_world.project_point3(dvec3(x, y, 2.1)));
        let passes = |[a, b]: [DVec2; 2]| a.distance(at.truncate()) + b.distance(at.truncate()) < a.distance(b) + 1e-3;
        let lines = figure.drawing.lines.iter().filter(|line| passes(line.ends.map(DVec3::truncate)));
        lines.map(|line| line.stroke.dashed).reduce(|a, b| a && b).expect("a line passes there")
    };
    assert!(is_dashed_at(0.55, 0.25), "the top of the lug");
    assert!(!is_dashed_at(0.6, 0.4), "the top of the base");
}

#[test]
fn a_survey_is_drawn_as_it_is_at_the_origin() {
    let far = include_str!("../odd-models/survey-offset.obj");
    let near = far.replace("5400000.", "0.").replace("500000.", "0.");
    let mut studio = Studio::new();
    for view in [View::Image, View::Canonical] {
        let [far, near] = [far, &near].map(|text| {
            let model = viewlab::mesh::import::load("a.obj", &Folder::default().with("a.obj", text)).unwrap();
            studio.draw(&scene_of_model("a.obj", model.into(), &presets::opening()), view, [160, 120])
        });
        assert!(difference(&far, &near, 24) < 0.005 && share(&near, LIGHT.sky) < 0.95, "{view:?}");
    }
}

#[test]
fn a_fraction_is_stacked_in_the_window_in_the_colours_of_its_terms() {
    let mut window = Window::new();
    let text =
        r"step = [{ controls = [], text = '$$\frac{\color{near}{\blacksquare} }{\color{far}{\blacksquare} }$$' }]";
    let lesson = viewlab::lesson::file::read("a.toml", text.as_bytes(), &viewlab::text::NoFiles).unwrap();
    window.app().session.go_to(viewlab::session::LessonStep { lesson: lesson.into(), index: 0 });
    window.harness.ctx.set_theme(egui::Theme::Light);
    window.settle();
    let card = window.app().cards.layout.lesson.unwrap();
    let picture = crate::support::crop(&window.picture(), card);
    // The rows that have so many pixels of a colour side by side.
    let rows = |color: [u8; 3], run: usize| -> Vec<usize> {
        let has_run = |row: &[[u8; 3]]| row.windows(run).any(|pixels| pixels.iter().all(|pixel| *pixel == color));
        picture.pixels.chunks(picture.width).enumerate().filter(|(_, row)| has_run(row)).map(|(y, _)| y).collect()
    };
    let [above, bar, below] = [rows(LIGHT.near, 8), rows(LIGHT.text, 12), rows(LIGHT.far, 8)];
    assert!(above.len() >= 8 && below.len() >= 8 && bar.len() == 1, "{above:?} {bar:?} {below:?}");
    assert!(above[above.len() - 1] < bar[0] && bar[0] < below[0]);
}

#[test]
fn a_large_model_reaches_full_quality_over_several_frames() {
    use viewlab::mesh::{Mesh, Triangles, import::Model};
    let side = 280_u32;
    let point = |i: u32| {
        viewlab::viewing::glam::vec3((i % side) as f32, 20.0 * ((i % side) as f32 / 3.0).sin(), (i / side) as f32)
    };
    let corners = (0..side * (side - 1)).filter(|i| i % side != side - 1);
    let indices = corners.flat_map(|i| [[i, i + side, i + 1], [i + 1, i + side, i + side + 1]]).collect();
    let mesh =
        Mesh::new(Triangles { positions: (0..side * side).map(point).collect(), indices, ..Triangles::default() });
    let model = Model { mesh: mesh.into(), cameras: Vec::new(), warnings: Vec::new() };
    let mut scene =
        viewlab::session::opening::scene_of_model("ridges", model.into(), &viewlab::format::presets::opening());

    assert_is_finished_gradually(scene.clone(), 10..40);
    // These are drawn by the CPU rasteriser. 155,682 triangles in three views are ten frames' worth, and sorting
    // goes through those of the image once more.
    scene.content.display.bits = 6;
    assert_is_finished_gradually(scene.clone(), 10..40);
    scene.content.display.method = viewlab::scene::display::Method::DepthOrder;
    assert_is_finished_gradually(scene, 13..40);
}

fn assert_is_finished_gradually(scene: viewlab::scene::Scene, expected: std::ops::Range<usize>) {
    let mut window = crate::driver::Window::new();
    window.begin(scene);
    let is_unfinished = |window: &mut crate::driver::Window| {
        let now = window.harness.ctx.cumulative_frame_nr();
        window.app().canvas.gpu().unfinished_in.is_some_and(|frame| frame + 2 >= now)
    };
    let (mut pictures, mut frames) = (vec![window.views()], 0);
    while frames < 10 || is_unfinished(&mut window) {
        window.frame([]);
        pictures.push(window.views());
        frames += 1;
        assert!(frames < expected.end);
    }
    assert!(expected.contains(&frames), "{frames}");
    pictures.dedup();
    window.app().canvas = viewlab::render::canvas::Canvas::default();
    window.frame([]);
    // The three views are finished one after another, and nothing half drawn is ever shown.
    assert_eq!(pictures.len(), 4);
    assert!(pictures[3] == window.views());
}

#[test]
fn a_scene_with_no_objects_keeps_its_cube() {
    let mut studio = Studio::new();
    let mut empty = presets::opening();
    empty.content.objects.clear();
    let [cube, world] = [View::Canonical, View::World].map(|view| studio.draw(&empty, view, [320, 240]));
    empty.content.overlays.volume = false;
    empty.content.points.clear();
    assert!(difference(&cube, &studio.draw(&empty, View::Canonical, [320, 240]), 8) < 0.02);
    assert!(difference(&world, &studio.draw(&empty, View::World, [320, 240]), 8) > 0.02);
}

#[test]
fn round_shapes_cover_their_area_with_few_triangles() {
    use egui::{Color32, Rect, Shape, StrokeKind, pos2};
    use std::f32::consts::PI;
    let (black, white, place) =
        (Color32::BLACK, Color32::WHITE, Rect::from_min_max(pos2(10.0, 10.0), pos2(40.0, 30.0)));
    let rounded = |width: f32, height: f32, radius: f32| width * height - (4.0 - PI) * radius * radius;
    let ring =
        egui::epaint::CircleShape { center: pos2(25.3, 20.6), radius: 5.0, fill: white, stroke: (3.0, black).into() };
    let framed = egui::epaint::RectShape::new(place, 6.0, white, (2.0, black), StrokeKind::Inside);
    let shapes = [
        (Shape::rect_filled(place, 8.0, black), rounded(30.0, 20.0, 8.0)),
        (framed.into(), rounded(30.0, 20.0, 6.0) - rounded(26.0, 16.0, 4.0)),
        (Shape::circle_filled(pos2(25.0, 20.0), 9.0, black), PI * 81.0),
        (ring.into(), PI * (64.0 - 25.0)),
    ];
    let context = viewlab::render::gl::Headless::new().unwrap();
    let (mut offscreen, ctx) =
        (viewlab::render::gl::Offscreen::new(context.gl.clone()).unwrap(), egui::Context::default());
    ctx.set_theme(egui::Theme::Light);
    ctx.add_plugin(viewlab::render::rounded::FewerTriangles);
    for (shape, area) in shapes {
        let output = ctx.run_ui(Default::default(), |ui| _ = ui.painter().add(shape.clone()));
        assert!(output.shapes.iter().any(|own| matches!(&own.shape, Shape::Mesh(mesh) if mesh.indices.len() <= 90)));
        offscreen.paint(&ctx, output, [50, 40], [255; 3]).unwrap();
        let ink: f32 = offscreen.read().pixels.iter().map(|pixel| 1.0 - f32::from(pixel[0]) / 255.0).sum();
        // A corner may be a pixel short. Square ones would be wrong by 17 or more.
        assert!((ink - area).abs() < 5.0, "{ink} for {area}");
    }
}
