//! The mathematics, against geometry, hand calculations and glam.

use crate::random::for_seeds;
use crate::support::{assert_close, assert_mentions, assert_same, scene};
use glam::dvec2;
use viewlab::scene::code::{Language, Piece, listing, source};
use viewlab::scene::convert::{CameraKind, ProjectionKind};
use viewlab::scene::explain::clip::Working;
use viewlab::scene::expression::evaluate;
use viewlab::scene::mistakes::Mistake;
use viewlab::scene::named::Named;
use viewlab::scene::stages::{Route, Stages};
use viewlab::scene::values::Values;
use viewlab::scene::{Scene, Segment, formulas, gallery, presets};
use viewlab::viewing::classify::{Class, foreshortening, vanishing_point};
use viewlab::viewing::clipping::{boundary_coordinates, clip_polygon, clip_segment, outcode};
use viewlab::viewing::depth::{DepthCurve, DepthFormat};
use viewlab::viewing::factors::Factorisation;
use viewlab::viewing::glam::{self, DMat4, DVec3, DVec4, dvec3, dvec4};
use viewlab::viewing::matrix::{divide, rotate_y, scale, shear, translate};
use viewlab::viewing::raster::Rasteriser;
use viewlab::viewing::transformation::{Transformation, from_five_pairs};
use viewlab::viewing::visibility::FaceTests;
use viewlab::viewing::{Bounds, Camera, DepthRange, Projection};

#[test]
fn the_eight_corners_of_a_frustum_land_on_those_of_the_cube() {
    for_seeds(200, |random| {
        let camera = random.look_at();
        let bounds = random.bounds();
        let depth = random.member::<DepthRange>();
        let frame = camera.frame().unwrap();
        let scene = Scene { camera, projection: Projection::Frustum(bounds), depth, ..Scene::default() };
        for (distance, z) in [bounds.near, bounds.far].into_iter().zip(depth.ends()) {
            for ((across, x), (up, y)) in [(bounds.left, -1.0), (bounds.right, 1.0)]
                .into_iter()
                .flat_map(|a| [(a, (bounds.bottom, -1.0)), (a, (bounds.top, 1.0))])
            {
                let corner = frame.ahead(distance) + (frame.u * across + frame.v * up) * distance / bounds.near;
                assert!(scene.pipeline().unwrap().trace(corner).ndc.unwrap().abs_diff_eq(dvec3(x, y, z), 1e-9));
            }
        }
    });
}

#[test]
fn the_calls_of_the_glam_snippet_give_our_matrices() {
    use glam::dcamera::rh::{proj, view::look_at_mat4};
    for_seeds(200, |random| {
        let scene = random.scene();
        let code = source(&scene, Language::Glam);
        let pipeline = scene.pipeline().unwrap();
        let number = |piece: Piece| if let Piece::Argument(value, _) = piece { Some(value) } else { None };
        let numbers: Vec<f64> = listing(&scene, Language::Glam).into_iter().flatten().filter_map(number).collect();
        let (lens, place) = numbers.split_at(numbers.len() - 9);
        let call = code[code.find("let").unwrap()..].split('(').next().unwrap().rsplit("proj::").next().unwrap();
        let projection = match (call, lens) {
            ("opengl::perspective", &[fovy, aspect, near, far]) => {
                proj::opengl::perspective(fovy.to_radians(), aspect, near, far)
            }
            ("directx::perspective", &[fovy, aspect, near, far]) => {
                proj::directx::perspective(fovy.to_radians(), aspect, near, far)
            }
            ("opengl::frustum", &[l, r, b, t, n, f]) => proj::opengl::frustum(l, r, b, t, n, f),
            ("directx::frustum", &[l, r, b, t, n, f]) => proj::directx::frustum(l, r, b, t, n, f),
            ("opengl::orthographic", &[l, r, b, t, n, f]) => proj::opengl::orthographic(l, r, b, t, n, f),
            ("directx::orthographic", &[l, r, b, t, n, f]) => proj::directx::orthographic(l, r, b, t, n, f),
            ("let projection = Mat4::from_cols_array", _) => DMat4::from_cols_slice(lens),
            _ => panic!("unexpected call in {code}"),
        };
        assert_same(projection, pipeline.clip_from_view, 1e-9);
        assert_mentions(&code, &["glam::camera::rh::view::look_at_mat4("]);
        let [eye, at, up] = [0, 3, 6].map(|start| DVec3::from_slice(&place[start..]));
        assert_same(look_at_mat4(eye, at, up), pipeline.view_from_world, 1e-9);
    });
}

