//! The generators, one file for each topic. A generator returns `None` if it has drawn unsuitable numbers.

mod axonometric;
mod back_faces;
mod clipping;
mod depth_precision;
mod homogeneous;
mod interpolation;
mod lens;
mod look_at;
mod model_view;
mod oblique;
mod orthographic;
mod perspective_matrix;
mod pinhole;
mod pipeline;
mod pixel_to_ray;
mod vanishing_points;
mod view_plane;
mod viewport;
mod z_buffer;

use super::dice::Dice;
use super::question::Question;
use super::usage::Usage;
use crate::format::{FORMAT, quoted};
use crate::lesson::course;
use crate::scene::conventions::Conventions;
use crate::text::named::{Named, plain, suggestion};

type Generator = fn(&mut Dice, Usage) -> Option<Question>;

/// A lesson's id, and its kinds of problem, each with its name.
#[derive(Debug)]
pub struct Topic {
    pub id: &'static str,
    picture: &'static str,
    kinds: &'static [(&'static str, Generator)],
}

/// How a problem is pictured, in the keys of a step. The camera's own axes would crowd a small picture.
const WORLD: &str = "subject = 'world'\noverlays.frame = false";
const OBJECTS: &str =
    "subject = 'world'\nworld-observer.close = true\noverlays = { frame = false, volume = false, origin = true }";
const AIM: &str = "subject = 'world'\noverlays = { frame = false, volume = false }\n\
    marks = [{ vector = ['eye', 'at'], color = 'muted', label = 'looks this way' }, { point = 'eye', color = 'eye', label = 'eye' }]";
const IMAGE: &str = "subject = 'image'";
const SIDE: &str = "subject = 'side'";

/// In the order of the course.
#[rustfmt::skip]
pub static TOPICS: [Topic; 19] = [
    Topic { id: "pipeline", picture: WORLD, kinds: &[
        ("From a model to a pixel", pipeline::in_perspective),
        ("A parallel camera, from model to pixel", pipeline::in_parallel),
    ] },
    Topic { id: "model-view", picture: OBJECTS, kinds: &[
        ("The order of factors", model_view::order),
        ("A change of frame", model_view::frames),
        ("Transforming a normal", model_view::normals),
    ] },
    Topic { id: "look-at", picture: AIM, kinds: &[
        ("Building a view matrix", look_at::build),
        ("Reading a view matrix", look_at::read),
    ] },
    Topic { id: "homogeneous", picture: WORLD, kinds: &[
        ("Projecting onto a plane", homogeneous::eye_at_origin),
        ("An eye away from the origin", homogeneous::plane_at_origin),
    ] },
    Topic { id: "orthographic", picture: WORLD, kinds: &[
        ("From a box to its matrix", orthographic::build),
        ("From a matrix to its box", orthographic::read),
    ] },
    Topic { id: "axonometric", picture: IMAGE, kinds: &[
        ("Foreshortening from a direction", axonometric::from_direction),
        ("A direction from foreshortening", axonometric::from_drawing),
    ] },
    Topic { id: "oblique", picture: IMAGE, kinds: &[
        ("Drawing with a receding axis", oblique::from_axis),
        ("Slanted projectors", oblique::from_projectors),
    ] },
    Topic { id: "vanishing-points", picture: IMAGE, kinds: &[
        ("Where a line vanishes", vanishing_points::of_a_line),
        ("Two vanishing points", vanishing_points::of_a_box),
    ] },
    Topic { id: "lens", picture: WORLD, kinds: &[
        ("Angles and the window", lens::angles),
        ("Zoom and dolly", lens::dolly),
    ] },
    Topic { id: "perspective-matrix", picture: WORLD, kinds: &[
        ("From a frustum to its matrix", perspective_matrix::build),
        ("From a matrix to its camera", perspective_matrix::read),
    ] },
    Topic { id: "view-plane", picture: WORLD, kinds: &[
        ("The frame of a view plane", view_plane::frame),
        ("Projecting onto a view plane", view_plane::project),
    ] },
    Topic { id: "clipping", picture: WORLD, kinds: &[
        ("Clipping a segment", clipping::segment),
        ("Clipping a triangle", clipping::triangle),
    ] },
    Topic { id: "viewport", picture: WORLD, kinds: &[
        ("From the cube to a pixel", viewport::to_pixel),
        ("From a window to a viewport", viewport::from_window),
    ] },
    Topic { id: "interpolation", picture: WORLD, kinds: &[
        ("Along an edge", interpolation::edge),
        ("Within a triangle", interpolation::triangle),
    ] },
    Topic { id: "pixel-to-ray", picture: WORLD, kinds: &[
        ("From a depth to a point", pixel_to_ray::unproject),
        ("Picking the ground", pixel_to_ray::pick),
    ] },
    Topic { id: "back-faces", picture: WORLD, kinds: &[
        ("Which side is seen", back_faces::by_normal),
        ("Winding on the screen", back_faces::by_winding),
    ] },
    Topic { id: "z-buffer", picture: WORLD, kinds: &[
        ("One scan line", z_buffer::scan_line),
        ("One pixel’s history", z_buffer::one_pixel),
    ] },
    Topic { id: "depth-precision", picture: SIDE, kinds: &[
        ("Depth and distance", depth_precision::stored),
        ("The size of a step", depth_precision::step),
    ] },
    Topic { id: "pinhole", picture: WORLD, kinds: &[
        ("Projecting with K, R and t", pinhole::project),
        ("From a sensor to a frustum", pinhole::to_frustum),
    ] },
];

impl PartialEq for Topic {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Topic {
    pub fn named(id: &str) -> Result<&'static Self, String> {
        let (id, ids) = (plain(id), TOPICS.each_ref().map(|topic| topic.id));
        let unknown = || format!("There are no problems on “{id}”. {}", suggestion(&id, &ids));
        TOPICS.iter().find(|topic| topic.id == id).ok_or_else(unknown)
    }

    /// Its lesson's.
    pub fn title(&self) -> String {
        course::named(self.id).map_or(self.id.into(), |lesson| lesson.title.clone())
    }

    /// Each topic as often as it has kinds of problem.
    pub fn every_kind(chosen: &[&'static Self]) -> Vec<&'static Self> {
        chosen.iter().flat_map(|topic| vec![*topic; topic.kinds()]).collect()
    }

    pub fn kinds(&self) -> usize {
        self.kinds.len()
    }

    /// The kinds are counted round and round.
    pub(super) fn draw(&self, kind: usize, dice: &mut Dice, conventions: &Conventions) -> Option<Question> {
        let ((kind, generator), book) = (self.kinds[kind % self.kinds.len()], conventions.book.unwrap_or_default());
        let question = generator(dice, Usage(book))?;
        let mut scene = format!("format = {FORMAT}\ntitle = {}\nbook = '{}'\n", quoted(kind), book.id());
        for (symbol, name) in conventions.symbols.renamed() {
            scene += &format!("symbols.{} = {}\n", symbol.id(), quoted(name));
        }
        if !question.scene.contains("object = ") {
            scene += "object = []\n";
        }
        for line in question.scene.lines() {
            scene += &format!("{}\n", line.trim());
        }
        Some(Question { topic: self.id, kind, picture: self.picture, scene, ..question })
    }
}
