//! What the lessons build on, used in the workbench.

use crate::driver::Window;
use crate::testing::scene;
use crate::viewing::testing::{assert_close, assert_mentions, assert_same};
use viewlab::explain::values::Values;
use viewlab::viewing::factors::flattening_in_three;
use viewlab::viewing::glam::{DMat4, DVec3, dvec3};

fn with(text: &str) -> Window {
    let mut window = Window::new();
    window.begin(scene(text));
    window
}

#[test]
fn the_picture_plane_has_its_own_distance_of_either_sign() {
    let mut window = with("overlays.picture-plane = true");
    let image = window.views().remove(2);
    for (typed, label) in [("4", "picture plane, d = 4"), ("-2", "picture plane, d = −2")] {
        window.enter("d value", typed);
        assert!(window.labels(0).contains(&label.to_owned()), "{:?}", window.labels(0));
    }
    window.frame([egui::Event::PointerGone]);
    window.settle();
    assert!(window.views()[2] == image, "the plane only catches the picture");
}

#[test]
fn three_factors_flatten_as_the_triangles_do() {
    for d in [4.0, -1.5] {
        let product = flattening_in_three(d)[1..].iter().fold(DMat4::IDENTITY, |so_far, next| next.matrix * so_far);
        // The line from the eye at z = d to the point meets z = 0 this far along.
        let point = dvec3(-3.0, 5.0, -6.0);
        let want = (DVec3::Z * d).lerp(point, d / (d + 6.0));
        assert_close(product.project_point3(point).distance(want), 0.0, 1e-12);
    }
}

#[test]
fn factors_change_places_and_the_object_follows() {
    let mut window = Window::at_step("model-view", 3);
    window.key(egui::Key::M);
    for want in [dvec3(3.0, 0.0, 0.0), dvec3(0.0, 3.0, 0.0)] {
        window.click("Swap");
        let origin = window.scene().content.objects[0].world_from_mesh().w_axis.truncate();
        assert_close(origin.distance(want), 0.0, 1e-12);
    }
}

#[test]
fn five_corners_give_the_projection_back() {
    let mut window = with("projection = { fovy = 90, aspect = 1, near = 1, far = 2 }");
    window.click("Scene > Map from five point pairs… > Take the volume's corners > Use as the projection");
    let viewlab::viewing::Projection::Matrix(found) = window.scene().content.projection else { panic!() };
    let want = [1., 0., 0., 0., 0., 1., 0., 0., 0., 0., -3., -4., 0., 0., -1., 0.];
    assert!(found.transpose().abs_diff_eq(DMat4::from_cols_array(&want), 1e-9), "{found}");
}

#[test]
fn the_point_tab_follows_a_point_onto_the_view_plane() {
    let mut window = with(
        "camera = { kind = 'vrp', vrp = [0, 0, 2], vpn = [0, 0, -1], vup = [0, 1, 0], eye = [2, 0, -5] }
         point = [{ at = [1, 3, -3] }]",
    );
    window.click("Point tab > view:");
    // The plane is halfway from the eye, (2, 0, −5), to the point.
    assert_mentions(&window.text(), &["(u, v, n) = (1, 3, 5)", "u* = ", " = 1.5", "pseudo-depth n* = ", " = 2.5"]);
}

#[test]
fn the_unfolded_glass_box_lies_in_one_plane() {
    let mut window = with(
        "object = [{ shape = 'bracket' }]\noverlays = { glass-box = true, volume = false, frame = false, axes = false }
        world-observer = { azimuth = 0, elevation = 0, parallel = true, close = true }",
    );
    // From straight in front, the top and the side are edge-on until they swing round.
    let shape = |window: &mut Window| {
        let picture = window.views().remove(0);
        let is_blue = |x: usize, y: usize| picture.at(x, y)[0] < 235;
        let rows = (0..picture.height * 9 / 10).filter(|&y| (0..picture.width).filter(|&x| is_blue(x, y)).count() > 25);
        let rows: Vec<usize> = rows.collect();
        rows.windows(2).filter(|pair| pair[1] - pair[0] > 8).count()
    };
    let folded = shape(&mut window);
    window.enter("unfold value", "1");
    assert!(shape(&mut window) > folded);
}

#[test]
fn a_click_in_the_image_gives_the_ray_through_what_was_clicked() {
    let mut window = with("object = [{ shape = 'cube', scale = 2 }]");
    window.click("More tabs > Pixel to ray");
    window.key(egui::Key::Escape);
    let spot = dvec3(0.4, 0.3, 1.0);
    let at = window.place_of(2, spot);
    window.click_at(at);
    let found = Values::of(window.scene()).vector("ray.point").unwrap();
    assert!(found.distance(spot) < 0.03, "{found}");
    assert_mentions(&window.text(), &["undo the viewport", "inverse projection", "depth 0 to 1"]);
}

#[test]
fn the_lesson_on_rays_takes_a_click_in_its_image() {
    let mut window = Window::new();
    window.frame([egui::Event::Paste("#lesson=pixel-to-ray&step=1".into())]);
    window.settle();
    let spot = dvec3(0.5, -0.5, 1.0);
    let at = window.place_of(0, spot);
    window.click_at(at);
    assert!(Values::of(window.scene()).vector("ray.point").unwrap().distance(spot) < 0.05);
}

#[test]
fn a_camera_goes_to_the_pinhole_form_and_back_and_takes_millimetres() {
    let mut window = with("projection = { fovy = 90, aspect = 1.5 }\nviewport = { width = 900, height = 600 }");
    let before = window.scene().pipeline().unwrap().clip_from_world();
    window.click("Choose projection > Pinhole K > Choose camera > [R|t] > More tabs > Pinhole");
    window.key(egui::Key::Escape);
    assert_mentions(&window.text(), &["K: 300, 0, 449.5; 0, 300, 299.5", "the lens is 12 mm"]);
    assert_same(window.scene().pipeline().unwrap().clip_from_world(), before, 1e-9);
    window.enter("focal mm value", "24");
    window.click("Choose projection > Perspective");
    assert_close(window.scene().fovy(), 2.0 * 0.5_f64.atan().to_degrees(), 1e-6);
    window.click("Choose tab > Code > OpenCV > Copy");
    assert_mentions(&window.clipboard, &["[[600, 0, 449.5]", "cv2.projectPoints"]);
}

#[test]
fn a_paste_gets_its_likeliest_cause_first_with_the_way_to_its_lesson() {
    let mut window = Window::new();
    let code =
        "P = glm::perspective(30.0f, 1.5f, 1.0f, 5.0f);\nV = glm::lookAt(vec3(0, 0, 9), vec3(0), vec3(0, 1, 0));";
    window.frame([egui::Event::Paste(code.into())]);
    window.settle();
    window.paint();
    let text = window.text();
    assert!(text.find("takes radians").unwrap() < text.find("4 beyond the far plane").unwrap());
    window.click("Learn: Mend it");
    assert_eq!(window.app().session.origin.step().unwrap().id.as_deref(), Some("mend-the-angle"));
    window.frame([egui::Event::Paste("0 ".repeat(5_000_000))]);
    window.settle();
    assert_mentions(&window.text(), &["Paste only the matrices"]);
}