#[test]
fn the_glam_snippet_of_the_opening_scene_is_this_code() {
    use glam::vec3;
    let projection = glam::camera::rh::proj::opengl::perspective(f32::to_radians(45.0), 1.3333334, 3.0, 9.0);
    let view = glam::camera::rh::view::look_at_mat4(vec3(0.0, 2.0, 6.0), vec3(0.0, 0.5, 0.0), vec3(0.0, 1.0, 0.0));
    let squeezed = |code: &str| code.split_whitespace().collect::<String>();
    let two_lines_above =
        include_str!("core.rs").split("use glam::vec3;").nth(1).unwrap().split("let squeezed").next().unwrap();
    assert_eq!(squeezed(&source(&presets::opening(), Language::Glam)), squeezed(two_lines_above));
    assert_same((projection * view).as_dmat4(), presets::opening().pipeline().unwrap().clip_from_world(), 1e-5);
}

#[test]
fn each_factorisation_multiplies_to_its_matrix() {
    let mut seen = Vec::new();
    for_seeds(300, |random| {
        let scene = random.scene();
        let pipeline = scene.pipeline().unwrap();
        for &way in Factorisation::ALL {
            let Some(factors) = way.factors(&scene.camera, &scene.projection, scene.depth) else { continue };
            let product = factors.iter().fold(DMat4::IDENTITY, |product, factor| factor.matrix * product);
            let whole = if way == Factorisation::Uvn { pipeline.clip_from_world() } else { pipeline.clip_from_view };
            let unit = |matrix: DMat4| matrix * matrix.row(3).length().recip();
            assert_same(unit(product), unit(whole), 1e-8);
            seen.push(way);
        }
    });
    assert!(Factorisation::ALL.iter().all(|way| seen.contains(way)));
}

#[test]
fn every_camera_form_keeps_the_picture() {
    let mut straight_down = Scene {
        camera: Camera::LookAt { eye: DVec3::Y * 5.0, at: DVec3::ZERO, up: dvec3(1.0, 0.0, -1.0) },
        ..Scene::default()
    };
    for_seeds(200, |random| {
        for scene in [&mut random.scene(), &mut straight_down] {
            let before = scene.pipeline().unwrap().clip_from_world();
            let kind = CameraKind::of(&scene.camera);
            for other in [random.member(), random.member(), kind] {
                scene.set_camera_kind(other);
                assert_eq!(CameraKind::of(&scene.camera), other);
                assert_same(scene.pipeline().unwrap().clip_from_world(), before, 1e-7);
            }
        }
    });
}

#[test]
fn a_perspective_keeps_its_picture_as_a_frustum_a_window_and_a_matrix() {
    let mut scene = presets::opening();
    let before = scene.pipeline().unwrap().clip_from_world();
    for kind in [ProjectionKind::Frustum, ProjectionKind::Window, ProjectionKind::Matrix, ProjectionKind::Perspective] {
        scene.set_projection_kind(kind);
        assert_same(scene.pipeline().unwrap().clip_from_world(), before, 1e-9);
    }
}

#[test]
fn each_formula_evaluates_to_its_cell() {
    for_seeds(150, |random| {
        let mut scene = random.scene();
        let pipeline = scene.pipeline().unwrap();
        for route in Route::members() {
            scene.show.route = if route.fits(&scene) { route } else { Route::Whole };
            scene.show.flatten = true;
            let values = Values::of(&scene);
            let stops = Stages::of(&scene, &pipeline).stops.into_iter().filter(|stop| !stop.factor.symbols.is_empty());
            let wholes = [
                (formulas::view(&scene), pipeline.view_from_world),
                (formulas::projection(&scene), pipeline.clip_from_view),
            ];
            for (cells, matrix) in
                stops.map(|stop| (formulas::cells(stop.factor.symbols), stop.factor.matrix)).chain(wholes)
            {
                for (row, column) in (0..16).map(|cell| (cell / 4, cell % 4)) {
                    let formula = &cells.as_ref().unwrap()[row][column];
                    let got = values.evaluate(formula).unwrap();
                    let want = matrix.col(column)[row];
                    assert!((got - want).abs() < 1e-8, "{route:?}: {formula} is {got}, and its cell is {want}");
                }
            }
        }
    });
}

