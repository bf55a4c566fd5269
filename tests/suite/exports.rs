//! SVG, animations, LaTeX and handouts.

use crate::support::{Studio, difference, request};
use crate::testing::scene;
use crate::viewing::testing::assert_mentions;
use viewlab::explain::latex::to_latex;
use viewlab::explain::{to_text, worked};
use viewlab::export::handout::to_html;
use viewlab::export::{Exporter, Format, Request};
use viewlab::figure::palette::LIGHT;
use viewlab::format::presets;
use viewlab::lesson::{self, course};
use viewlab::render::picture::Picture;
use viewlab::scene::Scene;
use viewlab::scene::display::{Method, Style};
use viewlab::scene::presentation::View;
use viewlab::text::NoFiles;
use viewlab::viewing::glam::{DVec2, dvec2};

const HOSTILE: &str = r#"</title><script>alert(1)</script> & \input{x} 100% $_#"#;

fn svg(scene: &Scene, view: View) -> String {
    String::from_utf8(
        Exporter::new(None)
            .unwrap()
            .export(scene, &Request { format: Format::Svg, ..request(view, [200, 150]) })
            .unwrap(),
    )
    .unwrap()
}

fn attribute<'a>(element: &'a str, name: &str) -> Option<&'a str> {
    element.split_once(&format!(" {name}=\""))?.1.split('"').next()
}

fn outlines(element: &str) -> Vec<Vec<DVec2>> {
    let point = |pair: &str| pair.split_once(' ').map(|(x, y)| dvec2(x.parse().unwrap(), y.parse().unwrap())).unwrap();
    attribute(element, "d")
        .unwrap()
        .split('M')
        .skip(1)
        .map(|outline| outline.trim_end_matches('Z').split('L').map(point).collect())
        .collect()
}

/// Paints the filled paths in the order of the file, with no depth test, as a viewer does.
fn painted(svg: &str) -> Picture {
    let mut picture = Picture::filled(200, 150, LIGHT.sky);
    for element in svg.lines().filter(|line| line.starts_with("<path") && line.contains(" fill=")) {
        let color =
            [1, 3, 5].map(|at| u8::from_str_radix(&attribute(element, "fill").unwrap()[at..at + 2], 16).unwrap());
        for outline in outlines(element) {
            for (index, pixel) in picture.pixels.iter_mut().enumerate() {
                let centre = dvec2((index % 200) as f64, (index / 200) as f64) + 0.5;
                let is_left =
                    |i: usize| (outline[(i + 1) % outline.len()] - outline[i]).perp_dot(centre - outline[i]) >= -1e-9;
                if (0..outline.len()).all(is_left) {
                    *pixel = color;
                }
            }
        }
    }
    picture
}

#[test]
fn an_svg_hides_what_the_z_buffer_hides() {
    let mut studio = Studio::new();
    for id in ["crossing", "cycle", "bracket", "crates"] {
        let mut scene = presets::named(id).unwrap();
        scene.content.display.method = Method::ZBuffer;
        scene.content.display.edges = false;
        scene.content.display.antialias = false;
        let off = difference(&painted(&svg(&scene, View::Image)), &studio.draw(&scene, View::Image, [200, 150]), 3);
        assert!(off < 0.005, "{id}: {off}");
    }
}

#[test]
fn a_cube_has_nine_visible_edges_and_three_dashed_ones() {
    let mut scene = scene("camera.eye = [3, 2.5, 5]\ncamera.at = [0, 0, 0]\nobject = [{ shape = 'cube', scale = 2 }]");
    scene.content.display.style = Style::Dashed;
    let svg = svg(&scene, View::Image);
    let is_long = |line: &&str| line.starts_with("<path") && outlines(line)[0][0].distance(outlines(line)[0][1]) > 1.0;
    let dashed: Vec<bool> = svg.lines().filter(is_long).map(|line| line.contains("dasharray")).collect();
    assert_eq!((dashed.len(), dashed.iter().filter(|dashed| **dashed).count()), (12, 3));
}

