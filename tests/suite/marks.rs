//! Marks: where they are, dragging them, pointing at them, and their exports.

use crate::driver::Window;
use crate::support::request;
use crate::testing::scene;
use crate::viewing::testing::{assert_close, assert_mentions};
use viewlab::export::{Exporter, Format, Request};
use viewlab::lesson::marks::ready_made;
use viewlab::lesson::{Names, course, glossary, text};
use viewlab::render::gl::Headless;
use viewlab::scene::Scene;
use viewlab::scene::parameters::{Field, Parameter};
use viewlab::scene::presentation::{Panel, View};
use viewlab::text::named::Named;
use viewlab::viewing::glam::{DVec3, dvec3};

fn points(field: Field, scene: &Scene) -> Vec<DVec3> {
    ready_made(field.into()).last().unwrap().points(&Names::new(scene, scene)).unwrap()
}

#[test]
fn each_angle_is_an_arc_from_its_zero() {
    let ends = |field, scene: &Scene| {
        let points = points(field, scene);
        [points[1], points[points.len() - 1]].map(|end| (end - points[0]).normalize())
    };
    let root = 0.75_f64.sqrt();
    let pilot = scene("camera = { kind = 'yaw-pitch-roll', eye = [1, 2, 3], yaw = 90, pitch = 30, roll = 90 }");
    let orbit = scene("camera = { kind = 'orbit', azimuth = -90, elevation = 30 }");
    for (field, scene, want) in [
        (Field::Yaw, &pilot, [DVec3::NEG_Z, DVec3::NEG_X]),
        (Field::Pitch, &pilot, [DVec3::NEG_X, dvec3(-root, 0.5, 0.0)]),
        (Field::Roll, &pilot, [dvec3(0.5, root, 0.0), DVec3::Z]),
        (Field::Azimuth, &orbit, [DVec3::Z, DVec3::NEG_X]),
        (Field::Elevation, &orbit, [DVec3::NEG_X, dvec3(-root, 0.5, 0.0)]),
    ] {
        let got = ends(field, scene);
        assert!(got[0].abs_diff_eq(want[0], 1e-9) && got[1].abs_diff_eq(want[1], 1e-9), "{field:?}: {got:?}");
    }
}

/// Its projectors run along the arc's second arm, so points along that arm share one place in the image.
#[test]
fn the_oblique_angles_lie_along_the_projectors() {
    let oblique =
        scene("camera = { eye = [0, 0, 0], at = [0, 0, -1] }\nprojection = { kind = 'oblique', theta = 60, phi = 90 }");
    let arc = points(Field::Theta, &oblique);
    let [vertex, tip] = [arc[0], arc[arc.len() - 1]].map(|point| oblique.pipeline().unwrap().trace(point).ndc.unwrap());
    assert_close(vertex.x, tip.x, 1e-9);
    assert_close((arc[1] - arc[0]).angle_between(arc[arc.len() - 1] - arc[0]).to_degrees(), 60.0, 1e-9);
}

#[test]
fn every_slider_of_every_form_has_a_mark() {
    let cameras =
        ["look-at", "yaw-pitch-roll", "orbit", "direction-angles", "vrp"].map(|kind| format!("camera.kind = '{kind}'"));
    let projections = ["frustum", "ortho", "oblique"].map(|kind| format!("projection.kind = '{kind}'"));
    let window = "camera.kind = 'vrp'\nprojection.kind = 'window'".to_owned();
    for scene in cameras.iter().chain(&projections).chain([&window]).map(|text| scene(text)) {
        for parameter in scene.camera_sliders().concat() {
            let (marks, names) = (ready_made(parameter), Names::new(&scene, &scene));
            assert!(!marks.is_empty() && marks.iter().all(|mark| mark.points(&names).is_some()), "{parameter:?}");
            assert!(marks.iter().all(|mark| text::check(&mark.label, &names).is_ok()), "{parameter:?}");
        }
    }
}

#[test]
fn the_glossary_is_sound() {
    let names = Names::new(&Scene::default(), &Scene::default());
    for entry in glossary::ENTRIES.iter() {
        assert_eq!(text::formula_faults(&entry.meaning, &names), [""; 0]);
        assert!(entry.names.iter().all(|name| glossary::find(name) == Some(entry)), "{:?}", entry.names);
    }
    assert_eq!(glossary::find("The near plane").unwrap().control(), Some(Parameter::from(Field::Near)));
}