#[test]
fn expressions_follow_the_usual_precedence() {
    let value = |text: &str| evaluate(text, &|name| (name == "a.b").then_some(3.0));
    for (text, want) in [
        ("1 + 2·3", 7.0),
        ("−2^2", -4.0),
        ("2^-1", 0.5),
        ("8/4/2", 1.0),
        ("1 - 2 - 3", -4.0),
        ("not a.b < 2 and 1", 1.0),
        ("cot(45) * a.b", 3.0),
    ] {
        assert_close(value(text).unwrap(), want, 1e-12);
    }
    assert!(
        ["", "1 +", "(1", "1 2", "c", "sin(1, 2)", "1..2", &"(".repeat(9999)].iter().all(|text| value(text).is_err())
    );
}

#[test]
fn the_textbook_frustum_has_its_third_row() {
    let bounds = Bounds { left: -1.0, right: 1.0, bottom: -1.0, top: 1.0, near: 1.0, far: 4.0 };
    let matrix =
        Projection::Frustum(bounds).clip_from_view(&Camera::Matrix(DMat4::IDENTITY), DepthRange::OpenGl).unwrap();
    assert!(matrix.row(2).abs_diff_eq(dvec4(0.0, 0.0, -5.0 / 3.0, -8.0 / 3.0), 1e-12));
}

#[test]
fn the_view_plane_camera_projects_by_its_own_formula() {
    let scene = scene(
        "camera = { kind = 'vrp', vrp = [0, 0, 0], vpn = [0, 0, -1], vup = [0, 1, 0], eye = [1, 0.5, -4] }
         projection = { kind = 'window', left = -2, right = 2, bottom = -1, top = 1, front = -1, back = 9 }",
    );
    // u* = (en·pu − eu·pn)/(en − pn) = (−4·2 − 1·4)/(−8) = 1.5, and v* = (−4·0 − 0.5·4)/(−8) = 0.25.
    let ndc = scene.pipeline().unwrap().trace(dvec3(2.0, 0.0, -4.0)).ndc.unwrap();
    assert!(ndc.truncate().abs_diff_eq(dvec2(0.75, 0.25), 1e-12));
}

#[test]
fn gallery_entries_fill_800_by_600_pixels_whatever_the_size_of_the_subject() {
    for size in [0.02, 0.3, 1.0, 7.0, 450.0] {
        let mut scene = Scene::default();
        scene.objects.iter_mut().for_each(|object| object.scale *= size);
        for entry in gallery::ENTRIES {
            let viewport = entry.applied_to(&scene).viewport_in_use();
            assert_eq!((viewport.width, viewport.height), (800.0, 600.0), "{} at size {size}", entry.name);
        }
    }
}

#[test]
fn gallery_entries_are_of_their_class() {
    use Class::*;
    let classes = [
        Multiview, Multiview, Multiview, Multiview, Isometric, Dimetric, Trimetric, Cavalier, Cabinet, Oblique,
        OnePoint, TwoPoint, ThreePoint, TwoPoint,
    ];
    assert_eq!(classes.len(), gallery::ENTRIES.len());
    for (entry, class) in gallery::ENTRIES.iter().zip(classes) {
        let scene = entry.applied_to(&presets::named("house").unwrap());
        let pipeline = scene.pipeline().unwrap();
        assert_eq!(Class::of(&pipeline), Some(class), "{}", entry.name);
        assert_eq!(
            scene.objects[0].corners().filter(|corner| pipeline.trace(*corner).inside).count(),
            8,
            "{} cuts the house",
            entry.name
        );
        assert!(
            class != Isometric
                || foreshortening(&pipeline).unwrap().abs_diff_eq(DVec3::splat((2.0_f64 / 3.0).sqrt()), 1e-9)
        );
    }
}

#[test]
fn far_points_of_a_line_approach_its_vanishing_point() {
    for_seeds(100, |random| {
        let pipeline = Scene { camera: random.look_at(), ..Scene::default() }.pipeline().unwrap();
        let (start, direction) = (random.point(3.0), random.point(1.0));
        let far_point = pipeline.trace(start + direction * 1e11).ndc.unwrap();
        let limit = vanishing_point(&pipeline, direction).unwrap();
        assert!(far_point.abs_diff_eq(limit, 1e-4 * limit.length()));
    });
}

#[test]
fn a_dolly_zoom_keeps_the_target_plane_and_ends_parallel() {
    let mut scene = presets::opening();
    let on_target_plane = dvec3(1.0, 0.5, 0.0);
    let before = scene.pipeline().unwrap().trace(on_target_plane).ndc.unwrap().x;
    for fovy in [60.0, 20.0, 1.0, 0.0, 45.0] {
        scene.dolly_to(fovy);
        assert_close(scene.pipeline().unwrap().trace(on_target_plane).ndc.unwrap().x, before, 1e-8);
        assert_eq!(scene.pipeline().unwrap().is_perspective(), fovy > 0.0);
    }
}