#[test]
fn users_text_stays_text() {
    let mut scene = presets::opening();
    scene.content.title = HOSTILE.into();
    scene.content.points[0].label = HOSTILE.into();
    let svg = svg(&scene, View::World);
    assert!(!svg.contains("<script"));
    assert_mentions(&svg, &["&lt;script&gt;", "&amp;", ">eye</text>"]);
    let latex = to_latex(&worked(&scene, &scene.pipeline().unwrap()));
    assert!(latex.is_ascii() && !latex.contains("\\input"));
    assert_mentions(&latex, &["\\& \\textbackslash{}input\\{x\\} 100\\% \\$\\_\\#", "\\begin{bmatrix}"]);

    let text = "<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.org/b.png) $\\text{<b>}$";
    let file = format!("title = '{HOSTILE}'\n[[step]]\ntitle = '{HOSTILE}'\ntext = '{text}'");
    let html =
        to_html(&[lesson::file::read("a.toml", file.as_bytes(), &NoFiles).unwrap().into()], &Default::default(), true)
            .unwrap();
    assert!(
        ["<script", "<img", "<a ", "javascript:", "example.org", "<b>"].iter().all(|markup| !html.contains(markup))
    );
    assert_mentions(&html, &["&lt;script&gt;", "&lt;img src=x", "&lt;b&gt;"]);
}

#[test]
fn a_handout_gives_answers_only_when_asked() {
    let lesson = course::named("homogeneous").unwrap();
    let questions = to_html(std::slice::from_ref(&lesson), &Default::default(), false).unwrap();
    let answers = to_html(std::slice::from_ref(&lesson), &Default::default(), true).unwrap();
    assert!(questions.matches("<figure>").count() >= lesson.steps.len());
    assert_mentions(&questions, &["role=\"math\" aria-label=", ")/(", "Which ordinary point is"]);
    assert!(!questions.contains("is itself a projection") && answers.contains("is itself a projection"));
}

#[test]
fn the_worked_calculation_follows_a_point_by_hand() {
    // The eye is 5 along z, so (2, 1, 1) is 4 ahead. With a 90° lens that is half way across: pixel 450 of 600.
    let scene = &course::named("pipeline").unwrap().steps[0].scene.clone();
    let text = to_text(&worked(scene, &scene.pipeline().unwrap()));
    assert_mentions(
        &text,
        &["z = 1·1 + (−5)·1 = −4", "x = 2 / 4 = 0.5", "x = (0.5 + 1)·600/2 = 450", "−(9+3)/(9−3) = −2"],
    );
    let scene = presets::named("segment").unwrap();
    assert_mentions(
        &to_text(&worked(&scene, &scene.pipeline().unwrap())),
        &["100000", "000001", "left: enters at t = −1/(−1 − 8) = 0.111", "far: leaves"],
    );
}

#[test]
fn animations_play_the_stages() {
    let mut studio = Studio::new();
    let mut export = |format| {
        studio.gl.export(&presets::opening(), &Request { format, ..request(View::Canonical, [96, 72]) }).unwrap()
    };
    let (gif, png) = (export(Format::Gif), export(Format::AnimatedPng));
    let frames: Vec<_> =
        gif::DecodeOptions::new().read_info(&gif[..]).unwrap().into_iter().map(Result::unwrap).collect();
    assert!(frames.len() > 50 && frames[0].buffer != frames[frames.len() / 2].buffer);
    let reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    assert_eq!(reader.info().animation_control.unwrap().num_frames as usize, frames.len());
}

#[test]
fn the_cpu_draws_every_view_of_a_row() {
    let (mut studio, mut scene) = (Studio::new(), presets::opening());
    scene.content.display.edges = false;
    scene.content.display.antialias = false;
    let row = Request { cards: vec![View::Depth.into(), View::Image.into()], ..request(View::Image, [400, 200]) };
    let (gl, cpu) = (studio.gl.picture(&scene, &row).unwrap(), studio.cpu.picture(&scene, &row).unwrap());
    assert!(difference(&gl, &cpu, 40) < 0.02, "{}", difference(&gl, &cpu, 40));
}

#[test]
fn the_picture_to_match_is_exported_from_the_solution() {
    let (mut studio, lesson) = (Studio::new(), course::named("three-views").unwrap());
    let step = &lesson.steps[5];
    let goal = Request { step: Some(step.clone()), ..request(View::Goal, [160, 120]) };
    let exported = studio.gl.picture(&step.scene, &goal).unwrap();
    assert!(exported == studio.draw(step.solution().unwrap(), View::Image, [160, 120]));
    assert!(difference(&exported, &studio.draw(&step.scene, View::Image, [160, 120]), 8) > 0.1);
}