#[test]
fn a_slider_draws_its_quantity_and_the_quantity_lights_its_slider() {
    let mut window = Window::new();
    window.hover(window.rect("fovy").center());
    assert!(window.labels(0).contains(&"fovy 45°".to_owned()));

    let slider = window.rect("far");
    let row = |window: &mut Window| window.picture().at(slider.left() as usize + 20, slider.top() as usize + 1);
    window.hover(window.rect("Help").center());
    let plain = row(&mut window);
    let (rect, figure) = window.drawn(0);
    let label = figure.labels.iter().find(|label| label.text == "far 9").unwrap().at;
    window.hover(rect.min + egui::vec2(label.x as f32, label.y as f32));
    assert_ne!(row(&mut window), plain);
}

#[test]
fn a_mark_is_dragged_to_where_the_pointer_goes() {
    let mut window = Window::at_step("perspective-matrix", 3);
    let (from, to) = (window.place_of(0, dvec3(2.0, 0.0, -2.0)), window.place_of(0, dvec3(0.5, 0.0, -2.3)));
    window.drag(from, to);
    assert_close(window.scene().value(Field::Right).unwrap(), 0.5, 0.02);
    assert_eq!(window.scene().value(Field::Near), Some(2.0));
    assert!(window.labels(0).iter().any(|label| label.starts_with("r = 0.5") || label.starts_with("r = 0.49")));
}

#[test]
fn labels_at_one_point_keep_clear_of_each_other() {
    let marks = ["one", "two", "three", "$x_4$", "five"].map(|label| format!("{{ point = 'at', label = '{label}' }}"));
    let mut window = Window::with_lesson(&format!("[[step]]\nsubject = 'world'\nmarks = [{}]", marks.join(", ")));
    let places: Vec<_> =
        window.drawn(0).1.labels.iter().filter(|label| label.is_needed).map(|label| label.rect()).collect();
    assert_eq!(places.len(), 5);
    for (index, a) in places.iter().enumerate() {
        for b in &places[..index] {
            assert!(((a.min + a.size).min(b.min + b.size) - a.min.max(b.min)).min_element() < 2.5);
        }
    }
}

#[test]
fn marks_are_exported_with_their_formulas() {
    let step = course::named("perspective-matrix").unwrap().steps[2].clone();
    let svg = Request { format: Format::Svg, step: Some(step.clone()), ..request(View::Above, [800, 500]) };
    let svg = String::from_utf8(Exporter::new(None).unwrap().export(&step.scene, &svg).unwrap()).unwrap();
    assert_mentions(&svg, &["aria-label=\"ℓ = −1\"", "aria-label=\"n = 2\""]);
}

#[test]
fn every_panel_is_exported_as_png_and_svg() {
    let context = Headless::new().unwrap();
    let mut exporter = Exporter::new(Some(context.gl.clone())).unwrap();
    let scene = scene(
        "point = [{ at = [1.5, 1, 0.5] }]\nsegment = [{ from = [-4, 1, 0], to = [0, 1, 0] }]\npixel = [{ at = [300, 200] }]\nlab = { face = 1, grid-step = 3 }",
    );
    for panel in Panel::members() {
        let png = Request { cards: vec![panel.into()], bare: false, ..request(View::World, [640, 400]) };
        let picture = exporter.picture(&scene, &png).unwrap();
        let inked = picture.pixels.iter().filter(|pixel| **pixel != [255; 3]).count();
        assert!(inked > 3000, "{panel:?} has {inked} pixels of ink");
        let svg = String::from_utf8(exporter.export(&scene, &Request { format: Format::Svg, ..png }).unwrap()).unwrap();
        let words = match panel {
            Panel::Matrices => ">1.81</text>",
            Panel::Point => ">normalised</text>",
            Panel::Clipping | Panel::ClippingTable => "100000",
            Panel::Code => "gluLookAt",
            Panel::FamilyTree => ">isometric</text>",
            Panel::View(_) => "</svg>",
            _ => "</text>",
        };
        assert!(svg.to_lowercase().contains(&words.to_lowercase()) && !svg.contains("NaN"), "{panel:?}");
    }
}