#[test]
fn transformations_are_classified_and_five_pairs_fix_one() {
    use Transformation::*;
    let rigid = translate(DVec3::ONE) * rotate_y(30.0);
    let projective = presets::opening().pipeline().unwrap().clip_from_view;
    let cases = [
        (rigid * 3.0, Rigid),
        (rigid * scale(2.0, 2.0, 2.0), Similarity),
        (shear(1.0, 0.0), Affine),
        (projective, Projective),
        (scale(1.0, 0.0, 1.0), Singular),
    ];
    for (matrix, class) in cases {
        assert_eq!(Transformation::of(matrix), class);
    }
    for_seeds(100, |random| {
        let map = |point: DVec3| divide(projective * (point + DVec3::NEG_Z * 6.0).extend(1.0)).unwrap();
        let from = [(); 5].map(|()| random.point(2.0));
        let sixth = random.point(2.0);
        let solved = from_five_pairs(from, from.map(map)).unwrap();
        assert!(solved.project_point3(sixth).abs_diff_eq(map(sixth), 1e-6));
    });
    let flat = [DVec3::ZERO, DVec3::X, DVec3::Y, dvec3(1.0, 1.0, 0.0), DVec3::Z];
    assert_mentions(&from_five_pairs(flat, flat).unwrap_err().reason, &["1, 2, 3 and 4", "coplanar"]);
}

#[test]
fn clipped_output_lies_inside_the_volume_and_loses_nothing() {
    let mut kept = 0;
    for_seeds(1000, |random| {
        let corners = [(); 3].map(|()| random.point(4.0).extend(random.between(-2.0, 5.0)));
        let is_inside = |point: DVec4| boundary_coordinates(point).iter().all(|distance| *distance > -1e-9);
        let polygon = clip_polygon(&corners, 6);
        assert!(polygon.iter().copied().all(is_inside));
        // A point of the triangle is inside the volume exactly if it is inside what is left of the triangle.
        let normal = |a: DVec3, b: DVec3, c: DVec3| (b - a).cross(c - a);
        let outline: Vec<DVec3> = polygon.iter().map(|corner| divide(*corner).unwrap()).collect();
        let facing: DVec3 = (2..outline.len()).map(|i| normal(outline[0], outline[i - 1], outline[i])).sum();
        for _ in 0..20 {
            let point = corners[0].lerp(corners[1], random.0.f64()).lerp(corners[2], random.0.f64());
            let is_left_of = |i: usize| {
                normal(outline[i], outline[(i + 1) % outline.len()], divide(point).unwrap()).dot(facing) > 0.0
            };
            assert_eq!(!outline.is_empty() && (0..outline.len()).all(is_left_of), is_inside(point));
            kept += usize::from(is_inside(point));
        }
        let [t_in, t_out] = clip_segment(corners[0], corners[1]).visible.unwrap_or([2.0, 2.0]);
        for t in (0..=50).map(|step| f64::from(step) / 50.0) {
            assert_eq!(outcode(corners[0].lerp(corners[1], t)) == 0, (t_in..=t_out).contains(&t));
        }
    });
    assert!(kept > 2000);
}

#[test]
fn a_segment_from_behind_the_eye_is_kept_when_clipped_first_and_lost_when_divided_first() {
    let scene = presets::named("behind-the-eye").unwrap();
    let working = Working::of(&scene.pipeline().unwrap(), scene.segments[0]);
    // It runs from z = 4 to z = −8, so near (−1) is 5/12 of the way and far (−4) is 8/12.
    let [t_in, t_out] = working.clipped.visible.unwrap();
    assert_close(t_in, 5.0 / 12.0, 1e-12);
    assert_close(t_out, 8.0 / 12.0, 1e-12);
    assert_eq!(working.divided_first(), Ok(None));
}

#[test]
fn odd_segments_are_explained() {
    let pipeline = presets::named("segment").unwrap().pipeline().unwrap();
    let inside = dvec3(0.0, 0.0, -2.0);
    for (from, remark) in
        [(inside, "one point"), (dvec3(1.0, 0.0, 0.0), "W = 0"), (dvec3(0.0, 0.0, -1.0), "exactly on the near plane")]
    {
        let working = Working::of(&pipeline, Segment { from, to: inside });
        assert_mentions(&working.remarks().join(" "), &[remark]);
        assert!(working.visible().unwrap().iter().all(|end| end.is_finite()));
    }
}

