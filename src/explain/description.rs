//! What a view shows, in words, for whoever cannot see it.

use crate::scene::Scene;
use crate::scene::object::Object;
use crate::scene::presentation::View;
use crate::viewing::Pipeline;
use crate::viewing::clipping::{PLANES, outcode};
use glam::{DVec2, DVec4};

const MOST_OBJECTS: usize = 6;
/// A finer mesh is judged by so many of its vertices.
const MOST_VERTICES: usize = 2000;

/// It has no numbers, so that it gives away no more than the picture does.
pub fn of(view: View, scene: &Scene, pipeline: &Pipeline) -> String {
    let volume = if pipeline.is_perspective() { "frustum" } else { "box" };
    let mut sentences = vec![match view {
        View::World => format!("The world, with the camera's {volume}."),
        View::Canonical => format!("The scene on its way from the camera's {volume} to the cube."),
        View::Side => format!("The camera's {volume}, from the side."),
        View::Top | View::Above => format!("The camera's {volume}, from above."),
        View::Sheet => "The objects from the front, from above and from the side.".into(),
        View::Depth => "The depth of what the camera sees, in greys.".into(),
        View::Mistake => "What the faulty program draws. A right one would draw this:".into(),
        _ => "What the camera sees.".into(),
    }];
    let objects: Vec<&Object> = scene.content.objects.iter().filter(|object| !object.is_floor()).collect();
    let is_image = matches!(view, View::Image | View::Goal | View::Depth | View::Mistake);
    sentences.extend(objects.iter().take(MOST_OBJECTS).map(|object| of_object(object, pipeline, is_image)));
    if objects.len() > MOST_OBJECTS {
        sentences.push("There are more objects.".into());
    }
    sentences.join(" ")
}

fn of_object(object: &Object, pipeline: &Pipeline, is_image: bool) -> String {
    let mesh = object.mesh();
    let matrix = pipeline.opengl_from_world() * object.world_from_model() * mesh.model_from_mesh();
    let positions = &mesh.triangles.positions;
    let sample = positions.iter().step_by(positions.len().div_ceil(MOST_VERTICES).max(1));
    let clip: Vec<DVec4> = sample.map(|position| matrix * position.as_dvec3().extend(1.0)).collect();
    let (any, all) =
        clip.iter().map(|point| outcode(*point)).fold((0, u8::MAX), |(any, all), code| (any | code, all & code));
    let named = |code: u8| (0..6).filter(|plane| code >> plane & 1 == 1).map(|plane| PLANES[plane]).collect::<Vec<_>>();
    let state = match (&named(all)[..], &named(any)[..]) {
        ([.., "near"], _) => "is nearer than the near plane, and is not seen".into(),
        ([.., "far"], _) => "is beyond the far plane, and is not seen".into(),
        ([.., side], _) => format!("is outside the {side} plane, and is not seen"),
        (_, []) if is_image => format!("is seen whole, {}", place(&clip)),
        (_, []) => "is wholly inside".into(),
        (_, [plane]) => format!("is cut by the {plane} plane"),
        (_, [others @ .., last]) => format!("is cut by the {} and {last} planes", others.join(", ")),
    };
    format!("The {} {state}.", object.label())
}

/// Where points that are all seen lie in the image, and how much of it they span.
fn place(clip: &[DVec4]) -> String {
    let ndc = || clip.iter().map(|point| point.truncate().truncate() / point.w);
    let (low, high) = (ndc().fold(DVec2::MAX, DVec2::min), ndc().fold(DVec2::MIN, DVec2::max));
    let third = |value: f64, names: [&'static str; 3]| names[usize::from(value > -0.25) + usize::from(value > 0.25)];
    let size = match (high - low).max_element() {
        ..0.4 => "small",
        ..1.0 => "of medium size",
        _ => "large",
    };
    let middle = low.midpoint(high);
    format!(
        "{size}, {}{}",
        third(middle.y, ["low and ", "", "high and "]),
        third(middle.x, ["on the left", "in the middle", "on the right"])
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::scene;

    #[test]
    fn it_follows_the_scene() {
        // A unit cube, from 3.5 to 4.5 ahead.
        for (x, near, want) in [
            (2.0, 1.0, "The crate is seen whole, small, on the right."),
            (0.0, 4.0, "The crate is cut by the near plane."),
            (-4.0, 4.0, "The crate is cut by the left and near planes."),
            (0.0, 5.0, "The crate is nearer than the near plane, and is not seen."),
            (8.0, 1.0, "The crate is outside the right plane, and is not seen."),
        ] {
            let scene = scene(&format!(
                "camera = {{ eye = [0, 0, 4], at = [0, 0, 0] }}\nprojection = {{ fovy = 90, aspect = 1, near = {near} }}
                 object = [{{ name = 'crate', shape = 'cube', translate = [{x}, 0, 0] }}]"
            ));
            assert_eq!(of(View::Image, &scene, &scene.pipeline().unwrap()), format!("What the camera sees. {want}"));
        }
    }
}