#[test]
fn triangles_that_share_edges_cover_each_pixel_once() {
    for_seeds(300, |random| {
        // Four triangles around a hub tile the window. On a lattice, their edges often pass through pixel centres.
        let on_lattice = random.0.bool();
        let mut coordinate =
            || if on_lattice { f64::from(random.0.i8(-15..=15)) / 16.0 } else { random.between(-0.99, 0.99) };
        let hub = dvec4(coordinate(), coordinate(), 0.0, 1.0);
        let reach = random.one_of(&[1.0, 2.5]);
        let rim = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(x, y)| dvec4(x * reach, y * reach, 0.5, 1.0) * random.one_of(&[1.0, 2.0, 4.0]));
        let mut covered = [0; 256];
        for i in 0..4 {
            let triangle =
                if random.0.bool() { [hub, rim[i], rim[(i + 1) % 4]] } else { [rim[i], hub, rim[(i + 1) % 4]] };
            Rasteriser::new(16, 16).triangle(triangle, |fragment| covered[16 * fragment.y + fragment.x] += 1);
        }
        assert_eq!(covered, [1; 256]);
    });
}

#[test]
fn degenerate_and_edge_on_triangles_make_no_fragments() {
    let (a, b) = (dvec4(-0.5, -0.5, 0.0, 1.0), dvec4(0.5, 0.5, 0.0, 1.0));
    for triangle in [[a, a, a], [a, b, a], [a, b, dvec4(0.0, 0.0, 0.9, 1.0)], [a, b, DVec4::ZERO]] {
        Rasteriser::new(16, 16).triangle(triangle, |fragment| panic!("{triangle:?} made {fragment:?}"));
    }
    let mut fragments = 0;
    Rasteriser::new(16, 16).triangle([a, b, dvec4(0.5, -0.5, 0.9, 1.0)], |_| fragments += 1);
    assert!(fragments >= 28, "with an area it covers half of 8×8");
}

#[test]
fn the_three_back_face_tests_agree() {
    let mut areas = 0;
    for_seeds(300, |random| {
        let pipeline = random.scene().pipeline().unwrap();
        let triangle = [(); 3].map(|()| random.point(2.0));
        let tests = FaceTests::of(triangle, &pipeline).unwrap();
        assert_eq!(tests.eye_side < 0.0, tests.sight_dot_normal > 0.0);
        let is_in_front = triangle.iter().all(|corner| pipeline.trace(*corner).clip.w > 0.0);
        assert_eq!(tests.window_area.map(|area| area < 0.0), is_in_front.then_some(tests.is_back()));
        areas += usize::from(is_in_front);
    });
    assert!(areas > 200);
}

#[test]
fn a_24_bit_buffer_resolves_2400_units_at_the_radius_of_the_earth() {
    let curve = DepthCurve { near: 0.001, far: 1e6, perspective: true, range: DepthRange::OpenGl };
    assert_close(curve.resolution(6371.0, DepthFormat::Bits(24)), 2400.0, 25.0);
    assert_close(curve.distance(0.5), 2.0 * 0.001 * 1e6 / (0.001 + 1e6), 1e-12);
    let reversed = DepthCurve { range: DepthRange::Reversed, ..curve };
    assert_close(reversed.resolution(6371.0, DepthFormat::Bits(24)), 2400.0, 25.0);
    assert!(reversed.resolution(6371.0, DepthFormat::Float) < 0.001);
}

#[test]
fn degrees_as_radians_and_integer_aspect_give_the_known_scales() {
    let faulty = |mistake: Mistake, fovy: f64| {
        let scene = scene(&format!("camera = {{ eye = [0, 0, 0], at = [0, 0, -1] }}\nprojection.fovy = {fovy}"));
        mistake.clip_from_world(&scene, &scene.pipeline().unwrap())
    };
    for (fovy, y_scale) in
        [(20.0, 1.542), (25.0, -15.04), (30.0, -1.168), (45.0, 1.0 / (58.31_f64 / 2.0).to_radians().tan())]
    {
        assert_close(faulty(Mistake::Radians, fovy).y_axis.y, y_scale, 0.005);
    }
    assert_close(faulty(Mistake::IntegerAspect, 90.0).x_axis.x, 1.0, 1e-12);
}
